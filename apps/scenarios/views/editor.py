"""The scenario's form, with a result that follows every edit."""

from collections.abc import Hashable, Mapping
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.projects.access import project_for
from apps.projects.cache import ProjectCache, cached_by_content
from apps.projects.editor import PartEditor, free_name, refuse_impossible, subject_in
from apps.projects.models import Objective, Project
from apps.scenarios.documents import ProjectParts, project_document, project_parts
from apps.scenarios.models import Scenario, link_scenario
from apps.scenarios.presentation import varied_inputs
from apps.scenarios.runs import start_runs
from apps.scenarios.subject_pages import pages_of
from apps.ui.forms import Options
from apps.ui.layout import Layout
from apps.ui.wording import quantity_name
from firecalc import InputError, SimulationError
from firecalc.building.compartment import Compartment
from firecalc.core.errors import Problem
from firecalc.core.inputs import Input, field_specs
from firecalc.core.messages import N_
from firecalc.project.analyses import weigh_in_project
from firecalc.project.subjects import SUBJECTS, parse_objective
from firecalc.scenario.doubts import with_input_doubts
from firecalc.scenario.quantities import QuantityLabel
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject_name import SubjectName
from firecalc.zone.fire import FireSource

# By the stamps of the project's rows.
_kept_labels = ProjectCache[tuple[frozenset[Hashable], dict[SubjectName, dict[str, QuantityLabel]]]](
    lambda kept: len(kept[0])
)


class ScenarioEditor(PartEditor):
    model = Scenario
    new_title = N_("New scenario")
    template = "scenarios/edit.html"

    def shape(self, subject: SubjectName) -> tuple[type[Input], Layout]:
        return SUBJECTS[subject].scenario_type, pages_of(subject).scenario_layout

    def edit(self, request: HttpRequest, project_id: int, part_id: int | None = None) -> HttpResponse:
        if request.method != "POST" and part_id is None:
            project, subject = project_for(request, project_id), subject_in(request.GET.dict())
            if not project.compartments.exists():
                messages.error(request, gettext("A scenario needs a compartment. Add one first."))
                return redirect(project)
            if not _objectives(project, subject):
                messages.info(
                    request, gettext("First say what the design must achieve; the scenario follows.")
                )
                query = {"subject": subject.value, "then": "scenario"}
                return redirect(reverse("objective-new", args=[project.pk], query=query))
        return super().edit(request, project_id, part_id)

    def starting_data(self, project: Project, subject: SubjectName) -> dict[str, Any]:
        compartment = project.compartments.earliest("pk")
        data = pages_of(subject).new_scenario_data(compartment.value())
        return data | {
            "name": free_name(data["name"], {row.name for row in project.scenarios.all()}),
            "compartment": compartment.name,
            "objective": _objectives(project, subject)[0].name,
        }

    def options(self, project: Project, texts: Mapping[str, str]) -> dict[str, Options]:
        subject = subject_in(texts)
        labels = _labels(project, subject).values()
        names = {
            label.path: quantity_name(label) + (f" ({label.unit})" if label.unit else "") for label in labels
        }
        return pages_of(subject).options() | {
            "compartment": [(name, name) for name in project.compartments.values_list("name", flat=True)],
            "objective": [(row.name, row.name) for row in _objectives(project, subject)],
            "quantity": [("", gettext("Choose…")), *sorted(names.items(), key=lambda pair: pair[1])],
        }

    def apply_action(self, subject: SubjectName, action: str, texts: dict[str, str]) -> dict[str, str]:
        return pages_of(subject).apply_action(action, texts)

    def copied(self, data: dict[str, Any]) -> dict[str, Any]:
        """Make a copy of the reference an ordinary variant."""
        return data | {"is_reference": False} if "is_reference" in data else data

    def store(self, request: HttpRequest, row: Any, value: Any) -> None:
        """Store the scenario with the justifications that it had, since the form does not hold those."""
        value = value.model_copy(update={"justifications": row.value().justifications if row.pk else []})
        _, _, situation = link_scenario(row.project, value, row.pk)
        refuse_impossible(SUBJECTS[value.subject].analysis.screen(situation.effective()), "scenario")
        super().store(request, row, value)

    def after_saving(self, request: HttpRequest, row: Any) -> HttpResponse:
        if "run" in request.POST:
            start_runs(row, current_user(request))
        return redirect(row)


