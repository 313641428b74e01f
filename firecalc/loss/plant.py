"""The input that describes a plant's fires and event trees, as lists that name each other's rows."""

from collections.abc import Iterator
from typing import Any

from firecalc.core.inputs import (
    Choice,
    Input,
    InputRule,
    entry,
    name_entry,
    required_where_applicable,
    unique_names,
)
from firecalc.core.messages import N_
from firecalc.core.tables import key_rule
from firecalc.loss.brigade import FIRST_ATTACK_KW, BrigadeTimes
from firecalc.loss.fault_trees import FaultTree
from firecalc.loss.flashover import FlashoverRoom
from firecalc.loss.frequency import Frequency, Incidents
from firecalc.loss.ignition import IgnitionSource, PlantPart, Sector, TypeFire, link_entry
from firecalc.loss.loss_law import LossLaw

MOST_ROWS, MOST_PATHS, DEEPEST_TREE = 200, 500, 10
_UNKNOWN_NAME = N_("There is no “{name}” in that list.")


class ProbabilityBasis(Choice):
    """Where the probability of a question's “yes” comes from."""

    ENTERED = "entered", N_("The engineer's entry")
    TABLE = "table", N_("From the tables")
    SPRINKLERS = "sprinklers", N_("The compartment's sprinklers work")
    SYSTEM = "system", N_("A system works, by its fault tree")
    BRIGADE = "brigade", N_("The brigade attacks before a heat release")
    FLASHOVER = "flashover", N_("The type fire is large enough for flashover")
    BEFORE_FLASHOVER = "before_flashover", N_("The brigade attacks before flashover")


class Question(Input):
    """A fork in an event tree. “No” takes the probability that “yes” leaves, so the two add up to one."""

    name: str = name_entry()
    basis: ProbabilityBasis = entry(N_("The chance of “yes” is"), ProbabilityBasis.ENTERED)
    probability: float | None = entry(N_("Probability"), None, ge=0, le=1, when="basis=entered")
    statistic: str = entry(N_("From the tables"), "", max_length=60, when="basis=table")
    system: str = entry(N_("Top of the fault tree"), "", max_length=120, when="basis=system")
    hrr_kw: float = entry(N_("Heat release"), FIRST_ATTACK_KW, unit="kW", ge=1, le=1e7, when="basis=brigade")
    if_yes: str = link_entry(N_("If yes"))
    if_no: str = link_entry(N_("If no"))

    def rules(self) -> Iterator[InputRule]:
        yield from required_where_applicable(self, "probability", "statistic", "system", "if_yes", "if_no")
        yield key_rule("building/probabilities", "statistic", self.statistic)


class TreeOutcome(Input):
    """An end of an event tree, with the harm that the fire has done by then."""

    name: str = name_entry()
    damage: float = entry(N_("Damage"), ge=0, le=1e13)
    stop_days: float = entry(N_("Days of lost production"), 0.0, ge=0, le=3650)
    casualties: float = entry(N_("Casualties"), 0.0, ge=0, le=100_000)


def _rows_entry(label: str) -> Any:
    return entry(label, [], max_length=MOST_ROWS)


