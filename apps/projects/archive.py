"""Deleting a project. One with an issued revision is archived instead, since its review is on record."""

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone

from apps.accounts.log import AccountAction
from apps.accounts.models import User
from apps.projects.history import Action, record_by
from apps.projects.invites import discard
from apps.projects.locking import lock_project
from apps.projects.models import Project
from apps.projects.roles import tell_members

# Sent inside the transaction, with the `project` that is about to be archived, deleted or erased.
project_closing = Signal()


@transaction.atomic
def archive_or_delete(project: Project, owner: User) -> bool:
    """Take a project away from its owners and engineers, and say whether it was archived."""
    project = lock_project(project.pk)
    close(project)
    if not project.revisions.exists():
        tell_members(project, AccountAction.PROJECT_DELETED, owner)
        project.delete()
        return False
    Project.objects.filter(pk=project.pk).update(archived_at=timezone.now())
    record_by(owner, project, Action.ARCHIVED)
    tell_members(project, AccountAction.PROJECT_ARCHIVED, owner)
    return True


def close(project: Project) -> None:
    """End a locked project's invitations and calculations."""
    for invite in project.invites.all():
        discard(invite)
    project_closing.send(Project, project=project)


@transaction.atomic
def unarchive(project: Project, owner: User) -> None:
    if lock_project(project.pk, archived_too=True).is_archived:
        Project.objects.filter(pk=project.pk).update(archived_at=None)
        record_by(owner, project, Action.UNARCHIVED)
        tell_members(project, AccountAction.PROJECT_UNARCHIVED, owner)
