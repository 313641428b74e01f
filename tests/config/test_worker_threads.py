"""How a worker notices that it does no work, although its heartbeat lives."""

import time

import pytest

from apps.scenarios import chunks
from apps.scenarios.tasks import calculations
from config import worker_threads
from config.worker_threads import LONGEST_CHUNK_S, STUCK_CHUNK_S, Starter, WorkerThreads


class StuckPool:
    def __init__(self):
        self.calls = []

    def apply_async(self, target, callback):
        self.calls.append(target)


def test_calls_do_not_pile_up_in_a_pool_that_starts_none():
    starter, pool = Starter(print, "Printing"), StuckPool()
    for _ in range(100):
        starter.start(pool, 2)
    assert len(pool.calls) == 2


@pytest.mark.parametrize(
    ("seconds", "takes_work", "ends"),
    [(60, True, False), (STUCK_CHUNK_S + 1, False, False), (LONGEST_CHUNK_S + 1, False, True)],
)
def test_a_chunk_that_never_ends_first_shows_and_then_ends_the_worker(monkeypatch, seconds, takes_work, ends):
    monkeypatch.setattr(calculations, "in_hand", {1: (1, time.monotonic() - seconds)})
    threads = WorkerThreads(1, None)
    assert (threads.takes_work(), bool(threads.reason_to_end())) == (takes_work, ends)


def test_a_pdf_that_the_pool_never_starts_shows(db, monkeypatch):
    threads = WorkerThreads(1, None)
    threads._pool = StuckPool()
    monkeypatch.setattr(worker_threads.printing, "next_job", lambda: (1, 1))
    threads._hand_out_work()
    assert threads.takes_work()
    later = time.monotonic() + chunks.silence_s() + 1
    monkeypatch.setattr(time, "monotonic", lambda: later)
    threads._hand_out_work()
    assert not threads.takes_work()
