"""The files that commands read and write."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from config.cli import BAD_INPUT, CommandError
from firecalc import InputError, SimulationError
from firecalc.core.files import LARGEST_FILE_BYTES


@contextmanager
def reading(name: str, largest_bytes: int = LARGEST_FILE_BYTES) -> Iterator[bytes]:
    """Give the content of a file or of standard input, and turn errors in using it into `CommandError`."""
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            content = file.read(largest_bytes + 1)
    except OSError as error:
        raise CommandError(f"{name}: {error.strerror}", BAD_INPUT) from None
    try:
        yield content
    except InputError as error:
        lines = "".join(f"\n  {problem}" for problem in error.problems)
        raise CommandError(
            f"{'the input' if name == '-' else name} cannot be used:{lines}", BAD_INPUT
        ) from None
    except SimulationError as error:
        raise CommandError(str(error)) from None


def print_json(data: Any) -> None:
    print(json.dumps(data, allow_nan=False))


def output_path(name: str, source: str) -> Path:
    """Check that a file can be written there, and that it is not the `source`."""
    output = Path(name)
    if output.is_dir() or not output.parent.is_dir():
        raise CommandError(f"{output}: cannot write a file there", BAD_INPUT)
    if output.exists() and Path(source).exists() and output.samefile(source):
        raise CommandError(f"{output}: this would overwrite the project file", BAD_INPUT)
    return output
