"""Signing in through a provider on loopback: an honest one, a lying one and a broken one."""

import base64
import hmac
import json
import re
import ssl
import time

import pytest
import trustme
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from joserfc import jwt
from joserfc.jwk import RSAKey

from apps.accounts.invitations import invitation_path
from apps.accounts.models import Invitation, PasswordLink, User
from apps.sign_in import provider_calls
from apps.sign_in.models import Identity
from tests.apps.sign_in.steps import PASSWORD, enter, events, is_in, with_password
from tests.support.authenticator import code_at
from tests.support.provider import CLIENT_ID, CLIENT_SECRET, DISCOVERY, KEY, KEYS, TOKEN, own_provider, send
from tests.support.serving import free_port

START, JOIN, CONNECT, DISCONNECT = (
    reverse(f"provider-{name}") for name in ("sign-in", "join", "connect", "disconnect")
)


@pytest.fixture
def provider(settings, db):
    with own_provider() as running:
        settings.OIDC_ISSUER, settings.OIDC_NAME = running.issuer, "Staff login"
        settings.OIDC_CLIENT_ID, settings.OIDC_CLIENT_SECRET = CLIENT_ID, CLIENT_SECRET
        yield running


@pytest.fixture
def connected(anna, provider):
    anna.get(provider.approve(leave(anna, CONNECT, password=PASSWORD), email="a@staff.example"))
    return Identity.objects.get(user=anna.user)


def leave(client, url=START, **fields):
    return client.post(url, fields).context["url"]


def join(client, provider, link, username="ben", **claims):
    token = re.search(r'name="invitation" value="([\w-]+)"', client.get(link).text)[1]
    client.get(provider.approve(leave(client, invitation=token), **claims))
    return client.post(JOIN, {"username": username})


@pytest.fixture
def ben(owner, provider):
    """Has no password."""
    join(client := Client(), provider, invitation_path(owner.user), sub="s-ben")
    client.user = User.objects.get(username="ben")
    return client


def test_without_a_provider_there_is_no_button_and_no_way_in(anna, client):
    assert START not in client.get(reverse("sign-in")).text
    assert CONNECT not in anna.get(reverse("security")).text
    assert client.post(START).url == reverse("sign-in")
    assert client.get(reverse("provider-callback"), {"code": "a", "state": ""}).url == reverse("sign-in")


@pytest.mark.parametrize(("asked", "reached"), [("/tokens/", "/tokens/"), ("https://other.example/", "/")])
def test_a_connected_user_signs_in(anna, connected, provider, client, asked, reached):
    assert "Sign in with Staff login" in client.get(reverse("sign-in")).text
    assert client.get(provider.approve(leave(client, next=asked))).url == reached
    assert client.get(reverse("profile")).context["user"] == anna.user
    assert events(anna.user) == ["provider_connected"]


def test_the_way_back_is_the_public_address_whatever_host_the_request_names(provider, client, settings):
    settings.PUBLIC_URL = settings.PUBLIC_URL._replace(scheme="http", netloc="fire.example.org:8080")
    back = provider.approve(leave(client))
    assert back.startswith("http://fire.example.org:8080/sign-in/provider/callback/?")


def test_a_new_key_a_closing_slash_and_a_secret_in_the_form_all_work(connected, provider, client):
    provider.key = RSAKey.generate_key(parameters={"kid": "second"})
    provider.metadata["token_endpoint_auth_methods_supported"] = ["client_secret_post"]
    provider.metadata["issuer"] += "/"
    client.get(provider.approve(leave(client), iss=provider.metadata["issuer"], aud=[CLIENT_ID]))
    assert is_in(client)


def test_the_same_address_and_name_open_no_account_and_make_none(anna, provider, client):
    claims = {"email": anna.user.email, "email_verified": True, "preferred_username": "anna", "sub": "anna"}
    assert "need an invitation" in client.get(provider.approve(leave(client), **claims)).text
    client.post(JOIN, {"username": "other"})
    assert (is_in(client), User.objects.count(), Identity.objects.count()) == (False, 1, 0)


