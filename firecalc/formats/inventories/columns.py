"""Recognising the columns of an inventory by their headings and their cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.column_choice import UNCERTAINTY_PATTERN, choose_column
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.table import Column, Table, error_at, join_labels, normalise
from firecalc.formats.spreadsheets.table_search import Fit, TableKind
from firecalc.formats.spreadsheets.unit_columns import (
    UNIT_HEADING_PATTERN,
    columns_left_of_units,
    unit_columns,
)
from firecalc.formats.spreadsheets.units import CALORIFIC_VALUE, MASS, TOTAL_PATTERN, unit_text

# What may follow a heading: something in brackets, a colon or a full stop, as in “ (nl)” and “:”.
_HEADING_END_PATTERN = r" ?(?:[(\[].*|[:.])?$"
# The heading of the items' names: “item”, “omschrijving (nl)”, but not “item weight”.
NAME_HEADING_PATTERN = (
    r"^(?:name|naam|item|object|description|omschrijving|beschrijving|benaming|artikel)"
    rf"{_HEADING_END_PATTERN}"
)
# The heading of the materials: “fuel”, “materiaal:”.
MATERIAL_HEADING_PATTERN = rf"^(?:material|materiaal|materiaalsoort|fuel|brandstof){_HEADING_END_PATTERN}"
# The headings of the optional columns, by field: “verbrandingsfactor (-)”, “is permanent”.
OPTIONAL_HEADING_PATTERNS = {
    "combustion_factor": rf"^(?:combustion factor|verbrandingsfactor){_HEADING_END_PATTERN}",
    "protection_factor": rf"^(?:protection factor|beschermingsfactor){_HEADING_END_PATTERN}",
    "is_permanent": rf"^(?:is )?permanent{_HEADING_END_PATTERN}",
}
# The heading of a count: “qty”, “number of pallets”, “st.”, but not “room number”.
COUNT_HEADING_PATTERN = (
    r"\b(?:count|quantity|qty|number of|pieces|pcs|aantal|aant|stuks)\b|^(?:number|amount|st|stk|n)\.?$"
)


@dataclass(frozen=True)
class DescriptionColumns:
    """The columns that describe an item, as opposed to those that give its mass and count."""

    name: Column | None
    material: Column | None
    calorific_value: Column | None
    optional: dict[str, Column]
    """The optional columns that are present, by the field of `InventoryItem` that they fill."""

    @property
    def columns(self) -> list[Column | None]:
        return [self.name, self.material, self.calorific_value, *self.optional.values()]


def columns_matching(table: Table, pattern: str) -> list[Column]:
    """List the columns whose name matches a regular expression."""
    return [column for column in table.columns if column.name_matches(pattern)]


def choose_description_columns(table: Table, choices: UserChoices) -> DescriptionColumns:
    """Choose the columns that describe an item, asking where several fit. Raises `InputError`."""
    optional = {}
    for key, pattern in OPTIONAL_HEADING_PATTERNS.items():
        if len(matches := columns_matching(table, pattern)) > 1:
            template = N_("Several columns could be meant: {columns}. Keep one of them.")
            raise error_at(table.header.number, "ambiguous", template, columns=join_labels(matches))
        if matches:
            optional[key] = matches[0]
    question = N_("Several columns could be the material: {columns}.")
    material = _choose_optional_column(
        table, choices, "material_column", columns_matching(table, MATERIAL_HEADING_PATTERN), question
    )
    calorific_value = _choose_calorific_value(table, choices)
    choices.end_step()
    return DescriptionColumns(
        next(iter(columns_matching(table, NAME_HEADING_PATTERN)), None), material, calorific_value, optional
    )


def _choose_calorific_value(table: Table, choices: UserChoices) -> Column | None:
    """Choose the column of calorific values. If only its uncertainty is found, offer other columns too."""
    columns, other_candidates = calorific_columns(table), []
    if columns and all(column.name_matches(UNCERTAINTY_PATTERN) for column in columns):
        columns = [
            column
            for column in table.columns
            if column in columns
            or (
                column in table.number_columns
                and not MASS.fits(column)
                and not CALORIFIC_VALUE.stated_unit(column).other_quantity
            )
        ]
        other_candidates = [
            Candidate("none", "", message("none", N_("Take the calorific value of the material.")))
        ]
    question = N_("Several columns could be the calorific value: {columns}.")
    return _choose_optional_column(table, choices, "calorific_column", columns, question, other_candidates)


def _choose_optional_column(
    table: Table,
    choices: UserChoices,
    key: str,
    columns: list[Column],
    question: str,
    other_candidates: Sequence[Candidate] = (),
) -> Column | None:
    """Choose a column that an inventory may lack; None if none fits and the user names none."""
    if not columns and not choices.answer_to(key):
        return None
    return choose_column(
        table,
        choices,
        key,
        columns=columns or table.columns,
        certain_column=columns[0] if len(columns) == 1 and not other_candidates else None,
        question=question,
        outcome=lambda column: message(
            "first_cell", N_("starts with “{text}”"), text=str(next(table.filled_cells(column), ""))[:40]
        ),
        other_candidates=other_candidates,
    )


def calorific_columns(table: Table) -> list[Column]:
    """List the columns that could be the calorific value.

    Failing those, one in a wrong unit is listed, since it must be refused and not overlooked.
    """
    fitting = [column for column in table.columns if CALORIFIC_VALUE.fits(column)]
    return fitting or columns_matching(table, CALORIFIC_VALUE.name_pattern)


def mass_columns(table: Table) -> list[Column]:
    """List the columns with the name or the unit of a mass, also if the unit is in a column beside them."""
    units, before_units = unit_columns(table, MASS), columns_left_of_units(table, MASS)
    return [
        column
        for column in table.columns
        if column not in units and (MASS.fits(column) or column in before_units)
    ]


def is_bare_total(column: Column) -> bool:
    """Whether a column is headed just “Total”, with no unit that rules out a mass."""
    return bool(re.fullmatch(TOTAL_PATTERN, column.name)) and not MASS.stated_unit(column).other_quantity


def _is_unit_row(header: Row, row: Row) -> bool:
    """Whether a row above or under the header holds units."""
    # An item whose mass is missing may have “kg” in a column of units, but it has a name too.
    indices = [
        index
        for index, cell in enumerate(header.cells)
        if re.search(f"{NAME_HEADING_PATTERN}|{MATERIAL_HEADING_PATTERN}", normalise(cell))
    ]
    names = [unit_text(row.at(index)) for index in indices]
    if any(name not in ("", "-") and not re.fullmatch(UNIT_HEADING_PATTERN, name) for name in names):
        return False
    return any(MASS.unit_in(cell) or CALORIFIC_VALUE.unit_in(cell) for cell in row.cells)


def _count_known_headings(table: Table) -> int:
    """Count the kinds of inventory column that have a heading here."""
    patterns = (
        NAME_HEADING_PATTERN,
        MATERIAL_HEADING_PATTERN,
        MASS.name_pattern,
        CALORIFIC_VALUE.name_pattern,
        COUNT_HEADING_PATTERN,
        UNIT_HEADING_PATTERN,
        *OPTIONAL_HEADING_PATTERNS.values(),
    )
    return sum(bool(columns_matching(table, pattern)) for pattern in patterns)


def _judge_table(table: Table) -> Fit:
    """Judge how well a table fits an inventory."""
    if not (
        description_columns := [
            *columns_matching(table, f"{NAME_HEADING_PATTERN}|{MATERIAL_HEADING_PATTERN}"),
            *calorific_columns(table),
        ]
    ):
        return Fit.NONE
    if any(
        column not in description_columns
        for column in (*columns_matching(table, MASS.name_pattern), *mass_columns(table))
    ):
        return Fit.HEADINGS
    has_numbers = any(
        table.has_numbers(column) for column in table.columns if column not in description_columns
    )
    return Fit.NUMBERS if has_numbers and table.grid.delimiter != " " else Fit.NONE


def _describe_sheet(table: Table) -> Message:
    """Describe a candidate sheet by its number of rows."""
    return message("rows", N_("{count} rows"), count=len(table.rows))


INVENTORY_TABLE = TableKind(
    example_header="name,fuel,mass_kg",
    is_unit_row=_is_unit_row,
    fit=_judge_table,
    known_headings=_count_known_headings,
    outcome=_describe_sheet,
)
"""How `find_table` recognises an inventory."""
