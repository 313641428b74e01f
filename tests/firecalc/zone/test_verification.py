"""The model against analytical solutions, hand calculations and its own finer steps."""

from math import exp, pi, sqrt

import numba
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from firecalc.zone.kernel import conduction, records
from firecalc.zone.kernel.jit import dtype_of
from tests.support.rooms import DOOR, DWELLING_FIRE, HALL_FIRE, board, dwelling, hall, room, run, steady

AIR = 1.204  # kg/m³ at 20 °C
SMALL_FAN = {"flow_m3_s": 1, "height_m": 1, "direction": "supply"}


@numba.njit
def heat_lining(surfaces, layers, table, nodes, flux, step_s, steps):
    surface = surfaces[0]
    conduction.build_grid(surface, 0.0, layers, nodes, 293.15)
    for _ in range(steps):
        conduction.refresh_properties(surface, layers, table, nodes)
        conduction.predict_surface(surface, layers, nodes, 293.15, step_s)
        conduction.advance_lining(surface, nodes, surface.free_k + surface.resistance_m2k_w * flux)
    return nodes[0].temperature_k - 293.15


def surface_rise(layers, flux, seconds, table=()):
    """Layers are (thickness, conductivity, density, specific heat). The outer face does not radiate."""
    rows = np.array([(0, *layer, 0, 0, len(table)) for layer in layers], dtype_of(records.Layer))
    table = np.array(list(table), dtype_of(records.PropertyRow))
    surfaces, nodes = np.zeros(1, dtype_of(records.Surface)), np.zeros(200, dtype_of(records.Node))
    return heat_lining(surfaces, rows, table, nodes, float(flux), seconds / 200, 200)


@pytest.mark.parametrize("seconds", [60, 600, 3600])
@pytest.mark.parametrize("material", [(1.6, 2300, 1000), (0.04, 128, 900)])
def test_a_thick_wall_under_constant_flux_warms_as_a_semi_infinite_solid(material, seconds):
    # Carslaw and Jaeger: ΔT = 2 q √(t / π kρc)
    exact = 2 * 1000 * sqrt(seconds / (pi * np.prod(material)))
    assert surface_rise([(0.5, *material)], 1000, seconds) == approx(exact, rel=0.015)


def test_a_layered_wall_ends_at_the_sum_of_its_resistances():
    layers = [(0.0125, 0.16, 790, 900), (0.05, 0.04, 100, 900), (0.1, 1.0, 2000, 1000)]
    assert surface_rise(layers, 100, 2e7) == approx(
        100 * (0.0125 / 0.16 + 0.05 / 0.04 + 0.1 + 1 / 4), rel=1e-3
    )


def test_a_steel_sheet_warms_as_one_lump():
    exact = 1000 / 4 * (1 - exp(-4 * 300 / (0.001 * 7850 * 425)))
    assert surface_rise([(0.001, 54, 7850, 425)], 1000, 300) == approx(exact, rel=0.005)


def test_conductivity_that_rises_with_temperature_follows_kirchhoffs_solution():
    # k = 0.1 (1 + ΔT / 500), so q L = 0.1 [ΔT + ΔT² / 1000] between the faces; the outer one is at q / 4.
    exact = brentq(lambda rise: 0.1 * (rise + rise**2 / 1000 - 250 - 250**2 / 1000) - 1000 * 0.05, 250, 1000)
    table = [(293.15, 1, 1), (1293.15, 3, 1)]
    assert surface_rise([(0.05, 0.1, 100, 1000)], 1000, 1e6, table) == approx(exact, rel=0.002)


def test_a_small_fire_fills_a_tall_room_as_zukoskis_closed_form():
    # With no virtual origin and no expansion: z^(-2/3) = H^(-2/3) + (2/3) · 0.071 Qc^(1/3) t / (ρ A)
    hrr_kw, diameter = 1, 0.083 / 1.02
    result = run(room(10, 10, 12, [], adiabatic_radiation="lost"), steady(hrr_kw, pi / 4 * diameter**2), 400)
    times = result.series.time_s
    exact = (12 ** (-2 / 3) + 2 / 3 * 0.071 * (0.7 * hrr_kw) ** (1 / 3) * times / (AIR * 100)) ** -1.5
    assert result.series.interface_height_m == approx(exact, rel=0.01)


