"""The figures of Van Herpen, Doelgerichte vluchtveiligheid (2017)."""

from math import sqrt

import pytest
from pytest import approx

from firecalc import run_project
from firecalc.escape.results import Criterion
from firecalc.escape.variance_analysis import TimeShift, linear_criterion
from firecalc.scenario.quantities import QuantityLabel
from tests.support.projects import MARKTHAL, escape


@pytest.fixture(scope="module")
def results():
    return run_project(MARKTHAL)


@pytest.fixture
def buffering(results):
    return results.assessment(MARKTHAL.scenarios[0])


def test_the_example_has_the_papers_times_and_acceptable_probability(buffering):
    assert buffering.design.rset_s / 60 == approx(7.7, abs=0.05)
    assert buffering.acceptable.probability == approx(5.24e-2, abs=0.005e-2)
    times = {item.criterion: item.aset_s / 60 for item in buffering.design.criteria}
    assert times == approx({"temperature": 13.9, "clear_height": 14.6}, rel=0.1)
    assert buffering.design.governing == "temperature"
    assert buffering.design.aset_radiation_kept_s < buffering.design.aset_s


def test_the_variances_of_rset_are_those_of_table_2(buffering):
    rows = {row.label.path: row.rset_min2 for row in buffering.linear.criteria[0].rows if row.rset_min2}
    assert rows == approx(
        {
            "compartment.detection.time_s": 0.36,
            "compartment.pre_movement_s": 1.00,
            "compartment.occupants": 3.43,
            "scenario.blocked_exits": 3.43,
        },
        abs=0.005,
    )


def test_the_spread_of_aset_is_near_that_of_table_1(buffering):
    assert sqrt(buffering.linear.criteria[0].aset_min2) == approx(sqrt(11.79), rel=0.1)


@pytest.mark.parametrize(
    ("aset_min", "variance", "last", "population"),
    # The paper reads the population's figure from a graph; these are recomputed from its own variances.
    [(13.9, 11.79, 8.28e-2, 2.67e-2), (15.2, 11.60, 4.60e-2, 1.26e-2), (60, 218.0, 2.53e-4, 1.45e-4)],
)
def test_the_printed_asets_and_variances_give_the_printed_probabilities(aset_min, variance, last, population):
    label = QuantityLabel(path="", name="")
    minutes = [(-sqrt(variance), 0, 0), (0, 0.6, 0), (0, 1, 0), (0, 0, sqrt(3.43)), (0, 0, sqrt(3.43))]
    shifts = [TimeShift(label, 0, 0, *(60 * value for value in row)) for row in minutes]
    found = linear_criterion(Criterion.EXTERNAL, 60 * aset_min, 240, 222, shifts, 5.24e-2)
    assert (found.last_occupant, found.population) == approx((last, population), rel=0.01)


def test_the_papers_aset_can_be_entered_as_that_of_another_model():
    external = {"aset_s": 13.9 * 60, "deviation_s": sqrt(11.79) * 60, "source": "OZone 2.2.6"}
    result = escape(external_aset=external)
    (linear,) = result.linear.criteria
    assert linear.margin_min2 == approx(20.01, abs=0.01)
    assert linear.last_occupant == approx(8.28e-2, rel=0.005)
    assert linear.margin_needed_s / 60 == approx(7.26, abs=0.01)
    assert result.design.zone is None


def test_the_variants_rank_as_in_table_8(results):
    (comparison,) = results.comparisons()
    buffering, vents, sprinklers = comparison.rows
    assert vents.aset_s / 60 == approx(15.2, rel=0.1)
    assert sprinklers.aset_s / 60 >= 60
    assert buffering.ratio == approx(1.81, rel=0.1)
    assert buffering.risk_factor == 1 > vents.risk_factor > sprinklers.risk_factor
    # With sprinklers, escape fails when they do (1 in 50), and then as often as without them.
    assert sprinklers.probability.low < 0.02 * buffering.probability.value < sprinklers.probability.high


def test_the_last_occupant_fails_where_the_population_passes_as_in_the_paper(buffering):
    assert buffering.verdict == "not_met"
    population = escape(objective={"decided_by": "population"}, sampling={"samples": 2560})
    assert population.by_numbers.verdict == "met"
    # In a tenth of the samples the fire is over 10 m across before everyone is out.
    assert [item.kind for item in population.open_doubts] == ["large_plume_in_samples"]
