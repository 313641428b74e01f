"""ASET and RSET, the available and the required safe escape time, for many variants at once."""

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
from firecalc.escape.validity import LimitFlags, exceeded_limits
from firecalc.scenario.quantities import with_value
from firecalc.scenario.sampled_inputs import with_samples
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel_interface import Records, run_kernel

CRITERIA = list(Criterion)
_NO_TIMES = np.zeros(0)


@dataclass(frozen=True)
class Variants:
    """A batch of variants of a situation: the values that differ from it, and the measures that fail.

    Each array has one number for each variant.
    """

    count: int
    values: dict[Location, Floats]
    """The varied quantities, by their place in the situation."""
    external_aset_s: Floats | None = None
    """The ASET from another model, if the scenario has one."""
    failure_draws: dict[str, Floats] | None = None
    """A random number from 0 to 1 for each measure that can fail, by the name of its failure probability.

    The measure fails where this number is below that probability, which is a field of the compartment.
    """


@dataclass(frozen=True)
class EscapeTimes:
    """The escape times of each variant. A time that does not come within the simulation is infinite."""

    aset_s: Floats
    """When each criterion is exceeded: a row for each variant, and a column for each of `CRITERIA`."""
    start_s: Floats
    """When people start to move: detection plus pre-movement."""
    movement_s: Floats
    """The longer of walking and queueing."""
    is_computed: Mask
    """False for a variant that is impossible, or in which the zone model does not converge."""
    series: Records | None
    """The zone model's output over time; None if that model was not needed."""
    exceeded_limits: LimitFlags
    """The zone model's limits of validity that are exceeded while people are inside, as bits."""


def needs_zone_model(situation: EscapeSituation) -> bool:
    """Whether the zone model must run, either for ASET or to time the detectors."""
    return (
        situation.scenario.external_aset is None
        or situation.compartment.detection.kind != DetectionKind.FIXED
    )


def horizon_s(situation: EscapeSituation) -> float:
    """The longest time for which a sample is simulated."""
    return max(situation.scenario.sampling.duration_s, situation.scenario.duration_s)


def escape_times(
    situation: EscapeSituation, variants: Variants, *, stop_early: bool, times_s: Floats = _NO_TIMES
) -> EscapeTimes:
    """Calculate ASET and RSET for each variant of an effective situation.

    With `stop_early`, a fire's simulation ends once escape is unsafe. `times_s` asks for series at those
    times. A variant that is impossible or does not converge is marked as not computed.
    """
    varied, is_possible = with_samples(situation, variants.values, variants.count)
    zone = _zone_input_with_failures(varied, variants).model_copy(
        update={"duration_s": times_s[-1] if len(times_s) else horizon_s(situation)}
    )
    aset_s = np.full((variants.count, len(CRITERIA)), np.inf)
    series, outcomes, is_computed = None, None, is_possible
    if needs_zone_model(situation):
        run = run_kernel(zone, times_s, variants.count, stop_early)
        series, is_computed = run.series, is_possible & (run.outcomes["completed"] > 0)
        detection_s: Any = run.outcomes["detection_s"]
        if variants.external_aset_s is None:
            outcomes = run.outcomes
            for column, criterion in enumerate(CRITERIA[:-1]):
                aset_s[:, column] = run.outcomes["untenable_s"][criterion.value]
    else:
        detection_s = zone.detection and zone.detection.time_s
    if variants.external_aset_s is not None:
        aset_s[:, -1] = variants.external_aset_s
    room = varied.compartment
    movement_s = np.maximum(walking_s(room), queueing_s(room, varied.scenario.blocked_exits))
    # Adding these gives every variant a time, also where no input of that time varies.
    zeros = np.zeros(variants.count)
    start_s = zeros + detection_s + room.pre_movement_s
    limit_flags = np.zeros(variants.count, np.uint8)
    if outcomes is not None:
        limit_flags = exceeded_limits(zone, outcomes, np.minimum(start_s + movement_s, aset_s.min(axis=1)))
    return EscapeTimes(aset_s, start_s, zeros + movement_s, is_computed, series, limit_flags)


def _zone_input_with_failures(varied: EscapeSituation, variants: Variants) -> ZoneInput:
    """Give the zone model's input, with each measure switched off in the variants where it fails."""
    zone, room = varied.zone_input(), varied.compartment
    fails = {name: draw < getattr(room, name) for name, draw in (variants.failure_draws or {}).items()}
    if "sprinkler_failure" in fails and zone.sprinklers:
        never_c = np.where(fails["sprinkler_failure"], np.inf, zone.sprinklers.activation_c)
        zone = with_value(zone, ("sprinklers", "activation_c"), never_c)
    if "smoke_control_failure" in fails:
        for field in ("roof_vents", "fans"):
            for index, vent in enumerate(getattr(zone.compartment, field)):
                count = np.where(fails["smoke_control_failure"], 0, vent.count)
                zone = with_value(zone, ("compartment", field, index, "count"), count)
    if "detection_failure" in fails:
        zone = with_value(zone, ("detection",), _failing_detection(room, fails["detection_failure"]))
    return zone


def _failing_detection(room: Compartment, has_failed: Mask) -> Detection:
    """Give the detection in which, where it fails, people discover the fire and raise the alarm."""
    detection = room.detection
    if detection.kind == DetectionKind.FIXED:
        # A failure must not speed the alarm up.
        changes = {"time_s": np.maximum(detection.time_s, has_failed * room.discovery_s)}
    else:
        changes = {
            name: np.where(has_failed, np.inf, getattr(detection, name))
            for name in ("smoke_rise_k", "activation_c")
        }
        latest_s = np.inf if detection.latest_s is None else detection.latest_s
        changes["latest_s"] = np.where(has_failed, room.discovery_s, latest_s)
    return detection.model_copy(update=changes)
