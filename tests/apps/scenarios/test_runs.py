from datetime import timedelta

import pytest
from django.db import OperationalError
from django.urls import reverse
from django.utils import timezone

from apps.projects.editor import store_part
from apps.scenarios import chunks, tasks
from apps.scenarios.models import Chunk, Run, Worker
from apps.scenarios.run_state import project_state
from apps.scenarios.runs import start_runs
from firecalc.escape.analysis import EscapeAnalysis
from firecalc.escape.inputs import EscapeSampling


def resize(scenario, **sampling):
    store_part(scenario, scenario.value().model_copy(update={"sampling": EscapeSampling(**sampling)}))


def start(scenario):
    (run,) = start_runs(scenario, None)
    return run


def latest(run):
    return Run.objects.get(pk=run.pk)


@pytest.mark.parametrize("sampling", [{"samples": 3000}, {"samples": 40_000, "precision": 0.2}])
def test_a_run_gives_what_the_command_line_gives_and_leaves_no_chunks(scenario, work, sampling):
    resize(scenario, **sampling)
    run = start(scenario)
    work()
    assert latest(run).result == EscapeAnalysis().run(scenario.situation()).as_data()
    assert not Chunk.objects.exists()


def test_a_short_job_overtakes_a_long_one(project):
    long_one, short_one, _ = project.scenarios.all()
    resize(long_one, samples=1_000_000)
    start(long_one)
    for _ in range(5):
        chunks.claim_chunk("busy")
    short = start(short_one)
    for _ in range(short.chunk_count + 1):
        chunks.work_on(chunks.claim_chunk("free"))
    assert latest(short).status == "done"


def test_a_dead_workers_chunk_is_offered_again_and_finished_ones_are_kept(scenario, work):
    resize(scenario, samples=3000)
    run = start(scenario)
    Worker.objects.create(name="gone", threads=1, seen_at=timezone.now())
    chunks.work_on(chunks.claim_chunk("gone"))
    held = chunks.claim_chunk("gone")
    work()
    tasks.beat(1)
    assert not chunks.waiting_chunks().exists(), "a living worker keeps its chunk"
    Worker.objects.filter(name="gone").update(seen_at=timezone.now() - timedelta(minutes=1))
    tasks.beat(1)
    assert list(chunks.waiting_chunks()) == [held]
    work()
    chunks.work_on(held)  # the worker was only slow, and reports late
    assert latest(run).result == EscapeAnalysis().run(scenario.situation()).as_data()
    assert latest(run).chunks_done == run.chunk_count


def test_a_chunk_that_keeps_killing_its_worker_fails_the_run(owner, scenario):
    start(scenario)
    for _ in range(chunks.MOST_ATTEMPTS):
        chunks.claim_chunk("doomed")
        chunks.release_abandoned()
    assert "The worker stopped 3 times" in owner.get(scenario.url("results")).text


def test_an_error_in_the_calculation_fails_the_run_visibly(owner, scenario, work, monkeypatch):
    monkeypatch.setattr(EscapeAnalysis, "run_chunk", lambda *_: 1 / 0)
    start(scenario)
    work()
    assert "unexpected error" in owner.get(scenario.url("results")).text


def test_a_cancelled_run_stays_cancelled(owner, scenario):
    run = start(scenario)
    held = chunks.claim_chunk("busy")
    owner.post(scenario.url("cancel"))
    chunks.work_on(held)
    assert (latest(run).status, latest(run).result, Chunk.objects.count()) == ("cancelled", None, 0)


def test_pressing_twice_starts_one_run_and_progress_shows_the_time_left(owner, scenario, work):
    owner.post(scenario.url("run"))
    owner.post(scenario.url("run"))
    assert scenario.runs.count() == 1
    assert "No worker is running" in owner.get(scenario.url("progress")).text
    chunks.work_on(chunks.claim_chunk("worker"))
    assert "s to go" in owner.get(scenario.url("progress")).text
    work()
    assert owner.get(scenario.url("progress"))["HX-Refresh"] == "true"


@pytest.mark.parametrize(
    ("takes_work", "reason"), [(True, "Waiting for its turn"), (False, "is running, but takes no work")]
)
def test_a_waiting_run_says_why_it_waits(owner, scenario, takes_work, reason):
    start(scenario)
    tasks.beat(1, takes_work=takes_work)
    assert reason in owner.get(scenario.url("progress")).text


def test_a_chunk_that_loses_the_database_is_offered_again_however_often(scenario, work, monkeypatch):
    def lose_the_database(*_):
        raise OperationalError

    run = start(scenario)
    with monkeypatch.context() as patch:
        patch.setattr(chunks, "_keep", lose_the_database)
        for _ in range(chunks.MOST_ATTEMPTS + 1):
            with pytest.raises(OperationalError):
                tasks.work()
            tasks.beat(1)
            tasks.beat(1)
    work()
    assert latest(run).status == "done"


def test_a_result_goes_out_of_date_with_its_numbers_but_not_with_its_wording(owner, project, work, submit):
    owner.post(reverse("project-run", args=[project.pk]))
    work()
    hall, objective = project.compartments.get(), project.objectives.get()

    def verdict():
        return project_state(project).results.verdict(objective.value())

    submit(owner, hall.url("edit"), {"name": "Renamed", "description": "New words"})
    assert verdict() == "met"
    submit(owner, hall.url("edit"), {"occupants": "30000"})
    assert verdict() == "undecided"
    assert "Out of date" in owner.get(project.scenarios.last().url("results")).text
    submit(owner, hall.url("edit"), {"occupants": "3000"})
    assert verdict() == "met"


@pytest.mark.parametrize(("language", "row"), [("nl", "150;"), ("en", "150,")])
def test_the_series_downloads_as_csv_for_the_readers_spreadsheet(owner, scenario, work, language, row):
    start(scenario)
    work()
    owner.cookies["django_language"] = language
    lines = owner.get(scenario.url("series")).text.splitlines()
    values = dict(zip(lines[0].split(row[-1]), lines[151].split(row[-1]), strict=True))
    assert values["time_s"] == "150"
    assert float(values["hrr_kw"].replace(",", ".")) == pytest.approx(1000, rel=0.002)


def test_a_run_that_an_earlier_release_started_is_not_finished_with_this_ones_numbers(owner, scenario, work):
    owner.post(scenario.url("run"))
    scenario.runs.update(versions={"brandconcept": "0.1.0"})
    work()
    assert "was updated during this calculation" in owner.get(scenario.get_absolute_url()).text
