"""Making PDFs on a worker. As with runs, the rows are the truth, and a message only says "look for work"."""

import hashlib
import logging
from typing import Any

from celery import shared_task
from django.db import DatabaseError, transaction
from django.db.models import F, QuerySet
from kombu.exceptions import OperationalError

from apps.projects.models import Project
from apps.reports.edition import Edition, as_text, digest
from apps.reports.models import Printing
from apps.reports.pdf import render_pdf
from apps.reports.system import MissingPartError
from apps.scenarios.chunks import MOST_ATTEMPTS, living_workers
from apps.scenarios.tasks import WORKER_NAME

logger = logging.getLogger(__name__)
# The jobs that this process is working on. Any other row in its name was dropped, with the database.
_in_hand: set[int] = set()


def _active() -> QuerySet[Printing]:
    return Printing.objects.filter(status=Printing.Status.ACTIVE)


@transaction.atomic
def start_printing(project: Project, edition: Edition, language: str) -> Printing:
    """Queue a PDF. A draft replaces the earlier draft in its language, unless the two are the same."""
    source, is_draft = as_text(edition), edition.number is None
    Project.objects.select_for_update().get(pk=project.pk)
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
    if failed.update(status=Printing.Status.ACTIVE, worker="", attempts=0, percent=0, missing_part=""):
        wake_printer()


def wake_printer() -> None:
    try:
        print_next.delay()
    except (OperationalError, OSError):
        logger.exception("The queue is unreachable; the PDF waits for the next heartbeat")


@shared_task
def print_next() -> None:
    """Claim the waiting PDFs one by one, and make them."""
    for job_id in _active().filter(worker="").order_by("pk").values_list("pk", flat=True):
        # PDFs are made one at a time, so a second thread would only keep a calculation waiting.
        if _in_hand:
            return
        _in_hand.add(job_id)
        try:
            if _active().filter(pk=job_id, worker="").update(worker=WORKER_NAME, attempts=F("attempts") + 1):
                _print(_active().filter(pk=job_id, worker=WORKER_NAME))
        finally:
            _in_hand.discard(job_id)


def _print(mine: QuerySet[Printing]) -> None:
    if (job := mine.first()) is None:
        return
    try:
        pdf = render_pdf(
            Edition.model_validate_json(job.source),
            job.language,
            lambda percent: mine.update(percent=percent),
        )
    except DatabaseError:
        raise
    except Exception as error:
        logger.exception("PDF %s failed", job.pk)
        mine.update(
            status=Printing.Status.FAILED,
            missing_part=error.part if isinstance(error, MissingPartError) else "",
        )
    else:
        mine.update(
            status=Printing.Status.DONE, percent=100, pdf=pdf, pdf_hash=hashlib.sha256(pdf).hexdigest()
        )


def recover(**_: Any) -> None:
    """On each heartbeat, offer the PDFs of dead workers again, or fail those that were tried too often."""
    claimed = _active().exclude(worker="")
    dropped = claimed.filter(worker=WORKER_NAME).exclude(pk__in=list(_in_hand))
    for rows in (claimed.exclude(worker__in=living_workers().values("name")), dropped):
        rows.filter(attempts__gte=MOST_ATTEMPTS).update(status=Printing.Status.FAILED)
        rows.update(worker="", percent=0)
    if not _in_hand and _active().filter(worker="").exists():
        wake_printer()
