"""The verdict on an escape scenario, which never claims more than the numbers show."""

from collections.abc import Iterator

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Verdict
from firecalc.escape.acceptable_probability import HIGHEST_MEANINGFUL_PROBABILITY
from firecalc.escape.design_case import NO_FREE_EXIT
from firecalc.escape.inputs import EscapeObjective, FailureBasis
from firecalc.escape.results import DesignCase, LinearMethodResult, MonteCarloResult
from firecalc.probability.estimates import Estimate, judge_interval


def deciding_estimate(objective: EscapeObjective, monte_carlo: MonteCarloResult) -> Estimate:
    """Pick the failure probability that the objective tests: the last occupant's or the population's."""
    return (
        monte_carlo.last_occupant
        if objective.decided_by == FailureBasis.LAST_OCCUPANT
        else monte_carlo.population
    )


def judge(
    objective: EscapeObjective, acceptable: float, design: DesignCase, monte_carlo: MonteCarloResult | None
) -> tuple[Verdict, Message]:
    """Give the verdict by the numbers, and the sentence that explains it.

    Monte Carlo decides. Without it, the design case can show that escape fails, but never that it is safe.
    """
    if design.queueing_s is None:
        return Verdict.NOT_MET, NO_FREE_EXIT
    if monte_carlo is None or acceptable > HIGHEST_MEANINGFUL_PROBABILITY:
        if design.has_negative_margin:
            return Verdict.NOT_MET, message(
                "no_margin", N_("Escape takes longer than the time that is available.")
            )
        if monte_carlo is None:
            template = N_("No failure probability is computed, because the scenario has no uncertain inputs.")
            return Verdict.UNDECIDED, message("no_uncertainty", template)
        template = N_(
            "For this floor area the derived acceptable probability is above {limit}, which is no test. "
            "Enter an acceptable probability in the objective."
        )
        return Verdict.UNDECIDED, message("no_standard", template, limit=HIGHEST_MEANINGFUL_PROBABILITY)
    estimate = deciding_estimate(objective, monte_carlo)
    return judge_interval(
        estimate, (monte_carlo.not_computed + monte_carlo.undetermined) / monte_carlo.samples, acceptable
    )


def sampling_notices(
    verdict: Verdict,
    design: DesignCase,
    linear: LinearMethodResult | None,
    monte_carlo: MonteCarloResult,
    asked_precision: bool,
) -> Iterator[Notice]:
    """Report samples without an outcome, a precision that was not reached, and methods that disagree."""
    if monte_carlo.not_computed:
        template = N_(
            "{count} samples could not be computed, as their values are impossible together or the model "
            "did not converge. They count as failures. Narrow the distributions to avoid this."
        )
        yield remark("not_computed", template, count=monte_carlo.not_computed)
    if monte_carlo.undetermined:
        template = N_(
            "In {count} samples the simulation ended before everyone was out, with no criterion passed. They "
            "count as failures."
        )
        yield remark("undetermined", template, count=monte_carlo.undetermined)
    if asked_precision and not monte_carlo.stopped_at_precision:
        yield remark("imprecise", N_("The samples ran out before the requested precision was confirmed."))
    if linear and Verdict.UNDECIDED != verdict != linear.verdict:
        template = N_(
            "The linear method and Monte Carlo give different verdicts. Monte Carlo decides: the linear "
            "method assumes a normal margin and measures that always work."
        )
        yield remark("verdicts_differ", template)
    if verdict == Verdict.MET and design.has_negative_margin:
        yield doubt(
            "design_fails",
            N_("The objective is met, although escape fails with the scenario's own values."),
            ["objective.acceptable_probability", "objective.decided_by", "scenario.uncertainties"],
            N_("Check that the distributions belong to the scenario's values, or improve the design."),
        )
