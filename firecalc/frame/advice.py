"""Advice on lowering FRAME's risks: which measures help most, and the fewest that are enough."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import ceil
from typing import Annotated, Any

import numpy as np

from firecalc.core.inputs import field_specs
from firecalc.core.key_order import InKeyOrder
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Result, finite_or_none
from firecalc.frame import hazard_tables as hazards
from firecalc.frame import protection_tables as protection
from firecalc.frame.answers import Answers
from firecalc.frame.potential import CompartmentShape
from firecalc.frame.protection import needed_pressure_bar, needed_water_m3
from firecalc.frame.risks import Stake, fill_sheet, risk_values
from firecalc.frame.screening import answer_doubts
from firecalc.scenario.screening import HIGHEST_SPRINKLERS_M

MOST_MEASURES_IN_SET = 5
SETS_SHOWN = 5
MOST_TRIALS_PER_SIZE = 3000
# A set is tried if its predicted log(risk ÷ limit) is at most this. Measures together mostly do less than
# each alone suggests; the margin covers where they do more.
_SYNERGY_MARGIN = 0.1
# The questions whose choices are measures, each from the worst choice to the best.
_CHOICE_MEASURES: dict[str, list[Any]] = {
    "sprinklers": list(protection.SprinklerSupply),
    "pressure_sources": list(protection.PressureSources),
    "works_brigade": list(protection.WorksBrigade),
    "sectors": list(protection.SubCompartments),
    "horizontal_exit": list(protection.HorizontalExit),
    "extinguishers": list(protection.Equipment),
    "hose_reels": list(protection.Equipment),
    "training": list(protection.Training),
    "electrics": list(reversed(hazards.Electrics)),
    "generator": list(reversed(hazards.HeatGenerator)),
}
# The tick boxes that are measures.
_TICK_MEASURES = (
    "has_watch",
    "has_call_points",
    "calls_brigade",
    "warns_occupants",
    "has_reserved_water",
    "has_voice_alarm",
    "has_signed_routes",
    "has_local_detection",
    "has_safe_data",
    "has_spares",
    "can_relocate",
)


class AdvisedMeasure(Result):
    """A measure that the advice proposes. `label` and `choice` are translatable."""

    label: str
    choice: str = ""
    amount: Message | None = None

    @property
    def has_detail(self) -> bool:
        """Whether a choice or an amount follows the label."""
        return bool(self.choice or self.amount)


class MeasureSet(Result):
    """One or more measures, and the risks once they are taken."""

    measures: list[AdvisedMeasure]
    risks: list[float | None]
    """In the order of `Stake`; None for an abnormal risk, for which the formulas give no value."""


class Advice(Result):
    """What each measure does by itself, and the smallest sets of measures that reach the limit."""

    singles: list[MeasureSet]
    """Each measure that helps, taken alone."""
    rankings: Annotated[dict[Stake, list[int]], InKeyOrder]
    """Per risk, the indices of the singles that lower it, the best first."""
    is_needed: bool
    """Whether a tested risk now lies above the limit."""
    smallest_sets: list[MeasureSet]


@dataclass(frozen=True)
class _Option:
    """A measure, and the answers that change when it is taken."""

    measure: AdvisedMeasure
    changes: dict[str, Any]


def _ladders(answers: Answers) -> Iterator[list[_Option]]:
    """List a ladder for each kind of measure: its options, from the lightest to the heaviest."""
    specs = field_specs(Answers)
    for name, order in _CHOICE_MEASURES.items():
        better = order[order.index(getattr(answers, name)) + 1 :]
        yield [
            _Option(AdvisedMeasure(label=specs[name].label, choice=choice.label), {name: choice})
            for choice in better
        ]
    for name in _TICK_MEASURES:
        yield [_Option(AdvisedMeasure(label=specs[name].label), {name: True})]
    linked_detection = {"calls_brigade": True, "is_detection_supervised": True, "is_detection_zoned": True}
    yield [
        _Option(
            AdvisedMeasure(
                label=N_("Monitored detection in small zones, linked to the brigade"), choice=kind.label
            ),
            linked_detection | {"detectors": kind},
        )
        for kind in (protection.Detectors.HEAT, protection.Detectors.SMOKE)
        if kind.score >= (answers.detectors or kind).score
    ]
    yield [
        _Option(
            AdvisedMeasure(label=N_("Fire resistance of the structure"), amount=_amount("{} min", minutes)),
            {"structure_min": minutes},
        )
        for minutes in (30, 60, 90, 120)
        if minutes > (answers.structure_min or 0)
    ]
    area_m2 = answers.floor_area_m2 or 0
    yield [
        _Option(
            AdvisedMeasure(label=specs["vent_area_m2"].label, amount=_amount("{} m²", vent_m2)),
            {"vent_area_m2": vent_m2},
        )
        for vent_m2 in (ceil(0.01 * area_m2), ceil(0.02 * area_m2))
        if vent_m2 > (answers.vent_area_m2 or 0)
    ]
    yield [
        _Option(
            AdvisedMeasure(label=N_("A water supply that meets all of FRAME's demands")),
            _full_water_supply(answers),
        )
    ]
    yield [_Option(AdvisedMeasure(label=N_("A clear evacuation plan")), {"lacks_evacuation_plan": False})]
    doubled_exits = {
        "exit_units": max(2 * (answers.exit_units or 0), 2),
        "outside_exits": 2 * (answers.outside_exits or 1),
    }
    yield [_Option(AdvisedMeasure(label=N_("Twice as many exits")), doubled_exits)]


def _amount(template: str, value: float) -> Message:
    """Word a measure's size, such as “60 min”, as a message."""
    return message("amount", template.replace("{}", "{value}"), value=value)