def test_the_same_subject_at_another_provider_is_someone_else(connected, client, settings):
    with own_provider() as other:
        settings.OIDC_ISSUER = other.issuer
        assert client.get(other.approve(leave(client), sub=connected.subject)).status_code == 403


def test_a_blocked_account_stays_out_also_with_an_invitation(anna, connected, provider, owner, client):
    User.objects.filter(pk=anna.user.pk).update(is_active=False)
    assert "is blocked" in client.get(provider.approve(leave(client))).text
    join(client, provider, invitation_path(owner.user))
    assert ("_auth_user_id" in client.session, User.objects.count()) == (False, 2)


def test_the_second_factor_is_asked_after_the_provider_too(connected, phone, provider, client):
    assert client.get(provider.approve(leave(client))).url == reverse("sign-in-code")
    assert not is_in(client)
    enter(client, phone.code())
    assert is_in(client)


def test_connecting_and_disconnecting_ask_for_the_password(anna, connected, provider, client):
    assert anna.post(DISCONNECT, {"password": "wrong"}).context["form"].errors
    anna.post(DISCONNECT, {"password": PASSWORD})
    assert events(anna.user) == ["provider_connected", "provider_disconnected"]
    assert client.get(provider.approve(leave(client))).status_code == 403
    assert anna.post(CONNECT, {"password": "wrong"}).context["form"].errors


def test_an_identity_belongs_to_one_user(anna, ben, provider):
    back = provider.approve(leave(anna, CONNECT, password=PASSWORD), sub="s-ben")
    assert (anna.get(back).status_code, Identity.objects.get().user) == (409, ben.user)


def test_a_session_that_has_ended_connects_nothing(anna, provider):
    back = provider.approve(leave(anna, CONNECT, password=PASSWORD))
    User.objects.update(is_active=False)
    assert (anna.get(back).status_code, Identity.objects.count()) == (400, 0)


def test_a_newcomer_makes_one_account_with_an_administrators_link(owner, provider, client):
    link = invitation_path(owner.user)
    claims = {"given_name": "<b>Ben", "family_name": ["no text"], "email": "ben@staff.example"}
    assert join(client, provider, link, "OWNER", **claims).context["form"].errors.keys() == {"username"}
    page = client.get(JOIN).text
    assert ('value="&lt;b&gt;Ben"' in page, 'value="ben"' in page) == (True, True)
    late = Client()
    join(late, provider, link, "", sub="s-2")
    client.post(JOIN, {"username": "ben"})
    user = User.objects.get(username="ben")
    assert (is_in(client), user.has_usable_password(), user.is_staff) == (True, False, False)
    assert events(user) == ["accepted", "provider_connected"]
    assert late.post(JOIN, {"username": "late"}).status_code == 404


def test_the_first_link_makes_an_administrator(provider, client):
    join(client, provider, invitation_path(None))
    assert User.objects.get().is_staff


def test_a_newcomer_joins_a_project_with_its_invitation(owner, project, provider, client):
    page = owner.post(reverse("members", args=[project.pk]), {"email": "b@example.org", "role": "reviewer"})
    link = re.search(r"/invitations/[\w-]{43}/", page.text)[0]
    assert join(client, provider, link).url == project.get_absolute_url()
    assert project.memberships.get(user__username="ben").role == "reviewer"
    assert Client().get(link).status_code == 404


def test_a_link_whose_maker_is_blocked_meanwhile_makes_no_account(owner, provider, client):
    join(client, provider, invitation_path(owner.user), "")
    User.objects.update(is_active=False)
    assert (client.post(JOIN, {"username": "ben"}).status_code, User.objects.count()) == (404, 1)


def test_one_identity_makes_no_two_accounts_in_two_browsers(owner, provider):
    clients = {"first": Client(), "second": Client()}
    for client in clients.values():
        join(client, provider, invitation_path(owner.user), "")
    for name, client in clients.items():
        client.post(JOIN, {"username": name})
    assert [is_in(client) for client in clients.values()] == [True, False]
    assert (User.objects.count(), Invitation.objects.count()) == (2, 1)


def test_a_user_without_a_password_cannot_disconnect(ben):
    ben.post(DISCONNECT)
    assert ben.user.identities.exists()


