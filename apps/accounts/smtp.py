"""Handing one mail to the mail server, within a deadline."""

import smtplib
import socket
import threading
from contextlib import suppress
from typing import Any

from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends import smtp
from django.core.mail.backends.base import BaseEmailBackend

# `EMAIL_TIMEOUT` holds for each answer, so a server that answers a letter at a time would never reach it.
DEADLINE_S = 60.0


class _Smtp(smtplib.SMTP):
    """A connection that is cut when its deadline has passed."""

    def connect(self, *arguments: Any, **options: Any) -> tuple[int, bytes]:
        self._timer = threading.Timer(DEADLINE_S, self._cut)
        self._timer.daemon = True
        self._timer.start()
        try:
            return super().connect(*arguments, **options)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._timer.cancel()
        super().close()

    def _cut(self) -> None:
        if connected := self.sock:
            with suppress(OSError):
                connected.shutdown(socket.SHUT_RDWR)


class _SmtpOverTls(_Smtp, smtplib.SMTP_SSL):
    pass


class _Backend(smtp.EmailBackend):
    @property
    def connection_class(self) -> type[smtplib.SMTP]:
        return _SmtpOverTls if self.use_ssl else _Smtp


def deliver(message: EmailMessage) -> None:
    """Send a mail over a connection of its own. Raises whatever stops it."""
    backend: BaseEmailBackend = get_connection()
    if isinstance(backend, smtp.EmailBackend):
        backend = _Backend()
    try:
        backend.open()
        backend.send_messages([message])
    finally:
        # Once the server has the mail, a failed goodbye must not send it again.
        with suppress(OSError):
            backend.close()


def is_final(error: Exception) -> bool:
    """Whether this mail itself is refused for good. A wrong password or certificate can still be mended."""
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        # 530 asks the sender to sign in first.
        return all(code >= 500 and code != 530 for code, _ in error.recipients.values())
    if isinstance(error, smtplib.SMTPDataError):
        return error.smtp_code >= 500
    # An address that cannot be written. A certificate's error is a ValueError too.
    return isinstance(error, ValueError) and not isinstance(error, OSError)


def cause_of(error: Exception) -> str:
    """Say in one line why a mail did not go out, in the mail server's words if it gave any."""
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        error = smtplib.SMTPResponseException(*next(iter(error.recipients.values())))
    text = str(error) or type(error).__name__
    if isinstance(error, smtplib.SMTPResponseException):
        words = error.smtp_error
        text = f"{error.smtp_code} {words.decode(errors='replace') if isinstance(words, bytes) else words}"
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
