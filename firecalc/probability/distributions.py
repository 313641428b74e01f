"""The probability distribution of an uncertain input: as it is entered, and as it is sampled."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import log1p, pi, sqrt
from typing import Any

import numpy as np

from firecalc.core.inputs import Choice, FieldSpec, Input, InputRule, entry
from firecalc.core.messages import N_
from firecalc.core.results import Floats


class DistributionFamily(Choice):
    """The kinds of probability distribution on offer."""

    NORMAL = "normal", N_("Normal (truncated)")
    LOGNORMAL = "lognormal", N_("Lognormal")
    GUMBEL = "gumbel", N_("Gumbel")
    UNIFORM = "uniform", N_("Uniform")
    TRIANGULAR = "triangular", N_("Triangular")
    DISCRETE = "discrete", N_("Discrete")


BY_MOMENTS = (DistributionFamily.NORMAL, DistributionFamily.LOGNORMAL, DistributionFamily.GUMBEL)
"""The families that are entered by their mean and variation coefficient."""
_WHEN_BY_MOMENTS = "distribution=normal|lognormal|gumbel"
_WHEN_BOUNDED = "distribution=normal|lognormal|gumbel|uniform|triangular"
_REQUIRED_FIELDS = {
    **dict.fromkeys(BY_MOMENTS, ("variation",)),
    DistributionFamily.UNIFORM: ("low", "high"),
    DistributionFamily.TRIANGULAR: ("low", "high"),
    DistributionFamily.DISCRETE: ("outcomes",),
}


class DistributionInput(Input):
    """A probability distribution as it is entered. An empty mean or mode is the scenario's value."""

    distribution: DistributionFamily = entry(N_("Distribution"), DistributionFamily.NORMAL)
    mean: float | None = entry(
        N_("Mean"), None, when=_WHEN_BY_MOMENTS, help=N_("Empty: the scenario's value.")
    )
    variation: float | None = entry(
        N_("Variation coefficient"),
        None,
        ge=1e-6,
        le=5,
        when=_WHEN_BY_MOMENTS,
        help=N_("Standard deviation ÷ mean."),
    )
    low: float | None = entry(N_("Lowest"), None, when=_WHEN_BOUNDED)
    mode: float | None = entry(
        N_("Most likely"), None, when="distribution=triangular", help=N_("Empty: the scenario's value.")
    )
    high: float | None = entry(N_("Highest"), None, when=_WHEN_BOUNDED)
    outcomes: list[tuple[float, float]] | None = entry(
        N_("Values and their probabilities"),
        None,
        min_length=2,
        max_length=100,
        when="distribution=discrete",
        help=N_("One line per value: the value, then its probability."),
    )

    @property
    def follows_value(self) -> bool:
        """Whether it moves along when the scenario's value changes."""
        return self.distribution in BY_MOMENTS and (self.mean, self.low, self.high) == (None, None, None)

    def rules(self) -> Iterator[InputRule]:
        for name in _REQUIRED_FIELDS[self.distribution]:
            yield InputRule(getattr(self, name) is None, (name,), N_("This distribution needs this field."))
        if self.low is not None and self.high is not None:
            yield InputRule(
                self.low >= self.high, ("high",), N_("Must be greater than {gt}."), {"gt": self.low}
            )
        if self.distribution == DistributionFamily.DISCRETE and self.outcomes:
            probabilities = [probability for _, probability in self.outcomes]
            yield InputRule(
                min(probabilities) < 0 or abs(sum(probabilities) - 1) > 1e-6,
                ("outcomes",),
                N_("The probabilities must not be negative and must add up to 1; they add up to {total}."),
                {"total": sum(probabilities)},
            )

    def rules_for(self, value: float, spec: FieldSpec) -> Iterator[InputRule]:
        """Check that it fits the field `spec`, whose value in the scenario is `value`."""
        outside = N_("Must lie between {low} and {high}.")
        limits = {"low": spec.low, "high": spec.high}
        if self.distribution == DistributionFamily.DISCRETE:
            values = [outcome for outcome, _ in self.outcomes or []]
            yield InputRule(min(values) < spec.low or max(values) > spec.high, ("outcomes",), outside, limits)
            has_fraction = spec.kind is int and not all(outcome.is_integer() for outcome in values)
            yield InputRule(has_fraction, ("outcomes",), N_("Enter a whole number."))
            return
        for name in ("low", "high"):
            bound = getattr(self, name)
            yield InputRule(
                bound is not None and not spec.low <= bound <= spec.high, (name,), outside, limits
            )
        if self.distribution != DistributionFamily.UNIFORM:
            name = "mode" if self.distribution == DistributionFamily.TRIANGULAR else "mean"
            centre, (low, high) = self._centre(value), self._bounds(spec)
            yield InputRule(not low <= centre <= high, (name,), outside, {"low": low, "high": high})
            template = N_("A variation coefficient needs a mean above zero.")
            yield InputRule(self.distribution in BY_MOMENTS and centre <= 0, ("mean",), template)

    def variable(self, value: float, spec: FieldSpec) -> "RandomVariable":
        """Build the random variable for the field `spec`, whose value in the scenario is `value`."""
        low, high = self._bounds(spec)
        if self.distribution == DistributionFamily.DISCRETE:
            values, weights = np.array(sorted(self.outcomes or [])).T
            mean = float(values @ weights)
            deviation = sqrt((values - mean) ** 2 @ weights)
            return RandomVariable(
                mean, deviation, values[0], values[-1], spec.kind is int, outcomes=(values, weights)
            )
        law, mean, deviation = _scipy_distribution(
            self.distribution, self._centre(value), self.variation or 0.0, low, high
        )
        return RandomVariable(mean, deviation, low, high, spec.kind is int, law)

    def _centre(self, value: float) -> float:
        """Give the entered mean or mode, or else the scenario's value."""
        entered = self.mode if self.distribution == DistributionFamily.TRIANGULAR else self.mean
        return value if entered is None else entered

    def _bounds(self, spec: FieldSpec) -> tuple[float, float]:
        """Give the entered bounds, or else the field's own."""
        return spec.low if self.low is None else self.low, spec.high if self.high is None else self.high


