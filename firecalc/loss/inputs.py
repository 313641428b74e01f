"""The objective, the scenario and the situation of an expected-loss calculation."""

from collections.abc import Iterator, Mapping
from functools import cache, partial
from itertools import pairwise

import numpy as np

from firecalc.core.inputs import InputRule, criterion_entry, entry
from firecalc.core.messages import N_
from firecalc.core.results import Floats
from firecalc.loss.event_trees import EventTrees, Site
from firecalc.loss.expected_loss import formula_flashover_kw
from firecalc.loss.flashover import zone_flashover_kw
from firecalc.loss.plant import Plant
from firecalc.scenario.inputs import ComparedScenario, SampledScenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.quantities import Quantity
from firecalc.scenario.situation import ComparedSituation, SampledSituation
from firecalc.scenario.subject_name import SubjectName, subject_entry

# The scenario's fields that cannot be varied: they are distributions or fits already, or do not enter the
# expected loss.
_FIXED_FIELDS = frozenset(
    {"brigade", "incidents", "flashover_room", "loss_law", "years", "investment", "upkeep_per_year"}
)
_FROM_COMPARTMENT = frozenset({"length_m", "width_m", "sprinkler_failure"})


class LossSubjectName(SubjectName):
    """The value of `subject` that marks an objective or a scenario as one of expected loss."""

    LOSS = "loss", N_("Expected loss")


class LossObjective(Objective):
    """The limits on loss and casualties, and whether an alternative must pay for itself."""

    subject: LossSubjectName = subject_entry(LossSubjectName.LOSS)
    currency: str = entry(
        N_("Currency"), "€", min_length=1, max_length=12, help=N_("Of every amount, such as € or k€.")
    )
    acceptable_annual_loss: float | None = criterion_entry(
        N_("Acceptable expected loss a year"), None, ge=0, le=1e13
    )
    acceptable_annual_casualties: float | None = criterion_entry(
        N_("Acceptable expected casualties a year"), None, ge=0, le=1000
    )
    acceptance_line: list[tuple[float, float]] | None = criterion_entry(
        N_("Acceptance line"),
        None,
        min_length=2,
        max_length=50,
        help=N_(
            "One line per point: a loss, then how often a year it or more may come. It runs on past its ends."
        ),
    )
    must_pay: bool = entry(N_("An alternative must pay, compared with the reference"), False)
    interest_percent: float = entry(N_("Real interest rate"), 4.0, unit="%", ge=0, le=50)
    horizon_years: int = entry(N_("Years considered"), 20, ge=1, le=200)

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        limits = (self.acceptable_annual_loss, self.acceptable_annual_casualties, self.acceptance_line)
        has_no_criterion = not self.must_pay and all(limit is None for limit in limits)
        yield InputRule(has_no_criterion, ("acceptable_annual_loss",), N_("Set at least one criterion."))
        if line := self.acceptance_line:
            is_sound = min(map(min, line)) > 0 and all(
                b[0] > a[0] and b[1] <= a[1] for a, b in pairwise(line)
            )
            template = N_("The losses must rise, the frequencies must not, and all must be above zero.")
            yield InputRule(not is_sound, ("acceptance_line",), template)

    def accepted_per_year(self, loss: Floats) -> Floats:
        """Read from the acceptance line how often a year each loss may occur.

        The line is straight on logarithmic axes, and runs on past its ends.
        """
        (line_losses, line_frequencies), log_loss = np.log(self.acceptance_line or []).T, np.log(loss)
        segment = np.clip(np.searchsorted(line_losses, log_loss) - 1, 0, len(line_losses) - 2)
        log_per_year = (
            line_frequencies[segment]
            + (log_loss - line_losses[segment])
            * np.diff(line_frequencies)[segment]
            / np.diff(line_losses)[segment]
        )
        # Beyond ±700, exp leaves the range of a float.
        return np.asarray(np.exp(np.clip(log_per_year, -700, 700)))


class LossScenario(Plant, ComparedScenario, SampledScenario):
    """One design of a plant: its fires and event trees, and what its measures cost."""

    subject: LossSubjectName = subject_entry(LossSubjectName.LOSS)
    use_sprinklers: bool = entry(N_("With the compartment's sprinklers"), True)
    investment: float = entry(N_("Investment"), 0.0, ge=0, le=1e13)
    upkeep_per_year: float = entry(N_("Upkeep a year"), 0.0, ge=0, le=1e13)

    @property
    def uses_zone_model(self) -> bool:
        """Whether the zone model must find the heat release for flashover."""
        return self.asks_flashover and self.flashover_room is None

    def rules(self) -> Iterator[InputRule]:
        yield from SampledScenario.rules(self)
        yield from Plant.rules(self)
        for index, uncertainty in enumerate(self.uncertainties):
            is_casualties = uncertainty.quantity.endswith(".casualties")
            yield InputRule(
                is_casualties, ("uncertainties", index, "quantity"), N_("This quantity cannot be sampled.")
            )


class LossSituation(ComparedSituation, SampledSituation):
    """A loss scenario with its compartment, its objective and the reference scenario, if any."""

    objective: LossObjective = entry(N_("Objective"))
    scenario: LossScenario = entry(N_("Scenario"))
    reference: LossScenario | None = entry(N_("Reference"), None)

    def own_quantities(self) -> Iterator[Quantity]:
        """List the quantities of the compartment and the scenario that can be varied."""
        for quantity in super().own_quantities():
            owner, field = quantity.location[:2]
            is_used = (
                field in _FROM_COMPARTMENT
                if owner == "compartment"
                else _FIXED_FIELDS.isdisjoint(quantity.location)
            )
            if is_used:
                yield quantity

    def flashover_kw(self) -> dict[str, float]:
        """Find the heat release for flashover, by type fire. Raises `SimulationError`.

        The situation must be effective, and hold no samples.
        """
        if not self.scenario.uses_zone_model:
            return formula_flashover_kw(self.scenario)
        by_growth = cache(partial(zone_flashover_kw, self.compartment))
        return {fire.name: by_growth(fire.rate_kw_s2) for fire in self.scenario.type_fires}

    def trees(self, flashover_kw: Mapping[str, float]) -> EventTrees:
        """Build the event trees. `flashover_kw` may be empty if only frequencies are needed."""
        room, scenario = self.compartment, self.scenario
        area_m2 = room.floor_area_m2 if scenario.frequency.area_m2 is None else scenario.frequency.area_m2
        reliability = 1 - room.sprinkler_failure if room.sprinklers and scenario.use_sprinklers else 0.0
        return EventTrees(scenario, Site(area_m2, reliability, flashover_kw))
