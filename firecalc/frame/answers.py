"""FRAME's questionnaire, in three parts: potential risk, exposure and protection.

An answer of None is taken from the compartment. A protection counts only once it is stated.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from firecalc.core.inputs import Input, InputRule, Plausible, entry
from firecalc.core.messages import N_
from firecalc.frame import hazard_tables as hazards
from firecalc.frame import protection_tables as protection
from firecalc.frame.score_keys import ScoreKey


def _share_entry() -> Any:
    return entry(N_("Share"), 100.0, ge=1e-3, le=1e6, help=N_("In any unit: the shares are weights."))


def _minutes_entry(label: str, help: str = "") -> Any:
    return entry(label, 0.0, unit="min", ge=0, le=360, help=help)


def _count_entry(label: str) -> Any:
    return entry(label, 0, ge=0, le=1000)


class SensitivityShare(Input):
    """A share of the contents, by the temperature that damages it. T is the weighted mean."""

    kind: hazards.HeatSensitivity = entry(N_("Kind"))
    share: float = _share_entry()


class ReactionShare(Input):
    """A share of the surfaces, by its reaction to fire. M is the weighted mean."""

    kind: hazards.ReactionToFire = entry(N_("Kind"))
    share: float = _share_entry()


class MobilityShare(Input):
    """A share of the occupants, by their mobility. p is the weighted mean."""

    kind: hazards.Mobility = entry(N_("Kind"))
    share: float = _share_entry()


class ScoreOverride(Input):
    """The engineer's own value for a score, in place of the table's, with the reason."""

    score: ScoreKey = entry(N_("Score"))
    value: float = entry(N_("Value"), ge=0, le=1e6)
    reason: str = entry(N_("Reason"), min_length=1, max_length=500)

    def rules(self) -> Iterator[InputRule]:
        # Scores a, c and d are subtracted from 1.6, the highest acceptable risk. The rest are points.
        default_range = (0, 1.6) if self.score[0] in "acd" else (0, 50)
        low, high = _OVERRIDE_RANGES.get(self.score) or default_range
        template = N_("Must lie between {low} and {high}.")
        yield InputRule(not low <= self.value <= high, ("value",), template, {"low": low, "high": high})


_OVERRIDE_RANGES = {
    ScoreKey.QI: (0, 200_000),
    ScoreKey.QM: (1, 200_000),
    ScoreKey.T: (0, 1000),
    ScoreKey.SIZE: (0.001, 2),
    ScoreKey.REACTION: (0, 5),
    ScoreKey.VENTILATION: (0, 1),
    ScoreKey.OCCUPANTS: (0, 1e6),
    ScoreKey.EXIT_UNITS: (0, 1e6),
    ScoreKey.DIRECTIONS: (1, 4),
    ScoreKey.P: (1, 50),
    ScoreKey.F: (0, 120),
}


class PotentialAnswers(Input):
    """The questions behind the potential risk: fire load, contents, size, access and ventilation."""

    construction: hazards.Construction = entry(N_("How is the building made?"), hazards.Construction.B)
    permanent_load_mj_m2: float | None = entry(
        N_("Permanent fire load"),
        None,
        unit="MJ/m²",
        ge=0,
        le=200_000,
        help=N_("Counts if it exceeds the construction's."),
    )
    contents_class: hazards.ContentsClass | None = entry(N_("What does it hold?"), None)
    mobile_load_mj_m2: float | None = entry(
        ScoreKey.QM.label,
        None,
        unit="MJ/m²",
        ge=1,
        le=200_000,
        when="contents_class=",
        plausible=Plausible(10, 30_000),
    )
    sprinkler_density_mm_min: float = entry(
        N_("Sprinkler density"), 10.0, unit="mm/min", ge=1, le=100, when="contents_class=other_storage"
    )
    sensitivities: list[SensitivityShare] = entry(
        N_("What would heat damage?"),
        [SensitivityShare(kind=hazards.HeatSensitivity.TEXTILE)],
        min_length=1,
        max_length=20,
    )
    reactions: list[ReactionShare] = entry(
        N_("How do the surfaces react to fire?"),
        [ReactionShare(kind=hazards.ReactionToFire.D)],
        min_length=1,
        max_length=20,
    )
    content_size_m: float = entry(
        ScoreKey.SIZE.label,
        0.3,
        unit="m",
        ge=0.001,
        le=2,
        help=N_(
            "The geometric mean: 1 for pallets, 0.3 for everyday objects, 0.1 for small parts, 0.01 for "
            "film, 0.001 for grain."
        ),
    )
    floor_area_m2: float | None = entry(N_("Floor area"), None, unit="m²", ge=0.01, le=4e6)
    length_m: float | None = entry(
        N_("Length"),
        None,
        unit="m",
        ge=0.1,
        le=2000,
        help=N_("The longest distance between the middles of two sides."),
    )
    height_m: float | None = entry(N_("Height"), None, unit="m", ge=0.1, le=200)
    level: int = entry(
        N_("Storey number"),
        0,
        ge=-20,
        le=200,
        help=N_("0 is the brigade's access level; a basement is negative."),
    )
    floor_height_m: float = entry(N_("Floor above the access level"), 0.0, unit="m", ge=-100, le=1000)
    access_sides: int = entry(N_("Sides that the brigade can reach"), 1, ge=1, le=4)
    is_narrow: bool = entry(N_("The brigade can reach only a short side"), False)
    has_unreachable_loft: bool = entry(N_("A loft lies out of the ladders' reach"), False)
    mezzanine_area_m2: float = entry(
        N_("Mezzanines and galleries"),
        0.0,
        unit="m²",
        ge=0,
        le=4e6,
        help=N_("All other floors in the compartment, a loft included."),
    )
    mezzanine_height_m: float = entry(
        N_("Highest floor without its own exit"),
        0.0,
        unit="m",
        ge=0,
        le=200,
        help=N_("Above the compartment's main floor."),
    )
    mezzanine_load_mj_m2: float = entry(
        N_("Mobile fire load on those floors"), 0.0, unit="MJ/m²", ge=0, le=200_000
    )
    has_gratings: bool = entry(N_("Those floors are open gratings"), False)
    glazing_m2: float = entry(
        N_("Single glass and plastic lights"),
        0.0,
        unit="m²",
        ge=0,
        le=4e6,
        help=N_("In the roof and the top third of the outer walls."),
    )
    vent_area_m2: float | None = entry(
        N_("Aerodynamic area of the smoke vents"), None, unit="m²", ge=0, le=4e6
    )
    extract_m3_h: float | None = entry(N_("Mechanical smoke extraction"), None, unit="m³/h", ge=0, le=1e9)

    def rules(self) -> Iterator[InputRule]:
        contradicts_level = np.sign(self.level) != np.sign(self.floor_height_m) and self.level != 0
        yield InputRule(
            contradicts_level, ("floor_height_m",), N_("This height does not fit the storey number.")
        )
        if self.floor_area_m2 and self.length_m:
            template = N_("The length must be the longer side, so at least {length} m.")
            least_m = self.floor_area_m2**0.5
            yield InputRule(
                self.length_m < least_m * (1 - 1e-6), ("length_m",), template, {"length": round(least_m, 2)}
            )
        if self.height_m:
            template = N_("This floor must lie below the ceiling.")
            yield InputRule(self.mezzanine_height_m >= self.height_m, ("mezzanine_height_m",), template)
        describes_mezzanine = self.mezzanine_height_m or self.mezzanine_load_mj_m2 or self.has_gratings
        yield InputRule(
            describes_mezzanine and not self.mezzanine_area_m2,
            ("mezzanine_area_m2",),
            N_("Enter the area of these floors."),
        )


class ExposureAnswers(Input):
    """The questions behind the acceptable risk: sources of ignition, evacuation and what is at stake."""

    activity: hazards.Activity | None = entry(ScoreKey.A1.label, None)
    heating: hazards.Heating = entry(ScoreKey.A2.label, hazards.Heating.NONE)
    generator: hazards.HeatGenerator = entry(ScoreKey.A3.label, hazards.HeatGenerator.SEPARATED)
    energy: hazards.Energy = entry(ScoreKey.A4.label, hazards.Energy.ELECTRICITY)
    electrics: hazards.Electrics = entry(ScoreKey.A5.label, hazards.Electrics.COMPLIANT)
    explosion: hazards.Explosion = entry(ScoreKey.A6.label, hazards.Explosion.NONE)
    dust: hazards.Dust = entry(ScoreKey.A7.label, hazards.Dust.NONE)
    painting: hazards.Painting = entry(ScoreKey.A10.label, hazards.Painting.NONE)
    has_welding: bool = entry(ScoreKey.A8.label, False)
    has_woodworking: bool = entry(ScoreKey.A9.label, False)
    has_special_hazard: bool = entry(ScoreKey.A11.label, False)
    density: hazards.OccupantDensity | None = entry(N_("Occupants by a usual density"), None)
    occupants: int | None = entry(ScoreKey.OCCUPANTS.label, None, ge=0, le=1_000_000, when="density=")
    exit_units: int | None = entry(
        ScoreKey.EXIT_UNITS.label,
        None,
        ge=0,
        le=1_000_000,
        help=N_("Per exit, its width less 0.2 m, rounded down."),
    )
    outside_exits: int | None = entry(N_("Separate ways to the open air"), None, ge=0, le=1_000_000)
    mobilities: list[MobilityShare] = entry(
        N_("How mobile are the occupants?"),
        [MobilityShare(kind=hazards.Mobility.INDEPENDENT)],
        min_length=1,
        max_length=20,
    )
    has_limited_perception: bool = entry(N_("They may not perceive the danger"), False)
    lacks_evacuation_plan: bool = entry(N_("There is no clear evacuation plan"), False)
    may_panic: bool = entry(N_("There is a risk of panic"), False)
    evacuation_time_s: float | None = entry(
        N_("Evacuation time from a drill or simulation"),
        None,
        unit="s",
        ge=1,
        le=86_400,
        help=N_("Replaces the formula."),
    )
    replacement: hazards.Replacement = entry(ScoreKey.C1.label, hazards.Replacement.EASY)
    value_eur: float = entry(
        ScoreKey.C2.label,
        0.0,
        unit="€",
        ge=0,
        le=1e12,
        help=N_("At the prices of 2000. It counts above 7.1 million."),
    )
    business: hazards.Business = entry(N_("Kind of business"), hazards.Business.AVERAGE)
    added_value_share: float = entry(ScoreKey.D.label, 0.3, ge=0, le=1, when="business=own")


class ProtectionAnswers(Input):
    """The questions behind the protection level: water, fire fighting, resistance, escape and salvage."""

    reserve: protection.WaterReserve = entry(ScoreKey.W1.label, protection.WaterReserve.NONE)
    water_m3: float = entry(ScoreKey.W2.label, 0.0, unit="m³", ge=0, le=1e9)
    main: protection.WaterMain = entry(ScoreKey.W3.label, protection.WaterMain.NONE)
    is_main_looped: bool = entry(N_("The main is a loop"), False)
    outlets_70_mm: int = _count_entry(N_("Hydrant outlets of 70 mm"))
    outlets_80_mm: int = _count_entry(N_("Hydrant outlets of 80 mm"))
    outlets_110_mm: int = _count_entry(N_("Hydrant outlets of 110 mm"))
    pressure_bar: float = entry(ScoreKey.W5.label, 0.0, unit="bar", ge=0, le=100)
    has_inexhaustible_water: bool = entry(ScoreKey.S2.label, False)
    has_reserved_water: bool = entry(ScoreKey.S3.label, False)
    controls_water: bool = entry(ScoreKey.S4.label, False)
    pressure_sources: protection.PressureSources = entry(ScoreKey.S5.label, protection.PressureSources.SINGLE)
    has_watch: bool = entry(N_("Someone is always present or on watch"), False)
    has_call_points: bool = entry(N_("There are manual call points"), False)
    calls_brigade: bool = entry(N_("An alarm is sure to reach the brigade"), False)
    warns_occupants: bool = entry(N_("An alarm warns the occupants"), False)
    extinguishers: protection.Equipment = entry(ScoreKey.N2.label, protection.Equipment.NONE)
    hose_reels: protection.Equipment = entry(ScoreKey.N3.label, protection.Equipment.NONE)
    arrival: protection.BrigadeArrival | None = entry(ScoreKey.N4.label, None)
    training: protection.Training = entry(ScoreKey.N5.label, protection.Training.NOBODY)
    detectors: protection.Detectors | None = entry(ScoreKey.S1.label, None)
    is_detection_supervised: bool = entry(N_("Faults in the detection are monitored"), False)
    is_detection_zoned: bool = entry(N_("The detection identifies small zones"), False)
    sprinklers: protection.SprinklerSupply | None = entry(ScoreKey.S6.label, None)
    has_other_system: bool = entry(ScoreKey.S7.label, False)
    public_brigade: protection.PublicBrigade | None = entry(ScoreKey.S8.label, None)
    works_brigade: protection.WorksBrigade | None = entry(ScoreKey.S9.label, None)
    structure_min: float | None = entry(
        N_("Structure"),
        None,
        unit="min",
        ge=0,
        le=360,
        help=N_("Typically 0 for light timber, 15 for bare steel, 60 for masonry or concrete."),
    )
    facade_min: float = _minutes_entry(N_("Outer walls"), N_("0 if over 5 % of them is window."))
    roof_min: float = _minutes_entry(
        N_("Roof or ceiling"), N_("0 with combustible insulation under the roof.")
    )
    inner_walls_min: float = _minutes_entry(
        N_("Inner walls"), N_("Counts only with sub-compartments of at most a quarter of the floor.")
    )
    sectors: protection.SubCompartments = entry(ScoreKey.U4.label, protection.SubCompartments.NONE)
    stairs: protection.Stairs = entry(ScoreKey.U5.label, protection.Stairs.NONE)
    horizontal_exit: protection.HorizontalExit = entry(ScoreKey.U6.label, protection.HorizontalExit.NONE)
    has_partial_detection: bool = entry(N_("Detection only in areas critical to life"), False)
    has_small_alarm_zones: bool = entry(ScoreKey.U2.label, False)
    has_voice_alarm: bool = entry(ScoreKey.U3.label, False)
    has_signed_routes: bool = entry(ScoreKey.U7.label, False)
    has_partial_sprinklers: bool = entry(N_("Sprinklers only in areas of high risk"), False)
    has_automatic_venting: bool = entry(ScoreKey.U9.label, False)
    has_local_detection: bool = entry(ScoreKey.Y2.label, False)
    has_local_sprinklers: bool = entry(ScoreKey.Y3.label, False)
    has_local_system: bool = entry(ScoreKey.Y4.label, False)
    has_safe_data: bool = entry(ScoreKey.Y5.label, False)
    has_spares: bool = entry(ScoreKey.Y6.label, False)
    can_repair: bool = entry(ScoreKey.Y7.label, False)
    can_relocate: bool = entry(ScoreKey.Y8.label, False)
    can_move: bool = entry(ScoreKey.Y9.label, False)
    has_other_sites: bool = entry(ScoreKey.Y10.label, False)


class Answers(ProtectionAnswers, ExposureAnswers, PotentialAnswers):
    """The whole questionnaire, with the scores that the engineer overrides."""

    score_overrides: list[ScoreOverride] = entry(N_("Overridden scores"), [], max_length=len(ScoreKey))

    def rules(self) -> Iterator[InputRule]:
        yield from PotentialAnswers.rules(self)
        keys = [item.score for item in self.score_overrides]
        for index, key in enumerate(keys):
            yield InputRule(
                key in keys[:index],
                ("score_overrides", index, "score"),
                N_("This score is in the list twice."),
            )
