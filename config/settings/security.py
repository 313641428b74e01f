"""The secret key, the address at which users reach the server, and what browsers may load."""

import re
from ipaddress import IPv4Network, IPv6Network, ip_network
from urllib.parse import SplitResult, urlsplit

from config import environment
from config.settings.variables import env, variable, warn

_DEFAULT_PORTS = {"http": 80, "https": 443}
_HOST = re.compile(r"[a-z0-9-]+(\.[a-z0-9-]+)*|\[[0-9a-f:.]+\]")
_SHORTEST_SAFE_KEY = 32


def _public_url(text: str) -> SplitResult:
    """Parse the address into the form in which a browser sends it as the origin of a form."""
    if not text:
        return urlsplit("")
    wrong = ValueError("must be an address such as https://fire.example.org or http://10.0.0.5:8000")
    try:
        url = urlsplit(text)
        host, port = (url.hostname or "").removesuffix("."), url.port
        host = f"[{host}]" if ":" in host else host.encode("idna").decode()
    except ValueError:
        raise wrong from None
    if url.scheme not in _DEFAULT_PORTS or not _HOST.fullmatch(host) or port == 0 or "@" in url.netloc:
        raise wrong
    if url.path.strip("/") or url.query or url.fragment:
        raise ValueError("must end after the host name or the port: Brandconcept cannot run under a path")
    netloc = host if port in (None, _DEFAULT_PORTS[url.scheme]) else f"{host}:{port}"
    return SplitResult(url.scheme, netloc, "", "", "")


def _networks(text: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(item, strict=False) for item in text.replace(",", " ").split()]
    except ValueError:
        raise ValueError("must list IP addresses or networks, such as 127.0.0.1,172.16.0.0/12") from None


def _debug(text: str) -> bool:
    is_on = bool(env.parse_value(text, bool))
    if not is_on and text.lower() not in ("", "0", "false", "off", "no", "n"):
        warn("BRANDCONCEPT_DEBUG", "must be 1 or 0, and now counts as 0.")
    return is_on


def _secret_key(text: str) -> str:
    # Not `text`, which is trimmed: any other key than before would sign everybody out.
    key = str(env.str("BRANDCONCEPT_SECRET_KEY", default=""))
    if text and not key:
        warn("BRANDCONCEPT_SECRET_KEY", "starts with $, so the key in the data folder is used instead.")
    elif key and len(key) < _SHORTEST_SAFE_KEY:
        warn("BRANDCONCEPT_SECRET_KEY", "is short enough to be guessed. Use 50 or more random characters.")
    return key or environment.stored_secret_key()


SECRET_KEY = variable("BRANDCONCEPT_SECRET_KEY", _secret_key)
DEBUG = variable("BRANDCONCEPT_DEBUG", _debug)
PUBLIC_URL = variable("BRANDCONCEPT_URL", _public_url)
TRUSTED_PROXIES = variable("BRANDCONCEPT_TRUSTED_PROXIES", _networks)
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
if PUBLIC_URL.netloc:
    ALLOWED_HOSTS.append(PUBLIC_URL.netloc.removesuffix(f":{PUBLIC_URL.port}"))
    # A proxy may send another `Host` than the one that the browser names as the origin.
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL.geturl()]
if PUBLIC_URL.scheme == "https":
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
CSRF_FAILURE_VIEW = "config.csrf.refused"
# Plotly styles its figures inline, and saves them through a blob.
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "form-action": ["'self'"],
        **{name: ["'none'"] for name in ("base-uri", "object-src", "frame-ancestors")},
    }
}
