"""The box around a fire: its size, linings, openings, roof vents and fans."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

import numpy as np

from firecalc.building.materials import Material, ThermalProperties, library_properties
from firecalc.core.inputs import Choice, Input, InputRule, entry, name_entry
from firecalc.core.messages import N_

LONGEST_TIME_S = 86_400
MOST_LAYERS = 8
MOST_VENT_ROWS = 500
# Sizes typed to the millimetre may add up to a hair more than the room.
ROUNDING_M = 1e-6


class Trigger(Choice):
    """What opens an opening or a roof vent."""

    TIME = "time", N_("At a time")
    DETECTION = "detection", N_("On detection")
    TEMPERATURE = "temperature", N_("At a gas temperature")
    GLAZING = "glazing", N_("Stepwise, as glazing breaks")
    NEVER = "never", N_("Stays closed")


class FanTrigger(Choice):
    TIME = "time", N_("At a time")
    DETECTION = "detection", N_("On detection")


class FanDirection(Choice):
    EXTRACT = "extract", N_("Extract")
    SUPPLY = "supply", N_("Supply")


class AdiabaticRadiation(Choice):
    """What becomes of flame radiation that falls on a surface without layers."""

    KEPT = "kept", N_("Returns to the gas")
    LOST = "lost", N_("Is lost (less safe)")


class Layer(Input):
    """One layer of a ceiling, wall or floor, of a library material or with its own properties."""

    _OWN: ClassVar = ("conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk")

    material: Material = entry(N_("Material"), Material.OWN)
    thickness_m: float = entry(N_("Thickness"), unit="m", ge=1e-5, le=5)
    name: str = entry(N_("Name"), "", max_length=120, when="material=own")
    conductivity_w_mk: float | None = entry(
        N_("Conductivity"), None, unit="W/mK", ge=1e-3, le=1000, when="material=own"
    )
    density_kg_m3: float | None = entry(
        N_("Density"), None, unit="kg/m³", ge=1, le=25_000, when="material=own"
    )
    specific_heat_j_kgk: float | None = entry(
        N_("Specific heat"), None, unit="J/kgK", ge=50, le=50_000, when="material=own"
    )
    emissivity: float | None = entry(
        N_("Emissivity"), None, help=N_("0.8 when left empty."), ge=0, le=1, when="material=own"
    )

    def rules(self) -> Iterator[InputRule]:
        if self.material == Material.OWN:
            for name in self._OWN:
                yield InputRule(getattr(self, name) is None, (name,), N_("This field is required."))

    @property
    def properties(self) -> ThermalProperties:
        if self.material != Material.OWN:
            return library_properties(self.material)
        conductivity, density, specific_heat = (getattr(self, name) for name in self._OWN)
        return ThermalProperties(
            conductivity, density, specific_heat, 0.8 if self.emissivity is None else self.emissivity
        )


class Openable(Input):
    """The fields that wall openings and roof vents share: how many there are, and when they open."""

    name: str = name_entry("")
    count: int = entry(N_("Number"), 1, ge=0, le=10_000)
    opens: Trigger = entry(N_("Opens"), Trigger.TIME)
    opens_at_s: float = entry(N_("Opens at"), 0.0, unit="s", ge=0, le=1e9, when="opens=time")
    delay_s: float = entry(N_("Delay"), 0.0, unit="s", ge=0, le=LONGEST_TIME_S, when="opens=detection")
    opens_at_c: float = entry(N_("Opens at"), 300.0, unit="°C", ge=0, le=1500, when="opens=temperature")
    discharge_coefficient: float = entry(N_("Discharge coefficient"), 0.7, ge=0.05, le=1)


class Opening(Openable):
    """A rectangular opening in a wall, or several that are alike."""

    width_m: float = entry(N_("Width"), unit="m", ge=0, le=2000)
    height_m: float = entry(N_("Height"), unit="m", ge=1e-4, le=200)
    sill_m: float = entry(N_("Sill height"), 0.0, unit="m", ge=0, le=200)


class RoofVent(Openable):
    area_m2: float = entry(N_("Free area of each"), unit="m²", ge=0, le=100_000)


class Fan(Input):
    name: str = name_entry("")
    count: int = entry(N_("Number"), 1, ge=0, le=10_000)
    direction: FanDirection = entry(N_("Direction"), FanDirection.EXTRACT)
    flow_m3_s: float = entry(N_("Flow of each"), unit="m³/s", ge=0, le=5000)
    height_m: float = entry(N_("Height above the floor"), unit="m", ge=0, le=200)
    starts: FanTrigger = entry(N_("Starts"), FanTrigger.TIME)
    starts_at_s: float = entry(N_("Starts at"), 0.0, unit="s", ge=0, le=1e9, when="starts=time")
    delay_s: float = entry(N_("Delay"), 0.0, unit="s", ge=0, le=LONGEST_TIME_S, when="starts=detection")
    stops_at_s: float | None = entry(N_("Stops at"), None, unit="s", ge=0, le=1e9)

    def rules(self) -> Iterator[InputRule]:
        if self.stops_at_s is not None and self.starts == FanTrigger.TIME:
            yield InputRule(
                self.stops_at_s <= self.starts_at_s, ("stops_at_s",), N_("The fan stops before it starts.")
            )


class Enclosure(Input):
    """A box-shaped room as a fire model sees it. A surface without layers is adiabatic."""

    length_m: float = entry(N_("Length"), unit="m", ge=0.1, le=2000)
    width_m: float = entry(N_("Width"), unit="m", ge=0.1, le=2000)
    height_m: float = entry(
        N_("Height"), unit="m", ge=0.1, le=200, help=N_("Inside. For a pitched roof: volume ÷ floor area.")
    )
    ceiling: list[Layer] = entry(N_("Ceiling"), max_length=MOST_LAYERS)
    walls: list[Layer] = entry(N_("Walls"), max_length=MOST_LAYERS)
    floor: list[Layer] = entry(N_("Floor"), max_length=MOST_LAYERS)
    adiabatic_radiation: AdiabaticRadiation = entry(
        N_("Flame radiation on adiabatic surfaces"),
        AdiabaticRadiation.KEPT,
        help=N_("Only matters for a surface without layers. Losing it gives a cooler smoke layer."),
    )
    leak_area_m2: float = entry(
        N_("Leak area"),
        0.0,
        unit="m²",
        ge=0,
        le=10_000,
        help=N_("Spread evenly over the height of the walls."),
    )
    openings: list[Opening] = entry(N_("Wall openings"), [], max_length=MOST_VENT_ROWS)
    roof_vents: list[RoofVent] = entry(N_("Roof vents"), [], max_length=MOST_VENT_ROWS)
    fans: list[Fan] = entry(N_("Fans"), [], max_length=MOST_VENT_ROWS)

    @property
    def floor_area_m2(self) -> float:
        return self.length_m * self.width_m

    @property
    def perimeter_m(self) -> float:
        return 2 * (self.length_m + self.width_m)

    def wall_openings(self) -> dict[str, Sequence[Opening]]:
        """List everything that lets air through the walls, by the name of its field."""
        return {"openings": self.openings}

    def rules(self) -> Iterator[InputRule]:
        ceiling = {"height": self.height_m}
        longest = np.maximum(self.length_m, self.width_m)
        open_m2 = self.leak_area_m2
        for field, openings in self.wall_openings().items():
            for index, opening in enumerate(openings):
                open_m2 = open_m2 + opening.count * opening.width_m * opening.height_m
                yield InputRule(
                    opening.sill_m + opening.height_m > self.height_m + ROUNDING_M,
                    (field, index, "height_m"),
                    N_("The opening reaches above the ceiling at {height} m."),
                    ceiling,
                )
                yield InputRule(
                    opening.width_m > longest + ROUNDING_M,
                    (field, index, "width_m"),
                    N_("The opening is wider than the longest wall of {length} m."),
                    {"length": longest},
                )
        wall_m2 = self.perimeter_m * self.height_m
        yield InputRule(
            open_m2 > wall_m2 + ROUNDING_M,
            ("openings",),
            N_("The openings and leaks together ({area} m²) are larger than the walls ({wall} m²)."),
            {"area": open_m2, "wall": wall_m2},
        )
        vent_m2 = sum(vent.count * vent.area_m2 for vent in self.roof_vents)
        yield InputRule(
            vent_m2 > self.floor_area_m2,
            ("roof_vents",),
            N_("The roof vents together ({area} m²) are larger than the roof ({roof} m²)."),
            {"area": vent_m2, "roof": self.floor_area_m2},
        )
        for index, fan in enumerate(self.fans):
            template = N_("The fan lies above the ceiling at {height} m.")
            yield InputRule(
                fan.height_m > self.height_m + ROUNDING_M, ("fans", index, "height_m"), template, ceiling
            )
