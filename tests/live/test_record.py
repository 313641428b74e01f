"""A record that its own users try to change, on a real server, with the administrator in a browser."""

import json
import re
import subprocess
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.live.account import Account
from tests.live.actions import fill, press
from tests.live.api import PASSWORD
from tests.support.projects import SMALL_PROJECT
from tests.support.serving import COMMAND, serving

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def firm(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("record")) as server:
        administrator = Account(server, server.link, "administrator")
        yield SimpleNamespace(server=server, administrator=administrator)
        assert "Traceback" not in server.log.read_text()


def refused_project(firm, owner_name, reviewer_name):
    """Gives its owner, its reviewer, and its path in the API."""
    owner, reviewer = (
        firm.administrator.colleague(firm.server, name) for name in (owner_name, reviewer_name)
    )
    owner.submit("/profile/", first_name="Anna", last_name="Smit", organisation="Smit Advies")
    reviewer.submit("/profile/", first_name="Bram", last_name="Vos", organisation="Veiligheidsregio Oost")
    base = owner.issued(SMALL_PROJECT)
    owner.add_member(base, reviewer, "reviewer")
    reviewer.post(f"{base}remarks/", {"revision": 1, "about": "Exits", "text": "Why so narrow?"})
    reviewer.post(f"{base}revisions/1/advice/", {"decision": "not_agreed", "text": "Widen the exits."})
    return owner, reviewer, base


def administer(firm, username, action):
    row = firm.administrator.page("/users/").text.partition(f" {username}\n")[2]
    return firm.administrator.submit(re.search(r'action="(/users/\d+/)"', row)[1], action=action)


def command(firm, *arguments):
    return subprocess.run(
        [COMMAND, *map(str, arguments)], env=firm.server.env, capture_output=True, text=True
    )


@pytest.fixture
def open_as(firm, browser):
    def sign_in(username, path):
        page = browser.new_page(locale="en-GB", viewport={"width": 1280, "height": 700})
        page.goto(f"{firm.server.address}/sign-in/?next={path}")
        fill(page, username=username, password=PASSWORD)
        press(page, "Sign in")
        page.wait_for_url(firm.server.address + path)
        return page

    yield sign_in
    for context in browser.contexts:
        context.close()


def test_an_owner_cannot_advise_rename_or_delete_and_only_an_administrator_erases(firm, open_as, look_at):
    owner, _, base = refused_project(firm, "anna", "bram")
    owner.add_member(base, firm.administrator, "owner")
    anna = open_as("anna", f"/projects/{base}members/")
    anna.get_by_label("Role: Anna Smit").select_option("reviewer")
    press(anna, "Save")
    anna.goto(f"{firm.server.address}/projects/{base}revisions/1/advice/")
    expect(anna.locator("main")).to_contain_text("You have worked on this project's draft")
    assert owner.submit(f"/projects/{base}remarks/1/settle/").status_code == 403
    owner.submit("/profile/", first_name="Brandweer", last_name="Utrecht")

    administrator = open_as("administrator", f"/projects/{base}members/")
    look_at("record-members", administrator)
    press(administrator, "Overview", "link")
    press(administrator, "Move to the archive", "link")
    look_at("record-archiving", administrator)
    press(administrator, "Move to the archive")
    press(administrator, "Archive", "link")
    press(administrator, "Fabriek", "link")
    look_at("record-archived", administrator)

    bram = open_as("bram", f"/projects/{base}history/")
    expect(bram.get_by_role("row", name="gave a role to")).to_contain_text("Owner → Reviewer")
    expect(bram.get_by_role("row", name="issued revision")).to_contain_text("Anna Smit, Smit Advies anna")
    expect(bram.locator("main")).not_to_contain_text("Utrecht")
    look_at("record-history", bram)
    bram.goto(f"{firm.server.address}/advice/")
    expect(bram.locator(".conclusion")).to_contain_text("Widen the exits.")
    look_at("record-own-advice", bram)

    administrator.locator(".account summary").click()
    press(administrator, "Archived and ownerless projects", "link")
    look_at("record-administration", administrator)
    press(administrator, "Erase", "link")
    fill(administrator, reason="Court order 12", name="Fabriek")
    look_at("record-erase", administrator)
    press(administrator, "Erase")
    expect(administrator.locator("main")).to_contain_text("“Fabriek” is erased.")
    administrator.goto(f"{firm.server.address}/users/log/")
    look_at("record-log", administrator)
    bram.goto(firm.server.address)
    press(bram, "See what happened", "link")
    expect(bram.get_by_role("row", name="A project was erased")).to_contain_text("Not agreed")
    look_at("record-account", bram)


def test_a_blocked_owners_link_and_token_end_and_commands_hand_over_and_erase(firm):
    owner, reviewer, base = refused_project(firm, "carla", "daan")
    number = int(base.rstrip("/"))
    page = owner.submit(f"/projects/{base}members/", email="new@example.org", role="owner").text
    assert "has an owner" in command(firm, "hand-over", number, "administrator").stderr
    for action in ("block", "unblock"):
        administer(firm, "carla", action)
    assert reviewer.page(re.search(r"/invitations/[\w-]+/", page)[0]).status_code == 404
    with pytest.raises(AssertionError, match="credentials"):
        owner.get("")

    administer(firm, "carla", "block")
    listed = json.loads(command(firm, "list-projects").stdout)
    assert {"id": number, "name": "Fabriek", "is_archived": False, "is_ownerless": True} in listed
    assert command(firm, "hand-over", number, "administrator").returncode == 0
    assert "A command on the server" in reviewer.page(f"/projects/{base}history/").text
    refusal = command(firm, "erase-project", number, "--reason", "Court order 13")
    assert (refusal.returncode, "archive it first" in refusal.stderr) == (2, True)
    firm.administrator.request("DELETE", base)
    assert reviewer.get(f"{base}revisions/1/")["advice"][0]["author_account"] == "daan"
    assert command(firm, "erase-project", number, "--reason", "Court order 13").returncode == 0
    assert "Court order 13" in reviewer.page("/profile/history/").text
