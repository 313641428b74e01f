import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from firecalc import InputError
from firecalc.core.results import overall_verdict
from firecalc.escape import batch
from firecalc.escape.analysis import EscapeAnalysis
from tests.support.projects import escape, situation, uncertain
from tests.support.rooms import codes

GROWTH = [uncertain("compartment.growth_time_s", "lognormal", variation=0.3)]
MIXED_EXITS = [
    {"name": "side", "width_m": 1, "height_m": 2, "count": 2},
    {"name": "main", "width_m": 4, "height_m": 3},
]


def test_the_fire_blocks_the_best_exit_first():
    design = escape(compartment={"exits": MIXED_EXITS}, uncertainties=[]).design
    assert design.queueing_s == approx(60 * 3000 / (2 * 90))


def test_walking_governs_when_few_people_go_far():
    design = escape(compartment={"occupants": 10, "walking_speed_m_s": 0.5}, uncertainties=[]).design
    assert design.rset_s == approx(120 + 120 + 71 / 0.5)


def test_detection_by_the_fire_model_starts_the_escape_and_opens_the_doors():
    design = escape(compartment={"detection": {"kind": "smoke"}}, uncertainties=[]).design
    opened_s = next(event.time_s for event in design.zone.events if event.message.code == "vent")
    assert design.detection_s == design.zone.detection_s == approx(opened_s, abs=0.5)
    assert design.rset_s == approx(design.detection_s + 120 + 60 * 3000 / 810)


def test_a_changed_value_holds_for_this_scenario():
    overrides = [{"quantity": "compartment.exits[Entrees].width_m", "value": 6}]
    assert escape(overrides=overrides, uncertainties=[]).design.queueing_s == approx(60 * 3000 / (18 * 90))


def test_without_uncertain_inputs_nothing_is_claimed_to_be_met():
    assert escape(uncertainties=[]).verdict == "undecided"
    assert escape(uncertainties=[], compartment={"pre_movement_s": 900}).verdict == "not_met"


def test_a_derived_acceptable_probability_above_a_half_is_no_test():
    result = escape(objective={"fire_probability_per_m2": 1e-8})
    assert (result.verdict, result.conclusion.code) == ("undecided", "no_standard")


def test_monte_carlo_finds_the_known_probability_of_a_normal_margin():
    external = {"aset_s": 700, "deviation_s": 120, "source": "test"}
    delay = [uncertain("compartment.pre_movement_s", variation=0.2)]
    sampled = escape(external_aset=external, uncertainties=delay, sampling={"samples": 20_480}).monte_carlo
    by_occupant = norm.cdf(-(700 - 240 - np.linspace(0, 1, 101) * 60 * 3000 / 810) / np.hypot(120, 24))
    assert sampled.last_occupant.low < by_occupant[-1] < sampled.last_occupant.high
    assert sampled.population.low < np.trapezoid(by_occupant, dx=0.01) < sampled.population.high
    assert sampled.by_occupant == approx(by_occupant, abs=1e-3)
    assert [item.share for item in sampled.influences] == approx([120**2 / (120**2 + 24**2), 0.036], abs=0.01)


def test_the_result_depends_on_the_seed_and_not_on_the_chunks():
    given = situation(sampling={"samples": 2000})
    whole, cut = EscapeAnalysis(), EscapeAnalysis(largest_chunk=140)
    backwards = [cut.run_chunk(given, index) for index in reversed(range(cut.chunk_count(given)))]
    assert cut.finish(given, backwards[::-1]).as_data() == whole.run(given).as_data()
    assert (
        escape(sampling={"samples": 2000, "seed": 2}).monte_carlo.population
        != whole.run(given).monte_carlo.population
    )


def test_sampling_stops_at_the_requested_precision_whatever_the_chunks():
    given = situation(sampling={"samples": 100_000, "precision": 0.08})
    first, second = (EscapeAnalysis(size).run(given).monte_carlo for size in (500, 3000))
    assert first.as_data() == second.as_data()
    assert first.stopped_at_precision
    assert first.samples < 20_000
    assert first.last_occupant.high - first.last_occupant.low <= 2 * 0.08 * first.last_occupant.value


def test_no_failure_seen_gives_an_upper_bound():
    estimate = escape(
        compartment={"occupants": 10, "pre_movement_s": 0}, uncertainties=GROWTH
    ).monte_carlo.last_occupant
    assert (estimate.value, estimate.high) == approx((0, 1 - 0.025 ** (1 / 640)))


def test_a_criterion_that_is_never_reached_is_no_aset():
    result = escape(
        compartment={"growth_time_s": 20_000},
        uncertainties=GROWTH,
        sampling={"samples": 200, "duration_s": 1200},
    )
    assert result.design.aset_s is result.design.margin_s is result.linear is None
    assert (result.monte_carlo.never_untenable, result.monte_carlo.aset.counts) == (200, [])
    assert result.by_numbers.verdict == "met"


