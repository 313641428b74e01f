"""Lets scenarios follow changes to their compartment and objective."""

from django.apps import AppConfig


class ScenariosConfig(AppConfig):
    name = "apps.scenarios"

    def ready(self) -> None:
        from apps.projects.editor import part_stored
        from apps.scenarios.follow_changes import follow_change

        part_stored.connect(follow_change)
