"""A localised fire (EN 1991-1-2, annex C): Heskestad's plume below the ceiling, Hasemi's flux against it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Array, Floats, ResultWithSteps
from firecalc.fire.nominal import AMBIENT_C, NATURAL_FIRE_CONVECTION_W_M2K

SOURCE = "EN 1991-1-2 C"
STEEL_EMISSIVITY = 0.7
STEFAN_BOLTZMANN = 5.67e-8
LARGEST_DIAMETER_M, HIGHEST_HRR_W = 10, 50e6
# Annex C's cap on the gas temperature in the plume, which is reached in the flame.
HIGHEST_PLUME_GAS_C = 900.0
# Alpert: the plume turns into a ceiling jet at a radius that is this share of the ceiling's height.
TURNING_RADIUS_SHARE = 0.18


@dataclass(frozen=True)
class LocalisedFire:
    """A fire on part of the floor, under a ceiling; annex C holds for D ≤ 10 m and Q ≤ 50 MW.

    `height_m` runs from the fire's base to the ceiling. The other two fields may be series over time.
    """

    hrr_w: Any
    diameter_m: Any
    height_m: float

    @property
    def flame_height_m(self) -> Any:
        """Heskestad's flame length L_f."""
        return 0.0148 * self.hrr_w**0.4 - 1.02 * self.diameter_m

    @property
    def virtual_origin_m(self) -> Any:
        """The height z_0 of the plume's virtual origin above the fire's base."""
        return 0.00524 * self.hrr_w**0.4 - 1.02 * self.diameter_m

    @property
    def reaches_ceiling(self) -> Any:
        return self.flame_height_m >= self.height_m

    @property
    def plume_radius_m(self) -> Any:
        """The distance from the axis at which the plume becomes a ceiling jet."""
        return np.maximum(TURNING_RADIUS_SHARE * self.height_m, self.diameter_m / 2)

    @property
    def horizontal_flame_length_m(self) -> Any:
        """The horizontal flame length L_h under the ceiling."""
        return 2.9 * self.height_m * (self.hrr_w / (1.11e6 * self.height_m**2.5)) ** 0.33 - self.height_m

    @property
    def hasemi_origin_m(self) -> Any:
        """The position z′ of the virtual heat source in Hasemi's method."""
        q_star = self.hrr_w / (1.11e6 * self.diameter_m**2.5)  # the dimensionless heat release Q*_D
        return 2.4 * self.diameter_m * np.where(q_star < 1, q_star**0.4 - q_star ** (2 / 3), 1 - q_star**0.4)

    def axis_gas_c(self, z_m: Any) -> Any:
        """Give Heskestad's gas temperature on the plume's axis, `z_m` above the base; at most 900 °C."""
        above_origin_m = np.maximum(z_m - self.virtual_origin_m, 1e-9)
        return np.minimum(
            AMBIENT_C + 0.25 * (0.8 * self.hrr_w) ** (2 / 3) * above_origin_m ** (-5 / 3), HIGHEST_PLUME_GAS_C
        )

    def relative_distance(self, distance_m: Any) -> Any:
        """Give annex C's y: the path length to a point on the ceiling, divided by that to the flame's tip.

        Both paths run up from the virtual heat source, and then along the ceiling.
        """
        rise_m = self.height_m + self.hasemi_origin_m
        with np.errstate(divide="ignore", invalid="ignore"):
            return (distance_m + rise_m) / (self.horizontal_flame_length_m + rise_m)

    def flux_w_m2(self, distance_m: Any) -> Any:
        """Give Hasemi's heat flux on the ceiling, this far from the axis; 0 for a flame that stays below."""
        y = np.where(self.reaches_ceiling, self.relative_distance(distance_m), np.inf)
        far_flux_w_m2 = 15_000 * np.maximum(y, 1) ** -3.7
        return np.where(y <= 0.3, 100_000.0, np.where(y < 1, 136_300 - 121_000 * y, far_flux_w_m2))

    def ceiling_gas_c(self, distance_m: Any) -> Any:
        """Give the gas temperature that heats steel under the ceiling as this fire does.

        Annex C gives a short flame's temperature on the axis only; further out it falls as Alpert's jet does.
        """
        decay = (self.plume_radius_m / np.maximum(distance_m, self.plume_radius_m)) ** (2 / 3)
        jet_gas_c = AMBIENT_C + (self.axis_gas_c(self.height_m) - AMBIENT_C) * decay
        return np.where(self.reaches_ceiling, equivalent_gas_c(self.flux_w_m2(distance_m)), jet_gas_c)

    def member_gas_c(self, distance_m: float, depth_m: float) -> Any:
        """Give the gas temperature at a member that hangs `depth_m` under the ceiling.

        Within the plume, that is the higher of the gas temperatures under the ceiling and on the axis.
        """
        in_plume = (depth_m > 0) & (distance_m <= self.plume_radius_m)
        plume_gas_c = np.where(in_plume, self.axis_gas_c(max(self.height_m - depth_m, 0)), AMBIENT_C)
        return np.maximum(self.ceiling_gas_c(distance_m), plume_gas_c)

    def steps(self, distance_m: float) -> Iterator[Step]:
        """Write out the calculation for one distance from the axis, for the report."""
        formula = "L_f = 0.0148·Q^(2/5) − 1.02·D = 0.0148 × {}^(2/5) − 1.02 × {} = {} m; H = {} m"
        yield step(
            N_("Flame length"),
            SOURCE,
            formula,
            self.hrr_w,
            self.diameter_m,
            self.flame_height_m,
            self.height_m,
        )
        if not self.reaches_ceiling:
            formula = "z_0 = {} m; θ = min(20 + 0.25·(0.8·Q)^(2/3)·(H − z_0)^(−5/3); 900) = {} °C"
            yield step(
                N_("Plume at the ceiling (Heskestad)"),
                SOURCE,
                formula,
                self.virtual_origin_m,
                self.axis_gas_c(self.height_m),
            )
            return
        formula = "L_h = {} m; z′ = {} m; y = (r + H + z′) ÷ (L_h + H + z′) = {}; r = {} m → h = {} kW/m²"
        numbers = (
            self.horizontal_flame_length_m,
            self.hasemi_origin_m,
            self.relative_distance(distance_m),
            distance_m,
        )
        yield step(
            N_("Flux on the ceiling (Hasemi)"), SOURCE, formula, *numbers, self.flux_w_m2(distance_m) / 1e3
        )

    def notices(self) -> Iterator[Notice]:
        """Doubt a fire that is wider or stronger than annex C allows."""
        if np.max(self.diameter_m) > LARGEST_DIAMETER_M or np.max(self.hrr_w) > HIGHEST_HRR_W:
            template = N_("The localised fire holds up to a diameter of {diameter} m and {hrr} MW.")
            yield doubt(
                "outside_localised",
                template,
                ["scenario.fire.max_area_m2", "compartment.hrr_density_kw_m2"],
                N_("Use the zone model over the whole floor."),
                diameter=LARGEST_DIAMETER_M,
                hrr=HIGHEST_HRR_W / 1e6,
            )


