"""`brandconcept serve` and `brandconcept worker`."""

import gc
import os
import signal
import subprocess
import sys
import threading
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

import django
from celery.exceptions import SecurityWarning
from django.conf import settings
from django.core.management import call_command
from django.db import OperationalError, connection
from django.urls import get_resolver
from waitress.server import create_server

from config.cli import CommandError
from config.cli.system import prepare_kernel
from config.environment import data_dir, prepare_data_dir, use_settings

PARENT_VARIABLE = "BRANDCONCEPT_WORKER_PARENT"
WEB_THREADS = 4
LARGEST_REQUEST_BYTES = 100_000_000
WORKER_NICENESS = 10


def serve(arguments: Namespace) -> None:
    start_django()
    from apps.accounts.invitations import first_account_path
    from config.wsgi import application

    # Behind a proxy that ends TLS, every request is secure; no forwarded header has to be trusted.
    public = settings.PUBLIC_URL
    try:
        server = create_server(
            application,
            host=arguments.host,
            port=arguments.port,
            threads=WEB_THREADS,
            url_scheme=public.scheme or "http",
            max_request_body_size=LARGEST_REQUEST_BYTES,
        )
    except OSError as error:
        raise CommandError(
            f"cannot use port {arguments.port}: {error.strerror}. Choose another with --port."
        ) from None
    call_command("migrate", verbosity=0)
    prepare_kernel()
    address = f"{public.scheme}://{public.netloc}" if public.netloc else f"http://127.0.0.1:{arguments.port}"
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with nullcontext() if arguments.no_worker else _supervised_worker():
        if path := first_account_path():
            print(f"Create the first account with this one-time link:\n  {address}{path}")
        print(f"Brandconcept runs at {address}/ with its data in {data_dir()}. Ctrl+C stops it.", flush=True)
        connection.close()
        _spare_the_collector()
        server.run()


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


def start_django() -> None:
    # Imports and the layout of a PDF make millions of objects, and hardly any garbage.
    gc.set_threshold(50_000, 20, 100)
    use_settings()
    try:
        prepare_data_dir()
    except OSError as error:
        raise CommandError(
            f"cannot keep data in {data_dir()}: {error.strerror}. Set BRANDCONCEPT_DATA_DIR."
        ) from None
    django.setup()
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise CommandError(f"cannot reach the database: {error}") from None


def _spare_the_collector() -> None:
    """A full collection walks every library and cached result, which stops all pages for a quarter of a
    second.
    """
    get_resolver().reverse_dict  # noqa: B018 (imports every view)
    gc.freeze()


def _end_with_parent() -> None:
    """The server holds our standard input open, so it closes however the server ends."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


@contextmanager
def _supervised_worker() -> Iterator[None]:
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
