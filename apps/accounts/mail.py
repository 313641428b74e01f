"""Putting plain-text e-mail in the outbox, where the installation has a mail server."""

from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.mail.message import sanitize_address
from django.utils.translation import gettext

from apps.accounts.language import language_of
from apps.accounts.models import LONGEST_SUBJECT, Mail, User


def send(address: str, subject: str, body: str, key: str = "") -> bool:
    """Leave a mail for a worker to send, and say whether there is one. Its `key` finds it again."""
    if not (settings.SENDS_EMAIL and address):
        return False
    Mail.objects.create(to=address, subject=" ".join(subject.split())[:LONGEST_SUBJECT], body=body, key=key)
    return True


def send_to_user(user: User, write: Callable[[], tuple[str, str]], key: str = "") -> bool:
    """Send the subject and body that `write` gives, in the language in which the user reads the pages."""
    with language_of(user):
        return send(user.email, *write(), key=key)


def cancel(key: str) -> None:
    """Take back the mail with this key if it has not gone out, as when its link has ended."""
    Mail.objects.filter(key=key, status=Mail.Status.WAITING).delete()


def validate_deliverable(address: str) -> None:
    """Refuse an address that looks right but cannot be written in a mail, such as an overlong domain."""
    try:
        sanitize_address(address, "utf-8")
    except ValueError:
        raise ValidationError(
            gettext("No e-mail can be sent to this address. Check the part after the @."), "undeliverable"
        ) from None
