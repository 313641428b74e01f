"""The form of an objective."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from apps.projects.editor import PartEditor, free_name
from apps.projects.models import Objective, Project
from apps.scenarios.subject_pages import pages_of
from apps.ui.layout import Layout
from apps.ui.wording import translated
from firecalc.core.inputs import Input
from firecalc.core.messages import N_
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.subject_name import SubjectName


class ObjectiveEditor(PartEditor):
    model = Objective
    new_title = N_("New objective")

    def shape(self, subject: SubjectName) -> tuple[type[Input], Layout]:
        return SUBJECTS[subject].objective_type, pages_of(subject).objective_layout

    def starting_data(self, project: Project, subject: SubjectName) -> dict[str, Any]:
        name = free_name(translated(subject.label), {row.name for row in project.objectives.all()})
        return {"name": name} | pages_of(subject).new_objective_data(project)

    def after_saving(self, request: HttpRequest, row: Any) -> HttpResponse:
        if request.GET.get("then") == "scenario":
            return redirect(
                reverse("scenario-new", args=[row.project_id], query={"subject": row.data["subject"]})
            )
        return super().after_saving(request, row)
