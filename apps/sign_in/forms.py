"""The forms that ask for a code or for the password again, and the form of a newcomer."""

from typing import Any

from django import forms
from django.contrib.auth import authenticate
from django.http import HttpRequest
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.forms import JoinForm, ProfileForm
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.sign_in.codes import matching_step, use_code
from apps.sign_in.models import SecondFactor
from apps.sign_in.second_factor import factor_of
from apps.sign_in.sessions import has_just_signed_in

_CODE_INPUT = {"autocomplete": "one-time-code", "autocapitalize": "none", "spellcheck": "false"}


def _posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


class CodeForm(forms.Form):
    """The second step of signing in."""

    code = forms.CharField(
        label=gettext_lazy("Code"),
        help_text=gettext_lazy("The six digits in your authenticator app, or one of your recovery codes."),
        max_length=64,
        widget=forms.TextInput(_CODE_INPUT | {"autofocus": True}),
    )

    def __init__(self, request: HttpRequest, factor: SecondFactor) -> None:
        super().__init__(_posted(request))
        self.factor = factor

    def clean_code(self) -> None:
        use_code(self.factor, self.cleaned_data["code"])


class ConfirmForm(forms.Form):
    """Asks for the password or a code, so that an open session alone cannot change how its user signs in.

    A user who has neither must have signed in just now.
    """

    password = forms.CharField(
        label=gettext_lazy("Your password"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
    code = forms.CharField(
        label=gettext_lazy("A code of your current app, or a recovery code"),
        max_length=64,
        widget=forms.TextInput(_CODE_INPUT),
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(_posted(request))
        self.request, self.user = request, current_user(request)
        self.factor = factor_of(self.user)
        if not self.user.has_usable_password():
            del self.fields["password"]
        if self.factor is None:
            del self.fields["code"]
        elif "password" in self.fields:
            self.fields["password"].required = self.fields["code"].required = False
            self.fields["code"].label = gettext("Or a code of your current app, or a recovery code")

    @property
    def needs_new_sign_in(self) -> bool:
        return not (self.factor or self.user.has_usable_password() or has_just_signed_in(self.request))

    def clean(self) -> None:
        # A slip in another field should not cost a code.
        if self.errors:
            return
        if password := self.cleaned_data.get("password"):
            # This counts towards the lock after five wrong passwords.
            if authenticate(self.request, username=self.user.username, password=password) != self.user:
                self.add_error("password", gettext("This password is not right."))
        elif self.factor and self.cleaned_data["code"]:
            try:
                use_code(self.factor, self.cleaned_data["code"])
            except forms.ValidationError as error:
                self.add_error("code", error)
        elif self.factor:
            self.add_error(None, gettext("Enter your password or a code."))
        elif self.needs_new_sign_in:
            self.add_error(None, gettext("Sign in again first, to show that it is you."))


class SetUpForm(ConfirmForm):
    """Also asks for a first code, which shows that the app has the new key."""

    new_code = forms.CharField(
        label=gettext_lazy("The code that the app shows for this key"),
        max_length=64,
        widget=forms.TextInput(_CODE_INPUT | {"inputmode": "numeric"}),
    )
    field_order = ["new_code"]

    def __init__(self, request: HttpRequest, key: str) -> None:
        super().__init__(request)
        self.key = key

    def clean_new_code(self) -> int:
        """Give the code's step, which is then used up."""
        if (step := matching_step(self.key, self.cleaned_data["new_code"])) is None:
            raise forms.ValidationError(
                gettext(
                    "This code is not right. Check that the app has the key on this page, and that your "
                    "phone's clock is right."
                )
            )
        return step


class NewcomerForm(ProfileForm):
    """The account of someone who signs in through the provider, and so chooses no password."""

    class Meta:
        model = User
        fields = JoinForm.Meta.fields

    def clean_username(self) -> str:
        username: str = User.normalize_username(self.cleaned_data["username"])
        if User.objects.filter(username__iexact=username).exists():
            raise forms.ValidationError(User().unique_error_message(User, ["username"]))
        return username
