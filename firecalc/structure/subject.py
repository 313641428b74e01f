"""Steel members in fire, as the rest of firecalc sees them."""

from collections.abc import Callable, Iterator, Mapping
from typing import cast

from firecalc.building.rules import Topic
from firecalc.core.analysis import Calculation
from firecalc.core.messages import N_, Message
from firecalc.core.notices import Notice, doubt
from firecalc.scenario.assumptions import Assumptions
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.law import ClaimedRule, LegalRequirements, MemberFailure
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation
from firecalc.scenario.strictness import when_changed, when_lower
from firecalc.scenario.subject import DesignFire, Subject
from firecalc.structure import heating, proof
from firecalc.structure.analysis import StructureAnalysis
from firecalc.structure.assumptions import assumptions
from firecalc.structure.comparison import StructureRow, compare
from firecalc.structure.design_case import design_case
from firecalc.structure.inputs import (
    FactorOn,
    StructureObjective,
    StructureScenario,
    StructureSituation,
    StructureSubjectName,
)
from firecalc.structure.loads import calculate_combination
from firecalc.structure.member_check import calculate_member
from firecalc.structure.relied_measures import measures
from firecalc.structure.results import StructureResult
from firecalc.structure.standard_fire import member_failures
from firecalc.structure.steel_temperature import calculate_steel
from firecalc.structure.symbols import SYMBOLS


class StructureSubject(Subject[StructureSituation, StructureResult]):
    """The subject of structure: whether the steel members hold in a fire."""

    name = StructureSubjectName.STRUCTURE
    objective_type = StructureObjective
    scenario_type = StructureScenario
    situation_type = StructureSituation
    analysis = StructureAnalysis()
    looser_criteria = {
        "consequence_class": when_lower,
        "required_resistance_min": when_lower,
        "decided_by": when_changed,
    }
    other_analyses = [
        Calculation("load-combination", "Loads in fire, and the load level", calculate_combination),
        Calculation("steel", "Steel temperature, bare or protected", calculate_steel),
        Calculation("steel-member", "One steel member in a nominal fire", calculate_member),
    ]
    symbols = SYMBOLS
    provable_rules = frozenset({Topic.STRUCTURE, Topic.ESCAPE_FLOORS})
    proof_advice = N_(
        "The objective “{name}” is about something else. This rule needs a structure objective, or FRAME "
        "against a reference design."
    )

    def compile_kernels(self) -> None:
        heating.compile_kernel()

    def design_fire(self, situation: StructureSituation) -> DesignFire:
        design = design_case(situation)
        factor = 1.0 if situation.scenario.factor_on == FactorOn.LOAD else design.risk_factor or 1.0
        zone_input = situation.zone_input_with_load(design.design_load_mj_m2, factor)
        duration_s = float(design.members[0].series.time_s[-1])
        return DesignFire(zone_input.model_copy(update={"duration_s": duration_s}), may_be_one_zone=True)

    def compare(
        self, objective: StructureObjective, results: Mapping[str, StructureResult]
    ) -> list[StructureRow]:
        return compare(results)

    def measures(self, situation: StructureSituation) -> Iterator[Measure]:
        return measures(situation)

    def assumptions(self, situation: StructureSituation) -> Assumptions:
        return assumptions(situation)

    def legal_doubts(self, situation: StructureSituation, law: LegalRequirements) -> Iterator[Notice]:
        asked_min, lawful_min = situation.objective.required_resistance_min, law.resistance_min or 0
        if asked_min < lawful_min:
            template = N_(
                "The objective asks {minutes} minutes, where the Bbl asks {required} of this structure."
            )
            advice = N_("Ask at least the Bbl's time, or say why these members need less.")
            fields = ["objective.required_resistance_min"]
            yield doubt("below_bbl", template, fields, advice, minutes=asked_min, required=lawful_min)

    def member_failures(
        self, scenario: StructureScenario, situation_of: Callable[[Scenario], Situation]
    ) -> Iterator[MemberFailure]:
        if scenario.overrides:
            scenario = cast(StructureScenario, situation_of(scenario).effective().scenario)
        return member_failures(scenario)

    def proof_gaps(
        self, rule: ClaimedRule, situation: StructureSituation, result: StructureResult | None
    ) -> Iterator[Message]:
        return proof.gaps(rule, situation, result)
