"""Units, counts and totals in an inventory."""

import pytest

from firecalc import InputError
from tests.support.calculations import codes
from tests.support.spreadsheets import asked, inventory, masses


def table(headings, first="30;25", second="8;15"):
    return f"Naam;Materiaal;{headings}\nKasten;hout;{first}\nBanken;pur;{second}"


@pytest.mark.parametrize(
    "text",
    [
        table("Hoeveelheid;Eenheid", "3;ton", "450;kg"),
        table("Aantal;Eenheid", "3;Tonnen", "450;Kg."),
        table("Massa;Maat", "3;t", "450000;g"),
        table("Massa;", "3;ton", "450;kg"),
        table("Unit;Weight", "tonnes;3", "kg;450"),
        table("Massa", "3,0 ton", "450kg"),
        table("Voorraad (ton)", "3", "0,45"),
    ],
)
def test_each_row_is_read_in_its_own_unit(text):
    assert masses(text) == [3000, 450]


def test_a_calorific_value_has_its_own_column_of_units():
    text = table("Massa;Eenheid;Stookwaarde;Eenheid", "3;ton;18000;kJ/kg", "450;kg;26;MJ/kg")
    assert [item.energy_mj for item in inventory(text).inventory] == [3000 * 18, 450 * 26]


def test_a_row_without_the_unit_that_others_have_is_asked_about():
    text = table("Massa;Eenheid", "3;ton", "450;")
    assert list(asked(inventory, text)) == ["unit"]
    assert masses(text, unit="kg") == [3000, 450]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table("Hoeveelheid;Eenheid", "3;ton", "4;m3"), "Row 3: The unit “m3” is not known"),
        (table("Hoeveelheid;Eenheid", "3;stuks", "4;kg"), "Row 2: The unit “stuks” is not known"),
        (table("Massa (kg);Eenheid", "3;ton", "4;kg"), "Row 2: The unit “ton” contradicts"),
        (table("Hoeveelheid;Eenheid", "veel;kg", "4;kg"), "Row 2: “veel” is not a number"),
        (table("Massa (kg)", "3 ton", "4"), "Row 2: The unit “ton” contradicts"),
        (table("Massa", "3 kg/m2", "4"), "Row 2: “3 kg/m2” is not a number"),
        (table("Oppervlak (m2);Massa (kg/m2)"), "The unit “kg/m2” is not known"),
        (table("Volume (m3);Soortelijk gewicht"), "is per unit of length, area or volume"),
        (table("Aantal;Massa per stuk", ";25"), "Row 2: “Aantal” is empty"),
    ],
)
def test_what_is_no_mass_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        inventory(text)


@pytest.mark.parametrize(
    "headings",
    [
        "Aantal;Massa per stuk (kg)",
        "Qty;Unit weight",
        "Stuks;kg/stuk",
        "Aantal;Stukgewicht",
        "Number;Mass each",
    ],
)
def test_a_mass_for_one_piece_is_multiplied_by_its_count(headings):
    assert masses(table(headings)) == [30 * 25, 8 * 15]


@pytest.mark.parametrize("heading", ["Totale massa (kg)", "Totaalgewicht", "Totaal (kg)", "Mass (kg, total)"])
def test_a_total_is_not_multiplied(heading):
    assert masses(table(f"Aantal;{heading}")) == [25, 15]


@pytest.mark.parametrize(
    ("count", "mass"),
    [
        ("Aantal", "Massa (kg)"),
        ("Pallets", "Massa (kg)"),
        ("Pallets", "Massa per stuk"),
        ("Nr", "Gewicht"),
        ("Aantal", "Totale massa per pallet"),
    ],
)
def test_any_further_column_of_whole_numbers_is_asked_about(count, mass):
    text = table(f"{count};{mass}")
    candidates = asked(inventory, text)["count_column"]
    assert (list(candidates), "870 kg" in candidates[count], "40 kg" in candidates["none"]) == (
        [count, "none"],
        True,
        True,
    )
    assert masses(text, count_column=count) == [750, 120]
    assert masses(text, count_column="none") == [25, 15]


@pytest.mark.parametrize(
    "text",
    [
        table(";Massa"),
        table("Opmerking;Massa", "30x;25", ";15"),
        table("Aantal;kg/stuk;Lagen", "3;2;5", "1;2;4"),
    ],
)
def test_a_count_is_noticed_without_a_heading_as_text_and_beside_another(text):
    assert list(asked(inventory, text)) == ["count_column"]


@pytest.mark.parametrize(
    "text",
    [
        table("Aantal;Massa", "1;25", "1;15"),
        table("Oppervlak (m2);Massa"),
        table("Hoogte;Massa", "2,1;25", "0,8;15"),
        "Nr;Materiaal;Massa\n1;hout;25\n2;pur;15\n3;pp;0",
    ],
)
def test_what_cannot_be_a_count_raises_no_question(text):
    assert masses(text)[:2] == [25, 15]


def test_of_two_masses_the_total_is_taken_only_if_the_count_proves_it():
    headings = "Aantal;Massa (kg);Totaal (ton)"
    assert masses(table(headings, "30;25;0,75", "8;15;0,12")) == [750, 120]
    wrong = table(headings, "30;25;0,75", "8;15;0,2")
    assert asked(inventory, wrong) == {
        "column": {"Massa (kg)": "40 kg in all", "Totaal (ton)": "950 kg in all"}
    }
    assert masses(wrong, column="Totaal") == [750, 200]


