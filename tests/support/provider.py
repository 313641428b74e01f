"""An OpenID Connect provider on loopback, which a test can make lie, hang or talk nonsense."""

import base64
import hashlib
import json
import secrets
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

from joserfc import jwt
from joserfc.jwk import RSAKey

CLIENT_ID, CLIENT_SECRET = "brandconcept", "s3cret: +/%é"
DISCOVERY, KEYS, TOKEN = "/.well-known/openid-configuration", "/keys", "/token"
KEY = RSAKey.generate_key(parameters={"kid": "first"})


class Provider:
    def __init__(self, issuer):
        self.issuer, self.key, self.codes = issuer, KEY, {}
        self.metadata = {
            "issuer": issuer,
            "authorization_endpoint": f"{issuer}/authorize?tenant=1",
            "token_endpoint": issuer + TOKEN,
            "jwks_uri": issuer + KEYS,
        }
        # By path: a function that answers in the provider's place.
        self.faults = {}
        self.waiting, self.released = [], threading.Event()

    def sign(self, claims):
        return jwt.encode({"alg": "RS256", "kid": self.key.kid}, claims, self.key)

    def approve(self, url, **claims):
        """Do what the provider's page does. Gives the address to which it sends the browser back."""
        asked = dict(parse_qsl(urlsplit(url).query))
        assert url.startswith(self.metadata["authorization_endpoint"])
        assert (asked["response_type"], asked["code_challenge_method"]) == ("code", "S256")
        assert "openid" in asked["scope"].split()
        now, code = int(time.time()), secrets.token_urlsafe()
        usual = {"iss": self.issuer, "aud": asked["client_id"], "sub": "s-1", "iat": now, "exp": now + 300}
        claims = usual | {"nonce": asked["nonce"]} | claims
        self.codes[code] = asked, {name: value for name, value in claims.items() if value is not None}
        return f"{asked['redirect_uri']}?{urlencode({'code': code, 'state': asked['state']})}"

    def hang(self, handler):
        self.waiting.append(handler)
        self.released.wait(120)

    def drip(self, handler):
        handler.wfile.write(b"HTTP/1.1 200 OK\r\nX-Slow: ")
        while not self.released.wait(0.02):
            handler.wfile.write(b"a")

    def answer(self, handler):
        form = dict(parse_qsl(handler.rfile.read(int(handler.headers["Content-Length"] or 0)).decode()))
        if handler.path in self.faults:
            self.faults[handler.path](handler)
        elif handler.path == DISCOVERY:
            send(handler, self.metadata)
        elif handler.path == KEYS:
            send(handler, {"keys": [self.key.as_dict(private=False)]})
        elif self._client(handler, form) != [CLIENT_ID, CLIENT_SECRET]:
            send(handler, {"error": "invalid_client"}, 401)
        elif claims := self._redeem(form):
            send(handler, {"id_token": self.sign(claims), "access_token": "a", "token_type": "Bearer"})
        else:
            send(handler, {"error": "invalid_grant"}, 400)

    def _client(self, handler, form):
        if self.metadata.get("token_endpoint_auth_methods_supported") == ["client_secret_post"]:
            return [form.get("client_id"), form.get("client_secret")]
        joined = base64.b64decode(handler.headers["Authorization"].removeprefix("Basic ")).decode()
        return [unquote(part) for part in joined.split(":")]

    def _redeem(self, form):
        asked, claims = self.codes.pop(form["code"], ({}, None))
        digest = hashlib.sha256(form["code_verifier"].encode()).digest()
        given = base64.urlsafe_b64encode(digest).decode().rstrip("="), form["redirect_uri"]
        return given == (asked.get("code_challenge"), asked.get("redirect_uri")) and claims


def send(handler, body, status=200, **headers):
    body = body if isinstance(body, bytes) else json.dumps(body).encode()
    handler.send_response(status)
    for name, value in ({"Content-Length": len(body)} | headers).items():
        handler.send_header(name, value)
    handler.end_headers()
    handler.wfile.write(body)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        # The product hangs up on an answer that is too slow or too large.
        with suppress(OSError):
            self.server.provider.answer(self)

    def do_POST(self):
        self.do_GET()

    def log_message(self, *_):
        pass


@contextmanager
def own_provider(tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.provider = Provider(f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}")
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.provider
        finally:
            server.provider.released.set()
            server.shutdown()
