"""How long the project's own steel members last in the standard fire."""

from collections.abc import Iterator
from functools import lru_cache
from math import floor
from typing import NamedTuple

from firecalc.bbl.inputs import ProjectInput
from firecalc.fire.nominal import Nominal
from firecalc.structure.check import Exposure
from firecalc.structure.heating import skin_of, time_to_reach
from firecalc.structure.inputs import StructureScenario
from firecalc.structure.loads import LeadingFactor
from firecalc.structure.members import Member
from firecalc.structure.resistance import Resistance


class MemberFailure(NamedTuple):
    minutes: float
    member: str
    scenario: str


def member_failures(project: ProjectInput) -> dict[str, list[MemberFailure]]:
    """By compartment, the members that fail, the soonest first.

    Every scenario takes part, whatever its own fire and whether or not it counts or has been run: its members
    are in the project, so the stated fire resistance must hold for them.
    """
    found: dict[str, list[MemberFailure]] = {}
    for compartment, failure in sorted(_failures(project)):
        found.setdefault(compartment, []).append(failure)
    return found


def _failures(project: ProjectInput) -> Iterator[tuple[str, MemberFailure]]:
    for entered in (item for item in project.scenarios if isinstance(item, StructureScenario)):
        scenario = project.situation(entered).effective().scenario if entered.overrides else entered
        if isinstance(scenario, StructureScenario):
            for member, name in zip(scenario.members, scenario.member_names(), strict=True):
                if (time_s := _failure_s(member, scenario.leading_factor)) is not None:
                    # Rounded down, so that 89.96 minutes never read as 90.
                    yield scenario.compartment, MemberFailure(floor(time_s / 6) / 10, name, scenario.name)


@lru_cache(maxsize=4096)
def _failure_s(member: Member, rule: LeadingFactor) -> float | None:
    """None if it lasts the longest rating. Cached, since every page with a conclusion asks for it."""
    fire = Exposure.nominal(Nominal.STANDARD, 0, 0)
    steel_c = skin_of(member, fire.convection_w_m2k, True).steel_c(fire.gas_c, fire.interval_s)
    return time_to_reach(float(Resistance(member, rule).critical_c), steel_c, fire.interval_s)
