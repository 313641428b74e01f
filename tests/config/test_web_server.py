"""The web server by itself, with an application whose requests last until the test lets them end."""

import os
import signal
import socket
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

from config.web.process_count import THREADS_A_PROCESS
from tests.support.serving import free_port, running, wait_until

PROGRAM = """
import os, sys, time
from pathlib import Path
from urllib.parse import urlsplit
from django.conf import settings
from config.web import process, supervisor

def application(environ, start_response):
    if name := environ["PATH_INFO"].strip("/"):
        Path(name).write_text(str(os.getpid()))
        while not Path("release").exists():
            time.sleep(0.02)
    time.sleep(0.02)
    start_response("200 OK", [])
    return [f"{os.getpid()} {environ['wsgi.url_scheme']}".encode()]

port, processes, url, changes = sys.argv[1:]
settings.configure(PUBLIC_URL=urlsplit(url))
exec(changes)
supervisor.WebServer(application, supervisor.listen("127.0.0.1", int(port)), int(processes)).run()
"""


class Server:
    def __init__(self, folder, stack, processes=1, url="", changes=""):
        self.folder, self.stack, self.port = folder, stack, free_port()
        command = [sys.executable, "-c", PROGRAM, *map(str, (self.port, processes, url, changes))]
        env = os.environ | {"BRANDCONCEPT_DATA_DIR": str(folder)}
        self.process = stack.enter_context(running(command, folder / "log", env=env))
        stack.callback(self.release)
        wait_until(self.listens, "the server")

    def listens(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def send(self, path="/", headers=None):
        connection = self.stack.enter_context(closing(HTTPConnection("127.0.0.1", self.port, timeout=60)))
        connection.request("GET", path, headers=headers or {})
        return connection

    def ask(self, headers=None):
        """Give the id of the process that answers, and the scheme that it saw."""
        return self.send(headers=headers).getresponse().read().decode().split()

    def hold(self, name):
        """Start a request that lasts. Give its connection, and the id of the process that took it."""
        connection, mark = self.send(f"/{name}"), self.folder / str(name)
        return connection, wait_until(lambda: mark.exists() and mark.read_text(), "the request to begin")

    def release(self):
        (self.folder / "release").touch()


@pytest.fixture
def start(tmp_path):
    with ExitStack() as stack:
        yield lambda **options: Server(tmp_path, stack, **options)


@pytest.mark.parametrize(
    ("url", "scheme", "claimed"), [("", "http", "https"), ("https://a.example", "https", "http")]
)
def test_the_scheme_is_that_of_the_public_address_whatever_a_header_says(start, url, scheme, claimed):
    assert start(url=url).ask({"X-Forwarded-Proto": claimed, "Forwarded": f"proto={claimed}"})[1] == scheme


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_stop_lets_a_request_under_way_finish(start, number):
    server = start()
    connection, _ = server.hold("slow")
    server.process.send_signal(number)
    wait_until(lambda: not server.listens(), "the port to close")
    server.release()
    assert (connection.getresponse().status, server.process.wait(60)) == (200, 0)


def test_a_process_without_a_free_thread_leaves_new_connections_to_the_other(start):
    server = start(processes=2, changes="process.HELD_UP_AFTER_S = 0")
    takers = [server.hold(number)[1] for number in range(2 * THREADS_A_PROCESS)]
    assert [takers.count(pid) for pid in set(takers)] == [THREADS_A_PROCESS] * 2


def test_a_newcomer_is_answered_while_others_keep_all_threads_busy(start):
    server, may_end = start(), threading.Event()

    def keep_asking(connection):
        while connection.getresponse().read() and not may_end.is_set():
            connection.request("GET", "/")

    with ThreadPoolExecutor(4 * THREADS_A_PROCESS) as pool:
        regulars = [pool.submit(keep_asking, server.send()) for _ in range(4 * THREADS_A_PROCESS)]
        try:
            assert server.ask()
        finally:
            may_end.set()
    assert not any(regular.exception() for regular in regulars)


def test_a_process_whose_threads_all_hang_is_replaced(start):
    server = start(
        changes="process.HELD_UP_AFTER_S, process.STUCK_AFTER_S, supervisor.FROZEN_AFTER_S = 0, 1, 3"
    )
    (stuck,) = {server.hold(number)[1] for number in range(THREADS_A_PROCESS)}
    assert server.ask()[0] != stuck
