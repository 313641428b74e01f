"""One time step of the mass, energy and species balances of the two layers.

The pressure is quasi-steady: it takes the value at which the layers just fill the room. Flows
are taken at an interface height within the step, found by a second search around the first.
"""

from collections.abc import Sequence
from math import inf

from firecalc.zone.kernel.fire import fuel_consumption_w, heat_per_oxygen
from firecalc.zone.kernel.gas import (
    OXYGEN_IN_AIR,
    copy_gas,
    density,
    specific_heat,
    temperature_rise,
    volume,
)
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.plume import Plume, entrainment, smoke_dragged_down
from firecalc.zone.kernel.records import UNLIMITED_OXYGEN, Case, State, Vent
from firecalc.zone.kernel.root_search import begin_search, improve_guess
from firecalc.zone.kernel.vents import drainable_share, set_vent_flows

MOST_TRIES = 60
# A misfit of the layers' volume, as after merging them, is let out over this time.
VOLUME_RELAXATION_S = 5.0


@kernel
def burn_fuel(case: Case, state: State, oxygen_kg: float) -> None:
    """Set the heat released inside: what the fuel offers, as far as the upper layer's oxygen allows."""
    fire_state = state.fire_state
    fire_state.inside_w = fire_state.mean_w
    if case.fire.combustion != UNLIMITED_OXYGEN:
        fire_state.inside_w = min(
            fire_state.mean_w, max(oxygen_kg, 0.0) * heat_per_oxygen(case.fire) / state.step_s
        )
    fire_state.fuel_kg_s = fuel_consumption_w(case.fire, fire_state) / case.fire.heat_of_combustion_j_kg


@kernel
def transport_species(case: Case, state: State) -> tuple[float, float]:
    """Set each layer's new mass, oxygen and burnt fuel. Return each layer's mass before its outflow."""
    upper, lower, flows, step = state.upper, state.lower, state.flows, state.step_s
    up_kg, down_kg = flows.plume * step, flows.mixing * step
    lower_total_kg = max(lower.mass_kg + flows.into_lower * step + down_kg, 1e-30)
    lifted_share = up_kg / lower_total_kg
    lower_oxygen = lower.mass_kg * lower.oxygen + flows.into_lower * step * OXYGEN_IN_AIR
    lower_burnt = lower.mass_kg * lower.burnt_fuel
    oxygen = (
        upper.mass_kg * upper.oxygen + flows.into_upper * step * OXYGEN_IN_AIR + lifted_share * lower_oxygen
    )
    burn_fuel(case, state, oxygen)
    released = state.fire_state.inside_w * step
    upper_total_kg = upper.mass_kg + (flows.into_upper + state.fire_state.fuel_kg_s) * step + up_kg
    dilution = 1 / max(upper_total_kg - lifted_share * down_kg, 1e-30)
    burnt = upper.mass_kg * upper.burnt_fuel + lifted_share * lower_burnt

    new_upper, new_lower = state.new_upper, state.new_lower
    new_upper.oxygen = max(oxygen - released / heat_per_oxygen(case.fire), 0.0) * dilution
    new_upper.burnt_fuel = (burnt + released / case.fire.heat_of_combustion_j_kg) * dilution
    new_lower.oxygen = (lower_oxygen + down_kg * new_upper.oxygen) / lower_total_kg
    new_lower.burnt_fuel = (lower_burnt + down_kg * new_upper.burnt_fuel) / lower_total_kg
    new_upper.mass_kg = upper_total_kg - flows.from_upper * step - down_kg
    new_lower.mass_kg = lower_total_kg - flows.from_lower * step - up_kg
    return upper_total_kg, lower_total_kg


@kernel
def transport_energy(case: Case, state: State, upper_total_kg: float, lower_total_kg: float) -> None:
    """Solve the two energy balances for the gain in enthalpy of each layer."""
    upper, lower, flows, heat, step = state.upper, state.lower, state.flows, state.heat, state.step_s
    up_kg, down_kg = flows.plume * step, flows.mixing * step
    per_upper = 1 / specific_heat(upper.temperature_k - case.ambient_k)
    per_lower = 1 / specific_heat(lower.temperature_k - case.ambient_k)
    # The flames' radiation was divided for the planned heat release; the rest stays with the upper layer.
    elsewhere_w = heat.planned_w * (1 - heat.fire_to_upper)
    upper_gain = step * (state.fire_state.inside_w - elsewhere_w + heat.upper.constant)
    lower_gain = step * (heat.planned_w * heat.fire_to_lower + heat.lower.constant)
    upper_gain += up_kg * lower.enthalpy_j_kg - (upper_total_kg - upper.mass_kg) * upper.enthalpy_j_kg
    lower_gain += down_kg * upper.enthalpy_j_kg - (lower_total_kg - lower.mass_kg) * lower.enthalpy_j_kg
    upper_diagonal = upper_total_kg - step * heat.upper.per_upper_k * per_upper
    lower_diagonal = lower_total_kg - step * heat.lower.per_lower_k * per_lower
    upward = up_kg + step * heat.upper.per_lower_k * per_lower
    downward = down_kg + step * heat.lower.per_upper_k * per_upper

    # Two linear equations, solved by Cramer's rule.
    scale = 1 / (upper_diagonal * lower_diagonal - upward * downward)
    upper_change = (upper_gain * lower_diagonal + upward * lower_gain) * scale
    lower_change = (lower_gain * upper_diagonal + downward * upper_gain) * scale
    contrast = upper.enthalpy_j_kg - lower.enthalpy_j_kg
    if state.is_merged or lower_change - upper_change > contrast:
        # Air that is warmer than the smoke above it overturns, so the two end equally warm.
        lower_net = lower_diagonal - upward
        upper_change = (upper_gain + lower_gain - lower_net * contrast) / (
            upper_diagonal - downward + lower_net
        )
        lower_change = upper_change + contrast

    heat.upper_warming_k, heat.lower_warming_k = upper_change * per_upper, lower_change * per_lower
    state.new_upper.enthalpy_j_kg = upper.enthalpy_j_kg + upper_change
    state.new_lower.enthalpy_j_kg = lower.enthalpy_j_kg + lower_change
    state.new_upper.temperature_k = case.ambient_k + temperature_rise(state.new_upper.enthalpy_j_kg)
    state.new_lower.temperature_k = case.ambient_k + temperature_rise(state.new_lower.enthalpy_j_kg)


