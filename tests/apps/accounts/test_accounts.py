import re

from django.test import Client
from django.urls import reverse

NEW = {"new_password1": "smoke-layer-2.5", "new_password2": "smoke-layer-2.5"}


def signs_in(password, name="engineer"):
    return Client().post(reverse("sign-in"), {"username": name, "password": password}).status_code


def use_link(text):
    client, link = Client(), re.search(r"/password/reset/\w+/[\w-]+/", text)[0]
    client.post(client.get(link).url, NEW)
    assert "has been used" in Client().get(link).text


def test_five_wrong_passwords_lock_that_account_until_an_administrator_gives_a_link(owner, teammate):
    teammate.user.set_password("right")
    teammate.user.save()
    assert [signs_in("wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert (signs_in("right"), signs_in("wrong", "owner")) == (429, 200)
    use_link(owner.post(reverse("user-change", args=[teammate.user.pk]), {"action": "password"}).text)
    assert signs_in("smoke-layer-2.5") == 302


def test_a_forgotten_password_is_reset_by_mail_without_telling_who_has_an_account(
    client, teammate, settings, new_mail
):
    settings.SENDS_EMAIL = False
    assert "Ask your administrator" in client.get(reverse("password-reset")).text
    settings.SENDS_EMAIL = True
    addresses = ("engineer@example.org", "engineer@example.org", "nobody@example.org")
    assert {client.post(reverse("password-reset"), {"email": address}).url for address in addresses} == {
        reverse("sign-in")
    }
    (mail,) = new_mail()
    use_link(mail.body)
    assert signs_in("smoke-layer-2.5") == 302


def test_the_last_administrator_cannot_lock_themselves_out(owner):
    owner.post(reverse("user-change", args=[owner.user.pk]), {"action": "demote"})
    assert owner.get(reverse("users")).status_code == 200


def test_pages_allow_only_their_own_scripts(owner):
    policy = owner.get("/")["Content-Security-Policy"]
    assert ("default-src 'self'" in policy, "script-src" in policy) == (True, False)
