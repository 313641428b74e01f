"""A real server whose database is stopped, frozen, locked or full."""

import json
import os
import re
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.error import HTTPError

import pytest

from firecalc import Project, run_project
from tests.live.crowd import CROWD, Users
from tests.support.disks import filled, small_disk
from tests.support.postgres import own_postgres
from tests.support.projects import MARKTHAL
from tests.support.serving import COMMAND, fetch, own_environment, serving_with, wait_until

pytestmark = pytest.mark.slow

TIMED_LINE = re.compile(r"\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")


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


def test_a_postgres_without_room_refuses_changes_and_still_shows_pages(on_postgres):
    cluster, users = on_postgres
    with small_disk(cluster.folder / "small", 1_000_000) as disk, cluster.connect(autocommit=True) as owner:
        os.chown(disk, cluster.folder.stat().st_uid, -1)
        owner.execute(f"CREATE TABLESPACE small LOCATION '{disk}'")
        owner.execute("ALTER TABLE compartments_compartment SET TABLESPACE small")
        try:
            with filled(disk):
                # The table first uses up the room that it already has.
                answer = wait_until(lambda: [item for item in [users.write(1)] if not item.ok], "a refusal")[
                    0
                ]
                assert (answer.status_code, "disk is full" in answer.text) == (503, True)
                assert users.read(0).ok
            assert users.are_served_again()
        finally:
            owner.execute("ALTER TABLE compartments_compartment SET TABLESPACE pg_default")
            owner.execute("DROP TABLESPACE small")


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
