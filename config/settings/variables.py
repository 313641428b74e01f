"""Reading the environment variables that hold the settings."""

import os
from collections.abc import Callable
from typing import TypeVar

import environ

ValueT = TypeVar("ValueT")

env = environ.Env()


class SettingError(Exception):
    """A variable has a wrong value. The text is one line that names it, and never holds a secret."""

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(f"{name} {cause}")


def variable(name: str, parse: Callable[[str], ValueT], default: str = "") -> ValueT:
    """Read a variable; an empty one counts as not set. `parse` raises `ValueError("must be …")`."""
    try:
        return parse(os.environ.get(name, "").strip() or default)
    except ValueError as error:
        raise SettingError(name, str(error)) from None
