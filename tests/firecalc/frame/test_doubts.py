"""Ways to an unearned "met" for FRAME, each beside the nearest sound design."""

import pytest

from tests.support.scenarios import ANSWERS, frame, justified, kinds, result_of

FAN = {"flow_m3_s": 3, "height_m": 3}
HAZARDS = {"electrics": "not_compliant", "explosion": "zone_1", "has_welding": True}
HEAVIER = {"score": "Qm", "value": 25_000, "reason": "As it might be."}


def against(reference, **design):
    data = frame(objective={"criterion": "equivalence"}, **design)
    named = {name: data["scenarios"][0][name] for name in ("subject", "compartment", "objective")}
    return data | {
        "scenarios": [*data["scenarios"], named | {"name": "Rules", "is_reference": True} | reference]
    }


@pytest.mark.parametrize(
    ("kind", "doubted", "sound"),
    [
        (
            "implausible",
            frame({"roof_vents": [{"area_m2": 2, "opens_at_s": 36_000}]}),
            frame({"roof_vents": [{"area_m2": 2, "opens_at_s": 120}]}),
        ),
        ("implausible", frame({"fans": [FAN | {"stops_at_s": 5}]}), frame({"fans": [FAN]})),
        (
            "worse_reference",
            against(ANSWERS | HAZARDS, structure_min=15),
            against(ANSWERS | HAZARDS, has_spares=True),
        ),
        (
            "worse_reference",
            against(ANSWERS | {"score_overrides": [HEAVIER]}, structure_min=15),
            against(ANSWERS),
        ),
        ("differs_from_compartment", frame(floor_area_m2=100), frame(floor_area_m2=210)),
        (
            "differs_from_compartment",
            frame({"structure_resistance_min": 30}),
            frame({"structure_resistance_min": 60}),
        ),
        ("lower_load", frame(mobile_load_mj_m2=300), frame(mobile_load_mj_m2=600)),
        ("implausible", frame(objective={"limit": 1.6}), frame(objective={"limit": 0.95})),
        (
            "high_sprinklers",
            frame({"height_m": 18}, sprinklers="one_supply"),
            frame({"height_m": 9}, sprinklers="one_supply"),
        ),
        ("reference_unanswered", against({}), against(ANSWERS)),
        (
            "other_reference",
            against(ANSWERS | {"mobile_load_mj_m2": 5500}),
            against(ANSWERS | {"mobile_load_mj_m2": 600}),
        ),
    ],
)
def test_a_doubt_stands_between_this_and_met(kind, doubted, sound):
    result = result_of(doubted)
    assert kind in kinds(result)
    assert result.verdict == "undecided"
    assert (result_of(sound).verdict, result_of(sound).doubts) == ("met", [])


def test_an_untouched_frame_form_gives_no_verdict_either_way():
    data = frame()
    data["scenarios"] = [{name: value for name, value in data["scenarios"][0].items() if name not in ANSWERS}]
    result = result_of(data)
    assert (result.verdict, result.by_numbers.verdict, kinds(result)) == (
        "undecided",
        "not_met",
        {"unanswered"},
    )
    assert result_of(justified(data, "The barn has none of these.")).verdict == "not_met"


def test_frame_does_not_advise_sprinklers_that_would_raise_a_doubt():
    def advises_sprinklers(height_m):
        advice = result_of(frame({"height_m": height_m, "fire_load_mj_m2": 9000})).advice
        return any("prinkler" in item.measures[0].label for item in advice.singles)

    assert (advises_sprinklers(9), advises_sprinklers(18)) == (True, False)
