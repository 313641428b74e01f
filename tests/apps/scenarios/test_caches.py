"""The cheap ways to read a project give what the plain ways give, also after any change."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.urls import reverse

from apps.exchange.project_import import create_project
from apps.projects import cache
from apps.projects.editor import store_part
from apps.projects.sheets import store_sheet
from apps.reviews.issued_criteria import issued_criteria
from apps.scenarios import documents
from apps.scenarios.models import Run, Scenario
from apps.scenarios.presentation import comparisons
from apps.scenarios.run_state import project_comparison, project_state, project_summary
from apps.scenarios.series import without_series
from firecalc import Project
from firecalc.bbl.inputs import BblInput
from tests.support.projects import FABRIEK, KANTOOR, MACHINEFABRIEK, MARKTHAL, WONING


def with_few_samples(example):
    data = example.as_data()
    for scenario in (item for item in data["scenarios"] if "sampling" in item):
        scenario["sampling"]["samples"] = 100
    return Project.parse(data)


def shown(results):
    """All that pages take from a summary."""
    return results.findings, results.comparisons(), results.overviews(), results.hazards()


def figures(results):
    return [chart.figure() for item in comparisons(results) for chart in item.charts]


@pytest.fixture
def calculate(owner, work):
    def run_all(project):
        owner.post(reverse("project-run", args=[project.pk]))
        work()
        return project

    return run_all


@pytest.mark.parametrize(
    "example", [MARKTHAL, FABRIEK, KANTOOR, MACHINEFABRIEK, WONING], ids=lambda item: item.project.name
)
def test_the_cheap_readings_of_an_example_agree_with_the_whole(owner, calculate, example):
    source = with_few_samples(example)
    project = calculate(create_project(source, owner.user))
    whole = project_state(project)
    assert not whole.out_of_date
    assert whole.results.project.as_data() == source.as_data()
    assert [prepared for _, prepared in whole.parts.scenarios] == [
        row.prepared() for row in project.scenarios.all()
    ]
    assert shown(project_summary(project).results) == shown(whole.results)
    assert figures(project_comparison(project).results) == figures(whole.results)


def test_only_the_numbers_of_a_time_series_are_left_out():
    series = {"time_s": [0, 1.5], "band": {"low": [1.0, 2.0]}, "events": [{"time_s": 3}], "samples": 2}
    assert without_series({"members": [{"series": series}], "counts": [1, 2]}) == {
        "members": [{"series": {"time_s": [], "band": {"low": []}, "events": [{"time_s": 3}], "samples": 2}}],
        "counts": [1, 2],
    }


def test_a_run_without_the_smaller_copy_is_read_whole(project, calculate):
    calculate(project)
    assert Run.objects.update(result_without_series=None)
    assert shown(project_summary(project).results) == shown(project_state(project).results)


def test_the_summary_follows_every_kind_of_change(project, scenario, calculate):
    def changed(row, **fields):
        store_part(row, row.value().model_copy(update=fields))

    changes = [
        lambda: calculate(project),
        lambda: store_sheet(project.sheets.get(name="rules"), BblInput(bbl=None)),
        lambda: changed(project.objectives.get(), name="Renamed"),
        lambda: changed(project.scenarios.first(), counts_for_verdict=not scenario.value().counts),
        lambda: project.store(MARKTHAL.project.model_copy(update={"client": "Another"})),
        lambda: project.scenarios.last().delete(),
        lambda: Run.objects.filter(scenario=scenario).update(versions={"brandconcept": "0.0.1"}),
        lambda: changed(project.compartments.get(), occupants=17),
    ]
    for change in changes:
        before = project_summary(project).results
        assert project_summary(project).results is before
        change()
        after, whole = project_summary(project).results, project_state(project).results
        assert (after.project, shown(after)) == (whole.project, shown(whole))
        assert (after.project, shown(after)) != (before.project, shown(before))


def test_a_scenario_that_came_while_the_rows_were_read_is_gone_once_deleted(project, scenario, monkeypatch):
    read, added = documents._read_parts, Scenario(project=project)

    def read_late(row):
        store_part(added, scenario.value().model_copy(update={"name": "Added"}))
        return read(row)

    with monkeypatch.context() as patch:
        patch.setattr(documents, "_read_parts", read_late)
        documents.project_parts(project)
    added.delete()
    assert "Added" not in [item.name for item in documents.project_document(project).scenarios]


def test_threads_that_need_one_project_build_it_once_and_hold_up_no_other():
    kept, built = cache.ProjectCache(len), []
    has_begun, may_end = threading.Event(), threading.Event()

    def build():
        built.append("large")
        has_begun.set()
        assert may_end.wait(60)
        return "large"

    with ThreadPoolExecutor(4) as pool:
        waiting = [pool.submit(kept.get, 1, bool, build) for _ in range(4)]
        assert has_begun.wait(60)
        assert kept.get(2, bool, lambda: "small") == "small"
        may_end.set()
    assert ([item.result() for item in waiting], built) == (["large"] * 4, ["large"])


def test_the_least_recently_used_project_makes_room(monkeypatch):
    monkeypatch.setattr(cache, "MOST_CACHED_PARTS", 6)
    kept = cache.ProjectCache(len)
    for number in (1, 2, 1, 3):
        kept.get(number, bool, lambda: "old")
    assert [kept.get(number, bool, lambda: "new") for number in (1, 3, 2)] == ["old", "old", "new"]


def test_the_table_of_rules_follows_the_language_and_the_project(owner, project):
    def report(language):
        return owner.get(reverse("report", args=[project.pk]), headers={"Accept-Language": language})

    assert "Walking distance" in report("en").context["rules_table"]
    assert "Walking distance" not in report("nl").context["rules_table"]
    row = project.compartments.get()
    store_part(row, row.value().model_copy(update={"name": "<East> wing"}))
    assert '<th colspan="5">&lt;East&gt; wing</th>' in report("en").text


def test_a_revisions_criteria_are_read_whatever_its_texts_hold(project, issue):
    project.store(MARKTHAL.project.model_copy(update={"description": 'é🔥 ,"results":{ \\'}))
    issue()
    revision = project.revisions.get()
    found, whole = issued_criteria(revision), revision.edition.restored.project
    assert (found.objectives, found.scenarios, found.bbl) == (whole.objectives, whole.scenarios, whole.bbl)
