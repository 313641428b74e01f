"""Radiation and convection between the two layers and the four surfaces, implicit in time.

Emission is linearised about the step's start. Every quantity is then linear in the step's warming
of the two layers, which the gas balance solves for. An adiabatic surface is a mirror.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from firecalc.zone.kernel.conduction import advance_lining
from firecalc.zone.kernel.gas import black_body_flux
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import (
    CEILING,
    FLOOR,
    LOWER_WALL,
    UPPER_WALL,
    Case,
    HeatGains,
    Ledger,
    LinearForm,
    Node,
    State,
    Surface,
)

Matrix = NDArray[np.float64]


@kernel
def assign(target: LinearForm, constant: float, per_upper_k: float, per_lower_k: float) -> None:
    """Set the three coefficients of a linear form."""
    target.constant = constant
    target.per_upper_k = per_upper_k
    target.per_lower_k = per_lower_k


@kernel
def add_scaled(target: LinearForm, scale: float, term: LinearForm) -> None:
    """Add `scale` × `term` to `target`."""
    target.constant += scale * term.constant
    target.per_upper_k += scale * term.per_upper_k
    target.per_lower_k += scale * term.per_lower_k


@kernel
def evaluate(quantity: LinearForm, heat: HeatGains) -> float:
    """Return a linear form's value, once the balance has found the warming of the two layers."""
    return (
        quantity.constant
        + quantity.per_upper_k * heat.upper_warming_k
        + quantity.per_lower_k * heat.lower_warming_k
    )


@kernel
def set_surface_response(case: Case, state: State, surface: Surface, old_k: float) -> None:
    """Write temperature and radiosity as a linear part plus a gain × the irradiation.

    Radiation is counted above its ambient level, and an open part of the surface returns none.
    """
    solid_share = 1 - surface.open_share
    if surface.node_count == 0:
        assign(surface.radiosity, 0.0, 0.0, 0.0)
        surface.radiosity_gain = solid_share
        return
    in_upper = surface.under_upper_layer
    gas_k = state.upper.temperature_k if in_upper else state.lower.temperature_k
    convection = surface.convection_w_m2k
    emitted = surface.emissivity * (black_body_flux(old_k) - black_body_flux(case.ambient_k))
    emission_slope = 4 * surface.emissivity * black_body_flux(old_k) / old_k
    damping = 1 / (1 + surface.resistance_m2k_w * (convection + emission_slope))
    response = surface.resistance_m2k_w * damping
    warming = (surface.free_k - old_k) * damping + response * (
        convection * (gas_k - old_k) + surface.jet_w_m2 - emitted
    )
    per_upper, per_lower = response * convection * in_upper, response * convection * (1 - in_upper)
    assign(surface.temperature, old_k + warming, per_upper, per_lower)
    surface.temperature_gain = response * surface.emissivity
    slope = solid_share * emission_slope
    assign(surface.radiosity, solid_share * emitted + slope * warming, slope * per_upper, slope * per_lower)
    surface.radiosity_gain = solid_share * (1 - surface.emissivity) + slope * surface.temperature_gain


@kernel
def transfer_factor(
    surfaces: Sequence[Surface],
    row: int,
    column: int,
    upper_transmissivity: float,
    lower_transmissivity: float,
) -> float:
    """Return view factor × transmissivity, for radiation that reaches surface `row` from surface `column`."""
    view = surfaces[row].view_of_interface
    row_is_wall, column_is_wall = row in (UPPER_WALL, LOWER_WALL), column in (UPPER_WALL, LOWER_WALL)
    if (row <= UPPER_WALL) != (column <= UPPER_WALL):
        end_view = surfaces[CEILING if column <= UPPER_WALL else FLOOR].view_of_interface
        view_factor = view * (1 - end_view if column_is_wall else end_view)
        return view_factor * upper_transmissivity * lower_transmissivity
    own_transmissivity = upper_transmissivity if row <= UPPER_WALL else lower_transmissivity
    if row_is_wall:
        return own_transmissivity * (1 - 2 * view if column_is_wall else view)
    return own_transmissivity * (1 - view) if column_is_wall else 0.0


@kernel
def solve_irradiation(surfaces: Sequence[Surface], matrix: Matrix) -> None:
    """Solve the four surfaces' irradiation in place.

    Gauss-Jordan elimination needs no pivoting here, as the matrix is diagonally dominant.
    """
    for pivot in range(4):
        scale = 1 / matrix[pivot, pivot]
        for column in range(4):
            matrix[pivot, column] *= scale
        pivot_irradiation = surfaces[pivot].irradiation
        assign(
            pivot_irradiation,
            scale * pivot_irradiation.constant,
            scale * pivot_irradiation.per_upper_k,
            scale * pivot_irradiation.per_lower_k,
        )
        for row in range(4):
            if row != pivot:
                factor = matrix[row, pivot]
                for column in range(4):
                    matrix[row, column] -= factor * matrix[pivot, column]
                add_scaled(surfaces[row].irradiation, -factor, pivot_irradiation)


