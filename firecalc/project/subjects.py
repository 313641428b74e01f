"""The list of subjects, and reading objectives and scenarios whose subject is not known beforehand."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.escape.subject import EscapeSubject
from firecalc.frame.subject import FrameSubject
from firecalc.loss.subject import LossSubject
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject import Subject
from firecalc.scenario.subject_name import SubjectName, SubjectPart
from firecalc.structure.subject import StructureSubject

# Pages and reports show the subjects in this order.
_SUBJECTS: list[Subject[Any, Any]] = [
    EscapeSubject(),
    StructureSubject(),
    FrameSubject(),
    LossSubject(),
]
SUBJECTS: dict[SubjectName, Subject[Any, Any]] = {subject.name: subject for subject in _SUBJECTS}
DEFAULT_SUBJECT = _SUBJECTS[0]
"""The subject of an objective or scenario that names none. Project files rely on it, so it cannot change."""


def subject_of(data: object) -> Subject[Any, Any]:
    """Find the subject of an objective or scenario, parsed or as plain data. Raises `InputError`."""
    if isinstance(data, SubjectPart):
        return SUBJECTS[data.subject]
    if not isinstance(data, dict) or "subject" not in data:
        return DEFAULT_SUBJECT
    for name in SUBJECTS:
        # Each name's own class also knows the other ways in which people write it.
        with suppress(ValueError):
            return SUBJECTS[type(name)(data["subject"])]
    template = N_("Must be one of: {expected}.")
    raise InputError.single("enum", template, ("subject",), expected=", ".join(SUBJECTS))


def parse_objective(data: object) -> Objective:
    return subject_of(data).objective_type.parse(data)


def parse_scenario(data: object) -> Scenario:
    return subject_of(data).scenario_type.parse(data)


def parse_situation(
    compartment: Any, objective: Any, scenario: Any, references: Sequence[Any] = ()
) -> Situation:
    """Join a scenario to its compartment and objective. Raises `InputError` if they do not fit together.

    `references` are the other scenarios of this compartment and objective that are marked as the reference.
    """
    subject = subject_of(scenario)
    if subject_of(objective) is not subject:
        template = N_("This objective is about another subject than the scenario.")
        raise InputError.single("conflict", template, ("scenario", "objective"))
    parts = {"compartment": compartment, "objective": objective, "scenario": scenario}
    if references and is_reference(scenario):
        template = N_("This compartment and objective already have a reference.")
        raise InputError.single("conflict", template, ("scenario", "is_reference"))
    if references and subject_of(references[0]) is subject:
        parts["reference"] = references[0]
    situation: Situation = subject.situation_type.parse(parts)
    return situation


def is_reference(scenario: Any) -> bool:
    """Whether a scenario, parsed or as plain data, is the one that others are measured against."""
    return bool(dict(scenario).get("is_reference"))
