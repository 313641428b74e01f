"""`brandconcept worker`."""

import gc
import os
import shutil
import sys
import tempfile
import threading
import time
import warnings
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from celery import bootsteps, signals
from celery.exceptions import SecurityWarning
from click import Abort
from django.conf import settings
from django.db import Error, connection

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import start_django
from config.cli.worker_supervisor import report_to_supervisor

if TYPE_CHECKING:
    from config.worker_threads import WorkerThreads

# A worker that is asked to end gets this long to finish the chunks in its hands.
STOP_WITHIN_S = 20


def worker(arguments: Namespace) -> None:
    report_to_supervisor()
    alive_file = _alive_file(arguments.alive_file) if arguments.alive_file else None
    start_django()
    _wait_for_tables()
    from apps.accounts.outbox import start_sending
    from config.worker_threads import WorkerThreads
    from firecalc.project.analyses import compile_kernels

    # Pages go before calculations.
    with suppress(PermissionError):
        os.nice(settings.WORKER_NICENESS)
    # Release 0.1.0 kept its messages here.
    for name in ("queue", "queue-control"):
        shutil.rmtree(settings.DATA_DIR / name, ignore_errors=True)
    threads = WorkerThreads(arguments.threads or settings.WORKER_THREADS, alive_file)
    threads.start_checks()
    start_sending()
    compile_kernels()
    gc.freeze()
    threading.Thread(target=_end_when_stuck, args=(threads,), daemon=True).start()
    _run_celery(threads)


def _alive_file(name: str) -> Path:
    """Check that the file can be touched, but do not touch it: the worker is not healthy yet."""
    path = Path(name).absolute()
    try:
        if path.is_dir():
            raise CommandError(f"--alive-file {name} is a folder; name a file", BAD_INPUT)
        if path.exists():
            path.open("ab").close()
        else:
            tempfile.TemporaryFile(dir=path.resolve().parent).close()
    except OSError as error:
        raise CommandError(f"cannot write --alive-file {name}: {error.strerror}", BAD_INPUT) from None
    return path


def _wait_for_tables() -> None:
    """The web server migrates the database, and may start later than a worker."""
    if not _is_migrated():
        print(
            "brandconcept: waiting for `brandconcept serve` to bring the database up to date", file=sys.stderr
        )
        while not _is_migrated():
            time.sleep(1)


def _is_migrated() -> bool:
    from django.db.migrations.executor import MigrationExecutor

    try:
        executor = MigrationExecutor(connection)
        return not executor.migration_plan(executor.loader.graph.leaf_nodes())
    except Error:
        return False
    finally:
        connection.close()


def _run_celery(threads: "WorkerThreads") -> None:
    from apps.scenarios.tasks import stopping
    from config.celery import app

    class StartThreads(bootsteps.StartStopStep):
        """Comes before Celery's consumer, which waits for as long as Redis is away."""

        requires = ("celery.worker.components:Pool",)

        def start(self, parent: Any) -> None:
            # Celery then connects again after a message that it cannot read, where it would end.
            parent.consumer.channel_errors += (ValueError, LookupError, TypeError, AttributeError)
            threads.start(parent.pool)

    app.steps["worker"].add(StartThreads)
    signals.worker_shutting_down.connect(lambda **_: stopping.set(), weak=False)
    # Celery warns root of pickled messages, which this app does not accept.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    # The kernel releases the interpreter lock, so threads use every core.
    options = ["--pool=threads", f"--concurrency={threads.pool_size}", "--loglevel=ERROR"]
    try:
        app.worker_main(
            ["--quiet", "worker", *options, "--without-gossip", "--without-mingle", "--without-heartbeat"]
        )
    except Abort:
        # Ctrl+C came before Celery was ready for it.
        raise KeyboardInterrupt from None
    finally:
        stopping.set()
        threads.sign_off()


def _end_when_stuck(threads: "WorkerThreads") -> None:
    from apps.scenarios.tasks import stopping

    while not stopping.wait(1):
        if reason := threads.reason_to_end():
            os.write(2, f"brandconcept: the worker ends, because {reason}\n".encode())
            os._exit(1)
    time.sleep(STOP_WITHIN_S)
    os._exit(0)
