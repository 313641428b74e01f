"""The measures that the verdicts rely on, and the conditions of use that follow from the input."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Self, TypeVar

from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck
from firecalc.core.messages import Message
from firecalc.core.results import Result
from firecalc.escape import relied_measures as escape
from firecalc.escape.inputs import EscapeSituation
from firecalc.frame import relied_measures as frame
from firecalc.frame.inputs import FrameSituation
from firecalc.loss import relied_measures as loss
from firecalc.loss.inputs import LossSituation
from firecalc.project import conditions_of_use as conditions
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation
from firecalc.structure import relied_measures as structure
from firecalc.structure.inputs import StructureSituation

__all__ = ["Measure", "Reliance", "reliance"]

ItemT = TypeVar("ItemT")


class Reliance(Result):
    compartment: str
    measures: list[Measure]
    conditions: list[Message]

    @classmethod
    def of(cls, room: Compartment, measures: Iterable[Measure], conditions: Iterable[Message]) -> Self:
        """With each item once."""
        return cls(compartment=room.name, measures=_distinct(measures), conditions=_distinct(conditions))


def _distinct(items: Iterable[ItemT]) -> list[ItemT]:
    return list({repr(item): item for item in items}.values())


def reliance(
    compartment: Compartment, situations: Sequence[Situation], checks: Sequence[RuleCheck] = ()
) -> Reliance:
    """From the effective situations that count, and the compartment's rows of the check against the Bbl."""
    measures = [
        *relied_measures.built_in(compartment, [situation.compartment for situation in situations], checks),
        *(measure for situation in situations for measure in _measures(situation)),
    ]
    if not situations:
        measures += [*relied_measures.sprinklers(compartment), *relied_measures.smoke_control(compartment)]
    return Reliance.of(
        compartment, measures, conditions.conditions_of_use(compartment, situations, checks, measures)
    )


def _measures(situation: Situation) -> Iterator[Measure]:
    if isinstance(situation, EscapeSituation):
        yield from escape.measures(situation)
    elif isinstance(situation, StructureSituation):
        yield from structure.measures(situation)
    elif isinstance(situation, FrameSituation):
        yield from frame.measures(situation)
    elif isinstance(situation, LossSituation):
        yield from loss.measures(situation)
