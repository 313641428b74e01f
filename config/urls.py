"""The routes of all apps."""

from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.i18n import set_language

import config.celery  # noqa: F401 (pages queue their runs through this app)

urlpatterns = [
    path("language/", login_not_required(set_language), name="set-language"),
    *(
        path("", include(f"apps.{app}.urls"))
        for app in (
            "accounts",
            "projects",
            "compartments",
            "scenarios",
            "reports",
            "exchange",
            "reviews",
            "api",
        )
    ),
]
