"""The analysis that tests one scenario against its objective."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from firecalc.core.analysis import Analysis
from firecalc.core.notices import Notice
from firecalc.core.results import Assessment, Result, Verdict
from firecalc.scenario.doubts import with_input_doubts
from firecalc.scenario.situation import Situation

SituationT = TypeVar("SituationT", bound=Situation)
AssessmentT = TypeVar("AssessmentT", bound=Assessment)


class ComparisonRow(Result):
    """A scenario's result in a few numbers, for the tables that set scenarios side by side."""

    scenario: str
    verdict: Verdict


class ScenarioAnalysis(Analysis[SituationT, AssessmentT]):
    """An analysis whose input is a situation, and whose result has a verdict that doubts can withhold.

    `chunk_count`, `run_chunk` and `combine` get the situation as it was entered. They must calculate with
    `inputs.effective()`, or the scenario's changed values are ignored.
    """

    @abstractmethod
    def screen(self, situation: SituationT) -> Iterable[Notice]:
        """Find the doubts that follow from the input alone. The situation is an effective one."""

    def fingerprint_data(self, inputs: SituationT) -> dict[str, Any]:
        return inputs.fingerprint_data()

    def finish(self, inputs: SituationT, parts: Sequence[bytes]) -> AssessmentT:
        return with_input_doubts(self.combine(inputs, parts), inputs, self.screen(inputs.effective()))
