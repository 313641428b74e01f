"""A scenario's three FRAME risks, against a limit or against the reference."""

from collections.abc import Iterator
from math import inf

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.frame.advice import Advice, advise
from firecalc.frame.inputs import Criterion, FrameSituation
from firecalc.frame.keys import Key
from firecalc.frame.risks import FrameInput, Risks, Stake, calculate_risks
from firecalc.frame.screening import UNANSWERED, screen
from firecalc.scenario.analysis import ScenarioAnalysis


class Equivalence(Result):
    stake: Stake
    reference: float | None
    verdict: Verdict


class FrameResult(Assessment):
    WITHHOLD_ANY_VERDICT = frozenset({UNANSWERED})

    frame: Risks
    equivalences: list[Equivalence]
    """Empty without a reference."""
    advice: Advice | None

    @property
    def is_unanswered(self) -> bool:
        return any(item.kind == UNANSWERED for item in self.open_doubts)


class AdvisedRisks(Risks):
    advice: Advice


def calculate_frame(given: FrameInput) -> AdvisedRisks:
    return AdvisedRisks(**dict(calculate_risks(given)), advice=advise(given, list(Stake), 1.0))


class FrameAnalysis(ScenarioAnalysis[FrameSituation, FrameResult]):
    name = "frame-scenario"
    title = N_("FRAME: the risks for property, people and activities")
    input_type = FrameSituation
    result_type = FrameResult

    def screen(self, situation: FrameSituation) -> Iterator[Notice]:
        return screen(situation)

    def run_chunk(self, given: FrameSituation, index: int) -> bytes:
        situation = given.effective()
        advice = advise(situation.answers(), situation.objective.stakes, situation.objective.limit)
        return assess(situation).model_copy(update={"advice": advice}).model_dump_json().encode()


def assess(situation: FrameSituation) -> FrameResult:
    """For an effective situation; without the advice, which takes longer."""
    found, equivalences = calculate_risks(situation.answers()), []
    if reference := situation.of_reference():
        for own, other in zip(found.risks, calculate_risks(reference.answers()).risks, strict=True):
            equivalences.append(
                Equivalence(stake=own.stake, reference=other.value, verdict=_at_most(own.value, other.value))
            )
    verdict, conclusion = _judge(situation, found, equivalences)
    notices, objective = list(found.notices), situation.objective
    load = situation.compartment.fire_load()
    own_mj_m2 = situation.compartment.fire_load_mj_m2 + load.listed_mj_m2(False)
    if next(score.value for score in found.scores if score.key == Key.QM) < own_mj_m2 * (1 - 1e-9):
        template = N_("The mobile fire load here is lower than the compartment's {load} MJ/m².")
        notices.append(
            doubt(
                "lower_load",
                template,
                ["scenario.mobile_load_mj_m2", "scenario.contents_class"],
                N_("Clear the answer so that it follows the compartment, or say why it differs."),
                load=round(own_mj_m2),
            )
        )
    if verdict == Verdict.MET and any((found.of(stake).value or inf) > 1 for stake in objective.stakes):
        notices.append(
            remark(
                "above_one", N_("The objective is met, but a tested risk lies above FRAME's own limit of 1.")
            )
        )
    return FrameResult(
        verdict=verdict,
        conclusion=conclusion,
        frame=found,
        equivalences=equivalences,
        advice=None,
        notices=notices,
    )


def _at_most(value: float | None, limit: float | None) -> Verdict:
    if value is not None and limit is None:
        return Verdict.UNDECIDED
    return Verdict.MET if value is not None and value <= (limit or 0) * (1 + 1e-12) else Verdict.NOT_MET


def _judge(
    situation: FrameSituation, found: Risks, equivalences: list[Equivalence]
) -> tuple[Verdict, Message]:
    objective = situation.objective
    if objective.criterion == Criterion.LIMIT:
        verdicts = {stake: _at_most(found.of(stake).value, objective.limit) for stake in objective.stakes}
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
        verdicts = {item.stake: item.verdict for item in equivalences if item.stake in objective.stakes}
        met = N_("No tested risk is higher than the reference's, so the design is equivalent.")
        not_met = N_("Higher than the reference's, or abnormal: {risks}. The design is not equivalent.")
    verdict = overall_verdict(verdicts.values())
    if verdict == Verdict.UNDECIDED:
        return verdict, message(
            "abnormal_reference", N_("The reference has an abnormal value, so it sets no level.")
        )
    failing = ", ".join(found.of(stake).symbol for stake in verdicts if verdicts[stake] == Verdict.NOT_MET)
    return verdict, message(
        verdict.value, met if verdict == Verdict.MET else not_met, limit=objective.limit, risks=failing
    )
