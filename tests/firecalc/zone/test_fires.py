"""The design fire, combustion, the change to one zone, and what opens when."""

import numpy as np
import pytest
from pytest import approx

from tests.support.rooms import (
    DOOR,
    DWELLING_FIRE,
    HALL_FIRE,
    WINDOW,
    codes,
    dwelling,
    hall,
    room,
    run,
    steady,
)

AIRY = room(30, 30, 12, openings=[{"width_m": 10, "height_m": 10, "count": 2}])


def at(result, name, time_s):
    return np.interp(time_s, result.series.time_s, getattr(result.series, name))


def event_time(result, code):
    return next(event.time_s for event in result.events if event.message.code == code)


def test_the_market_hall_is_within_a_tenth_of_van_herpens_asets():
    result = run(hall(), HALL_FIRE, 1080)
    assert result.untenable.temperature_s / 60 == approx(13.9, rel=0.1)
    assert result.untenable.clear_height_s / 60 == approx(14.6, rel=0.1)
    assert result.balance.lost_mj == approx(0.3 * result.balance.released_mj)
    assert "radiation_lost" in codes(result)


def test_by_default_an_adiabatic_hall_keeps_all_heat_and_gets_hot_sooner():
    compartment = {name: value for name, value in hall().items() if name != "adiabatic_radiation"}
    result = run(compartment, HALL_FIRE, 900)
    assert result.balance.lost_mj == 0
    assert result.untenable.temperature_s / 60 < 0.9 * 13.9


def test_a_design_fire_grows_levels_off_and_decays_linearly_after_seventy_percent():
    result = run(AIRY, DWELLING_FIRE | {"fire_load_mj_m2": 500, "max_area_m2": 16}, 3000)
    energy_mj, plateau_mw = 0.8 * 500 * 16, 4
    decay_s = 600 + (0.7 * energy_mj - plateau_mw * 600 / 3) / plateau_mw
    end_s = decay_s + 2 * 0.3 * energy_mj / plateau_mw
    times = [150, 300, 1000, (decay_s + end_s) / 2, end_s + 40]
    assert at(result, "hrr_kw", times) == approx([250, 1000, 4000, 2000, 0], rel=0.005)
    assert event_time(result, "decay") == approx(decay_s, rel=0.005)
    assert result.balance.released_mj == approx(energy_mj, rel=1e-4)


def test_the_three_combustion_models_differ_in_what_burns_inside():
    results = {
        model: run(dwelling(), DWELLING_FIRE | {"combustion_model": model}, 14_400)
        for model in ("none", "external_flaming", "extended_duration")
    }
    fuel_mj = 0.8 * 870 * 48
    assert results["none"].peak_hrr_kw == approx(250 * 48)
    assert results["none"].balance.released_mj == approx(fuel_mj, rel=1e-3)
    assert results["extended_duration"].balance.released_mj == approx(fuel_mj, rel=1e-3)
    assert results["external_flaming"].balance.released_mj < 0.5 * fuel_mj
    ends = {model: event_time(result, "burnt_out") for model, result in results.items()}
    assert ends["extended_duration"] > 2 * ends["external_flaming"]


def test_a_sealed_room_releases_no_more_than_its_oxygen_holds():
    result = run(room(4, 4, 2.5), steady(200), 3600)
    assert 0 < result.balance.released_mj < 40 * 1.204 * 0.232 * 17.5 / 1.27 * 2  # it breathes in as it cools
    assert result.series.hrr_kw[-1] < 1
    assert {"sealed", "curve_starved"} <= codes(result)


def test_a_prescribed_curve_is_followed_through_jumps_and_flashover():
    curve = [[10, 100], [100, 3000], [900, 3000], [900, 500], [1000, 500]]
    result = run(room(4, 4, 2.5, openings=[DOOR | {"width_m": 2}]), {"hrr_kw": curve, "area_m2": 2}, 1200)
    assert result.flashover_s < 900
    assert at(result, "hrr_kw", [5, 55, 899, 901, 1200]) == approx([0, 1550, 3000, 500, 500])
    assert {"curve_held", "two_zones_after_flashover"} <= codes(result)


OFF = {"flashover_c": 2000, "ignition_c": 2000, "interface_share": 0, "fire_area_share": 1}
SWITCHES = {
    "hot_layer": ({"flashover_c": 450}, "upper_temperature_c", 450),
    "fuel_in_layer": ({"ignition_c": 280}, "upper_temperature_c", 280),
    "thin_lower_layer": ({"interface_share": 0.5}, "interface_height_m", 1.3),
    "large_fire": ({"fire_area_share": 0.1}, "hrr_kw", 0.1 * 48 * 250),
}


@pytest.mark.parametrize("condition", SWITCHES)
def test_each_of_difiseks_conditions_ends_the_two_zones_at_its_own_threshold(condition):
    setting, series, threshold = SWITCHES[condition]
    fire = DWELLING_FIRE | {"fuel_height_m": 2}
    result = run(dwelling(), fire, 1500, model=OFF | setting, output_interval_s=0.1)
    assert result.one_zone_condition == condition
    assert at(result, series, result.one_zone_s - 0.11) == approx(threshold, rel=0.01)
    assert at(result, "interface_height_m", result.one_zone_s + 0.11) == 0
    assert (result.flashover_s == result.one_zone_s) == (condition in ("hot_layer", "fuel_in_layer"))


