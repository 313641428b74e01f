"""`brandconcept serve` as a process, on Postgres and Redis when the environment names them."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import uuid
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from urllib.error import URLError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import psycopg
import pytest

COMMAND = str(Path(sys.executable).with_name("brandconcept"))
fetch = build_opener(ProxyHandler({})).open


def wait_until(condition, what, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still waiting for {what}"
        time.sleep(0.1)
    return value


@contextmanager
def own_environment(folder, on_sqlite=False):
    """A data folder, queue and database that nothing else uses."""
    name = f"brandconcept_{uuid.uuid4().hex}"
    env = {key: value for key, value in os.environ.items() if key != "DJANGO_SETTINGS_MODULE"}
    env |= {"BRANDCONCEPT_DATA_DIR": str(folder), "BRANDCONCEPT_QUEUE": name, "BRANDCONCEPT_HEARTBEAT_S": "1"}
    # A worker that gives way would starve beside the other tests.
    env["BRANDCONCEPT_WORKER_NICENESS"] = "0"
    if on_sqlite:
        env["DATABASE_URL"] = ""
    if not (url := env.get("DATABASE_URL")):
        yield env
        return
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield env | {"DATABASE_URL": urlsplit(url)._replace(path=name).geturl()}
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def is_healthy(address):
    try:
        return fetch(f"{address}/healthz", timeout=5).status == 200
    except (URLError, OSError):
        return False


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def running(command, log, **options):
    """In a process group of its own, so that a test can kill it whole."""
    with log.open("a") as output:
        process = subprocess.Popen(
            command, stdout=output, stderr=output, cwd=log.parent, start_new_session=True, **options
        )
    try:
        yield process
    finally:
        process.terminate()
        process.wait(60)


@contextmanager
def serving_with(env, folder, command=COMMAND, port=None):
    port = port or free_port()
    log, address = folder / "serve.log", f"http://127.0.0.1:{port}"
    with running([command, "serve", "--port", str(port)], log, env=env) as process:
        wait_until(lambda: process.poll() is not None or is_healthy(address), "the server", 240)
        assert process.poll() is None, log.read_text()
        link = re.search(r"https?://\S+/join/\S+", log.read_text())
        yield SimpleNamespace(
            address=address,
            port=port,
            link=link and link[0],
            username="engineer",
            log=log,
            env=env,
            pid=process.pid,
        )


@contextmanager
def serving(folder, command=COMMAND):
    with own_environment(folder / "data") as env, serving_with(env, folder, command) as server:
        yield server


@contextmanager
def own_redis(folder, port):
    if not shutil.which("redis-server"):
        pytest.skip("needs redis-server")
    with running(
        ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""], folder / "redis.log"
    ) as process:
        wait_until(lambda: listens(port), "Redis")
        yield process


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
