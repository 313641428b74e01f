"""The settings that the environment gives, and what a command says of a wrong one."""

import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from config.settings import variables
from config.settings.variables import SettingError, setting_warnings
from tests.support.serving import COMMAND, free_port, own_environment

ROOT = Path(__file__).parents[2]
SECRET = "hunter2"


@pytest.fixture
def read(monkeypatch):
    """Gives the settings that these variables lead to."""
    monkeypatch.setattr(variables, "_warnings", [])

    def read(**given):
        for name, value in given.items():
            monkeypatch.setenv(name, value)
        paths = [ROOT / "config" / "settings" / f"{name}.py" for name in ("database", "mail", "security")]
        return {name: value for path in paths for name, value in runpy.run_path(str(path)).items()}

    return read


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("BRANDCONCEPT_URL", "fire.example.org"),
        ("BRANDCONCEPT_URL", "fire.example.org:8443"),
        ("BRANDCONCEPT_URL", "https://fire.example.org/brandconcept"),
        ("BRANDCONCEPT_URL", "https://fire.example.org?a=1"),
        ("BRANDCONCEPT_URL", "https://fire.example.org:port"),
        ("BRANDCONCEPT_URL", "https://fire.example.org:99999"),
        ("BRANDCONCEPT_URL", "https://fire_safety.example.org"),
        ("BRANDCONCEPT_URL", "https://a.example.org,https://b.example.org"),
        ("BRANDCONCEPT_URL", f"https://user:{SECRET}@fire.example.org"),
        ("BRANDCONCEPT_URL", "ftp://fire.example.org"),
        ("BRANDCONCEPT_URL", "https://[::1"),
        ("BRANDCONCEPT_URL", "https://"),
        ("BRANDCONCEPT_URL", '"https://fire.example.org"'),
        ("BRANDCONCEPT_TRUSTED_PROXIES", "proxy.example.org"),
        ("BRANDCONCEPT_SECRET_KEY", f"{SECRET}\udcff"),
        ("BRANDCONCEPT_FROM_EMAIL", "Fire Safety"),
        ("BRANDCONCEPT_FROM_EMAIL", "a@example.org, b@example.org"),
        ("BRANDCONCEPT_FROM_EMAIL", "a@example.org\nBcc: b@example.org"),
        ("DATABASE_URL", f"user:{SECRET}@db.example.org/fire"),
        ("DATABASE_URL", f"host=db.example.org password={SECRET}"),
        ("DATABASE_URL", f"mysql://user:{SECRET}@db.example.org/fire"),
        ("DATABASE_URL", f"postgres://user:{SECRET}/x@db.example.org/fire"),
        ("DATABASE_URL", f"postgres://user:12/{SECRET}@db.example.org/fire"),
        ("DATABASE_URL", f"postgres://user:{SECRET}@db.example.org:port/fire"),
        ("DATABASE_URL", f"postgres://user:{SECRET}@db.example.org"),
        ("DATABASE_URL", "sqlite://"),
        ("EMAIL_URL", "mail.example.org"),
        ("EMAIL_URL", f"user:{SECRET}@mail.example.org:587"),
        ("EMAIL_URL", f"smtp+starttls://user:{SECRET}@mail.example.org"),
        ("EMAIL_URL", f"smtp://user:{SECRET}#x@mail.example.org"),
        ("EMAIL_URL", f"smtp://user:12/{SECRET}@mail.example.org"),
        ("EMAIL_URL", "smtp+ssl://mail.example.org?EMAIL_USE_TLS=1"),
        ("EMAIL_URL", "smtp://mail..example.org"),
        ("EMAIL_URL", "smtp://"),
    ],
)
def test_a_wrong_value_is_named_in_one_line_without_its_secret(read, recwarn, name, value):
    with pytest.raises(SettingError, match=f"^{name} must .*$") as raised:
        read(**{"EMAIL_URL": "smtp://mail.example.org", name: value})
    assert (SECRET in str(raised.value), list(recwarn)) == (False, [])


@pytest.mark.parametrize(
    ("given", "origin", "host"),
    [
        ("https://fire.example.org:8443/", "https://fire.example.org:8443", "fire.example.org"),
        (" HTTPS://Fire.Example.org:443 ", "https://fire.example.org", "fire.example.org"),
        ("http://10.0.0.5:8000", "http://10.0.0.5:8000", "10.0.0.5"),
        ("http://[fd00::5]:8000", "http://[fd00::5]:8000", "[fd00::5]"),
        ("https://bücher.example", "https://xn--bcher-kva.example", "xn--bcher-kva.example"),
    ],
)
def test_the_public_address_is_written_as_a_browser_sends_it(read, given, origin, host):
    found = read(BRANDCONCEPT_URL=given)
    assert [found["PUBLIC_URL"].geturl()] == found["CSRF_TRUSTED_ORIGINS"] == [origin]
    assert host in found["ALLOWED_HOSTS"]


