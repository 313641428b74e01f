"""The analysis of a loss scenario: its expected loss, tested against limits and against the reference."""

from collections.abc import Iterator
from math import isclose

import numpy as np

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.loss.economics import Appraisal, appraise
from firecalc.loss.expected_loss import ExpectedLoss, expected_loss
from firecalc.loss.inputs import LossObjective, LossSituation
from firecalc.loss.montecarlo import LossSpread, sample_loss
from firecalc.loss.screening import screen
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.zone.validity import room_notices

QUICKEST_PAYBACK_YEARS = 0.5


class CriterionVerdict(Result):
    """The verdict on one criterion of the objective. `criterion` is its translatable label."""

    criterion: str
    verdict: Verdict

    @property
    def answer(self) -> str:
        """Whether the criterion holds, in a translatable word."""
        return {Verdict.MET: N_("yes"), Verdict.NOT_MET: N_("no")}.get(self.verdict, N_("not tested"))


class LossResult(Assessment):
    """A loss scenario's verdict, with the expected loss and the criteria behind it."""

    expected: ExpectedLoss
    checks: list[CriterionVerdict]
    appraisal: Appraisal | None
    """Whether the scenario pays, compared with the reference. None without a reference."""
    monte_carlo: LossSpread | None
    """The uncertainty in the expected loss. None if nothing was sampled."""

    @property
    def checks_explain_verdict(self) -> bool:
        """Whether the checks say it all. They do not if there are none, or if the verdict is undecided."""
        return bool(self.checks) and self.verdict != Verdict.UNDECIDED


class LossAnalysis(ScenarioAnalysis[LossSituation, LossResult]):
    """Tests a loss scenario against its objective, with Monte Carlo for its uncertain inputs."""

    name = "loss"
    title = N_("Expected loss, risk profile, and whether a measure pays")
    input_type = LossSituation
    result_type = LossResult

    def screen(self, situation: LossSituation) -> Iterator[Notice]:
        return screen(situation)

    def run_chunk(self, inputs: LossSituation, index: int) -> bytes:
        return assess(inputs.effective(), is_sampled=True).model_dump_json().encode()


