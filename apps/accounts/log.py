"""The record of what happens to accounts, and telling their users."""

from django.db import transaction
from django.db.models import F
from django.dispatch import Signal
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext

from apps.accounts import mail
from apps.accounts.actions import OF_NO_CONCERN, AccountAction
from apps.accounts.links import absolute_url
from apps.accounts.models import AccountEvent, User
from apps.ui.wording import translated

__all__ = ["AccountAction", "record", "recorded"]

# Sent inside the transaction, with the `event`.
recorded = Signal()


@transaction.atomic
def record(user: User | None, action: AccountAction, by: User | None, about: str = "") -> None:
    """Put what happened to an account on record, and tell its user.

    `by` is None for a command on the server, and `user` is None for a link that has made no account yet.
    """
    event = AccountEvent.objects.create(user=user, author=by, action=action, about=about)
    recorded.send(AccountEvent, event=event)
    if user is None or (by == user and action in OF_NO_CONCERN):
        return
    mail.send_to_user(user, lambda: _mail_about(event, user))
    if by != user:
        User.objects.filter(pk=user.pk).update(unread_events=F("unread_events") + 1)


def _mail_about(event: AccountEvent, user: User) -> tuple[str, str]:
    what = translated(event.label)
    lines = [
        ": ".join(filter(None, [what, event.about])),
        "",
        f"{gettext('Account')}: {user.username}",
        f"{gettext('By')}: {event.signature}",
        f"{gettext('Date')}: {date_format(timezone.localtime(event.created_at), 'j F Y, H:i')}",
        "",
        gettext("If you did not expect this, tell an administrator. The history of your account:"),
        absolute_url(None, reverse("account-history")),
    ]
    return f"Brandconcept: {what}", "\n".join(lines) + "\n"
