"""A user's tokens for the API."""

import secrets

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from apps.accounts.authority import revoke_tokens
from apps.accounts.invitations import hashed
from apps.accounts.log import AccountAction, record
from apps.accounts.middleware import current_user
from apps.accounts.models import Token, User


class TokenForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Token
        fields = ("name",)


@transaction.atomic
def new_token(user: User, name: str) -> str:
    secret = f"bc_{secrets.token_urlsafe(32)}"
    user.tokens.create(name=name, token_hash=hashed(secret))
    record(user, AccountAction.TOKEN_MADE, user, name)
    return secret


@never_cache
def tokens(request: HttpRequest) -> HttpResponse:
    user, secret = current_user(request), None
    if (revoked := request.POST.get("revoke", "")).isdecimal():
        revoke_tokens(user, user, pk=int(revoked[:18]))
        return redirect("tokens")
    form = TokenForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        secret, form = new_token(user, form.cleaned_data["name"]), TokenForm()
    return render(request, "accounts/tokens.html", {"form": form, "secret": secret})
