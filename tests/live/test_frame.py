"""FRAME and Kinney's score in real Chromium."""

import pytest
from playwright.sync_api import expect

from tests.live.actions import fill, press, start_example

pytestmark = pytest.mark.slow


def test_a_copy_of_the_reference_becomes_a_variant_whose_risks_follow_the_answers(page, look):
    start_example(page, "Fabriek")
    expect(page.locator(".objective .verdict")).to_have_text(["Met", "Met"])
    press(page, "Copy Brandwerende constructie")
    expect(page.locator("[name=is_reference]")).not_to_be_checked()
    expect(page.locator("[name=floor_area_m2]")).to_have_attribute("placeholder", "2800")
    expect(page.locator(".live .conclusion")).to_contain_text("the design is equivalent")
    fill(page, name="Bare steel", structure_min="15")
    expect(page.locator(".live .conclusion")).to_contain_text("abnormal: R. The design is not equivalent")
    press(page, "+ Override a score")
    row = page.locator("[data-rows=score_overrides]")
    row.get_by_label("Score", exact=False).first.select_option("s8")
    row.get_by_label("Value").fill("6")
    row.get_by_label("Reason").fill("Unstaffed at <night>")
    expect(page.locator(".live td.differs")).to_have_text("6")
    look("frame-form")
    press(page, "Save and calculate")
    expect(page.locator(".result")).to_contain_text("Unstaffed at <night>")
    expect(page.locator(".result")).to_contain_text("The smallest sets")
    look("frame-results")
    press(page, "Comparison", "link")
    expect(page.get_by_role("row", name="s6 Sprinklers").locator(".differs")).to_have_text("14")
    look("frame-comparison")

    press(page, "Overview", "link")
    press(page, "Edit the hazards", "link")
    page.select_option("[name='hazards.0.severity']", "disaster")
    press(page, "Save")
    expect(page.locator(".decision").first).to_have_text("Stop the activity")
    look("frame-overview")
