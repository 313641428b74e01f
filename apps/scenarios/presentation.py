"""Choosing the template and the context of each result. The screen and the PDF show the same."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from apps.scenarios.distribution_sketch import distribution_sketch
from apps.scenarios.subject_pages import pages_of
from apps.ui.charts import Chart
from firecalc import ProjectResults
from firecalc.project.subjects import SUBJECTS, is_reference
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.scenario.situation import SampledSituation, Situation


@dataclass(frozen=True)
class Presentation:
    """A template with its context, for the tag `{% present %}`."""

    template: str
    context: Mapping[str, Any]

    @property
    def charts(self) -> list[Chart]:
        return list(self.context.get("charts", {}).values())


def present(analysis_name: str, situation: Situation, result: Any) -> Presentation:
    """Present a result with the subject's `result.html`, or with the template named after its analysis."""
    situation, subject = situation.effective(), situation.scenario.subject
    context = {"situation": situation, "result": result}
    if analysis_name != SUBJECTS[subject].analysis.name:
        return Presentation(f"{subject}/{analysis_name}.html", context)
    return Presentation(
        f"{subject}/result.html", context | pages_of(subject).result_context(situation, result)
    )


def comparisons(results: ProjectResults) -> list[Presentation]:
    """Present the subjects' overviews, and each group in which several scenarios have a result."""
    shown = [
        Presentation(
            f"{subject}/overview.html",
            pages_of(subject).overview_context(overview, results.project.compartments),
        )
        for subject, overview in results.overviews().items()
    ]
    scenarios = {item.name: item for item in results.project.scenarios}
    for group in (group for group in results.comparisons() if len(group.rows) > 1):
        found = {row.scenario: results.assessment(scenarios[row.scenario]) for row in group.rows}
        objective = next(item for item in results.project.objectives if item.name == group.objective)
        reference = next((name for name in found if is_reference(scenarios[name])), None)
        context = pages_of(group.subject).comparison_context(objective, found, reference) | {
            "group": group,
            "reference": reference,
        }
        shown.append(Presentation(f"{group.subject}/comparison.html", context))
    return shown


def varied_inputs(situation: Situation) -> dict[str, list[dict[str, Any]]]:
    """List the scenario's changed and uncertain values, each with the quantity that it is about."""
    quantities, effective = situation.quantities(), situation.effective()
    overrides = [
        {"quantity": quantities[item.quantity], "value": item.value} for item in situation.scenario.overrides
    ]
    if not isinstance(effective, SampledSituation):
        return {"overrides": overrides, "uncertainties": []}
    uncertainties = [
        {
            "entry": entry,
            "quantity": quantity,
            "variable": variable,
            "sketch": distribution_sketch(variable, quantity.label.unit),
        }
        for entry, (quantity, variable) in zip(
            effective.scenario.uncertainties, uncertain_inputs(effective), strict=True
        )
    ]
    return {"overrides": overrides, "uncertainties": uncertainties}
