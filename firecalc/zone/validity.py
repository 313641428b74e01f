"""Doubts and remarks on input and results outside the zone model's field of application."""

from collections.abc import Iterator, Mapping
from math import inf

from firecalc.building.enclosure import AdiabaticRadiation, Enclosure
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, remark
from firecalc.zone.fire import Combustion, Position, ignition_s
from firecalc.zone.inputs import ZoneInput, ZoneMode
from firecalc.zone.kernel.validity import FASTEST_INLET_M_S, LARGEST_PLUME_W, WIDEST_PLUME_M
from firecalc.zone.kernel_interface import ASSUMED_DENSITY_KW_M2, ZERO_CELSIUS_K, combustion_of

# The limits on the room's shape are this project's judgement (docs/zone-model.md).
LARGEST_FLOOR_M2 = 2000
LONGEST_PLAN_RATIO = 5
TALLEST_RATIO = 2.5
HIGHEST_ROOM_M = 20
MOST_OPEN_SHARE = 0.5
HOTTEST_GAS_C = 1300

_PLAN_FIELDS = ["compartment.length_m", "compartment.width_m"]
_INLET_FIELDS = ["compartment.openings", "compartment.exits", "compartment.leak_area_m2", "compartment.fans"]
_OTHER_MODEL_ADVICE = N_(
    "Check the size and its unit. If it is right, use another model or say why this one still serves."
)


def input_notices(zone: ZoneInput) -> Iterator[Notice]:
    """Find the notices that follow from the input alone: on the compartment and on the fire."""
    if zone.fire.position != Position.CENTRE:
        template = N_(
            "At a wall or in a corner the plume takes in less air, so the smoke layer comes down later. "
            "Check a fire in the open too."
        )
        yield doubt(
            "shielded_plume",
            template,
            ["scenario.fire.position"],
            N_("Place the fire in the open, or say why nothing can burn there."),
        )
    yield from room_notices(zone.compartment)
    yield from _fire_notices(zone)


def room_notices(room: Enclosure) -> Iterator[Notice]:
    """Find the doubts about a compartment's size, shape, openings and adiabatic surfaces."""
    short_side_m, long_side_m = sorted((room.length_m, room.width_m))
    if room.floor_area_m2 > LARGEST_FLOOR_M2:
        template = N_(
            "The floor is larger than {limit} m². The model assumes one uniform smoke layer; in so large a "
            "space the smoke is hotter near the fire, and cooler and lower far from it."
        )
        yield doubt(
            "large_floor",
            template,
            _PLAN_FIELDS,
            N_(
                "Divide the space, use an ASET from a field model, or say why one smoke layer is a fair "
                "picture here."
            ),
            limit=LARGEST_FLOOR_M2,
        )
    if long_side_m > LONGEST_PLAN_RATIO * short_side_m:
        template = N_(
            "The compartment is more than {limit} times as long as it is wide. A zone model ignores the time "
            "that smoke takes to travel along a corridor."
        )
        yield doubt("corridor", template, _PLAN_FIELDS, _OTHER_MODEL_ADVICE, limit=LONGEST_PLAN_RATIO)
    if room.height_m > TALLEST_RATIO * short_side_m:
        template = N_(
            "The compartment is more than {limit} times as high as it is wide. In a shaft the plume touches "
            "the walls, which the model ignores."
        )
        yield doubt(
            "shaft",
            template,
            ["compartment.height_m", *_PLAN_FIELDS],
            _OTHER_MODEL_ADVICE,
            limit=TALLEST_RATIO,
        )
    if room.height_m > HIGHEST_ROOM_M:
        template = N_(
            "The compartment is higher than {limit} m. Smoke may stratify before it reaches the ceiling."
        )
        yield doubt(
            "high_room", template, ["compartment.height_m"], _OTHER_MODEL_ADVICE, limit=HIGHEST_ROOM_M
        )
    open_m2 = sum(opening.count * opening.width_m * opening.height_m for opening in room.openings)
    if open_m2 > MOST_OPEN_SHARE * room.perimeter_m * room.height_m:
        template = N_(
            "More than half of the walls is opening. Wind, which the model ignores, then governs the flow."
        )
        yield doubt("open_walls", template, ["compartment.openings"], _OTHER_MODEL_ADVICE)
    if room.adiabatic_radiation == AdiabaticRadiation.LOST and not (
        room.ceiling and room.walls and room.floor
    ):
        template = N_(
            "Flame radiation that falls on an adiabatic surface is taken out of the energy balance. The "
            "smoke layer is therefore cooler than in a truly adiabatic compartment."
        )
        yield doubt(
            "radiation_lost",
            template,
            ["compartment.adiabatic_radiation"],
            N_("Let the radiation return to the gas, or give the surfaces their layers."),
        )


