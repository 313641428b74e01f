"""The measures that a FRAME scenario relies on: every protection for which its answers earn a score."""

from collections.abc import Iterator

from firecalc.building.compartment import Compartment
from firecalc.building.measures import Discipline, SprinklerQuality
from firecalc.core.inputs import Choice, field_specs
from firecalc.core.messages import N_, message
from firecalc.frame.answers import ProtectionAnswers
from firecalc.frame.hazard_tables import Electrics
from firecalc.frame.inputs import FrameSituation
from firecalc.frame.protection_tables import SprinklerSupply
from firecalc.frame.risks import FrameInput
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import (
    Measure,
    building_measure,
    installation_measure,
    organisation_measure,
)

_BUILDING, _INSTALLATIONS, _ORGANISATION = (
    Discipline.BUILDING,
    Discipline.INSTALLATIONS,
    Discipline.ORGANISATION,
)
# The discipline and wording of the measure for each answer.
# A choice fills `{label}` and a number `{value}`. A tick is worded by its own label.
_WORDINGS: dict[str, tuple[Discipline, str]] = {
    "reserve": (_INSTALLATIONS, N_("Water reserve: {label}")),
    "water_m3": (_INSTALLATIONS, N_("{value} m³ of water for fire fighting")),
    "main": (_INSTALLATIONS, N_("A water main of {label}")),
    "outlets_70_mm": (_INSTALLATIONS, N_("Hydrant outlets of 70 mm: {value}")),
    "outlets_80_mm": (_INSTALLATIONS, N_("Hydrant outlets of 80 mm: {value}")),
    "outlets_110_mm": (_INSTALLATIONS, N_("Hydrant outlets of 110 mm: {value}")),
    "pressure_bar": (_INSTALLATIONS, N_("A water pressure of {value} bar")),
    "pressure_sources": (_INSTALLATIONS, N_("Water supply: {label}")),
    "extinguishers": (_INSTALLATIONS, N_("Extinguishers: {label}")),
    "hose_reels": (_INSTALLATIONS, N_("Hose reels: {label}")),
    "detectors": (_INSTALLATIONS, N_("Automatic detection: {label}")),
    "arrival": (_ORGANISATION, N_("Arrival of the fire brigade: {label}")),
    "training": (_ORGANISATION, N_("Staff trained in fire fighting: {label}")),
    "public_brigade": (_ORGANISATION, N_("Public fire brigade: {label}")),
    "works_brigade": (_ORGANISATION, N_("Works brigade: {label}")),
    "facade_min": (_BUILDING, N_("Outer walls that resist fire for {value} minutes")),
    "roof_min": (_BUILDING, N_("A roof or ceiling that resists fire for {value} minutes")),
    "inner_walls_min": (_BUILDING, N_("Inner walls that resist fire for {value} minutes")),
    "sectors": (_BUILDING, N_("Sub-compartments: {label}")),
    "stairs": (_BUILDING, N_("Stairs: {label}")),
    "horizontal_exit": (_BUILDING, N_("Exit to a neighbouring compartment: {label}")),
}
_ORGANISATIONAL_TICKS = frozenset(
    {"has_watch", "has_safe_data", "has_spares", "can_repair", "can_relocate", "can_move", "has_other_sites"}
)
_QUALITIES = {
    SprinklerSupply.PUBLIC_MAIN: SprinklerQuality.NORMAL,
    SprinklerSupply.ONE_SUPPLY: SprinklerQuality.ONE_SUPPLY,
    SprinklerSupply.TWO_SUPPLIES: SprinklerQuality.TWO_SUPPLIES,
}


def measures(situation: FrameSituation) -> Iterator[Measure]:
    """List the measures that an effective situation relies on."""
    answers = situation.answers()
    yield from _system_measures(situation.compartment, answers)
    for name, spec in field_specs(ProtectionAnswers).items():
        value = getattr(answers, name)
        if value is True:
            yield (
                _ORGANISATION if name in _ORGANISATIONAL_TICKS else _INSTALLATIONS,
                message(name, spec.label),
            )
        elif name in _WORDINGS and value not in (spec.default, "none", "later"):
            discipline, template = _WORDINGS[name]
            values = {"label": value.label} if isinstance(value, Choice) else {"value": value}
            yield discipline, message(name, template, **values)
    if answers.structure_min:
        yield relied_measures.resistance(answers.structure_min)
    if answers.access_sides > 1:
        yield building_measure(
            "access", N_("Access for the brigade on {count} sides"), count=answers.access_sides
        )
    if answers.glazing_m2:
        template = N_("{area} m² of single glass or plastic lights in the roof and high in the walls")
        yield building_measure("glazing", template, area=answers.glazing_m2)
    if answers.electrics == Electrics.INSPECTED:
        yield organisation_measure("electrics", N_("Regular inspection of the electrical installation"))
    if not answers.lacks_evacuation_plan:
        yield organisation_measure("evacuation_plan", N_("A clear evacuation plan"))


def _system_measures(room: Compartment, answers: FrameInput) -> Iterator[Measure]:
    """List the sprinklers and smoke control. The scenario's answers may differ from the compartment."""
    if answers.sprinklers and (quality := _QUALITIES.get(answers.sprinklers)):
        if room.sprinklers:
            yield from relied_measures.sprinklers(room.model_copy(update={"sprinkler_quality": quality}))
        else:
            yield installation_measure("sprinklers", N_("Sprinklers"))
            yield from relied_measures.water_supply(quality)
    if answers.vent_area_m2:
        template = N_("Smoke vents with an aerodynamic area of {area} m²")
        yield installation_measure("vents", template, area=round(answers.vent_area_m2, 2))
    if answers.extract_m3_h:
        yield installation_measure(
            "fans", N_("Mechanical smoke extraction of {flow} m³/h"), flow=answers.extract_m3_h
        )
