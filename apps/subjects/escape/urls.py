"""The routes of safe escape, under that of a scenario."""

from django.urls import path

from apps.subjects.escape import views

urlpatterns = [path("adopt/", views.adopt, name="scenario-adopt")]
