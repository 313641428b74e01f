"""Quasi-random points, in independent replicates so that their error can be measured.

Sample n is point n // REPLICATES of replicate n % REPLICATES. It depends on the seed alone, and
not on how the work is cut up.
"""

import threading
from functools import lru_cache
from typing import Any

import numpy as np

from firecalc.core.results import Floats

REPLICATES = 20
_BITS = 30
_ENGINE_LOCK = threading.Lock()


@lru_cache(maxsize=16)
def _engines(seed: int, dimensions: int) -> list[Any]:
    """Give an independently scrambled Sobol generator for each replicate."""
    from scipy.stats import qmc  # slow to import

    streams = np.random.SeedSequence(seed).spawn(REPLICATES)
    return [qmc.Sobol(dimensions, bits=_BITS, rng=np.random.default_rng(stream)) for stream in streams]


def unit_points(seed: int, dimensions: int, start: int, stop: int) -> Floats:
    """Give samples `start` to `stop` as points strictly inside the unit cube, a row for each.

    Both must be multiples of REPLICATES.
    """
    skipped, count = start // REPLICATES, (stop - start) // REPLICATES
    points = np.empty((count, REPLICATES, dimensions))
    with _ENGINE_LOCK:
        for replicate, engine in enumerate(_engines(seed, dimensions)):
            if engine.num_generated > skipped:
                engine.reset()
            if engine.num_generated < skipped:
                engine.fast_forward(skipped - engine.num_generated)
            # SciPy warns of a first batch that is no power of two, though any number is unbiased.
            points[:, replicate] = np.vstack([engine.random(1), engine.random(count - 1)])
    # Half a step of the grid keeps a point off 0, where a quantile may be infinite.
    return points.reshape(-1, dimensions) + 0.5 ** (_BITS + 1)


def whole_replicates(samples: int) -> int:
    """Round a number of samples up to a multiple of REPLICATES."""
    return -(-samples // REPLICATES) * REPLICATES
