"""The pages for joining, for a user's details and for the history of their account."""

from django.contrib.auth.decorators import login_not_required
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from apps.accounts.forms import JoinForm, ProfileForm
from apps.accounts.invitations import open_invitations, use_invitation
from apps.accounts.log import AccountAction, record
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.accounts.password_links import end_password_links

EVENTS_ON_A_PAGE = 100


@login_not_required
@transaction.atomic
def join(request: HttpRequest, token: str) -> HttpResponse:
    invitation = open_invitations(token).select_for_update().first()
    if invitation is None:
        return render(request, "accounts/link_used.html", status=404)
    form = JoinForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "accounts/join.html", {"form": form})
    use_invitation(invitation, form.sign_up(request))
    return redirect("projects")


def profile(request: HttpRequest) -> HttpResponse:
    before = current_user(request)
    form = ProfileForm(
        request.POST if request.method == "POST" else None, instance=User.objects.get(pk=before.pk)
    )
    if not form.is_valid():
        return render(request, "accounts/profile.html", {"form": form})
    _save_details(before, form.instance)
    return redirect("projects")


@transaction.atomic
def _save_details(before: User, after: User) -> None:
    # Only these fields, or this could undo a block that came in between.
    after.save(update_fields=ProfileForm.Meta.fields)
    if after.signature != before.signature:
        record(after, AccountAction.NAME_CHANGED, after, f"{before.signature} → {after.signature}")
    if after.email != before.email:
        # To the old address: whoever takes an account over changes this first.
        record(before, AccountAction.EMAIL_CHANGED, after, f"{before.email or '–'} → {after.email or '–'}")
        end_password_links(after)


def history(request: HttpRequest) -> HttpResponse:
    user = current_user(request)
    page = Paginator(user.account_events.all(), EVENTS_ON_A_PAGE).get_page(request.GET.get("page"))
    if user.unread_events:
        user.unread_events = 0
        user.save(update_fields=["unread_events"])
    return render(request, "accounts/history.html", {"page": page})
