"""Keeping compiled code on disk. A cache that is read-only, full or damaged only costs time."""

import os
import pickle
import stat
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from numba.core import config
from numba.core.caching import FunctionCache

DispatcherT = TypeVar("DispatcherT")


class _ForgivingCache(FunctionCache):
    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)  # type: ignore[no-untyped-call]
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            with suppress(OSError):
                self.flush()  # type: ignore[no-untyped-call]
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
            super().save_overload(sig, data)  # type: ignore[no-untyped-call]


def cached_on_disk(dispatcher: DispatcherT) -> DispatcherT:
    """Do what Numba's `cache=True` does, which refuses to work where it finds no folder to write in."""
    compiled: Any = dispatcher
    # With NUMBA_DISABLE_JIT it is a plain function.
    if hasattr(compiled, "py_func"):
        with suppress(RuntimeError, OSError):
            compiled._cache = _cache_for(compiled.py_func)
    return dispatcher


def _cache_for(function: Any) -> FunctionCache:
    """Use NUMBA_CACHE_DIR, the source's folder or the user's home, and else a temporary folder."""
    options: Any = config
    with suppress(RuntimeError):
        # For a user without a home this raises, where Numba would make a folder named ~.
        if options.CACHE_DIR or Path.home():
            return _ForgivingCache(function)  # type: ignore[no-untyped-call]
    chosen, options.CACHE_DIR = options.CACHE_DIR, str(_private_folder())
    try:
        return _ForgivingCache(function)  # type: ignore[no-untyped-call]
    finally:
        options.CACHE_DIR = chosen


def _private_folder() -> Path:
    """The cache holds code, so a folder that another user could have filled will not do."""
    folder = Path(tempfile.gettempdir()) / f"brandconcept-kernels-{os.getuid()}"
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o077:
        raise PermissionError(f"{folder} is not private")
    return folder
