"""The pages of a project's details, its forms of one each, its history and its deletion."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.projects import layouts
from apps.projects.access import OWNERS, RefusedError, project_for, project_to_read, visible_projects
from apps.projects.archive import archive_or_delete, unarchive
from apps.projects.editor import save_form
from apps.projects.history import OF_THE_REVIEW, Action, record
from apps.projects.models import AUTHORS, Objective, Project, Role
from apps.projects.sheets import SHEETS, create_sheets, link_options, store_sheet
from apps.ui.forms import InputForm, texts_of
from apps.ui.wording import translated
from firecalc.core.inputs import LONGEST_PROSE, Input, field_specs
from firecalc.project.document import ProjectDetails
from firecalc.project.narrative import Narrative
from firecalc.project.subjects import DEFAULT_SUBJECT, parse_objective


def edit_project(request: HttpRequest, project_id: int | None = None) -> HttpResponse:
    existing = None if project_id is None else project_for(request, project_id)
    project = existing or Project(data={})

    def store(row: Project, details: Input) -> None:
        row.store(details)
        if not existing:
            row.memberships.create(user=current_user(request), role=Role.OWNER)
            create_sheets(row)
            Objective(project=row).store(parse_objective({"name": translated(DEFAULT_SUBJECT.name.label)}))
        record(request, row, Action.SAVED if existing else Action.CREATED, row.name if existing else "")

    is_posted = request.method == "POST"
    texts = request.POST.dict() if is_posted else texts_of(project.data | {"version": project.version})
    form = InputForm(ProjectDetails, layouts.PROJECT, texts)
    if is_posted and save_form(request, form, project, store):
        return redirect(project)
    title = gettext("Project details") if existing else gettext("New project")
    context = {"project": existing, "form": form, "title": title, "is_unsaved": is_posted}
    return render(request, "projects/edit_part.html", context)


def edit_sheet(request: HttpRequest, project_id: int, name: str) -> HttpResponse:
    project = project_for(request, project_id)
    sheet, is_posted = get_object_or_404(project.sheets, name=name), request.method == "POST"
    kind = SHEETS[name]
    texts = request.POST.dict() if is_posted else texts_of(sheet.plain_data() | {"version": sheet.version})
    form = InputForm(kind.input_type, kind.layout, texts, link_options(project))
    if is_posted and save_form(request, form, sheet, store_sheet):
        record(request, project, Action.SAVED, translated(kind.title))
        return redirect(kind.returns_to, project.pk)
    context = {"project": project, "form": form, "title": translated(kind.title), "is_unsaved": is_posted}
    return render(request, kind.template, context)


@require_POST
def preview_text(request: HttpRequest, project_id: int) -> HttpResponse:
    project_for(request, project_id)
    texts = [
        (spec.label, request.POST.get(f"narrative.{name}", "")[:LONGEST_PROSE])
        for name, spec in field_specs(Narrative).items()
    ]
    return render(
        request, "projects/text_preview.html", {"texts": [pair for pair in texts if pair[1].strip()]}
    )


def history(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    events = project.events.all()
    page = Paginator(
        events if project.role in AUTHORS else events.filter(action__in=OF_THE_REVIEW), 100
    ).get_page(request.GET.get("page"))
    rows = [(event, Action(event.action)) for event in page]
    return render(request, "projects/history.html", {"project": project, "page": page, "rows": rows})


def delete_project(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id, OWNERS)
    if request.method != "POST":
        template = "projects/move_to_archive.html" if project.revisions.exists() else "projects/delete.html"
        return render(request, template, {"project": project, "row": project})
    if archive_or_delete(project, current_user(request)):
        text = gettext("“{name}” is archived. Its revisions stay readable for its members.")
    else:
        text = gettext("“{name}” is deleted.")
    messages.success(request, text.format(name=project.name))
    return redirect("projects")


@require_POST
def unarchive_project(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id, OWNERS, archived_too=True)
    unarchive(project, current_user(request))
    return redirect(project)


def archive(request: HttpRequest) -> HttpResponse:
    archived = visible_projects(request).exclude(archived_at=None).order_by("-archived_at")
    return render(
        request, "projects/archive.html", {"page": Paginator(archived, 50).get_page(request.GET.get("page"))}
    )


def refused(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Answer with status 403, and with the reason if the member's role is not the reason."""
    reason = str(exception) if isinstance(exception, RefusedError) else ""
    return render(request, "403.html", {"reason": reason}, status=403)
