"""Which of a project's results are up to date, running or missing."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from apps.projects.models import Project
from apps.scenarios.documents import project_document, project_parts
from apps.scenarios.models import PreparedScenario, Run, Scenario
from apps.scenarios.result_cache import results_of
from firecalc import ProjectResults
from firecalc.core.analysis import Analysis
from firecalc.project.analyses import ANALYSES, weigh_in_project
from firecalc.project.results import versions


@dataclass(frozen=True)
class AnalysisState:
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

    @property
    def has_failed(self) -> bool:
        """Whether the latest run failed."""
        return self.latest is not None and self.latest.status == Run.Status.FAILED

    @property
    def was_cancelled(self) -> bool:
        """Whether the latest run was stopped."""
        return self.latest is not None and self.latest.status == Run.Status.CANCELLED

    @cached_property
    def result(self) -> Any:
        return self.finished and results_of([self.finished])[self.finished.pk]


def _runs(**which: Any) -> list[Run]:
    return list(Run.objects.filter(**which).defer("input", "result", "created_at", "started_at"))


def _states(prepared: PreparedScenario, newest_first: list[Run]) -> list[AnalysisState]:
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
            AnalysisState(
                ANALYSES[name], next(iter(runs), None), next(iter(current or finished), None), bool(current)
            )
        )
    return found


def analysis_states(scenario: Scenario) -> list[AnalysisState]:
    """Give the state of each of the scenario's analyses. The one with the verdict comes first."""
    return _states(scenario.prepared(), _runs(scenario=scenario))


@dataclass(frozen=True)
class ProjectState:
    """A project's up-to-date results, and the state of every analysis of every scenario."""

    results: ProjectResults
    scenarios: list[tuple[Scenario, list[AnalysisState]]]

    @property
    def is_active(self) -> bool:
        return any(item.is_active for _, items in self.scenarios for item in items)

    @property
    def out_of_date(self) -> list[Scenario]:
        """The scenarios without an up-to-date result."""
        return [row for row, items in self.scenarios if not all(item.is_current for item in items)]


def project_state(project: Project, with_uploads: bool = False) -> ProjectState:
    """Collect each analysis's state and the up-to-date results, with the present justifications applied."""
    parts, runs = project_parts(project), defaultdict(list)
    for run in _runs(scenario__project=project):
        runs[run.scenario_id].append(run)
    scenarios = [(scenario, _states(prepared, runs[scenario.pk])) for scenario, prepared in parts.scenarios]
    current_runs = {
        scenario.name: [state.finished for state in states if state.is_current and state.finished]
        for scenario, states in scenarios
    }
    stored = results_of([run for own_runs in current_runs.values() for run in own_runs])
    document = project_document(project, with_uploads, parts)
    results = {
        scenario.name: {
            run.analysis_name: weigh_in_project(document, prepared.situation, stored[run.pk])
            for run in current_runs[scenario.name]
        }
        for scenario, prepared in parts.scenarios
    }
    return ProjectState(ProjectResults(document, results), scenarios)


def result_to_show(scenario: Scenario, state: AnalysisState) -> Any:
    """Give the result to show. One that is up to date is weighed with the present justifications."""
    if not state.is_current:
        return state.result
    return weigh_in_project(
        project_document(scenario.project, with_uploads=False), scenario.situation(), state.result
    )
