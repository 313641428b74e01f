"""The columns that give a unit to each row."""

from firecalc.core.messages import N_
from firecalc.formats.spreadsheets.table import Column, Table, at_row, labels
from firecalc.formats.spreadsheets.units import HEAT_RELEASE, TIME, Quantity, is_unit, unit_text

UNIT = r"^(?:units?|uom|eenheid|eenh|maateenheid) ?(?:[(\[].*|[:.])?$"
_UNIT_OF = r"^(?:(?:units?|eenheid) (?:of |van )?(?:{0})\w*|\w*(?:{0})\w* ?(?:units?|eenheid))$"
_AXES = (TIME, HEAT_RELEASE)


def unit_columns(table: Table, quantity: Quantity) -> list[Column]:
    return [
        column
        for column in table.text_columns
        if holds_units(table, column, quantity)
        or (_is_called_unit(column, quantity) and not _is_for_other_axis(table, column, quantity))
    ]


def holds_units(table: Table, column: Column, quantity: Quantity) -> bool:
    # A long column of dates or clock times must not be searched cell by cell.
    texts = {"0" if str(cell)[0].isdigit() else str(cell) for cell in table.filled(column)}
    texts = set(map(unit_text, texts))
    # Among other text, a lone “G” or “T” is a code.
    is_all_units = texts <= {*quantity.spellings} if quantity in _AXES else all(map(is_unit, texts))
    is_sure = is_all_units or _is_called_unit(column, quantity)
    return any(text in quantity.spellings and (len(text) > 1 or is_sure) for text in texts)


def columns_before_units(table: Table, quantity: Quantity) -> list[Column]:
    """The columns of numbers that have this quantity's units right beside them."""
    places = [units.place - 1 for units in table.text_columns if holds_units(table, units, quantity)]
    return [column for column in table.number_columns if column.place in places]


def unit_column_of(table: Table, column: Column, quantity: Quantity) -> Column | None:
    """A column of units goes with the numbers to its left, or else with a column that states no unit."""
    found = unit_columns(table, quantity)
    numeric = [other.place for other in table.number_columns]
    for units in found:
        left = [place for place in numeric if place < units.place]
        if left[-1:] == [column.place] or numeric == [column.place]:
            return units
    holding = [units for units in found if holds_units(table, units, quantity) or not units.is_named(UNIT)]
    if quantity in _AXES and len(numeric) > 2:
        # It may belong to other numbers, so it is no more than a reason to ask.
        holding = [units for units in holding if units.is_named(quantity.names)]
    if quantity.stated(column).known:
        holding = [units for units in holding if units.place < min(numeric, default=0)]
    if len(holding) > 1:
        template = N_("Several columns could be meant: {columns}. Keep one of them.")
        raise at_row(table.header.number, "ambiguous", template, columns=labels(holding))
    return holding[0] if holding else None


def _is_called_unit(column: Column, quantity: Quantity) -> bool:
    # “Unit weight” is a mass, and no unit.
    return column.is_named(UNIT) or (quantity in _AXES and column.is_named(_UNIT_OF.format(quantity.names)))


def _is_for_other_axis(table: Table, column: Column, quantity: Quantity) -> bool:
    return quantity in _AXES and any(holds_units(table, column, axis) for axis in _AXES if axis != quantity)
