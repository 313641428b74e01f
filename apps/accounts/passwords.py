"""The pages for changing a password, and for a forgotten one."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import forms as auth_forms
from django.contrib.auth import views as auth
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.authority import end_links_of_administrator, revoke_tokens
from apps.accounts.log import AccountAction, record
from apps.accounts.models import User
from apps.accounts.password_links import end_password_links, mail_password_link, open_links


class PasswordChangeForm(auth_forms.PasswordChangeForm):
    revokes_tokens = forms.BooleanField(label=gettext_lazy("Also revoke my API tokens"), required=False)

    def __init__(self, user: User, *arguments: Any, **options: Any) -> None:
        super().__init__(user, *arguments, **options)
        if not user.tokens.exists():
            del self.fields["revokes_tokens"]


class PasswordChange(auth.PasswordChangeView):
    form_class, template_name, success_url = PasswordChangeForm, "accounts/password.html", "/"

    @transaction.atomic
    def form_valid(self, form: Any) -> HttpResponse:
        record(form.user, AccountAction.PASSWORD_CHANGED, form.user)
        end_password_links(form.user)
        if form.cleaned_data.get("revokes_tokens"):
            revoke_tokens(form.user, form.user)
        return super().form_valid(form)


class PasswordReset(auth.PasswordResetView):
    """The page that mails a link for a new password. Without a mail server it refers to an administrator."""

    template_name = "accounts/password_reset.html"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(**context, sends_email=settings.SENDS_EMAIL)

    def form_valid(self, form: Any) -> HttpResponse:
        if not settings.SENDS_EMAIL:
            return redirect("sign-in")
        for user in form.get_users(form.cleaned_data["email"]):
            mail_password_link(self.request, user)
        messages.success(self.request, gettext("If an account has this address, a link is on its way."))
        return redirect("sign-in")


class _StoredLinks:
    """Django's own links are not stored, so they could not end with their maker's authority."""

    def check_token(self, user: User | None, token: str | None) -> bool:
        return open_links(user, token).exists()


class NewPassword(auth.PasswordResetConfirmView):
    """The page behind a link that sets a password. What was made with the old one ends too."""

    template_name, success_url = "accounts/password_new.html", "/sign-in/"
    token_generator = _StoredLinks()

    @transaction.atomic
    def form_valid(self, form: Any) -> HttpResponse:
        user, token = form.user, self.request.session[auth.INTERNAL_RESET_SESSION_TOKEN]
        if (link := open_links(user, token).select_for_update().first()) is None:
            return redirect(self.request.path)
        is_own = link.made_by == user
        record(
            user, AccountAction.PASSWORD_RESET if is_own else AccountAction.PASSWORD_LINK_USED, link.made_by
        )
        end_password_links(user)
        revoke_tokens(user, link.made_by)
        if user.is_staff:
            end_links_of_administrator(user)
        return super().form_valid(form)
