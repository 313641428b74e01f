"""The parametric fire of EN 1991-1-2, annex A. Any number in an input may be an array of samples."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import exp
from typing import Any

import numpy as np

from firecalc.building.contents import LARGEST_LOAD_MJ_M2
from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Input, InputRule, entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats, ResultWithSteps
from firecalc.fire.nominal import AMBIENT_C, GasSeries

SOURCE = "EN 1991-1-2 A"
SERIES_STEP_S = 5.0
MOST_ROWS = 20_000
# Within this share of the boundary between the regimes, a small change of input makes the curve jump.
NEAR_BOUNDARY_SHARE = 0.1
LEAST_ENCLOSURE_LOAD_MJ_M2 = 50
# A factor k below this makes the fire implausibly cool.
DOUBTFUL_K = 0.5


class EurocodeCompartment(Input):
    """A compartment as annexes A and F see it: its areas, its openings and its design fire load."""

    floor_area_m2: float = entry(N_("Floor area"), unit="m²", ge=0.01, le=4e6)
    enclosure_area_m2: float = entry(N_("Enclosure area, with the openings"), unit="m²", ge=0.01, le=1e7)
    opening_area_m2: float = entry(N_("Area of the wall openings"), unit="m²", ge=1e-4, le=1e7)
    opening_height_m: float = entry(N_("Mean height of the wall openings"), unit="m", ge=1e-3, le=200)
    fire_load_mj_m2: float = entry(N_("Design fire load"), unit="MJ/m²", ge=0.01, le=LARGEST_LOAD_MJ_M2)
    roof_opening_area_m2: float = entry(N_("Area of the roof openings"), 0.0, unit="m²", ge=0, le=4e6)

    @property
    def opening_factor(self) -> Any:
        """The opening factor O = A_v·√h_eq ÷ A_t, in m^½."""
        return self.opening_area_m2 * np.sqrt(self.opening_height_m) / self.enclosure_area_m2

    @property
    def enclosure_load_mj_m2(self) -> Any:
        """The design fire load q_t,d per m² of enclosure, rather than of floor."""
        return self.fire_load_mj_m2 * self.floor_area_m2 / self.enclosure_area_m2

    def rules(self) -> Iterator[InputRule]:
        yield InputRule(
            self.enclosure_area_m2 < (2 * self.floor_area_m2 + self.opening_area_m2) * (1 - 1e-9),
            ("enclosure_area_m2",),
            N_("The enclosure is smaller than floor, ceiling and openings together."),
        )

    def opening_step(self) -> Step:
        """Write out the opening factor, for the report."""
        formula = "O = A_v·√h_eq ÷ A_t = {} × √{} ÷ {} = {} m^(½)"
        numbers = self.opening_area_m2, self.opening_height_m, self.enclosure_area_m2, self.opening_factor
        return step(N_("Opening factor"), SOURCE, formula, *numbers)


class ParametricInput(EurocodeCompartment):
    """The input of the parametric fire. `height_m` serves only to check the range of validity."""

    thermal_absorptivity: float = entry(N_("Thermal absorptivity"), unit="J/(m²·s^½·K)", ge=1, le=50_000)
    limit_time_min: float = entry(N_("Limit time"), 20.0, unit="min", ge=1, le=120)
    height_m: float | None = entry(N_("Height"), None, unit="m", ge=0.1, le=200)
    duration_s: float | None = entry(N_("Simulated time"), None, unit="s", ge=1, le=LONGEST_TIME_S)

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield k_rule(parametric_fire(self), ("opening_area_m2",))


@dataclass(frozen=True)
class ParametricFire:
    """A parametric temperature curve: heating up to a peak, and then linear cooling."""

    gamma: Any
    """The time factor Γ."""
    limit_opening_factor: Any
    """O_lim, which takes the place of the opening factor in a fuel-controlled fire."""
    k: Any
    """The factor on Γ_lim for large openings, a low fire load and light linings; else 1."""
    heating_gamma: Any
    """The time factor while heating: k·Γ_lim if the fuel controls the fire, and else Γ."""
    ventilation_peak_h: Any
    """When the fire would peak if ventilation controlled it."""
    peak_h: Any
    """The time t_max of the peak, in hours."""
    peak_c: Any
    """The gas temperature at the peak."""
    cooling_k_h: Any
    """The cooling rate, in kelvin per hour."""

    @property
    def end_s(self) -> Any:
        """When the gas has cooled to the ambient temperature."""
        return 3600 * (self.peak_h + (self.peak_c - AMBIENT_C) / self.cooling_k_h)

    @property
    def is_fuel_controlled(self) -> Any:
        return self.peak_h > self.ventilation_peak_h

    def temperature_c(self, time_s: Floats) -> Any:
        """Give the gas temperature at these times."""
        hours = time_s / 3600
        cooling_gas_c = np.maximum(self.peak_c - self.cooling_k_h * (hours - self.peak_h), AMBIENT_C)
        return np.where(hours <= self.peak_h, _heating_c(self.heating_gamma * hours), cooling_gas_c)


class ParametricResult(ResultWithSteps):
    """A parametric fire's curve, with the factors that shape it."""

    opening_factor: float
    gamma: float
    k: float
    is_fuel_controlled: bool
    peak_temperature_c: float
    peak_time_s: float
    series: GasSeries


