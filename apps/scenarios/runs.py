"""Starting and cancelling the runs of a scenario."""

from django.db import transaction

from apps.accounts.models import User
from apps.projects.history import Action
from apps.scenarios.chunks import end_run, living_workers
from apps.scenarios.models import Chunk, Run, Scenario
from apps.scenarios.run_state import analysis_states
from apps.scenarios.tasks import wake_workers
from firecalc.project.results import versions


@transaction.atomic
def start_runs(scenario: Scenario, user: User | None, again: bool = False) -> list[Run]:
    """Start a run for each analysis without an up-to-date result, or for all of them `again`."""
    scenario.refresh_from_db(from_queryset=Scenario.objects.select_for_update())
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
        scenario.project.events.create(author=user, action=Action.CALCULATED, about=scenario.name)
    threads = sum(worker.threads for worker in living_workers())
    transaction.on_commit(lambda: wake_workers(min(sum(run.chunk_count for run in started), threads)))
    return started


def cancel_runs(scenario: Scenario) -> None:
    for run_id in scenario.runs.filter(status=Run.Status.ACTIVE).values_list("pk", flat=True):
        end_run(run_id, Run.Status.CANCELLED)
