"""Numbers as people read them, in Dutch and English. A missing number becomes a dash."""

from math import floor, isfinite, log10

from django.utils.formats import get_format
from django.utils.translation import gettext

from firecalc.core.numerals import is_ambiguous
from firecalc.probability.estimates import Estimate

NOTHING = "–"
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_NO_BREAK_SPACE = "\u00a0"


def editable(value: float) -> str:
    """Write a number with every digit, in a form that `parse_number` reads back."""
    text = _localised(repr(float(value)).removesuffix(".0"))
    return f"{text}0" if is_ambiguous(text) else text


def fixed(value: float, decimals: int) -> str:
    """Write a number with this many decimals.

    Thousands are parted by a space, and from 10 000 only: a point or comma would be ambiguous.
    """
    text = f"{value:z,.{decimals}f}".replace(",", _NO_BREAK_SPACE if abs(value) >= 10_000 else "")
    return _localised(text).replace("-", "−")


def significant(value: float, digits: int = 6, keep_zeros: bool = False) -> str:
    """Write a number with this many significant digits, and a very small one with a power of ten."""
    if value == 0 or not isfinite(value):
        return f"{value:.0f}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if abs(value) < 1e-3:
        power = str(int(exponent)).translate(_SUPERSCRIPT)
        return f"{significant(float(mantissa), digits, keep_zeros)}·10{power}"
    decimals = max(digits - 1 - floor(log10(abs(float(f"{mantissa}e{exponent}")))), 0)
    text = fixed(value, decimals)
    return text.rstrip("0").rstrip(".,") if decimals and not keep_zeros else text


def number(value: float | None, decimals: int | None = None) -> str:
    """A number with so many decimals, or else with its significant digits."""
    if value is None:
        return NOTHING
    return significant(value) if decimals is None else fixed(value, decimals)


def signed(value: float | None, decimals: int | None = None) -> str:
    """A number as `number` writes it, with a plus sign if it is above zero."""
    sign = "+" if value is not None and value > 0 else ""
    return sign + number(value, decimals)


def risk(value: float | None) -> str:
    """A risk index with two decimals, or four where two would hide that it lies above 1."""
    return number(value, 4 if value and 1 < value < 1.005 else 2)


def rounded(value: float | None) -> str:
    """A number with three significant digits."""
    return NOTHING if value is None else significant(value, 3)


def money(value: float | None) -> str:
    """An amount of money in whole units, or with three digits when it is small."""
    return number(value, 0) if value is None or abs(value) >= 100 else rounded(value)


def chance(value: float) -> str:
    """A probability that may be near 1, with enough digits that it is not rounded to 1."""
    return significant(value, 9 if value > 0.999 else 3)


def percent(share: float) -> str:
    """A share between 0 and 1 as a percentage."""
    return f"{rounded(100 * share)}\u00a0%"


def minutes(seconds: float | None) -> str:
    """A time in seconds as minutes, with one decimal."""
    return NOTHING if seconds is None else fixed(seconds / 60, 1)


def probability(value: float | None) -> str:
    """A probability with three significant digits, trailing zeros included."""
    return NOTHING if value is None else significant(value, 3, keep_zeros=True)


def estimate(value: Estimate | None) -> str:
    """A sampled probability. When no sample failed it is the upper bound, not zero."""
    if value is None:
        return NOTHING
    return probability(value.value) if value.value else f"<\u00a0{probability(value.high)}"


def interval(value: Estimate) -> str:
    """The confidence interval of a sampled probability."""
    return gettext("{low} to {high}").format(low=probability(value.low), high=probability(value.high))


def number_or_never(value: float | None, decimals: int) -> str:
    """The time until something happens, or "never" when it is missing."""
    return gettext("never") if value is None else number(value, decimals)


def decimal_mark() -> str:
    return str(get_format("DECIMAL_SEPARATOR"))


def _localised(text: str) -> str:
    return text.replace(".", decimal_mark())
