"""The two benchmark fires, as our input and as CFAST's."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from firecalc import ZoneInput
from firecalc.building.enclosure import Enclosure
from firecalc.formats.cfast.input_file import namelist

_CONCRETE = [
    {"thickness_m": 0.2, "conductivity_w_mk": 1.6, "density_kg_m3": 2300, "specific_heat_j_kgk": 1000}
]
# Uncapped, CFAST does not finish the dwelling.
DWELLING_CAP_KW = 4150


def _room(length_m: float, width_m: float, height_m: float, lining: list[Any], **more: Any) -> dict[str, Any]:
    size = {"length_m": length_m, "width_m": width_m, "height_m": height_m}
    return size | {"ceiling": lining, "walls": lining, "floor": lining} | more


HALL = ZoneInput.parse(
    {
        "compartment": _room(
            100,
            100,
            7,
            [],
            adiabatic_radiation="lost",
            openings=[{"width_m": 3, "height_m": 3, "count": 4, "opens_at_s": 120}],
        ),
        "fire": {"growth_time_s": 150, "hrr_density_kw_m2": 500, "fire_load_mj_m2": 1200, "base_height_m": 1},
        "duration_s": 1200,
    }
)
DWELLING = ZoneInput.parse(
    {
        "compartment": _room(8, 6, 2.6, _CONCRETE, openings=[{"width_m": 2, "height_m": 1.3, "sill_m": 1}]),
        "fire": {
            "growth_time_s": 300,
            "hrr_density_kw_m2": 250,
            "max_area_m2": DWELLING_CAP_KW / 250,
            # Enough fuel for the plateau to last the two hours.
            "fire_load_mj_m2": 3200,
        },
        "duration_s": 7200,
    }
)
# With the interval in s at which CFAST is given the growing fire. Its solver takes five times as many
# steps on the dwelling at 10, 15 or 30 s as at 5 or 20 s, so both are timed.
CASES = {"hall": (HALL, 10), "dwelling": (DWELLING, 15), "dwelling_cfast_at_its_best": (DWELLING, 20)}


def _enclosure_groups(room: Enclosure) -> Iterator[str]:
    linings: dict[str, Any] = {}
    if room.walls:
        thickness, lining = room.walls[0].thickness_m, room.walls[0].properties
        yield namelist(
            "MATL",
            id="M",
            material="lining",
            conductivity=lining.conductivity_w_mk,
            density=lining.density_kg_m3,
            specific_heat=lining.specific_heat_j_kgk / 1000,
            thickness=thickness,
            emissivity=lining.emissivity,
        )
        for side in ("ceiling", "wall", "floor"):
            linings |= {f"{side}_matl_id": "M", f"{side}_thickness": thickness}
    else:
        yield "&MISC ADIABATIC=.TRUE. /"
    yield namelist(
        "COMP",
        id="R",
        width=room.length_m,
        depth=room.width_m,
        height=room.height_m,
        origin=(0, 0, 0),
        **linings,
    )
    door = room.openings[0]
    place: dict[str, Any] = {"bottom": door.sill_m, "height": door.height_m, "width": door.width_m}
    place["offset"] = (room.length_m - door.width_m) / 2
    if door.opens_at_s:
        place |= {"criterion": "TIME", "t": (0, door.opens_at_s, door.opens_at_s + 1), "f": (0, 0, 1)}
    for face in ("FRONT", "RIGHT", "REAR", "LEFT")[: door.count]:
        yield namelist("VENT", type="WALL", id=face, comp_ids=("R", "OUTSIDE"), face=face, **place)


def _fire_groups(zone: ZoneInput, interval_s: float) -> Iterator[str]:
    room, fire = zone.compartment, zone.fire
    assert fire.growth_time_s
    assert fire.hrr_density_kw_m2
    yield namelist("FIRE", id="F", comp_id="R", fire_id="F1", location=(room.length_m / 2, room.width_m / 2))
    yield namelist(
        "CHEM", id="F1", carbon=6, hydrogen=10, oxygen=5, heat_of_combustion=17500, radiative_fraction=0.3
    )
    yield namelist("TABL", id="F1", labels=("TIME", "HRR", "HEIGHT", "AREA", "CO_YIELD", "SOOT_YIELD"))
    plateau_kw = fire.hrr_density_kw_m2 * (fire.max_area_m2 or room.floor_area_m2)
    grown_s = min(fire.growth_time_s * (plateau_kw / 1000) ** 0.5, zone.duration_s)
    for time_s in sorted({*np.arange(0, grown_s, interval_s).tolist(), grown_s, zone.duration_s}):
        hrr_kw = min(1000 * (time_s / fire.growth_time_s) ** 2, plateau_kw)
        area_m2 = max(hrr_kw / fire.hrr_density_kw_m2, 0.001)
        yield namelist(
            "TABL", id="F1", data=(time_s, hrr_kw, fire.base_height_m, area_m2, 0.004, fire.soot_yield)
        )


def cfast_input(zone: ZoneInput, duration_s: float, interval_s: float) -> str:
    """For these two cases only: one lining, a growing fire with a plateau, and no output files."""
    groups = [
        namelist("HEAD", version=7700, title="benchmark"),
        namelist("TIME", simulation=duration_s, print=0, smokeview=0, spreadsheet=0),
        namelist(
            "INIT", pressure=101325, relative_humidity=50, interior_temperature=20, exterior_temperature=20
        ),
        *_enclosure_groups(zone.compartment),
        *_fire_groups(zone, interval_s),
    ]
    return "\n".join([*groups, "&TAIL /", ""])
