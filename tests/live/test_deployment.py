"""The compose file without a container, the files that the manual prints, and backups."""

import gzip
import re
import secrets
import shutil
import subprocess
import sys
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import pytest
import yaml

from firecalc import Project
from tests.live.api import Api
from tests.support.manual import printed_files
from tests.support.projects import FABRIEK
from tests.support.serving import (
    COMMAND,
    fetch,
    free_port,
    is_healthy,
    own_environment,
    running,
    serving_with,
    wait_until,
)

ROOT = Path(__file__).parents[2]
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
OFFICE = Project.parse(FABRIEK.as_data() | {"scenarios": FABRIEK.as_data()["scenarios"][:1]})


def composed(env):
    """The web service's environment, with this test's data folder, database and queue."""
    given = {
        "BRANDCONCEPT_URL": "https://fire.example.org",
        "BRANDCONCEPT_SECRET_KEY": secrets.token_hex(32),
        "POSTGRES_PASSWORD": "",
    }
    variables = {
        name: re.sub(
            r"\$\{(\w+):([?-])([^}]*)\}", lambda found: given[found[1]] if found[2] == "?" else found[3], text
        )
        for name, text in SERVICES["web"]["environment"].items()
    }
    own = ("BRANDCONCEPT_DATA_DIR", "DATABASE_URL", "REDIS_URL")
    return env | variables | {name: env.get(name, "") for name in own}


@pytest.mark.both_stacks
def test_djangos_deployment_check_is_clean(tmp_path):
    with own_environment(tmp_path) as env:
        check = [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level", "INFO"]
        assert "no issues (0 silenced)" in subprocess.check_output(check, env=composed(env), text=True)


def test_the_settings_that_the_manual_prints_pass_the_deployment_check_without_a_warning(tmp_path):
    (tmp_path / "settings").write_text(printed_files()["/etc/brandconcept.env"])
    script = printed_files()["/usr/local/bin/brandconcept"].replace("/etc/brandconcept.env", "./settings")
    script = script.replace(
        "exec /opt/brandconcept/bin/brandconcept", f"BRANDCONCEPT_DATA_DIR=data {sys.executable}"
    )
    check = ["sh", "-c", script, "sh", ROOT / "manage.py", "check", "--deploy", "--fail-level", "INFO"]
    with own_environment(tmp_path, on_sqlite=True) as env:
        ended = subprocess.run(check, env=env, cwd=tmp_path, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd")
def test_the_units_that_the_manual_prints_are_valid(tmp_path):
    units = {
        tmp_path / Path(path).name: text for path, text in printed_files().items() if "/systemd/" in path
    }
    for path, text in units.items():
        path.write_text(text.replace("/opt/brandconcept/bin/brandconcept", COMMAND))
    verified = subprocess.run(["systemd-analyze", "verify", *units], capture_output=True, text=True)
    assert (len(units), verified.returncode, "brandconcept" in verified.stderr) == (3, 0, False), (
        verified.stderr
    )


def test_compose_passes_on_every_setting():
    assert [SERVICES[name]["env_file"] for name in ("web", "worker")] == [".env", ".env"]


@pytest.mark.needs_postgres
def test_the_composed_web_server_and_two_workers_become_healthy(tmp_path):
    port, address = free_port(), "127.0.0.1"

    def local(words, name):
        changes = {"brandconcept": COMMAND, "0.0.0.0": address, "8000": str(port)}
        return [changes.get(word, word).replace("/tmp/alive", str(tmp_path / name)) for word in words]

    with own_environment(tmp_path / "data") as env, ExitStack() as stack:
        env, log = composed(env), tmp_path / "all.log"
        for name, service in (("one", "worker"), ("two", "worker"), ("web", "web")):
            stack.enter_context(running(local(SERVICES[service]["command"], name), log, env=env))
        wait_until(lambda: is_healthy(f"http://{address}:{port}"), "the web server")
        for name in ("one", "two"):
            _, check = local(SERVICES["worker"]["healthcheck"]["test"], name)
            wait_until(
                lambda check=check: subprocess.run(check, shell=True, capture_output=True).returncode == 0,
                "a worker",
            )
        page = fetch(f"http://{address}:{port}/sign-in/")
        assert (
            "Secure" in page.headers["Set-Cookie"],
            "max-age" in page.headers["Strict-Transport-Security"],
        ) == (True, True)
        assert "https://fire.example.org/join/" in log.read_text()


def call(env, *arguments):
    return subprocess.run([COMMAND, *map(str, arguments)], env=env, capture_output=True, text=True)


def contents(api, paths, pdf):
    return [api.get(path) for path in paths], api.request("GET", f"{pdf}file/").content


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """An installation on SQLite with a run and a revision, and its backup, made while it served."""
    folder = tmp_path_factory.mktemp("original")
    with own_environment(folder / "data", on_sqlite=True) as env, serving_with(env, folder) as server:
        base, run = (api := Api(server)).start(OFFICE)
        api.finished(run)
        pdf = f"{base}pdfs/{api.post(f'{base}revisions/', {'number': 1, 'note': 'Één'})['pdf']}/"
        api.finished(pdf)
        read = partial(contents, api, (f"{base}file/", run, f"{base}revisions/1/"), pdf)
        before, backup = read(), folder / "backup.gz"
        assert [call(env, "backup", backup).returncode for _ in range(2)] == [0, 2]
        assert "already has users" in call(env, "restore", backup).stderr
    return backup, api, read, before


@pytest.mark.slow
@pytest.mark.parametrize("target", ["sqlite", pytest.param("postgres", marks=pytest.mark.needs_postgres)])
def test_a_backup_of_sqlite_restores_whole(tmp_path, target, original):
    backup, api, read, before = original
    with own_environment(tmp_path / "new", on_sqlite=target == "sqlite") as env:
        (tmp_path / "cut.gz").write_bytes(backup.read_bytes()[:-2000])
        assert "nothing was restored: the file is damaged" in call(env, "restore", tmp_path / "cut.gz").stderr
        assert call(env, "restore", backup).returncode == 0
        assert call(env, "backup", tmp_path / "again.gz").returncode == 0
        assert len(gzip.decompress((tmp_path / "again.gz").read_bytes()).splitlines()) == len(
            gzip.decompress(backup.read_bytes()).splitlines()
        )
        with serving_with(env, tmp_path) as server:
            api.address = server.address
            assert read() == before
            assert api.finished(api.start(OFFICE)[1])["status"] == "done"
        assert "/password/reset/" in call(env, "password-link", "engineer").stdout
