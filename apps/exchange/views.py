"""The home page, and importing, copying and exporting whole projects."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.exchange.project_import import create_copy, create_project, examples
from apps.exchange.results_export import XLSX, results_csv, results_xlsx
from apps.projects.access import listed_projects, project_for, visible_projects
from apps.projects.editor import warn_of_unusual
from apps.projects.models import AUTHORS
from apps.scenarios.documents import project_document, scenario_rows
from apps.scenarios.run_state import project_state
from apps.scenarios.runs import start_runs
from apps.ui.downloads import download
from apps.ui.wording import say
from firecalc import InputError, Project, SimulationError
from firecalc.core.files import LARGEST_FILE_BYTES
from firecalc.formats.cfast.export import export_to_cfast

MOST_ERRORS_SHOWN, PROJECTS_ON_A_PAGE = 50, 25


def home(request: HttpRequest) -> HttpResponse:
    projects, words = listed_projects(request), request.GET.get("q", "").replace("\0", "").strip()
    if words:
        in_draft = (
            Q(name__icontains=words) | Q(data__client__icontains=words) | Q(data__address__icontains=words)
        )
        projects = projects.filter((Q(**{"role__in": AUTHORS}) & in_draft) | Q(issued_name__icontains=words))
    page = Paginator(projects, PROJECTS_ON_A_PAGE).get_page(request.GET.get("page"))
    shows_search = page.has_other_pages() or bool(words)
    context = {
        "projects": page,
        "words": words,
        "shows_search": shows_search,
        "examples": examples(),
        "has_archive": visible_projects(request).exclude(archived_at=None).exists(),
    }
    return render(request, "exchange/home.html", context)


@require_POST
def start_example(request: HttpRequest, name: str) -> HttpResponse:
    example = examples().get(name)
    if example is None:
        raise Http404
    project = create_project(example, current_user(request))
    for scenario in scenario_rows(project):
        start_runs(scenario, current_user(request))
    return redirect(project)


@require_POST
def copy_project(request: HttpRequest, project_id: int) -> HttpResponse:
    original = project_for(request, project_id)
    name = gettext("{name} (copy)").format(name=original.name)
    return redirect(create_copy(original, project_document(original), current_user(request), name))


def export_project(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    return download(
        project_document(project).as_yaml(), project.name, "yaml", "application/yaml; charset=utf-8"
    )


def import_project(request: HttpRequest) -> HttpResponse:
    errors = []
    if upload := request.FILES.get("file"):
        try:
            source = Project.read(upload.read(LARGEST_FILE_BYTES + 1))
            warn_of_unusual(request, source)
            return redirect(create_project(source, current_user(request)))
        except InputError as error:
            errors = [(problem.path, say(problem.message)) for problem in error.problems[:MOST_ERRORS_SHOWN]]
    elif request.method == "POST":
        errors = [("", gettext("Choose a project file."))]
    return render(request, "exchange/import.html", {"errors": errors})


def export_results(request: HttpRequest, project_id: int, extension: str) -> HttpResponse:
    project = project_for(request, project_id)
    write, media_type = (
        (results_xlsx, XLSX) if extension == "xlsx" else (results_csv, "text/csv; charset=utf-8")
    )
    return download(write(project_state(project).results), project.name, extension, media_type)


def export_cfast(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    scenario = get_object_or_404(project_for(request, project_id).scenarios, pk=scenario_id)
    try:
        return download(export_to_cfast(scenario.situation()), scenario.name, "in", "text/plain")
    except (InputError, SimulationError) as error:
        messages.error(
            request, say(error.problems[0].message if isinstance(error, InputError) else error.reason)
        )
        return redirect(scenario)
