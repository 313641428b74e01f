"""The worker's options and settings."""

import importlib.util

import pytest

from config import cores
from config.cli import main
from config.settings.variables import SettingError


def read_settings():
    spec = importlib.util.find_spec("config.settings.queue")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("REDIS_URL", "127.0.0.1:6379"),
        ("REDIS_URL", "http://127.0.0.1"),
        ("REDIS_URL", "redis://:secret@127.0.0.1:port/0"),
        ("REDIS_URL", "redis://:secret/1@127.0.0.1/0"),
        ("REDIS_URL", "redis://127.0.0.1/jobs"),
        ("REDIS_URL", "redis://127.0.0.1/0?colour=red"),
        ("BRANDCONCEPT_HEARTBEAT_S", "0"),
        ("BRANDCONCEPT_HEARTBEAT_S", "nan"),
        ("BRANDCONCEPT_HEARTBEAT_S", "3s"),
        ("BRANDCONCEPT_WORKER_NICENESS", "low"),
        ("BRANDCONCEPT_WORKER_THREADS", "0"),
        ("BRANDCONCEPT_PDF_TIMEOUT_S", "-1"),
        ("BRANDCONCEPT_QUEUE", "two\nlines"),
    ],
)
def test_a_wrong_setting_is_named_without_its_secret(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(SettingError, match=f"^{name} must") as error:
        read_settings()
    assert "secret" not in str(error.value)


@pytest.mark.parametrize(
    "url",
    [
        "redis://127.0.0.1",
        "redis://:a%2Fb@127.0.0.1:6380/2",
        "rediss://127.0.0.1/0?ssl_cert_reqs=required",
        "redis+socket:///run/redis.sock?virtual_host=1",
    ],
)
def test_celerys_ways_to_name_redis_are_accepted(monkeypatch, url):
    monkeypatch.setenv("REDIS_URL", url)
    assert url == read_settings().CELERY_BROKER_URL


@pytest.mark.parametrize(("usable", "chosen", "threads"), [(3, "", 3), (96, "", 8), (96, "24", 24)])
def test_the_threads_follow_the_usable_cores_up_to_a_cap(monkeypatch, usable, chosen, threads):
    monkeypatch.setattr(cores, "usable_cores", lambda: usable)
    monkeypatch.setenv("BRANDCONCEPT_WORKER_THREADS", chosen)
    assert threads == read_settings().WORKER_THREADS


@pytest.mark.parametrize("name", ["absent/alive", "."])
def test_an_alive_file_that_cannot_be_written_is_named_at_the_start(tmp_path, capsys, name):
    assert main(["worker", "--alive-file", str(tmp_path / name)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert f"--alive-file {tmp_path / name}" in line
