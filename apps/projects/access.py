"""The one place that decides who may see a project. To an outsider it does not exist."""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.db.models import F, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from apps.accounts.middleware import current_user
from apps.projects.models import AUTHORS, Project, Role

EVERYONE = tuple(Role)
OWNERS = (Role.OWNER,)
REVIEWERS = (Role.REVIEWER,)


def visible_projects(request: HttpRequest) -> QuerySet[Project]:
    """Give the user's projects, each with the user's `role` in it."""
    mine = Project.objects.filter(memberships__user=current_user(request))
    return mine.annotate(**{"role": F("memberships__role")})


def project_for(request: HttpRequest, project_id: int, roles: Collection[Role] = AUTHORS) -> Project:
    """Fetch a project for the user: 404 for an outsider, and 403 for a member without one of these roles."""
    project = get_object_or_404(visible_projects(request), pk=project_id)
    if project.role not in roles:
        raise PermissionDenied
    return project
