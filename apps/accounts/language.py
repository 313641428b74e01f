"""The language in which a user reads the pages, which is also that of their e-mail."""

from contextlib import AbstractContextManager
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language, override
from django.views import i18n

from apps.accounts.models import User


def remember_language(user: User, language: str = "", **_: Any) -> None:
    """Keep this language, or else that of the request, for the user's e-mail."""
    language = language or get_language() or ""
    if language in dict(settings.LANGUAGES) and language != user.language:
        User.objects.filter(pk=user.pk).update(language=language)


def language_of(user: User) -> AbstractContextManager[None]:
    """Switch to the user's language for a while."""
    return override(user.language or get_language())


@login_not_required
def set_language(request: HttpRequest) -> HttpResponse:
    if isinstance(request.user, User) and request.method == "POST":
        remember_language(request.user, request.POST.get("language", ""))
    return i18n.set_language(request)
