"""Whether “1.200” is 1.2 or 1200. People mix the two habits in one file, so it is settled by column."""

import re
from collections.abc import Sequence
from dataclasses import replace

from firecalc.core.messages import N_, message
from firecalc.core.numerals import decimal_marks, is_ambiguous, parse_number
from firecalc.formats.spreadsheets.choices import Candidate, Choices
from firecalc.formats.spreadsheets.table import Column, Table, is_numeric, problem_at


def with_decimal_marks(
    table: Table, columns: Sequence[Column], choices: Choices, others: Sequence[Column] = ()
) -> Table:
    """Asks if one of the `columns` is open. The `others` are no evidence, and may stay open."""
    cells = (cell for column in {*columns, *others} for cell in table.filled(column))
    if not any(isinstance(cell, str) and is_ambiguous(cell) for cell in cells):
        return table
    texts = {column.place: _number_texts(table, column) for column in {*columns, *others}}
    evidence = [texts[column.place] for column in set(columns)]
    # The user's word goes before what other columns and the separator suggest.
    is_given = bool(choices.given("decimal_mark"))
    shown = set() if is_given else decimal_marks(text for column in evidence for text in column)
    is_point_usual = table.grid.delimiter == "," and not is_given
    marks = {place: _mark(own, evidence, shown, is_point_usual) for place, own in texts.items()}
    return with_chosen_mark(replace(table, decimal_marks=marks), columns, choices)


def with_chosen_mark(table: Table, columns: Sequence[Column], choices: Choices) -> Table:
    """Asks if one of these columns is open. The answer holds for all that are open."""
    for column in (column for column in columns if table.decimal_marks.get(column.place) == ""):
        for row in table.rows:
            if isinstance(text := row.at(column.place), str) and is_ambiguous(text):
                chosen = _ask(row.number, text, choices)
                marks = {place: mark or chosen for place, mark in table.decimal_marks.items()}
                return replace(table, decimal_marks=marks)
    return table


def _number_texts(table: Table, column: Column) -> set[str]:
    return {cell for cell in set(table.filled(column)) if isinstance(cell, str) and is_numeric(cell)}


def _mark(own: set[str], evidence: list[set[str]], shown: set[str], is_point_usual: bool) -> str:
    """Of the column with these numbers; empty if it is open. `shown` are the marks in the `evidence`."""
    if not (unclear := {text for text in own if is_ambiguous(text)}):
        return ""
    if marks := decimal_marks(own):
        return min(marks) if len(marks) == 1 else ""
    written = {text[-4] for text in unclear}
    # “17,5” makes thousands of “12.000”. “17.5” makes no decimals of it: it may be copied from a handbook.
    if len(shown) == 1 and (shown != written or all(_decimals(texts) <= {3} for texts in (own, *evidence))):
        return min(shown) if len(written) == 1 else ""
    if is_point_usual and written == {"."}:
        # A program writes zeros at the end only to fill a fixed number of decimals.
        is_fixed = all(len(_decimals(texts)) <= 1 for texts in (own, *evidence))
        return "." if is_fixed or not any(text.endswith("0") for text in unclear) else ""
    return ""


def _decimals(texts: set[str]) -> set[int]:
    """How many digits follow the mark. A bare 0 goes with any number of them."""
    return {len(match[1]) if (match := re.search(r"[.,](\d*)", text)) else 0 for text in texts - {"0"}}


def _ask(row_number: int, text: str, choices: Choices) -> str:
    marks = {"point": ".", "comma": ","}
    outcomes = {
        "point": N_("The point is the decimal mark: “{text}” is {number}."),
        "comma": N_("The comma is the decimal mark: “{text}” is {number}."),
    }
    candidates = [
        Candidate(name, "", message(name, outcomes[name], text=text, number=parse_number(text, mark)))
        for name, mark in marks.items()
    ]
    problem = problem_at(row_number, "ambiguous", N_("“{text}” can be read in two ways."), text=text)
    return marks[choices.require("decimal_mark", problem, candidates)]
