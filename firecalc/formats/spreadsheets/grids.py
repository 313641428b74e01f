"""From the bytes of a CSV or xlsx file to cells."""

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
    number: int
    cells: list[Cell]
    width: int = 0
    """The number of cells, with the empty ones at its end."""

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Grid(NamedTuple):
    """Without its empty rows."""

    rows: list[Row]
    length: int
    """The number of rows, with the empty ones."""
    delimiter: str = ""
    sheet: str = ""


def grids(content: bytes) -> Iterator[Grid]:
    """Each sheet of a workbook, or each way to split a text. Raises `InputError`."""
    refuse_larger(content, LARGEST_TABLE_BYTES)
    if content.startswith(b"PK\x03\x04"):
        yield from _sheets(content)
    elif content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _unreadable()
    else:
        yield from _splits(decode(content))


def _unreadable() -> InputError:
    return InputError.single(
        "unreadable", N_("This workbook cannot be opened. Save it as xlsx or CSV, without a password.")
    )


def _too_long() -> InputError:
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
            raise _too_long()
        cells = [_cell(value) for value in line]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.append(Row(number, cells, len(line)))
    return Grid(rows, number, delimiter, sheet)


def _splits(text: str) -> Iterator[Grid]:
    stated = re.match(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE)
    text = text[stated.end() :] if stated else text
    for delimiter in stated[1] if stated else [mark for mark in "\t;,| " if mark in text]:
        try:
            source = io.StringIO(_spaced(text) if delimiter == " " else text, newline="")
            yield _grid(csv.reader(source, delimiter=delimiter, skipinitialspace=True), delimiter)
        except (csv.Error, ValueError) as error:
            if isinstance(error, InputError):
                raise


def _spaced(text: str) -> str:
    """Where spaces part the cells, so do tabs, and “# Time (s)” is one heading."""
    return re.sub(r"(?m)(?<=\w) (?=[(\[])|(?<=^#) +", "", text.replace("\t", " "))


def _sheets(content: bytes) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(item.file_size for item in archive.infolist()) > LARGEST_UNPACKED_BYTES:
                template = N_("Unpacked, the workbook is larger than {megabytes} MB.")
                raise InputError.single("too_large", template, megabytes=LARGEST_UNPACKED_BYTES // 1_000_000)
        with warnings.catch_warnings(action="ignore"):
            book: Any = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            if len(book.worksheets) > MOST_SHEETS:
                raise _too_long()
            found = []
            for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
                # Some programs state a size that is smaller than the sheet.
                sheet.reset_dimensions()
                found.append(_grid(sheet.iter_rows(values_only=True), sheet=sheet.title))
            return found
    except InputError:
        raise
    except Exception:  # openpyxl meets a damaged file with errors of many kinds
        raise _unreadable() from None
