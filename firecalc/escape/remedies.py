"""What would make it pass: one change that just meets the objective, or a few together.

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
from firecalc.escape.acceptable import MEANINGLESS_FROM, acceptable_probability
from firecalc.escape.assessment import Groundwork, assess
from firecalc.escape.design import design_case
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.levers import (
    INSTALLATIONS,
    UNITS,
    VENT_PER_INLET_AREA,
    Dial,
    Lever,
    dial_for,
    equipped,
    obstacle,
    remedied,
)
from firecalc.escape.montecarlo import planned_samples, run_samples
from firecalc.escape.screening import screen
from firecalc.escape.uncertain import Uncertain
from firecalc.escape.verdict import deciding_estimate
from firecalc.probability.estimates import Estimate
from firecalc.scenario.doubts import with_input_doubts
from firecalc.scenario.inputs import Override

MOST_SEARCH_SAMPLES = 20_480
# Combinations are ranked with fewer samples; those that are shown are then calculated in full.
RANKING_SAMPLES, MOST_SHOWN, MOST_CHANGES = 1280, 3, 4
# The search ends when the values that pass and fail are this close.
RESOLUTION = 0.01
_DOUBTED = message(
    "doubted", N_("Only a design with an open doubt would pass. Mend or justify the doubts first.")
)

_Changes = dict[Lever, list[Override]]


class Change(Result):
    lever: Lever
    unit: str
    current: float
    needed: float | None = None
    """For an installation, 1."""
    overrides: list[Override] = []
    """With these, and with the lever's measure switched on, the scenario is changed as proposed."""

    @property
    def is_installation(self) -> bool:
        return self.lever in INSTALLATIONS


class Remedy(Change):
    estimate: Estimate | None = None
    note: Message | None = None
    best: Estimate | None = None
    best_value: float | None = None
    """Where nothing passes: the lowest probability that this lever reaches, and at which value."""


class Combination(Result):
    changes: list[Change]
    estimate: Estimate
    is_enough: bool

    @property
    def levers(self) -> str:
        return " ".join(change.lever for change in self.changes)

    @property
    def has_installation(self) -> bool:
        return any(change.is_installation for change in self.changes)


class Remedies(Result):
    remedies: list[Remedy]
    samples: int
    combinations: list[Combination] = []
    """For a scenario that fails: the best that pass, or else the one that comes nearest."""


class _Trial(NamedTuple):
    situation: EscapeSituation
    estimate: Estimate
    is_enough: bool
    """By the numbers."""
    is_doubted: bool

    @property
    def passes(self) -> bool:
        return self.is_enough and not self.is_doubted


def search_samples(situation: EscapeSituation) -> int:
    return min(planned_samples(situation), MOST_SEARCH_SAMPLES)


def _try(situation: EscapeSituation, changes: _Changes, samples: int) -> _Trial | None:
    """None for what does not fit the compartment. Every trial uses the same samples."""
    room, scenario = situation.compartment, situation.scenario
    for lever, overrides in changes.items():
        room, scenario = equipped(room, lever), remedied(scenario, lever, overrides)
    try:
        varied = EscapeSituation.parse(
            dict(situation) | {"compartment": room, "scenario": scenario}
        ).effective()
        uncertain = Uncertain.of(varied)
        work = Groundwork(design=design_case(varied), notices=list(uncertain.notices()))
    except (InputError, SimulationError):
        return None
    if not uncertain.exists:
        return None
    found = assess(varied, work, run_samples(uncertain, 0, samples))
    assert found.monte_carlo
    is_doubted = bool(with_input_doubts(found, varied, screen(varied)).open_doubts)
    estimate = deciding_estimate(varied.objective, found.monte_carlo)
    return _Trial(varied, estimate, found.verdict == Verdict.MET, is_doubted)


def _why_not_at_all(given: EscapeSituation) -> Message | None:
    situation = given.effective()
    acceptable = acceptable_probability(situation.objective, situation.compartment).probability
    if not Uncertain.of(situation).exists or acceptable > MEANINGLESS_FROM:
        return message("no_test", N_("This needs uncertain inputs and a usable acceptable probability."))
    return _DOUBTED if any(unclear_doubts(given)) else None


