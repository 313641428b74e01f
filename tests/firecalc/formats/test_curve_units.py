"""A unit is stated, assumed with a notice, or asked for."""

import pytest

from firecalc import InputError
from tests.support.calculations import codes
from tests.support.spreadsheets import asked, curve

OZONE = "0 0\n300 2.5\n900 14\n2400 0\n"


@pytest.mark.parametrize(
    "header",
    [
        "Tijd in minuten,Brandvermogen in MW",
        "Time/min,HRR/MW",
        "time_min,HRR_MW_avg",
        "Time since ignition (min),HRR MW (measured)",
        "Time [minutes],HRR (MJ/s)",
        "min,MW",
        "Time,HRR (cal)\n(min),(MW)",
    ],
)
def test_a_unit_is_found_wherever_the_heading_has_it(header):
    assert curve(f"{header}\n0,0\n5,2").hrr_kw == [(0, 0), (300, 2000)]


@pytest.mark.parametrize(
    "header",
    [
        "Time,HRR 2 MW test",
        "Time,HRR x1000 (kW)",
        "Time,HRR (mW)",
        "Time,HRR kJ/min",
        "Time,HRR (cal)",
        "Time,HRR per kg (kW)",
        "Time,HRR MWth",
        "Meting (kW/m²)\nTime,HRR",
        "Time,HRR (kW)\ns,MW",
        "All values in MW\nTime,HRR",
    ],
)
def test_an_unclear_unit_is_asked_for(header):
    text = f"{header}\n0,0\n300,400"
    assert asked(curve, text) == {"unit": {"kW": "peak 400 kW", "MW": "peak 400000 kW", "W": "peak 0.4 kW"}}
    assert curve(text, unit="kW").hrr_kw[1] == (300, 400)


@pytest.mark.parametrize("heading", ["HRR (MJ)", "Q (kW/m²)"])
def test_another_quantity_is_never_read_as_heat_release(heading):
    with pytest.raises(InputError, match="is not known here"):
        curve(f"Time,{heading}\n0,0\n300,400", unit="kW")


@pytest.mark.parametrize(
    "heading",
    [
        "HRRPUA",
        "HRR kW/m2",
        "HRR per m²",
        "Vermogen per m2 (kW)",
        "Vermogen (kW) per vierkante meter",
        "Vermogensdichtheid [kW]",
        "HRR per unit area (MW)",
        "HRR (kW) per metre",
        "HRR'' (kW)",
        "HRR per m2\ns,kW",
    ],
)
def test_a_heat_release_per_size_is_refused_whatever_its_unit(heading):
    with pytest.raises(InputError, match="is per unit of length, area or volume"):
        curve(f"Time,{heading}\n0,0\n300,400", unit="kW")


def test_an_area_that_names_the_test_is_no_divisor():
    assert curve("Time (s),HRR 10 m2 pool (kW)\n0,0\n300,400").hrr_kw[1] == (300, 400)


@pytest.mark.parametrize(
    "text",
    [
        "Tijd;Eenheid;Vermogen;Eenheid\n0;min;0;MW\n1,5;min;0,4;MW\n10;min;3;MW",
        "Time,Unit,HRR,Unit\n0,s,0,kW\n90,s,400,kW\n10,min,3,MW",
        "Unit,Time,Unit,HRR\ns,0,kW,0\ns,90,kW,400\nminutes,10,MW,3",
        "Time,HRR,Time unit,HRR unit\n0,0,s,kW\n90,400,s,kW\n10,3,min,MW",
        "Tijd (s);Vermogen;\n0;0;kW\n90;400;kW\n300;;kW\n600;3;MW",
    ],
)
def test_a_column_of_units_gives_each_row_its_own(text):
    found = curve(text)
    assert found.hrr_kw == [(0, 0), (90, 400), (600, 3000)]
    assert set(codes(found)) <= {"skipped_rows"}


def test_a_first_row_with_units_is_no_header():
    found = curve("0;s;50;kW\n10;min;3;MW", time_column="1", column="3")
    assert found.hrr_kw == [(0, 50), (600, 3000)]


