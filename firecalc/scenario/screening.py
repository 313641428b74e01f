"""Doubts that several subjects share: about sprinklers, air inlets, exits and prescribed curves."""

from collections.abc import Iterator
from math import inf

import numpy as np

from firecalc.building.compartment import EXISTING_PASSAGE, NEW_PASSAGE, Compartment, Exit, Passage
from firecalc.building.enclosure import FanDirection, Openable, Trigger
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, impossible, remark
from firecalc.scenario.usual_ranges import (
    CHECK_THE_VALUE,
    at_most,
    range_doubts,
)
from firecalc.zone.fire import NOISE_SHARE, FireSource, ignition_s

HIGHEST_SPRINKLERS_M = 14
# EN 12845, table 19, from secondary sources: light, ordinary (shops and industry) and high hazard.
WIDEST_SPACING_M, WIDEST_ORDINARY_SPACING_M, WIDEST_STORAGE_SPACING_M = 4.6, 4.0, 3.7
# Our judgement: from where storage is a high hazard, and up to where ceiling sprinklers alone reach into it.
HIGH_HAZARD_STORAGE_M, HIGHEST_SPRINKLERED_STORAGE_M = 4, 7.5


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


def curve_energy_mj(fire: FireSource) -> float:
    """Give the energy of a prescribed curve. It is infinite if the last value, which is held, is not zero."""
    times_s, hrr_kw = np.array(fire.hrr_kw).T
    if hrr_kw[-1] > NOISE_SHARE * hrr_kw.max():
        return inf
    return fire.curve_factor * float(np.trapezoid(hrr_kw, times_s)) / 1000
