"""Creating a project from a project document, and the shipped examples."""

from functools import cache

from django.conf import settings
from django.db import transaction

from apps.accounts.models import User
from apps.compartments.models import Compartment
from apps.projects.editor import free_name
from apps.projects.history import Action, record_by
from apps.projects.models import Objective, Project, Role
from apps.projects.sheets import create_sheets
from apps.scenarios.models import Scenario
from firecalc.project import document


@transaction.atomic
def create_project(source: document.Project, owner: User, name: str | None = None) -> Project:
    """Store a whole project document as a new project. A name that the owner already uses gets a number."""
    taken = {project.name for project in Project.objects.filter(memberships__user=owner, archived_at=None)}
    project = Project()
    project.store(source.project.model_copy(update={"name": free_name(name or source.project.name, taken)}))
    project.memberships.create(user=owner, role=Role.OWNER)
    record_by(owner, project, Action.CREATED)
    for picture in (*source.plans, *([source.logo] if source.logo else [])):
        project.uploads.create(
            is_logo=picture is source.logo, caption=picture.caption, content=picture.content
        )
    create_sheets(project, source)
    for model, values in (
        (Objective, source.objectives),
        (Compartment, source.compartments),
        (Scenario, source.scenarios),
    ):
        for value in values:
            model(project=project).store(value)
    return project


@transaction.atomic
def create_copy(original: Project, source: document.Project, owner: User, name: str) -> Project:
    """Store a project's draft or revision as a new project, which its contributors cannot judge either."""
    copy = create_project(source, owner, name)
    for user_id in original.contributor_ids:
        copy.contributors.get_or_create(user_id=user_id)
    return copy


@cache
def examples() -> dict[str, document.Project]:
    return {
        path.stem: document.Project.read(path.read_bytes())
        for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
    }
