"""Safe escape, as the rest of firecalc sees it."""

from collections.abc import Iterator, Mapping
from typing import Any

from firecalc.building.rules import Topic
from firecalc.core.analysis import Analysis
from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice
from firecalc.escape import proof
from firecalc.escape.analysis import EscapeAnalysis, RemedyAnalysis
from firecalc.escape.assumptions import assumptions
from firecalc.escape.comparison import EscapeRow, compare
from firecalc.escape.inputs import (
    EscapeObjective,
    EscapeScenario,
    EscapeSituation,
    EscapeSubjectName,
    FailureBasis,
)
from firecalc.escape.relied_measures import measures
from firecalc.escape.results import EscapeResult
from firecalc.scenario.assumptions import Assumptions
from firecalc.scenario.law import ClaimedRule, LegalRequirements
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.screening import small_exits
from firecalc.scenario.strictness import when_higher, when_lower
from firecalc.scenario.subject import DesignFire, Subject, Symbol


class EscapeSubject(Subject[EscapeSituation, EscapeResult]):
    """The subject of safe escape: whether the occupants get out before the fire makes that unsafe."""

    name = EscapeSubjectName.ESCAPE
    objective_type = EscapeObjective
    scenario_type = EscapeScenario
    situation_type = EscapeSituation
    analysis = EscapeAnalysis()
    looser_criteria = {
        "criteria.layer_temperature_c": when_higher,
        "criteria.flux_kw_m2": when_higher,
        "criteria.visibility_factor": when_higher,
        # An entered probability that replaces the derived one may be the higher of the two.
        "acceptable_probability": lambda before, after: before is None or when_higher(before, after),
        "injury_ratio": when_higher,
        "criteria.clear_height_m": when_lower,
        "criteria.visibility_m": when_lower,
        "fire_probability_per_m2": when_lower,
        "consequence_class": when_lower,
        "decided_by": lambda before, after: after != FailureBasis.LAST_OCCUPANT,
    }
    other_analyses = [RemedyAnalysis()]
    symbols = [
        Symbol("ASET", N_("Available time (ASET)"), "min"),
        Symbol("RSET", N_("Required time (RSET)"), "min"),
        Symbol("RTI", N_("Response time index"), "√(m·s)"),
    ]
    provable_rules = frozenset({Topic.DISTANCE, Topic.EXITS, Topic.CAPACITY})
    proof_advice = N_("The objective “{name}” is about something else. This rule needs an escape objective.")

    def analyses_for(self, scenario: EscapeScenario) -> list[Analysis[Any, Any]]:
        return [self.analysis, *self.other_analyses] if scenario.find_remedies else [self.analysis]

    def design_fire(self, situation: EscapeSituation) -> DesignFire:
        return DesignFire(situation.zone_input())

    def compare(self, objective: EscapeObjective, results: Mapping[str, EscapeResult]) -> list[EscapeRow]:
        return compare(objective, results)

    def measures(self, situation: EscapeSituation) -> Iterator[Measure]:
        return measures(situation)

    def assumptions(self, situation: EscapeSituation) -> Assumptions:
        return assumptions(situation)

    def legal_doubts(self, situation: EscapeSituation, law: LegalRequirements) -> Iterator[Notice]:
        if not law.is_existing_building:
            yield from small_exits(situation.effective().compartment)

    def proof_gaps(
        self, rule: ClaimedRule, situation: EscapeSituation, result: EscapeResult | None
    ) -> Iterator[Message]:
        return proof.gaps(situation)

    def proof_assumptions(self, rule: ClaimedRule) -> Iterator[Message]:
        if rule.topic == Topic.EXITS and any(check.provided == 1 for check in rule.checks):
            template = N_(
                "The calculation assumes, and does not show, that the fire leaves the only exit free."
            )
            yield message("only_exit_free", template)
