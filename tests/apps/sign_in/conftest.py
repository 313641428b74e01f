"""A user with a password, a clock that the test moves, and a phone."""

from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from apps.accounts.models import User
from tests.apps.sign_in.steps import PASSWORD, with_password
from tests.support.authenticator import code_at, key_on, recovery_codes_on


@pytest.fixture
def clock(monkeypatch):
    """Stands still, until it is called with the arguments of a `timedelta`."""
    now = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: now[0])
    return lambda **time: now.insert(0, now[0] + timedelta(**time))


@pytest.fixture
def anna(db):
    user = User.objects.create_user("anna", "anna@example.org", PASSWORD)
    client = with_password(Client())
    client.user = user
    return client


@pytest.fixture
def set_up(clock):
    """Switches a client's second factor on. Gives the phone, whose `code` waits for the next one."""

    def switch_on(client, **proof):
        url = reverse("second-factor-set-up")
        key = key_on(client.get(url).text)

        def code():
            clock(seconds=30)
            return code_at(key, timezone.now().timestamp())

        page = client.post(url, {"new_code": code()} | (proof or {"password": PASSWORD})).text
        assert len(recovery_codes_on(page)) == 10
        return SimpleNamespace(key=key, code=code, recovery_codes=recovery_codes_on(page))

    return switch_on


@pytest.fixture
def phone(anna, set_up):
    return set_up(anna)
