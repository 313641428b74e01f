"""The natural fire concept in real Chromium."""

import pytest
from playwright.sync_api import expect

from tests.live.actions import fill, press, start_example

pytestmark = pytest.mark.slow


def test_from_a_searched_occupancy_to_a_protected_beam(page, look):
    press(page, "New project", "link")
    fill(page, name="Workshop")
    press(page, "Save")
    press(page, "Enter a compartment", "link")
    fill(
        page,
        name="Store",
        length_m="20",
        width_m="10",
        height_m="3,5",
        occupants="5",
        walking_distance_m="20",
    )
    fill(page, exits__0__width_m="1")
    page.select_option("[name=use]", "industrial")
    expect(page.locator("[name=fire_load_mj_m2]")).to_have_value("1180")
    page.get_by_role("searchbox").fill("bezem storage")
    expect(page.locator("[name=occupancy] option")).to_have_count(2)
    page.select_option("[name=occupancy]", "broom_manufacture.storage")
    page.select_option("[name=fire_type]", "storage_fast")
    expect(page.locator("[name=hrr_density_kw_m2]")).to_have_value("500")
    fill(page, storage_height_m="2")
    page.keyboard.press("Tab")
    # Nieman's table A.3: 400 MJ/m² for each metre, and 1.75 for the fractile.
    expect(page.locator(".live")).to_contain_text("The characteristic fire load is 1400 MJ/m²")
    expect(page.locator("[name=hrr_density_kw_m2]")).to_have_value("1000")
    press(page, "+ Add an opening")
    for label, text in (("Number", "4"), ("Width", "4"), ("Height", "2")):
        page.locator("[data-rows=openings]").get_by_label(label).first.fill(text)
    look("fuel-form")
    press(page, "Save")

    press(page, "+ New scenario: Structure", "link")
    page.wait_for_url("**/objectives/new/*")
    press(page, "Save")
    page.select_option("[name='members.0.profile']", "own")
    page.select_option("[name='members.0.kind']", "other")
    expect(page.locator("[name='members.0.web_mm']")).to_be_hidden()
    page.select_option("[name='members.0.kind']", "beam")
    page.select_option("[name='members.0.profile']", "HEB 300")
    fill(page, members__0__permanent_knm="100")
    expect(page.locator(".live .conclusion .verdict")).to_have_text("Not met")
    fill(page, members__0__protection_mm=page.locator(".live tbody td.number").nth(5).inner_text())
    expect(page.locator(".live .conclusion .verdict")).to_have_text("Met")
    look("structure-form")
    press(page, "Save and calculate")
    expect(page.locator(".conclusion")).to_contain_text("The probability of failure by fire")
    look("structure-results")


def test_the_dwelling_shows_the_three_factored_fires_in_dutch(page, look):
    start_example(page, "Woning")
    expect(page.locator("table .verdict")).to_have_count(2)
    press(page, "Nederlands")
    look("woning-overview")
    press(page, "Factor 0,46", "link")
    figure = page.locator("figure", has_text="Gastemperatuur, per toepassing")
    figure.scroll_into_view_if_needed()
    expect(figure.locator(".legendtext")).to_have_count(4)
    look("woning-results")
