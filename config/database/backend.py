"""What both backends share: choosing the deadlines, and noting why a call failed."""

import time
from enum import StrEnum
from functools import cached_property
from types import TracebackType
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.utils import DatabaseErrorWrapper

from config.database.deadlines import BACKGROUND, MAINTENANCE, REQUEST, REQUEST_WHILE_LOCKED, Deadlines

# The database counts as locked for this long after a call has waited for it in vain.
LOCKED_FOR_S = 3


class Cause(StrEnum):
    AWAY = "the database does not answer"
    BUSY = "the database is locked or too slow"
    FULL = "a disk is full"


class Outage(NamedTuple):
    """A failure that is not the fault of the call, and that ends when the installation is well again."""

    cause: Cause
    detail: str


class Backend(BaseDatabaseWrapper):
    """One thread's connection. Set `deadlines` outside a transaction; they hold from the next call on."""

    deadlines = BACKGROUND
    outage: Outage | None = None
    _applied: Deadlines | None = None
    # Shared by the threads of a process.
    _locked_until = 0.0

    def apply_deadlines(self, deadlines: Deadlines) -> None:
        raise NotImplementedError

    def cause_of(self, error: BaseException) -> Cause | None:
        """Tell which outage, if any, an error of the driver shows."""
        raise NotImplementedError

    def current_deadlines(self) -> Deadlines:
        is_locked = time.monotonic() < Backend._locked_until
        return REQUEST_WHILE_LOCKED if is_locked and self.deadlines == REQUEST else self.deadlines

    def note(self, error: BaseException) -> None:
        if cause := self.cause_of(error):
            self.outage = self.outage or Outage(cause, first_line(error))
            if cause == Cause.BUSY:
                Backend._locked_until = time.monotonic() + LOCKED_FOR_S

    def take_outage(self) -> Outage | None:
        """Give the first outage since the previous call."""
        outage, self.outage = self.outage, None
        return outage

    @cached_property
    def wrap_database_errors(self) -> DatabaseErrorWrapper:
        return _NotingErrorWrapper(self)

    def prepare_database(self) -> None:
        """`migrate` calls this first."""
        self.deadlines = MAINTENANCE
        super().prepare_database()

    def connect(self) -> None:
        self._applied = None
        super().connect()

    def set_autocommit(self, autocommit: bool, *arguments: Any, **options: Any) -> None:
        if not autocommit:
            self._update_deadlines()
        super().set_autocommit(autocommit, *arguments, **options)

    def _cursor(self, name: str | None = None) -> Any:
        self._update_deadlines()
        return super()._cursor(name)  # type: ignore[misc]

    def _update_deadlines(self) -> None:
        self.close_if_health_check_failed()
        self.ensure_connection()
        # A rollback would undo the change.
        if self.autocommit and self._applied != (wanted := self.current_deadlines()):
            with self.wrap_database_errors:
                self.apply_deadlines(wanted)
            self._applied = wanted


class _NotingErrorWrapper(DatabaseErrorWrapper):
    wrapper: Backend

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if error is not None:
            self.wrapper.note(error)
        super().__exit__(kind, error, traceback)


def current_backend() -> Backend:
    """Give this thread's `django.db.connection`, typed as ours."""
    backend = connections[DEFAULT_DB_ALIAS]
    assert isinstance(backend, Backend)
    return backend


def first_line(error: BaseException) -> str:
    """Postgres adds lines with hints, with the statement, and with each address that it tried."""
    return " ".join(str(error).strip().partition("\n")[0].split())
