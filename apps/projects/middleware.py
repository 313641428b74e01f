"""Answering a request whose rows someone else deleted while it ran."""

from django.core.exceptions import ObjectDoesNotExist
from django.http import Http404, HttpRequest, HttpResponseBase, JsonResponse
from django.utils.deprecation import MiddlewareMixin


class DeletedMeanwhileMiddleware(MiddlewareMixin):
    """A view reads a project in several queries, and takes no lock for that."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponseBase | None:
        route = request.resolver_match
        if not (isinstance(error, ObjectDoesNotExist) and route and "project_id" in route.kwargs):
            return None
        if request.method in ("GET", "HEAD"):
            # The second attempt shows what is left, or gives 404. A fault in our own code fails again.
            response: HttpResponseBase = route.func(request, *route.args, **route.kwargs)
            return response
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": "It has just been deleted."}, status=404)
        raise Http404 from error
