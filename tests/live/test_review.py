"""A whole round between an engineer and a reviewer, each in a browser of their own."""

import os
import shutil

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.live.actions import fill, press, start_example
from tests.support.pictures import picture

pytestmark = pytest.mark.slow


def issue(page, note):
    press(page, "Revisions", "link")
    fill(page, note=note)
    press(page, "Issue")
    expect(page.locator(".card", has_text=note).get_by_role("link", name="Download the PDF")).to_be_visible()


def test_issue_invite_remark_answer_reissue_and_advise(page, look):
    start_example(page, "Kantoor")
    expect(page.locator(".objective .verdict")).to_have_text("Met")
    press(page, "Report", "link")
    press(page, "Text of the report", "link")
    fill(page, narrative__building="# Site\n\nThe brigade reaches **three** sides.")
    expect(page.locator(".live strong")).to_have_text("three")
    look("text")
    press(page, "Save")
    look("report-page")
    press(page, "Plans and logo", "link")
    page.set_input_files(
        "[name=file]",
        {"name": "Floor.pdf", "mimeType": "application/pdf", "buffer": picture("PDF", (90, 20))},
    )
    press(page, "Upload")
    expect(page.locator(".upload img")).to_be_visible()
    look("uploads")
    issue(page, "For the permit")

    press(page, "Members", "link")
    fill(page, email="brigade@example.org")
    press(page, "Invite")
    look("members")
    other = page.context.browser.new_page(locale="en-GB", viewport=page.viewport_size)
    other.goto(page.input_value("#invitation-link"))
    fill(other, username="brigade", password1="smoke-layer-2.5", password2="smoke-layer-2.5")
    fill(other, first_name="Bram", last_name="Vos", organisation="Veiligheidsregio Oost")
    press(other, "Create account")
    press(other, "Revision 1", "link")
    other.locator("#scenarios").scroll_into_view_if_needed()
    expect(other.locator(".js-plotly-plot").first).to_be_visible()
    look("revision", other)
    press(other, "Make a remark: Verdieping: Number of occupants")
    fill(other, text="The plan shows 60 desks.")
    look("remark-dialog", other)
    press(other, "Send")
    expect(other.locator(".anchor:target .count")).to_contain_text("1")

    page.goto(page.url)
    press(page, "To do 1", "link")
    look("inbox")
    press(page, "Remark 1: Verdieping: Number of occupants", "link")
    fill(page, text="Changed to 60.")
    press(page, "Send the answer")
    press(page, "Overview", "link")
    press(page, "Edit Verdieping", "link")
    fill(page, occupants="60")
    press(page, "Save")
    press(page, "Revisions", "link")
    expect(page.get_by_role("button", name="Issue", exact=True)).to_be_disabled()
    press(page, "Calculate all")
    expect(page.get_by_role("button", name="Issue", exact=True)).to_be_enabled()
    issue(page, "More occupants")

    press(other, "Revisions", "link")
    press(other, "What changed", "link")
    expect(other.get_by_role("row", name="Number of occupants 40 60")).to_be_visible()
    look("changes", other)
    press(other, "Revisions", "link")
    press(other, "Remark 1: Verdieping: Number of occupants", "link")
    press(other, "Mark as settled")
    look("remark", other)
    press(other, "Revisions", "link")
    press(other, "Give advice", "link")
    other.get_by_label("Agreed", exact=True).check()
    look("advice", other)
    press(other, "Record the advice")

    page.reload()
    expect(page.locator(".conclusion.met > b")).to_have_text("Agreed")
    look("revisions")
    with page.expect_download() as download:
        press(page, "Download the PDF", "link")
    text = " ".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages)
    for expected in (
        "Issued, revision 2",
        "For the permit",
        "The plan shows 60 desks.",
        "Changed to 60.",
        "Bram Vos, Veiligheidsregio Oost (account brigade)",
        "At most 60 people",
    ):
        assert expected in text
    assert "DRAFT" not in text
    if folder := os.environ.get("SCREENSHOT_DIR"):
        shutil.copy(download.value.path(), f"{folder}/revision.pdf")
