"""The model against measured fires, CFAST and the Eurocode's parametric fire."""

from math import exp, sqrt

import pytest
from pytest import approx

from benchmarks.cases import DWELLING
from benchmarks.experiments import DEFAULT_FOLDER, grouped, score
from benchmarks.validate import summary_rows
from firecalc import simulate
from firecalc.core.tables import read_table
from tests.support.rooms import DWELLING_FIRE, dwelling, run

# docs/validation.md says why.
WORSE_THAN_CFAST = pytest.mark.xfail(strict=True, reason="CFAST's error is smaller on this series")
COMPARED_SERIES = [
    pytest.param("steckler", "temperature", marks=WORSE_THAN_CFAST),
    pytest.param("steckler", "depth", marks=WORSE_THAN_CFAST),
    ("nist_nrc", "temperature"),
    ("nist_nrc", "depth"),
    ("vtt_hall", "temperature"),
    pytest.param("vtt_hall", "depth", marks=WORSE_THAN_CFAST),
    pytest.param("wtc", "temperature", marks=WORSE_THAN_CFAST),
    ("wtc", "depth"),
    ("fm_snl", "temperature"),
    ("fm_snl", "depth"),
    pytest.param("vettori_flat", "sprinkler", marks=WORSE_THAN_CFAST),
]


@pytest.fixture(scope="module")
def groups():
    if not DEFAULT_FOLDER.is_dir():
        pytest.skip("NIST's measurements are not part of the repository; set EXPERIMENTS_DIR to their folder")
    return grouped(DEFAULT_FOLDER)


@pytest.mark.parametrize(("series", "quantity"), COMPARED_SERIES)
def test_the_mean_error_is_no_larger_than_cfasts(groups, series, quantity):
    comparisons = groups[series, quantity]
    assert score(comparisons, "predicted").error <= score(comparisons, "cfast").error


def test_every_test_gets_a_prediction(groups):
    assert all(item.predicted for comparisons in groups.values() for item in comparisons)


def test_the_accuracy_that_reports_print_is_that_of_this_model(groups):
    for printed, found in zip(read_table("zone/validation"), summary_rows(groups), strict=True):
        for name in ("error", "bias"):
            assert float(printed[name]) == approx(float(found[name]), abs=0.11), (
                "run: make validate ARGS=--write"
            )


def test_the_two_hour_dwelling_fire_ends_near_cfasts_874_degrees():
    assert simulate(DWELLING).peak_temperature_c == approx(874, rel=0.1)


def test_the_dwelling_peaks_near_the_parametric_fire():
    # EN 1991-1-2, annex A
    enclosure_m2 = 2 * (48 + 14 * 2.6)
    opening = 2.6 * sqrt(1.3) / enclosure_m2
    hours = 0.2e-3 * (0.8 * 870 * 48 / enclosure_m2) / opening
    t = hours * (opening / sqrt(1.6 * 2300 * 1000) / (0.04 / 1160)) ** 2
    peak_c = 20 + 1325 * (1 - 0.324 * exp(-0.2 * t) - 0.204 * exp(-1.7 * t) - 0.472 * exp(-19 * t))
    assert run(dwelling(), DWELLING_FIRE, 10_800).peak_temperature_c == approx(peak_c, rel=0.25)
