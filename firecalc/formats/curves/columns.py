"""Recognising a table with a heat release curve, and choosing its columns of time and heat release."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise

from firecalc.core.errors import InputError
from firecalc.core.messages import N_, Message, message
from firecalc.formats.curves.programs import other_power_columns
from firecalc.formats.spreadsheets.amounts import read_amounts
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.column_choice import UNCERTAINTY_PATTERN, choose_column, chosen_column
from firecalc.formats.spreadsheets.decimal_marks import with_decimal_marks
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.table import Column, Table, error_at, is_numeric
from firecalc.formats.spreadsheets.table_search import Fit, TableKind
from firecalc.formats.spreadsheets.unit_choice import refuse_other_quantity
from firecalc.formats.spreadsheets.unit_columns import columns_left_of_units, unit_column_of, unit_columns
from firecalc.formats.spreadsheets.units import (
    HEAT_RELEASE,
    TIME,
    TOTAL_PATTERN,
    PhysicalQuantity,
    is_unit,
    unit_text,
)

# Headings that, without a unit, are often a temperature or a counter: “t”, “time step”, but not “time”.
_VAGUE_TIME_PATTERN = r"^(?!.*(?:time|tijd|elapsed|zeit))|step|stap\b"
# Headings that, without a unit, are often a heat flux or a sum of energy: “q”, “total heat release”.
_VAGUE_HEAT_PATTERN = r"^(?!.*(?:hrr|rhr|heat ?release|vermogen))|total heat release(?! rate)|released|cumul"
# Words for a mean or a median: “avg”, “gemiddelde”.
_MEAN_PATTERN = r"mean|average|avg|median|gemiddelde?|mediaan"
# Headings that do not name the heat release, but may hold it: “total”, “burner”, “output (btu/s)”.
_MAYBE_HEAT_PATTERN = (
    rf"^(?:{TOTAL_PATTERN}|{_MEAN_PATTERN}|burner|brander|fire|fire size|brand)$|\b(?:btu/|kcal/|gw\b)"
)
# Headings of a part of the heat release, its uncertainty or its lower bound: “hrr convective”,
# “hrr min”, but not “mj/min”.
_NOT_THE_WHOLE_HEAT_PATTERN = (
    rf"conv|\bq?rad|straling|\bloss|verlies|{UNCERTAINTY_PATTERN}"
    r"|(?<!/)(?<!\d )\b(?:min|minimum|lower)\b|ondergrens"
)
# Alone in a file, such a column is the fire. Beside others it may be the igniter, an upper bound or one item:
# “burner hrr”, “hrr max”, “hrr per chair”.
_MAYBE_NOT_THE_FIRE_PATTERN = (
    r"burner|brander|igniter|ignition source|ontstekingsbron|\b(?:max|maximum|upper)\b|bovengrens"
    r"|\b(?:per|each)\b"
)


def choose_columns(table: Table, choices: UserChoices, is_ozone: bool) -> tuple[Table, Column, Column]:
    """Return the table with its decimal marks settled, the time column and the heat release column.

    Raises `InputError`.
    """
    sure_time: Column | None
    sure_heat: Column | None
    if not table.header.cells and (len(table.columns) == 2 or is_ozone):
        times, heats = table.columns[:1], table.columns[1:2]
        sure_time, sure_heat = table.columns[0], table.columns[1]
    else:
        times, sure_time = _time_candidates(table)
        heats, sure_heat = _heat_candidates(table, sure_time)
    named_by_user = [
        column for key in ("column", "time_column") if (column := chosen_column(table, choices, key))
    ]
    table = with_decimal_marks(table, [*times, *heats, *named_by_user], choices)
    heat = choose_column(
        table,
        choices,
        "column",
        columns=heats,
        certain_column=sure_heat,
        question=N_("Several columns could be the heat release: {columns}."),
        outcome=lambda column: _describe_peak(
            table, column, sure_time or _matching_time_column(column, times) or times[0]
        ),
    )
    matching_times = [_matching_time_column(column, times) for column in ([heat] if heat else heats)]
    time = choose_column(
        table,
        choices,
        "time_column",
        columns=times,
        certain_column=sure_time or (matching_times[0] if all(matching_times) else None),
        question=N_("Several columns could be the time: {columns}."),
        outcome=lambda column: _describe_span(table, column),
    )
    choices.end_step()
    assert time is not None
    assert heat is not None
    if time == heat:
        template = N_("“{column}” cannot be both the time and the heat release.")
        raise error_at(0, "same_column", template, column=time.label)
    return table, time, heat


def _time_candidates(table: Table) -> tuple[list[Column], Column | None]:
    """Return the columns that could be the time, and the one to take without asking, if any.

    Of “Time (s)” and a constant “Time step (s)”, only the first is a candidate, and so it is taken.
    """
    units, before_units = unit_columns(table, TIME), columns_left_of_units(table, TIME)
    fitting_columns = [column for column in table.columns if TIME.fits(column) and column not in units]
    fitting_columns += [
        column for column in before_units if column not in fitting_columns and not _may_be_heat(column)
    ]
    clear_columns = [
        column
        for column in fitting_columns
        if not _is_vague(column, TIME, _VAGUE_TIME_PATTERN) and not column.name_matches(UNCERTAINTY_PATTERN)
    ]
    vague_columns = [
        column for column in fitting_columns if column not in clear_columns and _rises(table, column)
    ]
    # A date, a clock or a constant time step is not offered beside a real time.
    if clear_columns := [column for column in clear_columns if _varies(table, column)] or clear_columns:
        candidates = sorted(clear_columns + vague_columns, key=_column_index)
        return candidates, candidates[0] if len(candidates) == 1 else None
    unnamed_columns = [
        column
        for column in _possible_columns(table, TIME)
        if column not in fitting_columns and not HEAT_RELEASE.fits(column) and _rises(table, column)
    ]
    heats = [column for column in table.columns if HEAT_RELEASE.fits(column)]
    candidates = (
        sorted(vague_columns + unnamed_columns, key=_column_index)
        or fitting_columns
        or _fallback_columns(table, TIME, heats)
    )
    is_sure = len(candidates) == 1 and candidates[0].name == "t"
    return candidates, candidates[0] if is_sure else None


def _heat_candidates(table: Table, time: Column | None) -> tuple[list[Column], Column | None]:
    """Return the columns that could be the heat release, and the one to take without asking, if any.

    A lone “HRR (kW)” is taken. A lone “HRR convective (kW)” is only offered, as it is not the whole fire.
    """
    excluded_columns = [time, *other_power_columns(table), *unit_columns(table, HEAT_RELEASE)]
    before_units = columns_left_of_units(table, HEAT_RELEASE)
    fitting_columns = [
        column
        for column in table.columns
        if (_may_be_heat(column) or column in before_units) and column not in excluded_columns
    ]
    fitting_columns = [column for column in fitting_columns if table.has_values(column)] or fitting_columns
    if not fitting_columns:
        return _fallback_columns(table, HEAT_RELEASE, [time]), None
    vague_columns = [
        column for column in fitting_columns if _is_vague(column, HEAT_RELEASE, _VAGUE_HEAT_PATTERN)
    ]
    is_no_heading_convincing = all(
        column in vague_columns
        or column.name_matches(f"{_NOT_THE_WHOLE_HEAT_PATTERN}|{_MAYBE_NOT_THE_FIRE_PATTERN}")
        for column in fitting_columns
    )
    if is_no_heading_convincing:
        # Offer the other columns of numbers too.
        unnamed_columns = [
            column for column in _possible_columns(table, HEAT_RELEASE) if column not in excluded_columns
        ]
        fitting_columns = sorted({*fitting_columns, *unnamed_columns}, key=_column_index)
    first = fitting_columns[0]
    is_whole_heat = not first.name_matches(_NOT_THE_WHOLE_HEAT_PATTERN)
    has_clear_heading = not vague_columns or first.name == "q"
    is_sure = len(fitting_columns) == 1 and is_whole_heat and has_clear_heading
    return fitting_columns, first if is_sure else None


def _may_be_heat(column: Column) -> bool:
    has_possible_name = (
        column.name_matches(_MAYBE_HEAT_PATTERN) and not HEAT_RELEASE.stated_unit(column).other_quantity
    )
    return HEAT_RELEASE.fits(column) or has_possible_name


def _fallback_columns(
    table: Table, quantity: PhysicalQuantity, taken: Sequence[Column | None]
) -> list[Column]:
    """List the columns of numbers to offer when no heading fits. Raises `InputError` if there are none.

    The error then names a column with the right name and the wrong unit, as the likelier fault.
    """
    columns = [column for column in table.columns if column not in taken]
    candidates = [column for column in _possible_columns(table, quantity) if column not in taken]
    for column in columns:
        if not candidates and column.name_matches(quantity.name_pattern):
            refuse_other_quantity(column, quantity)
    if not candidates:
        template = N_("No column could be in {units}.")
        raise error_at(table.header.number, "no_column", template, units=", ".join(quantity.factors))
    return candidates


def _possible_columns(table: Table, quantity: PhysicalQuantity) -> list[Column]:
    """List the columns of numbers whose unit does not rule out this quantity."""
    return [
        column
        for column in table.columns
        if not quantity.stated_unit(column).other_quantity and table.has_numbers(column)
    ]


def _is_vague(column: Column, quantity: PhysicalQuantity, vague_pattern: str) -> bool:
    """Whether a column's name matches the `vague_pattern`, and no unit confirms the quantity."""
    return column.name_matches(vague_pattern) and not quantity.stated_unit(column).known_units


