"""Real processes, killed or cut off during a job."""

import os
import signal

import psycopg
import pytest

from firecalc import Project, run_project
from tests.live.api import Api
from tests.support.processes import needs_proc, worker_of
from tests.support.projects import MARKTHAL
from tests.support.serving import own_environment, serving_with, wait_until

pytestmark = pytest.mark.both_stacks

HALL = Project.parse(
    MARKTHAL.as_data() | {"scenarios": [MARKTHAL.scenarios[0].as_data() | {"sampling": {"samples": 40_000}}]}
)


@pytest.fixture(scope="module")
def expected():
    return run_project(HALL).assessment(HALL.scenarios[0]).as_data()


@pytest.fixture
def env(tmp_path):
    with own_environment(tmp_path / "data") as variables:
        yield variables


def under_way(api):
    base, run = api.start(HALL)
    wait_until(lambda: api.get(run)["percent"], "the first chunk")
    assert api.get(run)["status"] == "active"
    return base, run


@needs_proc
def test_the_worker_is_killed(env, tmp_path, expected):
    with serving_with(env, tmp_path) as server:
        _, run = under_way(api := Api(server))
        os.kill(worker_of(server), signal.SIGKILL)
        assert api.finished(run)["result"] == expected


def test_the_whole_server_is_killed(env, tmp_path, expected):
    with serving_with(env, tmp_path) as server:
        base, run = under_way(api := Api(server))
        pdf = api.post(f"{base}pdfs/", {})
        os.killpg(server.pid, signal.SIGKILL)
    with serving_with(env, tmp_path, port=server.port):
        assert api.finished(run)["result"] == expected
        assert api.finished(f"{base}pdfs/{pdf['id']}/")["status"] == "done"
        assert Project.parse(api.get(f"{base}file/")) == HALL


@pytest.mark.needs_postgres
def test_the_database_drops_every_connection(env, tmp_path, expected):
    with (
        serving_with(env, tmp_path) as server,
        psycopg.connect(env["DATABASE_URL"], autocommit=True) as database,
    ):
        _, run = under_way(api := Api(server))
        others = (
            "FROM pg_stat_activity WHERE datname = current_database() AND usename = user AND pid <> "
            "pg_backend_pid()"
        )
        assert len(database.execute(f"SELECT pg_terminate_backend(pid, 5000) {others}").fetchall()) > 2
        assert api.finished(run)["result"] == expected
