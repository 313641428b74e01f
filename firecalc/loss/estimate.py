"""Ramachandran's statistical loss model, as a quick estimate. It has no published constants."""

from math import exp

from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_, step
from firecalc.core.notices import doubt
from firecalc.core.results import ResultWithSteps


class LossLaw(Input):
    value: float = entry(N_("Value of building and contents"), ge=1e-3, le=1e13)
    k: float = entry(
        N_("Constant K"), ge=1e-9, le=1e9, help=N_("From your own loss data, in the same currency.")
    )
    alpha: float = entry(N_("Exponent α"), ge=0, le=1.5)
    residual_variance: float = entry(
        N_("Residual variance"), 0.0, ge=0, le=20, help=N_("Of the logarithm of the loss.")
    )


class LossEstimate(ResultWithSteps):
    loss_per_fire: float


def calculate_estimate(given: LossLaw) -> LossEstimate:
    loss = given.k * exp(given.residual_variance / 2) * given.value**given.alpha
    formula = "L = K·e^(σ²/2)·V^(α) = {} × e^({}/2) × {}^({}) = {}"
    numbers = given.k, given.residual_variance, given.value, given.alpha, loss
    too_high = doubt(
        "outside_loss_law",
        N_("The estimated loss of one fire exceeds the whole value. Check K and its currency."),
        ["scenario.loss_law.k", "scenario.loss_law"],
        N_("Fit K in the currency of the value."),
    )
    return LossEstimate(
        loss_per_fire=loss,
        steps=[step(N_("Expected loss of one fire"), "Lund 3100 (3.16)", formula, *numbers)],
        notices=[too_high] if loss > given.value else [],
    )