def test_a_row_that_the_column_of_units_leaves_out_is_asked_about():
    text = "Tijd (s);Vermogen;Eenheid\n0;0;MW\n600;250;"
    assert list(asked(curve, text)) == ["unit"]
    assert curve(text, unit="MW").hrr_kw[1] == (600, 250_000)


@pytest.mark.parametrize(
    ("heading", "unit", "answers", "cause"),
    [
        ("HRR", "kW/m2", {}, "Row 2: The unit “kW/m2” is not known"),
        ("HRR (kW)", "MW", {}, "Row 2: The unit “MW” contradicts"),
        ("HRR", "MW", {"unit": "kW"}, "in MW, and not in kW"),
    ],
)
def test_a_column_of_units_is_never_overruled(heading, unit, answers, cause):
    with pytest.raises(InputError, match=cause):
        curve(f"Time (s),{heading},Unit\n0,0,{unit}\n600,250,{unit}", **answers)


def test_the_unit_of_other_numbers_is_not_taken_over():
    text = "Time (s),HRR,Sofa,Unit\n0,0,0,MW\n600,300,2,MW"
    assert list(asked(curve, text, column="HRR")) == ["unit"]
    assert curve(text, column="HRR", unit="kW").hrr_kw[1] == (600, 300)


def test_a_column_fits_by_the_units_beside_it():
    text = "Time (s),HRR,Unit,Sofa,Unit\n0,0,kW,0,kW\n600,300,kW,2,MW"
    assert asked(curve, text) == {"column": {"HRR": "peak 300 kW", "Sofa": "peak 2000 kW"}}


def test_a_choice_cannot_contradict_the_file():
    with pytest.raises(InputError, match="in kW, and not in MW"):
        curve("Time,HRR (kW)\n0,0\n300,400", unit="MW")


def test_a_fire_for_ozone_is_in_megawatts():
    found = curve(OZONE, "HALL.UDF")
    assert found.hrr_kw == [(0, 0), (300, 2500), (900, 14_000), (2400, 0)]
    assert "s and MW" in found.warnings[0]
    assert curve("0 0 0 0\n300 2.5 0.14 10", "hall.udf").hrr_kw[1] == (300, 2500)


def test_a_fire_for_ozone_that_is_too_large_for_megawatts_is_asked_about():
    assert list(asked(curve, "0 0\n300 9000", file_name="hall.udf")) == ["unit"]


@pytest.mark.parametrize(
    ("text", "peak_kw"),
    [
        (OZONE, 14_000),
        ("0\t0\n60\t120", 120_000),
        ("Time,HRR\n0,8\n600,8", 8000),
        ("Time,HRR\n0,0\n600,30", 30_000),
    ],
)
def test_a_peak_that_could_be_megawatts_is_asked_about(text, peak_kw):
    assert list(asked(curve, text)) == ["unit"]
    assert max(hrr_kw for _, hrr_kw in curve(text, unit="mw").hrr_kw) == peak_kw


@pytest.mark.parametrize("rows", ["0,0\n20,50\n600,50", "0,0\n600,250"], ids=["burner", "large"])
def test_a_peak_that_makes_sense_only_in_kilowatts_is_read_with_a_notice(rows):
    assert curve(f"Time (s),HRR\n{rows}").warnings == ["“HRR” has no unit; it is read as kW."]


@pytest.mark.parametrize("end", [30, 90])
def test_a_fire_that_is_too_short_for_seconds_is_asked_about(end):
    text = f"Tijd;Vermogen (kW)\n0;0\n10;5000\n{end};0"
    assert list(asked(curve, text)["time_unit"]) == ["s", "min", "h"]
    found = curve(text, time_unit="min")
    assert (found.hrr_kw[1], codes(found)) == ((600, 5000), [])


@pytest.mark.parametrize(("unit", "peak"), [("kW", 16_000), ("MW", 16)])
def test_a_large_fire_that_peaks_in_seconds_may_be_in_minutes(unit, peak):
    text = f"Tijd,Vermogen ({unit})\n0,0\n20,{peak}\n120,0"
    assert list(asked(curve, text)) == ["time_unit"]
    assert curve(text, time_unit="min").hrr_kw == [(0, 0), (1200, 16_000), (7200, 0)]
    assert curve(text.replace("120,0", "600,0")).hrr_kw == [(0, 0), (20, 16_000), (600, 0)]
