"""Reading a fire load inventory from a CSV or xlsx file."""

from dataclasses import replace
from functools import cache
from typing import Any

from firecalc.building.contents import MOST_ITEMS, Fuel, InventoryItem
from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_
from firecalc.core.notices import as_remarks
from firecalc.core.results import ResultWithNotices
from firecalc.core.tables import rows_by_key
from firecalc.core.unusual_values import unusual_values
from firecalc.formats.inventories.columns import (
    COUNT_HEADING_PATTERN,
    INVENTORY_TABLE,
    DescriptionColumns,
    choose_description_columns,
    columns_matching,
    mass_columns,
)
from firecalc.formats.inventories.counts import chosen_counts
from firecalc.formats.inventories.masses import read_masses
from firecalc.formats.inventories.totals import without_totals
from firecalc.formats.spreadsheets.amounts import Amounts, read_amounts, with_units_split_off
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.column_choice import chosen_column
from firecalc.formats.spreadsheets.decimal_marks import with_decimal_marks
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.table import Column, Table, error_at, normalise
from firecalc.formats.spreadsheets.table_search import find_table
from firecalc.formats.spreadsheets.units import CALORIFIC_VALUE, MASS

_YES_OR_NO = dict.fromkeys(("yes", "y", "ja", "j", "true", "waar", "x", "1", "1.0"), True) | dict.fromkeys(
    ("", "no", "n", "nee", "false", "onwaar", "0", "0.0"), False
)


class Inventory(ResultWithNotices):
    """An inventory as read from a file, with a notice of everything assumed or left out."""

    inventory: list[InventoryItem]


def read_inventory(content: bytes, choices: UserChoices | None = None) -> Inventory:
    """Read a fire load inventory from the bytes of a file.

    Raises `InputError`; where the user must choose how to read it, that is a `ChoiceNeededError`.
    """
    choices = choices or UserChoices()
    table = find_table(content, INVENTORY_TABLE, choices)
    columns = choose_description_columns(table, choices)
    table, total_notices = without_totals(_with_all_items(table, columns), columns)
    if not 1 <= len(table.rows) <= MOST_ITEMS:
        raise InputError.single("length", N_("An inventory has from 1 to {most} items."), most=MOST_ITEMS)
    table = with_units_split_off(table, mass_columns(table), MASS)
    table = with_units_split_off(
        table, [columns.calorific_value] if columns.calorific_value else [], CALORIFIC_VALUE
    )
    table = with_decimal_marks(table, _decimal_mark_columns(table, columns, choices), choices, table.columns)
    masses_kg, used_columns, notices = read_masses(table, columns.columns, choices)
    calorific_values = Amounts({})
    if columns.calorific_value:
        calorific_values = read_amounts(
            table, columns.calorific_value, CALORIFIC_VALUE, choices, "calorific_unit"
        )
    items = [
        _read_item(table, row, columns, masses_kg[row.number], calorific_values.by_row.get(row.number))
        for row in table.rows
    ]
    return Inventory(
        inventory=items,
        notices=as_remarks(
            [
                *notices,
                *calorific_values.notices,
                *table.unused_notices([*columns.columns, *used_columns, calorific_values.unit_column]),
                *total_notices,
                *(notice for item in items for notice in unusual_values(item)),
            ]
        ),
    )


def _with_all_items(table: Table, columns: DescriptionColumns) -> Table:
    """Move the footnotes that name a material back into the table.

    Such a row is an item that lacks its mass, however much its name reads like a note.
    """
    items = [row for row in table.footnotes if _fuel_of(row, columns)]
    return replace(table, grid=table.grid._replace(rows=[*table.grid.rows, *items]))


def _decimal_mark_columns(table: Table, columns: DescriptionColumns, choices: UserChoices) -> list[Column]:
    """List the columns that are evidence of the decimal mark. An item's code, such as 1.2, is not."""
    chosen = [chosen_column(table, choices, "column"), *chosen_counts(table, choices)]
    candidates = [
        *mass_columns(table),
        *columns_matching(table, COUNT_HEADING_PATTERN),
        *chosen,
        columns.calorific_value,
    ]
    return [column for column in (*candidates, *columns.optional.values()) if column]


@cache
def _fuels_by_name() -> dict[str, Fuel]:
    """Map each name by which a fuel is known, in normalised form, to that fuel."""
    return {
        normalise(name): fuel
        for fuel in Fuel
        if fuel != Fuel.OWN
        for name in (
            fuel.value,
            fuel.label,
            *fuel.label.split(","),
            *rows_by_key("building/fuels")[fuel]["other_names"].split("|"),
        )
    }


def _cell_text(row: Row, column: Column | None) -> str:
    return str(row.at(column.index)) if column else ""


def _fuel_of(row: Row, columns: DescriptionColumns) -> Fuel | None:
    """Look up a row's fuel by its material or, if that is empty, by its name."""
    return _fuels_by_name().get(normalise(_cell_text(row, columns.material) or _cell_text(row, columns.name)))


def _read_item(
    table: Table, row: Row, columns: DescriptionColumns, mass_kg: float, heat_mj_kg: float | None
) -> InventoryItem:
    """Build the inventory item of one row. Raises `InputError` with the row's number."""
    name, material = _cell_text(row, columns.name), _cell_text(row, columns.material)
    data: dict[str, Any] = {"name": name or material, "fuel": _fuel_of(row, columns), "mass_kg": mass_kg}
    for key in ("combustion_factor", "protection_factor"):
        if _cell_text(row, columns.optional.get(key)):
            data[key] = table.number(row, columns.optional[key])
    if heat_mj_kg is not None:
        data |= {"fuel": Fuel.OWN, "calorific_value_mj_kg": heat_mj_kg}
    elif data["fuel"] is None:
        template = N_(
            "The material “{name}” is not in the table. Give its calorific value, in a column of that name."
        )
        raise error_at(row.number, "material", template, name=(material or name)[:60])
    if (flag := normalise(_cell_text(row, columns.optional.get("is_permanent")))) not in _YES_OR_NO:
        raise error_at(row.number, "flag", N_("“{text}” is neither yes nor no."), text=flag[:40])
    try:
        return InventoryItem.parse(data | {"is_permanent": _YES_OR_NO[flag]})
    except InputError as error:
        raise InputError(
            Problem(problem.location, problem.message, row.number) for problem in error.problems
        ) from None
