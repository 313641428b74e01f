"""The usual ranges of a compartment and its fire, from which each subject takes those that it needs."""

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.building.enclosure import Layer
from firecalc.building.materials import Material
from firecalc.building.occupancies import fire_growth, occupancies
from firecalc.building.use_functions import UseFunction
from firecalc.scenario.usual_ranges import (
    UsualRange,
    UsualRanges,
    at_least,
    at_most,
)
from firecalc.zone.fire import FireSource

WIDEST_EXIT_M, HIGHEST_SILL_M = 6, 0.5
LEAST_FIRE_AREA_M2 = 5
# A method that knows no time credits these in full, so they must work early in the fire.
LATEST_OPENING_S, SHORTEST_RUNNING_S = 900, 1800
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


def peak_kw(room: Compartment, fire: FireSource) -> float:
    """Give the highest heat release that the fuel offers, without sprinklers."""
    if fire.hrr_kw is not None:
        return fire.curve_factor * max(hrr_kw for _, hrr_kw in fire.hrr_kw)
    return room.hrr_density_kw_m2 * (fire.max_area_m2 or room.floor_area_m2)
