"""A project's history: who did what."""

from django.http import HttpRequest

from apps.accounts.middleware import current_user
from apps.projects.models import Project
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
    GAVE_ROLE = "gave_role", N_("gave a role to")
    REMOVED = "removed", N_("removed")
    ISSUED = "issued", N_("issued revision")
    REMARKED = "remarked", N_("made remark")
    ANSWERED = "answered", N_("answered remark")
    SETTLED = "settled", N_("settled remark")
    REOPENED = "reopened", N_("reopened remark")
    ADVISED = "advised", N_("gave advice on revision")


# The others would tell a reviewer about the draft.
OF_THE_REVIEW = (
    Action.ISSUED,
    Action.REMARKED,
    Action.ANSWERED,
    Action.SETTLED,
    Action.REOPENED,
    Action.ADVISED,
)


def record(request: HttpRequest, project: Project, action: Action, about: object = "") -> None:
    project.events.create(author=current_user(request), action=action, about=str(about)[:400])
