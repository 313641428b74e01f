"""Starting Django for a command that uses the database."""

import gc

import django
from django.db import OperationalError, connection

from config.cli import CommandError
from config.environment import data_dir, prepare_data_dir, use_settings


def start_django() -> None:
    # Imports and the layout of a PDF make millions of objects, and hardly any garbage.
    gc.set_threshold(50_000, 20, 100)
    use_settings()
    try:
        prepare_data_dir()
    except OSError as error:
        raise CommandError(
            f"cannot keep data in {data_dir()}: {error.strerror}. Set BRANDCONCEPT_DATA_DIR."
        ) from None
    django.setup()
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise CommandError(f"cannot reach the database: {error}") from None
