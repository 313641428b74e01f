"""Thermal actions: the gas temperature around each member, for each kind of fire that a scenario can take."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import ceil, pi

import numpy as np

from firecalc.building.enclosure import LONGEST_TIME_S, Enclosure
from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Step, message, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.fire.equivalent_time import EquivalentTimeInput, calculate_equivalent_time
from firecalc.fire.linings import eurocode_compartment
from firecalc.fire.localised import LocalisedFire
from firecalc.fire.nominal import NominalCurve, nominal_step
from firecalc.fire.parametric import calculate_parametric, k_rule, parametric_fire
from firecalc.structure.inputs import FactorOn, StructureSituation, ThermalAction
from firecalc.structure.kernel import LONGEST_STEP_S
from firecalc.structure.member_check import Exposure
from firecalc.structure.members import MemberKind
from firecalc.structure.results import CeilingEnvelope, FactoredFire
from firecalc.zone.fire import Position
from firecalc.zone.inputs import ZoneInput, ZoneMode
from firecalc.zone.kernel import records
from firecalc.zone.kernel_interface import Records, run_kernel
from firecalc.zone.model import simulate
from firecalc.zone.results import Event, ZoneResult

# After the fire is out, this share of its duration and half an hour more let protected steel reach its peak.
COOLING_SHARE, COOLING_S = 0.5, 1800
CHART_ROWS = 400
# Half the least opening factor of EN 1991-1-2, annex A. With less, a real fire breaks its way out.
STARVING_OPENING_FACTOR = 0.01
# An opening with this discharge coefficient counts in the opening factor with its own area.
USUAL_DISCHARGE = 0.7
_SMOKE_LAYER_CODES = (
    "shielded_plume",
    "large_plume",
    "fast_inlet",
    "air_into_smoke",
    "air_through_roof",
    "curve_starved",
)


@dataclass(frozen=True)
class FireExposures:
    """What a scenario's fire exposes its members to, and what its calculation showed on the way."""

    exposures: list[Exposure]
    """One exposure for each member, in the scenario's order."""
    steps: list[Step]
    notices: list[Notice] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    factored_fires: list[FactoredFire] = field(default_factory=list)
    envelope: CeilingEnvelope | None = None
    outgrows_its_area: bool = False
    """Whether a fire of limited area reaches flashover, so that it would spread."""
    is_suffocated: bool = False
    """Whether the fire lacks oxygen in a room that stays sealed to the end."""
    lacks_oxygen: bool = False
    """Whether the fuel offers over 5 % more heat than the oxygen lets the fire release."""
    starving_opening_factor: float | None = None
    """The opening factor in m^½, where it is so small that the fire starves; otherwise None."""
    flame_exposures: list[Exposure] | None = None
    """For a zone-model fire without flashover, the exposures if its flame were counted too."""


def nominal_exposures(situation: StructureSituation) -> FireExposures:
    """Expose the members to a nominal fire curve for the required time."""
    curve, required_s = (
        NominalCurve(situation.scenario.action),
        60 * situation.objective.required_resistance_min,
    )
    exposure = Exposure.nominal(curve, required_s, required_s)
    return FireExposures([exposure] * len(situation.scenario.members), [nominal_step(curve, required_s)])


def equivalent_time_exposures(situation: StructureSituation, design_load_mj_m2: float) -> FireExposures:
    """Expose the members to the standard fire, for the time that is equivalent to the design fire load."""
    enclosure = situation.lined_enclosure(design_load_mj_m2)
    equivalent_input = EquivalentTimeInput.model_construct(
        **dict(eurocode_compartment(enclosure.room, design_load_mj_m2)),
        height_m=enclosure.room.height_m,
        thermal_absorptivity=enclosure.absorptivity,
    )
    equivalent = calculate_equivalent_time(equivalent_input)
    exposure = Exposure.nominal(
        NominalCurve.STANDARD, 60 * equivalent.bare_steel_time_min, 60 * equivalent.equivalent_time_min
    )
    exposures = [exposure] * len(situation.scenario.members)
    return FireExposures(
        exposures, [*enclosure.steps(), *equivalent.steps], [*equivalent.notices, *enclosure.notices()]
    )


def parametric_exposures(situation: StructureSituation, design_load_mj_m2: float) -> FireExposures:
    """Expose the members to the parametric fire. Raises `InputError` where that fire does not exist."""
    enclosure = situation.lined_enclosure(design_load_mj_m2)
    parametric_input = enclosure.parametric_input()
    fire = parametric_fire(parametric_input)
    if (rule := k_rule(fire, ("scenario", "action"))).broken:
        raise InputError([Problem(rule.location, message("conflict", rule.template))])
    result, end_s = (
        calculate_parametric(parametric_input),
        min(float(fire.end_s) + COOLING_S / 2, LONGEST_TIME_S),
    )
    gas_c = fire.temperature_c(np.arange(0, end_s, LONGEST_STEP_S))
    exposures = [Exposure(gas_c, is_burnt_out=result.peak_time_s < end_s)] * len(situation.scenario.members)
    return FireExposures(
        exposures, [*enclosure.steps(), *result.steps], [*result.notices, *enclosure.notices()]
    )


