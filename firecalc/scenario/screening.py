"""Doubts about the compartment, its measures and its fire that several subjects share."""

from collections.abc import Iterator
from math import inf

import numpy as np

from firecalc.building.compartment import EXISTING_PASSAGE, NEW_PASSAGE, Compartment, Exit, Passage
from firecalc.building.detection import DetectionKind
from firecalc.building.enclosure import FanDirection, Layer, Openable, Trigger
from firecalc.building.materials import Material
from firecalc.building.occupancies import fire_growth, occupancies
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, impossible, remark
from firecalc.scenario.usual_ranges import (
    CHECK_THE_VALUE,
    UsualRange,
    UsualRanges,
    at_least,
    at_most,
    range_doubts,
)
from firecalc.zone.fire import NOISE_SHARE, FireSource, ignition_s

HIGHEST_SPRINKLERS_M = 14
WIDEST_EXIT_M, HIGHEST_SILL_M = 6, 0.5
LEAST_FIRE_AREA_M2 = 5
# A method that knows no time credits these in full, so they must work early in the fire.
LATEST_OPENING_S, SHORTEST_RUNNING_S = 900, 1800
# EN 12845, table 19, from secondary sources: light, ordinary (shops and industry) and high hazard.
WIDEST_SPACING_M, WIDEST_ORDINARY_SPACING_M, WIDEST_STORAGE_SPACING_M = 4.6, 4.0, 3.7
# Our judgement: from where storage is a high hazard, and up to where ceiling sprinklers alone reach into it.
HIGH_HAZARD_STORAGE_M, HIGHEST_SPRINKLERED_STORAGE_M = 4, 7.5
_STONE = (Material.NORMAL_CONCRETE, Material.LIGHTWEIGHT_CONCRETE, Material.MASONRY)
# Per use: the most floor for one occupant in m², and the least fire load in MJ/m².
_BY_USE = {
    UseFunction.RESIDENTIAL: (200, 250),
    UseFunction.ASSEMBLY: (40, 80),
    UseFunction.DETENTION: (80, 80),
    UseFunction.HEALTHCARE: (80, 80),
    UseFunction.INDUSTRIAL: (2000, 80),
    UseFunction.OFFICE: (60, 200),
    UseFunction.LODGING: (100, 150),
    UseFunction.EDUCATION: (40, 150),
    UseFunction.SPORT: (400, 40),
    UseFunction.RETAIL: (60, 200),
    UseFunction.OTHER: (2000, 40),
}


def least_occupants(room: Compartment) -> int:
    """Give the fewest occupants that are usual for this floor area and use function."""
    return int(room.floor_area_m2 / _BY_USE[room.use][0])


def most_exit_width_m(room: Compartment) -> float:
    """Give the greatest usual width of all exits together."""
    return max(room.perimeter_m / 4, 8)


def slowest_growth_s(room: Compartment) -> float:
    """Give the longest usual growth time. Choosing another type of fire does not lift the occupancy's."""
    occupancy = occupancies().get(room.occupancy)
    fire_types = (room.fire_type, occupancy.fire_type) if occupancy else (room.fire_type,)
    return min(fire_growth(kind, room.storage_height_m).get("growth_time_s", 600) for kind in fire_types)


def least_fire_load(room: Compartment) -> float:
    """Give the least usual statistical fire load, besides the inventory. A table's value is never unusual."""
    least: float = _BY_USE[room.use][1]
    if occupancy := occupancies().get(room.occupancy):
        least = min(least, occupancy.fire_load(1)["fire_load_mj_m2"])
    load = room.fire_load()
    return least - load.listed_mj_m2(False) - load.listed_mj_m2(True)


def size_ranges(room: Compartment) -> UsualRanges:
    """Give the range of the shorter side: a small floor flatters the fire, and must hold its occupants."""
    each_m2 = (
        0.25
        if room.use in (UseFunction.ASSEMBLY, UseFunction.SPORT, UseFunction.EDUCATION, UseFunction.OTHER)
        else 1.2
    )
    shorter = "length_m" if room.length_m < room.width_m else "width_m"
    return {
        f"compartment.{shorter}": at_least(
            max(room.occupants * each_m2 / max(room.length_m, room.width_m), 1.5)
        )
    }


