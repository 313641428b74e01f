"""Checks that record when a fire first leaves the model's field of application.

They are in the kernel so that every sample is checked, and not only a single run.
"""

from collections.abc import Sequence
from math import pi

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import EXTRACT_FAN, ROOF_VENT, SUPPLY_FAN, Case, Outcome, State, Vent
from firecalc.zone.kernel.vents import fan_share, floor_pressure, inlet_speed

# Plugholing and air through the roof count from this share of the flow.
NOTABLE_SHARE = 0.25
# Inlets may open this much later than the roof vents, which meanwhile let some air in.
LATE_INLET_S = 60.0
# Faster air hinders people who walk against it, and stirs the smoke.
FASTEST_INLET_M_S = 5.0
# Above 1 % of an atmosphere the gas no longer counts as incompressible.
HIGHEST_PRESSURE_PA = 1000.0
# EN 1991-1-2, annex C.
LARGEST_PLUME_W = 50e6
WIDEST_PLUME_M = 10.0
# Beyond these limits, the layer in which people walk no longer deserves the name "smoke-free".
WARM_AIR_C = 60.0
POOR_VISIBILITY_M = 10.0


@kernel
def check_smoke_disturbances(case: Case, vents: Sequence[Vent], state: State, outcome: Outcome) -> None:
    """Record plugholing, a fan that blows into the smoke, and air that enters through the roof."""
    flows, through_roof = state.flows, 0.0
    # Any outlet draws clear air through a layer that has only just formed.
    is_deep = state.interface_m < 0.75 * case.height_m
    if is_deep and flows.plugholed > NOTABLE_SHARE * (flows.from_upper + flows.plugholed):
        outcome.plugholing_s = min(outcome.plugholing_s, state.time_s)
    for vent in vents:
        if vent.kind == ROOF_VENT:
            through_roof += vent.falling_kg_s
        elif vent.kind == SUPPLY_FAN and vent.falling_kg_s > 0:
            outcome.air_into_smoke_s = min(outcome.air_into_smoke_s, state.time_s)
    if through_roof > NOTABLE_SHARE * flows.into_lower:
        outcome.first_air_through_roof_s = min(outcome.first_air_through_roof_s, state.time_s)
        if state.time_s > outcome.first_air_through_roof_s + LATE_INLET_S:
            outcome.air_through_roof_s = min(outcome.air_through_roof_s, outcome.first_air_through_roof_s)


@kernel
def check_flows(case: Case, vents: Sequence[Vent], state: State, outcome: Outcome) -> None:
    """Record fast inlet air, high pressure, stalled fans and disturbed smoke, in the step from `time_s`."""
    floor_pa, now = floor_pressure(state), state.time_s
    state.after.inlet_m_s = inlet_speed(case, vents, state)
    if state.after.inlet_m_s > FASTEST_INLET_M_S:
        outcome.fast_inlet_s = min(outcome.fast_inlet_s, now)
    if abs(floor_pa) > HIGHEST_PRESSURE_PA and not state.is_sealed:
        outcome.high_pressure_s = min(outcome.high_pressure_s, now)
    for vent in vents:
        if vent.kind >= EXTRACT_FAN and vent.open_share > 0 and fan_share(vent, floor_pa) < 1:
            outcome.fan_stalled_s = min(outcome.fan_stalled_s, now)
    if 0 < state.interface_m < 0.9 * case.height_m:
        check_smoke_disturbances(case, vents, state, outcome)


@kernel
def check_fire_and_air(case: Case, state: State, outcome: Outcome) -> None:
    """Record a fire too large for the plume formula, and a warm or murky lower layer, after a step."""
    reading, now = state.after, state.time_s
    is_wide = state.fire_state.area_m2 > pi / 4 * WIDEST_PLUME_M**2
    is_strong = reading.hrr_w > LARGEST_PLUME_W * case.fire.heat_release_factor
    if (is_wide or is_strong) and reading.hrr_w > 0 and state.interface_m > case.fire.base_height_m:
        outcome.large_plume_s = min(outcome.large_plume_s, now)
    is_murky = reading.visibility_m < POOR_VISIBILITY_M and case.limits.visibility_m == 0
    if is_murky or reading.lower_k > WARM_AIR_C + 273.15:
        outcome.poor_air_s = min(outcome.poor_air_s, now)
