"""All checked rules, for each compartment as it is entered."""

from functools import partial

from firecalc.bbl import compartments, escape, height, structure
from firecalc.bbl.facts import BuildingFacts
from firecalc.bbl.inputs import Building, ProjectInput
from firecalc.bbl.slips import checked_for_slips
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck
from firecalc.core.messages import N_, message
from firecalc.structure.standard_fire import MemberFailure, member_failures

BBL_VERSION = "2024-08-01"


def check_project(project: ProjectInput) -> list[RuleCheck]:
    """Empty for a project that does not ask for the check."""
    if project.bbl is None:
        return []
    facts = BuildingFacts(project.bbl, project.compartments, project.scenarios)
    failures = {name: found[0] for name, found in member_failures(project).items()}
    return [check for room in project.compartments for check in _checks(facts, room, failures.get(room.name))]


def check_compartment(room: Compartment, building: Building) -> list[RuleCheck]:
    """For a building that holds no other compartment."""
    return _checks(BuildingFacts(building, [room]), room, None)


def required_resistance_min(project: ProjectInput, compartment_name: str) -> float | None:
    """What the Bbl asks of the compartment's main structure: 0 for nothing, None when that is not known."""
    room = next((room for room in project.compartments if room.name == compartment_name), None)
    if project.bbl is None or room is None:
        return None
    asked = structure.requirement(BuildingFacts(project.bbl, project.compartments, project.scenarios), room)
    return asked.minutes if asked else None


def _checks(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> list[RuleCheck]:
    checks = checked_for_slips(partial(_at_face_value, failure=failure), facts, room)
    if room.unclear_values:
        template = N_("The file left a number of this compartment unclear, such as “{text}”. Write it anew.")
        reason = message("unclear_value", template, text=room.unclear_values[0].text)
        return [check.withheld(reason) for check in checks]
    return checks


def _at_face_value(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> list[RuleCheck]:
    checks = [
        compartments.check_size(facts, room),
        compartments.check_storey_share(facts, room),
        compartments.check_wbdbo(facts, room),
        structure.check_main_structure(facts, room, failure),
        structure.check_escape_floors(facts, room, failure),
        escape.check_distance(facts, room),
        escape.check_exits(facts, room),
        escape.check_capacity(facts, room),
        *height.check_height_and_depth(facts, room),
    ]
    return [check for check in checks if check]
