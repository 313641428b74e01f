"""What FRAME's answers say about the building and its use."""

from collections.abc import Iterator

from firecalc.core.messages import N_, Message, message
from firecalc.frame.inputs import FrameScenario, FrameSituation
from firecalc.frame.risks import FrameInput
from firecalc.scenario.assumptions import AssumedValue, Assumptions, answers_stay_true
from firecalc.scenario.law import BuildingEvidence, Evidence


def assumptions(situation: FrameSituation) -> Assumptions:
    """State the assumptions of an effective situation."""
    answers = situation.answers()
    return Assumptions(
        occupants=None if answers.occupants is None else AssumedValue(answers.occupants),
        contents=list(_contents_conditions(answers)),
        other_conditions=[answers_stay_true(situation.scenario)],
    )


def _contents_conditions(answers: FrameInput) -> Iterator[Message]:
    """State the limit on the contents, by their class or by their fire load."""
    if answers.contents_class:
        template = N_("The contents stay of this class: {label}.")
        yield message("contents", template, label=answers.contents_class.label)
    elif answers.mobile_load_mj_m2:
        template = N_("The contents have a mean fire load of at most {load} MJ/m².")
        yield message("mobile_load", template, load=round(answers.mobile_load_mj_m2))


def building_evidence(scenario: FrameScenario) -> BuildingEvidence | None:
    """Give the answers that the check against the Bbl also asks for. A reference is not the building."""
    if scenario.is_reference:
        return None
    top_floor = resistance = None
    if (height_m := scenario.floor_height_m + scenario.mezzanine_height_m) > 0:
        template = N_("A FRAME scenario has a floor at {height} m, above the highest floor as entered.")
        top_floor = Evidence(height_m, message("higher_floor", template, height=height_m))
    if scenario.counts and (minutes := scenario.structure_min) is not None:
        template = N_(
            "The FRAME scenario “{scenario}” gives the structure {minutes} minutes. Make the two agree."
        )
        reason = message("frame_differs", template, scenario=scenario.name, minutes=minutes)
        resistance = Evidence(minutes, reason)
    return BuildingEvidence(
        compartment=scenario.compartment,
        top_floor_m=top_floor,
        floor_level_m=scenario.floor_height_m,
        permanent_load_mj_m2=scenario.permanent_load_mj_m2,
        resistance_min=resistance,
    )
