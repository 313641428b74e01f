"""What can burn in a compartment, and the fire load that follows from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import log, pi, sqrt
from typing import Any

import numpy as np

from firecalc.building.occupancies import USUAL_VARIATION, occupancies
from firecalc.core.inputs import Choice, Input, InputRule, entry, name_entry
from firecalc.core.messages import N_
from firecalc.core.tables import rows_by_key

MOST_ITEMS = 500
LARGEST_LOAD_MJ_M2 = 200_000


class Fuel(Choice):
    WOOD = "wood", N_("Wood")
    CELLULOSE = "cellulose", N_("Paper, cardboard, textile, cork, straw")
    COAL = "coal", N_("Coal, charcoal")
    PARAFFINS = "paraffins", N_("Methane, ethane, propane, butane")
    OLEFINS = "olefins", N_("Ethylene, propylene, butene")
    AROMATICS = "aromatics", N_("Benzene, toluene")
    ALCOHOLS = "alcohols", N_("Methanol, ethanol")
    PETROL = "petrol", N_("Petrol, paraffin oil, diesel")
    POLYOLEFINS = "polyolefins", N_("Polyethylene, polystyrene, polypropylene")
    ABS = "abs", N_("ABS plastic")
    POLYESTER = "polyester", N_("Polyester")
    POLYURETHANE = "polyurethane", N_("Polyurethane, polyisocyanurate")
    PVC = "pvc", N_("PVC plastic")
    BITUMEN = "bitumen", N_("Bitumen, asphalt")
    LEATHER = "leather", N_("Leather, linoleum")
    TYRES = "tyres", N_("Rubber tyres")
    OWN = "own", N_("Own material")


class InventoryItem(Input):
    """A row of the inventory: a mass of one combustible material."""

    name: str = name_entry("")
    fuel: Fuel = entry(N_("Material"), Fuel.WOOD)
    mass_kg: float = entry(N_("Mass"), unit="kg", ge=0, le=1e9)
    calorific_value_mj_kg: float | None = entry(
        N_("Calorific value"), None, unit="MJ/kg", ge=0, le=150, when="fuel=own"
    )
    combustion_factor: float = entry(N_("Combustion factor"), 0.8, ge=0, le=1)
    protection_factor: float = entry(
        N_("Protection factor"), 1.0, ge=0, le=1, help=N_("1 is unprotected; 0 never takes part.")
    )
    is_permanent: bool = entry(N_("Part of the building"), False)

    def rules(self) -> Iterator[InputRule]:
        is_missing = self.fuel == Fuel.OWN and self.calorific_value_mj_kg is None
        yield InputRule(is_missing, ("calorific_value_mj_kg",), N_("This field is required."))

    @property
    def heat_mj_kg(self) -> float:
        """The calorific value: the one entered, or else the table's for this fuel."""
        if self.calorific_value_mj_kg is None:
            return float(rows_by_key("building/fuels")[self.fuel]["calorific_value_mj_kg"])
        return self.calorific_value_mj_kg

    @property
    def energy_mj(self) -> float:
        """The energy that can take part in a fire, before the combustion factor."""
        return self.protection_factor * self.mass_kg * self.heat_mj_kg


def gumbel_factor(variation: Any, probability: float) -> Any:
    """Give the fractile of Gumbel's distribution at this probability, divided by its mean."""
    return 1 - sqrt(6) / pi * variation * (np.euler_gamma + log(-log(probability)))


