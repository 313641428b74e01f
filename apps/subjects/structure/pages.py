from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from apps.scenarios import layouts
from apps.scenarios.subject_pages import SubjectPages, unused_of_fire
from apps.subjects.structure import charts
from apps.ui.forms import Options, default_data
from apps.ui.layout import Rows, Section, fields_of
from firecalc.building.compartment import Compartment
from firecalc.building.measures import FireResponse
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_
from firecalc.core.results import Assessment
from firecalc.structure.analysis import by_numbers
from firecalc.structure.inputs import (
    NOMINAL_ACTIONS,
    ZONE_ACTIONS,
    Action,
    StructureScenario,
    StructureSituation,
)
from firecalc.structure.members import OWN_PROFILE, Member
from firecalc.structure.profiles import catalogue
from firecalc.structure.results import StructureResult
from firecalc.structure.variants import checked_design

_PROTECTION = ["cladding", "conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk"]
_SECOND_LOAD = ["second_variable_knm", "second_variable_kn", "second_category"]
_PLACE = ["distance_m", "depth_m"]
_MORE = [*_PROTECTION, *_SECOND_LOAD, "strong_buckling_length_m", *_PLACE]


class StructurePages(SubjectPages[StructureSituation, StructureResult]):
    layout = [
        layouts.NAMED,
        Section(
            N_("Fire and measures"),
            [
                "action",
                "risk_method",
                "risk_factor",
                "factor_on",
                "use_sprinklers",
                "use_smoke_control",
                "exits_open",
            ],
            N_("Fire load, openings, linings and measures are the compartment's."),
        ),
        Section(
            N_("Steel members"),
            [
                Rows(
                    "members",
                    [name for name in field_specs(Member) if name not in _MORE],
                    N_("Add a member"),
                    _MORE,
                ),
                "leading_factor",
            ],
            N_(
                "Enter characteristic loads, without partial factors. Under “More” are the protection's "
                "properties: the defaults are typical of gypsum board, so replace them with those from the "
                "product's fire test."
            ),
        ),
        Section(
            N_("Place and size of the fire"),
            layouts.FIRE_PLACE,
            N_("For the zone model and the localised fire."),
        ),
        layouts.OVERRIDES,
        layouts.uncertainties(
            N_("Only the fire load."),
            N_(
                "The fire load is always sampled. A member's values appear in the list once the scenario is "
                "saved."
            ),
        ),
        Section(
            N_("Monte Carlo"), ["use_monte_carlo", *fields_of(StructureScenario, "sampling")], is_folded=True
        ),
        *layouts.FIRE_DETAILS,
    ]
    compartment_fields = (*field_specs(FireResponse), "sprinkler_quality")

    def starting_data(self, compartment: Compartment) -> dict[str, Any]:
        action = Action.PARAMETRIC if compartment.openings else Action.STANDARD
        beam = default_data(Member) | {"name": gettext("Beam")}
        return {"name": gettext("Steel frame"), "action": action.value, "members": [beam]}

    def options(self) -> dict[str, Options]:
        own = [("", gettext("Choose…")), (OWN_PROFILE, gettext("Own I-section"))]
        return {"profile": own + [(name, name) for name in catalogue()]}

    def preview(self, situation: StructureSituation) -> dict[str, Any]:
        design = checked_design(situation)
        result = Assessment(**dict(by_numbers(design)), notices=design.notices)
        return {"design": design, "result": result, "charts": charts.member_charts(design)}

    def context(self, situation: StructureSituation, result: StructureResult) -> dict[str, Any]:
        design, sampled = result.design, result.monte_carlo
        members = charts.member_charts(design)
        return {
            "design": design,
            "charts": members
            | charts.fire_charts(design)
            | (charts.sampling_charts(sampled) if sampled else {}),
            "member_charts": list(members.values()),
            "member_probabilities": list(zip(design.members, sampled.by_member, strict=True))
            if sampled
            else [],
        }

    def comparison(
        self, objective: Any, results: Mapping[str, StructureResult], reference: str | None
    ) -> dict[str, Any]:
        designs = {name: result.design for name, result in results.items()}
        return {"charts": dict(enumerate(charts.comparison_charts(designs)))}

    def unused(self, situation: StructureSituation) -> set[str]:
        scenario, unused = situation.scenario, unused_of_fire(situation)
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
            (_PROTECTION, any(member.protection_mm for member in scenario.members)),
            (_SECOND_LOAD, any(len(member.loads()[1]) > 1 for member in scenario.members)),
            (_PLACE, scenario.action == Action.LOCALISED),
        ):
            unused |= set() if is_used else {f"members.{name}" for name in names}
        return unused

    def series(self, result: StructureResult) -> Mapping[str, Any]:
        """The members go by number, as a name would be users' text in a spreadsheet."""
        columns = {"time_s": result.design.members[0].series.time_s}
        for number, member in enumerate(result.design.members, start=1):
            columns[f"gas_{number}_c"] = member.series.gas_temperature_c
            columns[f"steel_{number}_c"] = member.series.steel_temperature_c
        return columns