def equivalent_gas_c(flux_w_m2: Any) -> Floats:
    """Convert annex C's heat flux to a gas temperature.

    With this gas temperature, the usual net flux equals annex C's for steel of any temperature.
    """
    gas_c = np.linspace(AMBIENT_C, 1000, 1961)
    radiation_w_m2 = STEEL_EMISSIVITY * STEFAN_BOLTZMANN * ((gas_c + 273) ** 4 - (AMBIENT_C + 273) ** 4)
    return np.asarray(
        np.interp(flux_w_m2, NATURAL_FIRE_CONVECTION_W_M2K * (gas_c - AMBIENT_C) + radiation_w_m2, gas_c)
    )


Distance = Annotated[float, Field(ge=0, le=3000)]


class LocalisedInput(Input):
    """The input of `calc localised-fire`: a steady fire, and the points at which to evaluate it."""

    hrr_kw: float = entry(N_("Heat release"), unit="kW", ge=0.01, le=1e7)
    diameter_m: float = entry(N_("Diameter"), unit="m", ge=0.01, le=2000)
    height_m: float = entry(N_("Ceiling above the fire's base"), unit="m", ge=0.1, le=200)
    heights_m: list[Distance] = entry(N_("Heights on the axis"), [], max_length=10_000)
    distances_m: list[Distance] = entry(N_("Distances from the axis"), [0.0], min_length=1, max_length=10_000)
    layer_temperature_c: float = entry(N_("Smoke layer temperature"), AMBIENT_C, unit="°C", ge=-50, le=1500)


class LocalisedResult(ResultWithSteps):
    """A localised fire's flame, and its temperatures at the heights and distances asked for."""

    flame_height_m: float
    virtual_origin_m: float
    reaches_ceiling: bool
    axis_temperature_c: Array
    """The gas temperature on the plume's axis, at each height."""
    flux_kw_m2: Array | None
    """The heat flux on the ceiling; None if the flame does not reach it."""
    ceiling_temperature_c: Array
    """The gas temperature under the ceiling, at each distance; not that of the ceiling's surface."""
    envelope_c: Array
    """The higher of the gas temperature under the ceiling and the smoke layer's, at each distance."""


def calculate_localised(inputs: LocalisedInput) -> LocalisedResult:
    """Calculate the temperatures on a steady fire's axis and along the ceiling."""
    fire = LocalisedFire(1e3 * inputs.hrr_kw, inputs.diameter_m, inputs.height_m)
    distances_m = np.array(inputs.distances_m)
    ceiling_gas_c = fire.ceiling_gas_c(distances_m)
    return LocalisedResult(
        flame_height_m=fire.flame_height_m,
        virtual_origin_m=fire.virtual_origin_m,
        reaches_ceiling=fire.reaches_ceiling,
        axis_temperature_c=fire.axis_gas_c(np.array(inputs.heights_m)),
        flux_kw_m2=fire.flux_w_m2(distances_m) / 1e3 if fire.reaches_ceiling else None,
        ceiling_temperature_c=ceiling_gas_c,
        envelope_c=np.maximum(ceiling_gas_c, inputs.layer_temperature_c),
        steps=list(fire.steps(inputs.distances_m[0])),
        notices=list(fire.notices()),
    )
