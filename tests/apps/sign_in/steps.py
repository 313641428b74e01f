from django.test import Client
from django.urls import reverse

PASSWORD = "smoke-layer-2.5"


def with_password(client, password=PASSWORD, **fields):
    response = client.post(reverse("sign-in"), {"username": "anna", "password": password} | fields)
    assert response.status_code == 302
    return client


def enter(client, code):
    return client.post(reverse("sign-in-code"), {"code": code})


def is_in(client):
    return client.get(reverse("profile")).status_code == 200


def opens(code):
    """Whether the password and this code sign a new browser in."""
    enter(client := with_password(Client()), code)
    return is_in(client)


def events(user):
    return list(user.account_events.order_by("pk").values_list("action", flat=True))
