"""Monte Carlo for escape: each sample is a fire of its own, with its own ASET and RSET."""

import numpy as np

from firecalc.core.results import Floats, Mask
from firecalc.core.time_series import output_times
from firecalc.escape.batch import CRITERIA, escape_times, horizon_s
from firecalc.escape.inputs import EscapeSituation, FailureBasis
from firecalc.escape.results import Histogram, MonteCarloResult, PercentileBand, PercentileBands
from firecalc.escape.sampler import EscapeSampler
from firecalc.escape.variance_analysis import OCCUPANT_SHARES
from firecalc.probability.estimates import Estimate, checkpoints, convergence, estimate_probability
from firecalc.probability.sampling import REPLICATES, whole_replicates
from firecalc.scenario.quantities import Influence
from firecalc.scenario.sampled_inputs import INFLUENCE_SAMPLES, ranked_influences
from firecalc.zone.kernel_interface import ZERO_CELSIUS_K, Records

# One sample. `criterion` is the index in CRITERIA of the one that governs, or NOT_COMPUTED.
SAMPLE_DTYPE = np.dtype(
    [
        ("aset_s", "<f4"),
        ("start_s", "<f4"),
        ("movement_s", "<f4"),
        ("criterion", "i1"),
        ("exceeded_limits", "u1"),
    ]
)
NOT_COMPUTED = -1

BAND_SAMPLES = 32 * REPLICATES
FIRST_CHECKPOINT = 64 * REPLICATES
HISTOGRAM_BINS = 48


def planned_samples(situation: EscapeSituation) -> int:
    """The number of samples asked for, rounded up to a whole number of replicates."""
    return whole_replicates(situation.scenario.sampling.samples)


def run_samples(sampler: EscapeSampler, start: int, stop: int) -> Records:
    """Calculate the samples from `start` up to `stop`, as records of `SAMPLE_DTYPE`."""
    times = escape_times(sampler.situation, sampler.draw(start, stop), stop_early=True)
    samples = np.empty(stop - start, SAMPLE_DTYPE)
    samples["aset_s"] = times.aset_s.min(axis=1)
    samples["start_s"], samples["movement_s"] = times.start_s, times.movement_s
    samples["criterion"] = np.where(times.is_computed, times.aset_s.argmin(axis=1), NOT_COMPUTED)
    samples["exceeded_limits"] = times.exceeded_limits
    return samples


class SampleOutcomes:
    """Who gets out in time in each sample. What is not known to be safe counts as failed.

    `last_failed` is 1 where the last occupant is too late, and otherwise 0. `share_failed` is the share of
    the occupants who are too late.
    """

    def __init__(self, situation: EscapeSituation, samples: Records) -> None:
        self.situation = situation
        self.criterion = np.asarray(samples["criterion"])
        self.exceeded_limits = np.asarray(samples["exceeded_limits"])
        self.is_computed: Mask = self.criterion != NOT_COMPUTED
        self.aset_s, start_s, movement_s = (
            samples[name].astype(float) for name in ("aset_s", "start_s", "movement_s")
        )
        self.rset_s = start_s + movement_s
        # Without an exceeded criterion, escape is only known to be safe for as long as was simulated.
        safe_until_s = np.where(np.isfinite(self.aset_s), self.aset_s, horizon_s(situation))
        self.last_failed = ((safe_until_s < self.rset_s) | ~self.is_computed).astype(float)
        with np.errstate(divide="ignore", invalid="ignore"):
            share_out = np.nan_to_num(np.clip((safe_until_s - start_s) / movement_s, 0, 1))
        self.share_failed = self.last_failed * (1 - share_out * self.is_computed)

    @property
    def deciding_failures(self) -> Floats:
        """Each sample's failure, from 0 to 1, on the basis that the objective chooses."""
        by_last = self.situation.objective.decided_by == FailureBasis.LAST_OCCUPANT
        return np.asarray(self.last_failed if by_last else self.share_failed)

    def deciding_estimate(self, count: int | None = None) -> Estimate:
        """Estimate the failure probability that the verdict rests on, from the first `count` samples."""
        return estimate_probability(self.deciding_failures[:count])


def samples_to_precision(outcomes: SampleOutcomes, acceptable: float) -> int | None:
    """The number of samples at the first checkpoint with the precision asked for; None if there is none.

    It does not depend on how the work was cut into chunks.
    """
    precision = outcomes.situation.scenario.sampling.precision
    if precision is not None:
        for count in checkpoints(len(outcomes.aset_s), FIRST_CHECKPOINT):
            estimate = outcomes.deciding_estimate(count)
            if (estimate.high - estimate.low) / 2 <= precision * max(estimate.value, acceptable):
                return count
    return None


