"""Plain-text e-mail, where the installation has a mail server."""

import logging
from collections.abc import Iterable

from django.conf import settings
from django.core.mail import send_mass_mail

logger = logging.getLogger(__name__)


def send(addresses: Iterable[str], subject: str, body: str) -> bool:
    """Send each address a mail of its own, and say whether that worked. A failure is logged, not raised."""
    mails = [(" ".join(subject.split())[:200], body, None, [address]) for address in addresses if address]
    if not (settings.SENDS_EMAIL and mails):
        return False
    try:
        send_mass_mail(mails)
    except OSError:
        logger.exception("The mail server did not take a message")
        return False
    return True