def zone_exposures(situation: StructureSituation, released_mj_m2: float, factor: float) -> FireExposures:
    """Expose the members to the zone model's smoke layer and, in a localised fire, to its flame.

    `released_mj_m2` is without the risk factor.
    """
    scenario, chosen = situation.scenario, situation.scenario.factor_on
    inputs = _factored_inputs(situation, released_mj_m2, factor)
    runs = {way: _simulate_to_burnout(zone) for way, zone in inputs.items()}
    (result, is_burnt_out), zone = runs[chosen], inputs[chosen]
    layer_c = result.series.upper_temperature_c
    steps: list[Step] = []
    flame_exposures = None
    gases, envelope = [layer_c] * len(scenario.members), None
    notices = _downgrade_irrelevant_doubts(situation, result.notices)
    if scenario.action == ThermalAction.LOCALISED:
        fire = _localised_fire(zone, result)
        gases = list(_gas_at_members_c(situation, fire, layer_c))
        peak_row = int(np.argmax(fire.hrr_w))
        nearest_m = min(member.distance_m for member in scenario.members)
        steps += LocalisedFire(fire.hrr_w[peak_row], fire.diameter_m[peak_row], fire.height_m).steps(
            nearest_m
        )
        notices += fire.notices()
        envelope = _ceiling_envelope(situation, fire, layer_c)
        notices += _flame_position_doubts(zone)
    elif result.flashover_s is None:
        flames = _gas_at_members_c(situation, _localised_fire(zone, result), layer_c)
        flame_exposures = [Exposure(gas_c, is_burnt_out=is_burnt_out) for gas_c in flames]
    sealed_s = next((notice.values["time"] for notice in result.notices if notice.code == "sealed"), 0)
    steps.append(step(N_("Highest smoke layer temperature"), "", "θ_g = {} °C", result.peak_temperature_c))
    final_state = run_kernel(zone.model_copy(update={"duration_s": result.series.time_s[-1]}), np.zeros(0))
    final_opening_factor = opening_factor(zone.compartment, final_state.vents).item()
    lacks_oxygen = bool(result.series.offered_hrr_kw.sum() > 1.05 * result.series.hrr_kw.sum())
    is_limited = scenario.action == ThermalAction.LOCALISED or is_area_limited(zone)
    return FireExposures(
        exposures=[Exposure(gas_c, is_burnt_out=is_burnt_out) for gas_c in gases],
        steps=steps,
        notices=notices,
        events=result.events,
        factored_fires=[_fire_for_chart(way, run) for way, (run, _) in runs.items()],
        envelope=envelope,
        outgrows_its_area=bool(is_limited and result.flashover_s is not None),
        is_suffocated=lacks_oxygen and float(sealed_s) >= result.series.time_s[-1] - 1,
        lacks_oxygen=lacks_oxygen,
        starving_opening_factor=final_opening_factor
        if lacks_oxygen and final_opening_factor < STARVING_OPENING_FACTOR
        else None,
        flame_exposures=flame_exposures,
    )


def _factored_inputs(
    situation: StructureSituation, released_mj_m2: float, factor: float
) -> dict[FactorOn | None, ZoneInput]:
    """Give the zone model's input for each way to apply the risk factor that is worth comparing.

    The key None is the fire without the factor. The scenario's own way is always among them.
    """
    scenario, chosen = situation.scenario, situation.scenario.factor_on
    ways: list[FactorOn | None] = [None, FactorOn.LOAD, FactorOn.HEAT_RELEASE, FactorOn.BOTH]
    if factor == 1 or scenario.fire.hrr_kw is not None:
        ways = [chosen] if factor == 1 else [None, chosen]
    return {
        way: situation.zone_input_with_load(
            released_mj_m2 * (factor if way in (FactorOn.LOAD, FactorOn.BOTH) else 1),
            factor if way in (FactorOn.HEAT_RELEASE, FactorOn.BOTH) else 1.0,
        )
        for way in ways
    }


def _flame_position_doubts(zone: ZoneInput) -> Iterator[Notice]:
    if zone.fire.position != Position.CENTRE:
        template = N_(
            "The flame is that of a fire in the open. At a wall or in a corner it is longer, so a member "
            "may get hotter than shown."
        )
        advice = N_("Use the zone model, or say why the longer flame does not reach a member.")
        yield doubt("outside_open_flame", template, ["scenario.fire.position"], advice)


def _downgrade_irrelevant_doubts(situation: StructureSituation, notices: list[Notice]) -> list[Notice]:
    """Turn the zone model's doubts into remarks where they do not matter for steel.

    Most limits of that model concern the smoke layer's height, which hardly matters here.
    """
    harmless = set(_SMOKE_LAYER_CODES)
    if situation.scenario.action == ThermalAction.LOCALISED:
        harmless |= {"large_floor", "high_room", "open_walls", "high_fire"}
    if situation.scenario.model.mode != ZoneMode.TWO_ZONES:
        harmless.add("two_zones_after_flashover")
    return [notice.doubted_if(notice.is_doubt and notice.code not in harmless) for notice in notices]