def summarise(sampler: EscapeSampler, samples: Records, acceptable: float) -> MonteCarloResult:
    """Reduce the samples to failure probabilities, counts, histograms and the ranking of the inputs."""
    situation = sampler.situation
    outcomes = SampleOutcomes(situation, samples)
    if needed_count := samples_to_precision(outcomes, acceptable):
        outcomes = SampleOutcomes(situation, samples[:needed_count])
    count, is_computed = len(outcomes.aset_s), outcomes.is_computed
    is_reached = is_computed & np.isfinite(outcomes.aset_s)
    with np.errstate(invalid="ignore"):
        margin_s = np.where(is_computed, outcomes.aset_s - outcomes.rset_s, np.nan)
    failed_shares = np.sort(outcomes.share_failed[outcomes.last_failed > 0])
    return MonteCarloResult(
        samples=count,
        seed=situation.scenario.sampling.seed,
        last_occupant=estimate_probability(outcomes.last_failed),
        population=estimate_probability(outcomes.share_failed),
        by_occupant=(len(failed_shares) - np.searchsorted(failed_shares, 1 - OCCUPANT_SHARES)) / count,
        unsafe=int(outcomes.last_failed[is_reached].sum()),
        not_computed=int(np.count_nonzero(~is_computed)),
        undetermined=int(outcomes.last_failed[is_computed & ~is_reached].sum()),
        never_untenable=int(np.count_nonzero(is_computed & ~is_reached)),
        governed_by={
            CRITERIA[column]: int(number)
            for column, number in enumerate(np.bincount(outcomes.criterion[is_reached]))
            if number
        },
        aset=_histogram(np.where(is_computed, outcomes.aset_s, np.nan)),
        rset=_histogram(np.where(is_computed, outcomes.rset_s, np.nan)),
        margin=_histogram(margin_s),
        convergence=convergence(outcomes.deciding_failures),
        influences=_influences(
            sampler, margin_s[:INFLUENCE_SAMPLES], outcomes.last_failed[:INFLUENCE_SAMPLES]
        ),
        stopped_at_precision=needed_count is not None,
    )


def percentile_bands(sampler: EscapeSampler) -> PercentileBands | None:
    """Give the spread of the smoke layer's temperature and height over time, from the first samples.

    None with an ASET from another model, or if no sample can be computed.
    """
    situation = sampler.situation
    if situation.scenario.external_aset:
        return None
    times_s = output_times(situation.scenario.duration_s, rows=150)
    variants = sampler.draw(0, min(BAND_SAMPLES, planned_samples(situation)))
    times = escape_times(situation, variants, stop_early=False, times_s=times_s)
    if times.series is None or not times.is_computed.any():
        return None
    series = times.series[times.is_computed]

    def band(field: str, offset: float = 0.0) -> PercentileBand:
        low, median, high = (
            np.percentile(np.asarray(series[field], dtype=float), [5, 50, 95], axis=0) - offset
        )
        return PercentileBand(low=low, median=median, high=high)

    return PercentileBands(
        samples=len(series),
        time_s=times_s,
        upper_temperature_c=band("upper_k", ZERO_CELSIUS_K),
        interface_height_m=band("interface_m"),
    )


def _histogram(times_s: Floats) -> Histogram:
    """Count the times in bins, leaving out the extreme 0.1 % at each end."""
    finite = times_s[np.isfinite(times_s)]
    if not len(finite):
        return Histogram(edges_s=np.zeros(0), counts=[], outside=len(times_s))
    low, high = np.percentile(finite, [0.1, 99.9])
    counts, edges = np.histogram(finite, HISTOGRAM_BINS, (low, max(high, low + 1)))
    return Histogram(edges_s=edges, counts=counts.tolist(), outside=len(times_s) - int(counts.sum()))


def _influences(sampler: EscapeSampler, margin_s: Floats, failed: Floats) -> list[Influence]:
    """Rank the uncertain inputs by their influence on the margin.

    They act on the margin's rank, which also exists for a sample that never becomes untenable.
    """
    ordered = np.where(np.isfinite(margin_s), margin_s, np.where(failed > 0, -np.inf, np.inf))
    return ranked_influences(sampler.labels, sampler.points(0, len(ordered)), ordered)
