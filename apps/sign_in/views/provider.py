"""The way to the OpenID Connect provider and back, to sign in or to connect an account."""

import logging
from dataclasses import asdict
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from apps.accounts.links import absolute_url
from apps.accounts.middleware import current_user
from apps.sign_in import identities, oidc, sessions
from apps.sign_in.forms import ConfirmForm
from apps.sign_in.provider_calls import NoAnswerError, ProviderError
from apps.sign_in.views.newcomer import welcome

logger = logging.getLogger(__name__)

_ATTEMPT = "provider_attempt"


@login_not_required
@never_cache
def sign_in(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC_ISSUER or request.method != "POST":
        return redirect("sign-in")
    return _leave(
        request, then=sessions.next_url(request), invitation=request.POST.get("invitation", "")[:99]
    )


@never_cache
@sensitive_post_parameters()
def connect(request: HttpRequest) -> HttpResponse:
    form = ConfirmForm(request)
    if not settings.OIDC_ISSUER or identities.identity_of(form.user):
        return redirect("security")
    if not form.is_valid():
        return render(request, "sign_in/connect.html", {"form": form, "provider": settings.OIDC_NAME})
    return _leave(request, connects=form.user.pk)


@never_cache
@sensitive_post_parameters()
def disconnect(request: HttpRequest) -> HttpResponse:
    form = ConfirmForm(request)
    if not form.user.has_usable_password():
        messages.error(request, gettext("You have no password, so you could no longer sign in."))
    elif identity := identities.identity_of(form.user):
        if not form.is_valid():
            return render(request, "sign_in/disconnect.html", {"form": form, "provider": settings.OIDC_NAME})
        identities.disconnect(identity)
    return redirect("security")


def _leave(request: HttpRequest, **purpose: Any) -> HttpResponse:
    attempt = oidc.Attempt(absolute_url(request, reverse("provider-callback")))
    try:
        url = oidc.authorisation_url(attempt)
    except ProviderError as error:
        return _failed(request, error)
    sessions.keep_step(request, _ATTEMPT, attempt=asdict(attempt), **purpose)
    # No redirect: browsers hold a form's redirects to `form-action`, also those that the provider adds.
    return render(request, "sign_in/leaving.html", {"url": url, "provider": settings.OIDC_NAME})


@login_not_required
@never_cache
def callback(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        return redirect("sign-in")
    step = sessions.kept_step(request, _ATTEMPT)
    if step is None or not constant_time_compare(request.GET.get("state", ""), step["attempt"]["state"]):
        return _refused(request, gettext("This attempt to sign in has expired. Start again."), 400)
    del request.session[_ATTEMPT]
    # Django saves no session with a status from 500, and an answer must count only once.
    request.session.save()
    if "error" in request.GET or not request.GET.get("code"):
        logger.warning("The provider signed nobody in: %.100r", request.GET.get("error"))
        return _refused(request, gettext("{provider} has not signed you in."), 403)
    try:
        person = oidc.redeem(oidc.Attempt(**step["attempt"]), request.GET["code"])
    except ProviderError as error:
        return _failed(request, error)
    if "connects" in step:
        return _connect(request, person, step["connects"])
    return _admit(request, person, step["then"], step["invitation"])


def _connect(request: HttpRequest, person: oidc.Person, user_id: int) -> HttpResponse:
    if request.user.pk != user_id:
        return _refused(request, gettext("This attempt to sign in has expired. Start again."), 400)
    try:
        identities.connect(current_user(request), person)
    except IntegrityError:
        return _refused(request, gettext("This account at {provider} is already connected to a user."), 409)
    return redirect("security")


def _admit(request: HttpRequest, person: oidc.Person, then: str, invitation: str) -> HttpResponse:
    if user := identities.user_of(person):
        if not user.is_active:
            return _refused(request, gettext("Your account is blocked. Ask your administrator."), 403)
        return sessions.admit(request, user, then)
    if invitation:
        return welcome(request, person, invitation)
    text = gettext(
        "No account here is connected to your account at {provider}. If you have an account, sign in with "
        "your password and connect it under Security. Otherwise you need an invitation link."
    )
    return _refused(request, text, 403)


def _failed(request: HttpRequest, error: ProviderError) -> HttpResponse:
    logger.warning("Signing in through the provider failed: %s", error)
    if isinstance(error, NoAnswerError):
        text = gettext("{provider} does not answer. Try again later, or sign in with your password.")
        return _refused(request, text, 503)
    text = gettext(
        "The answer of {provider} cannot be used. Try again. If this stays, your administrator finds the "
        "cause in the server's log."
    )
    return _refused(request, text, 502)


def _refused(request: HttpRequest, text: str, status: int) -> HttpResponse:
    context = {"text": text.format(provider=settings.OIDC_NAME)}
    return render(request, "sign_in/refused.html", context, status=status)
