import numpy as np
import pytest
from pytest import approx
from scipy import stats

from firecalc import InputError, Project, ZoneInput, run_project, simulate
from firecalc.loss.brigade import BrigadeTimes
from firecalc.loss.economics import appraise
from firecalc.loss.flashover import zone_flashover_kw
from tests.support.calculations import calc, codes
from tests.support.projects import MACHINEFABRIEK, WONING

TREE = {
    "frequency": {"model": "entered", "fires_per_year": 1},
    "sources": [{"share": 100, "fire": "Fire"}],
    "type_fires": [{"name": "Fire", "growth_kw_s2": 0.046, "start": "Q"}],
    "questions": [{"name": "Q", "probability": 0.5, "if_yes": "A", "if_no": "B"}],
    "outcomes": [{"name": name, "damage": 1} for name in "AB"],
}


def plant(objective=None, **scenario):
    data = MACHINEFABRIEK.as_data()
    data["objectives"][0] |= objective or {}
    data["scenarios"][1] |= scenario
    results = run_project(Project.parse(data))
    return [results.assessment(item) for item in results.project.scenarios]


def test_own_statistics_recover_a_known_power_law():
    """Buildings with Pareto shape 1.5 and fires with 1.0 make the frequency rise with √A."""
    quantiles = (np.arange(2000) + 0.5) / 2000
    buildings, fires = (
        [[100 * u ** (-1 / shape), count] for u in quantiles] for shape, count in ((1.5, 50), (1.0, 1))
    )
    found = calc(
        "fire-frequency", model="statistics", buildings=buildings, fires=fires, years=4, area_m2=1600
    )
    assert found.fires_per_year == approx(2000 / 100_000 / 4 / 1.5 * 4, rel=0.002)


def test_doubtful_frequencies_warn():
    assert codes(calc("fire-frequency", industry="electrical", area_m2=1000)) == ["doubtful_constant"]
    small = calc("fire-frequency", model="finnish", area_m2=500)
    assert (small.fires_per_year, codes(small)) == (approx(0.005), ["outside_frequency"])
    hall = {"length_m": 20, "width_m": 10, "height_m": 5, "opening_width_m": 2, "opening_height_m": 2}
    assert codes(calc("flashover", **hall)) == ["outside_flashover"]


def test_sources_take_the_statistics_of_their_space_or_else_of_the_sector():
    sources = [{"part": "P", "igniter": name, "fire": "Fire"} for name in ("machine", "fan")]
    for space, machines, fans in (("production", 23, 11), ("office", 44, 38)):
        found = calc(
            "event-tree",
            **TREE | {"sector": "metal", "parts": [{"name": "P", "space": space}], "sources": sources},
        )
        assert found.sources[0].share == approx(machines / (machines + fans))


def test_the_true_distribution_of_the_brigades_time_agrees_with_random_draws():
    times = BrigadeTimes()
    draws = sum(
        np.random.default_rng(seed).uniform(*span, 400_000) for seed, span in enumerate(times.ranges_s)
    )
    moments = np.array([0, 450, 520, 600, 700, 760, np.inf])
    assert list(times.chance_before(moments)) == approx(
        [np.mean(draws < moment) for moment in moments], abs=0.003
    )


def test_a_second_question_about_the_brigade_knows_the_first_answer():
    questions = [
        {"name": "Q", "basis": "brigade", "hrr_kw": 0.046 * 500**2, "if_yes": "A", "if_no": "Later"},
        {"name": "Later", "basis": "brigade", "hrr_kw": 0.046 * 600**2, "if_yes": "A", "if_no": "B"},
    ]
    found = calc("event-tree", **TREE | {"questions": questions, "brigade": {"rule": "simple"}})
    # One time, uniform from 410 to 760 s.
    assert [item.per_year for item in found.scenarios] == approx([90 / 350, 100 / 350, 160 / 350])


def test_a_fault_tree_by_hand_decides_a_question():
    faults = [
        {"name": "Top", "kind": "or"},
        {"name": "Alarm", "kind": "table", "reliability": "alarm_standard", "gate": "Top"},
        {"name": "Pumps", "kind": "and", "gate": "Top"},
        *({"name": name, "probability": 0.1, "gate": "Pumps"} for name in ("Diesel", "Electric")),
    ]
    assert calc("fault-tree", faults=faults).faults[0].failure_probability == approx(1 - 0.97 * 0.99)
    questions = [{"name": "Q", "basis": "system", "system": "Top", "if_yes": "A", "if_no": "B"}]
    assert calc("event-tree", **TREE | {"faults": faults, "questions": questions}).scenarios[
        0
    ].per_year == approx(0.97 * 0.99)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (
            {"questions": [{"name": "Q", "probability": 1, "if_yes": "A", "if_no": "Q"}]},
            "questions: The trees lead round",
        ),
        (
            {"questions": [{"name": "Q", "probability": 1, "if_yes": "A", "if_no": "C"}]},
            "if_no: There is no “C”",
        ),
        (
            {"questions": [{"name": "Q", "probability": 1.1, "if_yes": "A", "if_no": "B"}]},
            "probability: Must be at most 1",
        ),
        (
            {"sources": [{"igniter": "sauna", "fire": "Fire"}], "sector": "wood"},
            "share: The statistics have no such fire",
        ),
        ({"sources": [{"share": 1}]}, "No source of ignition leads to this type fire"),
        ({"parts": [{"name": "P", "share": 1}]}, "part: This field is required"),
        ({"faults": [{"name": "G", "kind": "or", "gate": "G"}]}, "round in a circle"),
        ({"faults": [{"name": "G", "kind": "and"}]}, "no inputs"),
        (
            {"frequency": {"model": "statistics", "area_m2": 5, "buildings": [[1, 1], [1, 2]]}},
            "clearly different areas",
        ),
    ],
)
def test_a_broken_tree_is_refused(changes, expected):
    with pytest.raises(InputError, match=expected):
        calc("event-tree", **TREE | changes)


