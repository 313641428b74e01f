"""The search for remedies: one change that just meets the escape objective, or a few together.

Every trial is judged as a scenario is, so a design with an open doubt is never proposed.
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations
from typing import NamedTuple

from firecalc.core.errors import InputError, SimulationError
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Result, Verdict
from firecalc.core.unclear_values import unclear_doubts
from firecalc.escape.acceptable_probability import HIGHEST_MEANINGFUL_PROBABILITY, acceptable_probability
from firecalc.escape.assessment import ResultBeforeSampling, assess
from firecalc.escape.design_case import design_case
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.levers import (
    INSTALLATIONS,
    LEVER_UNITS,
    VENT_PER_INLET_AREA,
    Lever,
    LeverRange,
    compartment_with_installation,
    range_of_lever,
    scenario_with_remedy,
    why_not_applicable,
)
from firecalc.escape.montecarlo import planned_samples, run_samples
from firecalc.escape.sampler import EscapeSampler
from firecalc.escape.screening import screen
from firecalc.escape.verdict import deciding_estimate
from firecalc.probability.estimates import Estimate
from firecalc.scenario.doubts import with_input_doubts
from firecalc.scenario.inputs import Override

MOST_SEARCH_SAMPLES = 20_480
# Combinations are ranked with fewer samples; those that are shown are then calculated in full.
RANKING_SAMPLES, MOST_SHOWN, MOST_CHANGES = 1280, 3, 4
# The search ends when the settings that pass and fail differ by no more than this share.
RESOLUTION = 0.01
_ONLY_WITH_DOUBT = message(
    "doubted", N_("Only a design with an open doubt would pass. Mend or justify the doubts first.")
)

_Changes = dict[Lever, list[Override]]


class LeverChange(Result):
    """A proposed change of one lever, from its current amount to the amount that is needed."""

    lever: Lever
    unit: str
    current: float
    needed: float | None = None
    """The amount that is proposed, 1 for an installation. None if no amount meets the objective."""
    overrides: list[Override] = []
    """The changed values that make the scenario as proposed, once the lever's measure is switched on."""

    @property
    def is_installation(self) -> bool:
        return self.lever in INSTALLATIONS


class Remedy(LeverChange):
    """The outcome of the search with one lever alone."""

    estimate: Estimate | None = None
    """The failure probability at the needed amount."""
    note: Message | None = None
    """Why there is no proposal, or that the search reached the end of its range."""
    best: Estimate | None = None
    """Where nothing passes, the lowest failure probability that this lever reaches."""
    best_value: float | None = None
    """The lever's amount at that lowest probability."""

    @property
    def has_current_value(self) -> bool:
        """Whether `current` means anything: not for an installation, nor for a time that detectors decide."""
        return not self.is_installation and not (self.note and self.note.code == "by_detectors")


class Combination(Result):
    """Changes of several levers together, and the failure probability that they give."""

    changes: list[LeverChange]
    estimate: Estimate
    is_enough: bool
    """Whether they meet the objective."""

    @property
    def levers(self) -> str:
        """The levers' values, parted by spaces, which identify this combination."""
        return " ".join(change.lever for change in self.changes)

    @property
    def has_installation(self) -> bool:
        return any(change.is_installation for change in self.changes)


class Remedies(Result):
    """The result of the search: a remedy for each lever, and combinations of levers."""

    remedies: list[Remedy]
    samples: int
    """The number of samples in each trial."""
    combinations: list[Combination] = []
    """For a scenario that fails, the best combinations that pass, or else the one that comes nearest."""


class _Trial(NamedTuple):
    """One changed design, calculated and judged."""

    situation: EscapeSituation
    estimate: Estimate
    is_enough: bool
    """Whether it meets the objective by the numbers, whatever its doubts."""
    is_doubted: bool

    @property
    def passes(self) -> bool:
        return self.is_enough and not self.is_doubted


def search_samples(situation: EscapeSituation) -> int:
    """The number of samples in each trial of the search."""
    return min(planned_samples(situation), MOST_SEARCH_SAMPLES)