class Contents(Input):
    """What can burn in a compartment. With an occupancy, the table fills the fields that are left out."""

    occupancy: str = entry(N_("Occupancy"), "", max_length=200)
    storage_height_m: float = entry(
        N_("Storage height"),
        1.0,
        unit="m",
        ge=0.1,
        le=60,
        help=N_("Multiplies the tables' values for storage."),
    )
    fire_load_mj_m2: float = entry(
        N_("Mean fire load"),
        unit="MJ/m²",
        ge=0,
        le=LARGEST_LOAD_MJ_M2,
        help=N_("The variable load by statistics. 0 if the inventory holds everything."),
    )
    fire_load_variation: float = entry(
        N_("Variation coefficient of the fire load"), USUAL_VARIATION, ge=0.01, le=1
    )
    fractile_factor: float | None = entry(
        N_("80 % fractile ÷ mean"), None, ge=1, le=5, help=N_("Empty: by Gumbel's distribution.")
    )
    inventory: list[InventoryItem] = entry(N_("Inventory"), [], max_length=MOST_ITEMS)

    @classmethod
    def presets(cls, choices: dict[str, Any]) -> dict[str, Any]:
        occupancy = occupancies().get(str(choices.get("occupancy")))
        return occupancy.fire_load(storage_height_m(choices)) if occupancy else {}

    def rules(self) -> Iterator[InputRule]:
        is_unknown = self.occupancy and self.occupancy not in occupancies()
        yield InputRule(
            is_unknown, ("occupancy",), N_("The tables have no “{name}”."), {"name": self.occupancy}
        )
        energy = sum(item.combustion_factor * item.energy_mj for item in self.inventory)
        template = N_("Enter a fire load, or an inventory that can burn.")
        yield InputRule((self.fire_load_mj_m2 < 0.01) & (energy <= 0), ("fire_load_mj_m2",), template)


def storage_height_m(choices: dict[str, Any]) -> float:
    """Read the storage height from data that is not validated yet. Validation reports a bad value."""
    try:
        return float(choices.get("storage_height_m", 1.0))
    except (TypeError, ValueError, OverflowError):
        return 1.0


@dataclass(frozen=True)
class FireLoad:
    """The fire load per m² of floor: a statistical part, plus the inventory ("listed").

    "Released" is after the combustion factors. Any number may be an array of samples.
    """

    contents: Contents
    floor_area_m2: float
    combustion_factor: float

    @property
    def fractile_factor(self) -> float:
        entered = self.contents.fractile_factor
        return gumbel_factor(self.contents.fire_load_variation, 0.8) if entered is None else entered

    @property
    def fractile_mj_m2(self) -> float:
        """The 80 % fractile of the statistical part."""
        return self.contents.fire_load_mj_m2 * self.fractile_factor

    def listed_mj_m2(self, is_permanent: bool) -> float:
        return sum(item.energy_mj for item in self._items(is_permanent)) / self.floor_area_m2

    def listed_released_mj_m2(self, is_permanent: bool) -> float:
        released = sum(item.combustion_factor * item.energy_mj for item in self._items(is_permanent))
        return released / self.floor_area_m2

    @property
    def mean_released_mj_m2(self) -> float:
        return self._released(self.contents.fire_load_mj_m2)

    @property
    def characteristic_mj_m2(self) -> float:
        """The statistical 80 % fractile plus the inventory, which counts as one (Nieman, section 6.1)."""
        return self.fractile_mj_m2 + self.listed_mj_m2(False) + self.listed_mj_m2(True)

    @property
    def characteristic_released_mj_m2(self) -> float:
        return self._released(self.fractile_mj_m2)

    def _released(self, statistical_mj_m2: float) -> float:
        listed = self.listed_released_mj_m2(False) + self.listed_released_mj_m2(True)
        return self.combustion_factor * statistical_mj_m2 + listed

    def _items(self, is_permanent: bool) -> Sequence[InventoryItem]:
        return [item for item in self.contents.inventory if item.is_permanent == is_permanent]


def growth_time_entry(default: Any = ...) -> Any:
    help = N_("Time to reach 1 MW: 600 is slow, 300 medium, 150 fast, 75 ultra-fast.")
    return entry(N_("Growth time"), default, unit="s", ge=1, le=100_000, help=help)


def hrr_density_entry(default: Any = ...) -> Any:
    help = N_("Heat release per square metre of burning floor.")
    return entry(N_("Heat release density"), default, unit="kW/m²", ge=1, le=50_000, help=help)
