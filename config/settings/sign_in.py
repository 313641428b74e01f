"""Passwords and the lock after too many wrong ones, the second factor, and the OpenID Connect provider."""

from datetime import timedelta
from urllib.parse import urlsplit

from apps.sign_in.addresses import is_protected_url
from config.settings.variables import SettingError, variable


def _yes_or_no(text: str) -> bool:
    if text.lower() not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise ValueError("must be true or false")
    return text.lower() in ("true", "yes", "on", "1")


def _issuer(text: str) -> str:
    if text and (not is_protected_url(text) or "?" in text or len(text) > 255):
        raise ValueError("must be an https address, such as https://login.example.org/realms/staff")
    if "/.well-known/" in text:
        raise ValueError("must be the issuer itself, without /.well-known/openid-configuration")
    return text.rstrip("/")


AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AXES_FAILURE_LIMIT, AXES_COOLOFF_TIME = 5, timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "projects"

REQUIRE_SECOND_FACTOR = variable("BRANDCONCEPT_REQUIRE_SECOND_FACTOR", _yes_or_no, "false")

OIDC_ISSUER = variable("BRANDCONCEPT_OIDC_ISSUER", _issuer)
OIDC_CLIENT_ID = variable("BRANDCONCEPT_OIDC_CLIENT_ID", str)
OIDC_CLIENT_SECRET = variable("BRANDCONCEPT_OIDC_CLIENT_SECRET", str)
OIDC_NAME = variable("BRANDCONCEPT_OIDC_NAME", str, urlsplit(OIDC_ISSUER).hostname or "")
_needed = {
    "BRANDCONCEPT_OIDC_ISSUER": OIDC_ISSUER,
    "BRANDCONCEPT_OIDC_CLIENT_ID": OIDC_CLIENT_ID,
    "BRANDCONCEPT_OIDC_CLIENT_SECRET": OIDC_CLIENT_SECRET,
}
if any(_needed.values()) and (_missing := [name for name, value in _needed.items() if not value]):
    raise SettingError(_missing[0], "must be set too, to sign in through a provider")
