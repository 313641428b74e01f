"""Reading the bytes of a CSV or xlsx file into grids of cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from firecalc.core.errors import InputError
from firecalc.core.files import decode, refuse_larger
from firecalc.core.messages import N_

LARGEST_TABLE_BYTES = 20_000_000
LARGEST_UNPACKED_BYTES = 50_000_000
MOST_ROWS, MOST_CELLS, MOST_SHEETS = 110_000, 3_000_000, 50

Cell = str | float


class Row(NamedTuple):
    """One row of cells, without the empty ones at its end. Its `number` in the file counts from 1."""

    number: int
    cells: list[Cell]
    width: int = 0
    """The number of cells, including the empty ones at its end."""

    def at(self, column: int) -> Cell:
        """Return the cell at this index, from 0; "" past the end of the row."""
        return self.cells[column] if column < len(self.cells) else ""


class Grid(NamedTuple):
    """The rows that are not empty, of one sheet or of a text split by one delimiter."""

    rows: list[Row]
    length: int
    """The number of rows, including the empty ones."""
    delimiter: str = ""
    sheet: str = ""


def read_grids(content: bytes) -> Iterator[Grid]:
    """Yield a grid for each sheet of a workbook, or for each way to split a text. Raises `InputError`."""
    refuse_larger(content, LARGEST_TABLE_BYTES)
    if content.startswith(b"PK\x03\x04"):  # a zip archive, as xlsx is
        yield from _workbook_grids(content)
    elif content.startswith(b"\xd0\xcf\x11\xe0"):  # the old xls, or a workbook with a password
        raise _unreadable_error()
    else:
        yield from _text_grids(decode(content))


def _unreadable_error() -> InputError:
    return InputError.single(
        "unreadable", N_("This workbook cannot be opened. Save it as xlsx or CSV, without a password.")
    )


def _too_long_error() -> InputError:
    template = N_("The table has more than {rows} rows or {cells} cells.")
    return InputError.single("too_long", template, rows=MOST_ROWS, cells=MOST_CELLS)


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else str(value).strip().strip("\ufeff\u200b\x1a")


def _grid(lines: Iterable[Sequence[Any]], delimiter: str = "", sheet: str = "") -> Grid:
    rows, count, number = [], 0, 0
    for number, line in enumerate(lines, start=1):
        count += len(line)
        if number > MOST_ROWS or count > MOST_CELLS:
            raise _too_long_error()
        cells = [_cell(value) for value in line]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.append(Row(number, cells, len(line)))
    return Grid(rows, number, delimiter, sheet)


def _text_grids(text: str) -> Iterator[Grid]:
    """Yield a grid for each delimiter in the text, or only for the one that a “sep=” line states."""
    # Excel's first line, perhaps quoted or followed by empty cells: “sep=;”, “"sep=,",,”.
    sep_line = re.match(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE)
    text = text[sep_line.end() :] if sep_line else text
    for delimiter in sep_line[1] if sep_line else [mark for mark in "\t;,| " if mark in text]:
        try:
            source = io.StringIO(_prepare_for_spaces(text) if delimiter == " " else text, newline="")
            yield _grid(csv.reader(source, delimiter=delimiter, skipinitialspace=True), delimiter)
        except (csv.Error, ValueError) as error:
            if isinstance(error, InputError):
                raise


def _prepare_for_spaces(text: str) -> str:
    """Prepare a text for splitting at spaces: tabs split too, and “# Time (s)” stays one heading."""
    # Drop the spaces before a bracket and after a leading #: “# Time (s)” becomes “#Time(s)”.
    return re.sub(r"(?m)(?<=\w) (?=[(\[])|(?<=^#) +", "", text.replace("\t", " "))


def _workbook_grids(content: bytes) -> list[Grid]:
    """Read the visible sheets of an xlsx workbook."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_BYTES:
                template = N_("Unpacked, the workbook is larger than {megabytes} MB.")
                raise InputError.single("too_large", template, megabytes=LARGEST_UNPACKED_BYTES // 1_000_000)
        with warnings.catch_warnings(action="ignore"):
            book: Any = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            if len(book.worksheets) > MOST_SHEETS:
                raise _too_long_error()
            sheet_grids = []
            for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
                # Some programs state a size that is smaller than the sheet.
                sheet.reset_dimensions()
                sheet_grids.append(_grid(sheet.iter_rows(values_only=True), sheet=sheet.title))
            return sheet_grids
    except InputError:
        raise
    except Exception:  # openpyxl meets a damaged file with errors of many kinds
        raise _unreadable_error() from None
