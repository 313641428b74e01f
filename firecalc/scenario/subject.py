"""The interface that every subject implements. The rest of firecalc knows a subject only through it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Generic, NamedTuple

from firecalc.building.rules import Topic
from firecalc.core.analysis import Analysis
from firecalc.core.messages import Message
from firecalc.core.notices import Notice
from firecalc.core.results import Result
from firecalc.scenario.analysis import AssessmentT, ComparisonRow, ScenarioAnalysis, SituationT
from firecalc.scenario.assumptions import Assumptions
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.law import BuildingEvidence, ClaimedRule, LegalRequirements, MemberFailure
from firecalc.scenario.objective import Objective
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation
from firecalc.scenario.strictness import LooserCriteria, loosened_criteria
from firecalc.scenario.subject_name import SubjectName
from firecalc.zone.inputs import ZoneInput


class Symbol(NamedTuple):
    """A row in the report's list of symbols. Symbols that share a row are parted by semicolons."""

    symbols: str
    meaning: str
    unit: str


class DesignFire(NamedTuple):
    """A scenario's fire as input for a zone model."""

    zone_input: ZoneInput
    may_be_one_zone: bool = False
    """Whether a fully developed fire matters here, so that the two zones may merge."""


class Subject(ABC, Generic[SituationT, AssessmentT]):
    """One kind of objective, such as safe escape, with everything that firecalc needs to know of it.

    A subject must set the attributes that have no value here, and implement the abstract methods. The rest
    is optional. An *effective* situation has the scenario's changed values filled in.
    """

    name: SubjectName
    objective_type: type[Objective]
    scenario_type: type[Scenario]
    situation_type: type[SituationT]
    analysis: ScenarioAnalysis[SituationT, AssessmentT]
    """Tests a scenario against its objective."""
    looser_criteria: LooserCriteria
    """For each criterion of the objective, which change makes it easier to meet."""
    other_analyses: Sequence[Analysis[Any, Any]] = ()
    """The other methods that it offers through `brandconcept calc`."""
    symbols: Sequence[Symbol] = ()
    """The symbols in its formulas."""
    provable_rules: frozenset[Topic] = frozenset()
    """The rules of the Bbl for which its scenarios can prove an equivalence."""
    proof_advice: str = ""
    """What to say when the objective `{name}` of an unfit subject is offered for one of those rules."""

    # Calculating

    def analyses_for(self, scenario: Any) -> list[Analysis[Any, Any]]:
        """List the analyses that a run of this scenario takes, `analysis` first."""
        return [self.analysis]

    def compile_kernels(self) -> None:
        """Compile its Numba code, so that no later run waits for that."""

    def design_fire(self, situation: SituationT) -> DesignFire | None:
        """Give the zone model's fire of an effective situation, for a second opinion by CFAST."""
        return None

    # Comparing

    @abstractmethod
    def compare(self, objective: Any, results: Mapping[str, AssessmentT]) -> Sequence[ComparisonRow]:
        """Summarise the scenarios of one compartment and objective. `results` goes by scenario name."""

    def overview(self, rows: Sequence[tuple[str, Any]]) -> Result | None:
        """Summarise the project, from the compartment's name and the row of each scenario that counts."""
        return None

    def loosened_criteria(self, old: Any, new: Any) -> Iterable[str]:
        """Find the paths of the criteria that may be easier to meet in the new objective than in the old."""
        return loosened_criteria(old, new, self.looser_criteria)

    # What a verdict rests on

    @abstractmethod
    def measures(self, situation: SituationT) -> Iterable[Measure]:
        """List the measures that an effective situation relies on, for the report."""

    @abstractmethod
    def assumptions(self, situation: SituationT) -> Assumptions:
        """State what an effective situation assumes of the building's use, for the conditions of use."""

    # The law

    def legal_doubts(self, situation: SituationT, law: LegalRequirements) -> Iterable[Notice]:
        """Find the doubts that depend on what the Bbl asks. The situation is as it was entered."""
        return ()

    def building_evidence(self, scenario: Any) -> BuildingEvidence | None:
        """State what the scenario says about facts that the check against the Bbl also asks for."""
        return None

    def member_failures(
        self, scenario: Any, situation_of: Callable[[Scenario], Situation]
    ) -> Iterable[MemberFailure]:
        """List the scenario's members that fail in the standard fire. `situation_of` is slow."""
        return ()

    def proof_gaps(
        self, rule: ClaimedRule, situation: SituationT, result: AssessmentT | None
    ) -> Iterable[Message]:
        """Say where a situation, as entered, proves less than the rule asks, or proves it of another design.

        A subject with `provable_rules` must implement this, since no gap means that the rule is proved.
        """
        raise NotImplementedError

    def proof_assumptions(self, rule: ClaimedRule) -> Iterable[Message]:
        """Say what a proof of this rule takes for granted, which the report prints beside its verdict."""
        return ()
