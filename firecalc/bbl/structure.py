"""Fire resistance of the structure: articles 4.17 and 3.12."""

from collections.abc import Iterator
from typing import NamedTuple

from firecalc.bbl.check import check_limit, enter_in_building, enter_in_compartment
from firecalc.bbl.facts import BuildingFacts, is_ward, limits_of_use
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck, Topic
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.scenario.law import MemberFailure

REDUCTION_MIN = 30
_NEW_ARTICLES = {"dwelling": "4.17(2)", "other": "4.17(4)", "sleeping": "4.17(5)"}
_EXISTING_ARTICLES = {"dwelling": "3.12(2)", "other": "3.12(3)", "sleeping": "3.12(4)"}


class Requirement(NamedTuple):
    """The fire resistance that the Bbl asks of a structure."""

    minutes: float
    is_reduced: bool
    """Whether it is 30 minutes less for a low permanent fire load."""
    protected: Compartment
    """The compartment whose use function sets the time."""


def required_resistance(facts: BuildingFacts, room: Compartment) -> Requirement | None:
    """Find the fire resistance for a fire in this compartment. None while the height is unknown.

    The time is that of the use function which would collapse, and the reduction goes by the load that burns.
    """
    top_m, occupied_m = facts.top_m, facts.occupied_top_m
    if top_m is None or occupied_m is None:
        return None
    has_low_load, found = facts.has_low_load(room), []
    for other in [room] if room.has_independent_structure else [room, *facts.one_of_each_use]:
        group = _group(facts, other)
        if facts.is_new:
            minutes = _new_min(group, top_m, occupied_m, facts.depth_m)
            is_reduced = has_low_load and minutes > 0 and (group != "dwelling" or occupied_m <= 7)
            found.append(Requirement(minutes - REDUCTION_MIN * is_reduced, is_reduced, other))
        else:
            found.append(Requirement(_existing_min(group, top_m, occupied_m), False, other))
    return max(found, key=lambda item: item.minutes)


def _group(facts: BuildingFacts, room: Compartment) -> str:
    """Give the use function's group in tables 4.16 and 3.11. Only 4.16 sets childcare with beds apart."""
    is_nursery = facts.is_new and room.use == UseFunction.ASSEMBLY and room.has_beds
    return "sleeping" if is_ward(room) or is_nursery else limits_of_use(room)["group"]


def _new_min(group: str, top_m: float, occupied_m: float, depth_m: float) -> int:
    if group == "dwelling":
        return 60 if occupied_m <= 7 else 90 if occupied_m <= 13 else 120
    if group == "sleeping":
        # The row of 90 minutes in table 4.17b ends at a gebruiksgebied of 13 m, not a verblijfsgebied.
        return 60 if occupied_m <= 5 else 90 if top_m <= 13 else 120
    return 90 if top_m > 5 or depth_m > 5 else 0


def _existing_min(group: str, top_m: float, occupied_m: float) -> int:
    if group == "other":
        return 30 if top_m > 5 else 0
    return 0 if occupied_m <= (7 if group == "dwelling" else 5) else 30 if occupied_m <= 13 else 60


def check_main_structure(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> RuleCheck:
    """Check the fire resistance of the main structure. `failure` is the member that fails first."""
    asked = required_resistance(facts, room)
    articles = _NEW_ARTICLES if facts.is_new else _EXISTING_ARTICLES
    article = articles[_group(facts, asked.protected if asked else room)]
    reasons = (
        list(_requirement_reasons(facts, room, asked)) if asked else [enter_in_building("highest_floor_m")]
    )
    minutes = asked.minutes if asked else None
    check = _check_resistance(
        room, Topic.STRUCTURE, article, minutes, room.structure_resistance_min, failure, reasons
    )
    for item in facts.evidence:
        other = item.resistance_min
        if other and item.compartment == room.name and other.value < (minutes or 0):
            check = check.withheld(other.reason)
    return check


def _requirement_reasons(facts: BuildingFacts, room: Compartment, asked: Requirement) -> Iterator[Message]:
    """Give the sentences that say where the required time comes from."""
    yield from facts.height_reasons()
    if asked.protected is not room:
        template = N_(
            "The time is that of the use function of “{name}”, which this structure is taken to carry. If it "
            "carries no other compartment, state that in the compartment's form."
        )
        yield message("carries", template, name=asked.protected.name)
    elif room.has_independent_structure:
        yield message("independent", N_("The structure is stated to carry no other compartment."))
    if asked.is_reduced:
        template = N_("The time is reduced by 30 minutes for a permanent fire load of at most 500 MJ/m².")
        yield message("reduced", template)
    if asked.minutes:
        yield from facts.load_reasons(room)
    elif facts.may_hide_a_high_floor(room):
        yield message("no_high_floor", N_("This takes it that no storage floor lies above 5 m either."))


def check_escape_floors(facts: BuildingFacts, room: Compartment, failure: MemberFailure | None) -> RuleCheck:
    """Check the fire resistance of the floors and stairs that escape routes run over or under.

    Paragraph 1 holds at any height, but the one floor of a single storey lies on the ground.
    """
    article, minutes = ("4.17(1)", 30) if facts.is_new else ("3.12(1)", 20)
    required: float | None = minutes
    reasons = []
    if facts.is_one_storey:
        required = 0
    elif room.carries_no_escape_route:
        required = 0
        template = N_("It is stated that no escape route from elsewhere runs over or under its floors.")
        reasons.append(message("no_route", template))
    elif facts.top_m is None:
        required = None
        reasons.append(enter_in_building("highest_floor_m"))
    stated = room.escape_floor_resistance_min
    if stated is None:
        stated = room.structure_resistance_min
    return _check_resistance(room, Topic.ESCAPE_FLOORS, article, required, stated, failure, reasons)


def _check_resistance(
    room: Compartment,
    topic: Topic,
    article: str,
    required: float | None,
    stated: float | None,
    failure: MemberFailure | None,
    reasons: list[Message],
) -> RuleCheck:
    """Check a fire resistance. A member that fails sooner overrules the stated time.

    A member that lasts longer says nothing of the others.
    """
    provided = stated
    if failure and failure.minutes < (stated if stated is not None else required or 0):
        provided = failure.minutes
        template = N_(
            "“{member}” of the scenario “{scenario}” fails after {minutes} minutes in the standard fire, "
            "which decides the fire resistance."
        )
        reasons = [*reasons, message("member_fails", template, **failure._asdict())]
    if provided is None and required != 0:
        reasons = [*reasons, enter_in_compartment("structure_resistance_min")]
    return check_limit(room, topic, article, required, provided, "min", reasons=reasons)
