"""The `subject` field, which says what an objective or a scenario is about."""

from typing import Any

from firecalc.core.inputs import Choice, entry, name_entry, prose_entry
from firecalc.core.messages import N_
from firecalc.core.unclear_values import ProjectPart


class SubjectName(Choice):
    """A subject's name in files and URLs, with its label. Each subject derives a class with one member."""


def subject_entry(name: SubjectName) -> Any:
    """Declare the `subject` field of a subject's objective or scenario."""
    return entry(N_("Subject"), name)


class SubjectPart(ProjectPart):
    """The base of objectives and scenarios: a named part of a project that belongs to one subject."""

    name: str = name_entry()
    subject: SubjectName = entry(N_("Subject"))
    description: str = prose_entry(N_("Description"))
