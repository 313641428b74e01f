"""Cleaning the rows of a measurement or simulation into a curve's points. Every change gets a notice."""

from bisect import bisect_left, bisect_right
from operator import attrgetter
from typing import NamedTuple

from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.table import Column, Table, is_missing, problem_at, row_ranges

# In NIST's calorimeter measurements (firemodels/exp) the noise around zero reaches 7 % of the peak.
LARGEST_NOISE_SHARE = 0.1

_time_of = attrgetter("time")


class Point(NamedTuple):
    """One point of a curve, with its row in the file. It is in the file's units until they are converted."""

    row: int
    time: float
    heat: float


PointsAndNotices = tuple[list[Point], list[Message]]


def read_points(table: Table, time: Column, heat: Column) -> PointsAndNotices:
    """Read the points, skipping rows without a heat release. One that has no time raises `InputError`."""
    rows = [row for row in table.rows if not is_missing(row.at(heat.index))]
    points = [Point(row.number, table.number(row, time), table.number(row, heat)) for row in rows]
    first_row = table.rows[0].number if table.rows else table.grid.length + 1
    skipped = set(range(first_row, table.grid.length + 1)) - {row.number for row in rows}
    template = N_("Rows without a value are skipped: {count} in all (rows {rows}).")
    notice = message("skipped_rows", template, count=len(skipped), rows=row_ranges(skipped))
    return points, [notice] if skipped else []


def in_time_order(points: list[Point], choices: UserChoices, is_fds: bool) -> PointsAndNotices:
    """Put the points in order of time: by sorting, or by letting later rows replace earlier ones.

    FDS goes back in time when it restarts. Elsewhere that may be a typing error, so the user decides.
    """
    restart_indices = [
        index for index in range(1, len(points)) if _goes_back(points[index - 1], points[index], is_fds)
    ]
    if not restart_indices:
        return points, []
    restarted = _overwrite_at_restarts(points, restart_indices)
    if not is_fds or choices.answer_to("backward_time"):
        replace = N_("Later rows replace those that they overlap, as after a restart: {count} points remain.")
        sort = N_("Sort the rows by their time: {count} points remain.")
        candidates = [
            Candidate("replace", "", message("replace", replace, count=len(restarted))),
            Candidate("sort", "", message("sort", sort, count=len(points))),
        ]
        problem = problem_at(points[restart_indices[0]].row, "order", N_("The time runs backwards."))
        if choices.require("backward_time", problem, candidates) == "sort":
            return sorted(points, key=_time_of), [message("sorted", N_("The rows are sorted by their time."))]
    replaced = row_ranges({point.row for point in points} - {point.row for point in restarted})
    template = N_(
        "The time starts again at row {row}. Later rows replace those that they overlap (rows {rows})."
    )
    return restarted, [message("restart", template, row=str(points[restart_indices[0]].row), rows=replaced)]


def _goes_back(before: Point, after: Point, is_fds: bool) -> bool:
    # People write a time twice for a step; FDS does so only when it restarts.
    return after.time <= before.time if is_fds else after.time < before.time


def _overwrite_at_restarts(points: list[Point], restart_indices: list[int]) -> list[Point]:
    """Let the points after each restart replace the earlier points that they overlap."""
    kept = points[: restart_indices[0]]
    for start, end in zip(restart_indices, [*restart_indices[1:], len(points)], strict=True):
        run = points[start:end]
        kept[
            bisect_left(kept, run[0].time, key=_time_of) : bisect_right(kept, run[-1].time, key=_time_of)
        ] = run
    return kept


def from_ignition(points: list[Point]) -> PointsAndNotices:
    """Drop the points before time 0, which is taken as ignition.

    Shifting the curve instead would start the fire late, and make escape look safer than it is.
    """
    early_rows = [point.row for point in points if point.time < 0]
    template = N_("Time 0 is taken as ignition. The rows before it are left out (rows {rows}).")
    notices = [message("before_ignition", template, rows=row_ranges(early_rows))] if early_rows else []
    return [point for point in points if point.time >= 0], notices


def without_negatives(points: list[Point], choices: UserChoices) -> PointsAndNotices:
    """Set negative noise to 0, and ask about values too large for noise. The points are in s and kW."""
    peak_kw, notices = max(point.heat for point in points), []
    large_negatives = [point for point in points if point.heat < -LARGEST_NOISE_SHARE * peak_kw]
    if large_negatives and _ask_about_negatives(large_negatives, peak_kw, choices) == "skip":
        rows = {point.row for point in large_negatives}
        points = [point for point in points if point.row not in rows]
        template = N_("The rows with a large negative value are skipped (rows {rows}).")
        notices.append(message("skipped_negatives", template, rows=row_ranges(rows)))
    if negatives := [point.heat for point in points if point.heat < 0]:
        template = N_("Negative values are taken as 0: {count} in all, down to {lowest} kW.")
        notices.append(message("negatives", template, count=len(negatives), lowest=min(negatives)))
    return [point._replace(heat=point.heat if point.heat > 0 else 0.0) for point in points], notices


def _ask_about_negatives(large_negatives: list[Point], peak_kw: float, choices: UserChoices) -> str:
    """Ask whether to “skip” the large negative values or to take them as “zero”."""
    lowest = min(large_negatives, key=attrgetter("heat"))
    template = N_("The heat release is negative: {lowest} kW. Beside a peak of {peak} kW that is no noise.")
    problem = problem_at(lowest.row, "range", template, lowest=lowest.heat, peak=peak_kw)
    rows = row_ranges(point.row for point in large_negatives)
    candidates = [
        Candidate("skip", "", message("skip", N_("Skip these rows: {rows}."), rows=rows)),
        Candidate(
            "zero", "", message("zero", N_("Take the heat release as 0 in these rows: {rows}."), rows=rows)
        ),
    ]
    return choices.require("negatives", problem, candidates)
