"""The zone model's limits of validity that matter for escape: those exceeded while people are inside."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.probability.estimates import estimate_probability
from firecalc.zone.inputs import HEAD_HEIGHT_M, Criteria, ZoneInput
from firecalc.zone.kernel_interface import Records

LimitFlags = NDArray[np.uint8]

# A limit that a smaller share of the samples exceed gets no remark, as long as it cannot change the verdict.
NOTABLE_SHARE = 0.01


class ModelLimit(NamedTuple):
    """A limit of the zone model's validity that a sample can exceed."""

    code: str
    """The code of the notice that a single fire gives for it."""
    label: str
    field: str
    """The path of the input that its doubt points to."""


# A sample's flags have one bit for each limit, in this order.
MODEL_LIMITS = (
    ModelLimit("fast_inlet", N_("air comes in too fast"), "compartment.exits"),
    ModelLimit("air_into_smoke", N_("a fan blows air into the smoke layer"), "compartment.fans"),
    ModelLimit("air_through_roof", N_("fresh air comes in through the roof"), "compartment.roof_vents"),
    ModelLimit("pressure", N_("the pressure is higher than walls can hold"), "compartment.openings"),
    ModelLimit("large_plume", N_("the fire is too large for the plume formula"), "compartment.growth_time_s"),
    ModelLimit(
        "poor_lower_layer", N_("the air at head height is hot or murky"), "objective.criteria.visibility_m"
    ),
    ModelLimit("curve_starved", N_("the prescribed fire lacks oxygen"), "compartment.openings"),
    ModelLimit(
        "raised_fire", N_("the fire stands above the height that is tested"), "scenario.fire.base_height_m"
    ),
)
# More heat than oxygen allows, and a smoke layer that outlasts flashover, both shorten ASET.
_CONSERVATIVE_CODES = ("no_oxygen_limit", "two_zones_after_flashover")
_REMARK_TEMPLATE = N_("In {count} of the {samples} samples {label} before everyone is out.")
_DOUBT_TEMPLATE = N_(
    "In {count} of the {samples} samples {label} before everyone is out. If such samples counted as "
    "failures, the objective would not be met."
)


def downgrade_irrelevant_doubts(notices: Sequence[Notice], until_s: float) -> list[Notice]:
    """Turn the zone model's doubts into remarks where they do not matter for escape.

    Those are the ones that err on the safe side, and the ones that arise after `until_s`, when people are out
    or already too late.
    """

    def matters(notice: Notice) -> bool:
        return notice.code not in _CONSERVATIVE_CODES and float(notice.values.get("time", 0)) < until_s

    return [notice.doubted_if(notice.is_doubt and matters(notice)) for notice in notices]


def exceeded_limits(zone: ZoneInput, outcomes: Records, until_s: Floats) -> LimitFlags:
    """Flag the limits that each sample exceeds, with a bit for each of `MODEL_LIMITS`.

    Only the time before `until_s` counts, when people are out or already too late.
    """
    times_s: dict[str, Any] = {
        "fast_inlet": outcomes["fast_inlet_s"],
        "air_into_smoke": outcomes["air_into_smoke_s"],
        "air_through_roof": outcomes["air_through_roof_s"],
        "pressure": outcomes["high_pressure_s"],
        "large_plume": outcomes["large_plume_s"],
        "poor_lower_layer": outcomes["poor_air_s"],
        "curve_starved": np.inf if zone.fire.hrr_kw is None else outcomes["ventilation_controlled_s"],
        "raised_fire": np.where(zone.fire.base_height_m >= tested_height_m(zone.criteria), 0, np.inf),
    }
    is_exceeded = [times_s[limit.code] < until_s for limit in MODEL_LIMITS]
    return np.packbits(is_exceeded, axis=0, bitorder="little").reshape(-1)


def tested_height_m(criteria: Criteria) -> Any:
    """The height at which the criteria test for smoke.

    Smoke hardly comes down below a fire, so a fire at this height or above defeats the criteria.
    """
    return HEAD_HEIGHT_M if criteria.clear_height_m is None else criteria.clear_height_m


def exceeded_limit_notices(
    flags: LimitFlags, failures: Floats, acceptable: float, known_notices: Sequence[Notice]
) -> Iterator[Notice]:
    """Report the limits that samples exceed, unless `known_notices` already has a doubt about them.

    `failures` holds each sample's failure, from 0 to 1. A limit is a doubt if the objective would fail with
    those samples counted as failures, and otherwise at most a remark.
    """
    doubted_codes = {notice.code for notice in known_notices if notice.is_doubt}
    samples_beyond = {
        limit: (flags >> bit & 1).astype(bool) & (failures < 1)
        for bit, limit in enumerate(MODEL_LIMITS)
        if limit.code not in doubted_codes
    }
    samples_beyond = {limit: samples for limit, samples in samples_beyond.items() if samples.any()}
    is_met = estimate_probability(failures).high <= acceptable

    def could_change_verdict(limits: list[ModelLimit]) -> bool:
        at_worst = np.max([failures, *(samples_beyond[limit] for limit in limits)], axis=0)
        return is_met and estimate_probability(at_worst).high > acceptable

    # Limits that cannot change the verdict alone may still do so together.
    harmless_alone = [limit for limit in samples_beyond if not could_change_verdict([limit])]
    advice = N_("Give the design more margin, or say why the model can be trusted in these samples.")
    for limit, samples in samples_beyond.items():
        count, matters = (
            int(np.count_nonzero(samples)),
            limit not in harmless_alone or could_change_verdict(harmless_alone),
        )
        if matters or count >= NOTABLE_SHARE * len(flags):
            fields, values = [limit.field, "scenario.uncertainties"], {"count": count, "samples": len(flags)}
            template = _DOUBT_TEMPLATE if matters else _REMARK_TEMPLATE
            notice = doubt(f"{limit.code}_in_samples", template, fields, advice, label=limit.label, **values)
            yield notice.doubted_if(matters)