@kernel
def find_pressure(case: Case, vents: Sequence[Vent], state: State, interface_m: float) -> bool:
    """Find the floor pressure at which the layers just fill the room. Return whether it converged."""
    pressure_search, flows, step = state.pressure_search, state.flows, state.step_s
    room_m3 = case.area_m2 * case.height_m
    target_m3 = room_m3 + state.excess_volume_m3 * max(1 - step / VOLUME_RELAXATION_S, 0.0)
    begin_search(pressure_search, pressure_search.x, -inf, inf)
    while pressure_search.tries < MOST_TRIES:
        set_vent_flows(case, vents, state, pressure_search.x * abs(pressure_search.x), interface_m)
        upper_total_kg, lower_total_kg = transport_species(case, state)
        transport_energy(case, state, upper_total_kg, lower_total_kg)
        surplus_m3_s = (volume(state.new_upper) + volume(state.new_lower) - target_m3) / step
        vent_flow_kg_s = flows.from_upper + flows.from_lower + flows.into_upper + flows.into_lower
        # Close enough: a small share of the flow through the vents, plus rounding.
        if abs(surplus_m3_s) <= 5e-4 * vent_flow_kg_s + 1e-11 * room_m3 / step:
            return True
        improve_guess(pressure_search, surplus_m3_s)
    return False


@kernel
def implicit_weight(case: Case, state: State) -> tuple[float, float]:
    """Return where in the step to take the flows, from ½ (accurate) to 1 (stable), and the stiffness."""
    flows = state.flows
    clear_m = max(state.interface_m - case.fire.base_height_m, 1e-3 * case.height_m)
    clear_kg = density(state.lower.temperature_k) * case.area_m2 * clear_m
    rate = (
        flows.plume / clear_kg
        + flows.from_lower / state.lower.mass_kg
        + (flows.from_upper + flows.mixing) / state.upper.mass_kg
    )
    stiffness = 1.5 * rate * state.step_s
    return (1 + stiffness) / (2 + stiffness), stiffness


@kernel
def balance_two_zones(case: Case, vents: Sequence[Vent], state: State, plume: Plume) -> bool:
    """Solve the step for two layers, by a search for the interface height. Return whether it succeeded."""
    interface_search, flows, old_m, height = (
        state.interface_search,
        state.flows,
        state.interface_m,
        case.height_m,
    )
    weight, stiffness = implicit_weight(case, state)
    begin_search(interface_search, old_m + weight * state.interface_rate_m_s * state.step_s, 0.0, height)
    interface_search.slope = -1 - weight * stiffness
    mixing = smoke_dragged_down(vents, state.upper, case.ambient_k, old_m)
    while interface_search.tries < MOST_TRIES:
        above_fire = interface_search.x - case.fire.base_height_m
        plume_kg_s = entrainment(plume, above_fire, state.heat.planned_w, state.upper, state.lower)
        flows.plume = plume_kg_s * drainable_share(interface_search.x, height)
        flows.mixing = mixing * drainable_share(height - interface_search.x, height)
        if not find_pressure(case, vents, state, interface_search.x):
            return False
        lower_m3 = volume(state.new_lower)
        new_m = state.new_interface_m = height * lower_m3 / (lower_m3 + volume(state.new_upper))
        misfit = old_m + weight * (new_m - old_m) - interface_search.x
        # Close enough: 2 % of the interface's movement, plus a sliver of the thinner layer.
        if abs(misfit) <= 0.02 * abs(new_m - old_m) + 2e-4 * min(old_m, height - old_m):
            return state.new_lower.mass_kg > 0 and state.new_upper.mass_kg > 0
        improve_guess(interface_search, misfit)
    return False


@kernel
def balance_one_zone(case: Case, vents: Sequence[Vent], state: State) -> bool:
    """Solve the step for one mixed zone, held in the upper layer. Return whether it succeeded."""
    state.flows.plume = state.flows.mixing = state.new_interface_m = 0.0
    has_converged = find_pressure(case, vents, state, 0.0)
    copy_gas(state.new_upper, state.new_lower)
    state.new_lower.mass_kg = 0.0
    return has_converged and state.new_upper.mass_kg > 0