def test_a_user_without_a_password_gives_themselves_none_that_outlasts_the_provider(ben, client, settings):
    settings.SENDS_EMAIL = True
    User.objects.filter(username="ben").update(email="ben@staff.example")
    client.post(reverse("password-reset"), {"email": "ben@staff.example"})
    ben.post(reverse("password"), {"old_password": "", "new_password1": PASSWORD, "new_password2": PASSWORD})
    assert not PasswordLink.objects.exists()
    assert not User.objects.get(username="ben").has_usable_password()


def test_a_user_without_a_password_signs_in_again_to_set_up_a_factor(ben, provider, set_up, clock, settings):
    settings.REQUIRE_SECOND_FACTOR = True
    url = reverse("second-factor-set-up")
    clock(minutes=16)
    page = ben.get(url)
    assert (page.context["form"].needs_new_sign_in, 'id="key"' in page.text) == (True, False)
    code = code_at(page.context["key"].replace(" ", ""), timezone.now().timestamp())
    assert ben.post(url, {"new_code": code}).context["form"].non_field_errors()
    assert ben.get(provider.approve(leave(ben, next=url), sub="s-ben")).url == url
    phone = set_up(ben, password="")
    assert ben.post(reverse("recovery-codes")).context["form"].errors
    assert ben.post(reverse("recovery-codes"), {"code": phone.code()}).context["codes"]


@pytest.mark.parametrize(
    "claims",
    [
        *({name: None} for name in ("iss", "aud", "sub", "exp", "iat", "nonce")),
        {"iss": "https://other.example"},
        {"aud": "another-client"},
        {"aud": "another-client", "azp": CLIENT_ID},
        {"aud": [CLIENT_ID, "another-client"], "azp": "another-client"},
        {"aud": []},
        {"nonce": "of-another-attempt"},
        {"exp": 1_000_000_000},
        {"exp": "never"},
        {"nbf": 9_000_000_000},
        {"at_hash": "of-another-token"},
        *({"sub": subject} for subject in ("", 1, ["s-1"], "s-1\0", "s" * 256)),
    ],
    ids=lambda claims: str(claims)[:60],
)
def test_a_token_with_a_wrong_claim_is_refused(connected, provider, client, claims):
    assert client.get(provider.approve(leave(client), **claims)).status_code == 502
    assert not is_in(client)


def _part(data):
    return base64.urlsafe_b64encode(json.dumps(data).encode()).decode().rstrip("=")


def _altered(claims):
    header, _, signature = jwt.encode({"alg": "RS256"}, claims | {"sub": "s-2"}, KEY).split(".")
    return f"{header}.{_part(claims)}.{signature}"


def _signed_with_the_public_key(claims):
    content = f"{_part({'alg': 'HS256', 'kid': 'first'})}.{_part(claims)}"
    signature = hmac.digest(KEY.as_pem(private=False), content.encode(), "sha256")
    return f"{content}.{base64.urlsafe_b64encode(signature).decode().rstrip('=')}"


FORGERIES = {
    "unsigned": lambda claims: f"{_part({'alg': 'none'})}.{_part(claims)}.",
    "altered": _altered,
    "another key": lambda claims: jwt.encode({"alg": "RS256", "kid": "first"}, claims, RSAKey.generate_key()),
    "public key as secret": _signed_with_the_public_key,
    "no token": lambda claims: None,
    "plain claims": lambda claims: claims,
}


@pytest.mark.parametrize("forgery", FORGERIES)
def test_a_forged_token_is_refused(connected, provider, client, forgery):
    provider.sign = FORGERIES[forgery]
    assert client.get(provider.approve(leave(client))).status_code == 502
    assert not is_in(client)


def test_an_answer_counts_once_even_if_the_provider_would_repeat_it(connected, provider, client):
    back = provider.approve(leave(client))
    codes = dict(provider.codes)
    provider.faults[TOKEN] = lambda handler: send(handler, b"", 500)
    assert client.get(back).status_code == 503
    provider.faults, provider.codes = {}, codes
    assert (client.get(back).status_code, is_in(client)) == (400, False)


