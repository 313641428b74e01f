"""The chance that the brigade attacks in time (Lund 3100, section 3.3.1)."""

from collections.abc import Iterator
from itertools import product
from math import factorial, prod
from typing import Any

import numpy as np

from firecalc.core.inputs import Choice, Input, InputRule, entry
from firecalc.core.messages import N_, step
from firecalc.core.results import ResultWithSteps

# By default, the largest fire that the brigade's first attack can handle.
FIRST_ATTACK_KW = 11_000.0
_STAGES = ("detection", "alarm", "drive", "attack")
# A narrower range counts as its midpoint; the exact formula would lose its precision on it.
_LEAST_RANGE_S = 0.5


class SumRule(Choice):
    """How the brigade's total time is distributed, given a range for each of its four stages."""

    EXACT = "exact", N_("Each time is uniform (the true distribution)")
    SIMPLE = "simple", N_("Their sum is uniform (the report's simple rule)")


def _time_entry(label: str, default: float) -> Any:
    return entry(label, default, unit="s", ge=0, le=7200)


class BrigadeTimes(Input):
    """The range of time for each stage from ignition to the brigade's attack.

    The defaults are those of the example in Lund 3100, with a minute or two for detection added.
    """

    detection_min_s: float = _time_entry(N_("Detection, at least"), 60.0)
    detection_max_s: float = _time_entry(N_("Detection, at most"), 120.0)
    alarm_min_s: float = _time_entry(N_("Alarm, at least"), 30.0)
    alarm_max_s: float = _time_entry(N_("Alarm, at most"), 60.0)
    drive_min_s: float = _time_entry(N_("Drive, at least"), 200.0)
    drive_max_s: float = _time_entry(N_("Drive, at most"), 400.0)
    attack_min_s: float = _time_entry(N_("Until water is on the fire, at least"), 120.0)
    attack_max_s: float = _time_entry(N_("Until water is on the fire, at most"), 180.0)
    rule: SumRule = entry(N_("Distribution"), SumRule.EXACT)

    @property
    def ranges_s(self) -> list[tuple[float, float]]:
        """The least and the most time of each stage."""
        return [(getattr(self, f"{stage}_min_s"), getattr(self, f"{stage}_max_s")) for stage in _STAGES]

    @property
    def uses_simple_rule(self) -> bool:
        """Whether the total time counts as uniform, rather than having its true distribution."""
        return self.rule == SumRule.SIMPLE

    def rules(self) -> Iterator[InputRule]:
        for stage, (low, high) in zip(_STAGES, self.ranges_s, strict=True):
            yield InputRule(high < low, (f"{stage}_max_s",), N_("Must be at least {ge}."), {"ge": low})

    def chance_before(self, time_s: Any, rule: SumRule | None = None) -> Any:
        """Give the probability that the brigade attacks before `time_s`, which may be an array."""
        ranges = self.ranges_s
        if (rule or self.rule) == SumRule.SIMPLE:
            ranges = [(sum(low for low, _ in ranges), sum(high for _, high in ranges))]
        widths = [high - low for low, high in ranges if high - low >= _LEAST_RANGE_S]
        earliest = sum(low if high - low >= _LEAST_RANGE_S else (low + high) / 2 for low, high in ranges)
        if not widths:
            return 1.0 * (np.asarray(time_s) > earliest)
        past_earliest = np.clip(time_s - earliest, 0, sum(widths))
        # The volume of a box below a plane, by inclusion and exclusion over its corners.
        volume = sum(
            (-1) ** sum(corner) * np.maximum(past_earliest - np.dot(corner, widths), 0) ** len(widths)
            for corner in product((0, 1), repeat=len(widths))
        )
        return np.where(
            past_earliest < sum(widths), np.clip(volume / factorial(len(widths)) / prod(widths), 0, 1), 1.0
        )


def time_to_reach_s(hrr_kw: Any, growth_kw_s2: Any, peak_kw: Any = np.inf) -> Any:
    """Give the time at which a t² fire reaches `hrr_kw` (Lund 3100, 3.11); infinite if it stays smaller."""
    return np.where(peak_kw > hrr_kw, np.sqrt(hrr_kw / growth_kw_s2), np.inf)


class BrigadeInput(BrigadeTimes):
    """The input of `calc brigade`: the brigade's times, and the fire that it must attack before `hrr_kw`."""

    growth_kw_s2: float = entry(N_("Growth rate"), unit="kW/s²", ge=1e-5, le=10)
    hrr_kw: float = entry(N_("Heat release"), FIRST_ATTACK_KW, unit="kW", ge=1, le=1e7)


class BrigadeResult(ResultWithSteps):
    """The time available, and the probability of an attack within it by each `SumRule`."""

    time_s: float
    exact: float
    simple: float


def calculate_brigade(brigade: BrigadeInput) -> BrigadeResult:
    """Calculate the probability that the brigade attacks before the fire reaches a heat release."""
    time_s = float(time_to_reach_s(brigade.hrr_kw, brigade.growth_kw_s2))
    formula = "t = √(Q ÷ α) = √({} ÷ {}) = {} s"
    return BrigadeResult(
        time_s=time_s,
        exact=float(brigade.chance_before(time_s, SumRule.EXACT)),
        simple=float(brigade.chance_before(time_s, SumRule.SIMPLE)),
        steps=[
            step(
                N_("Time available"),
                "Lund 3100 (3.11)",
                formula,
                brigade.hrr_kw,
                brigade.growth_kw_s2,
                time_s,
            )
        ],
        notices=[],
    )
