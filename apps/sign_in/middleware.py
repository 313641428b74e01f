"""Holding every session to the second factor, by whatever route it was opened."""

from typing import Any

from django.conf import settings
from django.contrib.auth import logout
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.deprecation import MiddlewareMixin

from apps.accounts.models import User
from apps.sign_in.second_factor import factor_of
from apps.sign_in.sessions import has_passed

_OPEN_BEFORE_SET_UP = {
    "second-factor-set-up",
    "set-language",
    "sign-out",
    # The set-up can ask a user without a password to sign in again.
    "sign-in",
    "sign-in-code",
    "provider-sign-in",
    "provider-callback",
}


class SecondFactorMiddleware(MiddlewareMixin):
    """Signs out a session that gave no code, and sends a user who must have a second factor to its set-up."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        route = request.resolver_match and request.resolver_match.url_name
        # The health check must answer without the database, which holds the session.
        if route == "health" or not isinstance(request.user, User):
            return None
        if factor := factor_of(request.user):
            if not has_passed(request, factor):
                logout(request)
        elif settings.REQUIRE_SECOND_FACTOR and route not in _OPEN_BEFORE_SET_UP:
            set_up = reverse("second-factor-set-up")
            if "HX-Request" in request.headers:
                return HttpResponse(status=401, headers={"Location": set_up})
            # After the set-up comes a GET, which the address of a button may not take.
            return redirect_to_login(request.get_full_path() if request.method == "GET" else "/", set_up)
        return None
