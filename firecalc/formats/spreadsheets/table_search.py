"""Finding the table among the sheets, the separators and the title rows of a file."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from firecalc.core.errors import InputError
from firecalc.core.messages import N_, Message
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.grids import Grid, Row, read_grids
from firecalc.formats.spreadsheets.table import Table, is_missing, is_numeric, problem_at
from firecalc.formats.spreadsheets.unit_notes import split_footnotes
from firecalc.formats.spreadsheets.units import is_unit, unit_text

# CFAST has three more rows of text under its header.
MOST_TITLE_ROWS, MOST_SUBHEADING_ROWS = 50, 3
_ROWS_LOOKED_AT = 20


class Fit(IntEnum):
    """How well a table fits what is looked for, from worst to best."""

    NONE = 0
    NUMBERS = 1
    """The cells could be what is looked for, but the headings do not say so."""
    HEADINGS = 2
    """The headings show that it is what is looked for."""


@dataclass(frozen=True)
class TableKind:
    """The tests by which `find_table` recognises one kind of table: a curve or an inventory."""

    example_header: str
    is_unit_row: Callable[[Row, Row], bool]
    """Whether a row holds units. It takes the header, and the row above or under it."""
    fit: Callable[[Table], Fit]
    known_headings: Callable[[Table], int]
    """Counts the headings that are recognised, to rank possible headers."""
    outcome: Callable[[Table], Message]
    """Describes a table, so that the user can tell one sheet from another."""


class _Rank(NamedTuple):
    """How likely a table is to be the one meant; higher is better, field by field."""

    is_sure: bool
    """Whether the headings fit and numbers follow them."""
    fit: Fit
    known_headings: int
    headings: int


def find_table(content: bytes, kind: TableKind, choices: UserChoices) -> Table:
    """Find the table of this kind in a file, asking if several sheets hold one. Raises `InputError`."""
    ranked_tables = []
    for grid in read_grids(content):
        if best := _best_table(grid, kind):
            ranked_tables.append(best)
            if best[0].is_sure and not grid.sheet:
                break
    if not ranked_tables:
        template = N_("No header was found, such as: {header}")
        raise InputError.single("no_header", template, header=kind.example_header)
    # Of the separators that do equally well, the first is the least likely to stand within a cell.
    rank, table = max(ranked_tables, key=lambda pair: (pair[0].is_sure, pair[0].fit))
    if table.grid.sheet:
        sheets = [
            table for other, table in ranked_tables if other.fit == rank.fit or choices.answer_to("sheet")
        ]
        table = _choose_sheet(sheets, kind, choices)
        table = replace(
            table, other_sheets=[other.grid.sheet for _, other in ranked_tables if other is not table]
        )
    table.refuse_shifted_cells()
    return table


def _choose_sheet(tables: list[Table], kind: TableKind, choices: UserChoices) -> Table:
    if len(tables) == 1 and not choices.answer_to("sheet"):
        return tables[0]
    by_name = {table.grid.sheet: table for table in tables}
    template = N_("Several sheets could be meant: {sheets}.")
    problem = problem_at(0, "ambiguous", template, sheets=", ".join(by_name))
    candidates = [Candidate(name, name, kind.outcome(table)) for name, table in by_name.items()]
    return by_name[choices.require("sheet", problem, candidates)]


def _best_table(grid: Grid, kind: TableKind) -> tuple[_Rank, Table] | None:
    """Find the best of a grid's possible tables, with its rank; None if none fits."""
    best: tuple[_Rank, Table] | None = None
    grid, footnotes = split_footnotes(grid)
    for index, table in _possible_tables(grid, kind):
        # A header further down must not turn the rows of data above it into titles.
        if best and best[0].is_sure and index >= best[1].start:
            break
        top_of_grid = grid._replace(rows=grid.rows[: table.start + _ROWS_LOOKED_AT])
        preview = Table(top_of_grid, table.header, table.unit_rows, table.start)
        if fit := kind.fit(preview):
            has_data = any(map(is_numeric, preview.rows[0].cells)) if preview.rows else False
            headings = sum(cell != "" for cell in table.header.cells)
            rank = _Rank(fit == Fit.HEADINGS and has_data, fit, kind.known_headings(preview), headings)
            # Only a row with fitting headings may win from within the data of the best table so far.
            may_replace_best = best and rank > best[0] and (fit == Fit.HEADINGS or index < best[1].start)
            if not best or may_replace_best:
                best = rank, replace(table, footnotes=footnotes)
    return best


def _possible_tables(grid: Grid, kind: TableKind) -> Iterator[tuple[int, Table]]:
    """Yield a table for each row that could be the header, or the first of bare numbers, with its index."""
    has_met_numbers = False
    for index, row in enumerate(grid.rows[:MOST_TITLE_ROWS]):
        if _is_only_values(row):
            if not has_met_numbers:
                yield index, Table(grid, Row(0, []), [], index)
            has_met_numbers = has_met_numbers or len(row.cells) > 1
        elif sum(cell != "" for cell in row.cells) > 1:
            yield index, _table_under(grid, index, kind)


def _is_only_values(row: Row) -> bool:
    """Whether a row holds only numbers, perhaps with their units, and so is no header."""
    texts = [cell for cell in row.cells if not is_numeric(cell) and not is_missing(cell)]
    # As in “0; min; 0; MW”.
    has_two_numbers = is_numeric(row.at(0)) and sum(map(is_numeric, row.cells)) > 1
    return not texts or (has_two_numbers and all(is_unit(unit_text(text)) for text in texts))


def _holds_data(row: Row) -> bool:
    """Whether a row holds numbers, and so is no row of units or subheadings."""
    # A long row of units may have a “1” for a ratio.
    numbers = sum(map(is_numeric, row.cells))
    return numbers > 0 and sum(is_unit(unit_text(cell)) for cell in row.cells) <= 4 * numbers


def _table_under(grid: Grid, index: int, kind: TableKind) -> Table:
    """Build the table whose header is the row at this index, with its rows of units."""
    header, subheading_rows = grid.rows[index], []
    for row in grid.rows[index + 1 : index + 1 + MOST_SUBHEADING_ROWS]:
        if _holds_data(row):
            break
        subheading_rows.append(row)
    # Rows of text that end in no row of units are data with a fault, and are reported as such.
    while subheading_rows and not kind.is_unit_row(header, subheading_rows[-1]):
        subheading_rows.pop()
    rows_above = [row for row in grid.rows[max(index - 1, 0) : index] if not _holds_data(row)]
    unit_rows = [row for row in (*rows_above, *subheading_rows) if kind.is_unit_row(header, row)]
    return Table(grid, header, unit_rows, index + 1 + len(subheading_rows))
