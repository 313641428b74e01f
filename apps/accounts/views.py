"""The pages for joining, for the profile and for a forgotten password."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.views import PasswordResetView
from django.core.cache import cache
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext

from apps.accounts.invitations import hashed, open_invitations
from apps.accounts.middleware import current_user
from apps.accounts.models import User

RESET_INTERVAL_S = 300


class JoinForm(UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ("username", "first_name", "last_name", "email")

    def sign_up(self, request: HttpRequest) -> None:
        login(request, self.save(), "django.contrib.auth.backends.ModelBackend")


@login_not_required
@transaction.atomic
def join(request: HttpRequest, token: str) -> HttpResponse:
    invitation = open_invitations(token).select_for_update().first()
    if invitation is None:
        return render(request, "accounts/link_used.html", status=404)
    form = JoinForm(
        request.POST if request.method == "POST" else None, instance=User(is_staff=invitation.makes_staff)
    )
    if not form.is_valid():
        return render(request, "accounts/join.html", {"form": form})
    invitation.delete()
    form.sign_up(request)
    return redirect("projects")


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ("first_name", "last_name", "email")


def profile(request: HttpRequest) -> HttpResponse:
    form = ProfileForm(request.POST if request.method == "POST" else None, instance=current_user(request))
    if not form.is_valid():
        return render(request, "accounts/profile.html", {"form": form})
    form.save()
    return redirect("projects")


class PasswordReset(PasswordResetView):
    """The page that mails a link for a new password. Without a mail server it refers to an administrator."""

    template_name = "accounts/password_reset.html"
    email_template_name = "accounts/password_reset_mail.txt"
    subject_template_name = "accounts/password_reset_subject.txt"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(**context, sends_email=settings.SENDS_EMAIL)

    def form_valid(self, form: Any) -> HttpResponse:
        if cache.add(f"reset-{hashed(form.cleaned_data['email'].lower())}", True, RESET_INTERVAL_S):
            super().form_valid(form)
        messages.success(self.request, gettext("If an account has this address, a link is on its way."))
        return redirect("sign-in")

    def get_success_url(self) -> str:
        return reverse("sign-in")
