"""Doubts about a loss scenario that follow from its input. The limits are this project's judgement."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter

import numpy as np

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.loss.inputs import LossScenario, LossSituation
from firecalc.loss.plant import ProbabilityBasis
from firecalc.loss.tree_doubts import small_peak_doubts, swapped_answer_doubts
from firecalc.scenario import compartment_ranges, screening
from firecalc.scenario.usual_ranges import (
    CHECK_THE_VALUE,
    UNCERTAINTY_RANGES,
    UsualRange,
    UsualRanges,
    at_least,
    at_most,
    mean_doubts,
    range_doubts,
)

# Half the Finnish rate, which is the lowest of the published models.
LEAST_FIRES_PER_M2 = 5e-6
LEAST_WORST_LOSS_EUR_M2 = 20
MOST_HARMLESS_PERCENT = 80
SHARES_TOLERANCE_PERCENT = 10
# The factor by which an outcome may cost more in the reference.
REFERENCE_TOLERANCE = 2
_EUROS_PER_UNIT = {"€": 1, "eur": 1, "euro": 1, "k€": 1e3, "keur": 1e3}


def screen(situation: LossSituation) -> Iterator[Notice]:
    """Find the doubts about the input of an effective situation."""
    room, scenario, ranges = situation.compartment, situation.scenario, usual_ranges(situation)
    yield from range_doubts(situation, ranges)
    yield from mean_doubts(situation, ranges)
    yield from _share_doubts(scenario)
    yield from _amount_doubts(situation)
    yield from _outcome_doubts(scenario)
    yield from swapped_answer_doubts(scenario)
    yield from small_peak_doubts(situation)
    if room.sprinklers and scenario.use_sprinklers and _asks(scenario, ProbabilityBasis.SPRINKLERS):
        yield from screening.sprinkler_doubts(room)
    if situation.objective.must_pay and (reference := situation.of_reference()):
        yield from _reference_doubts(scenario, reference.scenario)


def _asks(scenario: LossScenario, *bases: ProbabilityBasis) -> bool:
    """Whether any question has one of these bases."""
    return any(item.basis in bases for item in scenario.questions)


def _worst_loss(scenario: LossScenario) -> float:
    """Give the loss of the worst outcome; without outcomes, the whole value at risk."""
    return float(
        max(
            map(scenario.loss, scenario.outcomes), default=scenario.loss_law.value if scenario.loss_law else 0
        )
    )


def usual_ranges(situation: LossSituation) -> UsualRanges:
    """Give the range in which each input usually lies, by its path."""
    room, scenario = situation.compartment, situation.scenario
    frequency = at_least(LEAST_FIRES_PER_M2 * room.floor_area_m2)
    ranges = {
        **UNCERTAINTY_RANGES,
        **compartment_ranges.size_ranges(room),
        # With more, the objective would be met even if every fire ended in the worst way.
        "objective.acceptable_annual_loss": at_most(
            situation.trees({}).fires_per_year * _worst_loss(scenario)
        ),
        "objective.acceptable_annual_casualties": at_most(0.05),
        "scenario.frequency.area_m2": at_least(0.8 * room.floor_area_m2),
        "scenario.frequency.fires_per_year": frequency,
        "scenario.frequency.years": at_most(30),
        "scenario.incidents.years": at_most(40),
        "scenario.incidents.prior_shape": UsualRange(0.5, 20),
        "scenario.incidents.prior_per_year": frequency,
        "scenario.parts.judgement": at_least(0.2),
        "scenario.type_fires.amount": at_least(0.5),
        "scenario.type_fires.growth_kw_s2": at_least(0.002),
        "scenario.type_fires.peak_kw": at_least(50),
        # Which answer is the good one is not known, so both ends count.
        "scenario.questions.probability": UsualRange(0.001, 0.995),
        "scenario.questions.hrr_kw": at_most(25_000),
        "scenario.faults.probability": at_least(1e-4),
        "scenario.loss_factor": at_least(0.5),
        "scenario.loss_law.alpha": at_least(0.1),
        "scenario.flashover_room.heat_transfer_kw_m2k": at_most(0.1),
    }
    if situation.objective.must_pay:
        ranges |= {"objective.interest_percent": at_least(0.5), "objective.horizon_years": at_most(60)}
    if _asks(scenario, ProbabilityBasis.SPRINKLERS) and room.sprinklers and scenario.use_sprinklers:
        ranges["compartment.sprinkler_failure"] = at_least(0.005)
    if _asks(scenario, ProbabilityBasis.BRIGADE, ProbabilityBasis.BEFORE_FLASHOVER):
        least_s = {"drive_min_s": 30, "drive_max_s": 60, "attack_min_s": 15, "attack_max_s": 30}
        ranges |= {f"scenario.brigade.{name}": at_least(time_s) for name, time_s in least_s.items()}
    longest = max(scenario.outcomes, key=attrgetter("stop_days"), default=None)
    if scenario.stop_cost_per_day and longest and longest.stop_days:
        ranges["scenario.stop_cost_per_day"] = at_least(0.001 * longest.damage / longest.stop_days)
    return {**ranges, **compartment_ranges.lining_ranges()} if scenario.uses_zone_model else ranges


def _share_doubts(scenario: LossScenario) -> Iterator[Notice]:
    """Doubt entered shares that are far from adding up to 100 %.

    They are scaled to 100 %, so one slip shifts them all unseen.
    """
    by_part = groupby(sorted(scenario.sources, key=attrgetter("part")), attrgetter("part"))
    lists = [("parts", [part.share for part in scenario.parts])]
    lists += [("sources", [source.share for source in sources]) for _, sources in by_part]
    for field, shares in lists:
        total = sum(share or 0 for share in shares)
        if len(shares) > 1 and all(shares) and abs(total - 100) > SHARES_TOLERANCE_PERCENT:
            template = N_("The shares add up to {total} %, and are scaled to 100 %.")
            yield doubt(
                "share_total",
                template,
                [f"scenario.{field}"],
                N_("Let the shares add up to 100 %."),
                total=total,
            )


def _amount_doubts(situation: LossSituation) -> Iterator[Notice]:
    """Doubt very small losses, an acceptance line that tests nothing, and mostly harmless fires."""
    objective, scenario, worst = situation.objective, situation.scenario, _worst_loss(situation.scenario)
    field = "scenario.outcomes" if scenario.outcomes else "scenario.loss_law.value"
    least = (
        LEAST_WORST_LOSS_EUR_M2
        * situation.compartment.floor_area_m2
        / _EUROS_PER_UNIT.get(objective.currency.lower(), np.inf)
    )
    tests_money = objective.acceptable_annual_loss is not None or objective.acceptance_line
    # The cost of stoppage has a field of its own, and would hide a slip in the damage.
    damage = max((outcome.damage for outcome in scenario.outcomes), default=0)
    if tests_money and worst <= least:
        template = N_("The worst outcome costs only {loss} {currency}, which is very little for this floor.")
        yield doubt(
            "small_losses", template, [field], CHECK_THE_VALUE, loss=worst, currency=objective.currency
        )
    elif tests_money and 0 < damage <= least:
        template = N_("The greatest damage is only {loss} {currency}, which is very little for this floor.")
        yield doubt(
            "small_losses", template, [field], CHECK_THE_VALUE, loss=damage, currency=objective.currency
        )
    elif objective.acceptance_line and objective.accepted_per_year(np.array([worst]))[0] >= 1:
        template = N_("The acceptance line allows even the worst outcome every year, so it tests nothing.")
        yield doubt("loose_line", template, ["objective.acceptance_line"], CHECK_THE_VALUE)
    harmless = 100 * situation.trees({}).share("")
    if scenario.sources and harmless > MOST_HARMLESS_PERCENT:
        template = N_("{percent} % of the fires lead to no type fire, and so count as harmless.")
        advice = N_("Give these sources a type fire, or say why they can do no harm.")
        yield doubt("harmless_fires", template, ["scenario.sources"], advice, percent=round(harmless))


def _outcome_doubts(scenario: LossScenario) -> Iterator[Notice]:
    """Doubt an outcome that stops production for longer than another, but does far less damage.

    Currencies differ, so a slip in one outcome shows only beside the others.
    """
    template = N_(
        "“{name}” stops production for longer than “{other}”, but does less than a tenth of its damage."
    )
    for index, outcome in enumerate(scenario.outcomes):
        for other in scenario.outcomes:
            if outcome.stop_days > other.stop_days and 10 * outcome.damage < other.damage:
                fields = [f"scenario.outcomes[{index}].damage", "scenario.outcomes"]
                yield doubt(
                    "odd_outcome", template, fields, CHECK_THE_VALUE, name=outcome.name, other=other.name
                )
                return


def _reference_doubts(scenario: LossScenario, reference: LossScenario) -> Iterator[Notice]:
    """Doubt an outcome that costs far more in the reference, since any measure pays against that."""
    template = N_("“{name}” costs {other} in the reference and {value} here.")
    advice = N_("Give an outcome the same cost in both, or say how the measure lowers it.")
    reference_losses = {item.name: reference.loss(item) for item in reference.outcomes}
    differing = [
        (reference_losses[item.name] - scenario.loss(item), index)
        for index, item in enumerate(scenario.outcomes)
        if reference_losses.get(item.name, 0) > REFERENCE_TOLERANCE * scenario.loss(item)
    ]
    if differing:
        index = max(differing)[1]
        outcome, field = scenario.outcomes[index], f"scenario.outcomes[{index}].damage"
        values = {
            "name": outcome.name,
            "other": reference_losses[outcome.name],
            "value": scenario.loss(outcome),
        }
        yield doubt("other_reference", template, [field], advice, **values)
