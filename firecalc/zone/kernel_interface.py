"""The call to the kernel: an input is packed into its records. Any number may be an array of samples."""

from dataclasses import dataclass
from math import inf, sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from firecalc.building.detection import DetectionKind
from firecalc.building.enclosure import (
    AdiabaticRadiation,
    Enclosure,
    FanDirection,
    FanTrigger,
    Openable,
    Trigger,
)
from firecalc.core.results import Floats
from firecalc.zone.fire import Combustion, Fire, Position
from firecalc.zone.inputs import HEAD_HEIGHT_M, ZoneInput, ZoneMode
from firecalc.zone.kernel import records
from firecalc.zone.kernel.conduction import MOST_CELLS_PER_LAYER
from firecalc.zone.kernel.entry_point import simulate_all
from firecalc.zone.kernel.jit import dtype_of

Records = NDArray[np.void]
"""An array of one of the record types in `kernel/records.py`."""

ZERO_CELSIUS_K = 273.15
"""0 °C in kelvin."""
# The heat release density of a curve that comes with neither an area nor a density.
ASSUMED_DENSITY_KW_M2 = 500.0
# CFAST's value for a smoke detector (NIST TN 1889v1).
SMOKE_DETECTOR_RTI = 5.0
# A fan's inlet counts as this share of the room's height, so that its flow changes layer smoothly.
FAN_INLET_SHARE = 0.04
LEAK_DISCHARGE = 0.7

_DTYPES = {name: dtype_of(kind) for name, kind in vars(records).items() if isinstance(kind, type)}
_MIRROR_FACTORS = {Position.CENTRE: 1.0, Position.WALL: 2.0, Position.CORNER: 4.0}
_MODES = {
    ZoneMode.AUTOMATIC: records.AUTOMATIC,
    ZoneMode.TWO_ZONES: records.TWO_ZONES,
    ZoneMode.ONE_ZONE: records.ONE_ZONE,
}
_COMBUSTION = {
    Combustion.NONE: records.UNLIMITED_OXYGEN,
    Combustion.EXTERNAL_FLAMING: records.EXTERNAL_FLAMING,
    Combustion.EXTENDED_DURATION: records.EXTENDED_DURATION,
}


def _blank_outcome() -> Records:
    """Make the outcome that a simulation starts from, in which every event's time is "never"."""
    outcome = np.zeros(1, _DTYPES["Outcome"])
    for name in outcome.dtype.names or ():
        if name.endswith("_s") and name != "sealed_for_s":
            outcome[name] = inf
    outcome["lowest_interface_m"] = inf
    return outcome


_BLANK_OUTCOME = _blank_outcome()


@dataclass(frozen=True)
class KernelRun:
    """The kernel's raw output. The first axis of each array is the sample."""

    outcomes: Records
    series: Records
    vents: Records


def run_kernel(
    zone: ZoneInput, times_s: Floats, samples: int = 1, stop_when_untenable: bool = False
) -> KernelRun:
    """Simulate each sample, with a row of the series at each of `times_s`, which may be empty.

    With `stop_when_untenable`, a sample ends once a criterion is exceeded and the fire is detected. A sample
    that does not converge raises nothing: its outcome's `completed` is 0.
    """
    room = zone.compartment
    vents = _pack_vents(room, samples)
    layers, property_rows = _pack_linings(room, samples)
    most_layers = max(len(room.ceiling), len(room.walls), len(room.floor))
    run = KernelRun(
        _BLANK_OUTCOME.repeat(samples), np.zeros((samples, len(times_s)), _DTYPES["Reading"]), vents
    )
    simulate_all(
        _pack_cases(zone, samples, stop_when_untenable),
        vents,
        _pack_curve(zone.fire),
        layers,
        property_rows,
        times_s,
        run.series,
        run.outcomes,
        np.zeros(samples, _DTYPES["State"]),
        np.zeros((samples, 4), _DTYPES["Surface"]),
        np.zeros((4, most_layers * MOST_CELLS_PER_LAYER + 1), _DTYPES["Node"]),
        np.zeros((4, 4)),
    )
    return run


def combustion_of(fire: Fire) -> Combustion:
    """Return the fire's combustion model: the one chosen, or the default for a design fire or a curve."""
    default = Combustion.EXTENDED_DURATION if fire.hrr_kw is None else Combustion.EXTERNAL_FLAMING
    return fire.combustion_model or default


