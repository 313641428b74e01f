"""Refusing a name with which one account could pass for another."""

import re

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from apps.accounts.models import User

_ALIKE_IN_ASCII = str.maketrans("I10", "llo")
# Persian and emoji need the two joiners.
_JOINERS = str.maketrans("", "", "\u200c\u200d")


def validate_name(text: str) -> None:
    """Refuse a name or organisation that could disguise the account that is shown beside it."""
    if not " ".join(text.translate(_JOINERS).split()).isprintable():
        raise ValidationError(gettext("This holds an invisible character. Type it again."), "invisible")
    if re.search(r"\(\s*account\b", _shape(text.translate(_JOINERS))):
        raise ValidationError(gettext("Leave out “(account …)”. Brandconcept adds that itself."), "account")


def validate_distinct(username: str) -> None:
    """Refuse a new account that reads as an existing one, as it does with a Cyrillic letter for a Latin."""
    shape, others = _shape(username), User.objects.exclude(username__iexact=username)
    if any(_shape(other) == shape for other in others.values_list("username", flat=True)):
        raise ValidationError(gettext("This looks too much like another account. Choose another."), "alike")


def _shape(text: str) -> str:
    return "".join(map(_as_ascii, text)).translate(_ALIKE_IN_ASCII).casefold()


def _as_ascii(letter: str) -> str:
    if letter.isascii():
        return letter
    # Its tables, from Unicode's list of confusables, take a while to load.
    from confusable_homoglyphs.confusables import confusables_data

    alike = (item["c"] for item in confusables_data.get(letter, ()))
    return next((text for text in alike if text.isascii()), letter)
