"""The charts of the fire frequency and the risk profile."""

from collections.abc import Mapping

import numpy as np
from django.utils.translation import gettext

from apps.scenarios.charts import influence_chart, styled
from apps.ui.charts import ACCENT, LIMIT, MUTED, Chart
from firecalc.loss.analysis import LossResult
from firecalc.loss.expected_loss import RiskProfile
from firecalc.loss.inputs import LossObjective

_DECADES = {"type": "log", "dtick": 1, "exponentformat": "power"}


def loss_charts(objective: LossObjective, result: LossResult) -> dict[str, Chart]:
    found, sampled, charts = result.expected, result.monte_carlo, {}
    if len(found.profile.loss):
        chart = charts["profile"] = _profile_chart(objective, [found.profile])
        if sampled and (band := sampled.band):
            bottom = found.profile.per_year.min() / 10
            chart.band(
                band.loss,
                np.maximum(band.low, bottom),
                np.maximum(band.high, bottom),
                gettext("5th to 95th percentile"),
            )
        chart.line(*_stairs(found.profile), gettext("This scenario"))
    if found.prior and found.posterior:
        charts["frequency"] = _frequency_chart(found.prior, found.posterior)
    if sampled and len(sampled.influences) > 1:
        charts["influence"] = influence_chart(
            sampled.influences, gettext("Which inputs decide the expected loss")
        )
    return charts


def comparison_charts(objective: LossObjective, results: Mapping[str, LossResult]) -> dict[str, Chart]:
    profiles = {
        name: item.expected.profile for name, item in results.items() if len(item.expected.profile.loss)
    }
    if not profiles:
        return {}
    chart = _profile_chart(objective, list(profiles.values()))
    for profile, style in zip(profiles.values(), styled(profiles), strict=True):
        chart.line(*_stairs(profile), *style)
    return {"profile": chart}


def _profile_chart(objective: LossObjective, profiles: list[RiskProfile]) -> Chart:
    losses, per_year = (
        np.concatenate([getattr(item, name) for item in profiles]) for name in ("loss", "per_year")
    )
    ends = np.array([losses.min() / 2, losses.max() * 2])
    chart = Chart(
        gettext("Risk profile"),
        gettext("Loss ({currency})").format(currency=objective.currency),
        gettext("This loss or more, per year"),
        _DECADES | {"range": np.log10(ends).tolist()},
        _DECADES | {"range": [float(np.log10(per_year.min())) - 1, float(np.log10(per_year.max())) + 0.7]},
    )
    if line := objective.acceptance_line:
        corners = np.sort([*ends, *(loss for loss, _ in line)])
        chart.line(corners, objective.accepted_per_year(corners), gettext("Acceptance line"), LIMIT, "dot")
    return chart


def _stairs(profile: RiskProfile) -> tuple[list[float], list[float]]:
    """Give the points of a step line that keeps each frequency up to its loss, and then drops."""
    losses = [profile.loss[0] / 2, *np.repeat(profile.loss, 2)]
    return losses, [*np.repeat(profile.per_year, 2), profile.per_year[-1] / 1000]


def _frequency_chart(prior: tuple[float, float], posterior: tuple[float, float]) -> Chart:
    from scipy import stats  # takes most of a second, which other pages need not spend

    chart = Chart(gettext("Fire frequency"), gettext("Fires a year"), gettext("Probability density"))
    laws = [stats.gamma(shape, scale=1 / rate) for shape, rate in (prior, posterior)]
    per_year = np.linspace(0, max(float(law.ppf(0.998)) for law in laws), 200)[1:]
    chart.line(per_year, laws[0].pdf(per_year), gettext("Prior"), MUTED, "dash")
    chart.line(per_year, laws[1].pdf(per_year), gettext("Posterior"), ACCENT)
    return chart
