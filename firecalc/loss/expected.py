"""A plant with its own values: frequencies, scenarios, the expected loss and the risk profile."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from firecalc.core.inputs import InputRule
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import ExactArray, Result, ResultWithSteps, finite_or_none
from firecalc.loss.brigade import SumRule
from firecalc.loss.estimate import calculate_estimate
from firecalc.loss.faults import FaultRow, calculate_faults
from firecalc.loss.flashover import calculate_flashover
from firecalc.loss.frequency import Model
from firecalc.loss.plant import Basis, Plant
from firecalc.loss.trees import Site, Trees


class Share(Result):
    name: str
    share: float
    per_year: float


class FireRow(Share):
    growth_kw_s2: float
    peak_kw: float | None
    flashover_kw: float | None


class Attack(Result):
    """The chance that the brigade attacks before this time, by both rules. None is never."""

    fire: str
    question: str
    time_s: float | None
    exact: float
    simple: float


class Turn(Result):
    question: str
    is_yes: bool
    probability: float


class Ending(Result):
    number: int
    fire: str
    turns: list[Turn]
    outcome: str
    per_year: float
    loss: float
    stop_days: float
    casualties: float

    @property
    def expected_loss(self) -> float:
        return self.per_year * self.loss


class Profile(Result):
    """How often a year each loss, or more, comes."""

    loss: ExactArray
    per_year: ExactArray


class Expected(ResultWithSteps):
    fires_per_year: float
    prior: tuple[float, float] | None
    posterior: tuple[float, float] | None
    parts: list[Share]
    sources: list[Share]
    type_fires: list[FireRow]
    attacks: list[Attack]
    faults: list[FaultRow]
    scenarios: list[Ending]
    governs_loss: int | None
    governs_casualties: int | None
    """The numbers of the scenarios that add most."""
    annual_loss: float
    """From the event trees; without them, the statistical estimate."""
    annual_stop_days: float
    annual_casualties: float
    estimated_annual_loss: float | None
    profile: Profile


class StandalonePlant(Plant):
    """Without a compartment behind it."""

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        needed = N_("This field is required.")
        yield InputRule(
            self.frequency.model != Model.ENTERED and not self.frequency.area_m2,
            ("frequency", "area_m2"),
            needed,
        )
        yield InputRule(self.asks_flashover and not self.flashover_room, ("flashover_room",), needed)
        for index, question in enumerate(self.questions):
            yield InputRule(
                question.basis == Basis.SPRINKLERS,
                ("questions", index, "basis"),
                N_("This needs a compartment."),
            )


def calculate_trees(given: StandalonePlant) -> Expected:
    return expected(Trees(given, Site(given.frequency.area_m2 or 0.0, flashover_kw=by_formula(given))))


def by_formula(plant: Plant) -> dict[str, float]:
    room = plant.flashover_room
    return {fire.name: calculate_flashover(room).hrr_kw for fire in plant.type_fires} if room else {}


def expected(trees: Trees) -> Expected:
    plant, per_year = trees.plant, float(trees.fires_per_year)
    endings = [
        Ending(
            number=number,
            fire=path.fire,
            turns=[
                Turn(question=name, is_yes=is_yes, probability=float(chance))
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
    extras = (
        [calculate_flashover(plant.flashover_room)] if plant.flashover_room and plant.asks_flashover else []
    )
    estimate = calculate_estimate(plant.loss_law) if plant.loss_law else None
    explained: list[ResultWithSteps] = [*extras, *([estimate] if estimate else [])]
    estimated = per_year * plant.loss_factor * estimate.loss_per_fire if estimate else None
    losses = np.unique([item.loss for item in endings if item.loss > 0 and item.per_year > 0])

    def share(name: str, value: float) -> Share:
        return Share(name=name, share=value, per_year=per_year * value)

    return Expected(
        fires_per_year=per_year,
        prior=plant.incidents and plant.incidents.prior(trees.judged_per_year),
        posterior=plant.incidents and plant.incidents.posterior(trees.judged_per_year),
        parts=[share(part.name, trees.distribution.parts[part.name]) for part in plant.parts],
        sources=[
            share(item.name, value)
            for item, value in zip(plant.sources, trees.distribution.sources, strict=True)
        ],
        type_fires=[
            FireRow(
                **dict(share(fire.name, trees.share(fire.name))),
                growth_kw_s2=fire.rate_kw_s2,
                peak_kw=finite_or_none(fire.highest_kw),
                flashover_kw=finite_or_none(trees.site.flashover_kw.get(fire.name, np.inf)),
            )
            for fire in plant.type_fires
        ],
        attacks=list(_attacks(trees, endings)),
        faults=calculate_faults(plant).faults,
        scenarios=endings,
        governs_loss=_governing(endings, "loss"),
        governs_casualties=_governing(endings, "casualties"),
        annual_loss=_annual(endings, "loss") if plant.sources else estimated or 0.0,
        annual_stop_days=_annual(endings, "stop_days"),
        annual_casualties=_annual(endings, "casualties"),
        estimated_annual_loss=estimated,
        profile=Profile(
            loss=losses,
            per_year=np.array(
                [sum(item.per_year for item in endings if item.loss >= loss) for loss in losses]
            ),
        ),
        steps=[*_steps(trees), *(item for part in explained for item in part.steps)],
        notices=[*_notices(trees, endings), *(item for part in explained for item in part.notices)],
    )


def _annual(endings: list[Ending], measure: str) -> float:
    return float(sum(item.per_year * getattr(item, measure) for item in endings))


def _governing(endings: list[Ending], measure: str) -> int | None:
    return (
        max(endings, key=lambda item: _annual([item], measure)).number if _annual(endings, measure) else None
    )


def _attacks(trees: Trees, endings: list[Ending]) -> Iterator[Attack]:
    asked = {(item.fire, turn.question) for item in endings for turn in item.turns}
    for fire in trees.plant.type_fires:
        for question in (item for item in trees.plant.questions if (fire.name, item.name) in asked):
            if (time_s := trees.attack_before_s(fire, question)) is not None:
                exact, simple = (float(trees.plant.brigade.chance_before(time_s, rule)) for rule in SumRule)
                yield Attack(
                    fire=fire.name,
                    question=question.name,
                    time_s=finite_or_none(time_s),
                    exact=exact,
                    simple=simple,
                )


def _steps(trees: Trees) -> Iterator[Step]:
    plant, judgement = trees.plant, trees.distribution.judgement
    yield from plant.frequency.steps(trees.site.area_m2)
    if abs(judgement - 1) > 1e-12:
        numbers = trees.judged_per_year / judgement, judgement, trees.judged_per_year
        yield step(
            N_("With the judgement factors"), "Lund 3100 (3.3)", "p·Σ l_i·f_i = {} × {} = {}", *numbers
        )
    if plant.incidents:
        yield plant.incidents.step(trees.judged_per_year)


def _notices(trees: Trees, endings: list[Ending]) -> Iterator[Notice]:
    plant = trees.plant
    yield from plant.frequency.notices(trees.site.area_m2)
    used = {item.outcome for item in endings} | {turn.question for item in endings for turn in item.turns}
    named = [*(item.name for item in plant.questions), *(item.name for item in plant.outcomes)]
    if unused := ", ".join(f"“{name}”" for name in named if name not in used):
        skips_the_worst = any(
            max((measure(item) for item in plant.outcomes if item.name not in used), default=0)
            > max((measure(item) for item in plant.outcomes if item.name in used), default=0)
            for measure in (plant.loss, attrgetter("casualties"))
        )
        yield doubt(
            "unused_rows",
            N_("No fire leads to {names}, so this plays no part."),
            ["scenario.questions", "scenario.outcomes"],
            N_("Link these rows into a tree, or remove them."),
            names=unused,
        ).doubted_if(skips_the_worst)
    if plant.incidents and plant.incidents.prior_per_year and abs(trees.distribution.judgement - 1) > 1e-12:
        template = N_(
            "The prior's mean is entered, so the judgement factors only shift fires between the parts."
        )
        yield remark("judgement_shifts", template)
    if not plant.stop_cost_per_day and any(item.stop_days for item in endings):
        yield doubt(
            "free_stop",
            N_("Days of lost production cost nothing, as no cost per day is entered."),
            ["scenario.stop_cost_per_day"],
            N_("Enter the cost of a day, or say where that loss is counted."),
        )
    if (
        any(item.basis == Basis.SPRINKLERS for item in plant.questions)
        and not trees.site.sprinkler_reliability
    ):
        yield remark(
            "no_sprinklers",
            N_("This scenario has no sprinklers, so their question is always answered with no."),
        )
