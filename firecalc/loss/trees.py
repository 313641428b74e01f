"""From a plant to every path through its event trees. Any number may be an array of samples."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from firecalc.core.tables import rows_by_key
from firecalc.loss.brigade import time_to_reach_s
from firecalc.loss.faults import failure_probability
from firecalc.loss.ignition import Distribution, TypeFire
from firecalc.loss.plant import Basis, Outcome, Plant, Question


@dataclass(frozen=True)
class Site:
    """What the trees take from outside the plant's own lists."""

    area_m2: Any
    sprinkler_reliability: Any = 0.0
    flashover_kw: Mapping[str, float] = field(default_factory=dict)
    """By type fire."""


class Turn(NamedTuple):
    question: str
    is_yes: bool
    probability: Any


class Path(NamedTuple):
    fire: str
    turns: tuple[Turn, ...]
    outcome: Outcome
    probability: Any


@dataclass(frozen=True)
class Trees:
    plant: Plant
    site: Site

    @cached_property
    def distribution(self) -> Distribution:
        return Distribution.of(self.plant.sector, self.plant.parts, self.plant.sources)

    @property
    def judged_per_year(self) -> Any:
        """Before the plant's own fires are counted."""
        return self.plant.frequency.per_year(self.site.area_m2) * self.distribution.judgement

    @property
    def fires_per_year(self) -> Any:
        if self.plant.incidents is None:
            return self.judged_per_year
        shape, rate = self.plant.incidents.posterior(self.judged_per_year)
        return shape / rate

    def share(self, fire: str) -> Any:
        shares = zip(self.plant.sources, self.distribution.sources, strict=True)
        return sum(share for source, share in shares if source.fire == fire)

    def paths(self) -> Iterator[Path]:
        """A path's probability is given a fire anywhere in the plant."""
        for fire in self.plant.type_fires:
            yield from self._walk(fire, fire.start, (), self.share(fire.name), 0.0, 1.0)

    def attack_before_s(self, fire: TypeFire, question: Question) -> Any:
        """None for a question that is not about the brigade."""
        if question.basis not in (Basis.BRIGADE, Basis.BEFORE_FLASHOVER):
            return None
        hrr_kw = question.hrr_kw if question.basis == Basis.BRIGADE else self.site.flashover_kw[fire.name]
        return time_to_reach_s(hrr_kw, fire.rate_kw_s2, fire.highest_kw)

    @cached_property
    def _steps(self) -> dict[str, Question | Outcome]:
        return {item.name: item for item in self.plant.questions} | {
            item.name: item for item in self.plant.outcomes
        }

    def _walk(
        self, fire: TypeFire, name: str, turns: tuple[Turn, ...], reached: Any, low: Any, high: Any
    ) -> Iterator[Path]:
        """The brigade comes once: `low` and `high` bound its time, as quantiles, by the answers so far."""
        step = self._steps[name]
        if isinstance(step, Outcome):
            yield Path(fire.name, turns, step, reached)
            return
        bounds = [(low, high), (low, high)]
        if (time_s := self.attack_before_s(fire, step)) is None:
            yes = self._chance(fire, step)
        else:
            before = self.plant.brigade.chance_before(time_s)
            split = np.clip(before, low, high)
            yes = np.where(high > low, (split - low) / np.maximum(high - low, 1e-300), before)
            bounds = [(low, split), (split, high)]
        for is_yes, chance, following, bound in zip(
            (True, False), (yes, 1 - yes), (step.if_yes, step.if_no), bounds, strict=True
        ):
            yield from self._walk(
                fire, following, (*turns, Turn(name, is_yes, chance)), reached * chance, *bound
            )

    def _chance(self, fire: TypeFire, question: Question) -> Any:
        if question.basis == Basis.TABLE:
            return float(rows_by_key("building/probabilities")[question.statistic]["probability"])
        if question.basis == Basis.SYSTEM:
            return 1 - failure_probability(question.system, self.plant.faults)
        if question.basis == Basis.FLASHOVER:
            return 1.0 * (fire.highest_kw > self.site.flashover_kw[fire.name])
        return self.site.sprinkler_reliability if question.basis == Basis.SPRINKLERS else question.probability
