"""The report page, and starting, following and downloading a PDF."""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.projects.access import project_for, project_to_read
from apps.projects.models import Project
from apps.reports import tasks
from apps.reports.edition import Edition
from apps.reports.models import Printing
from apps.reports.rules_table import rules_table
from apps.scenarios.run_state import project_state, project_summary
from apps.ui.downloads import download
from firecalc import Verdict


def report_page(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    state = project_summary(project)
    context = {
        "project": project,
        "state": state,
        "conclusion": state.results.conclusion(),
        "rules_table": rules_table(project, state.results),
        "unproved": [claim for claim in state.results.equivalences() if claim.verdict != Verdict.MET],
        "printings": project.printings.filter(is_draft=True).defer("source", "pdf"),
    }
    return render(request, "reports/page.html", context)


def posted_language(request: HttpRequest) -> str:
    language = request.POST.get("language", "")
    return language if language in dict(settings.LANGUAGES) else settings.LANGUAGE_CODE


@require_POST
def print_draft(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    tasks.start_printing(
        project, Edition.of(project_state(project, with_uploads=True).results), posted_language(request)
    )
    return redirect("report", project.pk)


def visible_printing(project: Project, printing_id: int) -> Printing:
    """Fetch a PDF job. That of a draft does not exist for those who may not see the draft."""
    printing = get_object_or_404(project.printings.defer("source", "pdf"), pk=printing_id)
    if printing.is_draft and not project.shows_draft:
        raise Http404
    return printing


def status(request: HttpRequest, project_id: int, printing_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    context = {"project": project, "printing": visible_printing(project, printing_id)}
    return render(request, "reports/printing.html", context)


def pdf(request: HttpRequest, project_id: int, printing_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    printing = visible_printing(project, printing_id)
    if not printing.is_done:
        raise Http404
    edition = Edition.model_validate_json(printing.source)
    version = gettext("draft") if printing.is_draft else f"r{edition.number}"
    name = f"conceptrapport {edition.project['project']['name']} {version} {printing.language}"
    return download(bytes(printing.pdf), name, "pdf", "application/pdf")


@require_POST
def retry(request: HttpRequest, project_id: int, printing_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    printing = visible_printing(project, printing_id)
    tasks.retry(printing)
    return redirect("report" if printing.is_draft else "revisions", project.pk)
