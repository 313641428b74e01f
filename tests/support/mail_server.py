"""A mail server on loopback that keeps what it takes, and servers that misbehave."""

import socket
import ssl
import threading
from contextlib import contextmanager, suppress
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

USERNAME, PASSWORD = "brandconcept", "for-tests-only"


class Mailbox:
    """`refusals` has the answer for each address that it does not take."""

    def __init__(self):
        self.mails, self.refusals = [], {}

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        if address in self.refusals:
            return self.refusals[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.mails.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"

    def to(self, address):
        return [mail.get_content() for mail in self.mails if mail["To"] == address]


@contextmanager
def mail_server(port, scheme="smtp", authority=None, name="127.0.0.1"):
    """Over TLS it has a certificate from the trustme `authority`, and wants a password."""
    options = {}
    if scheme != "smtp":
        context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        authority.issue_cert(name).configure_cert(context)
        options = {"authenticator": _authenticate} | (
            {"tls_context": context, "require_starttls": True, "auth_required": True}
            if scheme == "smtp+tls"
            else {"ssl_context": context, "auth_require_tls": False}
        )
    controller = Controller(Mailbox(), "127.0.0.1", port, ready_timeout=60, **options)
    controller.start()
    try:
        yield controller.handler
    finally:
        controller.stop()


def _authenticate(server, session, envelope, mechanism, given):
    return AuthResult(
        success=(given.login, given.password) == (USERNAME.encode(), PASSWORD.encode()), handled=False
    )


@contextmanager
def stalling_server(port):
    """Never ends its greeting, but is never silent long enough for a time-out. Gives the event of a call."""
    called, stopping = threading.Event(), threading.Event()

    def stall(listener):
        with suppress(OSError), listener.accept()[0] as connection:
            called.set()
            while not stopping.wait(0.1):
                connection.sendall(b"220-Just a moment\r\n")

    with socket.create_server(("127.0.0.1", port)) as listener:
        threading.Thread(target=stall, args=[listener], daemon=True).start()
        try:
            yield called
        finally:
            stopping.set()
            listener.shutdown(socket.SHUT_RDWR)
