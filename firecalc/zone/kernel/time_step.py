"""The length of a time step: short where things change, and ending on every event."""

from collections.abc import Sequence
from math import inf, sqrt

from firecalc.zone.kernel.fire import DECAY_START_SHARE, fuel_consumption_w, next_curve_time, plateau_hrr
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import Case, CurvePoint, Outcome, State
from firecalc.zone.kernel.transition import flashover_temperature

FIRST_STEP_S = 0.25
SHORTEST_STEP_S = 0.02
LONGEST_STEP_S = 30.0
# The relative changes at which a step aims.
TEMPERATURE_CHANGE = 0.02
INTERFACE_CHANGE = 0.03
TIME_CHANGE = 0.06
# A step that changes more than this multiple of its aim is taken again, shorter.
REJECTED_CHANGE = 3.0
STEP_GROWTH = 1.5


@kernel
def relative_change(case: Case, state: State) -> float:
    """Return the step's change in temperature or interface, whichever is larger, as a multiple of its aim."""
    old_k, height = state.upper.temperature_k, case.height_m
    # A layer that has only just formed changes fast, and harmlessly.
    weight = min((height - state.interface_m) / (0.1 * height), 1.0)
    warming = weight * abs(state.new_upper.temperature_k - old_k) / (old_k - case.ambient_k + 30)
    descent = abs(state.new_interface_m - state.interface_m) / (state.interface_m + 0.1 * height)
    return max(warming / TEMPERATURE_CHANGE, descent / INTERFACE_CHANGE) / case.step_factor


@kernel
def next_step_length(case: Case, state: State, wanted_s: float, change: float) -> float:
    """Return the length wanted for the next step, from the `relative_change` of this one."""
    longest = case.step_factor * min(LONGEST_STEP_S, max(TIME_CHANGE * state.time_s, 1.0))
    step = min(STEP_GROWTH * wanted_s, state.step_s / max(change, 1e-9), longest)
    return max(step, SHORTEST_STEP_S * case.step_factor)


@kernel
def next_kink_time(case: Case, curve: Sequence[CurvePoint], state: State) -> float:
    """Return the next time at which the heat release has a kink: a curve's point, or the plateau's start."""
    if len(curve):
        return next_curve_time(curve, state.fire_state, state.time_s)
    plateau_s = case.fire.growth_time_s * sqrt(plateau_hrr(case.fire, state.fire_state) / 1e6)
    return plateau_s if plateau_s > state.time_s else inf


@kernel
def time_to_close(gap: float, rate: float) -> float:
    """Return the time in which `rate` closes `gap`; infinite unless both are positive."""
    return gap / rate if gap > 0 and rate > 0 else inf


@kernel
def step_to_next_threshold(case: Case, state: State, outcome: Outcome, vent_threshold_k: float) -> float:
    """Return the longest step that ends near the first threshold that the present trends will cross."""
    upper_k, fire_state, descent = state.upper.temperature_k, state.fire_state, -state.interface_rate_m_s
    wait = min(state.device_wait_s, time_to_close(vent_threshold_k - upper_k, state.warming_rate_k_s))
    if outcome.flashover_s == inf:
        threshold_k, _ = flashover_temperature(case, state)
        wait = min(wait, time_to_close(threshold_k - upper_k, state.warming_rate_k_s))
        if upper_k > case.transition.ignition_k:
            wait = min(wait, time_to_close(state.interface_m - case.fire.fuel_height_m, descent))
    if not state.is_merged:
        spread_m2_s = (fire_state.end_w - fire_state.start_w) / (state.step_s * case.fire.hrr_density_w_m2)
        wait = min(wait, time_to_close(case.transition.fire_area_m2 - fire_state.area_m2, spread_m2_s))
        wait = min(wait, time_to_close(state.interface_m - case.transition.interface_m, descent))
    # The temperature peaks where the room's own oxygen runs out.
    wait = min(wait, 0.5 * time_to_close(state.upper.oxygen - 1e-6, state.oxygen_fall_per_s))
    before_decay_j = DECAY_START_SHARE * case.fire.energy_j - fire_state.consumed_j
    wait = min(wait, time_to_close(before_decay_j, fuel_consumption_w(case.fire, fire_state)))
    # Close in on the threshold, but with a least step, so that it is crossed in the end.
    return max(0.8 * wait, case.step_factor * min(max(0.002 * state.time_s, 0.1), 0.5))
