"""The Bbl's rules as subjects and the check both know them: their topics, and the outcome of checking one."""

from typing import Self

from pydantic import computed_field

from firecalc.building.compartment import EXISTING_PASSAGE, NEW_PASSAGE, Compartment, Exit
from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message
from firecalc.core.results import Result, Verdict


class BuildingLevel(Choice):
    NEW = "new", N_("New building")
    EXISTING = "existing", N_("Existing building")


class Topic(Choice):
    """A compartment has at most one row for each."""

    SIZE = "size", N_("Size of the compartment")
    STOREY_SHARE = "storey_share", N_("Size of a ward with beds")
    WBDBO = "wbdbo", "WBDBO"
    STRUCTURE = "structure", N_("Fire resistance of the structure")
    ESCAPE_FLOORS = "escape_floors", N_("Floors and stairs of escape routes")
    DISTANCE = "distance", N_("Walking distance")
    EXITS = "exits", N_("Number of exits")
    CAPACITY = "capacity", N_("Capacity of the exits")
    HEIGHT = "height", N_("Tall building")
    DEPTH = "depth", N_("Underground building")
    OTHER = "other", N_("Another rule")


class RuleCheck(Result):
    """A row of the check. It is undecided when the input lacks what the rule needs, or leaves it in doubt."""

    compartment: str
    topic: Topic
    article: str
    is_maximum: bool
    required: float | None
    provided: float | None
    unit: str
    verdict: Verdict
    reasons: list[Message] = []
    """Where the numbers come from and, unless the rule is met, what to enter."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def explanation(self) -> str:
        """The reasons, in English."""
        return " ".join(map(str, self.reasons))

    @property
    def citation(self) -> dict[str, str]:
        """Article and paragraph apart, since Dutch writes 4.17(1) as “4.17 lid 1”."""
        article, _, paragraph = self.article.rstrip(")").partition("(")
        return {"article": article, "paragraph": paragraph}

    def withheld(self, reason: Message) -> Self:
        """A rule that is met on a doubtful value is not shown; one that fails even so stays failed."""
        if self.verdict != Verdict.MET:
            return self
        return self.model_copy(update={"verdict": Verdict.UNDECIDED, "reasons": [*self.reasons, reason]})


GREATEST_CAPACITY_PER_M = 135
LEAST_PASSAGE = {BuildingLevel.NEW: NEW_PASSAGE, BuildingLevel.EXISTING: EXISTING_PASSAGE}


def counting_exits(room: Compartment, level: BuildingLevel) -> list[Exit]:
    """Those with the clear passage of an escape route."""
    return [door for door in room.exits if door.offers(LEAST_PASSAGE[level])]
