"""Deleting a project or a scenario while a real worker is taking its chunks."""

from concurrent.futures import ThreadPoolExecutor

import pytest
import requests

from firecalc import Project
from tests.live.api import Api
from tests.support.projects import MARKTHAL

pytestmark = pytest.mark.slow

HALL = Project.parse(
    MARKTHAL.as_data()
    | {"equivalences": [], "scenarios": [MARKTHAL.scenarios[0].as_data() | {"sampling": {"samples": 20_000}}]}
)


def test_deleting_just_after_a_start_never_fails(server):
    api = Api(server)

    def call(method, path):
        with requests.Session() as session:
            session.trust_env = False
            url, headers = (
                f"{server.address}/api/v1/projects/{path}",
                {"Authorization": f"Bearer {api.token}"},
            )
            return session.request(method, url, headers=headers, timeout=60).status_code

    def start_and_delete(number):
        base, run = api.start(HALL)
        scenario = f"{base}scenarios/{api.get(run)['scenario']}/"
        with ThreadPoolExecutor(2) as others:
            rivals = [others.submit(call, "POST", path) for path in (f"{scenario}runs/", f"{run}cancel/")]
            deleted = call("DELETE", scenario if number % 2 else base)
        return deleted, {rival.result() for rival in rivals} <= {200, 202, 404}, call("GET", run)

    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(start_and_delete, range(60))) == {(204, True, 404)}
    assert "deadlock" not in server.log.read_text()
