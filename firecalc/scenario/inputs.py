"""The base of every scenario: a named variant of a compartment, with changed and uncertain values."""

from collections.abc import Iterator, Sequence

from firecalc.core.inputs import LONGEST_NAME, Input, InputRule, entry, rare_list_entry
from firecalc.core.messages import N_
from firecalc.probability.distributions import DistributionInput
from firecalc.scenario.subject_name import SubjectPart

MOST_SAMPLES = 2_000_000
MOST_VARIED = 40


class Override(Input):
    """A changed value: a number that replaces the entered one in this scenario only."""

    quantity: str = entry(N_("Quantity"), min_length=1, max_length=300)
    value: float = entry(N_("Value"))


class Uncertainty(DistributionInput):
    """The distribution from which one quantity is sampled."""

    quantity: str = entry(N_("Quantity"), min_length=1, max_length=300)


class Justification(Input):
    """The engineer's reason why a doubt does not matter here.

    The doubt's code holds a fingerprint of its values, so the justification lapses when they change.
    """

    code: str = entry(N_("Doubt"), min_length=1, max_length=100)
    reason: str = entry(N_("Reason"), min_length=1, max_length=2000)

    def rules(self) -> Iterator[InputRule]:
        yield InputRule(not any(map(str.isalpha, self.reason)), ("reason",), N_("Give the reason in words."))


class Sampling(Input):
    samples: int = entry(
        N_("Number of samples"), 10_240, ge=100, le=MOST_SAMPLES, help=N_("Rounded up to a multiple of 20.")
    )
    seed: int = entry(N_("Seed"), 1, ge=0, le=2**31 - 1, help=N_("The same seed gives the same result."))


class Scenario(SubjectPart):
    """A calculation that tests one compartment against one objective, both given by their names."""

    compartment: str = entry(N_("Compartment"), min_length=1, max_length=LONGEST_NAME)
    objective: str = entry(N_("Objective"), min_length=1, max_length=LONGEST_NAME)
    counts_for_verdict: bool = entry(
        N_("Counts for the verdict"),
        True,
        help=N_("Switch this off for a variant that only serves as a comparison."),
    )
    overrides: list[Override] = entry(N_("Changed values"), [], max_length=500)
    justifications: list[Justification] = rare_list_entry(N_("Justifications"), 500)

    @property
    def counts(self) -> bool:
        """Whether its verdict counts for that of the objective."""
        return self.counts_for_verdict

    @property
    def uses_zone_model(self) -> bool:
        return False

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield from _listed_once("overrides", self.overrides)


class ComparedScenario(Scenario):
    """A scenario that can be the reference, which the others of its compartment and objective must match."""

    is_reference: bool = entry(
        N_("This is the reference"),
        False,
        help=N_("The other scenarios of this compartment and objective are compared with it."),
    )
    counts_for_verdict: bool = entry(N_("Counts for the verdict"), True, when="is_reference=|false")

    @property
    def counts(self) -> bool:
        return self.counts_for_verdict and not self.is_reference


class SampledScenario(Scenario):
    """A scenario with uncertain inputs, for Monte Carlo."""

    uncertainties: list[Uncertainty] = entry(N_("Uncertain inputs"), [], max_length=MOST_VARIED)
    sampling: Sampling = entry(N_("Monte Carlo"), Sampling())

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield from _listed_once("uncertainties", self.uncertainties)


def _listed_once(field: str, items: Sequence[Override | Uncertainty]) -> Iterator[InputRule]:
    quantities = [item.quantity for item in items]
    for index, quantity in enumerate(quantities):
        template = N_("This quantity is in the list twice.")
        yield InputRule(quantity in quantities[:index], (field, index, "quantity"), template)
