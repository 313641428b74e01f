"""Converting a curve to s and kW.

A unit that is not stated is assumed, unless the values make it unlikely. The limits for that are our own.
"""

from math import sqrt

from firecalc.core.messages import N_, Message, message
from firecalc.formats.curves.columns import describe_peak_kw
from firecalc.formats.curves.points import Point, PointsAndNotices
from firecalc.formats.spreadsheets.amounts import read_amounts
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.table import Column, Table, scaled
from firecalc.formats.spreadsheets.unit_choice import ChosenUnit, choose_unit
from firecalc.formats.spreadsheets.unit_columns import unit_column_of
from firecalc.formats.spreadsheets.units import HEAT_RELEASE, TIME

SMALLEST_FIRE_KW = 10
LARGE_FIRE_MW, LARGEST_FIRE_MW = 200, 500
# The time to 1 MW of a fire that grows twice as fast as an ultra-fast one.
SHORTEST_GROWTH_TIME_S = 37.5
SHORTEST_CURVE_S, SHORTEST_WHOLE_FIRE_S = 60, 120
LONGEST_FIRE_MIN = 240
# For values that `with_row_units` has converted already.
_ALREADY_CONVERTED = ChosenUnit(1)


def with_row_units(
    points: list[Point], table: Table, time: Column, heat: Column, choices: UserChoices
) -> list[Point]:
    """Convert time or heat release to s or kW if a column gives each row's unit. Raises `InputError`."""
    numbers = {point.row for point in points}
    rows = [row for row in table.rows if row.number in numbers]
    if unit_column_of(table, time, TIME):
        times_s = read_amounts(table, time, TIME, choices, "time_unit", rows).by_row
        points = [point._replace(time=times_s[point.row]) for point in points]
    if unit_column_of(table, heat, HEAT_RELEASE):
        heats_kw = read_amounts(table, heat, HEAT_RELEASE, choices, "unit", rows).by_row
        points = [point._replace(heat=heats_kw[point.row]) for point in points]
    return points


def in_seconds_and_kw(
    points: list[Point], table: Table, time: Column, heat: Column, choices: UserChoices, is_ozone: bool
) -> PointsAndNotices:
    """Convert to s and kW what `with_row_units` has not, asking for an unclear unit. Raises `InputError`."""
    peak, end = max(point.heat for point in points), points[-1].time
    time_unit = (
        _ALREADY_CONVERTED
        if unit_column_of(table, time, TIME)
        else choose_unit(
            table,
            time,
            TIME,
            choices,
            "time_unit",
            outcome=lambda factor: message("end", N_("ends at {end} s"), end=end * factor),
            reason_to_ask=None if is_ozone else _reason_against_seconds(points, table, time, heat),
        )
    )
    points = [point._replace(time=scaled(point.time, time_unit.factor)) for point in points]
    heat_unit = (
        _ALREADY_CONVERTED
        if unit_column_of(table, heat, HEAT_RELEASE)
        else choose_unit(
            table,
            heat,
            HEAT_RELEASE,
            choices,
            "unit",
            outcome=lambda factor: describe_peak_kw(peak * factor),
            reason_to_ask=_reason_against_mw(peak) if is_ozone else _reason_against_kw(points, peak, heat),
            assumed="MW" if is_ozone else "kW",
        )
    )
    choices.end_step()
    notices = [*time_unit.notices, *heat_unit.notices]
    if not table.header.cells and len(notices) == 2:
        ozone = N_("This is a fire for OZone; the columns are read as s and MW.")
        bare = N_("There is no header; the columns are read as s and kW.")
        notices = [message("no_header", ozone if is_ozone else bare)]
    return [point._replace(heat=scaled(point.heat, heat_unit.factor)) for point in points], notices


def _reason_against_seconds(points: list[Point], table: Table, time: Column, heat: Column) -> Message | None:
    """Say why times without a unit may not be in s: the curve would be too short, or grow too fast."""
    peak = max(point.heat for point in points)
    peak_mw = peak * HEAT_RELEASE.factors[HEAT_RELEASE.stated_unit(heat).unit or "kW"] / 1000
    shortest_s = SHORTEST_WHOLE_FIRE_S if points[-1].heat < peak / 2 else SHORTEST_CURVE_S
    if peak_mw >= 1 and _time_to_near_peak(points, peak) < SHORTEST_GROWTH_TIME_S * sqrt(peak_mw):
        # No fire grows so fast in seconds, so ask unless the curve is too long to be in minutes.
        shortest_s = LONGEST_FIRE_MIN + 1
    # Curves that stand side by side share their unit, so a long one vouches for a short one.
    unitless_times = (
        column
        for column in table.columns
        if column.name_matches("^time|^tijd") and not TIME.stated_unit(column).known_units
    )
    if points[-1].time >= shortest_s or any(
        value >= shortest_s for column in unitless_times for value in table.numbers(column)
    ):
        return None
    template = N_("“{column}” has no unit, and ends at {end}. For seconds that is very short.")
    return message("no_unit", template, column=time.label, end=points[-1].time)


def _time_to_near_peak(points: list[Point], peak: float) -> float:
    """Return the first time at which the curve reaches 90 % of its peak."""
    return next(point.time for point in points if point.heat >= 0.9 * peak)


def _reason_against_kw(points: list[Point], peak: float, heat: Column) -> Message | None:
    """Say why a heat release without a unit may not be in kW: its peak is low enough for MW."""
    # A burner of 50 kW is at full power in seconds; a fire of 50 MW takes minutes.
    could_be_mw = not heat.heading or _time_to_near_peak(points, peak) >= SHORTEST_GROWTH_TIME_S * sqrt(peak)
    if peak >= (LARGE_FIRE_MW if could_be_mw else SMALLEST_FIRE_KW):
        return None
    template = N_("“{column}” has no unit, and its peak of {peak} could well be in MW.")
    return message("no_unit", template, column=heat.label, peak=peak)


def _reason_against_mw(peak: float) -> Message | None:
    """Say why an OZone file may not be in MW: its peak would be too high."""
    template = N_("A fire for OZone is in MW, but for that a peak of {peak} is very high.")
    return message("no_unit", template, peak=peak) if peak > LARGEST_FIRE_MW else None
