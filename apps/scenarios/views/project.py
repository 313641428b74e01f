"""The project at a glance, and its scenarios side by side."""

from dataclasses import replace

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from apps.accounts.middleware import current_user
from apps.compartments.drawing import draw
from apps.projects.access import listed_project, project_for
from apps.scenarios.documents import scenario_rows
from apps.scenarios.models import Run
from apps.scenarios.presentation import comparisons
from apps.scenarios.result_cache import LARGE_FIELDS
from apps.scenarios.run_state import project_comparison, project_summary
from apps.scenarios.runs import start_runs
from firecalc.project.subjects import SUBJECTS

COMPARTMENTS_ON_A_PAGE = 10


def overview(request: HttpRequest, project_id: int) -> HttpResponse:
    project = listed_project(request, project_id)
    if not project.shows_draft:
        return redirect("revisions", project.pk)
    state = project_summary(project)
    results, objectives = state.results, state.parts.objectives
    page = Paginator(state.parts.compartments, COMPARTMENTS_ON_A_PAGE).get_page(request.GET.get("page"))
    compartments = list(page)
    shown = {row.pk for row, _ in compartments}
    scenarios = [(row, items) for row, items in state.scenarios if row.compartment_id in shown]
    on_this_page = replace(
        results, by_scenario={row.name: results.by_scenario[row.name] for row, _ in scenarios}
    )
    summaries = {row.scenario: row for group in on_this_page.comparisons() for row in group.rows}
    context = {
        "project": project,
        "state": state,
        "conclusion": results.conclusion(),
        "objectives": [
            {
                "row": row,
                "value": value,
                "verdict": results.verdict(value),
                "counting": results.counting(value),
                "coverage": results.coverage(value),
            }
            for row, value in objectives
        ],
        "compartments": [{"row": row, "value": value, "drawing": draw(value)} for row, value in compartments],
        "can_make_scenario": bool(compartments and objectives),
        "page": page,
        "subjects": list(SUBJECTS),
        "scenarios": [
            {"subject": subject, "row": row, "state": items[0], "summary": summaries.get(row.name)}
            for subject in SUBJECTS
            for row, items in scenarios
            if row.data["subject"] == subject
        ],
    }
    return render(request, "scenarios/overview.html", context)


def comparison(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    state = project_comparison(project)
    context = {"project": project, "state": state, "comparisons": comparisons(state.results)}
    return render(request, "scenarios/comparison.html", context)


@require_POST
def run_all(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    for scenario in scenario_rows(project):
        start_runs(scenario, current_user(request))
    page = request.POST.get("page")
    return redirect(page if page in ("report", "comparison", "revisions") else "project", project.pk)


def progress(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    runs = (
        Run.objects.filter(scenario__project=project, status=Run.Status.ACTIVE)
        .select_related("scenario")
        .defer(*LARGE_FIELDS)
    )
    if not runs:
        return HttpResponseClientRefresh()
    context = {
        "active_runs": runs,
        "progress_url": reverse("project-progress", args=[project.pk]),
    }
    return render(request, "scenarios/progress.html", context)
