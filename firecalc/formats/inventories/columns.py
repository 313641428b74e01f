"""What the columns of an inventory are for, going by their headings and their cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import Candidate, Choices
from firecalc.formats.spreadsheets.column_choice import SPREAD, choose_column
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.headers import Fit, TableKind
from firecalc.formats.spreadsheets.table import Column, Table, at_row, labels, plain
from firecalc.formats.spreadsheets.unit_columns import UNIT, columns_before_units, unit_columns
from firecalc.formats.spreadsheets.units import CALORIFIC_VALUE, MASS, TOTAL, unit_text

_REMARK = r" ?(?:[(\[].*|[:.])?$"
NAME = rf"^(?:name|naam|item|object|description|omschrijving|beschrijving|benaming|artikel){_REMARK}"
MATERIAL = rf"^(?:material|materiaal|materiaalsoort|fuel|brandstof){_REMARK}"
OPTIONAL = {
    "combustion_factor": rf"^(?:combustion factor|verbrandingsfactor){_REMARK}",
    "protection_factor": rf"^(?:protection factor|beschermingsfactor){_REMARK}",
    "is_permanent": rf"^(?:is )?permanent{_REMARK}",
}
COUNT = r"\b(?:count|quantity|qty|number of|pieces|pcs|aantal|aant|stuks)\b|^(?:number|amount|st|stk|n)\.?$"


@dataclass(frozen=True)
class Descriptions:
    """The columns that say what an item is."""

    name: Column | None
    material: Column | None
    calorific_value: Column | None
    optional: dict[str, Column]

    @property
    def columns(self) -> list[Column | None]:
        return [self.name, self.material, self.calorific_value, *self.optional.values()]


def named(table: Table, pattern: str) -> list[Column]:
    return [column for column in table.columns if column.is_named(pattern)]


def choose_descriptions(table: Table, choices: Choices) -> Descriptions:
    """Raises `InputError`."""
    optional = {}
    for key, pattern in OPTIONAL.items():
        if len(found := named(table, pattern)) > 1:
            template = N_("Several columns could be meant: {columns}. Keep one of them.")
            raise at_row(table.header.number, "ambiguous", template, columns=labels(found))
        if found:
            optional[key] = found[0]
    question = N_("Several columns could be the material: {columns}.")
    material = _choose(table, choices, "material_column", named(table, MATERIAL), question)
    calorific_value = _choose_calorific_value(table, choices)
    choices.settle()
    return Descriptions(next(iter(named(table, NAME)), None), material, calorific_value, optional)


def _choose_calorific_value(table: Table, choices: Choices) -> Column | None:
    columns, others = calorific_columns(table), []
    if columns and all(column.is_named(SPREAD) for column in columns):
        columns = [
            column
            for column in table.columns
            if column in columns
            or (
                column in table.number_columns
                and not MASS.fits(column)
                and not CALORIFIC_VALUE.stated(column).other
            )
        ]
        others = [Candidate("none", "", message("none", N_("Take the calorific value of the material.")))]
    question = N_("Several columns could be the calorific value: {columns}.")
    return _choose(table, choices, "calorific_column", columns, question, others)


def _choose(
    table: Table,
    choices: Choices,
    key: str,
    columns: list[Column],
    question: str,
    others: Sequence[Candidate] = (),
) -> Column | None:
    if not columns and not choices.given(key):
        return None
    return choose_column(
        table,
        choices,
        key,
        columns=columns or table.columns,
        certain=columns[0] if len(columns) == 1 and not others else None,
        question=question,
        outcome=lambda column: message(
            "first_cell", N_("starts with “{text}”"), text=str(next(table.filled(column), ""))[:40]
        ),
        others=others,
    )


def calorific_columns(table: Table) -> list[Column]:
    """Also one in a wrong unit, which must be refused and not passed over."""
    fitting = [column for column in table.columns if CALORIFIC_VALUE.fits(column)]
    return fitting or named(table, CALORIFIC_VALUE.names)


def mass_columns(table: Table) -> list[Column]:
    """Those with the name or the unit of a mass, also where the unit stands in a column beside them."""
    units, before_units = unit_columns(table, MASS), columns_before_units(table, MASS)
    return [
        column
        for column in table.columns
        if column not in units and (MASS.fits(column) or column in before_units)
    ]


def is_bare_total(column: Column) -> bool:
    return bool(re.fullmatch(TOTAL, column.name)) and not MASS.stated(column).other


def _is_unit_row(header: Row, row: Row) -> bool:
    # An item whose mass is missing may have “kg” in a column of units, but it has a name too.
    places = [
        place for place, cell in enumerate(header.cells) if re.search(f"{NAME}|{MATERIAL}", plain(cell))
    ]
    names = [unit_text(row.at(place)) for place in places]
    if any(name not in ("", "-") and not re.fullmatch(UNIT, name) for name in names):
        return False
    return any(MASS.unit_in(cell) or CALORIFIC_VALUE.unit_in(cell) for cell in row.cells)


def _known_headings(table: Table) -> int:
    patterns = (NAME, MATERIAL, MASS.names, CALORIFIC_VALUE.names, COUNT, UNIT, *OPTIONAL.values())
    return sum(bool(named(table, pattern)) for pattern in patterns)


def _fit(table: Table) -> Fit:
    if not (describing := [*named(table, f"{NAME}|{MATERIAL}"), *calorific_columns(table)]):
        return Fit.NONE
    if any(column not in describing for column in (*named(table, MASS.names), *mass_columns(table))):
        return Fit.HEADINGS
    has_numbers = any(table.has_numbers(column) for column in table.columns if column not in describing)
    return Fit.NUMBERS if has_numbers and table.grid.delimiter != " " else Fit.NONE


def _sheet_outcome(table: Table) -> Message:
    return message("rows", N_("{count} rows"), count=len(table.rows))


INVENTORY = TableKind("name,fuel,mass_kg", _is_unit_row, _fit, _known_headings, _sheet_outcome)
