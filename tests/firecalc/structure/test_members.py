import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from firecalc import InputError
from firecalc.core.tables import read_table
from firecalc.structure.heating import SectionFactors
from firecalc.structure.members import Member
from firecalc.structure.profiles import catalogue
from firecalc.structure.resistance import critical_temperature_c
from tests.support.calculations import calc, codes, parametric_input, table

FIRES = {row["case"]: parametric_input(row) for row in table("fire/parametric_fsetools")}
BEAM = {"profile": "IPE 300", "permanent_knm": 50, "variable_knm": 40}


def check(minutes=30, **member):
    return calc("steel-member", member=member, required_resistance_min=minutes)


@pytest.mark.parametrize("row", table("structure/steel_fsetools"))
def test_steel_temperature_agrees_with_fsetools(row):
    given = {name: row[name] for name in ("section_factor_per_m", "shadow_factor") if name in row}
    if row["fire"] in FIRES:
        given |= {"curve": "parametric", "parametric": FIRES[row["fire"]]}
    if "thickness_m" in row:
        names = ("thickness_m", "conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk")
        given["protection"] = {name: row[name] for name in names}
    found = calc("steel", **given, duration_s=14_400, critical_temperature_c=550)
    minutes = [10, 15, 30, 60, 90, 120]
    steel_c = np.interp(np.multiply(minutes, 60), found.series.time_s, found.series.steel_temperature_c)
    assert list(steel_c) == approx([row[str(minute)] for minute in minutes], abs=2)
    if "peak_c" in row:
        assert found.peak_temperature_c == approx(row["peak_c"], abs=2)
    assert found.failure_s == (approx(60 * row["min_to_550"], rel=0.005) if "min_to_550" in row else None)


@pytest.mark.parametrize("section_per_m", [10, 300, 2000])
def test_bare_steel_in_a_hydrocarbon_fire_agrees_with_a_stiff_solver(section_per_m):
    def rate(time_s, steel):
        t, c = time_s / 60, steel[0]
        gas = 20 + 1080 * (1 - 0.325 * np.exp(-0.167 * t) - 0.675 * np.exp(-2.5 * t))
        heat = 425 + 0.773 * c - 1.69e-3 * c**2 + 2.22e-6 * c**3
        if c >= 600:
            heat = 666 + 13002 / (738 - c) if c < 735 else 545 + 17820 / (c - 731) if c < 900 else 650
        return (
            section_per_m
            / (7850 * heat)
            * (50 * (gas - c) + 0.7 * 5.67e-8 * ((gas + 273) ** 4 - (c + 273) ** 4))
        )

    series = calc("steel", curve="hydrocarbon", section_factor_per_m=section_per_m, duration_s=3600).series
    exact = solve_ivp(rate, (0, 3600), [20], "LSODA", series.time_s, rtol=1e-8, max_step=1).y[0]
    assert np.abs(series.steel_temperature_c - exact).max() < 2


def test_protection_may_be_a_list_of_one_layer_and_the_gas_a_table():
    board = {"material": "gypsum_board", "thickness_m": 0.015}
    iso = calc("nominal-fire").series
    gas = {"curve": "table", "gas_temperature_c": np.column_stack([iso.time_s, iso.temperature_c]).tolist()}
    by_table = calc("steel", section_factor_per_m=100, protection=[board], **gas)
    assert by_table.peak_temperature_c == approx(
        calc("steel", section_factor_per_m=100, protection=board).peak_temperature_c, abs=0.5
    )
    with pytest.raises(InputError, match="times must rise"):
        calc("steel", section_factor_per_m=100, duration_s=9000, **gas)


def test_the_critical_temperatures_that_the_standard_prints():
    found = critical_temperature_c(np.array([0.3, 0.4, 0.5, 0.6, 0.7]))
    assert list(found) == approx([663.8, 619.8, 584.7, 554.3, 525.8], abs=0.05)


def test_every_profiles_dimensions_give_its_listed_area_and_inertia():
    for row in read_table("structure/profiles"):
        profile = catalogue()[row["name"]]
        found = [profile.area_mm2 / 100, profile.weak_inertia_mm4 / 1e4, profile.strong_inertia_mm4 / 1e4]
        listed = [float(row[name]) for name in ("area_cm2", "inertia_weak_cm4", "inertia_strong_cm4")]
        assert found == approx(listed, rel=0.002), row["name"]


