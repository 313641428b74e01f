"""One column's decimal mark does not make decimals of another column's thousands."""

import pytest

from tests.support.spreadsheets import asked, curve, inventory, masses

STOCK = "Naam;Materiaal;Massa (kg);Verbrandingswaarde (MJ/kg)\nPallets;hout;{};{}\nFolie;pe;{};40"


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        (STOCK.format("15.000", "17.5", "2.500"), "comma"),
        (STOCK.format("15.000", "17.5", "2.500").replace(";", "\t"), "comma"),
        (STOCK.format("15.000", "17.5", "2.500").replace(";", ","), "comma"),
        (STOCK.format("15,000", "17,5", "2,500"), "point"),
    ],
)
def test_a_calorific_value_does_not_settle_the_mass(text, mark):
    assert list(asked(inventory, text)) == ["decimal_mark"]
    found = inventory(text, decimal_mark=mark).inventory
    assert [(item.mass_kg, item.energy_mj) for item in found] == [(15_000, 262_500), (2500, 100_000)]


@pytest.mark.parametrize("separator", ";\t,")
def test_the_time_does_not_settle_the_heat_release(separator):
    text = "Tijd (min);Vermogen (kW)\n0;0\n2.5;300\n10;6.000".replace(";", separator)
    assert list(asked(curve, text)) == ["decimal_mark"]
    assert curve(text, decimal_mark="comma").hrr_kw == [(0, 0), (150, 300), (600, 6000)]
    assert curve(text, decimal_mark="point").hrr_kw == [(0, 0), (150, 300), (600, 6)]


def test_the_heat_release_does_not_settle_the_time_and_keeps_its_own_mark():
    text = "Time (s);HRR (MW)\n0;0\n600;0.5\n1.200;2.125"
    assert list(asked(curve, text)) == ["decimal_mark"]
    assert curve(text, decimal_mark="comma").hrr_kw == [(0, 0), (600, 500), (1200, 2125)]


def test_a_count_in_thousands_is_not_passed_over_as_a_fraction():
    text = "Naam;Materiaal;Massa per stuk (kg);Voorraad\nKratten;pe;2.5;1.200"
    assert list(asked(inventory, text)) == ["decimal_mark"]
    assert masses(text, decimal_mark="comma", count_column="Voorraad") == [3000]


@pytest.mark.parametrize(
    "rows",
    [
        "0.000;1.500\n60.000;4.000",
        "0,000;1,500\n60,000;4,000",
        "0.000\t1.500\n60.000\t4.000",
        "0;1.5\n60;4.000",
        "0,1.500\n60,4.000",
        "0.0,1.500\n60.0,4.000",
    ],
)
def test_a_file_that_a_program_wrote_or_a_column_that_shows_its_mark_raises_no_question(rows):
    separator = next(mark for mark in ";\t," if mark in rows)
    assert curve(f"time_s{separator}hrr_mw\n{rows}").hrr_kw == [(0, 1500), (60, 4000)]


def test_a_plain_csv_may_have_three_decimals_among_whole_numbers():
    assert masses("name,fuel,mass_kg\nBin,pe,1.125\nDesk,wood,40") == [1.125, 40]


def test_a_decimal_comma_makes_thousands_of_a_point():
    assert masses(STOCK.format("15.000", "17,5", "2.500")) == [15_000, 2500]
    assert masses(STOCK.format("15.000", "17,5", "2.500"), decimal_mark="point") == [15, 2.5]


def test_a_column_that_is_not_read_raises_no_question():
    assert masses("Naam;Materiaal;Massa (kg);Hoogte (m)\nKast;hout;40.5;2.100") == [40.5]
