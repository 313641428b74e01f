"""Sampling the fire model: each sample is a fire of its own, with its own ASET and RSET."""

import numpy as np

from firecalc.core.results import Floats, Mask
from firecalc.core.time_series import output_times
from firecalc.escape.batch import CRITERIA, evaluate, horizon_s
from firecalc.escape.inputs import EscapeSituation, FailureBasis
from firecalc.escape.linear import OCCUPANT_SHARES
from firecalc.escape.results import Band, Bands, Histogram, MonteCarlo
from firecalc.escape.uncertain import Uncertain
from firecalc.probability.estimates import Estimate, checkpoints, convergence, estimate_probability
from firecalc.probability.sampling import REPLICATES, whole_replicates
from firecalc.scenario.quantities import Influence
from firecalc.scenario.sampled_inputs import INFLUENCE_SAMPLES, ranked_influences
from firecalc.zone.packing import KELVIN, Records

SAMPLE = np.dtype(
    [
        ("aset_s", "<f4"),
        ("start_s", "<f4"),
        ("movement_s", "<f4"),
        ("criterion", "i1"),
        ("passed_limits", "u1"),
    ]
)
NOT_COMPUTED = -1

BAND_SAMPLES = 32 * REPLICATES
FIRST_STOP = 64 * REPLICATES
HISTOGRAM_BINS = 48


def planned_samples(situation: EscapeSituation) -> int:
    return whole_replicates(situation.scenario.sampling.samples)


def run_samples(uncertain: Uncertain, start: int, stop: int) -> Records:
    times = evaluate(uncertain.situation, uncertain.draw(start, stop), stop_early=True)
    samples = np.empty(stop - start, SAMPLE)
    samples["aset_s"] = times.aset_s.min(axis=1)
    samples["start_s"], samples["movement_s"] = times.start_s, times.movement_s
    samples["criterion"] = np.where(times.is_computed, times.aset_s.argmin(axis=1), NOT_COMPUTED)
    samples["passed_limits"] = times.passed_limits
    return samples


class Tally:
    """Who gets out in time. What is not known to be safe counts as failed."""

    def __init__(self, situation: EscapeSituation, samples: Records) -> None:
        self.situation = situation
        self.criterion = np.asarray(samples["criterion"])
        self.passed_limits = np.asarray(samples["passed_limits"])
        self.is_computed: Mask = self.criterion != NOT_COMPUTED
        self.aset_s, start_s, movement_s = (
            samples[name].astype(float) for name in ("aset_s", "start_s", "movement_s")
        )
        self.rset_s = start_s + movement_s
        # Without a passed criterion, escape is only known to be safe for as long as was simulated.
        safe_until_s = np.where(np.isfinite(self.aset_s), self.aset_s, horizon_s(situation))
        self.last_failed = ((safe_until_s < self.rset_s) | ~self.is_computed).astype(float)
        with np.errstate(divide="ignore", invalid="ignore"):
            share_out = np.nan_to_num(np.clip((safe_until_s - start_s) / movement_s, 0, 1))
        self.share_failed = self.last_failed * (1 - share_out * self.is_computed)

    @property
    def deciding_failures(self) -> Floats:
        by_last = self.situation.objective.decided_by == FailureBasis.LAST_OCCUPANT
        return np.asarray(self.last_failed if by_last else self.share_failed)

    def deciding(self, count: int | None = None) -> Estimate:
        return estimate_probability(self.deciding_failures[:count])


def precise_count(tally: Tally, acceptable: float) -> int | None:
    """The first checkpoint with the precision asked for. It does not depend on how the work was cut up."""
    precision = tally.situation.scenario.sampling.precision
    if precision is not None:
        for count in checkpoints(len(tally.aset_s), FIRST_STOP):
            estimate = tally.deciding(count)
            if (estimate.high - estimate.low) / 2 <= precision * max(estimate.value, acceptable):
                return count
    return None


def summarise(uncertain: Uncertain, samples: Records, acceptable: float) -> MonteCarlo:
    situation = uncertain.situation
    tally = Tally(situation, samples)
    if enough := precise_count(tally, acceptable):
        tally = Tally(situation, samples[:enough])
    count, is_computed = len(tally.aset_s), tally.is_computed
    is_reached = is_computed & np.isfinite(tally.aset_s)
    with np.errstate(invalid="ignore"):
        margin_s = np.where(is_computed, tally.aset_s - tally.rset_s, np.nan)
    failing = np.sort(tally.share_failed[tally.last_failed > 0])
    return MonteCarlo(
        samples=count,
        seed=situation.scenario.sampling.seed,
        last_occupant=estimate_probability(tally.last_failed),
        population=estimate_probability(tally.share_failed),
        by_occupant=(len(failing) - np.searchsorted(failing, 1 - OCCUPANT_SHARES)) / count,
        unsafe=int(tally.last_failed[is_reached].sum()),
        not_computed=int(np.count_nonzero(~is_computed)),
        undetermined=int(tally.last_failed[is_computed & ~is_reached].sum()),
        never_untenable=int(np.count_nonzero(is_computed & ~is_reached)),
        governed_by={
            CRITERIA[column]: int(number)
            for column, number in enumerate(np.bincount(tally.criterion[is_reached]))
            if number
        },
        aset=_histogram(np.where(is_computed, tally.aset_s, np.nan)),
        rset=_histogram(np.where(is_computed, tally.rset_s, np.nan)),
        margin=_histogram(margin_s),
        convergence=convergence(tally.deciding_failures),
        influences=_influences(
            uncertain, margin_s[:INFLUENCE_SAMPLES], tally.last_failed[:INFLUENCE_SAMPLES]
        ),
        stopped_at_precision=enough is not None,
    )


def percentile_bands(uncertain: Uncertain) -> Bands | None:
    situation = uncertain.situation
    if situation.scenario.external_aset:
        return None
    times_s = output_times(situation.scenario.duration_s, rows=150)
    draws = uncertain.draw(0, min(BAND_SAMPLES, planned_samples(situation)))
    times = evaluate(situation, draws, stop_early=False, times_s=times_s)
    if times.series is None or not times.is_computed.any():
        return None
    series = times.series[times.is_computed]

    def band(field: str, offset: float = 0.0) -> Band:
        low, median, high = (
            np.percentile(np.asarray(series[field], dtype=float), [5, 50, 95], axis=0) - offset
        )
        return Band(low=low, median=median, high=high)

    return Bands(
        samples=len(series),
        time_s=times_s,
        upper_temperature_c=band("upper_k", KELVIN),
        interface_height_m=band("interface_m"),
    )


def _histogram(times_s: Floats) -> Histogram:
    finite = times_s[np.isfinite(times_s)]
    if not len(finite):
        return Histogram(edges_s=np.zeros(0), counts=[], outside=len(times_s))
    low, high = np.percentile(finite, [0.1, 99.9])
    counts, edges = np.histogram(finite, HISTOGRAM_BINS, (low, max(high, low + 1)))
    return Histogram(edges_s=edges, counts=counts.tolist(), outside=len(times_s) - int(counts.sum()))


def _influences(uncertain: Uncertain, margin_s: Floats, failed: Floats) -> list[Influence]:
    """On the rank of the margin, which also exists for a sample that never becomes untenable."""
    ordered = np.where(np.isfinite(margin_s), margin_s, np.where(failed > 0, -np.inf, np.inf))
    return ranked_influences(uncertain.labels, uncertain.points(0, len(ordered)), ordered)
