"""The database: Postgres if `DATABASE_URL` names it, and otherwise SQLite in the data folder."""

import warnings
from typing import Any

from config.settings.base import DATA_DIR
from config.settings.variables import env, variable

_POSTGRES = {"ENGINE": "config.database.postgresql"}
_SQLITE: dict[str, Any] = {
    "ENGINE": "config.database.sqlite3",
    # Web server and worker write to one file.
    "OPTIONS": {"transaction_mode": "IMMEDIATE", "init_command": "PRAGMA journal_mode=WAL"},
    # pytest-django assumes this only for Django's own backend.
    "TEST": {"NAME": ":memory:"},
}


def _database(text: str) -> dict[str, Any]:
    if not text:
        return _SQLITE | {"NAME": DATA_DIR / "brandconcept.sqlite3"}
    wrong = ValueError(
        "must be like postgres://user:password@host:5432/name. In a password, write / as %2F, # as %23 and "
        "? as %3F."
    )
    try:
        # The library's warnings and errors quote the password.
        with warnings.catch_warnings(action="ignore"):
            database = dict(env.db_url_config(text))
    except ValueError:
        raise wrong from None
    if database.get("ENGINE") == "django.db.backends.sqlite3":
        if database["NAME"] == ":memory:":
            raise ValueError("must name a file, as in sqlite:////var/lib/brandconcept/database.sqlite3")
        return database | _SQLITE
    if database.get("ENGINE") != "django.db.backends.postgresql" or "://" not in text:
        raise wrong
    has_cut_password = "@" in database["NAME"] and not database["PASSWORD"]
    if has_cut_password or not (database["NAME"] or "service" in database.get("OPTIONS", {})):
        raise wrong
    return database | _POSTGRES


DATABASES = {
    "default": variable("DATABASE_URL", _database) | {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