def _run_trial(situation: EscapeSituation, changes: _Changes, samples: int) -> _Trial | None:
    """Calculate the design with these changes; None if it does not fit the compartment or has no result.

    Every trial uses the same samples.
    """
    room, scenario = situation.compartment, situation.scenario
    for lever, overrides in changes.items():
        room, scenario = (
            compartment_with_installation(room, lever),
            scenario_with_remedy(scenario, lever, overrides),
        )
    try:
        varied = EscapeSituation.parse(
            dict(situation) | {"compartment": room, "scenario": scenario}
        ).effective()
        sampler = EscapeSampler.of(varied)
        unsampled = ResultBeforeSampling(design=design_case(varied), notices=list(sampler.notices()))
    except (InputError, SimulationError):
        return None
    if not sampler.has_uncertain_inputs:
        return None
    result = assess(varied, unsampled, run_samples(sampler, 0, samples))
    assert result.monte_carlo
    is_doubted = bool(with_input_doubts(result, varied, screen(varied)).open_doubts)
    estimate = deciding_estimate(varied.objective, result.monte_carlo)
    return _Trial(varied, estimate, result.verdict == Verdict.MET, is_doubted)


def _why_no_search(entered: EscapeSituation) -> Message | None:
    """Say why no search makes sense for this situation, with any lever; None if it does."""
    situation = entered.effective()
    acceptable = acceptable_probability(situation.objective, situation.compartment).probability
    if not EscapeSampler.of(situation).has_uncertain_inputs or acceptable > HIGHEST_MEANINGFUL_PROBABILITY:
        return message("no_test", N_("This needs uncertain inputs and a usable acceptable probability."))
    return _ONLY_WITH_DOUBT if any(unclear_doubts(entered)) else None


def find_remedy(entered: EscapeSituation, lever: Lever) -> Remedy:
    """Find the amount of one lever at which a situation, as entered, just meets its objective."""
    situation = entered.effective()
    lever_range = range_of_lever(situation, lever)
    remedy = Remedy(lever=lever, unit=LEVER_UNITS.get(lever, ""), current=lever_range.amount(situation))
    if note := _why_no_search(entered) or why_not_applicable(situation, lever):
        return remedy.model_copy(update={"note": note})
    trials: dict[int, _Trial] = {}

    @cache
    def trial(setting: int) -> _Trial | None:
        if outcome := _run_trial(
            situation, {lever: lever_range.overrides(setting)}, search_samples(situation)
        ):
            trials[setting] = outcome
        return outcome

    if lever in INSTALLATIONS:
        setting = 1 if (installed := trial(1)) and installed.passes else None
    else:
        setting = _search_setting(lever_range, trial)
    if setting is None:
        return remedy.model_copy(update=_shortfall_fields(lever, lever_range, list(trials.values())))
    is_at_the_end = setting == lever_range.riskiest
    return remedy.model_copy(
        update={
            "needed": 1 if lever in INSTALLATIONS else lever_range.amount(trials[setting].situation),
            "estimate": trials[setting].estimate,
            "overrides": lever_range.overrides(setting),
            "note": message("always_met", N_("The objective is still met at the end of the range searched."))
            if is_at_the_end
            else None,
        }
    )


def _search_setting(lever_range: LeverRange, trial: Callable[[int], _Trial | None]) -> int | None:
    """Find the setting that just passes, counting a doubted trial first as failing and then as not fitting.

    More margin may lift a doubt, or more of the measure may cause it, so both are tried.
    """
    for if_doubted in (False, None):

        def passes(setting: int, if_doubted: bool | None = if_doubted) -> bool | None:
            outcome = trial(setting)
            return outcome and (if_doubted if outcome.is_enough and outcome.is_doubted else outcome.is_enough)

        if (setting := _just_passing_setting(lever_range, passes)) is not None:
            return setting
    return None


def _shortfall_fields(lever: Lever, lever_range: LeverRange, trials: list[_Trial]) -> dict[str, object]:
    """Give the fields of a `Remedy` that say why no setting passes, and how near the best one came."""
    if any(trial.is_enough for trial in trials):
        return {"note": _ONLY_WITH_DOUBT}
    template = N_("No value that fits this compartment meets the objective.")
    if lever == Lever.VENT_AREA:
        template = N_("No vent area up to {ratio} times the area of the air inlets meets the objective.")
    elif lever in INSTALLATIONS:
        template = N_("These alone are not enough.")
    best = min(trials, key=lambda trial: trial.estimate.value, default=None)
    return {
        "note": message("no_remedy", template, ratio=VENT_PER_INLET_AREA),
        "best": best and best.estimate,
        "best_value": lever_range.amount(best.situation) if best and lever not in INSTALLATIONS else None,
    }


