"""Signing in on a server with several web processes, which requires a second factor and has a provider."""

import re
import subprocess
import threading
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
import requests
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from werkzeug.serving import make_server

from tests.live.api import PASSWORD
from tests.support.authenticator import code_at, key_on, recovery_codes_on
from tests.support.serving import COMMAND, own_environment, serving_with, wait_until

# The provider uses older parts of Authlib.
pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:get_jwt_config")]

AT_ONCE = 12


class Visitor(requests.Session):
    def __init__(self, server):
        super().__init__()
        self.address, self.trust_env = server.address, False
        # Each request may then reach another process.
        self.headers["Connection"] = "close"
        self.open("/sign-in/")

    def open(self, path):
        return self.get(self.address + path, timeout=60)

    def submit(self, path, **fields):
        fields["csrfmiddlewaretoken"] = self.cookies["csrftoken"]
        return self.post(self.address + path, fields, timeout=60)

    def with_password(self, account):
        self.submit("/sign-in/", username=account.name, password=PASSWORD)
        return self

    def enter(self, code):
        """Gives the status of a refusal, or else the page that the code opens."""
        page = self.submit("/sign-in/code/", code=code)
        return page.url.removeprefix(self.address) if page.history else page.status_code


def new_account(server, link):
    visitor, name = Visitor(server), f"user-{uuid.uuid4().hex[:6]}"
    key = key_on(visitor.submit(link, username=name, password1=PASSWORD, password2=PASSWORD).text)
    page = visitor.submit("/security/second-factor/", password=PASSWORD, new_code=code_at(key, time.time()))
    return SimpleNamespace(visitor=visitor, name=name, key=key, recovery_codes=recovery_codes_on(page.text))


def next_code(account):
    """That of the coming half minute, since the set-up has used the present one."""
    return code_at(account.key, time.time() + 30)


@pytest.fixture(scope="module")
def provider():
    """Another's implementation, on another site than the server. It hangs while `answers` is cleared."""
    # Here, since the import takes a second that the daily tests need not spend.
    import oidc_provider_mock

    app, state = oidc_provider_mock.app(require_nonce=True), SimpleNamespace(answers=threading.Event())

    def held(environ, start_response):
        state.answers.wait(120)
        return app(environ, start_response)

    state.answers.set()
    server = make_server("localhost", 0, held, threaded=True)
    state.issuer = f"http://localhost:{server.server_port}"
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield state
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="module")
def server(tmp_path_factory, provider):
    folder = tmp_path_factory.mktemp("sign-in")
    settings = {
        "BRANDCONCEPT_WEB_PROCESSES": "2",
        "BRANDCONCEPT_REQUIRE_SECOND_FACTOR": "true",
        "BRANDCONCEPT_OIDC_ISSUER": provider.issuer,
        "BRANDCONCEPT_OIDC_CLIENT_ID": "brandconcept",
        "BRANDCONCEPT_OIDC_CLIENT_SECRET": "a secret",
        "BRANDCONCEPT_OIDC_NAME": "Gemeente",
    }
    with own_environment(folder / "data") as env, serving_with(env | settings, folder) as running:
        running.administrator = new_account(running, running.link.removeprefix(running.address))
        yield running
        assert "Traceback" not in running.log.read_text()


@pytest.fixture
def invitation(server):
    return re.search(r"/join/[\w-]+/", server.administrator.visitor.submit("/users/").text)[0]


@pytest.fixture
def account(server, invitation):
    return new_account(server, invitation)


@pytest.fixture
def page(server, provider, browser):
    """Not signed in. A script error or a breach of the policy fails the test."""
    page, problems = browser.new_page(locale="en-GB", viewport={"width": 390, "height": 800}), []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: problems.append(error.message))
    page.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
    # The provider's page names a style sheet on the internet.
    page.route(lambda url: not url.startswith((server.address, provider.issuer)), lambda route: route.abort())
    yield page
    page.context.close()
    assert problems == []


@pytest.fixture
def check(page, look):
    def check_page(name, heading):
        expect(page.locator("h1")).to_have_text(heading)
        look(f"sign-in-{name}")
        assert [item["id"] for item in Axe().run(page).response["violations"]] == []
        assert not page.evaluate("() => document.documentElement.scrollWidth > innerWidth")

    return check_page


def through_provider(page, subject, button="Sign in with Gemeente"):
    page.get_by_role("button", name=button).click()
    page.fill("input[name=sub][type=text]", subject)
    page.get_by_role("button", name="Authorize", exact=True).click()


def type_in(page, **fields):
    for name, text in fields.items():
        page.fill(f"[name={name}]", text)
    page.keyboard.press("Enter")


