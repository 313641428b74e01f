"""`brandconcept worker`, and the worker that `serve` keeps alive."""

import gc
import os
import subprocess
import sys
import threading
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from celery.exceptions import SecurityWarning

from config.cli.startup import start_django

PARENT_VARIABLE = "BRANDCONCEPT_WORKER_PARENT"
WORKER_NICENESS = 10


def worker(arguments: Namespace) -> None:
    start_django()
    from apps.scenarios.tasks import heartbeat, start_heartbeat
    from config.celery import app
    from firecalc.project.analyses import compile_kernels

    # Pages go before calculations.
    os.nice(int(os.environ.get("BRANDCONCEPT_WORKER_NICENESS") or WORKER_NICENESS))
    compile_kernels()
    gc.freeze()
    if arguments.alive_file:
        heartbeat.connect(lambda **_: Path(arguments.alive_file).touch(), weak=False)
    if PARENT_VARIABLE in os.environ:
        threading.Thread(target=_end_with_parent, daemon=True).start()
    start_heartbeat(arguments.threads)
    # Celery warns root of pickled messages, which this app does not accept.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    # The kernel releases the interpreter lock, so threads use every core.
    options = ["--pool=threads", f"--concurrency={arguments.threads}", "--loglevel=ERROR"]
    app.worker_main(
        ["--quiet", "worker", *options, "--without-gossip", "--without-mingle", "--without-heartbeat"]
    )


def _end_with_parent() -> None:
    """The server holds our standard input open, so it closes however the server ends."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


@contextmanager
def supervised_worker() -> Iterator[None]:
    """Keep one worker process alive. Its unfinished chunks are taken up again after a restart."""
    stopping = threading.Event()

    def supervise() -> None:
        # -P: a folder named config in the user's working directory must not shadow ours.
        command = [sys.executable, "-P", "-m", "config", "worker"]
        while not stopping.is_set():
            with subprocess.Popen(
                command, stdin=subprocess.PIPE, env=os.environ | {PARENT_VARIABLE: "1"}
            ) as process:
                while process.poll() is None and not stopping.wait(0.5):
                    pass
            stopping.wait(2)

    thread = threading.Thread(target=supervise)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()
