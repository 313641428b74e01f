"""The steps from a first proof, which is a password or the provider's answer, to a signed-in session."""

from datetime import timedelta
from typing import Any

from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.http import url_has_allowed_host_and_scheme

from apps.accounts.models import User
from apps.sign_in.models import SecondFactor
from apps.sign_in.second_factor import factor_of

STEP_VALID_FOR = timedelta(minutes=15)
_AWAITS_CODE = "awaits_code"
_PASSED_FACTOR = "passed_second_factor"
_JUST_SIGNED_IN = "just_signed_in"


def keep_step(request: HttpRequest, name: str, **values: Any) -> None:
    """Keep in the session, for a short while, what the next page needs."""
    request.session[name] = {"values": values, "until": (timezone.now() + STEP_VALID_FOR).timestamp()}


def kept_step(request: HttpRequest, name: str) -> dict[str, Any] | None:
    step = request.session.get(name)
    return step["values"] if step and timezone.now().timestamp() < step["until"] else None


def next_url(request: HttpRequest) -> str:
    """Give the page that the request wants to go on to, if that is one of ours, or else the home page."""
    url = request.POST.get("next") or request.GET.get("next", "")
    is_ours = url_has_allowed_host_and_scheme(url, request.get_host(), request.is_secure())
    return url if is_ours else reverse("projects")


def admit(request: HttpRequest, user: User, then: str) -> HttpResponse:
    """Sign in a user who gave their first proof, or ask for their code."""
    if (factor := factor_of(user)) is None:
        sign_in(request, user, None)
        return HttpResponseRedirect(then)
    request.session.cycle_key()
    keep_step(request, _AWAITS_CODE, factor=factor.pk, password=user.get_session_auth_hash(), then=then)
    return redirect("sign-in-code")


def awaited_factor(request: HttpRequest) -> tuple[SecondFactor, str] | None:
    """Give the factor whose code is due and the page after it, unless the first proof has lapsed."""
    if (step := kept_step(request, _AWAITS_CODE)) is None:
        return None
    factor = SecondFactor.objects.filter(pk=step["factor"], user__is_active=True).first()
    if factor is None or not constant_time_compare(step["password"], factor.user.get_session_auth_hash()):
        return None
    return factor, step["then"]


def sign_in(request: HttpRequest, user: User, passed: SecondFactor | None) -> None:
    request.session.pop(_AWAITS_CODE, None)
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    keep_step(request, _JUST_SIGNED_IN)
    if passed:
        mark_passed(request, passed)


def mark_passed(request: HttpRequest, factor: SecondFactor) -> None:
    # A copy of the cookie from before the code must not gain from it.
    request.session.cycle_key()
    request.session[_PASSED_FACTOR] = factor.pk


def has_passed(request: HttpRequest, factor: SecondFactor) -> bool:
    return bool(request.session.get(_PASSED_FACTOR) == factor.pk)


def has_just_signed_in(request: HttpRequest) -> bool:
    return kept_step(request, _JUST_SIGNED_IN) is not None
