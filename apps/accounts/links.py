"""Whole addresses for links that leave the page, such as those in e-mail."""

from django.conf import settings
from django.http import HttpRequest

DEFAULT_ADDRESS = "http://127.0.0.1:8000"


def absolute_url(request: HttpRequest | None, path: str) -> str:
    """Put `BRANDCONCEPT_URL` before a path. Only a server without that setting goes by the request's host."""
    public = settings.PUBLIC_URL
    if public.netloc:
        return f"{public.scheme}://{public.netloc}{path}"
    return request.build_absolute_uri(path) if request else f"{DEFAULT_ADDRESS}{path}"