@lru_cache(maxsize=256)
def _scipy_distribution(
    family: DistributionFamily, centre: float, variation: float, low: float, high: float
) -> tuple[Any, float, float]:
    """Build SciPy's frozen distribution, and give it with its mean and standard deviation."""
    from scipy import stats  # takes most of a second, which `calc zone` need not spend

    deviation = centre * variation
    law: Any
    if family == DistributionFamily.NORMAL:
        law = stats.norm(centre, deviation)
    elif family == DistributionFamily.LOGNORMAL:
        law = stats.lognorm(sqrt(log1p(variation**2)), scale=centre / sqrt(1 + variation**2))
    elif family == DistributionFamily.GUMBEL:
        scale = deviation * sqrt(6) / pi
        law = stats.gumbel_r(centre - np.euler_gamma * scale, scale)
    elif family == DistributionFamily.UNIFORM:
        law = stats.uniform(low, high - low)
    else:
        law = stats.triang((centre - low) / (high - low), low, high - low)
    return (law, centre, deviation) if family in BY_MOMENTS else (law, float(law.mean()), float(law.std()))


@dataclass(frozen=True)
class RandomVariable:
    """A random variable to sample: a distribution truncated to the range of its field.

    The mean and the standard deviation are those before the truncation.
    """

    mean: float
    deviation: float
    low: float
    high: float
    is_whole: bool
    """Whether the field takes whole numbers only."""
    law: Any = None
    """SciPy's frozen distribution; None for a discrete one."""
    outcomes: tuple[Floats, Floats] | None = None
    """The sorted values of a discrete distribution, and their probabilities."""

    @property
    def cut_off(self) -> float:
        """The probability that lay outside the range before the truncation."""
        return 0.0 if self.outcomes else float(self.law.cdf(self.low) + self.law.sf(self.high))

    def quantiles(self, probabilities: Floats) -> Floats:
        """Turn cumulative probabilities into values, by the inverse of the truncated distribution."""
        if self.outcomes:
            values, weights = self.outcomes
            return values[np.searchsorted(np.cumsum(weights)[:-1], probabilities, side="right")]
        below, up_to = self.law.cdf([self.low, self.high])
        return self.admissible(self.law.ppf(below + probabilities * (up_to - below)))

    def admissible(self, values: Floats) -> Floats:
        """Clip values to the range, and round them if the field takes whole numbers."""
        return np.clip(np.round(values) if self.is_whole else values, self.low, self.high)
