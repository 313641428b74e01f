"""A user of both the pages and the API, on a real server, who reads English."""

import re
from types import SimpleNamespace

from tests.live.api import Api


class Account(Api):
    def __init__(self, server, link, username):
        super().__init__(SimpleNamespace(address=server.address, link=link, username=username))
        self.username, self.session.headers["Accept-Language"] = username, "en"
        self.submit("/language/", language="en")
        self.submit("/profile/", email=f"{username}@example.org")

    def page(self, path):
        return self.session.get(self.address + path, timeout=60)

    def submit(self, path, **fields):
        fields["csrfmiddlewaretoken"] = self.session.cookies["csrftoken"]
        return self.session.post(self.address + path, fields, timeout=60)

    def colleague(self, server, username):
        """As an administrator: make one more account. The link may name a public address."""
        path = re.search(r"/join/[\w-]+/", self.submit("/users/").text)[0]
        return Account(server, server.address + path, username)

    def issued(self, project):
        """Import, calculate and issue it. Gives the project's path in the API."""
        base, run = self.start(project)
        self.finished(run)
        self.post(f"{base}revisions/", {"number": 1, "note": "For review"})
        return base

    def add_member(self, base, member, role):
        members = f"/projects/{base}members/"
        page = self.submit(members, email=f"{member.username}@example.org", role=role).text
        if "/invitations/" not in page:
            page = self.submit(re.findall(r'action="([^"]+/renew/)"', page)[-1]).text
        member.submit(re.search(r"/invitations/[\w-]+/", page)[0])