def _set_fields(target: Records, **values: Any) -> None:
    for name, value in values.items():
        target[name] = value


def _or_default(value: Any, fallback: Any) -> Any:
    return fallback if value is None else value


def _pack_cases(zone: ZoneInput, samples: int, stop_when_untenable: bool) -> Records:
    room, fire, model, criteria = zone.compartment, zone.fire, zone.model, zone.criteria
    cases = np.zeros(samples, _DTYPES["Case"])
    _set_fields(
        cases,
        area_m2=room.floor_area_m2,
        perimeter_m=room.perimeter_m,
        height_m=room.height_m,
        ambient_k=zone.ambient_c + ZERO_CELSIUS_K,
        duration_s=zone.duration_s,
        loses_radiation=room.adiabatic_radiation == AdiabaticRadiation.LOST,
        step_factor=model.time_step_factor,
        stops_when_untenable=stop_when_untenable,
    )
    max_area_m2 = _or_default(fire.max_area_m2, room.floor_area_m2)
    # The same fuel and air, over the same area, give this much more heat.
    factor = fire.heat_release_factor
    _set_fields(
        cases["fire"],
        heat_release_factor=factor,
        growth_time_s=_or_default(fire.growth_time_s, inf) / np.sqrt(factor),
        hrr_density_w_m2=factor * 1e3 * _or_default(fire.hrr_density_kw_m2, ASSUMED_DENSITY_KW_M2),
        energy_j=1e6 * _or_default(fire.fire_load_mj_m2, inf) * max_area_m2 * fire.combustion_efficiency,
        max_area_m2=max_area_m2,
        curve_area_m2=_or_default(fire.area_m2, 0.0),
        curve_factor=factor * fire.curve_factor,
        base_height_m=fire.base_height_m,
        fuel_height_m=_or_default(fire.fuel_height_m, fire.base_height_m),
        mirror_factor=_MIRROR_FACTORS[fire.position],
        radiative_fraction=fire.radiative_fraction,
        heat_of_combustion_j_kg=factor * 1e6 * fire.heat_of_combustion_mj_kg,
        soot_yield=fire.soot_yield,
        combustion=_COMBUSTION[combustion_of(fire)],
    )
    _set_fields(
        cases["transition"],
        mode=_MODES[model.mode],
        merges_at_flashover=fire.hrr_kw is None or model.curve_merges_at_flashover,
        flashover_k=model.flashover_c + ZERO_CELSIUS_K,
        ignition_k=model.ignition_c + ZERO_CELSIUS_K,
        interface_m=model.interface_share * room.height_m,
        fire_area_m2=model.fire_area_share * room.floor_area_m2,
    )
    _set_fields(
        cases["limits"],
        clear_height_m=_or_default(criteria.clear_height_m, -inf),
        temperature_k=_or_default(criteria.layer_temperature_c, inf) + ZERO_CELSIUS_K,
        flux_w_m2=1e3 * _or_default(criteria.flux_kw_m2, inf),
        visibility_m=_or_default(criteria.visibility_m, 0.0),
        head_height_m=HEAD_HEIGHT_M,
        visibility_factor=criteria.visibility_factor,
    )
    _pack_devices(zone, cases)
    return cases


def _pack_devices(zone: ZoneInput, cases: Records) -> None:
    """Fill in the sprinkler and the detector of each case. The fire stands midway between four of them."""

    def set_device(field: str, rti: float, activation_c: float, spacing_m: float) -> None:
        _set_fields(
            cases[field],
            present=1.0,
            rti=rti,
            activation_k=activation_c + ZERO_CELSIUS_K,
            radius_m=spacing_m / sqrt(2),
        )

    if zone.sprinklers:
        set_device("sprinkler", zone.sprinklers.rti, zone.sprinklers.activation_c, zone.sprinklers.spacing_m)
    cases["detection_time_s"] = inf
    if detection := zone.detection:
        cases["detection_time_s"] = _or_default(detection.latest_s, inf)
        if detection.kind == DetectionKind.FIXED:
            cases["detection_time_s"] = detection.time_s
        elif detection.kind == DetectionKind.HEAT:
            set_device("detector", detection.rti, detection.activation_c, detection.spacing_m)
        else:
            set_device(
                "detector", SMOKE_DETECTOR_RTI, zone.ambient_c + detection.smoke_rise_k, detection.spacing_m
            )


