"""Asking a service how it is, without hanging when that service does."""

import os
import threading
import time
from collections.abc import Callable
from typing import Generic, TypeVar

ValueT = TypeVar("ValueT")

# An answer serves this long, so that asking often costs nothing.
FRESH_S = 0.5
PATIENCE_S = 2.0
# Only one caller waits that long, and not after a failure, so that callers cannot tie up all web threads.
SHORT_PATIENCE_S = 0.25


class Probe(Generic[ValueT]):
    """Runs a check in a thread, one at a time. An error or a late answer gives `on_failure`."""

    def __init__(self, check: Callable[[], ValueT], on_failure: ValueT) -> None:
        self._check, self._on_failure = check, on_failure
        self._reset()
        os.register_at_fork(after_in_child=self._reset)

    def _reset(self) -> None:
        self._lock, self._idle = threading.Lock(), threading.Event()
        self._idle.set()
        self._value, self._has_failed = self._on_failure, False
        self._fresh_until, self._started_at, self._starter = 0.0, 0.0, 0

    def start(self) -> None:
        """Start a check, unless one is under way or has just ended."""
        with self._lock:
            if self._idle.is_set() and time.monotonic() >= self._fresh_until:
                self._started_at, self._idle = time.monotonic(), threading.Event()
                self._starter = threading.get_ident()
                threading.Thread(target=self._run, args=(self._idle,), name="probe", daemon=True).start()

    def value(self) -> ValueT:
        self.start()
        is_patient = self._starter == threading.get_ident() and not self._has_failed
        self._idle.wait(
            self._started_at + (PATIENCE_S if is_patient else SHORT_PATIENCE_S) - time.monotonic()
        )
        return self.latest()

    def latest(self) -> ValueT:
        """Give the outcome of the last check, without waiting for one that is under way."""
        is_late = not self._idle.is_set() and time.monotonic() >= self._started_at + PATIENCE_S
        return self._on_failure if is_late else self._value

    def _run(self, idle: threading.Event) -> None:
        try:
            self._value, self._has_failed = self._check(), False
        except Exception:
            self._value, self._has_failed = self._on_failure, True
        finally:
            self._fresh_until = time.monotonic() + FRESH_S
            idle.set()
