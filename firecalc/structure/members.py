"""A steel member: its section, its load and its protection."""

from collections.abc import Iterator
from math import inf
from typing import Any

from pydantic import field_validator

from firecalc.core.inputs import Choice, Input, InputRule, Plausible, entry, field_specs, name_entry
from firecalc.core.messages import N_
from firecalc.structure.loads import LoadCategory, VariableLoads
from firecalc.structure.profiles import DIMENSIONS, Profile, catalogue, catalogue_name

OWN_PROFILE = "own"
THICKEST_PROTECTION_MM, THICKEST_USUAL_MM = 150, 80
_WHEN_PROFILE, _WHEN_AXIAL_FORCE = "kind=beam|column|tie", "kind=column|tie"


class MemberKind(Choice):
    """How a member is loaded, which decides how its critical temperature is found."""

    BEAM = "beam", N_("Beam, held sideways")
    COLUMN = "column", N_("Column")
    TIE = "tie", N_("Tie")
    OTHER = "other", N_("Other, without buckling")


class HeatedSides(Choice):
    """The number of sides on which the fire heats a member."""

    FOUR = "4", N_("Four sides")
    THREE = "3", N_("Three sides, under a slab")

    @classmethod
    def _missing_(cls, value: object) -> "HeatedSides | None":
        """Accept the numbers 3 and 4 as well as the texts."""
        return (
            cls(str(int(value)))
            if isinstance(value, int | float) and value in (3, 4)
            else super()._missing_(value)
        )


class Cladding(Choice):
    """The shape of a member's fire protection."""

    BOX = "box", N_("Boards, as a box")
    CONTOUR = "contour", N_("Along the contour")


def _dimension_entry(label: str, low: float, high: float) -> Any:
    """Declare the input field for a dimension of a profile that is not in the catalogue."""
    return entry(label, None, unit="mm", ge=low, le=high, when=f"profile={OWN_PROFILE}")


def _load_entry(label: str, default: float | None, unit: str, when: str, plausible_up_to: float = inf) -> Any:
    """Declare the input field for a force or a moment."""
    plausible = Plausible(high=plausible_up_to, highest_as_thousands=30_000 if unit == "kN" else 10_000)
    least = 0 if default == 0 else 1e-3
    return entry(label, default, unit=unit, ge=least, le=1e6, when=when, plausible=plausible)


