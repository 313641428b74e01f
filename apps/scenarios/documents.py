"""Building the project document from a project's rows."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import BigIntegerField, QuerySet, Value

from apps.compartments.models import Compartment
from apps.projects.cache import ProjectCache, cached_by_content
from apps.projects.models import Objective, Project, Sheet
from apps.projects.sheets import SHEETS
from apps.scenarios.models import PreparedScenario, Scenario
from firecalc.project import document
from firecalc.project.analyses import analyses_for
from firecalc.project.pictures import Picture
from firecalc.project.subjects import SUBJECTS, is_reference, parse_scenario

_KINDS: tuple[Any, ...] = (Objective, Compartment, Scenario, Sheet)
_STAMP = ("id", "version", "updated_at")
_CONTENT = ("name", "data")
_LINKS = ("compartment_id", "objective_id")

_scenario = cached_by_content(parse_scenario)


def scenario_rows(project: Project) -> list[Scenario]:
    return list(project.scenarios.select_related("compartment", "objective"))


@dataclass(frozen=True)
class ProjectParts:
    """A project's rows as they all were at one moment. They are shared between requests: only read them."""

    stamps: frozenset[Hashable]
    """Any change to the rows changes this."""
    objectives: list[tuple[Objective, Any]]
    compartments: list[tuple[Compartment, Any]]
    scenarios: list[tuple[Scenario, PreparedScenario]]
    sheets: dict[str, Any]
    """The fields of the project document that the sheets hold."""


_kept = ProjectCache[ProjectParts](lambda parts: len(parts.stamps))


def project_parts(project: Project) -> ProjectParts:
    """Give the project's parts from a cache that any change to their rows renews."""
    stamps = frozenset(_all_rows(project, with_content=False))
    return _kept.get(project.pk, lambda parts: parts.stamps == stamps, lambda: _read_parts(project))


def _all_rows(project: Project, with_content: bool) -> QuerySet[Any, Any]:
    """Read all kinds in one query, which no change can come in the middle of."""
    queries: list[QuerySet[Any, Any]] = []
    for number, kind in enumerate(_KINDS):
        links = _LINKS if kind is Scenario else [Value(-n, BigIntegerField()) for n in (1, 2)]
        columns = [Value(number), *_STAMP, *((*_CONTENT, *links) if with_content else ())]
        queries.append(kind.objects.filter(project=project.pk).order_by().values_list(*columns))
    return queries[0].union(*queries[1:], all=True)


def _read_parts(project: Project) -> ProjectParts:
    found = sorted(_all_rows(project, with_content=True), key=lambda columns: columns[:2])
    rows: dict[type, dict[int, Any]] = defaultdict(dict)
    for number, *columns in found:
        kind = _KINDS[number]
        fields = dict(zip((*_STAMP, *_CONTENT, *(_LINKS if kind is Scenario else ())), columns, strict=False))
        rows[kind][fields["id"]] = kind(project_id=project.pk, **fields)
    for row in rows[Scenario].values():
        row.compartment, row.objective = (
            rows[Compartment][row.compartment_id],
            rows[Objective][row.objective_id],
        )
    objectives = {row: row.value() for row in rows[Objective].values()}
    compartments = {row: row.value() for row in rows[Compartment].values()}
    return ProjectParts(
        # These may be newer than the stamps that were asked for.
        stamps=frozenset(columns[: 1 + len(_STAMP)] for columns in found),
        objectives=list(objectives.items()),
        compartments=list(compartments.items()),
        scenarios=list(_prepared(list(rows[Scenario].values()), objectives | compartments)),
        sheets={
            name: value
            for row in rows[Sheet].values()
            for name, value in SHEETS[row.name].input_type.parse(row.data)
        },
    )


def _prepared(rows: list[Scenario], values: dict[Any, Any]) -> Iterator[tuple[Scenario, PreparedScenario]]:
    """Join each scenario to the `values` of its compartment and objective.

    That is not validated, as `Scenario.prepared` does, since the rows were checked together when stored.
    """
    references = {(row.compartment, row.objective): row for row in rows if is_reference(row.data)}
    for row in rows:
        scenario = _scenario(row.plain_data())
        parts = {"compartment": values[row.compartment], "objective": values[row.objective]}
        if (reference := references.get((row.compartment, row.objective), row)) is not row:
            parts["reference"] = _scenario(reference.plain_data())
        situation = SUBJECTS[scenario.subject].situation_type.model_construct(scenario=scenario, **parts)
        fingerprints = {item.name: item.fingerprint(situation) for item in analyses_for(scenario)}
        yield row, PreparedScenario(situation, fingerprints)


def project_document(
    project: Project, with_uploads: bool = True, parts: ProjectParts | None = None
) -> document.Project:
    """Build the project document from the rows, which were checked against each other when stored."""
    parts = parts or project_parts(project)
    uploads = list(project.uploads.all()) if with_uploads else []
    values: dict[str, Any] = {
        "format_version": document.FORMAT_VERSION,
        "project": document.ProjectDetails.parse(project.data),
        "objectives": [value for _, value in parts.objectives],
        "compartments": [value for _, value in parts.compartments],
        "scenarios": [item.situation.scenario for _, item in parts.scenarios],
        "logo": next((Picture.parse(row.plain_data()) for row in uploads if row.is_logo), None),
        "plans": [Picture.parse(row.plain_data()) for row in uploads if not row.is_logo],
    }
    return document.Project.model_construct(**values | parts.sheets)
