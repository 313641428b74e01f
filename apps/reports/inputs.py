"""The report's appendix with every input."""

from typing import Any

from apps.compartments.fuel import origins
from apps.compartments.layouts import COMPARTMENT
from apps.scenarios.presentation import varied_inputs
from apps.scenarios.subject_pages import all_pages, pages_of
from apps.ui.descriptions import describe
from firecalc import Project
from firecalc.building.compartment import TABLED_FIELDS, Compartment
from firecalc.building.materials import Material, library_properties
from firecalc.building.statutory_facts import StatutoryFacts
from firecalc.core.inputs import field_specs
from firecalc.fire.load import explain_fire_load
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.subject_name import SubjectName

_TOLD_IN_PROSE = {"name", "description"}
_TOLD_WITH_ORIGIN = {"occupancy", "fire_type", *TABLED_FIELDS}


def input_appendix(project: Project, subjects: list[SubjectName]) -> dict[str, Any]:
    scenarios = [_scenario(project, scenario) for scenario in project.scenarios]
    for subject in subjects:
        first, *later = (item for item in scenarios if item["value"].subject == subject)
        for item in later:
            _drop_repeats(item, first)
    materials = {
        layer.material for room in project.compartments for layer in (*room.ceiling, *room.walls, *room.floor)
    }
    return {
        "objectives": [
            {
                "value": item,
                "descriptions": describe(item, pages_of(item.subject).objective_layout, _TOLD_IN_PROSE),
            }
            for item in project.objectives
        ],
        "compartments": [
            _compartment(room, subjects, project.bbl is not None) for room in project.compartments
        ],
        "materials": [
            (item, library_properties(item)) for item in Material if item in materials - {Material.OWN}
        ],
        "scenarios": scenarios,
    }


def _compartment(compartment: Compartment, subjects: list[SubjectName], has_bbl: bool) -> dict[str, Any]:
    unused = {
        "sprinkler_failure": compartment.sprinklers is None,
        "sprinkler_quality": compartment.sprinklers is None,
        "smoke_control_failure": not compartment.has_smoke_control,
        "adiabatic_radiation": bool(compartment.ceiling and compartment.walls and compartment.floor),
        "discovery_s": compartment.detection_failure == 0,
        **dict.fromkeys(field_specs(StatutoryFacts), not has_bbl),
        "inventory": not compartment.inventory,
        "storage_height_m": compartment.storage_height_m == 1,
    }
    claimed = {name for pages in all_pages().values() for name in pages.compartment_fields}
    wanted = {name for subject in subjects for name in pages_of(subject).compartment_fields}
    without = (
        _TOLD_IN_PROSE | _TOLD_WITH_ORIGIN | (claimed - wanted) | {name for name in unused if unused[name]}
    )
    return {
        "value": compartment,
        "origins": origins(compartment),
        "load": explain_fire_load(compartment.fire_load()),
        "descriptions": describe(compartment, COMPARTMENT, without),
    }


def _scenario(project: Project, scenario: Scenario) -> dict[str, Any]:
    situation, pages = project.situation(scenario), pages_of(scenario.subject)
    without = _TOLD_IN_PROSE | {"overrides", "uncertainties"} | pages.unused_fields(situation.effective())
    return {
        "value": scenario,
        "descriptions": describe(scenario, pages.scenario_layout, without, pages.options()),
        "varied": varied_inputs(situation),
    }


def _drop_repeats(item: dict[str, Any], first: dict[str, Any]) -> None:
    """Keep of a later scenario only the groups of input that differ from the first of its subject."""
    titles = [description.title for description in item["descriptions"]]
    if any(description.title not in titles for description in first["descriptions"]):
        return
    if any(first["varied"][name] and not rows for name, rows in item["varied"].items()):
        return
    own = [description for description in item["descriptions"] if description not in first["descriptions"]]
    item |= {"descriptions": own, "shared_with": first["value"].name}
    if _uncertainties(item) == _uncertainties(first):
        item["varied"]["uncertainties"] = []


def _uncertainties(item: dict[str, Any]) -> list[Any]:
    return [(row["entry"], row["variable"].mean) for row in item["varied"]["uncertainties"]]
