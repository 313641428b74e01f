"""The job queue and the workers."""

import math
import re
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

from kombu import Connection

from config.cores import usable_cores
from config.settings.variables import variable

# Each thread takes a connection to the database, of which Postgres allows 100 by default.
MOST_DEFAULT_THREADS = 8
REDIS_TIMEOUT_S = 2

_REDIS_SCHEMES = ("redis", "rediss", "redis+socket", "sentinel")


def _redis_url(text: str) -> str:
    if not text:
        # The workers then have only the rows to go by, and Celery gets a queue that stays empty.
        return "memory://"
    try:
        # Celery takes several addresses, and tries them in turn.
        for parts in map(urlsplit, text.split(";")):
            _ = parts.port
            has_number = parts.scheme == "redis+socket" or re.fullmatch(r"/?\d*", parts.path)
            if parts.scheme not in _REDIS_SCHEMES or "://" not in text or not has_number or parts.fragment:
                raise ValueError
        Connection(text)
    except (ValueError, TypeError, KeyError):
        raise ValueError(
            "must be like redis://:password@host:6379/0. In a password, write / as %2F, # as %23 and "
            "? as %3F."
        ) from None
    return text


def _queue_name(text: str) -> str:
    if not text.isprintable() or len(text) > 200:
        raise ValueError("must be a name of at most 200 printable characters")
    return text


def _seconds(least: float, most: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            # As in django-environ, a decimal comma will do.
            value = float(text.replace(",", "."))
        except ValueError:
            value = math.nan
        if not least <= value <= most:
            raise ValueError(f"must be a number of seconds from {least:g} to {most:g}")
        return value

    return parse


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not re.fullmatch(r"[+-]?\d{1,9}", text) or not least <= int(text) <= most:
            raise ValueError(f"must be a whole number from {least} to {most}")
        return int(text)

    return parse


CELERY_BROKER_URL = variable("REDIS_URL", _redis_url)
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {
    "socket_connect_timeout": REDIS_TIMEOUT_S,
    "socket_timeout": REDIS_TIMEOUT_S,
    "socket_keepalive": True,
}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A Redis that is full, read-only or still loading must not end the worker.
CELERY_BROKER_CHANNEL_ERROR_RETRY = True
CELERY_TASK_DEFAULT_QUEUE = variable("BRANDCONCEPT_QUEUE", _queue_name, "brandconcept")
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
# A task that finds all threads busy ends at once, so a worker need not leave messages to others.
CELERY_WORKER_PREFETCH_MULTIPLIER = 0

WORKER_HEARTBEAT_S = variable("BRANDCONCEPT_HEARTBEAT_S", _seconds(0.05, 3600), "3")
WORKER_NICENESS = variable("BRANDCONCEPT_WORKER_NICENESS", _whole_number(0, 19), "10")
WORKER_THREADS = variable(
    "BRANDCONCEPT_WORKER_THREADS", _whole_number(1, 1024), str(min(usable_cores(), MOST_DEFAULT_THREADS))
)
PDF_TIMEOUT_S = variable("BRANDCONCEPT_PDF_TIMEOUT_S", _seconds(1, 3600), "60")
