"""The sheet on which scores and factors are noted, with their standing."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from firecalc.core.notices import Notice
from firecalc.frame.answers import Answers
from firecalc.frame.keys import Key
from firecalc.frame.standing import THIRD_PARTY, Scored, Standing, weakest


class Noted(NamedTuple):
    key: Key
    value: float
    by_table: float
    standing: Standing
    answer: str
    reason: str


class Worked(NamedTuple):
    symbol: str
    label: str
    value: float
    standing: Standing
    formula: str
    numbers: tuple[Any, ...]


class Sheet:
    """Plain tuples, since the search for measures fills thousands of these."""

    def __init__(self, answers: Answers) -> None:
        self.overrides = {item.score: item for item in answers.score_overrides}
        self.scores: dict[Key, Noted] = {}
        self.factors: dict[str, Worked] = {}
        self.notices: list[Notice] = []

    def score(self, key: Key, value: float, standing: Standing, answer: str = "") -> float:
        override = self.overrides.get(key)
        used, reason = (override.value, override.reason) if override else (value, "")
        self.scores[key] = Noted(key, used, value, standing, answer, reason)
        return used

    def chosen(self, key: Key, choice: Scored | None) -> float:
        assert choice is not None
        return self.score(key, choice.score, choice.standing, choice.label)

    def ticked(self, key: Key, is_ticked: bool, score: float, standing: Standing = THIRD_PARTY) -> float:
        """An unticked box is left off the sheet."""
        return self.score(key, score * is_ticked, standing) if is_ticked or key in self.overrides else 0.0

    def weighted(self, key: Key, shares: Sequence[Any], extra: float = 0.0) -> float:
        """`extra` is a third-party addition."""
        mean = sum(item.share * item.kind.score for item in shares) / sum(item.share for item in shares)
        standing = weakest([item.kind.standing for item in shares] + [THIRD_PARTY] * bool(extra))
        return self.score(key, mean + extra, standing, shares[0].kind.label if len(shares) == 1 else "")

    def factor(
        self, symbol: str, label: str, value: float, standing: Standing, formula: str, *numbers: Any
    ) -> float:
        self.factors[symbol] = Worked(symbol, label, value, standing, formula, numbers)
        return value