def fuel_ranges(room: Compartment) -> UsualRanges:
    """Give the ranges of the fire load and the inventory."""
    return {
        "compartment.fire_load_mj_m2": at_least(least_fire_load(room)),
        "compartment.storage_height_m": at_least(0.5),
        "compartment.inventory.calorific_value_mj_kg": at_least(5),
        "compartment.inventory.protection_factor": at_least(0.5),
    }


def fire_ranges(room: Compartment, fire: FireSource) -> UsualRanges:
    """Give the ranges of a design fire or a prescribed curve."""
    burning = {
        "scenario.fire.combustion_efficiency": at_least(0.6),
        "scenario.fire.curve_factor": at_least(0.25),
        "compartment.inventory.combustion_factor": at_least(0.5),
    }
    if fire.hrr_kw is not None:
        return burning
    tabled = fire_growth(room.fire_type, room.storage_height_m)
    return {
        **burning,
        **fuel_ranges(room),
        "scenario.fire.max_area_m2": at_least(min(LEAST_FIRE_AREA_M2, room.floor_area_m2 / 4)),
        "compartment.growth_time_s": UsualRange(30, slowest_growth_s(room)),
        "compartment.hrr_density_kw_m2": UsualRange(100, max(tabled.get("hrr_density_kw_m2", 0), 2000)),
    }


def lining_ranges() -> UsualRanges:
    """Give the ranges of the linings. One that takes up too much heat keeps the gas too cool."""

    def thickness(layer: Layer) -> UsualRange:
        is_metal = layer.properties.conductivity_w_mk > 10
        return at_most(0.008) if is_metal else UsualRange(0.04 if layer.material in _STONE else 0.003, 0.8)

    def unless_thin(high: float, layer: Layer) -> UsualRange | None:
        return at_most(high) if layer.thickness_m > 0.008 else None

    ranges: UsualRanges = {
        "thickness_m": thickness,
        "conductivity_w_mk": lambda layer: unless_thin(3.5, layer),
        "density_kg_m3": lambda layer: unless_thin(3000, layer),
        "specific_heat_j_kgk": at_most(3000),
    }
    return {
        f"compartment.{side}.{name}": ranges[name]
        for side in ("ceiling", "walls", "floor")
        for name in ranges
    }


def zone_ranges(room: Compartment, fire: FireSource, uses_smoke_control: bool) -> UsualRanges:
    """Give the ranges of the inputs that only the zone model uses."""
    ranges = {
        **lining_ranges(),
        "compartment.leak_area_m2": at_most(max(0.01 * room.perimeter_m * room.height_m, 0.5)),
        "compartment.openings.discharge_coefficient": UsualRange(0.3, 0.85),
        "compartment.exits.discharge_coefficient": UsualRange(0.3, 0.85),
        "scenario.ambient_c": UsualRange(5, 40),
        "scenario.fire.soot_yield": at_least(0.002),
        "scenario.fire.radiative_fraction": UsualRange(0.1, 0.6),
        "scenario.fire.heat_of_combustion_mj_kg": UsualRange(8, 55),
        "scenario.fire.area_m2": UsualRange(peak_kw(room, fire) / 5000, peak_kw(room, fire) / 25),
        "scenario.model.flashover_c": at_most(600),
        "scenario.model.ignition_c": at_most(400),
        "scenario.model.interface_share": at_most(0.3),
    }
    return ranges | smoke_control_ranges(room) if uses_smoke_control else ranges


def smoke_control_ranges(room: Compartment) -> dict[str, UsualRange]:
    """Give the ranges of vents and fans: a tenth of the roof, and one change of air a minute, at most."""
    vents, fans = sum(item.count for item in room.roof_vents), sum(item.count for item in room.fans)
    return {
        "compartment.roof_vents.area_m2": at_most(min(0.1 * room.floor_area_m2 / max(vents, 1), 20)),
        "compartment.roof_vents.discharge_coefficient": at_most(0.85),
        "compartment.fans.flow_m3_s": at_most(
            min(room.floor_area_m2 * room.height_m / 60 / max(fans, 1), 80)
        ),
    }


