"""The deadlines of both backends, on a connection of the test's own."""

import pytest
from django.core.management import call_command
from django.db import OperationalError, connection, connections

from config.database.backend import Cause
from config.database.deadlines import MAINTENANCE, REQUEST

ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n"


@pytest.fixture
def backend(db):
    backend = connections.create_connection("default")
    yield backend
    backend.close()


def test_an_endless_statement_is_ended_and_the_connection_lives_on(backend):
    backend.deadlines = REQUEST._replace(statement_s=0.3)
    with pytest.raises(OperationalError):
        backend.cursor().execute(ENDLESS)
    assert backend.take_outage().cause == Cause.BUSY
    backend.deadlines = REQUEST
    (cursor := backend.cursor()).execute("SELECT 1")
    assert cursor.fetchone() == (1,)


def test_a_mistake_in_a_statement_is_no_outage(backend):
    with pytest.raises(Exception, match="nowhere"):
        backend.cursor().execute("SELECT * FROM nowhere")
    assert backend.take_outage() is None


def test_migrations_get_the_long_deadlines(db, monkeypatch):
    monkeypatch.setattr(connections["default"], "deadlines", REQUEST)
    call_command("migrate", verbosity=0)
    assert connection.deadlines == MAINTENANCE
