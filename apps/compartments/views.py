"""A compartment's form, its live drawing, and the values that the tables fill in."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.compartments import fuel
from apps.compartments.drawing import draw
from apps.compartments.layouts import COMPARTMENT, CONCRETE
from apps.compartments.models import Compartment
from apps.projects.access import project_for
from apps.projects.editor import PartEditor, refuse_impossible
from apps.projects.models import Project
from apps.ui.forms import InputForm, Options, default_data, texts_of
from apps.ui.layout import Layout
from apps.ui.numbers import editable
from apps.ui.tables import row_name
from firecalc.building import compartment
from firecalc.building.compartment import Exit
from firecalc.building.contents import Contents, FireLoad
from firecalc.building.enclosure import Enclosure, Opening, RoofVent
from firecalc.building.occupancies import FireType
from firecalc.core.errors import InputError
from firecalc.core.inputs import Input, field_specs
from firecalc.core.messages import N_
from firecalc.core.tables import read_table
from firecalc.fire.load import explain_fire_load
from firecalc.scenario.screening import unusable_exits
from firecalc.scenario.subject_name import SubjectName


class CompartmentEditor(PartEditor):
    model = Compartment
    new_title = N_("New compartment")
    template = "compartments/edit.html"

    def shape(self, subject: SubjectName) -> tuple[type[Input], Layout]:
        return compartment.Compartment, COMPARTMENT

    def starting_data(self, project: Project, subject: SubjectName) -> dict[str, Any]:
        door = default_data(Exit) | {"name": gettext("Doors"), "count": 2, "height_m": 2.3}
        return {"ceiling": [CONCRETE], "walls": [CONCRETE], "floor": [CONCRETE], "exits": [door]}

    def options(self, project: Project, texts: Mapping[str, str]) -> dict[str, Options]:
        failures = {"sprinkler_failure": _failures("sprinklers"), "detection_failure": _failures("detection")}
        return failures | {"occupancy": fuel.occupancy_options()}

    def store(self, request: HttpRequest, row: Any, value: compartment.Compartment) -> None:
        refuse_impossible(unusable_exits(value), "compartment")
        super().store(request, row, value)

    def context(self, project: Project, form: InputForm[Any]) -> dict[str, Any]:
        return {"preset_choices": " ".join(fuel.CHOICES)}


def _failures(kind: str) -> Options:
    """Suggest failure probabilities of this kind of measure, from the table of reliabilities."""
    return [
        (editable(round(1 - float(row["probability"]), 9)), row_name("building/probabilities", row["key"]))
        for row in read_table("building/probabilities")
        if row["kind"] == kind
    ]


class _Sketch(Enclosure):
    """As much of a compartment as has been typed."""

    exits: list[Opening] = []

    def wall_openings(self) -> dict[str, Any]:
        return {"exits": self.exits, "openings": self.openings}


def _complete_rows(kind: type[Opening | RoofVent], rows: list[dict[str, Any]]) -> list[Any]:
    complete = []
    for row in rows:
        try:
            complete.append(
                kind.parse({name: value for name, value in row.items() if name in kind.model_fields})
            )
        except InputError:
            continue
    return complete


@require_POST
def preview(request: HttpRequest, project_id: int) -> HttpResponse:
    """Render the drawing and the fire load of the form as it is typed."""
    data = CompartmentEditor().form(project_for(request, project_id), request.POST.dict()).data()
    sketch = {name: data.get(name) for name in ("length_m", "width_m", "height_m")}
    for name, kind in (("exits", Opening), ("openings", Opening), ("roof_vents", RoofVent)):
        sketch[name] = _complete_rows(kind, data[name])
    try:
        room = _Sketch.parse(sketch | {"ceiling": [], "walls": [], "floor": []})
    except InputError as error:
        conflicts = [problem.message for problem in error.problems if problem.message.code == "conflict"]
        return render(request, "compartments/preview.html", {"conflicts": conflicts})
    context = {
        "drawing": draw(room),
        "area_m2": room.floor_area_m2,
        "volume_m3": room.floor_area_m2 * room.height_m,
    }
    return render(request, "compartments/preview.html", context | _fuel_context(data, room.floor_area_m2))


def _fuel_context(data: dict[str, Any], floor_area_m2: float) -> dict[str, Any]:
    try:
        contents = Contents.parse({name: data[name] for name in field_specs(Contents) if name in data})
        fire_type = FireType(data.get("fire_type", ""))
    except ValueError:
        return {}
    growth: dict[str, Any] = {name: data.get(name) for name in ("growth_time_s", "hrr_density_kw_m2")}
    typed = compartment.Compartment.model_construct(**dict(contents), **growth, fire_type=fire_type)
    return {"origins": fuel.origins(typed), "load": explain_fire_load(FireLoad(contents, floor_area_m2, 0.8))}


@require_POST
def presets(request: HttpRequest, project_id: int) -> HttpResponse:
    """Answer with the texts that the tables fill in after a choice was changed."""
    data = CompartmentEditor().form(project_for(request, project_id), request.POST.dict()).data()
    return JsonResponse(texts_of(fuel.filled_by(request.POST.get("changed", ""), data)))
