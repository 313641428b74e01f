"""Which measures help most, and the fewest of them that are enough."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import ceil
from typing import Any

import numpy as np

from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Result, finite_or_none
from firecalc.frame import hazard_tables as hazards
from firecalc.frame import protection_tables as protection
from firecalc.frame.answers import Answers
from firecalc.frame.potential import Shape
from firecalc.frame.protection import needed_bar, needed_water_m3
from firecalc.frame.risks import Stake, fill_sheet, risk_values
from firecalc.frame.screening import answer_doubts
from firecalc.scenario.screening import HIGHEST_SPRINKLERS_M

LARGEST_SET, SETS_SHOWN, MOST_TRIALS = 5, 5, 3000
# Measures together mostly do less than each alone suggests. This much room covers where they do more.
_SYNERGY = 0.1
_BY_CHOICE: dict[str, list[Any]] = {
    "sprinklers": list(protection.SprinklerSupply),
    "pressure_sources": list(protection.Pressure),
    "works_brigade": list(protection.WorksBrigade),
    "sectors": list(protection.Sectors),
    "horizontal_exit": list(protection.HorizontalExit),
    "extinguishers": list(protection.Equipment),
    "hose_reels": list(protection.Equipment),
    "training": list(protection.Training),
    "electrics": list(reversed(hazards.Electrics)),
    "generator": list(reversed(hazards.Generator)),
}
_TICKED = (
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


class Measure(Result):
    """`label` and `choice` are translatable."""

    label: str
    choice: str = ""
    amount: Message | None = None


class Outcome(Result):
    measures: list[Measure]
    risks: list[float | None]


class Advice(Result):
    singles: list[Outcome]
    rankings: dict[Stake, list[int]]
    """Per risk, the singles that lower it, the best first."""
    is_needed: bool
    smallest_sets: list[Outcome]


@dataclass(frozen=True)
class _Option:
    measure: Measure
    changes: dict[str, Any]


def _ladders(answers: Answers) -> Iterator[list[_Option]]:
    """Each kind of measure, from its lightest form to its heaviest."""
    specs = field_specs(Answers)
    for name, order in _BY_CHOICE.items():
        better = order[order.index(getattr(answers, name)) + 1 :]
        yield [_Option(Measure(label=specs[name].label, choice=item.label), {name: item}) for item in better]
    for name in _TICKED:
        yield [_Option(Measure(label=specs[name].label), {name: True})]
    linked = {"calls_brigade": True, "is_detection_supervised": True, "is_detection_zoned": True}
    yield [
        _Option(
            Measure(label=N_("Monitored detection in small zones, linked to the brigade"), choice=kind.label),
            linked | {"detectors": kind},
        )
        for kind in (protection.Detectors.HEAT, protection.Detectors.SMOKE)
        if kind.score >= (answers.detectors or kind).score
    ]
    yield [
        _Option(
            Measure(label=N_("Fire resistance of the structure"), amount=_amount("{} min", minutes)),
            {"structure_min": minutes},
        )
        for minutes in (30, 60, 90, 120)
        if minutes > (answers.structure_min or 0)
    ]
    area_m2 = answers.floor_area_m2 or 0
    yield [
        _Option(
            Measure(label=specs["vent_area_m2"].label, amount=_amount("{} m²", vent_m2)),
            {"vent_area_m2": vent_m2},
        )
        for vent_m2 in (ceil(0.01 * area_m2), ceil(0.02 * area_m2))
        if vent_m2 > (answers.vent_area_m2 or 0)
    ]
    yield [
        _Option(Measure(label=N_("A water supply that meets all of FRAME's demands")), _full_water(answers))
    ]
    yield [_Option(Measure(label=N_("A clear evacuation plan")), {"lacks_evacuation_plan": False})]
    doubled = {
        "exit_units": max(2 * (answers.exit_units or 0), 2),
        "outside_exits": 2 * (answers.outside_exits or 1),
    }
    yield [_Option(Measure(label=N_("Twice as many exits")), doubled)]


def _amount(template: str, value: float) -> Message:
    return message("amount", template.replace("{}", "{value}"), value=value)


def _full_water(answers: Answers) -> dict[str, Any]:
    shape = Shape.of(answers)
    return {
        "reserve": protection.Reserve.AUTOMATIC,
        "water_m3": needed_water_m3(fill_sheet(answers)),
        "main": protection.Main.DN350,
        "is_main_looped": True,
        "outlets_70_mm": ceil((shape.length_m + shape.breadth_m) / 25),
        "pressure_bar": needed_bar(shape),
    }


class _Trials:
    def __init__(self, answers: Answers, stakes: Sequence[Stake], limit: float) -> None:
        self.answers, self.limit = answers, limit
        self.columns = [list(Stake).index(stake) for stake in stakes]

    def risks(self, options: Sequence[_Option]) -> Any:
        changes = {name: value for option in options for name, value in option.changes.items()}
        return np.array(risk_values(fill_sheet(self.answers.model_copy(update=changes))))

    def is_enough(self, options: Sequence[_Option]) -> bool:
        return bool((self.risks(options)[self.columns] <= self.limit).all())

    def outcome(self, options: Sequence[_Option]) -> Outcome:
        return Outcome(
            measures=[item.measure for item in options], risks=list(map(finite_or_none, self.risks(options)))
        )

    def lightest(self, ladders: list[list[_Option]]) -> list[_Option]:
        options = [ladder[-1] for ladder in ladders]
        for index, ladder in enumerate(ladders):
            options[index] = next(
                item for item in ladder if self.is_enough([*options[:index], item, *options[index + 1 :]])
            )
        return options


def advise(answers: Answers, stakes: Sequence[Stake], limit: float) -> Advice:
    trials = _Trials(answers, stakes, limit)
    now, known = trials.risks([]), list(answer_doubts(answers))

    def is_advisable(option: _Option) -> bool:
        """It helps, and it raises no doubt."""
        if "sprinklers" in option.changes and (answers.height_m or 0) > HIGHEST_SPRINKLERS_M:
            return False
        doubts = answer_doubts(answers.model_copy(update=option.changes))
        return (trials.risks([option]) < now * (1 - 1e-9)).any() and all(item in known for item in doubts)

    ladders = [list(filter(is_advisable, ladder)) for ladder in _ladders(answers)]
    ladders = [ladder for ladder in ladders if ladder]
    options = [item for ladder in ladders for item in ladder]
    alone = np.array([trials.risks([item]) for item in options]).reshape(-1, len(Stake))
    is_needed = not trials.is_enough([])
    return Advice(
        singles=[trials.outcome([item]) for item in options],
        rankings={
            stake: [
                int(row)
                for row in np.argsort(alone[:, column], kind="stable")
                if alone[row, column] < now[column] * (1 - 1e-9)
            ]
            for column, stake in enumerate(Stake)
        },
        is_needed=is_needed,
        smallest_sets=_smallest_sets(trials, ladders)
        if is_needed and np.isfinite(now[trials.columns]).all()
        else [],
    )


def _smallest_sets(trials: _Trials, ladders: list[list[_Option]]) -> list[Outcome]:
    """The effects of single measures say which sets are worth calculating, the most promising first."""
    excess = np.log(trials.risks([])[trials.columns] / trials.limit)
    effects = np.array(
        [np.log(trials.risks(ladder[-1:])[trials.columns] / trials.limit) - excess for ladder in ladders]
    )
    for size in range(1, min(LARGEST_SET, len(ladders)) + 1):
        sets = np.array(list(combinations(range(len(ladders)), size)))
        expected = (excess + effects[sets].sum(axis=1)).max(axis=1)
        found = []
        for row in np.argsort(expected, kind="stable")[
            : min(np.count_nonzero(expected <= _SYNERGY), MOST_TRIALS)
        ]:
            chosen = [ladders[index] for index in sets[row]]
            if trials.is_enough([ladder[-1] for ladder in chosen]):
                found.append(trials.outcome(trials.lightest(chosen)))
                if len(found) == SETS_SHOWN:
                    break
        if found:
            return found
    return []
