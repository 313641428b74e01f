"""`brandconcept backup` and `brandconcept restore`."""

import gzip
import os
import sys
from argparse import Namespace
from pathlib import Path

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import start_django


def backup(arguments: Namespace) -> None:
    start_django()
    from config.backup import BackupError, write_backup

    path = Path(arguments.file)
    try:
        # It holds password hashes, and must not replace an earlier backup.
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
    except OSError as error:
        raise CommandError(f"{path}: {error.strerror}", BAD_INPUT) from None
    try:
        with os.fdopen(descriptor, "wb") as file, gzip.open(file, "wt", encoding="utf-8") as output:
            count = write_backup(output)
    except BaseException as error:
        path.unlink()
        if isinstance(error, BackupError | OSError):
            raise CommandError(f"no backup was made: {error}") from None
        raise
    print(f"Wrote {count} rows to {path}.", file=sys.stderr)


def restore(arguments: Namespace) -> None:
    start_django()
    from config.backup import BackupError, read_backup

    try:
        with gzip.open(arguments.file, "rt", encoding="utf-8") as lines:
            count = read_backup(lines)
    except BackupError as error:
        raise CommandError(f"nothing was restored: {error}", BAD_INPUT) from None
    except OSError as error:
        raise CommandError(f"{arguments.file}: {error.strerror}", BAD_INPUT) from None
    print(f"Restored {count} rows.", file=sys.stderr)
