import re
from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from apps.accounts.invitations import first_account_path
from apps.accounts.models import Invitation, User

ACCOUNT = {"username": "newcomer", "password1": "smoke-layer-2.5", "password2": "smoke-layer-2.5"}


def test_the_first_link_works_once_and_only_the_newest_does(db, client):
    old, new = first_account_path(), first_account_path()
    assert client.post(old, ACCOUNT).status_code == 404
    assert "too common" in client.post(new, ACCOUNT | {"password1": "password", "password2": "password"}).text
    assert client.post(new, ACCOUNT).url == "/"
    assert User.objects.get().is_staff
    assert client.post(new, ACCOUNT | {"username": "second"}).status_code == 404
    assert first_account_path() is None


def test_staff_invite_colleagues_who_cannot_invite(owner, client):
    links = [re.search(r"/join/[\w-]+/", owner.post(reverse("users")).text)[0] for _ in range(2)]
    client.post(links[0], ACCOUNT)
    assert client.post(reverse("users")).status_code == 404
    Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert client.get(links[1]).status_code == 404


@pytest.fixture
def invite(owner, project):
    def post(email="brigade@example.org"):
        return owner.post(reverse("members", args=[project.pk]), {"email": email, "role": "reviewer"})

    return post


def link_in(text):
    return re.search(r"/invitations/[\w-]+/", text)[0]


def test_an_invitation_creates_an_account_with_its_role_once(invite, client, project):
    link = link_in(invite().text)
    assert 'value="brigade@example.org"' in client.get(link).text
    client.post(link, ACCOUNT)
    membership = project.memberships.get(user__username="newcomer")
    assert (membership.role, membership.user.is_staff) == ("reviewer", False)
    assert Client().post(link, ACCOUNT | {"username": "second"}).status_code == 404


def test_opening_the_link_does_not_use_it_up_and_a_removed_member_is_out(invite, owner, outsider, project):
    link, page = link_in(invite().text), reverse("revisions", args=[project.pk])
    outsider.get(link)
    owner.post(link)
    assert outsider.get(page).status_code == 404
    outsider.post(link)
    assert outsider.get(page).status_code == 200
    owner.post(
        reverse("member-change", args=[project.pk, outsider.user.memberships.get().pk]), {"remove": ""}
    )
    assert outsider.get(page).status_code == 404


def test_an_invitation_expires_and_can_be_revoked(invite, owner, outsider, project):
    expired = link_in(invite().text)
    project.invites.update(expires_at=timezone.now())
    revoked = link_in(invite("other@example.org").text)
    owner.post(reverse("invite-revoke", args=[project.pk, project.invites.last().pk]))
    assert [outsider.post(link).status_code for link in (expired, revoked)] == [404, 404]


def test_with_a_mail_server_the_link_goes_out_as_plain_text(invite, project, new_mail, outsider):
    type(project).objects.update(name="<b>Hall</b>\nBcc: other@example.org")
    assert invite().status_code == 302
    (mail,) = new_mail()
    assert (mail.recipients(), mail.content_subtype) == (["brigade@example.org"], "plain")
    assert mail.subject == "Invitation to “<b>Hall</b> Bcc: other@example.org”"
    assert outsider.post(link_in(mail.body)).url == project.get_absolute_url()


def test_a_revoked_invitation_is_not_mailed_afterwards(invite, owner, project, new_mail, url):
    invite()
    owner.post(url("invite-revoke", project.invites.get().pk))
    assert new_mail() == []


def test_a_new_link_takes_the_place_of_the_mailed_one(invite, owner, outsider, project, new_mail, url):
    invite()
    mailed = link_in(new_mail()[0].body)
    shown = link_in(owner.post(url("invite-renew", project.invites.get().pk)).text)
    assert [outsider.get(link).status_code for link in (mailed, shown)] == [404, 200]
    assert new_mail() == []


@pytest.mark.parametrize("domain", ["é" * 60 + ".nl", "ü" * 59 + ".example.org"])
def test_an_address_that_no_mail_can_carry_is_named_in_every_form(
    invite, owner, client, project, new_mail, domain
):
    email, join = f"jan@{domain}", re.search(r"/join/[\w-]+/", owner.post(reverse("users")).text)[0]
    pages = (
        invite(email),
        owner.post(reverse("profile"), {"email": email}),
        client.post(join, ACCOUNT | {"email": email}),
    )
    assert [page.context["form"].has_error("email", "undeliverable") for page in pages] == [True] * 3
    assert client.post(reverse("password-reset"), {"email": email}).status_code == 302
    assert not project.invites.exists()


@pytest.mark.parametrize("loss", ["engineer", "removed", "blocked"])
def test_an_invitation_ends_for_good_when_its_maker_is_no_longer_an_owner(
    invite, owner, teammate, project, give_role, administer, url, loss
):
    give_role(owner, teammate, "owner")
    link = link_in(invite().text)
    kept = link_in(teammate.post(url("members"), {"email": "other@example.org", "role": "reader"}).text)
    if loss == "blocked":
        administer(owner, "block")
        administer(owner, "unblock")
    else:
        give_role(teammate, owner, None if loss == "removed" else loss)
        project.memberships.update_or_create(user=owner.user, defaults={"role": "owner"})
    assert Client().post(link, ACCOUNT).status_code == 404
    assert Client().get(kept).status_code == 200
    assert "The invitation has expired" in teammate.get(url("members")).text


def test_a_blocked_owner_does_not_count_as_the_one_who_stays(owner, teammate, project, give_role, administer):
    give_role(owner, teammate, "owner")
    administer(teammate, "block")
    give_role(owner, owner, "reader")
    assert project.memberships.get(user=owner.user).role == "owner"


@pytest.mark.parametrize("change", [{"remove": ""}, {"role": "reader"}])
def test_a_project_keeps_an_owner(owner, project, change):
    owner.post(reverse("member-change", args=[project.pk, project.memberships.get().pk]), change)
    assert project.memberships.get().role == "owner"
