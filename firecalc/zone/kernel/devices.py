"""Detectors, sprinklers, and the openings and fans that they or the heat set off."""

from collections.abc import Sequence
from math import exp, inf, sqrt

import numpy as np

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import (
    AT_TEMPERATURE,
    AT_TIME,
    CEILING,
    LOWER_WALL,
    ON_DETECTION,
    ROOF_VENT,
    STEPWISE_GLAZING,
    UPPER_WALL,
    WALL_OPENING,
    Case,
    Device,
    Outcome,
    State,
    Surface,
    Vent,
)

# Stepwise glazing: the share that is open when cold, and from each of two temperatures on.
GLAZING_COLD_SHARE = 0.1
GLAZING_STEPS = ((673.15, 0.5), (773.15, 1.0))
# A ceiling jet is about a tenth of the ceiling's height deep.
JET_DEPTH_SHARE = 0.1


@kernel
def ceiling_jet(hrr_w: float, height_m: float, radius_m: float) -> tuple[float, float]:
    """Return Alpert's temperature rise in K and velocity in m/s under a smooth, unconfined ceiling (1972)."""
    root = np.cbrt(hrr_w / 1000)
    if radius_m <= 0.18 * height_m:
        rise = 16.9 * root**2 / height_m ** (5 / 3)
    else:
        rise = 5.38 * root**2 / (radius_m ** (2 / 3) * height_m)
    if radius_m <= 0.15 * height_m:
        return rise, 0.96 * root / np.cbrt(height_m)
    return rise, 0.195 * root * sqrt(height_m) / radius_m ** (5 / 6)


@kernel
def clear_air_share(case: Case, interface_m: float, radius_m: float) -> float:
    """Return the share of the ceiling jet's gas that comes from the lower layer."""
    height = case.height_m - case.fire.base_height_m
    in_plume: float = (max(interface_m - case.fire.base_height_m, 0.0) / height) ** (5 / 3)
    # The jet cools by dilution, so Alpert's two temperatures give the plume's share of its gas.
    from_plume: float = min(5.38 / 16.9 * (height / max(radius_m, 1e-9)) ** (2 / 3), 1.0)
    submerged = min((case.height_m - interface_m) / (JET_DEPTH_SHARE * height), 1.0)
    return from_plume * in_plume + (1 - from_plume) * (1 - submerged)


@kernel
def element_response(case: Case, state: State, device: Device, element_k: float) -> tuple[float, float]:
    """Return a device's temperature after the step, and the time from the step's start to its activation.

    The element follows the ceiling jet by its response time index. Alpert's rise counts from the mean
    temperature of the gas that plume and jet take in.
    """
    height = case.height_m - case.fire.base_height_m
    rise, velocity = ceiling_jet(state.fire_state.inside_w * case.fire.mirror_factor, height, device.radius_m)
    clear_share = clear_air_share(case, 0.5 * (state.interface_m + state.new_interface_m), device.radius_m)
    upper_k = 0.5 * (state.upper.temperature_k + state.new_upper.temperature_k)
    lower_k = 0.5 * (state.lower.temperature_k + state.new_lower.temperature_k)
    jet_k = rise + clear_share * lower_k + (1 - clear_share) * upper_k
    new_k = jet_k + (element_k - jet_k) * exp(-state.step_s * sqrt(velocity) / device.rti)
    if new_k <= element_k:
        return new_k, inf
    return new_k, state.step_s * (device.activation_k - element_k) / (new_k - element_k)