@pytest.mark.parametrize(("position", "mirror"), [("centre", 1), ("wall", 2), ("corner", 4)])
def test_filling_follows_heskestads_handbook_plume_with_expansion(position, mirror):
    hrr_kw, diameter, base_m = 500 * mirror, sqrt(4 / pi * 0.5 * mirror), 0.5

    def descent(_, height):
        rise = height[0] - base_m - (0.083 * hrr_kw**0.4 - 1.02 * diameter)
        plume = (0.071 * (0.7 * hrr_kw) ** (1 / 3) * rise ** (5 / 3) + 0.00192 * 0.7 * hrr_kw) / mirror
        return [-(plume + 0.7 * 500 / 293.15) / (AIR * 400)]

    fire = steady(500, 0.5, position=position, base_height_m=base_m)
    series = run(room(20, 20, 10, [], adiabatic_radiation="lost"), fire, 150).series
    exact = solve_ivp(descent, (0, 150), [10], t_eval=series.time_s, rtol=1e-8).y[0]
    assert series.interface_height_m == approx(exact, rel=0.01)


def test_a_stirred_adiabatic_room_warms_exponentially_as_its_gas_expands():
    # At constant pressure m T is constant, so dT/dt = Q T / (ρ₀ T₀ V cp).
    series = run(room(10, 10, 3, []), steady(20), 600, model={"mode": "one_zone"}).series
    exact = 293.15 * np.exp(20 * series.time_s / (AIR * 293.15 * 300 * 1.005)) - 273.15
    assert series.upper_temperature_c == approx(exact, rel=0.005)


def test_a_ventilated_adiabatic_room_ends_at_the_temperature_of_its_air_flow():
    inlet = {"width_m": 2, "height_m": 0.1}
    result = run(
        room(4, 4, 3, [], fans=[SMALL_FAN], openings=[inlet]), steady(60), 1200, model={"mode": "one_zone"}
    )
    assert result.series.upper_temperature_c[-1] - 20 == approx(60 / (1.005 * (AIR + 60 / 17_500)), rel=0.005)


def test_a_ventilation_controlled_fire_burns_as_kawagoes_air_flow_allows():
    # 0.5 A √H kg/s of air (Drysdale), 23.2 % oxygen, 17.5 MJ per 1.27 kg of it.
    result = run(dwelling(), DWELLING_FIRE, 3600)
    assert result.series.hrr_kw[-1] == approx(0.5 * 2.6 * sqrt(1.3) * 0.232 * 17_500 / 1.27, rel=0.1)


def test_smoke_leaves_a_door_as_bernoulli_says():
    series = run(
        room(4, 4, 2.5, [], adiabatic_radiation="lost", openings=[DOOR]), steady(30, 0.05), 3600
    ).series
    interface, hot_k = series.interface_height_m[-1], series.upper_temperature_c[-1] + 273.15
    smoke = AIR * 293.15 / hot_k

    def flows(neutral):
        def speed(z):
            return sqrt(2 * 9.81 * (AIR - smoke) * abs(max(z, interface) - neutral))

        return 0.63 * sqrt(smoke) * quad(speed, neutral, 2)[0], 0.63 * sqrt(AIR) * quad(speed, 0, neutral)[0]

    outflow, _ = flows(brentq(lambda neutral: np.subtract(*flows(neutral)), interface, 2))
    # The layer also radiates about 2 % of the heat out through the door.
    assert outflow * 1.005 * (hot_k - 293.15) == approx(0.7 * 30, rel=0.04)


