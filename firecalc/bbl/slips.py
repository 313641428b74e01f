"""Withholding "met" from rules that are met only on a value that looks like a slip (an input error).

A rule has no place for a justification, so each reason names an entry that is on the safe side.
"""

from collections.abc import Callable, Iterator
from math import ceil, pi, sqrt

from firecalc.bbl.corrections import corrections
from firecalc.bbl.facts import BuildingFacts
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck, Topic
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict
from firecalc.scenario.compartment_ranges import least_occupants

# The law itself knows sparse occupancies, so this goes further than the scenarios' usual range.
SPARSEST_RATIO = 4
Rules = Callable[[BuildingFacts, Compartment], list[RuleCheck]]


def checked_for_slips(rules: Rules, facts: BuildingFacts, room: Compartment) -> list[RuleCheck]:
    """Run the rules as entered and again with each likely slip undone. "Met" needs all of those runs."""
    checks = {check.topic: check for check in rules(facts, room)}
    for correction in corrections(facts, room):
        for other in rules(correction.facts, correction.room):
            if other.verdict == Verdict.MET:
                continue
            # A rule that applies only after the correction gets a row too.
            unlisted = other.model_copy(update={"verdict": Verdict.MET, "reasons": []})
            checks[other.topic] = checks.get(other.topic, unlisted).withheld(correction.reason)
    for topic, doubts in ((Topic.DISTANCE, _too_short), (Topic.EXITS, _too_few), (Topic.CAPACITY, _too_few)):
        for reason in doubts(room) if topic in checks else ():
            checks[topic] = checks[topic].withheld(reason)
    return [checks[topic] for topic in Topic if topic in checks]


def _too_short(room: Compartment) -> Iterator[Message]:
    """Give a sentence if circles of the walking distance around the exits cannot cover the floor's area."""
    entered_m = room.walking_distance_m if room.nearest_exit_m is None else room.nearest_exit_m
    least_m = sqrt(room.floor_area_m2 / (pi * max(room.exit_count, 1)))
    if entered_m < least_m:
        template = N_(
            "A distance of {distance} m is impossible here. On this floor, some point lies at least {limit} "
            "m from every exit."
        )
        yield message("impossible_distance", template, distance=entered_m, limit=ceil(10 * least_m) / 10)


def _too_few(room: Compartment) -> Iterator[Message]:
    """Give a sentence if the number of occupants is implausibly low."""
    least = max(
        least_occupants(room) // SPARSEST_RATIO, room.use not in (UseFunction.INDUSTRIAL, UseFunction.OTHER)
    )
    if room.occupants < least:
        template = N_(
            "The number of occupants, {count}, is unusually low for this use and floor. Enter the most that "
            "may be present, and at least {limit}."
        )
        yield message("few_occupants", template, count=room.occupants, limit=int(least))
