"""An authenticator app, written from RFC 6238 and apart from the product's library."""

import base64
import hmac
import re


def code_at(key, seconds):
    digest = hmac.digest(base64.b32decode(key), int(seconds // 30).to_bytes(8), "sha1")
    start = digest[-1] & 15
    return f"{(int.from_bytes(digest[start : start + 4]) & 0x7FFFFFFF) % 1_000_000:06}"


def key_on(page):
    return re.search(r'id="key">([A-Z2-7 ]+)<', page)[1].replace(" ", "")


def recovery_codes_on(page):
    return re.findall(r"<code>((?:\w{4}-){3}\w{4})</code>", page)
