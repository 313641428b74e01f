"""A fixed cast: the owner of the market hall, an engineer, a reviewer, a reader and an outsider."""

import pytest
from django.test import Client
from django.urls import reverse

from apps.accounts.models import User
from apps.accounts.outbox import send_due
from apps.exchange.project_import import create_project
from apps.scenarios import tasks
from firecalc import Project
from tests.support.projects import MARKTHAL


def _signed_in(name, **fields):
    client = Client()
    client.user = User.objects.create(username=name, **fields)
    client.force_login(client.user)
    return client


@pytest.fixture
def owner(db):
    return _signed_in("owner", is_staff=True, email="owner@example.org")


def _member(role):
    @pytest.fixture
    def member(project):
        client = _signed_in(role, email=f"{role}@example.org")
        project.memberships.create(user=client.user, role=role)
        return client

    return member


teammate, reviewer, reader = map(_member, ("engineer", "reviewer", "reader"))


@pytest.fixture
def outsider(db):
    return _signed_in("outsider", is_staff=True)


@pytest.fixture
def project(owner):
    data = MARKTHAL.as_data()
    for scenario in data["scenarios"]:
        scenario["sampling"]["samples"] = 200
    return create_project(Project.parse(data), owner.user)


@pytest.fixture
def scenario(project):
    return project.scenarios.first()


@pytest.fixture
def work():
    """Do what a worker would, in this process."""

    def until_idle():
        while tasks.chunks.waiting_chunks().exists():
            tasks.work()

    return until_idle


@pytest.fixture
def submit():
    """Open a form, change some fields, and post it as a browser would."""

    def post(client, url, changes=None, to=None):
        texts = dict(client.get(url).context["form"].texts) | (changes or {})
        return client.post(to or url, {name: text for name, text in texts.items() if text is not None})

    return post


@pytest.fixture
def issue(owner, project, work):
    """Calculate what is out of date, and issue the next revision."""

    def next_revision():
        owner.post(reverse("project-run", args=[project.pk]))
        work()
        number = project.revisions.count() + 1
        owner.post(
            reverse("revisions", args=[project.pk]),
            {"number": number, "note": "For review", "language": "en"},
        )
        return project.revisions.get(number=number)

    return next_revision


@pytest.fixture
def url(project):
    return lambda name, *numbers: reverse(name, args=[project.pk, *numbers])


@pytest.fixture
def one_scenario(project):
    project.scenarios.exclude(name="Sprinklers").delete()


@pytest.fixture
def give_role(project, url):
    """As an owner on the page of members. Without a role, the member is removed."""

    def post(by, member, role=None):
        membership = project.memberships.get(user=member.user)
        return by.post(url("member-change", membership.pk), {"role": role} if role else {"remove": ""})

    return post


@pytest.fixture
def administer(outsider):
    """As an administrator on the page of users."""
    return lambda account, action, by=outsider: by.post(
        reverse("user-change", args=[account.user.pk]), {"action": action}
    )


@pytest.fixture
def new_mail(db, settings, mailoutbox):
    """Switches mail on. Each call sends what waits, as a worker would, and gives those mails."""
    settings.SENDS_EMAIL = True

    def send():
        mailoutbox.clear()
        send_due()
        return list(mailoutbox)

    return send
