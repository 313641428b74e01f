"""The library of lining materials."""

from dataclasses import dataclass
from functools import cache

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_
from firecalc.core.tables import read_table


class Material(Choice):
    OWN = "own", N_("Own material")
    NORMAL_CONCRETE = "normal_concrete", N_("Normal concrete")
    LIGHTWEIGHT_CONCRETE = "lightweight_concrete", N_("Lightweight concrete")
    MASONRY = "masonry", N_("Masonry")
    STEEL = "steel", N_("Steel")
    GLASS = "glass", N_("Glass")
    WOOD = "wood", N_("Wood (does not burn in the model)")
    PLYWOOD = "plywood", N_("Plywood (does not burn in the model)")
    GYPSUM_BOARD = "gypsum_board", N_("Gypsum board")
    LIGHT_INSULATION = "gypsum_insulation", N_("Light insulation (128 kg/m³)")
    CERAMIC_FIBRE_BOARD = "ceramic_fibre_board", N_("Ceramic fibre board")
    CALCIUM_SILICATE = "calcium_silicate", N_("Calcium silicate board")
    SPRAYED_MORTAR = "sprayed_mortar", N_("Sprayed mortar")


@dataclass(frozen=True)
class ThermalProperties:
    """A material's thermal properties at room temperature, and how two of them change as it heats."""

    conductivity_w_mk: float
    density_kg_m3: float
    specific_heat_j_kgk: float
    emissivity: float
    ratios: tuple[tuple[float, float, float], ...] = ()
    """Temperature in °C, and conductivity and specific heat as multiples of the cold values."""
    source: str = ""


@cache
def library_properties(material: Material) -> ThermalProperties:
    """Look up a material in the library's table."""
    rows = [row for row in read_table("building/materials") if row["material"] == material]
    points = [
        (float(row["temperature_c"]), float(row["conductivity_w_mk"]), float(row["specific_heat_j_kgk"]))
        for row in rows
    ]
    _, conductivity, specific_heat = points[0]
    return ThermalProperties(
        conductivity_w_mk=conductivity,
        density_kg_m3=float(rows[0]["density_kg_m3"]),
        specific_heat_j_kgk=specific_heat,
        emissivity=float(rows[0]["emissivity"]),
        ratios=tuple((t, k / conductivity, c / specific_heat) for t, k, c in points) if rows[1:] else (),
        source=rows[0]["source"],
    )
