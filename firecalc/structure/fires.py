"""From a scenario's thermal action to the gas around each member."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import ceil, pi

import numpy as np

from firecalc.building.enclosure import LONGEST_TIME_S, Enclosure
from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Step, message, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.fire.equivalent import EquivalentInput, calculate_equivalent
from firecalc.fire.linings import ventilated
from firecalc.fire.localised import LocalisedFire
from firecalc.fire.nominal import Nominal, nominal_step
from firecalc.fire.parametric import calculate_parametric, k_rule, parametric_fire
from firecalc.structure.check import Exposure
from firecalc.structure.inputs import Action, FactorOn, StructureSituation
from firecalc.structure.kernel import LONGEST_STEP_S
from firecalc.structure.members import MemberKind
from firecalc.structure.results import Envelope, FactoredFire
from firecalc.zone.fire import Position
from firecalc.zone.inputs import ZoneInput, ZoneMode
from firecalc.zone.kernel import records
from firecalc.zone.model import simulate
from firecalc.zone.packing import Records, run_kernel
from firecalc.zone.results import Event, ZoneResult

# After the fire is out, this share of its duration and half an hour more let protected steel reach its peak.
COOLING_SHARE, COOLING_S = 0.5, 1800
DRAWN_ROWS = 400
# Half the least opening factor of annex A. With less, a real fire breaks its way out.
STARVING_OPENING_FACTOR = 0.01
USUAL_DISCHARGE = 0.7
_ABOUT_THE_SMOKE_LAYER = (
    "shielded_plume",
    "large_plume",
    "fast_inlet",
    "air_into_smoke",
    "air_through_roof",
    "curve_starved",
)


@dataclass(frozen=True)
class Heating:
    exposures: list[Exposure]
    steps: list[Step]
    notices: list[Notice] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    factored_fires: list[FactoredFire] = field(default_factory=list)
    envelope: Envelope | None = None
    outgrows_its_area: bool = False
    is_suffocated: bool = False
    lacks_oxygen: bool = False
    starved_at: float | None = None
    """The opening factor in m^½, where it is so small that the fire starves."""
    in_the_flame: list[Exposure] | None = None
    """For a zone-model fire that stays local: what the members would meet, with its flame."""


def nominal_heating(situation: StructureSituation) -> Heating:
    curve, required_s = Nominal(situation.scenario.action), 60 * situation.objective.required_resistance_min
    exposure = Exposure.nominal(curve, required_s, required_s)
    return Heating([exposure] * len(situation.scenario.members), [nominal_step(curve, required_s)])


def equivalent_heating(situation: StructureSituation, design_load_mj_m2: float) -> Heating:
    lined = situation.lined(design_load_mj_m2)
    given = EquivalentInput.model_construct(
        **dict(ventilated(lined.room, design_load_mj_m2)),
        height_m=lined.room.height_m,
        thermal_absorptivity=lined.absorptivity,
    )
    found = calculate_equivalent(given)
    exposure = Exposure.nominal(
        Nominal.STANDARD, 60 * found.bare_steel_time_min, 60 * found.equivalent_time_min
    )
    exposures = [exposure] * len(situation.scenario.members)
    return Heating(exposures, [*lined.steps(), *found.steps], [*found.notices, *lined.notices()])


def parametric_heating(situation: StructureSituation, design_load_mj_m2: float) -> Heating:
    """Raises `InputError` where the parametric fire does not exist."""
    lined = situation.lined(design_load_mj_m2)
    given = lined.parametric_input()
    fire = parametric_fire(given)
    if (rule := k_rule(fire, ("scenario", "action"))).broken:
        raise InputError([Problem(rule.location, message("conflict", rule.template))])
    found, end_s = calculate_parametric(given), min(float(fire.end_s) + COOLING_S / 2, LONGEST_TIME_S)
    gas_c = fire.temperature_c(np.arange(0, end_s, LONGEST_STEP_S))
    exposures = [Exposure(gas_c, is_burnt_out=found.peak_time_s < end_s)] * len(situation.scenario.members)
    return Heating(exposures, [*lined.steps(), *found.steps], [*found.notices, *lined.notices()])


def zone_heating(situation: StructureSituation, released_mj_m2: float, factor: float) -> Heating:
    """`released_mj_m2` is without the risk factor."""
    scenario, chosen = situation.scenario, situation.scenario.factor_on
    ways = [None, FactorOn.LOAD, FactorOn.HEAT_RELEASE, FactorOn.BOTH]
    if factor == 1 or scenario.fire.hrr_kw is not None:
        ways = [chosen] if factor == 1 else [None, chosen]
    inputs = {
        way: situation.burning(
            released_mj_m2 * (factor if way in (FactorOn.LOAD, FactorOn.BOTH) else 1),
            factor if way in (FactorOn.HEAT_RELEASE, FactorOn.BOTH) else 1.0,
        )
        for way in ways
    }
    runs = {way: _burn(zone) for way, zone in inputs.items()}
    (result, is_out), zone = runs[chosen], inputs[chosen]
    layer_c = result.series.upper_temperature_c
    steps: list[Step] = []
    in_the_flame = None
    gases, notices, envelope = [layer_c] * len(scenario.members), _weighed(situation, result.notices), None
    if scenario.action == Action.LOCALISED:
        fire = _localised(zone, result)
        gases = list(_enveloped(situation, fire, layer_c))
        row = int(np.argmax(fire.hrr_w))
        nearest_m = min(member.distance_m for member in scenario.members)
        steps += LocalisedFire(fire.hrr_w[row], fire.diameter_m[row], fire.height_m).steps(nearest_m)
        notices += fire.notices()
        envelope = _envelope(situation, fire, layer_c)
        if zone.fire.position != Position.CENTRE:
            template = N_(
                "The flame is that of a fire in the open. At a wall or in a corner it is longer, so a member "
                "may get hotter than shown."
            )
            notices.append(
                doubt(
                    "outside_open_flame",
                    template,
                    ["scenario.fire.position"],
                    N_("Use the zone model, or say why the longer flame does not reach a member."),
                )
            )
    elif result.flashover_s is None:
        flames = _enveloped(situation, _localised(zone, result), layer_c)
        in_the_flame = [Exposure(gas_c, is_burnt_out=is_out) for gas_c in flames]
    sealed_s = next((item.values["time"] for item in result.notices if item.code == "sealed"), 0)
    steps.append(step(N_("Highest smoke layer temperature"), "", "θ_g = {} °C", result.peak_temperature_c))
    ended = run_kernel(zone.model_copy(update={"duration_s": result.series.time_s[-1]}), np.zeros(0))
    opened = opening_factor(zone.compartment, ended.vents).item()
    lacks_oxygen = bool(result.series.offered_hrr_kw.sum() > 1.05 * result.series.hrr_kw.sum())
    is_limited = scenario.action == Action.LOCALISED or is_area_limited(zone)
    return Heating(
        exposures=[Exposure(gas_c, is_burnt_out=is_out) for gas_c in gases],
        steps=steps,
        notices=notices,
        events=result.events,
        factored_fires=[_drawn(way, run) for way, (run, _) in runs.items()],
        envelope=envelope,
        outgrows_its_area=bool(is_limited and result.flashover_s is not None),
        is_suffocated=lacks_oxygen and float(sealed_s) >= result.series.time_s[-1] - 1,
        lacks_oxygen=lacks_oxygen,
        starved_at=opened if lacks_oxygen and opened < STARVING_OPENING_FACTOR else None,
        in_the_flame=in_the_flame,
    )


def _weighed(situation: StructureSituation, notices: list[Notice]) -> list[Notice]:
    """Most limits of the zone model concern the smoke layer's height, which hardly matters to steel."""
    harmless = set(_ABOUT_THE_SMOKE_LAYER)
    if situation.scenario.action == Action.LOCALISED:
        harmless |= {"large_floor", "high_room", "open_walls", "high_fire"}
    if situation.scenario.model.mode != ZoneMode.TWO_ZONES:
        harmless.add("two_zones_after_flashover")
    return [notice.doubted_if(notice.is_doubt and notice.code not in harmless) for notice in notices]