def test_the_zone_models_threshold_parts_fires_with_flashover_from_those_without():
    room = WONING.compartments[0]
    least_kw = zone_flashover_kw(room, 0.046)
    enclosure = {
        name: value
        for name, value in room.as_data().items()
        if name in ("length_m", "width_m", "height_m", "ceiling", "walls", "floor")
    }
    openings = [
        {"width_m": 2, "height_m": 1.3, "sill_m": 1},
        {"width_m": 0.9, "height_m": 2.3, "opens_at_s": 120},
    ]

    def flashes_over(peak_kw):
        curve = [[time_s, min(0.046 * time_s**2, peak_kw)] for time_s in range(0, 2000, 5)]
        given = {
            "compartment": enclosure | {"openings": openings},
            "fire": {"hrr_kw": curve, "hrr_density_kw_m2": 250},
        }
        return (
            simulate(ZoneInput.parse(given | {"duration_s": 1800 + (peak_kw / 0.046) ** 0.5})).flashover_s
            is not None
        )

    assert [flashes_over(factor * least_kw) for factor in (0.95, 1.05)] == [False, True]


def test_net_present_value_and_payback_by_hand():
    found = appraise(300, 1000, 100, 0.05, 10)
    assert found.net_present_value == approx(sum(200 / 1.05**year for year in range(1, 11)) - 1000)
    assert found.payback_years == 5
    assert 200 * (1 - 1.05**-found.discounted_payback_years) / 0.05 == approx(1000)
    assert (
        appraise(140, 1000, 100, 0.05, 10).discounted_payback_years,
        appraise(50, 1000, 100, 0, 10).payback_years,
    ) == (None, None)


def test_in_the_example_sprinklers_pay_and_meet_the_line_unless_they_cost_too_much():
    present, sprinklered = plant()
    assert (present.verdict, sprinklered.verdict) == ("not_met", "met")
    assert sprinklered.appraisal.loss_reduction == approx(
        present.expected.annual_loss - sprinklered.expected.annual_loss
    )
    assert [check.verdict for check in plant(investment=20_000)[1].checks] == ["met", "not_met"]
    assert plant(use_sprinklers=False)[1].appraisal.loss_reduction == approx(0, abs=1e-9)


def test_the_band_of_an_uncertain_frequency_is_that_of_its_posterior():
    found = plant(uncertainties=[])[1]
    scale = stats.gamma(6, scale=1 / 20).ppf([0.05, 0.95]) / 0.3
    sampled, profile = found.monte_carlo, found.expected.profile
    assert [sampled.low, sampled.high] == approx(scale * found.expected.annual_loss, rel=0.005)
    assert [sampled.band.low[-1], sampled.band.high[-1]] == approx(scale * profile.per_year[-1], rel=0.01)
    assert "band_fails" in codes(plant({"acceptable_annual_loss": 1.1 * found.expected.annual_loss})[1])


def test_every_number_that_may_be_uncertain_can_be_sampled():
    situation = MACHINEFABRIEK.situation(MACHINEFABRIEK.scenarios[1])
    varied = [path for path, item in situation.quantities().items() if item.value][::2][:40]
    found = plant(uncertainties=[{"quantity": path, "variation": 1e-4} for path in varied], incidents=None)[1]
    assert found.monte_carlo.mean == approx(found.expected.annual_loss, rel=1e-3)


def test_the_statistical_model_alone_gives_an_estimate_but_no_profile():
    law = {"value": 10_000, "k": 2, "alpha": 0.5, "residual_variance": 1}
    found = plant(loss_law=law, sources=[], type_fires=[], questions=[], outcomes=[])[1]
    assert found.expected.annual_loss == approx(0.3 * 200 * np.exp(0.5))
    assert found.verdict == "undecided"
    assert codes(calc("loss-estimate", **law | {"k": 200})) == ["outside_loss_law"]


def test_criteria_do_not_pass_for_want_of_input():
    lenient = {"acceptance_line": None, "must_pay": False}
    assert plant(lenient | {"acceptable_annual_casualties": 0})[1].verdict == "undecided"
    harmless = {"sources": [{"share": 100}], "type_fires": [], "questions": [], "outcomes": []}
    assert plant(lenient | {"acceptable_annual_loss": 100}, **harmless)[1].verdict == "undecided"


def test_a_fire_that_starves_in_the_model_is_not_taken_to_stay_small():
    question = {"name": "Q", "basis": "flashover", "if_yes": "A", "if_no": "B"}
    lenient = {"acceptance_line": None, "must_pay": False, "acceptable_annual_loss": 100}
    result = plant(lenient, **TREE | {"questions": [question]})[1]
    assert (result.verdict, result.by_numbers.verdict) == ("undecided", "met")
    assert "never_flashes_over" in {item.kind for item in result.open_doubts}
