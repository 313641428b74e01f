"""The characteristic fire load, explained step by step: a statistical part, and an inventory on top."""

from collections.abc import Iterator
from typing import Annotated

from firecalc.building.contents import Contents, FireLoad, Fuel, gumbel_factor
from firecalc.building.occupancies import occupancies
from firecalc.core.inputs import entry
from firecalc.core.key_order import InKeyOrder
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Result, ResultWithSteps

SPRUCE_MJ_KG = 17.5


class FireLoadInput(Contents):
    """The input of `calc fire-load`: the contents, and the floor that they stand on."""

    floor_area_m2: float = entry(N_("Floor area"), unit="m²", ge=0.01, le=4e6)
    combustion_factor: float = entry(N_("Combustion factor"), 0.8, ge=0.05, le=1)


class ItemLoad(Result):
    """What one item of the inventory adds to the fire load."""

    name: str
    fuel: Fuel
    mass_kg: float
    calorific_value_mj_kg: float
    is_permanent: bool
    load_mj_m2: float


class FireLoadResult(ResultWithSteps):
    """A compartment's fire load, per m² of floor, with the parts that it is made of."""

    mean_mj_m2: float
    """The mean of the statistical part."""
    gumbel_fractiles_mj_m2: Annotated[dict[int, float], InKeyOrder]
    """The statistical part's 80, 90 and 95 % fractiles by Gumbel's distribution, by percentage."""
    items: list[ItemLoad]
    permanent_mj_m2: float
    variable_mj_m2: float
    """The statistical part's 80 % fractile, plus the inventory that is not permanent."""
    characteristic_mj_m2: float
    spruce_kg_m2: float
    """The characteristic fire load, as a mass of spruce."""
    released_mj_m2: float
    """The part of the characteristic fire load that burns, by the combustion factor."""

    @property
    def fractile_mj_m2(self) -> float:
        """The 80 % fractile of the statistical part that is used: the table's, the engineer's or Gumbel's."""
        return self.variable_mj_m2 - sum(item.load_mj_m2 for item in self.items if not item.is_permanent)

    @property
    def has_own_fractile(self) -> bool:
        """Whether the 80 % fractile in use differs from Gumbel's."""
        return round(self.fractile_mj_m2) != round(self.gumbel_fractiles_mj_m2[80])


def calculate_fire_load(contents: FireLoadInput) -> FireLoadResult:
    """Calculate the characteristic fire load of contents on a floor."""
    return explain_fire_load(FireLoad(contents, contents.floor_area_m2, contents.combustion_factor))


def explain_fire_load(load: FireLoad) -> FireLoadResult:
    """Break a fire load down into its parts, with the steps and notices for the report."""
    contents = load.contents
    return FireLoadResult(
        mean_mj_m2=contents.fire_load_mj_m2,
        gumbel_fractiles_mj_m2={
            percent: contents.fire_load_mj_m2 * gumbel_factor(contents.fire_load_variation, percent / 100)
            for percent in (80, 90, 95)
        },
        items=[
            ItemLoad(
                name=item.name,
                fuel=item.fuel,
                mass_kg=item.mass_kg,
                calorific_value_mj_kg=item.heat_mj_kg,
                is_permanent=item.is_permanent,
                load_mj_m2=item.energy_mj / load.floor_area_m2,
            )
            for item in contents.inventory
        ],
        permanent_mj_m2=load.listed_mj_m2(True),
        variable_mj_m2=load.fractile_mj_m2 + load.listed_mj_m2(False),
        characteristic_mj_m2=load.characteristic_mj_m2,
        spruce_kg_m2=load.characteristic_mj_m2 / SPRUCE_MJ_KG,
        released_mj_m2=load.characteristic_released_mj_m2,
        steps=list(_steps(load)),
        notices=list(_notices(contents)),
    )


def _steps(load: FireLoad) -> Iterator[Step]:
    contents, fractile, total = load.contents, load.fractile_mj_m2, load.characteristic_mj_m2
    mean, label = contents.fire_load_mj_m2, N_("80 % fractile")
    if mean and contents.fractile_factor is None:
        formula = "q_80 = q_m·(1 + {}·V) = {} × (1 + {} × {}) = {} MJ/m²"
        slope = gumbel_factor(1, 0.8) - 1
        yield step(label, "Nieman (1.1)", formula, slope, mean, slope, contents.fire_load_variation, fractile)
    elif mean:
        yield step(label, "", "q_80 = {} × {} = {} MJ/m²", mean, load.fractile_factor, fractile)
    for is_permanent, label in ((False, N_("Variable inventory")), (True, N_("Permanent inventory"))):
        if listed_mj_m2 := load.listed_mj_m2(is_permanent):
            formula, area = "Σ ψ·H_u·M ÷ A_f = {} ÷ {} = {} MJ/m²", load.floor_area_m2
            yield step(label, "DIFISEK (4.1)", formula, listed_mj_m2 * area, area, listed_mj_m2)
    yield step(N_("Characteristic fire load"), "", "q_f,k = {} MJ/m²", total)
    yield step(N_("As spruce"), "", "{} ÷ {} = {} kg/m²", total, SPRUCE_MJ_KG, total / SPRUCE_MJ_KG)
    released_mj_m2, label = load.characteristic_released_mj_m2, N_("Released in a fire")
    formula = "m·q_f,k = {} × {} = {} MJ/m²"
    yield step(label, "DIFISEK (4.1)", formula, released_mj_m2 / total, total, released_mj_m2)


def _notices(contents: Contents) -> Iterator[Notice]:
    occupancy = occupancies().get(contents.occupancy)
    if occupancy is None:
        return
    if contents.fire_load_mj_m2 < occupancy.fire_load(contents.storage_height_m)["fire_load_mj_m2"]:
        yield doubt(
            "below_table",
            N_("The mean fire load is lower than the table's value for this occupancy."),
            ["compartment.fire_load_mj_m2", "compartment.occupancy"],
            N_("Take the table's value, or say what yours rests on."),
        )
    if occupancy.bound:
        template = N_("For this occupancy the table gives only a rough bound. Check it with an inventory.")
        yield doubt(
            "load_is_bound",
            template,
            ["compartment.occupancy", "compartment.fire_load_mj_m2"],
            N_("Enter an inventory, or say why the bound fits this building."),
        ).doubted_if(occupancy.bound == "at_least" and not contents.inventory)
    if occupancy.is_storage:
        template = N_(
            "The table's value for storage is read as per metre of height; its heading does not say so."
        )
        yield remark("storage_per_metre", template)
