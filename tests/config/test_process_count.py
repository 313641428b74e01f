import os

import pytest

from config import cores
from config.web.process_count import MOST_THREADS, default_processes, parse_processes, threads_for


@pytest.fixture
def machine(tmp_path, monkeypatch):
    def with_files(allowed, files):
        monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(allowed), raising=False)
        monkeypatch.setattr(cores, "CONTROL_GROUPS", tmp_path)
        monkeypatch.setattr(cores, "OWN_GROUPS", tmp_path / "own")
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{text}\n")

    return with_files


@pytest.mark.parametrize(
    ("allowed", "files", "usable", "processes"),
    [
        (1, {}, 1, 2),
        (64, {"cpu.max": "max 100000"}, 64, 8),
        (64, {"cpu.max": "250000 100000"}, 3, 3),
        (4, {"cpu.max": "800000 100000"}, 4, 4),
        (64, {"own": "0::/a.slice/b.service", "a.slice/cpu.max": "500000 100000"}, 5, 5),
        (64, {"cpu/cpu.cfs_quota_us": 50000, "cpu/cpu.cfs_period_us": 100000}, 1, 2),
        (6, {"cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000}, 6, 6),
    ],
)
def test_the_default_follows_the_cores_that_may_be_used(machine, allowed, files, usable, processes):
    machine(allowed, files)
    assert (cores.usable_cores(), default_processes()) == (usable, processes)


def test_no_number_of_processes_takes_more_than_a_third_of_the_connections_of_postgres():
    counts = [parse_processes(str(number)) for number in range(1, MOST_THREADS + 1)]
    assert all(count <= count * threads_for(count) <= 100 / 3 for count in counts)


@pytest.mark.parametrize("text", ["0", "33", "-1", "two", "1.5", ""])
def test_a_wrong_number_is_refused_with_the_range(text):
    with pytest.raises(ValueError, match="from 1 to 32"):
        parse_processes(text)