def opening_factor(room: Enclosure, vents: Records) -> Floats:
    """Per sample, annex A's opening factor of what is open at the end of a run, with leaks and fans."""
    size = vents["size"] * vents["count"] * vents["open_share"] * vents["discharge"] / USUAL_DISCHARGE
    # Annex A lets A·√h feed a fire with about 0.5 kg of air a second, which is 0.4 m³.
    root_m = np.select(
        [vents["kind"] == records.WALL_OPENING, vents["kind"] == records.ROOF_VENT],
        [size * (vents["top_m"] - vents["bottom_m"]) ** 1.5, size * np.sqrt(vents["top_m"])],
        (vents["kind"] == records.SUPPLY_FAN) * vents["size"] * vents["count"] * vents["open_share"] / 0.4,
    )
    return np.asarray(root_m.sum(axis=1) / (2 * room.floor_area_m2 + room.perimeter_m * room.height_m))


def is_area_limited(zone: ZoneInput) -> bool:
    area_m2 = zone.fire.max_area_m2
    return area_m2 is not None and bool(np.any(area_m2 < zone.compartment.floor_area_m2))


def _burn(zone: ZoneInput) -> tuple[ZoneResult, bool]:
    """Until the fire is out and the room has cooled for a while; and whether it did go out."""
    if curve := zone.fire.hrr_kw:
        out_s = curve[-1][0] if curve[-1][1] == 0 else np.inf
    else:
        day = zone.model_copy(update={"duration_s": LONGEST_TIME_S})
        out_s = float(run_kernel(day, np.zeros(0)).outcomes["burnt_out_s"][0])
    duration_s = 600 * ceil(min((1 + COOLING_SHARE) * out_s + COOLING_S, LONGEST_TIME_S) / 600)
    timed = zone.model_copy(update={"duration_s": duration_s, "output_interval_s": LONGEST_STEP_S})
    return simulate(timed), out_s < duration_s


