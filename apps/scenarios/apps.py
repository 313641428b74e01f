"""Lets scenarios follow changes to their compartment and objective, and end their runs in time."""

from django.apps import AppConfig
from django.db.models.signals import pre_delete


class ScenariosConfig(AppConfig):
    name = "apps.scenarios"

    def ready(self) -> None:
        from apps.projects.archive import project_closing
        from apps.projects.editor import part_stored
        from apps.scenarios.follow_changes import follow_change
        from apps.scenarios.runs import cancel_before_deleting, cancel_project_runs

        part_stored.connect(follow_change)
        project_closing.connect(cancel_project_runs)
        pre_delete.connect(cancel_before_deleting, self.get_model("Scenario"))
