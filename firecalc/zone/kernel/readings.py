"""What the simulation reports: the series, and the times at which escape becomes unsafe."""

from collections.abc import Sequence
from math import inf, pi

from firecalc.zone.kernel.gas import black_body_flux, density
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import Case, Gas, Outcome, Reading, State

# Mulholland and Croarkin's mean for the soot of well-ventilated flames.
SOOT_EXTINCTION_M2_KG = 8700.0
FARTHEST_VISIBILITY_M = 100.0


@kernel
def visibility(case: Case, gas: Gas) -> float:
    """Return the visibility in m through this gas: the visibility factor ÷ the extinction coefficient."""
    extinction = SOOT_EXTINCTION_M2_KG * case.fire.soot_yield * gas.burnt_fuel * density(gas.temperature_k)
    if extinction * FARTHEST_VISIBILITY_M <= case.limits.visibility_factor:
        return FARTHEST_VISIBILITY_M
    return case.limits.visibility_factor / extinction


@kernel
def flux_at_head(case: Case, state: State) -> float:
    """Return the radiant flux above ambient, in W/m², on a head mid-room. The layers count as black."""
    gap_m = max(state.interface_m - case.limits.head_height_m, 0.0)
    view = case.area_m2 / (case.area_m2 + pi * gap_m**2)
    incident = view * black_body_flux(state.upper.temperature_k) + (1 - view) * black_body_flux(
        state.lower.temperature_k
    )
    return max(incident - black_body_flux(case.ambient_k), 0.0)


@kernel
def take_reading(case: Case, state: State, ceiling_k: float, reading: Reading) -> None:
    """Fill a reading from the present state, except for its heat release and inlet speed."""
    at_head = state.upper if state.interface_m < case.limits.head_height_m else state.lower
    reading.upper_k = state.upper.temperature_k
    reading.lower_k = state.lower.temperature_k
    reading.interface_m = state.interface_m
    reading.flux_w_m2 = flux_at_head(case, state)
    reading.visibility_m = visibility(case, at_head)
    reading.oxygen = state.upper.oxygen
    reading.ceiling_k = ceiling_k


@kernel
def interpolate_reading(before: Reading, after: Reading, share: float, target: Reading) -> None:
    """Interpolate between two readings into `target`; a `share` of 0 gives `before`."""
    target.upper_k = before.upper_k + share * (after.upper_k - before.upper_k)
    target.lower_k = before.lower_k + share * (after.lower_k - before.lower_k)
    target.interface_m = before.interface_m + share * (after.interface_m - before.interface_m)
    target.hrr_w = before.hrr_w + share * (after.hrr_w - before.hrr_w)
    target.offered_w = before.offered_w + share * (after.offered_w - before.offered_w)
    target.flux_w_m2 = before.flux_w_m2 + share * (after.flux_w_m2 - before.flux_w_m2)
    target.visibility_m = before.visibility_m + share * (after.visibility_m - before.visibility_m)
    target.oxygen = before.oxygen + share * (after.oxygen - before.oxygen)
    target.ceiling_k = before.ceiling_k + share * (after.ceiling_k - before.ceiling_k)
    target.inlet_m_s = before.inlet_m_s + share * (after.inlet_m_s - before.inlet_m_s)


@kernel
def write_series(state: State, times: Sequence[float], series: Sequence[Reading]) -> None:
    """Fill the output rows that fall in the step that has just ended."""
    row = int(state.next_output)
    while row < len(times) and times[row] <= state.time_s:
        interpolate_reading(
            state.before, state.after, 1 - (state.time_s - times[row]) / state.step_s, series[row]
        )
        row += 1
    state.next_output = row


@kernel
def crossing_time(recorded_s: float, before: float, after: float, time_s: float, step_s: float) -> float:
    """Return when a margin turned negative, interpolated within the step that ended at `time_s`.

    `recorded_s`, the time found so far, is returned if the margin turned earlier, or has not turned yet.
    """
    if recorded_s < inf or after >= 0:
        return recorded_s
    return time_s - step_s * after / (after - before) if before >= 0 else time_s


@kernel
def check_criteria(case: Case, state: State, outcome: Outcome, reading: Reading, step_s: float) -> None:
    """Record when each tenability criterion is first exceeded. An unset one has an infinite margin."""
    limits, old, exceeded_s, now = case.limits, state.margins, outcome.untenable_s, state.time_s
    # The margin to each criterion, which turns negative when it is exceeded.
    height = reading.interface_m - limits.clear_height_m
    temperature = limits.temperature_k - reading.upper_k
    flux = limits.flux_w_m2 - reading.flux_w_m2
    sight = inf
    if limits.visibility_m > 0:
        # Dense smoke only counts once it has come down to head height.
        headroom = reading.interface_m - limits.head_height_m
        in_smoke = max(headroom, visibility(case, state.upper) - limits.visibility_m)
        sight = min(in_smoke, visibility(case, state.lower) - limits.visibility_m)
    exceeded_s.clear_height = crossing_time(exceeded_s.clear_height, old.clear_height, height, now, step_s)
    exceeded_s.temperature = crossing_time(exceeded_s.temperature, old.temperature, temperature, now, step_s)
    exceeded_s.flux = crossing_time(exceeded_s.flux, old.flux, flux, now, step_s)
    exceeded_s.visibility = crossing_time(exceeded_s.visibility, old.visibility, sight, now, step_s)
    old.clear_height, old.temperature, old.flux, old.visibility = height, temperature, flux, sight


@kernel
def is_untenable(outcome: Outcome) -> bool:
    """Whether any tenability criterion has been exceeded, so that escape is unsafe."""
    exceeded_s = outcome.untenable_s
    return min(exceeded_s.clear_height, exceeded_s.temperature, exceeded_s.flux, exceeded_s.visibility) < inf