def heating_c(t_star_h: float) -> float:
    """Give the gas temperature while heating, at the scaled time t* = Γ·t in hours (annex A).

    It uses plain `math`, so that the steel kernel can compile it.
    """
    return 20 + 1325 * (
        1 - 0.324 * exp(-0.2 * t_star_h) - 0.204 * exp(-1.7 * t_star_h) - 0.472 * exp(-19 * t_star_h)
    )


_heating_c = np.vectorize(heating_c, otypes=[float])


def peak_time_h(room: EurocodeCompartment, limit_time_min: Any) -> Any:
    """Give t_max, the end of the heating phase: when ventilation would end it, but at least t_lim."""
    return np.maximum(0.2e-3 * room.enclosure_load_mj_m2 / room.opening_factor, limit_time_min / 60)


def parametric_fire(room: ParametricInput) -> ParametricFire:
    """Derive the curve's parameters by annex A, without checking its range of validity."""
    opening_factor, load, b = room.opening_factor, room.enclosure_load_mj_m2, room.thermal_absorptivity
    ventilation_peak_h, peak_h = 0.2e-3 * load / opening_factor, peak_time_h(room, room.limit_time_min)
    is_fuel_controlled = peak_h > ventilation_peak_h
    # With O = 0.04 and b = 1160, Γ is 1 and the heating is close to the standard fire.
    gamma = (opening_factor / b / (0.04 / 1160)) ** 2
    limit_opening_factor = 0.1e-3 * load / (room.limit_time_min / 60)
    k = np.where(
        is_fuel_controlled & (opening_factor > 0.04) & (load < 75) & (b < 1160),
        1 + (opening_factor - 0.04) / 0.04 * (load - 75) / 75 * (1160 - b) / 1160,
        1.0,
    )
    heating_gamma = np.where(is_fuel_controlled, k * (limit_opening_factor / b / (0.04 / 1160)) ** 2, gamma)
    # Cooling runs on Γ and the ventilation-controlled t*_max, also when the fuel controls the fire.
    scaled_cooling_k_h = 250 * (3 - np.clip(ventilation_peak_h * gamma, 0.5, 2))
    peak_c = _heating_c(np.maximum(heating_gamma, 0) * peak_h)
    return ParametricFire(
        gamma,
        limit_opening_factor,
        k,
        heating_gamma,
        ventilation_peak_h,
        peak_h,
        peak_c,
        scaled_cooling_k_h * gamma,
    )


def k_rule(fire: ParametricFire, location: tuple[str, ...]) -> InputRule:
    """Give the input rule that refuses a fire whose factor k is not positive."""
    template = N_(
        "The parametric fire does not exist here: large openings, a low fire load and light linings make its "
        "factor k zero or negative. Use the zone model."
    )
    return InputRule(fire.k <= 0, location, template)


def validity_limits(room: ParametricInput) -> Iterator[tuple[Any, str, Any, float, float]]:
    """List annex A's limits of validity, as (is exceeded, message template, value, lowest, highest)."""
    ranges = [
        (
            N_("The parametric fire holds for floors up to {high} m², not {value} m²."),
            room.floor_area_m2,
            0,
            500,
        ),
        (N_("The parametric fire holds for heights up to {high} m, not {value} m."), _height_m(room), 0, 4),
        (
            N_("The parametric fire holds without roof openings; here are {value} m²."),
            room.roof_opening_area_m2,
            0,
            0,
        ),
        (
            N_("The parametric fire holds for an opening factor of {low} to {high}, not {value}."),
            room.opening_factor,
            0.02,
            0.2,
        ),
        (
            N_("The parametric fire holds for {low} to {high} MJ per m² of enclosure, not {value}."),
            room.enclosure_load_mj_m2,
            LEAST_ENCLOSURE_LOAD_MJ_M2,
            1000,
        ),
        (
            N_("The parametric fire holds for a thermal absorptivity of {low} to {high}, not {value}."),
            room.thermal_absorptivity,
            100,
            2200,
        ),
    ]
    for template, value, low, high in ranges:
        yield (value < low * (1 - 1e-9)) | (value > high * (1 + 1e-9)), template, value, low, high


def _height_m(room: ParametricInput) -> Any:
    """Give the compartment's height, or else the openings', which it cannot be lower than."""
    return room.opening_height_m if room.height_m is None else room.height_m


