"""Monte Carlo for steel: the probability that a member fails in a severe fire.

No risk factor or safety level factor is applied to the sampled fire.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from firecalc.building.contents import gumbel_factor
from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_, Message, message, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Floats, Mask, Verdict
from firecalc.fire.nominal import NATURAL_FIRE_CONVECTION_W_M2K
from firecalc.fire.parametric import LEAST_ENCLOSURE_LOAD_MJ_M2, parametric_fire, validity_limits
from firecalc.fire.risk_factor import RiskMethod, RiskResult
from firecalc.probability.distributions import DistributionFamily, DistributionInput, RandomVariable
from firecalc.probability.estimates import Estimate, convergence, estimate_probability, judge_interval
from firecalc.probability.sampling import unit_points
from firecalc.scenario.quantities import QuantityLabel
from firecalc.scenario.sampled_inputs import (
    INFLUENCE_SAMPLES,
    NOTABLE_CUT,
    UncertainInputs,
    ranked_influences,
    truncation_notices,
    uncertain_inputs,
    with_samples,
)
from firecalc.structure import kernel
from firecalc.structure.heating import heating_parameters
from firecalc.structure.inputs import StructureSituation, ThermalAction
from firecalc.structure.resistance import Resistance
from firecalc.structure.results import MonteCarloResult
from firecalc.structure.thermal_actions import STARVING_OPENING_FACTOR, is_area_limited, opening_factor
from firecalc.zone.kernel_interface import ZERO_CELSIUS_K, Records, run_kernel

# The state of a sample: it has an outcome, its fire was not followed to the end, or it was not computed.
KNOWN, UNDETERMINED, NOT_COMPUTED = 0, 1, 2
# A zone-model sample runs for two hours; one whose steel has not peaked by then runs again, for longer.
_DURATIONS_AND_INTERVALS_S = ((7200.0, 5.0), (21_600.0, 10.0), (float(LONGEST_TIME_S), 20.0))
# Samples × output times in one call of the zone model, which bounds the memory.
_ROWS_AT_ONCE = 300_000
HISTOGRAM_BINS = 48


def sample_dtype(situation: StructureSituation) -> np.dtype[np.void]:
    """The record of one sample.

    `margin_k` is how far each member stays below its critical temperature. `is_outside` marks a sample
    outside the parametric fire's limits, and `is_doubtful` one whose outcome is not to be trusted.
    """
    members = len(situation.scenario.members)
    return np.dtype(
        [("margin_k", "<f4", (members,)), ("state", "i1"), ("is_outside", "?"), ("is_doubtful", "?")]
    )


@dataclass(frozen=True)
class StructureSampler:
    """Draws and calculates the Monte Carlo samples of an effective situation.

    A sample's first dimension is the variable fire load; the uncertain inputs follow.
    """

    situation: StructureSituation

    @cached_property
    def inputs(self) -> UncertainInputs:
        return uncertain_inputs(self.situation)

    @cached_property
    def load_share(self) -> RandomVariable:
        """The distribution of the variable fire load divided by its mean."""
        room = self.situation.compartment
        gumbel = DistributionInput(distribution=DistributionFamily.GUMBEL, variation=room.fire_load_variation)
        return gumbel.variable(1.0, field_specs(type(room))["fire_load_mj_m2"])

    @property
    def labels(self) -> list[QuantityLabel]:
        """The label of each dimension."""
        load = QuantityLabel(path="fire_load", name=N_("Variable fire load"), unit="MJ/m²")
        return [load, *(quantity.label for quantity, _ in self.inputs)]

    def points(self, start: int, stop: int) -> Floats:
        """Give the samples from `start` up to `stop` as numbers from 0 to 1, with a column a dimension."""
        return unit_points(self.situation.scenario.sampling.seed, 1 + len(self.inputs), start, stop)

    def run(self, start: int, stop: int) -> Records:
        """Calculate the samples from `start` up to `stop`, as records of `sample_dtype`."""
        points = self.points(start, stop)
        if self.situation.scenario.action == ThermalAction.PARAMETRIC:
            return self._in_parametric_fires(points)
        samples, pending = np.zeros(len(points), sample_dtype(self.situation)), np.arange(len(points))
        for horizon_s, interval_s in _DURATIONS_AND_INTERVALS_S:
            times_s, needs_longer = np.arange(0, horizon_s + 1, interval_s), np.zeros(len(points), dtype=bool)
            batch_size = _ROWS_AT_ONCE // len(times_s)
            for rows in (pending[first : first + batch_size] for first in range(0, len(pending), batch_size)):
                samples[rows], needs_longer[rows] = self._in_zone_fires(points[rows], times_s)
            pending = np.flatnonzero(needs_longer)
        return samples

    def _variants(self, points: Floats) -> tuple[StructureSituation, Mask, Floats]:
        """Give the situation with samples in it, which of them are possible, and their released fire load."""
        values = {
            quantity.location: variable.quantiles(points[:, column])
            for column, (quantity, variable) in enumerate(self.inputs, 1)
        }
        varied, is_possible = with_samples(self.situation, values, len(points))
        load, share = varied.fire_load(), self.load_share.quantiles(points[:, 0])
        statistical = load.combustion_factor * varied.compartment.fire_load_mj_m2 * share
        # The variable inventory is the 80 % fractile of the distribution that is sampled.
        fractile = gumbel_factor(self.situation.compartment.fire_load_variation, 0.8)
        listed = load.listed_released_mj_m2(False) / fractile * share + load.listed_released_mj_m2(True)
        return varied, is_possible, np.maximum(statistical + listed, 1e-3)

    def _in_parametric_fires(self, points: Floats) -> Records:
        """Calculate the samples, each in its own parametric fire."""
        count = len(points)
        varied, is_possible, released = self._variants(points)
        parametric_input = varied.lined_enclosure(released).parametric_input()
        fire = parametric_fire(parametric_input)
        columns = (np.maximum(fire.heating_gamma, 0), fire.peak_h, fire.peak_c, fire.cooling_k_h)
        fires = np.column_stack([np.broadcast_to(column, count) for column in columns])
        parameter_rows, critical_c = _member_arrays(varied, count)
        peaks_c = np.empty_like(critical_c)
        kernel.peaks_in_parametric_fires(
            fires, parameter_rows, np.empty(int(LONGEST_TIME_S / kernel.LONGEST_STEP_S)), peaks_c
        )
        samples = _sample_records(
            varied, critical_c - peaks_c, is_possible & (fire.k > 0), fire.end_s <= LONGEST_TIME_S
        )
        for is_exceeded, *_ in validity_limits(parametric_input):
            samples["is_outside"] |= is_exceeded
        # A fire load under the formula's range is no threat, whatever the formula makes of it.
        samples["is_doubtful"] = samples["is_outside"] & (
            parametric_input.enclosure_load_mj_m2 >= LEAST_ENCLOSURE_LOAD_MJ_M2
        )
        return samples

    def _in_zone_fires(self, points: Floats, times_s: Floats) -> tuple[Records, Mask]:
        """Calculate the samples in the zone model, and say which of them a longer simulation could change."""
        count = len(points)
        varied, is_possible, released = self._variants(points)
        zone = varied.zone_input_with_load(released).model_copy(update={"duration_s": times_s[-1]})
        run = run_kernel(zone, times_s, count)
        gas_c = np.asarray(run.series["upper_k"], dtype=float) - ZERO_CELSIUS_K
        parameter_rows, critical_c = _member_arrays(varied, count)
        peaks_c, ends_c = np.empty_like(critical_c), np.empty_like(critical_c)
        kernel.peaks_in_fires(gas_c, float(times_s[1]), parameter_rows, peaks_c, ends_c)
        is_computed = is_possible & (run.outcomes["completed"] > 0)
        is_burnt_out = np.isfinite(run.outcomes["burnt_out_s"])
        is_known = is_burnt_out & (gas_c[:, -1] < critical_c.min(axis=1))
        if is_area_limited(zone):
            is_known &= np.isinf(run.outcomes["flashover_s"])
        has_peaked = is_burnt_out & (gas_c[:, -1:] <= ends_c + 1).all(axis=1)
        samples = _sample_records(varied, critical_c - peaks_c, is_computed, is_known)
        samples["is_doubtful"] = np.isfinite(run.outcomes["ventilation_controlled_s"]) & (
            opening_factor(zone.compartment, run.vents) < STARVING_OPENING_FACTOR
        )
        return samples, is_computed & ~has_peaked


def _member_arrays(varied: StructureSituation, count: int) -> tuple[Floats, Floats]:
    """Give the heating parameters and the critical temperatures, by sample and member."""
    scenario = varied.scenario
    parameter_rows = [
        heating_parameters(member, NATURAL_FIRE_CONVECTION_W_M2K, False).rows(count)
        for member in scenario.members
    ]
    limits_c = [Resistance(member, scenario.leading_factor).critical_c for member in scenario.members]
    return np.stack(parameter_rows, axis=1), np.column_stack(
        [np.broadcast_to(limit_c, count) for limit_c in limits_c]
    )


def _sample_records(
    varied: StructureSituation, margins_k: Floats, is_computed: Mask, is_known: Any
) -> Records:
    """Pack the margins into records. A sample in which a member fails has an outcome in any case."""
    samples = np.zeros(len(margins_k), sample_dtype(varied))
    samples["margin_k"] = margins_k
    has_outcome = is_known | (margins_k <= 0).any(axis=1)
    samples["state"] = np.where(is_computed, np.where(has_outcome, KNOWN, UNDETERMINED), NOT_COMPUTED)
    return samples


def summarise(sampler: StructureSampler, samples: Records, risk: RiskResult) -> MonteCarloResult:
    """Reduce the samples to a failure probability and a verdict.

    A sample that is not known to hold counts as failed.
    """
    scenario, target = sampler.situation.scenario, sampler.situation.objective.target_probability
    is_known = samples["state"] == KNOWN
    margins_k = np.where(is_known[:, None], np.asarray(samples["margin_k"], dtype=float), -np.inf)
    least_margins_k = margins_k.min(axis=1)
    failed = (least_margins_k <= 0).astype(float)
    method = RiskMethod.EVENT_TREE if scenario.risk_method == RiskMethod.EVENT_TREE else RiskMethod.FULL
    fire_probability = risk.by(method).severe_fire_probability or 0.0
    given_fire = estimate_probability(failed)
    failure = Estimate(**{name: fire_probability * value for name, value in given_fire})
    finite_k = least_margins_k[np.isfinite(least_margins_k)]
    counts, edges = np.histogram(finite_k, HISTOGRAM_BINS)
    verdict, conclusion = _judge(failure, fire_probability, float(np.mean(~is_known)), target)
    at_worst = estimate_probability(np.maximum(failed, samples["is_doubtful"]))
    could_turn = verdict == Verdict.MET and fire_probability * at_worst.high > target
    influence_margins_k = least_margins_k[:INFLUENCE_SAMPLES]
    formula = "p_f = p_fi·P = {} × {} = {}; p_t = {}"
    numbers = fire_probability, given_fire.value, failure.value, target
    if not given_fire.value:
        formula, numbers = (
            "p_f = p_fi·P < {} × {} = {}; p_t = {}",
            (fire_probability, given_fire.high, failure.high, target),
        )
    return MonteCarloResult(
        verdict=verdict,
        conclusion=conclusion,
        samples=len(samples),
        seed=scenario.sampling.seed,
        given_fire=given_fire,
        severe_fire_probability=fire_probability,
        failure=failure,
        target=target,
        by_member=[estimate_probability((column <= 0).astype(float)) for column in margins_k.T],
        not_computed=int(np.count_nonzero(samples["state"] == NOT_COMPUTED)),
        undetermined=int(np.count_nonzero(samples["state"] == UNDETERMINED)),
        outside_limits=int(np.count_nonzero(samples["is_outside"])),
        margin_edges_k=edges,
        margin_counts=counts.tolist(),
        convergence=convergence(failed),
        influences=ranked_influences(
            sampler.labels, sampler.points(0, len(influence_margins_k)), influence_margins_k
        ),
        steps=[step(N_("Failure probability"), "DIFISEK 5.4", formula, *numbers)],
        notices=[*truncation_notices(sampler.inputs), *_sampling_notices(sampler, samples, could_turn)],
    )


def _judge(
    failure: Estimate, fire_probability: float, unknown_share: float, target: float
) -> tuple[Verdict, Message]:
    """Compare the failure probability with its target. A severe fire that is rare enough meets it anyway."""
    if fire_probability <= target:
        template = N_(
            "A severe fire is by itself rarer than the acceptable probability. That does not say that the "
            "structure withstands one."
        )
        return Verdict.MET, message("rare", template)
    return judge_interval(failure, fire_probability * unknown_share, target)


def _sampling_notices(sampler: StructureSampler, samples: Records, could_turn: bool) -> Iterator[Notice]:
    """Report a truncated fire load, samples without an outcome, and samples beyond the model's limits.

    The last are doubts only if `could_turn`: if the objective would fail with them counted as failures.
    """
    if sampler.load_share.cut_off >= NOTABLE_CUT:
        template = N_(
            "Gumbel's distribution of the fire load is cut at zero, which removes {percent} % and raises its "
            "mean."
        )
        yield remark("load_truncated", template, percent=round(100 * sampler.load_share.cut_off, 1))
    if count := int(np.count_nonzero(samples["state"] == NOT_COMPUTED)):
        template = N_(
            "{count} samples could not be computed, as their values are impossible together or the model "
            "did not converge. They count as failures. Narrow the distributions to avoid this."
        )
        yield remark("not_computed", template, count=count)
    if count := int(np.count_nonzero(samples["state"] == UNDETERMINED)):
        template = N_(
            "In {count} samples the fire did not end within a day, or would spread beyond its greatest area. "
            "They count as failures."
        )
        yield remark("undetermined", template, count=count)
    if count := int(np.count_nonzero(samples["is_outside"])):
        template = N_("{count} of the {samples} samples lie outside the limits of the parametric fire.")
        yield doubt(
            "samples_outside",
            template,
            ["scenario.action", "scenario.uncertainties"],
            N_("Use the zone model."),
            count=count,
            samples=len(samples),
        ).doubted_if(could_turn)
    elif count := int(np.count_nonzero(samples["is_doubtful"])):
        template = N_("In {count} of the {samples} samples the fire starves, because too little is open.")
        advice = N_("Let the windows break or the doors open, as they would in such a fire.")
        fields = ["compartment.openings", "scenario.uncertainties"]
        yield doubt(
            "starved_in_samples", template, fields, advice, count=count, samples=len(samples)
        ).doubted_if(could_turn)