def find_combinations(entered: EscapeSituation) -> list[Combination]:
    """Find changes of several levers that together make a failing situation pass.

    It tries every pair and, until one passes, the best so far with one change more. Each lever goes to twice
    or half its present value, as far as is usual.
    """
    situation, samples = entered.effective(), search_samples(entered)
    if _why_no_search(entered) or ((unchanged := _run_trial(situation, {}, samples)) and unchanged.is_enough):
        return []
    ranges = {
        lever: range_of_lever(situation, lever) for lever in Lever if not why_not_applicable(situation, lever)
    }
    overrides = {
        lever: lever_range.overrides(lever_range.twice_as_safe)
        for lever, lever_range in ranges.items()
        if lever in INSTALLATIONS or lever_range.twice_as_safe != lever_range.start
    }
    candidates: list[tuple[Lever, ...]] = list(combinations(overrides, 2))
    nearest: list[Combination] = []
    for _ in range(MOST_CHANGES - 1):
        change_sets = [
            {lever: overrides[lever] for lever in overrides if lever in levers} for levers in candidates
        ]
        best = [
            _as_combination(situation, changes, trial)
            for changes in _safest_first(situation, change_sets, min(RANKING_SAMPLES, samples))[:MOST_SHOWN]
            if (trial := _run_trial(situation, changes, samples)) and not trial.is_doubted
        ]
        if not best or any(combination.is_enough for combination in best):
            return [combination for combination in best if combination.is_enough] or nearest
        nearest, levers = best[:1], tuple(change.lever for change in best[0].changes)
        candidates = [(*levers, lever) for lever in overrides if lever not in levers]
    return nearest


def _safest_first(situation: EscapeSituation, candidates: list[_Changes], samples: int) -> list[_Changes]:
    """Sort the candidates that raise no doubt, the safest first.

    Smoke detectors are never combined with a shorter detection time, as they leave no fixed time to shorten.
    """
    tried = [
        (trial.estimate.value, index)
        for index, changes in enumerate(candidates)
        if not changes.keys() >= {Lever.DETECTION_TIME, Lever.SMOKE_DETECTORS}
        and (trial := _run_trial(situation, changes, samples))
        and not trial.is_doubted
    ]
    return [candidates[index] for _, index in sorted(tried)]


def _as_combination(situation: EscapeSituation, changes: _Changes, trial: _Trial) -> Combination:
    def change(lever: Lever) -> LeverChange:
        amount, unit = range_of_lever(situation, lever).amount, LEVER_UNITS.get(lever, "")
        needed = 1 if lever in INSTALLATIONS else amount(trial.situation)
        return LeverChange(
            lever=lever, unit=unit, current=amount(situation), needed=needed, overrides=changes[lever]
        )

    return Combination(changes=list(map(change, changes)), estimate=trial.estimate, is_enough=trial.is_enough)


def _just_passing_setting(lever_range: LeverRange, passes: Callable[[int], bool | None]) -> int | None:
    """Find the riskiest setting that passes: double or halve until the outcome turns, then bisect.

    `passes` gives None for a setting that does not fit the compartment.
    """
    near, passes_at_start = lever_range.start, bool(passes(lever_range.start))
    end = lever_range.riskiest if passes_at_start else lever_range.safest
    far = near
    while passes(far) is passes_at_start and far != end:
        near, far = far, min(2 * far, end) if end > far else max(far // 2, end)
    if passes(far) is passes_at_start:
        return far if passes_at_start else None
    while abs(far - near) > max(1, RESOLUTION * min(near, far)):
        middle = (near + far) // 2
        if passes(middle) is passes_at_start:
            near = middle
        else:
            far = middle
    best = near if passes_at_start else far
    return best if passes(best) else None
