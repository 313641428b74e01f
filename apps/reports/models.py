"""The row that holds a PDF job, and then its PDF."""

from django.db import models
from django.urls import reverse

from apps.projects.models import Project
from apps.reports.faults import Fault


class Printing(models.Model):
    """The job that makes one PDF. Its source never changes, and nor does its PDF once it is there."""

    class Status(models.TextChoices):
        ACTIVE = "active"
        DONE = "done"
        FAILED = "failed"

    project = models.ForeignKey(Project, models.CASCADE, related_name="printings")
    language = models.CharField(max_length=8)
    source = models.TextField()
    source_hash = models.CharField(max_length=64)
    is_draft = models.BooleanField()
    status = models.CharField(max_length=12, choices=Status, default=Status.ACTIVE, db_index=True)
    percent = models.PositiveSmallIntegerField(default=0)
    worker = models.CharField(max_length=32, blank=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    missing_part = models.CharField(max_length=40, blank=True)
    fault = models.CharField(max_length=20, choices=Fault, blank=True, default="", db_default="")
    pdf = models.BinaryField(default=b"")
    pdf_hash = models.CharField(max_length=64, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"PDF {self.pk}"

    @property
    def is_done(self) -> bool:
        return self.status == self.Status.DONE

    @property
    def has_failed(self) -> bool:
        return self.status == self.Status.FAILED

    @property
    def urls(self) -> dict[str, str]:
        return {
            name: reverse(f"printing-{name}", args=[self.project_id, self.pk])
            for name in ("status", "pdf", "retry")
        }
