"""The routes of the report page and its PDFs."""

from django.urls import include, path

from apps.reports import views

_of_project = [
    path("report/", views.report_page, name="report"),
    path("report/print/", views.print_draft, name="report-print"),
    path("pdfs/<int:printing_id>/", views.status, name="printing-status"),
    path("pdfs/<int:printing_id>/report.pdf", views.pdf, name="printing-pdf"),
    path("pdfs/<int:printing_id>/retry/", views.retry, name="printing-retry"),
]
urlpatterns = [path("projects/<int:project_id>/", include(_of_project))]
