from math import exp, log, pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from firecalc.building.compartment import Compartment
from firecalc.core.inputs import field_specs
from firecalc.probability.distributions import DistributionInput
from firecalc.probability.estimates import estimate_probability, first_order_shares
from firecalc.probability.sampling import unit_points

LOAD = field_specs(Compartment)["fire_load_mj_m2"]
EVENLY = (np.arange(100_000) + 0.5) / 100_000


def variable(value=420, **fields):
    return DistributionInput.parse(fields).variable(value, LOAD)


@pytest.mark.parametrize(
    ("fields", "mean", "deviation"),
    [
        ({"distribution": "normal", "variation": 0.1}, 420, 42),
        ({"distribution": "lognormal", "variation": 0.5, "mean": 300}, 300, 150),
        ({"distribution": "gumbel", "variation": 0.3}, 420, 126),
        ({"distribution": "uniform", "low": 100, "high": 700}, 400, 600 / sqrt(12)),
        ({"distribution": "triangular", "low": 120, "high": 720}, 420, 600 / sqrt(24)),
        ({"distribution": "discrete", "outcomes": [[500, 0.2], [100, 0.8]]}, 180, 160),
    ],
)
def test_each_distribution_has_its_textbook_moments(fields, mean, deviation):
    found = variable(**fields)
    values = found.quantiles(EVENLY)
    assert (values.mean(), values.std()) == approx((mean, deviation), rel=1e-3)
    assert (found.mean, found.deviation) == approx((mean, deviation))


def test_an_offices_fire_load_has_the_eurocodes_80_percent_fractile():
    # EN 1991-1-2, table E.4
    assert variable(distribution="gumbel", variation=0.3).quantiles(np.array([0.8])) == approx(511, abs=0.5)


def test_truncation_renormalises_and_does_not_pile_up_at_the_bound():
    half_normal = variable(variation=0.25, low=420)
    assert half_normal.quantiles(EVENLY).mean() == approx(420 + 105 * sqrt(2 / pi), rel=1e-4)
    assert half_normal.cut_off == approx(0.5)


def test_points_do_not_depend_on_how_they_are_asked_for():
    later, earlier = unit_points(7, 3, 200, 400), unit_points(7, 3, 0, 200)
    assert (np.vstack([earlier, later]) == unit_points(7, 3, 0, 400)).all()


@pytest.mark.parametrize(
    ("dimensions", "exact", "samples"), [(2, 0.05, 5120), (8, 0.05, 5120), (8, 0.002, 1000), (1, 0.3, 1000)]
)
def test_the_interval_covers_a_known_probability_at_least_as_often_as_it_claims(dimensions, exact, samples):
    trials, covered = 150, 0
    for seed in range(trials):
        margin = norm.ppf(unit_points(seed, dimensions, 0, samples)).sum(axis=1) / sqrt(dimensions)
        estimate = estimate_probability((margin < norm.ppf(exact)).astype(float))
        covered += estimate.low <= exact <= estimate.high
    assert covered / trials >= 0.95 - 2 * sqrt(0.95 * 0.05 / trials)


def test_the_interval_is_narrower_than_that_of_random_sampling():
    estimate = estimate_probability((norm.ppf(unit_points(1, 2, 0, 20_480)).sum(axis=1) < -2).astype(float))
    assert estimate.high - estimate.low < 1.96 * sqrt(estimate.value * (1 - estimate.value) / 20_480)


def test_all_samples_failing_gives_a_lower_bound():
    assert estimate_probability(np.ones(200)).low == approx(exp(log(0.025) / 200))


def test_the_shares_are_sobols_indices_of_the_ishigami_function():
    points = unit_points(1, 3, 0, 20_480)
    x, y, z = (2 * pi * points - pi).T
    shares = first_order_shares(points, np.sin(x) + 7 * np.sin(y) ** 2 + 0.1 * z**4 * np.sin(x))
    assert shares == approx([0.3139, 0.4424, 0], abs=0.01)