def test_the_user_chooses_among_materials_and_calorific_values():
    text = "Materiaal;Brandstof;Massa (kg);Hu (MJ/kg);Hb (MJ/kg)\nmeubel;hout;10;17;19"
    assert list(asked(inventory, text)) == ["material_column", "calorific_column"]
    assert inventory(text, material_column="2", calorific_column="Hu").inventory[0].energy_mj == 170


@pytest.mark.parametrize(
    "heading",
    [
        "Gewicht per m2 (kg)",
        "Massa per meter (kg)",
        "Massa (kg) per strekkende meter",
        "Gewicht/m1 [kg]",
        "m²-gewicht (kg)",
        "Gewicht p.m2 (kg)",
        "Gewicht m2 (kg)",
        "Massa per 100 m (kg)",
        "Weight per square metre (kg)",
        "Mass (kg, per m³)",
    ],
)
def test_a_mass_per_size_is_refused_unless_the_whole_stands_beside_it(heading):
    for answers in ({}, {"column": "3"}):
        with pytest.raises(InputError, match="is per unit of length, area or volume"):
            inventory(table(f"{heading};Oppervlakte (m2)"), **answers)
    whole = table(f"{heading};Oppervlakte (m2);Totaal (kg)", "8;100;800", "2;30;60")
    assert masses(whole) == masses(whole.replace("Totaal (kg)", "Totaal"), column="Totaal") == [800, 60]


def test_a_mass_per_unit_may_be_multiplied_by_a_size():
    text = table("Gewicht per eenheid (kg);Oppervlakte (m2)", "8;100", "2;30,5")
    assert list(asked(inventory, text)["count_column"]) == ["Oppervlakte (m2)", "none"]
    assert masses(text, count_column="Oppervlakte") == [800, 61]


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("Verbrandingswaarde kWh per kg", "5"),
        ("Energie in kWh per kilogram", "5"),
        ("Calorific value kWh / kg", "5"),
        ("Stookwaarde kJ per kg", "18000"),
        ("Heat of combustion MJ per tonne", "18000"),
        ("Stookwaarde GJ per ton", "18"),
    ],
)
def test_a_unit_in_words_is_read(heading, value):
    # 5 kWh is 18 MJ.
    found = inventory(f"Naam;Massa (kg);{heading}\nDak;100;{value}")
    assert (found.inventory[0].energy_mj, found.warnings) == (1800, [])


@pytest.mark.parametrize(
    "unit", ["Mcal per kg", "per stuk", "kWh", "Wh per kg", "kWh per ton", "kilojoule per kg"]
)
def test_an_energy_that_is_not_converted_does_not_pass_for_no_unit(unit):
    assert list(asked(inventory, f"Naam;Massa (kg);Stookwaarde {unit}\nDak;100;5")) == ["calorific_unit"]


@pytest.mark.parametrize("heading", ["Onzekerheid massa (kg)", "Weight tolerance (kg)", "Tarra (kg)"])
def test_a_column_in_kg_that_is_not_the_mass_does_not_win(heading):
    text = table(f"{heading};Gemiddeld", "3;25,5", "1;15,5")
    assert list(asked(inventory, text)["column"]) == [heading, "Gemiddeld"]
    assert masses(text, column="Gemiddeld") == [25.5, 15.5]


def test_the_spread_of_a_calorific_value_does_not_replace_it():
    text = "Materiaal;Massa (kg);Spreiding (MJ/kg)\nhout;100;2,5"
    assert list(asked(inventory, text)["calorific_column"]) == ["Spreiding (MJ/kg)", "none"]
    assert inventory(text, calorific_column="none").inventory[0].energy_mj == 1750


def test_several_counts_may_multiply_the_mass_together():
    text = table("Massa per stuk (kg);Aantal per kamer;Kamers", "40;2;50", "10;3;20")
    assert "4600 kg" in asked(inventory, text)["count_column"]["Aantal per kamer * Kamers"]
    for answer in ("Aantal per kamer * Kamers", "5*4", "kamers × aantal per kamer"):
        assert masses(text, count_column=answer) == [4000, 600]
    with pytest.raises(InputError, match="cannot be chosen"):
        inventory(text, count_column="Kamers * Kamers")
    with pytest.raises(InputError, match="cannot be both"):
        inventory(text, count_column="3 * Kamers")


def test_every_combination_of_three_counts_is_offered():
    text = "Material,Unit weight (kg),Qty,Rooms,Floors\nwood,40,2,10,3"
    assert len(asked(inventory, text)["count_column"]) == 3 + 3 + 1 + 1
    assert masses(text, count_column="Qty * Rooms * Floors") == [2400]


def test_totals_are_left_out_but_never_an_item():
    text = table("Massa (kg);Opmerking", "25;totaal", "15;")
    found = inventory(f"{text}\nSubtotaal kantoor;;40\nTotale voorraad;pp;60\nEindtotaal;;100")
    assert [item.mass_kg for item in found.inventory] == [25, 15, 60]
    assert codes(found) == ["unused_columns", "total", "counted_total", "total"]


def test_a_count_that_cannot_be_read_offers_no_sum():
    text = "Materiaal;Massa per stuk (kg);Hoeveel\nhout;40;25x\nhout;15;25x"
    assert asked(inventory, text)["count_column"]["Hoeveel"] == "“25x” is not a number."
