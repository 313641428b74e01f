"""The times at which a calculation reports its results."""

from math import ceil

import numpy as np

from firecalc.core.results import Floats

_ROUND_INTERVALS_S = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60)
_USUAL_ROWS = 1500


def output_times(duration_s: float, interval_s: float | None = None, rows: int = _USUAL_ROWS) -> Floats:
    """Give the times from 0 to the end. Without an interval, a round one gives at most `rows` steps."""
    if interval_s is None:
        interval_s = next(
            (step for step in _ROUND_INTERVALS_S if step * rows >= duration_s), duration_s / rows
        )
    times_s = np.arange(ceil(duration_s / interval_s - 1e-9) + 1, dtype=np.float64) * interval_s
    times_s[-1] = duration_s
    return times_s
