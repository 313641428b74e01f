"""Walking distance, exits and their capacity: articles 4.66, 4.78 and 4.80, and 3.50 and 3.59."""

from collections.abc import Iterator

from firecalc.bbl.check import ROUNDING, check_limit
from firecalc.bbl.facts import BuildingFacts, limits_of_use, usable_area_m2
from firecalc.building.compartment import Compartment
from firecalc.building.rules import (
    GREATEST_CAPACITY_PER_M,
    LEAST_PASSAGE,
    RuleCheck,
    Topic,
    counting_exits,
)
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message

UNFIXED_LAYOUT_FACTOR = 1.5


def _exit_count(facts: BuildingFacts, room: Compartment) -> int:
    return sum(door.count for door in counting_exits(room, facts.stated.level))


def _too_small(facts: BuildingFacts, room: Compartment) -> Iterator[Message]:
    """Give a sentence for each exit that is too small to count."""
    least, counting = LEAST_PASSAGE[facts.stated.level], counting_exits(room, facts.stated.level)
    template = N_(
        "The exit “{name}” of {width} × {height} m does not count: an escape route needs a clear passage of "
        "{least_width} × {least_height} m."
    )
    for number, door in enumerate(room.exits, start=1):
        if door.count and door not in counting:
            yield message(
                "small_exit",
                template,
                name=door.name or f"#{number}",
                width=door.width_m,
                height=door.height_m,
                least_width=least.width_m,
                least_height=least.height_m,
            )


def check_distance(facts: BuildingFacts, room: Compartment) -> RuleCheck:
    """Check the walking distance to the nearest exit, corrected for a layout that is not fixed."""
    plain_m = room.walking_distance_m if room.nearest_exit_m is None else room.nearest_exit_m
    is_corrected = facts.is_new and (room.use == UseFunction.RESIDENTIAL or not room.is_open_plan)
    factor, reasons = UNFIXED_LAYOUT_FACTOR if is_corrected else 1, []
    if is_corrected:
        template = N_("The {distance} m entered count 1.5 times, as the layout is not fixed.")
        reasons.append(message("corrected", template, distance=plain_m))
    article, limit_m = _distance_limit(facts, room, is_corrected)
    check = check_limit(
        room, Topic.DISTANCE, article, limit_m, factor * plain_m, "m", is_maximum=True, reasons=reasons
    )
    if _exit_count(facts, room) < 2 and factor * room.walking_distance_m > limit_m + ROUNDING:
        template = N_(
            "With no second exit, the nearest one lies at the longest walking distance of {distance} m. "
            "Correct one of the two distances."
        )
        return check.withheld(message("distance_contradicted", template, distance=room.walking_distance_m))
    return check


def _distance_limit(facts: BuildingFacts, room: Compartment, is_corrected: bool) -> tuple[str, float]:
    row = limits_of_use(room)
    if not facts.is_new:
        return "3.50(1)", float(row["existing_distance_m"])
    for column, per_person_m2, paragraph in (("very_sparse_distance_m", 30, 4), ("sparse_distance_m", 12, 3)):
        if row[column] and room.occupants * per_person_m2 < usable_area_m2(room):
            return f"4.66({paragraph})", float(row[column])
    return "4.66(1)" if is_corrected else "4.66(2)", float(row["new_distance_m"])


def check_exits(facts: BuildingFacts, room: Compartment) -> RuleCheck:
    """Check the number of exits that are large enough to count."""
    # The article exempts dwellings and beds in new buildings, where other rules take over; this does not.
    article, most = ("4.66(7)", 150) if facts.is_new else ("3.50(3)", 225)
    count, reasons = _exit_count(facts, room), list(_too_small(facts, room))
    if room.occupants > most:
        reasons.append(message("two_exits", N_("More than {count} people need two exits."), count=most))
        if facts.is_new and count > 1:
            reasons.append(message("exits_apart", N_("That they lie 5 m apart is not checked.")))
    elif not count:
        article = LEAST_PASSAGE[facts.stated.level].article
    return check_limit(
        room, Topic.EXITS, article, 2 if room.occupants > most else 1, count, "", reasons=reasons
    )


def check_capacity(facts: BuildingFacts, room: Compartment) -> RuleCheck | None:
    """Check that the exits can take all occupants. None for dwellings and existing buildings."""
    if not facts.is_new or room.use == UseFunction.RESIDENTIAL:
        return None
    capacity = sum(
        door.count * door.width_m * min(door.capacity_per_m_min, GREATEST_CAPACITY_PER_M)
        for door in counting_exits(room, facts.stated.level)
    )
    return check_limit(
        room, Topic.CAPACITY, "4.80(1)", room.occupants, capacity, "", reasons=_too_small(facts, room)
    )
