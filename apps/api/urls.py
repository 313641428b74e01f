"""The routes of the REST API."""

from typing import Any

from django.urls import URLPattern, include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from apps.api.base import View
from apps.api.jobs import Pdfs, Runs
from apps.api.projects import Compartments, Details, Objectives, Projects, Scenarios
from apps.api.reviews import Remarks, Revisions


def _route(route: str, name: str, view: type[View], **actions: Any) -> URLPattern:
    return path(route, view.as_view(actions), name=f"api-{name}")


_of_project = [
    _route("", "project", Projects, get="retrieve", delete="destroy"),
    _route("file/", "file", Projects, get="file"),
    _route("conclusion/", "conclusion", Projects, get="conclusion"),
    _route("details/", "details", Details, get="retrieve", put="update"),
    *(
        route
        for kind, view in (("objective", Objectives), ("compartment", Compartments), ("scenario", Scenarios))
        for route in (
            _route(f"{kind}s/", f"{kind}s", view, get="list", post="create"),
            _route(f"{kind}s/<int:part_id>/", kind, view, get="retrieve", put="update", delete="destroy"),
        )
    ),
    _route("scenarios/<int:scenario_id>/runs/", "start", Runs, post="start"),
    _route("runs/", "runs", Runs, get="list"),
    _route("runs/<int:run_id>/", "run", Runs, get="retrieve"),
    _route("runs/<int:run_id>/cancel/", "cancel", Runs, post="cancel"),
    _route("pdfs/", "pdfs", Pdfs, post="create"),
    _route("pdfs/<int:printing_id>/", "pdf", Pdfs, get="retrieve"),
    _route("pdfs/<int:printing_id>/retry/", "pdf-retry", Pdfs, post="again"),
    _route("pdfs/<int:printing_id>/file/", "pdf-file", Pdfs, get="file"),
    _route("revisions/", "revisions", Revisions, get="list", post="create"),
    _route("revisions/<int:number>/", "revision", Revisions, get="retrieve"),
    _route("revisions/<int:number>/advice/", "advice", Revisions, post="advise"),
    _route("remarks/", "remarks", Remarks, get="list", post="create"),
    _route("remarks/<int:number>/", "remark", Remarks, get="retrieve"),
    _route("remarks/<int:number>/answers/", "answers", Remarks, post="answer"),
    _route("remarks/<int:number>/settle/", "settle", Remarks, post="settle"),
]
urlpatterns = [
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("api/v1/docs/", SpectacularSwaggerSplitView.as_view(url_name="api-schema"), name="api-docs"),
    _route("api/v1/projects/", "projects", Projects, get="list", post="create"),
    path("api/v1/projects/<int:project_id>/", include(_of_project)),
]
