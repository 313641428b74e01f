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
PERMANENT_FACTOR, VARIABLE_FACTOR = 1.35, 1.5


class Category(Choice):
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
    FREQUENT = "psi_1", N_("Frequent, ψ₁ (the more cautious)")
    QUASI_PERMANENT = "psi_2", N_("Quasi-permanent, ψ₂")


VariableLoads = Sequence[tuple[Any, Category]]


def leading_factor_entry() -> Any:
    return entry(N_("Factor on the leading variable load"), LeadingFactor.FREQUENT)


def psi(category: Category, column: str) -> float:
    return float(rows_by_key("structure/load_categories")[category][column])


def _factors(loads: VariableLoads, leading: int, rule: LeadingFactor) -> list[float]:
    return [psi(category, rule if index == leading else "psi_2") for index, (_, category) in enumerate(loads)]


def _total(permanent: Any, loads: VariableLoads, factors: list[float]) -> Any:
    return permanent + sum(factor * load for factor, (load, _) in zip(factors, loads, strict=True))


def load_in_fire(permanent: Any, loads: VariableLoads, rule: LeadingFactor) -> Any:
    """Each variable load leads in turn, and the heaviest combination counts."""
    totals = [_total(permanent, loads, _factors(loads, index, rule)) for index in range(len(loads))]
    return reduce(np.maximum, totals, permanent)


def load_when_cold(permanent: float, loads: VariableLoads) -> float:
    """EN 1990's expression 6.10."""
    turns = [
        [
            VARIABLE_FACTOR * (1 if index == leading else psi(category, "psi_0"))
            for index, (_, category) in enumerate(loads)
        ]
        for leading in range(max(len(loads), 1))
    ]
    return float(max(_total(PERMANENT_FACTOR * permanent, loads, factors) for factors in turns))


def load_steps(permanent: float, loads: VariableLoads, rule: LeadingFactor, unit: str) -> list[Step]:
    turns = [_factors(loads, leading, rule) for leading in range(max(len(loads), 1))]
    factors = max(turns, key=lambda turn: _total(permanent, loads, turn))
    terms = [number for factor, (load, _) in zip(factors, loads, strict=True) for number in (factor, load)]
    fire, cold = _total(permanent, loads, factors), load_when_cold(permanent, loads)
    formula = "E_fi = G_k + Σ ψ·Q_k = {}" + " + {} × {}" * len(loads) + f" = {{}} {unit}"
    return [
        step(N_("Load in fire"), SOURCE, formula.strip(), permanent, *terms, fire),
        step(N_("Load level"), SOURCE, "η_fi = E_fi ÷ E_d = {} ÷ {} = {}", fire, cold, fire / cold),
    ]


class VariableLoad(Input):
    load: float = entry(N_("Variable load"), ge=0, le=1e9)
    category: Category = entry(N_("Load category"))


class CombinationInput(Input):
    """In any one unit."""

    permanent: float = entry(N_("Permanent load"), ge=1e-6, le=1e9)
    variable: list[VariableLoad] = entry(N_("Variable loads"), [], max_length=20)
    leading_factor: LeadingFactor = leading_factor_entry()


class CombinationResult(ResultWithSteps):
    load_in_fire: float
    design_load: float
    load_level: float


def calculate_combination(given: CombinationInput) -> CombinationResult:
    loads = [(item.load, item.category) for item in given.variable]
    fire, cold = (
        load_in_fire(given.permanent, loads, given.leading_factor),
        load_when_cold(given.permanent, loads),
    )
    steps = load_steps(given.permanent, loads, given.leading_factor, "")
    return CombinationResult(
        load_in_fire=fire, design_load=cold, load_level=fire / cold, steps=steps, notices=[]
    )
