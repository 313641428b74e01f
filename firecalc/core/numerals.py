"""Reading numbers that are typed with either decimal mark, and with thousands separators."""

import re
from collections.abc import Iterable
from math import isfinite

from firecalc.core.errors import InputError
from firecalc.core.messages import N_

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_LONGEST = 60


def _tidy(text: str) -> str:
    tidy = " ".join(text.split()).replace("−", "-")
    return tidy if len(tidy) <= _LONGEST else ""


def is_ambiguous(text: str) -> bool:
    """Whether a number such as 1.200 can be read both with decimals and with thousands."""
    return bool(_AMBIGUOUS.fullmatch(text))


def is_number(text: str) -> bool:
    return bool(_PLAIN.fullmatch(_tidy(text)) or _GROUPED.fullmatch(_tidy(text)))


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Find the decimal marks that the unambiguous numbers among these texts use."""
    marks = set()
    for text in (text for text in map(_tidy, texts) if not is_ambiguous(text)):
        if _PLAIN.fullmatch(text):
            marks |= set(text) & {".", ","}
        elif (match := _GROUPED.fullmatch(text)) and (mark := match[3] or {".": ",", ",": "."}.get(match[2])):
            marks.add(mark)
    return marks


def parse_number(text: str, decimal_mark: str = "") -> float:
    """Read a number, taking 0,20 and 0.20 alike. Raises `InputError`.

    1.200 is refused, unless its neighbours have shown which `decimal_mark` is in use.
    """
    tidy, number = _tidy(text), float("nan")
    if is_ambiguous(tidy):
        whole = re.sub("[.,]", "", tidy)
        if not decimal_mark:
            template = N_("“{text}” can be read in two ways. Type {whole} or {decimal}.")
            decimal = tidy.rstrip("0").rstrip(".,") if tidy.endswith("0") else f"{tidy}0"
            raise InputError.single("ambiguous", template, text=tidy, whole=whole, decimal=decimal)
        tidy = tidy if decimal_mark in tidy else whole
    if _PLAIN.fullmatch(tidy):
        number = float(tidy.replace(",", "."))
    elif match := _GROUPED.fullmatch(tidy):
        number = float(f"{match[1].replace(match[2], '')}.{match[4] or 0}")
    if not isfinite(number):
        raise InputError.single("not_a_number", N_("“{text}” is not a number."), text=text.strip()[:40])
    return number


def parse_pairs(text: str) -> list[tuple[float, float]]:
    """Read two numbers from each line, parted by spaces, a tab or a semicolon. Raises `InputError`."""
    lines = [
        (row, re.split(r",?[\s;]+", line.strip()))
        for row, line in enumerate(text.splitlines(), 1)
        if line.strip()
    ]
    marks = decimal_marks(cell for _, cells in lines for cell in cells)
    pairs = []
    for row, cells in lines:
        if len(cells) != 2:
            raise InputError.single(
                "pair", N_("Line {row} needs two numbers, with a space between them."), row=row
            )
        first, second = (
            parse_number(cell, min(marks) if len(marks) == 1 and min(marks) in cell else "") for cell in cells
        )
        pairs.append((first, second))
    return pairs
