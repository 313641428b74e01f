"""Running a whole project, and what its results mean for the objectives."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from importlib.metadata import version
from typing import Any, NamedTuple, Self

from pydantic import SerializeAsAny

from firecalc.building.rules import RuleCheck
from firecalc.core.results import Assessment, Result, Verdict, overall_verdict
from firecalc.project import release_0_1
from firecalc.project.analyses import ANALYSES, analyses_for, weigh_in_project
from firecalc.project.conclusion import Conclusion
from firecalc.project.document import Project
from firecalc.project.equivalences import EquivalenceResult
from firecalc.project.findings import Findings
from firecalc.project.hazards import ScoredHazard, calculate_kinney
from firecalc.project.release_0_1.findings import findings_of_0_1
from firecalc.project.release_0_1.reliance import reliance_of_0_1
from firecalc.project.reliance import Reliance, reliance
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.analysis import ComparisonRow
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.subject_name import SubjectName


class Comparison(Result):
    """The scenarios that share a compartment and an objective."""

    compartment: str
    objective: str
    subject: SubjectName
    rows: list[SerializeAsAny[ComparisonRow]]


class Coverage(NamedTuple):
    """In how many of the project's compartments an objective is shown to be met."""

    shown: int
    total: int

    @property
    def has_several_compartments(self) -> bool:
        return self.total > 1


@dataclass(frozen=True)
class ProjectResults:
    """A project with the results of its scenarios, and everything that follows from those."""

    project: Project
    by_scenario: Mapping[str, Mapping[str, Result]]
    """The results that are up to date, by the scenario's name and then the analysis's name."""
    stored: Mapping[str, Any] | None = field(default=None, compare=False, repr=False)
    """The data that these were restored from. Findings and measures are then read from it, not worked out."""

    def assessment(self, scenario: Scenario) -> Assessment | None:
        """Give the result that holds the scenario's verdict, or None if there is none that is up to date."""
        result = self.by_scenario.get(scenario.name, {}).get(SUBJECTS[scenario.subject].analysis.name)
        return result if isinstance(result, Assessment) else None

    def counting(self, objective: Objective) -> list[Scenario]:
        """List the scenarios that count for the objective's verdict."""
        return [item for item in self.project.scenarios if item.objective == objective.name and item.counts]

    def verdict(self, objective: Objective) -> Verdict:
        """Give the objective's verdict: the worst of its scenarios that count."""
        results = [self.assessment(scenario) for scenario in self.counting(objective)]
        return overall_verdict(result.verdict if result else None for result in results)

    def coverage(self, objective: Objective) -> Coverage:
        results = [(item.compartment, self.assessment(item)) for item in self.counting(objective)]
        still_open = {name for name, result in results if result is None or result.verdict != Verdict.MET}
        return Coverage(len({name for name, _ in results} - still_open), len(self.project.compartments))

    def comparisons(self) -> list[Comparison]:
        """Group the scenarios that have a result by compartment and objective."""
        groups: dict[tuple[str, str], dict[str, Assessment]] = {}
        for scenario in self.project.scenarios:
            if result := self.assessment(scenario):
                groups.setdefault((scenario.compartment, scenario.objective), {})[scenario.name] = result
        objectives = {objective.name: objective for objective in self.project.objectives}
        return [
            Comparison(
                compartment=compartment,
                objective=name,
                subject=objectives[name].subject,
                rows=list(SUBJECTS[objectives[name].subject].compare(objectives[name], results)),
            )
            for (compartment, name), results in groups.items()
        ]

    def overviews(self) -> dict[SubjectName, Result]:
        """Give the summary of the whole project by each subject that makes one."""
        counting = {scenario.name for scenario in self.project.scenarios if scenario.counts}
        rows: dict[SubjectName, list[tuple[str, ComparisonRow]]] = {}
        for group in self.comparisons():
            for row in (row for row in group.rows if row.scenario in counting):
                rows.setdefault(group.subject, []).append((group.compartment, row))
        return {subject: found for subject in rows if (found := SUBJECTS[subject].overview(rows[subject]))}

    def hazards(self) -> list[ScoredHazard]:
        return calculate_kinney(self.project).hazards

    @cached_property
    def findings(self) -> Findings:
        assessments = {scenario.name: self.assessment(scenario) for scenario in self.project.scenarios}
        if self.stored is None:
            return Findings.of(self.project, assessments)
        if release_0_1.made_these_results(self.stored):
            counting = (assessments[scenario.name] for scenario in self.project.scenarios if scenario.counts)
            notices = [notice for result in counting if result for notice in result.notices]
            return findings_of_0_1(self.project, self.stored, notices)
        return Findings.model_validate(self.stored)

    def bbl_checks(self) -> list[RuleCheck]:
        """List the checked rules, for the compartments as entered. Changed values do not count here."""
        return list(self.findings.bbl)

    def equivalences(self) -> list[EquivalenceResult]:
        return list(self.findings.equivalences)

    def conclusion(self) -> Conclusion:
        return self.findings.conclusion

    def reliance(self) -> list[Reliance]:
        """List for each compartment the measures and the conditions of use that the verdicts rest on."""
        if self.stored is not None and not release_0_1.made_these_results(self.stored):
            return [Reliance.model_validate(item) for item in self.stored["reliance"]]
        project, found = self.project, []
        for room in project.compartments:
            counting = (item for item in project.scenarios if item.compartment == room.name and item.counts)
            situations = [project.situation(item).effective() for item in counting]
            if self.stored is None:
                checks = [check for check in self.findings.bbl if check.compartment == room.name]
                found.append(reliance(room, situations, checks))
            else:
                found.append(reliance_of_0_1(room, situations))
        return found

    @classmethod
    def restore(cls, project: Project, data: Mapping[str, Any]) -> Self:
        """Rebuild the results from what `as_data` gave, in this release or an earlier one."""
        return cls(
            project,
            {
                item["name"]: {
                    name: ANALYSES[name].result_type.model_validate(found)
                    for name, found in item.items()
                    if name != "name"
                }
                for item in data["scenarios"]
            },
            data,
        )

    def as_data(self) -> dict[str, Any]:
        """Give everything as plain data, as `brandconcept run` prints it."""
        return {
            "project": self.project.project.name,
            "versions": versions(),
            "objectives": [
                {"name": item.name, "verdict": self.verdict(item).value} for item in self.project.objectives
            ],
            "comparisons": [comparison.as_data() for comparison in self.comparisons()],
            "overviews": {subject.value: found.as_data() for subject, found in self.overviews().items()},
            "hazards": [hazard.as_data() for hazard in self.hazards()],
            **self.findings.as_data(),
            "reliance": [item.as_data() for item in self.reliance()],
            "scenarios": [
                {"name": name} | {analysis: result.as_data() for analysis, result in results.items()}
                for name, results in self.by_scenario.items()
            ],
        }


def run_project(project: Project, progress: Callable[[str, int, int], None] | None = None) -> ProjectResults:
    """Run every analysis of every scenario. `progress` gets a scenario's name, and chunks done of all."""
    found = {}
    for scenario in project.scenarios:
        situation, report = (
            project.situation(scenario),
            partial(progress, scenario.name) if progress else None,
        )
        found[scenario.name] = {
            analysis.name: weigh_in_project(project, situation, analysis.run(situation, report))
            for analysis in analyses_for(scenario)
        }
    return ProjectResults(project, found)


@cache
def versions() -> dict[str, str]:
    """Give the versions of the product and of the libraries that can affect its numbers."""
    return {name: version(name) for name in ("brandconcept", "numpy", "scipy", "numba")}
