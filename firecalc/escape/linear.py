"""Van Herpen's variance analysis: one input at a time, a standard deviation towards the worse side."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

import numpy as np
from scipy.special import ndtr, ndtri

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, remark
from firecalc.core.results import Floats, Verdict
from firecalc.escape.batch import CRITERIA, Draws, Times, evaluate
from firecalc.escape.inputs import FailureBasis
from firecalc.escape.results import Criterion, Linear, LinearCriterion, VarianceRow
from firecalc.escape.uncertain import EXTERNAL_LABEL, Uncertain
from firecalc.scenario.quantities import QuantityLabel

OCCUPANT_SHARES = np.linspace(0, 1, 101)
_MIN2 = 60.0**2


@dataclass(frozen=True)
class Shift:
    """What one input's step does to the three times, in s."""

    label: QuantityLabel
    mean: float
    stepped: float
    aset: float
    start: float
    movement: float


def linear_criterion(
    criterion: Criterion,
    aset_s: float,
    start_s: float,
    movement_s: float,
    shifts: Sequence[Shift],
    acceptable: float,
) -> LinearCriterion:
    """The margin counts as normal. Who leaves after a share f of the movement time has f times its shift."""
    aset, start, movement = (
        np.array([getattr(item, name) for item in shifts]) for name in ("aset", "start", "movement")
    )
    variances = ((aset - start - np.outer(OCCUPANT_SHARES, movement)) ** 2).sum(axis=1)
    margins = aset_s - start_s - OCCUPANT_SHARES * movement_s
    by_occupant = ndtr(-margins / np.sqrt(np.maximum(variances, 1e-300)))
    rows = [
        VarianceRow(
            label=item.label,
            mean=item.mean,
            stepped=item.stepped,
            aset_min2=item.aset**2 / _MIN2,
            rset_min2=(item.start + item.movement) ** 2 / _MIN2,
            margin_min2=(item.aset - item.start - item.movement) ** 2 / _MIN2,
        )
        for item in shifts
    ]
    return LinearCriterion(
        criterion=criterion,
        aset_s=aset_s,
        rset_s=start_s + movement_s,
        rows=rows,
        aset_min2=sum(row.aset_min2 for row in rows),
        rset_min2=sum(row.rset_min2 for row in rows),
        margin_min2=variances[-1] / _MIN2,
        deviation_s=sqrt(variances[-1]),
        last_occupant=by_occupant[-1],
        population=float(np.trapezoid(by_occupant, OCCUPANT_SHARES)),
        by_occupant=by_occupant,
        margin_needed_s=-ndtri(acceptable) * sqrt(variances[-1]) if acceptable < 1 else None,
    )


def linear_method(uncertain: Uncertain, acceptable: float) -> tuple[Linear | None, list[Notice]]:
    labels, values, draws = _steps(uncertain)
    times = evaluate(uncertain.situation, draws, stop_early=False)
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
            acceptable,
        )
        for column, criterion in enumerate(CRITERIA)
        if np.isfinite(times.aset_s[0, column])
    ]
    if not criteria:
        template = N_(
            "The linear method is left out: with mean values no criterion is passed within the simulation."
        )
        return None, [remark("linear_never", template)]
    criteria.sort(key=lambda item: (-item.last_occupant, item.aset_s))
    last_occupant, population = criteria[0].last_occupant, max(item.population for item in criteria)
    deciding = (
        last_occupant
        if uncertain.situation.objective.decided_by == FailureBasis.LAST_OCCUPANT
        else population
    )
    verdict = Verdict.MET if deciding <= acceptable else Verdict.NOT_MET
    return Linear(criteria=criteria, last_occupant=last_occupant, population=population, verdict=verdict), []


def _steps(uncertain: Uncertain) -> tuple[list[QuantityLabel], list[Floats], Draws]:
    """Variant 0 has every input at its mean; variants 2i + 1 and 2i + 2 step input i down and up."""
    sides = np.array([0.0, -1.0, 1.0])
    labels = [quantity.label for quantity, _ in uncertain.inputs]
    values = [
        variable.admissible(variable.mean + sides * variable.deviation) for _, variable in uncertain.inputs
    ]
    if external := uncertain.situation.scenario.external_aset:
        labels.append(EXTERNAL_LABEL)
        values.append(external.aset_s + sides * external.deviation_s)
    count = 2 * len(values) + 1
    columns = [np.full(count, three[0]) for three in values]
    for index, three in enumerate(values):
        columns[index][2 * index + 1 : 2 * index + 3] = three[1:]
    by_location = {
        quantity.location: column for (quantity, _), column in zip(uncertain.inputs, columns, strict=False)
    }
    return labels, values, Draws(count, by_location, columns[-1] if external else None)


def _worse_shift(times: Times, column: int, label: QuantityLabel, three: Floats, index: int) -> Shift:
    def shift(side: int) -> Shift:
        variant = 2 * index + side
        aset = times.aset_s[variant, column] - times.aset_s[0, column]
        return Shift(
            label,
            three[0],
            three[side],
            aset if np.isfinite(aset) else 0.0,  # a step that lifts the criterion is not the worse side
            times.start_s[variant] - times.start_s[0],
            times.movement_s[variant] - times.movement_s[0],
        )

    return min(shift(1), shift(2), key=lambda item: item.aset - item.start - item.movement)
