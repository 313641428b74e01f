"""The job that makes a PDF."""

import pytest
from django.urls import reverse

from apps.reports import tasks
from apps.scenarios.chunks import MOST_ATTEMPTS


@pytest.fixture
def ask(owner, project):
    def for_a_draft():
        owner.post(reverse("report-print", args=[project.pk]), {"language": "en"})
        return project.printings.get()

    return for_a_draft


def test_a_draft_is_made_once_until_the_project_changes(owner, project, ask, submit):
    first = ask()
    assert "<progress" in owner.get(first.urls["status"]).text
    tasks.print_next()
    assert ask() == first
    assert owner.get(first.urls["pdf"]).content.startswith(b"%PDF")
    submit(owner, reverse("project-edit", args=[project.pk]), {"name": '../"Hall"'})
    second = ask()
    tasks.print_next()
    assert second != first
    assert "/" not in owner.get(second.urls["pdf"])["Content-Disposition"]


def test_the_job_of_a_dead_worker_is_taken_up_but_not_for_ever(project, ask):
    ask()
    project.printings.update(worker="gone", attempts=1)
    tasks.recover()
    assert project.printings.filter(status="active", worker="").exists()
    project.printings.update(worker="gone", attempts=MOST_ATTEMPTS)
    tasks.recover()
    assert project.printings.get().status == "failed"


def test_without_chromium_the_page_says_what_to_do(
    owner, scenario, ask, work, monkeypatch, settings, tmp_path
):
    settings.FIGURE_CACHE_DIR = tmp_path
    monkeypatch.setenv("BRANDCONCEPT_CHROMIUM", str(tmp_path / "absent"))
    owner.post(scenario.url("run"))
    work()
    printing = ask()
    tasks.print_next()
    assert "doctor --install" in owner.get(printing.urls["status"]).text
    monkeypatch.delenv("BRANDCONCEPT_CHROMIUM")
    owner.post(printing.urls["retry"])
    tasks.print_next()
    assert owner.get(printing.urls["pdf"]).status_code == 200

    # Its figures are kept, so the next rendering needs no browser.
    monkeypatch.setenv("BRANDCONCEPT_CHROMIUM", str(tmp_path / "absent"))
    printing.delete()
    printing = ask()
    tasks.print_next()
    assert owner.get(printing.urls["pdf"]).status_code == 200
