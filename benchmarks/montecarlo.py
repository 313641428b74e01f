"""Market-hall samples through Celery, beside the bare kernel on the same samples.

It starts its own workers, with one thread each. Set REDIS_URL, and DATABASE_URL for Postgres; the
database must be one that you can spare. Reads a worker's memory from /proc, so it needs Linux.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import Any
from unittest.mock import patch

import django
from django.core.management import call_command

from config.environment import EXAMPLES_DIR, prepare_data_dir, use_settings
from firecalc import Project
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.montecarlo import run_samples
from firecalc.escape.sampler import EscapeSampler
from firecalc.scenario.quantities import with_value
from firecalc.zone.kernel.entry_point import simulate_all

SAMPLES, MANY_SAMPLES, ROUNDS = 100_000, 1_000_000, 3


def hall(samples: int) -> Project:
    project = Project.read((EXAMPLES_DIR / "markthal.yaml").read_bytes())
    return with_value(
        project, ("scenarios",), [with_value(project.scenarios[0], ("sampling", "samples"), samples)]
    )


def bare_kernel_s(samples: int) -> float:
    """Only the time inside the compiled function."""
    project, spent = hall(samples), []

    def timed(*arguments: Any) -> None:
        start = time.perf_counter()
        simulate_all(*arguments)
        spent.append(time.perf_counter() - start)

    with patch("firecalc.zone.kernel_interface.simulate_all", timed):
        run_samples(
            EscapeSampler.of(EscapeSituation.parse(dict(project.situation(project.scenarios[0])))), 0, samples
        )
    return sum(spent)


def through_celery_s(samples: int) -> float:
    """From the request until the result is stored."""
    from apps.accounts.models import User
    from apps.exchange.project_import import create_project
    from apps.scenarios.models import Run
    from apps.scenarios.runs import start_runs

    project = create_project(hall(samples), User.objects.get_or_create(username="benchmark")[0])
    start = time.perf_counter()
    (run,) = start_runs(project.scenarios.get(), None)
    while Run.objects.filter(pk=run.pk, status=Run.Status.ACTIVE).exists():
        time.sleep(0.05)
    elapsed_s = time.perf_counter() - start
    assert Run.objects.get(pk=run.pk).status == Run.Status.DONE
    project.delete()
    return elapsed_s


@contextmanager
def one_more_worker() -> Iterator[int]:
    from apps.scenarios.chunks import living_workers

    known = list(living_workers().values_list("name", flat=True))
    with subprocess.Popen(
        [sys.executable, "-m", "config", "worker", "--threads", "1"], stdout=sys.stderr
    ) as process:
        try:
            while not living_workers().exclude(name__in=known).exists():
                assert process.poll() is None
                time.sleep(0.1)
            time.sleep(2)
            through_celery_s(20_000)
            yield process.pid
        finally:
            process.kill()
            living_workers().exclude(name__in=known).delete()


def peak_memory_mb(pid: int) -> float:
    return int(Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def measure() -> dict[str, Any]:
    from django.conf import settings
    from django.db import connection

    call_command("migrate", verbosity=0)
    bare_kernel_s(100)
    with one_more_worker() as first:
        rounds = []
        for _ in range(ROUNDS):
            bare, one = bare_kernel_s(SAMPLES), through_celery_s(SAMPLES)
            with one_more_worker():
                rounds.append((bare, one, through_celery_s(SAMPLES)))
        bare, one, two = (median(column) for column in zip(*rounds, strict=True))
        many = through_celery_s(MANY_SAMPLES)
        return {
            "queue": settings.CELERY_BROKER_URL.partition(":")[0],
            "database": connection.vendor,
            "bare_kernel_s": bare,
            "one_worker_s": one,
            "overhead_percent": 100 * (one / bare - 1),
            "two_workers_s": two,
            "speed_up": one / two,
            "million_samples_s": many,
            "million_over_100_000": many / one,
            "worker_peak_mb": peak_memory_mb(first),
        }


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"BRANDCONCEPT_DATA_DIR": folder, "BRANDCONCEPT_QUEUE": f"benchmark-{uuid.uuid4().hex}"}
        use_settings()
        prepare_data_dir()
        django.setup()
        print(json.dumps(measure(), indent=2))


if __name__ == "__main__":
    main()
