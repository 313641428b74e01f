"""The temperature at which a member fails. Any number in a member may be an array of samples."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import Any

import numpy as np

from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.fire.nominal import AMBIENT_C
from firecalc.structure.loads import LeadingFactor, load_in_fire, load_steps
from firecalc.structure.members import Member, MemberKind

YOUNG_MPA = 210_000
LEAST_UTILISATION = 0.013
CLASS_4_CRITICAL_C = 350.0
# The yield strengths in the names of the steel grades, which only thin plates reach.
GRADES_MPA = (235, 275, 355, 420, 460)
THICKEST_PLATE_MM = 40
# The reduction factors of EN 1993-1-2, table 3.1, by temperature, up to where steel still has strength.
_TABLE_C = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200)
_YIELD_FACTORS = (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0)
_STIFFNESS_FACTORS = (1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0)


def critical_temperature_c(utilisation: Any) -> Any:
    """The steel temperature at which a member with this utilisation fails (EN 1993-1-2, 4.2.4).

    It does not hold for members that can buckle. The standard sets the least utilisation.
    """
    return 39.19 * np.log(1 / (0.9674 * np.clip(utilisation, LEAST_UTILISATION, 1) ** 3.833) - 1) + 482


def buckling_factors(slenderness: Any, yield_mpa: Any, steel_c: Any) -> tuple[Any, Any, Any]:
    """Give k_y, the slenderness and the buckling factor χ at a steel temperature (EN 1993-1-2, 4.2.3.2)."""
    strength = np.interp(steel_c, _TABLE_C, _YIELD_FACTORS)
    hot_slenderness = slenderness * np.sqrt(strength / np.interp(steel_c, _TABLE_C, _STIFFNESS_FACTORS))
    phi = (1 + 0.65 * np.sqrt(235 / yield_mpa) * hot_slenderness + hot_slenderness**2) / 2
    return strength, hot_slenderness, 1 / (phi + np.sqrt(phi**2 - hot_slenderness**2))


@dataclass(frozen=True)
class Resistance:
    """A member's load-bearing resistance in fire, and the critical temperature that follows from it."""

    member: Member
    leading_factor: LeadingFactor

    @cached_property
    def section_class(self) -> Any:
        """The class of the cross-section in fire; None where local buckling plays no part."""
        if self.member.kind in (MemberKind.TIE, MemberKind.OTHER):
            return None
        return self.member.section.section_class(self.member.yield_mpa, self.member.kind == MemberKind.COLUMN)

    @cached_property
    def load(self) -> Any:
        """The load in fire: a moment in kNm for a beam, and otherwise a force in kN."""
        return load_in_fire(*self.member.loads(), self.leading_factor)

    @cached_property
    def slenderness(self) -> Any:
        """A column's non-dimensional slenderness at 20 °C, about its worse axis."""
        member, section = self.member, self.member.section
        weak_m: Any = member.buckling_length_m
        strong_m = weak_m if member.strong_buckling_length_m is None else member.strong_buckling_length_m
        ratio = 1e3 * np.maximum(
            weak_m / np.sqrt(section.weak_inertia_mm4 / section.area_mm2),
            strong_m / np.sqrt(section.strong_inertia_mm4 / section.area_mm2),
        )
        return ratio / pi * np.sqrt(member.yield_mpa / YOUNG_MPA)

    @cached_property
    def modulus_mm3(self) -> Any:
        """The section modulus: plastic for classes 1 and 2, and otherwise elastic."""
        section = self.member.section
        return np.where(self.section_class <= 2, section.plastic_modulus_mm3, section.elastic_modulus_mm3)

    @cached_property
    def cold_resistance(self) -> Any:
        """The resistance at 20 °C, R_fi,0, in the unit of the load."""
        member = self.member
        if member.kind == MemberKind.BEAM:
            return self.modulus_mm3 * member.yield_mpa / 1e6
        return self._buckling_kn(AMBIENT_C) if member.kind == MemberKind.COLUMN else self._squash_kn()

    @cached_property
    def utilisation(self) -> Any:
        """μ_0: the load in fire divided by the resistance at 20 °C, or the value that is entered."""
        return (
            self.member.utilisation
            if self.member.kind == MemberKind.OTHER
            else self.load / self.cold_resistance
        )

    @cached_property
    def critical_c(self) -> Any:
        """The critical temperature; minus infinity for a member that fails without a fire."""
        is_column = self.member.kind == MemberKind.COLUMN
        critical_c = self._buckling_c() if is_column else critical_temperature_c(self.utilisation)
        if self.section_class is not None:
            critical_c = np.where(
                self.section_class == 4, np.minimum(critical_c, CLASS_4_CRITICAL_C), critical_c
            )
        return np.where(self.utilisation > 1, -np.inf, critical_c)

    def _squash_kn(self) -> Any:
        """The axial force at which the whole cross-section yields at 20 °C."""
        return self.member.section.area_mm2 * self.member.yield_mpa / 1e3

    def _buckling_kn(self, steel_c: Any) -> Any:
        """A column's flexural buckling resistance at a steel temperature."""
        strength, _, chi = buckling_factors(self.slenderness, self.member.yield_mpa, steel_c)
        return chi * strength * self._squash_kn()

    def _buckling_c(self) -> Any:
        """The temperature at which a column buckles under its load, by bisection to 0.001 K."""
        holds_c, span = np.asarray(AMBIENT_C), _TABLE_C[-1] - AMBIENT_C
        for _ in range(20):
            span /= 2
            holds_c = holds_c + span * (self._buckling_kn(holds_c + span) >= self.load)
        return holds_c

    def steps(self) -> Iterator[Step]:
        """Write out the calculation, from the loads to the critical temperature."""
        member = self.member
        if member.kind != MemberKind.OTHER:
            yield from load_steps(*member.loads(), self.leading_factor, member.load_unit)
            yield from self._resistance_steps()
            formula = "μ_0 = E_fi ÷ R_fi,0 = {} ÷ {} = {}"
            yield step(
                N_("Utilisation in fire"),
                "EN 1993-1-2 4.2.4",
                formula,
                self.load,
                self.cold_resistance,
                self.utilisation,
            )
        label = N_("Critical temperature")
        if self.utilisation > 1:
            return
        if self.section_class == 4 and self.critical_c == CLASS_4_CRITICAL_C:
            yield step(label, "EN 1993-1-2 4.2.3.6", "θ_cr = {} °C", CLASS_4_CRITICAL_C)
        elif member.kind == MemberKind.COLUMN:
            strength, hot_slenderness, chi = buckling_factors(
                self.slenderness, member.yield_mpa, self.critical_c
            )
            formula = "θ_cr = {} °C: λ_θ = {}; χ_fi·k_y·A·f_y = {} × {} × {} = {} kN"
            numbers = (
                self.critical_c,
                hot_slenderness,
                chi,
                strength,
                self._squash_kn(),
                self._buckling_kn(self.critical_c),
            )
            yield step(label, "EN 1993-1-2 4.2.3.2", formula, *numbers)
        else:
            formula = "θ_cr = 39.19·ln(1 ÷ (0.9674 × max({}; 0.013)^(3.833)) − 1) + 482 = {} °C"
            yield step(label, "EN 1993-1-2 4.2.4", formula, self.utilisation, self.critical_c)

    def _resistance_steps(self) -> Iterator[Step]:
        member, label, source = self.member, N_("Resistance at 20 °C"), "EN 1993-1-2 4.2.3"
        if self.section_class is not None:
            yield step(N_("Section class in fire"), "EN 1993-1-2 4.2.2", "{}", self.section_class)
        numbers = member.yield_mpa, self.cold_resistance
        if member.kind == MemberKind.BEAM:
            modulus = "W_pl" if self.section_class <= 2 else "W_el"
            formula = f"R_fi,0 = {modulus}·f_y = {{}} cm³ × {{}} MPa = {{}} kNm"
            yield step(label, source, formula, self.modulus_mm3 / 1e3, *numbers)
        elif member.kind == MemberKind.TIE:
            yield step(
                label, source, "R_fi,0 = A·f_y = {} mm² × {} MPa = {} kN", member.section.area_mm2, *numbers
            )
        else:
            chi = buckling_factors(self.slenderness, member.yield_mpa, AMBIENT_C)[2]
            formula = "λ = {}; R_fi,0 = χ_fi·A·f_y = {} × {} mm² × {} MPa = {} kN"
            yield step(label, source, formula, self.slenderness, chi, member.section.area_mm2, *numbers)

    def notices(self, name: str) -> Iterator[Notice]:
        """Report a member that fails without a fire, is of class 4, or has thick plates."""
        member = self.member
        if self.utilisation > 1:
            yield remark("fails_cold", N_("“{name}” cannot carry its load even without a fire."), name=name)
        if self.section_class == 4:
            template = N_(
                "“{name}” is of class 4 in fire, so it may reach {limit} °C at most. That rule assumes that "
                "it passes the ordinary design with its effective section, which is not checked here."
            )
            yield remark("class_4", template, name=name, limit=CLASS_4_CRITICAL_C)
        if member.kind != MemberKind.OTHER and member.section.flange_mm > THICKEST_PLATE_MM:
            template = N_("“{name}” has plates over {limit} mm thick. Enter their lower yield strength.")
            yield doubt(
                "thick_plate",
                template,
                ["scenario.members"],
                N_("Enter the yield strength for this plate thickness."),
                name=name,
                limit=THICKEST_PLATE_MM,
            ).doubted_if(member.yield_mpa in GRADES_MPA)
