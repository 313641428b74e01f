"""From a project's rows to its document, and to the results that are still up to date."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from apps.projects.models import Project
from apps.projects.sheets import SHEETS
from apps.scenarios.finished import results_of
from apps.scenarios.models import Prepared, Run, Scenario
from firecalc import ProjectResults
from firecalc.core.analysis import Analysis
from firecalc.project import document
from firecalc.project.analyses import ANALYSES, weigh_in_project
from firecalc.project.pictures import Picture
from firecalc.project.results import versions

PROJECTS_KEPT = 64


def scenario_rows(project: Project) -> list[Scenario]:
    return list(project.scenarios.select_related("compartment", "objective"))


class _Parts(NamedTuple):
    compartments: list[Any]
    scenarios: list[tuple[Scenario, Prepared]]


def _parts(project: Project) -> _Parts:
    """Give the project's compartments and scenarios from a cache that any change to their rows renews."""
    kinds = (project.objectives, project.compartments, project.scenarios)
    return _read_parts(
        project, tuple(tuple(rows.values_list("pk", "version", "updated_at")) for rows in kinds)
    )


@lru_cache(PROJECTS_KEPT)
def _read_parts(project: Project, stamps: Hashable) -> _Parts:
    rows = scenario_rows(project)
    references = [row for row in rows if row.data.get("is_reference")]
    return _Parts(
        [row.value() for row in project.compartments.all()], [(row, row.prepared(references)) for row in rows]
    )


def prepared_scenarios(project: Project) -> list[tuple[Scenario, Prepared]]:
    """List each scenario with its situation. The list is shared between requests, so only read it."""
    return _parts(project).scenarios


def project_document(
    project: Project, with_uploads: bool = True, parts: _Parts | None = None
) -> document.Project:
    """Build the project document from the rows, which were checked against each other when stored."""
    parts = parts or _parts(project)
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


@dataclass(frozen=True)
class Standing:
    """Whether one analysis of a scenario is running, finished or out of date, with its runs."""

    analysis: Analysis[Any, Any]
    latest: Run | None
    finished: Run | None
    """The run to show: the one for the present input if there is one, else the last that finished."""
    is_current: bool
    """Whether `finished` is for the present input and release."""

    @property
    def is_active(self) -> bool:
        return self.latest is not None and self.latest.status == Run.Status.ACTIVE

    @cached_property
    def result(self) -> Any:
        return self.finished and results_of([self.finished])[self.finished.pk]


def _runs(**which: Any) -> list[Run]:
    return list(Run.objects.filter(**which).defer("input", "result", "created_at", "started_at"))


def _standings(prepared: Prepared, newest_first: list[Run]) -> list[Standing]:
    found = []
    for name, fingerprint in prepared.fingerprints.items():
        runs = [run for run in newest_first if run.analysis_name == name]
        finished = [run for run in runs if run.status == Run.Status.DONE]
        # A later release may correct a result, so those of an earlier one are out of date.
        current = [
            run
            for run in finished
            if (run.fingerprint, run.versions["brandconcept"]) == (fingerprint, versions()["brandconcept"])
        ]
        found.append(
            Standing(
                ANALYSES[name], next(iter(runs), None), next(iter(current or finished), None), bool(current)
            )
        )
    return found


def standings(scenario: Scenario) -> list[Standing]:
    """Give the state of each of the scenario's analyses. The one with the verdict comes first."""
    return _standings(scenario.prepared(), _runs(scenario=scenario))


@dataclass(frozen=True)
class ProjectStanding:
    """A project's up-to-date results, and the state of every analysis of every scenario."""

    results: ProjectResults
    scenarios: list[tuple[Scenario, list[Standing]]]

    @property
    def is_active(self) -> bool:
        return any(item.is_active for _, items in self.scenarios for item in items)

    @property
    def lacking(self) -> list[Scenario]:
        """The scenarios without an up-to-date result."""
        return [row for row, items in self.scenarios if not all(item.is_current for item in items)]


def project_standing(project: Project, with_uploads: bool = False) -> ProjectStanding:
    parts, runs = _parts(project), defaultdict(list)
    for run in _runs(scenario__project=project):
        runs[run.scenario_id].append(run)
    scenarios = [(row, _standings(item, runs[row.pk])) for row, item in parts.scenarios]
    wanted = {
        row.name: [item.finished for item in items if item.is_current and item.finished]
        for row, items in scenarios
    }
    found = results_of([run for current in wanted.values() for run in current])
    whole = project_document(project, with_uploads, parts)
    results = {
        row.name: {
            run.analysis_name: weigh_in_project(whole, item.situation, found[run.pk])
            for run in wanted[row.name]
        }
        for row, item in parts.scenarios
    }
    return ProjectStanding(ProjectResults(whole, results), scenarios)


def weighed_result(scenario: Scenario, standing: Standing) -> Any:
    """Give the result to show. One that is up to date is weighed with the present justifications."""
    if not standing.is_current:
        return standing.result
    return weigh_in_project(
        project_document(scenario.project, with_uploads=False), scenario.situation(), standing.result
    )
