"""Which addresses a provider may have. The settings use this too, so it needs no Django."""

from urllib.parse import urlsplit


def is_loopback(url: str) -> bool:
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1")


def is_protected_url(url: str) -> bool:
    """Say whether this is a whole address that nobody on the network can listen in on."""
    try:
        parts = urlsplit(url)
        is_whole = bool(parts.hostname) and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        return False
    is_plain = url.isascii() and url.isprintable() and not set(url) & set(" #\\") and len(url) <= 1000
    return (
        is_whole and is_plain and (parts.scheme == "https" or (parts.scheme == "http" and is_loopback(url)))
    )
