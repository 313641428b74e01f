"""A real server and worker, with a mail server over TLS that refuses, is down or stalls."""

import re
from types import SimpleNamespace

import pytest
import trustme

from tests.live.account import Account
from tests.support.mail_server import PASSWORD, USERNAME, mail_server, stalling_server
from tests.support.projects import SMALL_PROJECT
from tests.support.serving import free_port, own_environment, serving_with, wait_until

pytestmark = pytest.mark.slow

PUBLIC = "http://fire.example.org:8443"


@pytest.fixture(scope="module")
def firm(tmp_path_factory):
    """An issued project with four members. Everyone reaches the server at 127.0.0.1."""
    folder, port, authority = tmp_path_factory.mktemp("mail"), free_port(), trustme.CA()
    authority.cert_pem.write_to_path(folder / "ca.pem")
    settings = {
        "EMAIL_URL": f"smtp+tls://{USERNAME}:{PASSWORD}@127.0.0.1:{port}",
        "SSL_CERT_FILE": str(folder / "ca.pem"),
        "BRANDCONCEPT_URL": PUBLIC,
    }
    with own_environment(folder / "data") as env, serving_with(env | settings, folder) as server:
        owner = Account(server, server.link.replace(PUBLIC, server.address), "owner")
        base, others = owner.issued(SMALL_PROJECT), {}
        for name, role in (("gone", "engineer"), ("colleague", "engineer"), ("brigade", "reviewer")):
            others[name] = owner.colleague(server, name)
            owner.add_member(base, others[name], role)
        yield SimpleNamespace(
            owner=owner,
            base=base,
            port=port,
            mail_server=lambda: mail_server(port, "smtp+tls", authority),
            **others,
        )
        assert "Traceback" not in server.log.read_text()


def remark(firm):
    """Gives the link with which its mail should end."""
    number = firm.brigade.post(f"{firm.base}remarks/", {"revision": 1, "text": "Why?"})["number"]
    return f"{PUBLIC}/projects/{firm.base}remarks/{number}/"


def times_received(box, name, words):
    return sum(words in text for text in box.to(f"{name}@example.org"))


def test_a_dead_address_silences_nobody_else_and_links_go_to_the_public_address(firm):
    with firm.mail_server() as box:
        box.refusals["gone@example.org"] = "550 No such user"
        link = remark(firm)
        wait_until(lambda: times_received(box, "colleague", link), "the mail after the refused one")
    assert [times_received(box, name, link) for name in ("owner", "gone", "colleague")] == [1, 0, 1]
    assert "550 No such user" in firm.owner.page("/users/").text


def test_a_notice_and_a_password_link_go_out_when_the_mail_server_is_back(firm):
    link = remark(firm)
    for _ in range(2):
        firm.gone.submit("/password/reset/", email="colleague@example.org")
    wait_until(lambda: "will be tried again" in firm.owner.page("/users/").text, "a failed attempt")
    with firm.mail_server() as box:
        wait_until(lambda: "will be tried again" not in firm.owner.page("/users/").text, "the retries")
        wait_until(lambda: times_received(box, "colleague", f"{PUBLIC}/password/reset/"), "the link")
        wait_until(lambda: times_received(box, "colleague", link), "the notice")
    (path,) = re.findall(r"/password/reset/\S+", " ".join(box.to("colleague@example.org")))
    assert "new_password1" in firm.gone.page(path).text


def test_pages_and_calculations_go_on_while_the_mail_server_stalls(firm):
    with stalling_server(firm.port) as called:
        links = [remark(firm)]
        wait_until(called.is_set, "the worker's call")
        links += [remark(firm) for _ in range(8)]
        assert firm.owner.finished(firm.owner.start(SMALL_PROJECT)[1])["status"] == "done"
    with firm.mail_server() as box:
        wait_until(lambda: all(times_received(box, "owner", link) for link in links), "the mails")
    assert [times_received(box, "owner", link) for link in links] == [1] * 9
