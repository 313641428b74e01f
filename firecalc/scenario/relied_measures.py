"""The sentences for a compartment's measures, from which each subject lists those that it relies on."""

from collections.abc import Iterator, Sequence

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.building.enclosure import FanDirection, FanTrigger, Openable, Opening, Trigger
from firecalc.building.measures import Brigade, Discipline, SprinklerQuality
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, Message, Value, message

Measure = tuple[Discipline, Message]
"""A fire safety measure as the report lists it: its discipline, and a sentence. Only equal ones merge."""

_SUPPLIES = {
    SprinklerQuality.NORMAL: N_("Sprinklers designed and certified to a standard"),
    SprinklerQuality.ONE_SUPPLY: N_("An independent water supply for the sprinklers"),
    SprinklerQuality.TWO_SUPPLIES: N_("Two independent water supplies for the sprinklers"),
}


def building_measure(code: str, template: str, **values: Value) -> Measure:
    return Discipline.BUILDING, message(code, template, **values)


def installation_measure(code: str, template: str, **values: Value) -> Measure:
    return Discipline.INSTALLATIONS, message(code, template, **values)


def organisation_measure(code: str, template: str, **values: Value) -> Measure:
    return Discipline.ORGANISATION, message(code, template, **values)


def resistance(minutes: float) -> Measure:
    template = N_("A structure that resists fire for {minutes} minutes")
    return Discipline.STRUCTURE, message("resistance", template, minutes=minutes)


def water_supply(quality: SprinklerQuality) -> Iterator[Measure]:
    if quality in _SUPPLIES:
        yield installation_measure("sprinkler_supply", _SUPPLIES[quality])


def built_in(
    room: Compartment, variants: Sequence[Compartment], checks: Sequence[RuleCheck]
) -> Iterator[Measure]:
    """List the measures that the compartment states, whatever is calculated.

    Where its `variants` in the scenarios differ, the strictest value holds.
    """
    rooms = [room, *variants]
    width_m, count = max((round(item.exit_width_m, 2), item.exit_count) for item in rooms)
    one = N_("One exit with a clear width of {width} m")
    several = N_("{count} exits with a total clear width of {width} m")
    yield building_measure("exits", one if count == 1 else several, count=count, width=width_m)
    if room.wbdbo_min:
        yield building_measure("wbdbo", N_("A WBDBO of {minutes} minutes"), minutes=room.wbdbo_min)
    if room.structure_resistance_min:
        yield resistance(room.structure_resistance_min)
    if minutes := room.escape_floor_resistance_min:
        template = N_("Floors and stairs of escape routes that resist fire for {minutes} minutes")
        yield Discipline.STRUCTURE, message("escape_floors", template, minutes=minutes)
    if room.has_independent_structure and any(check.topic == Topic.STRUCTURE for check in checks):
        yield (
            Discipline.STRUCTURE,
            message("independent", N_("A structure that carries no other compartment")),
        )
    if room.detection.kind != DetectionKind.FIXED:
        smoke = N_("A fire alarm system with smoke detectors, at most {spacing} m apart")
        heat = N_("A fire alarm system with heat detectors, at most {spacing} m apart")
        template = smoke if room.detection.kind == DetectionKind.SMOKE else heat
        yield installation_measure(
            "detectors", template, spacing=min(item.detection.spacing_m for item in rooms)
        )
    if room.alarm_transmission:
        yield installation_measure("transmission", N_("Automatic alarm transmission"))
    if room.brigade == Brigade.WORKS:
        yield organisation_measure("works_brigade", N_("Works brigade"))


def sprinklers(room: Compartment) -> Iterator[Measure]:
    if heads := room.sprinklers:
        template = N_(
            "Sprinklers, at most {spacing} m apart, that open at {temperature} °C, with an RTI of {rti}"
        )
        values = {"spacing": heads.spacing_m, "temperature": heads.activation_c, "rti": heads.rti}
        yield installation_measure("sprinklers", template, **values)
        yield from water_supply(room.sprinkler_quality)


def smoke_control(room: Compartment) -> Iterator[Measure]:
    for vent in room.roof_vents:
        if (area_m2 := vent.count * vent.area_m2) and vent.opens != Trigger.NEVER:
            template = N_("Roof vents with a free area of {area} m², {label}")
            yield installation_measure("vents", template, area=round(area_m2, 2), label=_moment(vent))
    for fan in room.fans:
        if flow := fan.count * fan.flow_m3_s:
            extract, supply = (
                N_("Extract fans for {flow} m³/s, {label}"),
                N_("Supply fans for {flow} m³/s, {label}"),
            )
            is_automatic = fan.starts == FanTrigger.DETECTION
            label = N_("which start on detection") if is_automatic else N_("which start at the time entered")
            template = extract if fan.direction == FanDirection.EXTRACT else supply
            yield installation_measure("fans", template, flow=flow, label=label)


def wall_openings(openings: Sequence[Opening], template: str) -> Iterator[Measure]:
    """List the area of these openings, by the moment at which the calculation takes them to open."""
    areas: dict[str, float] = {}
    for item in (item for item in openings if item.opens != Trigger.NEVER):
        areas[_moment(item)] = areas.get(_moment(item), 0) + item.count * item.width_m * item.height_m
    for label, area_m2 in areas.items():
        if area_m2:
            yield building_measure("openings", template, area=round(area_m2, 1), label=label)


def windows(room: Compartment) -> Iterator[Measure]:
    return wall_openings(room.openings, N_("Windows and other wall openings of {area} m² in all, {label}"))


def exits_as_inlets(room: Compartment) -> Iterator[Measure]:
    return wall_openings(room.exits, N_("Exits of {area} m² in all that let air in, {label}"))


def _moment(opening: Openable) -> str:
    """Give the clause that says when an opening opens."""
    if opening.opens == Trigger.TIME:
        is_late = opening.opens_at_s > 0
        return (
            N_("which open at the time entered") if is_late else N_("which are open from the start of a fire")
        )
    if opening.opens == Trigger.DETECTION:
        return N_("which open on detection")
    return N_("which open or break in the heat of a fire")


def brigade(room: Compartment) -> Measure:
    template = N_("A fire brigade that attacks within {minutes} minutes of the alarm")
    return organisation_measure("brigade", template, minutes=room.response_min)
