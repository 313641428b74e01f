"""One server and one browser for each process. Each test has an account and a browser profile of its own."""

import os
import shutil
import uuid
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect, sync_playwright

from apps.reports.system import find_chromium
from tests.live.api import PASSWORD, Api
from tests.support.serving import serving


@pytest.fixture(scope="session")
def _shared_server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as running:
        yield running, Api(running)
        assert "Traceback" not in running.log.read_text()


@pytest.fixture
def server(_shared_server):
    """With a link for a new account, which sees nothing of the other tests."""
    running, administrator = _shared_server
    earlier = len(running.log.read_text())
    account = {"link": administrator.invite(), "username": f"engineer-{uuid.uuid4().hex[:6]}"}
    yield SimpleNamespace(**vars(running) | account)
    assert "Traceback" not in running.log.read_text()[earlier:]


# Not for the session: while Playwright's event loop runs, Django refuses to use the database.
@pytest.fixture(scope="package")
def browser():
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        # The same engine without the browser's own windows, which cost as much again.
        path = shutil.which("chromium-headless-shell") or find_chromium()
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-quic", "--disable-gpu"])
        yield chromium
        chromium.close()


@pytest.fixture
def page(server, browser):
    """Signed in. A script error, a breach of the policy, or a request to another host, fails the test."""
    page = browser.new_page(locale="en-GB", viewport={"width": 1440, "height": 900})
    page.set_default_timeout(60_000)
    problems = []
    page.on("pageerror", lambda error: problems.append(error.message))
    page.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
    page.on(
        "request",
        lambda request: (
            request.url.startswith((server.address, "blob:", "data:")) or problems.append(request.url)
        ),
    )
    page.goto(server.link)
    page.fill("[name=username]", server.username)
    for name in ("password1", "password2"):
        page.fill(f"[name={name}]", PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url(f"{server.address}/")
    yield page
    for context in browser.contexts:
        context.close()
    assert problems == []


@pytest.fixture
def look_at():
    """Keeps a picture of a page when SCREENSHOT_DIR is set."""

    def save(name, page):
        if folder := os.environ.get("SCREENSHOT_DIR"):
            page.wait_for_timeout(1200)
            page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)

    return save


@pytest.fixture
def look(page, look_at):
    return lambda name, page=page: look_at(name, page)
