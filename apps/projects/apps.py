"""Lets projects follow what happens to their members' accounts."""

from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "apps.projects"

    def ready(self) -> None:
        from apps.accounts.log import recorded
        from apps.projects.roles import follow_account

        recorded.connect(follow_account)
