"""The words in which subjects and the check against the Bbl speak of rules: topics, levels and outcomes."""

from typing import Self

from pydantic import computed_field

from firecalc.building.compartment import EXISTING_PASSAGE, NEW_PASSAGE, Compartment, Exit
from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message
from firecalc.core.results import Result, Verdict


class BuildingLevel(Choice):
    """Which of the Bbl's two sets of requirements applies."""

    NEW = "new", N_("New building")
    EXISTING = "existing", N_("Existing building")


# The most people a minute that a metre of clear width counts for (article 4.80).
GREATEST_CAPACITY_PER_M = 135
LEAST_PASSAGE = {BuildingLevel.NEW: NEW_PASSAGE, BuildingLevel.EXISTING: EXISTING_PASSAGE}


class Topic(Choice):
    """What a rule of the Bbl is about. A compartment has at most one `RuleCheck` for each."""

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
    """One rule of the Bbl, checked in one compartment.

    It is undecided when the input lacks what the rule needs, or leaves that in doubt.
    """

    compartment: str
    topic: Topic
    article: str
    is_maximum: bool
    """Whether `required` is an upper limit; otherwise it is a lower one."""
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
        """The article and its paragraph apart, since Dutch writes 4.17(1) as “4.17 lid 1”."""
        article, _, paragraph = self.article.rstrip(")").partition("(")
        return {"article": article, "paragraph": paragraph}

    def withheld(self, reason: Message) -> Self:
        """Turn "met" into "undecided" for this reason. A rule that fails even so stays failed."""
        if self.verdict != Verdict.MET:
            return self
        return self.model_copy(update={"verdict": Verdict.UNDECIDED, "reasons": [*self.reasons, reason]})


def counting_exits(room: Compartment, level: BuildingLevel) -> list[Exit]:
    """List the exits that have the clear passage of an escape route."""
    return [door for door in room.exits if door.offers(LEAST_PASSAGE[level])]
