"""Editing, copying and deleting the parts of a project, the same way for each kind."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from typing import Any, ClassVar, TypeVar

from django.contrib import messages
from django.db import transaction
from django.db.models import RestrictedError
from django.dispatch import Signal
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.projects.access import project_for
from apps.projects.history import Action, record
from apps.projects.locking import lock_for_change, lock_project, refresh
from apps.projects.models import Part, Project, StoredInput
from apps.projects.sheets import follow_renaming, linked_equivalences
from apps.ui.forms import InputForm, Options, default_data, starting_texts
from apps.ui.layout import Layout
from apps.ui.wording import say, translated
from firecalc.core.errors import InputError, Problem, location_of
from firecalc.core.inputs import LONGEST_NAME, Input
from firecalc.core.messages import N_, Message
from firecalc.core.notices import Notice
from firecalc.core.unusual_values import unusual_values
from firecalc.project.document import MOST_PARTS
from firecalc.project.subjects import subject_of
from firecalc.scenario.subject_name import SubjectName

MOST_WARNINGS_SHOWN = 5

RowT = TypeVar("RowT", bound=StoredInput)

# Sent inside the transaction, with the row and its data `before`. A receiver raises InputError to refuse a
# change that would break its own rows, or returns messages about how it adapted them.
part_stored = Signal()


def subject_in(texts: Mapping[str, Any]) -> SubjectName:
    """Find the subject that a form's texts, a query or a row's data name. An unknown one gives 404."""
    try:
        return subject_of(dict(texts)).name
    except InputError:
        raise Http404 from None


def free_name(wanted: str, taken: Collection[str]) -> str:
    """Give the wanted name, with a number after it if it is taken."""
    name, number = wanted[:LONGEST_NAME].strip(), 1
    while name in taken:
        number += 1
        name = f"{wanted[: LONGEST_NAME - 6]} {number}"
    return name


def lock_version(row: StoredInput, version: str) -> None:
    """Lock a row's project, in a transaction. Raises `InputError` if the row changed since that version."""
    lock_project(getattr(row, "project_id", row.pk))
    refresh(row)
    if version != str(row.version):
        raise InputError.single(
            "changed", N_("Someone saved this while you were editing. Save again to overwrite their changes.")
        )


def save_form(
    request: HttpRequest, form: InputForm[Any], row: RowT, store: Callable[[RowT, Input], None]
) -> bool:
    """Store what was posted, or place the reasons why not in the form. Says whether it was stored."""
    value = form.read()
    if value is None:
        return False
    try:
        with transaction.atomic():
            if row.pk:
                lock_version(row, form.version)
            store(row, value)
    except InputError as error:
        for problem in error.problems:
            form.add_problem(problem)
        if row.pk and error.problems[0].message.code == "changed":
            form.version = str(row.version)
            form.compare(row.plain_data(), value.as_data())
        return False
    warn_of_unusual(request, value)
    return True


def refuse_impossible(notices: Iterable[Notice], part: str) -> None:
    """Raise `InputError` for the doubts in this part that no reason could justify.

    Only a form refuses these. A file or an API request keeps the value, and gets the doubt.
    """
    problems = [
        Problem(location[1:], notice.as_message())
        for notice in notices
        if not notice.can_be_justified and (location := location_of(notice.fields[0]))[0] == part
    ]
    if problems:
        raise InputError(problems)


def warn_of_unusual(request: HttpRequest, value: Input) -> None:
    for notice in unusual_values(value)[:MOST_WARNINGS_SHOWN]:
        messages.warning(request, say(notice))


@transaction.atomic
def delete_part(request: HttpRequest, row: Part) -> None:
    """Delete an objective, compartment or scenario. Raises `InputError` when it is in use."""
    lock_for_change(row.project_id)
    if linked_equivalences(row, row.name)[1]:
        raise InputError.single(
            "in_use", N_("“{name}” is not deleted, because an equivalence names it."), name=row.name
        )
    try:
        row.delete()
    except RestrictedError as error:
        template = N_("“{name}” is not deleted, because these scenarios use it: {users}.")
        users = ", ".join(sorted(map(str, error.restricted_objects)))
        raise InputError.single("in_use", template, name=row.name, users=users) from None
    record(request, row.project, Action.DELETED, row.name)


@transaction.atomic
def store_part(row: Part, value: Input) -> list[Message]:
    """Store an objective, compartment or scenario, and give messages on what that changed in other rows.

    Raises `InputError` when the project would no longer be valid.
    """
    # Otherwise two changes could be valid each, but not together.
    lock_for_change(row.project_id)
    if row.pk and not type(row)._default_manager.filter(pk=row.pk).exists():
        raise Http404
    name = value.as_data()["name"]
    if row.siblings().filter(name=name).exists():
        raise InputError.single("conflict", N_("The name “{name}” is already in use."), ("name",), name=name)
    if row.siblings().count() >= MOST_PARTS:
        raise InputError.single("too_many", N_("A project holds at most {count} of these."), count=MOST_PARTS)
    old_name, before = row.name, row.data
    row.store(value)
    if old_name:
        follow_renaming(row, old_name)
    answers: list[tuple[Any, Any]] = part_stored.send(type(row), row=row, before=before)
    return [note for _, notes in answers for note in notes or ()]


