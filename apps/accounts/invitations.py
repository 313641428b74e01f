"""One-time links that create an account."""

import hashlib
import secrets
from datetime import timedelta

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from apps.accounts.models import Invitation, User

VALID_FOR = timedelta(days=7)


def invitation_path(makes_staff: bool = False) -> str:
    """Create an invitation, and give the path of its link."""
    token = secrets.token_urlsafe(32)
    Invitation.objects.create(
        token_hash=hashed(token), makes_staff=makes_staff, expires_at=timezone.now() + VALID_FOR
    )
    return reverse("join", args=[token])


def first_account_path() -> str | None:
    """Make a link for the first account, in the place of any earlier one. None once an account exists."""
    Invitation.objects.filter(makes_staff=True).delete()
    return None if User.objects.exists() else invitation_path(makes_staff=True)


def open_invitations(token: str) -> QuerySet[Invitation]:
    return Invitation.objects.filter(token_hash=hashed(token), expires_at__gt=timezone.now())


def hashed(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
