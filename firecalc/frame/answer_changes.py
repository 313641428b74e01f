"""Comparisons of FRAME answers with their defaults and with other answers."""

from collections.abc import Iterable

from firecalc.core.inputs import field_specs
from firecalc.frame.answers import Answers

# A new form takes these from the compartment, so they do not show that anyone answered.
_PREFILLED = ("calls_brigade", "has_small_alarm_zones", "has_automatic_venting", "mobilities")
# Facts of the building. More of a burden raises the risk, and more of a relief lowers it.
BURDENS = ("floor_area_m2", "length_m", "occupants")
RELIEFS = ("height_m", "exit_units", "outside_exits")


def is_untouched(answers: Answers, names: Iterable[str]) -> bool:
    """Whether these questions all still have their default, apart from those that a new form fills in."""
    specs = field_specs(Answers)
    return all(getattr(answers, name) == specs[name].default for name in names if name not in _PREFILLED)


def is_more_favourable(name: str, value: float, other: float, tolerance: float) -> bool:
    """Whether `value` gives a lower risk than `other`, differing by more than the factor `tolerance`."""
    return abs(value) > tolerance * abs(other) if name in RELIEFS else tolerance * abs(value) < abs(other)
