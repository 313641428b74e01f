"""The pages on which an administrator hands a project over, or erases it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.administration import current_administrator
from apps.accounts.models import User
from apps.projects.models import Project
from apps.projects.roles import hand_over, ownerless_projects
from apps.reviews import erasure
from apps.reviews.models import WhatIf
from apps.ui.wording import say
from firecalc import InputError

PROJECTS_ON_A_PAGE = 50


class _AccountField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, user: Any) -> str:
        return str(user.signature)


class HandOverForm(forms.Form):
    owner = _AccountField(
        User.objects.filter(is_active=True).order_by("username"), label=gettext_lazy("New owner")
    )


class EraseForm(forms.Form):
    reason = forms.CharField(
        label=gettext_lazy("Reason"), max_length=erasure.LONGEST_REASON, widget=forms.Textarea({"rows": 3})
    )
    name = forms.CharField(label=gettext_lazy("Type the project's name to confirm"))

    def __init__(self, data: Any, project: Project) -> None:
        super().__init__(data)
        self.project = project

    def clean_name(self) -> str:
        if self.cleaned_data["name"].split() != self.project.public_name.split():
            raise forms.ValidationError(gettext("That is not the name of this project."))
        return self.project.public_name


def projects(request: HttpRequest) -> HttpResponse:
    current_administrator(request)
    rows = erasure.administered_projects().prefetch_related("memberships__user")
    page = Paginator(rows, PROJECTS_ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "reviews/administration.html", {"page": page})


def hand_over_project(request: HttpRequest, project_id: int) -> HttpResponse:
    administrator, project = (
        current_administrator(request),
        get_object_or_404(ownerless_projects(), pk=project_id),
    )
    form = HandOverForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            hand_over(project, form.cleaned_data["owner"], administrator)
            messages.success(request, gettext("“{name}” has a new owner.").format(name=project.public_name))
            return redirect("administered-projects")
        except InputError as error:
            form.add_error(None, say(error.problems[0].message))
    return render(request, "reviews/hand_over.html", {"form": form, "name": project.public_name})


def erase_project(request: HttpRequest, project_id: int) -> HttpResponse:
    administrator = current_administrator(request)
    project = get_object_or_404(erasure.administered_projects(), pk=project_id)
    form = EraseForm(request.POST if request.method == "POST" else None, project)
    if form.is_valid():
        try:
            erasure.erase(project, form.cleaned_data["reason"], administrator)
            messages.success(request, gettext("“{name}” is erased.").format(name=project.public_name))
            return redirect("administered-projects")
        except InputError as error:
            form.add_error(None, say(error.problems[0].message))
    context = {
        "form": form,
        "name": project.public_name,
        "kept": erasure.what_stays_on_record(project.revisions.all()),
        "copies": WhatIf.objects.filter(revision__project=project).count(),
    }
    return render(request, "reviews/erase.html", context)