def opening_factor(room: Enclosure, vents: Records) -> Floats:
    """The opening factor (EN 1991-1-2, annex A) of what is open at the end of each sample's run, in m^½.

    Leaks and supply fans count too.
    """
    size = vents["size"] * vents["count"] * vents["open_share"] * vents["discharge"] / USUAL_DISCHARGE
    # Annex A lets A·√h feed a fire with about 0.5 kg of air a second, which is 0.4 m³.
    area_root_height = np.select(
        [vents["kind"] == records.WALL_OPENING, vents["kind"] == records.ROOF_VENT],
        [size * (vents["top_m"] - vents["bottom_m"]) ** 1.5, size * np.sqrt(vents["top_m"])],
        (vents["kind"] == records.SUPPLY_FAN) * vents["size"] * vents["count"] * vents["open_share"] / 0.4,
    )
    return np.asarray(
        area_root_height.sum(axis=1) / (2 * room.floor_area_m2 + room.perimeter_m * room.height_m)
    )


def is_area_limited(zone: ZoneInput) -> bool:
    """Whether the fire may not spread over the whole floor, in any of the samples."""
    area_m2 = zone.fire.max_area_m2
    return area_m2 is not None and bool(np.any(area_m2 < zone.compartment.floor_area_m2))


def _simulate_to_burnout(zone: ZoneInput) -> tuple[ZoneResult, bool]:
    """Simulate until the fire is out and the room has cooled for a while. Also say whether it did go out."""
    if curve := zone.fire.hrr_kw:
        burnt_out_s = curve[-1][0] if curve[-1][1] == 0 else np.inf
    else:
        longest_run = zone.model_copy(update={"duration_s": LONGEST_TIME_S})
        burnt_out_s = float(run_kernel(longest_run, np.zeros(0)).outcomes["burnt_out_s"][0])
    duration_s = 600 * ceil(min((1 + COOLING_SHARE) * burnt_out_s + COOLING_S, LONGEST_TIME_S) / 600)
    timed = zone.model_copy(update={"duration_s": duration_s, "output_interval_s": LONGEST_STEP_S})
    return simulate(timed), burnt_out_s < duration_s


def _fire_for_chart(factor_on: FactorOn | None, result: ZoneResult) -> FactoredFire:
    """Thin a run out to the rows that a chart needs."""
    series = result.series
    rows = slice(None, None, ceil(len(series.time_s) / CHART_ROWS))
    return FactoredFire(
        factor_on=factor_on,
        time_s=series.time_s[rows],
        hrr_kw=series.hrr_kw[rows],
        temperature_c=series.upper_temperature_c[rows],
    )


def _localised_fire(zone: ZoneInput, result: ZoneResult) -> LocalisedFire:
    """Give the flame that the zone model's fire has with enough oxygen.

    It keeps the greatest area that it has reached.
    """
    fire, hrr_kw = zone.fire, result.series.offered_hrr_kw
    density_kw_m2 = fire.heat_release_factor * (fire.hrr_density_kw_m2 or 0)
    grown_m2 = np.minimum(
        np.maximum.accumulate(hrr_kw) / density_kw_m2, fire.max_area_m2 or zone.compartment.floor_area_m2
    )
    area_m2 = np.maximum(grown_m2, 1e-4) if fire.area_m2 is None else np.full_like(hrr_kw, fire.area_m2)
    return LocalisedFire(
        1e3 * hrr_kw, np.sqrt(4 * area_m2 / pi), zone.compartment.height_m - fire.base_height_m
    )


def _gas_at_members_c(
    situation: StructureSituation, fire: LocalisedFire, layer_c: Floats
) -> Iterator[Floats]:
    """Give each member's gas temperature: the hotter of flame and smoke layer (DIFISEK 6.1.4).

    A column stands in the fire, which can be anywhere.
    """
    for member in situation.scenario.members:
        depth_m = fire.height_m if member.kind == MemberKind.COLUMN else member.depth_m
        yield np.maximum(fire.member_gas_c(member.distance_m, depth_m), layer_c)


def _ceiling_envelope(situation: StructureSituation, fire: LocalisedFire, layer_c: Floats) -> CeilingEnvelope:
    """Give the highest temperatures along the ceiling, by distance from the fire, for a chart."""
    room = situation.compartment
    reach_m = min(max(room.length_m, room.width_m) / 2, 4 * fire.height_m + float(np.max(fire.diameter_m)))
    distances_m = np.linspace(
        0, max(reach_m, *(member.distance_m for member in situation.scenario.members)), 80
    )
    hottest_c = np.array([fire.ceiling_gas_c(distance_m).max() for distance_m in distances_m])
    return CeilingEnvelope(distance_m=distances_m, localised_c=hottest_c, layer_c=layer_c.max())
