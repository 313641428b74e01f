"""Loads in fire: the accidental combination of EN 1990, with its recommended ψ factors."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from firecalc.core.inputs import Choice, Input, entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.results import ResultWithSteps
from firecalc.core.tables import rows_by_key

SOURCE = "DIFISEK 7"
# The partial factors on the loads in ordinary design, without a fire.
PERMANENT_FACTOR, VARIABLE_FACTOR = 1.35, 1.5


class LoadCategory(Choice):
    """The category of a variable load in EN 1990, which sets its ψ factors."""

    A = "a", N_("A: dwellings")
    B = "b", N_("B: offices")
    C = "c", N_("C: assembly")
    D = "d", N_("D: shops")
    E = "e", N_("E: storage")
    F = "f", N_("F: vehicles up to 30 kN")
    G = "g", N_("G: vehicles of 30 to 160 kN")
    H = "h", N_("H: roofs")
    SNOW = "snow", N_("Snow")
    SNOW_HIGH = "snow_high", N_("Snow above 1000 m, or Nordic")
    WIND = "wind", N_("Wind")
    TEMPERATURE = "temperature", N_("Temperature, not from fire")


class LeadingFactor(Choice):
    """The ψ factor that the leading variable load gets in fire. The others always get ψ₂."""

    FREQUENT = "psi_1", N_("Frequent, ψ₁ (the more cautious)")
    QUASI_PERMANENT = "psi_2", N_("Quasi-permanent, ψ₂")


VariableLoads = Sequence[tuple[Any, LoadCategory]]
"""Variable loads, each as its size and its category."""


def leading_factor_entry() -> Any:
    """Declare the input field for the factor on the leading variable load."""
    return entry(N_("Factor on the leading variable load"), LeadingFactor.FREQUENT)


def psi(category: LoadCategory, column: str) -> float:
    """Look up a category's ψ factor. `column` is `psi_0`, `psi_1` or `psi_2`."""
    return float(rows_by_key("structure/load_categories")[category][column])


def _psi_factors(loads: VariableLoads, leading: int, leading_factor: LeadingFactor) -> list[float]:
    """List each variable load's ψ factor in fire, when the one at index `leading` leads."""
    return [
        psi(category, leading_factor if index == leading else "psi_2")
        for index, (_, category) in enumerate(loads)
    ]


def _combined_load(permanent: Any, loads: VariableLoads, factors: list[float]) -> Any:
    return permanent + sum(factor * load for factor, (load, _) in zip(factors, loads, strict=True))


def load_in_fire(permanent: Any, loads: VariableLoads, leading_factor: LeadingFactor) -> Any:
    """The load in fire, G + Σ ψ·Q. Each variable load leads in turn, and the heaviest combination counts."""
    totals = [
        _combined_load(permanent, loads, _psi_factors(loads, index, leading_factor))
        for index in range(len(loads))
    ]
    return reduce(np.maximum, totals, permanent)


def load_when_cold(permanent: float, loads: VariableLoads) -> float:
    """The design load without a fire, by EN 1990's expression 6.10."""
    factor_sets = [
        [
            VARIABLE_FACTOR * (1 if index == leading else psi(category, "psi_0"))
            for index, (_, category) in enumerate(loads)
        ]
        for leading in range(max(len(loads), 1))
    ]
    return float(max(_combined_load(PERMANENT_FACTOR * permanent, loads, factors) for factors in factor_sets))


def load_steps(
    permanent: float, loads: VariableLoads, leading_factor: LeadingFactor, unit: str
) -> list[Step]:
    """Write out the load in fire and the load level."""
    factor_sets = [_psi_factors(loads, leading, leading_factor) for leading in range(max(len(loads), 1))]
    factors = max(factor_sets, key=lambda factor_set: _combined_load(permanent, loads, factor_set))
    terms = [number for factor, (load, _) in zip(factors, loads, strict=True) for number in (factor, load)]
    fire, cold = _combined_load(permanent, loads, factors), load_when_cold(permanent, loads)
    formula = "E_fi = G_k + Σ ψ·Q_k = {}" + " + {} × {}" * len(loads) + f" = {{}} {unit}"
    return [
        step(N_("Load in fire"), SOURCE, formula.strip(), permanent, *terms, fire),
        step(N_("Load level"), SOURCE, "η_fi = E_fi ÷ E_d = {} ÷ {} = {}", fire, cold, fire / cold),
    ]


class VariableLoad(Input):
    load: float = entry(N_("Variable load"), ge=0, le=1e9)
    category: LoadCategory = entry(N_("Load category"))


class CombinationInput(Input):
    """The input of `calc load-combination`: a permanent load and variable loads, all in any one unit."""

    permanent: float = entry(N_("Permanent load"), ge=1e-6, le=1e9)
    variable: list[VariableLoad] = entry(N_("Variable loads"), [], max_length=20)
    leading_factor: LeadingFactor = leading_factor_entry()


class CombinationResult(ResultWithSteps):
    """The combined loads, in the unit of the input."""

    load_in_fire: float
    design_load: float
    """The design load without a fire."""
    load_level: float
    """η_fi: the load in fire divided by that design load."""


def calculate_combination(combination: CombinationInput) -> CombinationResult:
    """Combine the loads for fire and for ordinary design, and give their ratio."""
    loads = [(variable.load, variable.category) for variable in combination.variable]
    fire, cold = (
        load_in_fire(combination.permanent, loads, combination.leading_factor),
        load_when_cold(combination.permanent, loads),
    )
    steps = load_steps(combination.permanent, loads, combination.leading_factor, "")
    return CombinationResult(
        load_in_fire=fire, design_load=cold, load_level=fire / cold, steps=steps, notices=[]
    )
