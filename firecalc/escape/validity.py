"""Which of the zone model's limits matter for an escape: those that are passed while people are inside."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.probability.estimates import estimate_probability
from firecalc.zone.inputs import HEAD_HEIGHT_M, Criteria, ZoneInput
from firecalc.zone.packing import Records

Flags = NDArray[np.uint8]

# Fewer samples are not worth a remark, as long as they cannot change the verdict.
NOTABLE_SHARE = 0.01


class Limit(NamedTuple):
    code: str
    """Of the notice that a single fire gives for it."""
    label: str
    field: str


# A sample has one bit for each.
LIMITS = (
    Limit("fast_inlet", N_("air comes in too fast"), "compartment.exits"),
    Limit("air_into_smoke", N_("a fan blows air into the smoke layer"), "compartment.fans"),
    Limit("air_through_roof", N_("fresh air comes in through the roof"), "compartment.roof_vents"),
    Limit("pressure", N_("the pressure is higher than walls can hold"), "compartment.openings"),
    Limit("large_plume", N_("the fire is too large for the plume formula"), "compartment.growth_time_s"),
    Limit(
        "poor_lower_layer", N_("the air at head height is hot or murky"), "objective.criteria.visibility_m"
    ),
    Limit("curve_starved", N_("the prescribed fire lacks oxygen"), "compartment.openings"),
    Limit(
        "raised_fire", N_("the fire stands above the height that is tested"), "scenario.fire.base_height_m"
    ),
)
# More heat than oxygen allows, and a smoke layer that outlasts flashover, both shorten ASET.
_ON_THE_SAFE_SIDE = ("no_oxygen_limit", "two_zones_after_flashover")
_PASSED = N_("In {count} of the {samples} samples {label} before everyone is out.")
_COULD_TURN = N_(
    "In {count} of the {samples} samples {label} before everyone is out. If such samples counted as "
    "failures, the objective would not be met."
)


def weighed_for_escape(notices: Sequence[Notice], until_s: float) -> list[Notice]:
    """What only happens after `until_s`, when people are out or already too late, is a remark."""

    def matters(notice: Notice) -> bool:
        return notice.code not in _ON_THE_SAFE_SIDE and float(notice.values.get("time", 0)) < until_s

    return [notice.doubted_if(notice.is_doubt and matters(notice)) for notice in notices]


def passed_limits(zone: ZoneInput, outcomes: Records, out_s: Floats) -> Flags:
    """Per sample, the limits that it passes before everyone is out."""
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
    is_passed = [times_s[limit.code] < out_s for limit in LIMITS]
    return np.packbits(is_passed, axis=0, bitorder="little").reshape(-1)


def tested_height_m(criteria: Criteria) -> Any:
    """Smoke hardly comes down below a fire, so a fire at this height or above defeats the criteria."""
    return HEAD_HEIGHT_M if criteria.clear_height_m is None else criteria.clear_height_m


def sample_doubts(
    flags: Flags, failures: Floats, acceptable: float, known: Sequence[Notice]
) -> Iterator[Notice]:
    """A limit that only samples pass is a doubt if the objective would fail without their outcomes."""
    doubted = {notice.code for notice in known if notice.is_doubt}
    unsure = {
        limit: (flags >> bit & 1).astype(bool) & (failures < 1)
        for bit, limit in enumerate(LIMITS)
        if limit.code not in doubted
    }
    unsure = {limit: samples for limit, samples in unsure.items() if samples.any()}
    is_met = estimate_probability(failures).high <= acceptable

    def could_turn(limits: list[Limit]) -> bool:
        at_worst = np.max([failures, *(unsure[limit] for limit in limits)], axis=0)
        return is_met and estimate_probability(at_worst).high > acceptable

    # Those that cannot turn the verdict alone may still do so together.
    lesser = [limit for limit in unsure if not could_turn([limit])]
    advice = N_("Give the design more margin, or say why the model can be trusted in these samples.")
    for limit, samples in unsure.items():
        count, matters = int(np.count_nonzero(samples)), limit not in lesser or could_turn(lesser)
        if matters or count >= NOTABLE_SHARE * len(flags):
            fields, values = [limit.field, "scenario.uncertainties"], {"count": count, "samples": len(flags)}
            template = _COULD_TURN if matters else _PASSED
            notice = doubt(f"{limit.code}_in_samples", template, fields, advice, label=limit.label, **values)
            yield notice.doubted_if(matters)
