"""The pages on which a second factor is set up, gets new recovery codes, and is switched off."""

import textwrap

import pyotp
import segno
from django.conf import settings
from django.contrib import messages
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from apps.accounts.administration import current_administrator
from apps.accounts.authority import end_sessions
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.sign_in import second_factor, sessions
from apps.sign_in.forms import ConfirmForm, SetUpForm

_NEW_KEY = "new_second_factor"


@never_cache
@sensitive_post_parameters()
def set_up(request: HttpRequest) -> HttpResponse:
    """Also moves a second factor to another app: the old key works until the new one has."""
    user, key = current_user(request), _new_key(request)
    form = SetUpForm(request, key)
    if not form.is_valid():
        context = {
            "form": form,
            "key": " ".join(textwrap.wrap(key, 4)),
            "qr_code": _qr_code(request, key),
            "is_required": settings.REQUIRE_SECOND_FACTOR,
        }
        return render(request, "sign_in/set_up.html", context)
    try:
        factor, codes = second_factor.switch_on(user, key, form.cleaned_data["new_code"], form.factor)
    except IntegrityError:
        messages.error(request, gettext("A second factor has just been set up in another window."))
        return redirect("security")
    del request.session[_NEW_KEY]
    sessions.mark_passed(request, factor)
    end_sessions(user, except_key=request.session.session_key)
    then = sessions.next_url(request) if "next" in request.GET else reverse("security")
    return render(request, "sign_in/recovery_codes.html", {"codes": codes, "then": then, "is_new": True})


def _new_key(request: HttpRequest) -> str:
    """Keep one key for a while, since a phone may reload the page when its user comes back from the app."""
    if step := sessions.kept_step(request, _NEW_KEY):
        return str(step["key"])
    sessions.keep_step(request, _NEW_KEY, key=(key := pyotp.random_base32()))
    return key


def _qr_code(request: HttpRequest, key: str) -> str:
    host = settings.PUBLIC_URL.hostname or split_domain_port(request.get_host())[0]
    # A colon would part the issuer from the name.
    name = f"{current_user(request).username} ({host})".replace(":", " ")
    uri = pyotp.TOTP(key).provisioning_uri(name, issuer_name="Brandconcept")
    return segno.make_qr(uri).svg_data_uri(scale=4, light="#fff")


@never_cache
@sensitive_post_parameters()
def renew_recovery_codes(request: HttpRequest) -> HttpResponse:
    form = ConfirmForm(request)
    if form.factor and not form.is_valid():
        return render(request, "sign_in/renew_codes.html", {"form": form})
    if not (form.factor and (codes := second_factor.renew_recovery_codes(form.user))):
        return redirect("security")
    return render(request, "sign_in/recovery_codes.html", {"codes": codes, "then": reverse("security")})


@never_cache
@sensitive_post_parameters()
def switch_off(request: HttpRequest) -> HttpResponse:
    form = ConfirmForm(request)
    if settings.REQUIRE_SECOND_FACTOR:
        messages.error(request, gettext("This installation requires a second factor."))
    elif form.factor:
        if not form.is_valid():
            return render(request, "sign_in/switch_off.html", {"form": form})
        second_factor.switch_off(form.user, by=form.user)
        messages.success(request, gettext("Your second factor is switched off."))
    return redirect("security")


@never_cache
@sensitive_post_parameters()
def remove(request: HttpRequest, user_id: int) -> HttpResponse:
    """An administrator removes the second factor of a user who has lost it."""
    administrator = current_administrator(request)
    account, form = get_object_or_404(User, pk=user_id), ConfirmForm(request)
    if account == administrator:
        messages.error(request, gettext("Another administrator has to change your own account."))
    elif second_factor.factor_of(account):
        if not form.is_valid():
            return render(request, "sign_in/remove.html", {"form": form, "account": account})
        second_factor.switch_off(account, by=administrator)
        text = gettext("The second factor of “{name}” is removed.")
        messages.success(request, text.format(name=account.username))
    return redirect("users")
