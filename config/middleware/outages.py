"""Answering with status 503 while the database or the disk fails. The answer needs neither."""

import errno
import logging
import sys
from collections.abc import Callable
from typing import Any

from django.core.signals import got_request_exception
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.template.loader import render_to_string
from django.utils import translation

from config.database.backend import Cause, Outage, current_backend
from config.database.deadlines import REQUEST

RETRY_AFTER_S = 10
NO_SPACE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

logger = logging.getLogger(__name__)


class OutageMiddleware:
    """Gives a request its short deadlines, and replaces the error page that an outage has led to."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        backend = current_backend()
        backend.deadlines = REQUEST
        backend.take_outage()
        response = self.get_response(request)
        outage = backend.take_outage()
        # Django answers 400 when it cannot save the session.
        if outage and response.status_code in (400, 500):
            logger.error("Answered %s %r with 503, as %s: %s", request.method, request.path, *outage)
            response = _unavailable(request, outage.cause)
        if response.status_code == 503:
            response.headers.setdefault("Retry-After", str(RETRY_AFTER_S))
        return response


@receiver(got_request_exception)
def _note_full_disk(**_: Any) -> None:
    if isinstance(error := sys.exception(), OSError) and error.errno in NO_SPACE:
        current_backend().outage = Outage(Cause.FULL, str(error))


def _unavailable(request: HttpRequest, cause: Cause) -> HttpResponse:
    headers = {"Cache-Control": "no-store"}
    if request.path.startswith("/api/v1/"):
        return JsonResponse({"detail": f"Try again later: {cause}."}, status=503, headers=headers)
    with translation.override(translation.get_language_from_request(request)):
        page = render_to_string("503.html", {"cause": cause.name, "has_form": request.method == "POST"})
    return HttpResponse(page, status=503, headers=headers)
