"""Combines the design case and the samples into a scenario's result. The search for remedies uses it too."""

from firecalc.core.notices import Notice
from firecalc.core.results import Result
from firecalc.escape import montecarlo
from firecalc.escape.acceptable_probability import acceptable_probability
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.results import DesignCase, EscapeResult, LinearMethodResult, PercentileBands
from firecalc.escape.sampler import EscapeSampler
from firecalc.escape.screening import screen
from firecalc.escape.validity import exceeded_limit_notices
from firecalc.escape.verdict import judge, sampling_notices
from firecalc.zone.kernel_interface import Records


class ResultBeforeSampling(Result):
    """The parts of an escape result that do not need the Monte Carlo samples."""

    design: DesignCase
    linear: LinearMethodResult | None = None
    bands: PercentileBands | None = None
    notices: list[Notice] = []


def assess(
    situation: EscapeSituation, unsampled: ResultBeforeSampling, samples: Records | None
) -> EscapeResult:
    """Judge an effective situation by its design case and its samples, if it has any.

    The doubts among the notices do not withhold the verdict yet; `with_input_doubts` does that.
    """
    acceptable = acceptable_probability(situation.objective, situation.compartment)
    notices, monte_carlo = [*unsampled.design.notices, *acceptable.notices, *unsampled.notices], None
    if samples is not None:
        monte_carlo = montecarlo.summarise(EscapeSampler.of(situation), samples, acceptable.probability)
    verdict, conclusion = judge(situation.objective, acceptable.probability, unsampled.design, monte_carlo)
    if monte_carlo and samples is not None:
        asked_precision = situation.scenario.sampling.precision is not None
        notices += sampling_notices(verdict, unsampled.design, unsampled.linear, monte_carlo, asked_precision)
        outcomes = montecarlo.SampleOutcomes(situation, samples[: monte_carlo.samples])
        known_notices = [*notices, *screen(situation)]
        notices += exceeded_limit_notices(
            outcomes.exceeded_limits, outcomes.deciding_failures, acceptable.probability, known_notices
        )
    return EscapeResult(
        verdict=verdict,
        conclusion=conclusion,
        acceptable=acceptable,
        design=unsampled.design,
        linear=unsampled.linear,
        monte_carlo=monte_carlo,
        bands=unsampled.bands,
        notices=notices,
    )
