"""The measures that a loss scenario relies on: the forks of its event trees."""

from collections.abc import Iterator
from functools import cache

from firecalc.building.measures import Discipline
from firecalc.core.messages import N_, message
from firecalc.core.tables import rows_by_key
from firecalc.loss.fault_trees import failure_probability
from firecalc.loss.inputs import LossSituation
from firecalc.loss.plant import Plant, ProbabilityBasis, Question
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import Measure, organisation_measure


def measures(situation: LossSituation) -> Iterator[Measure]:
    """List the sprinklers, the brigade's time and the probabilities that the event trees count on."""
    scenario = situation.scenario
    if scenario.use_sprinklers:
        yield from relied_measures.sprinklers(situation.compartment)
    for question, is_yes_better in _forks(scenario):
        if question.basis in (ProbabilityBasis.BRIGADE, ProbabilityBasis.BEFORE_FLASHOVER):
            template = N_("Detection, alarm and a brigade that bring water on the fire within {time} s")
            yield organisation_measure(
                "brigade", template, time=sum(high for _, high in scenario.brigade.ranges_s)
            )
        # A question's name is free text, so it cannot be told whether it is about a system or about people.
        elif (chance := _yes_probability(scenario, question)) not in (None, float(not is_yes_better)):
            at_least = N_("Provisions by which “{name}” has a probability of at least {probability}")
            at_most = N_("Provisions by which “{name}” has a probability of at most {probability}")
            template, probability = at_least if is_yes_better else at_most, round(chance or 0, 6)
            yield Discipline.OTHER, message("fork", template, name=question.name, probability=probability)


def _forks(plant: Plant) -> Iterator[tuple[Question, bool]]:
    """List the questions that a fire can reach, each with whether “yes” leads to the lesser harm."""
    questions = {item.name: item for item in plant.questions}
    outcomes = {item.name: item for item in plant.outcomes}
    reached = set()

    @cache
    def harm(name: str) -> tuple[float, float]:
        """Give the casualties and the loss from here on, as the mean over both branches of every fork."""
        if name in outcomes:
            return outcomes[name].casualties, plant.loss(outcomes[name])
        reached.add(name)
        yes, no = harm(questions[name].if_yes), harm(questions[name].if_no)
        return (yes[0] + no[0]) / 2, (yes[1] + no[1]) / 2

    for fire in plant.type_fires:
        harm(fire.start)
    return ((item, harm(item.if_yes) <= harm(item.if_no)) for item in plant.questions if item.name in reached)


def _yes_probability(plant: Plant, question: Question) -> float | None:
    """Give the probability of “yes”; None where it follows from the sprinklers or from the fire itself."""
    if question.basis == ProbabilityBasis.SYSTEM:
        return float(1 - failure_probability(question.system, plant.faults))
    if question.basis == ProbabilityBasis.TABLE:
        return float(rows_by_key("building/probabilities")[question.statistic]["probability"])
    return question.probability
