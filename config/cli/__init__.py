"""The `brandconcept` command. Each subcommand imports what it needs, so that all start quickly."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

from config.cli.read_options import add_read_arguments

BAD_INPUT = 2


class CommandError(Exception):
    """Ends the command with a message and no traceback."""

    def __init__(self, text: str, status: int = 1) -> None:
        super().__init__(text)
        self.status = status


def _port_or_count(text: str) -> int:
    """Parse a port, or a number of threads."""
    if not text.isdecimal() or not 0 < int(text) < 65_536:
        raise argparse.ArgumentTypeError("must be a whole number from 1 to 65535")
    return int(text)


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="brandconcept", description="Fire safety concepts for building permits."
    )
    parser.add_argument("--version", action="version", version=version("brandconcept"))
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def add(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(module=module)
        return command

    serve = add("serve", "server", "run the web application and a worker")
    serve.add_argument("--port", type=_port_or_count, default=8000)
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    serve.add_argument("--no-worker", action="store_true", help="leave the work to separate workers")
    serve.add_argument("--processes", metavar="N", help="the number of web processes; by default one a core")
    worker = add("worker", "worker", "run one more worker")
    worker.add_argument("--threads", type=_port_or_count, help="the default is BRANDCONCEPT_WORKER_THREADS")
    worker.add_argument("--alive-file", metavar="FILE", help="touched at every heartbeat while all is well")
    add("backup", "backups", "write the whole database to a new file").add_argument("file", metavar="FILE")
    add("restore", "backups", "fill an empty database from a backup").add_argument("file", metavar="FILE")
    link = add("password-link", "admin", "print a one-time link that sets a user's password")
    link.add_argument("username", metavar="USERNAME")
    factor = add("remove-second-factor", "second_factor", "remove the second factor of a user who lost it")
    factor.add_argument("username", metavar="USERNAME")
    add("list-projects", "admin", "print the archived and the ownerless projects, as JSON")
    hand_over = add("hand-over", "admin", "give a project whose owners are all blocked a new owner")
    erase = add("erase-project", "admin", "erase an archived or ownerless project, with its revisions")
    for command in (hand_over, erase):
        command.add_argument("project_id", type=int, metavar="ID")
    hand_over.add_argument("username", metavar="USERNAME")
    erase.add_argument("--reason", required=True, help="goes on record, and to the project's members")
    doctor = add("doctor", "system", "check the system parts, and compile the zone model")
    doctor.add_argument("--install", action="store_true", help="install what is missing (Debian and Ubuntu)")
    example = add("example", "calculate", "print a shipped example project, or list them")
    example.add_argument("name", nargs="?", metavar="NAME")
    run = add("run", "calculate", "run every analysis of a project file, and print JSON")
    report = add("report", "calculate", "run a project file, and write its conceptrapport")
    export = add("export", "exchange", "run a project file, and write its results as xlsx or CSV")
    cfast = add("cfast", "exchange", "print a scenario's compartment and fire as input for CFAST")
    for command in (run, report, export, cfast):
        command.add_argument("file", metavar="PROJECT", help="YAML or JSON; - reads standard input")
    report.add_argument("-o", "--output", required=True, metavar="OUT.pdf")
    export.add_argument("-o", "--output", required=True, metavar="OUT.xlsx")
    for command in (report, export):
        command.add_argument("--language", choices=("nl", "en"), default="nl")
    cfast.add_argument("scenario", metavar="SCENARIO")
    add_read_arguments(add("read", "exchange", "print what is understood of a spreadsheet, as JSON"))
    verify = add("verify", "calculate", "recompute a conceptrapport from the project file inside it")
    verify.add_argument("file", metavar="REPORT.pdf")
    calc = add("calc", "calculate", "run one calculation and print JSON, or list the methods")
    calc.add_argument("method", nargs="?", metavar="METHOD")
    calc.add_argument("file", nargs="?", metavar="FILE", help="YAML or JSON; - reads standard input")
    calc.add_argument("--csv", action="store_true", help="print the series as CSV")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = build_parser().parse_args(argv)
    try:
        getattr(import_module(f"config.cli.{arguments.module}"), arguments.command.replace("-", "_"))(
            arguments
        )
    except CommandError as error:
        print(f"brandconcept: {error}", file=sys.stderr)
        return error.status
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
