"""The pages on which administrators manage the accounts, and read what was done to them."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import F, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from apps.accounts.actions import ABOUT_A_PROJECT
from apps.accounts.authority import CHANGES, change_rights
from apps.accounts.invitations import VALID_FOR, invitation_path, valid_invitations
from apps.accounts.links import absolute_url
from apps.accounts.log import AccountAction, record
from apps.accounts.middleware import current_user
from apps.accounts.models import AccountEvent, Invitation, Mail, User
from apps.accounts.password_links import password_path
from apps.accounts.views import EVENTS_ON_A_PAGE

MOST_MAILS_SHOWN = 50


def current_administrator(request: HttpRequest) -> User:
    """Give the request's user, or 404 if that is no administrator."""
    if not current_user(request).is_staff:
        raise Http404
    return current_user(request)


def _page(request: HttpRequest, path: str = "", link_is_for: User | None = None) -> HttpResponse:
    context = {
        "accounts": User.objects.select_related("second_factor").order_by("username"),
        "invitations": valid_invitations().select_related("made_by").order_by("pk"),
        "unsent": Mail.objects.exclude(error="").defer("body").order_by("-pk")[:MOST_MAILS_SHOWN],
        "link": path and absolute_url(request, path),
        "link_is_for": link_is_for,
        "days": VALID_FOR.days,
    }
    return render(request, "accounts/users.html", context)


@never_cache
def users(request: HttpRequest) -> HttpResponse:
    administrator = current_administrator(request)
    return _page(request, invitation_path(administrator) if request.method == "POST" else "")


@require_POST
@transaction.atomic
def revoke_invitation(request: HttpRequest, invitation_id: int) -> HttpResponse:
    administrator = current_administrator(request)
    get_object_or_404(Invitation, pk=invitation_id).delete()
    record(None, AccountAction.INVITATION_REVOKED, administrator)
    return redirect("users")


@require_POST
@never_cache
def change_user(request: HttpRequest, user_id: int) -> HttpResponse:
    administrator = current_administrator(request)
    account, action = get_object_or_404(User, pk=user_id), request.POST.get("action", "")
    if account == administrator:
        messages.error(request, gettext("Another administrator has to change your own account."))
    elif action == "password":
        return _page(request, password_path(account, administrator), account)
    elif action in CHANGES:
        change_rights(account, action, administrator)
    return redirect("users")


def log(request: HttpRequest) -> HttpResponse:
    current_administrator(request)
    # A hand-over or an erasure has one more event, without a user, for this page.
    is_new = Q(action__in=[AccountAction.CREATED, AccountAction.ACCEPTED])
    on_accounts = ~Q(action__in=ABOUT_A_PROJECT) & (~Q(author=F("user")) | is_new)
    events = AccountEvent.objects.filter(on_accounts | Q(user=None)).select_related("user")
    page = Paginator(events, EVENTS_ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "accounts/log.html", {"page": page})
