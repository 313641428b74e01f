"""The health check, for a monitor or a load balancer."""

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse

from apps.scenarios.chunks import living_workers


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    try:
        state = {"database": True, "worker": living_workers().exists()}
    except DatabaseError:
        state = {"database": False, "worker": False}
    return JsonResponse(state, status=200 if all(state.values()) else 503)
