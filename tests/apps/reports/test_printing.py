"""The job that makes a PDF."""

import pytest
from django.urls import reverse
from django.utils import timezone

from apps.reports import tasks
from apps.scenarios.chunks import MOST_ATTEMPTS
from apps.scenarios.models import Worker
from apps.scenarios.tasks import WORKER_NAME, beat
from tests.support.browsers import Browser


@pytest.fixture(autouse=True)
def own_process(monkeypatch, tmp_path):
    """The process that makes the PDFs starts anew, with an empty cache of figures."""
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "config.settings")
    monkeypatch.setenv("BRANDCONCEPT_DATA_DIR", str(tmp_path))
    yield
    tasks.close_spare_process()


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


def test_a_job_that_lost_the_database_keeps_its_attempts(project, ask):
    ask()
    project.printings.update(worker=WORKER_NAME, attempts=MOST_ATTEMPTS)
    beat(1)
    assert project.printings.filter(status="active", worker="", attempts=MOST_ATTEMPTS - 1).exists()


def test_without_chromium_the_page_says_what_to_do(owner, scenario, ask, work, monkeypatch, tmp_path):
    browser = Browser(tmp_path)
    monkeypatch.setenv("BRANDCONCEPT_CHROMIUM", browser.path)
    browser.uninstall()
    owner.post(scenario.url("run"))
    work()
    printing = ask()
    tasks.print_next()
    assert "doctor --install" in owner.get(printing.urls["status"]).text
    browser.behave("works")
    owner.post(printing.urls["retry"])
    tasks.print_next()
    assert owner.get(printing.urls["pdf"]).status_code == 200

    # Its figures are kept, so the next rendering needs no browser.
    browser.uninstall()
    printing.delete()
    printing = ask()
    tasks.print_next()
    assert owner.get(printing.urls["pdf"]).status_code == 200


def test_a_waiting_pdf_says_why_it_waits(owner, project, ask):
    page = reverse("report", args=[project.pk])
    ask()
    assert "No worker is running" in owner.get(page).text
    beat(1)
    assert "Waiting for its turn" in owner.get(page).text
    project.printings.update(fault="browser_crashed")
    assert "The browser that draws the figures crashed" in owner.get(page).text


def test_a_worker_without_a_browser_leaves_a_pdf_to_one_that_has_it(ask, monkeypatch):
    monkeypatch.setattr(tasks.pdf_tools, "are_working", False)
    printing = ask()
    Worker.objects.create(name="other", threads=1, seen_at=timezone.now(), makes_pdfs=True)
    assert tasks.next_job() is None
    Worker.objects.update(makes_pdfs=False)
    assert tasks.next_job() == (printing.pk, printing.project_id)


def test_a_pdf_that_makes_no_progress_is_stopped_and_in_the_end_fails(owner, ask, settings):
    # No process starts in so little time.
    settings.PDF_TIMEOUT_S = 0.001
    printing = ask()
    tasks.print_next()
    printing.refresh_from_db()
    assert (printing.status, printing.attempts) == ("failed", MOST_ATTEMPTS)
    assert "took too long" in owner.get(printing.urls["status"]).text
