"""A plant's expected loss and risk profile, from its event trees and without sampling."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from firecalc.core.inputs import InputRule
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import ExactArray, Result, ResultWithSteps, finite_or_none
from firecalc.loss.brigade import SumRule
from firecalc.loss.event_trees import EventTrees, Site
from firecalc.loss.fault_trees import FaultRow, calculate_faults
from firecalc.loss.flashover import calculate_flashover
from firecalc.loss.frequency import FrequencyModel
from firecalc.loss.loss_law import calculate_estimate
from firecalc.loss.plant import Plant, ProbabilityBasis


class FireShare(Result):
    """A named share of the plant's fires, as a fraction and in fires a year."""

    name: str
    share: float
    per_year: float


class TypeFireRow(FireShare):
    """A type fire's share of the fires, and its growth. A heat release of None is unlimited or unknown."""

    growth_kw_s2: float
    peak_kw: float | None
    flashover_kw: float | None


class BrigadeAttack(Result):
    """The probability that the brigade attacks a type fire before `time_s`, by each `SumRule`."""

    fire: str
    question: str
    time_s: float | None
    """When the fire reaches the question's heat release. None is never."""
    exact: float
    simple: float


class BranchRow(Result):
    """The answer to one question on a path through an event tree, with its probability."""

    question: str
    is_yes: bool
    probability: float


class PathRow(Result):
    """One path through an event tree, from a type fire to an outcome, with its frequency and harm."""

    number: int
    fire: str
    turns: list[BranchRow]
    outcome: str
    per_year: float
    loss: float
    stop_days: float
    casualties: float

    @property
    def expected_loss(self) -> float:
        """What this path adds to the expected loss a year."""
        return self.per_year * self.loss


class RiskProfile(Result):
    """The risk profile: how often a year each loss, or a greater one, occurs."""

    loss: ExactArray
    per_year: ExactArray


class ExpectedLoss(ResultWithSteps):
    """A plant's expected loss a year, with the frequencies and paths that it follows from."""

    fires_per_year: float
    prior: tuple[float, float] | None
    """The shape and rate of the fire frequency's gamma distribution, before the plant's own fires."""
    posterior: tuple[float, float] | None
    """The same after the plant's own fires. Both are None if those are not entered."""
    parts: list[FireShare]
    sources: list[FireShare]
    type_fires: list[TypeFireRow]
    attacks: list[BrigadeAttack]
    faults: list[FaultRow]
    scenarios: list[PathRow]
    """Every path through the event trees. These are not the project's scenarios."""
    governs_loss: int | None
    """The number of the path that adds most to the expected loss."""
    governs_casualties: int | None
    """The number of the path that adds most to the expected casualties."""
    annual_loss: float
    """The expected loss from the event trees; without them, the statistical estimate."""
    annual_stop_days: float
    annual_casualties: float
    estimated_annual_loss: float | None
    """The expected loss by the statistical model, if that is entered."""
    profile: RiskProfile

    @property
    def is_estimate_only(self) -> bool:
        """Whether the expected loss is the statistical model's, for lack of type fires."""
        return bool(self.estimated_annual_loss) and not self.type_fires

    @property
    def has_estimate_beside_trees(self) -> bool:
        """Whether the statistical model gives a second figure, beside that of the type fires' event trees."""
        return bool(self.estimated_annual_loss and self.type_fires)


class StandalonePlant(Plant):
    """The input of `calc event-tree`: a plant that has no compartment to take values from."""

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        needed = N_("This field is required.")
        yield InputRule(
            self.frequency.model != FrequencyModel.ENTERED and not self.frequency.area_m2,
            ("frequency", "area_m2"),
            needed,
        )
        yield InputRule(self.asks_flashover and not self.flashover_room, ("flashover_room",), needed)
        for index, question in enumerate(self.questions):
            yield InputRule(
                question.basis == ProbabilityBasis.SPRINKLERS,
                ("questions", index, "basis"),
                N_("This needs a compartment."),
            )


def calculate_trees(plant: StandalonePlant) -> ExpectedLoss:
    """Calculate the expected loss of a plant without a compartment."""
    return expected_loss(
        EventTrees(plant, Site(plant.frequency.area_m2 or 0.0, flashover_kw=formula_flashover_kw(plant)))
    )


def formula_flashover_kw(plant: Plant) -> dict[str, float]:
    """Give each type fire's heat release for flashover, by formula. Empty without a `flashover_room`."""
    room = plant.flashover_room
    return {fire.name: calculate_flashover(room).hrr_kw for fire in plant.type_fires} if room else {}


