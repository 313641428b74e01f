"""Noise, gaps, early rows and restarts."""

import pytest

from firecalc.formats.spreadsheets.choices import ChoiceNeededError
from tests.support.calculations import codes
from tests.support.spreadsheets import asked, curve

HEADER = "time_s,hrr_kw\n"


def fds(*rows):
    return "s,kW\nTime,HRR\n" + "".join(f"{time_s:.7E},{hrr_kw:.7E}\n" for time_s, hrr_kw in rows)


def test_noise_below_zero_becomes_zero_with_a_notice():
    found = curve(HEADER + "0,-0.3\n100,500\n200,-50")
    assert found.hrr_kw == [(0, 0), (100, 500), (200, 0)]
    assert found.warnings == ["Negative values are taken as 0: 2 in all, down to -50 kW."]


def test_a_large_negative_value_is_left_to_the_user():
    text = HEADER + "0,-1\n100,500\n200,-51\n300,400"
    with pytest.raises(ChoiceNeededError, match="Row 4: The heat release is negative: -51 kW"):
        curve(text)
    assert curve(text, negatives="zero").hrr_kw == [(0, 0), (100, 500), (200, 0), (300, 400)]
    assert curve(text, negatives="skip").hrr_kw == [(0, 0), (100, 500), (300, 400)]


def test_rows_before_ignition_are_dropped_and_not_shifted():
    found = curve(HEADER + "-120,-9000\n-60,999\n0,1\n240,800")
    assert (found.hrr_kw, codes(found)) == ([(0, 1), (240, 800)], ["before_ignition"])


def test_rows_without_a_value_are_skipped_and_named():
    found = curve(HEADER + "0,0\n10,NaN\n20,\n30,400\n\n50,#N/A\n60,0\n,\n")
    assert found.hrr_kw == [(0, 0), (30, 400), (60, 0)]
    assert found.warnings == ["Rows without a value are skipped: 5 in all (rows 3–4, 6–7, 9)."]


@pytest.mark.parametrize(
    ("later", "kept"),
    [
        ([(50, 110), (150, 310), (250, 510)], [(50, 110), (150, 310), (250, 510)]),
        ([(200, 410), (300, 600)], [(100, 200), (200, 410), (300, 600)]),
        ([(90, 190), (110, 210)], [(90, 190), (110, 210), (200, 400)]),
        ([(100, 210), (300, 610), (250, 520), (400, 0)], [(100, 210), (250, 520), (400, 0)]),
    ],
    ids=["overlap", "same time", "stops early", "twice"],
)
def test_after_a_restart_of_fds_later_rows_replace_those_that_they_overlap(later, kept):
    found = curve(fds((0, 0), (100, 200), (200, 400), *later))
    assert (found.hrr_kw, codes(found)) == ([(0, 0), *kept], ["restart"])


def test_a_restart_may_repeat_the_header():
    assert curve(fds((0, 0), (200, 400)) + fds((100, 250), (300, 600))).hrr_kw == [
        (0, 0),
        (100, 250),
        (300, 600),
    ]


def test_elsewhere_a_time_that_runs_backwards_may_be_a_typing_error():
    text = HEADER + "0,0\n200,900\n100,300\n300,0"
    assert list(asked(curve, text)) == ["backward_time"]
    assert curve(text, backward_time="replace").hrr_kw == [(0, 0), (100, 300), (300, 0)]
    assert curve(text, backward_time="sort").hrr_kw == [(0, 0), (100, 300), (200, 900), (300, 0)]


def test_a_time_that_is_typed_twice_is_a_step():
    assert curve(HEADER + "0,500\n60,500\n60,0").hrr_kw == [(0, 500), (60, 500), (60, 0)]
