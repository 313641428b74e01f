"""Doubts about values outside their usual range, which are more likely a slip that flatters the result.

A subject lists only the bounds on its unsafe side. They are our judgement unless a source is named.
"""

from collections.abc import Callable, Iterator, Mapping
from math import inf
from typing import Any, NamedTuple

from firecalc.core.errors import path_of
from firecalc.core.inputs import Input, LocatedField, located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.scenario.situation import SampledSituation, Situation


class UsualRange(NamedTuple):
    low: float = -inf
    high: float = inf


UsualRanges = Mapping[str, UsualRange | Callable[[Any], UsualRange | None] | None]
"""Ranges by a field's path without row numbers. A function gets the field's row. None sets no bounds."""

CHECK_THE_VALUE = N_("Check the value and its unit. If it is right, say what it rests on.")
UNCERTAINTY_RANGES: UsualRanges = {"scenario.uncertainties.variation": UsualRange(0.01, 1)}


def at_least(low: float) -> UsualRange:
    return UsualRange(low=low)


def at_most(high: float) -> UsualRange:
    return UsualRange(high=high)


def range_doubts(model: Input, ranges: UsualRanges, *location: str, group: str = "") -> Iterator[Notice]:
    """Give a doubt for each number outside its range, in a situation or in its part at `location`."""
    for place in located_fields(model, location, group):
        if place.spec.is_number and place.value is not None:
            yield from _outside(place, place.value, ranges, path_of(place.location))


def mean_doubts(situation: Situation, ranges: UsualRanges) -> Iterator[Notice]:
    """Give a doubt for each distribution whose own mean lies outside the quantity's usual range."""
    if not isinstance(situation, SampledSituation):
        return
    places = {place.location: place for place in located_fields(situation)}
    for index, (quantity, variable) in enumerate(uncertain_inputs(situation)):
        if variable.mean != quantity.value:
            row = f"scenario.uncertainties[{index}]"
            for notice in _outside(places[quantity.location], variable.mean, ranges, f"{row}.distribution"):
                template = N_(
                    "{group}{item} – {label}: the distribution has an unusual mean of {value}{unit}."
                )
                yield notice.model_copy(update={"template": template, "fields": [*notice.fields, row]})


def _outside(place: LocatedField, value: float, ranges: UsualRanges, path: str) -> Iterator[Notice]:
    usual = ranges.get(place.pattern)
    if usual is not None and not isinstance(usual, UsualRange):
        usual = usual(place.owner)
    if usual is None or usual.low * (1 - 1e-9) <= value <= usual.high * (1 + 1e-9):
        return
    if value < usual.low:
        template = N_(
            "{group}{item} – {label}: {value}{unit} is unusually low. Usual here is at least {limit}{unit}."
        )
    else:
        template = N_(
            "{group}{item} – {label}: {value}{unit} is unusually high. Usual here is at most {limit}{unit}."
        )
    limit = float(f"{usual.low if value < usual.low else usual.high:.3g}")
    yield doubt("implausible", template, [path], CHECK_THE_VALUE, value=value, limit=limit, **place.wording())
