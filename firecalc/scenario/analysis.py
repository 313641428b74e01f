"""The analysis that tests one scenario against its objective."""

from abc import abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

from firecalc.core.analysis import Analysis
from firecalc.core.notices import Notice
from firecalc.core.results import Assessment, Result, Verdict
from firecalc.project.document import Project
from firecalc.scenario.doubts import weigh_doubts, with_doubts, with_input_doubts
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject_name import Subject

SituationT = TypeVar("SituationT", bound=Situation)
AssessmentT = TypeVar("AssessmentT", bound=Assessment)
AnyAssessmentT = TypeVar("AnyAssessmentT", bound=Assessment)


class ComparisonRow(Result):
    """A scenario's result in a few numbers."""

    scenario: str
    verdict: Verdict


class ScenarioAnalysis(Analysis[SituationT, AssessmentT]):
    """Tests a scenario against its objective."""

    subject: Subject

    def is_wanted_by(self, scenario: Scenario) -> bool:
        return scenario.subject == self.subject

    def fingerprint_data(self, given: SituationT) -> dict[str, Any]:
        return given.fingerprint_data()

    @abstractmethod
    def screen(self, situation: SituationT) -> Iterable[Notice]:
        """What the input alone gives reason to doubt, for an effective situation."""

    def screen_law(self, situation: SituationT, project: Project) -> Iterable[Notice]:
        """Doubts that take the building's legal level, for a situation as entered."""
        return ()

    def in_project(self, project: Project, given: SituationT, result: AnyAssessmentT) -> AnyAssessmentT:
        """A finished result, weighed with the project's present law and justifications.

        Neither is in the run's fingerprint, so a justification needs no new calculation.
        """
        if more := list(self.screen_law(given, project)):
            return with_doubts(result, given, more)
        return weigh_doubts(result, given.scenario.justifications)

    def finish(self, given: SituationT, parts: Sequence[bytes]) -> AssessmentT:
        return self.with_doubts(given, self.combine(given, parts))

    def with_doubts(self, given: SituationT, result: AnyAssessmentT) -> AnyAssessmentT:
        """The result with all its doubts, and with its verdict withheld while one is open."""
        return with_input_doubts(result, given, self.screen(given.effective()))

    @abstractmethod
    def compare(self, objective: Any, results: Mapping[str, AssessmentT]) -> Sequence[ComparisonRow]:
        """The scenarios of one compartment and objective, by their name."""

    def overview(self, rows: Sequence[tuple[str, Any]]) -> Result | None:
        """Over the whole project, from the compartment and the row of each scenario that counts."""
        return None
