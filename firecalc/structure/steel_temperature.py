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
from firecalc.fire.nominal import CONVECTION_W_M2K, NATURAL_FIRE_CONVECTION_W_M2K, NominalCurve, nominal_c
from firecalc.fire.parametric import ParametricInput, calculate_parametric, parametric_fire
from firecalc.structure.heating import LEAST_SECTION_PER_M, HeatingParameters, heating_step, time_to_reach
from firecalc.structure.kernel import LONGEST_STEP_S

HOTTEST_STEEL_C = 1200
MOST_HEAT_CAPACITY_RATIO = 5
# A table may hold a short peak, which a coarser grid would step over.
TABLE_STEP_S = 1.0


class GasCurve(Choice):
    """Where the gas temperatures of `calc steel` come from."""

    STANDARD = "standard", N_("Standard fire")
    EXTERNAL = "external", N_("External fire")
    HYDROCARBON = "hydrocarbon", N_("Hydrocarbon fire")
    PARAMETRIC = "parametric", N_("Parametric fire")
    TABLE = "table", N_("Gas temperatures from a table")


class SteelInput(Input):
    """The input of `calc steel`: a section factor, any protection, and a fire."""

    curve: GasCurve = entry(N_("Fire curve"), GasCurve.STANDARD)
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
        """Accept a list of one layer or none too, since a lining is written as a list of layers."""
        return next(iter(value), None) if isinstance(value, list) and len(value) <= 1 else value

    def rules(self) -> Iterator[InputRule]:
        for name, curve in (("parametric", GasCurve.PARAMETRIC), ("gas_temperature_c", GasCurve.TABLE)):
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
    """The temperatures of the gas and the steel over time."""

    time_s: Array
    gas_temperature_c: Array
    steel_temperature_c: Array


class SteelResult(ResultWithSteps):
    """The result of `calc steel`."""

    series: SteelSeries
    peak_temperature_c: float
    failure_s: float | None
    """When the steel reaches the critical temperature; None if it does not, or if none is entered."""


def calculate_steel(steel_input: SteelInput) -> SteelResult:
    """Calculate the temperature of a bare or protected section over time (EN 1993-1-2, 4.2.5)."""
    rows = ceil(steel_input.duration_s / (TABLE_STEP_S if steel_input.gas_temperature_c else LONGEST_STEP_S))
    times_s = np.linspace(0, steel_input.duration_s, rows + 1)
    gas_c, convection = _gas_and_convection(steel_input, times_s)
    if steel_input.convection_w_m2k is not None:
        convection = steel_input.convection_w_m2k
    if layer := steel_input.protection:
        properties = layer.properties
        parameters = HeatingParameters(steel_input.section_factor_per_m, convection).with_protection(
            layer.thickness_m,
            properties.conductivity_w_mk,
            properties.density_kg_m3 * properties.specific_heat_j_kgk,
        )
    else:
        parameters = HeatingParameters(
            steel_input.shadow_factor * steel_input.section_factor_per_m, convection, steel_input.emissivity
        )
    steel_c, limit_c = parameters.steel_c(gas_c, times_s[1]), steel_input.critical_temperature_c
    return SteelResult(
        series=SteelSeries(time_s=times_s, gas_temperature_c=gas_c, steel_temperature_c=steel_c),
        peak_temperature_c=steel_c.max(),
        failure_s=None if limit_c is None else time_to_reach(limit_c, steel_c, times_s[1]),
        steps=[heating_step(parameters)],
        notices=[*_input_notices(steel_input), *heating_notices(parameters, steel_c)],
    )


def heating_notices(parameters: HeatingParameters, steel_c: Floats) -> Iterator[Notice]:
    """Report steel that is hotter, or protection that is heavier, than the standard's formulas cover."""
    if steel_c.max() > HOTTEST_STEEL_C:
        yield remark(
            "outside_steel", N_("Steel's properties are given up to {limit} °C."), limit=HOTTEST_STEEL_C
        )
    # φ at 20 °C: the protection's heat capacity ÷ the steel's (7850 kg/m³ × 440 J/kgK).
    # Far above 1, the formula's delay term takes over from the heat that flows in.
    if parameters.capacity_j_m2k * parameters.section_per_m / (7850 * 440) > MOST_HEAT_CAPACITY_RATIO:
        template = N_(
            "The protection stores more than {limit} times as much heat as the steel. The standard's formula "
            "is rough for so heavy a protection."
        )
        yield doubt(
            "outside_heavy_protection",
            template,
            ["scenario.members"],
            N_("Check the protection's density and specific heat, or prove the member by a fire test."),
            limit=MOST_HEAT_CAPACITY_RATIO,
        )


def _gas_and_convection(steel_input: SteelInput, times_s: Floats) -> tuple[Floats, float]:
    """Give the gas temperatures at these times, and the coefficient of convection that goes with them."""
    if steel_input.parametric:
        return parametric_fire(steel_input.parametric).temperature_c(times_s), NATURAL_FIRE_CONVECTION_W_M2K
    if steel_input.gas_temperature_c:
        table = np.array(steel_input.gas_temperature_c)
        return np.interp(times_s, table[:, 0], table[:, 1]), NATURAL_FIRE_CONVECTION_W_M2K
    return nominal_c(NominalCurve(steel_input.curve), times_s), CONVECTION_W_M2K[
        NominalCurve(steel_input.curve)
    ]


def _input_notices(steel_input: SteelInput) -> Iterator[Notice]:
    if steel_input.parametric:
        yield from calculate_parametric(steel_input.parametric).notices
    if steel_input.section_factor_per_m < LEAST_SECTION_PER_M:
        template = N_("The method holds for section factors from {limit} per metre.")
        yield doubt(
            "outside_section",
            template,
            ["scenario.members"],
            N_("Check the section factor and its unit."),
            limit=LEAST_SECTION_PER_M,
        )
    if steel_input.protection and steel_input.protection.properties.ratios:
        template = N_(
            "The protection keeps its properties of 20 °C, which overrates it. Enter values from a fire test."
        )
        yield doubt(
            "cold_protection",
            template,
            ["scenario.members"],
            N_("Enter the protection's properties from a fire test."),
        )
