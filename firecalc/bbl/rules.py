"""Checking all rules of the Bbl that the product knows, in each compartment as it is entered."""

from collections.abc import Mapping, Sequence
from functools import partial

from firecalc.bbl import compartments, escape, height, structure
from firecalc.bbl.facts import BuildingFacts
from firecalc.bbl.inputs import Building
from firecalc.bbl.slips import checked_for_slips
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck
from firecalc.core.messages import N_, message
from firecalc.scenario.law import MemberFailure

BBL_VERSION = "2024-08-01"


def check_building(facts: BuildingFacts, failures: Mapping[str, Sequence[MemberFailure]]) -> list[RuleCheck]:
    """Check every compartment. `failures` has the failing members by compartment, the soonest first."""
    first = {name: members[0] for name, members in failures.items()}
    return [check for room in facts.compartments for check in _checks(facts, room, first.get(room.name))]


def check_compartment(room: Compartment, building: Building) -> list[RuleCheck]:
    """Check a compartment as if the building held no other."""
    return _checks(BuildingFacts(building, [room]), room, None)


def _checks(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> list[RuleCheck]:
    """Check one compartment, and withhold each "met" that rests on a likely slip or an unclear value."""
    checks = checked_for_slips(partial(_as_entered, failure=failure), facts, room)
    if room.unclear_values:
        template = N_("The file left a number of this compartment unclear, such as “{text}”. Write it anew.")
        reason = message("unclear_value", template, text=room.unclear_values[0].text)
        return [check.withheld(reason) for check in checks]
    return checks


def _as_entered(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> list[RuleCheck]:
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
