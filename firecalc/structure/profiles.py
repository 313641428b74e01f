"""I-sections: the catalogue, and what follows from their dimensions. Any dimension may be an array."""

import re
from dataclasses import dataclass, fields
from functools import cache
from math import pi
from typing import Any

import numpy as np

from firecalc.core.tables import read_table

# A root fillet: its area ÷ r², its centroid's distance from the corner ÷ r, and its own inertia ÷ r⁴.
_FILLET_AREA = 1 - pi / 4
_FILLET_OFFSET = (10 - 3 * pi) / (12 - 3 * pi)
_FILLET_INERTIA = 1 - 5 * pi / 16 - _FILLET_AREA * _FILLET_OFFSET**2
# The greatest width ÷ thickness ÷ ε of classes 1 to 3 (EN 1993-1-1, table 5.2).
_FLANGE_LIMITS, _WEB_LIMITS_BENDING, _WEB_LIMITS_COMPRESSION = (9, 10, 14), (72, 83, 124), (33, 38, 42)


@dataclass(frozen=True)
class Profile:
    """The cross-section of an I-profile. `web_mm` and `flange_mm` are thicknesses."""

    height_mm: Any
    width_mm: Any
    web_mm: Any
    flange_mm: Any
    radius_mm: Any
    """The radius of the root fillets, between web and flange."""

    @property
    def area_mm2(self) -> Any:
        return 2 * self.width_mm * self.flange_mm + self._web_height_mm * self.web_mm + self._fillets_mm2

    @property
    def strong_inertia_mm4(self) -> Any:
        """The second moment of area about the strong axis."""
        plates = self.width_mm * self.height_mm**3 - (self.width_mm - self.web_mm) * self._web_height_mm**3
        return plates / 12 + self._fillets_mm4(self._fillet_arm_mm)

    @property
    def weak_inertia_mm4(self) -> Any:
        """The second moment of area about the weak axis."""
        plates = 2 * self.flange_mm * self.width_mm**3 + self._web_height_mm * self.web_mm**3
        return plates / 12 + self._fillets_mm4(self.web_mm / 2 + _FILLET_OFFSET * self.radius_mm)

    @property
    def elastic_modulus_mm3(self) -> Any:
        """The elastic section modulus W_el about the strong axis."""
        return 2 * self.strong_inertia_mm4 / self.height_mm

    @property
    def plastic_modulus_mm3(self) -> Any:
        """The plastic section modulus W_pl about the strong axis."""
        flanges = self.width_mm * self.flange_mm * (self.height_mm - self.flange_mm)
        return flanges + self.web_mm * self._web_height_mm**2 / 4 + self._fillets_mm2 * self._fillet_arm_mm

    def contour_mm(self, sides: int) -> Any:
        """The heated perimeter. With three sides, a slab covers the top flange."""
        whole = 2 * self.height_mm + 4 * self.width_mm - 2 * self.web_mm - (8 - 2 * pi) * self.radius_mm
        return whole - (4 - sides) * self.width_mm

    def box_mm(self, sides: int) -> Any:
        """The heated perimeter of a box around the profile, on three or four sides."""
        return 2 * self.height_mm + (sides - 2) * self.width_mm

    def section_class(self, yield_mpa: Any, is_compressed: bool) -> Any:
        """The class of the cross-section in fire, from 1 to 4 (EN 1993-1-2, 4.2.2)."""
        epsilon = 0.85 * np.sqrt(235 / yield_mpa)
        flange = ((self.width_mm - self.web_mm) / 2 - self.radius_mm) / self.flange_mm
        web = (self._web_height_mm - 2 * self.radius_mm) / self.web_mm
        return 1 + np.maximum(
            np.searchsorted(_FLANGE_LIMITS, flange / epsilon),
            np.searchsorted(_WEB_LIMITS_COMPRESSION if is_compressed else _WEB_LIMITS_BENDING, web / epsilon),
        )

    @property
    def _web_height_mm(self) -> Any:
        return self.height_mm - 2 * self.flange_mm

    @property
    def _fillet_arm_mm(self) -> Any:
        """The distance from the strong axis to the centroid of a root fillet."""
        return self._web_height_mm / 2 - _FILLET_OFFSET * self.radius_mm

    @property
    def _fillets_mm2(self) -> Any:
        return 4 * _FILLET_AREA * self.radius_mm**2

    def _fillets_mm4(self, arm_mm: Any) -> Any:
        """The second moment of area of the four root fillets, with their centroids `arm_mm` off the axis."""
        return 4 * _FILLET_INERTIA * self.radius_mm**4 + self._fillets_mm2 * arm_mm**2


DIMENSIONS = [field.name for field in fields(Profile)]


@cache
def catalogue() -> dict[str, Profile]:
    """Give the standard IPE, HEA, HEB and HEM profiles by name."""
    return {
        row["name"]: Profile(*(float(row[name]) for name in DIMENSIONS))
        for row in read_table("structure/profiles")
    }


def catalogue_name(text: str) -> str | None:
    """Find the catalogue's name for a profile as drawings and tables write it: HEB240, HE 240 B, HE-B 240."""
    match = re.fullmatch(r"([A-Z]+)(\d+)([A-Z]*)", re.sub(r"[\s_-]+", "", text.upper()))
    name = match and f"{match[1]}{match[3]} {match[2]}"
    return name if name in catalogue() else None
