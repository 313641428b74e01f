"""`brandconcept backup` and `brandconcept restore`."""

import errno
import gzip
import os
import signal
import sys
import tempfile
import zlib
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import BinaryIO

from django.db import Error

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import start_django
from config.database.backend import first_line

STREAM = "-"
_GZIP_FORMAT = 16 + zlib.MAX_WBITS


def backup(arguments: Namespace) -> None:
    start_django()
    from config.backup import BackupError, backup_lines

    _clean_up_on_signals()
    target = "standard output" if arguments.file == STREAM else arguments.file
    try:
        file = _standard_output() if arguments.file == STREAM else _new_file(Path(arguments.file))
        with file as output, closing(backup_lines()) as lines:
            count = _compress(lines, output) - 1
    except OSError as error:
        raise CommandError(f"no backup was made: {target}: {error.strerror}") from None
    except (BackupError, Error) as error:
        raise CommandError(f"no backup was made: {first_line(error)}") from None
    print(f"Wrote {count} rows to {target}.", file=sys.stderr)


def restore(arguments: Namespace) -> None:
    start_django()
    from config.backup import BackupError, read_backup

    if arguments.file == STREAM and sys.stdin.isatty():
        raise CommandError("standard input is a terminal. Add < FILE.", BAD_INPUT)
    source = sys.stdin.buffer if arguments.file == STREAM else arguments.file
    try:
        with gzip.open(source, "rt", encoding="utf-8") as lines:
            count = read_backup(lines)
    except BackupError as error:
        raise CommandError(f"nothing was restored: {error}", BAD_INPUT) from None
    except Error as error:
        raise CommandError(f"nothing was restored: {first_line(error)}") from None
    except OSError as error:
        raise CommandError(f"{arguments.file}: {error.strerror}", BAD_INPUT) from None
    print(f"Restored {count} rows.", file=sys.stderr)


def _clean_up_on_signals() -> None:
    for number in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda received, _: sys.exit(128 + received))


def _compress(lines: Iterable[str], output: BinaryIO) -> int:
    """Write the lines as gzip, and count them.

    `gzip.open` would write the closing checksum after an error too, and so make a part look whole.
    """
    compressor, count = zlib.compressobj(wbits=_GZIP_FORMAT), 0
    for line in lines:
        output.write(compressor.compress(f"{line}\n".encode()))
        count += 1
    output.write(compressor.flush())
    return count


def _standard_output() -> BinaryIO:
    if sys.stdout.isatty():
        raise CommandError("standard output is a terminal. Add > FILE.", BAD_INPUT)
    return os.fdopen(sys.stdout.fileno(), "wb", closefd=False)


@contextmanager
def _new_file(path: Path) -> Iterator[BinaryIO]:
    """Give a file that only this user can read, and that gets its name when it is whole and on disk."""
    try:
        _refuse_existing(path)
        descriptor, unfinished = tempfile.mkstemp(prefix=".backup-", suffix=".partial", dir=path.parent)
    except OSError as error:
        raise CommandError(f"{path}: {error.strerror}", BAD_INPUT) from None
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        try:
            os.link(unfinished, path)
        except OSError:
            # Unlike a link, a rename overwrites. But some network drives have no links.
            _refuse_existing(path)
            Path(unfinished).rename(path)
    finally:
        Path(unfinished).unlink(missing_ok=True)


def _refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST))
