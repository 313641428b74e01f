"""Freezing the draft as a revision."""

from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone, translation

from apps.accounts.middleware import current_user
from apps.projects.access import EVERYONE, locked_project_for
from apps.projects.history import Action
from apps.projects.models import AUTHORS, Project
from apps.reports.edition import Edition, Post, PrintedRemark, RevisionLine
from apps.reports.tasks import start_printing
from apps.reviews.changes import loosenings
from apps.reviews.inbox import announce
from apps.reviews.issued_criteria import issued_criteria
from apps.reviews.models import Advice, Revision
from apps.scenarios.run_state import project_state
from firecalc import InputError
from firecalc.core.messages import N_
from firecalc.project import document


@transaction.atomic
def issue(request: HttpRequest, project: Project, number: int, note: str, language: str) -> Revision:
    """Freeze the draft as the next revision, and queue its PDF. Raises `InputError`.

    `number` is the one that the author expects, so that a double click issues once.
    """
    project = locked_project_for(request, project.pk, AUTHORS)
    author = current_user(request)
    earlier = list(project.revisions.all())
    if number != len(earlier) + 1:
        raise InputError.single(
            "issued", N_("Revision {number} has already been issued."), number=len(earlier)
        )
    state = project_state(project, with_uploads=True)
    if state.out_of_date:
        raise InputError.single(
            "out_of_date", N_("A revision needs an up-to-date result for every scenario.")
        )
    with translation.override(language):
        edition = Edition.of(
            state.results,
            number=number,
            revisions=[
                *map(_revision_line, earlier),
                RevisionLine(
                    number=number, date=timezone.localdate(), author=str(author.signature), note=note
                ),
            ],
            remarks=_remarks(project),
            loosened=loosened_since(earlier, state.results.project),
        )
    project.issued_name = project.name
    project.save(update_fields=["issued_name", "updated_at"])
    printing = start_printing(project, edition, language)
    revision = Revision.objects.create(
        project=project, author=author, number=number, note=note, printing=printing, hash=printing.source_hash
    )
    announce(request, project, Action.ISSUED, revision, EVERYONE)
    return revision


def loosened_since(earlier: list[Revision], new: document.Project) -> list[str]:
    """List what the new document asks less strictly than these revisions did."""
    return loosenings([(item.number, issued_criteria(item)) for item in earlier], new)


def latest_advice(revision: Revision) -> list[Advice]:
    """Give each reviewer's latest advice on the revision."""
    return list({advice.author_id: advice for advice in revision.advice.all()}.values())


def replaced_advice(revision: Revision) -> list[Advice]:
    """Give the advice on the revision that its reviewer later replaced, the latest first."""
    latest = latest_advice(revision)
    return [advice for advice in revision.advice.all() if advice not in latest][::-1]


def _revision_line(revision: Revision) -> RevisionLine:
    return RevisionLine(
        number=revision.number,
        date=timezone.localdate(revision.created_at),
        author=str(revision.signature),
        note=revision.note,
        advice=[str(advice) for advice in latest_advice(revision)],
    )


def _remarks(project: Project) -> list[PrintedRemark]:
    settlers = {
        event.about: event.signature for event in project.events.filter(action=Action.SETTLED).order_by("pk")
    }
    return [
        PrintedRemark(
            number=remark.number,
            revision=remark.revision.number,
            about=remark.about,
            is_settled=remark.is_settled,
            settled_by=str(settlers.get(str(remark.number), "")) if remark.is_settled else "",
            posts=[
                Post(
                    author=str(post.signature),
                    date=timezone.localdate(post.created_at),
                    text=post.text,
                    outcome=post.outcome,
                )
                for post in remark.posts.all()
            ],
        )
        for remark in project.remarks.select_related("revision").prefetch_related("posts")
    ]
