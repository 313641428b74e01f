"""The worker that `serve` keeps alive. It sends signs of life over its standard input, a socket."""

import logging
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

PARENT_VARIABLE = "BRANDCONCEPT_WORKER_PARENT"
TICK_S = 0.5
# The silence after which a worker counts as frozen: at the least, and before its first sign of life.
LEAST_SILENCE_S, SILENCE_AT_START_S = 10, 60
RESTART_AFTER_S = 2

logger = logging.getLogger(__name__)
# A web process that is forked while `Popen` starts a worker would keep its pipe open, and so block it.
_starting = threading.Lock()
os.register_at_fork(
    before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_starting.release
)


def report_to_supervisor() -> None:
    """In a worker of `serve`, send signs of life that need no database, and end when the server has ended."""

    def report() -> None:
        with suppress(OSError):
            while os.getppid() == int(os.environ[PARENT_VARIABLE]):
                os.write(0, b".")
                time.sleep(TICK_S)
        os._exit(0)

    if PARENT_VARIABLE in os.environ:
        # Ctrl+C reaches the server too, and the server ends its worker.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        threading.Thread(target=report, daemon=True).start()


@contextmanager
def supervised_worker() -> Iterator[None]:
    """Keep one worker process alive. Its unfinished chunks are taken up again after a restart."""
    stopping = threading.Event()

    def supervise() -> None:
        while not stopping.is_set():
            try:
                _run_worker(stopping)
            except OSError as error:
                logger.error("The worker could not start: %s", error)
            stopping.wait(RESTART_AFTER_S)

    thread = threading.Thread(target=supervise)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()


def _run_worker(stopping: threading.Event) -> None:
    # -P: a folder named config in the user's working directory must not shadow ours.
    command = [sys.executable, "-P", "-m", "config", "worker"]
    with _starting:
        ours, theirs = socket.socketpair()
        with theirs:
            process = subprocess.Popen(
                command, stdin=theirs.fileno(), env=os.environ | {PARENT_VARIABLE: str(os.getpid())}
            )
    with ours:
        try:
            _watch(process, ours, stopping)
        finally:
            process.kill()
            with suppress(subprocess.TimeoutExpired):
                process.wait(10)


def _watch(process: "subprocess.Popen[bytes]", signs: socket.socket, stopping: threading.Event) -> None:
    """Return when the worker has ended or is frozen, or when the server stops."""
    from apps.scenarios.chunks import silence_s

    signs.setblocking(False)
    # Ticks are counted instead of time, so that a machine that wakes from sleep keeps its worker.
    patience_s: float = SILENCE_AT_START_S
    while not stopping.wait(TICK_S):
        patience_s -= TICK_S
        with suppress(BlockingIOError):
            if signs.recv(4096):
                patience_s = max(silence_s(), LEAST_SILENCE_S)
        if process.poll() is not None:
            return
        if patience_s <= 0:
            logger.error("The worker is frozen, so a new one takes its place")
            return
