"""The measures and conditions of use as release 0.1.0 printed them.

That release had four subjects. They go by their stored names here, so that no later subject needs a part in
this record.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.building.measures import Brigade, Discipline
from firecalc.core.messages import N_, Message, message
from firecalc.project.reliance import Reliance
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation


def reliance_of_0_1(compartment: Compartment, situations: Sequence[Situation]) -> Reliance:
    """Gather them from the effective situations that count. Where those differ, the strictest value holds."""
    rooms = [compartment, *(situation.compartment for situation in situations)]
    found = [
        *_built_in(compartment, rooms),
        *(item for situation in situations for item in _relied_on(situation)),
    ]
    if not situations:
        found += [*_sprinklers(compartment), *_smoke_control(compartment)]
    conditions = list(_conditions(rooms[1:] or rooms, situations, {discipline for discipline, _ in found}))
    return Reliance.of(compartment, found, conditions)


def _built_in(room: Compartment, rooms: list[Compartment]) -> Iterator[Measure]:
    width_m, count = max(
        (sum(door.count * door.width_m for door in item.exits), item.exit_count) for item in rooms
    )
    yield (
        Discipline.BUILDING,
        message("exits", N_("Exits: {count}, together {width} m wide"), count=count, width=round(width_m, 2)),
    )
    if room.wbdbo_min:
        yield (
            Discipline.BUILDING,
            message("wbdbo", N_("A WBDBO of {minutes} minutes"), minutes=room.wbdbo_min),
        )
    if minutes := room.structure_resistance_min:
        yield (
            Discipline.STRUCTURE,
            message("resistance", N_("A structure that resists fire for {minutes} minutes"), minutes=minutes),
        )
    if room.detection.kind != DetectionKind.FIXED:
        is_smoke = room.detection.kind == DetectionKind.SMOKE
        template = (
            N_("Smoke detectors, at most {spacing} m apart")
            if is_smoke
            else N_("Heat detectors, at most {spacing} m apart")
        )
        yield (
            Discipline.INSTALLATIONS,
            message("detectors", template, spacing=min(item.detection.spacing_m for item in rooms)),
        )
    if room.alarm_transmission:
        yield Discipline.INSTALLATIONS, message("transmission", N_("Automatic alarm transmission"))
    if room.brigade == Brigade.WORKS:
        yield Discipline.ORGANISATION, message("works_brigade", N_("Works brigade"))


def _sprinklers(room: Compartment) -> Iterator[Measure]:
    if heads := room.sprinklers:
        template = N_(
            "Sprinklers, at most {spacing} m apart, that open at {temperature} °C, with an RTI of {rti}"
        )
        yield (
            Discipline.INSTALLATIONS,
            message(
                "sprinklers", template, spacing=heads.spacing_m, temperature=heads.activation_c, rti=heads.rti
            ),
        )


def _smoke_control(room: Compartment) -> Iterator[Measure]:
    if area_m2 := sum(vent.count * vent.area_m2 for vent in room.roof_vents):
        yield (
            Discipline.INSTALLATIONS,
            message("vents", N_("Roof vents with a free area of {area} m²"), area=area_m2),
        )
    if flow := sum(fan.count * fan.flow_m3_s for fan in room.fans):
        yield Discipline.INSTALLATIONS, message("fans", N_("Fans for {flow} m³/s"), flow=flow)


def _relied_on(situation: Any) -> Iterator[Measure]:
    room = situation.compartment
    if situation.scenario.subject == "frame":
        answers = situation.answers()
        if answers.sprinklers != "none":
            yield from list(_sprinklers(room)) or [
                (Discipline.INSTALLATIONS, message("sprinklers", N_("Sprinklers")))
            ]
        yield from _smoke_control(room) if answers.vent_area_m2 or answers.extract_m3_h else ()
        if answers.structure_min:
            template = N_("A structure that resists fire for {minutes} minutes")
            yield Discipline.STRUCTURE, message("resistance", template, minutes=answers.structure_min)
    if situation.scenario.subject == "structure":
        for member, name in zip(situation.scenario.members, situation.scenario.member_names(), strict=True):
            if member.protection_mm:
                template = N_(
                    "{thickness} mm of protection on “{name}”, with a conductivity of at most {conductivity} "
                    "W/mK"
                )
                values = {"thickness": member.protection_mm, "conductivity": member.conductivity_w_mk}
                yield Discipline.STRUCTURE, message("protection", template, name=name, **values)
        if situation.scenario.action in ("standard", "external", "hydrocarbon"):
            return
    if getattr(situation.scenario, "use_sprinklers", False):
        yield from _sprinklers(room)
    if getattr(situation.scenario, "use_smoke_control", False):
        yield from _smoke_control(room)


def _conditions(
    rooms: list[Compartment], situations: Sequence[Situation], disciplines: set[Discipline]
) -> Iterator[Message]:
    yield message(
        "occupants", N_("At most {count} people are present."), count=min(room.occupants for room in rooms)
    )
    loads = min((room.fire_load() for room in rooms), key=lambda load: load.characteristic_mj_m2)
    template = N_(
        "The fire load stays typical of this use: on average {mean} MJ/m², and no more than {fractile} MJ/m²."
    )
    mean = loads.contents.fire_load_mj_m2 + loads.listed_mj_m2(False) + loads.listed_mj_m2(True)
    yield message("fire_load", template, mean=round(mean), fractile=round(loads.characteristic_mj_m2))
    template = N_(
        "Nothing is kept that burns faster than to 1 MW in {growth} s, or fiercer than {density} kW/m²."
    )
    growth_s, density = (
        max(room.growth_time_s for room in rooms),
        min(room.hrr_density_kw_m2 for room in rooms),
    )
    yield message("growth", template, growth=growth_s, density=density)
    yield message("exits", N_("The exits stay free and usable over their whole width."))
    if Discipline.INSTALLATIONS in disciplines:
        yield message("upkeep", N_("The installations are maintained and inspected, and stay in service."))
    if Discipline.STRUCTURE in disciplines:
        yield message(
            "protection",
            N_("The fire protection of the structure stays intact, and its load does not increase."),
        )
    for situation in situations:
        room = situation.compartment
        if situation.scenario.subject == "escape":
            if room.detection.kind == DetectionKind.FIXED:
                yield message(
                    "alarm",
                    N_("A fire is discovered, and everyone warned, within {time} s."),
                    time=room.detection.time_s,
                )
            yield message(
                "response",
                N_("People start to leave within {time} s of the alarm."),
                time=room.pre_movement_s,
            )
        elif situation.scenario.subject in ("frame", "loss"):
            template = N_(
                "The provisions and the organisation stated for “{name}” in the appendix stay in place."
            )
            yield message("answers", template, name=situation.scenario.name)
