"""Flow through wall openings, roof vents and fans (CFAST technical reference, NIST TN 1889v1)."""

from collections.abc import Sequence
from math import exp, pi, sqrt

from firecalc.zone.kernel.gas import GRAVITY, THINNEST_LAYER, density, share_between
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import EXTRACT_FAN, ROOF_VENT, WALL_OPENING, Case, Flows, State, Vent

# With nothing open, the expanding gas leaves at floor level. Any area gives the same flow.
ASSUMED_LEAK_PER_FLOOR_AREA = 1e-3
# A fan's flow starts to fall at the first pressure and ends at the second: CFAST's default cutoffs.
FAN_FALTERS_PA, FAN_STALLS_PA = 200.0, 300.0
# Cooper's shape factor for a square vent.
SQUARE_VENT = 0.942

# Floor pressure, interface height, and the densities outside, below and above.
PressureProfile = tuple[float, float, float, float, float]


@kernel
def floor_pressure(state: State) -> float:
    """Return the pressure at floor level above that outside, in Pa."""
    return state.pressure_search.x * abs(state.pressure_search.x)


@kernel
def pressure_profile(case: Case, state: State, floor_pa: float, interface_m: float) -> PressureProfile:
    return (
        floor_pa,
        interface_m,
        density(case.ambient_k),
        density(state.lower.temperature_k),
        density(state.upper.temperature_k),
    )


@kernel
def overpressure(profile: PressureProfile, height_m: float) -> float:
    """Return the pressure inside minus that outside at this height, in Pa."""
    floor_pa, interface, outside_density, lower_density, upper_density = profile
    below, above = min(height_m, interface), max(height_m - interface, 0.0)
    return floor_pa + GRAVITY * (
        (outside_density - lower_density) * below + (outside_density - upper_density) * above
    )


@kernel
def mean_root_pressure(first_pa: float, second_pa: float) -> float:
    """Return the mean of √|p| over a linear pressure profile that keeps its sign."""
    first, second = sqrt(abs(first_pa)), sqrt(abs(second_pa))
    if first + second == 0:
        return 0.0
    return (2 / 3) * (first * first + first * second + second * second) / (first + second)


@kernel
def slab_flow(profile: PressureProfile, bottom_m: float, top_m: float) -> tuple[float, float, float]:
    """Return ∫ √|p| dz outward and inward over a slab within one layer, and the inflow's middle height."""
    low, high = overpressure(profile, bottom_m), overpressure(profile, top_m)
    depth = top_m - bottom_m
    if low >= 0 and high >= 0:
        return depth * mean_root_pressure(low, high), 0.0, bottom_m
    if low <= 0 and high <= 0:
        return 0.0, depth * mean_root_pressure(low, high), bottom_m + 0.5 * depth
    below_neutral = depth * low / (low - high)
    lower_part = (2 / 3) * below_neutral * sqrt(abs(low))
    upper_part = (2 / 3) * (depth - below_neutral) * sqrt(abs(high))
    if low < 0:
        return upper_part, lower_part, bottom_m + 0.5 * below_neutral
    return lower_part, upper_part, top_m


@kernel
def add_wall_opening(vent: Vent, profile: PressureProfile, flows: Flows) -> None:
    """Add a wall opening's Bernoulli flow, in both directions, below and above the interface."""
    _, interface, outside_density, lower_density, upper_density = profile
    width = vent.discharge * vent.size * vent.count * vent.open_share
    if vent.bottom_m < interface:
        outward, inward, _ = slab_flow(profile, vent.bottom_m, min(vent.top_m, interface))
        flows.from_lower += width * outward * sqrt(2 * lower_density)
        flows.into_lower += width * inward * sqrt(2 * outside_density)
    if vent.top_m > interface:
        outward, inward, middle = slab_flow(profile, max(vent.bottom_m, interface), vent.top_m)
        flows.from_upper += width * outward * sqrt(2 * upper_density)
        vent.falling_kg_s = width * inward * sqrt(2 * outside_density)
        vent.falling_from_m = middle


@kernel
def smoke_share(flow_m3_s: float, depth_m: float, profile: PressureProfile) -> float:
    """Return the share of one outlet's flow that comes from the smoke layer, by Cooper's plugholing."""
    _, _, outside_density, _, upper_density = profile
    stability = GRAVITY * depth_m**5 * (outside_density / upper_density - 1)
    if stability <= 0:
        return 0.0
    return exp(-min(flow_m3_s**2 / (4 * stability), 50.0))


@kernel
def exchange_flow(area_m2: float, pressure_pa: float, outside_density: float, upper_density: float) -> float:
    """Return Cooper's two-way flow through a roof vent with hardly any pressure across it, in m³/s."""
    contrast = outside_density - upper_density
    diameter = sqrt(4 / pi * area_m2)
    flooding_pa = SQUARE_VENT**2 * GRAVITY * contrast * diameter**5 / (2 * area_m2**2)
    if abs(pressure_pa) >= flooding_pa:
        return 0.0
    full_flow_m3_s = (
        0.10 * area_m2 * sqrt(GRAVITY * contrast * sqrt(area_m2) / (0.5 * (outside_density + upper_density)))
    )
    return full_flow_m3_s * (1 - abs(pressure_pa) / flooding_pa)


