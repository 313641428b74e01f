"""The routes of all apps."""

from django.urls import include, path

_APPS = (
    "accounts",
    "projects",
    "sign_in",
    "compartments",
    "scenarios",
    "reports",
    "exchange",
    "reviews",
    "api",
)
urlpatterns = [path("", include(f"apps.{app}.urls")) for app in _APPS]
handler403 = "apps.projects.views.refused"