def _fire_notices(zone: ZoneInput) -> Iterator[Notice]:
    """Find the notices on the fire's height, combustion model and curve, and on too low a ceiling."""
    fire, height_m = zone.fire, zone.compartment.height_m
    if fire.base_height_m >= 0.5 * height_m:
        template = N_(
            "The fire's base is at half the height or above. The smoke layer hardly comes down below it, "
            "so a lower fire is worse for the smoke-free height."
        )
        yield doubt(
            "high_fire",
            template,
            ["scenario.fire.base_height_m", "compartment.height_m"],
            N_("Place the fire on the floor, or on the lowest thing that can burn."),
        )
    clear_m = zone.criteria.clear_height_m
    if "criteria" in zone.model_fields_set and clear_m is not None and clear_m >= height_m:
        template = N_("The required smoke-free height of {limit} m does not fit under the ceiling.")
        yield remark("low_ceiling", template, limit=clear_m)
    if combustion_of(fire) == Combustion.NONE:
        yield doubt(
            "no_oxygen_limit",
            N_("The fire is not limited by oxygen, as no combustion model is used."),
            ["scenario.fire.combustion_model"],
            N_("Choose a combustion model."),
        )
    if fire.heat_release_factor != 1:
        template = N_(
            "The heat release is multiplied by {factor}, also where oxygen limits it. That is Nieman's "
            "design convention, not physics."
        )
        yield remark("scaled_fire", template, factor=round(fire.heat_release_factor, 3))
    if fire.hrr_kw is None:
        return
    if fire.area_m2 is None and fire.hrr_density_kw_m2 is None:
        template = N_("The curve has no fire area, so {density} kW/m² is assumed.")
        yield remark("assumed_area", template, density=ASSUMED_DENSITY_KW_M2)
    if (start_s := ignition_s(fire.hrr_kw)) > 0:
        template = N_("The curve releases no heat before {time} s, while all times here count from 0.")
        advice = N_("Let the curve start at ignition.")
        yield doubt("late_ignition", template, ["scenario.fire.hrr_kw"], advice, time=start_s)
    end_s, end_kw = fire.hrr_kw[-1]
    if end_s < zone.duration_s and end_kw > 0:
        template = N_("The curve ends at {time} s. Its last value of {hrr} kW is held from then on.")
        yield remark("curve_held", template, time=end_s, hrr=end_kw * fire.curve_factor)
    if fire.combustion_model == Combustion.EXTENDED_DURATION:
        template = N_("A prescribed curve is not extended: fuel that finds no oxygen does not burn later.")
        yield remark("curve_not_extended", template)


def result_notices(zone: ZoneInput, outcome: Mapping[str, float]) -> Iterator[Notice]:
    """Find the notices that follow from a run, given the fields of the kernel's `Outcome` record."""
    if outcome["peak_upper_k"] > HOTTEST_GAS_C + ZERO_CELSIUS_K:
        template = N_(
            "The gas reaches {peak} °C. Above {limit} °C the model's temperatures are not realistic."
        )
        yield remark(
            "too_hot", template, peak=round(outcome["peak_upper_k"] - ZERO_CELSIUS_K), limit=HOTTEST_GAS_C
        )
    if outcome["sealed_for_s"] > 0:
        template = N_(
            "Nothing is open during the first {time} s. The expanding gas is assumed to leak away at "
            "floor level."
        )
        yield remark("sealed", template, time=round(outcome["sealed_for_s"]))
    if outcome["high_pressure_s"] < inf:
        template = N_(
            "The openings are so small that the pressure difference reaches {pressure} Pa. Real walls, doors "
            "and fans would give way, and the model ignores compression."
        )
        yield doubt(
            "pressure",
            template,
            _INLET_FIELDS,
            N_("Enter the openings and the leaks that the compartment really has."),
            pressure=round(outcome["peak_pressure_pa"]),
            time=round(outcome["high_pressure_s"]),
        )
    yield from _flow_notices(outcome)
    yield from _fire_growth_notices(zone, outcome)


