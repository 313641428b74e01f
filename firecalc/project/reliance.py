"""The measures that the verdicts rely on, and the conditions of use that follow from the input."""

from collections.abc import Iterable, Sequence
from typing import Self, TypeVar

from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck
from firecalc.core.messages import Message
from firecalc.core.results import Result
from firecalc.project.conditions_of_use import conditions_of_use
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation

ItemT = TypeVar("ItemT")


class Reliance(Result):
    """What the verdicts on one compartment rely on: its measures and its conditions of use."""

    compartment: str
    measures: list[Measure]
    conditions: list[Message]

    @classmethod
    def of(cls, room: Compartment, measures: Iterable[Measure], conditions: Iterable[Message]) -> Self:
        """Make one in which each measure and condition stands once."""
        return cls(compartment=room.name, measures=_distinct(measures), conditions=_distinct(conditions))


def _distinct(items: Iterable[ItemT]) -> list[ItemT]:
    return list({repr(item): item for item in items}.values())


def reliance(
    compartment: Compartment, situations: Sequence[Situation], checks: Sequence[RuleCheck] = ()
) -> Reliance:
    """Gather what a compartment relies on, from its effective situations that count and its Bbl checks."""
    measures = list(relied_measures.built_in(compartment, [item.compartment for item in situations], checks))
    assumed = []
    for situation in situations:
        subject = SUBJECTS[situation.scenario.subject]
        measures += subject.measures(situation)
        assumed.append(subject.assumptions(situation))
    if not situations:
        measures += [*relied_measures.sprinklers(compartment), *relied_measures.smoke_control(compartment)]
    return Reliance.of(compartment, measures, conditions_of_use(compartment, assumed, checks, measures))