def test_the_token_of_an_earlier_sign_in_is_refused(connected, provider, client):
    back = provider.approve(leave(earlier := Client()))
    token = provider.sign(next(iter(provider.codes.values()))[1])
    provider.sign = lambda claims: token
    earlier.get(back)
    client.get(provider.approve(leave(client)))
    assert (is_in(earlier), is_in(client), earlier.get(back).status_code) == (True, False, 400)


def test_an_answer_works_only_in_the_browser_that_asked(connected, provider, client):
    back, other = provider.approve(leave(client)), Client()
    assert other.get(back).status_code == 400
    own_state = provider.approve(leave(other)).partition("&")[2]
    assert other.get(back).status_code == 400
    assert other.get(f"{back.partition('&')[0]}&{own_state}").status_code == 502
    assert not is_in(other)


def test_a_late_answer_is_refused(connected, provider, client, clock):
    back = provider.approve(leave(client), exp=int(time.time()) + 9000)
    clock(minutes=16)
    assert client.get(back).status_code == 400


def test_a_user_who_cancels_gets_our_words_and_not_those_in_the_address(provider, client):
    page = client.get(f"{provider.approve(leave(client))}&error=access_denied&error_description=Phone+us")
    assert "Staff login has not signed you in" in page.text
    assert "Phone us" not in page.text


@pytest.mark.parametrize("path", [DISCOVERY, KEYS, TOKEN])
def test_nonsense_gives_a_clear_page(connected, provider, client, path):
    answers = [b"<html>", b"\xff\xfe\0", b"[" * 100_000, b" " * 2_000_000, [], {}, {"keys": 1, "id_token": 1}]
    faults = [lambda handler, body=body: send(handler, body) for body in answers]
    faults.append(lambda handler: send(handler, b"", 302, Location=provider.issuer + path))
    for fault in faults:
        provider.faults = {}
        back = provider.approve(leave(client))
        provider.faults = {path: fault}
        page = client.get(back)
        assert (page.status_code, "cannot be used" in page.text, is_in(client)) == (502, True, False)


@pytest.mark.parametrize(
    "change",
    [
        {"issuer": "https://other.example"},
        {"authorization_endpoint": "javascript:alert(1)"},
        {"authorization_endpoint": "http://login.example/"},
        {"authorization_endpoint": "https://[/"},
        {"token_endpoint": None},
    ],
    ids=str,
)
def test_nobody_is_sent_to_a_provider_that_describes_itself_wrongly(provider, client, change):
    provider.metadata |= change
    assert client.post(START).status_code == 502


def test_a_wrong_client_secret_is_named_in_the_log_without_the_secret(provider, client, settings, caplog):
    settings.OIDC_CLIENT_SECRET = "mistyped"
    assert client.get(provider.approve(leave(client))).status_code == 502
    assert ("invalid_client" in caplog.text, "mistyped" in caplog.text) == (True, False)


@pytest.mark.parametrize("fault", ["hang", "drip"])
@pytest.mark.parametrize("path", [DISCOVERY, TOKEN])
def test_a_provider_that_never_finishes_meets_the_deadline(provider, client, monkeypatch, path, fault):
    back = provider.approve(leave(client))
    monkeypatch.setattr(provider_calls, "DEADLINE_S", 0.3)
    provider.faults[path] = getattr(provider, fault)
    assert "Staff login does not answer" in client.get(back).text


def test_the_password_works_while_the_provider_is_down(anna, provider, client, settings):
    settings.OIDC_ISSUER = f"http://127.0.0.1:{free_port()}"
    assert client.post(START).status_code == 503
    assert is_in(with_password(client))


@pytest.mark.parametrize(("is_trusted", "status"), [(True, 200), (False, 503)])
def test_the_providers_certificate_is_checked(provider, client, settings, monkeypatch, is_trusted, status):
    authority, tls = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    with own_provider(tls) as secure, authority.cert_pem.tempfile() as file:
        settings.OIDC_ISSUER = secure.issuer
        if is_trusted:
            monkeypatch.setenv("SSL_CERT_FILE", file)
        monkeypatch.setattr(provider_calls, "_system_certificates", ssl.create_default_context)
        assert client.post(START).status_code == status
