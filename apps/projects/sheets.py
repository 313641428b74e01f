"""Sheets: the parts of the project document of which there is one each, such as the hazards."""

from typing import Any, NamedTuple

from django.db import transaction
from django.utils.translation import gettext

from apps.projects.locking import lock_for_change
from apps.projects.models import Part, Project, Sheet
from apps.ui.forms import Options
from apps.ui.layout import Layout, Rows, Section, Toggle, fields_of
from firecalc.bbl.inputs import BblInput, Building, Equivalence
from firecalc.core.errors import InputError
from firecalc.core.inputs import Input, field_specs
from firecalc.core.messages import N_
from firecalc.project import document
from firecalc.project.bbl_check import required_resistance_min
from firecalc.project.hazards import Hazard, Hazards
from firecalc.project.narrative import NarrativeInput


class SheetKind(NamedTuple):
    """The form of one sheet. `returns_to` names the route to go to after saving."""

    title: str
    input_type: type[Input]
    layout: Layout
    returns_to: str = "project"
    template: str = "projects/edit_part.html"


SHEETS = {
    "hazards": SheetKind(
        N_("Hazards"),
        Hazards,
        [
            Section(
                N_("Hazards"),
                [Rows("hazards", list(field_specs(Hazard)), N_("Add a hazard"), empty=N_("None."))],
                N_(
                    "Kinney's score is probability × exposure × severity, all three for the same unwanted "
                    "event."
                ),
            )
        ],
    ),
    "text": SheetKind(
        N_("Text of the report"),
        NarrativeInput,
        [
            Section(
                N_("Text"),
                fields_of(NarrativeInput, "narrative"),
                N_(
                    "In Markdown: **bold**, *italic*, # heading, - list, and tables. A chapter with nothing "
                    "to say is left out."
                ),
            ),
            Section(
                N_("Stakeholders"),
                [Rows("stakeholders", ["name", "interest"], N_("Add a stakeholder"), empty=N_("None."))],
            ),
            Section(
                N_("Other measures"),
                [Rows("measures", ["measure", "discipline"], N_("Add a measure"), empty=N_("None."))],
                N_("The measures that the calculations rely on are listed by themselves."),
            ),
        ],
        "report",
        "projects/edit_text.html",
    ),
    "rules": SheetKind(
        N_("Bbl and equivalences"),
        BblInput,
        [
            Section(
                N_("Bbl"),
                [Toggle("bbl", N_("Check against the Dutch Besluit bouwwerken leefomgeving"))],
                N_("What each compartment provides is in its own form."),
            ),
            Section(
                N_("Equivalences"),
                [
                    Rows(
                        "equivalences",
                        list(field_specs(Equivalence)),
                        N_("Add an equivalence"),
                        empty=N_("None."),
                    )
                ],
                N_(
                    "One for each rule that the design meets in another way. Its objective must be about the "
                    "same subject as the rule, and at least as strict."
                ),
            ),
        ],
        "report",
    ),
}


@transaction.atomic
def create_sheets(project: Project, source: document.Project | None = None) -> None:
    """Give a new project its sheets, empty or from a project document."""
    for name, kind in SHEETS.items():
        values = {field: getattr(source, field) for field in field_specs(kind.input_type)} if source else {}
        if source is None and kind.input_type is BblInput:
            values = {"bbl": Building()}
        Sheet(project=project, name=name).store(kind.input_type.parse(values))


def strictest_resistance_min(project: Project) -> float:
    """Give the most that the Bbl asks of any compartment's structure, or 0 if nothing is known."""
    parts: dict[str, Any] = {
        "bbl": BblInput.parse(project.sheets.get(name="rules").data).bbl,
        "compartments": [row.value() for row in project.compartments.all()],
        "scenarios": [row.value() for row in project.scenarios.select_related("compartment", "objective")],
    }
    draft = document.Project.model_construct(**parts)
    return max((required_resistance_min(draft, room.name) or 0 for room in draft.compartments), default=0)


_LINKED = ("compartment", "objective")


def _names(project: Project, kind: str) -> list[str]:
    return list(getattr(project, f"{kind}s").values_list("name", flat=True))


def link_options(project: Project) -> dict[str, Options]:
    """Give the options of the fields in which an equivalence names a compartment or an objective."""
    blanks = {"compartment": gettext("Choose…"), "objective": gettext("None")}
    return {kind: [("", blanks[kind]), *((name, name) for name in _names(project, kind))] for kind in _LINKED}


def store_sheet(sheet: Sheet, value: Input) -> None:
    """Store a sheet, inside a transaction. Raises `InputError` if it names a part that is not there."""
    lock_for_change(sheet.project_id)
    for index, equivalence in enumerate(getattr(value, "equivalences", ())):
        for kind in _LINKED:
            if (name := getattr(equivalence, kind)) and name not in _names(sheet.project, kind):
                raise InputError.single(
                    "conflict", N_("The project has no “{name}”."), ("equivalences", index, kind), name=name
                )
    sheet.store(value)


def linked_equivalences(row: Part, name: str) -> tuple[Sheet, list[dict[str, str]]]:
    """Give the sheet with the equivalences, and those of them that name this part."""
    sheet = row.project.sheets.get(name="rules")
    return sheet, [item for item in sheet.data["equivalences"] if item.get(row._meta.model_name) == name]


def follow_renaming(row: Part, old_name: str) -> None:
    """Let the equivalences that name a part follow its new name."""
    sheet, linked = linked_equivalences(row, old_name)
    if linked and row.name != old_name:
        for item in linked:
            item[str(row._meta.model_name)] = row.name
        sheet.store(BblInput.parse(sheet.data))
