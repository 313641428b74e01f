"""Finding the columns that give each row its own unit."""

from firecalc.core.messages import N_
from firecalc.formats.spreadsheets.table import Column, Table, error_at, join_labels
from firecalc.formats.spreadsheets.units import HEAT_RELEASE, TIME, PhysicalQuantity, is_unit, unit_text

# The heading of a column of units: “unit”, “eenheid (si)”, but not “unit weight”.
UNIT_HEADING_PATTERN = r"^(?:units?|uom|eenheid|eenh|maateenheid) ?(?:[(\[].*|[:.])?$"
# The same for one quantity, whose `name_pattern` is filled in for {0}: “unit of time”, “tijdseenheid”.
_UNIT_OF_QUANTITY_PATTERN = (
    r"^(?:(?:units?|eenheid) (?:of |van )?(?:{0})\w*|\w*(?:{0})\w* ?(?:units?|eenheid))$"
)
_CURVE_AXES = (TIME, HEAT_RELEASE)


def unit_columns(table: Table, quantity: PhysicalQuantity) -> list[Column]:
    """List the text columns that hold this quantity's units, or are headed as a column of units."""
    return [
        column
        for column in table.text_columns
        if holds_units(table, column, quantity)
        or (_is_called_unit(column, quantity) and not _is_for_other_axis(table, column, quantity))
    ]


def holds_units(table: Table, column: Column, quantity: PhysicalQuantity) -> bool:
    """Whether any cell of a column is a unit of this quantity."""
    # A long column of dates or clock times must not be searched cell by cell.
    texts = {"0" if str(cell)[0].isdigit() else str(cell) for cell in table.filled_cells(column)}
    texts = set(map(unit_text, texts))
    # Among other text, a lone “G” or “T” is a code.
    is_all_units = texts <= {*quantity.spellings} if quantity in _CURVE_AXES else all(map(is_unit, texts))
    is_sure = is_all_units or _is_called_unit(column, quantity)
    return any(text in quantity.spellings and (len(text) > 1 or is_sure) for text in texts)


def columns_left_of_units(table: Table, quantity: PhysicalQuantity) -> list[Column]:
    """List the columns of numbers that have a column of this quantity's units directly to their right."""
    indices = [units.index - 1 for units in table.text_columns if holds_units(table, units, quantity)]
    return [column for column in table.number_columns if column.index in indices]


def unit_column_of(table: Table, column: Column, quantity: PhysicalQuantity) -> Column | None:
    """Find the column that gives this column's units, if any. Raises `InputError` if several could.

    A column of units goes with the numbers to its left, or else with a column that states no unit.
    """
    candidates = unit_columns(table, quantity)
    number_indices = [other.index for other in table.number_columns]
    for units in candidates:
        indices_to_left = [index for index in number_indices if index < units.index]
        if indices_to_left[-1:] == [column.index] or number_indices == [column.index]:
            return units
    likely_columns = [
        units
        for units in candidates
        if holds_units(table, units, quantity) or not units.name_matches(UNIT_HEADING_PATTERN)
    ]
    if quantity in _CURVE_AXES and len(number_indices) > 2:
        # It may belong to other numbers, so it is no more than a reason to ask.
        likely_columns = [units for units in likely_columns if units.name_matches(quantity.name_pattern)]
    if quantity.stated_unit(column).known_units:
        likely_columns = [units for units in likely_columns if units.index < min(number_indices, default=0)]
    if len(likely_columns) > 1:
        template = N_("Several columns could be meant: {columns}. Keep one of them.")
        raise error_at(table.header.number, "ambiguous", template, columns=join_labels(likely_columns))
    return likely_columns[0] if likely_columns else None


def _is_called_unit(column: Column, quantity: PhysicalQuantity) -> bool:
    # “Unit weight” is a mass, and no unit.
    return column.name_matches(UNIT_HEADING_PATTERN) or (
        quantity in _CURVE_AXES
        and column.name_matches(_UNIT_OF_QUANTITY_PATTERN.format(quantity.name_pattern))
    )


def _is_for_other_axis(table: Table, column: Column, quantity: PhysicalQuantity) -> bool:
    """Whether a column holds units of heat release while time is looked for, or the reverse."""
    return quantity in _CURVE_AXES and any(
        holds_units(table, column, axis) for axis in _CURVE_AXES if axis != quantity
    )
