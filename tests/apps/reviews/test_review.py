import hashlib

import pytest
from django.db.models import ProtectedError
from django.urls import reverse

from apps.accounts.append_only import UnchangeableError
from apps.reviews.models import WhatIf
from apps.scenarios.models import Run

pytestmark = pytest.mark.usefixtures("one_scenario")


def waiting(client):
    return str(client.get("/").context["waiting_count"])


def test_results_that_are_out_of_date_block_issuing(owner, project, issue, submit, url):
    issue()
    submit(owner, project.compartments.get().url("edit"), {"occupants": "3500"})
    page = owner.post(url("revisions"), {"number": 2, "note": "Kept note", "language": "nl"}).text
    assert all(text in page for text in ("needs an up-to-date result", "Calculate all", "Kept note"))
    assert project.revisions.count() == 1
    assert issue().number == 2


def test_a_double_click_issues_once(owner, project, issue, url):
    issue()
    assert (
        "already been issued"
        in owner.post(url("revisions"), {"number": 1, "note": "x", "language": "en"}).text
    )
    assert project.revisions.count() == 1


def test_a_revision_stays_as_it_was_whatever_becomes_of_the_draft(owner, reader, project, issue, submit, url):
    revision = issue()

    def article():
        return reader.get(url("revision", 1)).text.partition("<article")[2]

    before = article()
    submit(owner, project.compartments.get().url("edit"), {"occupants": "3500"})
    owner.post(project.scenarios.get().url("delete"))
    assert not Run.objects.exists()
    assert article() == before
    assert revision.hash == hashlib.sha256(revision.printing.source.encode()).hexdigest()
    project.printings.update(source=revision.printing.source.replace("3000", "300"))
    assert "no longer matches" in reader.get(url("revision", 1)).text


def test_revisions_and_history_refuse_change(project, issue):
    issue()
    for rows in (project.revisions.all(), project.events.all()):
        for change in (rows[0].save, rows[0].delete, rows.delete, rows.update):
            with pytest.raises(UnchangeableError):
                change()
    with pytest.raises(ProtectedError):
        project.delete()


def test_a_remark_goes_back_and_forth_and_into_the_next_revision(owner, reviewer, issue, url, new_mail):
    issue()
    new_mail()
    assert (waiting(owner), waiting(reviewer)) == ("0", "1")
    reviewer.post(url("remark-new", 1), {"about": "Occupants", "text": "<b>Too few</b>"})
    assert [(mail.to, url("remark", 1) in mail.body) for mail in new_mail()] == [
        (["owner@example.org"], True)
    ]
    assert "Remark 1: Occupants" in owner.get(reverse("inbox")).text
    owner.post(url("remark", 1), {"text": "They are counted at the door."})
    assert (waiting(owner), waiting(reviewer)) == ("0", "2")
    reviewer.post(url("remark-settle", 1))
    assert (
        "State the conditions" in reviewer.post(url("revision-advise", 1), {"decision": "conditional"}).text
    )
    reviewer.post(url("revision-advise", 1), {"decision": "conditional", "text": "Count them."})
    assert waiting(reviewer) == "0"

    edition = issue().edition
    assert (edition.remarks[0].is_settled, len(edition.remarks[0].posts)) == (True, 2)
    assert edition.revisions[0].advice == ["reviewer: Agreed with conditions. Count them."]
    assert "&lt;b&gt;Too few" in reviewer.get(url("revision", 2)).text.partition('id="remarks"')[2]
    assert waiting(reviewer) == "1"
    assert [action for _, action in reviewer.get(url("history")).context["rows"]] == [
        "issued",
        "advised",
        "settled",
        "answered",
        "remarked",
        "issued",
    ]


def test_the_changes_between_revisions_are_listed_and_a_loosened_criterion_stays_pointed_out(
    owner, reader, project, issue, submit, url
):
    issue()
    submit(owner, project.compartments.get().url("edit"), {"occupants": "2430"})
    submit(
        owner,
        project.objectives.get().url("edit"),
        {"criteria.clear_height_m": "2", "criteria.layer_temperature_c": "150"},
    )
    submit(owner, url("sheet", "text"), {"narrative.conditions": "No candles."})
    loosened = ["“Veilig vluchten” › Least smoke-free height: 2.5\u00a0m in revision 1, now 2\u00a0m"]
    assert owner.get(url("revisions")).context["loosened"] == loosened
    assert [issue().edition.loosened for _ in range(2)] == [loosened, loosened]
    found = {
        kind: [(item.old, item.new) for item in items]
        for kind, _, items in reader.get(url("revision-changes", 2, 1)).context["groups"]
    }
    assert found["inputs"] == [("3000", "2430")]
    assert found["texts"] == [("–", "No candles.")]
    assert len(found["criteria"]) == 2
    # 2 + 2 min, and the people through 9 m of exits at 90 per metre per minute.
    assert ("7.7", "7.0") in found["results"]
    assert not any(items for *_, items in reader.get(url("revision-changes", 3, 2)).context["groups"])


def test_a_private_copy_leaves_the_revision_alone_and_its_outcome_joins_a_remark(
    owner, reviewer, project, issue, submit, work, url
):
    revision = issue()
    reviewer.post(url("revision-what-if", 1))
    what_if = WhatIf.objects.get()
    assert owner.get(what_if.copy.get_absolute_url()).status_code == 404
    submit(reviewer, what_if.copy.compartments.get().url("edit"), {"sprinkler_failure": "1"})
    remark = {"text": "And if they are shut off?", "what_if": what_if.pk}
    assert "Calculate the private copy first" in reviewer.post(url("remark-new", 1), remark).text
    reviewer.post(reverse("project-run", args=[what_if.copy_id]))
    work()
    reviewer.post(url("remark-new", 1), remark)
    page = owner.get(url("remark", 1)).text
    assert "sprinklers fail: 0.02 → 1" in page
    assert "“Veilig vluchten”: Met → " in page
    assert project.revisions.get().printing.source == revision.printing.source
    assert owner.post(url("remark", 1), remark).context["form"].has_error("what_if")