class Plant(FaultTree):
    """A plant's fire frequency, sources of ignition, event trees and fault trees.

    Money is in any one currency.
    """

    frequency: Frequency = entry(N_("Fire frequency"), Frequency())
    incidents: Incidents | None = entry(N_("Own fires"), None)
    sector: Sector = entry(N_("Statistics of (Sweden, 1996)"), Sector.ALL)
    parts: list[PlantPart] = _rows_entry(N_("Parts of the plant"))
    sources: list[IgnitionSource] = _rows_entry(N_("Sources of ignition"))
    type_fires: list[TypeFire] = _rows_entry(N_("Type fires"))
    questions: list[Question] = _rows_entry(N_("Questions"))
    outcomes: list[TreeOutcome] = _rows_entry(N_("Outcomes"))
    stop_cost_per_day: float = entry(N_("Cost of a day of lost production"), 0.0, ge=0, le=1e11)
    loss_factor: float = entry(
        N_("Factor on every loss"), 1.0, ge=0.001, le=1000, help=N_("To make all losses uncertain at once.")
    )
    brigade: BrigadeTimes = entry(N_("Fire brigade"), BrigadeTimes())
    flashover_room: FlashoverRoom | None = entry(N_("Room"), None)
    loss_law: LossLaw | None = entry(N_("Statistical loss model"), None)

    @property
    def asks_flashover(self) -> bool:
        """Whether any question needs the heat release for flashover."""
        return any(
            item.basis in (ProbabilityBasis.FLASHOVER, ProbabilityBasis.BEFORE_FLASHOVER)
            for item in self.questions
        )

    def loss(self, outcome: TreeOutcome) -> Any:
        """Give an outcome's loss in money: its damage and its lost production, times the loss factor."""
        return self.loss_factor * (outcome.damage + outcome.stop_days * self.stop_cost_per_day)

    def rules(self) -> Iterator[InputRule]:
        yield from FaultTree.rules(self)
        for field in ("parts", "sources", "type_fires", "questions", "outcomes"):
            yield from unique_names(field, getattr(self, field))
        yield InputRule(
            not (self.sources or self.loss_law),
            ("sources",),
            N_("Add a source of ignition, or use the statistical loss model."),
        )
        broken = [rule for rule in self._link_rules() if rule.broken]
        yield from broken or (*self._share_rules(), *self._tree_rules())

    def _link_rules(self) -> Iterator[InputRule]:
        """Check that each name by which a row refers to another leads to exactly one row."""
        questions = {item.name for item in self.questions}
        nodes = questions | {item.name for item in self.outcomes}
        links = [
            ("sources", "part", {item.name for item in self.parts} or {""}),
            ("sources", "fire", {item.name for item in self.type_fires} | {""}),
            ("type_fires", "start", nodes),
            ("questions", "if_yes", nodes),
            ("questions", "if_no", nodes),
            ("questions", "system", {item.name for item in self.faults} | {""}),
        ]
        for field, link, names in links:
            for index, row in enumerate(getattr(self, field)):
                name = getattr(row, link)
                yield InputRule(
                    name not in names,
                    (field, index, link),
                    _UNKNOWN_NAME if name else N_("This field is required."),
                    {"name": name},
                )
        for index, outcome in enumerate(self.outcomes):
            template = N_("The name “{name}” is already in use.")
            yield InputRule(
                outcome.name in questions, ("outcomes", index, "name"), template, {"name": outcome.name}
            )

    def _share_rules(self) -> Iterator[InputRule]:
        """Check that every part, source and type fire gets a share of the fires.

        A fire that drops out of the sum would make the plant look safer.
        """
        no_statistics = N_("The statistics have no such fire for this industry. Enter a share.")
        spaces = {}
        for index, part in enumerate(self.parts):
            spaces[part.name] = part.space
            yield InputRule(
                part.share is None and not part.percent(self.sector), ("parts", index, "share"), no_statistics
            )
            lacks_source = bool(self.sources) and all(source.part != part.name for source in self.sources)
            yield InputRule(
                lacks_source, ("parts", index, "name"), N_("This part has no source of ignition.")
            )
        for index, source in enumerate(self.sources):
            lacks_share = source.share is None and not source.percent(
                self.sector, spaces.get(source.part, "")
            )
            yield InputRule(lacks_share, ("sources", index, "share"), no_statistics)
        for index, fire in enumerate(self.type_fires):
            is_never_ignited = all(source.fire != fire.name for source in self.sources)
            yield InputRule(
                is_never_ignited,
                ("type_fires", index, "name"),
                N_("No source of ignition leads to this type fire."),
            )

    def _tree_rules(self) -> Iterator[InputRule]:
        """Check that the event trees end, within the limits on their depth and their paths."""
        questions = {item.name: item for item in self.questions}
        paths, level = 0, [fire.start for fire in self.type_fires]
        for _ in range(DEEPEST_TREE + 1):
            forks = [questions[name] for name in level if name in questions]
            paths += len(level) - len(forks)
            level = [name for fork in forks for name in (fork.if_yes, fork.if_no)]
            if paths + len(level) > MOST_PATHS:
                break
        template = N_(
            "The trees lead round in a circle, or have more than {depth} questions in a row or {paths} ends."
        )
        yield InputRule(bool(level), ("questions",), template, {"depth": DEEPEST_TREE, "paths": MOST_PATHS})
