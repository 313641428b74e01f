"""A small drawing of a distribution's shape, without Plotly."""

from dataclasses import dataclass

import numpy as np
from django.utils.translation import gettext

from apps.ui.numbers import significant
from firecalc.probability.distributions import RandomVariable

SKETCH_BARS, SKETCH_WIDTH, SKETCH_HEIGHT = 40, 120, 30


@dataclass(frozen=True)
class DistributionSketch:
    """A histogram as an SVG path, and a caption with the range of nine in ten values."""

    path: str
    caption: str


def distribution_sketch(variable: RandomVariable, unit: str) -> DistributionSketch:
    values = variable.quantiles(np.linspace(0.002, 0.998, 4000))
    counts, _ = np.histogram(values, SKETCH_BARS)
    width = SKETCH_WIDTH / SKETCH_BARS
    bars = (
        f"M{index * width:g} {SKETCH_HEIGHT}v-{height:.1f}h{width:g}V{SKETCH_HEIGHT}z"
        for index, height in enumerate(SKETCH_HEIGHT * counts / counts.max())
    )
    low, high = (significant(value, 3) for value in variable.quantiles(np.array([0.05, 0.95])))
    caption = gettext("9 in 10 between {low} and {high} {unit}").format(low=low, high=high, unit=unit)
    return DistributionSketch("".join(bars), caption.strip())
