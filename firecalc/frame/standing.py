"""How well a score is known. The method's tables are not published in full."""

from typing import Self

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_


class Standing(Choice):
    AUTHOR = "author", N_("The author's own")
    THIRD_PARTY = "third_party", N_("Third-party")
    UNCONFIRMED = "unconfirmed", N_("Unconfirmed")
    ENTERED = "entered", N_("Entered")


AUTHOR, THIRD_PARTY, UNCONFIRMED, ENTERED = Standing


class Scored(Choice):
    """Members are written as `NAME = "value", "label", score, standing`."""

    score: float
    standing: Standing

    def __new__(cls, value: str, label: str = "", score: float = 0, standing: Standing = ENTERED) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label, member.score, member.standing = label, score, standing
        return member


def weakest(standings: list[Standing]) -> Standing:
    return max(standings, key=[ENTERED, AUTHOR, THIRD_PARTY, UNCONFIRMED].index)
