"""The risk factor on the design fire, which holds for structural failure only.

It is calculated by Nieman's full method, by DIFISEK's event tree, and by the partial factors of EN 1991-1-2,
annex E.
"""

from collections.abc import Iterator
from math import log, pi, prod, sqrt
from typing import Annotated

import numpy as np
from pydantic import Field
from scipy.special import log_ndtr, ndtri

from firecalc.building.measures import IGNITION_FACTORS, Brigade
from firecalc.core.inputs import Choice, entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Result, ResultWithSteps
from firecalc.fire.credits import ActiveMeasures, Credit, measure_credits

SEVERE_FIRES_PER_M2_YEAR = 4e-7
LIFE_YEARS = 55
# EN 1990's acceptable failure probability for consequence class CC2.
CC2_TARGET_PROBABILITY = 7.23e-5
# Nieman's table 7.2, by the required resistance in minutes.
_SAFETY_LEVEL = {20: 0.33, 30: 0.5, 60: 1.0, 90: 1.5, 120: 2.0}
# Annex E's δ_q1, by the floor area in m².
_AREA_FACTOR = {25: 1.10, 250: 1.50, 2500: 1.90, 5000: 2.00, 10_000: 2.13}


class RiskMethod(Choice):
    """How the risk factor is derived."""

    FULL = "full", N_("Full method (Nieman)")
    EVENT_TREE = "event_tree", N_("Event tree (DIFISEK)")
    PARTIAL = "partial", N_("Partial factors (annex E)")
    ENTERED = "entered", N_("The engineer's entry")


class BuildingType(Choice):
    """The kinds of building for which DIFISEK gives a rate of fires."""

    DWELLING = "dwelling", N_("Dwelling")
    OFFICE = "office", N_("Office")
    INDUSTRIAL = "industrial", N_("Industrial")


# DIFISEK's table 5.1: fires per m² a year, the share put out by occupants, and (its low end) by the brigade.
_EVENT_TREES = {
    BuildingType.DWELLING: (30e-6, 0.75, 0.9),
    BuildingType.OFFICE: (10e-6, 0.6, 0.9),
    BuildingType.INDUSTRIAL: (10e-6, 0.45, 0.8),
}


class RiskInput(ActiveMeasures):
    """A compartment's floor area and active measures, and the failure probability that is acceptable."""

    floor_area_m2: float = entry(N_("Floor area"), unit="m²", ge=0.01, le=4e6)
    measure_failure_probabilities: list[Annotated[float, Field(ge=0, le=1)]] = entry(
        N_("Failure probabilities of other measures"), [], max_length=20
    )
    building_type: BuildingType = entry(N_("Building type"), BuildingType.OFFICE)
    target_probability: float = entry(
        N_("Acceptable failure probability"), CC2_TARGET_PROBABILITY, ge=1e-12, le=0.5
    )
    required_resistance_min: float = entry(N_("Required fire resistance"), 60.0, unit="min", ge=20, le=120)


class MethodFactor(Result):
    """The risk factor by one method, with its steps."""

    method: RiskMethod
    severe_fire_probability: float | None = None
    """The probability of a severe fire in the building's life. None for the partial factors."""
    reliability_index: float | None = None
    risk_factor: float
    measures_factor: float | None = None
    """The risk factor divided by what it is without any measure."""
    difference_percent: float | None = None
    """How much higher the risk factor is than the full method's."""
    steps: list[Step]


class CreditRow(Result):
    """What one measure counts for in each method; see `Credit`."""

    label: str
    full: float
    event_tree: float
    partial: float


class RiskResult(ResultWithSteps):
    """The risk factor by each method. The first three fields are those of the full method."""

    severe_fire_probability: float
    reliability_index: float | None
    risk_factor: float
    safety_level_factor: float
    credits: list[CreditRow]
    methods: list[MethodFactor]

    def by(self, method: RiskMethod) -> MethodFactor:
        """Give the result of one method."""
        return next(item for item in self.methods if item.method == method)


def reliability_index(severe_fire_probability: float, target: float) -> float | None:
    """Give the reliability index β that the structure needs in a severe fire (Nieman, chapter 3).

    It is None when a severe fire is no likelier than the target by itself.
    """
    return None if severe_fire_probability <= target else -float(ndtri(target / severe_fire_probability))


