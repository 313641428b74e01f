"""Fill in who did what, for the rows of releases that kept only the account."""

import json
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.core.exceptions import ObjectDoesNotExist
from django.db import migrations
from django.utils import timezone

# Only an owner or an engineer could do these.
AUTHORS_ACTIONS = (
    *("created", "saved", "deleted", "uploaded", "calculated", "justified", "withdrew", "issued"),
    *("invited", "revoked", "gave_role", "removed"),
)


def printed_names(revision: Any) -> Iterator[tuple[int, str]]:
    """Give each account that a revision prints, with the name that it had at that moment."""
    edition, project = json.loads(revision.printing.source), revision.project
    for line in edition.get("revisions", []):
        earlier = project.revisions.get(number=line["number"])
        yield earlier.author_id, line["author"]
        given = earlier.advice.filter(created_at__lte=revision.created_at).order_by("pk")
        latest = {advice.author_id: advice for advice in given}
        for advice, text in zip(latest.values(), line.get("advice", []), strict=False):
            # It reads "name: decision. text".
            yield advice.author_id, text.removesuffix(f". {advice.text}").rpartition(": ")[0]
    for printed in edition.get("remarks", []):
        posts = project.remarks.get(number=printed["number"]).posts.order_by("pk")
        yield from zip(
            (post.author_id for post in posts), (post["author"] for post in printed["posts"]), strict=False
        )


def names_over_time(apps: Any) -> dict[int, list[tuple[datetime, str]]]:
    seen = defaultdict(list)
    for revision in (
        apps.get_model("reviews", "Revision").objects.order_by("created_at").iterator(chunk_size=20)
    ):
        try:
            names = list(printed_names(revision))
        except (ValueError, LookupError, TypeError, AttributeError, ObjectDoesNotExist):
            # A damaged revision says so on its page, and must not stop the upgrade.
            continue
        for user_id, name in names:
            seen[user_id].append((revision.created_at, name))
    return seen


def sign(apps: Any, schema_editor: Any) -> None:
    """Give each row the name in the first revision from then on that prints its author, or else today's."""
    seen = names_over_time(apps)
    events = apps.get_model("projects", "Event").objects
    tables = [events, *(apps.get_model("reviews", name).objects for name in ("Revision", "Post", "Advice"))]
    for user in apps.get_model("accounts", "User").objects.all():
        today = f"{user.first_name} {user.last_name}".strip() or user.username
        for table in tables:
            unsigned = table.filter(author=user, author_account="")
            for moment, name in seen[user.pk]:
                unsigned.filter(created_at__lte=moment).update(author_name=name, author_account=user.username)
            unsigned.update(author_name=today, author_account=user.username)
    # This event comes just after its revision.
    for revision in apps.get_model("reviews", "Revision").objects.all():
        issued = events.filter(project=revision.project_id, action="issued", about=str(revision.number))
        issued.update(author_name=revision.author_name)


def find_contributors(apps: Any, schema_editor: Any) -> None:
    work = apps.get_model("projects", "Event").objects.filter(action__in=AUTHORS_ACTIONS)
    for project_id, user_id in work.order_by().values_list("project", "author").distinct():
        apps.get_model("projects", "Contributor").objects.create(project_id=project_id, user_id=user_id)


def find_makers_of_links(apps: Any, schema_editor: Any) -> None:
    """Take each invitation's maker from the history, and end the links whose maker has lost the right."""
    now = timezone.now()
    for invite in apps.get_model("projects", "Invite").objects.all():
        project = invite.project
        event = (
            project.events.filter(action="invited", about__startswith=f"{invite.email} (")
            .order_by("pk")
            .last()
        )
        invite.made_by_id = event and event.author_id
        if (
            event
            and not project.memberships.filter(user=event.author, role="owner", user__is_active=True).exists()
        ):
            invite.expires_at = min(invite.expires_at, now)
        invite.save()
    # Nothing says who made a link for an account, so it may be a blocked administrator's.
    if apps.get_model("accounts", "User").objects.filter(is_staff=True, is_active=False).exists():
        apps.get_model("accounts", "Invitation").objects.filter(expires_at__gt=now).update(expires_at=now)


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0003_record_and_outbox"),
        ("projects", "0002_record"),
        ("reviews", "0002_record"),
    ]

    operations = [
        migrations.RunPython(sign, migrations.RunPython.noop),
        migrations.RunPython(find_contributors, migrations.RunPython.noop),
        migrations.RunPython(find_makers_of_links, migrations.RunPython.noop),
    ]
