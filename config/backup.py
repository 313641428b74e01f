"""The database as lines of JSON, the same for SQLite and Postgres.

The first line names the migrations that the rows belong to. A later release restores to that state and
migrates on, which Django's `loaddata` cannot do.
"""

import base64
import json
import zlib
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from datetime import date, time
from gzip import BadGzipFile
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from config.database.backend import current_backend
from config.database.deadlines import MAINTENANCE

FORMAT = 1
# Every other table is in the backup, also that of a new app.
LEFT_OUT_APPS = (
    # `migrate` fills these, and no user has a group or a permission.
    "auth",
    "contenttypes",
    # Who is signed in, and who has just typed a wrong password.
    "axes",
    "sessions",
)
LEFT_OUT_MODELS = (
    "accounts.user_groups",
    "accounts.user_user_permissions",
    # A restore must not send a mail again, or revive a link that has been used.
    "accounts.mail",
    "accounts.passwordlink",
    "scenarios.worker",
)
_DAMAGE = (
    BadGzipFile,
    EOFError,
    zlib.error,
    StopIteration,
    LookupError,
    TypeError,
    ValueError,
    ValidationError,
    IntegrityError,
)

Migrations = list[tuple[str, str]]


class BackupError(Exception):
    """A backup cannot be written or restored. The text says why, for the command line."""


def backup_lines() -> Generator[str, None, None]:
    """Give the header and then every row, from one consistent state of the database."""
    with _snapshot():
        if not (migrations := _applied()):
            raise BackupError("the database is empty. Check BRANDCONCEPT_DATA_DIR and DATABASE_URL.")
        models = backed_up_models(migrations)
        count = sum(model._base_manager.count() for model in models.values())
        yield json.dumps({"format": FORMAT, "migrations": migrations, "rows": count})
        for label, model in models.items():
            for row in model._base_manager.order_by("pk").values().iterator(chunk_size=10):
                yield json.dumps([label, row], default=_encoded)


def read_backup(lines: Iterator[str]) -> int:
    """Restore a backup into a database without users, all or nothing, and give the number of rows."""
    current_backend().deadlines = MAINTENANCE
    with _reporting_damage():
        header = json.loads(next(lines))
        migrations = [(app, name) for app, name in header["migrations"]]
        if header["format"] > FORMAT or not _are_known(migrations):
            raise BackupError("the backup is from a later release. Update Brandconcept.")
    # SQLite alters a table inside a transaction only if its checks were switched off beforehand.
    unchecked = connection.constraint_checks_disabled() if connection.vendor == "sqlite" else nullcontext()
    with unchecked, transaction.atomic():
        _drop_unused_tables()
        _migrate(dict(migrations).items())
        with _reporting_damage():
            count = _insert(backed_up_models(migrations), lines)
            # Release 0.1.0 did not count its rows, and relies on gzip to notice a missing end.
            if count != header.get("rows", count) or not migrations:
                raise EOFError
        _migrate(MigrationLoader(connection).graph.leaf_nodes())
        # Nothing is left to migrate, but this fills the tables that the backup leaves out.
        call_command("migrate", verbosity=0)
    return count


def backed_up_models(migrations: Migrations) -> dict[str, Any]:
    """Give the models that a backup holds, as they were after these migrations, by label."""
    return {label: model for label, model in _models(migrations).items() if label not in LEFT_OUT_MODELS}


def _models(migrations: Migrations) -> dict[str, Any]:
    apps = MigrationLoader(None).project_state(migrations).apps
    return {
        model._meta.label_lower: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.app_label not in LEFT_OUT_APPS and model._meta.managed and not model._meta.proxy
    }


def _applied() -> Migrations:
    applied = sorted(
        key for key in MigrationLoader(connection).applied_migrations if key[0] not in LEFT_OUT_APPS
    )
    if not _are_known(applied):
        raise BackupError("the database is from a later release. Update Brandconcept.")
    return applied


def _are_known(migrations: Migrations) -> bool:
    return set(migrations) <= set(MigrationLoader(None).graph.nodes)


def _encoded(value: Any) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date | time) else str(value)


@contextmanager
def _snapshot() -> Iterator[None]:
    """A transaction that only reads, and so keeps no writer waiting."""
    current_backend().deadlines = MAINTENANCE
    if connection.vendor == "postgresql":
        with transaction.atomic():
            connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    else:
        # `atomic` would take the write lock at once.
        connection.cursor().execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            connection.rollback()


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise BackupError("the file is damaged, or is no backup of Brandconcept.") from None


def _drop_unused_tables() -> None:
    """Remove what a first start has made, so that the backup's rows pass through every later migration."""
    models = _models(applied := _applied())
    if "accounts.user" in models and models["accounts.user"]._base_manager.exists():
        raise BackupError("the database already has users. Restore into an empty one.")
    with connection.schema_editor() as editor:
        for model in models.values():
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(model._meta.db_table)})
    for app, name in applied:
        MigrationRecorder(connection).record_unapplied(app, name)


def _migrate(targets: Iterable[tuple[str, str]]) -> None:
    def check_constraints(action: str, *_: Any) -> None:
        # Postgres alters no table whose checks still wait for the end of the transaction.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    MigrationExecutor(connection, check_constraints).migrate(list(targets))


def _insert(models: dict[str, Any], lines: Iterator[str]) -> int:
    # A migration may have made rows that the backup holds too.
    for model in models.values():
        connection.cursor().execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
    count = 0
    for label, row in map(json.loads, lines):
        fields = models[label]._meta.concrete_fields
        models[label](**{field.attname: field.to_python(row[field.attname]) for field in fields}).save_base(
            raw=True, force_insert=True
        )
        count += 1
    connection.check_constraints()
    for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
        connection.cursor().execute(statement)
    return count
