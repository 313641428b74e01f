"""The one place that decides who may see a project. To an outsider it does not exist."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from apps.accounts.middleware import current_user
from apps.projects.locking import lock_project
from apps.projects.models import AUTHORS, Contributor, Project, Role

EVERYONE = tuple(Role)
OWNERS = (Role.OWNER,)
REVIEWERS = (Role.REVIEWER,)


class RefusedError(PermissionDenied):
    """A refusal that does not follow from the member's role. The page and the API show its text."""


def visible_projects(request: HttpRequest) -> QuerySet[Project]:
    """Give the user's projects, archived ones too, each with the user's `role` and `is_contributor`."""
    user = current_user(request)
    contributed = Contributor.objects.filter(project=OuterRef("pk"), user=user)
    facts: dict[str, Any] = {"role": F("memberships__role"), "is_contributor": Exists(contributed)}
    return Project.objects.filter(memberships__user=user).annotate(**facts)


def listed_projects(request: HttpRequest) -> QuerySet[Project]:
    """Give the projects in the user's list. An archived one stays there only for reviewers and readers."""
    return visible_projects(request).filter(Q(archived_at=None) | ~Q(**{"role__in": AUTHORS}))


def project_for(
    request: HttpRequest, project_id: int, roles: Collection[Role] = AUTHORS, archived_too: bool = False
) -> Project:
    """Fetch a project for the user: 404 for an outsider, and 403 for a member without one of these roles.

    An archived project is closed, unless the view says `archived_too`. To its authors it is as if deleted.
    """
    project = get_object_or_404(visible_projects(request), pk=project_id)
    is_closed = project.is_archived and not archived_too
    if is_closed and project.role in AUTHORS:
        raise Http404
    if project.role not in roles:
        raise PermissionDenied
    if is_closed:
        raise RefusedError(gettext("This project is archived. You can read it, but add nothing to it."))
    return project


def project_to_read(request: HttpRequest, project_id: int) -> Project:
    """Fetch a project for a view that shows what is on record, to any member, archived or not."""
    return project_for(request, project_id, EVERYONE, archived_too=True)


def listed_project(request: HttpRequest, project_id: int) -> Project:
    """Fetch a project for its own address, to any member who has it in their list."""
    return get_object_or_404(listed_projects(request), pk=project_id)


def locked_project_for(request: HttpRequest, project_id: int, roles: Collection[Role]) -> Project:
    """Fetch a project inside a transaction, and lock it, so that the user's role holds until the end."""
    lock_project(project_for(request, project_id, roles).pk, archived_too=True)
    return project_for(request, project_id, roles)


def project_to_judge(request: HttpRequest, project_id: int) -> Project:
    """Fetch a project for a reviewer who gives advice or settles a remark."""
    project = project_for(request, project_id, REVIEWERS)
    if not project.may_judge:
        raise RefusedError(
            gettext("You have worked on this project's draft, so you cannot give advice or settle remarks.")
        )
    return project


def project_advised_on(request: HttpRequest, project_id: int, number: int) -> Project:
    """Fetch a project for the one revision on which the user gave advice, whether still a member or not."""
    advised = Project.objects.filter(
        revisions__number=number, revisions__advice__author=current_user(request)
    )
    return get_object_or_404(Project, pk=project_id, pk__in=advised.values("pk"))
