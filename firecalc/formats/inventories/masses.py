"""The mass of each row of an inventory: which column holds it, and whether a count multiplies it."""

import re
from contextlib import suppress
from math import isclose, prod

from firecalc.core.errors import InputError
from firecalc.core.messages import N_, Message, message
from firecalc.formats.inventories.columns import columns_matching, is_bare_total, mass_columns
from firecalc.formats.inventories.counts import choose_counts, count_columns, size_columns
from firecalc.formats.spreadsheets.amounts import read_amounts, row_units
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.column_choice import UNCERTAINTY_PATTERN, choose_column
from firecalc.formats.spreadsheets.decimal_marks import with_chosen_mark
from firecalc.formats.spreadsheets.table import Column, Table, error_at, normalise, scaled
from firecalc.formats.spreadsheets.unit_choice import refuse_other_quantity
from firecalc.formats.spreadsheets.unit_columns import unit_column_of
from firecalc.formats.spreadsheets.units import MASS, PER_PIECE_PATTERN, TOTAL_PATTERN

# The heading of the mass of one piece: “kg each”, “unit weight”, “stuksgewicht”.
_PIECE_MASS_PATTERN = (
    rf"{PER_PIECE_PATTERN}|\b(?:unit|item|piece) (?:mass|weight)|\b(?:stuks?|eenheids) ?(?:massa|gewicht)"
)
# The heading of a row's whole mass: “total mass”, “totaalgewicht”.
_TOTAL_MASS_PATTERN = rf"{TOTAL_PATTERN}|\btotaal(?:massa|gewicht)"
# The heading of a mass per unit: “kg/eenheid”, “unit weight”. In a bill of quantities that unit may be a
# metre or a m² as well as a piece.
_PER_UNIT_PATTERN = r"(?:\bper |/ ?)(?:unit|eenheid|eenh)\b|\bunit (?:mass|weight)|\beenheids"
# A heading in kg that is not the mass of the fuel: “tare weight”, “draagvermogen”.
_NOT_THE_MASS_PATTERN = rf"{UNCERTAINTY_PATTERN}|\b(?:tare|tarra|capacity|capaciteit|draagvermogen|draaglast)"
# How far a stated total may differ, relatively, from mass × count.
_TOTAL_TOLERANCE = 0.01


def read_masses(
    table: Table, taken: list[Column | None], choices: UserChoices
) -> tuple[dict[int, float], list[Column | None], list[Message]]:
    """Return each row's mass in kg by row number, the columns used, and the notices. Raises `InputError`."""
    mass, is_proven_total = _choose_mass(table, taken, choices)
    table = with_chosen_mark(table, [mass], choices)
    for row in table.rows:
        table.number(row, mass)
    amounts = read_amounts(table, mass, MASS, choices, "unit")
    used_columns, notices = [mass, amounts.unit_column], list(amounts.notices)
    basis = _mass_basis(table, mass, amounts.unit_column)
    if (is_proven_total or basis == "total") and not choices.answer_to("count_column"):
        return amounts.by_row, used_columns, notices
    counts = count_columns(table, [*taken, *used_columns])
    if not counts and mass.name_matches(_PER_UNIT_PATTERN):
        counts = size_columns(table, [*taken, *used_columns])
    table = with_chosen_mark(table, counts, choices)
    counts = choose_counts(table, mass, amounts.by_row, counts, basis == "each", choices)
    if not counts:
        if basis == "each":
            template = N_("“{column}” is for one piece, and no count is used: each row counts once.")
            notices.append(message("no_count", template, column=mass.label))
        return amounts.by_row, used_columns, notices
    masses = {
        row.number: scaled(amounts.by_row[row.number], prod(table.number(row, count) for count in counts))
        for row in table.rows
    }
    template = N_("The mass of each row is “{mass}” times “{count}”.")
    notice = message("count", template, mass=mass.label, count=" × ".join(count.label for count in counts))
    return masses, [*used_columns, *counts], [*notices, notice]


