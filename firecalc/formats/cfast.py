"""A zone-model input as one for NIST's CFAST, for a second opinion."""

from collections.abc import Iterator
from math import ceil
from typing import Any

import numpy as np

from firecalc.building.enclosure import Enclosure, FanDirection, FanTrigger, Openable, Trigger
from firecalc.zone.fire import Position
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel.devices import GLAZING_COLD_SHARE, GLAZING_STEPS
from firecalc.zone.kernel.vents import FAN_FALTERS_PA, FAN_STALLS_PA
from firecalc.zone.model import simulate
from firecalc.zone.packing import ASSUMED_DENSITY_KW_M2, KELVIN
from firecalc.zone.results import ZoneResult

MOST_LAYERS, MOST_POINTS = 3, 190
CURVE_TOLERANCE = 0.002
_ONE_ZONE = """! - The room is one zone from the start, as CFAST stalls on two in a fully developed fire.
!   The fire burns down to 1 % of oxygen there. For the time before flashover, set SHAFT=.FALSE.,
!   LOWER_OXYGEN_LIMIT=0.15 and a shorter SIMULATION."""
_PREFACE = """! Exported by Brandconcept. Where this differs from its own input:
! - The fire is the heat that its zone model releases inside, after sprinklers, flashover and lack of oxygen.
! - Openings and fans switch at the times of that run; for a temperature, when the smoke layer reaches it.
! - A lining has its first three layers, at 20 C.
! - The discharge coefficients are CFAST's, and the fuel is cellulose.
! - All wall openings lie in one wall.
! - CFAST 8 lets a fire against a wall entrain as much air as one in the open; Brandconcept does not."""


def namelist(name: str, /, **values: Any) -> str:
    """One Fortran namelist group."""

    def text(value: Any) -> str:
        if isinstance(value, bool):
            return f".{value}.".upper()
        return f"'{value}'" if isinstance(value, str) else f"{value:.8g}"

    fields = (
        f"{key.upper()}={','.join(map(text, value if isinstance(value, tuple) else [value]))}"
        for key, value in values.items()
    )
    return f"&{name} {' '.join(fields)} /"


def cfast_input(zone: ZoneInput, may_be_one_zone: bool = False) -> str:
    """One zone suits a structure, but gives no smoke-free height. Raises `SimulationError`."""
    result, interval_s = simulate(zone), ceil(zone.duration_s / 720)
    is_one_zone = may_be_one_zone and result.one_zone_s is not None
    groups = [
        namelist("HEAD", version=7700, title="Brandconcept"),
        _PREFACE,
        *([_ONE_ZONE] if is_one_zone else []),
        namelist(
            "TIME", simulation=zone.duration_s, print=12 * interval_s, smokeview=0, spreadsheet=interval_s
        ),
        namelist(
            "INIT",
            pressure=101325,
            relative_humidity=50,
            interior_temperature=zone.ambient_c,
            exterior_temperature=zone.ambient_c,
        ),
        *_room(zone.compartment, is_one_zone),
        *_vents(zone.compartment, result),
        *_fans(zone.compartment, result),
        *_fire(zone, result),
    ]
    return "\n".join([*groups, "&TAIL /", ""])


def _room(room: Enclosure, is_one_zone: bool) -> Iterator[str]:
    linings: dict[str, Any] = {}
    for side, layers in (("ceiling", room.ceiling), ("wall", room.walls), ("floor", room.floor)):
        named = {f"{side}{number}": layer for number, layer in enumerate(layers[:MOST_LAYERS], start=1)}
        for name, layer in named.items():
            values = layer.properties
            yield namelist(
                "MATL",
                id=name,
                material=layer.material.value,
                conductivity=values.conductivity_w_mk,
                density=values.density_kg_m3,
                specific_heat=values.specific_heat_j_kgk / 1000,
                thickness=layer.thickness_m,
                emissivity=values.emissivity,
            )
        if named:
            linings |= {
                f"{side}_matl_id": tuple(named),
                f"{side}_thickness": tuple(layer.thickness_m for layer in named.values()),
            }
    # At its default of 15 %, CFAST would all but put out a fire in one mixed zone.
    yield namelist("MISC", adiabatic=not linings, lower_oxygen_limit=0.01 if is_one_zone else 0.15)
    leaks = (
        {"leak_area_ratio": (room.leak_area_m2 / (room.perimeter_m * room.height_m), 0)}
        if room.leak_area_m2
        else {}
    )
    yield namelist(
        "COMP",
        id="R",
        width=room.length_m,
        depth=room.width_m,
        height=room.height_m,
        origin=(0, 0, 0),
        **linings,
        **leaks,
        shaft=is_one_zone,
    )


def _timed(steps: list[tuple[float | None, float]]) -> dict[str, Any] | None:
    """CFAST's schedule for times and the share that is open from then on. None for what never opens."""
    points = [(0.0, 0.0)]
    for time_s, share in ((time_s, share) for time_s, share in steps if time_s is not None):
        if time_s == 0:
            points = [(0.0, share)]
        else:
            start_s = max(time_s, points[-1][0] + 0.1)
            points += [(start_s, points[-1][1]), (start_s + 1, share)]
    if points == [(0, 1)]:
        return {}
    times, shares = zip(*points, strict=True)
    return (
        {"criterion": "TIME", "t": (*times, times[-1] + 1), "f": (*shares, shares[-1])}
        if any(shares)
        else None
    )


