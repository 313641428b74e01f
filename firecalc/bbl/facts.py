"""The building as the rules see it: what is stated, corrected by what the rest of the project shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from firecalc.bbl.inputs import Building
from firecalc.building.compartment import Compartment
from firecalc.building.rules import BuildingLevel
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.core.tables import rows_by_key
from firecalc.scenario.law import BuildingEvidence, Evidence

LOW_LOAD_MJ_M2 = 500
# A floor at the 5 m of articles 4.17(4) and 4.53(4), with the headroom of an escape route above it.
ROOM_FOR_A_HIGH_FLOOR_M = 5 + 2.1
_BEDROOM_OCCUPANCIES = ("en_hospital_room", "nieman_healthcare_bedroom")


def limits_of_use(room: Compartment) -> dict[str, str]:
    """Look up the Bbl's limits for the compartment's use function."""
    return rows_by_key("bbl/use_functions")[room.use]


def usable_area_m2(room: Compartment) -> float:
    return room.usable_area_m2 or room.floor_area_m2


def is_ward(room: Compartment) -> bool:
    """Whether the compartment is healthcare with beds."""
    return room.use == UseFunction.HEALTHCARE and room.has_beds


def floor_count(room: Compartment) -> int:
    """Estimate the number of floors from the usable area.

    It is rounded down but for the last quarter, since length × width only approximates the plan.
    """
    return int(usable_area_m2(room) / room.floor_area_m2 + 0.25)


def lacks_its_beds(room: Compartment) -> bool:
    return room.use == UseFunction.HEALTHCARE and room.occupancy in _BEDROOM_OCCUPANCIES and not room.has_beds


@dataclass(frozen=True)
class BuildingFacts:
    """The heights, areas and fire loads that the rules go by.

    The project is taken to be one building, and its compartments to hold every use function in it.
    """

    stated: Building
    compartments: Sequence[Compartment]
    evidence: Sequence[BuildingEvidence] = ()
    """What the scenarios say about the same facts."""

    @property
    def is_new(self) -> bool:
        return self.stated.level == BuildingLevel.NEW

    @cached_property
    def top_m(self) -> float | None:
        """The height of the highest floor in any use (gebruiksgebied), or None if it is not entered."""
        if self.stated.highest_floor_m is None:
            return None
        return max([self.stated.highest_floor_m, *(floor.value for floor in self._top_floors)])

    @property
    def _top_floors(self) -> list[Evidence]:
        return [item.top_floor_m for item in self.evidence if item.top_floor_m]

    @property
    def occupied_top_m(self) -> float | None:
        """The height of the highest floor where people stay (verblijfsgebied)."""
        if self.stated.highest_occupied_floor_m is None or self.top_m != self.stated.highest_floor_m:
            return self.top_m
        return self.stated.highest_occupied_floor_m

    @cached_property
    def depth_m(self) -> float:
        """How far the deepest floor lies below the measuring level."""
        floors = [self.stated.highest_floor_m or 0, *(item.floor_level_m for item in self.evidence)]
        return max(self.stated.deepest_floor_m, -min(floors))

    @property
    def is_one_storey(self) -> bool:
        return self.top_m == 0 and self.depth_m == 0

    @cached_property
    def least_area_m2(self) -> float:
        """A lower bound on the building's usable area: that of the project's compartments together."""
        return sum(map(usable_area_m2, self.compartments))

    @cached_property
    def tallest(self) -> Compartment:
        return max(self.compartments, key=lambda room: room.height_m)

    @cached_property
    def most_stacked(self) -> Compartment:
        """The compartment whose usable area takes the most floors."""
        return max(self.compartments, key=floor_count)

    @cached_property
    def one_of_each_use(self) -> list[Compartment]:
        """The first compartment of each use function, with and without beds."""
        first: dict[tuple[UseFunction, bool], Compartment] = {}
        for room in self.compartments:
            first.setdefault((room.use, room.has_beds), room)
        return list(first.values())

    @cached_property
    def first_lacking_beds(self) -> Compartment | None:
        return next(filter(lacks_its_beds, self.compartments), None)

    def may_hide_a_high_floor(self, room: Compartment) -> bool:
        """Whether this tall compartment could hold a storage floor that the one entered height leaves out.

        A lone height may be that of the verblijfsgebied, which release 0.1.0 asked for in Dutch.
        """
        return self.stated.highest_occupied_floor_m is None and room.height_m > ROOM_FOR_A_HIGH_FLOOR_M

    def height_reasons(self) -> Iterator[Message]:
        """Give a sentence wherever the rules go by another height than the stated one."""
        if self.top_m is not None and self.top_m != self.stated.highest_floor_m:
            yield max(self._top_floors, key=lambda floor: floor.value).reason
        if self.depth_m != self.stated.deepest_floor_m:
            template = N_("The project has a floor {depth} m deep, below the deepest floor as entered.")
            yield message("deeper_floor", template, depth=self.depth_m)

    def permanent_load_mj_m2(self, room: Compartment) -> float:
        """Give the permanent fire load that the project shows at least, protected or not."""
        energy_mj = sum(item.mass_kg * item.heat_mj_kg for item in room.inventory if item.is_permanent)
        answers = (item.permanent_load_mj_m2 for item in self.evidence if item.compartment == room.name)
        return max([energy_mj / min(room.floor_area_m2, usable_area_m2(room)), *filter(None, answers)])

    def has_low_load(self, room: Compartment) -> bool:
        """Whether the compartment states a low permanent fire load that its own data do not contradict."""
        return room.has_low_permanent_load and self.permanent_load_mj_m2(room) <= LOW_LOAD_MJ_M2 + 1e-9

    def load_reasons(self, room: Compartment) -> Iterator[Message]:
        """Give a sentence if the stated low permanent fire load is contradicted."""
        if self.is_new and room.has_low_permanent_load and not self.has_low_load(room):
            template = N_(
                "The permanent fire load is stated as at most 500 MJ/m², but the project's own data give "
                "{load} MJ/m², so no reduction applies."
            )
            yield message("load_contradicted", template, load=round(self.permanent_load_mj_m2(room), 1))
