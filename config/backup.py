"""The database as lines of JSON, the same for SQLite and Postgres.

The first line names the migrations that the rows belong to. A later release restores to that state and
migrates on, which Django's `loaddata` cannot do.
"""

import base64
import json
import zlib
from collections.abc import Iterator
from datetime import datetime
from gzip import BadGzipFile
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

FORMAT = 1
_APPS = ("accounts", "projects", "compartments", "scenarios", "reports", "reviews")
_USERS = "accounts_user"
# These belong to a running server.
_LEFT_OUT = ("scenarios.worker",)


class BackupError(Exception):
    """A backup cannot be written or restored. The text says why, for the command line."""

    pass


def _models(migrations: list[tuple[str, str]]) -> dict[str, Any]:
    """Give the models to back up as they were after these migrations, by label."""
    apps = MigrationExecutor(connection).loader.project_state(migrations).apps
    models = {model._meta.label_lower: model for model in apps.get_models() if model._meta.app_label in _APPS}
    return {label: model for label, model in models.items() if label not in _LEFT_OUT}


def _applied() -> list[tuple[str, str]]:
    return sorted(key for key in MigrationExecutor(connection).loader.applied_migrations if key[0] in _APPS)


def _encoded(value: Any) -> str:
    return value.isoformat() if isinstance(value, datetime) else base64.b64encode(value).decode()


@transaction.atomic
def write_backup(output: IO[str]) -> int:
    """Write every row from one consistent state of the database, and give their number."""
    if connection.vendor == "postgresql":
        connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
    if not (migrations := _applied()):
        raise BackupError("the database is empty. Check BRANDCONCEPT_DATA_DIR and DATABASE_URL.")
    print(json.dumps({"format": FORMAT, "migrations": migrations}), file=output)
    count = 0
    for label, model in _models(migrations).items():
        for row in model._base_manager.order_by("pk").values().iterator(chunk_size=10):
            print(json.dumps([label, row], default=_encoded), file=output)
            count += 1
    return count


def read_backup(lines: Iterator[str]) -> int:
    """Restore a backup into an empty database, all or nothing, and give the number of rows."""
    if (
        _USERS in connection.introspection.table_names()
        and _models(_applied())["accounts.user"].objects.exists()
    ):
        raise BackupError("the database already has users. Restore into an empty one.")
    try:
        header = json.loads(next(lines))
        migrations = [(app, name) for app, name in header["migrations"]]
        executor = MigrationExecutor(connection)
        if header["format"] > FORMAT or not set(migrations) <= set(executor.loader.graph.nodes):
            raise BackupError("the backup is from a later release. Update Brandconcept.")
        executor.migrate(list(dict(migrations).items()))
        count = _insert(_models(migrations), lines)
    except (
        BadGzipFile,
        EOFError,
        zlib.error,
        StopIteration,
        LookupError,
        TypeError,
        ValueError,
        ValidationError,
        IntegrityError,
    ):
        raise BackupError("the file is damaged, or is no backup of Brandconcept.") from None
    call_command("migrate", verbosity=0)
    return count


@transaction.atomic
def _insert(models: dict[str, Any], lines: Iterator[str]) -> int:
    # A server that has started once has left the link for its first account.
    models["accounts.invitation"].objects.all().delete()
    count = 0
    for label, row in map(json.loads, lines):
        fields = models[label]._meta.concrete_fields
        models[label](**{field.attname: field.to_python(row[field.attname]) for field in fields}).save_base(
            raw=True, force_insert=True
        )
        count += 1
    for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
        connection.cursor().execute(statement)
    return count
