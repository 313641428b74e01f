"""A first project, with the forms' own defaults, from a typing slip to an earned verdict in real Chromium."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.live.actions import fill, press

pytestmark = pytest.mark.slow


def test_a_first_project_reaches_a_verdict(page, look):
    press(page, "Nederlands")
    press(page, "Nieuw project", "link")
    fill(page, name="Winkel")
    page.keyboard.press("Enter")
    page.locator(".empty a").first.click()
    size = {"length_m": "40", "width_m": "25", "height_m": "5", "walking_distance_m": "25"}
    fill(page, name="Verkoopruimte", occupants="200", exits__0__width_m="18", **size)
    page.select_option("[name=use]", "retail")
    expect(page.locator("[name=growth_time_s]")).to_have_value("150")
    page.locator("[name=name]").press("Enter")
    page.locator(".empty a.primary").click()
    expect(page.locator(".live .doubt")).to_contain_text("18 m is ongebruikelijk hoog")
    look("doubt-preview")
    page.locator("[name=run]").click()

    doubt = page.locator(".result .doubt")
    expect(doubt).to_contain_text("Gebruikelijk is hier ten hoogste 6 m")
    doubt.get_by_text("Onderbouwen").click()
    look("doubt-open")
    assert Axe().run(page).response["violations"] == []
    doubt.get_by_label("Waarom").fill("De hele pui schuift open.")
    press(page, "Onderbouwing bewaren")
    expect(doubt).to_contain_text("Onderbouwd")
    doubt.get_by_text("Onderbouwing wijzigen").click()
    press(page, "Intrekken")

    press(page, "Ga naar het veld", "link")
    expect(page.locator("[name='exits.0.width_m']")).to_be_focused()
    fill(page, exits__0__width_m="1,8")
    page.select_option("[name='detection.kind']", "smoke")
    page.locator("[name=name]").press("Enter")
    expect(page.locator(".banner.warning").first).to_contain_text("geen onzekere invoer meer")

    page.locator("tbody th a").first.click()
    press(page, "Berekenen")
    expect(page.locator(".result:not(.stale) .conclusion")).to_contain_text("0,0524")
    expect(page.locator(".conclusion .verdict")).to_have_text("Voldoet niet")

    # The search calculates many variants, and what it proposes must pass with any number of samples.
    press(page, "Bewerken", "link")
    page.locator("details.section:has([name='sampling.samples']) > summary").click()
    fill(page, sampling__samples="1280")
    page.locator("[name=run]").click()
    expect(page.locator(".result:not(.stale) .conclusion .verdict")).to_have_text("Voldoet niet")
    page.locator("[name=remedies]").click()
    page.locator(".remedies").first.wait_for(timeout=240_000)
    look("doubt-remedies")
    page.locator(".remedies button").last.click()
    expect(page.locator(".result:not(.stale) .conclusion .verdict")).to_have_text("Voldoet")
    expect(page.locator(".doubt")).to_have_count(0)


def test_a_criterion_is_either_given_or_switched_off(page, look):
    press(page, "New project", "link")
    fill(page, name="Shop")
    page.keyboard.press("Enter")
    page.locator(".objective").get_by_role("link", name="Edit").click()
    flux, is_off = (
        page.locator("[name='criteria.flux_kw_m2']"),
        page.locator("[name='criteria.flux_kw_m2.off']"),
    )
    expect(is_off).to_be_checked()
    flux.fill("2.5")
    expect(is_off).not_to_be_checked()
    is_off.check()
    expect(flux).to_have_value("")
    page.locator("[name='criteria.clear_height_m']").fill("")
    press(page, "Save")
    expect(page.locator("[data-errors]")).to_contain_text("Enter a limit, or tick “Not tested”.")
    look("criteria")