def test_the_layers_mix_to_their_mass_weighted_temperature():
    result = run(dwelling(), DWELLING_FIRE, 200, model={"interface_share": 0.5}, output_interval_s=0.01)
    before = result.one_zone_s - 0.011
    height = at(result, "interface_height_m", before)
    upper_k, lower_k = (at(result, f"{layer}_temperature_c", before) + 273.15 for layer in ("upper", "lower"))
    mixed_k = 2.6 / ((2.6 - height) / upper_k + height / lower_k)
    assert at(result, "upper_temperature_c", before + 0.03) + 273.15 == approx(mixed_k, abs=0.1)


def test_flashover_brings_the_whole_floor_into_the_fire():
    result = run(dwelling(), DWELLING_FIRE, 1500)
    assert at(result, "offered_hrr_kw", result.flashover_s + 2) == approx(250 * 48)


def test_forced_modes_keep_their_number_of_zones():
    assert (
        run(dwelling(), DWELLING_FIRE, 1500, model={"mode": "one_zone"}).series.interface_height_m.max() == 0
    )
    assert run(dwelling(), DWELLING_FIRE, 1500, model={"mode": "two_zones"}).lowest_interface_m > 0


def test_openings_follow_their_time_the_detector_and_the_temperature():
    openings = [
        DOOR | {"name": "timed", "opens_at_s": 45},
        DOOR | {"name": "alarmed", "opens": "detection", "delay_s": 30},
        WINDOW | {"name": "heated", "opens": "temperature", "opens_at_c": 150},
        WINDOW | {"name": "glazed", "opens": "glazing"},
        WINDOW | {"name": "shut", "opens": "never"},
    ]
    result = run(
        dwelling(openings=openings), DWELLING_FIRE, 1500, detection={"kind": "heat"}, output_interval_s=0.1
    )
    opened = {
        event.message.values["name"]: event.time_s for event in result.events if event.message.code == "vent"
    }
    assert opened.keys() == {"timed", "alarmed", "heated", "glazed"}
    assert (opened["timed"], opened["alarmed"]) == approx((45, result.detection_s + 30))
    temperatures = at(result, "upper_temperature_c", [opened["heated"] - 0.1, opened["glazed"] - 0.1])
    assert temperatures == approx([150, 500], rel=0.01)


def test_a_smoke_detector_is_quicker_than_a_heat_detector():
    smoke, heat = (
        run(AIRY, HALL_FIRE, 900, detection={"kind": kind}).detection_s for kind in ("smoke", "heat")
    )
    assert 0 < smoke < 0.6 * heat


def test_one_large_roof_vent_draws_clear_air_where_many_small_ones_do_not():
    one, many = (run(hall(roof_vents=[{"area_m2": 108 / n, "count": n}]), HALL_FIRE, 900) for n in (1, 27))
    assert "plugholing" in codes(one) - codes(many)
    assert many.lowest_interface_m > one.lowest_interface_m + 1


def test_roof_vents_without_enough_inlets_get_a_warning():
    assert "air_through_roof" in codes(run(hall(roof_vents=[{"area_m2": 4, "count": 300}]), HALL_FIRE, 1200))


def test_an_extract_fan_holds_the_layer_where_the_plume_feeds_it_as_fast():
    fans = [{"flow_m3_s": 1, "count": 10, "height_m": 8}]
    compartment = room(15, 15, 8, [], adiabatic_radiation="lost", openings=[DOOR | {"count": 4}], fans=fans)
    series = run(compartment, steady(500, 1), 3000).series
    rise = series.interface_height_m[-1] - (0.083 * 500**0.4 - 1.02 * 1.128)
    plume = 0.071 * 350 ** (1 / 3) * rise ** (5 / 3) + 0.00192 * 350
    assert 10 * 353 / (series.upper_temperature_c[-1] + 273.15) == approx(plume, rel=0.015)


def test_leakage_is_a_slit_over_the_whole_height():
    leaky = run(room(5, 4, 2.5, leak_area_m2=0.1), steady(50), 600)
    slit = run(room(5, 4, 2.5, openings=[{"width_m": 0.04, "height_m": 2.5}]), steady(50), 600)
    assert leaky.series.upper_temperature_c == approx(slit.series.upper_temperature_c)
    assert "sealed" not in codes(leaky)


@pytest.mark.parametrize(
    ("compartment", "code"),
    [
        (room(50, 41, 5), "large_floor"),
        (room(21, 4, 3), "corridor"),
        (room(4, 4, 10.5), "shaft"),
        (room(30, 30, 21), "high_room"),
        (room(5, 5, 3, openings=[{"width_m": 5, "height_m": 3, "count": 3}]), "open_walls"),
        (room(3.6, 2, 2.4, openings=[{"width_m": 0.1, "height_m": 0.01}]), "pressure"),
    ],
)
def test_a_room_outside_the_field_of_application_gets_a_warning(compartment, code):
    assert code in codes(run(compartment, steady(200), 60))


def test_an_ordinary_room_gets_no_warning():
    assert run(dwelling(height_m=2.4), DWELLING_FIRE, 7200).warnings == []
