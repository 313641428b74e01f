"""Choosing the columns of an inventory that multiply the mass, such as a number of pieces."""

import re
from collections.abc import Mapping, Sequence
from itertools import combinations
from math import prod

from firecalc.core.messages import N_, Message, message
from firecalc.core.numerals import is_ambiguous
from firecalc.formats.inventories.columns import COUNT_HEADING_PATTERN
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.column_choice import choose_column
from firecalc.formats.spreadsheets.table import Column, Table, error_at, is_numeric, normalise
from firecalc.formats.spreadsheets.units import MASS

# The heading of a column that numbers the rows: “nr.”, “pos”.
_ROW_NUMBER_PATTERN = r"^(?:#|nr|no|id|pos|positie|regel|rij|row|volgnr|volgnummer|nummer)\.?$"
# A count with text around it: “40x”, “40 st.”, “ca. 40”. It cannot be read, but must not be overlooked.
_COUNT_WITH_TEXT_PATTERN = r"(?:ca\.? ?|± ?|[x×] ?)?\d+ ?(?:[x×]|st|stk|stuks?|pcs?|pieces)?\.?"
# A heading that ends in a unit of length, area or volume: “area (m2)”, “liters”.
_SIZE_UNIT_PATTERN = r"\b(?:m\^?[123]?|meters?|metres?|l|liters?|litres?)\W*$"
_MOST_COMBINED_COUNTS = 4


def count_columns(table: Table, taken: Sequence[Column | None]) -> list[Column]:
    """List the columns, other than those `taken`, that could be a count that multiplies the mass."""
    return [column for column in table.columns if column not in taken and _may_be_count(table, column)]


def size_columns(table: Table, taken: Sequence[Column | None]) -> list[Column]:
    """List the columns of lengths, areas and volumes, other than those `taken`."""
    return [
        column
        for column in table.number_columns
        if column not in taken
        and any(
            re.search(_SIZE_UNIT_PATTERN, normalise(text))
            for _, text in [(0, column.heading), *column.unit_cells]
        )
    ]


def chosen_counts(table: Table, choices: UserChoices) -> list[Column]:
    """Return the count columns that the user named: any column, or several with “*” between them."""
    answer = choices.answer_to("count_column") or ""
    if single_column := answer and table.find_column(answer):
        return [single_column]
    parts = [table.find_column(part.strip()) if part.strip() else None for part in re.split("[*×]", answer)]
    columns = sorted({column for column in parts if column}, key=lambda column: column.index)
    return columns if len(columns) == len(parts) else []


def choose_counts(
    table: Table,
    mass: Column,
    masses_kg: Mapping[int, float],
    counts: Sequence[Column],
    is_per_piece: bool,
    choices: UserChoices,
) -> list[Column]:
    """Choose the columns whose product multiplies the mass; there may be none. Raises `InputError`.

    It asks, unless the mass is per piece and exactly one column could be the count and is named so.
    """
    if not counts and not choices.answer_to("count_column"):
        return []

    def outcome(*columns: Column) -> Message:
        if unreadable_cells := [
            cell for column in columns for cell in table.filled_cells(column) if not is_numeric(cell)
        ]:
            return message("unread", N_("“{text}” is not a number."), text=str(unreadable_cells[0]))
        sum_kg = sum(
            masses_kg[row.number] * prod(table.number_or_none(row, column) or 0 for column in columns)
            for row in table.rows
        )
        if len(columns) > 1:
            return message("sum", N_("multiply the mass by each of these: {sum} kg in all"), sum=sum_kg)
        return message("sum", N_("multiply the mass by this count: {sum} kg in all"), sum=sum_kg)

    chosen = chosen_counts(table, choices)
    products = {
        _product_answer(columns): columns for columns in (*_products(counts), chosen) if len(columns) > 1
    }
    template = N_("Do not multiply, for “{column}” is the whole mass: {sum} kg in all.")
    unmultiplied = message("sum", template, column=mass.label, sum=sum(masses_kg.values()))
    count = choose_column(
        table,
        choices,
        "count_column",
        columns=counts,
        certain_column=counts[0]
        if is_per_piece and len(counts) == 1 and counts[0].name_matches(COUNT_HEADING_PATTERN)
        else None,
        question=N_("With a count, the mass could be each or in all. These could be a count: {columns}."),
        outcome=outcome,
        other_candidates=[
            *(
                Candidate(value, _product_label(columns), outcome(*columns))
                for value, columns in products.items()
            ),
            Candidate("none", "", unmultiplied),
        ],
        resolved_other_answer=_product_answer(chosen) if len(chosen) > 1 else None,
    )
    choices.end_step()
    chosen = [count] if count else chosen
    if mass in chosen:
        template = N_("“{column}” cannot be both the mass and the count.")
        raise error_at(0, "same_column", template, column=mass.label)
    return chosen


def _products(counts: Sequence[Column]) -> list[Sequence[Column]]:
    """List the combinations of counts to offer, such as pieces per room × rooms × storeys.

    Of many counts only some are listed, since all combinations would fill pages.
    """
    if len(counts) > _MOST_COMBINED_COUNTS:
        return [*combinations(counts[:_MOST_COMBINED_COUNTS], 2), counts]
    return [columns for size in range(2, len(counts) + 1) for columns in combinations(counts, size)]


def _product_answer(columns: Sequence[Column]) -> str:
    """Return what the user gives to choose the product of these columns."""
    return " * ".join(
        str(column.index + 1) if re.search("[*×]", column.answer_text) else column.answer_text
        for column in columns
    )


def _product_label(columns: Sequence[Column]) -> str:
    return " * ".join(column.label for column in columns)


def _may_be_count(table: Table, column: Column) -> bool:
    """Whether a column is named as a count, or holds mostly whole numbers without a unit.

    A column of ones changes nothing, and row numbers are no count. So 1, 2, 3 may be a count under “Boxes”,
    but not under “Nr”.
    """
    cells, numbers = list(table.filled_cells(column)), list(table.numbers(column))
    if len(numbers) == len(cells) and all(number == 1 for number in numbers):
        return False
    if column.name_matches(COUNT_HEADING_PATTERN):
        return True
    is_sequence = len(numbers) > 2 and numbers == list(range(1, len(table.rows) + 1))
    stated = MASS.stated_unit(column)
    is_row_number = is_sequence and column.name_matches(_ROW_NUMBER_PATTERN)
    has_unit = stated.other_quantity or stated.known_units
    if is_row_number or has_unit:
        return False
    unreadable_counts = [
        cell
        for cell in cells
        if not is_numeric(cell) and re.fullmatch(_COUNT_WITH_TEXT_PATTERN, normalise(cell))
    ]
    if not table.decimal_marks.get(column.index):
        unreadable_counts += [cell for cell in cells if isinstance(cell, str) and is_ambiguous(cell)]
    count_like_cells = sum(number.is_integer() for number in numbers) + len(unreadable_counts)
    return 2 * count_like_cells >= len(cells)
