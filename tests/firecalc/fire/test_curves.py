from math import sqrt

import numpy as np
import pytest
from pytest import approx

from firecalc import InputError
from firecalc.building.enclosure import Enclosure
from firecalc.fire.linings import LinedCompartment, limit_time_min
from firecalc.fire.localised import equivalent_gas_c
from tests.support.calculations import calc, codes, parametric_input, table

ROOM = parametric_input(table("fire/parametric_fsetools")[0])


def at_minutes(series, row):
    minutes = [int(key) for key in row if key.isdigit()]
    return list(np.interp(np.multiply(minutes, 60), series.time_s, series.temperature_c)), [
        row[str(m)] for m in minutes
    ]


@pytest.mark.parametrize(
    ("curve", "printed"),
    [
        ("standard", {"5": 576, "30": 842, "60": 945, "120": 1049}),
        ("external", {"5": 588, "30": 680}),
        ("hydrocarbon", {"5": 948, "30": 1098, "60": 1100}),
    ],
)
def test_nominal_curves_at_their_well_known_points(curve, printed):
    found, expected = at_minutes(calc("nominal-fire", curve=curve).series, printed)
    assert found == approx(expected, abs=0.6)


@pytest.mark.parametrize("row", table("fire/parametric_fsetools"), ids=lambda row: row["case"])
def test_the_parametric_fire_agrees_with_fsetools(row):
    fire = calc("parametric-fire", **parametric_input(row))
    found, expected = at_minutes(fire.series, row)
    assert [*found, fire.series.temperature_c.max()] == approx([*expected, row["peak_c"]], abs=0.5)
    assert (fire.k, fire.peak_time_s / 60) == approx((row["k"], row["peak_min"]), rel=1e-3)
    assert "outside_parametric" not in codes(fire)


@pytest.mark.parametrize("row", table("fire/parametric_handbook"))
def test_the_parametric_fire_agrees_with_figure_7_of_the_leonardo_handbook_5(row):
    found, expected = at_minutes(calc("parametric-fire", **parametric_input(row)).series, row)
    assert found == approx(expected, abs=10)


@pytest.mark.parametrize(
    ("changes", "word"),
    [
        ({"floor_area_m2": 501, "enclosure_area_m2": 1400, "opening_area_m2": 60}, "floors"),
        ({"height_m": 4.1}, "heights"),
        ({"roof_opening_area_m2": 1}, "roof"),
        ({"opening_area_m2": 6}, "opening factor"),
        ({"opening_area_m2": 65}, "opening factor"),
        ({"fire_load_mj_m2": 155}, "enclosure"),
        ({"fire_load_mj_m2": 3300}, "enclosure"),
        ({"thermal_absorptivity": 99}, "absorptivity"),
        ({"thermal_absorptivity": 2201}, "absorptivity"),
    ],
)
def test_each_limit_of_the_parametric_fire_warns(changes, word):
    (warning,) = calc("parametric-fire", **ROOM | changes).warnings
    assert word in warning


def test_the_two_traps_of_annex_a_do_not_pass_unseen():
    with pytest.raises(InputError, match="factor k zero or negative"):
        calc(
            "parametric-fire",
            **ROOM | {"opening_area_m2": 64, "fire_load_mj_m2": 160, "thermal_absorptivity": 100},
        )
    assert codes(calc("parametric-fire", **ROOM | {"opening_area_m2": 30.1, "fire_load_mj_m2": 500})) == [
        "near_jump"
    ]


def test_layered_linings_and_several_openings_by_hand():
    def layer(thickness_m, conductivity, density):
        own = {"conductivity_w_mk": conductivity, "density_kg_m3": density, "specific_heat_j_kgk": 1000}
        return {"thickness_m": thickness_m} | own

    dense, light = layer(0.02, 1, 1000), layer(0.2, 0.1, 100)
    openings = [{"width_m": 2, "height_m": 2}, {"width_m": 3, "height_m": 1, "count": 2}]
    closed = {"width_m": 1, "height_m": 3, "opens": "never"}
    sizes = {"length_m": 10, "width_m": 10, "height_m": 3, "openings": [*openings, closed]}
    room = Enclosure.parse(
        sizes | {"ceiling": [dense, light], "walls": [light, dense], "floor": [layer(1, 1, 1000)]}
    )
    given = LinedCompartment(room, 600, 300).parametric_input()
    assert (given.opening_area_m2, given.opening_height_m) == approx((10, 1.4))
    peak_h = 0.2e-3 * 187.5 / (10 * sqrt(1.4) / 320)
    share = 0.02 / sqrt(3600 * peak_h * 1e-6)
    ceiling = share * 1000 + (1 - share) * 100
    assert given.thermal_absorptivity == approx((100 * ceiling + 110 * 100 + 100 * 1000) / 310)
    assert [limit_time_min(growth_s) for growth_s in (75, 150, 300, 600)] == [15, 15, 20, 25]


def test_the_equivalent_time_by_hand():
    room = {"floor_area_m2": 200, "enclosure_area_m2": 580, "opening_area_m2": 20, "opening_height_m": 1.44}
    found = calc("equivalent-time", **room, height_m=3, fire_load_mj_m2=500, thermal_absorptivity=1500)
    assert found.equivalent_time_min == approx(500 * 0.055 * 2**0.3 * (0.62 + 90 * 0.3**4))
    assert found.bare_steel_time_min == approx(found.equivalent_time_min * 13.7 * 24 / 580)
    vented = calc("equivalent-time", **room, height_m=6, fire_load_mj_m2=500, roof_opening_area_m2=10)
    assert vented.equivalent_time_min == approx(500 * 0.07 * (0.62 + 0.729 / (1 + 24.875 * 0.05)))
    small = {"floor_area_m2": 25, "enclosure_area_m2": 100, "opening_area_m2": 9, "opening_height_m": 1}
    found = calc("equivalent-time", **small, height_m=2.5, fire_load_mj_m2=500, thermal_absorptivity=2600)
    assert found.equivalent_time_min == approx(500 * 0.04 * 0.25 / 0.3)
    assert codes(found) == ["outside_equivalent"]


@pytest.mark.parametrize("row", table("fire/localised_fsepy"))
def test_the_localised_fire_agrees_with_fsepy(row):
    sizes = {name: row[name] for name in ("diameter_m", "height_m")}
    places = {"heights_m": [row.get("z_m", 0)], "distances_m": [row.get("r_m", 0)]}
    found = calc("localised-fire", hrr_kw=1e3 * row["hrr_mw"], **sizes, **places)
    assert found.flame_height_m == approx(row["flame_m"], abs=1e-3)
    if "axis_c" in row:
        assert (found.axis_temperature_c[0], found.flux_kw_m2) == (approx(row["axis_c"], abs=0.5), None)
    else:
        assert found.flux_kw_m2[0] == approx(row["flux_kw_m2"], abs=0.01)


def test_the_envelope_is_the_flame_near_the_fire_and_the_layer_far_from_it():
    found = calc(
        "localised-fire",
        hrr_kw=8300,
        diameter_m=3.9,
        height_m=2.7,
        distances_m=[0, 20],
        layer_temperature_c=300,
    )
    near_c, far_c = found.envelope_c
    assert 35 * (near_c - 20) + 0.7 * 5.67e-8 * ((near_c + 273) ** 4 - 293**4) == approx(73_190, rel=1e-3)
    assert (far_c, equivalent_gas_c(0)) == (300, 20)
    assert codes(calc("localised-fire", hrr_kw=51_000, diameter_m=5, height_m=5)) == ["outside_localised"]
