"""The variables for the second factor and the provider."""

import runpy

import pytest

from config.settings import sign_in
from config.settings.variables import SettingError

PROVIDER = {"OIDC_ISSUER": "https://login.example/staff/", "OIDC_CLIENT_ID": "a", "OIDC_CLIENT_SECRET": "b"}


@pytest.fixture
def read(monkeypatch):
    def read(given):
        for name, value in given.items():
            monkeypatch.setenv(f"BRANDCONCEPT_{name}", value)
        return runpy.run_path(sign_in.__file__)

    return read


def test_the_button_is_named_after_the_issuer_unless_it_has_a_name(read):
    assert read(PROVIDER)["OIDC_NAME"] == "login.example"
    assert read({"OIDC_NAME": "Gemeente"})["OIDC_NAME"] == "Gemeente"


@pytest.mark.parametrize(("text", "is_on"), [("", False), ("0", False), ("1", True), ("True", True)])
def test_a_second_factor_is_required_only_on_request(read, text, is_on):
    assert read({"REQUIRE_SECOND_FACTOR": text})["REQUIRE_SECOND_FACTOR"] is is_on


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("REQUIRE_SECOND_FACTOR", "ture"),
        ("OIDC_ISSUER", "login.example"),
        ("OIDC_ISSUER", "http://login.example"),
        ("OIDC_ISSUER", "https://login.example:port"),
        ("OIDC_ISSUER", "https://me:secret@login.example"),
        ("OIDC_ISSUER", "https://login.example?tenant=1"),
        ("OIDC_ISSUER", "https://login.example/.well-known/openid-configuration"),
        *((name, "") for name in PROVIDER),
    ],
)
def test_a_wrong_or_missing_value_is_named(read, name, value):
    with pytest.raises(SettingError, match=f"^BRANDCONCEPT_{name} must"):
        read(PROVIDER | {name: value})
