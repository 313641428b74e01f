"""A table: its columns, its rows, and the numbers in them."""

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

_NO_VALUE = {"", "-", "--", "–", "nan", "-nan", "na", "n/a", "#n/a", "#n/b", "null", "none", "n.v.t.", "nvt"}
_MOST_RANGES = 5


def plain(cell: Cell, longest: int = 200) -> str:
    """In lower case, without accents, and with single spaces."""
    letters = unicodedata.normalize("NFKD", str(cell)[:longest]).casefold().replace("_", " ")
    return " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())


def is_missing(cell: Cell) -> bool:
    return str(cell).lower() in _NO_VALUE


def is_numeric(cell: Cell) -> bool:
    return is_number(str(cell))


def problem_at(row_number: int, code: str, template: str, **values: Value) -> Problem:
    return Problem((), message(code, template, **values), row_number or None)


def at_row(row_number: int, code: str, template: str, **values: Value) -> InputError:
    return InputError([problem_at(row_number, code, template, **values)])


def row_ranges(numbers: Iterable[int]) -> str:
    """Such as “4, 7–12”."""
    ranges: list[list[int]] = []
    for number in sorted(numbers):
        if ranges and number == ranges[-1][1] + 1:
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    texts = [str(first) if first == last else f"{first}–{last}" for first, last in ranges[:_MOST_RANGES]]
    return ", ".join(texts + ["…"] * (len(ranges) > _MOST_RANGES))


def scaled(number: float, factor: float) -> float:
    # 1.1 MW is 1100 kW, not 1100.0000000000002.
    return number if factor == 1 else float(f"{number * factor:.14g}")


@dataclass(frozen=True)
class Column:
    place: int
    heading: str
    is_unique: bool = field(compare=False)
    header_row: int = field(compare=False)
    unit_cells: Sequence[tuple[int, str]] = field(compare=False)
    """What the rows of units hold for it, each with the row's number."""

    @cached_property
    def name(self) -> str:
        return plain(self.heading).lstrip("# ") or self.heading

    @property
    def label(self) -> str:
        return self.heading if self.is_unique else f"{self.heading} #{self.place + 1}".strip()

    @property
    def value(self) -> str:
        """What the user gives to choose it: its heading, or its number where that would be unclear."""
        is_clear = self.is_unique and re.match(r"(?!\d+$|none$|-)", self.heading, re.IGNORECASE)
        return self.heading if is_clear else str(self.place + 1)

    def is_named(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.name))


def labels(columns: Iterable[Column]) -> str:
    text = ", ".join(column.label for column in columns)
    return text if len(text) <= 300 else f"{text[:300]}…"


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: Row
    """Without cells, and numbered 0, if there is none."""
    unit_rows: Sequence[Row]
    start: int
    """The place in the grid of the first row of data."""
    decimal_marks: Mapping[int, str] = field(default_factory=dict)
    """By the column's place; empty where the file leaves it open."""
    other_sheets: Sequence[str] = ()
    """Those that hold a table too."""
    cell_units: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """The units that stood behind a number, by the row's number and the column's place."""
    footnotes: Sequence[Row] = ()
    totals: Sequence[Row] = ()
    """Like the footnotes, they are taken out of the grid."""

    @cached_property
    def rows(self) -> list[Row]:
        """Without the header, also where a next page or a restart repeats it."""
        repeats = [row.cells for row in (self.header, *self.unit_rows)]
        return [row for row in self.grid.rows[self.start :] if row.cells not in repeats]

    @property
    def titles(self) -> list[Row]:
        return [row for row in self.grid.rows[: self.start] if row not in (self.header, *self.unit_rows)]

    @cached_property
    def columns(self) -> list[Column]:
        """Also those without a heading."""
        width = max(len(row.cells) for row in self.grid.rows[max(self.start - 1, 0) :] or [self.header])
        places = range(max(width, len(self.header.cells)))
        headings = [" ".join(str(self.header.at(place))[:200].split()) for place in places]
        counts = Counter(heading.casefold() for heading in headings)
        return [
            Column(
                place,
                heading,
                is_unique=heading != "" and counts[heading.casefold()] == 1,
                header_row=self.header.number,
                unit_cells=[(row.number, str(row.at(place))) for row in self.unit_rows],
            )
            for place, heading in enumerate(headings)
        ]

    @cached_property
    def number_columns(self) -> list[Column]:
        return [column for column in self.columns if self.has_numbers(column)]

    @cached_property
    def text_columns(self) -> list[Column]:
        """Those that hold something, but no number."""
        others = [column for column in self.columns if column not in self.number_columns]
        return [column for column in others if any(True for _ in self.filled(column))]

    def column_called(self, text: str) -> Column | None:
        """By its number, from 1, or by its heading, whose unit in brackets may be left out."""
        if re.fullmatch(r"[0-9]{1,6}", text):
            return self.columns[int(text) - 1] if 0 < int(text) <= len(self.columns) else None
        name = plain(text)
        found = (
            [column for column in self.columns if column.heading == text]
            or [column for column in self.columns if plain(column.heading) == name]
            or [column for column in self.columns if re.split(r" ?[(\[]", column.name)[0] == name]
        )
        return found[0] if len(found) == 1 else None

    def filled(self, column: Column) -> Iterator[Cell]:
        return (cell for row in self.rows if not is_missing(cell := row.at(column.place)))

    def has_numbers(self, column: Column) -> bool:
        return any(map(is_numeric, self.filled(column)))

    def number(self, row: Row, column: Column) -> float:
        """As it is written, in whatever unit. Raises `InputError`."""
        cell = row.at(column.place)
        if cell == "":
            raise at_row(row.number, "missing", N_("“{column}” is empty."), column=column.label)
        try:
            return self._parse(cell, column)
        except InputError as error:
            raise InputError([Problem((), error.problems[0].message, row.number)]) from None

    def number_or_none(self, row: Row, column: Column) -> float | None:
        """For a first look at a column that may not be the one that is read."""
        cell = row.at(column.place)
        try:
            return None if cell == "" else self._parse(cell, column)
        except InputError:
            return None

    def numbers(self, column: Column) -> Iterator[float]:
        return (number for row in self.rows if (number := self.number_or_none(row, column)) is not None)

    def _parse(self, cell: Cell, column: Column) -> float:
        if not isinstance(cell, str):
            return cell
        at_first_sight = "." if self.grid.delimiter == "," and "." in cell else ""
        return parse_number(cell, self.decimal_marks.get(column.place, at_first_sight))

    def refuse_shifted_cells(self) -> None:
        """A separator within a number or a heading puts the cells after it under the wrong heading."""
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
                raise at_row(row.number, "ragged", template)
            if self.grid.delimiter == " " and 1 < len(row.cells) < width:
                template = N_("There are fewer cells than headings. Part them with tabs or semicolons.")
                raise at_row(row.number, "ragged", template)

    def _has_decimal_points(self) -> bool:
        return self.grid.delimiter == "," and any("." in str(cell) for cell in self.rows[0].cells)

    def unused(self, used: Sequence[Column | None]) -> list[Message]:
        """Notices of what the file holds besides."""
        columns = [
            item for item in self.columns if item not in used and (item.heading or self.has_numbers(item))
        ]
        notices = []
        if columns:
            notices.append(message("unused_columns", N_("Not used: {columns}."), columns=labels(columns)))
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
