"""Numbers as people read them, in Dutch and English."""

from math import floor, isfinite, log10

from django.utils.formats import get_format

from firecalc.core.numerals import is_ambiguous

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_NO_BREAK_SPACE = "\u00a0"


def editable(number: float) -> str:
    """Write a number with every digit, in a form that `parse_number` reads back."""
    text = _localised(repr(float(number)).removesuffix(".0"))
    return f"{text}0" if is_ambiguous(text) else text


def fixed(number: float, decimals: int) -> str:
    """Write a number with this many decimals.

    Thousands are parted by a space, and from 10 000 only: a point or comma would be ambiguous.
    """
    text = f"{number:z,.{decimals}f}".replace(",", _NO_BREAK_SPACE if abs(number) >= 10_000 else "")
    return _localised(text).replace("-", "−")


def significant(number: float, digits: int = 6, keep_zeros: bool = False) -> str:
    """Write a number with this many significant digits, and a very small one with a power of ten."""
    if number == 0 or not isfinite(number):
        return f"{number:.0f}"
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    if abs(number) < 1e-3:
        power = str(int(exponent)).translate(_SUPERSCRIPT)
        return f"{significant(float(mantissa), digits, keep_zeros)}·10{power}"
    decimals = max(digits - 1 - floor(log10(abs(float(f"{mantissa}e{exponent}")))), 0)
    text = fixed(number, decimals)
    return text.rstrip("0").rstrip(".,") if decimals and not keep_zeros else text


def decimal_mark() -> str:
    return str(get_format("DECIMAL_SEPARATOR"))


def _localised(text: str) -> str:
    return text.replace(".", decimal_mark())
