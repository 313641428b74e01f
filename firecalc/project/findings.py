"""The findings on a whole project. An issued revision stores them, and is shown from what it stored."""

from collections.abc import Mapping
from typing import Self

from firecalc.building.rules import RuleCheck
from firecalc.core.results import Assessment, Result
from firecalc.project.bbl_check import check_project
from firecalc.project.conclusion import Conclusion, ConclusionWriter
from firecalc.project.document import Project
from firecalc.project.equivalences import EquivalenceResult, judge_equivalences


class Findings(Result):
    """The conclusion, the checked rules of the Bbl and the verdicts on the equivalences."""

    conclusion: Conclusion
    bbl: list[RuleCheck]
    equivalences: list[EquivalenceResult]

    @classmethod
    def of(cls, project: Project, assessments: Mapping[str, Assessment | None]) -> Self:
        """Work them out from the scenarios' results, which go by the scenario's name."""
        checks = check_project(project)
        claims = judge_equivalences(project, checks, assessments)
        conclusion = ConclusionWriter(project, assessments, checks, claims).conclusion()
        return cls(conclusion=conclusion, bbl=checks, equivalences=claims)
