"""Setting a second factor up, signing in with it, and the routes that must not lead around it."""

import base64
import re

import pytest
import segno
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from apps.accounts.invitations import invitation_path
from apps.accounts.models import Mail, User
from apps.accounts.password_links import password_path
from apps.sign_in.models import RecoveryCode, SecondFactor
from tests.apps.clients import with_token
from tests.apps.sign_in.steps import PASSWORD, enter, events, is_in, opens, with_password
from tests.support.authenticator import code_at, key_on, recovery_codes_on

SET_UP, OFF, RENEW = map(reverse, ("second-factor-set-up", "second-factor-off", "recovery-codes"))


def code_in(key, seconds):
    return code_at(key, timezone.now().timestamp() + seconds)


def test_the_tests_own_app_gives_the_codes_of_the_standard():
    # RFC 6238, appendix B, of which an app shows the last six digits.
    key = base64.b32encode(b"12345678901234567890")
    assert [code_at(key, seconds) for seconds in (59, 1111111109)] == ["287082", "081804"]


def test_the_picture_holds_the_key_that_is_shown_and_a_reload_keeps_it(anna):
    page = anna.get(SET_UP)
    uri = (
        f"otpauth://totp/Brandconcept:anna%20%28testserver%29?secret={key_on(page.text)}&issuer=Brandconcept"
    )
    assert page.context["qr_code"] == segno.make_qr(uri).svg_data_uri(scale=4, light="#fff")
    assert key_on(anna.get(SET_UP).text) == key_on(page.text)
    assert "no-store" in page["Cache-Control"]


def test_setting_up_needs_the_password_and_a_code_of_the_new_key(anna, clock):
    code = code_in(key_on(anna.get(SET_UP).text), 0)
    for wrong in ({"password": ""}, {"password": "wrong"}, {"new_code": ""}, {"new_code": "١٢٣٤٥٦"}):
        assert anna.post(SET_UP, {"password": PASSWORD, "new_code": code} | wrong).context["form"].errors
    assert not SecondFactor.objects.exists()
    anna.post(SET_UP, {"password": PASSWORD, "new_code": code})
    assert (is_in(anna), events(anna.user), opens(code)) == (True, ["second_factor_on"], False)


def test_the_password_opens_nothing_until_the_code_follows(phone):
    client = with_password(Client(), next="/tokens/")
    assert not is_in(client)
    assert [client.get(reverse(name)).status_code for name in ("api-docs", "api-schema")] == [401, 401]
    earlier = Client()
    earlier.cookies["sessionid"] = client.cookies["sessionid"].value
    code = phone.code()
    assert enter(client, f" {code[:3]} {code[3:]}").url == "/tokens/"
    assert (is_in(client), is_in(earlier)) == (True, False)


def test_a_code_without_the_password_opens_nothing(phone, client):
    assert enter(client, phone.code()).url == reverse("sign-in")
    assert not is_in(client)


def test_signing_in_never_leads_on_to_another_site(phone):
    assert enter(with_password(Client(), next="//other.example/"), phone.code()).url == "/"


def test_a_code_works_once_and_the_phones_clock_may_be_half_a_minute_off(phone, clock):
    clock(minutes=5)
    outcomes = [opens(code_in(phone.key, seconds)) for seconds in (-60, 60, -30, -30, 30, 0)]
    assert outcomes == [False, False, True, False, True, False]


def test_a_recovery_code_works_once_and_is_neither_kept_nor_shown_again(anna, phone):
    code = phone.recovery_codes[3]
    assert [opens(code.upper().replace("-", " ")), opens(code)] == [True, False]
    assert events(anna.user)[-1] == "recovery_code_used"
    assert "Recovery codes left: 9" in anna.get(reverse("security")).text
    shown = "".join(anna.get(url).text for url in (SET_UP, RENEW, reverse("security")))
    kept = str([*RecoveryCode.objects.values(), *anna.session.items()])
    assert not any(text in shown + kept for c in phone.recovery_codes for text in (c, c.replace("-", "")))
    assert phone.key not in shown.replace(" ", "")


