"""Doubts about fires that are too small, too short or too late to test an escape.

The limits are this project's judgement.
"""

from collections.abc import Iterator
from math import sqrt

import numpy as np

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.movement import queueing_s, walking_s
from firecalc.scenario import compartment_ranges, screening

# A fire of the first size is trivial in any room, and one of the second in none.
TRIVIAL_KW, SERIOUS_KW = 100, 1000
# In between, it must reach these shares of the compartment's own design fire when everyone is out.
LEAST_PEAK_SHARE, LEAST_GROWTH_SHARE = 0.5, 0.1
# A fire is too short if it releases less than this share of the fire load and less than about 30 kg of wood.
LEAST_LOAD_SHARE, LEAST_ENERGY_MJ = 0.001, 500
# Nobody notices a fire of this size, nor a curve that is still under this share of its peak.
UNNOTICED_KW, DORMANT_SHARE, MOST_DORMANT_KW = 5, 0.005, 40
SUSTAINED_S = 60
_CURVE_FIELDS = ["scenario.fire.hrr_kw", "scenario.fire.curve_factor"]
_CHECK_THE_CURVE = N_("Check that the curve is in seconds and kW, and that it starts at ignition.")


def trivial_fire_doubts(situation: EscapeSituation, detection_s: float) -> Iterator[Notice]:
    """Doubt a fire that is too mild to test the escape, in an effective situation.

    `detection_s` is that of its design case. The fire is judged as it is run, with its curve factor.
    """
    room, fire, detection = situation.compartment, situation.scenario.fire, situation.compartment.detection
    is_fixed = detection.kind == DetectionKind.FIXED
    is_detected_by_time = is_fixed or detection_s >= (detection.latest_s or np.inf)
    moving_s = max(walking_s(room), queueing_s(room, situation.scenario.blocked_exits).item())
    leaving_s = room.pre_movement_s + min(moving_s, situation.scenario.duration_s)
    curve = fire.curve_from_ignition()
    times_s, hrr_kw = np.array(curve or [(0, 0)]).T * [[1], [fire.curve_factor]]
    detected_kw = (
        _peak_until_kw(detection_s, times_s, hrr_kw) if curve else _design_fire_kw(room, detection_s)
    )
    peak_kw = compartment_ranges.peak_kw(room, fire)
    # Detectors would notice the compartment's own design fire at about the same size.
    noticed_s = (
        detection_s if is_detected_by_time else room.growth_time_s * sqrt(min(detected_kw, peak_kw) / 1000)
    )
    design_fire_kw = _design_fire_kw(room, noticed_s + leaving_s)
    least_kw = min(max(LEAST_PEAK_SHARE * design_fire_kw, TRIVIAL_KW), SERIOUS_KW)
    if peak_kw < least_kw:
        yield from screening.small_fire(fire, peak_kw, least_kw)
        return
    if is_detected_by_time and (curve or detection_s >= 30):
        field = "compartment.detection.time_s" if is_fixed else "compartment.detection.latest_s"
        yield from _early_detection_doubts(field, detection_s, detected_kw, peak_kw if curve else 0)
    if curve:
        everyone_out_s = detection_s + leaving_s
        yield from _short_fire_doubts(situation, times_s, hrr_kw)
        yield from _slow_fire_doubts(
            everyone_out_s, _sustained_peak_kw(everyone_out_s, times_s, hrr_kw), design_fire_kw
        )


def _design_fire_kw(room: Compartment, time_s: float) -> float:
    """The heat release of the compartment's own t² fire, which reaches 1 MW at its growth time."""
    return min(1000 * (time_s / room.growth_time_s) ** 2, room.hrr_density_kw_m2 * room.floor_area_m2)


def _peak_until_kw(time_s: float, times_s: Floats, hrr_kw: Floats) -> float:
    """The curve's highest heat release up to `time_s`."""
    return float(max(np.interp(time_s, times_s, hrr_kw), hrr_kw[times_s <= time_s].max(initial=0)))


def _sustained_peak_kw(time_s: float, times_s: Floats, hrr_kw: Floats) -> float:
    """The curve's highest mean over a minute up to `time_s`, so that a flash at ignition does not count."""
    each_second = np.interp(np.arange(max(time_s, SUSTAINED_S)), times_s, hrr_kw)
    return float(np.convolve(each_second, np.ones(SUSTAINED_S), "valid").max() / SUSTAINED_S)


def _short_fire_doubts(situation: EscapeSituation, times_s: Floats, hrr_kw: Floats) -> Iterator[Notice]:
    """Doubt a curve that is out before the alarm, or that releases next to none of the fire load."""
    room, energy_mj = situation.compartment, screening.curve_energy_mj(situation.scenario.fire)
    load_mj = room.fire_load().characteristic_mj_m2 * room.floor_area_m2
    # The fire counts as out once it stays under 5 % of its peak.
    burnt_out_s = float(times_s[min(np.flatnonzero(hrr_kw > 0.05 * hrr_kw.max())[-1] + 1, len(times_s) - 1)])
    alarm_s = room.detection.time_s if room.detection.kind == DetectionKind.FIXED else 60
    if energy_mj < np.inf and (
        burnt_out_s <= alarm_s or energy_mj < min(LEAST_LOAD_SHARE * load_mj, LEAST_ENERGY_MJ)
    ):
        template = N_(
            "The fire is out after {time} s and releases {energy} MJ, which is {percent} % of the fire load."
        )
        percent = float(f"{100 * energy_mj / load_mj:.1g}")
        yield doubt(
            "short_fire",
            template,
            _CURVE_FIELDS,
            _CHECK_THE_CURVE,
            time=burnt_out_s,
            energy=round(energy_mj),
            percent=percent,
        )


def _early_detection_doubts(
    field: str, time_s: float, detected_kw: float, peak_kw: float
) -> Iterator[Notice]:
    """Doubt a detection time at which the fire is still too small to notice."""
    if detected_kw < max(UNNOTICED_KW, min(DORMANT_SHARE * peak_kw, MOST_DORMANT_KW)):
        template = N_("The fire is taken to be detected after {time} s, when it releases only {hrr} kW.")
        advice = N_("Enter a later time, let detectors decide, or leave out the time before the fire grows.")
        values = {"time": round(time_s), "hrr": float(f"{detected_kw:.2g}")}
        yield doubt("early_detection", template, [field], advice, **values)


def _slow_fire_doubts(everyone_out_s: float, reached_kw: float, design_fire_kw: float) -> Iterator[Notice]:
    """Doubt a curve that is still far below the compartment's design fire when everyone is out."""
    if reached_kw < min(LEAST_GROWTH_SHARE * design_fire_kw, SERIOUS_KW):
        template = N_(
            "When everyone is out, after {time} s, the curve has reached {hrr} kW. The compartment's own "
            "design fire then has {own} kW."
        )
        values = {
            "time": round(everyone_out_s),
            "hrr": float(f"{reached_kw:.2g}"),
            "own": float(f"{design_fire_kw:.2g}"),
        }
        yield doubt(
            "slow_fire", template, [*_CURVE_FIELDS, "compartment.growth_time_s"], _CHECK_THE_CURVE, **values
        )
