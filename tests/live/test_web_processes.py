"""A real server with two web processes: what they share, and what happens when one stalls or dies."""

import json
import os
import re
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from types import SimpleNamespace

import pytest

from firecalc import Project
from tests.live.api import Api
from tests.support.projects import MARKTHAL
from tests.support.serving import COMMAND, own_environment, serving_with, wait_until

pytestmark = [
    pytest.mark.both_stacks,
    pytest.mark.skipif(
        not Path("/proc/thread-self/children").exists(), reason="finds processes through /proc"
    ),
]

API_REQUESTS = 60
HALL = Project.parse(
    MARKTHAL.as_data()
    | {
        "bbl": None,
        "equivalences": [],
        "scenarios": [
            MARKTHAL.scenarios[0].as_data() | {"sampling": {"samples": 200}, "counts_for_verdict": True}
        ],
    }
)


@contextmanager
def two_processes(folder, **variables):
    variables |= {"BRANDCONCEPT_WEB_PROCESSES": "2", "BRANDCONCEPT_API_RATE": f"{API_REQUESTS}/day"}
    with own_environment(folder / "data") as env, serving_with(env | variables, folder) as server:
        wait_until(lambda: len(web_processes(server)) == 2, "both web processes")
        yield server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with two_processes(tmp_path_factory.mktemp("server")) as started:
        yield started


@pytest.fixture(scope="module")
def api(server):
    return Api(server)


def children(server):
    tasks = Path(f"/proc/{server.pid}/task")
    return [int(pid) for task in tasks.glob("*/children") for pid in task.read_text().split()]


def read_of(pid, name):
    with suppress(OSError):
        return Path(f"/proc/{pid}/{name}").read_text()
    return ""


def web_processes(server):
    return [pid for pid in children(server) if "serve" in read_of(pid, "cmdline").split("\0")]


def state_of(pid):
    return read_of(pid, "stat").rpartition(") ")[2][:1]


def is_alive(pid):
    return state_of(pid) not in ("", "Z")


def connect(server):
    return closing(HTTPConnection("127.0.0.1", server.port, timeout=60))


def ask(connection, path, method="GET", body=None, **headers):
    connection.request(method, path, body, {name.replace("_", "-"): text for name, text in headers.items()})
    response = connection.getresponse()
    return SimpleNamespace(status=response.status, headers=response.headers, text=response.read().decode())


@contextmanager
def connection_to_each(server):
    """A connection stays with the process that accepted it, and a stopped process accepts none."""
    with ExitStack() as stack:
        connections = []
        for other in web_processes(server):
            os.kill(other, signal.SIGSTOP)
            try:
                wait_until(lambda pid=other: state_of(pid) == "T", "the process to stop")
                connections.append(stack.enter_context(connect(server)))
                ask(connections[-1], "/static/logo.svg")
            finally:
                os.kill(other, signal.SIGCONT)
        assert len(connections) == 2
        yield connections


def test_every_process_shows_a_change_at_once(server, api):
    base, _ = api.start(HALL)
    cookie = f"sessionid={api.session.cookies['sessionid']}; django_language=en"

    def change(path, **fields):
        row = api.get(path)
        api.request("PUT", path, {"version": row["version"], "data": row["data"] | fields})

    with connection_to_each(server) as connections:

        def pages(path=""):
            return [ask(each, f"/projects/{base}{path}", Cookie=cookie).text for each in connections]

        def verdicts():
            found = [re.search(r"conclusion of-project (\w+)", page)[1] for page in pages()]
            return set(found)

        def calculated():
            wait_until(lambda: pages("progress/") == ["", ""], "the calculation")
            return verdicts()

        objective, room, scenario = (
            f"{base}{kind}/{api.get(f'{base}{kind}/')['results'][0]['id']}/"
            for kind in ("objectives", "compartments", "scenarios")
        )
        (first,) = calculated()
        assert first != "undecided"

        occupants = HALL.compartments[0].occupants
        change(room, occupants=occupants + 1)
        assert verdicts() == {"undecided"}
        assert all("Out of date" in page for page in pages())
        change(room, occupants=occupants)
        assert verdicts() == {first}

        pages(f"{scenario.removeprefix(base)}edit/")
        exits = api.get(room)["data"]["exits"]
        change(room, exits=[exits[0] | {"name": "Gates"}, *exits[1:]])
        assert all("exits[Gates]" in page for page in pages(f"{scenario.removeprefix(base)}edit/"))

        change(objective, name="Everyone gets out")
        assert all("Everyone gets out" in page for page in (*pages(), *pages("report/")))
        api.post(f"{scenario}runs/")
        assert calculated() == {first}
        api.request("DELETE", scenario)
        assert verdicts() == {"undecided"}


