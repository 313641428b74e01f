"""A scenario's steel members in its fire."""

from collections.abc import Iterator, Sequence

import numpy as np

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Judgement, Verdict
from firecalc.probability.sampling import whole_replicates
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.structure.inputs import Action, Proof, StructureObjective, StructureSituation
from firecalc.structure.montecarlo import Sampler, sample_type, summarise
from firecalc.structure.results import Design, MonteCarlo, StructureResult
from firecalc.structure.screening import screen
from firecalc.structure.variants import checked_design

# About a second of work each, for a few members.
CHUNK_SAMPLES = {Action.PARAMETRIC: 5120, Action.ZONE: 320}


class StructureAnalysis(ScenarioAnalysis[StructureSituation, StructureResult]):
    """Chunk 0 is the design case; the Monte Carlo samples follow in order."""

    name = "structure"
    title = N_("Steel members in a nominal or natural fire")
    input_type = StructureSituation
    result_type = StructureResult

    def screen(self, situation: StructureSituation) -> Iterator[Notice]:
        return screen(situation)

    def chunk_count(self, given: StructureSituation) -> int:
        scenario = given.scenario
        return 1 + (-(-_planned(given) // CHUNK_SAMPLES[scenario.action]) if scenario.is_sampled else 0)

    def run_chunk(self, given: StructureSituation, index: int) -> bytes:
        situation = given.effective()
        if index == 0:
            return checked_design(situation).model_dump_json().encode()
        size = CHUNK_SAMPLES[given.scenario.action]
        return Sampler(situation).run((index - 1) * size, min(index * size, _planned(given))).tobytes()

    def combine(self, given: StructureSituation, parts: Sequence[bytes]) -> StructureResult:
        design, sampled = Design.model_validate_json(parts[0]), None
        notices = list(design.notices)
        if design.risk and len(parts) > 1:
            samples = np.frombuffer(b"".join(parts[1:]), sample_type(given))
            sampled = summarise(Sampler(given.effective()), samples, design.risk)
            is_deciding = given.objective.decided_by == Proof.PROBABILITY
            notices += [notice.doubted_if(notice.is_doubt and is_deciding) for notice in sampled.notices]
            if (by_numbers(design).verdict == Verdict.MET) != (sampled.verdict == Verdict.MET):
                template = N_(
                    "The design fire and the failure probability give different verdicts. The objective says "
                    "which of them decides."
                )
                notices.append(
                    doubt(
                        "verdicts_differ",
                        template,
                        ["objective.decided_by", "scenario.members", "scenario.uncertainties"],
                        N_(
                            "Strengthen or protect the members until both agree, or say why the objective's "
                            "proof is enough."
                        ),
                    ).doubted_if(sampled.verdict == Verdict.NOT_MET and not is_deciding)
                )
        verdict, conclusion = _judge(given.objective, design, sampled)
        return StructureResult(
            verdict=verdict, conclusion=conclusion, design=design, monte_carlo=sampled, notices=notices
        )


def by_numbers(design: Design) -> Judgement:
    """The design's own doubt is weighed later, with all the others."""
    return design.by_numbers or Judgement(verdict=design.verdict, conclusion=design.conclusion)


def _planned(situation: StructureSituation) -> int:
    return whole_replicates(situation.scenario.sampling.samples)


def _judge(
    objective: StructureObjective, design: Design, sampled: MonteCarlo | None
) -> tuple[Verdict, Message]:
    fails_cold = any(member.critical_temperature_c is None for member in design.members)
    if objective.decided_by == Proof.DESIGN_FIRE or fails_cold:
        return by_numbers(design).verdict, by_numbers(design).conclusion
    if sampled is None:
        template = N_("The objective asks for a failure probability, and this scenario computes none.")
        return Verdict.UNDECIDED, message("no_probability", template)
    return sampled.verdict, sampled.conclusion