def _drawn(way: FactorOn | None, result: ZoneResult) -> FactoredFire:
    series = result.series
    rows = slice(None, None, ceil(len(series.time_s) / DRAWN_ROWS))
    return FactoredFire(
        factor_on=way,
        time_s=series.time_s[rows],
        hrr_kw=series.hrr_kw[rows],
        temperature_c=series.upper_temperature_c[rows],
    )


def _localised(zone: ZoneInput, result: ZoneResult) -> LocalisedFire:
    """The flame of a fire with enough oxygen. It keeps the greatest area that it has reached."""
    fire, hrr_kw = zone.fire, result.series.offered_hrr_kw
    density_kw_m2 = fire.heat_release_factor * (fire.hrr_density_kw_m2 or 0)
    grown_m2 = np.minimum(
        np.maximum.accumulate(hrr_kw) / density_kw_m2, fire.max_area_m2 or zone.compartment.floor_area_m2
    )
    area_m2 = np.maximum(grown_m2, 1e-4) if fire.area_m2 is None else np.full_like(hrr_kw, fire.area_m2)
    return LocalisedFire(
        1e3 * hrr_kw, np.sqrt(4 * area_m2 / pi), zone.compartment.height_m - fire.base_height_m
    )


def _enveloped(situation: StructureSituation, fire: LocalisedFire, layer_c: Floats) -> Iterator[Floats]:
    """The hotter of flame and layer (DIFISEK 6.1.4). A column stands in the fire, which can be anywhere."""
    for member in situation.scenario.members:
        depth_m = fire.height_m if member.kind == MemberKind.COLUMN else member.depth_m
        yield np.maximum(fire.member_c(member.distance_m, depth_m), layer_c)


def _envelope(situation: StructureSituation, fire: LocalisedFire, layer_c: Floats) -> Envelope:
    room = situation.compartment
    reach_m = min(max(room.length_m, room.width_m) / 2, 4 * fire.height_m + float(np.max(fire.diameter_m)))
    distances_m = np.linspace(
        0, max(reach_m, *(member.distance_m for member in situation.scenario.members)), 80
    )
    hottest_c = np.array([fire.ceiling_c(distance_m).max() for distance_m in distances_m])
    return Envelope(distance_m=distances_m, localised_c=hottest_c, layer_c=layer_c.max())
