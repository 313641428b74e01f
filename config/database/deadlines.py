"""How long a call to the database may take, for each kind of work."""

from typing import NamedTuple

CONNECT_S = 3


class Deadlines(NamedTuple):
    lock_s: float
    statement_s: float
    # How long to wait for an answer from a Postgres that accepts no new connection either.
    frozen_s: float
    # Postgres ends a transaction that is idle for this long, so that a frozen process frees its locks.
    idle_s: float


REQUEST = Deadlines(lock_s=8, statement_s=20, frozen_s=0, idle_s=120)
# Once a request has waited in vain, those after it must not each hold a thread as long.
REQUEST_WHILE_LOCKED = REQUEST._replace(lock_s=0.2)
HEALTH_CHECK = REQUEST._replace(statement_s=3)
BACKGROUND = Deadlines(lock_s=30, statement_s=60, frozen_s=10, idle_s=120)
# Migrations, backups and restores.
MAINTENANCE = Deadlines(lock_s=3600, statement_s=6 * 3600, frozen_s=60, idle_s=24 * 3600)
