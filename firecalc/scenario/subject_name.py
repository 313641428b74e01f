"""What an objective and its scenarios are about."""

from collections.abc import Iterator
from typing import Any

from firecalc.core.inputs import Choice, InputRule, entry, field_specs, name_entry, prose_entry
from firecalc.core.messages import N_
from firecalc.core.unclear_values import ProjectPart


class Subject(Choice):
    ESCAPE = "escape", N_("Safe escape")
    STRUCTURE = "structure", N_("Structure")
    FRAME = "frame", "FRAME"
    LOSS = "loss", N_("Expected loss")


def subject_entry(subject: Subject) -> Any:
    return entry(N_("Subject"), subject)


class SubjectPart(ProjectPart):
    """Each subject has its own kind of objective and of scenario, which fix `subject`."""

    name: str = name_entry()
    subject: Subject = subject_entry(Subject.ESCAPE)
    description: str = prose_entry(N_("Description"))

    def rules(self) -> Iterator[InputRule]:
        own = field_specs(type(self))["subject"].default
        yield InputRule(
            self.subject != own, ("subject",), N_("Must be one of: {expected}."), {"expected": own.value}
        )
