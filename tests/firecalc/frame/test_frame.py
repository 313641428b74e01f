from itertools import combinations, product

import pytest
from pytest import approx

from firecalc import InputError, Project, run_project
from firecalc.frame import advice
from firecalc.frame.risks import FrameInput, Stake
from firecalc.frame.score_keys import ScoreKey
from tests.firecalc.frame.cases import WORKBOOK, frame, overrides
from tests.support.calculations import calc, codes
from tests.support.projects import FABRIEK


def plant(objective=None, reference=None, variant=None, hall=None):
    data = FABRIEK.as_data()
    data["objectives"][0] |= objective or {}
    data["compartments"][0] |= hall or {}
    data["scenarios"][1] |= reference or {}
    data["scenarios"][2] |= variant or {}
    return run_project(Project.parse(data))


def variant_of(results):
    return results.assessment(results.project.scenarios[2])


@pytest.mark.parametrize(
    ("changes", "abnormal", "cause"),
    [
        ({"exit_units": 1, "occupants": 2000}, ["R", "R1"], "exits are too narrow"),
        ({"exit_units": 0, "occupants": 0}, ["R", "R1"], "exits are too narrow"),
        ({"mobilities": [{"kind": "helped"}]}, ["R", "R1"], "A is -0.17"),
        ({"score_overrides": overrides(a1=0.7, d=0.8)}, ["R2"], "A2 is 0"),
        ({"vent_area_m2": 12_000}, ["R", "R1", "R2"], "v is -0.19"),
    ],
)
def test_an_abnormal_value_is_unacceptable_and_names_its_cause(changes, abnormal, cause):
    risks = [risk for risk in frame(**changes).risks if risk.value is None]
    assert [risk.symbol for risk in risks] == abnormal
    assert all(risk.level == "unacceptable" for risk in risks)
    assert cause in str(risks[0].cause).replace("-0:", "0:")


def test_the_three_levels():
    assert [risk.level for risk in frame(has_safe_data=True, can_repair=True).risks] == [
        "unacceptable",
        "acceptable",
        "improvable",
    ]


def scores(**changes):
    return {score.key: score.value for score in frame(**changes).scores}


def test_weighted_means_and_the_additions_to_mobility():
    mixed = [{"kind": "independent", "share": 3}, {"kind": "limited", "share": 1}]
    assert scores(mobilities=mixed, may_panic=True)["p"] == (3 + 8) / 4 + 2
    assert (
        scores(sensitivities=[{"kind": "plastics", "share": 75}, {"kind": "non_combustible", "share": 25}])[
            "T"
        ]
        == 200
    )


def test_an_atrium_counts_from_its_highest_floor_without_an_exit():
    atrium = {"height_m": 30, "mezzanine_area_m2": 5000, "mezzanine_load_mj_m2": 800}
    open_above, trapped = frame(**atrium), frame(**atrium, mezzanine_height_m=26)
    assert codes(open_above) == ["height_capped"]
    assert trapped.values["v"] == approx(frame(mobile_load_mj_m2=800, height_m=4).values["v"])
    assert (open_above.values["z"], trapped.values["z"]) == (1.05, 1.1)
    assert (scores(**atrium)["Qm"], scores(**atrium, has_gratings=True)["Qm"]) == (800, 1300)
    assert frame(**atrium, has_gratings=True).values["e"] == 1


def test_a_narrow_building_is_deep_and_a_loft_has_one_side():
    narrow = frame(is_narrow=True).values
    assert (narrow["g"], narrow["z"]) == approx(((250 + 5 * (100 * 250**2) ** (1 / 3)) / 200, 1.15))
    assert frame(has_unreachable_loft=True).values["z"] == 1.25
    assert frame(level=-1, floor_height_m=-6).values["z"] == 1.15


@pytest.mark.parametrize("key", ScoreKey)
def test_every_score_can_be_overridden_and_then_counts(key):
    value = {"Qi": 50, "Qm": 50, "T": 50, "k": 0.01, "K": 2, "p": 3, "X": 5, "x": 5}.get(key, 0.7)
    found = frame(score_overrides=overrides(**{key: value}))
    assert [(score.key, score.value) for score in found.overridden] == [(key, value)]
    assert found.risks != frame().risks
    assert key not in [score.key for score in found.unconfirmed]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"score_overrides": [{"score": "s6", "value": 5}]}, "reason: This field is required"),
        ({"score_overrides": overrides(m=0)}, "value: Must lie between"),
        ({"level": 3}, "floor_height_m: This height does not fit"),
        ({"length_m": 100}, "length_m: The length must be the longer side"),
        ({"occupants": None}, "occupants: This field is required"),
    ],
)
def test_bad_answers_are_refused(changes, expected):
    with pytest.raises(InputError, match=expected):
        frame(**changes)


