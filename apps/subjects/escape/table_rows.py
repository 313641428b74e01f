"""The rows of the tables in an escape result."""

from typing import NamedTuple

from firecalc.escape.inputs import EscapeObjective, FailureBasis
from firecalc.escape.results import CriterionTime, EscapeResult
from firecalc.probability.estimates import Estimate


class CriterionRow(NamedTuple):
    """One criterion in the table of the available time."""

    time: CriterionTime
    governs: bool
    """Whether it is passed first in the design case."""
    samples: int | None
    """The number of samples in which it is passed first; None if that was not counted."""


class ProbabilityRow(NamedTuple):
    """One way to count failure, with its probability by Monte Carlo and by the linear method."""

    basis: FailureBasis
    decides: bool
    """Whether the verdict rests on it."""
    sampled: Estimate
    linear: float | None


def criterion_rows(result: EscapeResult) -> list[CriterionRow]:
    design, counts = result.design, result.monte_carlo.governed_by if result.monte_carlo else {}
    return [
        CriterionRow(time, time.criterion == design.governing, counts.get(time.criterion))
        for time in design.criteria
    ]


def probability_rows(objective: EscapeObjective, result: EscapeResult) -> list[ProbabilityRow]:
    """Give the rows of the last occupant and of the population, or none without Monte Carlo."""
    sampled, linear = result.monte_carlo, result.linear
    if sampled is None:
        return []
    probabilities = [
        (FailureBasis.LAST_OCCUPANT, sampled.last_occupant, linear.last_occupant if linear else None),
        (FailureBasis.POPULATION, sampled.population, linear.population if linear else None),
    ]
    return [
        ProbabilityRow(basis, basis == objective.decided_by, by_sampling, by_linear_method)
        for basis, by_sampling, by_linear_method in probabilities
    ]
