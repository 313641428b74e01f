"""What the log hides, and whose address a request has behind a proxy."""

import logging
from ipaddress import ip_network

import pytest
from django.contrib.auth.tokens import default_token_generator

from apps.accounts.models import User
from apps.accounts.tokens import new_token
from config.logs import Formatter
from config.middleware.proxy import ProxyMiddleware


def test_no_kind_of_token_is_written_also_not_in_a_traceback(db):
    user = User.objects.create(username="engineer")
    api, reset = new_token(user, "Script"), default_token_generator.make_token(user)
    link = "wX-3_kq9ZbT0aLmN8pRsUvYc2dEfGh4iJ5oK6lP7Q1A"
    error = ValueError(f"/sign-in/?next=%2Finvitations%2F{link}%2F Bearer {api}")
    paths = (f"/password/reset/MQ/{reset}/ /join/{link}",)
    record = logging.LogRecord("django.request", logging.ERROR, "", 0, "%s", paths, (ValueError, error, None))
    text = Formatter().format(record)
    assert [token for token in (api, reset, link) if token[-20:] in text] == []
    assert "/password/reset/MQ/(hidden)/" in text


@pytest.mark.parametrize(
    ("peer", "forwarded", "client"),
    [
        ("10.0.0.1", "192.0.2.7", "192.0.2.7"),
        ("10.0.0.1", "198.51.100.1, 192.0.2.7, 10.0.0.2", "192.0.2.7"),
        ("::ffff:10.0.0.1", "192.0.2.7:50123", "192.0.2.7"),
        ("10.0.0.1", "[2001:db8::7]:50123", "2001:db8::7"),
        ("10.0.0.1", "unknown", "10.0.0.1"),
        ("10.0.0.1", "", "10.0.0.1"),
        ("192.0.2.7", "198.51.100.1", "192.0.2.7"),
    ],
)
def test_only_a_trusted_proxy_can_name_the_clients_address(rf, settings, peer, forwarded, client):
    settings.TRUSTED_PROXIES = [ip_network("10.0.0.0/8")]
    request = rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded)
    assert ProxyMiddleware(lambda request: request.META["REMOTE_ADDR"])(request) == client