def test_small_roof_vents_carry_the_flow_of_thomass_formula():
    vents, inlets = [{"area_m2": 0.25, "count": 16}], [{"width_m": 10, "height_m": 1, "count": 4}]
    compartment = room(20, 20, 8, [], adiabatic_radiation="lost", openings=inlets, roof_vents=vents)
    series = run(compartment, steady(1000, 2), 3600).series
    depth, hot_k = 8 - series.interface_height_m[-1], series.upper_temperature_c[-1] + 273.15
    flow = 0.7 * 4 * AIR * sqrt(2 * 9.81 * depth * (hot_k - 293.15) * 293.15) / hot_k
    assert flow * 1.005 * (hot_k - 293.15) == approx(700, rel=0.03)


def test_the_sprinkler_of_the_market_hall_opens_when_alperts_correlations_say():
    # Van Herpen prints 209 s; the correlations give 207 s. The vast hall keeps the smoke layer out of it.
    fire = HALL_FIRE | {"base_height_m": 0}
    result = run(
        room(2000, 2000, 7, []), fire, 400, sprinklers={"spacing_m": 3, "activation_c": 79, "rti": 50}
    )
    assert result.sprinkler_s == approx(207, abs=1.5)
    assert result.series.hrr_kw[-1] == approx(1000 * (result.sprinkler_s / 150) ** 2, rel=1e-3)


def test_radiant_flux_and_visibility_follow_from_the_layer():
    result = run(room(10, 10, 3, []), steady(5, soot_yield=0.05), 100, model={"mode": "one_zone"})
    gas_k = result.series.upper_temperature_c[-1] + 273.15
    assert result.series.flux_kw_m2[-1] == approx(5.67e-11 * (gas_k**4 - 293.15**4), rel=1e-3)
    soot_kg_m3 = 0.05 * 5 * 100 / 17_500 / 300
    assert result.series.visibility_m[-1] == approx(3 / (8700 * soot_kg_m3), rel=0.005)


VENTS = [{"area_m2": 4, "count": 27, "opens_at_s": 120}]
GLAZED = dwelling(openings=[{"width_m": 3, "height_m": 1.3, "sill_m": 1, "opens": "glazing"}, DOOR])
SHOP = room(40, 25, 5, [{"material": "gypsum_board", "thickness_m": 0.025}], openings=[DOOR | {"count": 4}])
CONVERGENCE = {
    "hall": (hall(), HALL_FIRE, 1080, {}),
    "hall that keeps its radiation": (hall(adiabatic_radiation="kept"), HALL_FIRE, 960, {}),
    "hall with vents": (hall(roof_vents=VENTS), HALL_FIRE, 1080, {}),
    "hall with sprinklers": (hall(), HALL_FIRE, 6000, {"sprinklers": {"activation_c": 79}}),
    "dwelling": (dwelling(), DWELLING_FIRE, 7200, {}),
    "dwelling with glazing": (GLAZED, DWELLING_FIRE, 7200, {}),
    "shop": (SHOP, HALL_FIRE, 3600, {}),
    "test room": (
        room(2.8, 2.8, 2.13, board(0.1, 200, 1000, 0.013), openings=[DOOR]),
        steady(160, 0.09),
        1800,
        {},
    ),
}


@pytest.mark.parametrize("name", CONVERGENCE)
def test_halving_the_step_moves_aset_and_peak_temperature_by_under_one_percent(name):
    compartment, fire, duration_s, more = CONVERGENCE[name]
    more = more | {"criteria": {"clear_height_m": min(2.5, 0.7 * compartment["height_m"])}}
    usual, finer = (
        run(compartment, fire, duration_s, model={"time_step_factor": f}, **more) for f in (1, 0.5)
    )
    assert finer.steps > 1.7 * usual.steps
    assert usual.peak_temperature_c == approx(finer.peak_temperature_c, rel=0.01)
    asets = [{name: time_s for name, time_s in result.untenable if time_s} for result in (usual, finer)]
    assert asets[0]
    assert asets[0] == approx(asets[1], rel=0.01)
