import sqlite3
from contextlib import closing

import pytest
from django.core.cache import cache

from apps.api import throttle
from config.settings.api import _rate
from tests.apps.clients import with_token


@pytest.fixture
def counts(settings, tmp_path, monkeypatch):
    """The file with the counts, at a rate of two requests a minute."""
    settings.DATA_DIR = tmp_path
    cache.clear()
    monkeypatch.setitem(throttle.SharedRateThrottle.THROTTLE_RATES, "user", "2/min")
    return tmp_path / "api-requests.sqlite3"


@pytest.fixture
def ask(owner):
    client = with_token(owner.user)
    return lambda: client.get("/api/v1/projects/")


def test_a_request_counts_for_one_period_and_a_refused_one_does_not_count(counts, ask, monkeypatch):
    def at(seconds):
        monkeypatch.setattr(throttle.SharedRateThrottle, "timer", lambda _: seconds)
        response = ask()
        return response.status_code, response.get("Retry-After")

    assert [at(seconds) for seconds in (0, 20, 45, 60, 61, 80)] == [
        *[(200, None)] * 2,
        (429, "15"),
        (200, None),
        (429, "19"),
        (200, None),
    ]


def test_each_user_has_a_count_of_their_own(counts, ask, outsider):
    assert [ask().status_code for _ in range(3)] == [200, 200, 429]
    assert with_token(outsider.user).get("/api/v1/projects/").status_code == 200


def test_on_a_full_disk_each_process_counts_by_itself(counts, ask, monkeypatch, caplog):
    monkeypatch.setattr(throttle, "_PREPARE", f"PRAGMA max_page_count = 1; {throttle._PREPARE}")
    assert [ask().status_code for _ in range(3)] == [200, 200, 429]
    assert caplog.text.count("disk is full") == 1


def test_a_process_that_froze_while_it_counted_stops_no_request(counts, ask, monkeypatch):
    monkeypatch.setattr(throttle, "LOCK_TIMEOUT_S", 0.01)
    ask()
    with closing(sqlite3.connect(counts)) as frozen:
        frozen.execute("BEGIN EXCLUSIVE")
        assert ask().status_code == 200


def test_a_damaged_file_is_replaced(counts, ask):
    counts.write_bytes(b"not a database" * 100)
    assert [ask().status_code for _ in range(4)] == [200, 200, 200, 429]
    assert counts.read_bytes().startswith(b"SQLite")


@pytest.mark.parametrize("text", ["1200/min", "5/s", "10/hour", "1_000/days", "+3 /m", "0/d"])
def test_a_rate_that_the_framework_reads_is_accepted(text):
    assert _rate(text) == text


@pytest.mark.parametrize("text", ["1200", "1200/", "/min", "many/min", "1.5/s", "5/week", "5/Min", "5/m/s"])
def test_any_other_rate_is_refused_with_an_example(text):
    with pytest.raises(ValueError, match="such as 1200/min"):
        _rate(text)
