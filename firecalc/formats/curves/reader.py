"""Reading a heat release curve from a CSV or xlsx file."""

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import as_remarks
from firecalc.core.results import ResultWithNotices
from firecalc.core.unusual_values import unusual_values
from firecalc.formats.curves.columns import CURVE_TABLE, choose_columns
from firecalc.formats.curves.points import Point, from_ignition, in_time_order, read_points, without_negatives
from firecalc.formats.curves.programs import is_fds_output, is_ozone_file
from firecalc.formats.curves.units import in_seconds_and_kw, with_row_units
from firecalc.formats.spreadsheets.choices import UserChoices
from firecalc.formats.spreadsheets.table import Column, error_at
from firecalc.formats.spreadsheets.table_search import find_table
from firecalc.formats.spreadsheets.unit_columns import unit_column_of
from firecalc.formats.spreadsheets.units import HEAT_RELEASE, TIME
from firecalc.zone.fire import LARGEST_HRR_KW, MOST_CURVE_ROWS, FireSource


class Curve(ResultWithNotices):
    """A heat release curve as read from a file, with a notice of everything assumed or left out."""

    hrr_kw: list[tuple[float, float]]
    """The points: time in s, and heat release in kW."""


def read_curve(content: bytes, choices: UserChoices | None = None, file_name: str = "") -> Curve:
    """Read a heat release curve from the bytes of a file. `file_name` only serves to recognise OZone's.

    Raises `InputError`; where the user must choose how to read it, that is a `ChoiceNeededError`.
    """
    choices, is_ozone = choices or UserChoices(), is_ozone_file(file_name)
    table, time, heat = choose_columns(find_table(content, CURVE_TABLE, choices), choices, is_ozone)
    points, skip_notices = read_points(table, time, heat)
    points = with_row_units(points, table, time, heat, choices)
    points, order_notices = in_time_order(points, choices, is_fds_output(table))
    points, ignition_notices = from_ignition(points)
    _refuse_wrong_length(points, [*skip_notices, *ignition_notices])
    if all(point.heat <= 0 for point in points):
        template = N_("“{column}” is nowhere above 0, so there is no fire.")
        raise error_at(0, "no_fire", template, column=heat.label)
    points, unit_notices = in_seconds_and_kw(points, table, time, heat, choices, is_ozone)
    points, negative_notices = without_negatives(points, choices)
    _refuse_wrong_length(points, negative_notices)
    if too_high := next((point for point in points if point.heat > LARGEST_HRR_KW), None):
        raise error_at(
            too_high.row, "range", N_("The heat release cannot exceed {most} kW."), most=LARGEST_HRR_KW
        )
    pairs = [(point.time, point.heat) for point in points]
    return Curve(
        hrr_kw=pairs,
        notices=as_remarks(
            [
                *_notices_of_match_by_unit(time, heat, choices),
                *unit_notices,
                *table.unused_notices(
                    [time, heat, unit_column_of(table, time, TIME), unit_column_of(table, heat, HEAT_RELEASE)]
                ),
                *skip_notices,
                *order_notices,
                *ignition_notices,
                *negative_notices,
                *unusual_values(FireSource.parse({"hrr_kw": pairs})),
            ]
        ),
    )


def _refuse_wrong_length(points: list[Point], reasons: list[Message]) -> None:
    """Refuse too few or too many points. `reasons` say which rows were left out."""
    if not 2 <= len(points) <= MOST_CURVE_ROWS:
        length = message("length", N_("A curve has from 2 to {most} points."), most=MOST_CURVE_ROWS)
        raise InputError(Problem((), text) for text in (length, *reasons))


def _notices_of_match_by_unit(time: Column, heat: Column, choices: UserChoices) -> list[Message]:
    """Give a notice if a column was recognised by its unit alone, and not by its name."""
    is_by_name = time.name_matches(TIME.name_pattern) and heat.name_matches(HEAT_RELEASE.name_pattern)
    if is_by_name or not heat.header_row or choices.answer_to("column") or choices.answer_to("time_column"):
        return []
    template = N_("Going by their units, “{time}” is read as the time and “{heat}” as the heat release.")
    return [message("by_unit", template, time=time.label, heat=heat.label)]
