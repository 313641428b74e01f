"""The pages for issuing, reading and comparing revisions, and for making a private copy."""

from collections import Counter
from typing import Any, NamedTuple

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.exchange.project_import import create_copy
from apps.projects.access import REVIEWERS, project_for, project_to_read
from apps.projects.models import Project
from apps.reports.content import report_content
from apps.reviews.changes import Change, changes
from apps.reviews.forms import IssueForm, RemarkForm
from apps.reviews.models import Revision, WhatIf
from apps.reviews.revisions import issue, latest_advice, loosened_since, replaced_advice
from apps.scenarios.documents import scenario_rows
from apps.scenarios.run_state import project_summary
from apps.scenarios.runs import start_runs
from apps.ui.downloads import download
from apps.ui.wording import say
from firecalc import InputError
from firecalc.core.files import write_yaml
from firecalc.core.messages import N_

_KINDS = {"criteria": N_("Criteria"), "inputs": N_("Input"), "results": N_("Results"), "texts": N_("Text")}


class ChangeGroup(NamedTuple):
    """The changes of one kind between two revisions, under their title."""

    kind: str
    title: str
    changes: list[Change]

    @property
    def is_text(self) -> bool:
        """Whether the changes are in running text, which is compared word by word."""
        return self.kind == "texts"


def revision_of(project: Project, number: int) -> Revision:
    return get_object_or_404(project.revisions, number=number)


def revisions(request: HttpRequest, project_id: int) -> HttpResponse:
    is_posted = request.method == "POST"
    project = project_for(request, project_id) if is_posted else project_to_read(request, project_id)
    issued = list(
        project.revisions.select_related("printing")
        .defer("printing__source", "printing__pdf")
        .prefetch_related("advice")
    )
    form = IssueForm(
        request.POST if is_posted else None, initial={"number": len(issued) + 1, "language": get_language()}
    )
    if form.is_valid():
        try:
            issue(request, project, **form.cleaned_data)
            return redirect("revisions", project.pk)
        except InputError as error:
            messages.error(request, say(error.problems[0].message))
            form = IssueForm(initial=form.cleaned_data | {"number": len(issued) + 1})
    context: dict[str, Any] = {
        "project": project,
        "revisions": [(item, latest_advice(item), replaced_advice(item)) for item in reversed(issued)],
        "remarks": project.remarks.select_related("revision").prefetch_related("posts"),
    }
    if project.shows_draft:
        state = project_summary(project)
        context |= {
            "form": form,
            "state": state,
            "loosened": loosened_since(issued, state.results.project),
        }
    return render(request, "reviews/revisions.html", context)


def revision(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    shown = revision_of(project, number)
    remarks = list(
        project.remarks.filter(revision__number__lte=number)
        .select_related("revision")
        .prefetch_related("posts")
    )
    latest = project.revisions.last()
    context = {
        "project": project,
        "revision": shown,
        "replaced_by": None if latest == shown else latest,
        "advice": latest_advice(shown),
        "replaced_advice": replaced_advice(shown),
        "remarks": remarks,
        "remark_counts": Counter(remark.anchor for remark in remarks),
        "may_remark": project.may_remark,
        "remark_form": project.may_remark and RemarkForm(None, project, current_user(request)),
        "in_report": True,
        "is_live": True,
    }
    return render(request, "reviews/revision.html", report_content(shown.edition).context | context)


def project_file(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    document = revision_of(project_to_read(request, project_id), number).edition.project
    return download(
        write_yaml(document),
        f"{document['project']['name']} r{number}",
        "yaml",
        "application/yaml; charset=utf-8",
    )


def compare(request: HttpRequest, project_id: int, number: int, earlier: int) -> HttpResponse:
    project = project_to_read(request, project_id)
    old, new = revision_of(project, earlier), revision_of(project, number)
    found = changes(old.edition.restored, new.edition.restored)
    groups = [
        ChangeGroup(kind, title, [item for item in found if item.kind == kind])
        for kind, title in _KINDS.items()
    ]
    other_numbers = [other for other in range(1, number) if other != earlier]
    context = {"project": project, "old": old, "new": new, "groups": groups, "other_numbers": other_numbers}
    return render(request, "reviews/changes.html", context)


@require_POST
def what_if(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    """Give the reviewer a private copy of a revision, and start calculating it."""
    project = project_for(request, project_id, REVIEWERS, archived_too=True)
    shown, user = revision_of(project, number), current_user(request)
    source = shown.edition.restored.project
    name = gettext("What if: {name}, revision {number}").format(name=source.project.name[:80], number=number)
    with transaction.atomic():
        copy = create_copy(project, source, user, name)
        WhatIf.objects.create(copy=copy, revision=shown)
    for scenario in scenario_rows(copy):
        start_runs(scenario, user)
    return redirect(copy)
