"""Closing every page to those who are not signed in."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.urls import reverse

from apps.accounts.models import User


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Sends those who are not signed in to the sign-in page, unless the view opts out."""

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., HttpResponseBase]) -> Any:
        if "HX-Request" in request.headers:
            # A redirect would put the sign-in page inside a fragment; leaving the page would lose what
            # was typed.
            return HttpResponse(status=401, headers={"Location": reverse("sign-in")})
        return super().handle_no_permission(request, view_func)


def current_user(request: HttpRequest) -> User:
    """Give the request's user, typed as one who is signed in."""
    assert isinstance(request.user, User)
    return request.user
