"""Links and tokens end with their maker's authority, and what happens to an account is on record."""

import re

import pytest
from django.test import Client
from django.urls import reverse

from apps.accounts.models import Mail, User
from tests.apps.clients import with_token

PASSWORD = "smoke-layer-2.5"
NEW = {"new_password1": PASSWORD, "new_password2": PASSWORD}


def password_link(text):
    return re.search(r"/password/reset/\w+/[\w-]+/", text)[0]


def opens(link):
    return "has been used" not in Client().get(link, follow=True).text


def use(link):
    client = Client()
    return client.post(client.get(link).url, NEW)


def works(script):
    return script.get(reverse("api-projects")).status_code == 200


def history(client):
    return [(event.action, event.author_account) for event in client.user.account_events.order_by("pk")]


@pytest.mark.parametrize(("loss", "return_"), [("block", "unblock"), ("demote", "promote")])
def test_an_administrators_links_end_for_good_with_their_rights(
    owner, reviewer, outsider, administer, loss, return_
):
    def links(by):
        return [
            by.post(reverse("users")).context["link"],
            password_link(administer(reviewer, "password", by).text),
        ]

    ended, kept = links(owner), links(outsider)
    half_way = Client()
    form = half_way.get(ended[1]).url
    administer(owner, loss)
    administer(owner, return_)
    assert [opens(link) for link in ended + kept] == [False, False, True, True]
    half_way.post(form, NEW)
    assert not User.objects.get(pk=reviewer.user.pk).check_password(PASSWORD)


def test_a_link_is_checked_against_its_maker_when_it_is_used(owner, reviewer, administer, url):
    links = [
        owner.post(reverse("users")).context["link"],
        password_link(administer(reviewer, "password", owner).text),
        owner.post(url("members"), {"email": "new@example.org", "role": "owner"}).context["link"],
    ]
    User.objects.filter(pk=owner.user.pk).update(is_active=False)
    assert not any(map(opens, links))


def test_blocking_ends_tokens_sessions_and_password_links_for_good(reviewer, reader, administer):
    script, link = with_token(reviewer.user), password_link(administer(reviewer, "password").text)
    administer(reviewer, "block")
    administer(reviewer, "unblock")
    assert (works(script), reviewer.get("/").status_code, opens(link)) == (False, 302, False)
    assert reader.get("/").status_code == 200


def test_a_password_link_is_on_record_for_the_user_the_administrators_and_the_project(
    owner, reviewer, reader, administer, new_mail, url
):
    script, link = with_token(reviewer.user), password_link(administer(reviewer, "password").text)
    (mail,) = new_mail()
    assert (mail.to, "By: outsider" in mail.body, link in mail.body) == (
        ["reviewer@example.org"],
        True,
        False,
    )
    assert "Someone else has changed your account" in reviewer.get("/").text
    assert works(script)
    use(link)
    assert (works(script), reviewer.get("/").status_code, len(new_mail())) == (False, 302, 2)
    assert history(reviewer)[1:] == [
        (action, "outsider") for action in ("password_link_made", "password_link_used", "tokens_revoked")
    ]
    assert "was set through an administrator" in owner.get(reverse("administrators-log")).text
    ((event, action),) = reader.get(url("history")).context["rows"]
    assert (event.author_account, action, event.about) == ("outsider", "set_password", "reviewer")


def test_each_change_of_rights_is_recorded_once_and_told(reviewer, administer, new_mail):
    for action in ("promote", "promote", "demote", "block", "unblock"):
        administer(reviewer, action)
    assert history(reviewer) == [
        (action, "outsider") for action in ("promoted", "demoted", "blocked", "unblocked")
    ]
    assert len(new_mail()) == 4
    reviewer.force_login(reviewer.user)
    assert "The account was blocked" in reviewer.get(reverse("account-history")).text
    assert "Someone else has changed" not in reviewer.get("/").text


def test_the_administrators_log_names_no_project_in_use(owner, reviewer, outsider, project, give_role):
    give_role(owner, reviewer, "reader")
    assert project.name in reviewer.get(reverse("account-history")).text
    assert project.name not in outsider.get(reverse("administrators-log")).text


def test_a_link_for_an_account_can_be_revoked(owner):
    page = owner.post(reverse("users"))
    owner.post(reverse("invitation-revoke", args=[page.context["invitations"].get().pk]))
    assert not opens(page.context["link"])


def test_a_reset_by_mail_revokes_the_tokens_and_a_change_asks(client, reviewer, new_mail):
    script = with_token(reviewer.user)
    client.post(reverse("password-reset"), {"email": reviewer.user.email})
    use(password_link(new_mail()[0].body))
    assert not works(script)
    client.post(reverse("sign-in"), {"username": "reviewer", "password": PASSWORD})
    script = with_token(reviewer.user)
    for tick, is_kept in (({}, True), ({"revokes_tokens": "on"}, False)):
        client.post(reverse("password"), NEW | {"old_password": PASSWORD} | tick)
        assert works(script) == is_kept


def test_a_new_address_is_told_to_the_old_one_and_ends_the_links_that_went_there(client, reviewer, new_mail):
    client.post(reverse("password-reset"), {"email": reviewer.user.email})
    link = password_link(new_mail()[0].body)
    reviewer.post(reverse("profile"), {"email": "other@example.org"})
    (mail,) = new_mail()
    assert (mail.to, "other@example.org" in mail.body, opens(link)) == (["reviewer@example.org"], True, False)


def test_five_minutes_between_resets_start_only_when_a_mail_went_out(client, reviewer, new_mail):
    def ask():
        client.post(reverse("password-reset"), {"email": reviewer.user.email})

    ask()
    Mail.objects.update(status="failed")
    ask()
    assert len(new_mail()) == 1
    ask()
    assert new_mail() == []


def test_mail_is_in_the_language_of_its_reader(reviewer, administer, new_mail):
    reviewer.post(reverse("set-language"), {"language": "nl"})
    administer(reviewer, "block")
    assert new_mail()[0].subject == "Brandconcept: Het account is geblokkeerd"


def test_a_password_that_is_set_through_a_link_ends_the_links_that_the_account_made(
    owner, reviewer, administer, url
):
    links = [
        owner.post(reverse("users")).context["link"],
        password_link(administer(reviewer, "password", owner).text),
        owner.post(url("members"), {"email": "new@example.org", "role": "owner"}).context["link"],
    ]
    use(password_link(administer(owner, "password").text))
    assert not any(map(opens, links))
