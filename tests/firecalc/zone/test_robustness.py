"""Every input ends with bounded values and closed balances, also those that stall other zone models."""

import numpy as np
import pytest
from pytest import approx

from firecalc.building.materials import Material
from tests.support.rooms import (
    DOOR,
    DWELLING_FIRE,
    HALL_FIRE,
    board,
    codes,
    dwelling,
    hall,
    room,
    run,
    steady,
)


def assert_sound(result, height_m, ambient_c=20):
    series, balance = result.series, result.balance
    for name, values in series:
        assert np.isfinite(values).all(), name
    assert series.lower_temperature_c.min() >= ambient_c
    assert (series.upper_temperature_c >= series.lower_temperature_c - 1e-6).all()
    assert 0 <= series.interface_height_m.min() <= series.interface_height_m.max() <= height_m
    assert (series.hrr_kw <= series.offered_hrr_kw * (1 + 1e-9) + 1e-9).all()
    assert 0 <= series.upper_oxygen_fraction.min() <= series.upper_oxygen_fraction.max() <= 0.2321
    sinks = balance.stored_mj + balance.vented_mj + balance.into_linings_mj + balance.radiated_out_mj
    assert sinks + balance.lost_mj == approx(balance.released_mj, rel=0.005)
    gained = balance.initial_kg + balance.inflow_kg + balance.fuel_kg
    assert balance.outflow_kg + balance.final_kg == approx(gained, rel=0.005)
    assert result.peak_temperature_c <= 1300 or "too_hot" in codes(result)


EXTRACT = {"flow_m3_s": 0.1, "height_m": 2.2, "direction": "extract"}
SUPPLY = {"flow_m3_s": 0.1, "height_m": 0.3, "direction": "supply"}
GAP = {"width_m": 0.8, "height_m": 0.01}
NOISY_CURVE = [[t, 300 + 250 * np.sin(t / 3)] for t in range(2500)]

HARD_CASES = {
    **{
        f"layer comes down on a fire at {base} m": (
            room(3, 3, 2.4, openings=[DOOR]),
            steady(3000, 2, base_height_m=base),
        )
        for base in (0, 0.1, 0.15, 0.3, 0.5)
    },
    **{
        f"fire high up at {base} m": (room(4, 4, 3, openings=[DOOR]), steady(500, base_height_m=base))
        for base in (1.5, 2.5, 2.95)
    },
    "gap under the door and an extract fan": (room(3.6, 2, 2.4, openings=[GAP], fans=[EXTRACT]), steady(200)),
    "gap under the door and a supply fan": (room(3.6, 2, 2.4, openings=[GAP], fans=[SUPPLY]), steady(200)),
    "supply and extract": (room(5, 4, 2.4, fans=[SUPPLY, EXTRACT]), steady(200)),
    "small insulating box": (room(1.2, 1.2, 0.6, board(0.04, 128, 900, 0.025)), steady(10, 0.01)),
    "120 roof vents": (room(60, 40, 8, openings=[DOOR], roof_vents=[{"area_m2": 1}] * 120), HALL_FIRE),
    "strong extraction": (
        room(40, 20, 3, openings=[DOOR], fans=[{"flow_m3_s": 8.3, "height_m": 3}]),
        steady(100),
    ),
    "curve of 2,500 rows": (dwelling(), {"hrr_kw": NOISY_CURVE, "area_m2": 1}),
    "uncapped dwelling": (dwelling(), DWELLING_FIRE),
    "sealed room": (room(4, 4, 2.5), DWELLING_FIRE),
    "roof vent alone": (room(4, 4, 2.5, roof_vents=[{"area_m2": 1}]), DWELLING_FIRE),
}


@pytest.mark.parametrize("mode", ["automatic", "two_zones", "one_zone"])
@pytest.mark.parametrize("name", HARD_CASES)
def test_input_that_stalls_other_models_ends_with_plausible_values(name, mode):
    compartment, fire = HARD_CASES[name]
    result = run(compartment, fire, 2400, model={"mode": mode})
    assert_sound(result, compartment["height_m"])
    assert 20 < result.peak_temperature_c < 1400
    assert result.steps < 20_000


def test_an_adiabatic_hall_past_flashover_is_sound_and_warns_of_its_temperature():
    result = run(hall(adiabatic_radiation="kept"), HALL_FIRE, 3600)
    assert_sound(result, 7)
    assert "too_hot" in codes(result)


def random_case(rng):
    def spread(low, high):
        return float(np.exp(rng.uniform(np.log(low), np.log(high))))

    def pick(*options):
        return options[rng.integers(len(options))]

    def lining():
        layers = range(rng.integers(0, 4))
        return [{"material": pick(*list(Material)[1:]), "thickness_m": spread(0.001, 0.3)} for _ in layers]

    def trigger():
        return pick(
            {}, {"opens_at_s": 200}, *({"opens": kind} for kind in ("detection", "temperature", "glazing"))
        )

    length, width, height = spread(1, 150), spread(1, 100), spread(0.6, 30)
    openings = []
    for _ in range(rng.integers(0, 4)):
        tall = height * spread(0.004, 1)
        size = {"width_m": min(length, width) * spread(0.01, 1), "height_m": tall}
        openings.append(size | {"sill_m": pick(0, rng.uniform(0, height - tall))} | trigger())
    vent = {"area_m2": length * width * spread(1e-4, 0.02), "count": int(rng.integers(1, 10))} | trigger()
    fans = [
        {
            "flow_m3_s": length * width * height * spread(1e-4, 0.02) % 5000,
            "height_m": pick(0, height, rng.uniform(0, height)),
            "direction": pick("extract", "supply"),
        }
        for _ in range(pick(0, 0, 1, 2))
    ]
    compartment = room(length, width, height, openings=openings, roof_vents=pick([], [], [vent]), fans=fans)
    compartment |= {"ceiling": lining(), "walls": lining(), "floor": lining(), "leak_area_m2": pick(0, 0.01)}
    design = {
        "growth_time_s": spread(30, 1200),
        "hrr_density_kw_m2": spread(50, 4000),
        "fire_load_mj_m2": spread(5, 3000),
    }
    curve = {"hrr_kw": [[t, pick(0, spread(1, 20_000))] for t in np.sort(rng.uniform(0, 2000, 5))]}
    curve["hrr_kw"][0] = [0, 10]
    fire = pick(design, design, curve) | {
        "base_height_m": pick(0, height * rng.uniform(0, 0.95)),
        "position": pick("centre", "wall", "corner"),
        "combustion_model": pick(None, None, "external_flaming"),
        "soot_yield": pick(0, 0.015, 0.2),
    }
    more = {
        "ambient_c": rng.uniform(-10, 35),
        "detection": {"kind": pick("fixed", "smoke", "heat")},
        "sprinklers": pick(None, None, {}),
        "model": {"mode": pick("automatic", "automatic", "two_zones", "one_zone")},
    }
    return compartment, fire, spread(60, 7200), more


@pytest.mark.parametrize("seed", range(10))
def test_hundreds_of_random_rooms_and_fires_end_soundly(seed):
    rng = np.random.default_rng(seed)
    for _ in range(300):
        compartment, fire, duration_s, more = random_case(rng)
        assert_sound(run(compartment, fire, duration_s, **more), compartment["height_m"], more["ambient_c"])