def test_the_processes_count_api_requests_together(server, api):
    other = Api(SimpleNamespace(address=server.address, link=api.invite(), username="script"))

    def statuses(connection):
        token = f"Bearer {other.token}"
        return [ask(connection, "/api/v1/projects/", Authorization=token).status for _ in range(15)]

    with ExitStack() as stack, ThreadPoolExecutor(6) as pool:
        connections = [each for _ in range(3) for each in stack.enter_context(connection_to_each(server))]
        found = [status for some in pool.map(statuses, connections) for status in some]
    assert sorted(found) == [200] * API_REQUESTS + [429] * 30
    assert api.get("")["results"] is not None


def test_idle_and_stalled_clients_hold_up_nobody(server):
    beginnings = [
        b"",
        b"GET / HTTP/1.1\r\nHo",
        b"POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\na",
    ]
    with ExitStack() as stack:
        for beginning in beginnings * 100:
            stack.enter_context(socket.create_connection(("127.0.0.1", server.port))).sendall(beginning)
        with connect(server) as connection:
            assert ask(connection, "/").status == 302


def test_a_body_may_come_in_chunks(server, api):
    text = json.dumps(HALL.as_data()).encode()
    with connect(server) as connection:
        headers = {"Authorization": f"Bearer {api.token}", "Content_Type": "application/json"}
        answer = ask(connection, "/api/v1/projects/", "POST", iter([text[:100], text[100:]]), **headers)
    assert answer.status == 201


def test_a_request_of_over_100_mb_is_refused_before_it_is_read(server):
    with connect(server) as connection:
        assert ask(connection, "/", "POST", Content_Length="100000001").status == 413


def test_a_port_in_use_is_named_in_one_line(server):
    command = [COMMAND, "serve", "--port", str(server.port)]
    second = subprocess.run(command, env=server.env, capture_output=True, text=True, timeout=120)
    assert (second.returncode, second.stderr) == (
        1,
        f"brandconcept: cannot use port {server.port}: Address already in use. Choose another with --port.\n",
    )


def test_the_log_holds_no_token_of_a_visited_link(server, api):
    assert server.log.read_text().count(server.link.split("/")[-2]) == 1


@pytest.mark.parametrize("fault", [signal.SIGKILL, pytest.param(signal.SIGSTOP, marks=pytest.mark.slow)])
def test_a_killed_or_frozen_process_is_replaced_and_the_other_answers_meanwhile(server, fault):
    victim, _ = web_processes(server)
    os.kill(victim, fault)
    wait_until(lambda: state_of(victim) in ("", "Z", "T"), "the fault")
    with connect(server) as connection:
        assert ask(connection, "/").status == 302
    wait_until(lambda: not is_alive(victim) and len(web_processes(server)) == 2, "a new process")
    with connection_to_each(server) as connections:
        assert [ask(each, "/").status for each in connections] == [302, 302]
    assert re.search(rf"\d\d:\d\d:\d\d.*pid:{victim}", server.log.read_text())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("send", "number"),
    [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM), (os.kill, signal.SIGKILL)],
    ids=["Ctrl+C", "terminated", "killed"],
)
def test_no_process_outlives_the_server(tmp_path, send, number):
    with two_processes(tmp_path) as server, connect(server) as idle:
        ask(idle, "/")
        everyone = [server.pid, *children(server)]
        assert len(everyone) == 4
        send(server.pid, number)
        wait_until(lambda: not any(map(is_alive, everyone)), "all processes to end", 30)
    assert not re.search("Traceback|ERROR", server.log.read_text())
