"""How fast a steel member heats up in a given fire (EN 1993-1-2, 4.2.5)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from firecalc.core.messages import N_, Step, step
from firecalc.core.results import Floats
from firecalc.fire.localised import STEEL_EMISSIVITY
from firecalc.structure import kernel
from firecalc.structure.members import Cladding, Member, MemberKind

SOURCE = "EN 1993-1-2 4.2.5"
LEAST_SECTION_PER_M = 10


@dataclass(frozen=True)
class HeatingParameters:
    """The five numbers that set how fast a steel section heats up. Each may be an array of samples.

    The kernel reads them in this order.
    """

    section_per_m: Any
    """The section factor; for bare steel, times the shadow factor."""
    convection_w_m2k: Any
    emissivity: Any = STEEL_EMISSIVITY
    conductance_w_m2k: Any = 0.0
    """The protection's conductivity ÷ its thickness; 0 for bare steel."""
    capacity_j_m2k: Any = 0.0
    """The protection's heat capacity per m²."""

    def with_protection(
        self, thickness_m: Any, conductivity_w_mk: Any, capacity_j_m3k: Any
    ) -> "HeatingParameters":
        """Give the same section with a layer of protection. A thickness of 0 leaves it bare."""
        conductance = np.where(thickness_m > 0, conductivity_w_mk / np.maximum(thickness_m, 1e-5), 0.0)
        return replace(self, conductance_w_m2k=conductance, capacity_j_m2k=capacity_j_m3k * thickness_m)

    def rows(self, samples: int = 1) -> Floats:
        """Give the numbers as the kernel takes them, with a row for each sample."""
        return np.column_stack([np.broadcast_to(value, samples) for value in vars(self).values()]).astype(
            float
        )

    def steel_c(self, gas_c: Floats, interval_s: float) -> Floats:
        """Calculate the steel temperature at each of the gas temperatures, which lie `interval_s` apart."""
        steel_c = np.empty(len(gas_c))
        kernel.heat_steel(np.ascontiguousarray(gas_c), float(interval_s), self.rows()[0], steel_c, len(gas_c))
        return steel_c


@dataclass(frozen=True)
class SectionFactors:
    """A member's section factors, its heated perimeter ÷ its area (EN 1993-1-2, 4.2.5)."""

    contour_per_m: Any
    """The section factor along the profile's contour, A_m/V."""
    box_per_m: Any
    """The section factor of a box around the profile."""
    shadow: Any
    """The shadow factor k_sh, for bare steel."""
    protected_per_m: Any
    """The section factor with protection, A_p/V: the box's or the contour's, by its shape."""

    @classmethod
    def of(cls, member: Member, is_nominal: bool) -> "SectionFactors":
        """Calculate a member's factors. In a nominal fire, the shadow factor is 0.9 times as large."""
        if member.kind == MemberKind.OTHER:
            entered = member.section_factor_per_m
            return cls(entered, entered, 1.0, entered)
        section, sides = member.section, int(member.sides)
        contour, box = (
            1e3 * length / section.area_mm2 for length in (section.contour_mm(sides), section.box_mm(sides))
        )
        shadow = (0.9 if is_nominal else 1.0) * box / contour
        return cls(contour, box, shadow, box if member.cladding == Cladding.BOX else contour)


def heating_parameters(member: Member, convection_w_m2k: float, is_nominal: bool) -> HeatingParameters:
    """Give a member's heating parameters, with its protection if it has any."""
    factors = SectionFactors.of(member, is_nominal)
    bare_per_m = factors.shadow * np.maximum(factors.contour_per_m, LEAST_SECTION_PER_M)
    parameters = HeatingParameters(
        np.where(member.protection_mm > 0, factors.protected_per_m, bare_per_m), convection_w_m2k
    )
    capacity = member.density_kg_m3 * member.specific_heat_j_kgk
    return parameters.with_protection(member.protection_mm / 1e3, member.conductivity_w_mk, capacity)


def section_steps(member: Member, is_nominal: bool) -> Iterator[Step]:
    """Write out the section factor and, for bare steel, the shadow factor."""
    if member.kind == MemberKind.OTHER:
        return
    factors, area_mm2 = SectionFactors.of(member, is_nominal), member.section.area_mm2
    symbol, factor = (
        ("A_p", factors.protected_per_m) if member.protection_mm else ("A_m", factors.contour_per_m)
    )
    formula = f"{symbol}/V = {{}} mm ÷ {{}} mm² = {{}} m^(−1)"
    yield step(N_("Section factor"), SOURCE, formula, factor * area_mm2 / 1e3, area_mm2, factor)
    if not member.protection_mm:
        formula = f"k_sh = {'0.9 × ' if is_nominal else ''}{{}} ÷ {{}} = {{}}"
        yield step(
            N_("Shadow factor"), SOURCE, formula, factors.box_per_m, factors.contour_per_m, factors.shadow
        )


def heating_step(parameters: HeatingParameters) -> Step:
    """Write out the formula for the rise of the steel temperature, with this section's numbers."""
    if parameters.conductance_w_m2k:
        formula = (
            "Δθ_a = {} × {} ÷ (7850·c_a)·(θ_g − θ_a) ÷ (1 + φ/3)·Δt − (e^(φ/10) − 1)·Δθ_g; φ = {} × {} ÷ "
            "(7850·c_a)"
        )
        numbers = (
            parameters.conductance_w_m2k,
            parameters.section_per_m,
            parameters.capacity_j_m2k,
            parameters.section_per_m,
        )
        return step(N_("Heating, protected"), SOURCE, formula, *numbers)
    formula = "Δθ_a = {} ÷ (7850·c_a)·({}·(θ_g − θ_a) + {}·σ·(T_g^(4) − T_a^(4)))·Δt"
    return step(
        N_("Heating, bare"),
        SOURCE,
        formula,
        parameters.section_per_m,
        parameters.convection_w_m2k,
        parameters.emissivity,
    )


def time_to_reach(limit_c: float, steel_c: Floats, interval_s: float) -> float | None:
    """The time in s at which the steel first reaches `limit_c`, interpolated; None if it never does."""
    rows = np.flatnonzero(steel_c >= limit_c)
    if not len(rows) or rows[0] == 0:
        return 0.0 if len(rows) else None
    before, after = steel_c[rows[0] - 1 : rows[0] + 1]
    return float(interval_s * (rows[0] - (after - limit_c) / (after - before)))


def compile_kernel() -> None:
    """Compile the steel kernel now, or load it from the cache, so that no later run waits."""
    parameters, gas_c, output_c = HeatingParameters(100.0, 25.0), np.full(3, 20.0), np.zeros((1, 1))
    parameters.steel_c(gas_c, 1.0)
    kernel.peaks_in_fires(gas_c[None], 1.0, parameters.rows()[None], output_c, output_c)
    kernel.peaks_in_parametric_fires(
        np.array([[1.0, 1.0, 900.0, 500.0]]), parameters.rows()[None], gas_c, output_c
    )
