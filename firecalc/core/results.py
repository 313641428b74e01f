"""The base of every result type, and the verdict with its doubts."""

from collections.abc import Iterable
from typing import Annotated, Any, ClassVar

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict, PlainSerializer, PlainValidator, computed_field

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message, Step
from firecalc.core.notices import Notice

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

Array = Annotated[
    Floats,
    PlainValidator(lambda values: np.asarray(values, dtype=np.float64)),
    PlainSerializer(lambda values: np.round(values, 6).tolist(), when_used="json"),
]
# For frequencies, which may be far smaller than those six decimals.
ExactArray = Annotated[Array, PlainSerializer(lambda values: values.tolist(), when_used="json")]


class Result(BaseModel):
    """An immutable result, with the same fields as its JSON."""

    model_config = ConfigDict(frozen=True)

    def as_data(self) -> dict[str, Any]:
        """Give plain data, fit for JSON."""
        return self.model_dump(mode="json")


class ResultWithNotices(Result):
    """A result that can carry warnings."""

    notices: list[Notice]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def warnings(self) -> list[str]:
        """The notices, in English."""
        return [str(notice) for notice in self.notices]


class ResultWithSteps(ResultWithNotices):
    """A result that also shows its formulas, with the numbers filled in."""

    steps: list[Step]


class Verdict(Choice):
    """Whether an objective or a rule is met. A reference scenario only sets the level for others."""

    MET = "met", N_("Met")
    NOT_MET = "not_met", N_("Not met")
    UNDECIDED = "undecided", N_("Not demonstrated")
    REFERENCE = "reference", N_("Reference")


class DoubtStatus(Choice):
    OPEN = "open", N_("Open")
    JUSTIFIED = "justified", N_("Justified")


class Doubt(Notice):
    """A scenario's doubt. Its code ends in a fingerprint of the values behind it."""

    status: DoubtStatus = DoubtStatus.OPEN
    reason: str = ""
    lapsed_reason: str = ""
    """What the engineer wrote when the values were different."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def text(self) -> str:
        """The doubt's sentence, in English."""
        return str(self)

    @property
    def is_open(self) -> bool:
        return self.status == DoubtStatus.OPEN


class Judgement(Result):
    """A verdict with the sentence that explains it."""

    verdict: Verdict
    conclusion: Message


class Assessment(ResultWithNotices):
    """A scenario tested against its objective. `notices` holds every warning, those of the parts included."""

    WITHHOLD_ANY_VERDICT: ClassVar[frozenset[str]] = frozenset()
    """The kinds of doubt with which the numbers mean nothing, so that "not met" is withheld too."""

    verdict: Verdict
    conclusion: Message
    doubts: list[Doubt] = []
    by_numbers: Judgement | None = None
    """The verdict that the numbers give, if an open doubt withholds it."""

    @property
    def is_verdict_withheld(self) -> bool:
        return self.by_numbers is not None

    @property
    def open_doubts(self) -> list[Doubt]:
        return [item for item in self.doubts if item.is_open]

    @property
    def remarks(self) -> list[Notice]:
        """The notices that no doubt already tells of."""
        doubted = {item.fields[0] for item in self.doubts}
        return [
            item
            for item in self.notices
            if not item.is_doubt and not (item.code == "unusual" and doubted.intersection(item.fields))
        ]

    @property
    def is_outside_limits(self) -> bool:
        """Whether any method was used outside its field of application."""
        return any(notice.code.startswith("outside_") for notice in self.notices)

    @property
    def has_verdict_outside_limits(self) -> bool:
        """Whether a verdict is given, and not withheld, although a method was used outside its limits."""
        return self.is_outside_limits and self.by_numbers is None

    @property
    def is_met_but_withheld(self) -> bool:
        """Whether the numbers meet the objective, while an open doubt withholds that verdict."""
        return self.by_numbers is not None and self.by_numbers.verdict == Verdict.MET

    def verdict_on_part(self, by_numbers: Verdict) -> Verdict:
        """Give the verdict on a part, such as a steel member. No part is met while a doubt is open."""
        return Verdict.UNDECIDED if by_numbers == Verdict.MET and self.open_doubts else by_numbers


def overall_verdict(verdicts: Iterable[Verdict | None]) -> Verdict:
    """Combine verdicts into the worst of them. None stands for a missing result."""
    found = set(verdicts)
    if Verdict.NOT_MET in found:
        return Verdict.NOT_MET
    return Verdict.MET if found == {Verdict.MET} else Verdict.UNDECIDED


def finite_or_none(value: float) -> float | None:
    """Turn an infinite value, such as a time that never comes, into None, since JSON has no infinity."""
    return float(value) if abs(value) < np.inf else None