def expected_loss(trees: EventTrees) -> ExpectedLoss:
    """Calculate the expected loss and the risk profile, summing over every path through the trees."""
    plant, per_year = trees.plant, float(trees.fires_per_year)
    paths = [
        PathRow(
            number=number,
            fire=path.fire,
            turns=[
                BranchRow(question=name, is_yes=is_yes, probability=float(chance))
                for name, is_yes, chance in path.turns
            ],
            outcome=path.outcome.name,
            per_year=per_year * float(path.probability),
            loss=plant.loss(path.outcome),
            stop_days=path.outcome.stop_days,
            casualties=path.outcome.casualties,
        )
        for number, path in enumerate(trees.paths(), start=1)
    ]
    flashover = (
        [calculate_flashover(plant.flashover_room)] if plant.flashover_room and plant.asks_flashover else []
    )
    estimate = calculate_estimate(plant.loss_law) if plant.loss_law else None
    side_results: list[ResultWithSteps] = [*flashover, *([estimate] if estimate else [])]
    estimated = per_year * plant.loss_factor * estimate.loss_per_fire if estimate else None
    losses = np.unique([item.loss for item in paths if item.loss > 0 and item.per_year > 0])

    def share(name: str, value: float) -> FireShare:
        return FireShare(name=name, share=value, per_year=per_year * value)

    return ExpectedLoss(
        fires_per_year=per_year,
        prior=plant.incidents and plant.incidents.prior(trees.judged_per_year),
        posterior=plant.incidents and plant.incidents.posterior(trees.judged_per_year),
        parts=[share(part.name, trees.fire_shares.parts[part.name]) for part in plant.parts],
        sources=[
            share(item.name, value)
            for item, value in zip(plant.sources, trees.fire_shares.sources, strict=True)
        ],
        type_fires=[
            TypeFireRow(
                **dict(share(fire.name, trees.share(fire.name))),
                growth_kw_s2=fire.rate_kw_s2,
                peak_kw=finite_or_none(fire.highest_kw),
                flashover_kw=finite_or_none(trees.site.flashover_kw.get(fire.name, np.inf)),
            )
            for fire in plant.type_fires
        ],
        attacks=list(_attacks(trees, paths)),
        faults=calculate_faults(plant).faults,
        scenarios=paths,
        governs_loss=_governing_path(paths, "loss"),
        governs_casualties=_governing_path(paths, "casualties"),
        annual_loss=_annual_harm(paths, "loss") if plant.sources else estimated or 0.0,
        annual_stop_days=_annual_harm(paths, "stop_days"),
        annual_casualties=_annual_harm(paths, "casualties"),
        estimated_annual_loss=estimated,
        profile=RiskProfile(
            loss=losses,
            per_year=np.array([sum(item.per_year for item in paths if item.loss >= loss) for loss in losses]),
        ),
        steps=[*_steps(trees), *(item for part in side_results for item in part.steps)],
        notices=[*_notices(trees, paths), *(item for part in side_results for item in part.notices)],
    )


def _annual_harm(paths: list[PathRow], harm: str) -> float:
    """Sum a kind of harm (loss, days of lost production or casualties) over the paths, per year."""
    return float(sum(path.per_year * getattr(path, harm) for path in paths))


def _governing_path(paths: list[PathRow], harm: str) -> int | None:
    """Give the number of the path that adds most to a kind of harm; None if there is no such harm."""
    return (
        max(paths, key=lambda path: _annual_harm([path], harm)).number if _annual_harm(paths, harm) else None
    )


def _attacks(trees: EventTrees, paths: list[PathRow]) -> Iterator[BrigadeAttack]:
    """List the brigade's chances at each question about it that a type fire reaches."""
    asked = {(path.fire, turn.question) for path in paths for turn in path.turns}
    for fire in trees.plant.type_fires:
        for question in (row for row in trees.plant.questions if (fire.name, row.name) in asked):
            if (time_s := trees.attack_before_s(fire, question)) is not None:
                exact, simple = (float(trees.plant.brigade.chance_before(time_s, rule)) for rule in SumRule)
                yield BrigadeAttack(
                    fire=fire.name,
                    question=question.name,
                    time_s=finite_or_none(time_s),
                    exact=exact,
                    simple=simple,
                )


def _steps(trees: EventTrees) -> Iterator[Step]:
    """Write out how the fire frequency is reached, for the report."""
    plant, judgement = trees.plant, trees.fire_shares.judgement
    yield from plant.frequency.steps(trees.site.area_m2)
    if abs(judgement - 1) > 1e-12:
        numbers = trees.judged_per_year / judgement, judgement, trees.judged_per_year
        yield step(
            N_("With the judgement factors"), "Lund 3100 (3.3)", "p·Σ l_i·f_i = {} × {} = {}", *numbers
        )
    if plant.incidents:
        yield plant.incidents.step(trees.judged_per_year)


def _notices(trees: EventTrees, paths: list[PathRow]) -> Iterator[Notice]:
    """Point out rows that no fire reaches, and inputs that have no effect."""
    plant = trees.plant
    yield from plant.frequency.notices(trees.site.area_m2)
    used = {item.outcome for item in paths} | {turn.question for item in paths for turn in item.turns}
    named = [*(item.name for item in plant.questions), *(item.name for item in plant.outcomes)]
    if unused := ", ".join(f"“{name}”" for name in named if name not in used):
        skips_the_worst = any(
            max((harm(item) for item in plant.outcomes if item.name not in used), default=0)
            > max((harm(item) for item in plant.outcomes if item.name in used), default=0)
            for harm in (plant.loss, attrgetter("casualties"))
        )
        yield doubt(
            "unused_rows",
            N_("No fire leads to {names}, so this plays no part."),
            ["scenario.questions", "scenario.outcomes"],
            N_("Link these rows into a tree, or remove them."),
            names=unused,
        ).doubted_if(skips_the_worst)
    if plant.incidents and plant.incidents.prior_per_year and abs(trees.fire_shares.judgement - 1) > 1e-12:
        template = N_(
            "The prior's mean is entered, so the judgement factors only shift fires between the parts."
        )
        yield remark("judgement_shifts", template)
    if not plant.stop_cost_per_day and any(item.stop_days for item in paths):
        yield doubt(
            "free_stop",
            N_("Days of lost production cost nothing, as no cost per day is entered."),
            ["scenario.stop_cost_per_day"],
            N_("Enter the cost of a day, or say where that loss is counted."),
        )
    if (
        any(item.basis == ProbabilityBasis.SPRINKLERS for item in plant.questions)
        and not trees.site.sprinkler_reliability
    ):
        yield remark(
            "no_sprinklers",
            N_("This scenario has no sprinklers, so their question is always answered with no."),
        )
