"""Making PDFs on a worker. As with runs, the rows are the truth, and a message only says "look for work"."""

import hashlib
import json
import logging
import threading
import time
import traceback
from dataclasses import dataclass, field
from typing import Any

from celery import shared_task
from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet

from apps.projects.locking import lock_project
from apps.projects.models import Project
from apps.reports.edition import Edition, as_text, digest
from apps.reports.faults import Fault
from apps.reports.models import Printing
from apps.reports.pdf_process import Failure, PdfProcess
from apps.reports.pdf_tools import pdf_tools
from apps.scenarios.broker import announce
from apps.scenarios.chunks import MOST_ATTEMPTS, is_outage, living_workers
from apps.scenarios.tasks import WORKER_NAME, stopping

# A worker makes one PDF at a time, but another project's may start beside those that take this long.
OVERTAKE_AFTER_S = 10
MOST_AT_ONCE = 3
# An idle process is kept this long for the next PDF.
SPARE_PROCESS_S = 300
# So many compartments and scenarios, and so much input, each add one time-out to what a step may take.
PARTS_PER_TIMEOUT, BYTES_PER_TIMEOUT = 5, 2_000_000

logger = logging.getLogger(__name__)


@dataclass
class _Attempt:
    job_id: int
    project_id: int
    started_at: float = field(default_factory=time.monotonic)
    is_stuck: bool = False


# The jobs that this process is working on. Any other row in its name was dropped, with the database.
_in_hand: list[_Attempt] = []
_spare: list[tuple[PdfProcess, float]] = []
_claiming, _sparing = threading.Lock(), threading.Lock()


def _active() -> QuerySet[Printing]:
    return Printing.objects.filter(status=Printing.Status.ACTIVE)


@transaction.atomic
def start_printing(project: Project, edition: Edition, language: str) -> Printing:
    """Queue a PDF. A draft replaces the earlier draft in its language, unless the two are the same."""
    source, is_draft = as_text(edition), edition.number is None
    lock_project(project.pk)
    drafts = project.printings.filter(is_draft=True, language=language).only("pk")
    if is_draft:
        if same := drafts.filter(source_hash=digest(source)).exclude(status=Printing.Status.FAILED).first():
            return same
        drafts.delete()
    transaction.on_commit(wake_printer)
    return project.printings.create(
        language=language, source=source, source_hash=digest(source), is_draft=is_draft
    )


def retry(printing: Printing) -> None:
    """Queue a failed PDF again."""
    failed = Printing.objects.filter(pk=printing.pk, status=Printing.Status.FAILED)
    if failed.update(
        status=Printing.Status.ACTIVE, worker="", attempts=0, percent=0, missing_part="", fault=""
    ):
        wake_printer()


def wake_printer() -> None:
    announce(print_next.name, 1)


def has_stuck_pdf() -> bool:
    return any(attempt.is_stuck for attempt in list(_in_hand))


def next_job() -> tuple[int, int] | None:
    """Give the PDF that this worker may start now, and its project. First attempts go first."""
    busy = list(_in_hand)
    if len(busy) >= MOST_AT_ONCE or any(
        time.monotonic() - item.started_at < OVERTAKE_AFTER_S for item in busy
    ):
        return None
    waiting = _active().filter(worker="").exclude(project__in=[item.project_id for item in busy])
    found = waiting.order_by("attempts", "pk").values_list("pk", "project").first()
    if found and not pdf_tools.are_working:
        able = living_workers().filter(takes_work=True, makes_pdfs=True).exclude(name=WORKER_NAME)
        # With nobody else to make it, an attempt at least tells the user what is wrong.
        return None if able.exists() else found
    return found


@shared_task
def print_next() -> None:
    """Claim the waiting PDFs one by one, and make them."""
    while not stopping.is_set() and _claiming.acquire(blocking=False):
        try:
            if (found := next_job()) is None:
                return
            _in_hand.append(attempt := _Attempt(*found))
        finally:
            _claiming.release()
        try:
            job = _active().filter(pk=attempt.job_id)
            if job.filter(worker="").update(worker=WORKER_NAME, attempts=F("attempts") + 1):
                _print(attempt, job.filter(worker=WORKER_NAME))
        finally:
            _in_hand.remove(attempt)


def _print(attempt: _Attempt, mine: QuerySet[Printing]) -> None:
    if (job := mine.first()) is None:
        return
    try:
        _store(job, mine, _render(job, attempt, mine))
    except OSError as error:
        _store(job, mine, Failure(f"Its process could not start: {error}", Fault.STOPPED))
    except Exception as error:
        if is_outage(error):
            raise
        _store(job, mine, Failure(traceback.format_exc()))