def _objectives(project: Project, subject: SubjectName) -> list[Objective]:
    return [row for row in project.objectives.all() if row.data["subject"] == subject]


def _labels(project: Project, subject: SubjectName) -> dict[str, QuantityLabel]:
    """Give the label of every number that a scenario of this project could vary, by its path."""
    parts = project_parts(project)
    _, by_subject = _kept_labels.get(
        project.pk, lambda kept: kept[0] == parts.stamps, lambda: (parts.stamps, {})
    )
    if subject not in by_subject:
        by_subject[subject] = _find_labels(parts, subject)
    return by_subject[subject]


def _find_labels(parts: ProjectParts, subject: SubjectName) -> dict[str, QuantityLabel]:
    found: dict[str, QuantityLabel] = {}
    objectives = [item.as_data() for _, item in parts.objectives if item.subject == subject]
    # Compartments with the same rows and parts have the same quantities.
    for room in {_outline(room): room for _, room in parts.compartments}.values():
        found |= _of_compartment(room.as_data(), objectives)
    # Only a scenario's own lists, such as its members, add to those.
    with_lists = (
        [item.situation for row, item in parts.scenarios if row.data["subject"] == subject]
        if pages_of(subject).has_quantities_in_rows
        else []
    )
    return found | {
        path: quantity.label for situation in with_lists for path, quantity in situation.quantities().items()
    }


def _outline(part: Input) -> tuple[Any, ...]:
    """Reduce an input to its rows and parts, without its own name and the values of its numbers."""

    def shape(value: Any) -> Any:
        if isinstance(value, Input):
            return tuple(map(shape, value.__dict__.values()))
        return (
            tuple(map(shape, value))
            if isinstance(value, list)
            else 0
            if type(value) in (int, float)
            else value
        )

    return tuple(shape(value) for name, value in part.__dict__.items() if name not in ("name", "description"))


@cached_by_content
def _of_compartment(data: dict[str, Any], objectives: list[dict[str, Any]]) -> dict[str, QuantityLabel]:
    """Give the labels of the compartment's quantities, for a scenario that has every optional number."""
    compartment = Compartment.parse(data)
    labels: dict[str, QuantityLabel] = {}
    for objective in map(parse_objective, objectives):
        subject: Any = SUBJECTS[objective.subject]
        specs = field_specs(subject.scenario_type).values()
        fullest = subject.scenario_type.model_construct(
            **{spec.name: 1 for spec in specs if spec.is_number and spec.is_required},
            fire=FireSource.model_construct(
                fuel_height_m=1, max_area_m2=1, area_m2=1, hrr_kw=[(0, 0), (1, 1)]
            ),
        )
        situation = subject.situation_type.model_construct(
            compartment=compartment, objective=objective, scenario=fullest
        )
        labels |= {path: quantity.label for path, quantity in situation.quantities().items()}
    return labels


@require_POST
def preview(request: HttpRequest, project_id: int) -> HttpResponse:
    """Render a quick result for the form as it is typed, or its errors."""
    project = project_for(request, project_id)
    form = ScenarioEditor().form(project, request.POST.dict() | {"name": "preview"})
    own_id = request.GET.get("row", "")
    row = project.scenarios.filter(pk=own_id).first() if own_id.isdecimal() and len(own_id) < 10 else None
    if value := form.read():
        try:
            value = value.model_copy(update={"justifications": row.value().justifications if row else []})
            _, _, situation = link_scenario(project, value, row.pk if row else None)
            return render(request, "scenarios/preview.html", _preview(project, situation))
        except InputError as error:
            problems = [_within_scenario(problem) for problem in error.problems]
        except SimulationError as error:
            problems = [Problem((), error.reason)]
        for problem in problems:
            form.add_problem(problem)
    return render(request, "scenarios/preview.html", {"errors": form.errors})


def _preview(project: Project, situation: Situation) -> dict[str, Any]:
    effective, subject = situation.effective(), situation.scenario.subject
    context = pages_of(subject).preview_context(effective)
    result = with_input_doubts(context["result"], situation, SUBJECTS[subject].analysis.screen(effective))
    result = weigh_in_project(project_document(project, with_uploads=False), situation, result)
    return context | {"varied": varied_inputs(situation), "situation": effective, "result": result}


def _within_scenario(problem: Problem) -> Problem:
    return (
        Problem(problem.location[1:], problem.message) if problem.location[:1] == ("scenario",) else problem
    )
