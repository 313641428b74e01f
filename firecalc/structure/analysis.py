"""The analysis that tests a scenario's steel members in its fire."""

from collections.abc import Iterator, Sequence

import numpy as np

from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Judgement, Verdict
from firecalc.probability.sampling import whole_replicates
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.structure.inputs import StructureObjective, StructureSituation, ThermalAction, VerdictBasis
from firecalc.structure.montecarlo import StructureSampler, sample_dtype, summarise
from firecalc.structure.results import DesignCase, MonteCarloResult, StructureResult
from firecalc.structure.screening import screen
from firecalc.structure.variant_doubts import design_with_variant_doubts

# The number of samples in a chunk: about a second of work, for a few members.
CHUNK_SAMPLES = {ThermalAction.PARAMETRIC: 5120, ThermalAction.ZONE: 320}


class StructureAnalysis(ScenarioAnalysis[StructureSituation, StructureResult]):
    """Tests a structure scenario against its objective.

    Chunk 0 is the design case; the Monte Carlo samples follow in order in the other chunks.
    """

    name = "structure"
    title = N_("Steel members in a nominal or natural fire")
    input_type = StructureSituation
    result_type = StructureResult

    def screen(self, situation: StructureSituation) -> Iterator[Notice]:
        return screen(situation)

    def chunk_count(self, inputs: StructureSituation) -> int:
        scenario = inputs.scenario
        if not scenario.is_sampled:
            return 1
        return 1 + -(-_planned_samples(inputs) // CHUNK_SAMPLES[scenario.action])

    def run_chunk(self, inputs: StructureSituation, index: int) -> bytes:
        situation = inputs.effective()
        if index == 0:
            return design_with_variant_doubts(situation).model_dump_json().encode()
        size = CHUNK_SAMPLES[inputs.scenario.action]
        stop = min(index * size, _planned_samples(inputs))
        return StructureSampler(situation).run((index - 1) * size, stop).tobytes()

    def combine(self, inputs: StructureSituation, parts: Sequence[bytes]) -> StructureResult:
        design, monte_carlo = DesignCase.model_validate_json(parts[0]), None
        notices = list(design.notices)
        if design.risk and len(parts) > 1:
            samples = np.frombuffer(b"".join(parts[1:]), sample_dtype(inputs))
            monte_carlo = summarise(StructureSampler(inputs.effective()), samples, design.risk)
            is_deciding = inputs.objective.decided_by == VerdictBasis.PROBABILITY
            notices += [notice.doubted_if(notice.is_doubt and is_deciding) for notice in monte_carlo.notices]
            if (judgement_by_numbers(design).verdict == Verdict.MET) != (monte_carlo.verdict == Verdict.MET):
                is_doubt = monte_carlo.verdict == Verdict.NOT_MET and not is_deciding
                notices.append(_differing_verdicts_doubt().doubted_if(is_doubt))
        verdict, conclusion = _judge(inputs.objective, design, monte_carlo)
        return StructureResult(
            verdict=verdict, conclusion=conclusion, design=design, monte_carlo=monte_carlo, notices=notices
        )


def judgement_by_numbers(design: DesignCase) -> Judgement:
    """Give the design case's verdict without its own doubt, which is weighed later with all the others."""
    return design.by_numbers or Judgement(verdict=design.verdict, conclusion=design.conclusion)


def _planned_samples(situation: StructureSituation) -> int:
    return whole_replicates(situation.scenario.sampling.samples)


def _differing_verdicts_doubt() -> Notice:
    template = N_(
        "The design fire and the failure probability give different verdicts. The objective says "
        "which of them decides."
    )
    fields = ["objective.decided_by", "scenario.members", "scenario.uncertainties"]
    advice = N_(
        "Strengthen or protect the members until both agree, or say why the objective's proof is enough."
    )
    return doubt("verdicts_differ", template, fields, advice)


def _judge(
    objective: StructureObjective, design: DesignCase, monte_carlo: MonteCarloResult | None
) -> tuple[Verdict, Message]:
    """Give the verdict of the design fire or of the failure probability, whichever the objective chooses.

    A member that fails without a fire always fails the objective.
    """
    fails_cold = any(member.critical_temperature_c is None for member in design.members)
    if objective.decided_by == VerdictBasis.DESIGN_FIRE or fails_cold:
        return judgement_by_numbers(design).verdict, judgement_by_numbers(design).conclusion
    if monte_carlo is None:
        template = N_("The objective asks for a failure probability, and this scenario computes none.")
        return Verdict.UNDECIDED, message("no_probability", template)
    return monte_carlo.verdict, monte_carlo.conclusion
