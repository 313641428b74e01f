"""Telling a frozen Postgres from one that works on a long statement: only the latter accepts a connection.

The kernel of a frozen server still answers TCP's keep-alives, so those do not help.
"""

import os
import threading
import time
from contextlib import suppress
from typing import Any

import psycopg

# A connection may be silent for this long before Postgres is probed.
SUSPECT_AFTER_S = 1.0
_ANSWER_WITHIN_S = 0.05


class Probe:
    """One for each process, so that all its threads together use one extra connection at most."""

    def __init__(self) -> None:
        self._reset()
        os.register_at_fork(after_in_child=self._reset)

    def _reset(self) -> None:
        self._running = threading.Lock()
        self._answers = threading.Event()
        self._answers.set()
        self._answered_at = 0.0

    def is_frozen(self) -> bool:
        return not self._answers.wait(_ANSWER_WITHIN_S)

    def note_timeout(self, parameters: dict[str, Any]) -> None:
        """Count Postgres as frozen from now on, until it answers a probe."""
        if self._running.acquire(blocking=False):
            self._answers.clear()
            self._start(parameters)

    def suspect(self, parameters: dict[str, Any]) -> None:
        """Start to probe, unless that is under way or was just done."""
        if time.monotonic() - self._answered_at > SUSPECT_AFTER_S and self._running.acquire(blocking=False):
            self._start(parameters)

    def _start(self, parameters: dict[str, Any]) -> None:
        threading.Thread(target=self._probe_until_answered, args=[parameters], daemon=True).start()

    def _probe_until_answered(self, parameters: dict[str, Any]) -> None:
        try:
            # A refusal is an answer too: it makes nobody wait.
            with suppress(psycopg.Error):
                while _times_out(parameters):
                    self._answers.clear()
        finally:
            self._answered_at = time.monotonic()
            self._answers.set()
            self._running.release()


def _times_out(parameters: dict[str, Any]) -> bool:
    try:
        psycopg.connect(**parameters).close()
    except psycopg.errors.ConnectionTimeout:
        return True
    return False


probe = Probe()
