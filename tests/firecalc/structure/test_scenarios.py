import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from firecalc import InputError, Project
from firecalc.project.analyses import ANALYSES
from firecalc.structure import analysis
from firecalc.structure.inputs import ThermalAction
from tests.support.calculations import calc, codes
from tests.support.projects import KANTOOR, WONING, uncertain

BARE = {"name": "Beam", "profile": "HEA 200", "permanent_knm": 40}


def run(project=WONING, compartment=None, objective=None, **scenario):
    data = project.situation(project.scenarios[1]).as_data()
    data["compartment"] |= compartment or {}
    data["objective"] |= objective or {}
    data["scenario"] |= {
        "use_monte_carlo": False,
        "uncertainties": [],
        "sampling": {"samples": 640},
    } | scenario
    return calc("structure", **data)


def released_mj(fire):
    return np.trapezoid(fire.hrr_kw, fire.time_s) / 1e3


def test_the_three_ways_to_apply_niemans_factor():
    fires = {
        fire.factor_on: fire for fire in run(risk_method="entered", risk_factor=0.46).design.factored_fires
    }
    whole_mj = 0.8 * 870 * 48
    assert {way: released_mj(fire) / whole_mj for way, fire in fires.items()} == approx(
        {None: 1, "load": 0.46, "heat_release": 1, "both": 0.46}, rel=0.01
    )
    # After 35 minutes all four are ventilation-controlled; the factor must act there too.
    hrr = {way: np.interp(2100, fire.time_s, fire.hrr_kw) for way, fire in fires.items()}
    assert (hrr["load"], hrr["both"]) == approx((hrr[None], hrr["heat_release"]), rel=1e-3)
    assert hrr["both"] / hrr[None] == approx(0.46, rel=0.1)


def test_the_safety_level_scales_the_load_and_not_the_heat_release():
    usual, doubled = (run(objective={"required_resistance_min": minutes}).design for minutes in (60, 120))
    assert doubled.design_load_mj_m2 == approx(
        2 * 0.8 * 870 * calc("risk-factor", floor_area_m2=48).risk_factor, rel=1e-4
    )
    first, second = (design.factored_fires[-1] for design in (usual, doubled))
    assert np.interp(3000, second.time_s, second.hrr_kw) == approx(
        np.interp(3000, first.time_s, first.hrr_kw), rel=1e-3
    )


def test_a_factor_of_zero_never_makes_a_structure_hold():
    sprinklered = {"sprinklers": {}}
    weak, strong = run(compartment=sprinklered, members=[BARE]), run(compartment=sprinklered)
    assert (weak.design.risk_factor, weak.verdict, weak.conclusion.code) == (0, "undecided", "rare_but_fails")
    assert (strong.verdict, strong.conclusion.code) == ("met", "holds_unfactored")
    assert weak.design.peak_gas_c == approx(run(risk_method="entered").design.peak_gas_c)
    assert "zero_factor" in codes(strong)


def test_a_fire_that_starves_for_ever_gives_no_verdict():
    shut = {"openings": [{"width_m": 2, "height_m": 1.3, "opens": "never"}]}
    found = run(compartment=shut, use_monte_carlo=True, sampling={"samples": 100})
    assert (found.verdict, found.monte_carlo.undetermined, found.monte_carlo.verdict) == (
        "undecided",
        100,
        "undecided",
    )
    with pytest.raises(InputError, match=r"scenario\.action: This action needs a wall opening"):
        run(compartment=shut, action="parametric")


def test_a_localised_fire_is_hot_overhead_and_as_the_layer_far_away():
    column = {
        "name": "Column",
        "kind": "column",
        "profile": "HEB 200",
        "permanent_kn": 300,
        "buckling_length_m": 3,
    }
    members = [BARE, BARE | {"name": "Far", "distance_m": 14}, column]
    design = run(
        KANTOOR, action="localised", risk_method="entered", fire={"max_area_m2": 20}, members=members
    ).design
    near_c, far_c, column_c = (member.series.gas_temperature_c.max() for member in design.members)
    steady = calc("localised-fire", hrr_kw=5000, diameter_m=np.sqrt(80 / np.pi), height_m=3.2, heights_m=[0])
    assert near_c == approx(steady.ceiling_temperature_c[0], abs=1)
    assert far_c == approx(design.envelope.layer_c, abs=1)
    assert column_c == approx(steady.axis_temperature_c[0], abs=1)


def test_a_limited_fire_that_flashes_over_proves_nothing():
    found = run(action="localised", fire={"max_area_m2": 16})
    assert (found.verdict, found.conclusion.code) == ("undecided", "outgrows")


def test_a_prescribed_curve_must_end_for_a_verdict():
    curve = [[0, 0], [300, 800], [900, 800]]
    verdicts = [run(action="localised", fire={"hrr_kw": curve + end}).verdict for end in ([], [[1200, 0]])]
    assert verdicts == ["undecided", "met"]


def test_the_equivalent_time_is_the_time_to_hold_in_the_standard_fire():
    design = run(
        action="equivalent_time",
        risk_method="entered",
        members=[BARE, BARE | {"name": "Clad", "protection_mm": 20}],
    ).design
    opening = 2.6 * 1.3**0.5 / 168.8
    minutes = 0.8 * 870 * 0.055 * opening**-0.5 * 48 / 168.8
    assert [member.required_s / 60 for member in design.members] == approx(
        [minutes * 13.7 * opening, minutes], rel=1e-4
    )


