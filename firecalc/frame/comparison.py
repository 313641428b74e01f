"""FRAME scenarios side by side, for one compartment and over the whole project."""

from collections.abc import Mapping, Sequence
from math import inf

from firecalc.core.results import Result
from firecalc.frame.analysis import FrameResult, RiskComparison
from firecalc.frame.risks import Risk, Stake
from firecalc.scenario.analysis import ComparisonRow


class FrameRow(ComparisonRow):
    """A FRAME scenario's row in the comparison."""

    risks: list[Risk]
    orientation: float | None
    """The orientation value Ro, which suggests what kind of protection is needed."""
    is_unanswered: bool = False
    equivalences: list[RiskComparison]


class FrameOverview(Result):
    """The FRAME scenarios that count for the verdict, over all compartments."""

    rows: list[tuple[str, FrameRow]]
    """Each row with the name of its compartment."""
    governing: dict[Stake, str]
    """Per risk, the scenario where it is highest."""


def compare(results: Mapping[str, FrameResult]) -> list[FrameRow]:
    """Give a row for each scenario. `results` goes by scenario name."""
    return [
        FrameRow(
            scenario=name,
            verdict=result.verdict,
            risks=result.frame.risks,
            orientation=result.frame.values["Ro"],
            is_unanswered=result.is_unanswered,
            equivalences=result.equivalences,
        )
        for name, result in results.items()
    ]


def overview(rows: Sequence[tuple[str, FrameRow]]) -> FrameOverview:
    """Find the scenario with the highest of each risk. A row comes with its compartment's name."""
    governing = {
        stake: max(rows, key=lambda pair: pair[1].risks[column].value or inf)[1].scenario
        for column, stake in enumerate(Stake)
    }
    return FrameOverview(rows=list(rows), governing=governing)
