"""A user of the API, on a real server."""

import re

import requests

from tests.support.serving import wait_until

PASSWORD = "smoke-layer-2.5"


class Api:
    def __init__(self, server):
        """Creates the account that the server's link is for, and a token."""
        self.address, self.session = server.address, requests.Session()
        self.session.trust_env = False
        self._submit(server.link, username=server.username, password1=PASSWORD, password2=PASSWORD)
        self.token = re.search(r"bc_[\w-]{43}", self._submit(f"{server.address}/tokens/", name="Tests"))[0]

    def _submit(self, url, **fields):
        self.session.get(url)
        return self.session.post(
            url, fields | {"csrfmiddlewaretoken": self.session.cookies["csrftoken"]}
        ).text

    def invite(self):
        """As staff. Gives the link for one more account."""
        return re.search(r"http://[^\s\"<]+/join/[\w-]+/", self._submit(f"{self.address}/users/"))[0]

    def request(self, method, path, body=None):
        headers = {"Authorization": f"Bearer {self.token}", "Connection": "close"}
        response = self.session.request(
            method, f"{self.address}/api/v1/projects/{path}", json=body, headers=headers, timeout=60
        )
        assert response.ok, response.text
        return response

    def get(self, path):
        return self.request("GET", path).json()

    def post(self, path, body=None):
        return self.request("POST", path, body).json()

    def start(self, project):
        """Import it, and start its first scenario. Gives the project's path and the run's."""
        base = f"{self.post('', project.as_data())['id']}/"
        scenario = self.get(f"{base}scenarios/")["results"][0]
        (run,) = self.post(f"{base}scenarios/{scenario['id']}/runs/")["runs"]
        return base, f"{base}runs/{run['id']}/"

    def finished(self, path):
        wait_until(lambda: self.get(path)["status"] != "active", "the job")
        return self.get(path)
