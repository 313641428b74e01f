"""What is written to the log, which is standard error."""

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"worth_logging": {"()": "config.logs.Filter"}},
    "formatters": {"timed": {"()": "config.logs.Formatter"}},
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": "timed", "filters": ["worth_logging"]}
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        # Django's own handler would repeat an entry, with its token, when debugging is on.
        "django": {"handlers": []},
        # A worker raises the root's level.
        "apps": {"level": "WARNING"},
        "config": {"level": "WARNING"},
    },
}
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
