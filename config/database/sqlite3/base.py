"""SQLite with deadlines. Django looks for `DatabaseWrapper` in a module of this name."""

import math
import sqlite3
import time
from collections.abc import Callable
from typing import Any

from django.db.backends.sqlite3 import base

from config.database.backend import Backend, Cause
from config.database.deadlines import Deadlines

# Some tens of milliseconds.
_STEPS_BETWEEN_CHECKS = 1_000_000
_CAUSES = {
    sqlite3.SQLITE_BUSY: Cause.BUSY,
    sqlite3.SQLITE_INTERRUPT: Cause.BUSY,
    sqlite3.SQLITE_PROTOCOL: Cause.BUSY,
    sqlite3.SQLITE_FULL: Cause.FULL,
    sqlite3.SQLITE_IOERR_SHMSIZE: Cause.FULL,
    sqlite3.SQLITE_IOERR_WRITE: Cause.FULL,
    sqlite3.SQLITE_IOERR: Cause.AWAY,
    sqlite3.SQLITE_CANTOPEN: Cause.AWAY,
    sqlite3.SQLITE_READONLY: Cause.AWAY,
}


class DatabaseWrapper(Backend, base.DatabaseWrapper):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._statement_ends_at = math.inf
        self.execute_wrappers.append(self._execute_in_time)

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        connection = super().get_new_connection(conn_params | {"timeout": self.current_deadlines().lock_s})
        connection.set_progress_handler(self._is_late, _STEPS_BETWEEN_CHECKS)
        return connection

    def apply_deadlines(self, deadlines: Deadlines) -> None:
        self.connection.execute(f"PRAGMA busy_timeout = {deadlines.lock_s * 1000:.0f}")

    def cause_of(self, error: BaseException) -> Cause | None:
        code = getattr(error, "sqlite_errorcode", 0)
        # The lowest byte is the kind of error, and the rest says more about it.
        return _CAUSES.get(code) or _CAUSES.get(code & 0xFF)

    def _execute_in_time(self, execute: Callable[..., Any], *arguments: Any) -> Any:
        self._statement_ends_at = time.monotonic() + self.deadlines.statement_s
        try:
            return execute(*arguments)
        finally:
            self._statement_ends_at = math.inf

    def _is_late(self) -> bool:
        return time.monotonic() > self._statement_ends_at
