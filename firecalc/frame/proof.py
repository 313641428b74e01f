"""FRAME as proof of a rule of the Bbl: the design is no riskier than a reference that follows the rule."""

from collections.abc import Iterator, Sequence

from firecalc.building.compartment import Compartment
from firecalc.building.rules import GREATEST_CAPACITY_PER_M, BuildingLevel, RuleCheck, Topic, counting_exits
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.frame.inputs import FrameSituation, RiskCriterion
from firecalc.frame.risks import FrameInput, Stake
from firecalc.frame.score_keys import ScoreKey
from firecalc.scenario.law import ClaimedRule

_ESCAPE_TOPICS = (Topic.EXITS, Topic.CAPACITY)
# The scores that stand for what a rule is about. Overriding one hides whether the rule is followed.
_ESCAPE_SCORES = {ScoreKey.OCCUPANTS, ScoreKey.EXIT_UNITS, ScoreKey.DIRECTIONS}
_SCORES_BY_TOPIC = {
    **dict.fromkeys(_ESCAPE_TOPICS, _ESCAPE_SCORES),
    **{topic: {ScoreKey.F} for topic in (Topic.STRUCTURE, Topic.ESCAPE_FLOORS, Topic.WBDBO)},
}


def gaps(rule: ClaimedRule, situation: FrameSituation) -> Iterator[Message]:
    """Say where a situation, as entered, proves less than the rule asks, or proves it of another design."""
    yield from list(rule.unknown_requirement()) or _scenario_gaps(situation, rule.topic, rule.checks)


def _scenario_gaps(situation: FrameSituation, topic: Topic, rules: Sequence[RuleCheck]) -> Iterator[Message]:
    """Find the gaps in the objective, in the reference and in the design's own answers."""
    objective, effective = situation.objective, situation.effective()
    reference = effective.of_reference()
    if objective.criterion != RiskCriterion.EQUIVALENCE or reference is None:
        template = N_(
            "FRAME shows equivalence only against a reference design that follows the rule. Let the "
            "objective “{name}” compare with one."
        )
        yield message("no_reference", template, name=objective.name)
        return
    for stake in (Stake.PEOPLE,) if topic in _ESCAPE_TOPICS else (Stake.PROPERTY, Stake.PEOPLE):
        if stake not in objective.stakes:
            template = N_("The objective “{name}” does not test the risk “{label}”, which the rule limits.")
            yield message("untested_risk", template, name=objective.name, label=stake.label)
    room, design, reference_answers = situation.compartment, effective.answers(), reference.answers()
    if design == reference_answers or not all(_follows_rule(reference_answers, rule, room) for rule in rules):
        template = N_(
            "The reference “{scenario}” is not shown to follow the rule, so it sets no level. Give it what "
            "the rule asks."
        )
        yield message("reference_deviates", template, scenario=reference.scenario.name)
    if _is_better_than_entered(design, topic, rules, room):
        template = N_(
            "The answers of the scenario “{scenario}” are more favourable than the compartment as entered, "
            "so it is about another design. Make the two agree."
        )
        yield message("other_design", template, scenario=situation.scenario.name)
    for answers, scenario in ((design, situation.scenario), (reference_answers, reference.scenario)):
        is_timed = topic in _ESCAPE_TOPICS and answers.evacuation_time_s is not None
        if is_timed or any(
            override.score in _SCORES_BY_TOPIC.get(topic, ()) for override in answers.score_overrides
        ):
            template = N_("The scenario “{scenario}” overrides the very score that the rule is about.")
            yield message("overridden", template, scenario=scenario.name)


def _area_m2(answers: FrameInput) -> float:
    """Give the floor area with the mezzanines."""
    return (answers.floor_area_m2 or 0) + answers.mezzanine_area_m2


def _follows_rule(reference: FrameInput, rule: RuleCheck, room: Compartment) -> bool:
    """Whether the reference's answers provide what the rule requires."""
    required = rule.required or 0
    if rule.topic == Topic.SIZE:
        # Cells are kept small so that people can be moved, which FRAME does not weigh.
        return room.use != UseFunction.DETENTION and _area_m2(reference) <= required
    if rule.topic == Topic.WBDBO:
        return reference.facade_min >= required
    if rule.topic == Topic.EXITS:
        return (reference.outside_exits or 0) >= required
    if rule.topic == Topic.CAPACITY:
        # An exit of n units is at least 0.2 + 0.6 n wide.
        width_m = 0.6 * (reference.exit_units or 0) + 0.2 * min(
            reference.outside_exits or 0, reference.exit_units or 0
        )
        per_m = min(max(door.capacity_per_m_min for door in room.exits), GREATEST_CAPACITY_PER_M)
        return width_m * per_m >= required
    return (reference.structure_min or 0) >= required


def _is_better_than_entered(
    design: FrameInput, topic: Topic, rules: Sequence[RuleCheck], room: Compartment
) -> bool:
    """Whether the answers on the rule's topic are more favourable than the compartment as entered."""
    provided = next((rule.provided for rule in rules if rule.topic == topic), None)
    area_m2 = max(room.floor_area_m2, provided or 0) if topic == Topic.SIZE else room.floor_area_m2
    if _area_m2(design) < area_m2 * (1 - 1e-6):
        return True
    if topic in _ESCAPE_TOPICS:
        is_existing = any(rule.article.startswith("3.") for rule in rules)
        doors = counting_exits(room, BuildingLevel.EXISTING if is_existing else BuildingLevel.NEW)
        return (
            (design.occupants or 0) < room.occupants
            or (design.outside_exits or 0) > sum(door.count for door in doors)
            or (design.exit_units or 0)
            > sum(door.count * (door.width_m - 0.2) / 0.6 for door in doors) + 1e-6
        )
    if topic == Topic.WBDBO:
        return design.facade_min > (provided or 0)
    is_structural = topic in (Topic.STRUCTURE, Topic.ESCAPE_FLOORS)
    return is_structural and provided is not None and (design.structure_min or 0) > provided
