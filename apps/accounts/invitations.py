"""One-time links that create an account."""

import hashlib
import secrets
from datetime import timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from apps.accounts.log import AccountAction, record
from apps.accounts.models import Invitation, User

VALID_FOR = timedelta(days=7)


@transaction.atomic
def invitation_path(administrator: User | None) -> str:
    """Create an invitation, and give its path. One without an administrator makes the first account."""
    token = secrets.token_urlsafe(32)
    Invitation.objects.create(
        token_hash=hashed(token),
        made_by=administrator,
        makes_staff=administrator is None,
        expires_at=timezone.now() + VALID_FOR,
    )
    if administrator:
        record(None, AccountAction.INVITED, administrator)
    return reverse("join", args=[token])


def first_account_path() -> str | None:
    """Make a link for the first account, in the place of any earlier one. None once an account exists."""
    Invitation.objects.filter(makes_staff=True).delete()
    return None if User.objects.exists() else invitation_path(None)


def valid_invitations() -> QuerySet[Invitation]:
    """Give the invitations that are in time, and whose maker is still an administrator."""
    administrators = User.objects.filter(is_active=True, is_staff=True)
    return Invitation.objects.filter(
        Q(made_by=None) | Q(made_by__in=administrators), expires_at__gt=timezone.now()
    )


def open_invitations(token: str) -> QuerySet[Invitation]:
    return valid_invitations().filter(token_hash=hashed(token))


def use_invitation(invitation: Invitation, user: User) -> None:
    """Use up an invitation for the account that was just made with it."""
    if invitation.makes_staff:
        user.is_staff = True
        user.save(update_fields=["is_staff"])
    record_creation(user, invitation.made_by)
    invitation.delete()


def record_creation(user: User, invited_by: User | None) -> None:
    action, about = (
        (AccountAction.ACCEPTED, invited_by.signature) if invited_by else (AccountAction.CREATED, "")
    )
    record(user, action, user, str(about))


def hashed(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
