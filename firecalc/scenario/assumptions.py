"""What a scenario assumes of the building's use. The report turns that into conditions of use."""

from collections.abc import Sequence
from typing import NamedTuple

from firecalc.core.messages import N_, Message, message
from firecalc.scenario.fire_scenario import FireSituation
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.scenario.situation import SampledSituation, Situation


class AssumedValue(NamedTuple):
    """A number that a calculation assumes: a bound if it is certain, and a mean if it is sampled."""

    value: float
    deviation: float = 0.0

    @classmethod
    def of(cls, situation: Situation, path: str) -> "AssumedValue":
        """Look up a quantity of an effective situation by its path."""
        inputs = uncertain_inputs(situation) if isinstance(situation, SampledSituation) else []
        for quantity, variable in inputs:
            if quantity.label.path == path:
                return cls(variable.mean, variable.deviation)
        return cls(situation.quantities()[path].value)

    def as_message(self, code: str, as_bound: str, as_mean: str) -> Message:
        """Word it. Both templates take `{value}`, and the one for a mean takes `{deviation}` too."""
        if not self.deviation:
            return message(code, as_bound, value=float(self.value))
        return message(code, as_mean, value=round(self.value, 1), deviation=float(f"{self.deviation:.3g}"))


class UpperLimit(NamedTuple):
    """A condition that keeps a number at or under its assumed value. The lowest of all scenarios holds."""

    code: str
    assumed: AssumedValue | None
    """None where this scenario sets no such limit."""
    as_bound: str
    as_mean: str


class Assumptions(NamedTuple):
    """What one scenario assumes. The conditions of use are printed in the order of these fields."""

    occupants: AssumedValue | None = None
    contents: Sequence[Message] = ()
    """Conditions on what can burn, from a subject that does not use the compartment's fire."""
    fire: FireSituation | None = None
    """The situation, if it lets the compartment's contents or a prescribed curve burn."""
    fire_conditions: Sequence[Message] = ()
    """Other things that this fire depends on."""
    upper_limits: Sequence[UpperLimit] = ()
    relies_on_structure: bool = False
    other_conditions: Sequence[Message] = ()


def answers_stay_true(scenario: Scenario) -> Message:
    """The condition of use for a scenario that has too many answers to list."""
    template = N_("The provisions and the organisation stated for “{name}” in the appendix stay in place.")
    return message("answers", template, name=scenario.name)
