"""Choosing among the readings of a spreadsheet, by keyboard."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.live.actions import fill, press

pytestmark = pytest.mark.slow

CURVES = "Time (s),HRR burner (kW),HRR total\n-30,0,0\n0,-0.4,0\n120,300,1.5\n300,300,6\n900,0,0"


def choose(page, name):
    page.get_by_role("radio", name=name).press("Space")
    expect(page.get_by_role("radio", name=name)).to_be_checked()


def test_the_user_chooses_a_count_a_column_and_a_unit_without_picking_the_file_again(page, look):
    preview, use = page.locator("[data-preview]"), page.locator("[data-use]")
    press(page, "New project", "link")
    fill(page, name="Office")
    page.keyboard.press("Enter")
    page.locator(".empty a").first.press("Enter")
    fill(page, name="Floor", length_m="30", width_m="25", height_m="6", occupants="120")
    fill(page, walking_distance_m="18", exits__0__width_m="1.8")
    page.select_option("[name=use]", "retail")
    expect(page.locator("[name=growth_time_s]")).to_have_value("150")

    page.locator(".importer summary").press("Enter")
    page.locator(".importer textarea").fill("Item\tMaterial\tSets\tMass (kg)\nDesks\twood\t20\t30")
    expect(preview).to_contain_text("600 kg in all")
    expect(use).to_have_count(0)
    choose(page, "Sets")
    expect(preview.get_by_role("cell", name="600")).to_be_visible()
    look("importer-count")
    use.press("Enter")
    expect(page.locator("[data-rows=inventory] [name$=mass_kg]")).to_have_value("600")
    page.locator("[name=name]").press("Enter")

    page.locator(".empty a.primary").press("Enter")
    page.locator("details.section:has(.importer) > summary").press("Enter")
    page.locator(".importer summary").press("Enter")
    page.set_input_files(
        ".importer input", {"name": "a.csv", "mimeType": "text/csv", "buffer": CURVES.encode()}
    )
    choose(page, "HRR burner (kW): peak 300 kW")
    expect(preview).to_contain_text("with a peak of 300 kW")

    # The arrow keys and the focus outlast the new preview.
    page.keyboard.press("ArrowDown")
    expect(preview).to_contain_text("could well be in MW")
    expect(page.get_by_role("radio", name="HRR total")).to_be_focused()
    expect(use).to_have_count(0)
    look("importer-unit")
    assert Axe().run(page).response["violations"] == []
    choose(page, "MW: peak 6000 kW")
    expect(preview).to_contain_text("with a peak of 6000 kW")
    assert (
        page.evaluate("() => [...new FormData(form).keys()].some((name) => name.startsWith('choice'))")
        is False
    )

    # The unit was chosen for one column, and does not pass to another.
    choose(page, "HRR burner")
    expect(preview).to_contain_text("with a peak of 300 kW")
    choose(page, "HRR total")
    choose(page, "MW: peak 6000 kW")
    page.set_viewport_size({"width": 390, "height": 800})
    look("importer-narrow")
    assert not page.evaluate("() => document.documentElement.scrollWidth > innerWidth")
    use.press("Enter")
    expect(page.locator("[name='fire.hrr_kw']")).to_have_value("0  0\n120  1500\n300  6000\n900  0")
