"""What follows for the project as a whole. An issued revision stores it, and is shown from what it stored."""

from collections.abc import Mapping
from typing import Self

from firecalc.building.rules import RuleCheck
from firecalc.core.results import Assessment, Result
from firecalc.project.bbl_check import check_project
from firecalc.project.conclusion import Conclusion, ConclusionWriter
from firecalc.project.document import Project
from firecalc.project.equivalences import EquivalenceResult, judge_equivalences


class Findings(Result):
    conclusion: Conclusion
    bbl: list[RuleCheck]
    equivalences: list[EquivalenceResult]

    @classmethod
    def of(cls, project: Project, assessments: Mapping[str, Assessment | None]) -> Self:
        """`assessments` goes by the scenario's name."""
        checks = check_project(project)
        claims = judge_equivalences(project, checks, assessments)
        conclusion = ConclusionWriter(project, assessments, checks, claims).conclusion()
        return cls(conclusion=conclusion, bbl=checks, equivalences=claims)
