"""What samples show: a probability with its confidence interval, and each input's share in the variance."""

from collections.abc import Iterator

import numpy as np
from scipy import special

from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Floats, Result, Verdict
from firecalc.probability.sampling import REPLICATES

CONFIDENCE = 0.95
# With fewer failures, the spread between replicates is too uncertain to claim a gain over random sampling.
FAILURES_TO_TRUST_SPREAD = 100
FIRST_CHECKPOINT = 8 * REPLICATES


class Estimate(Result):
    """An estimated probability, with the bounds of its 95 % confidence interval."""

    value: float
    low: float
    high: float


class Checkpoint(Result):
    """The estimate after the first so many samples, to show how it converges."""

    samples: int
    estimate: Estimate


def estimate_probability(failed: Floats) -> Estimate:
    """Estimate a failure probability from each sample's failure (0 to 1), in the order of `unit_points`.

    The interval is Clopper and Pearson's, for the number of random samples that would be as precise as the
    replicates show these to be (after Korn and Graubard).
    """
    tail = (1 - CONFIDENCE) / 2
    means = failed.reshape(-1, REPLICATES).mean(axis=0, dtype=np.float64)
    value, variance = float(means.mean()), float(means.var(ddof=1)) / REPLICATES
    effective_count = float(len(failed))
    if variance > 1e-30:
        # The variance rests on few replicates, so the count shrinks by the normal quantile over Student's.
        correction = (special.ndtri(tail) / special.stdtrit(REPLICATES - 1, tail)) ** 2
        measured_count = value * (1 - value) / variance * correction
        rarer_count = min(np.count_nonzero(failed), np.count_nonzero(failed < 1))
        effective_count = (
            measured_count
            if rarer_count >= FAILURES_TO_TRUST_SPREAD
            else min(measured_count, effective_count)
        )
    hits, misses = effective_count * value, effective_count * (1 - value)
    low = special.betaincinv(hits, misses + 1, tail) if hits > 0 else 0.0
    high = special.betaincinv(hits + 1, misses, 1 - tail) if misses > 0 else 1.0
    return Estimate(value=value, low=float(low), high=float(high))


def checkpoints(count: int, first: int) -> Iterator[int]:
    """List sample counts that double from `first` up to `count`. At these the Sobol points are balanced."""
    while first <= count:
        yield first
        first *= 2


def convergence(failed: Floats) -> list[Checkpoint]:
    """Estimate the failure probability at each checkpoint, and from all the samples."""
    sizes = sorted({*checkpoints(len(failed), FIRST_CHECKPOINT), len(failed)})
    return [Checkpoint(samples=size, estimate=estimate_probability(failed[:size])) for size in sizes]


def first_order_shares(points: Floats, outcome: Floats) -> Floats:
    """Estimate each input's share in the outcome's variance: Sobol's first-order index, by binning.

    `points` are the unit points, with a column for each input.
    """
    count, variance = len(outcome), float(np.var(outcome))
    if variance == 0:
        return np.zeros(points.shape[1])
    bins = int(np.clip(np.sqrt(count) / 2, 4, 64))
    shares = []
    for column in points.T:
        index = (column * bins).astype(np.intp)
        sizes = np.maximum(np.bincount(index, minlength=bins), 1)
        sums = np.bincount(index, outcome - outcome.mean(), minlength=bins)
        shares.append(float(np.sum(sums**2 / sizes)) / (count * variance))
    return np.array(shares)


def judge_interval(estimate: Estimate, unknown: float, acceptable: float) -> tuple[Verdict, Message]:
    """Judge a failure probability by where its confidence interval lies against the acceptable one.

    `unknown` is the part of the estimate that comes from samples without an outcome.
    """
    if estimate.high <= acceptable:
        return Verdict.MET, message(
            "met", N_("The whole confidence interval lies below the acceptable probability.")
        )
    if estimate.low - unknown > acceptable:
        template = N_("The whole confidence interval lies above the acceptable probability.")
        return Verdict.NOT_MET, message("not_met", template)
    if estimate.low > acceptable:
        template = N_("The verdict depends on samples without an outcome. See the warnings.")
        return Verdict.UNDECIDED, message("unknown_samples", template)
    template = N_("The acceptable probability lies within the confidence interval. More samples may decide.")
    return Verdict.UNDECIDED, message("overlap", template)
