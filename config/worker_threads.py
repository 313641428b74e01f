"""The threads that run beside Celery's pool: they hand it work, send the heartbeat, and try the browser."""

import logging
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db import Error, close_old_connections, connection

from apps.reports import tasks as printing
from apps.reports.pdf_tools import pdf_tools
from apps.scenarios import chunks
from apps.scenarios.broker import queue_probe
from apps.scenarios.models import Worker
from apps.scenarios.tasks import WORKER_NAME, beat, calculations, stopping, work

POLL_S = 0.2
# A chunk takes seconds. After the first of these the worker counts as stuck, and after the second it ends.
STUCK_CHUNK_S, LONGEST_CHUNK_S = 300, 1800
# Every call to the database has a far shorter deadline than this.
LONGEST_ROUND_S = 600

logger = logging.getLogger(__name__)


class Errors:
    """Runs a step that may fail, and logs an error once for as long as it repeats."""

    def __init__(self, what: str) -> None:
        self._what, self._last = what, ""

    def run(self, step: Callable[[], object]) -> None:
        try:
            close_old_connections()
            step()
            self._last = ""
        except BaseException as error:
            line = str(error).strip().partition("\n")[0] or type(error).__name__
            if line != self._last:
                is_outside = isinstance(error, Error | OSError)
                logger.error("%s failed, and is tried again: %s", self._what, line, exc_info=not is_outside)
            self._last = line


class Starter:
    """Gives a task straight to Celery's pool, so that jobs need no broker."""

    def __init__(self, task: Callable[[], object], what: str) -> None:
        self._task, self._errors = task, Errors(what)
        self._unstarted: deque[None] = deque()

    def start(self, pool: Any, count: int) -> None:
        """Calls that the pool has not started yet count too, so they cannot pile up."""
        for _ in range(count - len(self._unstarted)):
            self._unstarted.append(None)
            pool.apply_async(self._run, callback=lambda _: connection.close())

    def _run(self) -> None:
        self._unstarted.pop()
        self._errors.run(self._task)


class WorkerThreads:
    def __init__(self, threads: int, alive_file: Path | None) -> None:
        calculations.threads = threads
        self._alive_file = alive_file
        self._pool: Any = None
        self._beating, self._has_signed_off = threading.Lock(), False
        self._calculating = Starter(work, "A calculation")
        self._printing = Starter(printing.print_next, "Making a PDF")
        self._round_started_at: dict[str, float] = {}
        self._next_pdf: tuple[int, int] | None = None
        # The last moments at which no work was left waiting that this worker had room for.
        self._kept_up_at = self._pdfs_kept_up_at = time.monotonic()

    @property
    def pool_size(self) -> int:
        # One more thread reads the messages that come while all others are busy.
        return calculations.threads + printing.MOST_AT_ONCE + 1

    def start_checks(self) -> None:
        queue_probe.start()
        self._repeat("Trying the browser", pdf_tools.check_if_due, min(settings.WORKER_HEARTBEAT_S, 1))

    def start(self, pool: Any) -> None:
        self._pool = pool
        self._kept_up_at = self._pdfs_kept_up_at = time.monotonic()
        self._repeat("Looking for work", self._hand_out_work, POLL_S)
        self._repeat("The heartbeat", self._beat, settings.WORKER_HEARTBEAT_S)

    def sign_off(self) -> None:
        """Let the other workers and the health check know at once that this one is gone."""
        printing.close_spare_process()
        with self._beating, suppress(Error):
            self._has_signed_off = True
            Worker.objects.filter(name=WORKER_NAME).delete()

    def reason_to_end(self) -> str:
        """A thread cannot be killed, so the only cure for one that hangs is a new process."""
        if calculations.longest_s > LONGEST_CHUNK_S:
            return f"a part of a calculation has taken over {LONGEST_CHUNK_S} s"
        for name, started_at in self._round_started_at.copy().items():
            if time.monotonic() - started_at > LONGEST_ROUND_S + settings.PDF_TIMEOUT_S:
                return f"{name.lower()} hangs"
        return ""

    def _repeat(self, name: str, step: Callable[[], object], pause_s: float) -> None:
        def loop() -> None:
            errors = Errors(name)
            while True:
                self._round_started_at[name] = time.monotonic()
                errors.run(step)
                del self._round_started_at[name]
                time.sleep(pause_s)

        threading.Thread(target=loop, name=name, daemon=True).start()

    def _hand_out_work(self) -> None:
        if stopping.is_set():
            return
        has_chunks = chunks.waiting_chunks().exists()
        if has_chunks:
            self._calculating.start(self._pool, calculations.free_threads)
        if pdf := printing.next_job():
            self._printing.start(self._pool, 1)
        if pdf is None or pdf != self._next_pdf:
            self._next_pdf, self._pdfs_kept_up_at = pdf, time.monotonic()
        if not has_chunks or len(calculations.in_hand) >= calculations.threads:
            self._kept_up_at = time.monotonic()

    def takes_work(self) -> bool:
        lag_s = time.monotonic() - min(max(self._kept_up_at, calculations.claimed_at), self._pdfs_kept_up_at)
        return lag_s < chunks.silence_s() and calculations.longest_s < STUCK_CHUNK_S and not stopping.is_set()

    def _beat(self) -> None:
        queue_probe.start()
        state = {
            "takes_work": self.takes_work(),
            "reaches_queue": queue_probe.latest(),
            "makes_pdfs": pdf_tools.are_working,
        }
        has_stuck_pdf = printing.has_stuck_pdf()
        with self._beating:
            if not self._has_signed_off:
                beat(calculations.threads, has_stuck_pdf=has_stuck_pdf, **state)
        if self._alive_file and all(state.values()) and not has_stuck_pdf:
            self._alive_file.touch()
