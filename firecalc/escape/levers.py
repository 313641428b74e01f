"""Levers: the things that the search for remedies may change in a design, and how far."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil, floor
from operator import attrgetter

from firecalc.building.compartment import NEW_PASSAGE, Compartment
from firecalc.building.detection import Detection, DetectionKind, Sprinklers
from firecalc.building.enclosure import Trigger
from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message, message
from firecalc.escape.inputs import EscapeScenario, EscapeSituation
from firecalc.escape.screening import QUICKEST_DETECTION_S, QUICKEST_DISCOVERY_S, shortest_pre_movement_s
from firecalc.scenario.compartment_ranges import WIDEST_EXIT_M, least_occupants, most_exit_width_m
from firecalc.scenario.inputs import Override

# Towards the risky side, the search goes up to this many times the present occupants or time.
LARGEST_FACTOR = 32
# Van Herpen: more vent than this no longer helps. Beyond it, air falls in through the vents.
VENT_PER_INLET_AREA = 3


class Lever(Choice):
    """One thing that the search for remedies may change, such as the exit width."""

    EXIT_WIDTH = "exit_width", N_("Total exit width")
    OCCUPANTS = "occupants", N_("Number of occupants")
    VENT_AREA = "vent_area", N_("Total roof vent area")
    DETECTION_TIME = "detection_time", N_("Detection time")
    PRE_MOVEMENT = "pre_movement", N_("Pre-movement time, by a better alarm")
    DISCOVERY = "discovery", N_("Discovery when detection fails, by staff")
    SMOKE_DETECTORS = "smoke_detectors", N_("Smoke detectors")
    SPRINKLERS = "sprinklers", N_("Sprinklers")


# Levers that are present or absent. They go into the compartment, since a scenario changes only numbers.
INSTALLATIONS = (Lever.SMOKE_DETECTORS, Lever.SPRINKLERS)
LEVER_UNITS = {
    Lever.EXIT_WIDTH: "m",
    Lever.VENT_AREA: "m²",
    Lever.DETECTION_TIME: "s",
    Lever.PRE_MOVEMENT: "s",
    Lever.DISCOVERY: "s",
}


@dataclass(frozen=True)
class LeverRange:
    """The settings that the search may try for a lever: whole numbers, within the lever's usual range.

    A setting is a percentage for the exit width, a count for vents and occupants, seconds for a time, and 0
    or 1 for an installation.
    """

    start: int
    """The setting at which the search starts, normally that of the present design."""
    safest: int
    """The end of the range that helps escape. It may be the lower or the higher end."""
    riskiest: int
    values: Callable[[int], dict[str, float]]
    """Gives the values that a setting stands for, by the path of their quantity."""
    amount: Callable[[EscapeSituation], float]
    """Reads how much of the lever a situation has, in the unit that the result shows."""

    def overrides(self, setting: int) -> list[Override]:
        """Express a setting as changed values of a scenario."""
        return [Override(quantity=path, value=value) for path, value in self.values(setting).items()]

    @property
    def twice_as_safe(self) -> int:
        """The start doubled or halved towards the safest setting, but not beyond it."""
        return (
            min(2 * self.start, self.safest)
            if self.safest > self.start
            else max(self.start // 2, self.safest)
        )


def scenario_with_remedy(
    scenario: EscapeScenario, lever: Lever, overrides: Sequence[Override]
) -> EscapeScenario:
    """Give the scenario with a lever's changed values, and with that lever's measure switched on."""
    changed = {override.quantity for override in overrides}

    def still_applies(quantity: str) -> bool:
        """Whether a quantity still applies. New smoke detectors replace all of the old detection."""
        return lever != Lever.SMOKE_DETECTORS or not quantity.startswith("compartment.detection.")

    kept = [row for row in scenario.overrides if row.quantity not in changed and still_applies(row.quantity)]
    return scenario.model_copy(
        update={
            "overrides": [*kept, *overrides],
            "uncertainties": [row for row in scenario.uncertainties if still_applies(row.quantity)],
            "use_smoke_control": scenario.use_smoke_control or lever == Lever.VENT_AREA,
            "use_sprinklers": scenario.use_sprinklers or lever == Lever.SPRINKLERS,
        }
    )


def compartment_with_installation(room: Compartment, lever: Lever) -> Compartment:
    """Give the compartment with the lever's installation, if it is one and the compartment lacks it."""
    if lever == Lever.SMOKE_DETECTORS:
        return room.model_copy(update={"detection": Detection(kind=DetectionKind.SMOKE)})
    if lever == Lever.SPRINKLERS and room.sprinklers is None:
        return room.model_copy(update={"sprinklers": Sprinklers()})
    return room