def _column_index(column: Column) -> int:
    return column.index


def _rises(table: Table, column: Column) -> bool:
    steps = (after >= before for before, after in pairwise(table.numbers(column)))
    return all(steps) and _varies(table, column)


def _varies(table: Table, column: Column) -> bool:
    return any(before != after for before, after in pairwise(filter(is_numeric, table.filled_cells(column))))


def _matching_time_column(heat: Column, times: Sequence[Column]) -> Column | None:
    """Find the time column of one curve in a table of several: Time_2 belongs to HRR_2."""
    series = _series_words(heat, HEAT_RELEASE)
    candidates = [time for time in times if series and _series_words(time, TIME) == series]
    return candidates[0] if len(candidates) == 1 else None


def _series_words(column: Column, quantity: PhysicalQuantity) -> list[str]:
    """List the words of a heading besides the quantity and its unit, such as the 2 of “HRR_2 (kW)”."""
    # Runs of letters and digits: “test” and “2” in “test-2”.
    words = re.findall(r"[^\W_]+", re.sub(quantity.name_pattern, " ", column.name))
    return [word for word in words if word not in quantity.spellings]


def _describe_peak(table: Table, heat: Column, time: Column | None) -> Message:
    """Describe a candidate for the heat release by its peak from time 0 on."""
    rows = [row for row in table.rows if not time or (table.number_or_none(row, time) or 0) >= 0]
    values = [value for row in rows if (value := table.number_or_none(row, heat)) is not None]
    if not values:
        return message("no_numbers", N_("no numbers"))
    with suppress(InputError):
        if unit_column_of(table, heat, HEAT_RELEASE):
            rows = [row for row in rows if table.number_or_none(row, heat) is not None]
            return describe_peak_kw(
                max(read_amounts(table, heat, HEAT_RELEASE, UserChoices(), "unit", rows).by_row.values())
            )
    if unit := HEAT_RELEASE.stated_unit(heat).unit:
        return describe_peak_kw(max(values) * HEAT_RELEASE.factors[unit])
    return message("peak", N_("peak {peak}, without a unit"), peak=max(values))


