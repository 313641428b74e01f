"""What awaits each user in a review, and the e-mail that tells them."""

from collections.abc import Collection
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext

from apps.accounts import mail
from apps.accounts.links import absolute_url
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.projects.history import Action, record
from apps.projects.models import AUTHORS, Contributor, Project, Role
from apps.reviews.models import Advice, Remark, Revision, open_remarks
from apps.ui.wording import translated


def _with_role(user: User, roles: Collection[Role]) -> Q:
    return Q(project__in=user.memberships.filter(role__in=roles, project__archived_at=None).values("project"))


def _to_judge(user: User) -> Q:
    contributed = Contributor.objects.filter(user=user).values("project")
    return _with_role(user, [Role.REVIEWER]) & ~Q(project__in=contributed)


def revisions_to_advise(user: User) -> QuerySet[Revision]:
    """Give the latest revision of each project that this reviewer has not advised on yet."""
    later = Revision.objects.filter(project=OuterRef("project"), number__gt=OuterRef("number"))
    advised = Advice.objects.filter(revision=OuterRef("pk"), author=user)
    return Revision.objects.filter(_to_judge(user), ~Exists(later), ~Exists(advised))


def remarks_to_answer(user: User) -> QuerySet[Remark]:
    """Give the open remarks on which the other side had the last word."""
    mine = (_with_role(user, AUTHORS) & Q(awaits_engineer=True)) | (
        _to_judge(user) & (Q(awaits_engineer=False) | Q(settled_by__isnull=False))
    )
    return open_remarks().filter(mine)


def count_for_header(request: HttpRequest) -> dict[str, Any]:
    """Add to every page's context the number of items in the inbox, counted only if it is shown."""

    def count() -> int:
        if not current_user(request).memberships.exclude(project__issued_name="").exists():
            return 0
        return (
            revisions_to_advise(current_user(request)).count()
            + remarks_to_answer(current_user(request)).count()
        )

    return {"waiting_count": SimpleLazyObject(count)}


def announce(
    request: HttpRequest, project: Project, action: Action, about: Revision | Remark, roles: Collection[Role]
) -> None:
    """Record an action, and mail the members with these roles. The mail holds a link, and no content."""
    record(request, project, action, about)
    user, link = current_user(request), absolute_url(request, about.get_absolute_url())

    def write() -> tuple[str, str]:
        what, opening = f"{translated(action.label)} {about}", gettext("Open it in Brandconcept:")
        body = f"{project.public_name}: {user.signature} {what}.\n\n{opening}\n{link}\n"
        return f"{project.public_name}: {user} {what}", body

    others = project.memberships.filter(role__in=roles, user__is_active=True).exclude(user=user)
    for membership in others.select_related("user"):
        mail.send_to_user(membership.user, write)
