"""`backup` and `restore` as processes, with the installation that release 0.1.0 made."""

import gzip
import json
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
from django.apps import apps
from django.db.migrations.loader import MigrationLoader

from config.backup import LEFT_OUT_APPS, backed_up_models
from tests.support.disks import small_disk
from tests.support.serving import COMMAND, own_environment, wait_until

ROOT = Path(__file__).parents[2]
RELEASED = (ROOT / "tests" / "release_0_1" / "backup.gz").read_bytes()
STACKS = ["sqlite", pytest.param("postgres", marks=pytest.mark.needs_postgres)]
FIRST_START = "from apps.accounts.invitations import first_account_path; first_account_path()"


def call(env, *arguments, given=b""):
    return subprocess.run([COMMAND, *arguments], env=env, input=given, capture_output=True, timeout=300)


def manage(env, *arguments):
    subprocess.run([sys.executable, ROOT / "manage.py", *arguments], env=env, check=True, capture_output=True)


def rows_of(backup):
    return [json.loads(line) for line in gzip.decompress(backup).splitlines()[1:]]


def connect(env):
    if env["DATABASE_URL"]:
        return psycopg.connect(env["DATABASE_URL"], autocommit=True, options="-c lock_timeout=1000")
    path = Path(env["BRANDCONCEPT_DATA_DIR"]) / "brandconcept.sqlite3"
    return closing(sqlite3.connect(path, timeout=0, isolation_level=None))


def start_backup_to_pipe(env):
    """It gets no further than the pipe's buffer until the test reads on."""
    process = subprocess.Popen([COMMAND, "backup", "-"], env=env, stdout=subprocess.PIPE, bufsize=0)
    return process, process.stdout.read(1000)


@pytest.fixture(scope="module", params=STACKS)
def restored(request, tmp_path_factory):
    """The environment of an installation that was restored into an empty database, and its rows."""
    with own_environment(tmp_path_factory.mktemp("data"), on_sqlite=request.param == "sqlite") as env:
        assert call(env, "restore", "-", given=RELEASED).returncode == 0
        yield env, call(env, "backup", "-").stdout


def test_every_table_is_in_the_backup_except_these():
    leaves = [key for key in MigrationLoader(None).graph.leaf_nodes() if key[0] not in LEFT_OUT_APPS]
    held = backed_up_models(leaves)
    models = {model._meta.label_lower: model for model in apps.get_models(include_auto_created=True)}
    assert {label for label in models.keys() - held.keys() if not label.startswith(("auth.", "axes."))} == {
        "accounts.mail",
        "accounts.passwordlink",
        "accounts.user_groups",
        "accounts.user_user_permissions",
        "contenttypes.contenttype",
        "scenarios.worker",
        "sessions.session",
    }
    related = {field.related_model for label in held for field in models[label]._meta.concrete_fields}
    assert {model._meta.label_lower for model in related if model} <= held.keys()


@pytest.mark.slow
def test_a_backup_keeps_no_writer_waiting_and_holds_the_state_at_its_start(restored):
    env, before = restored
    process, start = start_backup_to_pipe(env)
    change = "UPDATE scenarios_scenario SET version = version + {}"
    with connect(env) as writer:
        writer.execute(change.format(1))
        assert process.poll() is None
        rest, _ = process.communicate()
        writer.execute(change.format(-1))
    assert rows_of(start + rest) == rows_of(before)


@pytest.mark.slow
def test_a_stream_that_is_stopped_does_not_look_whole_and_one_without_a_reader_fails(restored):
    env, _ = restored
    process, start = start_backup_to_pipe(env)
    process.terminate()
    with pytest.raises(EOFError):
        gzip.decompress(start + process.communicate()[0])
    assert process.returncode == 128 + signal.SIGTERM
    process, _ = start_backup_to_pipe(env)
    process.stdout.close()
    assert process.wait(120) == 1


@pytest.mark.needs_postgres
@pytest.mark.parametrize("restored", ["postgres"], indirect=True)
@pytest.mark.parametrize("event", ["terminated", "name taken"])
def test_a_backup_gets_its_name_only_when_whole_and_never_overwrites(restored, tmp_path, event):
    env, _ = restored
    target = tmp_path / "monday.gz"
    with connect(env) as holder, holder.transaction():
        holder.execute("LOCK TABLE scenarios_run")
        process = subprocess.Popen([COMMAND, "backup", target], env=env)
        waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'scenarios_run'::regclass"
        wait_until(lambda: holder.execute(waiting).fetchone(), "the backup")
        assert not target.exists()
        if event == "terminated":
            process.terminate()
            process.wait(120)
        else:
            target.write_text("earlier")
    assert process.wait(120) > 0
    assert [path.read_text() for path in tmp_path.iterdir()] == ([] if event == "terminated" else ["earlier"])


@pytest.mark.slow
def test_a_backup_to_a_full_disk_leaves_nothing(restored, tmp_path):
    env, whole = restored
    with small_disk(tmp_path, len(whole) // 2):
        ended = call(env, "backup", tmp_path / "monday.gz")
        assert (ended.returncode, list(tmp_path.iterdir())) == (1, [])
    assert ended.stderr.decode().endswith("monday.gz: No space left on device\n")


@pytest.mark.slow
def test_a_first_start_makes_no_difference_to_a_restore_and_a_damaged_backup_changes_nothing(
    restored, tmp_path
):
    other, expected = restored
    with own_environment(tmp_path, on_sqlite=not other["DATABASE_URL"]) as env:
        manage(env, "migrate")
        manage(env, "shell", "--command", FIRST_START)
        started = call(env, "backup", "-").stdout
        without_last_row = gzip.compress(gzip.decompress(expected).rsplit(b"\n", 2)[0], 1)
        for damaged in (RELEASED[:-4], without_last_row):
            ended = call(env, "restore", "-", given=damaged)
            assert (ended.returncode, b"nothing was restored: the file is damaged" in ended.stderr) == (
                2,
                True,
            )
        assert call(env, "backup", "-").stdout == started
        assert call(env, "restore", "-", given=RELEASED).returncode == 0
        assert rows_of(call(env, "backup", "-").stdout) == rows_of(expected)


@pytest.mark.slow
def test_commands_on_an_empty_or_earlier_database_say_so_in_one_line(tmp_path):
    with own_environment(tmp_path, on_sqlite=True) as env:
        ends = [call(env, "backup", tmp_path / "new.gz"), call(env, "password-link", "engineer")]
        manage(env, "migrate", "contenttypes")
        ends.append(call(env, "password-link", "engineer"))
    lines = [ended.stderr.decode().splitlines() for ended in ends]
    for (line,), words in zip(lines, ["is empty", "is empty", "from an earlier release"], strict=True):
        assert words in line
    assert not list(tmp_path.glob("*.gz")) + list(tmp_path.glob("*.partial"))