def test_a_newcomer_joins_through_the_provider_and_sets_up_a_second_factor(server, page, check, invitation):
    page.goto(f"{server.address}/sign-in/")
    check("start", "Sign in")
    through_provider(page, "ben@example.org")
    check("refused", "That did not work")
    page.goto(server.address + invitation)
    check("invitation", "Create your account")
    through_provider(page, "ben@example.org")
    page.wait_for_url("**/provider/join/")
    check("newcomer", "Create your account")
    type_in(page, first_name="Ben")
    check("set-up", "Set up a second factor")
    assert page.get_by_alt_text("QR code").evaluate("picture => picture.naturalWidth") > 100
    type_in(page, new_code=code_at(key_on(page.content()), time.time()))
    check("recovery-codes", "Your recovery codes")
    codes = recovery_codes_on(page.content())

    page.context.clear_cookies()
    page.goto(f"{server.address}/security/")
    through_provider(page, "ben@example.org")
    check("code", "Enter your code")
    type_in(page, code=codes[0])
    check("security", "Security")
    expect(page.locator("main")).to_contain_text("Recovery codes left: 9")


def test_a_user_with_a_password_connects_the_provider(server, page, check, account):
    page.goto(f"{server.address}/security/provider/connect/")
    type_in(page, username=account.name, password=PASSWORD)
    type_in(page, code=next_code(account))
    check("connect", "Connect Gemeente")
    page.fill("[name=password]", PASSWORD)
    through_provider(page, "anna@example.org", "Continue to Gemeente")
    check("connected", "Security")
    expect(page.locator("main")).to_contain_text("through Gemeente, as anna@example.org")


def at_once(server, account, code_for):
    with ThreadPoolExecutor(AT_ONCE) as pool:
        visitors = list(pool.map(lambda _: Visitor(server).with_password(account), range(AT_ONCE)))
        code = code_for(account)
        return list(pool.map(lambda visitor: visitor.enter(code), visitors))


@pytest.mark.parametrize(
    "code_for", [next_code, lambda account: account.recovery_codes[0]], ids=["app", "recovery"]
)
def test_one_code_in_many_requests_at_once_opens_one_session(server, account, code_for):
    outcomes = at_once(server, account, code_for)
    # After the one that is let in come five guesses, of which the last sets the lock.
    assert [outcomes.count(outcome) for outcome in ("/", 200, 429)] == [1, 4, AT_ONCE - 5]


def test_a_provider_that_hangs_holds_up_no_other_page(server, provider, account):
    visitors = [Visitor(server) for _ in range(2 * AT_ONCE)]
    provider.answers.clear()
    try:
        with ThreadPoolExecutor(len(visitors)) as pool:
            tries = [pool.submit(visitor.submit, "/sign-in/provider/") for visitor in visitors]
            wait_until(lambda: sum(not attempt.done() for attempt in tries) <= 4, "the refusals")
            assert account.visitor.open("/profile/").url.endswith("/profile/")
            pages = [attempt.result() for attempt in tries]
    finally:
        provider.answers.set()
    assert {(page.status_code, "Gemeente" in page.text) for page in pages} == {(503, True)}
    # Most were turned away, and took no thread until the deadline.
    assert server.log.read_text().count("earlier calls still wait") >= len(visitors) / 2
    assert Visitor(server).submit("/sign-in/provider/").status_code == 200


def command(env, *arguments):
    return subprocess.run([COMMAND, *map(str, arguments)], env=env, capture_output=True, text=True)


def test_a_second_factor_survives_a_restore_under_another_secret_key(server, account, tmp_path):
    assert Visitor(server).with_password(account).enter(account.recovery_codes[0]) == "/"
    assert command(server.env, "backup", tmp_path / "backup").returncode == 0
    with own_environment(tmp_path / "data") as env:
        env["BRANDCONCEPT_SECRET_KEY"] = uuid.uuid4().hex * 2
        assert command(env, "restore", tmp_path / "backup").returncode == 0
        with serving_with(env, tmp_path) as restored:
            codes = [*account.recovery_codes[:2], next_code(account)]
            assert [Visitor(restored).with_password(account).enter(code) for code in codes] == [200, "/", "/"]


def test_the_command_removes_a_lost_second_factor_on_record(server, account):
    assert command(server.env, "remove-second-factor", account.name).returncode == 0
    assert "/sign-in/" in account.visitor.open("/profile/").url
    assert "/second-factor/" in Visitor(server).with_password(account).open("/profile/").url
    again = command(server.env, "remove-second-factor", account.name)
    assert (again.returncode, again.stderr) == (2, f"brandconcept: “{account.name}” has no second factor\n")
    server.administrator.visitor.headers["Accept-Language"] = "en"
    assert "The second factor was switched off" in server.administrator.visitor.open("/users/log/").text
