"""Reading an installation over HTTP, in the same way for 0.1.0 and for today's release."""

import hashlib
import io
import re
from html import unescape

import openpyxl
import requests

PASSWORD = "smoke-layer-2.5"
ROLES = ("owner", "engineer", "reviewer", "reader")


class Visitor:
    """A user without a browser, who reads English."""

    def __init__(self, server, token=None):
        self.address, self.session = server.address, requests.Session()
        self.session.trust_env = False
        self.session.headers["Accept-Language"] = "en"
        if token:
            self.session.headers["Authorization"] = f"Bearer {token}"

    def get(self, path):
        return self.session.get(self.address + path, timeout=120)

    def post(self, path, files=None, **fields):
        fields["csrfmiddlewaretoken"] = self.session.cookies["csrftoken"]
        response = self.session.post(self.address + path, fields, files=files, timeout=120)
        assert response.ok, (path, response.status_code)
        return response

    def sign_in(self, username):
        self.get("/sign-in/")
        assert self.post("/sign-in/", username=username, password=PASSWORD).url == f"{self.address}/"
        return self


def words(html):
    """Without markup and white space, which a template may lay out as it likes."""
    html = re.sub(r"<(script|style)\b.*?</\1>", " ", html, flags=re.DOTALL)
    return unescape(re.sub(r"<[^>]*>", " ", html)).split()


def content(response):
    """What a user would compare. None for an ordinary page, whose wording is free to change."""
    kind = response.headers["Content-Type"].partition(";")[0]
    if kind == "text/html":
        article = re.search(r"<article\b.*</article>", response.text, re.DOTALL)
        is_revision = re.search(r"/revisions/\d+/$", response.url)
        return " ".join(words(article[0])) if is_revision else None
    if kind == "application/json":
        return response.json()
    if kind.endswith("spreadsheetml.sheet"):
        book = openpyxl.load_workbook(io.BytesIO(response.content))
        return {sheet.title: [list(row) for row in sheet.values] for sheet in book}
    if kind.startswith("image/") or kind == "application/pdf":
        return hashlib.sha256(response.content).hexdigest()
    return response.content.decode()
