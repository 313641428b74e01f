"""The commands of an administrator. They use the same settings as the server, and go on record."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from config.cli import BAD_INPUT, CommandError
from config.cli.files import print_json
from config.cli.startup import require_tables, start_django
from firecalc import InputError

if TYPE_CHECKING:
    from apps.accounts.models import User
    from apps.projects.models import Project


@contextmanager
def administering() -> Iterator[None]:
    """Open the database, and end the command with one line if the act is refused."""
    start_django()
    require_tables()
    try:
        yield
    except InputError as error:
        raise CommandError(str(error.problems[0].message), BAD_INPUT) from None


def user_named(username: str) -> "User":
    from apps.accounts.models import User

    if not username.isprintable() or (user := User.objects.filter(username=username).first()) is None:
        raise CommandError(f"there is no user “{username}”", BAD_INPUT)
    return user


def _project(project_id: int) -> "Project":
    from apps.projects.models import Project

    if (project := Project.objects.filter(pk=project_id).first()) is None:
        raise CommandError(f"there is no project {project_id}", BAD_INPUT)
    return project


@administering()
def password_link(arguments: Namespace) -> None:
    from apps.accounts.links import absolute_url
    from apps.accounts.password_links import password_path

    print(absolute_url(None, password_path(user_named(arguments.username), None)))


@administering()
def list_projects(arguments: Namespace) -> None:
    from apps.reviews.erasure import administered_projects

    print_json(
        [
            {
                "id": row.pk,
                "name": row.public_name,
                "is_archived": row.is_archived,
                "is_ownerless": row.is_ownerless,
            }
            for row in administered_projects()
        ]
    )


@administering()
def hand_over(arguments: Namespace) -> None:
    from apps.projects import roles

    project = _project(arguments.project_id)
    roles.hand_over(project, user_named(arguments.username), None)
    print(f"{arguments.username} now owns “{project.public_name}”.", file=sys.stderr)


@administering()
def erase_project(arguments: Namespace) -> None:
    from apps.reviews.erasure import erase

    project = _project(arguments.project_id)
    erase(project, arguments.reason, None)
    print(f"Erased “{project.public_name}”.", file=sys.stderr)
