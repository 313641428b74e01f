"""A scenario together with its compartment and objective: all that an analysis needs."""

from collections.abc import Iterator
from typing import Any, ClassVar, Self

from pydantic import PrivateAttr

from firecalc.building.compartment import Compartment
from firecalc.building.statutory_facts import StatutoryFacts
from firecalc.core.errors import InputError, Location
from firecalc.core.inputs import Input, InputRule, entry, field_specs
from firecalc.core.messages import N_
from firecalc.scenario.inputs import ComparedScenario, SampledScenario, Scenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.quantities import Quantity, quantities_in, with_value

_UNKNOWN = N_("This scenario has no such number. Choose another, or remove the row.")


class Situation(Input):
    """A scenario with its compartment and its objective."""

    STATUTORY_FACTS: ClassVar[frozenset[str]] = frozenset()
    """The compartment's statutory facts that the results depend on."""
    NOT_CALCULATED: ClassVar[frozenset[str]] = frozenset(
        {"compartment", "objective", "counts_for_verdict", "justifications"}
    )
    """The scenario's fields that the results do not depend on."""

    compartment: Compartment = entry(N_("Compartment"))
    objective: Objective = entry(N_("Objective"))
    scenario: Scenario = entry(N_("Scenario"))

    def own_quantities(self) -> Iterator[Quantity]:
        """List the numbers that this subject's results depend on."""
        yield from quantities_in(self.compartment, "compartment", ("compartment",))
        yield from quantities_in(self.scenario, "scenario", ("scenario",))

    def quantities(self) -> dict[str, Quantity]:
        """Give the numbers that the scenario may change, by their path."""
        return {quantity.label.path: quantity for quantity in self.own_quantities()}

    def effective(self) -> Self:
        """Give the *effective* situation: a copy with the scenario's changed values filled in."""
        if not self.scenario.overrides:
            return self
        situation, quantities = with_value(self, ("scenario", "overrides"), []), self.quantities()
        for override in self.scenario.overrides:
            quantity = quantities[override.quantity]
            is_whole = quantity.spec.kind is int and override.value.is_integer()
            situation = with_value(
                situation, quantity.location, int(override.value) if is_whole else override.value
            )
        return situation

    def physical_rules(self) -> Iterator[InputRule]:
        """List what must hold between the compartment and the scenario, in every sample too."""
        yield from ()

    def effective_rules(self) -> Iterator[InputRule]:
        """List what must hold once the changed values are filled in."""
        yield from self.physical_rules()

    def rules(self) -> Iterator[InputRule]:
        yield from self._override_rules() if self.scenario.overrides else self.effective_rules()

    def _override_rules(self) -> Iterator[InputRule]:
        """Validate the effective situation, and place each problem at the changed value that causes it."""
        quantities = self.quantities()
        rows: dict[Location, Location] = {}
        for index, override in enumerate(self.scenario.overrides):
            if override.quantity not in quantities:
                location = ("scenario", "overrides", index, "quantity")
                yield InputRule(True, location, _UNKNOWN)
                return
            rows[quantities[override.quantity].location] = ("scenario", "overrides", index, "value")
        try:
            self.parse(self.effective().model_dump(warnings=False))
        except InputError as error:
            for problem in error.problems:
                elsewhere = (
                    problem.location if problem.location[0] == "scenario" else ("scenario", "overrides")
                )
                yield InputRule(
                    True,
                    rows.get(problem.location, elsewhere),
                    problem.message.template,
                    problem.message.values,
                )

    def fingerprint_data(self) -> dict[str, Any]:
        """Give the data that the results depend on, which leaves out names and descriptions.

        Justifications are left out too: they are weighed afresh whenever a result is read.
        """
        wording = {"name", "description"}
        statutory = set(field_specs(StatutoryFacts)) - self.STATUTORY_FACTS
        unrelated = wording | self.NOT_CALCULATED
        return self.model_dump(
            mode="json",
            exclude={
                "compartment": wording | statutory,
                "objective": wording,
                "scenario": unrelated,
                "reference": unrelated,
            },
        )


class SampledSituation(Situation):
    """A situation whose scenario has uncertain inputs."""

    scenario: SampledScenario = entry(N_("Scenario"))

    def effective_rules(self) -> Iterator[InputRule]:
        yield from super().effective_rules()
        quantities = self.quantities() if self.scenario.uncertainties else {}
        for index, uncertainty in enumerate(self.scenario.uncertainties):
            location = ("scenario", "uncertainties", index)
            if quantity := quantities.get(uncertainty.quantity):
                for rule in uncertainty.rules_for(quantity.value, quantity.spec):
                    yield rule._replace(location=(*location, *rule.location))
            else:
                yield InputRule(True, (*location, "quantity"), _UNKNOWN)


class ComparedSituation(Situation):
    """A situation that also holds the reference scenario of its compartment and objective, if any."""

    scenario: ComparedScenario = entry(N_("Scenario"))
    reference: ComparedScenario | None = entry(N_("Reference"), None)
    _unchanged: Compartment | None = PrivateAttr(None)

    def effective(self) -> Self:
        situation = super().effective()
        if situation is not self:
            situation._unchanged = self.compartment
        return situation

    def of_reference(self) -> Self | None:
        """Give the reference's effective situation, which this scenario's changed values do not touch."""
        if self.reference is None:
            return None
        parts = {"compartment": self._unchanged or self.compartment, "objective": self.objective}
        return self.parse(parts | {"scenario": self.reference}).effective()
