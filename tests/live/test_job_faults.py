"""A web server and separate workers, while the queue, the browser or a worker itself misbehaves."""

import os
import re
import shutil
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from types import SimpleNamespace

import psycopg
import pytest
import redis
import requests

from firecalc import Project
from tests.live.api import Api
from tests.support.browsers import Browser
from tests.support.processes import descendants, is_alive, needs_proc, worker_of
from tests.support.projects import MARKTHAL
from tests.support.serving import (
    COMMAND,
    free_port,
    own_environment,
    own_redis,
    running,
    serving_with,
    wait_until,
)

pytestmark = [pytest.mark.slow, needs_proc]

HALL = Project.parse(
    MARKTHAL.as_data() | {"scenarios": [MARKTHAL.scenarios[0].as_data() | {"sampling": {"samples": 100}}]}
)
ALL_WELL = {"database": True, "worker": True, "queue": True, "pdf": True}


def health(site):
    with requests.Session() as session:
        session.trust_env = False
        answer = session.get(f"{site.address}/healthz", timeout=30)
    assert answer.status_code == (200 if answer.json() == ALL_WELL else 503)
    return answer.json()


def wait_for_health(site, **faults):
    wait_until(
        lambda: health(site) == ALL_WELL | faults, f"the health check to say {faults or 'all is well'}"
    )


@contextmanager
def web_server(env, folder):
    port, log = free_port(), folder / "web.log"
    with running([COMMAND, "serve", "--no-worker", "--port", str(port)], log, env=env):
        link = wait_until(lambda: re.search(r"http://\S+/join/\S+", log.read_text()), "the web server", 240)[
            0
        ]
        site = SimpleNamespace(address=f"http://127.0.0.1:{port}", link=link, username="engineer", env=env)
        site.api = Api(site)
        yield site
    assert "Traceback" not in log.read_text()


@contextmanager
def worker(env, folder, name="worker"):
    alive, log = folder / name / "alive", folder / f"{name}.log"
    alive.parent.mkdir()
    with running([COMMAND, "worker", "--alive-file", alive], log, env=env) as process:
        yield SimpleNamespace(process=process, pid=process.pid, alive=alive, log=log)


@contextmanager
def frozen(pid):
    os.kill(pid, signal.SIGSTOP)
    try:
        yield
    finally:
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGCONT)


def calculated(api):
    base, run = api.start(HALL)
    assert api.finished(run)["status"] == "done"
    return base


def start_pdf(api, base):
    return f"{base}pdfs/{api.post(f'{base}pdfs/', {})['id']}/"


def test_the_default_queue_takes_a_burst_of_jobs_despite_rubbish_and_an_early_worker(tmp_path):
    for name in ("queue/1_a.brandconcept.msg", "queue-control/brandconcept.exchange", "secret-key"):
        (tmp_path / "data" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "data" / name).touch()
    with own_environment(tmp_path / "data", on_sqlite=True) as env, ExitStack() as stack:
        env["REDIS_URL"] = ""
        workers = [stack.enter_context(worker(env, tmp_path, name)) for name in ("one", "two")]
        wait_until(lambda: "waiting for `brandconcept serve`" in workers[0].log.read_text(), "the worker")
        site = stack.enter_context(web_server(env, tmp_path))
        with ThreadPoolExecutor(3) as clients:
            runs = [run for _, run in clients.map(site.api.start, [HALL] * 45)]
        assert {site.api.finished(run)["status"] for run in runs} == {"done"}
        assert [(item.process.poll(), "Traceback" in item.log.read_text()) for item in workers] == [
            (None, False)
        ] * 2
        assert not (tmp_path / "data" / "queue").exists()

        # The heartbeat outlives an error that is not the database's.
        first = workers[0]
        wait_until(first.alive.exists, "the alive file")
        first.alive.parent.rename(tmp_path / "moved")
        wait_until(lambda: "The heartbeat failed" in first.log.read_text(), "the error")
        first.alive.parent.mkdir()
        wait_until(first.alive.exists, "the next heartbeat")


