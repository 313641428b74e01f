"""Reading a column's values in the quantity's usual unit, whether the unit heads it or is in each row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from firecalc.core.errors import InputError
from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.table import Column, Table, is_missing, scaled
from firecalc.formats.spreadsheets.unit_choice import (
    choose_unit,
    contradicting_unit_problem,
    refuse_other_answer,
    refuse_other_quantity,
    unknown_unit_problem,
)
from firecalc.formats.spreadsheets.unit_columns import unit_column_of
from firecalc.formats.spreadsheets.units import Mention, PhysicalQuantity, unit_text

_PIECE_UNITS = {"", "st", "stk", "stuk", "stuks", "pc", "pcs", "piece", "pieces"}


@dataclass(frozen=True)
class Amounts:
    """A column's values, converted to the quantity's usual unit."""

    by_row: dict[int, float]
    """The values by row number, without the rows in which the column is empty."""
    unit_column: Column | None = None
    """The column that gave each row its unit, if there is one."""
    notices: Sequence[Message] = ()


def with_units_split_off(table: Table, columns: Sequence[Column], quantity: PhysicalQuantity) -> Table:
    """Take the unit out of cells such as “12 ton”, and keep it in the table's `cell_units`."""
    rows, units = table.grid.rows[: table.start], dict(table.cell_units)
    for row in table.rows:
        cells = list(row.cells)
        for index in (column.index for column in columns):
            # A number, and then text that may be its unit: “12 ton”, “1.200,5kg”.
            match = re.fullmatch(r"([\d., ]{0,40}\d) ?([a-zA-Z].{0,30})", str(row.at(index)))
            if match and quantity.unit_in(match[2]):
                cells[index], units[row.number, index] = match[1], match[2]
        rows.append(row._replace(cells=cells))
    return replace(table, grid=table.grid._replace(rows=rows), cell_units=units)


def read_amounts(
    table: Table,
    column: Column,
    quantity: PhysicalQuantity,
    choices: UserChoices,
    key: str,
    rows: Sequence[Row] | None = None,
) -> Amounts:
    """Read a column in the quantity's usual unit. Raises `InputError`.

    `key` names the question for the unit, should one be needed. By default `rows` are all that are not empty.
    """
    rows = [row for row in table.rows if row.at(column.index) != ""] if rows is None else rows
    numbers = {row.number: table.number(row, column) for row in rows}
    refuse_other_quantity(column, quantity)
    heading_unit, unit_column = quantity.stated_unit(column).unit, unit_column_of(table, column, quantity)
    units_by_row = {
        row.number: _row_unit(row, texts, quantity, heading_unit)
        for row in rows
        if (texts := row_units(table, row, column, unit_column))
    }
    factors = {number: quantity.factors[unit] for number, unit in units_by_row.items()}
    notices: list[Message] = []
    if unitless_rows := [number for number in numbers if number not in factors]:
        largest = max(numbers[number] for number in unitless_rows)
        unit = choose_unit(
            table,
            column,
            quantity,
            choices,
            key,
            outcome=lambda factor: message(
                "largest", N_("up to {value} {unit}"), value=largest * factor, unit=quantity.usual_unit
            ),
            reason_to_ask=message("no_unit", N_("Row {row} has no unit."), row=unitless_rows[0])
            if factors
            else None,
        )
        choices.end_step()
        factors |= dict.fromkeys(unitless_rows, unit.factor)
        notices += unit.notices
    else:
        for row_unit in sorted(set(units_by_row.values())):
            refuse_other_answer(column, quantity, row_unit, choices.answer_to(key))
    return Amounts(
        {row: scaled(number, factors[row]) for row, number in numbers.items()}, unit_column, notices
    )


def row_units(table: Table, row: Row, column: Column, unit_column: Column | None) -> list[str]:
    """List what a row says about the unit: after the number, and in the column of units."""
    cells = [
        table.cell_units.get((row.number, column.index), ""),
        row.at(unit_column.index) if unit_column else "",
    ]
    return [str(cell) for cell in cells if not is_missing(cell)]


def _row_unit(row: Row, texts: list[str], quantity: PhysicalQuantity, unit: str | None) -> str:
    """Return the unit that a row's `texts` state, refusing one that differs from the heading's `unit`."""
    for text in texts:
        # With “Mass (kg)”, a unit such as “pieces” describes the item and not the number.
        row_unit = quantity.unit_in(text) or (unit if unit_text(text) in _PIECE_UNITS else None)
        if row_unit is None:
            raise InputError([unknown_unit_problem(quantity, Mention(row.number, text))])
        if unit not in (None, row_unit):
            raise InputError([contradicting_unit_problem(Mention(row.number, row_unit))])
        unit = row_unit
    return unit or quantity.usual_unit
