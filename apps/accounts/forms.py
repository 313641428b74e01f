"""The forms for a new account and for a user's details."""

from typing import Any

from django import forms
from django.contrib.auth import login
from django.contrib.auth.forms import UserCreationForm
from django.http import HttpRequest

from apps.accounts.lookalikes import validate_distinct, validate_name
from apps.accounts.mail import validate_deliverable
from apps.accounts.models import User


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields: tuple[str, ...] = ("first_name", "last_name", "organisation", "email")

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["email"].validators.append(validate_deliverable)
        for name in ("first_name", "last_name", "organisation"):
            self.fields[name].validators.append(validate_name)
        if "username" in self.fields:
            self.fields["username"].validators.append(validate_distinct)


class JoinForm(ProfileForm, UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ("username", *ProfileForm.Meta.fields)

    def sign_up(self, request: HttpRequest) -> User:
        user: User = self.save()
        login(request, user, "django.contrib.auth.backends.ModelBackend")
        return user
