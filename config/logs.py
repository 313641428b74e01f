"""The form of the log: each entry has its time, and none holds the token of a link."""

import logging
import re
import sys
import threading
from types import TracebackType

from django.db import Error

from config.database.backend import current_backend

# A random token has 32 characters or more. A file name that is as long goes on with a full stop.
_TOKEN = re.compile(r"(?:(?<=[/=])|(?<=%2F)|(?=bc_))[A-Za-z0-9_-]{32,}+(?!\.\w)")
_WARNINGS_SHOWN = ("apps.", "config.", "django.security.csrf", "py.warnings")

logger = logging.getLogger(__name__)


class Formatter(logging.Formatter):
    def __init__(self) -> None:
        # As Gunicorn writes its own entries.
        layout = "[%(asctime)s] [%(process)d] [%(levelname)s] %(name)s: %(message)s"
        super().__init__(layout, "%Y-%m-%d %H:%M:%S %z")

    def format(self, record: logging.LogRecord) -> str:
        return _TOKEN.sub("(hidden)", super().format(record))


class Filter(logging.Filter):
    """Passes errors, and the warnings that an administrator can act on."""

    def filter(self, record: logging.LogRecord) -> bool:
        # An outage gets one line from the middleware, and a failed health check is its own report.
        if record.name == "django.request" and (
            getattr(record, "status_code", None) == 503 or current_backend().outage
        ):
            return False
        lowest = logging.WARNING if record.name.startswith(_WARNINGS_SHOWN) else logging.ERROR
        return record.levelno >= lowest


def log_what_python_prints() -> None:
    """Send warnings and uncaught errors to the log, so that they get a time too."""

    def log_error(kind: type[BaseException], error: BaseException | None, _: TracebackType | None) -> None:
        if isinstance(error, Error) and (outage := current_backend().outage):
            logger.critical("Stopped, as %s: %s", *outage)
        elif not issubclass(kind, SystemExit):
            logger.critical("%s ends with an error", threading.current_thread().name, exc_info=error)

    logging.captureWarnings(True)
    sys.excepthook = log_error
    threading.excepthook = lambda failure: log_error(*failure[:3])
