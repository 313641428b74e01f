"""The zone model's input for the fire: a design fire or a prescribed heat release curve."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from firecalc.building.contents import LARGEST_LOAD_MJ_M2, growth_time_entry, hrr_density_entry
from firecalc.core.inputs import Choice, Input, InputRule, entry
from firecalc.core.messages import N_

MOST_CURVE_ROWS = 100_000
LARGEST_HRR_KW = 1e8
# Before ignition, a measured curve may wobble up to this share of its peak.
NOISE_SHARE, MOST_NOISE_KW = 0.02, 50.0
DESIGN_FIELDS = ("growth_time_s", "hrr_density_kw_m2", "fire_load_mj_m2")
"""The fields that a design fire needs."""


class Position(Choice):
    """Where the fire stands. A wall or a corner lets its plume take in less air."""

    CENTRE = "centre", N_("In the open")
    WALL = "wall", N_("Against a wall")
    CORNER = "corner", N_("In a corner")


class Combustion(Choice):
    """The combustion model: what becomes of fuel that finds no oxygen."""

    NONE = "none", N_("None: oxygen never limits the fire")
    EXTERNAL_FLAMING = "external_flaming", N_("External flaming: surplus fuel burns outside")
    EXTENDED_DURATION = "extended_duration", N_("Extended duration: all fuel burns inside, later")


def ignition_s(curve: Sequence[tuple[float, float]]) -> float:
    """Find when a curve's fire ignites: the last time that it is zero before it rises out of the noise."""
    noise_kw, start_s = min(NOISE_SHARE * max(kw for _, kw in curve), MOST_NOISE_KW), curve[0][0]
    for time_s, hrr_kw in curve:
        if hrr_kw > noise_kw:
            return start_s
        if hrr_kw == 0:
            start_s = time_s
    return 0.0


class FireSource(Input):
    """Where and how a fire burns, with its curve if any. `Fire` adds a design fire's growth and load."""

    position: Position = entry(N_("Position"), Position.CENTRE)
    base_height_m: float = entry(N_("Height of the fire's base"), 0.0, unit="m", ge=0, le=200)
    fuel_height_m: float | None = entry(
        N_("Top of the fuel"),
        None,
        unit="m",
        ge=0,
        le=200,
        help=N_("Hot smoke that comes down to here ignites it. Empty: the fire's base."),
    )
    max_area_m2: float | None = entry(
        N_("Greatest fire area"), None, unit="m²", ge=1e-3, le=4e6, help=N_("Empty: the whole floor.")
    )
    hrr_kw: list[tuple[float, float]] | None = entry(
        N_("Prescribed heat release curve"),
        None,
        min_length=2,
        max_length=MOST_CURVE_ROWS,
        help=N_("One line per point: time in s, then heat release in kW. Empty: the design fire."),
    )
    area_m2: float | None = entry(
        N_("Fire area of the curve"),
        None,
        unit="m²",
        ge=1e-4,
        le=4e6,
        help=N_("Empty: it follows from the heat release density."),
    )
    curve_factor: float = entry(N_("Factor on the curve"), 1.0, ge=0, le=100)
    combustion_model: Combustion | None = entry(
        N_("Combustion model"),
        None,
        help=N_("Automatic: extended duration for a design fire, external flaming for a curve."),
    )
    radiative_fraction: float = entry(N_("Radiative fraction"), 0.3, ge=0, le=0.9)
    heat_of_combustion_mj_kg: float = entry(N_("Heat of combustion"), 17.5, unit="MJ/kg", ge=2, le=150)
    combustion_efficiency: float = entry(
        N_("Combustion efficiency"),
        0.8,
        ge=0.05,
        le=1,
        help=N_("The share of the fire load that is released."),
    )
    soot_yield: float = entry(
        N_("Soot yield"),
        0.015,
        unit="kg/kg",
        ge=0,
        le=0.5,
        help=N_("The default is for wood. Plastics give up to ten times as much."),
    )

    def curve_from_ignition(self) -> list[tuple[float, float]] | None:
        """Return the prescribed curve, shifted so that time 0 is ignition. None for a design fire."""
        if not self.hrr_kw or not (start_s := ignition_s(self.hrr_kw)):
            return self.hrr_kw
        return [(time_s - start_s, hrr_kw) for time_s, hrr_kw in self.hrr_kw if time_s >= start_s]

    def rules(self) -> Iterator[InputRule]:
        if self.hrr_kw is None:
            template = N_("This area belongs to a prescribed curve. A design fire has a greatest fire area.")
            yield InputRule(self.area_m2 is not None, ("area_m2",), template)
            template = N_("This value would be ignored, because of what “{other}” is set to.")
            yield InputRule(self.curve_factor != 1, ("curve_factor",), template, {"other": "hrr_kw"})
            return
        for row, (time_s, hrr_kw) in enumerate(self.hrr_kw, start=1):
            if time_s < 0 or not 0 <= hrr_kw <= LARGEST_HRR_KW:
                template = N_("Row {row}: time and heat release cannot be negative, nor exceed {most} kW.")
                yield InputRule(True, ("hrr_kw",), template, {"row": row, "most": LARGEST_HRR_KW})
                return
        for row, (before, after) in enumerate(pairwise(self.hrr_kw), start=2):
            if after[0] < before[0]:
                yield InputRule(True, ("hrr_kw",), N_("Row {row}: the time runs backwards."), {"row": row})
                return


class Fire(FireSource):
    """A design fire (growth time, density and load) or a prescribed curve (`hrr_kw`)."""

    growth_time_s: float | None = growth_time_entry(None)
    hrr_density_kw_m2: float | None = hrr_density_entry(None)
    fire_load_mj_m2: float | None = entry(N_("Fire load"), None, unit="MJ/m²", ge=0.01, le=LARGEST_LOAD_MJ_M2)
    heat_release_factor: float = entry(N_("Risk factor on the heat release"), 1.0, ge=0.01, le=10)

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        if self.hrr_kw is None:
            for name in DESIGN_FIELDS:
                yield InputRule(getattr(self, name) is None, (name,), N_("A design fire needs this field."))
        else:
            for name in ("growth_time_s", "fire_load_mj_m2"):
                template = N_("Give either a prescribed curve or a design fire, not both.")
                yield InputRule(getattr(self, name) is not None, (name,), template)
