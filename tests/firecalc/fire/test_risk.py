import numpy as np
import pytest
from pytest import approx

from firecalc.fire.risk_factor import RiskMethod, area_factor, safety_level_factor
from tests.support.calculations import calc, codes, table


@pytest.mark.parametrize(
    "row", table("fire/nieman_annexes"), ids=lambda row: f"{row['area_m2']}-{row['failure_product']}"
)
def test_the_printed_values_of_niemans_annexes_d_and_e(row):
    found = calc(
        "risk-factor", floor_area_m2=row["area_m2"], measure_failure_probabilities=[row["failure_product"]]
    )
    computed = {
        "reliability_index": found.reliability_index,
        "risk_factor": found.risk_factor,
        "measures_factor": found.methods[0].measures_factor,
    }
    printed = {name: row[name] for name in computed if isinstance(row.get(name), float)}
    assert printed
    assert {name: computed[name] for name in printed} == approx(printed, abs=1e-4)


@pytest.mark.parametrize(
    ("multiplier", "printed"),
    [(0.14, 0.56), (0.2, 0.74), (0.5, 0.97), (1, 1.10), (10, 1.51), (100, 1.90), (400, 2.13)],
)
def test_niemans_table_7_1(multiplier, printed):
    assert calc("risk-factor", floor_area_m2=25 * multiplier).risk_factor == approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("activation", "area_m2"), [("low", 10_000), ("high", 100), ("very_high", 10), ("extreme", 1)]
)
def test_each_activation_class_is_a_power_of_ten(activation, area_m2):
    # Nieman prints 1.742228 for 1,000 m² of normal use.
    assert calc("risk-factor", floor_area_m2=area_m2, activation=activation).risk_factor == approx(
        1.742228, abs=1e-4
    )


def test_a_fire_rarer_than_the_target_has_no_index_and_a_factor_of_zero():
    found = calc("risk-factor", floor_area_m2=150, sprinklers="normal")
    assert (found.reliability_index, found.risk_factor) == (None, 0)


@pytest.mark.parametrize(
    ("measures", "partial", "at_1000_m2", "at_10000_m2"),
    [
        ({}, 0.78, 0.78, 0.82),
        ({"detection": "smoke"}, 0.57, 0.46, 0.60),
        ({"detection": "heat"}, 0.68, 0.63, 0.71),
        ({"sprinklers": "one_supply"}, 0.41, 0, 0.43),
        ({"sprinklers": "two_supplies"}, 0.34, 0, 0.35),
        ({"detection": "smoke", "alarm_transmission": True}, 0.50, 0, 0.48),
        ({"detection": "heat", "alarm_transmission": True}, 0.59, 0.46, 0.60),
        ({"sprinklers": "one_supply", "detection": "heat", "alarm_transmission": True}, 0.31, 0, 0),
    ],
)
def test_niemans_table_6_1_of_both_methods(measures, partial, at_1000_m2, at_10000_m2):
    small, large = (
        calc("risk-factor", floor_area_m2=area, brigade="professional", **measures) for area in (1000, 10_000)
    )
    found = [
        item.measures_factor for item in (small.by(RiskMethod.PARTIAL), small.methods[0], large.methods[0])
    ]
    assert found == approx([partial, at_1000_m2, at_10000_m2], abs=0.01)
    assert "brigade_twice" in codes(small)


@pytest.mark.parametrize(
    ("brigade", "minutes", "factor"),
    [
        ("professional", 10, 0.05),
        ("professional", 11, 0.1),
        ("volunteer", 20, 0.2),
        ("volunteer", 21, 1),
        ("works", 31, 1),
    ],
)
def test_difiseks_event_tree_for_an_office(brigade, minutes, factor):
    # Tables 5.1 and 5.3: 10e-6 × 0.4 × 0.1 per m² a year.
    found = calc("risk-factor", floor_area_m2=1000, brigade=brigade, response_min=minutes)
    assert found.by(RiskMethod.EVENT_TREE).severe_fire_probability == approx(4e-7 * 55_000 * factor)


def test_a_measure_gets_no_more_credit_than_the_table_or_its_own_failure_probability():
    def probability(**measures):
        return calc("risk-factor", floor_area_m2=1000, **measures).severe_fire_probability / 0.022

    assert probability(sprinklers="normal", sprinkler_failure=0.001) == approx(0.02)
    assert probability(sprinklers="normal", sprinkler_failure=0.3) == approx(0.3)
    assert probability(alarm_transmission=True) == approx(1)


def test_the_partial_factors_of_annex_e():
    found = calc("risk-factor", floor_area_m2=2500, activation="high", sprinklers="normal", safe_access=False)
    assert found.by(RiskMethod.PARTIAL).risk_factor == approx(1.9 * 1.22 * 0.61 * 1.5)
    # OZone's fit to the same table.
    assert area_factor(1000) == approx(0.1688 * np.log(1000) + 0.5752, abs=0.005)
    assert [safety_level_factor(minutes) for minutes in (20, 30, 60, 90, 120)] == [0.33, 0.5, 1, 1.5, 2]
    assert "outside_risk_area" in codes(calc("risk-factor", floor_area_m2=20_000))
