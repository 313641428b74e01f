"""Users on a real server with 1,000 projects, during a Monte Carlo run.

The server has shown no page before the users come, so every first visit counts. The peer is /healthz, which
renders nothing, asked in the same run. DATABASE_URL, if set, must name an empty database.
"""

import argparse
import os
import random
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import django
import numpy as np
import requests
from django.core.management import call_command

from benchmarks.montecarlo import hall
from config.environment import prepare_data_dir, use_settings
from firecalc import Project

PROJECTS, COMPARTMENTS, USERS = 1000, 200, 20
TIMEOUT_S = 60


class Plan(NamedTuple):
    """A user's session, and their pages by name."""

    session_key: str
    pages: dict[str, str]


class Visit(NamedTuple):
    page: str
    seconds: float
    error: str
    """Empty for status 200, and otherwise the status or why there was none."""


def large() -> Project:
    data = hall(200).as_data()
    data["equivalences"] = []
    rooms = [
        data["compartments"][0] | {"name": f"Hall {n}", "occupants": 1000 + n} for n in range(COMPARTMENTS)
    ]
    scenario = data["scenarios"][0] | {"uncertainties": [], "counts_for_verdict": True}
    scenarios = [scenario | {"name": room["name"], "compartment": room["name"]} for room in rooms]
    return Project.parse(data | {"compartments": rooms, "scenarios": scenarios})


def populate(user_count: int) -> list[Plan]:
    """Each user's session and pages. All are members of the large project."""
    from django.test import Client

    from apps.accounts.models import User
    from apps.exchange.project_import import create_project
    from apps.scenarios.runs import start_runs

    users = [User.objects.create(username=f"user {number}") for number in range(user_count)]
    small, big = hall(640), create_project(large(), users[0])
    own = [
        create_project(small, users[number % user_count], f"Project {number}")
        for number in range(PROJECTS - 1)
    ]
    for scenario in (*big.scenarios.all(), *(project.scenarios.get() for project in own[:user_count])):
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
        plans.append(Plan(client.session.session_key or "", pages))
    return plans


def browse(address: str, plan: Plan, seconds: float, pause_s: float, first_page: str = "") -> list[Visit]:
    session, chance = requests.Session(), random.Random(plan.pages["small overview"])
    session.trust_env = False
    session.cookies.set("sessionid", plan.session_key)

    def visit(page: str) -> Visit:
        started = time.perf_counter()
        try:
            response = session.get(address + plan.pages[page], allow_redirects=False, timeout=TIMEOUT_S)
            error = "" if response.status_code == 200 else f"status {response.status_code}"
        except requests.RequestException as failure:
            error = type(failure).__name__
        return Visit(page, time.perf_counter() - started, error)

    end = time.monotonic() + seconds
    seen = [visit(first_page)] if first_page else []
    while time.monotonic() < end:
        time.sleep(chance.uniform(0, 2 * pause_s))
        seen.append(visit(chance.choice(list(plan.pages))))
    return seen


def measure(address: str, plans: list[Plan], seconds: float, pause_s: float) -> list[Visit]:
    """Give all visits. The first is the first that anyone pays to the large project."""
    from apps.accounts.models import User
    from apps.exchange.project_import import create_project
    from apps.scenarios.models import Run
    from apps.scenarios.runs import cancel_runs, start_runs

    active = Run.objects.filter(status=Run.Status.ACTIVE)
    while active.exists():
        time.sleep(0.5)
    assert not Run.objects.filter(status=Run.Status.FAILED).exists(), "a scenario has no result"
    scenario = create_project(hall(2_000_000), User.objects.earliest("pk")).scenarios.get()
    start_runs(scenario, None)
    while active.filter(chunks_done=0).exists():
        time.sleep(0.1)
    with ThreadPoolExecutor(len(plans)) as pool:
        users = [
            pool.submit(browse, address, plan, seconds, pause_s, "large overview" if plan is plans[0] else "")
            for plan in plans
        ]
    assert active.exists(), "the Monte Carlo run ended before the measurement did"
    cancel_runs(scenario)
    return [visit for user in users for visit in user.result()]


def report(visits: list[Visit]) -> None:
    """A request that failed counts with the time that it took."""
    errors = Counter(f"{visit.page}: {visit.error}" for visit in visits if visit.error)
    print(f"{len(visits)} requests, {errors.total()} errors")
    for error, count in errors.most_common():
        print(f"  {count} × {error}")
    pages = [visit for visit in visits if visit.page != "peer"]
    slowest = max(pages, key=lambda visit: visit.seconds)
    print(f"First visit to the large project: {visits[0].seconds:.2f} s")
    print(f"Slowest page: {slowest.page}, {slowest.seconds:.2f} s")
    groups = defaultdict(list, {"all pages": pages})
    for visit in visits:
        groups[visit.page].append(visit)
    for name, group in sorted(groups.items()):
        median, high, most = np.percentile([1e3 * visit.seconds for visit in group], [50, 95, 100])
        print(f"{name:18} median {median:5.0f} ms, 95th percentile {high:5.0f} ms, slowest {most:5.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--users", type=int, default=USERS)
    parser.add_argument("--seconds", type=float, default=45)
    parser.add_argument("--pause", type=float, default=2, help="a user's mean time between two pages, in s")
    arguments = parser.parse_args()
    if not 0 < arguments.users < PROJECTS:
        parser.error(f"--users must be from 1 to {PROJECTS - 1}")
    use_settings()
    prepare_data_dir()
    django.setup()
    call_command("migrate", verbosity=0)
    plans = populate(arguments.users)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [sys.executable, "-m", "config", "serve", "--port", str(port)], stdout=sys.stderr
    ) as server:
        try:
            report(measure(f"http://127.0.0.1:{port}", plans, arguments.seconds, arguments.pause))
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"BRANDCONCEPT_DATA_DIR": folder, "BRANDCONCEPT_QUEUE": f"benchmark-{uuid.uuid4().hex}"}
        main()
