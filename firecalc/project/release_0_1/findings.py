"""The conclusion and the equivalences as release 0.1.0 printed them, from the rows that it stored."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from firecalc.building.rules import RuleCheck
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict, overall_verdict
from firecalc.project.conclusion import Conclusion, quoted
from firecalc.project.document import Project
from firecalc.project.equivalences import EquivalenceResult
from firecalc.project.findings import Findings


def findings_of_0_1(project: Project, results: Mapping[str, Any], notices: Sequence[Message]) -> Findings:
    """Rebuild the findings from stored results. `notices` are those of the scenarios that count."""
    checks = [RuleCheck.model_validate(row) for row in results["bbl"]]
    verdicts = {item["name"]: Verdict(item["verdict"]) for item in results["objectives"]}
    tested = {(item.compartment, item.objective) for item in project.scenarios if item.counts}
    claims = [
        EquivalenceResult(
            number=number,
            compartment=item.compartment,
            topic=item.topic,
            objective=item.objective,
            verdict=verdicts[item.objective]
            if (item.compartment, item.objective) in tested
            else Verdict.UNDECIDED,
        )
        for number, item in enumerate(project.equivalences, start=1)
    ]
    unclaimed = [check.verdict for check in checks if not any(claim.covers(check) for claim in claims)]
    headline, *others = (
        *_on_objectives(verdicts),
        *_on_rules(unclaimed, len(unclaimed) < len(checks), claims),
        *_on_warnings(notices),
    )
    verdict = overall_verdict([*verdicts.values(), *unclaimed, *(claim.verdict for claim in claims)])
    conclusion = Conclusion(verdict=verdict, headline=headline, limits=others)
    return Findings(conclusion=conclusion, bbl=checks, equivalences=claims)


def _counted(template: str, count: int) -> Iterator[Message]:
    if count:
        yield message("count", template, count=count)


def _on_objectives(verdicts: dict[str, Verdict]) -> Iterator[Message]:
    if not verdicts:
        yield message("no_objectives", N_("The project has no objectives, so nothing is calculated."))
    elif set(verdicts.values()) == {Verdict.MET}:
        template = N_("With the input and the conditions of use in this report, every objective is met.")
        yield message("objectives_met", template)
    for verdict, template in (
        (Verdict.NOT_MET, N_("Not met: {names}.")),
        (Verdict.UNDECIDED, N_("Not shown to be met: {names}.")),
    ):
        if names := quoted(name for name in verdicts if verdicts[name] == verdict):
            yield message(f"objective_{verdict}", template, names=names)


def _on_rules(
    unclaimed: list[Verdict], has_claimed_rule: bool, claims: list[EquivalenceResult]
) -> Iterator[Message]:
    template = N_("Checked rules of the Bbl that are not met, and have no equivalence: {count}.")
    yield from _counted(template, unclaimed.count(Verdict.NOT_MET))
    template = N_("Rules of the Bbl that could not be checked, for lack of input: {count}.")
    yield from _counted(template, unclaimed.count(Verdict.UNDECIDED))
    if set(unclaimed) == {Verdict.MET}:
        others, every = (
            N_("The other checked rules of the Bbl are met."),
            N_("The checked rules of the Bbl are met."),
        )
        yield message("rules_met", others if has_claimed_rule else every)
    template = N_("Equivalences claimed: {count}. The authority decides whether to accept them.")
    yield from _counted(template, len(claims))
    template = N_("Of those, not proved by a calculation in this report: {count}.")
    yield from _counted(template, sum(claim.verdict != Verdict.MET for claim in claims))


def _on_warnings(notices: Sequence[Message]) -> Iterator[Message]:
    template = N_("Warnings on the scenarios that count: {count}. They belong to this conclusion.")
    yield from _counted(template, len(notices))
    if any(notice.code.startswith("outside_") for notice in notices):
        yield message("outside_limits", N_("A method is used outside its limits; see the warnings."))
