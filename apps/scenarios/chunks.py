"""Claiming, calculating and releasing the chunks of runs.

The rows are the truth; a Celery message only says "look for work".

Everything locks in the order project, scenario, run, chunk. So a transaction here takes one run, and then
that run's chunks. It updates the run only once: a second update makes Postgres check the run's foreign keys
again, which locks the scenario after the run.
"""

import logging
import time
from datetime import timedelta
from functools import lru_cache
from typing import Any

from django.conf import settings
from django.db import DataError, Error, IntegrityError, transaction
from django.db.models import Exists, F, OuterRef, QuerySet
from django.db.models.functions import Coalesce, Now
from django.utils import timezone

from apps.scenarios.models import Chunk, Run, Worker
from apps.scenarios.result_cache import LARGE_FIELDS
from apps.scenarios.series import without_series
from firecalc import InputError, SimulationError
from firecalc.core.messages import N_, Message, message
from firecalc.project.results import versions

MOST_ATTEMPTS = 3
MISSED_HEARTBEATS = 5
# How long a thread keeps trying while every run with waiting chunks is locked.
LOCKED_RUNS_S = 1.0

logger = logging.getLogger(__name__)


def silence_s() -> float:
    """The time without a heartbeat after which a worker counts as dead."""
    return float(MISSED_HEARTBEATS * settings.WORKER_HEARTBEAT_S)


def living_workers() -> QuerySet[Worker]:
    return Worker.objects.filter(seen_at__gt=Now() - timedelta(seconds=silence_s()))


def waiting_chunks() -> QuerySet[Chunk]:
    return Chunk.objects.filter(worker="", is_done=False, run__status=Run.Status.ACTIVE)


def claim_chunk(worker: str) -> Chunk | None:
    """Claim a chunk of the run that has had the least service, so that a short job overtakes a long one."""
    waiting = Chunk.objects.filter(worker="", is_done=False)
    runs = Run.objects.filter(Exists(waiting.filter(run=OuterRef("pk"))), status=Run.Status.ACTIVE)
    deadline = time.monotonic() + LOCKED_RUNS_S
    while runs.exists() and time.monotonic() < deadline:
        with transaction.atomic():
            # A run that somebody has locked must not hold up the others.
            run_id = _lock_first(runs.order_by("chunks_claimed", "pk"))
            if run_id and (chunk := waiting.filter(run=run_id).order_by("index").defer("data").first()):
                _lock_active(
                    run_id, started_at=Coalesce("started_at", Now()), chunks_claimed=F("chunks_claimed") + 1
                )
                waiting.filter(pk=chunk.pk).update(worker=worker, attempts=F("attempts") + 1)
                return chunk
        time.sleep(0.005)
    return None


def is_outage(error: Exception) -> bool:
    """Whether the database failed, and not the job. That costs the job none of its attempts."""
    return isinstance(error, Error) and not isinstance(error, DataError | IntegrityError)


def work_on(chunk: Chunk) -> None:
    """Calculate a claimed chunk, or combine the others if it is the last. An error fails the run."""
    try:
        run = Run.objects.defer(*LARGE_FIELDS).get(pk=chunk.run_id)
        if run.versions["brandconcept"] != versions()["brandconcept"]:
            # Its finished chunks hold another release's numbers, perhaps in another layout.
            template = N_("Brandconcept was updated during this calculation. Calculate again.")
            return fail_run(run.pk, message("updated", template))
        inputs = _input_of(run.pk, run.fingerprint)
        if chunk.index < run.chunk_count:
            _keep(run, inputs, chunk, run.analysis.run_chunk(inputs, chunk.index))
        elif parts := _leading_parts(run):
            result = run.analysis.finish(inputs, parts).as_data()
            end_run(run.pk, Run.Status.DONE, result=result, result_without_series=without_series(result))
    except Run.DoesNotExist:
        return
    except SimulationError as error:
        fail_run(chunk.run_id, error.reason)
    except InputError as error:
        fail_run(chunk.run_id, error.problems[0].message)
    except Exception as error:
        if is_outage(error):
            raise
        logger.exception("Run %s failed", chunk.run_id)
        fail_run(
            chunk.run_id,
            message(
                "crashed", N_("The calculation met an unexpected error; the server's log has the details.")
            ),
        )


