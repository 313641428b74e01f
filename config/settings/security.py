"""The secret key, the address at which users reach the server, and what browsers may load."""

from urllib.parse import urlsplit

from config import environment
from config.settings.variables import env

SECRET_KEY = env.str("BRANDCONCEPT_SECRET_KEY", default="") or environment.stored_secret_key()
DEBUG = env.bool("BRANDCONCEPT_DEBUG", default=False)
PUBLIC_URL = urlsplit(env.str("BRANDCONCEPT_URL", default=""))
ALLOWED_HOSTS = ["127.0.0.1", "localhost", *filter(None, [PUBLIC_URL.hostname])]
if PUBLIC_URL.scheme == "https":
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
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
