"""A situation's uncertain inputs, and filling it with samples so that one calculation runs many variants."""

from collections.abc import Iterator
from typing import TypeVar

import numpy as np

from firecalc.core.errors import Location
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats, Mask
from firecalc.probability.distributions import RandomVariable
from firecalc.probability.estimates import first_order_shares
from firecalc.probability.sampling import REPLICATES
from firecalc.scenario.quantities import Influence, Quantity, QuantityLabel, with_value
from firecalc.scenario.situation import SampledSituation, Situation

NOTABLE_CUT, DOUBTFUL_CUT = 0.01, 0.25
INFLUENCE_SAMPLES = 1024 * REPLICATES

SituationT = TypeVar("SituationT", bound=Situation)
UncertainInputs = list[tuple[Quantity, RandomVariable]]


def uncertain_inputs(situation: SampledSituation) -> UncertainInputs:
    """Pair each uncertain quantity of an effective situation with its random variable."""
    quantities = situation.quantities()
    pairs = [(quantities[item.quantity], item) for item in situation.scenario.uncertainties]
    return [(quantity, item.variable(quantity.value, quantity.spec)) for quantity, item in pairs]


def truncation_notices(inputs: UncertainInputs) -> Iterator[Notice]:
    """Warn of each distribution that loses a notable part to its field's range."""
    for number, (_, variable) in enumerate(inputs, start=1):
        if variable.cut_off >= NOTABLE_CUT:
            template = N_(
                "Uncertain input {number} is cut to the range from {low} to {high}, which removes "
                "{percent} % of its distribution and shifts its mean."
            )
            percent = round(100 * variable.cut_off, 1)
            yield doubt(
                "truncated",
                template,
                [
                    f"scenario.uncertainties[{number - 1}].distribution",
                    f"scenario.uncertainties[{number - 1}]",
                ],
                N_("Choose a distribution that fits within the range."),
                number=number,
                low=variable.low,
                high=variable.high,
                percent=percent,
            ).doubted_if(variable.cut_off > DOUBTFUL_CUT)


def with_samples(
    situation: SituationT, values: dict[Location, Floats], count: int
) -> tuple[SituationT, Mask]:
    """Put an array of samples in each of these locations, and say which samples are physically possible.

    An impossible sample gets the scenario's own values, so that the calculation can run on.
    """
    varied = _with_values(situation, values)
    is_broken = np.zeros(count, dtype=bool)
    for part in (*varied.compartment.nested(), *varied.scenario.nested()):
        for rule in part.rules():
            is_broken |= np.asarray(rule.broken, dtype=bool)
    for rule in varied.physical_rules():
        is_broken |= rule.broken
    if is_broken.any():
        own = {quantity.location: quantity.value for quantity in situation.own_quantities()}
        stand_ins = {place: np.where(is_broken, own[place], column) for place, column in values.items()}
        varied = _with_values(situation, stand_ins)
    return varied, ~is_broken


def _with_values(situation: SituationT, values: dict[Location, Floats]) -> SituationT:
    for location, column in values.items():
        situation = with_value(situation, location, column)
    return situation


def ranked_influences(labels: list[QuantityLabel], points: Floats, outcome: Floats) -> list[Influence]:
    """Rank the inputs by their share in the spread of the outcome.

    The shares go by the outcome's rank, which an infinite outcome has too.
    """
    ladder = np.sort(outcome)
    ranks = (np.searchsorted(ladder, outcome, "left") + np.searchsorted(ladder, outcome, "right")) / 2
    shares = first_order_shares(points, ranks)
    influences = [Influence(label=label, share=share) for label, share in zip(labels, shares, strict=True)]
    return sorted(influences, key=lambda item: -item.share)