def calculate_parametric(room: ParametricInput) -> ParametricResult:
    """Tabulate the parametric fire, by default until it has cooled and for at least two hours."""
    fire = parametric_fire(room)
    end_s = room.duration_s or max(float(np.ceil(fire.end_s / 600)) * 600, 7200.0)
    interval_s = max(SERIES_STEP_S, end_s / MOST_ROWS)
    peak_s = float(3600 * fire.peak_h)
    corners_s = [time_s for time_s in (peak_s, float(fire.end_s), end_s) if time_s <= end_s]
    times_s = np.unique(np.round(np.append(np.arange(0, end_s, interval_s), corners_s), 6))
    return ParametricResult(
        opening_factor=room.opening_factor,
        gamma=fire.gamma,
        k=float(fire.k),
        is_fuel_controlled=bool(fire.is_fuel_controlled),
        peak_temperature_c=float(fire.peak_c),
        peak_time_s=peak_s,
        series=GasSeries(time_s=times_s, temperature_c=fire.temperature_c(times_s)),
        steps=list(_steps(room, fire)),
        notices=list(_notices(room, fire)),
    )


def _steps(room: ParametricInput, fire: ParametricFire) -> Iterator[Step]:
    opening_factor, load, b = room.opening_factor, room.enclosure_load_mj_m2, room.thermal_absorptivity
    yield room.opening_step()
    formula = "q_t,d = q_f,d·A_f ÷ A_t = {} × {} ÷ {} = {} MJ/m²"
    areas = room.floor_area_m2, room.enclosure_area_m2
    yield step(N_("Load per m² of enclosure"), SOURCE, formula, room.fire_load_mj_m2, *areas, load)
    formula = "Γ = ((O ÷ b) ÷ (0.04 ÷ 1160))² = (({} ÷ {}) ÷ (0.04 ÷ 1160))² = {}"
    yield step(N_("Time factor"), SOURCE, formula, opening_factor, b, fire.gamma)
    label = N_("Fuel-controlled") if fire.is_fuel_controlled else N_("Ventilation-controlled")
    formula = "t_max = max(0.0002·q_t,d ÷ O; t_lim) = max({}; {}) = {} h"
    yield step(label, SOURCE, formula, fire.ventilation_peak_h, room.limit_time_min / 60, fire.peak_h)
    if fire.k != 1:
        formula = "k = 1 + (({} − 0.04) ÷ 0.04)·(({} − 75) ÷ 75)·((1160 − {}) ÷ 1160) = {}"
        yield step(N_("Factor k"), SOURCE, formula, opening_factor, load, b, fire.k)
    if fire.is_fuel_controlled:
        formula = "O_lim = 0.0001·q_t,d ÷ t_lim = {}; Γ_lim = k·((O_lim ÷ b) ÷ (0.04 ÷ 1160))² = {}"
        yield step(
            N_("Time factor while heating"), SOURCE, formula, fire.limit_opening_factor, fire.heating_gamma
        )
    formula = (
        "t* = {} × {} = {}; "
        "θ_max = 20 + 1325·(1 − 0.324·e^(−0.2t*) − 0.204·e^(−1.7t*) − 0.472·e^(−19t*)) = {} °C"
    )
    t_star_h = fire.heating_gamma * fire.peak_h
    yield step(
        N_("Highest gas temperature"), SOURCE, formula, fire.heating_gamma, fire.peak_h, t_star_h, fire.peak_c
    )
    formula = "t*_max = {} → {}·Γ = {} K/h"
    numbers = fire.ventilation_peak_h * fire.gamma, fire.cooling_k_h / fire.gamma, fire.cooling_k_h
    yield step(N_("Cooling rate"), SOURCE, formula, *numbers)


def _notices(room: ParametricInput, fire: ParametricFire) -> Iterator[Notice]:
    for is_exceeded, template, value, low, high in validity_limits(room):
        if is_exceeded:
            yield doubt(
                "outside_parametric",
                template,
                ["scenario.action"],
                N_("Use the zone model."),
                value=float(f"{value:.4g}"),
                low=low,
                high=high,
            )
    if fire.k < DOUBTFUL_K:
        template = N_(
            "The factor k is only {k}, which makes the fire implausibly cool. Check it with the zone model."
        )
        yield doubt(
            "outside_k", template, ["scenario.action"], N_("Use the zone model."), k=round(float(fire.k), 3)
        )
    if fire.is_fuel_controlled and fire.ventilation_peak_h > (1 - NEAR_BOUNDARY_SHARE) * fire.peak_h:
        template = N_(
            "The fire is only just fuel-controlled. With slightly smaller openings or more fuel the curve "
            "jumps to a much hotter one."
        )
        yield doubt(
            "near_jump",
            template,
            ["compartment.openings", "compartment.fire_load_mj_m2"],
            N_("Calculate with less opening as well, or use the zone model."),
        )
