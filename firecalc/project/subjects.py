"""The input types of each subject, and reading data whose subject is not known beforehand."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeObjective, EscapeScenario, EscapeSituation
from firecalc.frame.inputs import FrameObjective, FrameScenario, FrameSituation
from firecalc.loss.inputs import LossObjective, LossScenario, LossSituation
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject_name import Subject, SubjectPart
from firecalc.structure.inputs import StructureObjective, StructureScenario, StructureSituation


class InputTypes(NamedTuple):
    objective: type[Objective]
    scenario: type[Scenario]
    situation: type[Situation]


INPUT_TYPES = {
    Subject.ESCAPE: InputTypes(EscapeObjective, EscapeScenario, EscapeSituation),
    Subject.STRUCTURE: InputTypes(StructureObjective, StructureScenario, StructureSituation),
    Subject.FRAME: InputTypes(FrameObjective, FrameScenario, FrameSituation),
    Subject.LOSS: InputTypes(LossObjective, LossScenario, LossSituation),
}


def subject_of(data: object) -> Subject:
    if isinstance(data, SubjectPart):
        return data.subject
    name = data.get("subject", Subject.ESCAPE) if isinstance(data, dict) else Subject.ESCAPE
    try:
        return Subject(name)
    except ValueError:
        template = N_("Must be one of: {expected}.")
        raise InputError.single("enum", template, ("subject",), expected=", ".join(Subject)) from None


def parse_objective(data: object) -> Objective:
    return INPUT_TYPES[subject_of(data)].objective.parse(data)


def parse_scenario(data: object) -> Scenario:
    return INPUT_TYPES[subject_of(data)].scenario.parse(data)


def parse_situation(
    compartment: Any, objective: Any, scenario: Any, references: Sequence[Any] = ()
) -> Situation:
    """`references` are the other scenarios of this compartment and objective that are marked as one."""
    subject = subject_of(scenario)
    if subject_of(objective) != subject:
        template = N_("This objective is about another subject than the scenario.")
        raise InputError.single("conflict", template, ("scenario", "objective"))
    parts = {"compartment": compartment, "objective": objective, "scenario": scenario}
    if references and is_reference(scenario):
        template = N_("This compartment and objective already have a reference.")
        raise InputError.single("conflict", template, ("scenario", "is_reference"))
    if references and subject_of(references[0]) == subject:
        parts["reference"] = references[0]
    return INPUT_TYPES[subject].situation.parse(parts)


def is_reference(scenario: Any) -> bool:
    return bool(dict(scenario).get("is_reference"))
