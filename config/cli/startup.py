"""Starting Django for a command. Whatever is wrong with the installation ends it with one line."""

import gc
import os
import sys

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import Error, connection

from config.cli import BAD_INPUT, CommandError
from config.database.backend import first_line
from config.environment import data_dir, prepare_data_dir, use_settings
from config.logs import log_what_python_prints


def load_settings() -> None:
    """Read and check the settings. This writes nothing, and needs no database."""
    use_settings()
    _check_data_dir()
    try:
        settings.INSTALLED_APPS  # noqa: B018 (the first use reads them all)
    except ImproperlyConfigured as error:
        raise CommandError(str(error), BAD_INPUT) from None
    from config.settings.variables import setting_warnings

    # The server has given these warnings before it starts its own worker.
    if "BRANDCONCEPT_WORKER_PARENT" not in os.environ:
        for warning in setting_warnings():
            print(f"brandconcept: warning: {warning}", file=sys.stderr)


def load_installation() -> None:
    """Make the data folder with its secret key, and then read and check the settings."""
    _check_data_dir()
    try:
        prepare_data_dir()
    except OSError as error:
        raise CommandError(
            f"cannot keep data in {data_dir()}: {error.strerror}. Set BRANDCONCEPT_DATA_DIR."
        ) from None
    load_settings()


def start_django() -> None:
    """Start Django for a command that uses the database."""
    # Imports and the layout of a PDF make millions of objects, and hardly any garbage.
    gc.set_threshold(50_000, 20, 100)
    load_installation()
    django.setup()
    log_what_python_prints()
    try:
        connection.ensure_connection()
    except (Error, ImproperlyConfigured, UnicodeError) as error:
        raise CommandError(
            f"cannot reach the database of {database_variable()}: {first_line(error)}"
        ) from None


def require_tables() -> None:
    """End the command unless the database has the tables of this release. Call it after `start_django`."""
    from django.db.migrations.executor import MigrationExecutor

    executor = MigrationExecutor(connection)
    if not executor.loader.applied_migrations:
        raise CommandError(
            f"the database is empty. Check {database_variable()}, or start `brandconcept serve` first."
        )
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise CommandError(
            "the database is from an earlier release. Start `brandconcept serve` to update it."
        )


def database_variable() -> str:
    """Name the variable that says where the database is."""
    return "DATABASE_URL" if os.environ.get("DATABASE_URL", "").strip() else "BRANDCONCEPT_DATA_DIR"


def _check_data_dir() -> None:
    try:
        data_dir()
    except (RuntimeError, OSError):
        raise CommandError("BRANDCONCEPT_DATA_DIR must be the path of a folder", BAD_INPUT) from None
