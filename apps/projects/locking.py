"""The lock that every change to a project takes first.

Locks go from project to scenario to run to chunk, so that two transactions never wait for each other.
"""

from django.core.exceptions import ObjectDoesNotExist
from django.db.models import Model
from django.http import Http404
from django.utils import timezone

from apps.projects.models import Project


def lock_project(project_id: int, archived_too: bool = False) -> Project:
    """Lock a project, inside a transaction. 404 if it was deleted or archived while the request waited."""
    project = Project.objects.select_for_update().filter(pk=project_id).first()
    if project is None or (project.is_archived and not archived_too):
        raise Http404
    return project


def lock_for_change(project_id: int) -> None:
    """Lock a project whose draft is about to change, and note the time."""
    if not Project.objects.filter(pk=project_id, archived_at=None).update(updated_at=timezone.now()):
        raise Http404


def refresh(row: Model) -> None:
    """Read a row again once its project is locked. 404 if it was deleted while the request waited."""
    try:
        row.refresh_from_db()
    except ObjectDoesNotExist:
        raise Http404 from None
