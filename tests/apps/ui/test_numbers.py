import pytest
from django.utils import translation

from apps.ui.numbers import editable, fixed, significant
from firecalc import InputError
from firecalc.core.numerals import parse_number, parse_pairs


@pytest.mark.parametrize(
    ("texts", "value"),
    [
        (["0,20", "0.20", ",2", " 0,200 ", "2e-1"], 0.2),
        (["1200", "1 200", "1.200,0", "1,200.00", "1\u00a0200"], 1200),
        (["1.200.000", "1,200,000"], 1_200_000),
        (["1,2000", "1.20"], 1.2),
        (["-5", "−5"], -5),
        (["1234,567"], 1234.567),
    ],
)
def test_numbers_are_read_with_a_comma_or_a_point(texts, value):
    assert [parse_number(text) for text in texts] == [value] * len(texts)


@pytest.mark.parametrize(
    "text", ["1.200", "1,200", "12.500", "abc", "1.2.3", "1,2 5", "nan", "inf", "1e999", "12 m", "1_000"]
)
def test_what_is_ambiguous_or_no_number_is_refused(text):
    with pytest.raises(InputError, match=text.replace(".", r"\.")):
        parse_number(text)


@pytest.mark.parametrize("language", ["nl", "en"])
@pytest.mark.parametrize("value", [1.234, 1200, 0.1 + 0.2, 2e-6, 123.456, -1.125, 1e22])
def test_what_a_form_shows_reads_back_exactly(language, value):
    with translation.override(language):
        assert parse_number(editable(value)) == value


def test_dutch_has_a_decimal_comma_and_no_point_in_thousands():
    with translation.override("nl"):
        shown = [
            fixed(7.704, 1),
            fixed(-0.01, 1),
            significant(3000),
            significant(12345.0),
            significant(2.53e-4, 3),
        ]
    assert shown == ["7,7", "0,0", "3000", "12\u00a0345", "2,53·10⁻⁴"]


def test_a_table_learns_its_decimal_mark_from_its_other_cells():
    assert parse_pairs("0\t0.5\n\n10; 4.444\r\n20, 7") == [(0, 0.5), (10, 4.444), (20, 7)]
    with pytest.raises(InputError, match="two ways"):
        parse_pairs("0 0\n600 1.200")
    with pytest.raises(InputError, match="Line 2"):
        parse_pairs("0 0\n10,200")