@pytest.mark.parametrize("action", ["parametric", "zone"])
def test_monte_carlo_finds_the_share_of_fire_loads_above_the_critical_one(action):
    """With only the load uncertain, the answer is one design fire's root and Gumbel's tail."""
    members = [BARE | {"protection_mm": 18}]

    def margin_k(load):
        plain = {"fire_load_mj_m2": load, "fractile_factor": 1}
        return run(
            compartment=plain, action=action, risk_method="entered", members=members
        ).design.governing.margin_k

    scale = 0.3 * 780 * np.sqrt(6) / np.pi
    expected = stats.gumbel_r(780 - np.euler_gamma * scale, scale).sf(
        optimize.brentq(margin_k, 300, 3000, xtol=1)
    )
    sampled = run(action=action, members=members, use_monte_carlo=True).monte_carlo
    assert 0.05 < expected < 0.95
    assert sampled.given_fire.value == approx(expected, abs=0.01)
    assert sampled.failure.value == approx(4e-7 * 48 * 55 * sampled.given_fire.value)


def test_measures_count_once_and_only_in_the_probability_of_a_fire():
    credited, plain = (
        run(KANTOOR, use_monte_carlo=True, use_sprinklers=use).monte_carlo for use in (True, False)
    )
    assert credited.given_fire == plain.given_fire
    assert credited.failure.value == approx(0.02 * plain.failure.value)
    assert (credited.verdict, plain.verdict) == ("met", "not_met")


def test_the_objective_says_which_proof_decides():
    by_probability = {"decided_by": "probability"}
    assert run(KANTOOR, objective=by_probability).conclusion.code == "no_probability"
    found = run(KANTOOR, objective=by_probability, use_monte_carlo=True, risk_method="entered", risk_factor=2)
    assert (found.design.verdict, found.verdict) == ("not_met", "met")
    assert "verdicts_differ" in codes(found)


def test_impossible_samples_count_as_failures_and_chunks_change_nothing(monkeypatch):
    tall = [uncertain("compartment.openings[Ramen].height_m", "uniform", low=1.3, high=3.3)]
    options = {
        "use_monte_carlo": True,
        "uncertainties": [*tall, uncertain("scenario.members[Kolom].permanent_kn", variation=0.1)],
    }
    found = run(KANTOOR, **options).monte_carlo
    assert found.not_computed == 320
    assert found.given_fire.value >= 0.5
    monkeypatch.setitem(analysis.CHUNK_SAMPLES, ThermalAction.PARAMETRIC, 60)
    assert run(KANTOOR, **options).monte_carlo.as_data() == found.as_data()


def test_a_result_survives_storage():
    found = run(KANTOOR, use_monte_carlo=True).as_data()
    assert ANALYSES["structure"].result_type.model_validate(found).as_data() == found


def test_a_scenario_needs_an_objective_on_its_own_subject():
    data = KANTOOR.as_data() | {"objectives": [{"name": "Draagconstructie"}]}
    with pytest.raises(
        InputError, match=r"scenarios\[0\].objective: This objective is about another subject"
    ):
        Project.parse(data)
    with pytest.raises(InputError, match=r"objectives\[0\].subject: Must be one of"):
        Project.parse(data | {"objectives": [{"name": "A", "subject": "steel"}]})


def office(compartment=None, **scenario):
    given = {"use_monte_carlo": True, "use_sprinklers": False} | scenario
    return run(KANTOOR, compartment, {"decided_by": "probability"}, **given)


def test_doubt_about_the_mean_fire_load_adds_to_its_scatter():
    doubted = office(uncertainties=[uncertain("compartment.fire_load_mj_m2", variation=0.2)])
    assert doubted.monte_carlo.given_fire.value > office().monte_carlo.given_fire.value > 0
    with pytest.raises(InputError, match="cannot be sampled"):
        office(uncertainties=[uncertain("compartment.fire_load_variation", variation=0.1)])


def test_a_higher_fractile_factor_does_not_thin_out_the_inventory():
    wood = {"occupancy": "", "fire_load_mj_m2": 0, "inventory": [{"mass_kg": 25_000}]}
    low, high = (office(wood | {"fractile_factor": factor}).monte_carlo.given_fire for factor in (1, 5))
    assert low == high


def test_the_smoke_layer_does_not_pass_a_beam_that_would_fail_in_the_flame():
    hall = {"length_m": 40, "width_m": 30, "height_m": 4, "hrr_density_kw_m2": 1000, "fire_load_mj_m2": 1500}
    beam = KANTOOR.scenarios[0].members[0].as_data() | {"protection_mm": 0}
    local = {"members": [beam], "risk_method": "entered", "fire": {"max_area_m2": 9}}
    assert run(KANTOOR, hall, action="localised", **local).verdict == "not_met"
    assert run(KANTOOR, hall, action="zone", **local).conclusion.code == "flame_ignored"
    assert office(hall, action="zone", **local).verdict == "undecided"
    local["fire"]["position"] = "corner"
    assert "outside_open_flame" in codes(run(KANTOOR, hall, action="localised", **local))


def test_a_fire_that_suffocates_proves_nothing():
    result = run(KANTOOR, {"openings": []}, action="zone", fire={"combustion_model": "external_flaming"})
    assert (result.verdict, result.conclusion.code) == ("undecided", "suffocated")


@pytest.mark.parametrize("method", ["full", "event_tree", "partial"])
def test_measures_that_always_fail_earn_nothing(method):
    failing = {
        "sprinklers": "normal",
        "sprinkler_failure": 1,
        "detection": "smoke",
        "detection_failure": 1,
        "alarm_transmission": True,
    }
    with_them, without = (
        calc("risk-factor", floor_area_m2=1000, **measures).by(method) for measures in (failing, {})
    )
    assert with_them.risk_factor == approx(without.risk_factor)
