"""A scenario or a project is deleted between two queries of someone else's request."""

import pytest
from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone

from apps.projects.models import Project
from apps.scenarios.models import Run, Scenario
from apps.scenarios.runs import start_runs
from tests.apps.clients import with_token

pytestmark = pytest.mark.usefixtures("one_scenario")


@pytest.mark.parametrize("kind", [Project, Scenario])
@pytest.mark.parametrize("route", ["project", "scenario-results", "report", "api-run", "api-cancel"])
def test_the_answer_is_what_is_left_or_404_at_whichever_query_it_happens(
    owner, project, scenario, work, kind, route
):
    run = start_runs(scenario, None)[0]
    work()
    part = {"scenario-results": [scenario.pk], "api-run": [run.pk], "api-cancel": [run.pk]}.get(route, [])
    client, url = (
        with_token(owner.user) if "api" in route else owner,
        reverse(route, args=[project.pk, *part]),
    )
    statuses, left = set(), 0

    def delete_first(execute, sql, *arguments):
        nonlocal left
        left -= sql.startswith("SELECT")
        if left == 0:
            left = -1
            kind.objects.all().delete()
        return execute(sql, *arguments)

    for count in range(3, 30):
        left = count
        with transaction.atomic(), connection.execute_wrapper(delete_first):
            # A result that is in the cache would not be read.
            Run.objects.update(ended_at=timezone.now())
            statuses.add(client.generic("POST" if route == "api-cancel" else "GET", url).status_code)
            transaction.set_rollback(True)
        if left > 0:
            break
    assert statuses == ({200} if kind is Scenario and not part else {200, 404})