def test_the_codes_of_another_user_do_not_work(phone, owner, set_up):
    owner.user.set_password(PASSWORD)
    owner.user.save()
    owner.force_login(owner.user)
    other = set_up(owner)
    assert (opens(other.code()), opens(other.recovery_codes[0])) == (False, False)


def test_five_wrong_codes_lock_the_factor_in_every_browser_for_ever_longer(anna, phone, clock):
    for minutes in (15, 60, 240, 1440, 1440):
        assert [enter(with_password(Client()), "0").status_code for _ in range(5)] == [200] * 4 + [429]
        clock(minutes=minutes - 1)
        assert (opens(phone.code()), opens(phone.recovery_codes[0])) == (False, False)
        clock(minutes=1)
    assert events(anna.user).count("second_factor_locked") == 5
    assert opens(phone.recovery_codes[0])
    assert SecondFactor.objects.get().wrong_codes == 0


@pytest.mark.parametrize("change", ["time", "password", "block", "new factor"])
def test_a_password_that_was_given_earlier_lapses(anna, phone, clock, set_up, change):
    client = with_password(Client())
    if change == "time":
        clock(minutes=16)
    elif change == "new factor":
        phone = set_up(anna)
    else:
        User.objects.update(**{"password": "other"} if change == "password" else {"is_active": False})
    assert enter(client, phone.code()).url == reverse("sign-in")
    assert "_auth_user_id" not in client.session


def test_sessions_from_before_end_and_do_not_return_when_it_is_switched_off(anna, set_up):
    used, asleep = with_password(Client()), with_password(Client())
    set_up(anna)
    assert not is_in(used)
    anna.post(OFF, {"password": PASSWORD})
    assert (is_in(anna), is_in(asleep)) == (True, False)


@pytest.mark.parametrize("route", ["profile", "api-docs", "api-schema", "tokens"])
def test_a_session_that_any_other_code_opens_is_signed_out(anna, phone, client, route):
    client.force_login(anna.user, "django.contrib.auth.backends.ModelBackend")
    assert client.get(reverse(route)).status_code in (302, 401)
    assert "_auth_user_id" not in client.session


def test_a_password_link_leaves_the_second_factor_in_place(anna, phone, owner, client):
    form = client.get(password_path(anna.user, owner.user)).url
    client.post(form, {"new_password1": "another-layer-3", "new_password2": "another-layer-3"})
    assert not is_in(with_password(client, "another-layer-3"))
    enter(client, phone.code())
    assert is_in(client)


def test_an_invitation_is_not_taken_up_between_password_and_code(anna, phone, owner, project):
    page = owner.post(reverse("members", args=[project.pk]), {"email": "a@example.org", "role": "reader"})
    client = with_password(Client())
    client.post(re.search(r"/invitations/[\w-]{43}/", page.text)[0])
    assert (anna.user.memberships.exists(), is_in(client)) == (False, False)


def test_changing_the_password_keeps_this_session(anna, phone):
    new = {"old_password": PASSWORD, "new_password1": "another-layer-3", "new_password2": "another-layer-3"}
    assert anna.post(reverse("password"), new).status_code == 302
    assert is_in(anna)


@pytest.mark.parametrize("url", [OFF, RENEW])
@pytest.mark.parametrize("proof", [{}, {"password": "wrong"}, {"code": "123"}])
def test_a_change_is_refused_without_the_password_or_a_code(anna, phone, url, proof):
    assert anna.post(url, proof).context["form"].errors
    assert events(anna.user) == ["second_factor_on"]


@pytest.mark.parametrize("field", ["password", "code"])
def test_guesses_are_limited_there_too(anna, phone, field):
    for _ in range(5):
        anna.post(OFF, {field: "wrong"})
    assert "Too many" in anna.post(OFF, {field: PASSWORD if field == "password" else phone.code()}).text
    assert SecondFactor.objects.exists()