def _full_water_supply(answers: Answers) -> dict[str, Any]:
    """Give the answers of a water supply that meets all of FRAME's demands."""
    shape = CompartmentShape.of(answers)
    return {
        "reserve": protection.WaterReserve.AUTOMATIC,
        "water_m3": needed_water_m3(fill_sheet(answers)),
        "main": protection.WaterMain.DN350,
        "is_main_looped": True,
        # One outlet for every 50 m of perimeter.
        "outlets_70_mm": ceil((shape.length_m + shape.breadth_m) / 25),
        "pressure_bar": needed_pressure_bar(shape),
    }


class _Trials:
    """Recalculates the risks of one questionnaire with options applied to it."""

    def __init__(self, answers: Answers, stakes: Sequence[Stake], limit: float) -> None:
        self.answers, self.limit = answers, limit
        self.tested_indices = [list(Stake).index(stake) for stake in stakes]

    def risks(self, options: Sequence[_Option]) -> Any:
        """Calculate all three risks with these options, as an array in the order of `Stake`."""
        changes = {name: value for option in options for name, value in option.changes.items()}
        return np.array(risk_values(fill_sheet(self.answers.model_copy(update=changes))))

    def is_enough(self, options: Sequence[_Option]) -> bool:
        """Whether these options bring every tested risk to the limit."""
        return bool((self.risks(options)[self.tested_indices] <= self.limit).all())

    def outcome(self, options: Sequence[_Option]) -> MeasureSet:
        """Give these options' measures with the risks that they lead to."""
        return MeasureSet(
            measures=[option.measure for option in options],
            risks=list(map(finite_or_none, self.risks(options))),
        )

    def lightest(self, ladders: list[list[_Option]]) -> list[_Option]:
        """Pick from each ladder in turn the lightest option with which the set is still enough."""
        options = [ladder[-1] for ladder in ladders]
        for index, ladder in enumerate(ladders):
            options[index] = next(
                option
                for option in ladder
                if self.is_enough([*options[:index], option, *options[index + 1 :]])
            )
        return options


def advise(answers: Answers, stakes: Sequence[Stake], limit: float) -> Advice:
    """Rank the measures by their effect, and find the smallest sets that bring `stakes` to `limit`."""
    trials = _Trials(answers, stakes, limit)
    current_risks, current_doubts = trials.risks([]), list(answer_doubts(answers))

    def is_advisable(option: _Option) -> bool:
        """Whether the option lowers a risk without raising a new doubt."""
        if "sprinklers" in option.changes and (answers.height_m or 0) > HIGHEST_SPRINKLERS_M:
            return False
        doubts = answer_doubts(answers.model_copy(update=option.changes))
        return (trials.risks([option]) < current_risks * (1 - 1e-9)).any() and all(
            doubt in current_doubts for doubt in doubts
        )

    ladders = [list(filter(is_advisable, ladder)) for ladder in _ladders(answers)]
    ladders = [ladder for ladder in ladders if ladder]
    options = [option for ladder in ladders for option in ladder]
    single_risks = np.array([trials.risks([option]) for option in options]).reshape(-1, len(Stake))
    is_needed = not trials.is_enough([])
    return Advice(
        singles=[trials.outcome([option]) for option in options],
        rankings={
            stake: [
                int(row)
                for row in np.argsort(single_risks[:, column], kind="stable")
                if single_risks[row, column] < current_risks[column] * (1 - 1e-9)
            ]
            for column, stake in enumerate(Stake)
        },
        is_needed=is_needed,
        smallest_sets=_smallest_sets(trials, ladders)
        if is_needed and np.isfinite(current_risks[trials.tested_indices]).all()
        else [],
    )


def _smallest_sets(trials: _Trials, ladders: list[list[_Option]]) -> list[MeasureSet]:
    """Find the sets of fewest measures that are enough.

    The effects of single measures say which sets are worth calculating, the most promising first.
    """
    excess = np.log(trials.risks([])[trials.tested_indices] / trials.limit)
    effects = np.array(
        [
            np.log(trials.risks(ladder[-1:])[trials.tested_indices] / trials.limit) - excess
            for ladder in ladders
        ]
    )
    for size in range(1, min(MOST_MEASURES_IN_SET, len(ladders)) + 1):
        sets = np.array(list(combinations(range(len(ladders)), size)))
        predicted_excess = (excess + effects[sets].sum(axis=1)).max(axis=1)
        sufficient_sets = []
        trial_count = min(np.count_nonzero(predicted_excess <= _SYNERGY_MARGIN), MOST_TRIALS_PER_SIZE)
        for row in np.argsort(predicted_excess, kind="stable")[:trial_count]:
            chosen = [ladders[index] for index in sets[row]]
            if trials.is_enough([ladder[-1] for ladder in chosen]):
                sufficient_sets.append(trials.outcome(trials.lightest(chosen)))
                if len(sufficient_sets) == SETS_SHOWN:
                    break
        if sufficient_sets:
            return sufficient_sets
    return []