class PartEditor(ABC):
    """The views that create, edit, copy and delete one kind of part. A subclass fills in what differs."""

    model: ClassVar[type[Part]]
    new_title: ClassVar[str]
    template = "projects/edit_part.html"

    def urls(self) -> list[URLPattern]:
        kind = self.model._meta.model_name
        base = f"projects/<int:project_id>/{kind}s/"
        return [
            path(f"{base}new/", self.edit, name=f"{kind}-new"),
            path(f"{base}<int:part_id>/edit/", self.edit, name=f"{kind}-edit"),
            path(f"{base}<int:part_id>/copy/", require_POST(self.copy), name=f"{kind}-copy"),
            path(f"{base}<int:part_id>/delete/", self.delete, name=f"{kind}-delete"),
        ]

    @abstractmethod
    def shape(self, subject: SubjectName) -> tuple[type[Input], Layout]:
        """Give the input type and the layout of its form."""

    def starting_data(self, project: Project, subject: SubjectName) -> dict[str, Any]:
        """Give the values with which the form of a new part starts."""
        return {}

    def options(self, project: Project, texts: Mapping[str, str]) -> dict[str, Options]:
        """Give the options of the form's fields, by field name."""
        return {}

    def context(self, project: Project, form: InputForm[Any]) -> dict[str, Any]:
        """Give what the template needs besides the form."""
        return {}

    def apply_action(self, subject: SubjectName, action: str, texts: dict[str, str]) -> dict[str, str]:
        """Give the form's texts after one of its buttons was pressed."""
        return texts

    def copied(self, data: dict[str, Any]) -> dict[str, Any]:
        """Give the data of a copy of the part that has this data."""
        return data

    def store(self, request: HttpRequest, row: Any, value: Any) -> None:
        """Store the form's value in the row. Raises `InputError`."""
        for note in store_part(row, value):
            messages.warning(request, say(note))

    def after_saving(self, request: HttpRequest, row: Any) -> HttpResponse:
        return redirect(row.project)

    def find(self, request: HttpRequest, project_id: int, part_id: int) -> Any:
        rows = getattr(project_for(request, project_id), f"{self.model._meta.model_name}s")
        return get_object_or_404(rows, pk=part_id)

    def form(self, project: Project, texts: Mapping[str, str]) -> InputForm[Any]:
        return InputForm(*self.shape(subject_in(texts)), texts, self.options(project, texts))

    def edit(self, request: HttpRequest, project_id: int, part_id: int | None = None) -> HttpResponse:
        project = project_for(request, project_id)
        row = self.find(request, project_id, part_id) if part_id is not None else self.model(project=project)
        title, saved = (row.name, row) if row.pk else (translated(self.new_title), None)
        subject = subject_in(row.data if saved else request.GET.dict())
        posted = request.POST.dict() | {"subject": subject.value}
        if "apply" in posted:
            form = self.form(project, self.apply_action(subject, posted["apply"], posted))
        elif request.method == "POST":
            form = self.form(project, posted)
            if save_form(request, form, row, partial(self.store, request)):
                record(request, project, Action.SAVED, row.name)
                messages.success(request, gettext("“{name}” is saved.").format(name=row.name))
                return self.after_saving(request, row)
        else:
            data = (
                row.plain_data()
                if saved
                else default_data(self.shape(subject)[0]) | self.starting_data(project, subject)
            )
            form = self.form(project, starting_texts(self.shape(subject)[0], data | {"version": row.version}))
        is_unsaved = request.method == "POST"
        context = {"project": project, "form": form, "row": saved, "title": title, "is_unsaved": is_unsaved}
        return render(request, self.template, context | self.context(project, form))

    def copy(self, request: HttpRequest, project_id: int, part_id: int) -> HttpResponse:
        original = self.find(request, project_id, part_id)
        row = self.model(project=original.project)
        name = free_name(
            gettext("{name} (copy)").format(name=original.name), {item.name for item in row.siblings()}
        )
        input_type, _ = self.shape(subject_in(original.data))
        try:
            store_part(row, input_type.parse(self.copied(original.plain_data()) | {"name": name}))
        except InputError as error:
            messages.error(request, say(error.problems[0].message))
            return redirect(original.project)
        record(request, original.project, Action.SAVED, row.name)
        return redirect(row.url("edit"))

    def delete(self, request: HttpRequest, project_id: int, part_id: int) -> HttpResponse:
        row = self.find(request, project_id, part_id)
        if request.method != "POST":
            return render(request, "projects/delete.html", {"project": row.project, "row": row})
        try:
            delete_part(request, row)
            messages.success(request, gettext("“{name}” is deleted.").format(name=row.name))
        except InputError as error:
            messages.error(request, say(error.problems[0].message))
        return redirect(row.project)
