"""Changing who takes part in a project, on record, and telling those whom it concerns."""

from collections.abc import Callable
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from apps.accounts import log
from apps.accounts.language import language_of
from apps.accounts.log import AccountAction
from apps.accounts.models import AccountEvent, User
from apps.projects.history import OF_ADMINISTRATORS, Action, record_by
from apps.projects.invites import end_invites_of
from apps.projects.locking import lock_project
from apps.projects.models import Event, Membership, Project, Role
from firecalc.core.errors import InputError
from firecalc.core.messages import N_


def tell_members(
    project: Project, action: AccountAction, by: User | None, detail: Callable[[], str] = str
) -> None:
    """Tell the other members what became of the project, by mail and in the history of their accounts."""
    for membership in project.memberships.exclude(user=by).select_related("user").order_by("user"):
        tell(membership.user, project, action, by, detail)


def tell(
    user: User, project: Project, action: AccountAction, by: User | None, detail: Callable[[], str] = str
) -> None:
    """Tell one user about a project. `detail` is called in that user's language."""
    with language_of(user):
        about = "\n".join(filter(None, [project.public_name, detail()]))
    log.record(user, action, by, about)


def change_role(membership: Membership, role: Role | None, by: User) -> None:
    """Give a member another role, or with None remove them. The caller holds the project's lock.

    Raises `InputError` if no owner who can sign in would be left.
    """
    project, member, old = membership.project, membership.user, Role(membership.role)
    if role == old:
        return
    if not project.memberships.filter(role=Role.OWNER, user__is_active=True).exclude(user=member).exists():
        raise InputError.single("last_owner", N_("A project needs an owner. Make someone else owner first."))
    action = Action.GAVE_ROLE if role else Action.REMOVED
    record_by(by, project, action, member.signature, old_role=old, new_role=role or "")
    if old == Role.OWNER:
        end_invites_of(member, project)
    if role is None:
        membership.delete()
        tell(member, project, AccountAction.REMOVED, by)
        return
    membership.role = role
    membership.save()
    tell(member, project, AccountAction.ROLE_CHANGED, by, lambda: f"{old.label} → {role.label}")


def ownerless_projects() -> QuerySet[Project]:
    """Give the projects whose owners are all blocked."""
    owners = Membership.objects.filter(project=OuterRef("pk"), role=Role.OWNER, user__is_active=True)
    return Project.objects.filter(~Exists(owners))


@transaction.atomic
def hand_over(project: Project, new_owner: User, administrator: User | None) -> None:
    """Give a project whose owners are all blocked a new one. Raises `InputError`."""
    lock_project(project.pk, archived_too=True)
    if not ownerless_projects().filter(pk=project.pk).exists():
        raise InputError.single("has_owner", N_("This project has an owner, who can name another."))
    if not new_owner.is_active:
        raise InputError.single("blocked", N_("The account “{name}” is blocked."), name=new_owner.username)
    old_role = project.memberships.filter(user=new_owner).values_list("role", flat=True).first() or ""
    project.memberships.update_or_create(user=new_owner, defaults={"role": Role.OWNER})
    signature = str(new_owner.signature)
    record_by(administrator, project, Action.HANDED_OVER, signature, old_role=old_role, new_role=Role.OWNER)
    tell_members(project, AccountAction.PROJECT_HANDED_OVER, administrator, lambda: signature)
    log.record(None, AccountAction.PROJECT_HANDED_OVER, administrator, f"{project.public_name}\n{signature}")


def follow_account(event: AccountEvent, **_: Any) -> None:
    """Carry what happened to an account through to its projects."""
    if event.user is None:
        return
    if event.action == AccountAction.PASSWORD_LINK_USED:
        # Its maker could have used it, and would then remark, advise or issue in this user's name.
        now = Q(pk__in=event.user.memberships.values("project"))
        earlier = Q(
            pk__in=Event.objects.filter(author=event.user)
            .exclude(action__in=OF_ADMINISTRATORS)
            .values("project")
        )
        for project in Project.objects.filter(now | earlier).order_by("pk"):
            record_by(event.author, project, Action.SET_PASSWORD, event.user.signature)
    if event.action in (
        AccountAction.BLOCKED,
        AccountAction.PASSWORD_LINK_USED,
        AccountAction.PASSWORD_RESET,
    ):
        end_invites_of(event.user)
