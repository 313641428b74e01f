"""The health check. tests/live/test_job_faults.py tries it with real faults."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from apps.scenarios import probe
from apps.scenarios.models import Worker
from apps.scenarios.probe import Probe
from apps.scenarios.views import health
from tests.support.serving import wait_until

ALL_WELL = {"database": True, "worker": True, "queue": True, "pdf": True}


@pytest.mark.parametrize(
    ("workers", "faults"),
    [
        ([{}], []),
        ([], ["worker", "pdf"]),
        ([{"takes_work": False}], ["worker", "pdf"]),
        ([{"reaches_queue": False}], ["queue"]),
        ([{"makes_pdfs": False}], ["pdf"]),
        ([{"makes_pdfs": False}, {}], []),
        ([{"has_stuck_pdf": True}, {}], ["pdf"]),
    ],
)
def test_the_health_check_sums_up_what_the_workers_report(client, monkeypatch, workers, faults):
    monkeypatch.setattr(probe, "FRESH_S", 0)
    well = {"takes_work": True, "reaches_queue": True, "makes_pdfs": True, "has_stuck_pdf": False}
    monkeypatch.setattr(health, "living_workers", lambda: [Worker(**well | state) for state in workers])
    wait_until(lambda: client.get("/healthz").json() == ALL_WELL | dict.fromkeys(faults, False), faults, 10)
    assert client.get("/healthz").status_code == (503 if faults else 200)


def test_a_check_that_hangs_gives_a_failure_and_is_not_started_again(monkeypatch):
    monkeypatch.setattr(probe, "PATIENCE_S", 0.05)
    thawed, calls = threading.Event(), []
    hanging = Probe(lambda: calls.append(1) or thawed.wait(), on_failure=False)
    assert [hanging.value() for _ in range(20)] == [False] * 20
    assert wait_until(lambda: calls, "the check") == [1]
    thawed.set()
    wait_until(hanging.value, "the recovery")


def test_only_the_caller_that_started_a_check_waits_for_it(monkeypatch):
    monkeypatch.setattr(probe, "PATIENCE_S", 600)
    started, thawed = threading.Event(), threading.Event()
    hanging = Probe(lambda: started.set() or thawed.wait(), on_failure=False)
    with ThreadPoolExecutor() as pool:
        first = pool.submit(hanging.value)
        started.wait()
        assert (hanging.value(), first.done()) == (False, False)
        thawed.set()
        assert first.result()
