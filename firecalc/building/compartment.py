"""A fire compartment: the enclosure with its contents, occupants and measures."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from firecalc.building.contents import (
    Contents,
    FireLoad,
    growth_time_entry,
    hrr_density_entry,
    storage_height_m,
)
from firecalc.building.detection import Detection, Sprinklers
from firecalc.building.enclosure import (
    LONGEST_TIME_S,
    MOST_VENT_ROWS,
    ROUNDING_M,
    Enclosure,
    Opening,
    Trigger,
)
from firecalc.building.measures import SPRINKLERS, FireResponse, SprinklerQuality
from firecalc.building.occupancies import FIRE_TYPE_SOURCE, FireType, fire_growth, occupancies
from firecalc.building.statutory_facts import StatutoryFacts
from firecalc.building.use_functions import SLEEPING_USES, UseFunction
from firecalc.core.inputs import InputRule, entry, name_entry, prose_entry, unique_names
from firecalc.core.messages import N_
from firecalc.core.unclear_values import ProjectPart

TABLED_FIELDS = (
    "fire_load_mj_m2",
    "fire_load_variation",
    "fractile_factor",
    "growth_time_s",
    "hrr_density_kw_m2",
)


class Passage(NamedTuple):
    """The least clear width and height of an escape route, with the article of the Bbl that sets them."""

    article: str
    width_m: float
    height_m: float


# The least clear passage of an escape route in the Bbl. What is under the second is no exit anywhere.
NEW_PASSAGE, EXISTING_PASSAGE = Passage("4.78(1)", 0.85, 2.1), Passage("3.59(1)", 0.5, 1.7)


def _failure_entry(label: str, default: float, help: str) -> Any:
    return entry(label, default, ge=0, le=1, help=help)


class Exit(Opening):
    """A door for escape, which also lets air and smoke through once it is open."""

    opens: Trigger = entry(N_("Open to air"), Trigger.DETECTION)
    capacity_per_m_min: float = entry(
        N_("Flow capacity"),
        90.0,
        unit="1/(m·min)",
        ge=1,
        le=200,
        help=N_(
            "Persons per metre per minute. Bbl: 90 for a double door, 110 for a single door, 45 for stairs."
        ),
    )

    def offers(self, passage: Passage) -> Any:
        """Whether the door is at least as large as this passage. An array where its sizes are samples."""
        return (self.width_m >= passage.width_m - ROUNDING_M) & (
            self.height_m >= passage.height_m - ROUNDING_M
        )


class _Named(ProjectPart):
    """The fields that come first in a compartment's data."""

    name: str = name_entry()
    description: str = prose_entry(N_("Description"))
    use: UseFunction = entry(N_("Use function"))


class Compartment(StatutoryFacts, FireResponse, Contents, Enclosure, _Named):
    """A box-shaped fire compartment, with its contents, occupants, exits and measures."""

    fire_type: FireType = entry(N_("Type of fire"), FireType.OWN)
    growth_time_s: float = growth_time_entry()
    hrr_density_kw_m2: float = hrr_density_entry()
    occupants: int = entry(N_("Number of occupants"), ge=0, le=1_000_000)
    pre_movement_s: float = entry(
        N_("Pre-movement time"),
        120.0,
        unit="s",
        ge=0,
        le=LONGEST_TIME_S,
        help=N_("From the alarm until people move."),
    )
    walking_distance_m: float = entry(
        N_("Longest walking distance"),
        unit="m",
        ge=0,
        le=5000,
        help=N_("To an exit that the fire does not block."),
    )
    walking_speed_m_s: float = entry(N_("Walking speed"), 1.0, unit="m/s", ge=0.05, le=3)
    exits: list[Exit] = entry(N_("Exits"), min_length=1, max_length=MOST_VENT_ROWS)
    detection: Detection = entry(N_("Detection"), Detection())
    detection_failure: float = _failure_entry(
        N_("Probability that detection fails"),
        0.0625,
        N_("DIFISEK: 0.0625 for smoke, 0.25 for heat detectors."),
    )
    discovery_s: float = entry(
        N_("Discovery when detection fails"),
        300.0,
        unit="s",
        ge=0,
        le=LONGEST_TIME_S,
        help=N_("When people raise the alarm themselves. The default is an assumption."),
    )
    sprinklers: Sprinklers | None = entry(N_("Sprinklers"), None)
    sprinkler_quality: SprinklerQuality = entry(N_("Quality of the sprinklers"), SprinklerQuality.NORMAL)
    sprinkler_failure: float = _failure_entry(
        N_("Probability that the sprinklers fail"), 0.02, N_("The quality fills in DIFISEK's value.")
    )
    smoke_control_failure: float = _failure_entry(
        N_("Probability that smoke control fails"),
        0.1,
        N_("All roof vents and fans together. The default is an assumption."),
    )

    @classmethod
    def presets(cls, choices: dict[str, Any]) -> dict[str, Any]:
        values = Contents.presets(choices)
        if (
            occupancy := occupancies().get(str(choices.get("occupancy")))
        ) and occupancy.fire_type != FireType.OWN:
            values["fire_type"] = occupancy.fire_type.value
        if (fire_type := (values | choices).get("fire_type")) in list(FireType):
            values |= fire_growth(FireType(fire_type), storage_height_m(choices))
        if (quality := choices.get("sprinkler_quality")) in list(SprinklerQuality):
            values["sprinkler_failure"] = SPRINKLERS[SprinklerQuality(quality)][0]
        return values

    def fire_load(self, combustion_factor: float = 0.8) -> FireLoad:
        """Give the fire load per m² of floor. `combustion_factor` applies to the statistical part."""
        return FireLoad(self, self.floor_area_m2, combustion_factor)

    def origins(self) -> dict[str, str | None]:
        """Name the source table of each field that tables can fill. None is the engineer's own value."""
        tables = [(fire_growth(self.fire_type, self.storage_height_m), FIRE_TYPE_SOURCE)]
        if occupancy := occupancies().get(self.occupancy):
            tables.append((occupancy.fire_load(self.storage_height_m), occupancy.source))
        return {
            name: next((source for row, source in tables if row.get(name, -1) == getattr(self, name)), None)
            for name in TABLED_FIELDS
        }

    @property
    def has_sleepers(self) -> bool:
        return self.use in SLEEPING_USES or self.has_beds

    @property
    def has_smoke_control(self) -> bool:
        """Whether there is any roof vent or fan."""
        return bool(self.roof_vents or self.fans)

    @property
    def exit_count(self) -> int:
        return sum(door.count for door in self.exits)

    @property
    def exit_width_m(self) -> float:
        """The clear width of all exits together."""
        return sum(door.count * door.width_m for door in self.exits)

    def wall_openings(self) -> dict[str, Sequence[Opening]]:
        return {"openings": self.openings, "exits": self.exits}

    def rules(self) -> Iterator[InputRule]:
        yield from Enclosure.rules(self)
        yield from Contents.rules(self)
        for field in ("openings", "exits", "roof_vents", "fans"):
            yield from unique_names(field, getattr(self, field))
        yield InputRule(self.exit_width_m <= 0, ("exits",), N_("The compartment needs at least one exit."))
