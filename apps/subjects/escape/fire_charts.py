"""The charts of an escape scenario's design fire over time."""

import numpy as np
from django.utils.translation import gettext

from apps.scenarios.charts import time_chart
from apps.ui.charts import ACCENT, FIRE, MUTED, Chart
from apps.ui.numbers import significant
from firecalc.escape.results import Criterion, DesignCase

MEGAWATTS_FROM_KW = 5000


def mark_limit(chart: Chart, design: DesignCase, criterion: Criterion) -> None:
    for item in design.criteria:
        if item.criterion == criterion and item.limit is not None:
            chart.limit_line(item.limit, f"{significant(item.limit)} {item.unit}")


def fire_charts(design: DesignCase) -> dict[str, Chart]:
    if design.zone is None:
        return {}
    series = design.zone.series
    minutes, end_s = series.time_s / 60, series.time_s[-1]

    unit, per_unit = ("MW", 1000) if series.offered_hrr_kw.max() >= MEGAWATTS_FROM_KW else ("kW", 1)
    hrr = time_chart(gettext("Heat release"), unit, end_s)
    is_starved = not np.allclose(series.hrr_kw, series.offered_hrr_kw)
    hrr.line(minutes, series.hrr_kw / per_unit, gettext("Released inside") if is_starved else "", FIRE)
    if is_starved:
        hrr.line(minutes, series.offered_hrr_kw / per_unit, gettext("With enough oxygen"), MUTED, "dash")

    temperature = time_chart(gettext("Layer temperatures"), "°C", end_s)
    temperature.line(minutes, series.upper_temperature_c, gettext("Smoke layer"), FIRE)
    temperature.line(minutes, series.lower_temperature_c, gettext("Lower layer"), ACCENT)
    height = time_chart(gettext("Smoke-free height"), "m", end_s)
    height.line(minutes, series.interface_height_m)
    flux = time_chart(gettext("Radiant flux at head height"), "kW/m²", end_s)
    flux.line(minutes, series.flux_kw_m2, colour=FIRE)
    visibility = time_chart(gettext("Visibility at head height (shown up to 100 m)"), "m", end_s)
    visibility.y_axis = {"range": [0, 118]}
    visibility.line(minutes, series.visibility_m)

    judged = {
        Criterion.TEMPERATURE: temperature,
        Criterion.CLEAR_HEIGHT: height,
        Criterion.FLUX: flux,
        Criterion.VISIBILITY: visibility,
    }
    for criterion, chart in judged.items():
        mark_limit(chart, design, criterion)
        _mark_escape(chart, design, end_s)
    return {"hrr": hrr} | {criterion.value: chart for criterion, chart in judged.items()}


def _mark_escape(chart: Chart, design: DesignCase, end_s: float) -> None:
    moments = [
        (time_s, name) for time_s, name in ((design.rset_s, "RSET"), (design.aset_s, "ASET")) if time_s
    ]
    for (time_s, name), side in zip(sorted(moments), ("right", "left"), strict=False):
        if time_s <= end_s:
            chart.time_marker(time_s / 60, name, side if time_s > 0.1 * end_s else "left")
