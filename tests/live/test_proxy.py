"""A real server behind nginx with TLS, configured as the manual prints it."""

import os
import re
import shutil
import socket
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
import requests
import trustme

from tests.live.api import PASSWORD
from tests.support.manual import printed_files
from tests.support.projects import FABRIEK
from tests.support.serving import free_port, listens, own_environment, running, serving_with, wait_until

pytestmark = pytest.mark.slow

NAME = "fire.test"
NGINX = shutil.which("nginx", path=f"{os.defpath}:/usr/sbin")
HOST_LINE = "proxy_set_header Host $host;"


class FromAddress(requests.adapters.HTTPAdapter):
    def __init__(self, address):
        self.address = address
        super().__init__()

    def init_poolmanager(self, *arguments, **options):
        super().init_poolmanager(*arguments, source_address=(self.address, 0), **options)


class Browser(requests.Session):
    def __init__(self, site, address="127.0.0.2"):
        super().__init__()
        self.site, self.trust_env, self.verify = site, False, str(site.folder / "authority.pem")
        self.headers["Accept-Language"] = "en"
        self.mount("https://", FromAddress(address))

    def submit(self, url, headers=None, **fields):
        self.get(url)
        fields["csrfmiddlewaretoken"] = self.cookies["csrftoken"]
        return self.post(url, fields, headers=headers or {"Origin": self.site.origin})

    def sign_in(self, password=PASSWORD, headers=None):
        return self.submit(f"{self.site.origin}/sign-in/", headers, username="engineer", password=password)


@contextmanager
def proxy(site, host_line=HOST_LINE):
    text, folder = printed_files()["/etc/nginx/conf.d/brandconcept.conf"], site.folder
    for printed, own in {
        "listen 443": f"listen 127.0.0.1:{site.port}",
        "listen 80": f"listen 127.0.0.1:{site.plain_port}",
        "https://fire.example.org": site.origin,
        "fire.example.org": NAME,
        "/etc/ssl/certs": str(folder),
        "/etc/ssl/private": str(folder),
        "http://127.0.0.1:8000": site.server.address,
        HOST_LINE: host_line,
    }.items():
        assert printed in text
        text = text.replace(printed, own)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {folder / kind};" for kind in kinds)
    main = f"daemon off; master_process off; pid {folder / 'nginx.pid'}; events {{}}"
    (folder / "nginx.conf").write_text(f"{main} http {{ {paths}\n{text} }}")
    with running(
        [NGINX, "-e", "stderr", "-c", folder / "nginx.conf"], log := folder / "nginx.log"
    ) as process:
        wait_until(lambda: listens(site.port) or process.poll() is not None, "nginx")
        assert process.poll() is None, log.read_text()
        yield


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not NGINX:
        pytest.skip("needs nginx")
    folder, port, authority = tmp_path_factory.mktemp("proxy"), free_port(), trustme.CA()
    certificate = authority.issue_cert(NAME)
    authority.cert_pem.write_to_path(folder / "authority.pem")
    certificate.cert_chain_pems[0].write_to_path(folder / "brandconcept.pem")
    certificate.private_key_pem.write_to_path(folder / "brandconcept.key")
    origin, resolve = f"https://{NAME}:{port}", socket.getaddrinfo
    with own_environment(folder / "data") as env, pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            socket, "getaddrinfo", lambda _, *rest, **options: resolve("127.0.0.1", *rest, **options)
        )
        env |= {"BRANDCONCEPT_URL": origin, "BRANDCONCEPT_TRUSTED_PROXIES": "127.0.0.1"}
        with serving_with(env, folder) as server:
            site = SimpleNamespace(
                folder=folder, port=port, plain_port=free_port(), origin=origin, server=server
            )
            with proxy(site):
                browser = Browser(site)
                browser.submit(server.link, username="engineer", password1=PASSWORD, password2=PASSWORD)
                token = re.search(r"bc_[\w-]{43}", browser.submit(f"{origin}/tokens/", name="Tests").text)[0]
            site.bearer = {"Authorization": f"Bearer {token}"}
            yield site


@pytest.mark.parametrize(
    "host_line",
    [HOST_LINE, "proxy_set_header Host $http_host;", "proxy_set_header Host 127.0.0.1;", ""],
    ids=["without the port", "as typed", "loopback", "the default of nginx"],
)
def test_forms_and_links_work_whichever_host_the_proxy_sends(site, host_line):
    with proxy(site, host_line):
        for headers in ({"Origin": site.origin}, {"Referer": f"{site.origin}/sign-in/"}):
            home = (browser := Browser(site)).sign_in(headers=headers)
            assert (home.status_code, home.url) == (200, f"{site.origin}/")
        assert all(cookie.secure for cookie in browser.cookies if cookie.name in ("sessionid", "csrftoken"))
        assert f"{site.origin}/join/" in browser.submit(f"{site.origin}/users/").text
        projects = f"{site.origin}/api/v1/projects/"
        # Far more than the 1 MB that nginx accepts by default.
        body = FABRIEK.model_dump_json() + " " * 5_000_000
        for _ in range(2):
            assert browser.post(projects, body, headers=site.bearer | {"Content-Type": "application/json"}).ok
        assert browser.get(f"{projects}?page_size=1", headers=site.bearer).json()["next"].startswith(projects)


def test_plain_http_leads_to_https(site):
    with proxy(site):
        page = Browser(site).get(f"http://{NAME}:{site.plain_port}/sign-in/")
    assert (page.url, "Strict-Transport-Security" in page.headers) == (f"{site.origin}/sign-in/", True)


def test_a_refused_form_gets_our_page_and_its_reason_is_logged_without_the_links_token(site):
    with proxy(site):
        (browser := Browser(site)).sign_in()
        link, token = re.search(
            r"https://[^\s\"<]+/join/([\w-]+)/", browser.submit(f"{site.origin}/users/").text
        ).group(0, 1)
        page = Browser(site).submit(link, {"Origin": "https://other.test"})
    assert (page.status_code, "The form was not accepted" in page.text) == (403, True)
    log = site.server.log.read_text()
    assert re.search(
        r"^\[\d{4}-\d\d-\d\d \d\d:.*Origin checking failed.*/join/\(hidden\)/$", log, re.MULTILINE
    )
    assert token not in log


def test_an_unknown_host_is_refused_and_the_log_names_the_setting(site):
    with proxy(site, "proxy_set_header Host web:8000;"):
        assert Browser(site).get(f"{site.origin}/sign-in/").status_code == 400
    assert "'web:8000', which BRANDCONCEPT_URL does not name" in site.server.log.read_text()


def test_wrong_passwords_lock_out_only_the_address_that_they_came_from(site):
    with proxy(site):
        forgetful = Browser(site, "127.0.0.3")
        for _ in range(5):
            forgetful.sign_in("wrong")
        claim = {"Origin": site.origin, "X-Forwarded-For": "127.0.0.2"}
        assert forgetful.sign_in(headers=claim).status_code == 429
        assert Browser(site).sign_in().url == f"{site.origin}/"
