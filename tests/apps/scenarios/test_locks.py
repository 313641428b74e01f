"""The worker's transactions keep to the order project, scenario, run, chunk."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction

from apps.projects.models import Project
from apps.scenarios import chunks
from apps.scenarios.models import Chunk, Run, Scenario
from apps.scenarios.runs import start_runs

pytestmark = [pytest.mark.needs_postgres, pytest.mark.django_db(transaction=True)]


def on_a_worker(step):
    """Run it on another connection, on which waiting for a lock is an error."""

    def run():
        try:
            connection.cursor().execute("SET lock_timeout = '2s'")
            return step()
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as pool:
        return pool.submit(run).result()


def test_a_whole_run_needs_no_lock_on_its_scenario_or_project(scenario, work):
    (run,) = start_runs(scenario, None)
    with transaction.atomic():
        Project.objects.select_for_update().get(pk=scenario.project_id)
        Scenario.objects.select_for_update().get(pk=scenario.pk)
        on_a_worker(lambda: chunks.claim_chunk("gone"))
        on_a_worker(chunks.release_abandoned)
        on_a_worker(work)
    assert Run.objects.get(pk=run.pk).status == "done"


def test_the_chunks_of_a_locked_run_are_left_alone_and_other_runs_go_on(project):
    locked, other = (start_runs(scenario, None)[0] for scenario in project.scenarios.all()[:2])
    held = chunks.claim_chunk("gone")
    with transaction.atomic():
        Run.objects.select_for_update().get(pk=locked.pk)
        on_a_worker(chunks.release_abandoned)
        assert Chunk.objects.get(pk=held.pk).worker == "gone"
        assert on_a_worker(lambda: chunks.claim_chunk("free")).run_id == other.pk
    chunks.release_abandoned()
    assert Chunk.objects.get(pk=held.pk).worker == ""
