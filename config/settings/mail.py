"""The mail server, if the installation has one."""

from config.settings.variables import env

SENDS_EMAIL = bool(env.str("EMAIL_URL", default=""))
globals().update(env.email_url_config(env.str("EMAIL_URL", default="") or "dummymail://"))
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str("BRANDCONCEPT_FROM_EMAIL", default="brandconcept@localhost")
