"""The project's conclusion: what is shown, what is not, and who must do what."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from pydantic import computed_field

from firecalc.building.rules import RuleCheck
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.project import rule_sentences
from firecalc.project.document import Project
from firecalc.project.equivalences import EquivalenceResult
from firecalc.scenario.objective import Objective

# By the verdict, and whether the Bbl is checked.
_HEADLINES = {
    (Verdict.MET, True): N_("The design meets everything that this report tests."),
    (Verdict.NOT_MET, True): N_("The design does not meet everything that this report tests."),
    (Verdict.UNDECIDED, True): N_(
        "It is not yet shown that the design meets everything that this report tests."
    ),
    (Verdict.MET, False): N_(
        "The design meets its own objectives. The Bbl is not checked, so this does not show that it complies "
        "with the law."
    ),
    (Verdict.NOT_MET, False): N_("The design does not meet its own objectives. The Bbl is not checked."),
    (Verdict.UNDECIDED, False): N_("It is not yet shown that the design suffices. The Bbl is not checked."),
}
# For an objective: what to say of it, and who must do what.
_ON_OBJECTIVES = {
    Verdict.NOT_MET: (
        N_("The objective “{name}” is not met in {compartments}."),
        N_("The designer must change {compartments} so that the objective “{name}” is met."),
    ),
    Verdict.UNDECIDED: (
        N_("The objective “{name}” is not shown to be met in {compartments}."),
        N_("The engineer must complete the calculation of the objective “{name}” for {compartments}."),
    ),
}


class Conclusion(Result):
    """The verdict on the whole project, with the sentences that the report prints for it."""

    verdict: Verdict
    headline: Message
    open_points: list[Message] = []
    """Each objective, rule and equivalence that is not met or not shown."""
    shown: list[Message] = []
    """Each objective, rule and equivalence that is met."""
    limits: list[Message] = []
    """What the verdict does not cover, and what must be read with it."""
    actions: list[Message] = []
    """Who must do what."""
    uncovered_compartments: list[str] = []
    """The compartments without a scenario that counts."""

    @property
    def messages(self) -> list[Message]:
        return [self.headline, *self.open_points, *self.shown, *self.limits, *self.actions]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def sentences(self) -> list[str]:
        """All its sentences, in English."""
        return [str(item) for item in self.messages]


def quoted(names: Iterable[str]) -> str:
    """Join names for a sentence, each once and in quotation marks."""
    return ", ".join(f"“{name}”" for name in dict.fromkeys(names))


@dataclass(frozen=True)
class ConclusionWriter:
    """Writes the conclusion, which never says more than the results show.

    `assessments` goes by the scenario's name. Each `_open_…` method pairs an open point with its action.
    """

    project: Project
    assessments: Mapping[str, Assessment | None]
    checks: Sequence[RuleCheck]
    claims: Sequence[EquivalenceResult]

    def conclusion(self) -> Conclusion:
        objectives = [
            overall_verdict(self._by_compartment(item).values()) for item in self.project.objectives
        ]
        rules = [check.verdict for check in self._unclaimed]
        verdict = overall_verdict([*objectives, *rules, *(claim.verdict for claim in self.claims)])
        points = [*self._open_objectives(), *self._open_doubts(), *self._open_rules(), *self._open_claims()]
        headline = _HEADLINES[verdict, bool(self.checks)]
        return Conclusion(
            verdict=verdict,
            headline=message(verdict.value if self.checks else "bbl_not_checked", headline),
            open_points=[point for point, _ in points],
            shown=list(self._shown()),
            limits=list(self._limits()),
            actions=[*(action for _, action in points if action), *self._general_actions()],
            uncovered_compartments=self._uncovered,
        )

    @cached_property
    def _unclaimed(self) -> list[RuleCheck]:
        """The rules for which no equivalence is claimed."""
        return [check for check in self.checks if not any(claim.covers(check) for claim in self.claims)]

    @cached_property
    def _uncovered(self) -> list[str]:
        covered = {scenario.compartment for scenario in self.project.scenarios if scenario.counts}
        return [room.name for room in self.project.compartments if room.name not in covered]

    def _by_compartment(self, objective: Objective) -> dict[str, Verdict]:
        found: dict[str, list[Verdict | None]] = {}
        for scenario in self.project.scenarios:
            if scenario.counts and scenario.objective == objective.name:
                result = self.assessments.get(scenario.name)
                found.setdefault(scenario.compartment, []).append(result.verdict if result else None)
        return {name: overall_verdict(verdicts) for name, verdicts in found.items()}

    def _where(self, objective: Objective, verdict: Verdict) -> str:
        """Name the compartments in which the objective has this verdict."""
        return quoted(name for name, found in self._by_compartment(objective).items() if found == verdict)

    def _open_objectives(self) -> Iterator[tuple[Message, Message | None]]:
        for objective in self.project.objectives:
            if not self._by_compartment(objective):
                point = N_("No scenario that counts tests the objective “{name}”.")
                action = N_("The engineer must add a scenario for the objective “{name}”, or drop it.")
                yield (
                    message("objective_untested", point, name=objective.name),
                    message("add_scenario", action, name=objective.name),
                )
            for verdict, (point, action) in _ON_OBJECTIVES.items():
                if where := self._where(objective, verdict):
                    values = {"name": objective.name, "compartments": where}
                    # Where doubts alone stand in the way, those say what to do.
                    is_only_doubted = verdict == Verdict.UNDECIDED and self._is_only_doubted(objective)
                    yield (
                        message(f"objective_{verdict}", point, **values),
                        None if is_only_doubted else message("objective", action, **values),
                    )

    def _is_only_doubted(self, objective: Objective) -> bool:
        """Whether open doubts are all that keeps this objective undecided."""
        own = (
            item.name for item in self.project.scenarios if item.counts and item.objective == objective.name
        )
        results = map(self.assessments.get, own)
        return all(
            result and (result.is_verdict_withheld or result.verdict != Verdict.UNDECIDED)
            for result in results
        )

    @cached_property
    def _counting(self) -> dict[str, Assessment]:
        """The results of the scenarios that count, by name."""
        names = (item.name for item in self.project.scenarios if item.counts)
        return {name: result for name in names if (result := self.assessments.get(name))}

    def _open_doubts(self) -> Iterator[tuple[Message, Message | None]]:
        if doubted := quoted(name for name, result in self._counting.items() if result.open_doubts):
            point = N_("Doubts about the calculation of {scenarios} are still open.")
            action = N_("The engineer must mend or justify the open doubts about {scenarios}.")
            yield (
                message("doubts_open", point, scenarios=doubted),
                message("justify", action, scenarios=doubted),
            )

    def _open_rules(self) -> Iterator[tuple[Message, Message | None]]:
        """List the open rules. One stays open, with its numbers, until every equivalence on it is shown."""
        unproved = [claim for claim in self.claims if claim.verdict != Verdict.MET]
        for verdict in (Verdict.NOT_MET, Verdict.UNDECIDED):
            for check in (check for check in self.checks if check.verdict == verdict):
                if any(claim.covers(check) for claim in unproved):
                    yield rule_sentences.describe_shortfall(check), None
                elif not any(claim.covers(check) for claim in self.claims):
                    yield rule_sentences.describe_shortfall(check), rule_sentences.describe_action(check)

    def _open_claims(self) -> Iterator[tuple[Message, Message | None]]:
        point = N_("The equivalence for {label} of “{name}” is not shown.")
        action = N_("The engineer must supply a fitting proof of the equivalence for {label} of “{name}”.")
        for claim in (claim for claim in self.claims if claim.verdict != Verdict.MET):
            values = {"label": rule_sentences.TOPIC_PHRASES[claim.topic], "name": claim.compartment}
            yield message("claim_open", point, **values), message("prove", action, **values)

    def _shown(self) -> Iterator[Message]:
        for objective in self.project.objectives:
            if where := self._where(objective, Verdict.MET):
                template = N_("The objective “{name}” is met in {compartments}.")
                yield message("objective_met", template, name=objective.name, compartments=where)
        for claim in (claim for claim in self.claims if claim.verdict == Verdict.MET):
            rules = list(filter(claim.covers, self.checks))
            replaced: Sequence[RuleCheck | None] = [
                check for check in rules if check.verdict == Verdict.NOT_MET
            ] or rules[:1]
            yield from (rule_sentences.describe_proof(claim, check) for check in replaced or [None])
        if (verdicts := {check.verdict for check in self.checks}) == {Verdict.MET}:
            yield message("rules_met", N_("The checked rules of the Bbl are met."))
        elif Verdict.MET in verdicts:
            yield message("other_rules_met", N_("The other checked rules of the Bbl are met."))

    def _limits(self) -> Iterator[Message]:
        if self.checks:
            template = N_(
                "Only part of the Bbl is checked: the size and WBDBO of the compartments, the fire "
                "resistance of the structure, the walking distance, the exits, and the building's height and "
                "depth."
            )
            yield message("partly_checked", template)
        if not self.project.objectives:
            yield message("no_objectives", N_("The project has no objectives, so nothing is calculated."))
        if self._uncovered:
            template = N_("No scenario that counts covers {compartments}, so no objective is shown there.")
            yield message("uncovered", template, compartments=quoted(self._uncovered))
        counting = self._counting
        if justified := quoted(
            name for name in counting if any(item.reason for item in counting[name].doubts)
        ):
            template = N_("The verdict on {scenarios} rests on doubts that the engineer has justified.")
            yield message("doubts_justified", template, scenarios=justified)
        if warned := quoted(name for name, result in counting.items() if result.remarks):
            template = N_("Warnings apply to the calculation of {scenarios}; read them with this conclusion.")
            yield message("warnings", template, scenarios=warned)
        if any(result.is_outside_limits for result in counting.values()):
            yield message("outside_limits", N_("A method is used outside its limits; see the warnings."))

    def _general_actions(self) -> Iterator[Message]:
        """List the actions that hold whatever the verdict is."""
        if self.claims:
            yield message("consent", N_("The authority decides whether to accept each equivalence."))
        if not self.project.compartments:
            return
        if self.checks:
            yield message("other_rules", N_("The applicant must show the Bbl's other rules separately."))
        else:
            template = N_(
                "The applicant must show separately that the design complies with the building rules."
            )
            yield message("all_rules", template)
        template = N_("The owner and the user must keep up the measures and the conditions of use.")
        yield message("keep_up", template)
