"""Starting and cancelling the runs of a scenario."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from apps.accounts.models import User
from apps.projects.history import Action, record_by
from apps.projects.locking import lock_project, refresh
from apps.projects.models import Project
from apps.scenarios.chunks import end_run
from apps.scenarios.models import Chunk, Run, Scenario
from apps.scenarios.run_state import analysis_states
from apps.scenarios.tasks import wake_workers
from firecalc.project.results import versions


@transaction.atomic
def start_runs(scenario: Scenario, user: User | None, again: bool = False) -> list[Run]:
    """Start a run for each analysis without an up-to-date result, or for all of them `again`."""
    lock_project(scenario.project_id)
    refresh(scenario)
    situation, started = scenario.situation(), []
    for state in analysis_states(scenario):
        analysis, fingerprint = state.analysis, state.analysis.fingerprint(situation)
        if state.latest and state.is_active:
            if state.latest.fingerprint == fingerprint:
                continue
            end_run(state.latest.pk, Run.Status.CANCELLED)
        if again or not state.is_current:
            run = scenario.runs.create(
                requested_by=user,
                analysis_name=analysis.name,
                input=situation.as_data(),
                fingerprint=fingerprint,
                versions=versions(),
                chunk_count=analysis.chunk_count(situation),
            )
            Chunk.objects.bulk_create(Chunk(run=run, index=index) for index in range(run.chunk_count))
            started.append(run)
    if started and user:
        record_by(user, scenario.project, Action.CALCULATED, scenario.name)
    transaction.on_commit(lambda: wake_workers(sum(run.chunk_count for run in started)))
    return started


def cancel_runs(scenario: Scenario) -> None:
    _cancel(scenario.runs.all())


def cancel_before_deleting(instance: Scenario, **_: Any) -> None:
    """Django would delete chunks before their run, and deadlock with a worker that locks the run first."""
    cancel_runs(instance)


def cancel_project_runs(project: Project, **_: Any) -> None:
    _cancel(Run.objects.filter(scenario__project=project))


def _cancel(runs: QuerySet[Run]) -> None:
    for run_id in runs.filter(status=Run.Status.ACTIVE).order_by("pk").values_list("pk", flat=True):
        end_run(run_id, Run.Status.CANCELLED)
