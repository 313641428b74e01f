"""The two analyses of escape: a scenario's safety, and the search for what would just meet its objective."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from firecalc.core.analysis import Analysis
from firecalc.core.messages import N_
from firecalc.core.notices import Notice
from firecalc.escape import montecarlo
from firecalc.escape.acceptable_probability import acceptable_probability
from firecalc.escape.assessment import ResultBeforeSampling, assess
from firecalc.escape.design_case import design_case
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.levers import Lever
from firecalc.escape.remedies import (
    Combination,
    Remedies,
    Remedy,
    find_combinations,
    find_remedy,
    search_samples,
)
from firecalc.escape.results import AcceptableProbability, EscapeResult
from firecalc.escape.sampler import EscapeSampler
from firecalc.escape.screening import screen
from firecalc.escape.variance_analysis import linear_method
from firecalc.probability.sampling import whole_replicates
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.zone.kernel_interface import Records

# The largest chunk, in samples, is about a second of work. A job gets the least count where its size allows.
LARGEST_CHUNK, SMALLEST_CHUNK, LEAST_CHUNK_COUNT = 10_240, 1280, 8
# The kernel takes every row of a curve, and every opening, in every sample. With more rows, chunks shrink.
_ORDINARY_CURVE_ROWS = 200
_ORDINARY_VENT_ROWS = 10
_COMBINATIONS = TypeAdapter(list[Combination])


class EscapeAnalysis(ScenarioAnalysis[EscapeSituation, EscapeResult]):
    """Tests an escape scenario against its objective.

    Chunk 0 holds everything but the Monte Carlo samples, which follow in order in the other chunks.
    """

    name = "escape"
    title = N_("Escape safety: ASET, RSET and the failure probability")
    input_type = EscapeSituation
    result_type = EscapeResult

    def __init__(self, largest_chunk: int = LARGEST_CHUNK) -> None:
        self.largest_chunk = largest_chunk

    def screen(self, situation: EscapeSituation) -> Iterator[Notice]:
        return screen(situation)

    def chunk_count(self, inputs: EscapeSituation) -> int:
        if not EscapeSampler.of(inputs.effective()).has_uncertain_inputs:
            return 1
        return 1 + -(-montecarlo.planned_samples(inputs) // self._chunk_size(inputs))

    def run_chunk(self, inputs: EscapeSituation, index: int) -> bytes:
        situation = inputs.effective()
        sampler = EscapeSampler.of(situation)
        if index:
            size = self._chunk_size(inputs)
            stop = min(index * size, montecarlo.planned_samples(inputs))
            return montecarlo.run_samples(sampler, (index - 1) * size, stop).tobytes()
        unsampled = ResultBeforeSampling(design=design_case(situation), notices=list(sampler.notices()))
        if sampler.has_uncertain_inputs:
            linear, notices = linear_method(sampler, _acceptable(situation).probability)
            bands = montecarlo.percentile_bands(sampler)
            unsampled = ResultBeforeSampling(
                design=unsampled.design, linear=linear, bands=bands, notices=unsampled.notices + notices
            )
        return unsampled.model_dump_json().encode()

    def may_stop_early(self, inputs: EscapeSituation) -> bool:
        return inputs.scenario.sampling.precision is not None

    def is_enough(self, inputs: EscapeSituation, parts: Sequence[bytes]) -> bool:
        situation = inputs.effective()
        outcomes = montecarlo.SampleOutcomes(situation, _samples(parts))
        return montecarlo.samples_to_precision(outcomes, _acceptable(situation).probability) is not None

    def combine(self, inputs: EscapeSituation, parts: Sequence[bytes]) -> EscapeResult:
        unsampled = ResultBeforeSampling.model_validate_json(parts[0])
        return assess(inputs.effective(), unsampled, _samples(parts) if len(parts) > 1 else None)

    def _chunk_size(self, inputs: EscapeSituation) -> int:
        """The number of samples in a chunk: fewer where long curves or many openings make a sample slow."""
        room = inputs.compartment
        vent_rows = len(room.openings) + len(room.exits) + len(room.roof_vents) + len(room.fans)
        curve_cost = max(len(inputs.scenario.fire.hrr_kw or []) / _ORDINARY_CURVE_ROWS, 1)
        relative_cost = curve_cost * max(vent_rows / _ORDINARY_VENT_ROWS, 1)
        even_size = max(montecarlo.planned_samples(inputs) / LEAST_CHUNK_COUNT, SMALLEST_CHUNK)
        return whole_replicates(max(int(min(even_size, self.largest_chunk / relative_cost)), 1))


class RemedyAnalysis(Analysis[EscapeSituation, Remedies]):
    """Searches for the changes with which an escape scenario would just meet its objective."""

    name = "remedies"
    title = N_("What would just meet the objective")
    input_type = EscapeSituation
    result_type = Remedies

    def fingerprint_data(self, inputs: EscapeSituation) -> dict[str, Any]:
        """Include the justifications, since a design with a justified doubt may be proposed."""
        return inputs.fingerprint_data() | {
            "justified": sorted(justification.code for justification in inputs.scenario.justifications)
        }

    def chunk_count(self, inputs: EscapeSituation) -> int:
        """Count one chunk for each lever, and one for the combinations."""
        return len(Lever) + 1

    def run_chunk(self, inputs: EscapeSituation, index: int) -> bytes:
        if index < len(Lever):
            return find_remedy(inputs, list(Lever)[index]).model_dump_json().encode()
        return _COMBINATIONS.dump_json(find_combinations(inputs))

    def combine(self, inputs: EscapeSituation, parts: Sequence[bytes]) -> Remedies:
        return Remedies(
            remedies=[Remedy.model_validate_json(part) for part in parts[:-1]],
            samples=search_samples(inputs),
            combinations=_COMBINATIONS.validate_json(parts[-1]),
        )


def _acceptable(situation: EscapeSituation) -> AcceptableProbability:
    return acceptable_probability(situation.objective, situation.compartment)


def _samples(parts: Sequence[bytes]) -> Records:
    """Join the Monte Carlo samples of all chunks but the first."""
    return np.frombuffer(b"".join(parts[1:]), montecarlo.SAMPLE_DTYPE)
