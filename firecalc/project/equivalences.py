"""The verdict on each equivalence that a project claims."""

from collections.abc import Mapping, Sequence

from pydantic import computed_field

from firecalc.bbl.inputs import Equivalence
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.project.bbl_check import member_failures
from firecalc.project.document import Project
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.law import ClaimedRule, MemberFailure

_NO_SUBJECT_FITS = N_("The objective “{name}” does not show this. It needs a proof outside this report.")


class EquivalenceResult(Result):
    """An equivalence with its verdict: met only when a fitting calculation proves it."""

    number: int
    compartment: str
    topic: Topic
    objective: str
    verdict: Verdict
    reasons: list[Message] = []
    """Why it is not shown, or what its proof leaves to the authority."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def explanation(self) -> str:
        """The reasons, in English."""
        return " ".join(str(reason) for reason in self.reasons)

    def covers(self, check: RuleCheck) -> bool:
        """Whether this equivalence takes the place of that rule."""
        return _is_about(self.compartment, self.topic, check)


def _is_about(compartment: str, topic: Topic, check: RuleCheck) -> bool:
    """Whether a claim covers this rule. One on the structure covers its floors and stairs too."""
    topics = (topic, Topic.ESCAPE_FLOORS) if topic == Topic.STRUCTURE else (topic,)
    return check.compartment == compartment and check.topic in topics


def judge_equivalences(
    project: Project, checks: Sequence[RuleCheck], assessments: Mapping[str, Assessment | None]
) -> list[EquivalenceResult]:
    """Give each claimed equivalence its verdict. `assessments` goes by the scenario's name."""
    claims, failures = [], member_failures(project) if project.equivalences else {}
    for number, item in enumerate(project.equivalences, start=1):
        rules = [check for check in checks if _is_about(item.compartment, item.topic, check)]
        verdict, reasons = _judge(project, item, rules, failures, assessments)
        named = {"compartment": item.compartment, "topic": item.topic, "objective": item.objective}
        claims.append(EquivalenceResult(number=number, verdict=verdict, reasons=reasons, **named))
    return claims


def _judge(
    project: Project,
    item: Equivalence,
    rules: list[RuleCheck],
    failures: Mapping[str, list[MemberFailure]],
    assessments: Mapping[str, Assessment | None],
) -> tuple[Verdict, list[Message]]:
    objective = next((other for other in project.objectives if other.name == item.objective), None)
    if objective is None:
        return Verdict.UNDECIDED, [message("in_words", N_("No calculation in this report proves it."))]
    subject = SUBJECTS[objective.subject]
    if item.topic not in subject.provable_rules:
        fitting = (other for other in SUBJECTS.values() if item.topic in other.provable_rules)
        template = next((other.proof_advice for other in fitting), _NO_SUBJECT_FITS)
        return Verdict.UNDECIDED, [message("other_subject", template, name=objective.name)]
    scenarios = [
        scenario
        for scenario in project.scenarios
        if scenario.counts
        and (scenario.compartment, scenario.objective) == (item.compartment, item.objective)
    ]
    if not scenarios:
        template = N_("No scenario that counts tests the objective “{name}” in this compartment. Add one.")
        return Verdict.UNDECIDED, [message("not_here", template, name=objective.name)]
    results = [assessments.get(scenario.name) for scenario in scenarios]
    verdict, reasons = overall_verdict(result.verdict if result else None for result in results), []
    if verdict == Verdict.NOT_MET:
        template = N_("The objective “{name}” is not met in this compartment.")
        reasons.append(message("objective_not_met", template, name=objective.name))
    elif verdict == Verdict.UNDECIDED:
        template = N_("The objective “{name}” is not shown to be met in this compartment.")
        reasons.append(message("objective_undecided", template, name=objective.name))
    # All that count must be met, but one that fits the rule is proof enough.
    rule = ClaimedRule(item.topic, rules, scenarios, failures.get(item.compartment, []))
    gaps = [
        list(subject.proof_gaps(rule, project.situation(scenario), result))
        for scenario, result in zip(scenarios, results, strict=True)
    ]
    if all(gaps):
        reasons += {str(gap): gap for found in gaps for gap in found}.values()
        return overall_verdict([verdict, Verdict.UNDECIDED]), reasons
    if item.topic == Topic.OTHER:
        template = N_("That the reference design follows this rule is the engineer's statement.")
        reasons.append(message("reference_stated", template))
    return verdict, [*reasons, *subject.proof_assumptions(rule)]