def test_renewing_ends_the_earlier_recovery_codes(anna, phone):
    codes = recovery_codes_on(anna.post(RENEW, {"code": phone.code()}).text)
    assert events(anna.user)[-1] == "recovery_codes_renewed"
    assert (len(set(codes)), opens(phone.recovery_codes[0]), opens(codes[0])) == (10, False, True)


def test_after_switching_off_the_password_is_enough(anna, phone):
    anna.post(OFF, {"code": phone.recovery_codes[0]})
    assert events(anna.user)[-1] == "second_factor_off"
    assert is_in(with_password(Client()))


def test_moving_to_another_phone_ends_the_old_key_and_its_codes(anna, phone, set_up):
    new = set_up(anna, code=phone.code())
    assert [opens(phone.code()), opens(phone.recovery_codes[0]), opens(new.code())] == [False, False, True]


def test_an_administrator_removes_a_lost_factor_and_its_user_is_told(anna, phone, owner, settings):
    settings.SENDS_EMAIL = True
    owner.user.set_password("of-the-owner")
    owner.user.save()
    owner.force_login(owner.user)
    url = reverse("second-factor-remove", args=[anna.user.pk])
    assert url in owner.get(reverse("users")).text
    assert owner.post(url, {"password": PASSWORD}).context["form"].errors
    owner.post(url, {"password": "of-the-owner"})
    event = anna.user.account_events.latest("pk")
    assert (event.action, event.author) == ("second_factor_off", owner.user)
    assert Mail.objects.get().to == "anna@example.org"
    assert (is_in(anna), is_in(with_password(Client()))) == (False, True)
    assert url not in owner.get(reverse("users")).text


def test_administrators_cannot_remove_their_own(anna, phone):
    User.objects.update(is_staff=True)
    anna.post(reverse("second-factor-remove", args=[anna.user.pk]), {"password": PASSWORD})
    assert SecondFactor.objects.exists()


class TestWhereItIsRequired:
    @pytest.fixture(autouse=True)
    def _required(self, settings):
        settings.REQUIRE_SECOND_FACTOR = True

    def test_a_user_without_one_can_only_set_it_up_or_sign_out(self, anna):
        for name in ("projects", "tokens", "password", "api-docs", "api-schema", "provider-connect"):
            assert anna.get(reverse(name)).url == f"{SET_UP}?next={reverse(name)}"
        assert anna.post(reverse("tokens"), {"name": "Script"}).url.startswith(SET_UP)
        assert not anna.user.tokens.exists()
        assert anna.get("/", headers={"HX-Request": "true"}).status_code == 401
        assert anna.post(reverse("set-language"), {"language": "en"}).url == "/"
        assert anna.post(reverse("sign-out")).url == reverse("sign-in")

    def test_the_set_up_leads_on_to_the_page_that_was_asked_for(self, anna, clock):
        url = anna.get(reverse("tokens")).url
        code = code_in(key_on(anna.get(url).text), 0)
        assert anna.post(url, {"password": PASSWORD, "new_code": code}).context["then"] == reverse("tokens")

    def test_a_new_account_starts_with_the_set_up(self, owner, client):
        fields = {"username": "ben", "password1": PASSWORD, "password2": PASSWORD}
        page = client.post(invitation_path(owner.user), fields, follow=True)
        assert page.request["PATH_INFO"] == SET_UP

    def test_an_earlier_token_rests_until_its_user_has_one(self, anna, set_up):
        program = with_token(anna.user)
        refusal = program.get(reverse("api-projects"))
        assert (refusal.status_code, "second factor" in refusal.json()["detail"]) == (401, True)
        set_up(anna)
        assert program.get(reverse("api-projects")).status_code == 200

    def test_it_cannot_be_switched_off(self, anna, phone):
        anna.post(OFF, {"password": PASSWORD})
        assert SecondFactor.objects.exists()
