"""The charts of an escape scenario's Monte Carlo samples and of the linear method."""

import numpy as np
from django.utils.translation import gettext
from scipy.special import ndtr

from apps.scenarios.charts import convergence_chart, influence_chart, mark_acceptable, time_chart
from apps.subjects.escape.fire_charts import mark_limit
from apps.ui.charts import ACCENT, FIRE, MUTED, Chart
from firecalc.escape.results import (
    Criterion,
    DesignCase,
    EscapeResult,
    Histogram,
    LinearCriterion,
    MonteCarloResult,
    PercentileBands,
)
from firecalc.escape.variance_analysis import OCCUPANT_SHARES

HIGHEST_BAND_C = 500


def probability_charts(result: EscapeResult) -> dict[str, Chart]:
    sampled, acceptable = result.monte_carlo, result.acceptable.probability
    if sampled is None:
        return {}
    linear = result.linear.criteria[0] if result.linear else None
    charts = {
        "times": _histograms(
            gettext("ASET and RSET of the samples"), sampled, ASET=sampled.aset, RSET=sampled.rset
        ),
        "margin": _histograms(gettext("Margin, ASET − RSET"), sampled, **{"": sampled.margin}),
        "by_occupant": _by_occupant(sampled, linear, acceptable),
        "convergence": convergence_chart(sampled.convergence, acceptable),
        "influence": influence_chart(sampled.influences, gettext("Which inputs decide the margin")),
    }
    charts["margin"].time_marker(0, gettext("too late"), "right")
    if linear and linear.deviation_s:
        charts["by_margin"] = _by_margin(linear, acceptable)
    return charts | (_bands(result.bands, result.design) if result.bands else {})


def occupant_chart() -> Chart:
    title = gettext("Failure probability, from the first to the last to leave")
    return Chart(title, gettext("Share of the occupants that has left (%)"), gettext("Failure probability"))


def _histograms(title: str, sampled: MonteCarloResult, **histograms: Histogram) -> Chart:
    chart = Chart(title, gettext("Time (min)"), gettext("Share of samples per minute"))
    for (name, histogram), colour in zip(histograms.items(), (ACCENT, FIRE), strict=False):
        if histogram.counts:
            edges = histogram.edges_s / 60
            chart.histogram(
                edges, np.array(histogram.counts) / sampled.samples / np.diff(edges), name, colour
            )
    return chart


def _by_occupant(sampled: MonteCarloResult, linear: LinearCriterion | None, acceptable: float) -> Chart:
    chart = occupant_chart()
    chart.line(100 * OCCUPANT_SHARES, sampled.by_occupant, "Monte Carlo")
    if linear:
        chart.line(100 * OCCUPANT_SHARES, linear.by_occupant, gettext("Linear method"), MUTED, "dash")
    mark_acceptable(chart, acceptable)
    return chart


def _by_margin(linear: LinearCriterion, acceptable: float) -> Chart:
    title = gettext("Failure probability of the last occupant against the margin")
    chart = Chart(title, gettext("Mean margin (min)"), gettext("Failure probability"))
    margin_s = linear.aset_s - linear.rset_s
    margins_s = np.linspace(min(margin_s, 0), max(1.1 * margin_s, 3 * linear.deviation_s), 80)
    chart.line(margins_s / 60, ndtr(-margins_s / linear.deviation_s))
    chart.line([margin_s / 60], [linear.last_occupant], gettext("This scenario"), FIRE, mode="markers")
    mark_acceptable(chart, acceptable)
    return chart


def _bands(bands: PercentileBands, design: DesignCase) -> dict[str, Chart]:
    charts = {}
    for criterion, band, title, unit, colour in (
        (
            Criterion.TEMPERATURE,
            bands.upper_temperature_c,
            gettext("Spread of the smoke layer temperature"),
            "°C",
            FIRE,
        ),
        (
            Criterion.CLEAR_HEIGHT,
            bands.interface_height_m,
            gettext("Spread of the smoke-free height"),
            "m",
            ACCENT,
        ),
    ):
        chart = charts[f"{criterion}_band"] = time_chart(title, unit, bands.time_s[-1])
        chart.band(bands.time_s / 60, band.low, band.high, gettext("5th to 95th percentile"), colour)
        chart.line(bands.time_s / 60, band.median, gettext("Median"), colour)
        mark_limit(chart, design, criterion)
    # A few samples with flashover would flatten the part that matters for escape.
    temperatures = bands.upper_temperature_c
    top_c = max(HIGHEST_BAND_C, 1.5 * temperatures.median.max())
    if temperatures.high.max() > top_c:
        charts["temperature_band"].y_axis = {"range": [0, top_c]}
    return charts