@kernel
def add_roof_vent(vent: Vent, profile: PressureProfile, flows: Flows) -> None:
    """Add a roof vent's orifice flow and two-way flow. Plugholing draws part from the lower layer."""
    _, interface, outside_density, lower_density, upper_density = profile
    pressure = overpressure(profile, vent.top_m)
    orifice = vent.discharge * vent.size * sqrt(2 * abs(pressure))
    exchange = exchange_flow(vent.size, pressure, outside_density, upper_density)
    outward = orifice if pressure > 0 else 0.0
    smoke_m3_s = outward / sqrt(upper_density) + exchange
    share = smoke_share(smoke_m3_s, vent.top_m - interface, profile)
    clear_air = vent.count * (1 - share) * (outward * sqrt(lower_density) + exchange * lower_density)
    flows.from_upper += vent.count * share * smoke_m3_s * upper_density
    flows.from_lower += clear_air
    flows.plugholed += clear_air
    vent.falling_kg_s = vent.count * (
        (orifice - outward) * sqrt(outside_density) + exchange * outside_density
    )


@kernel
def fan_share(vent: Vent, floor_pa: float) -> float:
    """Return the share of its rated flow that a fan moves against the room's pressure."""
    against_pa = -floor_pa if vent.kind == EXTRACT_FAN else floor_pa
    return 1 - share_between(against_pa, FAN_FALTERS_PA, FAN_STALLS_PA)


@kernel
def add_fan(vent: Vent, profile: PressureProfile, flows: Flows) -> None:
    """Add a fan's flow, divided between the layers by the height of its inlet and by plugholing."""
    floor_pa, interface, outside_density, lower_density, upper_density = profile
    each_m3_s = vent.size * fan_share(vent, floor_pa)
    flow = each_m3_s * vent.count
    in_smoke = 1 - share_between(interface, vent.bottom_m, vent.top_m)
    if vent.kind == EXTRACT_FAN:
        share = in_smoke * smoke_share(each_m3_s, vent.top_m - interface, profile)
        flows.from_upper += share * flow * upper_density
        flows.from_lower += (1 - share) * flow * lower_density
        flows.plugholed += (in_smoke - share) * flow * lower_density
    else:
        flows.into_lower += (1 - in_smoke) * flow * outside_density
        vent.falling_kg_s = in_smoke * flow * outside_density


@kernel
def add_assumed_leak(case: Case, profile: PressureProfile, flows: Flows, is_extracting: bool) -> None:
    """Add the assumed leak through which a closed room's gas expands and shrinks. It never feeds a fan."""
    floor_pa, _, outside_density, lower_density, _ = profile
    area_m2 = ASSUMED_LEAK_PER_FLOOR_AREA * case.area_m2
    if floor_pa > 0:
        flows.from_lower += area_m2 * sqrt(2 * floor_pa * lower_density)
    else:
        suction_pa = -floor_pa - (FAN_STALLS_PA if is_extracting else 0.0)
        flows.into_lower += area_m2 * sqrt(2 * max(suction_pa, 0.0) * outside_density)


@kernel
def inlet_speed(case: Case, vents: Sequence[Vent], state: State) -> float:
    """Return the highest speed of air into a wall opening: flow over whole area, at the sill's pressure."""
    profile, speed = pressure_profile(case, state, floor_pressure(state), state.interface_m), 0.0
    for vent in vents:
        if vent.kind == WALL_OPENING and vent.open_share > 0:
            suction_pa = max(-overpressure(profile, vent.bottom_m), 0.0)
            speed = max(speed, vent.discharge * sqrt(2 * suction_pa / profile[2]))
    return speed


@kernel
def drainable_share(depth_m: float, height_m: float) -> float:
    """Return the share of an outflow that a layer this deep can supply: from 1 to 0 as it runs out."""
    return share_between(depth_m, THINNEST_LAYER * height_m, 10 * THINNEST_LAYER * height_m)


@kernel
def set_vent_flows(
    case: Case, vents: Sequence[Vent], state: State, floor_pa: float, interface_m: float
) -> None:
    """Set the mass flows into and out of each layer through all vents, at this pressure and interface."""
    flows = state.flows
    flows.into_upper = flows.into_lower = flows.from_upper = flows.from_lower = flows.plugholed = 0.0
    profile, is_extracting = pressure_profile(case, state, floor_pa, interface_m), False
    for vent in vents:
        vent.falling_kg_s = 0.0
        if vent.open_share == 0:
            continue
        if vent.kind == WALL_OPENING:
            add_wall_opening(vent, profile, flows)
        elif vent.kind == ROOF_VENT:
            add_roof_vent(vent, profile, flows)
        else:
            add_fan(vent, profile, flows)
            is_extracting |= vent.kind == EXTRACT_FAN
        flows.into_lower += vent.falling_kg_s
    if state.is_sealed:
        add_assumed_leak(case, profile, flows, is_extracting)

    # What an exhausted layer cannot give comes from the other.
    to_upper = flows.from_lower * (1 - drainable_share(interface_m, case.height_m))
    to_lower = flows.from_upper * (1 - drainable_share(case.height_m - interface_m, case.height_m))
    flows.from_upper += to_upper - to_lower
    flows.from_lower += to_lower - to_upper
    if state.is_merged:
        flows.into_upper, flows.into_lower = flows.into_lower, 0.0
