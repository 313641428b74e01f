"""ASET and RSET for many variants of a situation at once."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from firecalc.building.compartment import Compartment
from firecalc.building.detection import Detection, DetectionKind
from firecalc.core.errors import Location
from firecalc.core.results import Floats, Mask
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.movement import queueing_s, walking_s
from firecalc.escape.results import Criterion
from firecalc.escape.validity import Flags, passed_limits
from firecalc.scenario.quantities import with_value
from firecalc.scenario.sampled_inputs import with_samples
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.packing import Records, run_kernel

CRITERIA = list(Criterion)
_NO_TIMES = np.zeros(0)


@dataclass(frozen=True)
class Draws:
    """Per variant: the values that differ from the situation, and the measures that fail."""

    count: int
    values: dict[Location, Floats]
    external_aset_s: Floats | None = None
    luck: dict[str, Floats] | None = None
    """By the compartment's failure probability: a number from 0 to 1, below which the measure fails."""


@dataclass(frozen=True)
class Times:
    """Per variant. A time that does not come within the simulation is infinite."""

    aset_s: Floats
    """One column per criterion, in the order of CRITERIA."""
    start_s: Floats
    """Detection and pre-movement."""
    movement_s: Floats
    is_computed: Mask
    series: Records | None
    passed_limits: Flags


def needs_zone_model(situation: EscapeSituation) -> bool:
    return (
        situation.scenario.external_aset is None
        or situation.compartment.detection.kind != DetectionKind.FIXED
    )


def horizon_s(situation: EscapeSituation) -> float:
    return max(situation.scenario.sampling.duration_s, situation.scenario.duration_s)


def evaluate(
    situation: EscapeSituation, draws: Draws, *, stop_early: bool, times_s: Floats = _NO_TIMES
) -> Times:
    """For an effective situation. A variant that is impossible or does not converge is not computed."""
    varied, is_possible = with_samples(situation, draws.values, draws.count)
    zone = _with_failures(varied, draws).model_copy(
        update={"duration_s": times_s[-1] if len(times_s) else horizon_s(situation)}
    )
    aset_s = np.full((draws.count, len(CRITERIA)), np.inf)
    series, outcomes, is_computed = None, None, is_possible
    if needs_zone_model(situation):
        run = run_kernel(zone, times_s, draws.count, stop_early)
        series, is_computed = run.series, is_possible & (run.outcomes["completed"] > 0)
        detection_s: Any = run.outcomes["detection_s"]
        if draws.external_aset_s is None:
            outcomes = run.outcomes
            for column, criterion in enumerate(CRITERIA[:-1]):
                aset_s[:, column] = run.outcomes["untenable_s"][criterion.value]
    else:
        detection_s = zone.detection and zone.detection.time_s
    if draws.external_aset_s is not None:
        aset_s[:, -1] = draws.external_aset_s
    room = varied.compartment
    movement_s = np.maximum(walking_s(room), queueing_s(room, varied.scenario.blocked_exits))
    everyone = np.zeros(draws.count)
    start_s, flags = everyone + detection_s + room.pre_movement_s, np.zeros(draws.count, np.uint8)
    if outcomes is not None:
        flags = passed_limits(zone, outcomes, np.minimum(start_s + movement_s, aset_s.min(axis=1)))
    return Times(aset_s, start_s, everyone + movement_s, is_computed, series, flags)


def _with_failures(varied: EscapeSituation, draws: Draws) -> ZoneInput:
    zone, room = varied.zone_input(), varied.compartment
    fails = {name: luck < getattr(room, name) for name, luck in (draws.luck or {}).items()}
    if "sprinkler_failure" in fails and zone.sprinklers:
        never_c = np.where(fails["sprinkler_failure"], np.inf, zone.sprinklers.activation_c)
        zone = with_value(zone, ("sprinklers", "activation_c"), never_c)
    if "smoke_control_failure" in fails:
        for field in ("roof_vents", "fans"):
            for index, item in enumerate(getattr(zone.compartment, field)):
                count = np.where(fails["smoke_control_failure"], 0, item.count)
                zone = with_value(zone, ("compartment", field, index, "count"), count)
    if "detection_failure" in fails:
        zone = with_value(zone, ("detection",), _failing_detection(room, fails["detection_failure"]))
    return zone


def _failing_detection(room: Compartment, is_out: Mask) -> Detection:
    detection = room.detection
    if detection.kind == DetectionKind.FIXED:
        # A failure must not speed the alarm up.
        changes = {"time_s": np.maximum(detection.time_s, is_out * room.discovery_s)}
    else:
        changes = {
            name: np.where(is_out, np.inf, getattr(detection, name))
            for name in ("smoke_rise_k", "activation_c")
        }
        latest_s = np.inf if detection.latest_s is None else detection.latest_s
        changes["latest_s"] = np.where(is_out, room.discovery_s, latest_s)
    return detection.model_copy(update=changes)
