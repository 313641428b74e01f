"""OpenID Connect's authorisation code flow, with PKCE, a state and a nonce."""

import secrets
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote

from authlib.oauth2.rfc6749.parameters import prepare_grant_uri
from authlib.oauth2.rfc7636 import create_s256_code_challenge
from authlib.oidc.core import CodeIDToken
from django.conf import settings
from joserfc import jwt
from joserfc.jwk import KeySet
from joserfc.jws import JWSRegistry

from apps.sign_in.addresses import is_protected_url
from apps.sign_in.provider_calls import Calls, ProviderError, calling

CLOCK_LEEWAY_S = 60
# Only signatures that need the provider's private key.
_ALGORITHMS = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)]
_ENDPOINTS = ("authorization_endpoint", "token_endpoint", "jwks_uri")


def _secret() -> str:
    return secrets.token_urlsafe(48)


@dataclass(frozen=True)
class Attempt:
    """The values that tie the provider's answer to the one browser that asked for it."""

    redirect_uri: str
    state: str = field(default_factory=_secret)
    nonce: str = field(default_factory=_secret)
    code_verifier: str = field(default_factory=_secret)


@dataclass(frozen=True)
class Person:
    """Whom the provider vouches for. Only `subject` identifies them; the rest may be empty or untrue."""

    subject: str
    username: str
    first_name: str
    last_name: str
    email: str

    @property
    def label(self) -> str:
        return self.email or self.username or f"{self.first_name} {self.last_name}".strip()[:254]


def authorisation_url(attempt: Attempt) -> str:
    """Give the provider's page on which the user signs in. Raises `ProviderError`."""
    # Asked each time, so that nobody is sent to a provider that is down.
    with calling() as calls:
        endpoint = _discover(calls)["authorization_endpoint"]
    url: str = prepare_grant_uri(
        endpoint,
        settings.OIDC_CLIENT_ID,
        "code",
        redirect_uri=attempt.redirect_uri,
        scope="openid profile email",
        state=attempt.state,
        nonce=attempt.nonce,
        code_challenge=create_s256_code_challenge(attempt.code_verifier),
        code_challenge_method="S256",
    )
    return url


def redeem(attempt: Attempt, code: str) -> Person:
    """Exchange the code that the browser brought back for a validated ID token. Raises `ProviderError`."""
    with calling() as calls:
        provider = _discover(calls)
        keys = calls.ask("GET", provider["jwks_uri"])
        tokens = _ask_tokens(calls, provider, attempt, code)
    claims = _validated_claims(tokens, keys, provider["issuer"], attempt.nonce)
    subject = claims["sub"]
    if not (isinstance(subject, str) and 0 < len(subject) <= 255 and subject.isprintable()):
        raise ProviderError("the ID token has no usable subject")
    names = ("preferred_username", "given_name", "family_name", "email")
    return Person(subject, *(_text(claims.get(name)) for name in names))


def _text(claim: object) -> str:
    return claim[:254] if isinstance(claim, str) and claim.isprintable() else ""


def _discover(calls: Calls) -> dict[str, Any]:
    provider = calls.ask("GET", f"{settings.OIDC_ISSUER}/.well-known/openid-configuration")
    if (issuer := provider.get("issuer")) not in (settings.OIDC_ISSUER, f"{settings.OIDC_ISSUER}/"):
        raise ProviderError(f"the provider calls itself {issuer!r:.200}, unlike BRANDCONCEPT_OIDC_ISSUER")
    for name in _ENDPOINTS:
        url = provider.get(name)
        if not (isinstance(url, str) and is_protected_url(url)) or (
            settings.OIDC_ISSUER.startswith("https:") and not url.startswith("https:")
        ):
            raise ProviderError(f"the provider's {name} is no https address: {url!r:.200}")
    return provider


def _ask_tokens(calls: Calls, provider: dict[str, Any], attempt: Attempt, code: str) -> dict[str, Any]:
    form = {
        "grant_type": "authorization_code",
        "code": code,
        "redirect_uri": attempt.redirect_uri,
        "code_verifier": attempt.code_verifier,
    }
    client_id, secret = settings.OIDC_CLIENT_ID, settings.OIDC_CLIENT_SECRET
    methods = provider.get("token_endpoint_auth_methods_supported")
    if isinstance(methods, list) and "client_secret_basic" not in methods:
        form |= {"client_id": client_id, "client_secret": secret}
        return calls.ask("POST", provider["token_endpoint"], data=form)
    # RFC 6749, section 2.3.1, encodes both before they are joined.
    basic = (quote(client_id, safe=""), quote(secret, safe=""))
    return calls.ask("POST", provider["token_endpoint"], data=form, auth=basic)


def _validated_claims(tokens: dict[str, Any], keys: Any, issuer: str, nonce: str) -> dict[str, Any]:
    client_id = settings.OIDC_CLIENT_ID
    try:
        registry = JWSRegistry(algorithms=_ALGORITHMS, strict_check_header=False)
        token = jwt.decode(tokens["id_token"], KeySet.import_key_set(keys), registry=registry)
        CodeIDToken(
            token.claims,
            token.header,
            {"iss": {"essential": True, "value": issuer}, "aud": {"essential": True, "value": client_id}},
            {"nonce": nonce, "client_id": client_id, "access_token": tokens.get("access_token")},
        ).validate(leeway=CLOCK_LEEWAY_S)
    # Malformed keys and tokens raise many kinds of error besides the libraries' own.
    except Exception as error:
        raise ProviderError(f"the ID token is not valid: {error!r:.200}") from None
    return token.claims
