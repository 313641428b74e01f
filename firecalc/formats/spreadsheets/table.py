"""A table found in a spreadsheet: its columns, its rows, and the numbers in them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, Value, message
from firecalc.core.numerals import is_number, parse_number
from firecalc.formats.spreadsheets.grids import Cell, Grid, Row

_NO_VALUE_TEXTS = {
    "",
    "-",
    "--",
    "–",
    "nan",
    "-nan",
    "na",
    "n/a",
    "#n/a",
    "#n/b",
    "null",
    "none",
    "n.v.t.",
    "nvt",
}
_MOST_RANGES = 5


def normalise(cell: Cell, longest: int = 200) -> str:
    """Return a cell's text for comparing: in lower case, without accents or underscores, singly spaced."""
    letters = unicodedata.normalize("NFKD", str(cell)[:longest]).casefold().replace("_", " ")
    return " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())


def is_missing(cell: Cell) -> bool:
    """Whether a cell is empty, or says that there is no value, as “n/a” does."""
    return str(cell).lower() in _NO_VALUE_TEXTS


def is_numeric(cell: Cell) -> bool:
    return is_number(str(cell))


def problem_at(row_number: int, code: str, template: str, **values: Value) -> Problem:
    """Build a problem that points at a row of the file; row 0 means the file as a whole."""
    return Problem((), message(code, template, **values), row_number or None)


def error_at(row_number: int, code: str, template: str, **values: Value) -> InputError:
    """Build an `InputError` with one problem at a row of the file; row 0 means the file as a whole."""
    return InputError([problem_at(row_number, code, template, **values)])


def row_ranges(numbers: Iterable[int]) -> str:
    """Format row numbers as ranges, such as “4, 7–12”."""
    ranges: list[list[int]] = []
    for number in sorted(numbers):
        if ranges and number == ranges[-1][1] + 1:
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    texts = [str(first) if first == last else f"{first}–{last}" for first, last in ranges[:_MOST_RANGES]]
    return ", ".join(texts + ["…"] * (len(ranges) > _MOST_RANGES))


def scaled(number: float, factor: float) -> float:
    """Multiply by a factor, rounding off the floating-point error."""
    # 1.1 MW is 1100 kW, not 1100.0000000000002.
    return number if factor == 1 else float(f"{number * factor:.14g}")


@dataclass(frozen=True)
class Column:
    """One column of a table, known by its index, from 0, and its heading. The table holds the cells."""

    index: int
    heading: str
    is_unique: bool = field(compare=False)
    """Whether it has a heading that no other column has."""
    header_row: int = field(compare=False)
    unit_cells: Sequence[tuple[int, str]] = field(compare=False)
    """Its cells in the rows of units, each with the row's number."""

    @cached_property
    def name(self) -> str:
        """The heading in normalised form, for matching."""
        return normalise(self.heading).lstrip("# ") or self.heading

    @property
    def label(self) -> str:
        """The heading as shown to the user, with the column's number if the heading is not unique."""
        return self.heading if self.is_unique else f"{self.heading} #{self.index + 1}".strip()

    @property
    def answer_text(self) -> str:
        """The text that the user gives to choose it: its heading, or its number where that is unclear."""
        # Headings such as “12”, “none” and “-x” would be taken for a column number, for no column, or for a
        # flag.
        is_clear = self.is_unique and re.match(r"(?!\d+$|none$|-)", self.heading, re.IGNORECASE)
        return self.heading if is_clear else str(self.index + 1)

    def name_matches(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.name))


def join_labels(columns: Iterable[Column]) -> str:
    """Join the columns' labels for a message, cut off at 300 characters."""
    text = ", ".join(column.label for column in columns)
    return text if len(text) <= 300 else f"{text[:300]}…"