def test_a_simulation_that_ends_before_everyone_is_out_decides_nothing():
    result = escape(duration_s=200, sampling={"samples": 200, "duration_s": 200}, uncertainties=GROWTH)
    assert result.monte_carlo.undetermined == 200
    assert result.verdict == "undecided"
    assert {"undetermined", "too_short"} <= codes(result)


def test_impossible_samples_are_counted_as_failures_and_reported():
    result = escape(uncertainties=[uncertain("scenario.fire.base_height_m", "uniform", low=0, high=14)])
    assert result.monte_carlo.not_computed == 320
    assert result.monte_carlo.last_occupant.value >= 0.5
    assert "not_computed" in codes(result)


def test_samples_that_do_not_converge_are_counted_too(monkeypatch):
    real = batch.run_kernel

    def faltering(*arguments):
        run = real(*arguments)
        run.outcomes["completed"][::10] = 0
        return run

    monkeypatch.setattr(batch, "run_kernel", faltering)
    assert escape().monte_carlo.not_computed == 64


@pytest.mark.parametrize(
    ("measure", "switch"),
    [("sprinkler_failure", "use_sprinklers"), ("smoke_control_failure", "use_smoke_control")],
)
def test_a_measure_that_always_fails_is_as_good_as_none(measure, switch):
    blocked = [uncertain("scenario.blocked_exits", "discrete", outcomes=[[0, 0.5], [3, 0.5]])]
    failing = escape(compartment={measure: 1}, uncertainties=blocked, **{switch: True}).monte_carlo
    assert failing.population.value == approx(
        escape(uncertainties=blocked).monte_carlo.population.value, rel=1e-3
    )
    assert failing.population.value > 0


@pytest.mark.parametrize("kind", ["fixed", "smoke", "heat"])
def test_when_detection_fails_the_escape_waits_for_discovery(kind):
    compartment = {"detection": {"kind": kind}, "detection_failure": 0.25, "discovery_s": 3000}
    few = [uncertain("compartment.occupants", variation=0.01)]
    assert escape(compartment=compartment, uncertainties=few).monte_carlo.last_occupant.value == approx(0.25)


def test_it_says_when_the_two_methods_disagree():
    result = escape(
        compartment={"detection_failure": 0.25, "discovery_s": 3000, "occupants": 100}, uncertainties=GROWTH
    )
    assert (result.linear.verdict, result.verdict) == ("met", "not_met")
    assert "verdicts_differ" in codes(result)


def test_every_number_can_be_uncertain():
    own = {
        "thickness_m": 0.1,
        "conductivity_w_mk": 1,
        "density_kg_m3": 900,
        "specific_heat_j_kgk": 900,
        "emissivity": 0.8,
    }
    compartment = {
        "walls": [own],
        "leak_area_m2": 1,
        "fans": [{"flow_m3_s": 2, "height_m": 6, "stops_at_s": 900}],
    }
    fixed = {"compartment": compartment, "use_sprinklers": True, "use_smoke_control": True, "duration_s": 60}
    fixed |= {
        "fire": {"fuel_height_m": 2, "max_area_m2": 100},
        "sampling": {"samples": 100, "duration_s": 60},
    }
    quantities = situation(uncertainties=[], **fixed).quantities()
    assert len(quantities) > 50
    for path, quantity in quantities.items():
        low, high = (
            max(0.95 * quantity.value, quantity.spec.low),
            min(1.05 * quantity.value + 0.01, quantity.spec.high),
        )
        result = escape(uncertainties=[uncertain(path, "uniform", low=low, high=high)], **fixed)
        assert result.monte_carlo.not_computed == 0, path


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"blocked_exits": 4}, "scenario.blocked_exits"),
        ({"fire": {"base_height_m": 8}}, "scenario.fire.base_height_m"),
        ({"sampling": {"samples": 2_000_001}}, "scenario.sampling.samples"),
        ({"overrides": [{"quantity": "compartment.ocupants", "value": 1}]}, "scenario.overrides[0].quantity"),
        ({"overrides": [{"quantity": "compartment.occupants", "value": 1.5}]}, "scenario.overrides[0].value"),
        ({"overrides": [{"quantity": "compartment.height_m", "value": 2}]}, "scenario.overrides"),
        ({"uncertainties": [uncertain("compartment.occupants")]}, "scenario.uncertainties[0].variation"),
        (
            {"uncertainties": [uncertain("compartment.leak_area_m2", variation=0.3)]},
            "scenario.uncertainties[0].mean",
        ),
        (
            {"uncertainties": [uncertain("compartment.occupants", "uniform", low=-5, high=5)]},
            "scenario.uncertainties[0].low",
        ),
    ],
)
def test_a_scenario_that_does_not_fit_is_refused_at_its_field(changes, path):
    with pytest.raises(InputError) as caught:
        situation(**changes)
    assert caught.value.problems[0].path == path


def test_an_objective_is_met_only_when_every_scenario_is():
    cases = [["met", "met"], ["met", None], ["undecided", "not_met"], []]
    assert list(map(overall_verdict, cases)) == ["met", "undecided", "not_met", "undecided"]