@pytest.mark.parametrize(
    ("url", "port", "starts_tls", "is_tls"),
    [
        ("smtp://{}", 25, False, False),
        ("smtp://{}:2525", 2525, False, False),
        ("smtp+tls://{}:587", 587, True, False),
        ("smtp+tls://{}", 25, True, False),
        ("smtp://{}:587?EMAIL_USE_TLS=1", 587, True, False),
        ("smtps://{}:587", 587, True, False),
        ("smtps://{}:465", 465, False, True),
        ("smtp+ssl://{}", 465, False, True),
        ("smtp+ssl://{}:1465/", 1465, False, True),
    ],
)
def test_each_form_of_the_mail_servers_address(read, url, port, starts_tls, is_tls):
    found = read(EMAIL_URL=url.format("fire%40example.org:a%2Fb+c@mail.example.org"))
    account = [found[f"EMAIL_{name}"] for name in ("HOST_USER", "HOST_PASSWORD", "HOST", "PORT")]
    assert account == ["fire@example.org", "a/b+c", "mail.example.org", port]
    assert (bool(found.get("EMAIL_USE_TLS")), bool(found.get("EMAIL_USE_SSL"))) == (starts_tls, is_tls)
    assert found["SENDS_EMAIL"]


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("postgresql://u:a%2Fb@db:6432/fire", {"PASSWORD": "a/b", "HOST": "db", "PORT": 6432}),
        ("psql://u:a@b@db/fire", {"PASSWORD": "a@b", "NAME": "fire"}),
        ("postgres:///fire", {"HOST": "", "NAME": "fire"}),
        ("postgres:////run/postgresql/fire", {"HOST": "/run/postgresql", "NAME": "fire"}),
        ("postgres://u:p@one:1,two:2/fire", {"HOST": "one,two", "PORT": "1,2"}),
        ("postgres://db/fire?sslmode=require", {"OPTIONS": {"sslmode": "require"}}),
        ("sqlite:////srv/fire.sqlite3", {"NAME": "/srv/fire.sqlite3"}),
        ("$OTHER_URL", {"NAME": "other"}),
    ],
)
def test_each_form_of_the_databases_address(read, url, expected):
    database = read(DATABASE_URL=url, OTHER_URL="postgres://db/other")["DATABASES"]["default"]
    assert {key: database[key] for key in expected} == expected


def test_doubtful_values_that_used_to_start_still_do_with_a_warning(read):
    given = {
        "BRANDCONCEPT_FROM_EMAIL": "noreply",
        "BRANDCONCEPT_SECRET_KEY": f" {SECRET} ",
        "BRANDCONCEPT_DEBUG": "ture",
    }
    found = read(**given)
    assert (found["DEBUG"], found["SECRET_KEY"]) == (False, f" {SECRET} ")
    assert [line.split()[0] for line in setting_warnings()] == list(given)


def test_a_mistyped_name_gets_a_warning_and_no_name_that_the_product_reads_does(monkeypatch):
    sources = [path.read_text() for folder in ("apps", "config") for path in (ROOT / folder).rglob("*.py")]
    names = {*re.findall(r"BRANDCONCEPT_[A-Z_]+", "".join(sources)), "BRANDCONCEPT_ULR"}
    monkeypatch.setattr(os, "environ", dict.fromkeys([*names, "BRANDCONCEPT_EMAIL_URL"], ""))
    assert list(setting_warnings()) == [
        "BRANDCONCEPT_EMAIL_URL is not a setting, and is ignored. Did you mean EMAIL_URL?",
        "BRANDCONCEPT_ULR is not a setting, and is ignored. Did you mean BRANDCONCEPT_URL?",
    ]


@pytest.mark.parametrize(
    ("command", "name", "value"),
    [
        ([COMMAND, "serve"], "BRANDCONCEPT_URL", "fire.example.org"),
        ([COMMAND, "worker"], "EMAIL_URL", f"user:{SECRET}@mail.example.org"),
        ([COMMAND, "backup", "new.gz"], "BRANDCONCEPT_DATA_DIR", "~nobody-at-all/data"),
        ([COMMAND, "backup", "new.gz"], "DATABASE_URL", f"postgres://u:{SECRET}@127.0.0.1:PORT/fire"),
        ([COMMAND, "restore", "-"], "BRANDCONCEPT_DATA_DIR", "/dev/null/data"),
        ([sys.executable, ROOT / "manage.py", "check"], "DATABASE_URL", f"u:{SECRET}@db/fire"),
    ],
)
def test_a_command_ends_with_one_line_that_names_the_variable(tmp_path, command, name, value):
    with own_environment(tmp_path, on_sqlite=True) as env:
        env[name] = value.replace("PORT", str(free_port()))
        ended = subprocess.run(command, env=env, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    (line,) = ended.stderr.splitlines()
    assert (ended.returncode > 0, name in line, SECRET in line) == (True, True, False)