def _choose_mass(table: Table, taken: list[Column | None], choices: UserChoices) -> tuple[Column, bool]:
    """Choose the mass column, and say whether the other columns prove that it is each row's total."""
    free_columns = [column for column in table.columns if column not in taken]
    fitting_columns = [column for column in mass_columns(table) if column in free_columns]
    columns = [
        column
        for column in free_columns
        if column in fitting_columns or (fitting_columns and is_bare_total(column))
    ]
    columns = [column for column in columns if table.has_values(column)] or columns
    if not fitting_columns and not choices.answer_to("column") and not any(map(is_bare_total, free_columns)):
        for column in columns_matching(table, rf"{MASS.name_pattern}|^kg\b"):
            refuse_other_quantity(column, MASS)
    if has_no_mass_heading := all(column.name_matches(_NOT_THE_MASS_PATTERN) for column in fitting_columns):
        columns = [
            column
            for column in free_columns
            if table.has_numbers(column) and not MASS.stated_unit(column).other_quantity
        ]
    if not columns:
        for column in columns_matching(table, MASS.name_pattern):
            refuse_other_quantity(column, MASS)
        template = N_("No column could be in {units}.")
        raise error_at(table.header.number, "no_column", template, units=", ".join(MASS.factors))
    total = _proven_total(table, columns, taken)
    mass = choose_column(
        table,
        choices,
        "column",
        columns=columns,
        certain_column=columns[0] if not has_no_mass_heading and len(columns) == 1 else total,
        question=N_("Several columns could be the mass: {columns}."),
        outcome=lambda column: _describe_sum(table, column),
    )
    choices.end_step()
    assert mass is not None
    return mass, mass == total


def _kg_without_asking(table: Table, column: Column) -> dict[int, float] | None:
    """Read a column in kg, by row number; None if it cannot be read without asking."""
    with suppress(InputError):
        return read_amounts(table, column, MASS, UserChoices(), "unit").by_row
    return None


def _describe_sum(table: Table, column: Column) -> Message:
    """Describe a candidate for the mass by its sum."""
    units = unit_column_of(table, column, MASS)
    has_unit = MASS.stated_unit(column).unit or any(
        row_units(table, row, column, units) for row in table.rows
    )
    if not has_unit or (masses := _kg_without_asking(table, column)) is None:
        return message("sum", N_("{sum} in all, without a clear unit"), sum=sum(table.numbers(column)))
    return message("sum", N_("{sum} kg in all"), sum=sum(masses.values()))


def _proven_total(table: Table, columns: list[Column], taken: list[Column | None]) -> Column | None:
    """Find, of two mass columns, the one that in every row is the other times the only count."""
    counts = count_columns(table, [*taken, *columns])
    if len(columns) != 2 or len(counts) != 1:
        return None
    for piece_column, total_column in (columns, columns[::-1]):
        each_kg, total_kg = (
            _kg_without_asking(table, piece_column) or {},
            _kg_without_asking(table, total_column) or {},
        )
        if all(
            row.number in each_kg
            and row.number in total_kg
            and (count := table.number_or_none(row, counts[0])) is not None
            and isclose(each_kg[row.number] * count, total_kg[row.number], rel_tol=_TOTAL_TOLERANCE)
            for row in table.rows
        ):
            return total_column
    return None


def _mass_basis(table: Table, mass: Column, units: Column | None) -> str:
    """Return “each” or “total” if the file says so of every row's mass and nothing against it; else “”."""
    heading = " ".join([mass.name, *(normalise(text) for _, text in mass.unit_cells)])
    texts = {" ".join([heading, *map(normalise, row_units(table, row, mass, units))]) for row in table.rows}
    # “Total mass per pallet” is not the total of the row.
    per_anything_pattern = rf"{_PIECE_MASS_PATTERN}|\bper\b|/"
    if all(
        re.search(_TOTAL_MASS_PATTERN, text) and not re.search(per_anything_pattern, text) for text in texts
    ):
        return "total"
    return "each" if all(re.search(_PIECE_MASS_PATTERN, text) for text in texts) else ""
