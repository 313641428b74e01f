"""The project's list of hazards, and Kinney's score for each, with the values of De Smet's FRAME."""

from bisect import bisect_right
from typing import Self

from firecalc.core.inputs import Choice, Input, entry, name_entry
from firecalc.core.messages import N_
from firecalc.core.results import Result

MOST_HAZARDS = 200


class KinneyRating(Choice):
    """A choice with a score. Members are written as `NAME = "value", "label", score`."""

    score: float

    def __new__(cls, value: str, label: str = "", score: float = 0) -> Self:
        member = str.__new__(cls, value)
        member._value_, member.label, member.score = value, label, score
        return member


class Likelihood(KinneyRating):
    EXPECTED = "expected", N_("To be expected (10)"), 10
    POSSIBLE = "possible", N_("Quite possible (6)"), 6
    UNUSUAL = "unusual", N_("In unusual circumstances (3)"), 3
    REMOTE = "remote", N_("Possible in the long run (1)"), 1
    UNLIKELY = "unlikely", N_("Unlikely (0.5)"), 0.5
    VERY_UNLIKELY = "very_unlikely", N_("Very unlikely (0.2)"), 0.2
    IMPOSSIBLE = "impossible", N_("Practically impossible (0.1)"), 0.1


class Frequency(KinneyRating):
    CONTINUOUS = "continuous", N_("Continuous (10)"), 10
    DAILY = "daily", N_("Daily (6)"), 6
    WEEKLY = "weekly", N_("Weekly (3)"), 3
    MONTHLY = "monthly", N_("Monthly (2)"), 2
    RARE = "rare", N_("A few times a year (1)"), 1
    VERY_RARE = "very_rare", N_("At most once a year (0.5)"), 0.5


class Severity(KinneyRating):
    CATASTROPHE = "catastrophe", N_("Many dead (100)"), 100
    DISASTER = "disaster", N_("More than one dead (40)"), 40
    FATAL = "fatal", N_("One dead (15)"), 15
    SERIOUS = "serious", N_("Serious injury (7)"), 7
    LESSER = "lesser", N_("Lesser injury (3)"), 3
    SLIGHT = "slight", N_("Slight injury (1)"), 1


class Decision(Choice):
    """What Kinney's score says should be done."""

    NONE = "none", N_("Needs no attention")
    ATTENTION = "attention", N_("Needs attention")
    IMPROVE = "improve", N_("Needs improvement")
    IMPROVE_NOW = "improve_now", N_("Needs immediate improvement")
    STOP = "stop", N_("Stop the activity")


class Hazard(Input):
    """Something that could go wrong, rated on Kinney's three scales."""

    name: str = name_entry()
    probability: Likelihood = entry(N_("Probability"))
    exposure: Frequency = entry(N_("Exposure"))
    severity: Severity = entry(N_("Severity"))
    measure: str = entry(N_("Measure"), "", max_length=1000)


class Hazards(Input):
    hazards: list[Hazard] = entry(N_("Hazards"), [], max_length=MOST_HAZARDS)


class ScoredHazard(Result):
    hazard: Hazard
    score: float
    decision: Decision


class KinneyResult(Result):
    hazards: list[ScoredHazard]
    """The highest score first."""


def calculate_kinney(inputs: Hazards) -> KinneyResult:
    """Score each hazard as probability × exposure × severity. On a boundary, the stricter decision holds."""
    scored = []
    for hazard in inputs.hazards:
        score = round(hazard.probability.score * hazard.exposure.score * hazard.severity.score, 6)
        scored.append(
            ScoredHazard(
                hazard=hazard, score=score, decision=list(Decision)[bisect_right((20, 70, 160, 320), score)]
            )
        )
    return KinneyResult(hazards=sorted(scored, key=lambda item: -item.score))
