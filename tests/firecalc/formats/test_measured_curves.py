"""Laboratory files, courtesy of NIST. They are no part of the project; without them the tests skip."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from firecalc.formats.spreadsheets.choices import ChoiceNeededError
from tests.support.spreadsheets import asked, curve

FOLDER = Path(__file__).parents[4] / "shared" / "findings" / "cases" / "curves"
if not (FOLDER / "expected.csv").exists():
    pytest.skip("the measured curves are absent", allow_module_level=True)
CASES = list(csv.DictReader((FOLDER / "expected.csv").read_text().splitlines()))


def each(cases):
    return pytest.mark.parametrize("case", cases, ids=lambda case: case["file"])


@each([case for case in CASES if case["peak_kw"]])
def test_the_peak_is_the_published_one(case):
    answers = {"column": case["column"]} if case["candidates_with_peak_kw"] else {}
    found = curve((FOLDER / case["file"]).read_bytes(), **answers)
    peak = max(found.hrr_kw, key=lambda point: point[1])
    assert peak == approx((float(case["peak_time_s"]), float(case["peak_kw"])))
    values = {notice.code: notice.values for notice in found.notices}
    assert values.get("skipped_rows", {}).get("count", 0) == int(case["rows_without_value"])
    assert values.get("negatives", {}).get("lowest", 0) == min(float(case["lowest_kw"]), 0)
    assert ("no_unit" in values) == ("not stated" in case["unit"])


@each([case for case in CASES if case["candidates_with_peak_kw"]])
def test_every_candidate_is_offered_with_its_peak_and_can_be_chosen(case):
    content = (FOLDER / case["file"]).read_bytes()
    offered = asked(curve, content)["column"]
    peaks = dict(pair.split(" = ") for pair in case["candidates_with_peak_kw"].split("; ") if pair != "...")
    assert list(offered)[: len(peaks)] == list(peaks)
    for name, peak in peaks.items():
        assert float(offered[name].split()[1].rstrip(",")) == approx(float(peak), rel=1e-3, abs=1e-4)
        if float(peak) > 1:
            time = {"time_column": "Time"} if case["file"].startswith("WTC") else {}
            found = curve(content, column=name, unit="kW", negatives="skip", **time)
            assert max(hrr_kw for _, hrr_kw in found.hrr_kw) == approx(float(peak), rel=1e-5)


def test_a_dip_that_is_no_noise_is_not_clipped_unasked():
    with pytest.raises(ChoiceNeededError, match="negative: -153473 kW"):
        curve((FOLDER / "Memorial_Tunnel_HRR502.csv").read_bytes(), column="Based On Efficiency")