def _pack_curve(fire: Fire) -> Records:
    """Pack the prescribed curve in s and W, with no heat before its first point. Empty for a design fire."""
    points = np.array(fire.hrr_kw or [], dtype=np.float64).reshape(-1, 2) * (1.0, 1e3)
    if len(points) and points[0, 0] > 0:
        points = np.vstack([(0.0, 0.0), (points[0, 0], 0.0), points])
    return points.reshape(-1).view(_DTYPES["CurvePoint"])


def _opening_fields(vent: Openable) -> dict[str, Any]:
    """Return the fields of the Vent record that wall openings and roof vents have in common."""
    trigger, value = {
        Trigger.TIME: (records.AT_TIME, vent.opens_at_s),
        Trigger.DETECTION: (records.ON_DETECTION, vent.delay_s),
        Trigger.TEMPERATURE: (records.AT_TEMPERATURE, vent.opens_at_c + ZERO_CELSIUS_K),
        Trigger.GLAZING: (records.STEPWISE_GLAZING, 0.0),
        Trigger.NEVER: (records.AT_TIME, inf),
    }[vent.opens]
    return {
        "count": vent.count,
        "discharge": vent.discharge_coefficient,
        "trigger": trigger,
        "trigger_value": value,
    }


def _pack_vents(room: Enclosure, samples: int) -> Records:
    """Pack the openings, roof vents and fans in the order of the input, and then the leak.

    A field that is left at 0 makes a wall opening that is open from the start.
    """
    rows = [
        _opening_fields(opening)
        | {"size": opening.width_m, "bottom_m": opening.sill_m, "top_m": opening.sill_m + opening.height_m}
        for opening in room.openings
    ]
    rows += [
        _opening_fields(vent) | {"kind": records.ROOF_VENT, "size": vent.area_m2, "top_m": room.height_m}
        for vent in room.roof_vents
    ]
    inlet_m = FAN_INLET_SHARE * room.height_m
    for fan in room.fans:
        bottom_m = np.clip(fan.height_m - inlet_m / 2, 0.0, room.height_m - inlet_m)
        on_detection = fan.starts == FanTrigger.DETECTION
        rows.append(
            {
                "kind": records.EXTRACT_FAN if fan.direction == FanDirection.EXTRACT else records.SUPPLY_FAN,
                "count": fan.count,
                "size": fan.flow_m3_s,
                "bottom_m": bottom_m,
                "top_m": bottom_m + inlet_m,
                "trigger": records.ON_DETECTION if on_detection else records.AT_TIME,
                "trigger_value": fan.delay_s if on_detection else fan.starts_at_s,
                "stops_at_s": _or_default(fan.stops_at_s, inf),
            }
        )
    if np.count_nonzero(room.leak_area_m2):
        slit_m = room.leak_area_m2 / room.height_m
        rows.append({"count": 1, "size": slit_m, "top_m": room.height_m, "discharge": LEAK_DISCHARGE})
    vents = np.zeros((samples, len(rows)), _DTYPES["Vent"])
    _set_fields(vents, stops_at_s=inf, opened_at_s=inf)
    for index, row in enumerate(rows):
        _set_fields(vents[:, index], **row)
    return vents


def _pack_linings(room: Enclosure, samples: int) -> tuple[Records, Records]:
    """Pack the layers of ceiling, walls and floor, and the table of their temperature dependence."""
    linings = {records.CEILING: room.ceiling, records.UPPER_WALL: room.walls, records.FLOOR: room.floor}
    surface_layers = [(surface, layer) for surface, lining in linings.items() for layer in lining]
    layers = np.zeros((samples, len(surface_layers)), _DTYPES["Layer"])
    property_rows: list[tuple[float, float, float]] = []
    for index, (surface, layer) in enumerate(surface_layers):
        properties = layer.properties
        _set_fields(
            layers[:, index],
            surface=surface,
            thickness_m=layer.thickness_m,
            conductivity_w_mk=properties.conductivity_w_mk,
            density_kg_m3=properties.density_kg_m3,
            specific_heat_j_kgk=properties.specific_heat_j_kgk,
            emissivity=properties.emissivity,
            first_row=len(property_rows),
            row_count=len(properties.ratios),
        )
        property_rows += [(temperature_c + ZERO_CELSIUS_K, k, c) for temperature_c, k, c in properties.ratios]
    return layers, np.array(property_rows, _DTYPES["PropertyRow"])
