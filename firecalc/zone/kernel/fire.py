"""The heat release that the fuel offers: DIFISEK's design fire or a prescribed curve."""

from collections.abc import Sequence
from math import inf, sqrt

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import EXTENDED_DURATION, CurvePoint, FireSource, FireState, Outcome

# The share of the fuel that is gone when a design fire starts to decay.
DECAY_START_SHARE = 0.7
# Cellulose: 17.5 MJ per kg of fuel, which takes 1.27 kg of oxygen.
HEAT_PER_OXYGEN_J_KG = 17.5e6 / 1.27


@kernel
def heat_per_oxygen(fire: FireSource) -> float:
    """Return the heat released per kg of oxygen, in J/kg, scaled by the heat release factor."""
    return HEAT_PER_OXYGEN_J_KG * fire.heat_release_factor


@kernel
def growing_hrr(fire: FireSource, time_s: float) -> float:
    """Return the heat release of a t² fire, which reaches 1 MW at its growth time, in W."""
    return 1e6 * (time_s / fire.growth_time_s) ** 2


@kernel
def plateau_hrr(fire: FireSource, fire_state: FireState) -> float:
    """Return the design fire's highest heat release in W: its whole area alight, or the sprinkler's cap."""
    return min(fire.hrr_density_w_m2 * fire.max_area_m2, fire_state.cap_w)


@kernel
def offer_growth(fire: FireSource, fire_state: FireState, start_s: float, end_s: float) -> None:
    """Set the step's offered heat release for a growing fire. The mean is by Simpson's rule."""
    plateau = plateau_hrr(fire, fire_state)
    fire_state.start_w = min(growing_hrr(fire, start_s), plateau)
    fire_state.end_w = min(growing_hrr(fire, end_s), plateau)
    middle = min(growing_hrr(fire, 0.5 * (start_s + end_s)), plateau)
    fire_state.mean_w = (fire_state.start_w + 4 * middle + fire_state.end_w) / 6


@kernel
def offer_decay(fire: FireSource, fire_state: FireState, step_s: float) -> None:
    """Set the step's offered heat release for a fire in linear decay.

    It is written in terms of the fuel that is left, not of time, so that it holds after a lack of oxygen.
    """
    reserve = (1 - DECAY_START_SHARE) * fire.energy_j
    left = max(fire.energy_j - fire_state.consumed_j, 0.0)
    start = fire_state.decay_from_w * sqrt(min(left / reserve, 1.0))
    end = max(start - step_s * fire_state.decay_from_w**2 / (2 * reserve), 0.0)
    fire_state.start_w = min(start, fire_state.cap_w)
    fire_state.end_w = min(end, fire_state.cap_w)
    fire_state.mean_w = min(0.5 * (fire_state.start_w + fire_state.end_w), left / step_s)


@kernel
def curve_hrr(curve: Sequence[CurvePoint], row: int, time_s: float) -> float:
    """Interpolate the curve within the segment that starts at `row`. Its last value is held."""
    if row + 1 == len(curve):
        return curve[row].hrr_w
    start, end = curve[row], curve[row + 1]
    return start.hrr_w + (end.hrr_w - start.hrr_w) * (time_s - start.time_s) / (end.time_s - start.time_s)


@kernel
def offer_heat(
    fire: FireSource,
    curve: Sequence[CurvePoint],
    fire_state: FireState,
    outcome: Outcome,
    time_s: float,
    step_s: float,
) -> None:
    """Set the heat release that the fuel offers during the step, before oxygen limits it."""
    if len(curve):
        row = int(fire_state.curve_row)
        fire_state.start_w = min(fire.curve_factor * curve_hrr(curve, row, time_s), fire_state.cap_w)
        fire_state.end_w = min(fire.curve_factor * curve_hrr(curve, row, time_s + step_s), fire_state.cap_w)
        fire_state.mean_w = 0.5 * (fire_state.start_w + fire_state.end_w)
    elif outcome.decay_s < inf:
        offer_decay(fire, fire_state, step_s)
    elif outcome.flashover_s < inf:
        fire_state.start_w = fire_state.end_w = fire_state.mean_w = plateau_hrr(fire, fire_state)
    else:
        offer_growth(fire, fire_state, time_s, time_s + step_s)


@kernel
def fire_area(fire: FireSource, fire_state: FireState, hrr_w: float) -> float:
    """Return the burning area in m² at this heat release. A fire keeps the greatest area that it reached."""
    if fire.curve_area_m2 > 0:
        return fire.curve_area_m2
    return min(max(fire_state.area_m2, hrr_w / fire.hrr_density_w_m2), fire.max_area_m2)


@kernel
def fuel_consumption_w(fire: FireSource, fire_state: FireState) -> float:
    """Return the rate at which fuel is used up, as heat. With extended duration, only what burns counts."""
    return fire_state.inside_w if fire.combustion == EXTENDED_DURATION else fire_state.mean_w


@kernel
def next_curve_time(curve: Sequence[CurvePoint], fire_state: FireState, time_s: float) -> float:
    """Move to the curve's segment that holds this time, and return the time at which it ends."""
    row = int(fire_state.curve_row)
    while row + 1 < len(curve) and curve[row + 1].time_s <= time_s:
        row += 1
    fire_state.curve_row = row
    return curve[row + 1].time_s if row + 1 < len(curve) else inf


@kernel
def consume_fuel(
    fire: FireSource, fire_state: FireState, outcome: Outcome, time_s: float, step_s: float
) -> None:
    """Use up the fuel of the step that ended at `time_s`, and record lack of oxygen, decay and burn-out."""
    consumption = fuel_consumption_w(fire, fire_state)
    fire_state.consumed_j += consumption * step_s
    fire_state.area_m2 = fire_area(fire, fire_state, fire_state.end_w)
    fire_state.burning_share = fire_state.inside_w / fire_state.mean_w if fire_state.mean_w > 0 else 1.0
    if fire_state.burning_share < 1:
        outcome.ventilation_controlled_s = min(outcome.ventilation_controlled_s, time_s)
    if outcome.decay_s == inf and fire_state.consumed_j >= DECAY_START_SHARE * fire.energy_j:
        outcome.decay_s = time_s
        fire_state.decay_from_w = fire_state.end_w * consumption / fire_state.mean_w
    if fire_state.consumed_j >= (1 - 1e-6) * fire.energy_j:
        outcome.burnt_out_s = min(outcome.burnt_out_s, time_s)
