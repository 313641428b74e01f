"""Loss scenarios side by side."""

from collections.abc import Mapping

from firecalc.loss.analysis import LossResult
from firecalc.loss.economics import Appraisal
from firecalc.loss.inputs import LossObjective
from firecalc.scenario.analysis import ComparisonRow


class LossRow(ComparisonRow):
    """A loss scenario's row in the comparison."""

    currency: str
    fires_per_year: float
    annual_loss: float
    annual_casualties: float
    appraisal: Appraisal | None


def compare(objective: LossObjective, results: Mapping[str, LossResult]) -> list[LossRow]:
    """Give a row for each scenario. `results` goes by scenario name."""
    return [
        LossRow(
            scenario=name,
            verdict=result.verdict,
            currency=objective.currency,
            fires_per_year=result.expected.fires_per_year,
            annual_loss=result.expected.annual_loss,
            annual_casualties=result.expected.annual_casualties,
            appraisal=result.appraisal,
        )
        for name, result in results.items()
    ]