def opening_ranges(field: str) -> UsualRanges:
    """Give the ranges of when openings or roof vents open, for a method that counts all that open at all."""
    late = at_most(LATEST_OPENING_S)
    ranges = {"opens_at_s": late, "delay_s": late, "opens_at_c": at_most(500)}
    return {f"compartment.{field}.{name}": usual for name, usual in ranges.items()}


def fan_ranges() -> UsualRanges:
    """Give the ranges of when fans run, for a method that counts every fan."""
    return {
        "compartment.fans.starts_at_s": at_most(LATEST_OPENING_S),
        "compartment.fans.delay_s": at_most(LATEST_OPENING_S),
        "compartment.fans.stops_at_s": at_least(SHORTEST_RUNNING_S),
    }


def detector_ranges(room: Compartment) -> UsualRanges:
    """Give the ranges of detectors, for a method that credits them without computing their response."""
    if room.detection.kind == DetectionKind.FIXED:
        return {}
    return {
        "compartment.detection.spacing_m": at_most(16),
        "compartment.detection.smoke_rise_k": at_most(30),
        "compartment.detection.activation_c": at_most(150),
        "compartment.detection.rti": at_most(350),
    }


def sprinkler_doubts(room: Compartment) -> Iterator[Notice]:
    """Find the doubts about a scenario that counts on sprinklers to control the fire."""
    advice = N_("Calculate without the sprinklers, or give the proof that they control this fire.")
    slowest = {
        "compartment.sprinklers.activation_c": at_most(182),
        "compartment.sprinklers.rti": at_most(350),
    }
    yield from range_doubts(room, slowest, "compartment", group=N_("Compartment"))
    if room.height_m > HIGHEST_SPRINKLERS_M:
        template = N_(
            "The sprinklers hang at {height} m. Above {limit} m, control of the fire needs its own proof."
        )
        values = {"height": room.height_m, "limit": HIGHEST_SPRINKLERS_M}
        yield doubt("high_sprinklers", template, ["compartment.height_m"], advice, **values)
    if room.storage_height_m > HIGHEST_SPRINKLERED_STORAGE_M:
        template = N_(
            "Goods are stored {height} m high. Above {limit} m, control by sprinklers needs its own proof."
        )
        values = {"height": room.storage_height_m, "limit": HIGHEST_SPRINKLERED_STORAGE_M}
        yield doubt("high_storage", template, ["compartment.storage_height_m"], advice, **values)
    limit_m = _widest_spacing_m(room)
    if room.sprinklers and room.sprinklers.spacing_m > limit_m:
        template = N_(
            "The sprinklers are {spacing} m apart. For this use, EN 12845 allows {limit} m at most."
        )
        values = {"spacing": room.sprinklers.spacing_m, "limit": limit_m}
        yield doubt("sprinkler_spacing", template, ["compartment.sprinklers.spacing_m"], advice, **values)


def _widest_spacing_m(room: Compartment) -> float:
    if room.storage_height_m > HIGH_HAZARD_STORAGE_M:
        return WIDEST_STORAGE_SPACING_M
    return (
        WIDEST_ORDINARY_SPACING_M
        if room.use in (UseFunction.RETAIL, UseFunction.INDUSTRIAL)
        else WIDEST_SPACING_M
    )


def inlet_doubts(room: Compartment, uses_exits: bool = True) -> Iterator[Notice]:
    """Find the doubt about a scenario that counts on extract fans while nothing lets air in."""
    flows = {
        way: sum(fan.count * fan.flow_m3_s for fan in room.fans if fan.direction == way)
        for way in FanDirection
    }
    walls = (*room.openings, *(room.exits if uses_exits else ()))
    has_inlet = (
        any(_lets_air_in(item) and item.width_m for item in walls)
        or any(_lets_air_in(item) and item.area_m2 for item in room.roof_vents)
        or room.leak_area_m2
        or flows[FanDirection.SUPPLY]
    )
    if flows[FanDirection.EXTRACT] and not has_inlet:
        template = N_(
            "The fans extract {flow} m³/s, but nothing lets air in. They stall, and remove no smoke."
        )
        advice = N_("Add inlets, let the exits open on detection, or remove the fans.")
        yield impossible("no_inlet", template, ["compartment.fans"], advice, flow=flows[FanDirection.EXTRACT])


