"""A real server whose data folder or temporary folder has no room left."""

import subprocess

import pytest

from tests.live.crowd import SMALL, Users
from tests.support.disks import filled, small_disk
from tests.support.serving import COMMAND, free_port, own_environment, serving_with

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    """Its first two starts fail for lack of room: one at the secret key, and one at the tables."""
    folder = tmp_path_factory.mktemp("full")
    with (
        small_disk(folder / "data", 40_000_000) as data,
        small_disk(folder / "tmp", 40_000_000) as temporary,
        own_environment(data, on_sqlite=True) as env,
    ):
        env |= {"TMPDIR": str(temporary), "BRANDCONCEPT_API_RATE": "100000/min"}
        # Each process chooses its temporary folder once, and passes over one that is full by then.
        env["BRANDCONCEPT_WEB_PROCESSES"] = "1"
        failures = []
        for room_bytes in (0, 100_000):
            with filled(data, room_bytes):
                command = [COMMAND, "serve", "--port", str(free_port())]
                failures.append(subprocess.run(command, env=env, capture_output=True, text=True, timeout=240))
        with serving_with(env, folder) as server:
            yield data, temporary, failures, Users(server)


def test_a_first_start_without_room_says_so_and_the_next_one_works(installation):
    data, _, failures, users = installation
    for ended, words in zip(failures, ["No space left on device", "a disk is full"], strict=True):
        (line,) = ended.stderr.splitlines()
        assert (ended.returncode, words in line) == (1, True)
    assert len((data / "secret-key").read_text()) > 50
    assert users.write(0).ok


def test_with_a_full_data_folder_saving_is_refused_and_nothing_is_stored_in_part(installation):
    data, _, _, users = installation
    before = users.read(1).json()["count"]
    with filled(data):
        # SQLite first uses up the room that its files already have.
        answers = users.crowd(users.write, 40)
        while all(answer.ok for answer in answers[-40:]):
            answers += users.crowd(users.write, 40)
        assert {answer.status_code for answer in answers if not answer.ok} == {503}
        assert all("disk is full" in answer.text for answer in answers if not answer.ok)
        assert [users.read(number).status_code for number in range(2)] == [200, 200]
    assert users.read(1).json()["count"] == before + sum(answer.status_code == 201 for answer in answers)
    assert users.are_served_again()


def test_with_a_full_temporary_folder_a_large_request_is_refused(installation):
    _, temporary, _, users = installation
    large = SMALL | {"project": SMALL["project"] | {"name": " " * 3_000_000 + "Hall"}}
    project = users.send("POST", "/api/v1/projects/", json=large).json()["id"]
    with filled(temporary):
        for answer in (
            users.send("POST", "/api/v1/projects/", json=large),
            users.send("GET", f"/projects/{project}/results.xlsx"),
        ):
            assert (answer.status_code, "disk is full" in answer.text) == (503, True)
        assert users.write(1).ok
    assert users.send("POST", "/api/v1/projects/", json=large).ok
