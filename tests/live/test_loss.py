"""An event tree, built in real Chromium."""

import pytest
from playwright.sync_api import expect

from tests.live.actions import fill, press, start_example

pytestmark = pytest.mark.slow


def test_a_tree_from_a_template_is_drawn_as_it_is_filled_in(page, look):
    start_example(page, "Machinefabriek")
    expect(page.locator("table .verdict")).to_have_text(["Not met", "Met"])
    press(page, "Sprinklers", "link")
    expect(page.locator(".tree")).to_have_count(6)
    look("loss-results")
    press(page, "Overview", "link")
    press(page, "+ New scenario: Expected loss", "link")
    page.select_option("[name='frequency.model']", "entered")
    fill(page, name="Template", frequency__fires_per_year="0,1")
    press(page, "+ Sprinkler and barrier")
    expect(page.locator("[name='frequency.fires_per_year']")).to_have_value("0,1")
    fill(
        page,
        outcomes__0__damage="10",
        outcomes__1__damage="1000",
        outcomes__2__damage="50000",
        outcomes__2__name="All gone",
    )
    page.keyboard.press("Tab")
    expect(page.locator("[name='questions.1.if_no']")).to_have_value("All gone")
    # 0.1 × (0.98 × 10 + 0.02 × 0.9 × 1000 + 0.02 × 0.1 × 50,000)
    expect(page.locator(".live .figures")).to_contain_text("12.8 kkr")
    expect(page.locator(".live .tree .governing")).to_contain_text("All gone")
    look("loss-form")
    press(page, "Save and calculate")
    expect(page.locator(".result")).to_contain_text("Whether the measure pays")
