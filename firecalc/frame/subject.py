"""FRAME, as the rest of firecalc sees it. It lists no symbols, since its own tables explain them."""

from collections.abc import Iterator, Mapping, Sequence

from firecalc.building.rules import Topic
from firecalc.core.analysis import Calculation
from firecalc.core.messages import N_, Message
from firecalc.frame import proof
from firecalc.frame.analysis import FrameAnalysis, FrameResult, calculate_frame
from firecalc.frame.assumptions import assumptions, building_evidence
from firecalc.frame.comparison import FrameOverview, FrameRow, compare, overview
from firecalc.frame.inputs import FrameObjective, FrameScenario, FrameSituation, FrameSubjectName
from firecalc.frame.relied_measures import measures
from firecalc.scenario.assumptions import Assumptions
from firecalc.scenario.law import BuildingEvidence, ClaimedRule
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.strictness import when_changed, when_higher, when_lower
from firecalc.scenario.subject import Subject


class FrameSubject(Subject[FrameSituation, FrameResult]):
    """The subject that scores a compartment's fire risk by FRAME."""

    name = FrameSubjectName.FRAME
    objective_type = FrameObjective
    scenario_type = FrameScenario
    situation_type = FrameSituation
    analysis = FrameAnalysis()
    looser_criteria = {
        "limit": when_higher,
        "tests_property": when_lower,
        "tests_people": when_lower,
        "tests_activities": when_lower,
        "criterion": when_changed,
    }
    other_analyses = [
        Calculation("frame", "FRAME's factors and risks from its questionnaire alone", calculate_frame)
    ]
    # FRAME does not ask for a walking distance, so no reference design can follow that rule. What a rule in
    # free text (OTHER) is about cannot be told, so only a comparison of whole designs, as here, fits it.
    provable_rules = frozenset(
        {
            Topic.SIZE,
            Topic.WBDBO,
            Topic.STRUCTURE,
            Topic.ESCAPE_FLOORS,
            Topic.EXITS,
            Topic.CAPACITY,
            Topic.OTHER,
        }
    )
    proof_advice = N_(
        "The objective “{name}” does not show this. Only FRAME against a reference design can, or a proof "
        "outside this report."
    )

    def compare(self, objective: FrameObjective, results: Mapping[str, FrameResult]) -> list[FrameRow]:
        return compare(results)

    def overview(self, rows: Sequence[tuple[str, FrameRow]]) -> FrameOverview:
        return overview(rows)

    def measures(self, situation: FrameSituation) -> Iterator[Measure]:
        return measures(situation)

    def assumptions(self, situation: FrameSituation) -> Assumptions:
        return assumptions(situation)

    def building_evidence(self, scenario: FrameScenario) -> BuildingEvidence | None:
        return building_evidence(scenario)

    def proof_gaps(
        self, rule: ClaimedRule, situation: FrameSituation, result: FrameResult | None
    ) -> Iterator[Message]:
        return proof.gaps(rule, situation)
