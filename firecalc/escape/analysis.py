"""Escape safety of a scenario, and the search for what would just meet its objective."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from firecalc.core.analysis import Analysis
from firecalc.core.messages import N_
from firecalc.core.notices import Notice
from firecalc.escape import montecarlo
from firecalc.escape.acceptable import acceptable_probability
from firecalc.escape.assessment import Groundwork, assess
from firecalc.escape.design import design_case
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.levers import Lever
from firecalc.escape.linear import linear_method
from firecalc.escape.remedies import (
    Combination,
    Remedies,
    Remedy,
    find_combinations,
    find_remedy,
    search_samples,
)
from firecalc.escape.results import Acceptable, EscapeResult
from firecalc.escape.screening import screen
from firecalc.escape.uncertain import Uncertain
from firecalc.probability.sampling import whole_replicates
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.zone.packing import Records

# About a second of work, and a job in at least this many parts where its size allows.
LARGEST_CHUNK, SMALLEST_CHUNK, LEAST_CHUNKS = 10_240, 1280, 8
# The kernel takes every row of a curve, and every opening, in every sample.
_PLAIN_CURVE_ROWS = 200
_PLAIN_VENT_ROWS = 10
_COMBINATIONS = TypeAdapter(list[Combination])


class EscapeAnalysis(ScenarioAnalysis[EscapeSituation, EscapeResult]):
    """Chunk 0 holds all but the Monte Carlo samples; those follow in order."""

    name = "escape"
    title = N_("Escape safety: ASET, RSET and the failure probability")
    input_type = EscapeSituation
    result_type = EscapeResult

    def __init__(self, largest_chunk: int = LARGEST_CHUNK) -> None:
        self.largest_chunk = largest_chunk

    def screen(self, situation: EscapeSituation) -> Iterator[Notice]:
        return screen(situation)

    def chunk_count(self, given: EscapeSituation) -> int:
        if not Uncertain.of(given.effective()).exists:
            return 1
        return 1 + -(-montecarlo.planned_samples(given) // self._chunk_size(given))

    def run_chunk(self, given: EscapeSituation, index: int) -> bytes:
        situation = given.effective()
        uncertain = Uncertain.of(situation)
        if index:
            size = self._chunk_size(given)
            stop = min(index * size, montecarlo.planned_samples(given))
            return montecarlo.run_samples(uncertain, (index - 1) * size, stop).tobytes()
        work = Groundwork(design=design_case(situation), notices=list(uncertain.notices()))
        if uncertain.exists:
            linear, notices = linear_method(uncertain, _acceptable(situation).probability)
            bands = montecarlo.percentile_bands(uncertain)
            work = Groundwork(design=work.design, linear=linear, bands=bands, notices=work.notices + notices)
        return work.model_dump_json().encode()

    def may_stop_early(self, given: EscapeSituation) -> bool:
        return given.scenario.sampling.precision is not None

    def is_enough(self, given: EscapeSituation, parts: Sequence[bytes]) -> bool:
        situation = given.effective()
        tally = montecarlo.Tally(situation, _samples(parts))
        return montecarlo.precise_count(tally, _acceptable(situation).probability) is not None

    def combine(self, given: EscapeSituation, parts: Sequence[bytes]) -> EscapeResult:
        work = Groundwork.model_validate_json(parts[0])
        return assess(given.effective(), work, _samples(parts) if len(parts) > 1 else None)

    def _chunk_size(self, given: EscapeSituation) -> int:
        room = given.compartment
        vent_rows = len(room.openings) + len(room.exits) + len(room.roof_vents) + len(room.fans)
        weight = max(len(given.scenario.fire.hrr_kw or []) / _PLAIN_CURVE_ROWS, 1) * max(
            vent_rows / _PLAIN_VENT_ROWS, 1
        )
        share = max(montecarlo.planned_samples(given) / LEAST_CHUNKS, SMALLEST_CHUNK)
        return whole_replicates(max(int(min(share, self.largest_chunk / weight)), 1))


class RemedyAnalysis(Analysis[EscapeSituation, Remedies]):
    name = "remedies"
    title = N_("What would just meet the objective")
    input_type = EscapeSituation
    result_type = Remedies

    def fingerprint_data(self, given: EscapeSituation) -> dict[str, Any]:
        """A design with a justified doubt may be proposed, so here the justifications count."""
        return given.fingerprint_data() | {
            "justified": sorted(item.code for item in given.scenario.justifications)
        }

    def chunk_count(self, given: EscapeSituation) -> int:
        """One for each lever, and one for the combinations."""
        return len(Lever) + 1

    def run_chunk(self, given: EscapeSituation, index: int) -> bytes:
        if index < len(Lever):
            return find_remedy(given, list(Lever)[index]).model_dump_json().encode()
        return _COMBINATIONS.dump_json(find_combinations(given))

    def combine(self, given: EscapeSituation, parts: Sequence[bytes]) -> Remedies:
        return Remedies(
            remedies=[Remedy.model_validate_json(part) for part in parts[:-1]],
            samples=search_samples(given),
            combinations=_COMBINATIONS.validate_json(parts[-1]),
        )


def _acceptable(situation: EscapeSituation) -> Acceptable:
    return acceptable_probability(situation.objective, situation.compartment)


def _samples(parts: Sequence[bytes]) -> Records:
    return np.frombuffer(b"".join(parts[1:]), montecarlo.SAMPLE)
