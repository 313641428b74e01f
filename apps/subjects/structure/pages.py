"""The forms and the template contexts of steel members in fire."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from apps.projects.models import Project
from apps.projects.sheets import strictest_resistance_min
from apps.scenarios.layouts import unused_fire_fields
from apps.scenarios.subject_pages import SubjectPages, SummaryCell, SummaryHeading
from apps.subjects.structure import charts
from apps.subjects.structure.layouts import (
    OBJECTIVE,
    PLACE_FIELDS,
    PROTECTION_FIELDS,
    SCENARIO,
    SECOND_LOAD_FIELDS,
)
from apps.ui import numbers
from apps.ui.forms import Options, default_data
from apps.ui.layout import fields_of
from firecalc.building.compartment import Compartment
from firecalc.building.measures import FireResponse
from firecalc.core.inputs import field_specs
from firecalc.core.results import Assessment
from firecalc.structure.analysis import judgement_by_numbers
from firecalc.structure.comparison import StructureRow
from firecalc.structure.inputs import (
    NOMINAL_ACTIONS,
    ZONE_ACTIONS,
    StructureScenario,
    StructureSituation,
    StructureSubjectName,
    ThermalAction,
)
from firecalc.structure.members import OWN_PROFILE, Member
from firecalc.structure.profiles import catalogue
from firecalc.structure.results import StructureResult
from firecalc.structure.variant_doubts import design_with_variant_doubts


class StructurePages(SubjectPages[StructureSituation, StructureResult, StructureRow]):
    name = StructureSubjectName.STRUCTURE
    objective_layout = OBJECTIVE
    scenario_layout = SCENARIO
    has_quantities_in_rows = True
    compartment_fields = (*field_specs(FireResponse), "sprinkler_quality")

    def new_objective_data(self, project: Project) -> dict[str, Any]:
        minutes = strictest_resistance_min(project)
        return {"required_resistance_min": minutes} if minutes else {}

    def new_scenario_data(self, compartment: Compartment) -> dict[str, Any]:
        action = ThermalAction.PARAMETRIC if compartment.openings else ThermalAction.STANDARD
        beam = default_data(Member) | {"name": gettext("Beam")}
        return {"name": gettext("Steel frame"), "action": action.value, "members": [beam]}

    def options(self) -> dict[str, Options]:
        own = [("", gettext("Choose…")), (OWN_PROFILE, gettext("Own I-section"))]
        return {"profile": own + [(name, name) for name in catalogue()]}

    def preview_context(self, situation: StructureSituation) -> dict[str, Any]:
        design = design_with_variant_doubts(situation)
        result = Assessment(**dict(judgement_by_numbers(design)), notices=design.notices)
        return {"design": design, "result": result, "charts": charts.member_charts(design)}

    def result_context(self, situation: StructureSituation, result: StructureResult) -> dict[str, Any]:
        design, sampled = result.design, result.monte_carlo
        members = charts.member_charts(design)
        return {
            "design": design,
            "charts": members
            | charts.fire_charts(design)
            | (charts.sampling_charts(sampled) if sampled else {}),
            "risk_methods": [
                (factor.method, factor.method == situation.scenario.risk_method)
                for factor in (design.risk.methods if design.risk else [])
            ],
            "member_charts": list(members.values()),
            "member_probabilities": list(zip(design.members, sampled.by_member, strict=True))
            if sampled
            else [],
        }

    def comparison_context(
        self, objective: Any, results: Mapping[str, StructureResult], reference: str | None
    ) -> dict[str, Any]:
        designs = {name: result.design for name, result in results.items()}
        return {"charts": dict(enumerate(charts.comparison_charts(designs)))}

    def summary_headings(self) -> list[SummaryHeading]:
        return [
            SummaryHeading(gettext("Risk factor")),
            SummaryHeading(gettext("Steel"), "°C"),
            SummaryHeading(gettext("Critical"), "°C"),
            SummaryHeading(gettext("Failure probability")),
        ]

    def summary_cells(self, row: StructureRow) -> list[SummaryCell]:
        return [
            SummaryCell(numbers.number(row.risk_factor, 2)),
            SummaryCell(numbers.number(row.temperature_c, 0)),
            SummaryCell(numbers.number(row.critical_temperature_c, 0)),
            SummaryCell(numbers.estimate(row.probability)),
        ]

    def unused_fields(self, situation: StructureSituation) -> set[str]:
        scenario, unused = situation.scenario, unused_fire_fields(situation)
        if scenario.action not in ZONE_ACTIONS:
            zone = {
                "ambient_c",
                *fields_of(StructureScenario, "model"),
                *fields_of(StructureScenario, "fire"),
            }
            unused |= zone - {"fire.combustion_efficiency"}
        if scenario.action in NOMINAL_ACTIONS:
            unused |= {"fire.combustion_efficiency", "use_sprinklers", "use_smoke_control", "exits_open"}
        if not scenario.is_sampled:
            unused |= {"use_monte_carlo", *fields_of(StructureScenario, "sampling")}
        for names, is_used in (
            (PROTECTION_FIELDS, any(member.protection_mm for member in scenario.members)),
            (SECOND_LOAD_FIELDS, any(len(member.loads()[1]) > 1 for member in scenario.members)),
            (PLACE_FIELDS, scenario.action == ThermalAction.LOCALISED),
        ):
            unused |= set() if is_used else {f"members.{name}" for name in names}
        return unused

    def series(self, result: StructureResult) -> Mapping[str, Any]:
        """Give the temperatures by member number, since a name would be users' text in a spreadsheet."""
        columns = {"time_s": result.design.members[0].series.time_s}
        for number, member in enumerate(result.design.members, start=1):
            columns[f"gas_{number}_c"] = member.series.gas_temperature_c
            columns[f"steel_{number}_c"] = member.series.steel_temperature_c
        return columns
