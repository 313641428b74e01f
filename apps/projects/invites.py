"""Invitations to a project. One holds only while its maker is an owner."""

import secrets

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext

from apps.accounts import mail
from apps.accounts.invitations import VALID_FOR, hashed
from apps.accounts.links import absolute_url
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.projects.history import Action, record
from apps.projects.locking import lock_project
from apps.projects.models import Invite, Membership, Project, Role


@transaction.atomic
def invite(request: HttpRequest, project: Project, email: str, role: str, by_mail: bool = True) -> str | None:
    """Create an invitation, in the place of any to that address. Gives its link, unless that goes by mail."""
    lock_project(project.pk)
    token, owner = secrets.token_urlsafe(32), current_user(request)
    for earlier in project.invites.filter(email__iexact=email):
        discard(earlier)
    created = project.invites.create(
        email=email, role=role, made_by=owner, token_hash=hashed(token), expires_at=timezone.now() + VALID_FOR
    )
    record(request, project, Action.INVITED, email, new_role=role)
    link = absolute_url(request, reverse("invite-accept", args=[token]))
    body = gettext(
        "{user} invites you to “{project}” in Brandconcept, with the role {role}. This link works once, for "
        "{days} days:"
    ).format(user=owner.signature, project=project.public_name, role=Role(role).label, days=VALID_FOR.days)
    subject = gettext("Invitation to “{project}”").format(project=project.public_name)
    return None if by_mail and mail.send(email, subject, f"{body}\n\n{link}\n", created.mail_key) else link


def open_invites(token: str) -> QuerySet[Invite]:
    """Find the invitation with this token, if it is in time and its maker is still an owner."""
    is_owner = Membership.objects.filter(
        project=OuterRef("project"), user=OuterRef("made_by"), role=Role.OWNER, user__is_active=True
    )
    return Invite.objects.filter(
        Q(made_by=None) | Exists(is_owner), token_hash=hashed(token), expires_at__gt=timezone.now()
    )


def claim_invite(token: str) -> Invite | None:
    """Find the open invitation with this token, and keep it for this transaction by locking its project."""
    if found := open_invites(token).first():
        lock_project(found.project_id)
    return found and open_invites(token).first()


def accept_invite(request: HttpRequest, accepted: Invite) -> None:
    """Make the request's user a member, and use the invitation up."""
    project, owner = accepted.project, accepted.made_by
    project.memberships.create(user=current_user(request), role=accepted.role)
    action, about = (Action.ACCEPTED, owner.signature) if owner else (Action.JOINED, "")
    record(request, project, action, about, new_role=accepted.role)
    discard(accepted)


def discard(unwanted: Invite) -> None:
    """Delete an invitation, and its mail if that has not gone out."""
    mail.cancel(unwanted.mail_key)
    unwanted.delete()


def end_invites_of(owner: User, project: Project | None = None) -> None:
    """Let the invitations of an owner who lost the role or the password expire, so that the others see it."""
    invites = project.invites.all() if project else Invite.objects.all()
    # Release 0.1.0 did not always keep who made one.
    own_projects = owner.memberships.filter(role=Role.OWNER).values("project")
    for ended in invites.filter(Q(made_by=owner) | Q(made_by=None, project__in=own_projects)):
        mail.cancel(ended.mail_key)
        Invite.objects.filter(pk=ended.pk).update(expires_at=min(ended.expires_at, timezone.now()))
