"""The worksheet on which a FRAME calculation records its scores and factors."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from firecalc.core.notices import Notice
from firecalc.frame.answers import Answers
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.standing import THIRD_PARTY, ScoredChoice, Standing, weakest


class SheetScore(NamedTuple):
    """A score on the sheet. It has the fields of the result `Score`."""

    key: ScoreKey
    value: float
    by_table: float
    standing: Standing
    answer: str
    reason: str


class SheetFactor(NamedTuple):
    """A factor on the sheet. `numbers` fill the placeholders in `formula`."""

    symbol: str
    label: str
    value: float
    standing: Standing
    formula: str
    numbers: tuple[Any, ...]


class Worksheet:
    """The scores, factors and notices of one calculation. Each method returns the value to go on with.

    It holds plain tuples, since the search for measures fills thousands of sheets.
    """

    def __init__(self, answers: Answers) -> None:
        self.overrides = {item.score: item for item in answers.score_overrides}
        self.scores: dict[ScoreKey, SheetScore] = {}
        self.factors: dict[str, SheetFactor] = {}
        self.notices: list[Notice] = []

    def score(self, key: ScoreKey, value: float, standing: Standing, answer: str = "") -> float:
        """Record a score. The engineer's override, if any, takes its place."""
        override = self.overrides.get(key)
        used, reason = (override.value, override.reason) if override else (value, "")
        self.scores[key] = SheetScore(key, used, value, standing, answer, reason)
        return used

    def score_choice(self, key: ScoreKey, choice: ScoredChoice | None) -> float:
        """Record the score of a choice from a table."""
        assert choice is not None
        return self.score(key, choice.score, choice.standing, choice.label)

    def score_tick(
        self, key: ScoreKey, is_ticked: bool, score: float, standing: Standing = THIRD_PARTY
    ) -> float:
        """Record the score of a tick box. An unticked box is left off the sheet, unless overridden."""
        return self.score(key, score * is_ticked, standing) if is_ticked or key in self.overrides else 0.0

    def score_shares(self, key: ScoreKey, shares: Sequence[Any], extra: float = 0.0) -> float:
        """Record the mean score of choices, weighted by share. `extra` is a third-party addition."""
        mean = sum(row.share * row.kind.score for row in shares) / sum(row.share for row in shares)
        standing = weakest([row.kind.standing for row in shares] + [THIRD_PARTY] * bool(extra))
        return self.score(key, mean + extra, standing, shares[0].kind.label if len(shares) == 1 else "")

    def factor(
        self, symbol: str, label: str, value: float, standing: Standing, formula: str, *numbers: Any
    ) -> float:
        """Record a factor, with its formula and the numbers that fill it."""
        self.factors[symbol] = SheetFactor(symbol, label, value, standing, formula, numbers)
        return value
