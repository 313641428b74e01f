"""Reading the environment variables that hold the settings."""

import difflib
import os
from collections.abc import Callable, Iterator
from typing import TypeVar

import environ
from django.core.exceptions import ImproperlyConfigured

ValueT = TypeVar("ValueT")

PREFIX = "BRANDCONCEPT_"

env = environ.Env()
# These are read outside the settings. `variable` adds each name that it reads.
_known = {f"{PREFIX}{name}" for name in ("CHROMIUM", "CHROMIUM_SANDBOX", "DATA_DIR", "WORKER_PARENT")}
_warnings: list[str] = []


class SettingError(ImproperlyConfigured):
    """A variable has a wrong value. The text is one line that names it, and never holds a secret."""

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(f"{name} {cause}")


def variable(name: str, parse: Callable[[str], ValueT], default: str = "") -> ValueT:
    """Read a variable; an empty one counts as not set. `parse` raises `ValueError("must be …")`."""
    _known.add(name)
    text = os.environ.get(name, "")
    if text.startswith("$"):
        # As in django-environ, `$OTHER` stands for the value of that variable.
        text = os.environ.get(text[1:], text)
    try:
        text.encode()
    except UnicodeError:
        raise SettingError(name, "must be text in UTF-8") from None
    try:
        return parse(text.strip() or default)
    except ValueError as error:
        raise SettingError(name, str(error)) from None


def warn(name: str, cause: str) -> None:
    """Report a value that is probably wrong, but with which the product can run."""
    _warnings.append(f"{name} {cause}")


def setting_warnings() -> Iterator[str]:
    """Give a line for each doubtful value and each unknown variable, once the settings are read."""
    yield from _warnings
    endings = sorted(name.removeprefix(PREFIX) for name in _known)
    for name in sorted(os.environ.keys() - _known):
        if name.upper().startswith(PREFIX):
            close = difflib.get_close_matches(name.upper().removeprefix(PREFIX), endings, n=1)
            hint = f" Did you mean {close[0] if close[0] in _known else PREFIX + close[0]}?" if close else ""
            yield f"{name} is not a setting, and is ignored.{hint}"
