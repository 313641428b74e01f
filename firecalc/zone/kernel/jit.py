"""The decorator that compiles a kernel function with Numba, and the NumPy layout of a record."""

from collections.abc import Callable
from typing import Any, TypeVar, cast, get_type_hints

import numba
import numpy as np

FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])

# The kernel allocates nothing, so it can do without reference counting.
OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def kernel(function: FunctionT) -> FunctionT:
    """Compile a function that only other compiled functions call."""
    options: dict[str, Any] = OPTIONS | {"no_cpython_wrapper": True, "forceinline": True}
    return cast(FunctionT, numba.njit(**options)(function))


def dtype_of(record: type) -> np.dtype[np.void]:
    """Return the NumPy layout of an annotated class, whose fields are floats or other such classes."""
    fields = get_type_hints(record).items()
    return np.dtype(
        [(name, np.float64 if kind is float else dtype_of(kind)) for name, kind in fields], align=True
    )
