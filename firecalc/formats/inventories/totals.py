"""Recognising the rows of an inventory that add up other rows."""

import re
from dataclasses import replace

from firecalc.core.messages import N_, Message, message
from firecalc.formats.inventories.columns import DescriptionColumns
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.table import Table, normalise

# The word with which a row of totals starts: “subtotaal”, “grand total”.
_TOTAL_ROW_PATTERN = r"(?:sub-?|eind|grand )?(?:total|totaal|totale|totalen|sum|som)\b"


def without_totals(table: Table, columns: DescriptionColumns) -> tuple[Table, list[Message]]:
    """Take the rows of totals out of the table, with a notice for each.

    A row that may be an item stays: to leave it out would lower the fire load.
    """
    totals, notices = set(), []
    for row in table.rows:
        if _is_total(row, columns):
            totals.add(row.number)
            notices.append(message("total", N_("Row {row} is a total, and is left out."), row=row.number))
        elif columns.name and re.match(_TOTAL_ROW_PATTERN, normalise(row.at(columns.name.index))):
            template = N_(
                "Row {row} looks like a total, but has a material or a calorific value, so it is counted."
            )
            notices.append(message("counted_total", template, row=row.number))
    grid = table.grid._replace(rows=[row for row in table.grid.rows if row.number not in totals])
    return replace(table, grid=grid, totals=[row for row in table.rows if row.number in totals]), notices


def _is_total(row: Row, columns: DescriptionColumns) -> bool:
    """Whether a row is surely a total: “Total floor 1” is, unless it has a material or a calorific value."""
    name, material = (
        normalise(row.at(column.index)) if column else "" for column in (columns.name, columns.material)
    )
    if re.fullmatch(f"{_TOTAL_ROW_PATTERN}:?", name) or re.match(_TOTAL_ROW_PATTERN, material):
        return True
    if material:
        return False
    has_calorific_value = columns.calorific_value is not None and row.at(columns.calorific_value.index) != ""
    if name:
        return bool(re.match(_TOTAL_ROW_PATTERN, name)) and not has_calorific_value
    return any(re.match(_TOTAL_ROW_PATTERN, normalise(cell)) for cell in row.cells)
