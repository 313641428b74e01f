"""The check against the Bbl for a whole project, with what its scenarios say about the building."""

from dataclasses import dataclass

from firecalc.bbl import structure
from firecalc.bbl.facts import BuildingFacts
from firecalc.bbl.rules import check_building
from firecalc.building.rules import BuildingLevel, RuleCheck
from firecalc.project.document import Project
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.law import MemberFailure


def check_project(project: Project) -> list[RuleCheck]:
    """Check every rule in every compartment. The list is empty if the project has the check switched off."""
    facts = _building_facts(project)
    return check_building(facts, member_failures(project)) if facts else []


def required_resistance_min(project: Project, compartment_name: str) -> float | None:
    """What the Bbl asks of the compartment's main structure: 0 for nothing, None when that is not known."""
    room = next((room for room in project.compartments if room.name == compartment_name), None)
    facts = _building_facts(project)
    asked = structure.required_resistance(facts, room) if facts and room else None
    return asked.minutes if asked else None


def member_failures(project: Project) -> dict[str, list[MemberFailure]]:
    """By compartment name, the members that fail in the standard fire, the soonest first.

    Every scenario takes part, whatever its own fire and whether or not it counts or has been run: its members
    are in the project, so the stated fire resistance must hold for them.
    """
    failures: dict[str, list[MemberFailure]] = {}
    for scenario in project.scenarios:
        for failure in SUBJECTS[scenario.subject].member_failures(scenario, project.situation):
            failures.setdefault(scenario.compartment, []).append(failure)
    return {compartment: sorted(found) for compartment, found in failures.items()}


@dataclass(frozen=True)
class CompartmentRequirements:
    """The `LegalRequirements` of one compartment of a project, worked out only when a subject asks."""

    project: Project
    compartment_name: str

    @property
    def is_existing_building(self) -> bool:
        return self.project.bbl is not None and self.project.bbl.level == BuildingLevel.EXISTING

    @property
    def resistance_min(self) -> float | None:
        return required_resistance_min(self.project, self.compartment_name)


def _building_facts(project: Project) -> BuildingFacts | None:
    if project.bbl is None:
        return None
    evidence = (SUBJECTS[scenario.subject].building_evidence(scenario) for scenario in project.scenarios)
    return BuildingFacts(project.bbl, project.compartments, [item for item in evidence if item])
