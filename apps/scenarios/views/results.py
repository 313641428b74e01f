"""A scenario's results, and the buttons that make them."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from apps.accounts.middleware import current_user
from apps.projects.access import project_for
from apps.projects.editor import store_part
from apps.scenarios.doubt_links import field_url
from apps.scenarios.justification_forms import Refusal, justification_forms
from apps.scenarios.models import Run, Scenario
from apps.scenarios.presentation import present
from apps.scenarios.result_cache import LARGE_FIELDS
from apps.scenarios.run_state import analysis_states, result_to_show
from apps.scenarios.runs import cancel_runs, start_runs
from apps.scenarios.subject_pages import pages_of
from apps.ui.downloads import download
from apps.ui.numbers import decimal_mark
from firecalc.core.files import as_csv
from firecalc.formats.cfast.export import has_zone_fire


def _scenario(request: HttpRequest, project_id: int, scenario_id: int) -> Scenario:
    rows = project_for(request, project_id).scenarios.select_related("compartment", "objective")
    return get_object_or_404(rows, pk=scenario_id)


def results(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    return results_page(request, _scenario(request, project_id, scenario_id))


def results_page(request: HttpRequest, scenario: Scenario, refusal: Refusal | None = None) -> HttpResponse:
    """Render a scenario's results. `refusal` is a justification that was just turned down."""
    items = analysis_states(scenario)
    found = {item.analysis.name: result_to_show(scenario, item) for item in items if item.finished}
    doubts = getattr(found.get(items[0].analysis.name), "doubts", [])
    forms = justification_forms(doubts, refusal) if items[0].is_current else {}
    value, is_current = scenario.value(), all(item.is_current for item in items)
    context = {
        "project": scenario.project,
        "scenario": scenario,
        "states": items,
        "field_urls": {doubt.code: field_url(doubt, scenario) for doubt in doubts},
        "may_justify": items[0].is_current,
        "justification_forms": forms,
        "refusal_without_form": refusal if refusal and refusal.code not in forms else None,
        "has_zone_fire": has_zone_fire(value),
        "is_active": any(item.is_active for item in items),
        "is_current": is_current,
        "run_buttons": pages_of(value.subject).run_buttons(value, items[0].result) if is_current else [],
        "shown": [
            (
                item,
                present(
                    item.analysis.name,
                    item.analysis.input_type.parse(item.finished.input),
                    found[item.analysis.name],
                ),
            )
            for item in items
            if item.finished
        ],
    }
    return render(request, "scenarios/results.html", context | _progress(scenario))


def _progress(scenario: Scenario) -> dict[str, object]:
    runs = list(scenario.runs.filter(status=Run.Status.ACTIVE).defer(*LARGE_FIELDS))
    return {
        "scenario": scenario,
        "active_runs": runs,
        "progress_url": reverse("scenario-progress", args=[scenario.project_id, scenario.pk]),
    }


def progress(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    context = _progress(_scenario(request, project_id, scenario_id))
    return (
        render(request, "scenarios/progress.html", context)
        if context["active_runs"]
        else HttpResponseClientRefresh()
    )


@require_POST
def run(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    scenario = _scenario(request, project_id, scenario_id)
    if changes := pages_of(scenario.data["subject"]).changes_before_run(request.POST):
        store_part(scenario, scenario.value().model_copy(update=changes))
    start_runs(scenario, current_user(request), again="again" in request.POST)
    return redirect(scenario)


@require_POST
def cancel(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    scenario = _scenario(request, project_id, scenario_id)
    cancel_runs(scenario)
    return redirect(scenario)


def series(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    scenario = _scenario(request, project_id, scenario_id)
    result = analysis_states(scenario)[0].result
    if result is None or not (columns := pages_of(scenario.data["subject"]).series(result)):
        raise Http404
    return download(as_csv(columns, decimal_mark()), scenario.name, "csv", "text/csv")
