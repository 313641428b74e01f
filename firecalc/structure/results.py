"""The results of the structure analysis."""

from firecalc.core.messages import Message, Step
from firecalc.core.notices import Notice
from firecalc.core.results import Array, Assessment, Judgement, Result, Verdict
from firecalc.fire.load import FireLoadResult
from firecalc.fire.risk_factor import RiskResult
from firecalc.probability.estimates import Checkpoint, Estimate
from firecalc.scenario.quantities import Influence
from firecalc.structure.inputs import FactorOn
from firecalc.structure.member_check import MemberResult
from firecalc.zone.results import Event


class FactoredFire(Result):
    """The zone model's fire with the risk factor applied in one way, for a chart that compares the ways."""

    factor_on: FactorOn | None
    """What the risk factor scales; None for the fire without it."""
    time_s: Array
    hrr_kw: Array
    temperature_c: Array


class CeilingEnvelope(Result):
    """The highest temperatures along the ceiling in a localised fire, by distance from the fire."""

    distance_m: Array
    localised_c: Array
    """The temperature from the flame, each point at its hottest."""
    layer_c: float
    """The highest temperature of the smoke layer."""


class DesignCase(Result):
    """The design case: the design fire and the members in it. A nominal fire has no load or risk factor."""

    verdict: Verdict
    conclusion: Message
    doubt: Message | None
    """Why the smoke layer of this fire cannot show that the members hold."""
    by_numbers: Judgement | None = None
    """The verdict without that doubt."""
    lacks_oxygen: bool = False
    """Whether a lack of oxygen holds the zone model's fire back."""
    fire_load: FireLoadResult | None
    risk: RiskResult | None
    risk_factor: float | None
    """The risk factor in use. At 0 there is no design fire; the rest then holds for a factor of 1."""
    design_load_mj_m2: float | None
    peak_gas_c: float
    """The highest gas temperature at any member, within the time that it must hold."""
    steps: list[Step]
    events: list[Event]
    factored_fires: list[FactoredFire]
    envelope: CeilingEnvelope | None
    members: list[MemberResult]
    notices: list[Notice]

    @property
    def governing(self) -> MemberResult:
        """The member with the least margin to its critical temperature."""
        return min(self.members, key=lambda member: member.margin_k)

    @property
    def leaves_out_risk_factor(self) -> bool:
        """Whether the risk factor is 0, so that the fire load and all that follows are without it."""
        return self.risk_factor == 0


class MonteCarloResult(Result):
    """The structure's failure probability, its verdict, and the statistics of the samples behind it."""

    verdict: Verdict
    conclusion: Message
    samples: int
    seed: int
    given_fire: Estimate
    """The probability that at least one member fails, given a severe fire."""
    severe_fire_probability: float
    failure: Estimate
    """The failure probability: `given_fire` times `severe_fire_probability`."""
    target: float
    """The acceptable failure probability."""
    by_member: list[Estimate]
    """Each member's failure probability, given a severe fire."""
    not_computed: int
    """The number of samples that are impossible or do not converge. They count as failures."""
    undetermined: int
    """The number whose fire does not end within a day, or outgrows its area. They count as failures."""
    outside_limits: int
    """The number of samples outside the limits of the parametric fire."""
    margin_edges_k: Array
    """The bin edges of a histogram of each sample's least margin to a critical temperature."""
    margin_counts: list[int]
    convergence: list[Checkpoint]
    """The estimate of `given_fire` as the number of samples grows."""
    influences: list[Influence]
    """The uncertain inputs, ranked by their influence on the least margin."""
    steps: list[Step]
    notices: list[Notice]


class StructureResult(Assessment):
    """A structure scenario's verdict, with its design case and, if computed, its failure probability."""

    design: DesignCase
    monte_carlo: MonteCarloResult | None

    @property
    def overrules_monte_carlo(self) -> bool:
        """Whether the verdict differs from Monte Carlo's for another reason than an open doubt."""
        return (
            self.monte_carlo is not None
            and self.verdict != self.monte_carlo.verdict
            and self.by_numbers is None
        )
