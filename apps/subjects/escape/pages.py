from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from apps.scenarios import layouts
from apps.scenarios.subject_pages import SubjectPages, unused_of_fire
from apps.subjects.escape.comparison_charts import comparison_charts
from apps.subjects.escape.fire_charts import fire_charts
from apps.subjects.escape.probability_charts import probability_charts
from apps.subjects.escape.section import section
from apps.ui.forms import default_data
from apps.ui.layout import Section, Toggle, fields_of
from firecalc.building.compartment import Compartment
from firecalc.core.messages import N_
from firecalc.escape.assessment import Groundwork, assess
from firecalc.escape.design import design_case
from firecalc.escape.inputs import EscapeScenario, EscapeSituation
from firecalc.escape.results import Design, EscapeResult
from firecalc.escape.uncertain import Uncertain
from firecalc.scenario.inputs import Uncertainty
from firecalc.scenario.quantities import quantities_in

# The coefficients are those of Van Herpen's market hall; the shapes keep every value positive.
USUAL_UNCERTAINTIES = [
    {"quantity": "compartment.growth_time_s", "distribution": "lognormal", "variation": 0.3},
    {"quantity": "compartment.hrr_density_kw_m2", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.fire_load_mj_m2", "distribution": "gumbel", "variation": 0.3},
    {"quantity": "compartment.occupants", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.pre_movement_s", "distribution": "lognormal", "variation": 0.5},
    {"quantity": "compartment.detection.time_s", "distribution": "lognormal", "variation": 0.3},
]


class EscapePages(SubjectPages[EscapeSituation, EscapeResult]):
    layout = [
        layouts.NAMED,
        Section(
            N_("Fire and measures"),
            [*layouts.FIRE_PLACE, "blocked_exits", "duration_s", "use_sprinklers", "use_smoke_control"],
            N_("Growth, heat release density and fire load are the compartment's."),
        ),
        layouts.OVERRIDES,
        layouts.uncertainties(
            N_("None, so no failure probability is computed."),
            N_(
                "A new scenario starts with Van Herpen's variation coefficients. Check them for your "
                "building."
            ),
        ),
        Section(N_("Monte Carlo"), [*fields_of(EscapeScenario, "sampling"), "find_remedies"], is_folded=True),
        *layouts.FIRE_DETAILS,
        Section(
            N_("ASET from another model"),
            [Toggle("external_aset", N_("Use an ASET from another model"))],
            is_folded=True,
        ),
    ]
    compartment_fields = (
        "pre_movement_s",
        "walking_distance_m",
        "walking_speed_m_s",
        "discovery_s",
        "smoke_control_failure",
    )

    def starting_data(self, compartment: Compartment) -> dict[str, Any]:
        values = {item.label.path: item.value for item in quantities_in(compartment, "compartment", ())}
        usual = [item for item in USUAL_UNCERTAINTIES if values.get(str(item["quantity"]))]
        return {
            "name": gettext("Design fire"),
            "blocked_exits": int(compartment.exit_count > 1),
            "uncertainties": [default_data(Uncertainty) | item for item in usual],
        }

    def preview(self, situation: EscapeSituation) -> dict[str, Any]:
        work = Groundwork(design=design_case(situation), notices=list(Uncertain.of(situation).notices()))
        return _design_context(situation, work.design) | {"result": assess(situation, work, None)}

    def context(self, situation: EscapeSituation, result: EscapeResult) -> dict[str, Any]:
        context = _design_context(situation, result.design)
        return context | {"charts": context["charts"] | probability_charts(result)}

    def comparison(
        self, objective: Any, results: Mapping[str, EscapeResult], reference: str | None
    ) -> dict[str, Any]:
        return {"charts": dict(enumerate(comparison_charts(results)))}

    def unused(self, situation: EscapeSituation) -> set[str]:
        absent = {"external_aset"} if situation.scenario.external_aset is None else set()
        return unused_of_fire(situation) | absent | {"find_remedies"}

    def series(self, result: EscapeResult) -> Mapping[str, Any]:
        return result.design.zone.series.columns() if result.design.zone else {}


def _design_context(situation: EscapeSituation, design: Design) -> dict[str, Any]:
    return {"design": design, "charts": fire_charts(design), "section": section(situation, design)}
