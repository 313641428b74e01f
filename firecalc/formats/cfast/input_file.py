"""Writing a zone-model input as an input file for NIST's CFAST, for a second opinion."""

from collections.abc import Iterator
from math import ceil
from typing import Any

import numpy as np

from firecalc.building.enclosure import Enclosure, FanDirection, FanTrigger, Openable, Trigger
from firecalc.core.results import Floats
from firecalc.zone.fire import Position
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel.devices import GLAZING_COLD_SHARE, GLAZING_STEPS
from firecalc.zone.kernel.vents import FAN_FALTERS_PA, FAN_STALLS_PA
from firecalc.zone.kernel_interface import ASSUMED_DENSITY_KW_M2, ZERO_CELSIUS_K
from firecalc.zone.model import simulate
from firecalc.zone.results import ZoneResult

MOST_LAYERS, MOST_POINTS = 3, 190
# The relative error that is allowed in thinning the heat release to a table.
CURVE_TOLERANCE = 0.002
_ONE_ZONE_NOTE = """! - The room is one zone from the start, as CFAST stalls on two in a fully developed fire.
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
    """Format one Fortran namelist group, such as `&TIME SIMULATION=600 /`."""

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
    """Run the zone model, and write the CFAST input file for the same fire. Raises `SimulationError`.

    With `may_be_one_zone`, a fire whose layers merge is written as one zone from the start. That suits a
    structure, but gives no smoke-free height.
    """
    result, interval_s = simulate(zone), ceil(zone.duration_s / 720)
    is_one_zone = may_be_one_zone and result.one_zone_s is not None
    groups = [
        namelist("HEAD", version=7700, title="Brandconcept"),
        _PREFACE,
        *([_ONE_ZONE_NOTE] if is_one_zone else []),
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
        *_room_namelists(zone.compartment, is_one_zone),
        *_vent_namelists(zone.compartment, result),
        *_fan_namelists(zone.compartment, result),
        *_fire_namelists(zone, result),
    ]
    return "\n".join([*groups, "&TAIL /", ""])


def _room_namelists(room: Enclosure, is_one_zone: bool) -> Iterator[str]:
    """Write the namelists for the linings' materials and for the compartment."""
    linings: dict[str, Any] = {}
    for side, layers in (("ceiling", room.ceiling), ("wall", room.walls), ("floor", room.floor)):
        layers_by_id = {
            f"{side}{number}": layer for number, layer in enumerate(layers[:MOST_LAYERS], start=1)
        }
        for name, layer in layers_by_id.items():
            properties = layer.properties
            yield namelist(
                "MATL",
                id=name,
                material=layer.material.value,
                conductivity=properties.conductivity_w_mk,
                density=properties.density_kg_m3,
                specific_heat=properties.specific_heat_j_kgk / 1000,
                thickness=layer.thickness_m,
                emissivity=properties.emissivity,
            )
        if layers_by_id:
            linings |= {
                f"{side}_matl_id": tuple(layers_by_id),
                f"{side}_thickness": tuple(layer.thickness_m for layer in layers_by_id.values()),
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


def _schedule_fields(steps: list[tuple[float | None, float]]) -> dict[str, Any] | None:
    """Build CFAST's schedule fields from times and the share that is open from each time on.

    They are empty for a vent that is always open, and None for one that never opens.
    """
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


def _after_detection_s(result: ZoneResult, delay_s: float) -> float | None:
    """Return the time of detection plus a delay; None if the fire is not detected."""
    return None if result.detection_s is None else result.detection_s + delay_s


def _vent_schedule(vent: Openable, result: ZoneResult) -> dict[str, Any] | None:
    """Build the schedule on which a vent opened in the zone model's run; None if it never did."""

    def time_to_reach(limit_c: float) -> float | None:
        times_s = result.series.time_s[result.series.upper_temperature_c >= limit_c]
        return float(times_s[0]) if len(times_s) else None

    steps: dict[Trigger, list[tuple[float | None, float]]] = {
        Trigger.TIME: [(vent.opens_at_s, 1)],
        Trigger.DETECTION: [(_after_detection_s(result, vent.delay_s), 1)],
        Trigger.TEMPERATURE: [(time_to_reach(vent.opens_at_c), 1)],
        Trigger.GLAZING: [
            (0, GLAZING_COLD_SHARE),
            *((time_to_reach(limit_k - ZERO_CELSIUS_K), share) for limit_k, share in GLAZING_STEPS),
        ],
    }
    return _schedule_fields(steps.get(vent.opens, [])) if vent.count else None


def _vent_namelists(room: Enclosure, result: ZoneResult) -> Iterator[str]:
    """Write the namelists for wall openings and roof vents. Openings wider than the wall are split."""
    for number, opening in enumerate(room.openings, start=1):
        if (schedule := _vent_schedule(opening, result)) is not None:
            total_m = opening.count * opening.width_m
            for piece in range(pieces := ceil(total_m / room.length_m)):
                yield namelist(
                    "VENT",
                    type="WALL",
                    id=f"wall{number}.{piece}",
                    comp_ids=("R", "OUTSIDE"),
                    face="FRONT",
                    offset=0,
                    bottom=opening.sill_m,
                    height=opening.height_m,
                    width=total_m / pieces,
                    **schedule,
                )
    middle = room.length_m / 2, room.width_m / 2
    for number, vent in enumerate(room.roof_vents, start=1):
        if vent.area_m2 and (schedule := _vent_schedule(vent, result)) is not None:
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


def _fan_namelists(room: Enclosure, result: ZoneResult) -> Iterator[str]:
    """Write a namelist for each fan that runs."""
    for number, fan in enumerate(room.fans, start=1):
        start_s = (
            fan.starts_at_s if fan.starts == FanTrigger.TIME else _after_detection_s(result, fan.delay_s)
        )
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
                **_schedule_fields([(start_s, 1), (fan.stops_at_s, 0)]) or {},
            )


def _fire_namelists(zone: ZoneInput, result: ZoneResult) -> Iterator[str]:
    """Write the namelists for the fire: its position, its fuel, and its heat release as a table."""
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
    for row in _rows_to_keep(times_s, hrr_kw):
        area_m2 = fire.area_m2 or min(max(grown_m2[row], 0.001), room.floor_area_m2)
        yield namelist(
            "TABL", id="F1", data=(times_s[row], hrr_kw[row], fire.base_height_m, area_m2, 0, fire.soot_yield)
        )


def _rows_to_keep(times_s: Floats, hrr_kw: Floats) -> list[int]:
    """Thin a curve: keep adding the row that linear interpolation misses most, until it is close enough."""
    rows = [0, len(times_s) - 1]
    while len(rows) < MOST_POINTS:
        # Relative, so that the small start of a large fire keeps its shape.
        errors = np.abs(np.interp(times_s, times_s[rows], hrr_kw[rows]) - hrr_kw) / (
            hrr_kw + 0.02 * hrr_kw.max() + 1e-9
        )
        if errors.max() <= CURVE_TOLERANCE:
            break
        rows = sorted([*rows, int(errors.argmax())])
    return rows
