"""A quick estimate of one fire's loss, by Ramachandran's statistical model. It has no published constants."""

from math import exp

from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_, step
from firecalc.core.notices import doubt
from firecalc.core.results import ResultWithSteps


class LossLaw(Input):
    """The value at risk V, and the engineer's constants for L = K·e^(σ²/2)·V^α."""

    value: float = entry(N_("Value of building and contents"), ge=1e-3, le=1e13)
    k: float = entry(
        N_("Constant K"), ge=1e-9, le=1e9, help=N_("From your own loss data, in the same currency.")
    )
    alpha: float = entry(N_("Exponent α"), ge=0, le=1.5)
    residual_variance: float = entry(
        N_("Residual variance"), 0.0, ge=0, le=20, help=N_("Of the logarithm of the loss.")
    )


class LossEstimate(ResultWithSteps):
    """The mean loss of one fire, by the statistical model."""

    loss_per_fire: float


def calculate_estimate(law: LossLaw) -> LossEstimate:
    """Estimate the mean loss of one fire from the value at risk (Lund 3100, 3.16)."""
    loss = law.k * exp(law.residual_variance / 2) * law.value**law.alpha
    formula = "L = K·e^(σ²/2)·V^(α) = {} × e^({}/2) × {}^({}) = {}"
    numbers = law.k, law.residual_variance, law.value, law.alpha, loss
    too_high = doubt(
        "outside_loss_law",
        N_("The estimated loss of one fire exceeds the whole value. Check K and its currency."),
        ["scenario.loss_law.k", "scenario.loss_law"],
        N_("Fit K in the currency of the value."),
    )
    return LossEstimate(
        loss_per_fire=loss,
        steps=[step(N_("Expected loss of one fire"), "Lund 3100 (3.16)", formula, *numbers)],
        notices=[too_high] if loss > law.value else [],
    )
