"""`brandconcept serve`."""

import gc
import signal
import sys
from argparse import Namespace
from contextlib import nullcontext

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.urls import get_resolver
from waitress.server import create_server

from config.cli import CommandError
from config.cli.startup import start_django
from config.cli.system import prepare_kernel
from config.cli.worker import supervised_worker
from config.environment import data_dir

WEB_THREADS = 4
LARGEST_REQUEST_BYTES = 100_000_000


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
    with nullcontext() if arguments.no_worker else supervised_worker():
        if path := first_account_path():
            print(f"Create the first account with this one-time link:\n  {address}{path}")
        print(f"Brandconcept runs at {address}/ with its data in {data_dir()}. Ctrl+C stops it.", flush=True)
        connection.close()
        _spare_the_collector()
        server.run()


def _spare_the_collector() -> None:
    """A full collection walks every library and cached result, which stops all pages for a quarter of a
    second.
    """
    get_resolver().reverse_dict  # noqa: B018 (imports every view)
    gc.freeze()
