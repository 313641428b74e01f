"""The routes of a project's overview, its objectives, its scenarios and their results."""

from django.urls import URLPattern, URLResolver, include, path

from apps.scenarios.subject_pages import all_pages
from apps.scenarios.views import doubts, editor, health, objectives, project, results

_of_scenario: list[URLPattern | URLResolver] = [
    path("", results.results, name="scenario-results"),
    path("progress/", results.progress, name="scenario-progress"),
    path("run/", results.run, name="scenario-run"),
    path("cancel/", results.cancel, name="scenario-cancel"),
    path("series.csv", results.series, name="scenario-series"),
    path("justify/", doubts.justify, name="scenario-justify"),
    *(path("", include(pages.urlconf)) for pages in all_pages().values() if pages.urlconf),
]
_of_project: list[URLPattern | URLResolver] = [
    path("", project.overview, name="project"),
    path("comparison/", project.comparison, name="comparison"),
    path("run/", project.run_all, name="project-run"),
    path("progress/", project.progress, name="project-progress"),
    path("scenarios/preview/", editor.preview, name="scenario-preview"),
    path("scenarios/<int:scenario_id>/", include(_of_scenario)),
]
urlpatterns = [
    path("healthz", health.health, name="health"),
    path("projects/<int:project_id>/", include(_of_project)),
    *objectives.ObjectiveEditor().urls(),
    *editor.ScenarioEditor().urls(),
]