class Member(Input):
    """A steel member as entered: its profile, loads, fire protection and place relative to the fire.

    A member of the kind `other` has a section factor and a utilisation instead of a profile and loads.
    """

    name: str = name_entry("")
    kind: MemberKind = entry(N_("Kind"), MemberKind.BEAM)
    profile: str = entry(N_("Profile"), "", max_length=40, when=_WHEN_PROFILE)
    height_mm: float | None = _dimension_entry(N_("Height"), 20, 5000)
    width_mm: float | None = _dimension_entry(N_("Width"), 20, 2000)
    web_mm: float | None = _dimension_entry(N_("Web"), 1, 200)
    flange_mm: float | None = _dimension_entry(N_("Flange"), 1, 200)
    radius_mm: float = entry(N_("Root radius"), 0.0, unit="mm", ge=0, le=100, when=f"profile={OWN_PROFILE}")
    yield_mpa: float = entry(N_("Yield strength"), 235.0, unit="MPa", ge=100, le=500, when=_WHEN_PROFILE)
    sides: HeatedSides = entry(N_("Heated on"), HeatedSides.FOUR, when=_WHEN_PROFILE)
    permanent_knm: float | None = _load_entry(
        N_("Permanent moment"), None, "kNm", "kind=beam", plausible_up_to=20_000
    )
    variable_knm: float = _load_entry(N_("Variable moment"), 0.0, "kNm", "kind=beam")
    second_variable_knm: float = _load_entry(N_("Second variable moment"), 0.0, "kNm", "kind=beam")
    permanent_kn: float | None = _load_entry(
        N_("Permanent force"), None, "kN", _WHEN_AXIAL_FORCE, plausible_up_to=50_000
    )
    variable_kn: float = _load_entry(N_("Variable force"), 0.0, "kN", _WHEN_AXIAL_FORCE)
    second_variable_kn: float = _load_entry(N_("Second variable force"), 0.0, "kN", _WHEN_AXIAL_FORCE)
    category: LoadCategory = entry(N_("Load category"), LoadCategory.B, when=_WHEN_PROFILE)
    second_category: LoadCategory = entry(N_("Second load category"), LoadCategory.SNOW, when=_WHEN_PROFILE)
    buckling_length_m: float | None = entry(
        N_("Buckling length"), None, unit="m", ge=0.01, le=100, when="kind=column"
    )
    strong_buckling_length_m: float | None = entry(
        N_("Buckling length, strong axis"),
        None,
        unit="m",
        ge=0.01,
        le=100,
        when="kind=column",
        help=N_("Empty: the same."),
    )
    section_factor_per_m: float | None = entry(
        N_("Section factor"), None, unit="1/m", ge=10, le=2000, when="kind=other"
    )
    utilisation: float | None = entry(N_("Utilisation in fire"), None, ge=0, le=1, when="kind=other")
    protection_mm: float = entry(
        N_("Protection"), 0.0, unit="mm", ge=0, le=THICKEST_PROTECTION_MM, plausible=Plausible(0.2, 200)
    )
    cladding: Cladding = entry(N_("Shape of the protection"), Cladding.BOX, when=_WHEN_PROFILE)
    conductivity_w_mk: float = entry(N_("Conductivity"), 0.2, unit="W/mK", ge=1e-3, le=5)
    density_kg_m3: float = entry(N_("Density"), 800.0, unit="kg/m³", ge=0, le=5000)
    specific_heat_j_kgk: float = entry(N_("Specific heat"), 1700.0, unit="J/kgK", ge=0, le=5000)
    distance_m: float = entry(
        N_("Distance from a localised fire"), 0.0, unit="m", ge=0, le=2000, when="kind=beam|tie|other"
    )
    depth_m: float = entry(
        N_("Depth under the ceiling"), 0.0, unit="m", ge=0, le=200, when="kind=beam|tie|other"
    )

    @field_validator("profile")
    @classmethod
    def _spell_as_the_catalogue(cls, name: str) -> str:
        return OWN_PROFILE if name.lower() == OWN_PROFILE else catalogue_name(name) or name

    @property
    def section(self) -> Profile:
        """The dimensions of the cross-section, from the catalogue or as entered."""
        if self.profile == OWN_PROFILE:
            return Profile(*(getattr(self, name) for name in DIMENSIONS))
        return catalogue()[self.profile]

    @property
    def load_unit(self) -> str:
        return "kNm" if self.kind == MemberKind.BEAM else "kN"

    @property
    def least_conductivity_w_mk(self) -> float:
        """The lowest usual conductivity of this member's protection.

        A thin coat along the contour may be intumescent, and conduct far less than boards.
        """
        is_coat = self.protection_mm <= 6 and (
            self.cladding == Cladding.CONTOUR or self.kind == MemberKind.OTHER
        )
        return 0 if self.protection_mm == 0 else 0.004 if is_coat else 0.04

    def loads(self) -> tuple[Any, VariableLoads]:
        """Give the permanent load and the variable loads, in `load_unit`. A second one of 0 is left out."""
        permanent, first, second = (
            getattr(self, f"{name}_{self.load_unit.lower()}")
            for name in ("permanent", "variable", "second_variable")
        )
        is_unused = isinstance(second, float) and second == 0
        return permanent, [(first, self.category), (second, self.second_category)][: 1 if is_unused else 2]

    def rules(self) -> Iterator[InputRule]:
        missing = [
            name
            for name, spec in field_specs(Member).items()
            if spec.when
            and getattr(self, name) is None
            and spec.applies_to(self)
            and name != "strong_buckling_length_m"
        ]
        if self.kind != MemberKind.OTHER and not self.profile:
            missing.append("profile")
        for name in missing:
            yield InputRule(True, (name,), N_("This field is required."))
        if self.profile == OWN_PROFILE and not missing:
            section, template = self.section, N_("Web, flanges and radii do not fit in this section.")
            yield InputRule(
                2 * (section.flange_mm + section.radius_mm) >= section.height_mm, ("height_mm",), template
            )
            yield InputRule(
                section.web_mm + 2 * section.radius_mm >= section.width_mm, ("width_mm",), template
            )
        elif self.profile not in ("", OWN_PROFILE, *catalogue()):
            template = N_(
                "The catalogue has no “{name}”. Write it like “IPE 300” or “HEA 200”, or use “own”."
            )
            yield InputRule(True, ("profile",), template, {"name": self.profile})
