"""Structure scenarios side by side."""

from collections.abc import Mapping

from firecalc.probability.estimates import Estimate
from firecalc.scenario.analysis import ComparisonRow
from firecalc.structure.results import StructureResult


class StructureRow(ComparisonRow):
    """A structure scenario's row in the comparison."""

    risk_factor: float | None
    member: str
    """The name of the member with the least margin, whose temperatures follow."""
    temperature_c: float
    critical_temperature_c: float | None
    probability: Estimate | None
    """The probability that a severe fire occurs and a member fails in it."""


def compare(results: Mapping[str, StructureResult]) -> list[StructureRow]:
    """Give a row for each scenario. `results` goes by scenario name."""
    return [
        StructureRow(
            scenario=name,
            verdict=result.verdict,
            risk_factor=result.design.risk_factor,
            member=result.design.governing.name,
            temperature_c=result.design.governing.temperature_c,
            critical_temperature_c=result.design.governing.critical_temperature_c,
            probability=result.monte_carlo and result.monte_carlo.failure,
        )
        for name, result in results.items()
    ]
