"""A real server whose database is stopped, frozen or locked."""

import json
import re
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.error import HTTPError

import pytest
import requests

from firecalc import Project, run_project
from tests.live.api import Api
from tests.support.postgres import own_postgres
from tests.support.projects import MARKTHAL
from tests.support.serving import COMMAND, fetch, is_healthy, own_environment, serving_with, wait_until

pytestmark = pytest.mark.slow

SMALL = MARKTHAL.as_data() | {"scenarios": []}
CROWD = 120
TIMED_LINE = re.compile(r"\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")


class Users:
    """One account, from many connections at once."""

    def __init__(self, server):
        self.server, self.api = server, Api(server)

    def send(self, method, path, **options):
        headers = {
            "Authorization": f"Bearer {self.api.token}",
            "X-CSRFToken": self.api.session.cookies["csrftoken"],
            "Accept-Language": "en",
        }
        with requests.Session() as session:
            session.trust_env, session.cookies = False, self.api.session.cookies.copy()
            # If each request of a crowd waited for its own deadline, the last would get no answer in time.
            return session.request(method, self.server.address + path, headers=headers, timeout=60, **options)

    def read(self, number):
        return self.send("GET", "/api/v1/projects/" if number % 2 else "/")

    def write(self, number):
        if number % 2:
            return self.send("POST", "/api/v1/projects/", json=SMALL)
        return self.send("POST", "/tokens/", data={"name": "Script"})

    def crowd(self, action, count=CROWD):
        with ThreadPoolExecutor(count) as pool:
            return list(pool.map(action, range(count)))

    def are_all_refused(self, action, words):
        for response in self.crowd(action):
            assert (response.status_code, response.headers["Retry-After"]) == (503, "10"), response.text
            assert words in (response.json()["detail"] if "/api/" in response.url else response.text)
        return True

    def are_served_again(self):
        wait_until(lambda: all(item.ok for item in self.crowd(self.read, 16)), "the pages")
        wait_until(lambda: is_healthy(self.server.address), "the worker")
        return self.write(0).ok and self.write(1).ok


@pytest.fixture(scope="module")
def on_postgres(tmp_path_factory):
    folder = tmp_path_factory.mktemp("postgres")
    with own_postgres() as cluster, own_environment(folder / "data", on_sqlite=True) as env:
        env |= {"DATABASE_URL": cluster.url, "BRANDCONCEPT_API_RATE": "100000/min"}
        with serving_with(env, folder) as server:
            yield cluster, Users(server)


@pytest.fixture(scope="module")
def on_sqlite(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sqlite")
    with own_environment(folder / "data", on_sqlite=True) as env:
        env["BRANDCONCEPT_API_RATE"] = "100000/min"
        with serving_with(env, folder) as server:
            yield folder / "data" / "brandconcept.sqlite3", Users(server)


def test_a_crowd_takes_few_of_the_connections_of_postgres(on_postgres):
    cluster, users = on_postgres
    assert all(response.ok for response in users.crowd(users.read))
    with cluster.connect() as watcher:
        (count,) = watcher.execute("SELECT sum(numbackends) FROM pg_stat_database").fetchone()
    assert count < 50


def test_a_frozen_postgres_holds_no_page_and_no_command(on_postgres):
    cluster, users = on_postgres
    users.crowd(users.read, 16)
    with cluster.frozen():
        assert users.are_all_refused(users.read, "database does not answer")
        with pytest.raises(HTTPError, match="503") as health:
            fetch(f"{users.server.address}/healthz", timeout=60)
        assert json.load(health.value)["database"] is False
        assert users.send("GET", "/static/css/base.css").ok
        command = [COMMAND, "password-link", "engineer"]
        ended = subprocess.run(command, env=users.server.env, capture_output=True, text=True, timeout=120)
        assert re.fullmatch("brandconcept: cannot reach the database of DATABASE_URL: .*\n", ended.stderr)
    assert users.are_served_again()


def test_postgres_freezes_in_the_middle_of_a_statement(on_postgres):
    cluster, users = on_postgres
    with cluster.connect() as holder, ThreadPoolExecutor(1) as pool:
        holder.execute("LOCK TABLE accounts_token")
        answer = pool.submit(users.read, 1)
        wait_until(lambda: holder.execute("SELECT 1 FROM pg_locks WHERE NOT granted").fetchone(), "a wait")
        with cluster.frozen():
            assert "database does not answer" in answer.result().json()["detail"]
    assert users.are_served_again()


def test_a_locked_table_of_postgres_holds_no_page_and_a_backup_outwaits_it(on_postgres, tmp_path):
    cluster, users = on_postgres
    with cluster.connect() as holder:
        holder.execute("LOCK TABLE accounts_user")
        backup = subprocess.Popen([COMMAND, "backup", tmp_path / "backup.gz"], env=users.server.env)
        assert users.are_all_refused(users.read, "database is")
        assert backup.poll() is None
    assert backup.wait(120) == 0
    assert users.are_served_again()


def test_a_job_outlives_a_restart_of_postgres(on_postgres):
    cluster, users = on_postgres
    scenario = MARKTHAL.scenarios[0].as_data() | {"sampling": {"samples": 40_000}}
    project = Project.parse(MARKTHAL.as_data() | {"scenarios": [scenario]})
    _, run = users.api.start(project)
    wait_until(lambda: users.api.get(run)["percent"], "the first chunk")
    assert users.api.get(run)["status"] == "active"
    cluster.stop("immediate")
    try:
        assert users.are_all_refused(users.read, "database does not answer")
    finally:
        cluster.start()
    assert users.are_served_again()
    expected = run_project(project).assessment(project.scenarios[0]).as_data()
    assert users.api.finished(run)["result"] == expected


def test_a_locked_sqlite_refuses_changes_and_still_shows_pages(on_sqlite):
    path, users = on_sqlite
    earlier = len(users.server.log.read_text())
    with closing(sqlite3.connect(path, timeout=60)) as holder:
        holder.execute("BEGIN IMMEDIATE")
        assert users.are_all_refused(users.write, "database is")
        assert all(response.ok for response in users.crowd(users.read, 8))
    assert users.are_served_again()
    lines = [line for line in users.server.log.read_text()[earlier:].splitlines() if "with 503" in line]
    assert len(lines) == CROWD
    assert all(TIMED_LINE.match(line) and "database is locked" in line for line in lines)
