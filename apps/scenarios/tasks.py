"""The Celery side: one task that works on whatever chunk is next, and the worker's heartbeat."""

import logging
import threading
import time
import uuid

from celery import shared_task
from django.conf import settings
from django.db import DatabaseError, close_old_connections
from django.db.models.functions import Now
from django.dispatch import Signal
from kombu.exceptions import OperationalError

from apps.scenarios import chunks
from apps.scenarios.models import Chunk, Worker

WORKER_NAME = uuid.uuid4().hex
# After this long a task hands its thread back, for other kinds of task and for a clean shutdown.
TURN_S = 5.0

# For other kinds of job, which recover their own abandoned rows on it.
heartbeat = Signal()

logger = logging.getLogger(__name__)
# Chunks whose outcome could not be written; the heartbeat offers them again.
_dropped: list[int] = []


@shared_task
def work() -> None:
    """Work on waiting chunks until there are none, or until this turn is over."""
    deadline = time.monotonic() + TURN_S
    while chunk := chunks.claim_chunk(WORKER_NAME):
        try:
            chunks.work_on(chunk)
        except DatabaseError:
            _dropped.append(chunk.pk)
            raise
        if time.monotonic() > deadline:
            wake_workers(1)
            return


def wake_workers(count: int) -> None:
    """Send this many messages that tell a worker's thread to look for work."""
    try:
        for _ in range(count):
            work.delay()
    except (OperationalError, OSError):
        logger.exception("The queue is unreachable; the work waits for the next heartbeat")


def beat(threads: int) -> None:
    """Show life, free what dead workers held, and wake idle threads for work that no message announced."""
    Worker.objects.update_or_create(name=WORKER_NAME, defaults={"threads": threads, "seen_at": Now()})
    chunks.release_abandoned()
    while _dropped:
        chunks.release(Chunk.objects.filter(pk=_dropped[0], worker=WORKER_NAME))
        _dropped.pop(0)
    if chunks.waiting_chunks().exists():
        wake_workers(threads - Chunk.objects.filter(worker=WORKER_NAME, is_done=False).count())
    heartbeat.send(None)


def start_heartbeat(threads: int) -> None:
    def keep_beating() -> None:
        while True:
            try:
                close_old_connections()
                beat(threads)
            except DatabaseError:
                logger.exception("The heartbeat could not reach the database")
            time.sleep(settings.WORKER_HEARTBEAT_S)

    threading.Thread(target=keep_beating, daemon=True).start()
