"""The charts of the fire around steel members, and of their temperatures."""

from collections.abc import Mapping
from textwrap import shorten

import numpy as np
from django.utils.translation import gettext

from apps.scenarios.charts import convergence_chart, influence_chart, styled, time_chart
from apps.ui.charts import ACCENT, FIRE, MUTED, PALETTE, Chart
from apps.ui.numbers import fixed
from apps.ui.wording import translated
from firecalc.structure.member_check import MemberResult
from firecalc.structure.results import CeilingEnvelope, DesignCase, MonteCarloResult


def _end_s(member: MemberResult) -> float:
    """Choose where the time axis ends. For a nominal fire that is just past the required time and failure."""
    last_s = float(member.series.time_s[-1])
    if member.required_s is None:
        return last_s
    return min(1.25 * max(member.required_s, member.failure_s or 0), last_s)


def member_charts(design: DesignCase) -> dict[str, Chart]:
    charts = {}
    for number, member in enumerate(design.members):
        series = member.series
        chart = charts[f"member_{number}"] = time_chart(
            shorten(member.name, 60, placeholder="…"), "°C", _end_s(member)
        )
        shown = series.time_s <= 1.02 * _end_s(member)
        chart.line(series.time_s[shown] / 60, series.gas_temperature_c[shown], gettext("Gas"), FIRE)
        chart.line(series.time_s[shown] / 60, series.steel_temperature_c[shown], gettext("Steel"), ACCENT)
        if (critical_c := member.critical_temperature_c) is not None:
            chart.limit_line(critical_c, gettext("critical, {value} °C").format(value=fixed(critical_c, 0)))
        if member.required_s:
            chart.time_marker(member.required_s / 60, gettext("required"), "right")
    return charts


def fire_charts(design: DesignCase) -> dict[str, Chart]:
    charts = {"envelope": _envelope(design.envelope)} if design.envelope else {}
    if fires := design.factored_fires:
        end_s = max(fire.time_s[-1] for fire in fires)
        hrr = charts["hrr"] = time_chart(
            gettext("Heat release, by where the risk factor applies"), "MW", end_s
        )
        gas = charts["gas"] = time_chart(
            gettext("Gas temperature, by where the risk factor applies"), "°C", end_s
        )
        for fire, colour in zip(reversed(fires), PALETTE, strict=False):
            name = translated(fire.factor_on.label) if fire.factor_on else gettext("Without the factor")
            style = (colour, "solid") if fire.factor_on else (MUTED, "dash")
            hrr.line(fire.time_s / 60, fire.hrr_kw / 1000, name, *style)
            gas.line(fire.time_s / 60, fire.temperature_c, name, *style)
    return charts


def _envelope(envelope: CeilingEnvelope) -> Chart:
    chart = Chart(
        gettext("Highest temperature along the ceiling"), gettext("Distance from the fire's axis (m)"), "°C"
    )
    distance_m, layer_c = envelope.distance_m, np.full_like(envelope.distance_m, envelope.layer_c)
    chart.line(distance_m, np.maximum(envelope.localised_c, layer_c), gettext("Envelope"), ACCENT)
    chart.line(distance_m, envelope.localised_c, gettext("Localised fire"), FIRE, "dash")
    chart.line(distance_m, layer_c, gettext("Smoke layer"), MUTED, "dash")
    return chart


def sampling_charts(sampled: MonteCarloResult) -> dict[str, Chart]:
    margin = Chart(
        gettext("Margin of the weakest member"),
        gettext("Critical minus highest temperature (K)"),
        gettext("Share of samples (%)"),
    )
    margin.histogram(sampled.margin_edges_k, 100 * np.array(sampled.margin_counts) / sampled.samples)
    margin.time_marker(0, gettext("fails"), "right")
    acceptable = sampled.target / sampled.severe_fire_probability
    charts = {"margin": margin, "convergence": convergence_chart(sampled.convergence, acceptable)}
    if len(sampled.influences) > 1:
        charts["influence"] = influence_chart(sampled.influences, gettext("Which inputs decide the margin"))
    return charts


def comparison_charts(designs: Mapping[str, DesignCase]) -> list[Chart]:
    end_s = max(_end_s(design.governing) for design in designs.values())
    gas = time_chart(gettext("Gas at the governing member"), "°C", end_s)
    steel = time_chart(gettext("Steel of the governing member"), "°C", end_s)
    for design, style in zip(designs.values(), styled(designs), strict=True):
        series = design.governing.series
        shown = series.time_s <= (design.governing.required_s or end_s)
        gas.line(series.time_s[shown] / 60, series.gas_temperature_c[shown], *style)
        steel.line(series.time_s[shown] / 60, series.steel_temperature_c[shown], *style)
    return [gas, steel]
