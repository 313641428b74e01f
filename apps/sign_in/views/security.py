"""The page that shows how a user signs in."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from apps.accounts.middleware import current_user
from apps.sign_in.identities import identity_of
from apps.sign_in.second_factor import factor_of


def security(request: HttpRequest) -> HttpResponse:
    user = current_user(request)
    context = {
        "factor": factor_of(user),
        "is_required": settings.REQUIRE_SECOND_FACTOR,
        "provider": settings.OIDC_ISSUER and settings.OIDC_NAME,
        "identity": identity_of(user),
    }
    return render(request, "sign_in/security.html", context)
