"""The routes of the home page, and of import and export."""

from django.urls import path

from apps.exchange import table_preview, views

urlpatterns = [
    path("", views.home, name="projects"),
    path("examples/<slug:name>/", views.start_example, name="example"),
    path("projects/import/", views.import_project, name="project-import"),
    path("projects/<int:project_id>/copy/", views.copy_project, name="project-copy"),
    path("projects/<int:project_id>/export/", views.export_project, name="project-export"),
    path(
        "projects/<int:project_id>/results.xlsx", views.export_results, {"extension": "xlsx"}, "results-xlsx"
    ),
    path("projects/<int:project_id>/results.csv", views.export_results, {"extension": "csv"}, "results-csv"),
    path(
        "projects/<int:project_id>/scenarios/<int:scenario_id>/cfast.in",
        views.export_cfast,
        name="scenario-cfast",
    ),
    path("read/curve/", table_preview.curve, name="read-curve"),
    path("read/inventory/", table_preview.inventory, name="read-inventory"),
]
