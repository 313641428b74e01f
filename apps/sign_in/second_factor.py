"""Switching a user's second factor on and off."""

from django.conf import settings
from django.db import transaction

from apps.accounts.authority import end_sessions
from apps.accounts.log import AccountAction, record
from apps.accounts.models import User
from apps.sign_in.codes import new_recovery_codes
from apps.sign_in.models import SecondFactor


def factor_of(user: User) -> SecondFactor | None:
    return SecondFactor.objects.filter(user=user).first()


def lacks_required_factor(user: User) -> bool:
    return settings.REQUIRE_SECOND_FACTOR and factor_of(user) is None


@transaction.atomic
def switch_on(
    user: User, key: str, used_step: int, replaces: SecondFactor | None
) -> tuple[SecondFactor, list[str]]:
    """Give the new factor and its recovery codes. Raises `IntegrityError` if another request came first."""
    if replaces:
        SecondFactor.objects.filter(pk=replaces.pk).delete()
    factor = SecondFactor.objects.create(user=user, key=key, last_step=used_step)
    record(user, AccountAction.SECOND_FACTOR_ON, by=user)
    return factor, new_recovery_codes(factor)


@transaction.atomic
def renew_recovery_codes(user: User) -> list[str]:
    """Give the new codes, or none if the factor has just been switched off."""
    if (factor := SecondFactor.objects.select_for_update().filter(user=user).first()) is None:
        return []
    record(user, AccountAction.RECOVERY_CODES_RENEWED, by=user)
    return new_recovery_codes(factor)


@transaction.atomic
def switch_off(user: User, by: User | None) -> bool:
    """Say whether there was a second factor. `by` is None for the command line."""
    if (factor := SecondFactor.objects.select_for_update().filter(user=user).first()) is None:
        return False
    factor.delete()
    record(user, AccountAction.SECOND_FACTOR_OFF, by=by)
    if by != user:
        # The phone that was lost may still be signed in.
        end_sessions(user)
    return True
