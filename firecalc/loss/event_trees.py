"""Every path through a plant's event trees, with its probability. Any number may be an array of samples."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from firecalc.core.tables import rows_by_key
from firecalc.loss.brigade import time_to_reach_s
from firecalc.loss.fault_trees import failure_probability
from firecalc.loss.ignition import FireShares, TypeFire
from firecalc.loss.plant import Plant, ProbabilityBasis, Question, TreeOutcome


@dataclass(frozen=True)
class Site:
    """What the event trees take from outside the plant's own lists, usually from the compartment."""

    area_m2: Any
    sprinkler_reliability: Any = 0.0
    flashover_kw: Mapping[str, float] = field(default_factory=dict)
    """The heat release for flashover, by the name of the type fire."""


class Branch(NamedTuple):
    """The answer to one question on a path, with its probability."""

    question: str
    is_yes: bool
    probability: Any


class TreePath(NamedTuple):
    """One path through an event tree, from a type fire to an outcome."""

    fire: str
    turns: tuple[Branch, ...]
    outcome: TreeOutcome
    probability: Any
    """The probability of this path, given a fire anywhere in the plant."""


@dataclass(frozen=True)
class EventTrees:
    """A plant's event trees, one for each type fire, ready to be evaluated."""

    plant: Plant
    site: Site

    @cached_property
    def fire_shares(self) -> FireShares:
        return FireShares.of(self.plant.sector, self.plant.parts, self.plant.sources)

    @property
    def judged_per_year(self) -> Any:
        """The fires a year with the judgement factors, before the plant's own fires are counted."""
        return self.plant.frequency.per_year(self.site.area_m2) * self.fire_shares.judgement

    @property
    def fires_per_year(self) -> Any:
        """The fires a year, after the plant's own fires are counted."""
        if self.plant.incidents is None:
            return self.judged_per_year
        shape, rate = self.plant.incidents.posterior(self.judged_per_year)
        return shape / rate

    def share(self, fire: str) -> Any:
        """Give the fraction of all fires that become this type fire; for "", the harmless ones."""
        shares = zip(self.plant.sources, self.fire_shares.sources, strict=True)
        return sum(share for source, share in shares if source.fire == fire)

    def paths(self) -> Iterator[TreePath]:
        """List every path of every type fire, “yes” before “no”."""
        for fire in self.plant.type_fires:
            yield from self._walk(fire, fire.start, (), self.share(fire.name), 0.0, 1.0)

    def attack_before_s(self, fire: TypeFire, question: Question) -> Any:
        """Give the time before which the brigade must attack; None if the question is not about it."""
        if question.basis not in (ProbabilityBasis.BRIGADE, ProbabilityBasis.BEFORE_FLASHOVER):
            return None
        hrr_kw = (
            question.hrr_kw
            if question.basis == ProbabilityBasis.BRIGADE
            else self.site.flashover_kw[fire.name]
        )
        return time_to_reach_s(hrr_kw, fire.rate_kw_s2, fire.highest_kw)

    @cached_property
    def _nodes(self) -> dict[str, Question | TreeOutcome]:
        """The questions and outcomes, by name."""
        return {item.name: item for item in self.plant.questions} | {
            item.name: item for item in self.plant.outcomes
        }

    def _walk(
        self, fire: TypeFire, name: str, turns: tuple[Branch, ...], reached: Any, low: Any, high: Any
    ) -> Iterator[TreePath]:
        """List the paths onward from the node `name`, which a fire reaches with probability `reached`.

        The brigade comes only once, so `low` and `high` bound its time, as quantiles, by the answers so far.
        """
        node = self._nodes[name]
        if isinstance(node, TreeOutcome):
            yield TreePath(fire.name, turns, node, reached)
            return
        bounds = [(low, high), (low, high)]
        if (time_s := self.attack_before_s(fire, node)) is None:
            yes = self._chance(fire, node)
        else:
            before = self.plant.brigade.chance_before(time_s)
            split = np.clip(before, low, high)
            yes = np.where(high > low, (split - low) / np.maximum(high - low, 1e-300), before)
            bounds = [(low, split), (split, high)]
        for is_yes, chance, following, bound in zip(
            (True, False), (yes, 1 - yes), (node.if_yes, node.if_no), bounds, strict=True
        ):
            yield from self._walk(
                fire, following, (*turns, Branch(name, is_yes, chance)), reached * chance, *bound
            )

    def _chance(self, fire: TypeFire, question: Question) -> Any:
        """Give the probability of “yes” for a question that is not about the brigade."""
        if question.basis == ProbabilityBasis.TABLE:
            return float(rows_by_key("building/probabilities")[question.statistic]["probability"])
        if question.basis == ProbabilityBasis.SYSTEM:
            return 1 - failure_probability(question.system, self.plant.faults)
        if question.basis == ProbabilityBasis.FLASHOVER:
            return 1.0 * (fire.highest_kw > self.site.flashover_kw[fire.name])
        return (
            self.site.sprinkler_reliability
            if question.basis == ProbabilityBasis.SPRINKLERS
            else question.probability
        )
