"""The engineer's work in real Chromium, against the real server and its Celery worker."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.live.actions import fill, press, start_example

pytestmark = pytest.mark.slow


def test_from_an_empty_project_through_the_forms_and_a_worker_to_the_pdf(page, look):
    look("home")
    press(page, "New project", "link")
    fill(page, name="Sports shop <b>Noord</b>", client="Example client", address="Example street 1")
    look("project-form")
    press(page, "Save")
    look("empty-project")

    press(page, "Enter a compartment", "link")
    fill(page, name="Shop floor", length_m="60", width_m="45,0", height_m="6.5", occupants="1.200")
    page.select_option("[name=use]", "retail")
    expect(page.locator("[name=growth_time_s]")).to_have_value("150")
    fill(page, walking_distance_m="40", exits__0__count="4", exits__0__width_m="1,8")
    press(page, "+ Add roof vents")
    vents = page.locator("[data-rows=roof_vents]")
    vents.get_by_label("Number").fill("12")
    vents.get_by_label("Free area of each").fill("2,5")
    expect(page.locator(".live polygon")).to_have_count(6 + 4 + 12)
    press(page, "Save")
    expect(page.locator("[data-errors]")).to_contain_text("“1.200” can be read in two ways")
    expect(page.locator("[name='roof_vents.0.area_m2']")).to_have_value("2,5")
    look("compartment-form")
    fill(page, occupants="1200")
    press(page, "Save")

    press(page, "Make a scenario", "link")
    # 2 + 2 min, and 1,200 people through three free exits of 1.8 m at 90 per metre per minute.
    expect(page.locator(".live .figures")).to_contain_text("6.5 min")
    expect(page.locator(".live .js-plotly-plot")).to_have_count(5)
    expect(page.locator(".row-note .sketch")).to_have_count(6)
    fill(page, blocked_exits="2")
    expect(page.locator(".live .figures")).to_contain_text("7.7 min")
    page.locator(".live input[type=range]").fill("0")
    expect(page.locator(".live [data-now=height]")).to_have_text("6.5")
    look("scenario-form")
    press(page, "Save and calculate")
    expect(page.locator(".conclusion")).to_contain_text("the probability that the last occupant is too late")
    expect(page.locator(".js-plotly-plot").first).to_be_visible()
    probability = page.locator(".conclusion b").first.inner_text()
    look("results")

    press(page, "Report", "link")
    look("report")
    press(page, "Make a draft in English")
    with page.expect_download() as download:
        press(page, "Download the PDF", "link")
    pdf = PdfReader(download.value.path())
    text = " ".join(sheet.extract_text() for sheet in pdf.pages)
    for expected in (
        "Sports shop <b>Noord</b>",
        "Contents",
        "Summary",
        "Shop floor",
        "7.7 min",
        probability,
        "Time (min)",
    ):
        assert expected in text
    assert not any(sheet.images for sheet in pdf.pages), "the figures must be vector images"


def test_the_example_calculates_by_itself_and_a_remedy_becomes_a_scenario_that_passes(page, look):
    start_example(page, "Markthal")
    look("calculating")
    expect(page.locator(".objective .verdict")).to_have_text("Met")
    expect(page.locator("table .verdict")).to_have_text(["Not met", "Not met", "Met"])
    look("overview")
    press(page, "Comparison", "link")
    expect(page.locator(".js-plotly-plot")).to_have_count(4)
    look("comparison")

    press(page, "Overview", "link")
    press(page, "Rookbuffering", "link")
    expect(page.locator(".js-plotly-plot").first).to_be_visible()
    look("hall-results")
    press(page, "What would make it pass?")
    row = page.get_by_role("row", name=re.compile("Total exit width 12 m"))
    # While it waits, expect() describes the whole page again and again.
    page.locator(".remedies").first.wait_for(timeout=240_000)
    expect(row).to_be_visible()
    look("remedies")
    row.get_by_role("button").click()
    expect(page.locator("h1")).to_contain_text("total exit width")
    expect(page.locator(".conclusion .verdict")).to_have_text("Met")

    press(page, "Nederlands")
    expect(page.locator(".conclusion .verdict")).to_have_text("Voldoet")
