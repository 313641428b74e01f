"""Building the project document from a project's rows."""

from collections.abc import Hashable
from functools import lru_cache
from typing import Any, NamedTuple

from apps.projects.models import Project
from apps.projects.sheets import SHEETS
from apps.scenarios.models import PreparedScenario, Scenario
from firecalc.project import document
from firecalc.project.pictures import Picture

PROJECTS_KEPT = 64


def scenario_rows(project: Project) -> list[Scenario]:
    return list(project.scenarios.select_related("compartment", "objective"))


class ProjectParts(NamedTuple):
    compartments: list[Any]
    scenarios: list[tuple[Scenario, PreparedScenario]]


def project_parts(project: Project) -> ProjectParts:
    """Give the project's compartments and scenarios from a cache that any change to their rows renews."""
    kinds = (project.objectives, project.compartments, project.scenarios)
    return _read_parts(
        project, tuple(tuple(rows.values_list("pk", "version", "updated_at")) for rows in kinds)
    )


@lru_cache(PROJECTS_KEPT)
def _read_parts(project: Project, stamps: Hashable) -> ProjectParts:
    rows = scenario_rows(project)
    references = [row for row in rows if row.data.get("is_reference")]
    return ProjectParts(
        [row.value() for row in project.compartments.all()], [(row, row.prepared(references)) for row in rows]
    )


def prepared_scenarios(project: Project) -> list[tuple[Scenario, PreparedScenario]]:
    """List each scenario with its situation. The list is shared between requests, so only read it."""
    return project_parts(project).scenarios


def project_document(
    project: Project, with_uploads: bool = True, parts: ProjectParts | None = None
) -> document.Project:
    """Build the project document from the rows, which were checked against each other when stored."""
    parts = parts or project_parts(project)
    uploads = list(project.uploads.all()) if with_uploads else []
    values: dict[str, Any] = {
        "format_version": document.FORMAT_VERSION,
        "project": document.ProjectDetails.parse(project.data),
        "objectives": [row.value() for row in project.objectives.all()],
        "compartments": parts.compartments,
        "scenarios": [item.situation.scenario for _, item in parts.scenarios],
        "logo": next((Picture.parse(row.plain_data()) for row in uploads if row.is_logo), None),
        "plans": [Picture.parse(row.plain_data()) for row in uploads if not row.is_logo],
    }
    for sheet in project.sheets.all():
        values |= dict(SHEETS[sheet.name].input_type.parse(sheet.data))
    return document.Project.model_construct(**values)
