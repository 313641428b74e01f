"""Ways to an unearned "met" for the expected loss, each beside the nearest sound design."""

import pytest

from tests.support.scenarios import changed, kinds, plant, result_of

SWAPPED = {"name": "Sprinklers", "basis": "sprinklers", "if_yes": "Brigade", "if_no": "Machine lost"}
OUTCOMES = plant()["scenarios"][0]["outcomes"]


def paying(reference=None, **alternative):
    data = plant(objective={"must_pay": True}, **{"investment": 40_000} | alternative)
    present = data["scenarios"][0] | {
        "name": "Now",
        "is_reference": True,
        "use_sprinklers": False,
        "investment": 0,
    }
    return data | {"scenarios": [*data["scenarios"], present | (reference or {})]}


@pytest.mark.parametrize(
    ("kind", "doubted", "sound"),
    [
        (
            "small_losses",
            plant(outcomes=[item | {"damage": item["damage"] / 1000} for item in OUTCOMES]),
            plant(),
        ),
        (
            "swapped_answers",
            changed(
                plant(objective={"acceptable_annual_loss": 100_000}), "scenarios[0].questions[1]", SWAPPED
            ),
            plant(),
        ),
        (
            "small_peaks",
            changed(plant(), "scenarios[0].type_fires[0].peak_kw", 60),
            changed(plant(), "scenarios[0].type_fires[0].peak_kw", 60_000),
        ),
        (
            "small_losses",
            plant(
                outcomes=[item | {"damage": item["damage"] / 1000, "stop_days": 0} for item in OUTCOMES],
                objective={"acceptable_annual_loss": 100},
            ),
            plant(),
        ),
        ("odd_outcome", changed(plant(), "scenarios[0].outcomes[2].damage", 4000), plant()),
        ("free_stop", plant(stop_cost_per_day=0), plant()),
        ("share_total", changed(plant(), "scenarios[0].sources[0].share", 7), plant()),
        ("unused_rows", changed(plant(), "scenarios[0].questions[2].if_no", "Machine lost"), plant()),
        ("quick_payback", paying(investment=40), paying()),
        ("other_reference", paying({"loss_factor": 3}), paying()),
    ],
)
def test_a_doubt_stands_between_this_and_met(kind, doubted, sound):
    result = result_of(doubted)
    assert kind in kinds(result)
    assert result.verdict == "undecided"
    assert (result_of(sound).verdict, result_of(sound).doubts) == ("met", [])
