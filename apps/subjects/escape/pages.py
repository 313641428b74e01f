"""The forms and the template contexts of safe escape."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from apps.scenarios.layouts import unused_fire_fields
from apps.scenarios.subject_pages import RunButton, SubjectPages, SummaryCell, SummaryHeading
from apps.subjects.escape.comparison_charts import comparison_charts
from apps.subjects.escape.fire_charts import fire_charts
from apps.subjects.escape.layouts import OBJECTIVE, SCENARIO
from apps.subjects.escape.probability_charts import probability_charts
from apps.subjects.escape.section import section_drawing
from apps.subjects.escape.table_rows import criterion_rows, probability_rows
from apps.ui import numbers
from apps.ui.forms import default_data
from firecalc.building.compartment import Compartment
from firecalc.core.results import Verdict
from firecalc.escape.assessment import ResultBeforeSampling, assess
from firecalc.escape.comparison import EscapeRow
from firecalc.escape.design_case import design_case
from firecalc.escape.inputs import EscapeScenario, EscapeSituation, EscapeSubjectName
from firecalc.escape.results import DesignCase, EscapeResult
from firecalc.escape.sampler import EscapeSampler
from firecalc.scenario.inputs import Uncertainty
from firecalc.scenario.quantities import quantities_in

# The coefficients of variation are those of Van Herpen's market hall.
# The distributions keep every value positive.
USUAL_UNCERTAINTIES = [
    {"quantity": "compartment.growth_time_s", "distribution": "lognormal", "variation": 0.3},
    {"quantity": "compartment.hrr_density_kw_m2", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.fire_load_mj_m2", "distribution": "gumbel", "variation": 0.3},
    {"quantity": "compartment.occupants", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.pre_movement_s", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.detection.time_s", "distribution": "lognormal", "variation": 0.3},
]


class EscapePages(SubjectPages[EscapeSituation, EscapeResult, EscapeRow]):
    name = EscapeSubjectName.ESCAPE
    objective_layout = OBJECTIVE
    scenario_layout = SCENARIO
    urlconf = "apps.subjects.escape.urls"
    compartment_fields = (
        "pre_movement_s",
        "walking_distance_m",
        "walking_speed_m_s",
        "discovery_s",
        "smoke_control_failure",
    )

    def new_scenario_data(self, compartment: Compartment) -> dict[str, Any]:
        values = {item.label.path: item.value for item in quantities_in(compartment, "compartment", ())}
        usual = [item for item in USUAL_UNCERTAINTIES if values.get(str(item["quantity"]))]
        return {
            "name": gettext("Design fire"),
            "blocked_exits": int(compartment.exit_count > 1),
            "uncertainties": [default_data(Uncertainty) | item for item in usual],
        }

    def run_buttons(self, scenario: EscapeScenario, result: EscapeResult) -> list[RunButton]:
        """Offer the search for remedies, if there is a failure probability and the search is not yet on."""
        if scenario.find_remedies or not result.monte_carlo:
            return []
        if result.verdict == Verdict.MET or result.is_verdict_withheld:
            return [RunButton("remedies", gettext("How much room is there?"))]
        return [RunButton("remedies", gettext("What would make it pass?"))]

    def changes_before_run(self, posted: Mapping[str, Any]) -> dict[str, Any]:
        return {"find_remedies": True} if "remedies" in posted else {}

    def preview_context(self, situation: EscapeSituation) -> dict[str, Any]:
        unsampled = ResultBeforeSampling(
            design=design_case(situation), notices=list(EscapeSampler.of(situation).notices())
        )
        return _design_context(situation, unsampled.design) | {"result": assess(situation, unsampled, None)}

    def result_context(self, situation: EscapeSituation, result: EscapeResult) -> dict[str, Any]:
        context = _design_context(situation, result.design)
        return context | {
            "charts": context["charts"] | probability_charts(result),
            "criterion_rows": criterion_rows(result),
            "probability_rows": probability_rows(situation.objective, result),
        }

    def comparison_context(
        self, objective: Any, results: Mapping[str, EscapeResult], reference: str | None
    ) -> dict[str, Any]:
        return {"charts": dict(enumerate(comparison_charts(results)))}

    def summary_headings(self) -> list[SummaryHeading]:
        return [
            SummaryHeading("ASET", "min"),
            SummaryHeading("RSET", "min"),
            SummaryHeading(gettext("Margin"), "min"),
            SummaryHeading(gettext("Failure probability")),
        ]

    def summary_cells(self, row: EscapeRow) -> list[SummaryCell]:
        return [
            SummaryCell(gettext("not reached") if row.aset_s is None else numbers.minutes(row.aset_s)),
            SummaryCell(numbers.minutes(row.rset_s)),
            SummaryCell(numbers.minutes(row.margin_s)),
            SummaryCell(numbers.estimate(row.probability)),
        ]

    def unused_fields(self, situation: EscapeSituation) -> set[str]:
        absent = {"external_aset"} if situation.scenario.external_aset is None else set()
        return unused_fire_fields(situation) | absent | {"find_remedies"}

    def series(self, result: EscapeResult) -> Mapping[str, Any]:
        return result.design.zone.series.columns() if result.design.zone else {}


def _design_context(situation: EscapeSituation, design: DesignCase) -> dict[str, Any]:
    return {"design": design, "charts": fire_charts(design), "section": section_drawing(situation, design)}
