"""`brandconcept serve`."""

import os
import signal
import socket
import sys
from argparse import Namespace
from contextlib import nullcontext

from django.conf import settings
from django.core.management import call_command
from django.db import connections

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import start_django
from config.cli.system import prepare_kernel
from config.cli.worker_supervisor import supervised_worker
from config.environment import data_dir
from config.web.process_count import parse_processes
from config.web.supervisor import WebServer, listen


def serve(arguments: Namespace) -> None:
    start_django()
    from apps.accounts.invitations import first_account_path
    from config.web.warm_up import warm_up
    from config.wsgi import application

    processes = _processes(arguments.processes)
    sockets = _listen(arguments.host, arguments.port)
    call_command("migrate", verbosity=0)
    prepare_kernel()
    public = settings.PUBLIC_URL
    address = f"{public.scheme}://{public.netloc}" if public.netloc else f"http://127.0.0.1:{arguments.port}"
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with nullcontext() if arguments.no_worker else supervised_worker():
        warm_up()
        if path := first_account_path():
            print(f"Create the first account with this one-time link:\n  {address}{path}")
        print(f"Brandconcept runs at {address}/ with its data in {data_dir()}. Ctrl+C stops it.", flush=True)
        # The web processes are copies of this one, and must not share a connection.
        connections.close_all()
        WebServer(application, sockets, processes).run()


def _processes(flag: str | None) -> int:
    try:
        return settings.WEB_PROCESSES if flag is None else parse_processes(flag)
    except ValueError as error:
        raise CommandError(f"--processes {error}", BAD_INPUT) from None


def _listen(host: str, port: int) -> list[socket.socket]:
    try:
        return listen(host, port)
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise CommandError(f"cannot use port {port}: {cause}. Choose another with --port.") from None
    except ValueError:
        raise CommandError(f"cannot find the address {host}. Choose another with --host.") from None
