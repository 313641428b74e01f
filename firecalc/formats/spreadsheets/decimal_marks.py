"""Deciding whether “1.200” is 1.2 or 1200. People mix both habits in a file, so it goes by column."""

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
    """Return the table with each column's decimal mark, asking if that of one of the `columns` is open.

    The `others` get a mark too, but they are no evidence for the rest and may stay open.
    """
    cells = (cell for column in {*columns, *others} for cell in table.filled_cells(column))
    if not any(isinstance(cell, str) and is_ambiguous(cell) for cell in cells):
        return table
    texts = {column.index: _number_texts(table, column) for column in {*columns, *others}}
    evidence = [texts[column.index] for column in set(columns)]
    # The user's answer overrules what other columns and the separator suggest.
    is_answered = bool(choices.answer_to("decimal_mark"))
    shown = set() if is_answered else decimal_marks(text for column in evidence for text in column)
    is_point_usual = table.grid.delimiter == "," and not is_answered
    marks = {index: _infer_mark(own, evidence, shown, is_point_usual) for index, own in texts.items()}
    return with_chosen_mark(replace(table, decimal_marks=marks), columns, choices)


def with_chosen_mark(table: Table, columns: Sequence[Column], choices: Choices) -> Table:
    """Ask for the decimal mark if one of these columns leaves it open. The answer holds for all open ones."""
    for column in (column for column in columns if table.decimal_marks.get(column.index) == ""):
        for row in table.rows:
            if isinstance(text := row.at(column.index), str) and is_ambiguous(text):
                chosen = _ask_for_mark(row.number, text, choices)
                marks = {index: mark or chosen for index, mark in table.decimal_marks.items()}
                return replace(table, decimal_marks=marks)
    return table


def _number_texts(table: Table, column: Column) -> set[str]:
    return {cell for cell in set(table.filled_cells(column)) if isinstance(cell, str) and is_numeric(cell)}


def _infer_mark(own: set[str], evidence: list[set[str]], shown: set[str], is_point_usual: bool) -> str:
    """Infer the decimal mark of the column whose numbers are `own`; "" if it stays open.

    `evidence` holds the numbers of the columns that are read, and `shown` the marks that those show.
    """
    if not (unclear := {text for text in own if is_ambiguous(text)}):
        return ""
    if marks := decimal_marks(own):
        return min(marks) if len(marks) == 1 else ""
    written = {text[-4] for text in unclear}
    # “17,5” in another column shows that “12.000” is twelve thousand. But “17.5” does not show that it is
    # twelve, since that value may be copied from a handbook.
    if len(shown) == 1 and (
        shown != written or all(_decimal_counts(texts) <= {3} for texts in (own, *evidence))
    ):
        return min(shown) if len(written) == 1 else ""
    if is_point_usual and written == {"."}:
        # A program writes zeros at the end only to fill a fixed number of decimals.
        is_fixed = all(len(_decimal_counts(texts)) <= 1 for texts in (own, *evidence))
        return "." if is_fixed or not any(text.endswith("0") for text in unclear) else ""
    return ""


def _decimal_counts(texts: set[str]) -> set[int]:
    """Return the numbers of digits that follow the mark. A bare 0 goes with any number of them."""
    return {len(match[1]) if (match := re.search(r"[.,](\d*)", text)) else 0 for text in texts - {"0"}}


def _ask_for_mark(row_number: int, text: str, choices: Choices) -> str:
    """Ask which mark is the decimal one in `text`, and return "." or ","."""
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
