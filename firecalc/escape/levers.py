"""What the search for remedies may change, and how far."""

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
from firecalc.escape.screening import QUICKEST_DETECTION_S, QUICKEST_DISCOVERY_S, quickest_response_s
from firecalc.scenario.inputs import Override
from firecalc.scenario.screening import WIDEST_EXIT_M, least_occupants, most_exit_width_m

LARGEST_FACTOR = 32
# Van Herpen: more vent than this no longer helps. Beyond it, air falls in through the vents.
VENT_PER_INLET_AREA = 3


class Lever(Choice):
    EXIT_WIDTH = "exit_width", N_("Total exit width")
    OCCUPANTS = "occupants", N_("Number of occupants")
    VENT_AREA = "vent_area", N_("Total roof vent area")
    DETECTION_TIME = "detection_time", N_("Detection time")
    PRE_MOVEMENT = "pre_movement", N_("Pre-movement time, by a better alarm")
    DISCOVERY = "discovery", N_("Discovery when detection fails, by staff")
    SMOKE_DETECTORS = "smoke_detectors", N_("Smoke detectors")
    SPRINKLERS = "sprinklers", N_("Sprinklers")


# These are there or not. They go into the compartment, since a scenario changes only numbers.
INSTALLATIONS = (Lever.SMOKE_DETECTORS, Lever.SPRINKLERS)
UNITS = {
    Lever.EXIT_WIDTH: "m",
    Lever.VENT_AREA: "m²",
    Lever.DETECTION_TIME: "s",
    Lever.PRE_MOVEMENT: "s",
    Lever.DISCOVERY: "s",
}


@dataclass(frozen=True)
class Dial:
    """Whole-numbered settings of a lever, within its usual range."""

    start: int
    safest: int
    riskiest: int
    values: Callable[[int], dict[str, float]]
    amount: Callable[[EscapeSituation], float]

    def overrides(self, setting: int) -> list[Override]:
        return [Override(quantity=path, value=value) for path, value in self.values(setting).items()]

    @property
    def twice_as_safe(self) -> int:
        return (
            min(2 * self.start, self.safest)
            if self.safest > self.start
            else max(self.start // 2, self.safest)
        )


def remedied(scenario: EscapeScenario, lever: Lever, overrides: Sequence[Override]) -> EscapeScenario:
    changed = {override.quantity for override in overrides}

    def stays(quantity: str) -> bool:
        return lever != Lever.SMOKE_DETECTORS or not quantity.startswith("compartment.detection.")

    kept = [item for item in scenario.overrides if item.quantity not in changed and stays(item.quantity)]
    return scenario.model_copy(
        update={
            "overrides": [*kept, *overrides],
            "uncertainties": [item for item in scenario.uncertainties if stays(item.quantity)],
            "use_smoke_control": scenario.use_smoke_control or lever == Lever.VENT_AREA,
            "use_sprinklers": scenario.use_sprinklers or lever == Lever.SPRINKLERS,
        }
    )


def equipped(room: Compartment, lever: Lever) -> Compartment:
    """With the lever's installation, if it has one and the compartment lacks it."""
    if lever == Lever.SMOKE_DETECTORS:
        return room.model_copy(update={"detection": Detection(kind=DetectionKind.SMOKE)})
    if lever == Lever.SPRINKLERS and room.sprinklers is None:
        return room.model_copy(update={"sprinklers": Sprinklers()})
    return room


def obstacle(situation: EscapeSituation, lever: Lever) -> Message | None:
    """Why this lever cannot be tried."""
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
    dial = dial_for(situation, lever)
    if any(
        item.quantity in dial.values(dial.start) and not item.follows_value for item in scenario.uncertainties
    ):
        return message(
            "fixed_distribution", N_("Its distribution has a fixed mean or bounds, so it cannot be varied.")
        )
    return None


def dial_for(situation: EscapeSituation, lever: Lever) -> Dial:
    """For an effective situation."""
    room = situation.compartment
    paths = {quantity.location[1:]: path for path, quantity in situation.quantities().items()}
    if lever in INSTALLATIONS:
        return Dial(0, 1, 0, lambda _: {}, lambda varied: 0)
    if lever == Lever.EXIT_WIDTH:
        return _exit_dial(room, [paths["exits", index, "width_m"] for index in range(len(room.exits))])
    if lever == Lever.VENT_AREA:
        return _vent_dial(
            room, [paths["roof_vents", index, "count"] for index in range(len(room.roof_vents))]
        )
    path, least = {
        Lever.OCCUPANTS: ("occupants", max(least_occupants(room), 1)),
        Lever.DETECTION_TIME: ("detection.time_s", QUICKEST_DETECTION_S),
        Lever.PRE_MOVEMENT: ("pre_movement_s", quickest_response_s(room)),
        Lever.DISCOVERY: ("discovery_s", QUICKEST_DISCOVERY_S),
    }[lever]
    read = attrgetter(path)
    start = max(round(read(room)), 1)
    return Dial(
        start,
        min(ceil(least), start),
        LARGEST_FACTOR * start,
        lambda number: {f"compartment.{path}": number},
        lambda varied: read(varied.compartment),
    )


def _exit_dial(room: Compartment, paths: list[str]) -> Dial:
    """In percent of the present widths, each rounded up to a centimetre."""
    widths_m = [door.width_m for door in room.exits if door.count and door.width_m]
    total_m = room.exit_width_m
    most = min(WIDEST_EXIT_M / max(widths_m), (most_exit_width_m(room) - 0.01 * room.exit_count) / total_m)
    return Dial(
        100,
        max(floor(100 * most), 100),
        min(ceil(100 * NEW_PASSAGE.width_m / min(widths_m)), 100),
        lambda percent: {
            path: ceil(round(door.width_m * percent, 6)) / 100
            for path, door in zip(paths, room.exits, strict=True)
        },
        lambda varied: varied.compartment.exit_width_m,
    )


def _vent_dial(room: Compartment, paths: list[str]) -> Dial:
    """More vents of the same size, since larger ones would draw clear air."""
    counts = [vent.count for vent in room.roof_vents]
    counts = counts if any(counts) else [1] * len(counts)
    inlets = [
        item for item in (*room.openings, *room.exits) if item.opens in (Trigger.TIME, Trigger.DETECTION)
    ]
    inlet_m2 = sum(item.count * item.width_m * item.height_m for item in inlets)
    vent_m2 = sum(count * vent.area_m2 for count, vent in zip(counts, room.roof_vents, strict=True))
    most = max(int(VENT_PER_INLET_AREA * inlet_m2 * sum(counts) / vent_m2) if vent_m2 else 0, sum(counts), 1)
    return Dial(
        max(sum(counts), 1),
        most,
        0,
        lambda total: {
            path: ceil(total * count / sum(counts)) for path, count in zip(paths, counts, strict=True)
        },
        lambda varied: (
            varied.scenario.use_smoke_control
            * sum(vent.count * vent.area_m2 for vent in varied.compartment.roof_vents)
        ),
    )
