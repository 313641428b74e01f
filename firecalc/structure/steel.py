"""The temperature of one steel section, given by its section factor, in any fire."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil
from typing import Any

import numpy as np
from pydantic import field_validator

from firecalc.building.enclosure import LONGEST_TIME_S, Layer
from firecalc.core.inputs import Choice, Input, InputRule, entry
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Array, Floats, Result, ResultWithSteps
from firecalc.fire.localised import STEEL_EMISSIVITY
from firecalc.fire.nominal import CONVECTION_W_M2K, NATURAL_CONVECTION_W_M2K, Nominal, nominal_c
from firecalc.fire.parametric import ParametricInput, calculate_parametric, parametric_fire
from firecalc.structure.heating import LEAST_SECTION_PER_M, Skin, heating_step, time_to_reach
from firecalc.structure.kernel import LONGEST_STEP_S

HOTTEST_STEEL_C = 1200
HEAVIEST_PROTECTION = 5
# A table may hold a short peak, which a coarser grid would step over.
TABLE_STEP_S = 1.0


class Curve(Choice):
    STANDARD = "standard", N_("Standard fire")
    EXTERNAL = "external", N_("External fire")
    HYDROCARBON = "hydrocarbon", N_("Hydrocarbon fire")
    PARAMETRIC = "parametric", N_("Parametric fire")
    TABLE = "table", N_("Gas temperatures from a table")


class SteelInput(Input):
    curve: Curve = entry(N_("Fire curve"), Curve.STANDARD)
    parametric: ParametricInput | None = entry(N_("Parametric fire"), None, when="curve=parametric")
    gas_temperature_c: list[tuple[float, float]] | None = entry(
        N_("Gas temperatures from a table"), None, min_length=2, max_length=100_000, when="curve=table"
    )
    section_factor_per_m: float = entry(N_("Section factor"), unit="1/m", ge=1, le=2000)
    shadow_factor: float = entry(N_("Shadow factor"), 1.0, ge=0.05, le=1)
    protection: Layer | None = entry(N_("Protection"), None)
    convection_w_m2k: float | None = entry(N_("Convection coefficient"), None, unit="W/m²K", ge=0, le=100)
    emissivity: float = entry(N_("Emissivity"), STEEL_EMISSIVITY, ge=0, le=1)
    critical_temperature_c: float | None = entry(N_("Critical temperature"), None, unit="°C", ge=20, le=1200)
    duration_s: float = entry(N_("Simulated time"), 7200.0, unit="s", ge=1, le=LONGEST_TIME_S)

    @field_validator("protection", mode="before")
    @classmethod
    def _one_layer(cls, value: Any) -> Any:
        """A lining is a list of layers, so a list of one or none is taken too."""
        return next(iter(value), None) if isinstance(value, list) and len(value) <= 1 else value

    def rules(self) -> Iterator[InputRule]:
        for name, curve in (("parametric", Curve.PARAMETRIC), ("gas_temperature_c", Curve.TABLE)):
            yield InputRule(
                self.curve == curve and getattr(self, name) is None, (name,), N_("This field is required.")
            )
        if table := self.gas_temperature_c:
            is_ordered = table[0][0] == 0 and all(after[0] > before[0] for before, after in pairwise(table))
            yield InputRule(
                not is_ordered or table[-1][0] < self.duration_s,
                ("gas_temperature_c",),
                N_("The times must rise from 0 to at least the simulated time."),
            )
            is_plausible = all(-50 <= gas_c <= 1400 for _, gas_c in table)
            template = N_("Must lie between {low} and {high}.")
            yield InputRule(not is_plausible, ("gas_temperature_c",), template, {"low": -50, "high": 1400})


class SteelSeries(Result):
    time_s: Array
    gas_temperature_c: Array
    steel_temperature_c: Array


class SteelResult(ResultWithSteps):
    series: SteelSeries
    peak_temperature_c: float
    failure_s: float | None


def calculate_steel(given: SteelInput) -> SteelResult:
    rows = ceil(given.duration_s / (TABLE_STEP_S if given.gas_temperature_c else LONGEST_STEP_S))
    times_s = np.linspace(0, given.duration_s, rows + 1)
    gas_c, convection = _gas(given, times_s)
    if given.convection_w_m2k is not None:
        convection = given.convection_w_m2k
    if layer := given.protection:
        cold = layer.properties
        skin = Skin(given.section_factor_per_m, convection).protected(
            layer.thickness_m, cold.conductivity_w_mk, cold.density_kg_m3 * cold.specific_heat_j_kgk
        )
    else:
        skin = Skin(given.shadow_factor * given.section_factor_per_m, convection, given.emissivity)
    steel_c, limit_c = skin.steel_c(gas_c, times_s[1]), given.critical_temperature_c
    return SteelResult(
        series=SteelSeries(time_s=times_s, gas_temperature_c=gas_c, steel_temperature_c=steel_c),
        peak_temperature_c=steel_c.max(),
        failure_s=None if limit_c is None else time_to_reach(limit_c, steel_c, times_s[1]),
        steps=[heating_step(skin)],
        notices=[*_notices(given), *heating_notices(skin, steel_c)],
    )


def heating_notices(skin: Skin, steel_c: Floats) -> Iterator[Notice]:
    if steel_c.max() > HOTTEST_STEEL_C:
        yield remark(
            "outside_steel", N_("Steel's properties are given up to {limit} °C."), limit=HOTTEST_STEEL_C
        )
    # φ at 20 °C. Far above 1, the formula's delay term takes over from the heat that flows in.
    if skin.capacity_j_m2k * skin.section_per_m / (7850 * 440) > HEAVIEST_PROTECTION:
        template = N_(
            "The protection stores more than {limit} times as much heat as the steel. The standard's formula "
            "is rough for so heavy a protection."
        )
        yield doubt(
            "outside_heavy_protection",
            template,
            ["scenario.members"],
            N_("Check the protection's density and specific heat, or prove the member by a fire test."),
            limit=HEAVIEST_PROTECTION,
        )


def _gas(given: SteelInput, times_s: Floats) -> tuple[Floats, float]:
    if given.parametric:
        return parametric_fire(given.parametric).temperature_c(times_s), NATURAL_CONVECTION_W_M2K
    if given.gas_temperature_c:
        table = np.array(given.gas_temperature_c)
        return np.interp(times_s, table[:, 0], table[:, 1]), NATURAL_CONVECTION_W_M2K
    return nominal_c(Nominal(given.curve), times_s), CONVECTION_W_M2K[Nominal(given.curve)]


def _notices(given: SteelInput) -> Iterator[Notice]:
    if given.parametric:
        yield from calculate_parametric(given.parametric).notices
    if given.section_factor_per_m < LEAST_SECTION_PER_M:
        template = N_("The method holds for section factors from {limit} per metre.")
        yield doubt(
            "outside_section",
            template,
            ["scenario.members"],
            N_("Check the section factor and its unit."),
            limit=LEAST_SECTION_PER_M,
        )
    if given.protection and given.protection.properties.ratios:
        template = N_(
            "The protection keeps its properties of 20 °C, which overrates it. Enter values from a fire test."
        )
        yield doubt(
            "cold_protection",
            template,
            ["scenario.members"],
            N_("Enter the protection's properties from a fire test."),
        )
