"""Archiving, handing over and erasing a project."""

import pytest
from django.urls import reverse

from apps.projects.models import Event, Project
from apps.reports.models import Printing
from apps.reviews.models import Advice, Post, WhatIf
from tests.apps.clients import with_token

pytestmark = pytest.mark.usefixtures("one_scenario")


@pytest.fixture
def refused(reviewer, issue, url):
    """A revision with a remark, and advice against it."""
    revision = issue()
    reviewer.post(url("remark-new", 1), {"text": "Why so narrow?"})
    reviewer.post(url("revision-advise", 1), {"decision": "not_agreed", "text": "Widen the exits."})
    return revision


def recipients(mails, words):
    return sorted(mail.to[0].partition("@")[0] for mail in mails if words in mail.body)


def listed(client):
    return len(client.get("/").context["projects"]), with_token(client.user).get(
        reverse("api-projects")
    ).json()["count"]


@pytest.mark.parametrize("route", ["page", "API"])
def test_deleting_keeps_its_answers_but_archives(
    refused, owner, teammate, reviewer, project, new_mail, url, route
):
    owner.post(url("members"), {"email": "late@example.org", "role": "owner"})
    owner.post(project.scenarios.get().url("run"), {"again": ""})
    script = with_token(owner.user)
    if route == "page":
        assert owner.post(url("project-delete")).url == "/"
    else:
        assert script.delete(url("api-project")).status_code == 204
    assert [script.generic(method, url("api-project")).status_code for method in ("GET", "DELETE")] == [
        404,
        404,
    ]
    assert (listed(owner), listed(reviewer)) == ((0, 0), (1, 1))
    page = reviewer.get(url("project"), follow=True).text
    assert all(words in page for words in ("is archived", "Widen the exits.", "Why so narrow?"))
    assert with_token(reviewer.user).get(url("api-project")).json()["archived_at"]
    assert recipients(mails := new_mail(), "was archived") == ["engineer", "reviewer"]
    assert (len(mails), project.invites.count()) == (2, 0)
    assert not project.scenarios.get().runs.filter(status="active").exists()
    assert str(owner.get("/").context["waiting_count"]) == "0"


def test_an_owner_takes_a_project_out_of_the_archive_with_its_draft(refused, owner, reviewer, project, url):
    draft = owner.get(url("project-export")).content
    owner.post(url("project-delete"))
    assert url("revisions") in owner.get(reverse("archive")).text
    owner.post(url("project-unarchive"))
    assert owner.get(url("project-export")).content == draft
    assert [action for _, action in reviewer.get(url("history")).context["rows"]][:2] == [
        "unarchived",
        "archived",
    ]


def test_a_project_without_a_revision_is_deleted_and_its_members_are_told(owner, teammate, new_mail, url):
    owner.post(url("project-delete"))
    assert not Project.objects.exists()
    assert recipients(new_mail(), "was deleted") == ["engineer"]


def test_erasing_needs_the_archive_the_name_and_a_reason(refused, owner, outsider, project, url):
    whole = {"name": project.name, "reason": "Court order"}
    assert project.name not in outsider.get(reverse("administered-projects")).text
    assert outsider.post(url("project-erase"), whole).status_code == 404
    owner.post(url("project-delete"))
    for wrong in ({"name": "Other"}, {"reason": " "}):
        assert outsider.post(url("project-erase"), whole | wrong).context["form"].errors
    assert Advice.objects.exists()


def test_erasure_is_on_record_and_announced_also_to_a_removed_reviewer(
    refused, owner, reviewer, reader, outsider, project, give_role, new_mail, url
):
    reviewer.post(url("revision-what-if", 1))
    copy = WhatIf.objects.get().copy
    give_role(owner, reviewer)
    owner.post(url("project-delete"))
    new_mail()
    outsider.post(url("project-erase"), {"name": project.name, "reason": "Court order 12"})
    assert list(Project.objects.all()) == [copy]
    assert not any(
        rows.exists()
        for rows in (Advice.objects, Post.objects, Printing.objects, Event.objects.exclude(project=copy))
    )
    assert recipients(new_mail(), "Court order 12") == ["owner", "reader", "reviewer"]
    for page in (owner.get(reverse("administrators-log")), reader.get(reverse("account-history"))):
        assert all(
            words in page.text
            for words in (project.name, "Court order 12", refused.hash, "Not agreed", "outsider")
        )
        assert "Widen the exits" not in page.text
    assert refused.hash in reviewer.get(reverse("account-history")).text
    assert reviewer.get(copy.get_absolute_url()).status_code == 200


def test_an_administrator_hands_over_a_project_only_when_its_owners_are_blocked(
    owner, teammate, reviewer, outsider, project, administer, new_mail, url
):
    assert outsider.post(url("project-hand-over"), {"owner": outsider.user.pk}).status_code == 404
    administer(owner, "block")
    assert url("project-hand-over") in outsider.get(reverse("administered-projects")).text
    assert outsider.post(url("project-hand-over"), {"owner": owner.user.pk}).context["form"].errors
    new_mail()
    outsider.post(url("project-hand-over"), {"owner": teammate.user.pk})
    assert teammate.get(url("project-delete")).status_code == 200
    assert outsider.get(url("history")).status_code == 404
    ((event, action),) = reviewer.get(url("history")).context["rows"]
    assert (event.author_account, action, event.change_of_role) == (
        "outsider",
        "handed_over",
        "Engineer → Owner",
    )
    assert recipients(new_mail(), "a new owner") == ["engineer", "owner", "reviewer"]
    assert "given a new owner" in outsider.get(reverse("administrators-log")).text
