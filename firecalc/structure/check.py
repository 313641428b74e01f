"""One member in one fire: does it hold, and what is the least protection with which it would?"""

from dataclasses import dataclass
from math import ceil

import numpy as np

from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_, step
from firecalc.core.results import Floats, ResultWithSteps, Verdict, finite_or_none
from firecalc.fire.nominal import CONVECTION_W_M2K, NATURAL_CONVECTION_W_M2K, Nominal, nominal_c, nominal_step
from firecalc.structure.heating import heating_step, section_steps, skin_of, time_to_reach
from firecalc.structure.kernel import LONGEST_STEP_S
from firecalc.structure.loads import LeadingFactor, leading_factor_entry
from firecalc.structure.members import THICKEST_PROTECTION_MM, THICKEST_USUAL_MM, Member
from firecalc.structure.resistance import Resistance
from firecalc.structure.steel import SteelSeries, heating_notices

LONGEST_RATING_S = 4 * 3600
SHOWN_ROWS = 1000


@dataclass(frozen=True)
class Exposure:
    """The gas around a member, from time 0 in equal intervals."""

    gas_c: Floats
    interval_s: float = LONGEST_STEP_S
    convection_w_m2k: float = NATURAL_CONVECTION_W_M2K
    required_s: tuple[float, float] | None = None
    """For a nominal fire, the time to hold when bare and when protected. Otherwise the whole fire counts."""
    is_burnt_out: bool = True

    @classmethod
    def nominal(cls, curve: Nominal, bare_s: float, protected_s: float) -> "Exposure":
        end_s = min(max(LONGEST_RATING_S, bare_s, protected_s), LONGEST_TIME_S)
        times_s = np.arange(ceil(end_s / LONGEST_STEP_S) + 1) * LONGEST_STEP_S
        return cls(nominal_c(curve, times_s), LONGEST_STEP_S, CONVECTION_W_M2K[curve], (bare_s, protected_s))

    @property
    def times_s(self) -> Floats:
        return np.arange(len(self.gas_c), dtype=np.float64) * self.interval_s


class MemberResult(ResultWithSteps):
    name: str
    verdict: Verdict
    utilisation: float
    critical_temperature_c: float | None
    """None when it fails without a fire."""
    temperature_c: float
    """At the required time, or the highest in a natural fire."""
    required_s: float | None
    failure_s: float | None
    protection_mm: float
    least_protection_mm: int | None
    series: SteelSeries

    @property
    def margin_k(self) -> float:
        return (
            -np.inf
            if self.critical_temperature_c is None
            else self.critical_temperature_c - self.temperature_c
        )


class _Trial:
    def __init__(self, member: Member, exposure: Exposure, critical_c: float) -> None:
        required = exposure.required_s
        self.skin = skin_of(member, exposure.convection_w_m2k, required is not None)
        self.steel_c = self.skin.steel_c(exposure.gas_c, exposure.interval_s)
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


def check_member(member: Member, name: str, exposure: Exposure, rule: LeadingFactor) -> MemberResult:
    resistance = Resistance(member, rule)
    critical_c = float(resistance.critical_c)
    trial = _Trial(member, exposure, critical_c)
    shown = slice(None, None, ceil(len(exposure.gas_c) / SHOWN_ROWS))
    steps = [
        *resistance.steps(),
        *section_steps(member, exposure.required_s is not None),
        heating_step(trial.skin),
    ]
    if trial.required_s is None:
        steps.append(step(N_("Highest steel temperature"), "", "θ_a = {} °C", trial.temperature_c))
    else:
        numbers = trial.required_s / 60, trial.temperature_c
        steps.append(step(N_("Steel temperature"), "", "θ_a({} min) = {} °C", *numbers))
    judged_c = trial.steel_c[exposure.times_s <= (trial.required_s or np.inf)]
    return MemberResult(
        name=name,
        verdict=trial.verdict,
        utilisation=resistance.utilisation,
        critical_temperature_c=finite_or_none(critical_c),
        temperature_c=trial.temperature_c,
        required_s=trial.required_s,
        failure_s=time_to_reach(critical_c, trial.steel_c, exposure.interval_s),
        protection_mm=member.protection_mm,
        least_protection_mm=_least_protection_mm(member, exposure, critical_c),
        series=SteelSeries(
            time_s=exposure.times_s[shown],
            gas_temperature_c=exposure.gas_c[shown],
            steel_temperature_c=trial.steel_c[shown],
        ),
        steps=steps,
        notices=[*resistance.notices(name), *heating_notices(trial.skin, judged_c)],
    )


def _least_protection_mm(member: Member, exposure: Exposure, critical_c: float) -> int | None:
    """Every millimetre in turn: by the standard's formula, a thin layer can be worse than none."""
    for thickness_mm in range(THICKEST_PROTECTION_MM + 1 if critical_c > 0 else 0):
        protected = member.model_copy(update={"protection_mm": thickness_mm})
        trial = _Trial(protected, exposure, critical_c)
        if trial.verdict == Verdict.MET:
            # Advice that would raise a doubt is no advice.
            is_heavy = any(notice.is_doubt for notice in heating_notices(trial.skin, trial.steel_c))
            is_usual = (
                thickness_mm <= THICKEST_USUAL_MM
                and member.conductivity_w_mk >= protected.least_conductivity_w_mk
            )
            return thickness_mm if is_usual and not is_heavy else None
    return None


class MemberInput(Input):
    member: Member = entry(N_("Member"))
    curve: Nominal = entry(N_("Fire curve"), Nominal.STANDARD)
    required_resistance_min: float = entry(N_("Required fire resistance"), unit="min", ge=1, le=360)
    leading_factor: LeadingFactor = leading_factor_entry()


def calculate_member(given: MemberInput) -> MemberResult:
    required_s = 60 * given.required_resistance_min
    exposure = Exposure.nominal(given.curve, required_s, required_s)
    result = check_member(given.member, given.member.name or "1", exposure, given.leading_factor)
    is_withheld = result.verdict == Verdict.MET and any(notice.is_doubt for notice in result.notices)
    return result.model_copy(
        update={
            "steps": [nominal_step(given.curve, required_s), *result.steps],
            "verdict": Verdict.UNDECIDED if is_withheld else result.verdict,
        }
    )
