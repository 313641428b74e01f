"""A column is taken only if it alone fits."""

import pytest

from firecalc import InputError
from tests.support.calculations import codes
from tests.support.spreadsheets import asked, curve

ROWS = "\n0,20,0\n300,90,700\n900,400,50"
THIRD = [(0, 0), (300, 700), (900, 50)]


@pytest.mark.parametrize(
    "header",
    [
        "Elapsed,O2,Calorimeter\ns,%,kW",
        "s,C,kW\nKlok,TC1,Bank",
        "Verloop [sec],T (°C),Bank [kW]",
        "Time,Flux (kW/m²),Sofa kW",
        "Time,HRRPUA,HRR",
        "Time,THR (MJ),HRR",
        "Time,TC_W,HRR",
        "Time,H,HRR\ns,m,kW",
    ],
)
def test_the_only_columns_that_fit_by_name_or_unit_are_read(header):
    assert curve(header + ROWS).hrr_kw == THIRD


@pytest.mark.parametrize(
    ("other", "meant"),
    [
        ("HRR 1 (kW)", "Total HRR (kW)"),
        ("HRR (kW)", "Bank (kW)"),
        ("HRR (kW)", "HRRburner (kW)"),
        ("HRR (Btu/s)", "Burner (kW)"),
        ("Q", "Fire (kW)"),
        ("Q", "Sofa"),
        ("HRR", "Totaal"),
        ("Conv HRR", "Tot HRR"),
        ("HRR uncertainty (kW)", "Mean"),
        ("HRR st. dev. (kW)", "Sofa"),
        ("± (kW)", "Test 3"),
        ("Meetfout vermogen (kW)", "Gemeten"),
        ("Ondergrens (kW)", "Bank"),
        ("Brander (kW)", "Bank"),
        ("HRR (kW)", "Gemiddelde"),
        ("HRR per pallet (kW)", "Stapel"),
    ],
)
def test_a_known_heading_does_not_win_over_another_column_that_fits(other, meant):
    text = f"Time (s),{other},{meant}{ROWS}"
    candidates = asked(curve, text)["column"]
    assert list(candidates) == [other, meant]
    assert "peak 400" in candidates[other]
    assert "peak 700" in candidates[meant]
    assert curve(text, column=meant).hrr_kw == THIRD


@pytest.mark.parametrize("meant", ["Time", "x", "Verloop (s)"])
def test_a_bare_t_does_not_win_over_another_time(meant):
    text = f"{meant},T,HRR{ROWS}"
    assert list(asked(curve, text)["time_column"]) == [meant, "T"]
    assert curve(text, time_column=meant).hrr_kw == THIRD


def test_the_uncertainty_of_the_time_does_not_win_over_the_time():
    text = f"Klok,Onzekerheid (s),HRR{ROWS}"
    assert list(asked(curve, text)["time_column"]) == ["Klok", "Onzekerheid (s)"]
    assert curve(text, time_column="Klok").hrr_kw == THIRD


def test_a_t_that_falls_is_no_time():
    assert curve("T,Time,HRR\n20,0,0\n400,300,700\n90,900,50").hrr_kw == THIRD


@pytest.mark.parametrize(
    "heading", ["Conv HRR (kW)", "HRR error (kW)", "Q_rad (kW)", "Total heat release", "Sofa"]
)
def test_a_lone_column_that_may_be_something_else_is_confirmed(heading):
    assert list(asked(curve, f"Time,{heading}\n0,0\n300,700")["column"]) == [heading]


def test_peaks_are_compared_in_kw_and_from_ignition():
    text = "Time (s),A (MW),B (kW)\n-10,9,0\n0,0,0\n300,1.5,800"
    assert asked(curve, text) == {"column": {"A (MW)": "peak 1500 kW", "B (kW)": "peak 800 kW"}}


def test_each_of_several_curves_has_its_own_time():
    text = "Time_a,HRR_a,Time_b,HRR_b\n0,0,0,0\n100,500,20,900\n200,0,,"
    assert list(asked(curve, text)) == ["column"]
    assert curve(text, column="HRR_b").hrr_kw == [(0, 0), (20, 900)]


@pytest.mark.parametrize("answer", ["3", "hrr b (kw)", "HRR b"])
def test_a_column_is_chosen_by_its_number_or_its_heading(answer):
    assert curve(f"Time (s),HRR a (kW),HRR b (kW){ROWS}", column=answer).hrr_kw == THIRD


@pytest.mark.parametrize("header", ["Time,HRR,HRR", ""])
def test_columns_with_the_same_heading_or_none_go_by_their_number(header):
    assert {"2", "3"} <= set(asked(curve, header + ROWS)["column"])
    assert curve(header + ROWS, column="3", time_column="1").hrr_kw == THIRD


def test_a_wrong_choice_is_refused_even_if_the_file_needs_none():
    with pytest.raises(InputError, match="“Sofa” cannot be chosen"):
        curve(f"Time,TC1,HRR{ROWS}", column="Sofa")
    with pytest.raises(InputError, match="cannot be both"):
        curve(f"Time,TC1,HRR{ROWS}", column="Time")
    with pytest.raises(InputError, match="The unit “°c” is not known"):
        curve(f"Time,TC1 (°C),HRR{ROWS}", column="TC1")


def test_the_energy_balance_of_fds_is_no_rival_but_a_device_is():
    balance = "s,kW,kW,kW,kW\nTime,HRR,HRR_OX,Q_RADI,{}\n0,0,0,0,0\n300,700,0,-200,5"
    assert codes(curve(balance.format("Q_TOTAL"))) == ["unused_columns"]
    assert list(asked(curve, balance.format("Sofa"))["column"]) == ["HRR", "Sofa"]


def test_of_two_fires_in_cfast_the_user_chooses():
    text = "Time,HRR_E1,HRR_1,HRRC_1,HRR_2\nSimulation Time,a,b,c,d\nTime,F,F,F,G\ns,W,W,W,W\n60,9,8e5,7,3e5"
    assert asked(curve, text) == {"column": {"HRR_1": "peak 800 kW", "HRR_2": "peak 300 kW"}}