def test_credit_that_is_withheld_is_said():
    assert codes(frame(detectors="smoke", calls_brigade=False)) == ["detection_unheard"]
    assert codes(frame(facade_min=60)) == ["resistance_capped"]


@pytest.mark.parametrize(
    "changes", [{}, {"mobile_load_mj_m2": 3000, "calls_brigade": False, "reserve": "none"}]
)
def test_no_smaller_set_of_measures_exists_than_the_advised_one(changes):
    answers = FrameInput.parse(WORKBOOK | changes)
    found = calc("frame", **WORKBOOK | changes).advice
    assert all(max(outcome.risks) <= 1 for outcome in found.smallest_sets)
    size, trials = len(found.smallest_sets[0].measures), advice._Trials(answers, list(Stake), 1)
    smaller = (
        options
        for ladders in combinations(advice._ladders(answers), size - 1)
        for options in product(*ladders)
    )
    assert size > 1
    assert not any(map(trials.is_enough, smaller))
    for column, stake in enumerate(Stake):
        ranked = [found.singles[row].risks[column] for row in found.rankings[stake]]
        assert ranked == sorted(ranked)


def test_in_the_example_sprinklers_are_equivalent_to_fire_resistance():
    results = plant()
    assert [item.verdict for item in variant_of(results).equivalences] == ["met"] * 3
    assert [results.verdict(objective) for objective in results.project.objectives] == ["met", "met"]
    assert results.overviews()["frame"].governing["property"] == "Sprinklers"


def test_equivalence_is_judged_per_risk_and_needs_a_sound_reference():
    bare = {"sprinklers": "none", "detectors": None}
    assert [item.verdict for item in variant_of(plant(variant=bare)).equivalences] == [
        "not_met",
        "met",
        "met",
    ]
    assert variant_of(plant({"tests_property": False}, variant=bare)).verdict == "met"
    assert variant_of(plant(reference={"is_reference": False})).conclusion.code == "no_reference"
    assert variant_of(plant(reference={"exit_units": 0})).verdict == "undecided"
    with pytest.raises(InputError, match="already have a reference"):
        plant(variant={"is_reference": True})


def test_a_variants_changed_values_leave_the_reference_alone():
    halved = {"overrides": [{"quantity": "compartment.length_m", "value": 35}]}
    changed, plain = variant_of(plant(variant=halved)), variant_of(plant())
    assert changed.frame.values["g"] < plain.frame.values["g"]
    assert [item.reference for item in changed.equivalences] == [
        item.reference for item in plain.equivalences
    ]


def test_the_compartment_answers_what_it_knows():
    doors = [{"width_m": 1.4, "height_m": 2.3, "count": 2}, {"width_m": 0.7, "height_m": 2.3}]
    found = variant_of(plant(hall={"exits": doors, "roof_vents": [{"area_m2": 4, "count": 10}]})).frame
    noted = {score.key: score.value for score in found.scores}
    assert [noted[key] for key in ("x", "K", "k", "s6", "s8", "n4")] == approx([4, 3, 0.01, 14, 8, 0])


@pytest.mark.parametrize(
    ("probability", "exposure", "severity", "score", "decision"),
    [
        ("unusual", "daily", "slight", 18, "none"),
        ("very_unlikely", "rare", "catastrophe", 20, "attention"),
        ("expected", "rare", "serious", 70, "improve"),
        ("expected", "continuous", "lesser", 300, "improve_now"),
        ("unusual", "weekly", "disaster", 360, "stop"),
    ],
)
def test_kinneys_decision_table(probability, exposure, severity, score, decision):
    hazard = {"name": "A", "probability": probability, "exposure": exposure, "severity": severity}
    (found,) = calc("kinney", hazards=[hazard]).hazards
    assert (found.score, found.decision) == (score, decision)


@pytest.mark.parametrize(
    "claims",
    [
        {
            "has_inexhaustible_water": True,
            "has_reserved_water": True,
            "controls_water": True,
            "pressure_sources": "two_reserves",
        },
        {"detectors": "sprinkler_switch"},
        {"has_automatic_venting": True},
    ],
)
def test_a_claim_that_other_answers_contradict_earns_nothing(claims):
    dry = {"reserve": "none", "water_m3": 0, "sprinklers": "none", "detectors": "none"}
    claimed, plain = (variant_of(plant(variant=dry | extra)) for extra in (claims, {}))
    assert (claimed.frame.risks, "contradicted" in codes(claimed)) == (plain.frame.risks, True)


def test_the_compartment_is_not_made_safer_than_it_is():
    assert variant_of(plant(hall={"sprinkler_failure": 1})).verdict == "not_met"
    assert "lower_load" in codes(variant_of(plant(variant={"contents_class": "light"})))
