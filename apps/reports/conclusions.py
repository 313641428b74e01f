"""The project's conclusion, rules and equivalences, arranged for the page and the report."""

from dataclasses import dataclass, field

from apps.ui.wording import say
from firecalc import ProjectResults, Verdict
from firecalc.bbl.inputs import Equivalence
from firecalc.building.rules import RuleCheck
from firecalc.core.messages import Message


@dataclass(frozen=True)
class ShownEquivalence:
    """An equivalence, numbered, with its verdict if it names an objective, and the rule that it replaces."""

    number: int
    value: Equivalence
    verdict: Verdict | None
    check: RuleCheck | None
    reasons: list[Message] = field(default_factory=list)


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


def rule_rows(results: ProjectResults) -> list[tuple[RuleCheck, list[ShownEquivalence]]]:
    """Pair each checked rule with its equivalences. One on another topic shows only where it is needed."""
    pairs = list(zip(claims(results), results.equivalences(), strict=True))
    return [
        (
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
