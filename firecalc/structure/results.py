"""What the structural analysis gives back."""

from firecalc.core.messages import Message, Step
from firecalc.core.notices import Notice
from firecalc.core.results import Array, Assessment, Judgement, Result, Verdict
from firecalc.fire.load import FireLoadResult
from firecalc.fire.risk import RiskResult
from firecalc.probability.estimates import Checkpoint, Estimate
from firecalc.scenario.quantities import Influence
from firecalc.structure.check import MemberResult
from firecalc.structure.inputs import FactorOn
from firecalc.zone.results import Event


class FactoredFire(Result):
    """The zone model's fire with the risk factor applied in one way; None is without it."""

    factor_on: FactorOn | None
    time_s: Array
    hrr_kw: Array
    temperature_c: Array


class Envelope(Result):
    """Along the ceiling, each point at its hottest."""

    distance_m: Array
    localised_c: Array
    layer_c: float


class Design(Result):
    """The design fire and the members in it. A nominal fire has no load and no risk factor."""

    verdict: Verdict
    conclusion: Message
    doubt: Message | None
    """Why the smoke layer of this fire cannot show that the members hold."""
    by_numbers: Judgement | None = None
    """The verdict without that doubt."""
    lacks_oxygen: bool = False
    fire_load: FireLoadResult | None
    risk: RiskResult | None
    risk_factor: float | None
    """At 0 there is no design fire; the rest then holds for a factor of 1."""
    design_load_mj_m2: float | None
    peak_gas_c: float
    steps: list[Step]
    events: list[Event]
    factored_fires: list[FactoredFire]
    envelope: Envelope | None
    members: list[MemberResult]
    notices: list[Notice]

    @property
    def governing(self) -> MemberResult:
        return min(self.members, key=lambda member: member.margin_k)


class MonteCarlo(Result):
    verdict: Verdict
    conclusion: Message
    samples: int
    seed: int
    given_fire: Estimate
    """That at least one member fails in a severe fire."""
    severe_fire_probability: float
    failure: Estimate
    """The product of those two."""
    target: float
    by_member: list[Estimate]
    not_computed: int
    undetermined: int
    outside_limits: int
    margin_edges_k: Array
    margin_counts: list[int]
    convergence: list[Checkpoint]
    influences: list[Influence]
    steps: list[Step]
    notices: list[Notice]


class StructureResult(Assessment):
    design: Design
    monte_carlo: MonteCarlo | None
