"""How fast a member heats up: its skin, and its temperature in a given fire."""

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
class Skin:
    """The kernel's five numbers; see there."""

    section_per_m: Any
    convection_w_m2k: Any
    emissivity: Any = STEEL_EMISSIVITY
    conductance_w_m2k: Any = 0.0
    capacity_j_m2k: Any = 0.0

    def protected(self, thickness_m: Any, conductivity_w_mk: Any, capacity_j_m3k: Any) -> "Skin":
        """A thickness of 0 leaves it bare."""
        conductance = np.where(thickness_m > 0, conductivity_w_mk / np.maximum(thickness_m, 1e-5), 0.0)
        return replace(self, conductance_w_m2k=conductance, capacity_j_m2k=capacity_j_m3k * thickness_m)

    def rows(self, samples: int = 1) -> Floats:
        return np.column_stack([np.broadcast_to(value, samples) for value in vars(self).values()]).astype(
            float
        )

    def steel_c(self, gas_c: Floats, interval_s: float) -> Floats:
        steel_c = np.empty(len(gas_c))
        kernel.heat(np.ascontiguousarray(gas_c), float(interval_s), self.rows()[0], steel_c, len(gas_c))
        return steel_c


@dataclass(frozen=True)
class SectionFactors:
    contour_per_m: Any
    box_per_m: Any
    shadow: Any
    protected_per_m: Any

    @classmethod
    def of(cls, member: Member, is_nominal: bool) -> "SectionFactors":
        if member.kind == MemberKind.OTHER:
            given = member.section_factor_per_m
            return cls(given, given, 1.0, given)
        section, sides = member.section, int(member.sides)
        contour, box = (
            1e3 * length / section.area_mm2 for length in (section.contour_mm(sides), section.box_mm(sides))
        )
        shadow = (0.9 if is_nominal else 1.0) * box / contour
        return cls(contour, box, shadow, box if member.cladding == Cladding.BOX else contour)


def skin_of(member: Member, convection_w_m2k: float, is_nominal: bool) -> Skin:
    factors = SectionFactors.of(member, is_nominal)
    bare_per_m = factors.shadow * np.maximum(factors.contour_per_m, LEAST_SECTION_PER_M)
    skin = Skin(np.where(member.protection_mm > 0, factors.protected_per_m, bare_per_m), convection_w_m2k)
    capacity = member.density_kg_m3 * member.specific_heat_j_kgk
    return skin.protected(member.protection_mm / 1e3, member.conductivity_w_mk, capacity)


def section_steps(member: Member, is_nominal: bool) -> Iterator[Step]:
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


def heating_step(skin: Skin) -> Step:
    if skin.conductance_w_m2k:
        formula = (
            "Δθ_a = {} × {} ÷ (7850·c_a)·(θ_g − θ_a) ÷ (1 + φ/3)·Δt − (e^(φ/10) − 1)·Δθ_g; φ = {} × {} ÷ "
            "(7850·c_a)"
        )
        numbers = skin.conductance_w_m2k, skin.section_per_m, skin.capacity_j_m2k, skin.section_per_m
        return step(N_("Heating, protected"), SOURCE, formula, *numbers)
    formula = "Δθ_a = {} ÷ (7850·c_a)·({}·(θ_g − θ_a) + {}·σ·(T_g^(4) − T_a^(4)))·Δt"
    return step(
        N_("Heating, bare"), SOURCE, formula, skin.section_per_m, skin.convection_w_m2k, skin.emissivity
    )


def time_to_reach(limit_c: float, steel_c: Floats, interval_s: float) -> float | None:
    rows = np.flatnonzero(steel_c >= limit_c)
    if not len(rows) or rows[0] == 0:
        return 0.0 if len(rows) else None
    before, after = steel_c[rows[0] - 1 : rows[0] + 1]
    return float(interval_s * (rows[0] - (after - limit_c) / (after - before)))


def compile_kernel() -> None:
    """Compile now, or load from the cache, so that no later run waits."""
    skin, gas_c, found = Skin(100.0, 25.0), np.full(3, 20.0), np.zeros((1, 1))
    skin.steel_c(gas_c, 1.0)
    kernel.peaks_in_fires(gas_c[None], 1.0, skin.rows()[None], found, found)
    kernel.peaks_in_parametric_fires(np.array([[1.0, 1.0, 900.0, 500.0]]), skin.rows()[None], gas_c, found)
