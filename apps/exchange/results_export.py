"""A project's results as xlsx or CSV. Users' text never becomes a formula."""

import csv
import io
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font

from apps.scenarios.subject_pages import pages_of
from apps.ui.numbers import decimal_mark
from apps.ui.wording import say, translated
from firecalc import ProjectResults

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_WORDING = {"notices", "doubts", "warnings", "conclusion", "steps", "template", "formula"}
_FORMULA_STARTS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")


def _leaves(data: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """List each single value in a result by its path, without wording and without time series."""
    if isinstance(data, dict) and "template" not in data:
        for key in (key for key in data if key not in _WORDING):
            yield from _leaves(data[key], f"{path}.{key}".lstrip("."))
    elif isinstance(data, list):
        for index, item in enumerate(data):
            yield from _leaves(item, f"{path}[{index}]") if isinstance(item, dict) else ()
    elif not isinstance(data, dict):
        yield path, data


def _rows(results: ProjectResults) -> Iterator[list[Any]]:
    yield [gettext("Objective"), gettext("Scenario"), gettext("Quantity"), gettext("Value")]
    conclusion = results.conclusion()
    yield [
        "",
        "",
        gettext("Conclusion"),
        f"{translated(conclusion.verdict.label)}. {say(conclusion.headline)}",
    ]
    for objective in results.project.objectives:
        yield [objective.name, "", gettext("Verdict"), translated(results.verdict(objective).label)]
    for scenario in results.project.scenarios:
        place, result = [scenario.objective, scenario.name], results.assessment(scenario)
        yield [*place, gettext("Conclusion"), say(result.conclusion) if result else gettext("Not calculated")]
        if result:
            for doubt in result.doubts:
                label = f"{gettext('Doubt')} ({translated(doubt.status.label).lower()})"
                yield [*place, label, f"{say(doubt)} {doubt.reason}".strip()]
            yield from ([*place, gettext("Warning"), say(notice)] for notice in result.remarks)
            yield from ([*place, *leaf] for leaf in _leaves(result.as_data()))


def results_csv(results: ProjectResults) -> bytes:
    mark, output = decimal_mark(), io.StringIO()

    def text(value: Any) -> Any:
        if isinstance(value, str):
            return f"'{value}" if value.lstrip().startswith(_FORMULA_STARTS) else value
        return repr(value).replace(".", mark) if isinstance(value, float) else value

    writer = csv.writer(output, delimiter=";" if mark == "," else ",", quoting=csv.QUOTE_ALL)
    writer.writerows([text(value) for value in row] for row in _rows(results))
    return output.getvalue().encode("utf-8-sig")


def results_xlsx(results: ProjectResults) -> bytes:
    book, bold = Workbook(write_only=True), Font(bold=True)

    def add_sheet(title: str, rows: Iterable[Iterable[Any]], width: int, header_rows: int) -> None:
        sheet = book.create_sheet(title)
        sheet.freeze_panes = f"A{header_rows + 1}"
        for letter in "ABCDEFGHIJKL":
            sheet.column_dimensions[letter].width = width
        for number, row in enumerate(rows):
            cells = [WriteOnlyCell(sheet, value) for value in row]
            for cell in cells:
                if isinstance(cell.value, str):
                    cell.data_type = "s"
                if number < header_rows:
                    cell.font = bold
            sheet.append(cells)

    add_sheet(gettext("Results"), _rows(results), 40, 1)
    for number, scenario in enumerate(results.project.scenarios, start=1):
        if (result := results.assessment(scenario)) and (
            columns := pages_of(scenario.subject).series(result)
        ):
            values = ([float(value) for value in row] for row in zip(*columns.values(), strict=True))
            add_sheet(f"{gettext('Scenario')} {number}", [[scenario.name], list(columns), *values], 22, 2)
    book.save(output := io.BytesIO())
    return output.getvalue()