def _flow_notices(outcome: Mapping[str, float]) -> Iterator[Notice]:
    """Find the notices on fans, inlet air and plugholing."""
    if outcome["fan_stalled_s"] < inf:
        template = N_("From {time} s a fan moves less than its rated flow, because the air cannot follow.")
        yield remark("fan_stalled", template, time=round(outcome["fan_stalled_s"]))
    if outcome["fast_inlet_s"] < inf:
        template = N_(
            "From {time} s air comes in faster than {limit} m/s. It hinders people who walk against it, and "
            "it stirs the smoke, which a zone model cannot see."
        )
        advice = N_("Add inlets at low level, or use less extraction.")
        time_s = round(outcome["fast_inlet_s"])
        yield doubt("fast_inlet", template, _INLET_FIELDS, advice, time=time_s, limit=FASTEST_INLET_M_S)
    if outcome["plugholing_s"] < inf:
        template = N_(
            "From {time} s the outlets draw much clear air through the smoke layer (plugholing). More and "
            "smaller outlets remove more smoke."
        )
        yield remark("plugholing", template, time=round(outcome["plugholing_s"]))
    if outcome["air_into_smoke_s"] < inf:
        template = N_(
            "From {time} s a fan blows air into the smoke layer. The model lets it sink gently; a strong jet "
            "mixes the smoke down to the floor."
        )
        yield doubt(
            "air_into_smoke",
            template,
            ["compartment.fans"],
            N_("Bring the air in below the smoke layer."),
            time=round(outcome["air_into_smoke_s"]),
        )
    if outcome["air_through_roof_s"] < inf:
        template = N_(
            "From {time} s much of the fresh air comes in through the roof vents. The model lets it sink "
            "without mixing; in reality it drags smoke down. Provide more inlet area at low level."
        )
        yield doubt(
            "air_through_roof",
            template,
            [*_INLET_FIELDS, "compartment.roof_vents"],
            N_("Add inlets at low level, or use less extraction."),
            time=round(outcome["air_through_roof_s"]),
        )


def _fire_growth_notices(zone: ZoneInput, outcome: Mapping[str, float]) -> Iterator[Notice]:
    """Find the doubts about how the fire developed: flashover, lack of oxygen and the plume's size."""
    if outcome["sprinkler_s"] < inf and outcome["flashover_s"] < inf:
        template = N_(
            "Flashover conditions are reached despite the sprinklers. They may not control this fire."
        )
        yield doubt(
            "sprinklers_overrun",
            template,
            ["compartment.sprinklers"],
            N_("Calculate without the sprinklers, or give the proof that they control this fire."),
            time=round(outcome["flashover_s"]),
        )
    if zone.fire.hrr_kw is not None and outcome["ventilation_controlled_s"] < inf:
        template = N_("From {time} s there is too little oxygen to release the prescribed heat inside.")
        yield doubt(
            "curve_starved",
            template,
            ["compartment.openings", "compartment.exits", "scenario.fire.hrr_kw"],
            N_("Let the windows break or the doors open, as they would in such a fire."),
            time=round(outcome["ventilation_controlled_s"]),
        )
    if outcome["flashover_s"] < inf and outcome["one_zone_s"] == inf and zone.model.mode != ZoneMode.ONE_ZONE:
        template = N_("Flashover conditions are reached at {time} s, but the model goes on with two zones.")
        yield doubt(
            "two_zones_after_flashover",
            template,
            ["scenario.model.mode"],
            N_("Let the model change to one zone."),
            time=round(outcome["flashover_s"]),
        )
    if outcome["large_plume_s"] < inf:
        template = N_(
            "From {time} s the fire is wider than {diameter} m or stronger than {hrr} MW, the range given "
            "for Heskestad's plume."
        )
        time_s = round(outcome["large_plume_s"])
        yield doubt(
            "large_plume",
            template,
            ["compartment.growth_time_s", "compartment.hrr_density_kw_m2", "scenario.fire"],
            N_("Get people out sooner or limit the fire, or say why the plume formula still serves."),
            time=time_s,
            diameter=WIDEST_PLUME_M,
            hrr=LARGEST_PLUME_W / 1e6,
        )
