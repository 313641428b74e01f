"""The key figures and the buttons that a subject gives to the shared pages."""

import pytest
from django.template import Context, Template
from django.utils import translation

from apps.scenarios.subject_pages import SummaryCell, SummaryHeading, pages_of
from firecalc import Project, run_project
from firecalc.core.results import Verdict
from tests.support.scenarios import frame, plant, result_of, shop, steel


@pytest.fixture(autouse=True)
def _english():
    with translation.override("en"):
        yield


def comparison_of(data):
    [group] = run_project(Project.parse(data)).comparisons()
    return group


@pytest.mark.parametrize("project_data", [shop, steel, frame, plant])
def test_each_key_figure_has_a_heading(project_data):
    group = comparison_of(project_data())
    pages = pages_of(group.subject)
    assert len(pages.summary_cells(group.rows[0])) == len(pages.summary_headings())


def test_a_cell_across_the_key_figures_follows_their_number(monkeypatch):
    monkeypatch.setattr(pages_of("loss"), "summary_headings", lambda: [SummaryHeading("Loss")])
    assert Template('{% load summaries %}{% summary_colspan "loss" plus=2 %}').render(Context()) == "3"


def test_a_currency_is_text_and_not_markup():
    row = comparison_of(plant()).rows[0].model_copy(update={"currency": "<b>"})
    html = Template('{% load summaries %}{% summary_cells "loss" row %}').render(Context({"row": row}))
    assert "&lt;b&gt;" in html


def test_frame_gives_no_risks_while_its_questions_are_unanswered():
    row = comparison_of(frame()).rows[0].model_copy(update={"is_unanswered": True})
    assert pages_of("frame").summary_cells(row) == [SummaryCell("–")] * 4


def test_escape_offers_remedies_until_they_are_asked_for():
    scenario, result = Project.parse(shop()).scenarios[0], result_of(shop())

    def buttons(scenario, **changes):
        return pages_of("escape").run_buttons(scenario, result.model_copy(update=changes))

    assert buttons(scenario, verdict=Verdict.MET) == [("remedies", "How much room is there?")]
    assert buttons(scenario, verdict=Verdict.NOT_MET, by_numbers=None) == [
        ("remedies", "What would make it pass?")
    ]
    assert buttons(scenario, monte_carlo=None) == []
    assert buttons(scenario.model_copy(update={"find_remedies": True})) == []
