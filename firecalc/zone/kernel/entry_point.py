"""The kernel's one compiled entry point, cached on disk."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

import numba

from firecalc.core.kernel_cache import cached_on_disk
from firecalc.zone.kernel.jit import OPTIONS
from firecalc.zone.kernel.simulation import simulate


def _compile() -> Callable[..., int]:
    """Build the function that simulates a batch of cases. Any edit in this folder renews its cache."""
    # Numba notices changes to this file only, but it keys its cache on closure values too.
    sources = sorted(Path(__file__).parent.glob("*.py"))
    fingerprint = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).digest()
    key = int.from_bytes(fingerprint[:7])

    def simulate_all(
        cases: Any,
        vents: Any,
        curve: Any,
        layers: Any,
        property_rows: Any,
        times: Any,
        series: Any,
        outcomes: Any,
        states: Any,
        surfaces: Any,
        nodes: Any,
        matrix: Any,
    ) -> int:
        for i in range(len(cases)):
            simulate(
                cases[i], vents[i], curve, layers[i], property_rows, times,
                series[i], outcomes[i], states[i], surfaces[i], nodes, matrix,
            )  # fmt: skip
        return key  # which makes it a closure value

    return cast(Callable[..., int], cached_on_disk(numba.njit(nogil=True, **OPTIONS)(simulate_all)))


simulate_all = _compile()