def describe_peak_kw(peak_kw: float) -> Message:
    """Describe a candidate column or unit by the peak that it would give."""
    return message("peak", N_("peak {peak} kW"), peak=peak_kw)


def _describe_span(table: Table, time: Column) -> Message:
    """Describe a candidate for the time by its first and last value."""
    if not (values := list(table.numbers(time))):
        return message("no_numbers", N_("no numbers"))
    if unit := TIME.stated_unit(time).unit:
        return message(
            "span", N_("from {first} to {last} {unit}"), first=values[0], last=values[-1], unit=unit
        )
    return message("span", N_("from {first} to {last}, without a unit"), first=values[0], last=values[-1])


def _is_unit_row(header: Row, row: Row) -> bool:
    """Whether a row above or under the header holds units."""
    texts = [text for cell in row.cells if (text := unit_text(cell)) not in ("", "-")]
    if any(re.search("time|tijd|hrr|rhr", text) for text in texts):
        return False  # Among headings, “H” is no hour and “W” no watt.
    has_curve_unit = any(text in TIME.spellings or text in HEAT_RELEASE.spellings for text in texts)
    # A title such as “Vermogen per m2” looks like a unit.
    return has_curve_unit or (
        len(row.cells) > 1 and bool(texts) and all(text != "t" and is_unit(text) for text in texts)
    )


def _judge_table(table: Table) -> Fit:
    """Judge how well a table fits a heat release curve."""
    if _count_known_headings(table) == 2 or _has_time_and_heat(
        [column for column in table.columns if TIME.fits(column)],
        [column for column in table.columns if HEAT_RELEASE.fits(column)],
    ):
        return Fit.HEADINGS
    cells = (str(cell) for row in table.rows for cell in row.cells if is_numeric(cell))
    if table.grid.delimiter == "," and any(" " in cell for cell in cells):
        return Fit.NONE  # “0,5 100” is not 0 and 5100.
    counts = [sum(map(is_numeric, row.cells)) for row in table.rows]
    is_regular = counts and counts[0] > 1 and 2 * sum(count > 1 for count in counts) > len(counts)
    return Fit.NUMBERS if is_regular else Fit.NONE


def _has_time_and_heat(times: list[Column], heats: list[Column]) -> bool:
    """Whether one column can be the time and another the heat release."""
    return bool(times and heats) and len({*times, *heats}) > 1


def _count_known_headings(table: Table) -> int:
    """Count how many of the two, time and heat release, have a heading that names them."""
    times = [column for column in table.columns if column.name_matches(TIME.name_pattern)]
    heats = [column for column in table.columns if column.name_matches(HEAT_RELEASE.name_pattern)]
    return 2 if _has_time_and_heat(times, heats) else int(bool(times or heats))


def _describe_sheet(table: Table) -> Message:
    """Describe a candidate sheet by its peak, or else by its number of rows."""
    heats = [column for column in table.columns if HEAT_RELEASE.fits(column)]
    if len(heats) == 1:
        return _describe_peak(
            table, heats[0], next((column for column in table.columns if TIME.fits(column)), None)
        )
    return message("rows", N_("{count} rows"), count=len(table.rows))


CURVE_TABLE = TableKind(
    example_header="time_s,hrr_kw",
    is_unit_row=_is_unit_row,
    fit=_judge_table,
    known_headings=_count_known_headings,
    outcome=_describe_sheet,
)
"""How `find_table` recognises a heat release curve."""