def risk_factor(index: float | None) -> float:
    """Give the risk factor γ_qf for a reliability index, or 0 without one (Nieman, chapter 3).

    It is 1.05 times the design fractile of the fire load over its 80 % fractile.
    """

    def fractile(log_probability: float) -> float:
        """Give a fractile over the mean, for a Gumbel distribution with a variation coefficient of 0.3."""
        return 1 - sqrt(6) / pi * 0.3 * (0.577 + log(-log_probability))

    return 0.0 if index is None else 1.05 * fractile(float(log_ndtr(0.9 * index))) / fractile(log(0.8))


def safety_level_factor(required_min: float) -> float:
    """Give the factor on the fire load for a required fire resistance (Nieman, table 7.2)."""
    return float(np.interp(required_min, list(_SAFETY_LEVEL), list(_SAFETY_LEVEL.values())))


def area_factor(floor_area_m2: float) -> float:
    """Give annex E's δ_q1, linear in the logarithm of the area. Above the table the last slope goes on."""
    logs, factors = np.log(list(_AREA_FACTOR)), list(_AREA_FACTOR.values())
    beyond = max(log(floor_area_m2) - logs[-1], 0) * (factors[-1] - factors[-2]) / (logs[-1] - logs[-2])
    return float(np.interp(log(floor_area_m2), logs, factors) + beyond)


def calculate_risk(inputs: RiskInput) -> RiskResult:
    """Calculate the risk factor by each method, and compare each with the full method."""
    credits = measure_credits(inputs)
    no_other_measures = inputs.model_copy(update={"measure_failure_probabilities": []})
    methods, without_measures = _by_each_method(inputs, credits), _by_each_method(no_other_measures, [])
    full = methods[0]
    for index, factor in enumerate(methods):
        ratios = {}
        if without_measures[index].risk_factor:
            ratios["measures_factor"] = factor.risk_factor / without_measures[index].risk_factor
        if index and full.risk_factor:
            ratios["difference_percent"] = 100 * (factor.risk_factor / full.risk_factor - 1)
        methods[index] = factor.model_copy(update=ratios)
    return RiskResult(
        severe_fire_probability=full.severe_fire_probability or 0.0,
        reliability_index=full.reliability_index,
        risk_factor=full.risk_factor,
        safety_level_factor=safety_level_factor(inputs.required_resistance_min),
        credits=[CreditRow(**vars(credit)) for credit in credits],
        methods=methods,
        steps=full.steps,
        notices=list(_notices(inputs, credits, methods)),
    )


def _by_each_method(inputs: RiskInput, credits: list[Credit]) -> list[MethodFactor]:
    """Give the risk factor by each method that applies, the full method first."""
    methods = [
        _by_probability(inputs, method, credits) for method in (RiskMethod.FULL, RiskMethod.EVENT_TREE)
    ]
    # Annex E has no factor for a bare failure probability.
    return (
        methods if inputs.measure_failure_probabilities else [*methods, _by_partial_factors(inputs, credits)]
    )


