"""A scenario's expected loss, against the objective's limits and against the reference."""

from collections.abc import Iterator
from math import isclose

import numpy as np

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.loss.economics import Appraisal, appraise
from firecalc.loss.expected import Expected, expected
from firecalc.loss.inputs import LossObjective, LossSituation
from firecalc.loss.montecarlo import Spread, spread
from firecalc.loss.screening import screen
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.zone.validity import room_notices

QUICKEST_PAYBACK_YEARS = 0.5


class Check(Result):
    criterion: str
    verdict: Verdict


class LossResult(Assessment):
    expected: Expected
    checks: list[Check]
    appraisal: Appraisal | None
    monte_carlo: Spread | None


class LossAnalysis(ScenarioAnalysis[LossSituation, LossResult]):
    name = "loss"
    title = N_("Expected loss, risk profile, and whether a measure pays")
    input_type = LossSituation
    result_type = LossResult

    def screen(self, situation: LossSituation) -> Iterator[Notice]:
        return screen(situation)

    def run_chunk(self, given: LossSituation, index: int) -> bytes:
        return assess(given.effective(), is_sampled=True).model_dump_json().encode()


def assess(situation: LossSituation, is_sampled: bool) -> LossResult:
    """For an effective situation."""
    objective, scenario, flashover_kw = situation.objective, situation.scenario, situation.flashover_kw()
    found, appraisal = expected(situation.trees(flashover_kw)), None
    reference = situation.of_reference()
    reference_kw = reference.flashover_kw() if reference else {}
    if reference:
        appraisal = appraise(
            expected(reference.trees(reference_kw)).annual_loss - found.annual_loss,
            scenario.investment - reference.scenario.investment,
            scenario.upkeep_per_year - reference.scenario.upkeep_per_year,
            objective.interest_percent / 100,
            objective.horizon_years,
        )
    sampled = spread(situation, flashover_kw) if is_sampled else None
    checks = list(_checks(situation, found, appraisal))
    verdict = overall_verdict(check.verdict for check in checks) if checks else Verdict.REFERENCE
    notices = [*found.notices, *(sampled.notices if sampled else [])]
    if reference and not isclose(found.fires_per_year, reference.trees({}).fires_per_year, rel_tol=1e-9):
        template = N_(
            "The fire frequency differs from the reference's, so not all of the difference in loss is due to "
            "protection."
        )
        notices.append(
            doubt(
                "other_frequency",
                template,
                ["scenario.frequency.model", "scenario.frequency", "scenario.incidents"],
                N_("Use the same fire frequency in both, or say how the measure lowers it."),
            ).doubted_if(objective.must_pay and found.fires_per_year < reference.trees({}).fires_per_year)
        )
    if np.inf in (*flashover_kw.values(), *reference_kw.values()):
        template = N_(
            "The zone model finds no flashover, because a large fire starves in this compartment. Give it "
            "the openings that a fire would make, or enter the probability."
        )
        notices.append(
            doubt(
                "never_flashes_over",
                template,
                ["compartment.openings"],
                N_("Let the windows break or the doors open, as they would in such a fire."),
            )
        )
    if scenario.uses_zone_model:
        notices += room_notices(situation.compartment)
    if (
        objective.must_pay
        and appraisal
        and (appraisal.payback_years or 0) < QUICKEST_PAYBACK_YEARS
        and appraisal.net_present_value >= 0
    ):
        template = N_("The measure costs nothing, or pays for itself within {years} years.")
        advice = N_("Check that the investment and the losses are in the same currency.")
        fields = ["scenario.investment", "scenario.upkeep_per_year"]
        notices.append(doubt("quick_payback", template, fields, advice, years=QUICKEST_PAYBACK_YEARS))
    if sampled and verdict == Verdict.MET and _may_fail(objective, sampled):
        template = N_(
            "The objective is met with the scenario's own values, but not at the 95th percentile of the "
            "uncertain ones."
        )
        notices.append(
            doubt(
                "band_fails",
                template,
                ["scenario.uncertainties", "scenario.incidents"],
                N_("Narrow the uncertain inputs, lower the risk, or say why the mean is enough."),
            )
        )
    return LossResult(
        verdict=verdict,
        conclusion=_CONCLUSIONS[verdict],
        expected=found,
        checks=checks,
        appraisal=appraisal,
        monte_carlo=sampled,
        notices=notices,
    )


_CONCLUSIONS: dict[Verdict, Message] = {
    Verdict.MET: message("met", N_("Every criterion of the objective is met.")),
    Verdict.NOT_MET: message("not_met", N_("At least one criterion of the objective is not met.")),
    Verdict.UNDECIDED: message(
        "undecided",
        N_(
            "A criterion cannot be tested: it needs event trees, outcomes with casualties, or a reference "
            "scenario."
        ),
    ),
    Verdict.REFERENCE: message("reference", N_("The other scenarios are measured against this one.")),
}


def _checks(situation: LossSituation, found: Expected, appraisal: Appraisal | None) -> Iterator[Check]:
    def check(criterion: str, is_known: object, holds: object) -> Check:
        return Check(
            criterion=criterion,
            verdict=Verdict.UNDECIDED if not is_known else Verdict.MET if holds else Verdict.NOT_MET,
        )

    objective, has_trees = situation.objective, found.scenarios
    if (limit := objective.acceptable_annual_loss) is not None:
        yield check(
            N_("The expected loss is acceptable"),
            has_trees or (found.estimated_annual_loss and not situation.scenario.sources),
            found.annual_loss <= limit,
        )
    if (limit := objective.acceptable_annual_casualties) is not None:
        yield check(
            N_("The expected casualties are acceptable"),
            any(item.casualties for item in found.scenarios),
            found.annual_casualties <= limit,
        )
    if objective.acceptance_line:
        is_below = np.all(
            found.profile.per_year <= objective.accepted_per_year(found.profile.loss) * (1 + 1e-12)
        )
        yield check(N_("The risk profile stays under the acceptance line"), has_trees, is_below)
    if objective.must_pay and not situation.scenario.is_reference:
        yield check(N_("The alternative pays"), appraisal, appraisal and appraisal.net_present_value >= 0)


def _may_fail(objective: LossObjective, sampled: Spread) -> bool:
    limit, band = objective.acceptable_annual_loss, sampled.band
    crosses = (
        band and objective.acceptance_line and np.any(band.high > objective.accepted_per_year(band.loss))
    )
    return bool(crosses) or (limit is not None and sampled.high > limit)
