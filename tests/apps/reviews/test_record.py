"""Who may judge a revision, and who did what as it stays on record."""

import pytest
from django.test import Client
from django.urls import reverse

from apps.projects.models import Project
from apps.reviews.models import Advice, WhatIf
from tests.apps.clients import with_token
from tests.support.pictures import picture

pytestmark = pytest.mark.usefixtures("one_scenario")

AGREED, NOT_AGREED = {"decision": "agreed"}, {"decision": "not_agreed", "text": "The exits are too narrow."}
JSON = "application/json"


def judges(client, project_id):
    """The statuses of advising and of settling, on the pages and through the API."""
    script, at = with_token(client.user), lambda name: reverse(name, args=[project_id, 1])
    return [
        client.post(at("revision-advise"), AGREED).status_code,
        client.post(at("remark-settle")).status_code,
        script.post(at("api-advice"), AGREED, JSON).status_code,
        script.post(at("api-settle"), {"is_settled": False}, JSON).status_code,
    ]


@pytest.fixture
def remarked(reviewer, issue, url):
    issue()
    reviewer.post(url("remark-new", 1), {"text": "Why?"})


def rename(client, first_name, last_name="", organisation=""):
    details = {"first_name": first_name, "last_name": last_name, "organisation": organisation}
    return client.post(reverse("profile"), details | {"email": client.user.email})


def test_an_owner_who_turns_reviewer_cannot_judge_and_the_reviewer_sees_the_change(
    remarked, owner, teammate, reviewer, project, give_role, url
):
    give_role(owner, teammate, "owner")
    give_role(owner, owner, "reviewer")
    assert judges(owner, project.pk) == [403] * 4
    assert "You have worked on this project" in owner.get(url("revision-advise", 1)).text
    assert "Give advice" not in owner.get(url("revisions")).text
    assert "cannot give advice" in teammate.get(url("members")).text
    assert str(owner.get("/").context["waiting_count"]) == "0"
    give_role(teammate, owner, "owner")
    assert (Advice.objects.count(), project.remarks.get().is_settled) == (0, False)
    changes = [
        (event.about, event.change_of_role) for event, _ in reviewer.get(url("history")).context["rows"]
    ]
    assert changes[:3] == [
        ("owner", "Reviewer → Owner"),
        ("owner", "Owner → Reviewer"),
        ("engineer", "Engineer → Owner"),
    ]


WORK = {
    "saves": lambda client, project, url, submit: submit(client, project.compartments.get().url("edit")),
    "writes": lambda client, project, url, submit: submit(client, url("sheet", "text")),
    "copies a part": lambda client, project, url, submit: client.post(project.objectives.get().url("copy")),
    "calculates": lambda client, project, url, submit: client.post(
        project.scenarios.get().url("run"), {"again": ""}
    ),
    "removes a plan": lambda client, project, url, submit: client.post(
        url("upload", project.uploads.create(content=picture("PNG")).pk), {"remove": ""}
    ),
    "answers": lambda client, project, url, submit: client.post(url("remark", 1), {"text": "Because."}),
    "uses the API": lambda client, project, url, submit: with_token(client.user).delete(
        url("api-scenario", project.scenarios.get().pk)
    ),
}


@pytest.mark.parametrize("deed", WORK)
def test_any_work_on_the_draft_bars_for_good(
    remarked, owner, teammate, project, give_role, submit, url, deed
):
    assert WORK[deed](teammate, project, url, submit).status_code in (204, 302)
    give_role(owner, teammate)
    project.memberships.create(user=teammate.user, role="reviewer")
    assert judges(teammate, project.pk) == [403] * 4


def test_someone_who_had_the_wrong_role_but_did_nothing_may_judge(
    remarked, owner, teammate, project, give_role
):
    give_role(owner, teammate, "reviewer")
    assert judges(teammate, project.pk) == [302, 302, 201, 200]


def test_a_copy_of_the_project_does_not_make_its_authors_independent(issue, owner, teammate, reviewer, url):
    issue()
    teammate.post(url("project-copy"))
    reviewer.post(url("revision-what-if", 1))
    for copy in (Project.objects.get(name__endswith="(copy)"), WhatIf.objects.get().copy):
        copy.memberships.create(user=owner.user, role="reviewer")
        assert owner.get(reverse("revision-advise", args=[copy.pk, 1])).status_code == 403


def test_a_new_name_changes_nothing_that_is_on_record(owner, reviewer, reader, project, issue, url):
    rename(owner, "Anna", "Smit", "Smit Advies")
    rename(reviewer, "Bram", "Vos", "Veiligheidsregio")
    issue()
    reviewer.post(url("remark-new", 1), {"text": "Why?"})
    owner.post(url("remark", 1), {"text": "Because."})
    reviewer.post(url("remark-settle", 1))
    reviewer.post(url("revision-advise", 1), NOT_AGREED)
    for client in (owner, reviewer):
        rename(client, "Brandweer", "Utrecht", "Brandweer Utrecht")

    script = with_token(reader.user)
    pages = [url("revisions"), url("revision", 1), url("remark", 1), url("history"), reverse("inbox")]
    for text in [reader.get(page).text for page in pages] + [
        script.get(url(name)).text for name in ("api-revisions", "api-remarks")
    ]:
        assert "Utrecht" not in text
        assert all(words in text for words in ("Anna Smit", "Smit Advies", "Bram Vos", "Veiligheidsregio"))
    advice = script.get(url("api-revision", 1)).json()["advice"][0]
    assert [advice[key] for key in ("author", "author_organisation", "author_account")] == [
        "Bram Vos",
        "Veiligheidsregio",
        "reviewer",
    ]

    edition = issue().edition
    anna, bram = "Anna Smit, Smit Advies (account owner)", "Bram Vos, Veiligheidsregio (account reviewer)"
    assert [line.author for line in edition.revisions] == [
        anna,
        "Brandweer Utrecht, Brandweer Utrecht (account owner)",
    ]
    assert edition.revisions[0].advice == [f"{bram}: Not agreed. The exits are too narrow."]
    assert [post.author for post in edition.remarks[0].posts] == [bram, anna]


