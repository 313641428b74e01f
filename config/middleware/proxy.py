"""Undoing what a reverse proxy hides: the address that the user typed, and the one that they come from."""

import logging
from collections.abc import Callable
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBadRequest, HttpResponseBase

logger = logging.getLogger(__name__)


class ProxyMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        try:
            request.get_host()
        except DisallowedHost:
            host = request.META.get("HTTP_HOST", "")[:100]
            logger.warning("Refused a request for the host %r, which BRANDCONCEPT_URL does not name", host)
            return HttpResponseBadRequest("This server has another address.\n", content_type="text/plain")
        if settings.PUBLIC_URL.scheme == "https":
            # Only the proxy speaks TLS, so a link with any other host or port would lead nowhere.
            request.META["HTTP_HOST"] = settings.PUBLIC_URL.netloc
        if settings.TRUSTED_PROXIES:
            request.META["REMOTE_ADDR"] = _client_address(request)
        return self.get_response(request)


def _client_address(request: HttpRequest) -> str:
    """Each proxy appends the address that it sees. Whatever precedes a stranger's address is their claim."""
    client: str = request.META.get("REMOTE_ADDR", "")
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    with suppress(ValueError):
        while forwarded and any(_address(client) in network for network in settings.TRUSTED_PROXIES):
            client = str(_address(forwarded.pop()))
    return client


def _address(text: str) -> IPv4Address | IPv6Address:
    # Some proxies add the port, and an IPv6 address may end in the name of an interface.
    text = text.strip().partition("%")[0]
    if text.startswith("[") or text.count(":") == 1:
        text = text.removeprefix("[").rpartition("]" if text.startswith("[") else ":")[0]
    address = ip_address(text)
    return getattr(address, "ipv4_mapped", None) or address
