"""The expected loss, as the rest of firecalc sees it."""

from collections.abc import Iterator, Mapping

import numpy as np

from firecalc.core.analysis import Calculation
from firecalc.loss.analysis import LossAnalysis, LossResult
from firecalc.loss.brigade import calculate_brigade
from firecalc.loss.comparison import LossRow, compare
from firecalc.loss.expected_loss import calculate_trees
from firecalc.loss.fault_trees import calculate_faults
from firecalc.loss.flashover import calculate_flashover
from firecalc.loss.frequency import calculate_frequency
from firecalc.loss.inputs import LossObjective, LossScenario, LossSituation, LossSubjectName
from firecalc.loss.loss_law import calculate_estimate
from firecalc.loss.relied_measures import measures
from firecalc.loss.symbols import SYMBOLS
from firecalc.scenario.assumptions import Assumptions, answers_stay_true
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.strictness import when_changed, when_higher, when_lower
from firecalc.scenario.subject import Subject


class LossSubject(Subject[LossSituation, LossResult]):
    """The subject that puts a plant's fire risk in money."""

    name = LossSubjectName.LOSS
    objective_type = LossObjective
    scenario_type = LossScenario
    situation_type = LossSituation
    analysis = LossAnalysis()
    looser_criteria = {
        "acceptable_annual_loss": when_higher,
        "acceptable_annual_casualties": when_higher,
        "horizon_years": when_higher,
        "must_pay": when_lower,
        "interest_percent": when_lower,
        "currency": when_changed,
    }
    other_analyses = [
        Calculation(
            "event-tree", "Fire frequency, type fires, event trees and the expected loss", calculate_trees
        ),
        Calculation("fault-tree", "The failure probability of a system", calculate_faults),
        Calculation("flashover", "The heat release for flashover in a small room", calculate_flashover),
        Calculation("brigade", "The chance that the brigade attacks in time", calculate_brigade),
        Calculation("loss-estimate", "The loss of one fire, by the statistical model", calculate_estimate),
        Calculation("fire-frequency", "How often a plant has a fire", calculate_frequency),
    ]
    symbols = SYMBOLS

    def compare(self, objective: LossObjective, results: Mapping[str, LossResult]) -> list[LossRow]:
        return compare(objective, results)

    def loosened_criteria(self, old: LossObjective, new: LossObjective) -> Iterator[str]:
        yield from super().loosened_criteria(old, new)
        if _has_looser_line(old, new):
            yield "acceptance_line"

    def measures(self, situation: LossSituation) -> Iterator[Measure]:
        return measures(situation)

    def assumptions(self, situation: LossSituation) -> Assumptions:
        return Assumptions(other_conditions=[answers_stay_true(situation.scenario)])


def _has_looser_line(old: LossObjective, new: LossObjective) -> bool:
    """Whether the new acceptance line is gone, or lies above the old one at a corner or beyond its ends."""
    if not old.acceptance_line or not new.acceptance_line:
        return bool(old.acceptance_line)
    corners = np.array([loss for loss, _ in (*old.acceptance_line, *new.acceptance_line)])
    losses = np.append(corners, [corners.min() / 10, corners.max() * 10])
    return bool(np.any(new.accepted_per_year(losses) > old.accepted_per_year(losses) * (1 + 1e-9)))
