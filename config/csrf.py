"""The page for a form that Django's protection against forged requests refuses. Django logs the reason."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseForbidden
from django.template.loader import render_to_string


def refused(request: HttpRequest, reason: str = "") -> HttpResponse:
    context = {"reason": reason, "address": f"{settings.PUBLIC_URL.geturl()}/"}
    return HttpResponseForbidden(render_to_string("403_csrf.html", context))