def _store(job: Printing, mine: QuerySet[Printing], outcome: bytes | Failure | None) -> None:
    if isinstance(outcome, bytes):
        pdf_hash = hashlib.sha256(outcome).hexdigest()
        mine.update(status=Printing.Status.DONE, percent=100, pdf=outcome, pdf_hash=pdf_hash, fault="")
    elif outcome is None:
        _give_back(mine)
    else:
        logger.error("Attempt %s at PDF %s failed. %s", job.attempts, job.pk, outcome.log_text)
        if outcome.fault or outcome.missing_part:
            pdf_tools.distrust()
        if outcome.fault:
            _offer_again(mine, outcome.fault)
        else:
            mine.update(status=Printing.Status.FAILED, missing_part=outcome.missing_part, fault="")


def _render(job: Printing, attempt: _Attempt, mine: QuerySet[Printing]) -> bytes | Failure | None:
    process = _take_spare() or PdfProcess()
    outcome = None
    try:
        process.ask(job.source, job.language)
        outcome = _follow(process, attempt, mine, _step_timeout_s(job))
        return outcome
    finally:
        # A failed import of Pango cannot be tried again, and an unread answer must not reach the next job.
        is_sound = isinstance(outcome, bytes) or (
            outcome is not None and outcome.fault == Fault.BROWSER_CRASHED
        )
        with _sparing:
            if is_kept := is_sound and not _spare:
                _spare.append((process, time.monotonic()))
        if not is_kept:
            process.close()


def _follow(
    process: PdfProcess, attempt: _Attempt, mine: QuerySet[Printing], timeout_s: float
) -> bytes | Failure | None:
    """Store the progress until there is an outcome. Gives None if the worker stops, or the job is gone."""
    step_started_at = time.monotonic()
    while not stopping.is_set() and mine.exists():
        answer = process.next_answer(timeout_s=0.5)
        if isinstance(answer, bytes | Failure):
            return answer
        if answer is not None:
            step_started_at, attempt.is_stuck = time.monotonic(), False
            mine.filter(fault=Fault.SLOW).update(fault="")
            mine.update(percent=answer)
        elif (waited_s := time.monotonic() - step_started_at) > timeout_s:
            return Failure(f"It made no progress for {timeout_s:.0f} s, and was stopped.", Fault.TIMED_OUT)
        elif waited_s > timeout_s / 4 and not attempt.is_stuck:
            attempt.is_stuck = True
            mine.update(fault=Fault.SLOW)
    return None


def _step_timeout_s(job: Printing) -> float:
    """The longest that one step may take. The step with the drawing must outlast the browser's deadline."""
    project = json.loads(job.source)["project"]
    parts = len(project.get("compartments", ())) + len(project.get("scenarios", ()))
    return float(
        settings.PDF_TIMEOUT_S * (2 + parts / PARTS_PER_TIMEOUT + len(job.source) / BYTES_PER_TIMEOUT)
    )


def _take_spare(idle_for_s: float = 0) -> PdfProcess | None:
    with _sparing:
        if not _spare or time.monotonic() - _spare[0][1] < idle_for_s:
            return None
        process, _ = _spare.pop()
    if process.is_running:
        return process
    process.close()
    return None


def close_spare_process(idle_for_s: float = 0) -> None:
    if process := _take_spare(idle_for_s):
        process.close()


def _give_back(job: QuerySet[Printing]) -> None:
    """Offer a job again that was interrupted through no fault of its own."""
    job.update(worker="", percent=0, attempts=F("attempts") - 1, fault="")


def _offer_again(job: QuerySet[Printing], fault: str) -> None:
    if not job.filter(attempts__gte=MOST_ATTEMPTS).update(status=Printing.Status.FAILED, fault=fault):
        job.update(worker="", percent=0, fault=fault)


def recover(**_: Any) -> None:
    """On each heartbeat, offer the PDFs of dead workers again, or fail those that were tried too often."""
    abandoned = _active().exclude(worker="").exclude(worker__in=living_workers().values("name"))
    # One row at a time, since the order in which one statement locks several is not defined.
    for job_id in abandoned.values_list("pk", flat=True):
        _offer_again(abandoned.filter(pk=job_id), Fault.STOPPED)
    mine = _active().filter(worker=WORKER_NAME)
    with _claiming:
        in_hand = [attempt.job_id for attempt in list(_in_hand)]
        for job_id in mine.exclude(pk__in=in_hand).values_list("pk", flat=True):
            _give_back(mine.filter(pk=job_id))
    close_spare_process(SPARE_PROCESS_S)
