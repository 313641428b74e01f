"""Many requests at once to a real server, half of them for pages and half for the API."""

from concurrent.futures import ThreadPoolExecutor

import requests

from tests.live.api import Api
from tests.support.projects import MARKTHAL
from tests.support.serving import is_healthy, wait_until

SMALL = MARKTHAL.as_data() | {"scenarios": []}
CROWD = 120


class Users:
    """One account, from many connections at once."""

    def __init__(self, server):
        self.server, self.api = server, Api(server)

    def send(self, method, path, **options):
        headers = {
            "Authorization": f"Bearer {self.api.token}",
            "X-CSRFToken": self.api.session.cookies["csrftoken"],
            "Accept-Language": "en",
        }
        with requests.Session() as session:
            session.trust_env, session.cookies = False, self.api.session.cookies.copy()
            # If each request of a crowd waited for its own deadline, the last would get no answer in time.
            return session.request(method, self.server.address + path, headers=headers, timeout=60, **options)

    def read(self, number):
        return self.send("GET", "/api/v1/projects/" if number % 2 else "/")

    def write(self, number):
        if number % 2:
            return self.send("POST", "/api/v1/projects/", json=SMALL)
        return self.send("POST", "/tokens/", data={"name": "Script"})

    def crowd(self, action, count=CROWD):
        with ThreadPoolExecutor(count) as pool:
            return list(pool.map(action, range(count)))

    def are_all_refused(self, action, words):
        for response in self.crowd(action):
            assert (response.status_code, response.headers["Retry-After"]) == (503, "10"), response.text
            assert words in (response.json()["detail"] if "/api/" in response.url else response.text)
        return True

    def are_served_again(self):
        wait_until(lambda: all(item.ok for item in self.crowd(self.read, 16)), "the pages")
        wait_until(lambda: is_healthy(self.server.address), "the worker")
        return self.write(0).ok and self.write(1).ok