@transaction.atomic
def end_run(run_id: int, status: Run.Status, **fields: Any) -> None:
    if _lock_active(run_id, status=status, ended_at=timezone.now(), **fields):
        Chunk.objects.filter(run_id=run_id).delete()


def fail_run(run_id: int, reason: Message) -> None:
    end_run(run_id, Run.Status.FAILED, error=reason.model_dump())


def release(chunks: QuerySet[Chunk], after_outage: bool = False) -> None:
    """Offer claimed chunks again, unless they keep taking their worker down."""
    unfinished = chunks.filter(is_done=False).exclude(worker="")
    for run_id in set(unfinished.values_list("run_id", flat=True)):
        with transaction.atomic():
            # A locked run is left to the next heartbeat.
            if not _lock_first(Run.objects.filter(pk=run_id)):
                continue
            held = unfinished.filter(run=run_id)
            if after_outage:
                held.update(worker="", attempts=F("attempts") - 1)
            elif held.filter(attempts__gte=MOST_ATTEMPTS).exists():
                template = N_("The worker stopped {count} times on this run.")
                fail_run(run_id, message("abandoned", template, count=MOST_ATTEMPTS))
            else:
                held.update(worker="")


def release_abandoned() -> None:
    living = living_workers().values("name")
    release(Chunk.objects.exclude(worker__in=living))
    dead = Worker.objects.exclude(name__in=living)
    for name in dead.values_list("name", flat=True):
        dead.filter(name=name).delete()


def _lock_first(runs: QuerySet[Run]) -> int | None:
    """Lock the first of these runs that nobody else has locked."""
    return runs.select_for_update(skip_locked=True).values_list("pk", flat=True).first()


def _lock_active(run_id: int, **changes: Any) -> bool:
    """Lock and update a run if it is still active. Every change to its chunks starts here, one at a time."""
    return bool(Run.objects.filter(pk=run_id, status=Run.Status.ACTIVE).update(**changes))


@lru_cache(maxsize=8)
def _input_of(run_id: int, fingerprint: str) -> Any:
    run = Run.objects.get(pk=run_id, fingerprint=fingerprint)
    return run.analysis.input_type.parse(run.input)


def _leading_parts(run: Run) -> list[bytes]:
    """Give the outcomes of the finished chunks, from the first up to the first gap."""
    parts: list[bytes] = []
    for index, data in run.chunks.filter(is_done=True).order_by("index").values_list("index", "data"):
        if index != len(parts):
            break
        parts.append(bytes(data))
    return parts


def _keep(run: Run, inputs: Any, chunk: Chunk, data: bytes) -> None:
    """Store a chunk's outcome. Once all or enough are done, add the chunk that combines them."""
    with transaction.atomic():
        if not _lock_active(run.pk, chunks_done=F("chunks_done") + 1):
            return
        if not Chunk.objects.filter(pk=chunk.pk, is_done=False).update(is_done=True, data=data):
            # Another worker took it over, and finished first.
            transaction.set_rollback(True)
            return
        if not run.chunks.filter(is_done=False).exists():
            run.chunks.create(index=run.chunk_count)
            return
    if run.analysis.may_stop_early(inputs) and run.analysis.is_enough(inputs, _leading_parts(run)):
        with transaction.atomic():
            if _lock_active(run.pk, chunks_done=F("chunk_count")):
                run.chunks.filter(is_done=False, index__lt=run.chunk_count).delete()
                run.chunks.get_or_create(index=run.chunk_count)
