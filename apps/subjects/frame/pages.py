"""The forms and the template contexts of FRAME."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from django.utils.translation import gettext

from apps.scenarios.subject_pages import SubjectPages, SummaryCell, SummaryHeading
from apps.subjects.frame.layouts import OBJECTIVE, SCENARIO
from apps.ui import numbers
from apps.ui.descriptions import value_text
from apps.ui.wording import translated
from firecalc.building.compartment import Compartment
from firecalc.building.enclosure import Trigger
from firecalc.building.use_functions import UseFunction
from firecalc.core.inputs import field_specs
from firecalc.frame.analysis import FrameResult, RiskComparison, assess
from firecalc.frame.answers import Answers
from firecalc.frame.comparison import FrameOverview, FrameRow
from firecalc.frame.hazard_tables import Mobility
from firecalc.frame.inputs import FrameSituation, FrameSubjectName
from firecalc.frame.risks import Risk, Stake
from firecalc.frame.score_keys import ScoreKey

RANKED_MEASURES = 6
_MOBILITY = {
    UseFunction.HEALTHCARE: Mobility.LIMITED,
    UseFunction.DETENTION: Mobility.LIMITED,
    UseFunction.EDUCATION: Mobility.GUIDED,
}


class FramePages(SubjectPages[FrameSituation, FrameResult, FrameRow]):
    name = FrameSubjectName.FRAME
    objective_layout = OBJECTIVE
    scenario_layout = SCENARIO
    compartment_fields = ("brigade", "response_min", "sprinkler_quality")

    def new_scenario_data(self, compartment: Compartment) -> dict[str, Any]:
        return {
            "name": "FRAME",
            "mobilities": [
                {"kind": _MOBILITY.get(compartment.use, Mobility.INDEPENDENT).value, "share": 100}
            ],
            "calls_brigade": compartment.alarm_transmission,
            "has_small_alarm_zones": compartment.occupants <= 300,
            "has_automatic_venting": any(
                vent.count and vent.opens == Trigger.DETECTION for vent in compartment.roof_vents
            ),
        }

    def preview_context(self, situation: FrameSituation) -> dict[str, Any]:
        result = assess(situation)
        return {
            "result": result,
            "risks": _risks(result),
            "placeholders": {name: value_text(value) for name, value in situation.taken_over().items()},
        }

    def result_context(self, situation: FrameSituation, result: FrameResult) -> dict[str, Any]:
        specs, advice = field_specs(Answers), result.advice
        assert advice
        return {
            "risks": _risks(result),
            "taken_over": [
                (translated(specs[name].label), value_text(value, specs[name].unit))
                for name, value in situation.taken_over().items()
            ],
            "rankings": [
                (
                    stake,
                    [
                        (advice.singles[row], advice.singles[row].risks[column])
                        for row in advice.rankings[stake][:RANKED_MEASURES]
                    ],
                )
                for column, stake in enumerate(Stake)
            ],
        }

    def comparison_context(
        self, objective: Any, results: Mapping[str, FrameResult], reference: str | None
    ) -> dict[str, Any]:
        """Mark the factors and scores that differ from the reference's, or else from the first scenario's."""
        base = results[reference or next(iter(results))].frame
        factors = [
            (
                item.symbol,
                item.label,
                _marked([result.frame.values[item.symbol] for result in results.values()], item.value),
            )
            for item in base.factors
            if item.symbol not in ("R", "R1", "R2")
        ]
        sheets = [{score.key: score.value for score in result.frame.scores} for result in results.values()]
        noted = {score.key: score.value for score in base.scores}
        scores = [
            (key, key.label, _marked([sheet.get(key, 0) for sheet in sheets], noted.get(key, 0)))
            for key in ScoreKey
        ]
        return {
            "factors": factors,
            "scores": [row for row in scores if any(differs for _, differs in row[2])],
            "by_stake": [
                (risk, [_compared_risk(result, column) for result in results.values()])
                for column, risk in enumerate(base.risks)
            ],
        }

    def overview_context(
        self, overview: FrameOverview, compartments: Sequence[Compartment]
    ) -> dict[str, Any]:
        """List each compartment's scenarios, each with the stakes for which it governs the project."""
        scenarios: dict[str, list[tuple[FrameRow, list[Stake]]]] = {room.name: [] for room in compartments}
        for compartment, row in overview.rows:
            governed = [stake for stake, scenario in overview.governing.items() if scenario == row.scenario]
            scenarios[compartment].append((row, governed))
        return {"compartments": list(scenarios.items())}

    def summary_headings(self) -> list[SummaryHeading]:
        return [
            SummaryHeading("R", gettext("Property")),
            SummaryHeading("R1", gettext("People")),
            SummaryHeading("R2", gettext("Activities")),
            SummaryHeading("Ro"),
        ]

    def summary_cells(self, row: FrameRow) -> list[SummaryCell]:
        if row.is_unanswered:
            return [SummaryCell(numbers.NOTHING) for _ in self.summary_headings()]
        return [*map(_risk_cell, row.risks), SummaryCell(numbers.number(row.orientation, 2))]

    def unused_fields(self, situation: FrameSituation) -> set[str]:
        """Leave out unticked boxes and empty amounts, which would fill pages."""
        idle = {name for name in field_specs(Answers) if getattr(situation.scenario, name) in (False, [])}
        return idle - {"level"} | {"score_overrides"}


def _risks(result: FrameResult) -> list[tuple[Any, Any]]:
    return list(zip_longest(result.frame.risks, result.equivalences))


def _compared_risk(result: FrameResult, column: int) -> tuple[SummaryCell, RiskComparison | None]:
    """Give one of the three risks as a cell, with its test against the reference if there is one."""
    risk, equivalence = _risks(result)[column]
    return _risk_cell(risk), equivalence


def _risk_cell(risk: Risk) -> SummaryCell:
    """Write a risk in the colour of its level, with that level below it."""
    level, style = translated(risk.level.label), f"level {risk.level.value}"
    if risk.cause:
        return SummaryCell(gettext("abnormal"), level, f"{style} abnormal")
    return SummaryCell(numbers.risk(risk.value), level, style)


def _marked(values: list[float | None], base: float | None) -> list[tuple[float | None, bool]]:
    """Pair each value with whether it differs from the base."""
    return [(value, value != base) for value in values]
