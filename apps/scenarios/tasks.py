"""The Celery side: one task that works on whatever chunk is next, and the worker's heartbeat."""

import threading
import time
import uuid
from dataclasses import dataclass, field

from celery import shared_task
from django.db.models.functions import Now
from django.dispatch import Signal

from apps.scenarios import chunks
from apps.scenarios.broker import announce
from apps.scenarios.models import Chunk, Worker

WORKER_NAME = uuid.uuid4().hex

# For other kinds of job, which recover their own abandoned rows on it.
heartbeat = Signal()
# Set when the worker is asked to end. A task then takes no new work.
stopping = threading.Event()


@dataclass
class Calculations:
    """What the threads of this process are calculating."""

    threads: int = 1
    claimed_at: float = 0.0
    """When a thread last got a chunk, by `time.monotonic`."""
    in_hand: dict[int, tuple[int, float]] = field(default_factory=dict)
    """For each thread, its chunk and since when it has that."""
    strays: set[int] = field(default_factory=set)
    """The chunks that the last heartbeat found in this worker's name, but in no thread's hands."""
    _at_work: int = 0
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def free_threads(self) -> int:
        return self.threads - self._at_work

    @property
    def longest_s(self) -> float:
        return max((time.monotonic() - since for _, since in self.in_hand.copy().values()), default=0)

    def enter(self) -> bool:
        """Take one of the threads. Celery's pool is larger, so that a PDF never waits for a calculation."""
        with self._lock:
            if is_free := self.free_threads > 0:
                self._at_work += 1
            return is_free

    def leave(self) -> None:
        with self._lock:
            self.in_hand.pop(threading.get_ident(), None)
            self._at_work -= 1


calculations = Calculations()


@shared_task
def work() -> None:
    """Work on waiting chunks until there are none."""
    if not calculations.enter():
        return
    try:
        while not stopping.is_set() and (chunk := chunks.claim_chunk(WORKER_NAME)):
            calculations.claimed_at = time.monotonic()
            calculations.in_hand[threading.get_ident()] = chunk.pk, time.monotonic()
            chunks.work_on(chunk)
            del calculations.in_hand[threading.get_ident()]
    finally:
        calculations.leave()


def wake_workers(count: int) -> None:
    """Tell this many of the workers' threads to look for work now. It never waits, and never fails."""
    announce(work.name, count)


def beat(threads: int, **state: bool) -> None:
    """Show life with the `Worker`'s fields in `state`, and free what dead workers held."""
    fields = {"threads": threads, "seen_at": Now(), **state}
    if not Worker.objects.filter(name=WORKER_NAME).update(**fields):
        Worker.objects.create(name=WORKER_NAME, **fields)
    chunks.release_abandoned()
    _release_strays()
    heartbeat.send(None)


def _release_strays() -> None:
    """Offer again what a thread dropped when it lost the database."""
    mine = Chunk.objects.filter(worker=WORKER_NAME, is_done=False)
    strays = set(mine.values_list("pk", flat=True)) - {pk for pk, _ in calculations.in_hand.copy().values()}
    # One that was claimed this instant is not in hand yet, so it takes two heartbeats to be sure.
    sure, calculations.strays = strays & calculations.strays, strays - calculations.strays
    if sure:
        chunks.release(mine.filter(pk__in=sure), after_outage=True)
