"""The charts and chart styles that several subjects share."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, product
from textwrap import shorten

from django.utils.translation import gettext

from apps.ui.charts import PALETTE, Chart
from apps.ui.wording import quantity_name
from firecalc.probability.estimates import Checkpoint
from firecalc.scenario.quantities import Influence

RANKED_INPUTS = 8


def time_chart(title: str, y_title: str, end_s: float) -> Chart:
    return Chart(title, gettext("Time (min)"), y_title, x_axis={"range": [0, end_s / 60]})


def styled(names: Iterable[str]) -> Iterator[tuple[str, str, str]]:
    """Give for each name a short form for the legend, a colour and a dash."""
    for name, (dash, colour) in zip(names, cycle(product(("solid", "dash", "dot"), PALETTE)), strict=False):
        yield shorten(name, 40, placeholder="…"), colour, dash


def mark_acceptable(chart: Chart, acceptable: float) -> None:
    if acceptable < 1:
        chart.limit_line(acceptable, gettext("acceptable"))


def convergence_chart(points: Sequence[Checkpoint], acceptable: float) -> Chart:
    counts = [point.samples for point in points]
    estimates = [point.estimate for point in points]
    axis = {"type": "log", "tickvals": counts[:: -(len(counts) // 5 + 1)], "tickformat": "d"}
    chart = Chart(gettext("Convergence"), gettext("Number of samples"), gettext("Failure probability"), axis)
    chart.band(
        counts, [item.low for item in estimates], [item.high for item in estimates], gettext("95% interval")
    )
    chart.line(counts, [item.value for item in estimates], gettext("Estimate"), mode="lines+markers")
    mark_acceptable(chart, acceptable)
    return chart


def influence_chart(influences: Sequence[Influence], title: str) -> Chart:
    chart = Chart(title, gettext("Share of the spread (%)"), "")
    ranked = influences[:RANKED_INPUTS]
    chart.ranking([quantity_name(item.label) for item in ranked], [100 * item.share for item in ranked])
    return chart
