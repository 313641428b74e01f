"""Twenty users on a real server with 1,000 projects, during a Monte Carlo run.

The peer is /healthz, the least that a request can cost, asked in the same run. DATABASE_URL, if set, must
name a database that you can spare.
"""

import argparse
import os
import random
import socket
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import django
import numpy as np
import requests
from django.core.management import call_command

from benchmarks.montecarlo import hall
from config.environment import prepare_data_dir, use_settings
from firecalc import Project

PROJECTS, COMPARTMENTS, USERS = 1000, 200, 20


def large() -> Project:
    data = hall(200).as_data()
    data["equivalences"] = []
    rooms = [
        data["compartments"][0] | {"name": f"Hall {n}", "occupants": 1000 + n} for n in range(COMPARTMENTS)
    ]
    scenario = data["scenarios"][0] | {"uncertainties": [], "counts_for_verdict": True}
    scenarios = [scenario | {"name": room["name"], "compartment": room["name"]} for room in rooms]
    return Project.parse(data | {"compartments": rooms, "scenarios": scenarios})


def populate() -> list[tuple[str, dict[str, str]]]:
    """Each user's session and pages. All are members of the large project."""
    from django.test import Client

    from apps.accounts.models import User
    from apps.exchange.project_import import create_project
    from apps.scenarios.runs import start_runs

    users = [User.objects.create(username=f"user {number}") for number in range(USERS)]
    small, big = hall(640), create_project(large(), users[0])
    own = [
        create_project(small, users[number % USERS], f"Project {number}") for number in range(PROJECTS - 1)
    ]
    for scenario in (*big.scenarios.all(), *(project.scenarios.get() for project in own[:USERS])):
        start_runs(scenario, None)
    plans = []
    for user, project in zip(users, own, strict=False):
        big.memberships.get_or_create(user=user, defaults={"role": "engineer"})
        (client := Client()).force_login(user)
        pages = {"peer": "/healthz", "projects": "/"}
        for size, row in (("small", project), ("large", big)):
            pages |= {
                f"{size} overview": row.get_absolute_url(),
                f"{size} compartment": row.compartments.earliest("pk").url("edit"),
                f"{size} scenario": row.scenarios.earliest("pk").url("edit"),
                f"{size} results": row.scenarios.earliest("pk").url("results"),
            }
        plans.append((client.session.session_key or "", pages))
    return plans


def browse(
    address: str, session_key: str, pages: dict[str, str], seconds: float, pause_s: float
) -> list[tuple[str, float, int]]:
    session, chance, seen = requests.Session(), random.Random(pages["small overview"]), []
    session.trust_env = False
    session.cookies.set("sessionid", session_key)
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        time.sleep(chance.uniform(0, 2 * pause_s))
        name, started = chance.choice(list(pages)), time.perf_counter()
        status = session.get(address + pages[name], allow_redirects=False, timeout=60).status_code
        seen.append((name, time.perf_counter() - started, status))
    return seen


def first_visit_s(address: str, session_key: str, pages: dict[str, str]) -> float:
    """The server has yet to read and validate its rows."""
    with requests.Session() as session:
        session.trust_env = False
        return session.get(
            address + pages["large overview"], cookies={"sessionid": session_key}
        ).elapsed.total_seconds()


def measure(address: str, plans: list[Any], seconds: float, pause_s: float) -> None:
    from apps.accounts.models import User
    from apps.exchange.project_import import create_project
    from apps.scenarios.models import Run
    from apps.scenarios.runs import cancel_runs, start_runs

    active = Run.objects.filter(status=Run.Status.ACTIVE)
    while active.exists():
        time.sleep(0.5)
    scenario = create_project(hall(2_000_000), User.objects.earliest("pk")).scenarios.get()
    start_runs(scenario, None)
    print(f"First visit to the large project: {first_visit_s(address, *plans[0]):.1f} s")
    with ThreadPoolExecutor(USERS) as pool:
        visits = [
            visit
            for seen in pool.map(lambda plan: browse(address, plan[0], plan[1], seconds, pause_s), plans)
            for visit in seen
        ]
    assert active.exists(), "the Monte Carlo run ended before the measurement did"
    cancel_runs(scenario)
    times = defaultdict(list)
    for name, spent_s, _ in visits:
        for group in (name, "all pages")[: 1 if name == "peer" else 2]:
            times[group].append(1e3 * spent_s)
    print(f"{len(visits)} requests, {sum(status != 200 for *_, status in visits)} errors")
    for name, values in sorted(times.items()):
        median, high = np.percentile(values, [50, 95])
        print(f"{name:18} median {median:5.0f} ms, 95th percentile {high:5.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=45)
    parser.add_argument("--pause", type=float, default=2, help="a user's mean time between two pages, in s")
    arguments = parser.parse_args()
    use_settings()
    prepare_data_dir()
    django.setup()
    call_command("migrate", verbosity=0)
    plans = populate()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [sys.executable, "-m", "config", "serve", "--port", str(port)], stdout=sys.stderr
    ) as server:
        try:
            measure(f"http://127.0.0.1:{port}", plans, arguments.seconds, arguments.pause)
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["BRANDCONCEPT_DATA_DIR"] = folder
        main()
