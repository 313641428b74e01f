"""Making, answering and settling reviewers' remarks, and giving advice, for the pages and the API alike."""

from collections.abc import Sequence

from django.db import transaction
from django.http import HttpRequest

from apps.accounts.middleware import current_user
from apps.projects.access import EVERYONE, REVIEWERS, locked_project_for, project_to_judge
from apps.projects.history import Action
from apps.projects.locking import lock_project
from apps.projects.models import AUTHORS
from apps.reviews.inbox import announce
from apps.reviews.models import Advice, Remark, Revision

PARTIES = (*AUTHORS, *REVIEWERS)


@transaction.atomic
def make_remark(
    request: HttpRequest,
    revision: Revision,
    text: str,
    about: str = "",
    anchor: str = "",
    what_if_lines: Sequence[str] = (),
) -> Remark:
    """Start a remark on a revision, and tell the engineers.

    `about` names its place in words, and `anchor` is that place's id on the page.
    """
    project = locked_project_for(request, revision.project_id, REVIEWERS)
    remark = Remark.objects.create(
        project=project, revision=revision, number=project.remarks.count() + 1, anchor=anchor, about=about
    )
    remark.posts.create(author=current_user(request), text=text, outcome=list(what_if_lines))
    announce(request, project, Action.REMARKED, remark, AUTHORS)
    return remark


@transaction.atomic
def answer(request: HttpRequest, remark: Remark, text: str, what_if_lines: Sequence[str] = ()) -> None:
    """Add an answer to a remark, and tell the others. The remark then awaits the other side."""
    project = locked_project_for(request, remark.project_id, PARTIES)
    remark.posts.create(author=current_user(request), text=text, outcome=list(what_if_lines))
    remark.awaits_engineer = project.role in REVIEWERS
    remark.save(update_fields=["awaits_engineer"])
    announce(request, project, Action.ANSWERED, remark, PARTIES)


@transaction.atomic
def set_settled(request: HttpRequest, remark: Remark, is_settled: bool) -> None:
    """Settle or reopen a remark, and tell the engineers if that changes it."""
    _lock_to_judge(request, remark.project_id)
    remark.refresh_from_db()
    if is_settled != remark.is_settled:
        remark.settled_by, remark.awaits_engineer = current_user(request) if is_settled else None, True
        remark.save()
        announce(request, remark.project, Action.SETTLED if is_settled else Action.REOPENED, remark, AUTHORS)


@transaction.atomic
def give_advice(request: HttpRequest, revision: Revision, decision: str, text: str) -> Advice:
    """Record a reviewer's decision on a revision, and tell all members."""
    _lock_to_judge(request, revision.project_id)
    announce(request, revision.project, Action.ADVISED, revision, EVERYONE)
    return Advice.objects.create(
        revision=revision, author=current_user(request), decision=decision, text=text
    )


def _lock_to_judge(request: HttpRequest, project_id: int) -> None:
    """Check the user's standing again under the lock, since an owner may have changed it meanwhile."""
    lock_project(project_id, archived_too=True)
    project_to_judge(request, project_id)