@dataclass(frozen=True)
class Table:
    """A grid with its header, its rows of units and the start of its data identified."""

    grid: Grid
    header: Row
    """The row of headings. If there is none, it has no cells and number 0."""
    unit_rows: Sequence[Row]
    start: int
    """The index in the grid of the first row of data."""
    decimal_marks: Mapping[int, str] = field(default_factory=dict)
    """The decimal mark by column index; "" where it cannot be inferred, or none is needed."""
    other_sheets: Sequence[str] = ()
    """The names of the other sheets that hold such a table."""
    cell_units: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """The units that stood after a number in its cell, by row number and column index."""
    footnotes: Sequence[Row] = ()
    totals: Sequence[Row] = ()
    """The rows that add up other rows. Like the footnotes, they are taken out of the grid."""

    @cached_property
    def rows(self) -> list[Row]:
        """The rows of data, without any repeat of the header, as on a next page or after a restart."""
        repeats = [row.cells for row in (self.header, *self.unit_rows)]
        return [row for row in self.grid.rows[self.start :] if row.cells not in repeats]

    @property
    def titles(self) -> list[Row]:
        """The rows above the data, other than the header and the rows of units."""
        return [row for row in self.grid.rows[: self.start] if row not in (self.header, *self.unit_rows)]

    @cached_property
    def columns(self) -> list[Column]:
        """All columns, including those without a heading."""
        width = max(len(row.cells) for row in self.grid.rows[max(self.start - 1, 0) :] or [self.header])
        indices = range(max(width, len(self.header.cells)))
        headings = [" ".join(str(self.header.at(index))[:200].split()) for index in indices]
        counts = Counter(heading.casefold() for heading in headings)
        return [
            Column(
                index,
                heading,
                is_unique=heading != "" and counts[heading.casefold()] == 1,
                header_row=self.header.number,
                unit_cells=[(row.number, str(row.at(index))) for row in self.unit_rows],
            )
            for index, heading in enumerate(headings)
        ]

    @cached_property
    def number_columns(self) -> list[Column]:
        """The columns that hold at least one number."""
        return [column for column in self.columns if self.has_numbers(column)]

    @cached_property
    def text_columns(self) -> list[Column]:
        """The columns that hold something, but no number."""
        numberless_columns = [column for column in self.columns if column not in self.number_columns]
        return [column for column in numberless_columns if self.has_values(column)]

    def find_column(self, text: str) -> Column | None:
        """Find a column by its number, from 1, or by its heading, whose unit in brackets may be left out."""
        if re.fullmatch(r"[0-9]{1,6}", text):
            return self.columns[int(text) - 1] if 0 < int(text) <= len(self.columns) else None
        name = normalise(text)
        matches = (
            [column for column in self.columns if column.heading == text]
            or [column for column in self.columns if normalise(column.heading) == name]
            # The name before any bracket: “hrr” for “hrr (kw)”.
            or [column for column in self.columns if re.split(r" ?[(\[]", column.name)[0] == name]
        )
        return matches[0] if len(matches) == 1 else None

    def filled_cells(self, column: Column) -> Iterator[Cell]:
        """Yield a column's cells that hold a value."""
        return (cell for row in self.rows if not is_missing(cell := row.at(column.index)))

    def has_values(self, column: Column) -> bool:
        return any(True for _ in self.filled_cells(column))

    def has_numbers(self, column: Column) -> bool:
        return any(map(is_numeric, self.filled_cells(column)))

    def number(self, row: Row, column: Column) -> float:
        """Read a cell's number as it is written, in whatever unit. Raises `InputError`."""
        cell = row.at(column.index)
        if cell == "":
            raise error_at(row.number, "missing", N_("“{column}” is empty."), column=column.label)
        try:
            return self._parse(cell, column)
        except InputError as error:
            raise InputError([Problem((), error.problems[0].message, row.number)]) from None

    def number_or_none(self, row: Row, column: Column) -> float | None:
        """Read a cell's number, or None if it has none: for a first look at a candidate column."""
        cell = row.at(column.index)
        try:
            return None if cell == "" else self._parse(cell, column)
        except InputError:
            return None

    def numbers(self, column: Column) -> Iterator[float]:
        """Yield a column's numbers, skipping the cells that cannot be read."""
        return (number for row in self.rows if (number := self.number_or_none(row, column)) is not None)

    def _parse(self, cell: Cell, column: Column) -> float:
        if not isinstance(cell, str):
            return cell
        default_mark = "." if self.grid.delimiter == "," and "." in cell else ""
        return parse_number(cell, self.decimal_marks.get(column.index, default_mark))

    def refuse_shifted_cells(self) -> None:
        """Refuse a row whose cells do not line up with the headings.

        A separator within a number or a heading puts the cells after it under the wrong heading.
        """
        if self.grid.delimiter not in (",", " ") or not self.rows:
            return
        width = len(self.header.cells or self.rows[0].cells)
        if all(len(row.cells) == self.header.width for row in self.rows) and self._has_decimal_points():
            return  # The last column merely lacks a heading.
        for row in self.rows:
            if len(row.cells) > width:
                template = N_(
                    "There are more cells than headings. Is the separator also used inside a number?"
                )
                raise error_at(row.number, "ragged", template)
            if self.grid.delimiter == " " and 1 < len(row.cells) < width:
                template = N_("There are fewer cells than headings. Part them with tabs or semicolons.")
                raise error_at(row.number, "ragged", template)

    def _has_decimal_points(self) -> bool:
        return self.grid.delimiter == "," and any("." in str(cell) for cell in self.rows[0].cells)

    def unused_notices(self, used: Sequence[Column | None]) -> list[Message]:
        """List notices of the columns, sheets and rows that the file holds besides what is used."""
        columns = [
            column
            for column in self.columns
            if column not in used and (column.heading or self.has_numbers(column))
        ]
        notices = []
        if columns:
            notices.append(
                message("unused_columns", N_("Not used: {columns}."), columns=join_labels(columns))
            )
        if self.other_sheets:
            template = N_("The sheet “{sheet}” is read, and not: {sheets}.")
            notices.append(
                message("unused_sheets", template, sheet=self.grid.sheet, sheets=", ".join(self.other_sheets))
            )
        if rows := [row.number for row in self.titles if row.cells[1:] and all(map(is_numeric, row.cells))]:
            template = N_("The numbers above the header are not used (rows {rows}).")
            notices.append(message("unused_rows", template, rows=row_ranges(rows)))
        if self.footnotes:
            template = N_("The notes under the table are left out (rows {rows}).")
            notices.append(
                message("footnotes", template, rows=row_ranges(row.number for row in self.footnotes))
            )
        return notices
