"""The linear method, Van Herpen's variance analysis, which estimates the probability that escape fails.

One input at a time moves a standard deviation towards its worse side. The margin, ASET − RSET, counts as
normally distributed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

import numpy as np
from scipy.special import ndtr, ndtri

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, remark
from firecalc.core.results import Floats, Verdict
from firecalc.escape.batch import CRITERIA, EscapeTimes, Variants, escape_times
from firecalc.escape.inputs import FailureBasis
from firecalc.escape.results import Criterion, LinearCriterion, LinearMethodResult, VarianceRow
from firecalc.escape.sampler import EXTERNAL_ASET_LABEL, EscapeSampler
from firecalc.scenario.quantities import QuantityLabel

# The occupants from first to last, by the share of the movement time after which they are out.
OCCUPANT_SHARES = np.linspace(0, 1, 101)
_S2_PER_MIN2 = 60.0**2


@dataclass(frozen=True)
class TimeShift:
    """How far ASET, the start of movement and the movement time shift, in s, with one input's step."""

    label: QuantityLabel
    mean: float
    stepped: float
    """The input's value after its step of one standard deviation."""
    aset: float
    start: float
    movement: float


def linear_criterion(
    criterion: Criterion,
    aset_s: float,
    start_s: float,
    movement_s: float,
    shifts: Sequence[TimeShift],
    acceptable_probability: float,
) -> LinearCriterion:
    """Give the failure probabilities for one criterion, from the mean times and each input's shifts.

    The margin counts as normal. An occupant who leaves after a share f of the movement time gets f times the
    shift in that time.
    """
    aset, start, movement = (
        np.array([getattr(shift, name) for shift in shifts]) for name in ("aset", "start", "movement")
    )
    variances = ((aset - start - np.outer(OCCUPANT_SHARES, movement)) ** 2).sum(axis=1)
    margins = aset_s - start_s - OCCUPANT_SHARES * movement_s
    by_occupant = ndtr(-margins / np.sqrt(np.maximum(variances, 1e-300)))
    rows = [
        VarianceRow(
            label=shift.label,
            mean=shift.mean,
            stepped=shift.stepped,
            aset_min2=shift.aset**2 / _S2_PER_MIN2,
            rset_min2=(shift.start + shift.movement) ** 2 / _S2_PER_MIN2,
            margin_min2=(shift.aset - shift.start - shift.movement) ** 2 / _S2_PER_MIN2,
        )
        for shift in shifts
    ]
    return LinearCriterion(
        criterion=criterion,
        aset_s=aset_s,
        rset_s=start_s + movement_s,
        rows=rows,
        aset_min2=sum(row.aset_min2 for row in rows),
        rset_min2=sum(row.rset_min2 for row in rows),
        margin_min2=variances[-1] / _S2_PER_MIN2,
        deviation_s=sqrt(variances[-1]),
        last_occupant=by_occupant[-1],
        population=float(np.trapezoid(by_occupant, OCCUPANT_SHARES)),
        by_occupant=by_occupant,
        margin_needed_s=-ndtri(acceptable_probability) * sqrt(variances[-1])
        if acceptable_probability < 1
        else None,
    )


def linear_method(
    sampler: EscapeSampler, acceptable_probability: float
) -> tuple[LinearMethodResult | None, list[Notice]]:
    """Apply the linear method to every criterion that is exceeded with mean values.

    Where the method cannot be applied, the result is None and a remark says why.
    """
    labels, values, variants = _stepped_variants(sampler)
    times = escape_times(sampler.situation, variants, stop_early=False)
    if not (times.is_computed.all() and np.isfinite(times.start_s + times.movement_s).all()):
        template = N_(
            "The linear method is left out: a step of one standard deviation gives an impossible input, no "
            "detection or no free exit."
        )
        return None, [remark("linear_impossible", template)]
    criteria = [
        linear_criterion(
            criterion,
            times.aset_s[0, column],
            times.start_s[0],
            times.movement_s[0],
            [_worse_shift(times, column, label, values[index], index) for index, label in enumerate(labels)],
            acceptable_probability,
        )
        for column, criterion in enumerate(CRITERIA)
        if np.isfinite(times.aset_s[0, column])
    ]
    if not criteria:
        template = N_(
            "The linear method is left out: with mean values no criterion is passed within the simulation."
        )
        return None, [remark("linear_never", template)]
    criteria.sort(key=lambda result: (-result.last_occupant, result.aset_s))
    last_occupant, population = criteria[0].last_occupant, max(result.population for result in criteria)
    deciding_probability = (
        last_occupant if sampler.situation.objective.decided_by == FailureBasis.LAST_OCCUPANT else population
    )
    verdict = Verdict.MET if deciding_probability <= acceptable_probability else Verdict.NOT_MET
    return LinearMethodResult(
        criteria=criteria, last_occupant=last_occupant, population=population, verdict=verdict
    ), []


def _stepped_variants(sampler: EscapeSampler) -> tuple[list[QuantityLabel], list[Floats], Variants]:
    """Give the uncertain inputs' labels, their values (mean, down, up), and the variants to calculate.

    Variant 0 has every input at its mean; variants 2i + 1 and 2i + 2 step input i down and up.
    """
    sides = np.array([0.0, -1.0, 1.0])
    labels = [quantity.label for quantity, _ in sampler.inputs]
    values = [
        variable.admissible(variable.mean + sides * variable.deviation) for _, variable in sampler.inputs
    ]
    if external := sampler.situation.scenario.external_aset:
        labels.append(EXTERNAL_ASET_LABEL)
        values.append(external.aset_s + sides * external.deviation_s)
    count = 2 * len(values) + 1
    columns = [np.full(count, mean_down_up[0]) for mean_down_up in values]
    for index, mean_down_up in enumerate(values):
        columns[index][2 * index + 1 : 2 * index + 3] = mean_down_up[1:]
    by_location = {
        quantity.location: column for (quantity, _), column in zip(sampler.inputs, columns, strict=False)
    }
    return labels, values, Variants(count, by_location, columns[-1] if external else None)


def _worse_shift(
    times: EscapeTimes, column: int, label: QuantityLabel, mean_down_up: Floats, index: int
) -> TimeShift:
    """Of input `index`'s steps down and up, give the one that leaves less margin for criterion `column`."""

    def shift(side: int) -> TimeShift:
        variant = 2 * index + side
        aset = times.aset_s[variant, column] - times.aset_s[0, column]
        # A step after which the limit is never exceeded is not the worse side.
        return TimeShift(
            label,
            mean_down_up[0],
            mean_down_up[side],
            aset if np.isfinite(aset) else 0.0,
            times.start_s[variant] - times.start_s[0],
            times.movement_s[variant] - times.movement_s[0],
        )

    return min(
        shift(1), shift(2), key=lambda candidate: candidate.aset - candidate.start - candidate.movement
    )
