"""Radiation properties: the smoke's transmissivity, view factors, and where the flames' radiation falls.

The room counts as a cylinder with the same floor and wall areas.
"""

from collections.abc import Sequence
from math import exp, sqrt

from firecalc.zone.kernel.gas import density
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import (
    CEILING,
    FLOOR,
    LOWER_WALL,
    UPPER_WALL,
    Case,
    Gas,
    State,
    Surface,
)

# Soot absorbs 1195.5 × volume fraction × T per metre, and weighs 1,800 kg/m³ (NIST TN 1889v1).
SOOT_ABSORPTION = 1195.5 / 1800
# Cellulose gives 11 moles of CO₂ and water per 162 g and 17.5 MJ/kg; air weighs 29 g per mole.
PRODUCT_ATM_PER_J_KG = 11 * 29 / 162 / 17.5e6
# Keeps the equations solvable in a mirror-lined room of clean air.
LEAST_EMISSIVITY = 1e-6


@kernel
def gas_emissivity(path_atm_m: float, temperature_k: float) -> float:
    """Return the emissivity of CO₂ and water in equal parts, from partial pressure × path length.

    It is a weighted sum of three grey gases (Smith, Shen and Friedman, 1982), for 600 to 2,400 K.
    """
    t = min(max(temperature_k, 600.0), 2400.0)  # the range of their fit
    thin = 5.150e-1 + t * (-2.303e-4 + t * (0.9779e-7 - 1.494e-11 * t))
    medium = 0.7749e-1 + t * (3.399e-4 + t * (-2.297e-7 + 3.770e-11 * t))
    thick = 1.907e-1 + t * (-1.824e-4 + t * (0.5608e-7 - 0.5122e-11 * t))
    return (
        thin * (1 - exp(-0.4303 * path_atm_m))
        + medium * (1 - exp(-7.055 * path_atm_m))
        + thick * (1 - exp(-178.1 * path_atm_m))
    )


@kernel
def transmissivity(case: Case, gas: Gas, depth_m: float) -> float:
    """Return the share of radiation that a layer's soot and gases transmit, over its mean beam length."""
    if gas.burnt_fuel * depth_m < 1e-9:
        return 1 - LEAST_EMISSIVITY
    beam_m = 3.6 * case.area_m2 * depth_m / (2 * case.area_m2 + case.perimeter_m * depth_m)
    soot_kg_m3 = case.fire.soot_yield * gas.burnt_fuel * density(gas.temperature_k)
    true_heat_j_kg = case.fire.heat_of_combustion_j_kg / case.fire.heat_release_factor
    products_atm = PRODUCT_ATM_PER_J_KG * gas.burnt_fuel * true_heat_j_kg
    through_soot = exp(-SOOT_ABSORPTION * soot_kg_m3 * gas.temperature_k * beam_m)
    through_gas = 1 - gas_emissivity(products_atm * beam_m, gas.temperature_k)
    return min(through_soot * through_gas, 1 - LEAST_EMISSIVITY)


@kernel
def wall_to_end_view(case: Case, depth_m: float) -> float:
    """Return the view factor from the wall of a cylinder to one of its ends."""
    half_aspect = depth_m * case.perimeter_m / (4 * case.area_m2)
    return 0.5 * (sqrt(1 + half_aspect**2) - half_aspect)


@kernel
def set_geometry(case: Case, surfaces: Sequence[Surface], interface_m: float) -> None:
    """Set each surface's area and its view factor to the interface, for this interface height."""
    for end, wall, depth in (
        (CEILING, UPPER_WALL, case.height_m - interface_m),
        (FLOOR, LOWER_WALL, interface_m),
    ):
        view = wall_to_end_view(case, depth)
        surfaces[end].gross_area_m2 = case.area_m2
        surfaces[wall].gross_area_m2 = case.perimeter_m * depth
        surfaces[wall].view_of_interface = view
        surfaces[end].view_of_interface = 1 - view * case.perimeter_m * depth / case.area_m2


@kernel
def share_above(case: Case, rise_m: float) -> float:
    """Return the share of a point source's radiation that crosses the level `rise_m` above it."""
    radius = 2 * case.area_m2 / case.perimeter_m
    return 0.5 * (1 - rise_m / sqrt(rise_m**2 + radius**2))


@kernel
def spread_flame_radiation(
    case: Case,
    state: State,
    surfaces: Sequence[Surface],
    source_m: float,
    upper_transmissivity: float,
    lower_transmissivity: float,
) -> None:
    """Divide the heat release among the two layers and the surfaces. The flames are a point at `source_m`.

    Radiation that falls on an adiabatic surface returns to the gas, or is lost if the input says so.
    """
    heat, radiated = state.heat, case.fire.radiative_fraction
    heat.fire_to_upper = 1 - radiated
    heat.fire_to_lower = heat.fire_lost = heat.fire_to_surfaces = 0.0
    above_ceiling = share_above(case, case.height_m - source_m)
    above_interface = share_above(case, state.interface_m - source_m)
    above_floor = share_above(case, -source_m)
    shares = (above_ceiling, above_interface - above_ceiling, above_floor - above_interface, 1 - above_floor)
    # A source in the smoke has part of that layer above it and part below.
    immersed_share = max(source_m - state.interface_m, 0.0) / (case.height_m - state.interface_m)
    transmissivity_below = upper_transmissivity**immersed_share if immersed_share else 1.0
    transmissivity_above = upper_transmissivity / transmissivity_below if upper_transmissivity else 0.0
    for index in range(4):
        surface, share = surfaces[index], radiated * shares[index]
        surface.flame_w_m2 = 0.0
        if surface.node_count == 0:
            if case.loses_radiation:
                heat.fire_lost += share
            elif surface.under_upper_layer:
                heat.fire_to_upper += share
            else:
                heat.fire_to_lower += share
            continue
        if index <= UPPER_WALL:
            reaching_surface = leaving_upper = share * transmissivity_above
        else:
            leaving_upper = share * transmissivity_below
            reaching_surface = leaving_upper * lower_transmissivity
        heat.fire_to_upper += share - leaving_upper
        heat.fire_to_lower += leaving_upper - reaching_surface
        heat.fire_to_surfaces += reaching_surface
        if surface.gross_area_m2 > 0:
            surface.flame_w_m2 = reaching_surface * heat.planned_w / surface.gross_area_m2
