"""Monte Carlo for the expected loss: how uncertain it and the risk profile are."""

from collections.abc import Mapping

import numpy as np
from scipy.special import gammaincinv

from firecalc.core.messages import N_
from firecalc.core.notices import Notice
from firecalc.core.results import ExactArray, Floats, Result
from firecalc.loss.inputs import LossSituation
from firecalc.loss.loss_law import calculate_estimate
from firecalc.probability.sampling import REPLICATES, unit_points, whole_replicates
from firecalc.scenario.quantities import Influence, QuantityLabel
from firecalc.scenario.sampled_inputs import (
    ranked_influences,
    truncation_notices,
    uncertain_inputs,
    with_samples,
)

BLOCK_SAMPLES = 128 * REPLICATES
BAND_POINTS = 120


class ProfileBand(Result):
    """The 5th and 95th percentiles of the risk profile: how often a year each loss is reached."""

    loss: ExactArray
    low: ExactArray
    high: ExactArray


class LossSpread(Result):
    """The uncertainty in the expected loss a year.

    `low` and `high` are the 5th and 95th percentiles of the expected loss, not of one year's loss.
    """

    samples: int
    seed: int
    mean: float
    low: float
    high: float
    band: ProfileBand | None
    """The uncertainty in the risk profile, from the first block of samples."""
    influences: list[Influence]
    notices: list[Notice]


def sample_loss(situation: LossSituation, flashover_kw: Mapping[str, float]) -> LossSpread | None:
    """Sample the expected loss over the uncertain inputs and the posterior of the fire frequency.

    The result is None if there is neither.
    """
    scenario, inputs = situation.scenario, uncertain_inputs(situation)
    labels = [quantity.label for quantity, _ in inputs]
    labels += (
        [QuantityLabel(path="scenario.incidents", name=N_("Fire frequency"))] if scenario.incidents else []
    )
    if not labels:
        return None
    count, seed = whole_replicates(scenario.sampling.samples), scenario.sampling.seed

    def sample_block(start: int) -> tuple[Floats, Floats]:
        """Give the frequencies and the losses of one block of samples, each by path and sample."""
        points = unit_points(seed, len(labels), start, min(start + BLOCK_SAMPLES, count))
        values = {
            quantity.location: variable.quantiles(points[:, column])
            for column, (quantity, variable) in enumerate(inputs)
        }
        trees = with_samples(situation, values, len(points))[0].trees(flashover_kw)
        plant, ones = trees.plant, np.ones(len(points))
        per_year = trees.judged_per_year * ones
        if plant.incidents:
            shape, rate = plant.incidents.posterior(trees.judged_per_year)
            per_year = gammaincinv(shape, points[:, -1]) / rate
        ends = [(path.probability, plant.loss(path.outcome)) for path in trees.paths()]
        if not plant.sources and plant.loss_law:
            ends = [(1.0, plant.loss_factor * calculate_estimate(plant.loss_law).loss_per_fire)]
        ends = ends or [(0.0, 0.0)]
        frequencies = np.array([per_year * chance for chance, _ in ends])
        return frequencies, np.array([ones * loss for _, loss in ends])

    annual_losses = np.concatenate(
        [np.multiply(*sample_block(start)).sum(axis=0) for start in range(0, count, BLOCK_SAMPLES)]
    )
    first_losses = annual_losses[: 4 * BLOCK_SAMPLES]
    return LossSpread(
        samples=count,
        seed=seed,
        mean=annual_losses.mean(),
        low=float(np.percentile(annual_losses, 5)),
        high=float(np.percentile(annual_losses, 95)),
        band=_profile_band(*sample_block(0)) if scenario.sources else None,
        influences=ranked_influences(
            labels, unit_points(seed, len(labels), 0, len(first_losses)), first_losses
        ),
        notices=list(truncation_notices(inputs)),
    )


def _profile_band(per_year: Floats, losses: Floats) -> ProfileBand | None:
    """Take percentiles of the risk profile from frequencies and losses by path and sample."""
    possible_losses = losses[(losses > 0) & (per_year > 0)]
    if not len(possible_losses):
        return None
    grid = np.geomspace(possible_losses.min(), possible_losses.max(), BAND_POINTS)
    exceeded = np.array([(per_year * (losses >= loss * (1 - 1e-12))).sum(axis=0) for loss in grid])
    low, high = np.percentile(exceeded, [5, 95], axis=1)
    return ProfileBand(loss=grid, low=low, high=high)
