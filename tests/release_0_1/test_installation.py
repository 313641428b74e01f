"""The installation that 0.1.0 made opens whole: from its database, and from its backup."""

import csv
import gzip
import json
import lzma
import re
import subprocess
from functools import cache
from pathlib import Path

import pytest
import yaml

from tests.release_0_1.differences import as_reworded, without_additions
from tests.release_0_1.visiting import ROLES, Visitor, content
from tests.support.serving import COMMAND, own_environment, serving_with, wait_until

HERE = Path(__file__).parent
REVISION = r"/revisions/\d+/$"
PRIVATE_COPY = "/projects/5/"


@cache
def record():
    """The owner's token, and by role and address what 0.1.0 showed."""
    return json.loads(lzma.decompress((HERE / "seen.json.xz").read_bytes()))


def rows_of(backup):
    _, *lines = gzip.decompress(backup.read_bytes()).splitlines()
    return {(table, row["id"]): row for table, row in map(json.loads, lines)}


class Installation:
    def __init__(self, server, folder):
        # Before signing in, which changes the users' rows.
        subprocess.run([COMMAND, "backup", folder / "again.gz"], env=server.env, check=True)
        self.rows = rows_of(folder / "again.gz")
        self.users = {role: Visitor(server).sign_in(role) for role in ROLES}
        self.users["api"] = Visitor(server, record()["token"])
        self.get = cache(lambda role, path: self.users[role].get(path))

    def revisit(self, role, pattern=""):
        """For each address that matches: what 0.1.0 gave, and what today's release gives."""
        seen = {path: old for path, old in record()["seen"][role].items() if re.search(pattern, path)}
        assert seen
        for path, old in seen.items():
            response = self.get(role, path)
            assert (response.status_code, "/sign-in/" in response.url) == (200, False), path
            yield path, old, content(response)


@pytest.fixture(
    scope="module",
    params=["database", pytest.param("backup on postgres", marks=pytest.mark.needs_postgres)],
)
def installation(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with own_environment(data := folder / "data", on_sqlite="postgres" not in request.param) as env:
        if request.param == "database":
            data.mkdir()
            packed = (HERE / "brandconcept.sqlite3.xz").read_bytes()
            (data / "brandconcept.sqlite3").write_bytes(lzma.decompress(packed))
        else:
            subprocess.run([COMMAND, "restore", HERE / "backup.gz"], env=env, check=True)
        with serving_with(env, folder) as server:
            yield Installation(server, folder)
            assert "Traceback" not in server.log.read_text()


def without_new_fields(new, old):
    if isinstance(new, dict) and isinstance(old, dict):
        return {key: without_new_fields(value, old[key]) for key, value in new.items() if key in old}
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return list(map(without_new_fields, new, old))
    return new


def lost_rows(rows):
    old = rows_of(HERE / "backup.gz")
    return [key for key, row in old.items() if without_new_fields(rows.get(key), row) != row]


def test_every_row_is_there(installation):
    assert lost_rows(installation.rows) == []


@pytest.mark.slow
def test_the_backup_restores_on_sqlite_to_the_rows_of_that_database(tmp_path):
    with own_environment(tmp_path / "data", on_sqlite=True) as env:
        subprocess.run([COMMAND, "restore", HERE / "backup.gz"], env=env, check=True)
        subprocess.run([COMMAND, "backup", tmp_path / "again.gz"], env=env, check=True)
    assert lost_rows(rows_of(tmp_path / "again.gz")) == []


@pytest.mark.parametrize(
    ("role", "pattern"),
    [("owner", ""), ("reviewer", ""), ("reader", ""), ("engineer", r"^/projects/\d+/(report/)?$")],
)
def test_every_page_answers(installation, role, pattern):
    assert list(installation.revisit(role, pattern))


def test_the_api_gives_the_same_projects_runs_revisions_and_remarks(installation):
    for path, old, new in installation.revisit("api"):
        assert without_new_fields(new, old) == old, path


def test_a_project_file_has_the_same_values(installation):
    for path, old, new in installation.revisit("owner", "/export/$"):
        old, new = (yaml.load(text, yaml.CSafeLoader) for text in (old, new))
        assert without_new_fields(new, old) == old, path


@pytest.mark.parametrize(
    "pattern", [r"\.pdf$", r"\.yaml$", r"series\.csv$", r"cfast\.in$", r"/uploads/\d+/$"]
)
def test_a_download_is_the_same_byte_for_byte(installation, pattern):
    for path, old, new in installation.revisit("owner", pattern):
        assert new == old, path


def test_a_revision_holds_its_hashes_and_shows_its_text_but_for_the_listed_differences(installation):
    for path, old, new in installation.revisit("reader", REVISION):
        assert "no longer matches" not in installation.get("reader", path).text
        # The text includes the hash of the revision, and that of its PDF.
        assert without_additions(new).split() == as_reworded(old).split(), path


def test_the_results_of_a_draft_are_out_of_date_and_so_are_not_exported(installation):
    """As docs/upgrading.md says: 0.1.0 did not look for doubts, so its verdicts may not stand."""
    for path, *_ in installation.revisit("owner", r"/scenarios/\d+/$"):
        assert "Out of date" in installation.get("owner", path).text, path
    for path, *texts in installation.revisit("owner", r"results\.csv$"):
        old, new = ([row for row in csv.reader(text.splitlines()[1:]) if row[1]] for text in texts)
        assert {row[1]: row[3] for row in new} == {row[1]: "Not calculated" for row in old}, path


def test_a_draft_can_be_calculated_again(installation):
    reviewer = installation.users["reviewer"]
    reviewer.post(f"{PRIVATE_COPY}run/")
    wait_until(lambda: "Not calculated" not in reviewer.get(f"{PRIVATE_COPY}results.csv").text, "the runs")