@pytest.mark.parametrize(
    ("profile", "sides", "contour", "box"),
    [("IPE 300", 3, 188, 139), ("IPE 300", 4, 216, 167), ("HEB 200", 3, 122, 77), ("HEB 200", 4, 147, 102)],
)
def test_section_factors_of_the_makers_tables(profile, sides, contour, box):
    factors = SectionFactors.of(Member.parse(BEAM | {"profile": profile, "sides": sides}), is_nominal=True)
    assert (factors.contour_per_m, factors.box_per_m) == approx((contour, box), abs=0.6)
    assert factors.shadow == approx(0.9 * box / contour, abs=0.005)


@pytest.mark.parametrize(
    ("profile", "length_m", "load_kn", "yield_mpa", "critical_c"),
    [
        ("HEB 240", 3.2, 1450, 355, 541.98),
        ("HEB 200", 3.5, 500, 235, 579.56),
        ("HEB 160", 6, 200, 275, 521.49),
        ("HEM 300", 2, 300, 235, 953.11),
    ],
)
def test_a_column_buckles_at_the_temperature_that_magnelpy_gives(
    profile, length_m, load_kn, yield_mpa, critical_c
):
    found = check(
        kind="column", profile=profile, buckling_length_m=length_m, permanent_kn=load_kn, yield_mpa=yield_mpa
    )
    assert found.critical_temperature_c == approx(critical_c, abs=0.2)


def test_a_beams_utilisation_by_hand():
    # The tables give W_pl = 628.4 cm³ for an IPE 300.
    assert check(**BEAM).utilisation == approx((50 + 0.5 * 40) / (628.4 * 0.235), rel=1e-3)
    own = {
        "profile": "own",
        "height_mm": 300,
        "width_mm": 150,
        "web_mm": 7.1,
        "flange_mm": 10.7,
        "radius_mm": 15,
    }
    assert check(**BEAM | own).temperature_c == approx(check(**BEAM).temperature_c)


def test_the_combination_takes_the_worst_leading_load():
    variable = [{"load": 10, "category": "b"}, {"load": 30, "category": "snow"}]
    found = calc("load-combination", permanent=100, variable=variable)
    assert found.load_in_fire == approx(100 + 0.2 * 30 + 0.3 * 10)
    assert found.load_level == approx(109 / (135 + 45 + 1.5 * 0.7 * 10))
    assert calc(
        "load-combination", permanent=100, variable=variable, leading_factor="psi_2"
    ).load_in_fire == approx(103)


def test_a_slender_web_allows_350_degrees_only():
    found = check(kind="column", profile="IPE 600", buckling_length_m=3, permanent_kn=100)
    assert (found.critical_temperature_c, codes(found)) == (350, ["class_4"])


def test_an_overloaded_member_fails_at_once_whatever_its_protection():
    found = check(**BEAM | {"permanent_knm": 150, "protection_mm": 50})
    assert (found.verdict, found.critical_temperature_c, found.failure_s) == ("not_met", None, 0)
    assert found.least_protection_mm is None


def test_the_least_protection_passes_and_a_millimetre_less_does_not():
    least_mm = check(90, **BEAM).least_protection_mm
    assert [check(90, **BEAM, protection_mm=mm).verdict for mm in (least_mm - 1, least_mm)] == [
        "not_met",
        "met",
    ]


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        (BEAM | {"profile": "IPE 310"}, "profile: The catalogue has no"),
        (BEAM | {"profile": "own"}, "height_mm: This field is required"),
        (BEAM | {"kind": "column"}, "permanent_knm: This value would be ignored"),
        (
            {"kind": "column", "profile": "HEA 200", "permanent_kn": 1},
            "buckling_length_m: This field is required",
        ),
        ({"kind": "other", "utilisation": 0.5}, "section_factor_per_m: This field is required"),
    ],
)
def test_an_incomplete_member_is_refused(member, expected):
    with pytest.raises(InputError, match=expected):
        check(**member)
