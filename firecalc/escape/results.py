"""The results of the escape analysis. A time of None means: not within the simulation.

ASET is the available safe escape time, RSET the required one, and the margin is ASET − RSET.
"""

from typing import Annotated

from firecalc.core.inputs import Choice
from firecalc.core.key_order import InKeyOrder
from firecalc.core.messages import N_, Message
from firecalc.core.notices import Notice
from firecalc.core.results import Array, Assessment, Result, Verdict
from firecalc.probability.estimates import Checkpoint, Estimate
from firecalc.scenario.quantities import Influence, QuantityLabel
from firecalc.zone.results import ZoneResult


class Criterion(Choice):
    """A condition that ends the time available for escape."""

    CLEAR_HEIGHT = "clear_height", N_("Smoke-free height")
    TEMPERATURE = "temperature", N_("Smoke layer temperature")
    FLUX = "flux", N_("Radiant flux")
    VISIBILITY = "visibility", N_("Visibility")
    EXTERNAL = "external", N_("ASET from another model")


class CriterionTime(Result):
    """A criterion's limit, and the time at which the fire exceeds it."""

    criterion: Criterion
    limit: float | None
    unit: str
    aset_s: float | None


class DesignCase(Result):
    """The design case: one fire with the scenario's own values, in which every measure works."""

    zone: ZoneResult | None
    """The zone model's run; None if neither ASET nor detection needs it."""
    criteria: list[CriterionTime]
    governing: Criterion | None
    """The criterion that is exceeded first, and so sets ASET."""
    aset_s: float | None
    loses_radiation: bool
    """Whether the scenario lets flame radiation be lost, so that it does not heat the smoke."""
    aset_radiation_kept_s: float | None
    """For comparison in that case, ASET if the radiation were kept."""
    detection_s: float | None
    pre_movement_s: float
    walking_s: float
    queueing_s: float | None
    """The time for everyone to pass the exits; None when no usable exit is free."""
    rset_s: float | None
    margin_s: float | None
    inlet_speed_m_s: float | None = None
    """The highest speed of incoming air while people are inside, where vents or fans draw air in."""
    steps: list[Message]
    """The calculation of RSET, written out."""
    notices: list[Notice]

    @property
    def queueing_governs(self) -> bool:
        """Whether passing the exits takes longer than walking to them, as it does when none is free."""
        return self.queueing_s is None or self.queueing_s > self.walking_s

    @property
    def has_negative_margin(self) -> bool:
        """Whether escape takes longer than the time that is available."""
        return self.margin_s is not None and self.margin_s < 0


class AcceptableProbability(Result):
    """The acceptable probability that escape fails, given a fire."""

    probability: float
    step: Message
    """Where it comes from, written out."""
    notices: list[Notice]


class VarianceRow(Result):
    """One uncertain input's contribution to the variances of ASET, RSET and the margin, in min²."""

    label: QuantityLabel
    mean: float
    stepped: float
    """The input's value one standard deviation from its mean, on the worse side."""
    aset_min2: float
    rset_min2: float
    margin_min2: float


class LinearCriterion(Result):
    """The linear method for one criterion. The times are at mean values; `_min2` marks a variance."""

    criterion: Criterion
    aset_s: float
    rset_s: float
    rows: list[VarianceRow]
    aset_min2: float
    rset_min2: float
    margin_min2: float
    deviation_s: float
    """The standard deviation of the margin."""
    last_occupant: float
    """The probability that the last occupant is too late."""
    population: float
    """The failure probability averaged over all occupants."""
    by_occupant: Array
    """The failure probability of the first to the last occupant to leave, in equal steps."""
    margin_needed_s: float | None
    """The margin at which the last occupant's failure probability would be just acceptable."""


class LinearMethodResult(Result):
    """The result of the linear method: Van Herpen's variance analysis, with one input varied at a time."""

    criteria: list[LinearCriterion]
    """Each criterion that is exceeded. The first governs."""
    last_occupant: float
    """The highest probability, over the criteria, that the last occupant is too late."""
    population: float
    """The highest failure probability, over the criteria, averaged over all occupants."""
    verdict: Verdict


class PercentileBand(Result):
    """The 5th, 50th and 95th percentiles of one quantity over time."""

    low: Array
    median: Array
    high: Array


class PercentileBands(Result):
    """The spread over the samples of the smoke layer's temperature and height, over time."""

    samples: int
    time_s: Array
    upper_temperature_c: PercentileBand
    interface_height_m: PercentileBand


class Histogram(Result):
    """The number of samples in each interval of a time."""

    edges_s: Array
    counts: list[int]
    outside: int
    """The number of samples beyond the edges, or without such a time."""


class MonteCarloResult(Result):
    """The failure probabilities of escape, given a fire, and the statistics of the samples behind them."""

    samples: int
    seed: int
    last_occupant: Estimate
    """The probability that the last occupant is too late."""
    population: Estimate
    """The failure probability averaged over all occupants."""
    by_occupant: Array
    """The failure probability of the first to the last occupant to leave, in equal steps."""
    unsafe: int
    """The number of samples in which ASET is shorter than RSET."""
    not_computed: int
    """The number of samples that are impossible or do not converge. They count as failures."""
    undetermined: int
    """The number that end with people inside and no criterion exceeded. They count as failures."""
    never_untenable: int
    """The number of computed samples in which no criterion is exceeded."""
    governed_by: Annotated[dict[Criterion, int], InKeyOrder]
    """For each criterion, the number of samples in which it is exceeded first."""
    aset: Histogram
    rset: Histogram
    margin: Histogram
    convergence: list[Checkpoint]
    """The deciding failure probability as the number of samples grows."""
    influences: list[Influence]
    """The uncertain inputs, ranked by their influence on the margin."""
    stopped_at_precision: bool
    """Whether sampling stopped because the precision asked for was reached."""


class EscapeResult(Assessment):
    """An escape scenario's verdict and calculations. Without uncertain inputs only the design case runs."""

    acceptable: AcceptableProbability
    design: DesignCase
    linear: LinearMethodResult | None
    monte_carlo: MonteCarloResult | None
    bands: PercentileBands | None

    @property
    def has_probability_to_test(self) -> bool:
        """Whether there is a failure probability, and a meaningful acceptable one to set beside it."""
        return self.monte_carlo is not None and self.conclusion.code != "no_standard"
