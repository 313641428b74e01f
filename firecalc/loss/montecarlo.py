"""How uncertain the expected loss and the risk profile are."""

from collections.abc import Mapping

import numpy as np
from scipy.special import gammaincinv

from firecalc.core.messages import N_
from firecalc.core.notices import Notice
from firecalc.core.results import ExactArray, Floats, Result
from firecalc.loss.estimate import calculate_estimate
from firecalc.loss.inputs import LossSituation
from firecalc.probability.sampling import REPLICATES, unit_points, whole_replicates
from firecalc.scenario.quantities import Influence, QuantityLabel
from firecalc.scenario.sampled_inputs import (
    ranked_influences,
    truncation_notices,
    uncertain_inputs,
    with_samples,
)

BLOCK = 128 * REPLICATES
BAND_POINTS = 120


class Band(Result):
    loss: ExactArray
    low: ExactArray
    high: ExactArray


class Spread(Result):
    """`low` and `high` are the 5th and 95th percentiles of the expected loss, not of one year's loss."""

    samples: int
    seed: int
    mean: float
    low: float
    high: float
    band: Band | None
    """From the first block of samples."""
    influences: list[Influence]
    notices: list[Notice]


def spread(situation: LossSituation, flashover_kw: Mapping[str, float]) -> Spread | None:
    """The posterior of the frequency is sampled along with the uncertain inputs."""
    scenario, inputs = situation.scenario, uncertain_inputs(situation)
    labels = [quantity.label for quantity, _ in inputs]
    labels += (
        [QuantityLabel(path="scenario.incidents", name=N_("Fire frequency"))] if scenario.incidents else []
    )
    if not labels:
        return None
    count, seed = whole_replicates(scenario.sampling.samples), scenario.sampling.seed

    def block(start: int) -> tuple[Floats, Floats]:
        """Frequencies and losses, by path and sample."""
        points = unit_points(seed, len(labels), start, min(start + BLOCK, count))
        values = {
            item.location: law.quantiles(points[:, column]) for column, (item, law) in enumerate(inputs)
        }
        trees = with_samples(situation, values, len(points))[0].trees(flashover_kw)
        plant, everyone = trees.plant, np.ones(len(points))
        per_year = trees.judged_per_year * everyone
        if plant.incidents:
            shape, rate = plant.incidents.posterior(trees.judged_per_year)
            per_year = gammaincinv(shape, points[:, -1]) / rate
        ends = [(path.probability, plant.loss(path.outcome)) for path in trees.paths()]
        if not plant.sources and plant.loss_law:
            ends = [(1.0, plant.loss_factor * calculate_estimate(plant.loss_law).loss_per_fire)]
        ends = ends or [(0.0, 0.0)]
        return np.array([per_year * chance for chance, _ in ends]), np.array(
            [everyone * loss for _, loss in ends]
        )

    annual = np.concatenate([np.multiply(*block(start)).sum(axis=0) for start in range(0, count, BLOCK)])
    first = annual[: 4 * BLOCK]
    return Spread(
        samples=count,
        seed=seed,
        mean=annual.mean(),
        low=float(np.percentile(annual, 5)),
        high=float(np.percentile(annual, 95)),
        band=_band(*block(0)) if scenario.sources else None,
        influences=ranked_influences(labels, unit_points(seed, len(labels), 0, len(first)), first),
        notices=list(truncation_notices(inputs)),
    )


def _band(per_year: Floats, losses: Floats) -> Band | None:
    real = losses[(losses > 0) & (per_year > 0)]
    if not len(real):
        return None
    grid = np.geomspace(real.min(), real.max(), BAND_POINTS)
    exceeded = np.array([(per_year * (losses >= loss * (1 - 1e-12))).sum(axis=0) for loss in grid])
    low, high = np.percentile(exceeded, [5, 95], axis=1)
    return Band(loss=grid, low=low, high=high)
