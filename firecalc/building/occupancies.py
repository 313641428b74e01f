"""Statistics by occupancy: the variable fire load, the growth time and the heat release density."""

from dataclasses import dataclass
from functools import cache

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_
from firecalc.core.tables import read_table, rows_by_key

FIRE_TYPE_SOURCE = "Nieman B.1, C.1"
USUAL_VARIATION = 0.3
# Where only a mean is known: the cautious end of the variation and the 80 % factor that CIB W14 advises.
_ADVISED = {"narrow": (0.5, 1.5), "wide": (0.8, 1.75)}


class FireType(Choice):
    """A row in the tables of growth time and heat release density."""

    OWN = "own", N_("Own values")
    DWELLING = "dwelling", N_("Dwelling")
    THEATRE = "theatre", N_("Theatre or cinema")
    MUSEUM = "museum", N_("Museum with paintings")
    CARE_BEDROOM = "care_bedroom", N_("Bedroom in healthcare")
    OFFICE = "office", N_("Office")
    HOTEL = "hotel", N_("Hotel room or reception")
    CLASSROOM = "classroom", N_("Classroom")
    LIBRARY = "library", N_("Library")
    SHOPPING_CENTRE = "shopping_centre", N_("Shopping centre")
    SHOP = "shop", N_("Shop")
    TRANSPORT = "transport", N_("Public transport, public space")
    STORAGE_SLOW = "storage_slow", N_("Storage: hard to burn, or small amounts")
    STORAGE_MEDIUM = "storage_medium", N_("Storage: cotton, polyester, spring mattresses")
    STORAGE_FAST = "storage_fast", N_("Storage: mail, plastic foam, timber")
    STORAGE_ULTRA_FAST = "storage_ultra_fast", N_("Storage: alcohol, upholstered furniture")
    BULK_STORAGE = "bulk_storage", N_("Fine bulk goods above 5700 MJ/m²")
    CHEMICAL_PLANT = "chemical_plant", N_("Chemical plant")


@dataclass(frozen=True)
class Occupancy:
    """A row in the tables of fire load by occupancy, such as an office or a paint store."""

    key: str
    names: dict[str, str]
    """By language code."""
    mean: float
    """In MJ/m², or for storage in MJ/m² per metre of height."""
    is_storage: bool
    variation: float
    fractile_factor: float
    fire_type: FireType
    bound: str
    """`at_least` or `at_most` where the table gives no value but a bound."""
    source: str

    def fire_load(self, storage_height_m: float) -> dict[str, float]:
        """Give the values that this occupancy fills in, by the name of the compartment's field."""
        return {
            "fire_load_mj_m2": round(self.mean * (storage_height_m if self.is_storage else 1), 6),
            "fire_load_variation": self.variation,
            "fractile_factor": self.fractile_factor,
        }


@cache
def occupancies() -> dict[str, Occupancy]:
    """Read the occupancies by key. A row with a value for storage gives a second one, `<key>.storage`."""
    found = {}
    for row in (*read_table("building/occupancies"), *read_table("building/occupancies_cib")):
        for column, suffix in (("mean_mj_m2", ""), ("storage_mj_m3", ".storage")):
            if not row.get(column):
                continue
            mean = float(row[column])
            spread = "wide" if suffix else row["spread"]
            variation, factor = _ADVISED.get(spread) or (
                USUAL_VARIATION,
                round(float(row["fractile_80_mj_m2"]) / mean, 5),
            )
            found[row["key"] + suffix] = Occupancy(
                key=row["key"] + suffix,
                names={"en": row["name_en"], "nl": row["name_nl"]},
                mean=mean,
                is_storage=bool(suffix),
                variation=variation,
                fractile_factor=factor,
                fire_type=FireType(row.get("fire_type") or FireType.OWN),
                bound=row.get("bound", ""),
                source=row["source"],
            )
    return found


def fire_growth(fire_type: FireType, storage_height_m: float) -> dict[str, float]:
    """Give the growth time and heat release density as far as the table has them, by field name."""
    row = rows_by_key("building/fire_types").get(fire_type, {})
    values = {name: float(row[name]) for name in ("growth_time_s", "hrr_density_kw_m2") if row.get(name)}
    if row.get("hrr_density_kw_m3"):
        values["hrr_density_kw_m2"] = round(float(row["hrr_density_kw_m3"]) * storage_height_m, 6)
    return values
