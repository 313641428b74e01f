"""The page on which staff manage the accounts."""

from axes.utils import reset
from django.contrib import messages
from django.contrib.auth.tokens import default_token_generator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from apps.accounts.invitations import VALID_FOR, invitation_path
from apps.accounts.middleware import current_user
from apps.accounts.models import User

_CHANGES = {
    "block": ("is_active", False),
    "unblock": ("is_active", True),
    "promote": ("is_staff", True),
    "demote": ("is_staff", False),
}


def password_path(user: User) -> str:
    """Make a one-time link to choose a new password, and lift any lock after failed sign-ins."""
    reset(username=user.username)
    return reverse(
        "password_reset_confirm",
        args=[urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)],
    )


def _require_staff(request: HttpRequest) -> None:
    if not current_user(request).is_staff:
        raise Http404


def _page(request: HttpRequest, path: str = "", link_is_for: User | None = None) -> HttpResponse:
    context = {
        "accounts": User.objects.order_by("username"),
        "link": path and request.build_absolute_uri(path),
        "link_is_for": link_is_for,
        "days": VALID_FOR.days,
    }
    return render(request, "accounts/users.html", context)


@never_cache
def users(request: HttpRequest) -> HttpResponse:
    _require_staff(request)
    return _page(request, invitation_path() if request.method == "POST" else "")


@require_POST
@never_cache
def change_user(request: HttpRequest, user_id: int) -> HttpResponse:
    _require_staff(request)
    account, action = get_object_or_404(User, pk=user_id), request.POST.get("action", "")
    if account == request.user:
        messages.error(request, gettext("Another administrator has to change your own account."))
    elif action == "password":
        return _page(request, password_path(account), account)
    elif action in _CHANGES:
        User.objects.filter(pk=account.pk).update(**dict([_CHANGES[action]]))
    return redirect("users")
