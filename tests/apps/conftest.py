"""A fixed cast: the owner of the market hall, an engineer, a reviewer, a reader and an outsider."""

import pytest
from django.test import Client
from django.urls import reverse

from apps.accounts.models import User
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
