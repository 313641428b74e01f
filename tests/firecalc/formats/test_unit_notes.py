"""A note above, under or beside a table may change what its numbers mean."""

import pytest

from firecalc import InputError
from tests.support.calculations import codes
from tests.support.spreadsheets import asked, curve, inventory, masses, workbook

FIRE = "Tijd;Vermogen\n0;0\n20;300\n180;0"
STOCK = "Naam;Materiaal;Massa\nKasten;hout;3\nBanken;pur;2"
above_and_under = pytest.mark.parametrize("layout", ["{note}\n{table}", "{table}\n\n{note}"])


@above_and_under
@pytest.mark.parametrize("separator", ";,\t")
@pytest.mark.parametrize(
    "note",
    [
        "Tijd in minuten; vermogen in MW",
        "Note: time in minutes, HRR in megawatts, as in the report",
        "* Eenheden: min en MW",
        "Gemeten in de grote hal. " * 10 + "Tijd in min en vermogen in MJ per s.",
    ],
    ids=lambda note: note[:20],
)
def test_the_units_of_a_curve_in_a_note_are_asked_about(layout, separator, note):
    text = layout.format(note=note, table=FIRE.replace(";", separator))
    assert list(asked(curve, text)) == ["time_unit", "unit"]
    assert curve(text, time_unit="min", unit="MW").hrr_kw == [(0, 0), (1200, 300_000), (10_800, 0)]


@pytest.mark.parametrize(
    "content",
    [
        f"{FIRE}\nmin;MW",
        "0 0\n20 300\n180 0\n# time in minutes, HRR in MW",
        "Tijd;Vermogen;Eenheden\n0;0;min, MW\n20;300;min, MW\n180;0;min, MW",
        "Tijd;Vermogen;Opmerking\n0;0;tijd in minuten\n20;300;vermogen in MW\n180;0",
        "Tijd;Vermogen;;Alles in minuten en MW\n0;0\n20;300\n180;0",
        workbook([["Time", "HRR"], [0, 0], [20, 300], [180, 0], [], [None, "Time in h, HRR in W"]]),
    ],
    ids=["row of units", "no header", "both units", "remarks", "margin", "xlsx"],
)
def test_a_note_is_found_wherever_it_stands(content):
    assert list(asked(curve, content)) == ["time_unit", "unit"]


@above_and_under
@pytest.mark.parametrize(
    "note", ["Massa's in tonnen", "All weights in t", "Gewichten x 1.000 kg", "Mass in lbs"]
)
def test_the_unit_of_a_mass_in_a_note_is_asked_about(layout, note):
    text = layout.format(note=note, table=STOCK)
    assert list(asked(inventory, text)) == ["unit"]
    assert masses(text, unit="ton") == [3000, 2000]


@pytest.mark.parametrize("text", ["Massa (kg);Per\nDak;hout;8;m2", "Massa (kg)\nDak (per m2);hout;8"])
def test_a_row_that_says_that_its_mass_is_per_size_is_asked_about(text):
    assert list(asked(inventory, f"Naam;Materiaal;{text}")) == ["unit"]


def test_a_unit_in_the_row_of_the_total_is_asked_about():
    assert list(asked(inventory, f"{STOCK}\nTotaal (ton);;5")) == ["unit"]


@above_and_under
@pytest.mark.parametrize("note", ["Verbrandingswaarde in kWh per kg", "Calorific values in kWh/kg"])
def test_the_unit_of_a_calorific_value_in_a_note_is_asked_about(layout, note):
    text = layout.format(note=note, table="Naam;Massa (kg);Verbrandingswaarde\nDak;100;5")
    assert list(asked(inventory, text)) == ["calorific_unit"]
    assert inventory(text, calorific_unit="kWh/kg").inventory[0].energy_mj == 1800


@above_and_under
@pytest.mark.parametrize(
    ("read", "note"),
    [
        (curve, "Vermogen per m²"),
        (curve, "HRR in kW/m2"),
        (curve, "Vermogen in MW"),
        (inventory, "Alle gewichten zijn per strekkende meter"),
        (inventory, "Massa x 1000"),
        (inventory, "Mass in tonnes"),
    ],
)
def test_a_note_against_the_heading_is_asked_about(layout, read, note):
    table = (
        FIRE.replace("Vermogen", "Vermogen (kW)") if read is curve else STOCK.replace("Massa", "Massa (kg)")
    )
    assert list(asked(read, layout.format(note=note, table=table))) == ["unit"]


@above_and_under
@pytest.mark.parametrize(
    "note", ["Tijd in seconden en vermogen in kW", "Bron: proef met de 4 MW brander", "HRR per m2: 250 kW"]
)
def test_a_note_that_changes_nothing_raises_no_question(layout, note):
    assert curve(layout.format(note=note, table=FIRE)).hrr_kw == [(0, 0), (20, 300), (180, 0)]


def test_a_footnote_is_left_out_but_never_an_item_that_lacks_its_mass():
    assert codes(inventory(f"{STOCK}\nMassa in kg")) == ["no_unit", "footnotes"]
    assert masses(f"{STOCK}\nNB kelder;hout;12 ton", unit="kg") == [3, 2, 12_000]
    for item in ("Olie in ton;benzine;", "Dak, gewicht per m2;bitumen;"):
        with pytest.raises(InputError, match="Row 4: “Massa” is empty"):
            inventory(f"{STOCK}\n{item}")
