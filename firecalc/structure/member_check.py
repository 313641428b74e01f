"""One member in one fire: does it hold, and what is the least protection with which it would?"""

from dataclasses import dataclass
from math import ceil

import numpy as np

from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_, step
from firecalc.core.results import Floats, ResultWithSteps, Verdict, finite_or_none
from firecalc.fire.nominal import (
    CONVECTION_W_M2K,
    NATURAL_FIRE_CONVECTION_W_M2K,
    NominalCurve,
    nominal_c,
    nominal_step,
)
from firecalc.structure.heating import heating_parameters, heating_step, section_steps, time_to_reach
from firecalc.structure.kernel import LONGEST_STEP_S
from firecalc.structure.loads import LeadingFactor, leading_factor_entry
from firecalc.structure.members import THICKEST_PROTECTION_MM, THICKEST_USUAL_MM, Member
from firecalc.structure.resistance import Resistance
from firecalc.structure.steel_temperature import SteelSeries, heating_notices

LONGEST_RATING_S = 4 * 3600
# A result keeps at most this many rows of a series.
SHOWN_ROWS = 1000


@dataclass(frozen=True)
class Exposure:
    """The gas temperature around a member, from time 0 in equal intervals, and how long it must hold."""

    gas_c: Floats
    interval_s: float = LONGEST_STEP_S
    convection_w_m2k: float = NATURAL_FIRE_CONVECTION_W_M2K
    required_s: tuple[float, float] | None = None
    """For a nominal fire, the time to hold when bare and when protected. None if the whole fire counts."""
    is_burnt_out: bool = True
    """Whether the fire ends within the series. If not, the steel's highest temperature is unknown."""

    @classmethod
    def nominal(cls, curve: NominalCurve, bare_s: float, protected_s: float) -> "Exposure":
        """Give the exposure to a nominal fire curve, which lasts at least the longest rating."""
        end_s = min(max(LONGEST_RATING_S, bare_s, protected_s), LONGEST_TIME_S)
        times_s = np.arange(ceil(end_s / LONGEST_STEP_S) + 1) * LONGEST_STEP_S
        return cls(nominal_c(curve, times_s), LONGEST_STEP_S, CONVECTION_W_M2K[curve], (bare_s, protected_s))

    @property
    def times_s(self) -> Floats:
        return np.arange(len(self.gas_c), dtype=np.float64) * self.interval_s


class MemberResult(ResultWithSteps):
    """The check of one member: its temperature in the fire against its critical temperature."""

    name: str
    verdict: Verdict
    utilisation: float
    """The load in fire divided by the resistance at 20 °C."""
    critical_temperature_c: float | None
    """The steel temperature at which the member fails; None when it fails without a fire."""
    temperature_c: float
    """The steel temperature at the required time, or the highest in a natural fire."""
    required_s: float | None
    """How long the member must hold; None if it must hold throughout the fire."""
    failure_s: float | None
    """When the steel reaches its critical temperature; None if it does not."""
    protection_mm: float
    least_protection_mm: int | None
    """The thinnest protection that passes; None if none does, or if it would raise a doubt."""
    series: SteelSeries

    @property
    def margin_k(self) -> float:
        """How far the steel stays below its critical temperature; minus infinity if it fails cold."""
        return (
            -np.inf
            if self.critical_temperature_c is None
            else self.critical_temperature_c - self.temperature_c
        )


class _HeatedMember:
    """A member heated in a fire: its temperatures, and the verdict on them."""

    def __init__(self, member: Member, exposure: Exposure, critical_c: float) -> None:
        required = exposure.required_s
        self.parameters = heating_parameters(member, exposure.convection_w_m2k, required is not None)
        self.steel_c = self.parameters.steel_c(exposure.gas_c, exposure.interval_s)
        self.required_s = required and required[member.protection_mm > 0]
        if self.required_s is None:
            self.temperature_c = float(self.steel_c.max())
            is_known = exposure.is_burnt_out and exposure.gas_c[-1] < critical_c
        else:
            self.temperature_c = float(np.interp(self.required_s, exposure.times_s, self.steel_c))
            is_known = self.required_s <= exposure.times_s[-1]
        self.verdict = Verdict.MET if is_known else Verdict.UNDECIDED
        if self.temperature_c >= critical_c:
            self.verdict = Verdict.NOT_MET


