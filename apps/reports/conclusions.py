"""The project's conclusion, rules and equivalences, arranged for the page and the report."""

from dataclasses import dataclass, field

from apps.ui.wording import say, translated
from firecalc import ProjectResults, Verdict
from firecalc.bbl.inputs import Equivalence
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import Message


@dataclass(frozen=True)
class ShownEquivalence:
    """An equivalence, numbered, with its verdict if it names an objective, and the rule that it replaces."""

    number: int
    value: Equivalence
    verdict: Verdict | None
    check: RuleCheck | None
    reasons: list[Message] = field(default_factory=list)

    @property
    def is_met(self) -> bool:
        """Whether a calculation proves it, so that it takes the place of its rule."""
        return self.verdict == Verdict.MET

    @property
    def rule_name(self) -> str:
        """The rule's topic in the reader's language, or the engineer's own words for another rule."""
        return self.value.rule if self.value.topic == Topic.OTHER else translated(self.value.topic.label)


@dataclass(frozen=True)
class RuleRow:
    """A checked rule of the Bbl, with the equivalences that are claimed for it."""

    check: RuleCheck
    claims: list[ShownEquivalence]

    @property
    def is_exit_capacity(self) -> bool:
        """Whether the rule is that on the capacity of the exits, which counts people a minute."""
        return self.check.topic == Topic.CAPACITY

    @property
    def reasons(self) -> list[Message]:
        """The check's reasons. The advice to enter an equivalence is left out once there is one."""
        return [reason for reason in self.check.reasons if reason.code != "way_out" or not self.claims]

    @property
    def is_explained(self) -> bool:
        """Whether a line with reasons or equivalences follows the rule."""
        return bool(self.check.reasons or self.claims)


@dataclass(frozen=True)
class ConclusionText:
    """A conclusion as plain sentences in the reader's language, as release 0.1.0 printed it."""

    verdict: Verdict
    sentences: list[str]
    claims: list[ShownEquivalence]


def claims(results: ProjectResults) -> list[ShownEquivalence]:
    checks = {(check.compartment, check.topic): check for check in results.bbl_checks()}
    return [
        ShownEquivalence(
            judged.number,
            item,
            judged.verdict if item.objective else None,
            checks.get((item.compartment, item.topic)),
            judged.reasons,
        )
        for item, judged in zip(results.project.equivalences, results.equivalences(), strict=True)
    ]


def rule_rows(results: ProjectResults) -> list[RuleRow]:
    """Pair each checked rule with its equivalences. One on another topic shows only where it is needed."""
    pairs = list(zip(claims(results), results.equivalences(), strict=True))
    return [
        RuleRow(
            check,
            [
                claim
                for claim, judged in pairs
                if judged.covers(check) and (check.topic == judged.topic or check.verdict != Verdict.MET)
            ],
        )
        for check in results.bbl_checks()
    ]


def conclude(results: ProjectResults) -> ConclusionText:
    conclusion = results.conclusion()
    return ConclusionText(conclusion.verdict, [say(item) for item in conclusion.messages], claims(results))
