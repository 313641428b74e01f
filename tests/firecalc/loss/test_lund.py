"""The worked examples of Lund report 3100, and Nieman's small tree."""

import numpy as np
import pytest
from pytest import approx

from firecalc import run_project
from firecalc.core.tables import rows_by_key
from tests.support.calculations import calc, codes
from tests.support.projects import MACHINEFABRIEK

PRINTED_PER_YEAR = [
    0.0378, 0.00227, 0.00193, 0.08232, 0.00084, 0, 0.0004, 0.00044, 0.0336, 0.00454, 0.00386,
    0.0399, 0, 0.00101, 0.00109, 0.01425, 0, 0.00075, 0.0675, 0.0075, 0,
]  # fmt: skip
PRINTED_KKR = [
    20, 4000, 140_000, 5, 40, 6000, 200_000, 575_250, 30, 6000, 100_000,
    30, 4000, 120_000, 575_250, 20, 200, 575_250, 5, 20, 575_250,
]  # fmt: skip
NO_DETECTION = {"detection_min_s": 0, "detection_max_s": 0}


def test_example_3_1_updates_the_frequency():
    incidents = {"fires": 4, "years": 20, "prior_shape": 8}
    assert calc(
        "fire-frequency", model="entered", fires_per_year=0.099, incidents=incidents
    ).fires_per_year == approx(0.119, abs=5e-4)


def test_example_3_2_groups_the_sources_into_type_fires():
    shares = {
        "": [5],
        "loose": [3, 14, 10, 5],
        "electric": [7, 10],
        "liquid": [3],
        "machine": [30],
        "fan": [3, 10],
    }
    found = calc(
        "event-tree",
        frequency={"model": "entered", "fires_per_year": 0.05},
        sources=[{"share": share, "fire": fire} for fire in shares for share in shares[fire]],
        type_fires=[{"name": name, "growth_kw_s2": 0.01, "start": "End"} for name in shares if name],
        outcomes=[{"name": "End", "damage": 1}],
    )
    assert [fire.per_year for fire in found.type_fires] == approx([0.016, 0.0085, 0.0015, 0.015, 0.0065])


def test_example_3_3_gives_the_frequency_of_flashover_in_the_offices():
    peaks = {200: 57, 600: 27, 1000: 9, 1400: 5, 1800: 2}
    plant = {
        "frequency": {"industry": "chemical", "area_m2": 1000},
        "sector": "chemical",
        "parts": [
            {"name": "Production", "space": "production"},
            {"name": "Offices", "space": "office", "judgement": 1.5},
        ],
        "sources": [{"part": "Production", "igniter": "machine"}]
        + [{"part": "Offices", "share": share, "fire": peak} for peak, share in peaks.items()],
        "type_fires": [
            {"name": peak, "growth_kw_s2": 0.01, "peak_kw": peak, "start": "Large"} for peak in peaks
        ],
        "questions": [{"name": "Large", "basis": "flashover", "if_yes": "Flashover", "if_no": "Small"}],
        "outcomes": [{"name": "Flashover", "damage": 1}, {"name": "Small", "damage": 0}],
        "flashover_room": {
            "length_m": 3,
            "width_m": 4,
            "height_m": 2.5,
            "opening_width_m": 1,
            "opening_height_m": 2,
        },
    }
    found = calc("event-tree", **plant)
    assert (found.type_fires[0].flashover_kw, codes(found)) == (approx(1342, abs=0.5), [])
    assert found.annual_loss == approx(0.1655 * 0.8 / 24.3 * 1.5 * 0.07, rel=1e-3)
    # The report rounds the frequency to 0.17 and the offices' share to 3 %.
    rounded = [{"name": "Production", "share": 97}, {"name": "Offices", "share": 3, "judgement": 1.5}]
    found = calc(
        "event-tree", **plant | {"parts": rounded, "frequency": {"model": "entered", "fires_per_year": 0.17}}
    )
    assert (found.fires_per_year, found.annual_loss) == approx((0.173, 0.00053), rel=0.011)


def test_section_5_6_has_21_scenarios_with_the_printed_frequencies_and_both_sums():
    found = run_project(MACHINEFABRIEK).assessment(MACHINEFABRIEK.scenarios[0]).expected
    per_year = [item.per_year for item in found.scenarios]
    assert found.fires_per_year == approx(0.30)
    assert per_year == approx(PRINTED_PER_YEAR, abs=1.5e-5)
    # The report prints 1195 kkr, which follows from neither table. Its frequencies are rounded.
    assert np.dot(PRINTED_PER_YEAR, PRINTED_KKR) == approx(2209, abs=0.5)
    assert np.dot(PRINTED_PER_YEAR, [item.loss for item in found.scenarios]) == approx(1161, abs=0.5)
    assert found.annual_loss == approx(1161, rel=0.002)
    assert found.governs_loss == 15
    assert calc("fire-frequency", area_m2=2500).fires_per_year == approx(0.1075, abs=5e-5)


@pytest.mark.parametrize(
    ("growth", "hrr_kw", "seconds", "simple", "exact"),
    [(0.046, 11_000, 489, 0.48, 0.470), (0.0117, 3000, 506, 0.54, 0.555)],
)
def test_the_brigades_chance_by_the_simple_rule_and_the_true_sum(growth, hrr_kw, seconds, simple, exact):
    found = calc("brigade", growth_kw_s2=growth, hrr_kw=hrr_kw, **NO_DETECTION)
    assert found.time_s == approx(seconds, abs=0.5)
    assert (found.simple, found.exact) == (approx(simple, abs=0.005), approx(exact, abs=0.0025))


def test_table_3_8_follows_from_table_3_5():
    printed = {
        "all": (0.32, 0.50, 0.38),
        "metal": (0.23, 0.39, 0.50),
        "wood": (0.34, 0.57, 0.26),
        "other": (0.24, 0.65, 0.82),
    }
    for sector, values in printed.items():
        keys = (f"{stage}_{sector}" for stage in ("flashover", "leaves_room", "leaves_compartment"))
        assert [float(rows_by_key("building/probabilities")[key]["probability"]) for key in keys] == approx(
            values, abs=0.005
        )


def test_niemans_tree_of_sprinklers_and_a_barrier():
    found = calc(
        "event-tree",
        frequency={"model": "entered", "fires_per_year": 1},
        sources=[{"share": 100, "fire": "Fire"}],
        type_fires=[{"name": "Fire", "item": "pallets_150", "start": "Sprinklers"}],
        questions=[
            {
                "name": "Sprinklers",
                "basis": "table",
                "statistic": "sprinklers_bsi",
                "if_yes": "I",
                "if_no": "Barrier",
            },
            {"name": "Barrier", "basis": "table", "statistic": "wall_rated", "if_yes": "II", "if_no": "III"},
        ],
        outcomes=[
            {"name": "I", "damage": 10},
            {"name": "II", "damage": 100, "casualties": 1},
            {"name": "III", "damage": 1000},
        ],
    )
    assert [item.per_year for item in found.scenarios] == approx([0.95, 0.0475, 0.0025])
    assert (found.governs_loss, found.governs_casualties) == (1, 2)
    assert list(found.profile.per_year) == approx([1, 0.05, 0.0025])
    assert (found.type_fires[0].growth_kw_s2, found.type_fires[0].peak_kw) == (0.046, 5220)
