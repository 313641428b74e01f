"""A number that a calculation assumes: a bound if it is certain, and a mean if it is sampled."""

from typing import NamedTuple

from firecalc.core.messages import Message, message
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.scenario.situation import SampledSituation, Situation


class AssumedValue(NamedTuple):
    value: float
    deviation: float = 0.0

    @classmethod
    def of(cls, situation: Situation, path: str) -> "AssumedValue":
        """For an effective situation, by the path of one of its quantities."""
        inputs = uncertain_inputs(situation) if isinstance(situation, SampledSituation) else []
        for quantity, variable in inputs:
            if quantity.label.path == path:
                return cls(variable.mean, variable.deviation)
        return cls(situation.quantities()[path].value)

    def told(self, code: str, as_bound: str, as_mean: str) -> Message:
        """The templates take `{value}`, and the second one `{deviation}` too."""
        if not self.deviation:
            return message(code, as_bound, value=float(self.value))
        return message(code, as_mean, value=round(self.value, 1), deviation=float(f"{self.deviation:.3g}"))
