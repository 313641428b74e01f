"""Likely slips in the input of the Bbl check, each with the building as it would be without that slip.

The bounds are this project's judgement.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from firecalc.bbl.facts import ROOM_FOR_A_HIGH_FLOOR_M, BuildingFacts, floor_count, lacks_its_beds
from firecalc.building.compartment import Compartment
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_, Message, message
from firecalc.scenario.compartment_ranges import HIGHEST_SILL_M, WIDEST_EXIT_M, most_exit_width_m

LONGEST_RATING_MIN = 240
LOWEST_STOREY_M = 2.3
_RATINGS = ("wbdbo_min", "structure_resistance_min", "escape_floor_resistance_min")


class Correction(NamedTuple):
    """The building and the compartment with one likely slip undone, and the sentence that names the slip."""

    facts: BuildingFacts
    room: Compartment
    reason: Message


def corrections(facts: BuildingFacts, room: Compartment) -> Iterator[Correction]:
    """List the likely slips in exits, fire ratings, heights and beds, each undone by itself."""
    for corrected, reason in (*_of_exits(room), *_of_ratings(room)):
        yield Correction(facts, corrected, reason)
    for heights, reason in _of_heights(facts):
        yield Correction(replace(facts, stated=facts.stated.model_copy(update=heights)), room, reason)
    yield from _of_beds(facts, room)


def _of_exits(room: Compartment) -> Iterator[tuple[Compartment, Message]]:
    if wide := [door for door in room.exits if door.width_m > WIDEST_EXIT_M]:
        template = N_(
            "This rests on an exit of {width} m wide. Check the unit; if it is right, enter {limit} m, or "
            "prove the escape with a scenario."
        )
        exits = [
            door.model_copy(update={"width_m": door.width_m / 10}) if door in wide else door
            for door in room.exits
        ]
        reason = message("wide_exit", template, width=wide[0].width_m, limit=WIDEST_EXIT_M)
        yield room.model_copy(update={"exits": exits}), reason
    elif room.exit_width_m > most_exit_width_m(room):
        template = N_(
            "This rests on exits of {width} m wide together, which is more than a quarter of all walls. "
            "Check their number; if it is right, enter fewer, or prove the escape with a scenario."
        )
        exits = [door.model_copy(update={"count": door.count // 10 or door.count}) for door in room.exits]
        yield (
            room.model_copy(update={"exits": exits}),
            message("many_exits", template, width=round(room.exit_width_m, 2)),
        )
    if raised := [door for door in room.exits if door.sill_m > HIGHEST_SILL_M]:
        template = N_(
            "This rests on an exit whose sill is {sill} m above the floor. Correct the sill, or prove the "
            "escape with a scenario."
        )
        exits = [door for door in room.exits if door not in raised]
        yield (
            room.model_copy(update={"exits": exits}),
            message("raised_exit", template, sill=raised[0].sill_m),
        )


def _of_ratings(room: Compartment) -> Iterator[tuple[Compartment, Message]]:
    template = N_("“{label}” is {minutes} minutes, which is unusually long. If it is right, enter {limit}.")
    for name in _RATINGS:
        if (minutes := getattr(room, name) or 0) > LONGEST_RATING_MIN:
            label = field_specs(Compartment)[name].label
            reason = message("long_rating", template, label=label, minutes=minutes, limit=LONGEST_RATING_MIN)
            yield room.model_copy(update={name: minutes / 10}), reason


def _of_heights(facts: BuildingFacts) -> Iterator[tuple[dict[str, float | None], Message]]:
    top_m, occupied_m = facts.top_m, facts.occupied_top_m
    if top_m is None or occupied_m is None:
        return
    if top_m - occupied_m > ROOM_FOR_A_HIGH_FLOOR_M or occupied_m < -facts.depth_m:
        template = N_(
            "This rests on nobody staying above {occupied} m, although the highest floor lies at {top} m. "
            "Correct the two heights, or enter an equivalence."
        )
        reason = message("low_occupied_floor", template, occupied=occupied_m, top=top_m)
        yield {"highest_occupied_floor_m": None}, reason
    stacked = facts.most_stacked
    least_top_m = (floor_count(stacked) - 1) * LOWEST_STOREY_M - facts.depth_m
    if floor_count(stacked) > 1 and least_top_m > top_m:
        template = N_(
            "The usable area of “{name}” takes {count} floors, which do not fit between the highest and the "
            "deepest floor as entered. Correct the area or the heights."
        )
        reason = message("more_floors", template, name=stacked.name, count=floor_count(stacked))
        yield {"highest_floor_m": least_top_m, "highest_occupied_floor_m": None}, reason


def _of_beds(facts: BuildingFacts, room: Compartment) -> Iterator[Correction]:
    """Tick the beds that an occupancy implies. Beds anywhere raise the time of the structures below them."""
    if unticked := room if lacks_its_beds(room) else facts.first_lacking_beds:
        template = N_(
            "This rests on “{name}” having no beds, although its occupancy is a bedroom. Tick “{label}”, or "
            "choose another occupancy."
        )
        label = field_specs(Compartment)["has_beds"].label
        reason = message("beds_contradicted", template, name=unticked.name, label=label)
        rooms = [_with_its_beds(other) for other in facts.compartments]
        yield Correction(replace(facts, compartments=rooms), _with_its_beds(room), reason)


def _with_its_beds(room: Compartment) -> Compartment:
    return room.model_copy(update={"has_beds": True}) if lacks_its_beds(room) else room
