"""Which of a project's results are up to date, running or missing."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from apps.projects.cache import ProjectCache
from apps.projects.models import Project
from apps.scenarios.documents import ProjectParts, project_document, project_parts
from apps.scenarios.models import PreparedScenario, Run, Scenario
from apps.scenarios.result_cache import LARGE_FIELDS, results_of, results_without_series, run_key
from firecalc import Project as Document
from firecalc import ProjectResults
from firecalc.core.analysis import Analysis
from firecalc.core.results import Result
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
    return list(Run.objects.filter(**which).defer(*LARGE_FIELDS, "created_at", "started_at"))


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
    parts: ProjectParts

    @property
    def is_active(self) -> bool:
        return any(item.is_active for _, items in self.scenarios for item in items)

    @property
    def out_of_date(self) -> list[Scenario]:
        """The scenarios without an up-to-date result."""
        return [row for row, items in self.scenarios if not all(item.is_current for item in items)]


def project_state(project: Project, with_uploads: bool = False) -> ProjectState:
    """Collect each analysis's state and the up-to-date results, with the present justifications applied."""
    parts = project_parts(project)
    scenarios = _scenario_states(project, parts)
    document = project_document(project, with_uploads, parts)
    return ProjectState(_weighed(document, parts, _current_runs(scenarios), results_of), scenarios, parts)


class _Summary(NamedTuple):
    source: tuple[Any, ...]
    """All that the results follow from."""
    results: ProjectResults


_summaries = ProjectCache[_Summary](
    lambda kept: 1 + len(kept.results.by_scenario) + len(kept.results.project.compartments)
)


def project_summary(project: Project) -> ProjectState:
    """Give what `project_state` gives, far more cheaply, but with the results' time series left empty.

    The results are shared between requests, so only read them.
    """
    parts = project_parts(project)
    scenarios = _scenario_states(project, parts)
    runs = _current_runs(scenarios)
    source = (json.dumps(project.data), parts.stamps, [run_key(run) for own in runs.values() for run in own])

    def summarise() -> _Summary:
        document = project_document(project, with_uploads=False, parts=parts)
        results = _weighed(document, parts, runs, results_without_series)
        # The results keep their findings. Those are worked out here, once for all who wait.
        results.conclusion()
        return _Summary(source, results)

    summary = _summaries.get(project.pk, lambda kept: kept.source == source, summarise)
    return ProjectState(summary.results, scenarios, parts)


def project_comparison(project: Project) -> ProjectState:
    """Give what `project_summary` gives, with the series of the scenarios that are set side by side."""
    parts = project_parts(project)
    scenarios = _scenario_states(project, parts)
    runs = _current_runs(scenarios)
    places = Counter((row.compartment_id, row.objective_id) for row, _ in scenarios if runs[row.name])
    compared = {row.pk for row, _ in scenarios if places[row.compartment_id, row.objective_id] > 1}

    def read(wanted: list[Run]) -> dict[int, Result]:
        return results_without_series(
            [run for run in wanted if run.scenario_id not in compared]
        ) | results_of([run for run in wanted if run.scenario_id in compared])

    document = project_document(project, with_uploads=False, parts=parts)
    return ProjectState(_weighed(document, parts, runs, read), scenarios, parts)


def _scenario_states(project: Project, parts: ProjectParts) -> list[tuple[Scenario, list[AnalysisState]]]:
    runs = defaultdict(list)
    for run in _runs(scenario__project=project):
        runs[run.scenario_id].append(run)
    return [(scenario, _states(prepared, runs[scenario.pk])) for scenario, prepared in parts.scenarios]


def _current_runs(scenarios: list[tuple[Scenario, list[AnalysisState]]]) -> dict[str, list[Run]]:
    return {
        scenario.name: [state.finished for state in states if state.is_current and state.finished]
        for scenario, states in scenarios
    }


def _weighed(
    document: Document,
    parts: ProjectParts,
    runs: dict[str, list[Run]],
    read: Callable[[list[Run]], dict[int, Result]],
) -> ProjectResults:
    stored = read([run for own_runs in runs.values() for run in own_runs])
    results = {
        scenario.name: {
            run.analysis_name: weigh_in_project(document, prepared.situation, stored[run.pk])
            for run in runs[scenario.name]
        }
        for scenario, prepared in parts.scenarios
    }
    return ProjectResults(document, results)


def result_to_show(scenario: Scenario, state: AnalysisState) -> Any:
    """Give the result to show. One that is up to date is weighed with the present justifications."""
    if not state.is_current:
        return state.result
    return weigh_in_project(
        project_document(scenario.project, with_uploads=False), scenario.situation(), state.result
    )
