"""The nominal fire curves of EN 1991-1-2, clause 3.2: standard, external and hydrocarbon."""

from typing import Any

import numpy as np

from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Choice, Input, entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.results import Array, Result, ResultWithSteps
from firecalc.core.time_series import output_times

AMBIENT_C = 20.0
NATURAL_FIRE_CONVECTION_W_M2K = 35.0
"""The convection coefficient in a natural fire, as opposed to a nominal one. It is not free convection."""


class NominalCurve(Choice):
    """A nominal fire curve: a gas temperature that depends on time alone."""

    STANDARD = "standard", N_("Standard fire")
    EXTERNAL = "external", N_("External fire")
    HYDROCARBON = "hydrocarbon", N_("Hydrocarbon fire")


CONVECTION_W_M2K = {NominalCurve.STANDARD: 25.0, NominalCurve.EXTERNAL: 25.0, NominalCurve.HYDROCARBON: 50.0}
_FORMULAS = {
    NominalCurve.STANDARD: "θ_g = 20 + 345·log(8 × {0} + 1) = {1} °C",
    NominalCurve.EXTERNAL: "θ_g = 20 + 660·(1 − 0.687·e^(−0.32 × {0}) − 0.313·e^(−3.8 × {0})) = {1} °C",
    NominalCurve.HYDROCARBON: "θ_g = 20 + 1080·(1 − 0.325·e^(−0.167 × {0}) − 0.675·e^(−2.5 × {0})) = {1} °C",
}


class GasSeries(Result):
    """The gas temperature over time."""

    time_s: Array
    temperature_c: Array


class NominalInput(Input):
    """The input of `calc nominal-fire`: which curve, and for how long."""

    curve: NominalCurve = entry(N_("Fire curve"), NominalCurve.STANDARD)
    duration_s: float = entry(N_("Simulated time"), 7200.0, unit="s", ge=1, le=LONGEST_TIME_S)


class NominalResult(ResultWithSteps):
    """A nominal curve's gas temperature over time."""

    series: GasSeries


def nominal_c(curve: NominalCurve, time_s: Any) -> Any:
    """Give a nominal curve's gas temperature at `time_s`, which may be an array (EN 1991-1-2, 3.2)."""
    t = np.asarray(time_s, dtype=float) / 60
    if curve == NominalCurve.STANDARD:
        return 20 + 345 * np.log10(8 * t + 1)
    if curve == NominalCurve.EXTERNAL:
        return 20 + 660 * (1 - 0.687 * np.exp(-0.32 * t) - 0.313 * np.exp(-3.8 * t))
    return 20 + 1080 * (1 - 0.325 * np.exp(-0.167 * t) - 0.675 * np.exp(-2.5 * t))


def nominal_step(curve: NominalCurve, time_s: float) -> Step:
    """Write out the gas temperature at one time, for the report."""
    return step(curve.label, "EN 1991-1-2 3.2", _FORMULAS[curve], time_s / 60, nominal_c(curve, time_s))


def calculate_nominal(fire: NominalInput) -> NominalResult:
    """Tabulate a nominal curve."""
    times_s = output_times(fire.duration_s)
    return NominalResult(
        series=GasSeries(time_s=times_s, temperature_c=nominal_c(fire.curve, times_s)),
        steps=[nominal_step(fire.curve, fire.duration_s)],
        notices=[],
    )
