"""The worker's thread that sends the waiting mails one at a time, and tries again when one fails.

It polls the rows, so mail goes out while Redis is down, and a slow mail server holds up no calculation.
"""

import logging
import threading
import time
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import DatabaseError, close_old_connections
from django.db.models import F
from django.utils import timezone

from apps.accounts import smtp
from apps.accounts.models import LONGEST_MAIL_ERROR, Mail

POLL_S = 1.0
SHORTEST_WAIT, LONGEST_WAIT = timedelta(seconds=3), timedelta(minutes=10)
TRIED_FOR, KEPT_FOR = timedelta(days=3), timedelta(days=30)

logger = logging.getLogger(__name__)


def start_sending() -> None:
    """Start the thread, if the installation has a mail server."""
    if settings.SENDS_EMAIL:
        threading.Thread(target=_keep_sending, name="outbox", daemon=True).start()


def _keep_sending() -> None:
    while True:
        try:
            close_old_connections()
            send_due()
        except DatabaseError:
            # The heartbeat reports that already.
            time.sleep(SHORTEST_WAIT.total_seconds())
        except Exception:
            logger.exception("The outbox met an unexpected error")
            time.sleep(SHORTEST_WAIT.total_seconds())
        time.sleep(POLL_S)


def send_due() -> None:
    """Try each mail whose turn it is."""
    waiting = Mail.objects.filter(status=Mail.Status.WAITING, next_attempt_at__lte=timezone.now())
    while mail := waiting.order_by("next_attempt_at", "pk").first():
        # The claim lapses by itself, so another worker takes over if this one dies.
        lapses_at = timezone.now() + timedelta(seconds=smtp.DEADLINE_S + 2 * settings.EMAIL_TIMEOUT)
        if waiting.filter(pk=mail.pk).update(next_attempt_at=lapses_at, attempts=F("attempts") + 1):
            _attempt(mail)


def _attempt(mail: Mail) -> None:
    try:
        smtp.deliver(
            EmailMessage(mail.subject, mail.body, to=[mail.to], headers={"Auto-Submitted": "auto-generated"})
        )
    except Exception as error:
        _fail(mail, error)
    else:
        _end(mail, Mail.Status.SENT, error="")


def _fail(mail: Mail, error: Exception) -> None:
    cause, age = smtp.cause_of(error)[:LONGEST_MAIL_ERROR], timezone.now() - mail.created_at
    if smtp.is_final(error) or age > TRIED_FOR:
        logger.error("Mail %s is given up: %s", mail.pk, cause)
        _end(mail, Mail.Status.FAILED, error=cause)
        return
    if cause != mail.error:
        logger.error("Mail %s did not go out, and will be tried again: %s", mail.pk, cause)
    # The wait grows with the fault's length, so a short fault gives a short delay.
    wait = min(max(age / 5, SHORTEST_WAIT), LONGEST_WAIT)
    Mail.objects.filter(pk=mail.pk).update(error=cause, next_attempt_at=timezone.now() + wait)


def _end(mail: Mail, status: Mail.Status, **fields: Any) -> None:
    # The body may hold a link, of which the database should keep only the hash.
    Mail.objects.filter(pk=mail.pk).update(status=status, body="", ended_at=timezone.now(), **fields)
    Mail.objects.filter(ended_at__lt=timezone.now() - KEPT_FOR).delete()
