"""A building of one's own, in Dutch, in a narrow window and by keyboard. Every page is checked by axe."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.live.actions import fill
from tests.support.serving import serving


@pytest.fixture
def server(tmp_path):
    """A new installation, with the link for its first account."""
    with serving(tmp_path) as running:
        yield running
        assert "Traceback" not in running.log.read_text()


def enter(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.press("Enter")


def test_from_an_empty_project_to_an_issued_report(page, look, server):
    page.set_viewport_size({"width": 390, "height": 800})
    faults = {}

    def check(name, heading):
        expect(page.locator("h1").first).to_contain_text(heading)
        page.wait_for_load_state("networkidle")
        look(f"narrow-{name}")
        found = [
            f"{item['id']}: {item['nodes'][0]['html'][:150]}"
            for item in Axe().run(page).response["violations"]
        ]
        if page.evaluate("() => document.documentElement.scrollWidth > innerWidth"):
            found.append("wider than the window")
        faults.update({name: found} if found else {})

    enter(page, "Nederlands")
    check("home", "Projecten")
    enter(page, "Nieuw project", "link")
    fill(page, name="Meubelzaak")
    check("details", "Nieuw project")
    page.keyboard.press("Enter")
    check("empty", "Meubelzaak")

    page.locator(".empty a").first.press("Enter")
    fill(
        page,
        name="Toonzaal",
        length_m="30",
        width_m="25",
        height_m="6",
        occupants="120",
        walking_distance_m="18",
        exits__0__width_m="1,8",
    )
    page.select_option("[name=use]", "retail")
    expect(page.locator("[name=growth_time_s]")).to_have_value("150")
    page.locator(".importer summary").press("Enter")
    page.locator(".importer textarea").fill(
        "Naam\tMateriaal\tMassa (ton)\nKasten\thout\t1,5\nBanken\tPUR\t0,4"
    )
    expect(page.locator("[data-preview]")).to_contain_text("1500")
    check("compartment", "Nieuw")
    page.locator("[data-use]").press("Enter")
    expect(page.locator("[data-rows=inventory] [name$=mass_kg]").last).to_have_value("400")

    page.once("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog") as question:
        page.locator(".brand").click(no_wait_after=True)
    assert question.value.type == "beforeunload"
    page.locator("[name=name]").press("Enter")

    page.locator(".empty a.primary").press("Enter")
    page.locator("details.section:has(.importer) > summary").press("Enter")
    page.locator(".importer summary").press("Enter")
    curve = {
        "name": "bank.csv",
        "mimeType": "text/csv",
        "buffer": "Tijd (min);Vermogen (MW)\n0;0\n5;2,5\n30;0".encode("utf-16"),
    }
    page.set_input_files(".importer input", curve)
    page.locator("[data-use]").press("Enter")
    expect(page.locator("[name='fire.hrr_kw']")).to_have_value("0  0\n300  2500\n1800  0")
    check("scenario", "Nieuw")
    page.locator("[name=run]").dblclick()
    expect(page.locator(".conclusion")).to_be_visible()
    check("results", "")

    for tab in ("Overzicht", "Vergelijking", "Rapport", "Leden", "Logboek"):
        enter(page, tab, "link")
        check(tab, "")
    expect(page.get_by_role("row", name="startte een berekening")).to_have_count(1)
    enter(page, "Revisies", "link")
    fill(page, note="Voor de vergunning")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="PDF downloaden")).to_be_visible()
    check("revisions", "Revisies")
    enter(page, "Revisie 1", "link")
    check("revision", "Meubelzaak")
    for path in (
        "projects/1/sheets/text",
        "projects/1/sheets/rules",
        "projects/1/uploads",
        "inbox",
        "users",
        "tokens",
    ):
        page.goto(f"{server.address}/{path}/")
        check(path.rpartition("/")[2], "")
    page.locator("main a[href*=docs]").press("Enter")
    expect(page.locator(".opblock").first).to_be_visible()
    look("api-docs")
    assert not faults, "\n".join(map(str, faults.items()))