def find_remedy(given: EscapeSituation, lever: Lever) -> Remedy:
    situation = given.effective()
    dial = dial_for(situation, lever)
    remedy = Remedy(lever=lever, unit=UNITS.get(lever, ""), current=dial.amount(situation))
    if note := _why_not_at_all(given) or obstacle(situation, lever):
        return remedy.model_copy(update={"note": note})
    trials: dict[int, _Trial] = {}

    @cache
    def trial(setting: int) -> _Trial | None:
        if found := _try(situation, {lever: dial.overrides(setting)}, search_samples(situation)):
            trials[setting] = found
        return found

    setting = (
        (1 if (found := trial(1)) and found.passes else None)
        if lever in INSTALLATIONS
        else _search(dial, trial)
    )
    if setting is None:
        return remedy.model_copy(update=_shortfall(lever, dial, list(trials.values())))
    is_at_the_end = setting == dial.riskiest
    return remedy.model_copy(
        update={
            "needed": 1 if lever in INSTALLATIONS else dial.amount(trials[setting].situation),
            "estimate": trials[setting].estimate,
            "overrides": dial.overrides(setting),
            "note": message("always_met", N_("The objective is still met at the end of the range searched."))
            if is_at_the_end
            else None,
        }
    )


def _search(dial: Dial, trial: Callable[[int], _Trial | None]) -> int | None:
    """More margin may lift a doubt, or more of the measure may cause it, so both are tried."""
    for if_doubted in (False, None):

        def passes(setting: int, if_doubted: bool | None = if_doubted) -> bool | None:
            found = trial(setting)
            return found and (if_doubted if found.is_enough and found.is_doubted else found.is_enough)

        if (setting := _just_passing(dial, passes)) is not None:
            return setting
    return None


def _shortfall(lever: Lever, dial: Dial, trials: list[_Trial]) -> dict[str, object]:
    if any(item.is_enough for item in trials):
        return {"note": _DOUBTED}
    template = N_("No value that fits this compartment meets the objective.")
    if lever == Lever.VENT_AREA:
        template = N_("No vent area up to {ratio} times the area of the air inlets meets the objective.")
    elif lever in INSTALLATIONS:
        template = N_("These alone are not enough.")
    best = min(trials, key=lambda item: item.estimate.value, default=None)
    return {
        "note": message("no_remedy", template, ratio=VENT_PER_INLET_AREA),
        "best": best and best.estimate,
        "best_value": dial.amount(best.situation) if best and lever not in INSTALLATIONS else None,
    }


def find_combinations(given: EscapeSituation) -> list[Combination]:
    """Every pair and, until one passes, the best so far with one change more.

    Each lever goes to twice or half its present value, as far as is usual.
    """
    situation, samples = given.effective(), search_samples(given)
    if _why_not_at_all(given) or ((now := _try(situation, {}, samples)) and now.is_enough):
        return []
    dials = {lever: dial_for(situation, lever) for lever in Lever if not obstacle(situation, lever)}
    steps = {
        lever: dial.overrides(dial.twice_as_safe)
        for lever, dial in dials.items()
        if lever in INSTALLATIONS or dial.twice_as_safe != dial.start
    }
    candidates: list[tuple[Lever, ...]] = list(combinations(steps, 2))
    found: list[Combination] = []
    for _ in range(MOST_CHANGES - 1):
        chosen = [{lever: steps[lever] for lever in steps if lever in levers} for levers in candidates]
        best = [
            _as_combination(situation, changes, trial)
            for changes in _ranked(situation, chosen, min(RANKING_SAMPLES, samples))[:MOST_SHOWN]
            if (trial := _try(situation, changes, samples)) and not trial.is_doubted
        ]
        if not best or any(item.is_enough for item in best):
            return [item for item in best if item.is_enough] or found
        found, levers = best[:1], tuple(change.lever for change in best[0].changes)
        candidates = [(*levers, lever) for lever in steps if lever not in levers]
    return found


def _ranked(situation: EscapeSituation, candidates: list[_Changes], samples: int) -> list[_Changes]:
    """Those without a doubt, the safest first. Detectors leave no fixed time to shorten."""
    tried = [
        (trial.estimate.value, index)
        for index, changes in enumerate(candidates)
        if not changes.keys() >= {Lever.DETECTION_TIME, Lever.SMOKE_DETECTORS}
        and (trial := _try(situation, changes, samples))
        and not trial.is_doubted
    ]
    return [candidates[index] for _, index in sorted(tried)]


def _as_combination(situation: EscapeSituation, changes: _Changes, trial: _Trial) -> Combination:
    def change(lever: Lever) -> Change:
        amount, unit = dial_for(situation, lever).amount, UNITS.get(lever, "")
        needed = 1 if lever in INSTALLATIONS else amount(trial.situation)
        return Change(
            lever=lever, unit=unit, current=amount(situation), needed=needed, overrides=changes[lever]
        )

    return Combination(changes=list(map(change, changes)), estimate=trial.estimate, is_enough=trial.is_enough)


def _just_passing(dial: Dial, passes: Callable[[int], bool | None]) -> int | None:
    """Double or halve until the outcome turns, then bisect. `passes` gives None for what does not fit."""
    near, passes_at_start = dial.start, bool(passes(dial.start))
    end = dial.riskiest if passes_at_start else dial.safest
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