def _detected_s(result: ZoneResult, delay_s: float) -> float | None:
    return None if result.detection_s is None else result.detection_s + delay_s


def _schedule(vent: Openable, result: ZoneResult) -> dict[str, Any] | None:
    def reaches(limit_c: float) -> float | None:
        times_s = result.series.time_s[result.series.upper_temperature_c >= limit_c]
        return float(times_s[0]) if len(times_s) else None

    steps: dict[Trigger, list[tuple[float | None, float]]] = {
        Trigger.TIME: [(vent.opens_at_s, 1)],
        Trigger.DETECTION: [(_detected_s(result, vent.delay_s), 1)],
        Trigger.TEMPERATURE: [(reaches(vent.opens_at_c), 1)],
        Trigger.GLAZING: [
            (0, GLAZING_COLD_SHARE),
            *((reaches(limit_k - KELVIN), share) for limit_k, share in GLAZING_STEPS),
        ],
    }
    return _timed(steps.get(vent.opens, [])) if vent.count else None


def _vents(room: Enclosure, result: ZoneResult) -> Iterator[str]:
    for number, item in enumerate(room.openings, start=1):
        if (schedule := _schedule(item, result)) is not None:
            total_m = item.count * item.width_m
            for piece in range(pieces := ceil(total_m / room.length_m)):
                yield namelist(
                    "VENT",
                    type="WALL",
                    id=f"wall{number}.{piece}",
                    comp_ids=("R", "OUTSIDE"),
                    face="FRONT",
                    offset=0,
                    bottom=item.sill_m,
                    height=item.height_m,
                    width=total_m / pieces,
                    **schedule,
                )
    middle = room.length_m / 2, room.width_m / 2
    for number, vent in enumerate(room.roof_vents, start=1):
        if vent.area_m2 and (schedule := _schedule(vent, result)) is not None:
            # One by one, since a large vent draws clear air through the layer sooner.
            for piece in range(vent.count):
                yield namelist(
                    "VENT",
                    type="CEILING",
                    id=f"roof{number}.{piece}",
                    comp_ids=("OUTSIDE", "R"),
                    area=vent.area_m2,
                    shape="SQUARE",
                    offsets=middle,
                    **schedule,
                )


def _fans(room: Enclosure, result: ZoneResult) -> Iterator[str]:
    for number, fan in enumerate(room.fans, start=1):
        start_s = fan.starts_at_s if fan.starts == FanTrigger.TIME else _detected_s(result, fan.delay_s)
        is_idle = start_s is None or (fan.stops_at_s is not None and fan.stops_at_s <= start_s)
        if not is_idle and (flow := fan.count * fan.flow_m3_s):
            yield namelist(
                "VENT",
                type="MECHANICAL",
                id=f"fan{number}",
                comp_ids=("R", "OUTSIDE") if fan.direction == FanDirection.EXTRACT else ("OUTSIDE", "R"),
                areas=(0.01, 0.01),
                heights=(min(max(fan.height_m, 0.05), room.height_m - 0.05),) * 2,
                flow=flow,
                cutoffs=(FAN_FALTERS_PA, FAN_STALLS_PA),
                offsets=(0, 0),
                **_timed([(start_s, 1), (fan.stops_at_s, 0)]) or {},
            )


def _fire(zone: ZoneInput, result: ZoneResult) -> Iterator[str]:
    room, fire = zone.compartment, zone.fire
    x, y = room.length_m / 2, room.width_m / 2
    location = {Position.CENTRE: (x, y), Position.WALL: (x, 0), Position.CORNER: (0, 0)}[fire.position]
    yield namelist("FIRE", id="F", comp_id="R", fire_id="F1", location=location)
    yield namelist(
        "CHEM",
        id="F1",
        carbon=6,
        hydrogen=10,
        oxygen=5,
        heat_of_combustion=1000 * fire.heat_of_combustion_mj_kg,
        radiative_fraction=fire.radiative_fraction,
    )
    yield namelist("TABL", id="F1", labels=("TIME", "HRR", "HEIGHT", "AREA", "CO_YIELD", "SOOT_YIELD"))
    times_s, hrr_kw = result.series.time_s, result.series.hrr_kw
    grown_m2 = np.maximum.accumulate(hrr_kw) / (fire.hrr_density_kw_m2 or ASSUMED_DENSITY_KW_M2)
    rows = [0, len(times_s) - 1]
    while len(rows) < MOST_POINTS:
        # Relative, so that the small start of a large fire keeps its shape.
        errors = np.abs(np.interp(times_s, times_s[rows], hrr_kw[rows]) - hrr_kw) / (
            hrr_kw + 0.02 * hrr_kw.max() + 1e-9
        )
        if errors.max() <= CURVE_TOLERANCE:
            break
        rows = sorted([*rows, int(errors.argmax())])
    for row in rows:
        area_m2 = fire.area_m2 or min(max(grown_m2[row], 0.001), room.floor_area_m2)
        yield namelist(
            "TABL", id="F1", data=(times_s[row], hrr_kw[row], fire.base_height_m, area_m2, 0, fire.soot_yield)
        )
