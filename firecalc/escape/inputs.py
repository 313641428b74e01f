"""The objective and the scenario of safe escape."""

from collections.abc import Iterator

from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Choice, Input, InputRule, entry
from firecalc.core.messages import N_
from firecalc.scenario.fire_scenario import FireScenario, FireSituation
from firecalc.scenario.inputs import Sampling
from firecalc.scenario.objective import ConsequenceClass, Objective
from firecalc.scenario.quantities import Quantity, quantities_in
from firecalc.scenario.subject_name import SubjectName, subject_entry
from firecalc.zone.inputs import Criteria, ZoneInput, duration_entry

_NOT_FOR_ESCAPE = frozenset({"fire_load_variation", "fractile_factor", "response_min"})


class FailureBasis(Choice):
    """Whose failure probability the verdict rests on: the last occupant's, or the mean of all occupants'."""

    LAST_OCCUPANT = "last_occupant", N_("The last occupant")
    POPULATION = "population", N_("The whole population")


class EscapeSubjectName(SubjectName):
    """The value of `subject` that marks an objective or scenario as one of escape."""

    ESCAPE = "escape", N_("Safe escape")


class EscapeObjective(Objective):
    """What safe escape means: the tenability criteria, and the acceptable probability that escape fails."""

    subject: EscapeSubjectName = subject_entry(EscapeSubjectName.ESCAPE)
    criteria: Criteria = entry(N_("Criteria"), Criteria())
    decided_by: FailureBasis = entry(
        N_("The verdict rests on"),
        FailureBasis.LAST_OCCUPANT,
        help=N_("The last occupant is the stricter of the two."),
    )
    acceptable_probability: float | None = entry(
        N_("Acceptable failure probability"),
        None,
        ge=1e-9,
        le=0.5,
        help=N_(
            "Given a fire. Empty: derived from the three values below and the floor area, after Van Herpen. "
            "A floor under 2,500 m² then gets 0.0524 at most."
        ),
    )
    consequence_class: ConsequenceClass = entry(
        N_("Consequence class"), ConsequenceClass.CC2, when="acceptable_probability="
    )
    fire_probability_per_m2: float = entry(
        N_("Probability of a serious fire"),
        2e-6,
        unit="1/m²",
        ge=1e-10,
        le=1e-2,
        when="acceptable_probability=",
        help=N_("In 50 years. The default is for large compartments where nobody sleeps."),
    )
    injury_ratio: float = entry(
        N_("Injured per fatality"),
        14.5,
        ge=1,
        le=100,
        when="acceptable_probability=",
        help=N_("14.5 in Dutch fires from 2000 to 2012."),
    )

    @property
    def is_decided_by_last_occupant(self) -> bool:
        """Whether the verdict rests on the last occupant, rather than on the whole population."""
        return self.decided_by == FailureBasis.LAST_OCCUPANT

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        criteria = self.criteria
        limits = (
            criteria.clear_height_m,
            criteria.layer_temperature_c,
            criteria.flux_kw_m2,
            criteria.visibility_m,
        )
        yield InputRule(
            all(limit is None for limit in limits), ("criteria",), N_("Set at least one criterion.")
        )


class ExternalAset(Input):
    """An available safe escape time from another model, which replaces that of the zone model."""

    aset_s: float = entry(N_("ASET"), unit="s", ge=1, le=LONGEST_TIME_S)
    deviation_s: float = entry(N_("Standard deviation"), unit="s", ge=0, le=LONGEST_TIME_S)
    source: str = entry(N_("Model and report that it comes from"), min_length=1, max_length=300)


class EscapeSampling(Sampling):
    """The Monte Carlo settings of an escape scenario."""

    precision: float | None = entry(
        N_("Stop at a precision of"),
        None,
        ge=0.001,
        le=0.5,
        help=N_("Half the interval, as a share of the estimate or, if larger, the acceptable probability."),
    )
    duration_s: float = entry(
        N_("Longest simulated time of a sample"),
        7200.0,
        unit="s",
        ge=1,
        le=LONGEST_TIME_S,
        help=N_("A sample stops as soon as escape is unsafe."),
    )


class EscapeScenario(FireScenario):
    """A fire from which the occupants must escape, and how to calculate it."""

    subject: EscapeSubjectName = subject_entry(EscapeSubjectName.ESCAPE)
    duration_s: float = duration_entry()
    blocked_exits: int = entry(
        N_("Exits blocked by the fire"),
        0,
        ge=0,
        le=10_000,
        help=N_("Those with the greatest capacity go first."),
    )
    external_aset: ExternalAset | None = entry(N_("ASET from another model"), None)
    sampling: EscapeSampling = entry(N_("Monte Carlo"), EscapeSampling())
    find_remedies: bool = entry(N_("Also find what would just meet the objective"), False)

    @property
    def uses_zone_model(self) -> bool:
        return True


class EscapeSituation(FireSituation):
    """An escape scenario together with its compartment and objective."""

    STATUTORY_FACTS = frozenset({"has_beds"})
    NOT_CALCULATED = FireSituation.NOT_CALCULATED | {"find_remedies"}

    objective: EscapeObjective = entry(N_("Objective"))
    scenario: EscapeScenario = entry(N_("Scenario"))

    def own_quantities(self) -> Iterator[Quantity]:
        yield from (
            quantity for quantity in super().own_quantities() if quantity.location[-1] not in _NOT_FOR_ESCAPE
        )
        yield from quantities_in(
            self.objective.criteria, "criteria", ("objective", "criteria"), N_("Criteria")
        )

    def zone_input(self) -> ZoneInput:
        escape_settings = {"criteria": self.objective.criteria, "duration_s": self.scenario.duration_s}
        return super().zone_input().model_copy(update=escape_settings)

    def effective_rules(self) -> Iterator[InputRule]:
        yield from super().effective_rules()
        yield InputRule(
            self.scenario.blocked_exits >= self.compartment.exit_count,
            ("scenario", "blocked_exits"),
            N_("At least one of the {count} exits must stay free."),
            {"count": self.compartment.exit_count},
        )
