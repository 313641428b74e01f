"""Deciding whether “1.200” is 1.2 or 1200. People mix both habits in a file, so it goes by column."""

import re
from collections.abc import Sequence
from dataclasses import replace

from firecalc.core.messages import N_, message
from firecalc.core.numerals import decimal_marks, is_ambiguous, parse_number
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.table import Column, Table, is_numeric, problem_at


def with_decimal_marks(
    table: Table, columns: Sequence[Column], choices: UserChoices, extra_columns: Sequence[Column] = ()
) -> Table:
    """Return the table with each column's decimal mark, asking if it cannot be inferred for one of `columns`.

    The `extra_columns` get a mark too where it can be inferred. They are no evidence for the rest, and the
    user is not asked about them.
    """
    all_columns = {*columns, *extra_columns}
    cells = (cell for column in all_columns for cell in table.filled_cells(column))
    if not any(isinstance(cell, str) and is_ambiguous(cell) for cell in cells):
        return table
    texts_by_index = {column.index: _number_texts(table, column) for column in all_columns}
    evidence_columns = [texts_by_index[column.index] for column in set(columns)]
    # The user's answer overrules what other columns and the separator suggest.
    is_answered = bool(choices.answer_to("decimal_mark"))
    evidence_marks = (
        set() if is_answered else decimal_marks(text for texts in evidence_columns for text in texts)
    )
    is_point_usual = table.grid.delimiter == "," and not is_answered
    marks = {
        index: _infer_mark(column_texts, evidence_columns, evidence_marks, is_point_usual)
        for index, column_texts in texts_by_index.items()
    }
    return with_chosen_mark(replace(table, decimal_marks=marks), columns, choices)


def with_chosen_mark(table: Table, columns: Sequence[Column], choices: UserChoices) -> Table:
    """Ask for the decimal mark if one of these columns needs one and it could not be inferred.

    The answer holds for all the table's columns that have no mark yet.
    """
    for column in (column for column in columns if table.decimal_marks.get(column.index) == ""):
        for row in table.rows:
            if isinstance(text := row.at(column.index), str) and is_ambiguous(text):
                chosen_mark = _ask_for_mark(row.number, text, choices)
                marks = {index: mark or chosen_mark for index, mark in table.decimal_marks.items()}
                return replace(table, decimal_marks=marks)
    return table


def _number_texts(table: Table, column: Column) -> set[str]:
    return {cell for cell in set(table.filled_cells(column)) if isinstance(cell, str) and is_numeric(cell)}


def _infer_mark(
    column_texts: set[str], evidence_columns: list[set[str]], evidence_marks: set[str], is_point_usual: bool
) -> str:
    """Infer a column's decimal mark from the texts of its numbers; "" if it cannot be, or none is needed.

    `evidence_columns` holds the texts of each column that is read, and `evidence_marks` the decimal marks of
    their unambiguous numbers. `is_point_usual` says that commas separate the cells, which suggests a point.

    A column with “12.000” and “3.5” gives ".". One with only “12.000” gives "," if another column has “17,5”,
    and "" if that has “17.5”.
    """
    if not (ambiguous_texts := {text for text in column_texts if is_ambiguous(text)}):
        return ""
    if column_marks := decimal_marks(column_texts):
        return min(column_marks) if len(column_marks) == 1 else ""
    ambiguous_separators = {_separator_of(text) for text in ambiguous_texts}
    decimal_counts = [_decimal_counts(texts) for texts in (column_texts, *evidence_columns)]
    # “17,5” in another column shows that “12.000” is twelve thousand. But “17.5” does not show that it is
    # twelve, since 17.5 may be copied from a handbook with other habits. The exception is a file in which all
    # these numbers have three decimals, as “0.500” has: they share one format, so “12.000” is twelve.
    all_have_three_decimals = all(counts <= {3} for counts in decimal_counts)
    is_evidence_conclusive = len(evidence_marks) == 1 and (
        evidence_marks != ambiguous_separators or all_have_three_decimals
    )
    if is_evidence_conclusive:
        return min(evidence_marks) if len(ambiguous_separators) == 1 else ""
    if is_point_usual and ambiguous_separators == {"."}:
        # A program writes zeros at the end only to fill a fixed number of decimals.
        has_fixed_decimals = all(len(counts) <= 1 for counts in decimal_counts)
        has_trailing_zero = any(text.endswith("0") for text in ambiguous_texts)
        return "." if has_fixed_decimals or not has_trailing_zero else ""
    return ""


def _separator_of(ambiguous_text: str) -> str:
    """Return the point or comma of an ambiguous number, such as “1.200”. Three digits always follow it."""
    return ambiguous_text[-len(".000")]


def _decimal_counts(texts: set[str]) -> set[int]:
    """Return how many digits follow the point or comma: {0, 1, 3} for “7”, “17,5” and “1.200”.

    A bare “0” is left out, since it goes with any number of decimals.
    """
    return {len(match[1]) if (match := re.search(r"[.,](\d*)", text)) else 0 for text in texts - {"0"}}


def _ask_for_mark(row_number: int, text: str, choices: UserChoices) -> str:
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
