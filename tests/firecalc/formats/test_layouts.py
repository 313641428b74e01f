"""However a table is saved, it gives the same values, or a refusal that names the cause."""

import io
import zipfile

import pytest

from firecalc import InputError
from firecalc.formats.curves.reader import read_curve
from firecalc.formats.inventories.reader import read_inventory
from tests.support.calculations import codes
from tests.support.spreadsheets import as_bytes, asked, curve, workbook

CURVE = [(0, 0), (30, 12.5), (90, 1100)]
CLEAN = "time_s,hrr_kw\n0,0\n30,12.5\n90,1100\n"


def zip_bomb():
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(60_000_000))
    return output.getvalue()


CURVES = {
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
    },
    "dutch": "Proef één;\r\n\r\nTijd (min);VERMOGEN [kW]\r\n0;0\r\n;\r\n0,5;12,5\r\n1,5;1.100\r\n".encode(
        "cp1252"
    ),
    "sep": "sep=|\nRHR|time\n0|0\n12.5|30\n1 100|90",
    "quoted": 'Time,HRR\n0,0\n30,"12.5"\n90,"1,100"',
    "unit row": "t\tnote\tQ\ns\t\tMW\n0\t\t0\n30\tsmoke\t0,0125\n90\t\t1,1",
    "fds": "s,kW,kW\nTime,HRR,Q_RADI\n 0.0E+000, 0.0E+000, 0\n"
    " 3.0E+001, 1.25E+001, -4\n 9.0E+001, 1.1E+003, -330",
    "cfast": "Time,HRR_E1,HRR_1\nSimulation Time,HRR Expected,HRR Actual\n"
    "Time,F,F\ns,W,W\n0,0,0\n30,1,0.125E+05\n90,1,0.11E+07",
    "spaces": "# Time (s) HRR (kW)\n0 0\n30\t12.5\n 90   1100",
    "spaces and decimal commas": "0,0 0\n30,0 12,5\n90,0 1100",
    "facts above": "Peak HRR (kW),1100\nTime to peak (s),90\n" + CLEAN,
    "last heading missing": "Time,HRR,\n0,0.0,20\n30,12.5,21\n90,1100,80",
    "four rows of text": "C1,C2,C3,C4,C5,C6\nTIME,HRR,A,B,C,D\nwhen,fire,a,b,c,d\ns,W,K,K,m,1\n"
    "0,0,1,1,1,1\n30,12500,1,1,1,1\n90,1.1e6,1,1,1,1",
    "pasted": "0\t0\n30\t12,5\n90\t1100",
    "xlsx": workbook(
        [["Notes"]],
        [["Sofa"], [], [None, "tijd_s", "HRR (MW)"], [None, 0, 0], [None, 30, "0,0125"], [None, 90, 1.1]],
    ),
}


@pytest.mark.parametrize("kind", CURVES)
def test_a_curve_is_the_same_however_it_is_saved(kind):
    assert read_curve(as_bytes(CURVES[kind])).hrr_kw == CURVE


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("time;hrr\n0;0\n60;1.200", "Row 3: “1.200” can be read in two ways"),
        ("time,hrr\n0,0\n30,12,5", "Row 3: There are more cells than headings"),
        ("time,hrr (kW/m2)\n0,0\n1,1", "Row 1: The unit “kw/m2” is not known"),
        ("time,hrr\ns,BTU/s\n0,0\n1,1", "Row 2: The unit “btu/s” is not known"),
        ("time,hrr\nyear,hp\n0,0\n1,1", "Row 2: “year” is not a number"),
        ("time_s,hrr_kw\nmin,kW\n0,0\n1,1", "Row 2: The unit “min” contradicts"),
        ("time,HRR_1,HRR_2\n0,0,0", "Row 1: Several columns"),
        ("time,hrr\n\n10,0\n5,1", "Row 4: The time runs backwards"),
        ("time,hrr\n0,0\n,900\n600,100", "Row 3: “time” is empty"),
        ("time,hrr\n0,0\n300,900\nMax,900", "Row 4: “Max” is not a number"),
        ("time,hrr\n0,0\n300,0", "“hrr” is nowhere above 0"),
        ("time,hrr_mw\n0,0\n300,1e6", "Row 3: The heat release cannot exceed"),
        ("Time Total HRR Conv\n0 0 0\n300 900 600", "Row 2: There are fewer cells than headings"),
        ("", "No header was found"),
        (workbook([["time", "hrr"], [0, 0], [1, "=1+1"]]), "skipped: 1 in all (rows 3)"),
        (workbook(*[[["time", "hrr"], [0, 0], [1, 1]]] * 2), "Several sheets"),
        (workbook([[1]])[:900], "cannot be opened"),
        (zip_bomb(), "larger than 50 MB"),
        (CLEAN + "90,1\n" * 120_000, "more than 110000 rows"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "xlsx",
)
def test_what_is_ambiguous_or_wrong_is_refused_with_its_row_and_cause(content, cause):
    with pytest.raises(InputError) as caught:
        read_curve(as_bytes(content))
    assert cause in str(caught.value)


def test_the_user_settles_a_decimal_mark_that_the_file_does_not_show():
    text = "time;hrr_kw\n0;0\n600;1.200"
    assert list(asked(curve, text)["decimal_mark"]) == ["point", "comma"]
    assert curve(text, decimal_mark="comma").hrr_kw[1] == (600, 1200)
    assert curve(text, decimal_mark="point").hrr_kw[1] == (600, 1.2)


def test_the_user_chooses_among_sheets():
    book = workbook(*([["time_s", "hrr_kw"], [0, 0], [300, peak]] for peak in (700, 2400)))
    assert asked(curve, book) == {"sheet": {"Sheet1": "peak 700 kW", "Sheet2": "peak 2400 kW"}}
    found = curve(book, sheet="Sheet2")
    assert (found.hrr_kw[1], codes(found)) == ((300, 2400), ["unused_sheets"])


def test_numbers_above_the_header_are_not_lost_unseen():
    assert codes(curve("0,0\n10,5\n" + CLEAN)) == ["unused_rows"]


def test_an_assumed_unit_and_an_unlikely_peak_are_pointed_out():
    assert codes(read_curve(b"time_s,hrr\n0,0\n60,2000000")) == ["no_unit", "unusual"]
    assert codes(read_curve(CLEAN.encode())) == []


def test_a_dutch_inventory_is_the_same_as_a_clean_one():
    clean = read_inventory(
        b"name,fuel,mass_kg,calorific_value_mj_kg,is_permanent\nPallets,wood,1500,,no\nFoam,own,200,26,yes"
    )
    dutch = (
        "Magazijn\nOmschrijving;Massa;Materiaal;Verbrandingswaarde "
        "(kJ/kg);Permanent\n;ton;;;\nPallets;1,5;Hout;;\nFoam;0,2;Schuim;26.000;ja\nTotaal;1,7"
    )
    assert read_inventory(dutch.encode()).inventory == clean.inventory
    assert [item.energy_mj for item in clean.inventory] == [1500 * 17.5, 200 * 26]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("material,mass\nunobtainium,5", "Row 2: The material “unobtainium” is not in the table"),
        ("material,mass\nwood,-5", "Row 2: mass_kg: Must be at least 0"),
        ("material,mass,permanent\nwood,5,partly", "Row 2: “partly” is neither"),
    ],
)
def test_an_inventory_is_not_guessed_at(text, cause):
    with pytest.raises(InputError, match=cause):
        read_inventory(text.encode())
