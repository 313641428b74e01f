"""The mail server, if the installation has one."""

from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured
from django.core.mail.message import sanitize_address

from config.settings.variables import env, variable, warn

_SMTP_PORT, _SMTP_OVER_TLS_PORT = 25, 465


def _mail_server(text: str) -> dict[str, Any]:
    wrong = ValueError(
        "must be like smtp+tls://user:password@host:587, or start with smtp:// or smtp+ssl://. "
        "In a password, write / as %2F, # as %23 and ? as %3F."
    )
    try:
        url, server = urlsplit(text), dict(env.email_url_config(text or "dummymail://"))
        (url.hostname or "").encode("idna")
    except (ValueError, ImproperlyConfigured):
        raise wrong from None
    server.pop("OPTIONS", None)
    if url.scheme == "filemail" and not server["EMAIL_FILE_PATH"]:
        raise ValueError("must name a folder, as in filemail:////var/mail/brandconcept")
    if not url.scheme.startswith("smtp"):
        return server
    has_cut_password = url.username is None and "@" in text
    if not url.hostname or " " in url.hostname or has_cut_password:
        raise wrong
    if url.scheme == "smtps" and url.port == _SMTP_OVER_TLS_PORT:
        # django-environ reads smtps as STARTTLS, which this port does not speak.
        server |= {"EMAIL_USE_TLS": False, "EMAIL_USE_SSL": True}
    if server.get("EMAIL_USE_TLS") and server.get("EMAIL_USE_SSL"):
        raise ValueError("must choose between smtp+tls and smtp+ssl")
    default_port = _SMTP_OVER_TLS_PORT if server.get("EMAIL_USE_SSL") else _SMTP_PORT
    return server | {"EMAIL_PORT": url.port or default_port}


def _sender(text: str) -> str:
    advice = "must be one address, such as fire@example.org or Fire Safety <fire@example.org>"
    try:
        address = sanitize_address(text, "utf-8")
    except ValueError:
        address = ""
    if "@" not in address:
        # Some mail servers add their own domain to a bare name.
        if SENDS_EMAIL and (not address or " " in address):
            raise ValueError(advice)
        warn("BRANDCONCEPT_FROM_EMAIL", f"{advice}.")
    return text


SENDS_EMAIL = variable("EMAIL_URL", bool)
globals().update(variable("EMAIL_URL", _mail_server))
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = variable("BRANDCONCEPT_FROM_EMAIL", _sender, "brandconcept@localhost")
