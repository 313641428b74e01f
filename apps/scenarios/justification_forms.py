"""What the form under each doubt holds, also after a justification was turned down."""

from collections.abc import Iterable
from typing import NamedTuple

from firecalc.core.results import Doubt


class Refusal(NamedTuple):
    """A justification that was not saved: the doubt's code, what was typed, and what is wrong with it."""

    code: str
    reason: str
    error: str


class JustificationForm(NamedTuple):
    """The state of the form that justifies one doubt."""

    reason: str
    is_unfolded: bool
    error: str = ""


def justification_forms(doubts: Iterable[Doubt], refusal: Refusal | None) -> dict[str, JustificationForm]:
    """Give a form for each doubt that can be justified, by the doubt's code."""
    return {doubt.code: _form(doubt, refusal) for doubt in doubts if doubt.can_be_justified}


def _form(doubt: Doubt, refusal: Refusal | None) -> JustificationForm:
    if refusal and refusal.code == doubt.code:
        return JustificationForm(refusal.reason, is_unfolded=True, error=refusal.error)
    return JustificationForm(doubt.reason or doubt.lapsed_reason, is_unfolded=bool(doubt.lapsed_reason))
