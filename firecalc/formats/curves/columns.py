"""Which columns of a table hold the time and the heat release."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise

from firecalc.core.errors import InputError
from firecalc.core.messages import N_, Message, message
from firecalc.formats.curves.programs import side_terms
from firecalc.formats.spreadsheets.amounts import read_amounts
from firecalc.formats.spreadsheets.choices import Choices
from firecalc.formats.spreadsheets.column_choice import SPREAD, choose_column, chosen_column
from firecalc.formats.spreadsheets.decimal_marks import with_decimal_marks
from firecalc.formats.spreadsheets.grids import Row
from firecalc.formats.spreadsheets.headers import Fit, TableKind
from firecalc.formats.spreadsheets.table import Column, Table, at_row, is_numeric
from firecalc.formats.spreadsheets.unit_choice import refuse_other_quantity
from firecalc.formats.spreadsheets.unit_columns import columns_before_units, unit_column_of, unit_columns
from firecalc.formats.spreadsheets.units import HEAT_RELEASE, TIME, TOTAL, Quantity, is_unit, unit_text

# Without a unit these are often a temperature, a counter, a heat flux or a sum of energy.
_VAGUE_TIME = r"^(?!.*(?:time|tijd|elapsed|zeit))|step|stap\b"
_VAGUE_HEAT = r"^(?!.*(?:hrr|rhr|heat ?release|vermogen))|total heat release(?! rate)|released|cumul"
_MEAN = r"mean|average|avg|median|gemiddelde?|mediaan"
_RIVALS_OF_HEAT = rf"^(?:{TOTAL}|{_MEAN}|burner|brander|fire|fire size|brand)$|\b(?:btu/|kcal/|gw\b)"
_NOT_THE_WHOLE_HEAT = (
    rf"conv|\bq?rad|straling|\bloss|verlies|{SPREAD}|(?<!/)(?<!\d )\b(?:min|minimum|lower)\b|ondergrens"
)
# Alone in a file these are the fire. Beside other numbers they may be what lit it, its envelope or one item.
_BESIDE_THE_FIRE = (
    r"burner|brander|igniter|ignition source|ontstekingsbron|\b(?:max|maximum|upper)\b|bovengrens"
    r"|\b(?:per|each)\b"
)


def choose_columns(table: Table, choices: Choices, is_ozone: bool) -> tuple[Table, Column, Column]:
    """The table with its decimal mark, the time, and the heat release. Raises `InputError`."""
    sure_time: Column | None
    sure_heat: Column | None
    if not table.header.cells and (len(table.columns) == 2 or is_ozone):
        times, heats = table.columns[:1], table.columns[1:2]
        sure_time, sure_heat = table.columns[0], table.columns[1]
    else:
        times, sure_time = _time_candidates(table)
        heats, sure_heat = _heat_candidates(table, sure_time)
    named = [column for key in ("column", "time_column") if (column := chosen_column(table, choices, key))]
    table = with_decimal_marks(table, [*times, *heats, *named], choices)
    heat = choose_column(
        table,
        choices,
        "column",
        columns=heats,
        certain=sure_heat,
        question=N_("Several columns could be the heat release: {columns}."),
        outcome=lambda column: _peak(table, column, sure_time or _own_time(column, times) or times[0]),
    )
    own_times = [_own_time(column, times) for column in ([heat] if heat else heats)]
    time = choose_column(
        table,
        choices,
        "time_column",
        columns=times,
        certain=sure_time or (own_times[0] if all(own_times) else None),
        question=N_("Several columns could be the time: {columns}."),
        outcome=lambda column: _span(table, column),
    )
    choices.settle()
    assert time is not None
    assert heat is not None
    if time == heat:
        template = N_("“{column}” cannot be both the time and the heat release.")
        raise at_row(0, "same_column", template, column=time.label)
    return table, time, heat


def _time_candidates(table: Table) -> tuple[list[Column], Column | None]:
    """Those that fit, and the one to take without asking."""
    units, before_units = unit_columns(table, TIME), columns_before_units(table, TIME)
    fitting = [column for column in table.columns if TIME.fits(column) and column not in units]
    fitting += [item for item in before_units if item not in fitting and not _may_be_heat(item)]
    clear = [
        column
        for column in fitting
        if not _is_vague(column, TIME, _VAGUE_TIME) and not column.is_named(SPREAD)
    ]
    vague = [column for column in fitting if column not in clear and _rises(table, column)]
    # A date, a clock or a constant time step is no rival.
    if clear := [column for column in clear if _varies(table, column)] or clear:
        found = sorted(clear + vague, key=_place)
        return found, found[0] if len(found) == 1 else None
    unnamed = [
        column
        for column in _unexplained(table, TIME)
        if column not in fitting and not HEAT_RELEASE.fits(column) and _rises(table, column)
    ]
    heats = [column for column in table.columns if HEAT_RELEASE.fits(column)]
    found = sorted(vague + unnamed, key=_place) or fitting or _last_resort(table, TIME, heats)
    is_sure = len(found) == 1 and found[0].name == "t"
    return found, found[0] if is_sure else None


def _heat_candidates(table: Table, time: Column | None) -> tuple[list[Column], Column | None]:
    """Those that fit, and the one to take without asking."""
    passed_over = [time, *side_terms(table), *unit_columns(table, HEAT_RELEASE)]
    before_units = columns_before_units(table, HEAT_RELEASE)
    fitting = [
        column
        for column in table.columns
        if (_may_be_heat(column) or column in before_units) and column not in passed_over
    ]
    fitting = [column for column in fitting if any(True for _ in table.filled(column))] or fitting
    if not fitting:
        return _last_resort(table, HEAT_RELEASE, [time]), None
    vague = [column for column in fitting if _is_vague(column, HEAT_RELEASE, _VAGUE_HEAT)]
    if all(
        column in vague or column.is_named(f"{_NOT_THE_WHOLE_HEAT}|{_BESIDE_THE_FIRE}") for column in fitting
    ):
        unnamed = [column for column in _unexplained(table, HEAT_RELEASE) if column not in passed_over]
        fitting = sorted({*fitting, *unnamed}, key=_place)
    lone = fitting[0]
    is_sure = len(fitting) == 1 and not lone.is_named(_NOT_THE_WHOLE_HEAT) and (not vague or lone.name == "q")
    return fitting, lone if is_sure else None


def _may_be_heat(column: Column) -> bool:
    is_rival = column.is_named(_RIVALS_OF_HEAT) and not HEAT_RELEASE.stated(column).other
    return HEAT_RELEASE.fits(column) or is_rival


def _last_resort(table: Table, quantity: Quantity, taken: Sequence[Column | None]) -> list[Column]:
    """Where no heading fits. One with the right name and the wrong unit is the likelier fault."""
    columns = [column for column in table.columns if column not in taken]
    found = [column for column in _unexplained(table, quantity) if column not in taken]
    for column in columns:
        if not found and column.is_named(quantity.names):
            refuse_other_quantity(column, quantity)
    if not found:
        template = N_("No column could be in {units}.")
        raise at_row(table.header.number, "no_column", template, units=", ".join(quantity.factors))
    return found


def _unexplained(table: Table, quantity: Quantity) -> list[Column]:
    """The columns of numbers whose unit does not rule them out."""
    return [item for item in table.columns if not quantity.stated(item).other and table.has_numbers(item)]


def _is_vague(column: Column, quantity: Quantity, names: str) -> bool:
    return column.is_named(names) and not quantity.stated(column).known


def _place(column: Column) -> int:
    return column.place


def _rises(table: Table, column: Column) -> bool:
    steps = (after >= before for before, after in pairwise(table.numbers(column)))
    return all(steps) and _varies(table, column)


def _varies(table: Table, column: Column) -> bool:
    return any(before != after for before, after in pairwise(filter(is_numeric, table.filled(column))))


def _own_time(heat: Column, times: Sequence[Column]) -> Column | None:
    """In a table of several curves, Time_2 belongs to HRR_2."""
    series = _series(heat, HEAT_RELEASE)
    found = [time for time in times if series and _series(time, TIME) == series]
    return found[0] if len(found) == 1 else None


def _series(column: Column, quantity: Quantity) -> list[str]:
    words = re.findall(r"[^\W_]+", re.sub(quantity.names, " ", column.name))
    return [word for word in words if word not in quantity.spellings]


def _peak(table: Table, heat: Column, time: Column | None) -> Message:
    rows = [row for row in table.rows if not time or (table.number_or_none(row, time) or 0) >= 0]
    values = [value for row in rows if (value := table.number_or_none(row, heat)) is not None]
    if not values:
        return message("no_numbers", N_("no numbers"))
    with suppress(InputError):
        if unit_column_of(table, heat, HEAT_RELEASE):
            rows = [row for row in rows if table.number_or_none(row, heat) is not None]
            return peak_outcome(
                max(read_amounts(table, heat, HEAT_RELEASE, Choices(), "unit", rows).by_row.values())
            )
    if unit := HEAT_RELEASE.stated(heat).unit:
        return peak_outcome(max(values) * HEAT_RELEASE.factors[unit])
    return message("peak", N_("peak {peak}, without a unit"), peak=max(values))


def peak_outcome(peak_kw: float) -> Message:
    return message("peak", N_("peak {peak} kW"), peak=peak_kw)


def _span(table: Table, time: Column) -> Message:
    if not (values := list(table.numbers(time))):
        return message("no_numbers", N_("no numbers"))
    if unit := TIME.stated(time).unit:
        return message(
            "span", N_("from {first} to {last} {unit}"), first=values[0], last=values[-1], unit=unit
        )
    return message("span", N_("from {first} to {last}, without a unit"), first=values[0], last=values[-1])


def _is_unit_row(header: Row, row: Row) -> bool:
    texts = [text for cell in row.cells if (text := unit_text(cell)) not in ("", "-")]
    if any(re.search("time|tijd|hrr|rhr", text) for text in texts):
        return False  # Among headings, “H” is no hour and “W” no watt.
    has_ours = any(text in TIME.spellings or text in HEAT_RELEASE.spellings for text in texts)
    # A title such as “Vermogen per m2” looks like a unit.
    return has_ours or (
        len(row.cells) > 1 and bool(texts) and all(text != "t" and is_unit(text) for text in texts)
    )


def _fit(table: Table) -> Fit:
    if _known_headings(table) == 2 or _both(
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


def _both(times: list[Column], heats: list[Column]) -> bool:
    return bool(times and heats) and len({*times, *heats}) > 1


def _known_headings(table: Table) -> int:
    times = [column for column in table.columns if column.is_named(TIME.names)]
    heats = [column for column in table.columns if column.is_named(HEAT_RELEASE.names)]
    return 2 if _both(times, heats) else int(bool(times or heats))


def _sheet_outcome(table: Table) -> Message:
    heats = [column for column in table.columns if HEAT_RELEASE.fits(column)]
    if len(heats) == 1:
        return _peak(table, heats[0], next((column for column in table.columns if TIME.fits(column)), None))
    return message("rows", N_("{count} rows"), count=len(table.rows))


CURVE = TableKind("time_s,hrr_kw", _is_unit_row, _fit, _known_headings, _sheet_outcome)