def _lets_air_in(item: Openable) -> bool:
    return bool(item.count) and item.opens != Trigger.NEVER


def unusable_exits(room: Compartment) -> Iterator[Notice]:
    """Give a doubt for each exit that is too small for any building."""
    template = N_(
        "Exit {name} is {width} m wide and {height} m high. Nothing under {least_width} × {least_height} m "
        "is an exit (Bbl, article 3.59)."
    )
    advice = N_("Enter the clear width and height, or make it an ordinary opening.")
    for index, door in enumerate(room.exits):
        if door.count and not door.offers(EXISTING_PASSAGE):
            fields, values = _exit_wording(index, door, EXISTING_PASSAGE)
            yield impossible("unusable_exit", template, fields, advice, **values)


def small_exits(room: Compartment) -> Iterator[Notice]:
    """Give a doubt for each exit that only an existing building may have."""
    template = N_(
        "Exit {name} is {width} m wide and {height} m high. A new building needs {least_width} × "
        "{least_height} m (Bbl, article 4.78)."
    )
    advice = N_(
        "Enter the clear width and height. For an existing building, set that level in the Bbl check."
    )
    for index, door in enumerate(room.exits):
        if door.count and door.offers(EXISTING_PASSAGE) and not door.offers(NEW_PASSAGE):
            fields, values = _exit_wording(index, door, NEW_PASSAGE)
            yield doubt("small_exit", template, fields, advice, **values)


def _exit_wording(index: int, door: Exit, least: Passage) -> tuple[list[str], dict[str, str | float]]:
    sides = ("width_m", "height_m") if door.width_m < least.width_m else ("height_m", "width_m")
    return [f"compartment.exits[{index}].{side}" for side in sides], {
        "name": f"“{door.name}”" if door.name else str(index + 1),
        "width": door.width_m,
        "height": door.height_m,
        "least_width": least.width_m,
        "least_height": least.height_m,
    }


def curve_notices(fire: FireSource) -> Iterator[Notice]:
    """Warn of a prescribed curve that releases no heat, or that starts late."""
    if fire.hrr_kw is None:
        return
    if not fire.curve_factor * max(hrr_kw for _, hrr_kw in fire.hrr_kw):
        field = "scenario.fire.hrr_kw" if fire.curve_factor else "scenario.fire.curve_factor"
        advice = N_("Enter a curve that releases heat, or clear it to use the design fire.")
        yield impossible(
            "no_fire", N_("There is no fire: the heat release is zero throughout."), [field], advice
        )
    elif start_s := ignition_s(fire.hrr_kw):
        template = N_(
            "The curve releases no heat before {time} s. That is taken as ignition, and all times count from "
            "it."
        )
        yield remark("ignition_moved", template, time=start_s)


def small_fire(fire: FireSource, reached_kw: float, least_kw: float) -> Iterator[Notice]:
    """Give a doubt if the fire stays too small to prove anything."""
    if 0 < reached_kw < least_kw:
        template = N_(
            "The fire reaches only {peak} kW. So small a fire proves nothing; expected is {limit} kW or more."
        )
        own = (
            ["scenario.fire.hrr_kw", "scenario.fire.curve_factor"]
            if fire.hrr_kw
            else ["scenario.fire.max_area_m2"]
        )
        values = {"peak": float(f"{reached_kw:.3g}"), "limit": float(f"{least_kw:.2g}")}
        yield doubt("small_fire", template, own, CHECK_THE_VALUE, **values)


def peak_kw(room: Compartment, fire: FireSource) -> float:
    """Give the highest heat release that the fuel offers, without sprinklers."""
    if fire.hrr_kw is not None:
        return fire.curve_factor * max(hrr_kw for _, hrr_kw in fire.hrr_kw)
    return room.hrr_density_kw_m2 * (fire.max_area_m2 or room.floor_area_m2)


def curve_energy_mj(fire: FireSource) -> float:
    """Give the energy of a prescribed curve. It is infinite if the last value, which is held, is not zero."""
    times_s, hrr_kw = np.array(fire.hrr_kw).T
    if hrr_kw[-1] > NOISE_SHARE * hrr_kw.max():
        return inf
    return fire.curve_factor * float(np.trapezoid(hrr_kw, times_s)) / 1000