def why_not_applicable(situation: EscapeSituation, lever: Lever) -> Message | None:
    """Say why a lever cannot be tried in this situation; None if it can."""
    room, scenario = situation.compartment, situation.scenario
    if scenario.external_aset and lever == Lever.VENT_AREA:
        return message("external", N_("Vents do not change an ASET from another model."))
    if scenario.external_aset and lever == Lever.SPRINKLERS:
        return message("external", N_("Sprinklers do not change an ASET from another model."))
    if lever == Lever.VENT_AREA and not room.roof_vents:
        return message(
            "no_vents", N_("Add a type of roof vent to the compartment first; its number may be 0.")
        )
    if lever == Lever.DETECTION_TIME and room.detection.kind != DetectionKind.FIXED:
        return message("by_detectors", N_("The detectors decide this time."))
    if lever == Lever.DISCOVERY and not room.detection_failure:
        return message("never_fails", N_("Detection never fails in this scenario."))
    has_sprinklers = room.sprinklers and scenario.use_sprinklers
    has_detectors = room.detection.kind == DetectionKind.SMOKE
    if (lever == Lever.SPRINKLERS and has_sprinklers) or (lever == Lever.SMOKE_DETECTORS and has_detectors):
        return message("present", N_("The scenario already has them."))
    lever_range = range_of_lever(situation, lever)
    if any(
        row.quantity in lever_range.values(lever_range.start) and not row.follows_value
        for row in scenario.uncertainties
    ):
        return message(
            "fixed_distribution", N_("Its distribution has a fixed mean or bounds, so it cannot be varied.")
        )
    return None


def range_of_lever(situation: EscapeSituation, lever: Lever) -> LeverRange:
    """Give the settings that a lever may take in an effective situation."""
    room = situation.compartment
    paths = {quantity.location[1:]: path for path, quantity in situation.quantities().items()}
    if lever in INSTALLATIONS:
        return LeverRange(0, 1, 0, lambda _: {}, lambda varied: 0)
    if lever == Lever.EXIT_WIDTH:
        return _exit_width_range(room, [paths["exits", index, "width_m"] for index in range(len(room.exits))])
    if lever == Lever.VENT_AREA:
        return _vent_count_range(
            room, [paths["roof_vents", index, "count"] for index in range(len(room.roof_vents))]
        )
    path, least = {
        Lever.OCCUPANTS: ("occupants", max(least_occupants(room), 1)),
        Lever.DETECTION_TIME: ("detection.time_s", QUICKEST_DETECTION_S),
        Lever.PRE_MOVEMENT: ("pre_movement_s", shortest_pre_movement_s(room)),
        Lever.DISCOVERY: ("discovery_s", QUICKEST_DISCOVERY_S),
    }[lever]
    read_value = attrgetter(path)
    start = max(round(read_value(room)), 1)
    return LeverRange(
        start,
        min(ceil(least), start),
        LARGEST_FACTOR * start,
        lambda number: {f"compartment.{path}": number},
        lambda varied: read_value(varied.compartment),
    )


def _exit_width_range(room: Compartment, paths: list[str]) -> LeverRange:
    """The range of exit widths, in percent of the present ones. Each width is rounded up to a centimetre."""
    widths_m = [door.width_m for door in room.exits if door.count and door.width_m]
    total_m = room.exit_width_m
    # Rounding up can add a centimetre to each exit.
    largest_factor = min(
        WIDEST_EXIT_M / max(widths_m), (most_exit_width_m(room) - 0.01 * room.exit_count) / total_m
    )
    return LeverRange(
        100,
        max(floor(100 * largest_factor), 100),
        min(ceil(100 * NEW_PASSAGE.width_m / min(widths_m)), 100),
        lambda percent: {
            path: ceil(round(door.width_m * percent, 6)) / 100
            for path, door in zip(paths, room.exits, strict=True)
        },
        lambda varied: varied.compartment.exit_width_m,
    )


def _vent_count_range(room: Compartment, paths: list[str]) -> LeverRange:
    """The range of the number of roof vents. They keep their size, since larger ones would draw clear air."""
    counts = [vent.count for vent in room.roof_vents]
    counts = counts if any(counts) else [1] * len(counts)
    inlets = [
        inlet for inlet in (*room.openings, *room.exits) if inlet.opens in (Trigger.TIME, Trigger.DETECTION)
    ]
    inlet_m2 = sum(inlet.count * inlet.width_m * inlet.height_m for inlet in inlets)
    vent_m2 = sum(count * vent.area_m2 for count, vent in zip(counts, room.roof_vents, strict=True))
    most_vents = max(
        int(VENT_PER_INLET_AREA * inlet_m2 * sum(counts) / vent_m2) if vent_m2 else 0, sum(counts), 1
    )
    return LeverRange(
        max(sum(counts), 1),
        most_vents,
        0,
        lambda total: {
            path: ceil(total * count / sum(counts)) for path, count in zip(paths, counts, strict=True)
        },
        lambda varied: (
            varied.scenario.use_smoke_control
            * sum(vent.count * vent.area_m2 for vent in varied.compartment.roof_vents)
        ),
    )
