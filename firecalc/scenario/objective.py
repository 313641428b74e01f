"""The base of every objective, which says what the design must achieve."""

from firecalc.core.inputs import Choice
from firecalc.scenario.subject_name import SubjectPart


class ConsequenceClass(Choice):
    """How grave a failure of the building would be, after EN 1990."""

    CC1 = "cc1", "CC1"
    CC2 = "cc2", "CC2"
    CC3 = "cc3", "CC3"


# Φ(−β) for EN 1990's reliability indices over 50 years: 3.3, 3.8 and 4.3.
STRUCTURAL_FAILURE = {
    ConsequenceClass.CC1: 4.83e-4,
    ConsequenceClass.CC2: 7.23e-5,
    ConsequenceClass.CC3: 8.54e-6,
}


class Objective(SubjectPart):
    """What the design must achieve. Each subject adds its criteria, in numbers."""