@kernel
def add_convection(state: State, surface: Surface) -> None:
    """Add the convection between a surface and the gas layer that touches it to that layer's heat gain."""
    area_m2 = surface.gross_area_m2 * (1 - surface.open_share)
    conductance = surface.convection_w_m2k * area_m2
    if surface.under_upper_layer:
        add_scaled(state.heat.upper, conductance, surface.temperature)
        state.heat.upper.constant -= conductance * state.upper.temperature_k + surface.jet_w_m2 * area_m2
        state.heat.upper.per_upper_k -= conductance
    else:
        add_scaled(state.heat.lower, conductance, surface.temperature)
        state.heat.lower.constant -= conductance * state.lower.temperature_k
        state.heat.lower.per_lower_k -= conductance


@kernel
def exchange_heat(
    case: Case,
    state: State,
    surfaces: Sequence[Surface],
    nodes: Sequence[Sequence[Node]],
    matrix: Matrix,
    upper_transmissivity: float,
    lower_transmissivity: float,
) -> None:
    """Set what each layer gains from the surfaces and the other layer, given their transmissivities."""
    heat = state.heat
    upper_k, lower_k = state.upper.temperature_k, state.lower.temperature_k
    upper_emission = black_body_flux(upper_k) - black_body_flux(case.ambient_k)
    lower_emission = black_body_flux(lower_k) - black_body_flux(case.ambient_k)
    upper_slope, lower_slope = 4 * black_body_flux(upper_k) / upper_k, 4 * black_body_flux(lower_k) / lower_k
    for index in range(4):
        set_surface_response(case, state, surfaces[index], nodes[index][0].temperature_k)

    for row in range(4):
        surface = surfaces[row]
        view = surface.view_of_interface
        # A surface sees all of its own layer, and the other only through the interface and its own.
        view_of_upper = 1.0 if row <= UPPER_WALL else view * lower_transmissivity
        view_of_lower = view * upper_transmissivity if row <= UPPER_WALL else 1.0
        from_upper = surface.upper_gas_share = (1 - upper_transmissivity) * view_of_upper
        from_lower = surface.lower_gas_share = (1 - lower_transmissivity) * view_of_lower
        direct = surface.flame_w_m2 + from_upper * upper_emission + from_lower * lower_emission
        assign(surface.irradiation, direct, from_upper * upper_slope, from_lower * lower_slope)
        for column in range(4):
            factor = transfer_factor(surfaces, row, column, upper_transmissivity, lower_transmissivity)
            matrix[row, column] = (row == column) - factor * surfaces[column].radiosity_gain
            add_scaled(surface.irradiation, factor, surfaces[column].radiosity)
    solve_irradiation(surfaces, matrix)

    exchange_area_m2 = case.area_m2 * (1 - upper_transmissivity) * (1 - lower_transmissivity)
    assign(
        heat.lower,
        exchange_area_m2 * (upper_emission - lower_emission),
        exchange_area_m2 * upper_slope,
        -exchange_area_m2 * lower_slope,
    )
    assign(heat.upper, -heat.lower.constant, -heat.lower.per_upper_k, -heat.lower.per_lower_k)
    for surface in surfaces:
        add_scaled(surface.radiosity, surface.radiosity_gain, surface.irradiation)
        upper_exchange_m2 = surface.gross_area_m2 * surface.upper_gas_share
        lower_exchange_m2 = surface.gross_area_m2 * surface.lower_gas_share
        add_scaled(heat.upper, upper_exchange_m2, surface.radiosity)
        add_scaled(heat.lower, lower_exchange_m2, surface.radiosity)
        heat.upper.constant -= upper_exchange_m2 * upper_emission
        heat.upper.per_upper_k -= upper_exchange_m2 * upper_slope
        heat.lower.constant -= lower_exchange_m2 * lower_emission
        heat.lower.per_lower_k -= lower_exchange_m2 * lower_slope
        if surface.node_count:
            add_scaled(surface.temperature, surface.temperature_gain, surface.irradiation)
            add_convection(state, surface)


@kernel
def advance_surfaces(
    state: State, surfaces: Sequence[Surface], nodes: Sequence[Sequence[Node]], ledger: Ledger
) -> None:
    """Bring the linings to the end of the step, and record the heat that they and the openings took."""
    for index in range(4):
        surface = surfaces[index]
        exposure = surface.gross_area_m2 * state.step_s
        ledger.radiated_out_j += exposure * surface.open_share * evaluate(surface.irradiation, state.heat)
        if surface.node_count:
            surface_k = evaluate(surface.temperature, state.heat)
            flux = (surface_k - surface.free_k) / surface.resistance_m2k_w
            ledger.into_linings_j += exposure * (1 - surface.open_share) * flux
            advance_lining(surface, nodes[index], surface_k)
