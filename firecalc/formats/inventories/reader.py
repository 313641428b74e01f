"""A fire load inventory from a table."""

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
    COUNT,
    INVENTORY,
    Descriptions,
    choose_descriptions,
    mass_columns,
    named,
)
from firecalc.formats.inventories.counts import chosen_counts
from firecalc.formats.inventories.masses import read_masses
from firecalc.formats.inventories.totals import without_totals
from firecalc.formats.spreadsheets.amounts import Amounts, read_amounts, with_units_apart
from firecalc.formats.spreadsheets.choices import Choices
from firecalc.formats.spreadsheets.column_choice import chosen_column
from firecalc.formats.spreadsheets.decimal_marks import with_decimal_marks
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.headers import find_table
from firecalc.formats.spreadsheets.table import Column, Table, at_row, plain
from firecalc.formats.spreadsheets.units import CALORIFIC_VALUE, MASS

_FLAGS = dict.fromkeys(("yes", "y", "ja", "j", "true", "waar", "x", "1", "1.0"), True) | dict.fromkeys(
    ("", "no", "n", "nee", "false", "onwaar", "0", "0.0"), False
)


class Inventory(ResultWithNotices):
    inventory: list[InventoryItem]


def read_inventory(content: bytes, choices: Choices | None = None) -> Inventory:
    """Raises `InputError`; where the file leaves something open, that is a `ChoiceNeededError`."""
    choices = choices or Choices()
    table = find_table(content, INVENTORY, choices)
    columns = choose_descriptions(table, choices)
    table, totals = without_totals(_with_all_items(table, columns), columns)
    if not 1 <= len(table.rows) <= MOST_ITEMS:
        raise InputError.single("length", N_("An inventory has from 1 to {most} items."), most=MOST_ITEMS)
    table = with_units_apart(table, mass_columns(table), MASS)
    table = with_units_apart(
        table, [columns.calorific_value] if columns.calorific_value else [], CALORIFIC_VALUE
    )
    table = with_decimal_marks(table, _number_columns(table, columns, choices), choices, table.columns)
    masses_kg, used, notices = read_masses(table, columns.columns, choices)
    heats = Amounts({})
    if columns.calorific_value:
        heats = read_amounts(table, columns.calorific_value, CALORIFIC_VALUE, choices, "calorific_unit")
    items = [
        _item(table, row, columns, masses_kg[row.number], heats.by_row.get(row.number)) for row in table.rows
    ]
    return Inventory(
        inventory=items,
        notices=as_remarks(
            [
                *notices,
                *heats.notices,
                *table.unused([*columns.columns, *used, heats.unit_column]),
                *totals,
                *(notice for item in items for notice in unusual_values(item)),
            ]
        ),
    )


def _with_all_items(table: Table, columns: Descriptions) -> Table:
    """A last row with a material is an item that lacks its mass, however much its name reads like a note."""
    items = [row for row in table.footnotes if _fuel(row, columns)]
    return replace(table, grid=table.grid._replace(rows=[*table.grid.rows, *items]))


def _number_columns(table: Table, columns: Descriptions, choices: Choices) -> list[Column]:
    """Those that may show the decimal mark. An item's code, such as 1.2, does not."""
    chosen = [chosen_column(table, choices, "column"), *chosen_counts(table, choices)]
    found = [*mass_columns(table), *named(table, COUNT), *chosen, columns.calorific_value]
    return [column for column in (*found, *columns.optional.values()) if column]


@cache
def _fuels() -> dict[str, Fuel]:
    return {
        plain(name): fuel
        for fuel in Fuel
        if fuel != Fuel.OWN
        for name in (
            fuel.value,
            fuel.label,
            *fuel.label.split(","),
            *rows_by_key("building/fuels")[fuel]["other_names"].split("|"),
        )
    }


def _text(row: Row, column: Column | None) -> str:
    return str(row.at(column.place)) if column else ""


def _fuel(row: Row, columns: Descriptions) -> Fuel | None:
    return _fuels().get(plain(_text(row, columns.material) or _text(row, columns.name)))


def _item(
    table: Table, row: Row, columns: Descriptions, mass_kg: float, heat_mj_kg: float | None
) -> InventoryItem:
    name, material = _text(row, columns.name), _text(row, columns.material)
    data: dict[str, Any] = {"name": name or material, "fuel": _fuel(row, columns), "mass_kg": mass_kg}
    for key in ("combustion_factor", "protection_factor"):
        if _text(row, columns.optional.get(key)):
            data[key] = table.number(row, columns.optional[key])
    if heat_mj_kg is not None:
        data |= {"fuel": Fuel.OWN, "calorific_value_mj_kg": heat_mj_kg}
    elif data["fuel"] is None:
        template = N_(
            "The material “{name}” is not in the table. Give its calorific value, in a column of that name."
        )
        raise at_row(row.number, "material", template, name=(material or name)[:60])
    if (flag := plain(_text(row, columns.optional.get("is_permanent")))) not in _FLAGS:
        raise at_row(row.number, "flag", N_("“{text}” is neither yes nor no."), text=flag[:40])
    try:
        return InventoryItem.parse(data | {"is_permanent": _FLAGS[flag]})
    except InputError as error:
        raise InputError(
            Problem(item.location, item.message, row.number) for item in error.problems
        ) from None
