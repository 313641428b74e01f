"""Making, answering and settling remarks, and giving advice, for the pages and the API alike."""

from collections.abc import Sequence

from django.db import transaction
from django.http import HttpRequest

from apps.accounts.middleware import signed_in
from apps.projects.access import EVERYONE, REVIEWERS
from apps.projects.history import Action
from apps.projects.models import AUTHORS, Project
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
    outcome: Sequence[str] = (),
) -> Remark:
    project = Project.objects.select_for_update().get(pk=revision.project_id)
    remark = Remark.objects.create(
        project=project, revision=revision, number=project.remarks.count() + 1, anchor=anchor, about=about
    )
    remark.posts.create(author=signed_in(request), text=text, outcome=list(outcome))
    announce(request, project, Action.REMARKED, remark, AUTHORS)
    return remark


@transaction.atomic
def answer(
    request: HttpRequest, project: Project, remark: Remark, text: str, outcome: Sequence[str] = ()
) -> None:
    remark.posts.create(author=signed_in(request), text=text, outcome=list(outcome))
    remark.awaits_engineer = project.role in REVIEWERS
    remark.save(update_fields=["awaits_engineer"])
    announce(request, project, Action.ANSWERED, remark, PARTIES)


@transaction.atomic
def set_settled(request: HttpRequest, remark: Remark, is_settled: bool) -> None:
    remark.refresh_from_db(from_queryset=Remark.objects.select_for_update())
    if is_settled != remark.is_settled:
        remark.settled_by, remark.awaits_engineer = signed_in(request) if is_settled else None, True
        remark.save()
        announce(request, remark.project, Action.SETTLED if is_settled else Action.REOPENED, remark, AUTHORS)


@transaction.atomic
def give_advice(request: HttpRequest, revision: Revision, decision: str, text: str) -> Advice:
    announce(request, revision.project, Action.ADVISED, revision, EVERYONE)
    return Advice.objects.create(revision=revision, author=signed_in(request), decision=decision, text=text)
