"""The measures that a structure scenario relies on."""

from collections.abc import Iterator

from firecalc.building.measures import Brigade, Discipline
from firecalc.core.messages import N_, message
from firecalc.fire.risk_factor import RiskMethod
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import Measure, building_measure, installation_measure
from firecalc.structure.inputs import NOMINAL_ACTIONS, StructureSituation


def measures(situation: StructureSituation) -> Iterator[Measure]:
    """List the fire-safety measures that an effective situation relies on."""
    scenario = situation.scenario
    template = N_(
        "{thickness} mm of protection on “{name}”, with a conductivity of at most {conductivity} W/mK"
    )
    for member, name in zip(scenario.members, scenario.member_names(), strict=True):
        if member.protection_mm:
            values = {"thickness": member.protection_mm, "conductivity": member.conductivity_w_mk}
            yield Discipline.STRUCTURE, message("protection", template, name=name, **values)
    if scenario.action not in NOMINAL_ACTIONS:
        yield from _natural_fire_measures(situation)


def _natural_fire_measures(situation: StructureSituation) -> Iterator[Measure]:
    """List the openings that shape a natural fire, and the active measures that lower its risk factor."""
    room, scenario = situation.compartment, situation.scenario
    yield from relied_measures.windows(room)
    if scenario.exits_open:
        yield from relied_measures.exits_as_inlets(room)
    if scenario.use_smoke_control:
        yield from relied_measures.smoke_control(room)
    if scenario.use_sprinklers:
        yield from relied_measures.sprinklers(room)
    if room.brigade != Brigade.NOT_CREDITED:
        yield relied_measures.brigade(room)
    if scenario.risk_method == RiskMethod.PARTIAL:
        if room.safe_access:
            yield building_measure("access", N_("Safe access routes for the brigade"))
        if room.firefighting_devices:
            yield installation_measure("devices", N_("Fire-fighting devices"))
        if room.stair_smoke_exhaust:
            yield installation_measure("stair_exhaust", N_("Smoke exhaust in the stairs, or no stairs"))
