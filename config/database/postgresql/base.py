"""Postgres with deadlines. Django looks for `DatabaseWrapper` in a module of this name."""

import time
from functools import partial
from typing import Any, TypeVar

import psycopg
from django.db.backends.postgresql import base
from psycopg.abc import PQGen

from config.database.backend import Backend, Cause
from config.database.deadlines import CONNECT_S, HEALTH_CHECK, Deadlines
from config.database.postgresql.probe import SUSPECT_AFTER_S, probe

ResultT = TypeVar("ResultT")

# Postgres gets this long to report that it has ended a statement itself.
_GRACE_S = 2
# By SQLSTATE, or by its class: https://www.postgresql.org/docs/current/errcodes-appendix.html
_CAUSES = {
    "08": Cause.AWAY,  # connection exception
    "25006": Cause.AWAY,  # read-only transaction, as on a standby
    "25P03": Cause.AWAY,  # idle for too long in a transaction
    "40": Cause.BUSY,  # deadlock
    "53": Cause.AWAY,  # out of memory or connections
    "53100": Cause.FULL,
    "55P03": Cause.BUSY,  # lock not available
    "57": Cause.AWAY,  # shutting down or starting
    "57014": Cause.BUSY,  # statement cancelled
    "58": Cause.AWAY,  # input or output error
}


class DatabaseWrapper(Backend, base.DatabaseWrapper):
    def get_connection_params(self) -> dict[str, Any]:
        return {"connect_timeout": CONNECT_S, **super().get_connection_params()}

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if probe.is_frozen():
            raise psycopg.errors.ConnectionTimeout("Postgres does not answer")
        try:
            connection = super().get_new_connection(conn_params)
        except psycopg.errors.ConnectionTimeout:
            probe.note_timeout(conn_params)
            raise
        # psycopg waits for every answer in this method, also for that to a commit.
        connection.wait = partial(self._wait, connection)
        return connection

    def apply_deadlines(self, deadlines: Deadlines) -> None:
        self.connection.execute(
            f"SET lock_timeout = {deadlines.lock_s * 1000:.0f};"
            f"SET statement_timeout = {deadlines.statement_s * 1000:.0f};"
            f"SET idle_in_transaction_session_timeout = {deadlines.idle_s * 1000:.0f}"
        )

    def cause_of(self, error: BaseException) -> Cause | None:
        if state := getattr(error, "sqlstate", None):
            return _CAUSES.get(state) or _CAUSES.get(state[:2])
        return Cause.AWAY if isinstance(error, psycopg.OperationalError) else None

    def is_usable(self) -> bool:
        usual, self.deadlines = self.deadlines, HEALTH_CHECK
        try:
            return super().is_usable()
        finally:
            self.deadlines = usual

    def _wait(
        self, connection: psycopg.Connection, steps: PQGen[ResultT], *arguments: Any, **options: Any
    ) -> ResultT:
        try:
            return psycopg.Connection.wait(connection, self._in_time(steps), *arguments, **options)
        except psycopg.errors.ConnectionTimeout:
            # The answer may still come, and must not be taken for that to a later statement.
            connection.pgconn.finish()
            raise

    def _in_time(self, steps: PQGen[ResultT]) -> PQGen[ResultT]:
        """Pass on psycopg's steps. Ten times a second it tells them whether the socket is ready."""
        heard_at = time.monotonic()
        try:
            awaited = next(steps)
            while True:
                if is_ready := (yield awaited):
                    heard_at = time.monotonic()
                elif self._gives_up_after(silent_s := time.monotonic() - heard_at):
                    raise psycopg.errors.ConnectionTimeout(f"Postgres gave no answer in {silent_s:.1f} s")
                awaited = steps.send(is_ready)
        except StopIteration as end:
            result: ResultT = end.value
            return result

    def _gives_up_after(self, silent_s: float) -> bool:
        if silent_s > SUSPECT_AFTER_S:
            probe.suspect(self.get_connection_params())
        is_frozen = silent_s > self.deadlines.frozen_s and probe.is_frozen()
        return is_frozen or silent_s > self.deadlines.statement_s + _GRACE_S
