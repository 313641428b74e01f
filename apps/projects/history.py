"""A project's history: who did what."""

from django.db import transaction
from django.http import HttpRequest

from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.projects.locking import lock_project
from apps.projects.models import AUTHORS, Project
from firecalc.core.inputs import Choice
from firecalc.core.messages import N_


class Action(Choice):
    CREATED = "created", N_("created the project")
    SAVED = "saved", N_("saved")
    DELETED = "deleted", N_("deleted")
    UPLOADED = "uploaded", N_("uploaded")
    CALCULATED = "calculated", N_("started a calculation of")
    JUSTIFIED = "justified", N_("justified a doubt in")
    WITHDREW = "withdrew", N_("withdrew a justification in")
    INVITED = "invited", N_("invited")
    REVOKED = "revoked", N_("revoked the invitation of")
    JOINED = "joined", N_("joined")
    ACCEPTED = "accepted", N_("accepted the invitation of")
    GAVE_ROLE = "gave_role", N_("gave a role to")
    REMOVED = "removed", N_("removed")
    HANDED_OVER = "handed_over", N_("handed the project over to")
    SET_PASSWORD = "set_password", N_("made a link that has set the password of")
    ISSUED = "issued", N_("issued revision")
    REMARKED = "remarked", N_("made remark")
    ANSWERED = "answered", N_("answered remark")
    SETTLED = "settled", N_("settled remark")
    REOPENED = "reopened", N_("reopened remark")
    ADVISED = "advised", N_("gave advice on revision")
    ARCHIVED = "archived", N_("archived the project")
    UNARCHIVED = "unarchived", N_("took the project out of the archive")


# What reviewers and readers see. The others would tell them about the draft.
OF_THE_REVIEW = (
    Action.JOINED,
    Action.ACCEPTED,
    Action.GAVE_ROLE,
    Action.REMOVED,
    Action.HANDED_OVER,
    Action.SET_PASSWORD,
    Action.ISSUED,
    Action.REMARKED,
    Action.ANSWERED,
    Action.SETTLED,
    Action.REOPENED,
    Action.ADVISED,
    Action.ARCHIVED,
    Action.UNARCHIVED,
)
OF_ADMINISTRATORS = (Action.HANDED_OVER, Action.SET_PASSWORD)


def record(request: HttpRequest, project: Project, action: Action, about: object = "", **roles: str) -> None:
    """Add what the request's user did. A change of role also gives `old_role` and `new_role`."""
    record_by(current_user(request), project, action, about, **roles)


@transaction.atomic
def record_by(
    author: User | None, project: Project, action: Action, about: object = "", **roles: str
) -> None:
    """Add a line to the history. Whoever acts as an owner or engineer becomes a contributor."""
    lock_project(project.pk, archived_too=True)
    project.events.create(author=author, action=action, about=str(about), **roles)
    if project.memberships.filter(user=author, role__in=AUTHORS).exists() and _is_work(
        project, author, action
    ):
        project.contributors.get_or_create(user=author)


def _is_work(project: Project, author: User | None, action: Action) -> bool:
    if action == Action.ANSWERED:
        # Otherwise an owner could disqualify a reviewer, by changing their role just before they answer.
        return not project.events.filter(author=author, action__in=[Action.REMARKED, Action.ADVISED]).exists()
    # Someone who joins may have been invited in the wrong role.
    return action not in (Action.JOINED, Action.ACCEPTED, *OF_ADMINISTRATORS)