@kernel
def heat_devices(case: Case, state: State, outcome: Outcome) -> None:
    """Heat the detector and the sprinkler during the step from `state.time_s`, and record activation."""
    step, fire_state = state.step_s, state.fire_state
    state.device_wait_s = inf
    if case.detector.present and outcome.detection_s > state.time_s:
        state.detector_k, wait = element_response(case, state, case.detector, state.detector_k)
        if wait <= step:
            outcome.detection_s = min(outcome.detection_s, state.time_s + wait)
        else:
            state.device_wait_s = wait - step
    if case.sprinkler.present and outcome.sprinkler_s == inf:
        state.sprinkler_k, wait = element_response(case, state, case.sprinkler, state.sprinkler_k)
        if wait <= step:
            outcome.sprinkler_s = state.time_s + wait
            fire_state.cap_w = fire_state.start_w + (fire_state.end_w - fire_state.start_w) * wait / step
        else:
            state.device_wait_s = min(state.device_wait_s, wait - step)


@kernel
def break_glazing(vent: Vent, gas_k: float) -> float:
    """Open glazing as far as the gas temperature breaks it. Return the temperature of its next stage."""
    vent.open_share = max(vent.open_share, GLAZING_COLD_SHARE)
    for threshold_k, share in GLAZING_STEPS:
        if gas_k >= threshold_k:
            vent.open_share = max(vent.open_share, share)
        elif vent.open_share < share:
            return threshold_k
    return inf


@kernel
def operate_vent(vent: Vent, state: State, outcome: Outcome) -> tuple[float, float]:
    """Open or close a vent by its trigger. Return the next time and gas temperature at which it changes."""
    gas_k = state.upper.temperature_k if vent.top_m > state.interface_m else state.lower.temperature_k
    next_s = next_k = inf
    if vent.trigger == STEPWISE_GLAZING:
        next_k = break_glazing(vent, gas_k)
    elif vent.trigger == AT_TEMPERATURE:
        if gas_k >= vent.trigger_value:
            vent.open_share = 1.0
        elif vent.open_share == 0:
            next_k = vent.trigger_value
    elif vent.trigger in (AT_TIME, ON_DETECTION):
        start_s = vent.trigger_value + (outcome.detection_s if vent.trigger == ON_DETECTION else 0.0)
        vent.open_share = 1.0 if state.time_s >= start_s else 0.0
        next_s = start_s if state.time_s < start_s else inf
    if state.time_s >= vent.stops_at_s or vent.count * vent.size == 0:
        vent.open_share = 0.0
        return inf, inf
    if vent.open_share == 1:
        vent.opened_at_s = min(vent.opened_at_s, state.time_s)
    return min(next_s, vent.stops_at_s), next_k


@kernel
def operate_vents(vents: Sequence[Vent], state: State, outcome: Outcome) -> tuple[float, float]:
    """Open or close all vents. Return the next time and smoke temperature at which any of them changes."""
    next_s = next_k = inf
    state.is_sealed = 1.0
    for vent in vents:
        change_s, change_k = operate_vent(vent, state, outcome)
        next_s = min(next_s, change_s)
        if change_k > state.upper.temperature_k:
            next_k = min(next_k, change_k)
        if vent.open_share > 0 and vent.kind <= ROOF_VENT:
            state.is_sealed = 0.0
    return next_s, next_k


@kernel
def set_open_shares(vents: Sequence[Vent], surfaces: Sequence[Surface], interface_m: float) -> None:
    """Set the share of the ceiling, the upper wall and the lower wall that is open."""
    ceiling_m2 = upper_m2 = lower_m2 = 0.0
    for vent in vents:
        size = vent.size * vent.count * vent.open_share
        if vent.kind == ROOF_VENT:
            ceiling_m2 += size
        elif vent.kind == WALL_OPENING:
            upper_m2 += size * max(vent.top_m - max(vent.bottom_m, interface_m), 0.0)
            lower_m2 += size * max(min(vent.top_m, interface_m) - vent.bottom_m, 0.0)
    for index, open_m2 in ((CEILING, ceiling_m2), (UPPER_WALL, upper_m2), (LOWER_WALL, lower_m2)):
        surfaces[index].open_share = min(open_m2 / surfaces[index].gross_area_m2, 1.0) if open_m2 else 0.0
