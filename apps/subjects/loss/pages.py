"""The forms and the template contexts of the expected loss."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from apps.scenarios.subject_pages import SubjectPages, SummaryCell, SummaryHeading
from apps.subjects.loss import charts
from apps.subjects.loss.layouts import OBJECTIVE, SCENARIO
from apps.subjects.loss.tree_drawing import draw_trees
from apps.subjects.loss.tree_templates import TEMPLATES, with_template
from apps.ui import numbers
from apps.ui.forms import Options, default_data
from apps.ui.layout import fields_of
from apps.ui.tables import table_options
from firecalc.building.compartment import Compartment
from firecalc.loss.analysis import LossResult, assess
from firecalc.loss.comparison import LossRow
from firecalc.loss.ignition import IgnitionSource, TypeFire
from firecalc.loss.inputs import LossScenario, LossSituation, LossSubjectName
from firecalc.loss.plant import ProbabilityBasis


class LossPages(SubjectPages[LossSituation, LossResult, LossRow]):
    name = LossSubjectName.LOSS
    objective_layout = OBJECTIVE
    scenario_layout = SCENARIO
    has_quantities_in_rows = True

    def new_scenario_data(self, compartment: Compartment) -> dict[str, Any]:
        name = gettext("Any fire")
        fire = {"name": name, "growth_kw_s2": float(f"{1000 / compartment.growth_time_s**2:.3g}")}
        return {
            "name": gettext("Present state"),
            "sources": [default_data(IgnitionSource) | {"share": 100, "fire": name}],
            "type_fires": [default_data(TypeFire) | fire],
        }

    def options(self) -> dict[str, Options]:
        own, choose = gettext("Own values"), gettext("Choose…")
        return {
            "space": table_options("loss/spaces", own),
            "igniter": table_options("loss/igniters", own),
            "item": table_options("loss/burning_items", own),
            "statistic": table_options("building/probabilities", choose),
            "reliability": table_options(
                "building/probabilities", choose, lambda row: row["kind"] != "spread"
            ),
        }

    def apply_action(self, action: str, texts: dict[str, str]) -> dict[str, str]:
        return with_template(texts, action) if action in TEMPLATES else texts

    def preview_context(self, situation: LossSituation) -> dict[str, Any]:
        result = assess(situation, is_sampled=False)
        return self.result_context(situation, result) | {"result": result}

    def result_context(self, situation: LossSituation, result: LossResult) -> dict[str, Any]:
        return {
            "expected": result.expected,
            "currency": situation.objective.currency,
            "trees": draw_trees(result.expected),
            "sources": list(zip(situation.scenario.sources, result.expected.sources, strict=True)),
            "charts": charts.loss_charts(situation.objective, result),
        }

    def comparison_context(
        self, objective: Any, results: Mapping[str, LossResult], reference: str | None
    ) -> dict[str, Any]:
        return {"charts": charts.comparison_charts(objective, results)}

    def summary_headings(self) -> list[SummaryHeading]:
        return [
            SummaryHeading(gettext("Fires a year")),
            SummaryHeading(gettext("Expected loss a year")),
            SummaryHeading(gettext("Net present value")),
            SummaryHeading(gettext("Payback"), gettext("years")),
        ]

    def summary_cells(self, row: LossRow) -> list[SummaryCell]:
        net_present_value = payback = numbers.NOTHING
        if row.appraisal:
            net_present_value = f"{numbers.money(row.appraisal.net_present_value)} {row.currency}"
            payback = numbers.number_or_never(row.appraisal.payback_years, 1)
        return [
            SummaryCell(numbers.rounded(row.fires_per_year)),
            SummaryCell(f"{numbers.money(row.annual_loss)} {row.currency}"),
            SummaryCell(net_present_value),
            SummaryCell(payback),
        ]

    def unused_fields(self, situation: LossSituation) -> set[str]:
        scenario = situation.scenario
        unused = {name for name, value in scenario if value in (None, [])} - {"name"}
        if not any(
            item.basis in (ProbabilityBasis.BRIGADE, ProbabilityBasis.BEFORE_FLASHOVER)
            for item in scenario.questions
        ):
            unused |= set(fields_of(LossScenario, "brigade"))
        if not (scenario.uncertainties or scenario.incidents):
            unused |= set(fields_of(LossScenario, "sampling"))
        return unused | (set() if situation.compartment.sprinklers else {"use_sprinklers"})

    def series(self, result: LossResult) -> Mapping[str, Any]:
        return result.expected.profile.as_data()
