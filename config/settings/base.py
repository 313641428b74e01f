"""The apps, templates, languages and static files. They are the same in every installation."""

from importlib.util import find_spec
from pathlib import Path

from config import environment


def _package_dir(name: str) -> Path:
    spec = find_spec(name)
    assert spec is not None
    return Path(str(spec.origin)).parent


DATA_DIR = environment.data_dir()
EXAMPLES_DIR = environment.EXAMPLES_DIR
FONT_DIR = _package_dir("font_source_sans_pro") / "files"
PLOTLY_DIR = _package_dir("plotly") / "package_data"
FIGURE_CACHE_DIR = DATA_DIR / "figures"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "template_partials",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "apps.ui",
    "apps.accounts",
    "apps.projects",
    "apps.sign_in",
    "apps.compartments",
    "apps.scenarios",
    "apps.reports",
    "apps.exchange",
    "apps.reviews",
]
SUBJECT_PAGES = [
    "apps.subjects.escape.pages.EscapePages",
    "apps.subjects.structure.pages.StructurePages",
    "apps.subjects.frame.pages.FramePages",
    "apps.subjects.loss.pages.LossPages",
]
MIDDLEWARE = [
    "config.middleware.proxy.ProxyMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.middleware.outages.OutageMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "apps.sign_in.middleware.SecondFactorMiddleware",
    "apps.accounts.middleware.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "apps.projects.middleware.DeletedMeanwhileMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "config.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "apps.reviews.inbox.count_for_header",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.l10n",
                "django.templatetags.static",
                "template_partials.templatetags.partials",
                "apps.ui.templatetags.ui",
            ],
        },
    }
]

LANGUAGE_CODE = "nl"
LANGUAGES = [("nl", "Nederlands"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [environment.ASSETS_DIR / "locale"]
TIME_ZONE = "Europe/Amsterdam"

STATIC_URL = "/static/"
STATIC_DIR = environment.ASSETS_DIR / "static"
STATICFILES_DIRS = [STATIC_DIR, ("plotly", PLOTLY_DIR), ("fonts", FONT_DIR)]
WHITENOISE_USE_FINDERS = True

# A compartment with hundreds of openings, or a pasted curve, is one form.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 30_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 10_000_000
