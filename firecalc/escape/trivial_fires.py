"""Fires that are too small, too short or too late to test an escape. The limits are our judgement."""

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
from firecalc.scenario import screening

# A fire of the first size is trivial in any room, and one of the second in none.
TRIVIAL_KW, SERIOUS_KW = 100, 1000
# In between, it is measured against the compartment's own design fire at the time that everyone is out.
LEAST_PEAK_SHARE, LEAST_GROWTH_SHARE = 0.5, 0.1
# Less than this share of the fire load, and less than about 30 kg of wood.
LEAST_LOAD_SHARE, LEAST_ENERGY_MJ = 0.001, 500
# Nobody notices a fire of this size, nor a curve that is still under this share of its peak.
UNNOTICED_KW, DORMANT_SHARE, MOST_DORMANT_KW = 5, 0.005, 40
SUSTAINED_S = 60
_CURVE = ["scenario.fire.hrr_kw", "scenario.fire.curve_factor"]
_CHECK_THE_CURVE = N_("Check that the curve is in seconds and kW, and that it starts at ignition.")


def trivial_fire_doubts(situation: EscapeSituation, detection_s: float) -> Iterator[Notice]:
    """For an effective situation and its design case. It judges the fire as it is run, with its factor."""
    room, fire, detection = situation.compartment, situation.scenario.fire, situation.compartment.detection
    is_fixed = detection.kind == DetectionKind.FIXED
    is_timed = is_fixed or detection_s >= (detection.latest_s or np.inf)
    moving_s = max(walking_s(room), queueing_s(room, situation.scenario.blocked_exits).item())
    leaving_s = room.pre_movement_s + min(moving_s, situation.scenario.duration_s)
    curve = fire.curve_from_ignition()
    times_s, hrr_kw = np.array(curve or [(0, 0)]).T * [[1], [fire.curve_factor]]
    detected_kw = _most_until(detection_s, times_s, hrr_kw) if curve else _design_fire_kw(room, detection_s)
    peak_kw = screening.peak_kw(room, fire)
    # Detectors would notice the compartment's own design fire at about the same size.
    noticed_s = detection_s if is_timed else room.growth_time_s * sqrt(min(detected_kw, peak_kw) / 1000)
    own_kw = _design_fire_kw(room, noticed_s + leaving_s)
    least_kw = min(max(LEAST_PEAK_SHARE * own_kw, TRIVIAL_KW), SERIOUS_KW)
    if peak_kw < least_kw:
        yield from screening.small_fire(fire, peak_kw, least_kw)
        return
    if is_timed and (curve or detection_s >= 30):
        field = "compartment.detection.time_s" if is_fixed else "compartment.detection.latest_s"
        yield from _unnoticed_fire(field, detection_s, detected_kw, peak_kw if curve else 0)
    if curve:
        out_s = detection_s + leaving_s
        yield from _short_fire(situation, times_s, hrr_kw)
        yield from _slow_fire(out_s, _most_sustained(out_s, times_s, hrr_kw), own_kw)


def _design_fire_kw(room: Compartment, time_s: float) -> float:
    return min(1000 * (time_s / room.growth_time_s) ** 2, room.hrr_density_kw_m2 * room.floor_area_m2)


def _most_until(time_s: float, times_s: Floats, hrr_kw: Floats) -> float:
    return float(max(np.interp(time_s, times_s, hrr_kw), hrr_kw[times_s <= time_s].max(initial=0)))


def _most_sustained(time_s: float, times_s: Floats, hrr_kw: Floats) -> float:
    """The highest mean over a minute, so that a flash at ignition does not count as the fire."""
    each_second = np.interp(np.arange(max(time_s, SUSTAINED_S)), times_s, hrr_kw)
    return float(np.convolve(each_second, np.ones(SUSTAINED_S), "valid").max() / SUSTAINED_S)


def _short_fire(situation: EscapeSituation, times_s: Floats, hrr_kw: Floats) -> Iterator[Notice]:
    room, energy_mj = situation.compartment, screening.curve_energy_mj(situation.scenario.fire)
    load_mj = room.fire_load().characteristic_mj_m2 * room.floor_area_m2
    out_s = float(times_s[min(np.flatnonzero(hrr_kw > 0.05 * hrr_kw.max())[-1] + 1, len(times_s) - 1)])
    alarm_s = room.detection.time_s if room.detection.kind == DetectionKind.FIXED else 60
    if energy_mj < np.inf and (
        out_s <= alarm_s or energy_mj < min(LEAST_LOAD_SHARE * load_mj, LEAST_ENERGY_MJ)
    ):
        template = N_(
            "The fire is out after {time} s and releases {energy} MJ, which is {percent} % of the fire load."
        )
        percent = float(f"{100 * energy_mj / load_mj:.1g}")
        yield doubt(
            "short_fire",
            template,
            _CURVE,
            _CHECK_THE_CURVE,
            time=out_s,
            energy=round(energy_mj),
            percent=percent,
        )


def _unnoticed_fire(field: str, time_s: float, detected_kw: float, peak_kw: float) -> Iterator[Notice]:
    if detected_kw < max(UNNOTICED_KW, min(DORMANT_SHARE * peak_kw, MOST_DORMANT_KW)):
        template = N_("The fire is taken to be detected after {time} s, when it releases only {hrr} kW.")
        advice = N_("Enter a later time, let detectors decide, or leave out the time before the fire grows.")
        values = {"time": round(time_s), "hrr": float(f"{detected_kw:.2g}")}
        yield doubt("early_detection", template, [field], advice, **values)


def _slow_fire(out_s: float, reached_kw: float, own_kw: float) -> Iterator[Notice]:
    if reached_kw < min(LEAST_GROWTH_SHARE * own_kw, SERIOUS_KW):
        template = N_(
            "When everyone is out, after {time} s, the curve has reached {hrr} kW. The compartment's own "
            "design fire then has {own} kW."
        )
        values = {"time": round(out_s), "hrr": float(f"{reached_kw:.2g}"), "own": float(f"{own_kw:.2g}")}
        yield doubt("slow_fire", template, [*_CURVE, "compartment.growth_time_s"], _CHECK_THE_CURVE, **values)
