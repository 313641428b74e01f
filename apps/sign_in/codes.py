"""Checking a code of the authenticator app or a recovery code. Each works once, and guesses are limited."""

import re
import secrets
from datetime import timedelta

import pyotp
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext
from pyotp.exceptions import OTPVerificationError

from apps.accounts.invitations import hashed
from apps.accounts.log import AccountAction, record
from apps.sign_in.models import RecoveryCode, SecondFactor

GUESSES_BEFORE_LOCK = 5
# Each further lock lasts longer, so that years of guessing would still be needed.
LOCKS = (timedelta(minutes=15), timedelta(hours=1), timedelta(hours=4), timedelta(hours=24))
RECOVERY_CODE_COUNT = 10
# Without the letters and digits that look alike. Sixteen of them are too many to try against a stolen hash.
_RECOVERY_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"


def _bare(code: str) -> str:
    return re.sub(r"[\s-]", "", code).lower()


def matching_step(key: str, code: str) -> int | None:
    """Give the number of the half minute that has this code. The phone's clock may be one such step off."""
    try:
        return pyotp.TOTP(key).verify_and_get_timecode(_bare(code), for_time=timezone.now(), valid_window=1)
    except OTPVerificationError:
        return None


def new_recovery_codes(factor: SecondFactor) -> list[str]:
    """Replace the recovery codes, and give the new ones."""
    codes = [
        "-".join("".join(secrets.choice(_RECOVERY_ALPHABET) for _ in range(4)) for _ in range(4))
        for _ in range(RECOVERY_CODE_COUNT)
    ]
    factor.recovery_codes.all().delete()
    RecoveryCode.objects.bulk_create(RecoveryCode(factor=factor, code_hash=hashed(_bare(c))) for c in codes)
    return codes


def use_code(factor: SecondFactor, code: str) -> None:
    """Use a code up, or raise `ValidationError`. A transaction around this would undo the count."""
    with transaction.atomic():
        # The row's lock makes the requests of all web processes take turns.
        current = SecondFactor.objects.select_for_update().filter(pk=factor.pk).first()
        refusal = _wrong_code() if current is None else _lock(current) or _try(current, code)
    if refusal:
        raise refusal


def _try(factor: SecondFactor, code: str) -> ValidationError | None:
    step = matching_step(factor.key, code)
    if step is not None and step > factor.last_step:
        factor.last_step = step
    elif factor.recovery_codes.filter(code_hash=hashed(_bare(code))).delete()[0]:
        record(factor.user, AccountAction.RECOVERY_CODE_USED, by=factor.user)
    else:
        _count_wrong_code(factor)
        return _lock(factor) or (_wrong_code() if step is None else _used_code())
    factor.wrong_codes, factor.locked_until = 0, None
    factor.save()
    return None


def _count_wrong_code(factor: SecondFactor) -> None:
    factor.wrong_codes += 1
    locks, further_guesses = divmod(factor.wrong_codes, GUESSES_BEFORE_LOCK)
    if not further_guesses:
        factor.locked_until = timezone.now() + LOCKS[min(locks, len(LOCKS)) - 1]
        record(factor.user, AccountAction.SECOND_FACTOR_LOCKED, by=factor.user)
    factor.save()


def _lock(factor: SecondFactor) -> ValidationError | None:
    if factor.locked_until is None or factor.locked_until <= timezone.now():
        return None
    # Rounded up, since the page leaves out the seconds.
    until = timezone.localtime(factor.locked_until + timedelta(minutes=1))
    text = gettext("Too many wrong codes. Try again on {day} at {time}.")
    return ValidationError(text.format(day=date_format(until, "j F"), time=f"{until:%H:%M}"), "locked")


def _wrong_code() -> ValidationError:
    return ValidationError(gettext("This code is not right."), "wrong")


def _used_code() -> ValidationError:
    return ValidationError(gettext("This code has been used. Wait until your app shows the next."), "used")
