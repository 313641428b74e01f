"""Blocking an account and changing its rights, and ending what rested on those rights."""

from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from apps.accounts.log import AccountAction, record
from apps.accounts.models import Invitation, PasswordLink, User

CHANGES = {
    "block": ("is_active", False, AccountAction.BLOCKED),
    "unblock": ("is_active", True, AccountAction.UNBLOCKED),
    "promote": ("is_staff", True, AccountAction.PROMOTED),
    "demote": ("is_staff", False, AccountAction.DEMOTED),
}


@transaction.atomic
def change_rights(account: User, change: str, by: User) -> None:
    """Make one of the `CHANGES`, on record. Links and tokens that end with it do not return later."""
    # Two administrators must not block each other at once.
    if by not in User.objects.select_for_update(no_key=True).filter(is_staff=True, is_active=True).order_by(
        "pk"
    ):
        return
    field, value, action = CHANGES[change]
    if not User.objects.filter(pk=account.pk).exclude(**{field: value}).update(**{field: value}):
        return
    record(account, action, by)
    if account.is_staff and not value:
        end_links_of_administrator(account)
    # Unblocking too, since release 0.1.0 left these in place when it blocked.
    if field == "is_active":
        revoke_tokens(account, by)
        end_sessions(account)
    if change == "block":
        account.password_links.all().delete()


def end_links_of_administrator(account: User) -> None:
    """End the password links and the links for a new account that an administrator has made."""
    PasswordLink.objects.filter(made_by=account).delete()
    # Release 0.1.0 did not keep who made an invitation.
    Invitation.objects.filter(Q(made_by=account) | Q(made_by=None)).delete()


@transaction.atomic
def revoke_tokens(user: User, by: User | None, **which: int) -> None:
    """End a user's API tokens, on record: all of them, unless a filter says which."""
    tokens = user.tokens.filter(**which)
    if names := list(tokens.values_list("name", flat=True)):
        tokens.delete()
        record(user, AccountAction.TOKENS_REVOKED, by, ", ".join(names))


def end_sessions(user: User, except_key: str | None = None) -> None:
    """Sign the user out in every browser, but for the session with this key."""
    sessions = Session.objects.filter(expire_date__gt=timezone.now()).exclude(pk=except_key)
    keys = [row.pk for row in sessions.iterator() if row.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=keys).delete()
