"""From the design case and the samples to a scenario's result, for the search for remedies too."""

from firecalc.core.notices import Notice
from firecalc.core.results import Result
from firecalc.escape import montecarlo
from firecalc.escape.acceptable import acceptable_probability
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.results import Bands, Design, EscapeResult, Linear
from firecalc.escape.screening import screen
from firecalc.escape.uncertain import Uncertain
from firecalc.escape.validity import sample_doubts
from firecalc.escape.verdict import judge, sampling_notices
from firecalc.zone.packing import Records


class Groundwork(Result):
    """All but the Monte Carlo samples."""

    design: Design
    linear: Linear | None = None
    bands: Bands | None = None
    notices: list[Notice] = []


def assess(situation: EscapeSituation, work: Groundwork, samples: Records | None) -> EscapeResult:
    """For an effective situation. The doubts among its notices are not weighed yet."""
    acceptable = acceptable_probability(situation.objective, situation.compartment)
    notices, sampled = [*work.design.notices, *acceptable.notices, *work.notices], None
    if samples is not None:
        sampled = montecarlo.summarise(Uncertain.of(situation), samples, acceptable.probability)
    verdict, conclusion = judge(situation.objective, acceptable.probability, work.design, sampled)
    if sampled and samples is not None:
        asked_precision = situation.scenario.sampling.precision is not None
        notices += sampling_notices(verdict, work.design, work.linear, sampled, asked_precision)
        tally, known = montecarlo.Tally(situation, samples[: sampled.samples]), [*notices, *screen(situation)]
        notices += sample_doubts(tally.passed_limits, tally.deciding_failures, acceptable.probability, known)
    return EscapeResult(
        verdict=verdict,
        conclusion=conclusion,
        acceptable=acceptable,
        design=work.design,
        linear=work.linear,
        monte_carlo=sampled,
        bands=work.bands,
        notices=notices,
    )
