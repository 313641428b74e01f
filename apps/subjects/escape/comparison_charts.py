"""The charts that lay the curves of several escape scenarios over each other."""

from collections.abc import Mapping

from django.utils.translation import gettext

from apps.scenarios.charts import mark_acceptable, styled, time_chart
from apps.subjects.escape.fire_charts import mark_limit
from apps.subjects.escape.probability_charts import occupant_chart
from apps.ui.charts import Chart
from firecalc.escape.results import Criterion, EscapeResult
from firecalc.escape.variance_analysis import OCCUPANT_SHARES


def comparison_charts(results: Mapping[str, EscapeResult]) -> list[Chart]:
    end_s = max(
        (item.design.zone.series.time_s[-1] for item in results.values() if item.design.zone), default=60
    )
    hrr = time_chart(gettext("Heat release"), "MW", end_s)
    temperature = time_chart(gettext("Smoke layer temperature"), "°C", end_s)
    height = time_chart(gettext("Smoke-free height"), "m", end_s)
    occupants = occupant_chart()
    for result, (name, colour, dash) in zip(results.values(), styled(results), strict=True):
        if zone := result.design.zone:
            minutes = zone.series.time_s / 60
            hrr.line(minutes, zone.series.hrr_kw / 1000, name, colour, dash)
            temperature.line(minutes, zone.series.upper_temperature_c, name, colour, dash)
            height.line(minutes, zone.series.interface_height_m, name, colour, dash)
        if result.monte_carlo:
            occupants.line(100 * OCCUPANT_SHARES, result.monte_carlo.by_occupant, name, colour, dash)
    first = next(iter(results.values()))
    mark_limit(temperature, first.design, Criterion.TEMPERATURE)
    mark_limit(height, first.design, Criterion.CLEAR_HEIGHT)
    mark_acceptable(occupants, first.acceptable.probability)
    return [chart for chart in (hrr, temperature, height, occupants) if chart.traces]
