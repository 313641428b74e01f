"""Lets the workers' heartbeat recover abandoned PDF jobs."""

from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "apps.reports"

    def ready(self) -> None:
        from apps.reports.tasks import recover
        from apps.scenarios.tasks import heartbeat

        heartbeat.connect(recover)
