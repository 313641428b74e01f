"""What is written to the log."""

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {
        "no_health_checks": {
            "()": "django.utils.log.CallbackFilter",
            "callback": lambda record: getattr(record, "status_code", None) != 503,
        }
    },
    "handlers": {
        "console": {"class": "logging.StreamHandler", "level": "ERROR", "filters": ["no_health_checks"]}
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
}
