"""FRAME scenarios side by side, for one compartment and over the whole project."""

from collections.abc import Mapping, Sequence
from math import inf

from firecalc.core.results import Result
from firecalc.frame.analysis import Equivalence, FrameResult
from firecalc.frame.risks import Risk, Stake
from firecalc.scenario.analysis import ComparisonRow


class FrameRow(ComparisonRow):
    risks: list[Risk]
    orientation: float | None
    is_unanswered: bool = False
    equivalences: list[Equivalence]


class FrameOverview(Result):
    """The scenarios that count, over all compartments."""

    rows: list[tuple[str, FrameRow]]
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
