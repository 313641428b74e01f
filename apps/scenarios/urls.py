from django.urls import URLPattern, URLResolver, include, path

from apps.scenarios.views import doubts, editor, project, results
from apps.subjects.escape import views as remedies

_of_scenario = [
    path("", results.results, name="scenario-results"),
    path("progress/", results.progress, name="scenario-progress"),
    path("run/", results.run, name="scenario-run"),
    path("cancel/", results.cancel, name="scenario-cancel"),
    path("series.csv", results.series, name="scenario-series"),
    path("adopt/", remedies.adopt, name="scenario-adopt"),
    path("justify/", doubts.justify, name="scenario-justify"),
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
    path("healthz", project.health, name="health"),
    path("projects/<int:project_id>/", include(_of_project)),
    *editor.ScenarioEditor().urls(),
]
