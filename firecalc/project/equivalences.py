"""The verdict on each equivalence that a project claims."""

from collections.abc import Iterator, Mapping, Sequence

from pydantic import computed_field

from firecalc.bbl.inputs import Equivalence, ProjectInput
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.escape import proof as escape
from firecalc.escape.inputs import EscapeSituation
from firecalc.frame import proof as frame
from firecalc.frame.inputs import FrameSituation
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject_name import Subject
from firecalc.structure import proof as structure
from firecalc.structure.inputs import StructureSituation

_BY_STRUCTURE = N_(
    "The objective “{name}” is about something else. This rule needs a structure objective, or FRAME against "
    "a reference design."
)
_BY_ESCAPE = N_("The objective “{name}” is about something else. This rule needs an escape objective.")
_BY_FRAME = N_(
    "The objective “{name}” does not show this. Only FRAME against a reference design can, or a proof "
    "outside this report."
)
_BY_NOTHING = N_("The objective “{name}” does not show this. It needs a proof outside this report.")
# For each rule, the subjects that can prove it, and what to say of another one.
_FITTING: dict[Topic, tuple[set[Subject], str]] = {
    Topic.SIZE: ({Subject.FRAME}, _BY_FRAME),
    Topic.WBDBO: ({Subject.FRAME}, _BY_FRAME),
    Topic.STRUCTURE: ({Subject.STRUCTURE, Subject.FRAME}, _BY_STRUCTURE),
    Topic.ESCAPE_FLOORS: ({Subject.STRUCTURE, Subject.FRAME}, _BY_STRUCTURE),
    # FRAME does not ask for a walking distance, so no reference design can follow that rule.
    Topic.DISTANCE: ({Subject.ESCAPE}, _BY_ESCAPE),
    Topic.EXITS: ({Subject.ESCAPE, Subject.FRAME}, _BY_ESCAPE),
    Topic.CAPACITY: ({Subject.ESCAPE, Subject.FRAME}, _BY_ESCAPE),
    # What a rule in free text is about cannot be told, so only a comparison of whole designs fits it.
    Topic.OTHER: ({Subject.FRAME}, _BY_FRAME),
}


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
        return _is_about(self.compartment, self.topic, check)


def _is_about(compartment: str, topic: Topic, check: RuleCheck) -> bool:
    """A claim on the structure takes in its floors and stairs, which are in the same article."""
    topics = (topic, Topic.ESCAPE_FLOORS) if topic == Topic.STRUCTURE else (topic,)
    return check.compartment == compartment and check.topic in topics


def judge_equivalences(
    project: ProjectInput, checks: Sequence[RuleCheck], assessments: Mapping[str, Assessment | None]
) -> list[EquivalenceResult]:
    """`assessments` goes by the scenario's name."""
    claims = []
    for number, item in enumerate(project.equivalences, start=1):
        rules = [check for check in checks if _is_about(item.compartment, item.topic, check)]
        verdict, reasons = _judge(project, item, rules, assessments)
        named = {"compartment": item.compartment, "topic": item.topic, "objective": item.objective}
        claims.append(EquivalenceResult(number=number, verdict=verdict, reasons=reasons, **named))
    return claims


def _judge(
    project: ProjectInput,
    item: Equivalence,
    rules: list[RuleCheck],
    assessments: Mapping[str, Assessment | None],
) -> tuple[Verdict, list[Message]]:
    objective = next((other for other in project.objectives if other.name == item.objective), None)
    if objective is None:
        return Verdict.UNDECIDED, [message("in_words", N_("No calculation in this report proves it."))]
    subjects, template = _FITTING.get(item.topic, (set(), _BY_NOTHING))
    if objective.subject not in subjects:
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
    gaps = [
        list(_gaps(item.topic, rules, project.situation(scenario), result))
        for scenario, result in zip(scenarios, results, strict=True)
    ]
    if objective.subject == Subject.STRUCTURE:
        omitted = list(structure.omitted_members(project, scenarios, _strictest(rules)))
        gaps = [[*found, *omitted] for found in gaps]
    if all(gaps):
        reasons += {str(gap): gap for found in gaps for gap in found}.values()
        return overall_verdict([verdict, Verdict.UNDECIDED]), reasons
    if item.topic == Topic.OTHER:
        template = N_("That the reference design follows this rule is the engineer's statement.")
        reasons.append(message("reference_stated", template))
    elif item.topic == Topic.EXITS and objective.subject == Subject.ESCAPE and _has_one_exit(rules):
        template = N_("The calculation assumes, and does not show, that the fire leaves the only exit free.")
        reasons.append(message("only_exit_free", template))
    return verdict, reasons


def _has_one_exit(rules: list[RuleCheck]) -> bool:
    return any(rule.provided == 1 for rule in rules)


def _strictest(rules: list[RuleCheck]) -> float:
    return max((rule.required or 0 for rule in rules), default=0)


def _gaps(
    topic: Topic, rules: list[RuleCheck], situation: Situation, result: Assessment | None
) -> Iterator[Message]:
    """Where this scenario proves less than the rule asks, or proves it of another design."""
    if isinstance(situation, EscapeSituation):
        yield from escape.gaps(situation)
    elif topic != Topic.OTHER and (not rules or any(rule.required is None for rule in rules)):
        template = N_(
            "What the rule asks is not known, so the proof cannot be measured against it. Switch on the "
            "check against the Bbl, and complete its input."
        )
        yield message("unknown_requirement", template)
    elif isinstance(situation, StructureSituation):
        yield from structure.gaps(situation, _strictest(rules), result)
    elif isinstance(situation, FrameSituation):
        yield from frame.gaps(situation, topic, rules)
