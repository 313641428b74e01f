"""Filters that write numbers in the reader's language. A missing number becomes a dash."""

from django import template
from django.utils.translation import gettext

from apps.ui import numbers
from firecalc.probability.estimates import Estimate

register = template.Library()

NOTHING = "–"


@register.filter
def number(value: float | None, decimals: int | None = None) -> str:
    """A number with so many decimals, or else with its significant digits."""
    if value is None:
        return NOTHING
    return numbers.significant(value) if decimals is None else numbers.fixed(value, decimals)


@register.filter
def risk(value: float | None) -> str:
    """A risk index with two decimals, or four where two would hide that it lies above 1."""
    return number(value, 4 if value and 1 < value < 1.005 else 2)


@register.filter
def rounded(value: float | None) -> str:
    """A number with three significant digits."""
    return NOTHING if value is None else numbers.significant(value, 3)


@register.filter
def money(value: float | None) -> str:
    """An amount of money in whole units, or with three digits when it is small."""
    return number(value, 0) if value is None or abs(value) >= 100 else rounded(value)


@register.filter
def chance(value: float) -> str:
    """A probability that may be near 1, with enough digits that it is not rounded to 1."""
    return numbers.significant(value, 9 if value > 0.999 else 3)


@register.filter
def percent(share: float) -> str:
    """A share between 0 and 1 as a percentage."""
    return f"{rounded(100 * share)}\u00a0%"


@register.filter
def minutes(seconds: float | None) -> str:
    """A time in seconds as minutes, with one decimal."""
    return NOTHING if seconds is None else numbers.fixed(seconds / 60, 1)


@register.filter
def probability(value: float | None) -> str:
    """A probability with three significant digits, trailing zeros included."""
    return NOTHING if value is None else numbers.significant(value, 3, keep_zeros=True)


@register.filter
def estimate(value: Estimate | None) -> str:
    """A sampled probability. When no sample failed it is the upper bound, not zero."""
    if value is None:
        return NOTHING
    return probability(value.value) if value.value else f"<\u00a0{probability(value.high)}"


@register.filter
def interval(value: Estimate) -> str:
    """The confidence interval of a sampled probability."""
    return gettext("{low} to {high}").format(low=probability(value.low), high=probability(value.high))


@register.filter
def number_or_never(value: float | None, decimals: int) -> str:
    """The time until something happens, or "never" when it is missing."""
    return gettext("never") if value is None else number(value, decimals)
