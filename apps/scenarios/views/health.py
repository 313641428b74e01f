"""The health check, for a monitor or a load balancer. It answers also when the database or Redis hangs."""

from django.contrib.auth.decorators import login_not_required
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from apps.scenarios.broker import queue_probe
from apps.scenarios.chunks import living_workers
from apps.scenarios.models import Worker
from apps.scenarios.probe import Probe
from config.database.backend import current_backend
from config.database.deadlines import HEALTH_CHECK


def _read_workers() -> list[Worker] | None:
    current_backend().deadlines = HEALTH_CHECK
    try:
        return list(living_workers())
    finally:
        connection.close()


_workers_probe = Probe(_read_workers, on_failure=None)


@login_not_required
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    queue_probe.start()
    found = _workers_probe.value()
    workers = found or []
    working = [worker for worker in workers if worker.takes_work]
    state = {
        "database": found is not None,
        "worker": bool(working),
        "queue": queue_probe.value() and all(worker.reaches_queue for worker in workers),
        "pdf": any(worker.makes_pdfs for worker in working)
        and not any(worker.has_stuck_pdf for worker in workers),
    }
    return JsonResponse(state, status=200 if all(state.values()) else 503)