def check_member(
    member: Member, name: str, exposure: Exposure, leading_factor: LeadingFactor
) -> MemberResult:
    """Check a member against its critical temperature, and find the least protection that would do."""
    resistance = Resistance(member, leading_factor)
    critical_c = float(resistance.critical_c)
    heated = _HeatedMember(member, exposure, critical_c)
    shown_rows = slice(None, None, ceil(len(exposure.gas_c) / SHOWN_ROWS))
    steps = [
        *resistance.steps(),
        *section_steps(member, exposure.required_s is not None),
        heating_step(heated.parameters),
    ]
    if heated.required_s is None:
        steps.append(step(N_("Highest steel temperature"), "", "θ_a = {} °C", heated.temperature_c))
    else:
        numbers = heated.required_s / 60, heated.temperature_c
        steps.append(step(N_("Steel temperature"), "", "θ_a({} min) = {} °C", *numbers))
    judged_c = heated.steel_c[exposure.times_s <= (heated.required_s or np.inf)]
    return MemberResult(
        name=name,
        verdict=heated.verdict,
        utilisation=resistance.utilisation,
        critical_temperature_c=finite_or_none(critical_c),
        temperature_c=heated.temperature_c,
        required_s=heated.required_s,
        failure_s=time_to_reach(critical_c, heated.steel_c, exposure.interval_s),
        protection_mm=member.protection_mm,
        least_protection_mm=_least_protection_mm(member, exposure, critical_c),
        series=SteelSeries(
            time_s=exposure.times_s[shown_rows],
            gas_temperature_c=exposure.gas_c[shown_rows],
            steel_temperature_c=heated.steel_c[shown_rows],
        ),
        steps=steps,
        notices=[*resistance.notices(name), *heating_notices(heated.parameters, judged_c)],
    )


def _least_protection_mm(member: Member, exposure: Exposure, critical_c: float) -> int | None:
    """Find the thinnest protection with which the member holds, unless that would raise a doubt.

    Every millimetre is tried in turn: by the standard's formula, a thin layer can be worse than none.
    """
    for thickness_mm in range(THICKEST_PROTECTION_MM + 1 if critical_c > 0 else 0):
        protected = member.model_copy(update={"protection_mm": thickness_mm})
        heated = _HeatedMember(protected, exposure, critical_c)
        if heated.verdict == Verdict.MET:
            # Never advise a thickness that would itself raise a doubt.
            is_heavy = any(notice.is_doubt for notice in heating_notices(heated.parameters, heated.steel_c))
            is_usual = (
                thickness_mm <= THICKEST_USUAL_MM
                and member.conductivity_w_mk >= protected.least_conductivity_w_mk
            )
            return thickness_mm if is_usual and not is_heavy else None
    return None


class MemberInput(Input):
    """The input of `calc steel-member`: one member in a nominal fire."""

    member: Member = entry(N_("Member"))
    curve: NominalCurve = entry(N_("Fire curve"), NominalCurve.STANDARD)
    required_resistance_min: float = entry(N_("Required fire resistance"), unit="min", ge=1, le=360)
    leading_factor: LeadingFactor = leading_factor_entry()


def calculate_member(member_input: MemberInput) -> MemberResult:
    """Check one member in a nominal fire. A doubt makes a verdict of met undecided."""
    required_s = 60 * member_input.required_resistance_min
    exposure = Exposure.nominal(member_input.curve, required_s, required_s)
    result = check_member(
        member_input.member, member_input.member.name or "1", exposure, member_input.leading_factor
    )
    is_withheld = result.verdict == Verdict.MET and any(notice.is_doubt for notice in result.notices)
    return result.model_copy(
        update={
            "steps": [nominal_step(member_input.curve, required_s), *result.steps],
            "verdict": Verdict.UNDECIDED if is_withheld else result.verdict,
        }
    )