def test_a_name_cannot_hide_the_account_beside_it(reviewer):
    # U+202E writes what follows from right to left.
    assert rename(reviewer, "Brandweer\u202e").context["form"].has_error("first_name", "invisible")


def test_replaced_advice_stays_in_sight(reviewer, reader, issue, url):
    issue()
    for advice in (NOT_AGREED, AGREED):
        reviewer.post(url("revision-advise", 1), advice)
    for page in (url("revisions"), url("revision", 1)):
        assert "too narrow" in reader.get(page).text.partition("since replaced")[2]


def test_a_removed_reviewer_is_told_and_keeps_their_advice_with_that_pdf_only(
    owner, reviewer, reader, project, issue, give_role, new_mail, url
):
    issue()
    reviewer.post(url("revision-advise", 1), NOT_AGREED)
    new_mail()
    give_role(owner, reviewer)
    (mail,) = new_mail()
    assert (mail.to, "You were removed" in mail.subject) == (["reviewer@example.org"], True)
    issue()
    project.printings.update(status="done", pdf=b"%PDF")
    assert "too narrow" in reviewer.get(reverse("own-advice")).text
    assert [reviewer.get(url("revision-advised-pdf", number)).status_code for number in (1, 2)] == [200, 404]
    assert reviewer.get(url("revision", 1)).status_code == 404
    assert "too narrow" in reader.get(url("revision", 1)).text
    assert "removed" in [action for _, action in reader.get(url("history")).context["rows"]]


def test_reviewers_see_whose_invitation_a_new_member_took(owner, reviewer, url):
    link = owner.post(url("members"), {"email": "me@example.org", "role": "reviewer"}).context["link"]
    password = "smoke-layer-2.5"
    Client().post(link, {"username": "brandweer", "password1": password, "password2": password})
    ((event, action),) = reviewer.get(url("history")).context["rows"]
    assert (event.author_account, action, event.about, event.change_of_role) == (
        "brandweer",
        "accepted",
        "owner",
        "as Reviewer",
    )


@pytest.mark.parametrize("username", ["r\u0435viewer", "\u03bfwner", "0wner"])
def test_a_new_account_cannot_read_as_an_existing_one(owner, reviewer, url, username):
    # U+0435 is the Cyrillic e, and U+03BF the Greek o.
    link = owner.post(url("members"), {"email": "me@example.org", "role": "reviewer"}).context["link"]
    passwords = dict.fromkeys(["password1", "password2"], "smoke-layer-2.5")
    assert (
        Client().post(link, passwords | {"username": username}).context["form"].has_error("username", "alike")
    )
    assert Client().post(link, passwords | {"username": "Влади"}).status_code == 302


def test_a_name_cannot_hold_another_account_but_may_hold_a_joiner(owner):
    assert rename(owner, "Bram Vos (Account reviewer)").context["form"].has_error("first_name", "account")
    assert rename(owner, "Anna \U0001f469\u200d\U0001f692").status_code == 302


def test_judging_first_and_working_afterwards_does_not_count(
    remarked, owner, teammate, reviewer, project, give_role, issue, submit, url
):
    give_role(owner, teammate, "reviewer")
    teammate.post(url("remark-settle", 1))
    teammate.post(url("revision-advise", 1), AGREED)
    assert "Settled by engineer" in reviewer.get(issue().get_absolute_url()).text
    give_role(owner, teammate, "engineer")
    submit(teammate, url("sheet", "text"))
    edition = issue().edition
    assert edition.revisions[0].advice == [
        "engineer: Agreed. Not independent: this account worked on the draft"
    ]
    assert (edition.remarks[0].is_settled, edition.remarks[0].settled_by) == (False, "")
    assert list(reviewer.get(reverse("inbox")).context["remarks"]) == [project.remarks.get()]


def test_an_owner_cannot_disqualify_a_reviewer_by_having_them_answer_as_engineer(
    remarked, owner, reviewer, project, give_role, url
):
    give_role(owner, reviewer, "engineer")
    reviewer.post(url("remark", 1), {"text": "I still ask why."})
    give_role(owner, reviewer, "reviewer")
    assert judges(reviewer, project.pk) == [302, 302, 201, 200]


@pytest.mark.parametrize("away", ["archived", "removed"])
def test_the_use_of_a_password_link_shows_also_while_the_reviewer_is_away(
    remarked, owner, reviewer, reader, give_role, administer, url, away
):
    owner.post(url("project-delete")) if away == "archived" else give_role(owner, reviewer)
    other, link = Client(), administer(reviewer, "password", owner).context["link"]
    other.post(other.get(link).url, dict.fromkeys(["new_password1", "new_password2"], "smoke-layer-2.5"))
    assert reader.get(url("history")).context["rows"][0][1] == "set_password"


def test_an_invitation_does_not_tell_the_drafts_name(owner, issue, submit, new_mail, url):
    issue()
    submit(owner, url("project-edit"), {"name": "Secret"})
    owner.post(url("members"), {"email": "new@example.org", "role": "reviewer"})
    (mail,) = new_mail()
    assert ("Markthal" in mail.subject, "Secret" in mail.subject + mail.body) == (True, False)
