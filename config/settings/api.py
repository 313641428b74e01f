"""The REST API and its documentation."""

from contextlib import suppress

from config.settings.variables import variable


def _rate(text: str) -> str:
    """Accept what Django REST framework does, which reads only the first letter of the period."""
    count, _, period = text.partition("/")
    with suppress(ValueError):
        int(count)
        if period.startswith(("s", "m", "h", "d")) and "/" not in period:
            return text
    raise ValueError("must be a number of requests per second, minute, hour or day, such as 1200/min")


REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["apps.api.protocol.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["apps.api.protocol.JsonParser", "apps.api.protocol.YamlParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PAGINATION_CLASS": "apps.api.protocol.Paging",
    "DEFAULT_THROTTLE_CLASSES": ["apps.api.throttle.SharedRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": variable("BRANDCONCEPT_API_RATE", _rate, "1200/min")},
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "apps.api.protocol.handle_error",
    "NUM_PROXIES": 0,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Brandconcept",
    "DESCRIPTION": "Make a token in your menu, and send `Authorization: Bearer TOKEN`.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": r"/api/v1(/projects/\{project_id\}(?=/\w))?",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [
        "apps.api.protocol.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "SERVE_PERMISSIONS": ["rest_framework.permissions.IsAuthenticated"],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "/static/logo.svg",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None, "defaultModelsExpandDepth": 0},
}
