"""The analysis of a FRAME scenario: its three risks, tested against a limit or against the reference."""

from collections.abc import Iterator
from math import inf

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.frame.advice import Advice, advise
from firecalc.frame.inputs import FrameSituation, RiskCriterion
from firecalc.frame.risks import FrameInput, Risks, Stake, calculate_risks
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.screening import UNANSWERED, screen
from firecalc.scenario.analysis import ScenarioAnalysis


class RiskComparison(Result):
    """One risk tested against the same risk of the reference design."""

    stake: Stake
    reference: float | None
    """The reference's risk; None if that is abnormal."""
    verdict: Verdict

    @property
    def label(self) -> str:
        """The verdict in a word, translatable."""
        words = {Verdict.MET: N_("equivalent"), Verdict.NOT_MET: N_("not equivalent")}
        return words.get(self.verdict, N_("not comparable"))


class FrameResult(Assessment):
    """A FRAME scenario's verdict, with its risks and the advice on lowering them."""

    WITHHOLD_ANY_VERDICT = frozenset({UNANSWERED})

    frame: Risks
    equivalences: list[RiskComparison]
    """Each risk against the reference's. Empty without a reference."""
    advice: Advice | None

    @property
    def is_unanswered(self) -> bool:
        """Whether the doubt that the questions on protection are unanswered is still open."""
        return any(open_doubt.kind == UNANSWERED for open_doubt in self.open_doubts)


class RisksWithAdvice(Risks):
    """The result of `calc frame`: the risks, and the advice on lowering them."""

    advice: Advice


def calculate_frame(answers: FrameInput) -> RisksWithAdvice:
    """Calculate the risks from a questionnaire alone, with advice on reaching FRAME's own limit of 1."""
    return RisksWithAdvice(**dict(calculate_risks(answers)), advice=advise(answers, list(Stake), 1.0))


class FrameAnalysis(ScenarioAnalysis[FrameSituation, FrameResult]):
    """Tests a FRAME scenario against its objective, and adds the advice."""

    name = "frame-scenario"
    title = N_("FRAME: the risks for property, people and activities")
    input_type = FrameSituation
    result_type = FrameResult

    def screen(self, situation: FrameSituation) -> Iterator[Notice]:
        return screen(situation)

    def run_chunk(self, inputs: FrameSituation, index: int) -> bytes:
        situation = inputs.effective()
        advice = advise(situation.answers(), situation.objective.stakes, situation.objective.limit)
        return assess(situation).model_copy(update={"advice": advice}).model_dump_json().encode()


def assess(situation: FrameSituation) -> FrameResult:
    """Calculate and judge the risks of an effective situation.

    It leaves out the advice, which takes longer.
    """
    risks, equivalences = calculate_risks(situation.answers()), []
    if reference := situation.of_reference():
        for own, other in zip(risks.risks, calculate_risks(reference.answers()).risks, strict=True):
            equivalences.append(
                RiskComparison(
                    stake=own.stake, reference=other.value, verdict=_judge_risk(own.value, other.value)
                )
            )
    verdict, conclusion = _judge(situation, risks, equivalences)
    return FrameResult(
        verdict=verdict,
        conclusion=conclusion,
        frame=risks,
        equivalences=equivalences,
        advice=None,
        notices=[*risks.notices, *_notices(situation, risks, verdict)],
    )


def _notices(situation: FrameSituation, risks: Risks, verdict: Verdict) -> Iterator[Notice]:
    """Doubt a mobile fire load below the compartment's, and remark on a risk that passes above 1."""
    room = situation.compartment
    compartment_mj_m2 = room.fire_load_mj_m2 + room.fire_load().listed_mj_m2(False)
    scored_mj_m2 = next(score.value for score in risks.scores if score.key == ScoreKey.QM)
    if scored_mj_m2 < compartment_mj_m2 * (1 - 1e-9):
        yield doubt(
            "lower_load",
            N_("The mobile fire load here is lower than the compartment's {load} MJ/m²."),
            ["scenario.mobile_load_mj_m2", "scenario.contents_class"],
            N_("Clear the answer so that it follows the compartment, or say why it differs."),
            load=round(compartment_mj_m2),
        )
    stakes = situation.objective.stakes
    if verdict == Verdict.MET and any((risks.of(stake).value or inf) > 1 for stake in stakes):
        template = N_("The objective is met, but a tested risk lies above FRAME's own limit of 1.")
        yield remark("above_one", template)


def _judge_risk(value: float | None, limit: float | None) -> Verdict:
    """Judge a risk against a limit. An abnormal risk (None) fails, and an abnormal limit decides nothing."""
    if value is not None and limit is None:
        return Verdict.UNDECIDED
    return Verdict.MET if value is not None and value <= (limit or 0) * (1 + 1e-12) else Verdict.NOT_MET


def _judge(
    situation: FrameSituation, risks: Risks, equivalences: list[RiskComparison]
) -> tuple[Verdict, Message]:
    """Give the verdict by the objective's criterion, and the sentence that concludes it."""
    objective = situation.objective
    if objective.criterion == RiskCriterion.LIMIT:
        verdicts = {stake: _judge_risk(risks.of(stake).value, objective.limit) for stake in objective.stakes}
        met, not_met = (
            N_("Every tested risk is at most {limit}."),
            N_("Above the limit of {limit}, or abnormal: {risks}."),
        )
    elif situation.scenario.is_reference:
        return Verdict.REFERENCE, message(
            "reference", N_("The other scenarios are measured against this one.")
        )
    elif not equivalences:
        template = N_(
            "Equivalence needs a reference: mark one scenario of this compartment and objective as such."
        )
        return Verdict.UNDECIDED, message("no_reference", template)
    else:
        verdicts = {
            comparison.stake: comparison.verdict
            for comparison in equivalences
            if comparison.stake in objective.stakes
        }
        met = N_("No tested risk is higher than the reference's, so the design is equivalent.")
        not_met = N_("Higher than the reference's, or abnormal: {risks}. The design is not equivalent.")
    verdict = overall_verdict(verdicts.values())
    if verdict == Verdict.UNDECIDED:
        return verdict, message(
            "abnormal_reference", N_("The reference has an abnormal value, so it sets no level.")
        )
    failing = ", ".join(risks.of(stake).symbol for stake in verdicts if verdicts[stake] == Verdict.NOT_MET)
    return verdict, message(
        verdict.value, met if verdict == Verdict.MET else not_met, limit=objective.limit, risks=failing
    )
