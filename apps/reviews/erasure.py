"""Erasing a project with its revisions and their review: an administrator's act, on record and announced."""

from functools import partial

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext

from apps.accounts import log
from apps.accounts.log import AccountAction
from apps.accounts.models import User
from apps.projects.archive import close
from apps.projects.history import Action
from apps.projects.locking import lock_project
from apps.projects.models import Project
from apps.projects.roles import ownerless_projects, tell, tell_members
from apps.reviews.models import Revision
from firecalc import InputError
from firecalc.core.messages import N_

LONGEST_REASON = 1000


def administered_projects() -> QuerySet[Project]:
    """Give the only projects of which an administrator sees the name: the archived and the ownerless."""
    facts = {"is_ownerless": Exists(ownerless_projects().filter(pk=OuterRef("pk")))}
    found = Project.objects.annotate(**facts).filter(
        Q(archived_at__isnull=False) | Q(**{"is_ownerless": True})
    )
    return found.order_by(F("archived_at").desc(nulls_first=True), "pk")


def what_stays_on_record(revisions: QuerySet[Revision]) -> list[str]:
    """List each revision with its hash, and each decision on it. No text that anyone wrote is among them."""
    lines = []
    for revision in revisions.prefetch_related("advice"):
        issued = f"{gettext('Revision')} {revision.number}, {timezone.localdate(revision.created_at)}"
        lines.append(f"{issued}, {revision.signature}, SHA-256 {revision.hash}")
        lines += [
            f"– {advice.get_decision_display()}, {timezone.localdate(advice.created_at)}, {advice.signature}"
            for advice in revision.advice.all()
        ]
    return lines


@transaction.atomic
def erase(project: Project, reason: str, administrator: User | None) -> None:
    """Remove a project for good. A command has no `administrator`. Raises `InputError`."""
    project, reason = lock_project(project.pk, archived_too=True), " ".join(reason.split())
    if not administered_projects().filter(pk=project.pk).exists():
        raise InputError.single("in_use", N_("This project is in use. Its owner has to archive it first."))
    if not (0 < len(reason) <= LONGEST_REASON and reason.isprintable()):
        template = N_("Give the reason, in at most {count} visible characters.")
        raise InputError.single("missing", template, count=LONGEST_REASON)
    action, detail = AccountAction.PROJECT_ERASED, partial(_detail, reason, project.revisions.all())
    log.record(None, action, administrator, f"{project.public_name}\n{detail()}")
    tell_members(project, action, administrator, detail)
    for user in _former_reviewers(project):
        advised = project.revisions.filter(advice__author=user).distinct()
        tell(user, project, action, administrator, partial(_detail, reason, advised))
    close(project)
    # The ordinary manager refuses to delete what is on record.
    Revision._base_manager.filter(project=project).delete()
    project.delete()


def _detail(reason: str, revisions: QuerySet[Revision]) -> str:
    return "\n".join([f"{gettext('Reason')}: {reason}", *what_stays_on_record(revisions)])


def _former_reviewers(project: Project) -> QuerySet[User]:
    reviewed = project.events.filter(action__in=[Action.REMARKED, Action.ADVISED])
    return User.objects.filter(pk__in=reviewed.values("author")).exclude(memberships__project=project)
