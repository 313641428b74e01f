"""Doubts about an escape scenario that follow from its input."""

from collections.abc import Iterator
from contextlib import suppress

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.core.errors import SimulationError
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.escape.acceptable_probability import HIGHEST_USUAL_PROBABILITY
from firecalc.escape.batch import needs_zone_model
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.validity import tested_height_m
from firecalc.scenario import compartment_ranges, screening
from firecalc.scenario.compartment_ranges import HIGHEST_SILL_M, WIDEST_EXIT_M, most_exit_width_m
from firecalc.scenario.quantities import with_value
from firecalc.scenario.usual_ranges import (
    CHECK_THE_VALUE,
    UNCERTAINTY_RANGES,
    UsualRange,
    UsualRanges,
    at_least,
    at_most,
    mean_doubts,
    range_doubts,
)
from firecalc.zone.inputs import HEAD_HEIGHT_M, Criteria
from firecalc.zone.model import simulate

QUICKEST_DETECTION_S, QUICKEST_DISCOVERY_S = 30, 60
# The quantities that set how fast a fire grows: for a design fire, and for a prescribed curve.
FIRE_GROWTH_QUANTITIES = ("compartment.growth_time_s", "scenario.fire.curve_factor")
# Another model may well give more time than the zone model, but not this many times as much.
MOST_EXTERNAL_RATIO = 3


def screen(situation: EscapeSituation) -> Iterator[Notice]:
    """Find the doubts that follow from the input of an effective situation."""
    room, scenario, ranges = situation.compartment, situation.scenario, usual_ranges(situation)
    yield from screening.unusable_exits(room)
    yield from range_doubts(situation, ranges)
    yield from mean_doubts(situation, ranges)
    yield from _exit_width_doubts(room)
    yield from screening.curve_notices(scenario.fire)
    if scenario.external_aset:
        yield from _external_aset_doubts(situation, scenario.external_aset.aset_s)
        return
    yield from _criteria_doubts(situation)
    if room.sprinklers and scenario.use_sprinklers:
        yield from screening.sprinkler_doubts(room)
    if scenario.use_smoke_control:
        yield from screening.inlet_doubts(room)


def shortest_pre_movement_s(room: Compartment) -> float:
    """The shortest usual pre-movement time, which is longer where people sleep."""
    return 60 if room.has_sleepers else 30


def usual_ranges(situation: EscapeSituation) -> UsualRanges:
    """Give the usual range of each input that counts in this situation. A value outside it raises a doubt."""
    room, scenario = situation.compartment, situation.scenario
    ranges = {
        **_people_ranges(room),
        **_detection_ranges(room),
        **UNCERTAINTY_RANGES,
        "scenario.uncertainties.variation": lambda row: UsualRange(
            0.05 if row.quantity in FIRE_GROWTH_QUANTITIES else 0.01, 1
        ),
        "scenario.external_aset.deviation_s": lambda external: at_least(0.05 * external.aset_s),
        "objective.acceptable_probability": at_most(HIGHEST_USUAL_PROBABILITY),
        "objective.fire_probability_per_m2": at_least(1e-6),
        "objective.injury_ratio": at_most(20),
    }
    # An ASET from elsewhere is compared with that of this fire, so the fire always counts.
    ranges |= compartment_ranges.fire_ranges(room, scenario.fire)
    if needs_zone_model(situation):
        ranges |= compartment_ranges.zone_ranges(room, scenario.fire, scenario.use_smoke_control)
    if not scenario.external_aset:
        ranges |= _criteria_ranges(situation.objective.criteria)
        ranges |= _measure_ranges(situation)
    return ranges


def _people_ranges(room: Compartment) -> UsualRanges:
    return {
        "compartment.occupants": at_least(max(compartment_ranges.least_occupants(room), 1)),
        "compartment.pre_movement_s": at_least(shortest_pre_movement_s(room)),
        # From the middle of the floor to the nearest wall.
        "compartment.walking_distance_m": at_least(min(room.length_m, room.width_m) / 2),
        "compartment.walking_speed_m_s": at_most(1.6),
        "compartment.exits.width_m": at_most(WIDEST_EXIT_M),
        "compartment.exits.sill_m": at_most(HIGHEST_SILL_M),
        # The highest flow in article 4.80 of the Bbl.
        "compartment.exits.capacity_per_m_min": at_most(135),
    }


def _detection_ranges(room: Compartment) -> UsualRanges:
    is_fixed = room.detection.kind == DetectionKind.FIXED
    failure_matters = not is_fixed or room.detection.time_s < room.discovery_s
    return {
        "compartment.detection.time_s": at_least(QUICKEST_DETECTION_S),
        "compartment.detection.latest_s": at_least(QUICKEST_DETECTION_S),
        "compartment.detection.spacing_m": at_least(2),
        "compartment.detection.smoke_rise_k": at_least(4),
        "compartment.detection.activation_c": at_least(50),
        "compartment.detection.rti": at_least(8),
        "compartment.detection_failure": at_least(0.01) if failure_matters else None,
        "compartment.discovery_s": at_least(QUICKEST_DISCOVERY_S) if room.detection_failure else None,
    }