def test_pages_and_jobs_go_on_while_redis_is_frozen_full_or_down(tmp_path):
    port = free_port()
    client = redis.Redis("127.0.0.1", port, socket_timeout=30)
    with own_environment(tmp_path / "data") as env, ExitStack() as stack:
        env["REDIS_URL"], queue = f"redis://127.0.0.1:{port}/0", env["BRANDCONCEPT_QUEUE"]
        server = stack.enter_context(own_redis(tmp_path, port))
        site = stack.enter_context(web_server(env, tmp_path))
        assert health(site) == ALL_WELL | {"worker": False, "pdf": False}

        # Without a worker, messages pile up only so far.
        client.lpush(queue, *["earlier"] * 63)
        for _ in range(4):
            start_pdf(site.api, f"{site.api.post('', HALL.as_data())['id']}/")
            wait_until(lambda: client.llen(queue) >= 64, "a message")
        assert client.llen(queue) == 64
        message = client.lindex(queue, 0)
        client.delete(queue)
        for project in site.api.get("")["results"]:
            site.api.request("DELETE", f"{project['id']}/")

        with frozen(server.pid):
            one = stack.enter_context(worker(env, tmp_path))
            with ThreadPoolExecutor(12) as clients:
                runs = [run for _, run in clients.map(site.api.start, [HALL] * 12)]
            assert {site.api.finished(run)["status"] for run in runs} == {"done"}
            wait_for_health(site, queue=False)
            assert not one.alive.exists()
        wait_for_health(site)
        wait_until(one.alive.exists, "the alive file")

        client.config_set("maxmemory", 1)
        wait_for_health(site, queue=False)
        server.kill()
        calculated(site.api)
        assert health(site) == ALL_WELL | {"queue": False}
        with own_redis(tmp_path, port):
            wait_for_health(site)
            client.lpush(queue, b"\xff", "half a messa", "{}", "[]", message)
            wait_until(lambda: client.llen(queue) == 0, "the worker to read its messages again")
            calculated(site.api)
        assert one.process.poll() is None


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """`serve` with its own worker, and a browser that can be made to misbehave."""
    folder = tmp_path_factory.mktemp("site")
    browser = Browser(folder)
    with own_environment(folder / "data") as env:
        env |= {"BRANDCONCEPT_CHROMIUM": browser.path, "BRANDCONCEPT_PDF_TIMEOUT_S": "25"}
        with serving_with(env, folder) as server:
            yield SimpleNamespace(**vars(server), api=Api(server), browser=browser, folder=folder)


@pytest.fixture
def api(site):
    site.browser.behave("works")
    shutil.rmtree(site.folder / "data" / "figures", ignore_errors=True)
    wait_for_health(site)
    return site.api


def next_browser(site, way):
    """Gives a function that waits for that browser to start, and gives its id."""
    earlier = len(site.browser.starts)
    site.browser.behave_once(way)
    return lambda: wait_until(lambda: site.browser.starts[earlier:], "the browser")[0]


def test_a_frozen_browser_shows_in_the_health_check_and_is_replaced(site, api):
    base = calculated(api)
    started = next_browser(site, "freezes")
    pdf = start_pdf(api, base)
    stuck = started()
    wait_for_health(site, pdf=False)
    assert api.finished(pdf)["status"] == "done"
    assert not is_alive(stuck)
    wait_for_health(site)


def test_a_pdf_that_is_stuck_outside_the_browser_lets_others_pass_and_is_made_again(site, api):
    first, second = (f"{api.post('', HALL.as_data())['id']}/" for _ in range(2))
    stuck = start_pdf(api, first)
    wait_until(lambda: api.get(stuck)["percent"], "the start of the PDF")
    (process,) = descendants(site.pid, "pdf_process")
    with frozen(process):
        assert api.finished(start_pdf(api, second))["status"] == "done"
        calculated(api)
        with suppress(ProcessLookupError):
            os.kill(process, signal.SIGKILL)
        assert api.finished(stuck)["status"] == "done"


def test_a_browser_that_keeps_crashing_is_not_called_missing(site, api):
    base = calculated(api)
    site.browser.behave("crashes")
    wait_for_health(site, pdf=False)
    pdf = start_pdf(api, base)
    assert api.finished(pdf)["status"] == "failed"
    page = api.session.get(f"{site.address}/projects/{base}report/", headers={"Accept-Language": "en"}).text
    assert ("The browser that draws the figures crashed" in page, "is missing" in page) == (True, False)
    assert "Attempt 3 at PDF" in site.log.read_text()


def test_a_frozen_worker_is_replaced_and_leaves_no_browser_behind(site, api):
    base = calculated(api)
    started = next_browser(site, "freezes")
    pdf = start_pdf(api, base)
    family = [started(), old := worker_of(site), *descendants(old)]
    with frozen(old):
        wait_until(lambda: not health(site)["worker"], "the health check to miss the worker")
        assert api.finished(pdf)["status"] == "done"
        assert list(filter(is_alive, family)) == []


@pytest.mark.needs_postgres
def test_a_worker_that_beats_but_takes_no_work_is_not_healthy(site, api):
    with psycopg.connect(site.env["DATABASE_URL"]) as database:
        with frozen(worker_of(site)):
            _, run = api.start(HALL)
            database.execute("SELECT id FROM scenarios_run WHERE status = 'active' FOR UPDATE")
        wait_for_health(site, worker=False, pdf=False)
        # The locked run holds up no other.
        calculated(api)
    assert api.finished(run)["status"] == "done"
    wait_for_health(site)
