"""What the escape analysis gives back. A time of None means: not within the simulation."""

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message
from firecalc.core.notices import Notice
from firecalc.core.results import Array, Assessment, Result, Verdict
from firecalc.probability.estimates import Checkpoint, Estimate
from firecalc.scenario.quantities import Influence, QuantityLabel
from firecalc.zone.results import ZoneResult


class Criterion(Choice):
    CLEAR_HEIGHT = "clear_height", N_("Smoke-free height")
    TEMPERATURE = "temperature", N_("Smoke layer temperature")
    FLUX = "flux", N_("Radiant flux")
    VISIBILITY = "visibility", N_("Visibility")
    EXTERNAL = "external", N_("ASET from another model")


class CriterionTime(Result):
    criterion: Criterion
    limit: float | None
    unit: str
    aset_s: float | None


class Design(Result):
    """One fire with the scenario's own values, in which every measure works."""

    zone: ZoneResult | None
    criteria: list[CriterionTime]
    governing: Criterion | None
    aset_s: float | None
    loses_radiation: bool
    aset_radiation_kept_s: float | None
    """For comparison, when the scenario lets flame radiation be lost."""
    detection_s: float | None
    pre_movement_s: float
    walking_s: float
    queueing_s: float | None
    """None when no usable exit is free."""
    rset_s: float | None
    margin_s: float | None
    inlet_speed_m_s: float | None = None
    """The highest while people are inside, where vents or fans draw air in."""
    steps: list[Message]
    notices: list[Notice]


class Acceptable(Result):
    probability: float
    step: Message
    notices: list[Notice]


class VarianceRow(Result):
    label: QuantityLabel
    mean: float
    stepped: float
    aset_min2: float
    rset_min2: float
    margin_min2: float


class LinearCriterion(Result):
    criterion: Criterion
    aset_s: float
    rset_s: float
    rows: list[VarianceRow]
    aset_min2: float
    rset_min2: float
    margin_min2: float
    deviation_s: float
    last_occupant: float
    population: float
    by_occupant: Array
    """The failure probability of the first to the last occupant to leave, in equal steps."""
    margin_needed_s: float | None


class Linear(Result):
    """The one-at-a-time variance analysis. The first criterion governs."""

    criteria: list[LinearCriterion]
    last_occupant: float
    population: float
    verdict: Verdict


class Band(Result):
    low: Array
    median: Array
    high: Array


class Bands(Result):
    """The 5th, 50th and 95th percentiles over time."""

    samples: int
    time_s: Array
    upper_temperature_c: Band
    interface_height_m: Band


class Histogram(Result):
    edges_s: Array
    counts: list[int]
    outside: int
    """Samples beyond the edges, or without such a time."""


class MonteCarlo(Result):
    samples: int
    seed: int
    last_occupant: Estimate
    population: Estimate
    by_occupant: Array
    unsafe: int
    """Samples in which ASET is shorter than RSET."""
    not_computed: int
    undetermined: int
    never_untenable: int
    governed_by: dict[Criterion, int]
    aset: Histogram
    rset: Histogram
    margin: Histogram
    convergence: list[Checkpoint]
    influences: list[Influence]
    stopped_at_precision: bool


class EscapeResult(Assessment):
    acceptable: Acceptable
    design: Design
    linear: Linear | None
    monte_carlo: MonteCarlo | None
    bands: Bands | None