def _by_probability(inputs: RiskInput, method: RiskMethod, credits: list[Credit]) -> MethodFactor:
    """Derive the risk factor from the probability of a severe fire: full method or event tree."""
    steps, rate, source = [], SEVERE_FIRES_PER_M2_YEAR, "Nieman 7.1"
    if method == RiskMethod.EVENT_TREE:
        fires, occupants, brigade = _EVENT_TREES[inputs.building_type]
        rate, source = fires * (1 - occupants) * (1 - brigade), "DIFISEK (5.1)"
        formula = "p_1 = p_occ·(1 − p_occup)·(1 − p_FB) = {} × (1 − {}) × (1 − {}) = {}"
        steps.append(
            step(N_("Severe fires per m² a year"), "DIFISEK 5.3", formula, fires, occupants, brigade, rate)
        )
    failures = [*(getattr(credit, method) for credit in credits), *inputs.measure_failure_probabilities]
    factors = [rate, inputs.floor_area_m2, LIFE_YEARS, IGNITION_FACTORS[inputs.activation][0]]
    factors += [failure for failure in failures if failure != 1]
    probability, target = prod(factors), inputs.target_probability
    formula = f"p_fi = p_1·A_f·{LIFE_YEARS}·p_2·Π p_n = {_product_template(factors)} = {{}}"
    steps.append(step(N_("Probability of a severe fire"), source, formula, *factors, probability))
    index = reliability_index(probability, target)
    factor = risk_factor(index)
    if index is None:
        steps.append(step(N_("Risk factor"), "Nieman 7.1", "p_fi ≤ p_t = {} → γ_qf = 0", target))
    else:
        formula = "β = −Φ^(−1)(p_t ÷ p_fi) = −Φ^(−1)({} ÷ {}) = {}"
        steps.append(step(N_("Reliability index"), "Nieman 3", formula, target, probability, index))
        formula = "γ_qf = 1.05·g(Φ(0.9 × {})) ÷ g(0.8) = {}; g(p) = 1 − 0.234·(0.577 + ln(−ln p))"
        steps.append(step(N_("Risk factor"), "Nieman 3", formula, index, factor))
    return MethodFactor(
        method=method,
        severe_fire_probability=probability,
        reliability_index=index,
        risk_factor=factor,
        steps=steps,
    )


def _by_partial_factors(inputs: RiskInput, credits: list[Credit]) -> MethodFactor:
    """Multiply annex E's factors for the area, the risk of ignition and the measures."""
    factors = [area_factor(inputs.floor_area_m2), IGNITION_FACTORS[inputs.activation][1]]
    factors += [credit.partial for credit in credits]
    formula = f"δ_q1·δ_q2·Π δ_n = {_product_template(factors)} = {{}}"
    return MethodFactor(
        method=RiskMethod.PARTIAL,
        risk_factor=prod(factors),
        steps=[step(N_("Risk factor"), "EN 1991-1-2 E", formula, *factors, prod(factors))],
    )


def _product_template(factors: list[float]) -> str:
    """Write a formula template that multiplies this many numbers."""
    return " × ".join(["{}"] * len(factors))


def _notices(inputs: RiskInput, credits: list[Credit], methods: list[MethodFactor]) -> Iterator[Notice]:
    low, high = min(_AREA_FACTOR), max(_AREA_FACTOR)
    if not low <= inputs.floor_area_m2 <= high:
        template = N_("The risk factors are published for floors of {low} to {high} m².")
        yield doubt(
            "outside_risk_area",
            template,
            ["compartment.length_m", "compartment.width_m"],
            N_("Enter a risk factor, or say why the derived one holds for this floor."),
            low=low,
            high=high,
        )
    if inputs.brigade != Brigade.NOT_CREDITED:
        template = N_(
            "The rate of severe fires already includes the public brigade. The tables credit the brigade "
            "once more, and this calculation follows them."
        )
        yield remark("brigade_twice", template)
    if any(credit.event_tree > credit.full for credit in credits):
        template = N_(
            "With this response time, the event tree credits the brigade less than the other methods do."
        )
        yield doubt(
            "slow_brigade",
            template,
            ["compartment.response_min", "compartment.brigade"],
            N_("Use the event tree, or give the brigade no extra credit."),
        )
    if inputs.alarm_transmission and not inputs.raises_alarm:
        template = N_("Alarm transmission is not credited, as no detector or sprinkler raises an alarm.")
        yield remark("no_alarm", template)
    if any(credit.partial > 1 for credit in credits):
        template = N_("A usual provision for the brigade is missing. Only the partial factors count that.")
        yield doubt(
            "missing_provision",
            template,
            [
                "scenario.risk_method",
                "compartment.safe_access",
                "compartment.firefighting_devices",
                "compartment.stair_smoke_exhaust",
            ],
            N_("Make the provision, or use the partial factors."),
        )
    if inputs.target_probability != CC2_TARGET_PROBABILITY:
        yield doubt(
            "partial_target",
            N_("The partial factors hold for consequence class CC2 only."),
            ["scenario.risk_method", "objective.consequence_class"],
            N_("Use the full method."),
        )
    if (methods[0].severe_fire_probability or 0) > 1:
        template = N_("The probability of a severe fire exceeds 1; read it as the expected number of fires.")
        yield remark("many_fires", template)
