"""The routes of a compartment's form."""

from django.urls import path

from apps.compartments import views

urlpatterns = [
    path("projects/<int:project_id>/compartments/preview/", views.preview, name="compartment-preview"),
    path("projects/<int:project_id>/compartments/presets/", views.presets, name="compartment-presets"),
    *views.CompartmentEditor().urls(),
]
