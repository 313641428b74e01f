"""The order of locks in a deletion, against a second connection that acts as a worker."""

import threading

import pytest
from django.db import connection, transaction
from django.urls import reverse

from apps.scenarios.models import Chunk, Run
from apps.scenarios.runs import start_runs
from tests.apps.clients import with_token
from tests.support.serving import wait_until

pytestmark = [pytest.mark.needs_postgres, pytest.mark.django_db(transaction=True)]


def is_waited_for():
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return cursor.fetchone()[0]


@pytest.mark.parametrize("kind", ["project", "scenario"])
def test_a_deletion_waits_for_the_run_before_it_touches_a_chunk(owner, project, kind):
    scenario = project.scenarios.get(name="Sprinklers")
    project.sheets.filter(name="rules").update(data={"equivalences": []})
    run, script, statuses = start_runs(scenario, None)[0], with_token(owner.user), []
    url = reverse(f"api-{kind}", args=[project.pk, scenario.pk][: 1 if kind == "project" else 2])

    def delete():
        statuses.append(script.delete(url).status_code)
        connection.close()

    with transaction.atomic():
        Run.objects.filter(pk=run.pk).update(chunks_claimed=1)
        (deleting := threading.Thread(target=delete)).start()
        wait_until(is_waited_for, "the deletion")
        assert list(Chunk.objects.select_for_update(nowait=True).filter(run=run))
    deleting.join()
    assert (statuses, Run.objects.exists()) == ([204], False)