def _criteria_ranges(criteria: Criteria) -> UsualRanges:
    tested_m = tested_height_m(criteria)
    return {
        "objective.criteria.clear_height_m": at_least(HEAD_HEIGHT_M),
        "objective.criteria.layer_temperature_c": None if criteria.flux_kw_m2 else at_most(250),
        "objective.criteria.flux_kw_m2": at_most(5),
        "objective.criteria.visibility_m": at_least(5),
        "objective.criteria.visibility_factor": at_most(8),
        "scenario.fire.soot_yield": at_least(0.005 if criteria.visibility_m else 0.002),
        "scenario.fire.base_height_m": lambda fire: (
            at_most(0.6 * tested_m) if fire.base_height_m < tested_m else None
        ),
    }


def _measure_ranges(situation: EscapeSituation) -> UsualRanges:
    """The usual ranges for the sprinklers and the smoke control that the scenario uses."""
    room, scenario = situation.compartment, situation.scenario
    ranges: dict[str, UsualRange] = {}
    if room.sprinklers and scenario.use_sprinklers:
        ranges |= {
            "compartment.sprinklers.spacing_m": at_least(2),
            "compartment.sprinklers.activation_c": at_least(57),
            "compartment.sprinklers.rti": at_least(20),
            # DIFISEK's best: two independent water supplies.
            "compartment.sprinkler_failure": at_least(0.005),
        }
    if scenario.use_smoke_control and (room.roof_vents or room.fans):
        ranges["compartment.smoke_control_failure"] = at_least(0.01)
    return ranges


def _exit_width_doubts(room: Compartment) -> Iterator[Notice]:
    """Doubt exits that are implausibly wide together, which is how a slip in their number shows."""
    width_m, limit_m = room.exit_width_m, most_exit_width_m(room)
    if width_m > limit_m and all(door.width_m <= WIDEST_EXIT_M for door in room.exits):
        template = N_("The exits are {width} m wide together, which is more than a quarter of all walls.")
        yield doubt("many_exits", template, ["compartment.exits"], CHECK_THE_VALUE, width=round(width_m, 2))


def _criteria_doubts(situation: EscapeSituation) -> Iterator[Notice]:
    """Doubt criteria that leave smoke or heat untested, or that a raised fire defeats."""
    criteria, advice = (
        situation.objective.criteria,
        N_("Set one of these criteria, or say why neither matters here."),
    )
    if criteria.clear_height_m is None and criteria.visibility_m is None:
        template = N_("Smoke is not tested: the objective sets neither a smoke-free height nor a visibility.")
        yield doubt("smoke_untested", template, ["objective.criteria.clear_height_m"], advice)
    if criteria.layer_temperature_c is None and criteria.flux_kw_m2 is None:
        template = N_(
            "Heat is not tested: the objective sets neither a layer temperature nor a radiant flux."
        )
        yield doubt("heat_untested", template, ["objective.criteria.layer_temperature_c"], advice)
    base_m, tested_m = situation.scenario.fire.base_height_m, tested_height_m(criteria)
    if base_m < tested_m:
        return
    template = N_(
        "The fire stands at {base} m, and smoke is tested at {height} m. The smoke layer hardly comes down "
        "below a fire, so the criterion tests little."
    )
    advice = N_("Place the fire on the floor, or on the lowest thing that can burn.")
    yield doubt(
        "raised_fire", template, ["scenario.fire.base_height_m"], advice, base=base_m, height=tested_m
    )


def _external_aset_doubts(situation: EscapeSituation, aset_s: float) -> Iterator[Notice]:
    """Doubt an ASET from another model that is far longer than the zone model's.

    The objective's criteria and the fire's base are not screened with such an ASET, so usual ones take their
    place.
    """
    criteria = Criteria(clear_height_m=HEAD_HEIGHT_M)
    zone = situation.zone_input().model_copy(update={"duration_s": aset_s, "criteria": criteria})
    with suppress(SimulationError):
        untenable = simulate(with_value(zone, ("fire", "base_height_m"), 0.0)).untenable
        zone_aset_s = min((time_s for _, time_s in untenable if time_s is not None), default=aset_s)
        if aset_s > MOST_EXTERNAL_RATIO * zone_aset_s:
            template = N_("The ASET from the other model is {aset} s, where the zone model finds {own} s.")
            field = "scenario.external_aset.aset_s"
            yield doubt(
                "external_differs", template, [field], CHECK_THE_VALUE, aset=aset_s, own=round(zone_aset_s)
            )
