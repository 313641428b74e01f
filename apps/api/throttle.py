"""Limiting each user's requests to the API, with one count for all web processes.

The count is in a small SQLite file of its own, so it costs the main database no write and needs no Redis.
"""

import logging
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings
from rest_framework.request import Request
from rest_framework.throttling import UserRateThrottle

if TYPE_CHECKING:
    from rest_framework.views import APIView

logger = logging.getLogger(__name__)

LOCK_TIMEOUT_S = 3
# The count need not survive a crash, so nothing waits for the disk.
_PREPARE = """
    PRAGMA synchronous = OFF;
    PRAGMA journal_mode = MEMORY;
    CREATE TABLE IF NOT EXISTS request (client TEXT, counts_until REAL);
    CREATE INDEX IF NOT EXISTS by_client ON request (client, counts_until);
"""
_FORGET = "DELETE FROM request WHERE client = :client AND counts_until <= :now"
# One statement both checks and counts, so no other request can come between.
_ADMIT = """
    INSERT INTO request SELECT :client, :now + :period
    WHERE (SELECT count(*) FROM request WHERE client = :client) < :most
"""
_NEXT_PLACE = "SELECT coalesce(min(counts_until) - :now, :period) FROM request WHERE client = :client"


class SharedRateThrottle(UserRateThrottle):
    """Admits a request if the user made fewer than the rate allows in the period before it."""

    num_requests: int
    duration: int
    wait_s: float | None = None
    _was_failing = False

    def allow_request(self, request: Request, view: "APIView") -> bool:
        try:
            self.wait_s = self._admit(f"{self.get_cache_key(request, view)} at {self.rate}")
        except sqlite3.Error as error:
            _remove_if_damaged(error)
            if not SharedRateThrottle._was_failing:
                logger.error("Each web process counts API requests by itself for now: %s: %s", _file(), error)
            SharedRateThrottle._was_failing = True
            self.wait_s = None if super().allow_request(request, view) else super().wait() or self.duration
        else:
            SharedRateThrottle._was_failing = False
        return self.wait_s is None

    def wait(self) -> float | None:
        return self.wait_s

    def _admit(self, client: str) -> float | None:
        """Count the request and give None, or give the seconds until there is room for it."""
        values = {
            "client": client,
            "now": self.timer(),
            "period": self.duration,
            "most": float(self.num_requests),
        }
        with closing(sqlite3.connect(_file(), LOCK_TIMEOUT_S, isolation_level=None)) as counts:
            counts.executescript(_PREPARE)
            counts.execute(_FORGET, values)
            if counts.execute(_ADMIT, values).rowcount:
                return None
            return float(counts.execute(_NEXT_PLACE, values).fetchone()[0])


def _file() -> Path:
    return Path(settings.DATA_DIR, "api-requests.sqlite3")


def _remove_if_damaged(error: sqlite3.Error) -> None:
    if error.sqlite_errorname.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        with suppress(OSError):
            _file().unlink()
