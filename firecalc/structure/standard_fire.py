"""How long a scenario's steel members last in the standard fire, whatever the scenario's own fire is."""

from collections.abc import Iterator
from functools import lru_cache
from math import floor

from firecalc.fire.nominal import NominalCurve
from firecalc.scenario.law import MemberFailure
from firecalc.structure.heating import heating_parameters, time_to_reach
from firecalc.structure.inputs import StructureScenario
from firecalc.structure.loads import LeadingFactor
from firecalc.structure.member_check import Exposure
from firecalc.structure.members import Member
from firecalc.structure.resistance import Resistance


def member_failures(scenario: StructureScenario) -> Iterator[MemberFailure]:
    """List the members that fail. The scenario has its changed values filled in."""
    for member, name in zip(scenario.members, scenario.member_names(), strict=True):
        if (time_s := _failure_s(member, scenario.leading_factor)) is not None:
            # Rounded down, so that 89.96 minutes never read as 90.
            yield MemberFailure(floor(time_s / 6) / 10, name, scenario.name)


@lru_cache(maxsize=4096)
def _failure_s(member: Member, leading_factor: LeadingFactor) -> float | None:
    """The time at which a member fails in the standard fire; None if it lasts the longest rating.

    Cached, since every page with a conclusion asks for it.
    """
    fire = Exposure.nominal(NominalCurve.STANDARD, 0, 0)
    steel_c = heating_parameters(member, fire.convection_w_m2k, True).steel_c(fire.gas_c, fire.interval_s)
    return time_to_reach(float(Resistance(member, leading_factor).critical_c), steel_c, fire.interval_s)
