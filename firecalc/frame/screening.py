"""Doubts about a FRAME questionnaire: open questions, unusual answers and contradictions."""

from collections.abc import Iterator

from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.frame.answer_changes import BURDENS, RELIEFS, is_more_favourable, is_untouched
from firecalc.frame.answers import Answers, ProtectionAnswers
from firecalc.frame.inputs import FrameSituation, RiskCriterion, compartment_answers
from firecalc.frame.potential import CompartmentShape
from firecalc.frame.protection_tables import SprinklerSupply
from firecalc.frame.reference_doubts import reference_doubts
from firecalc.scenario import compartment_ranges, screening
from firecalc.scenario.usual_ranges import UsualRange, UsualRanges, at_least, at_most, range_doubts

# The code of the doubt that no question on protection is answered.
UNANSWERED = "unanswered"
# Where the compartment holds an answer that the scenario takes over.
_COMPARTMENT_FIELDS = {
    "vent_area_m2": "compartment.roof_vents",
    "extract_m3_h": "compartment.fans",
    "exit_units": "compartment.exits",
    "outside_exits": "compartment.exits",
    "height_m": "compartment.height_m",
    "structure_min": "compartment.structure_resistance_min",
}
# The factor by which an answer may be more favourable than the compartment's value.
COMPARTMENT_TOLERANCE = 1.25


def screen(situation: FrameSituation) -> Iterator[Notice]:
    """Find the doubts about the input of an effective situation."""
    room, scenario, answers = situation.compartment, situation.scenario, situation.answers()
    if is_untouched(scenario, field_specs(ProtectionAnswers)):
        template = N_(
            "The questions on water, alarm and first attack are not answered yet, so there is no verdict."
        )
        advice = N_("Answer them. If the building really has none of these, say so.")
        yield doubt(UNANSWERED, template, ["scenario.reserve"], advice)
    taken_over = situation.taken_over()
    for notice in answer_doubts(answers):
        name = notice.fields[0].removeprefix("scenario.")
        yield (
            notice.about(_COMPARTMENT_FIELDS[name])
            if name in taken_over and name in _COMPARTMENT_FIELDS
            else notice
        )
    ranges = {
        "objective.limit": at_most(1),
        **compartment_ranges.size_ranges(room),
        **compartment_ranges.fuel_ranges(room),
    }
    if not answers.evacuation_time_s:
        ranges["compartment.occupants"] = at_least(compartment_ranges.least_occupants(room))
        ranges["compartment.exits.width_m"] = at_most(compartment_ranges.WIDEST_EXIT_M)
        yield from screening.unusable_exits(room)
    ranges_by_answer = {
        "vent_area_m2": compartment_ranges.opening_ranges("roof_vents"),
        "extract_m3_h": compartment_ranges.fan_ranges(),
        "detectors": compartment_ranges.detector_ranges(room),
    }
    for name in ranges_by_answer.keys() & taken_over.keys():
        ranges |= ranges_by_answer[name]
    yield from range_doubts(situation, ranges | {"compartment.response_min": at_least(4)})
    if answers.sprinklers != SprinklerSupply.NONE:
        yield from screening.sprinkler_doubts(room)
    if answers.extract_m3_h:
        yield from screening.inlet_doubts(room)
    # A reference is another design on purpose.
    if not scenario.is_reference:
        yield from _contradictions(situation, answers)
    if situation.objective.criterion == RiskCriterion.EQUIVALENCE and (reference := situation.of_reference()):
        yield from reference_doubts(answers, reference, situation.objective.stakes)


def answer_doubts(answers: Answers) -> Iterator[Notice]:
    """Doubt the complete answers that lie outside their usual range, without looking at the compartment."""
    shape = CompartmentShape.of(answers)
    perimeter_m, volume_m3 = (
        2 * (shape.length_m + shape.breadth_m),
        shape.area_m2 * shape.height_m,
    )
    outlets = at_most(perimeter_m / 10 + 4)
    ranges: UsualRanges = {
        "content_size_m": at_most(1),
        "sprinkler_density_mm_min": at_least(2.25),
        "height_m": at_most(30),
        "glazing_m2": at_most(shape.area_m2 / 2 + perimeter_m * shape.height_m / 3),
        "vent_area_m2": at_most(max(0.1 * shape.area_m2, 2)),
        "extract_m3_h": at_most(60 * volume_m3),
        # A quarter of the walls, in units of 0.6 m.
        "exit_units": at_most(max(perimeter_m / 4, 8) / 0.6),
        "outside_exits": at_most(max(perimeter_m / 8, 4)),
        "evacuation_time_s": at_least(max(shape.breadth_m / 2, 20)),
        "added_value_share": at_least(0.05),
        "outlets_70_mm": outlets,
        "outlets_80_mm": outlets,
        "outlets_110_mm": outlets,
        "pressure_bar": at_most(max(16, (shape.above_m + shape.height_m + 35) / 10 + 1)),
        "structure_min": UsualRange(0, 240),
    }
    return range_doubts(
        answers, {f"scenario.{name}": ranges[name] for name in ranges}, "scenario", group=N_("Scenario")
    )


def _contradictions(situation: FrameSituation, answers: Answers) -> Iterator[Notice]:
    """Doubt the answers that are more favourable than what the compartment gives."""
    room, derived = situation.compartment, compartment_answers(situation.compartment)
    more_favourable = [
        name
        for name in (*BURDENS, *RELIEFS)
        if getattr(answers, name) is not None
        and is_more_favourable(name, getattr(answers, name), derived[name], COMPARTMENT_TOLERANCE)
    ]
    if (
        room.structure_resistance_min is not None
        and (answers.structure_min or 0) > room.structure_resistance_min
    ):
        more_favourable.append("structure_min")
    template = N_("{label}: the questionnaire has {value}, where the compartment gives {own}.")
    advice = N_("Clear the answer so that it follows the compartment, or say why it differs.")
    for name in more_favourable:
        values = {
            "label": field_specs(Answers)[name].label,
            "value": getattr(answers, name),
            "own": derived[name],
        }
        yield doubt("differs_from_compartment", template, [f"scenario.{name}"], advice, **values)
