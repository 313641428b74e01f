"""The standing of a score: how well its source is known. FRAME's tables are not published in full."""

from typing import Self

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_


class Standing(Choice):
    """Where a score or formula comes from, and so how far it can be trusted."""

    AUTHOR = "author", N_("The author's own")
    """In De Smet's text, workbooks or examples."""
    THIRD_PARTY = "third_party", N_("Third-party")
    """Only in programs by others that say they follow FRAME 2015."""
    UNCONFIRMED = "unconfirmed", N_("Unconfirmed")
    """Inferred, or picked from sources that conflict."""
    ENTERED = "entered", N_("Entered")
    """The engineer's own number."""


AUTHOR, THIRD_PARTY, UNCONFIRMED, ENTERED = Standing


class ScoredChoice(Choice):
    """A choice that carries a score. Members are written as `NAME = "value", "label", score, standing`."""

    score: float
    standing: Standing

    def __new__(cls, value: str, label: str = "", score: float = 0, standing: Standing = ENTERED) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label, member.score, member.standing = label, score, standing
        return member


def weakest(standings: list[Standing]) -> Standing:
    """Give the least certain of these standings."""
    return max(standings, key=[ENTERED, AUTHOR, THIRD_PARTY, UNCONFIRMED].index)
