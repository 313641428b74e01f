"""The outbox, against real mail servers on loopback."""

from datetime import timedelta

import pytest
import trustme
from django.urls import reverse
from django.utils import timezone

from apps.accounts import mail, smtp
from apps.accounts.models import Mail
from apps.accounts.outbox import send_due
from tests.support.mail_server import PASSWORD, USERNAME, mail_server, stalling_server
from tests.support.serving import free_port

ADDRESSES = [f"{name}@example.org" for name in ("first", "gone", "full", "last")]


@pytest.fixture
def port(db, settings):
    settings.SENDS_EMAIL, settings.EMAIL_BACKEND = True, "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    return settings.EMAIL_PORT


def later():
    Mail.objects.update(next_attempt_at=timezone.now())
    send_due()


def test_one_refusal_stops_no_other_mail_and_only_a_passing_one_is_tried_again(port, owner):
    for address in ADDRESSES:
        mail.send(address, "Revision", "Één link")
    with mail_server(port) as box:
        box.refusals = {"gone@example.org": "550 No such user", "full@example.org": "452 Mailbox full"}
        send_due()
        page = owner.get(reverse("users")).text
        box.refusals = {}
        later()
    assert [item["To"] for item in box.mails] == ["first@example.org", "last@example.org", "full@example.org"]
    assert box.to("full@example.org")[0].strip() == "Één link"
    assert all(words in page for words in ("550 No such user", "452 Mailbox full", "will be tried again"))
    assert set(Mail.objects.values_list("body", flat=True)) == {""}


def test_a_mail_waits_for_a_server_that_is_down_for_three_days(port):
    for address in ADDRESSES[:2]:
        mail.send(address, "Revision", "Link")
    Mail.objects.filter(to=ADDRESSES[1]).update(created_at=timezone.now() - timedelta(days=3, minutes=1))
    send_due()
    with mail_server(port) as box:
        later()
    assert [item["To"] for item in box.mails] == ADDRESSES[:1]
    assert Mail.objects.get(to=ADDRESSES[1]).has_failed


def test_a_server_that_never_finishes_its_answer_is_cut_off(port, monkeypatch):
    monkeypatch.setattr(smtp, "DEADLINE_S", 0.5)
    mail.send(ADDRESSES[0], "Revision", "Link")
    with stalling_server(port) as called:
        send_due()
        assert (called.is_set(), Mail.objects.get().is_waiting) == (True, True)


def test_a_stored_address_that_no_mail_can_carry_fails_alone(port):
    for address in (f"jan@{'é' * 60}.nl", ADDRESSES[0]):
        mail.send(address, "Revision", "Link")
    with mail_server(port):
        send_due()
    assert [item.status for item in Mail.objects.order_by("pk")] == ["failed", "sent"]


def test_the_owner_sees_why_an_invitation_did_not_go_out(port, owner, url):
    owner.post(url("members"), {"email": "gone@example.org", "role": "reviewer"})
    with mail_server(port) as box:
        box.refusals = {"gone@example.org": "550 <b>Unknown</b>"}
        send_due()
    assert "550 &lt;b&gt;Unknown" in owner.get(url("members")).text


@pytest.mark.parametrize("scheme", ["smtp+tls", "smtp+ssl"])
@pytest.mark.parametrize(
    ("fault", "cause"),
    [("authority", "certificate verify failed"), ("name", "mismatch"), ("password", "535")],
)
@pytest.mark.filterwarnings("ignore:Session.login_data")
def test_over_tls_a_mail_waits_until_the_certificate_and_the_password_are_right(
    port, settings, tmp_path, monkeypatch, scheme, fault, cause
):
    settings.EMAIL_USE_TLS, settings.EMAIL_USE_SSL = scheme == "smtp+tls", scheme == "smtp+ssl"
    settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = (
        USERNAME,
        "wrong" if fault == "password" else PASSWORD,
    )
    (trusted := trustme.CA()).cert_pem.write_to_path(tmp_path / "ca.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
    mail.send(ADDRESSES[0], "Revision", "Link")
    authority, name = (
        trustme.CA() if fault == "authority" else trusted,
        "other.test" if fault == "name" else "127.0.0.1",
    )
    with mail_server(port, scheme, authority, name) as box:
        send_due()
    assert (box.mails, cause in Mail.objects.get().error) == ([], True)
    settings.EMAIL_HOST_PASSWORD = PASSWORD
    with mail_server(port, scheme, trusted) as box:
        later()
    assert len(box.mails) == 1