def assess(situation: LossSituation, is_sampled: bool) -> LossResult:
    """Calculate and judge the expected loss of an effective situation. `is_sampled` adds Monte Carlo."""
    objective, scenario, flashover_kw = situation.objective, situation.scenario, situation.flashover_kw()
    expected, appraisal = expected_loss(situation.trees(flashover_kw)), None
    reference = situation.of_reference()
    reference_kw = reference.flashover_kw() if reference else {}
    if reference:
        appraisal = appraise(
            expected_loss(reference.trees(reference_kw)).annual_loss - expected.annual_loss,
            scenario.investment - reference.scenario.investment,
            scenario.upkeep_per_year - reference.scenario.upkeep_per_year,
            objective.interest_percent / 100,
            objective.horizon_years,
        )
    monte_carlo = sample_loss(situation, flashover_kw) if is_sampled else None
    checks = list(_checks(situation, expected, appraisal))
    verdict = overall_verdict(check.verdict for check in checks) if checks else Verdict.REFERENCE
    notices = [*expected.notices, *(monte_carlo.notices if monte_carlo else [])]
    if reference:
        notices += _frequency_notices(objective, expected.fires_per_year, reference.trees({}).fires_per_year)
    if np.inf in (*flashover_kw.values(), *reference_kw.values()):
        notices.append(_no_flashover_doubt())
    if scenario.uses_zone_model:
        notices += room_notices(situation.compartment)
    if objective.must_pay and appraisal:
        notices += _payback_doubts(appraisal)
    if monte_carlo and verdict == Verdict.MET and _fails_at_95th_percentile(objective, monte_carlo):
        notices.append(_percentile_doubt())
    return LossResult(
        verdict=verdict,
        conclusion=_CONCLUSIONS[verdict],
        expected=expected,
        checks=checks,
        appraisal=appraisal,
        monte_carlo=monte_carlo,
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


def _checks(
    situation: LossSituation, expected: ExpectedLoss, appraisal: Appraisal | None
) -> Iterator[CriterionVerdict]:
    """Judge each criterion that the objective sets. One that cannot be tested is undecided."""

    def check(criterion: str, is_known: object, holds: object) -> CriterionVerdict:
        return CriterionVerdict(
            criterion=criterion,
            verdict=Verdict.UNDECIDED if not is_known else Verdict.MET if holds else Verdict.NOT_MET,
        )

    objective, has_trees = situation.objective, expected.scenarios
    if (limit := objective.acceptable_annual_loss) is not None:
        yield check(
            N_("The expected loss is acceptable"),
            has_trees or (expected.estimated_annual_loss and not situation.scenario.sources),
            expected.annual_loss <= limit,
        )
    if (limit := objective.acceptable_annual_casualties) is not None:
        yield check(
            N_("The expected casualties are acceptable"),
            any(path.casualties for path in expected.scenarios),
            expected.annual_casualties <= limit,
        )
    if objective.acceptance_line:
        is_below = np.all(
            expected.profile.per_year <= objective.accepted_per_year(expected.profile.loss) * (1 + 1e-12)
        )
        yield check(N_("The risk profile stays under the acceptance line"), has_trees, is_below)
    if objective.must_pay and not situation.scenario.is_reference:
        yield check(N_("The alternative pays"), appraisal, appraisal and appraisal.net_present_value >= 0)


def _fails_at_95th_percentile(objective: LossObjective, monte_carlo: LossSpread) -> bool:
    """Whether the 95th percentile exceeds the acceptable loss or the acceptance line."""
    limit, band = objective.acceptable_annual_loss, monte_carlo.band
    crosses = (
        band and objective.acceptance_line and np.any(band.high > objective.accepted_per_year(band.loss))
    )
    return bool(crosses) or (limit is not None and monte_carlo.high > limit)


def _frequency_notices(
    objective: LossObjective, fires_per_year: float, reference_per_year: float
) -> Iterator[Notice]:
    """Point out a fire frequency that differs from the reference's; a doubt if it helps the measure pay."""
    if not isclose(fires_per_year, reference_per_year, rel_tol=1e-9):
        template = N_(
            "The fire frequency differs from the reference's, so not all of the difference in loss is due to "
            "protection."
        )
        yield doubt(
            "other_frequency",
            template,
            ["scenario.frequency.model", "scenario.frequency", "scenario.incidents"],
            N_("Use the same fire frequency in both, or say how the measure lowers it."),
        ).doubted_if(objective.must_pay and fires_per_year < reference_per_year)


def _no_flashover_doubt() -> Notice:
    template = N_(
        "The zone model finds no flashover, because a large fire starves in this compartment. Give it "
        "the openings that a fire would make, or enter the probability."
    )
    advice = N_("Let the windows break or the doors open, as they would in such a fire.")
    return doubt("never_flashes_over", template, ["compartment.openings"], advice)


def _payback_doubts(appraisal: Appraisal) -> Iterator[Notice]:
    """Doubt a measure that pays for itself so soon that the currencies may be mixed up."""
    if (appraisal.payback_years or 0) < QUICKEST_PAYBACK_YEARS and appraisal.net_present_value >= 0:
        template = N_("The measure costs nothing, or pays for itself within {years} years.")
        advice = N_("Check that the investment and the losses are in the same currency.")
        fields = ["scenario.investment", "scenario.upkeep_per_year"]
        yield doubt("quick_payback", template, fields, advice, years=QUICKEST_PAYBACK_YEARS)


def _percentile_doubt() -> Notice:
    template = N_(
        "The objective is met with the scenario's own values, but not at the 95th percentile of the "
        "uncertain ones."
    )
    advice = N_("Narrow the uncertain inputs, lower the risk, or say why the mean is enough.")
    return doubt("band_fails", template, ["scenario.uncertainties", "scenario.incidents"], advice)
