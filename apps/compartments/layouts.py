"""The form of a compartment."""

from apps.ui.layout import Rows, Section, Toggle, fields_of
from firecalc.building.compartment import Compartment
from firecalc.building.measures import FireResponse
from firecalc.building.statutory_facts import StatutoryFacts
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_

_OPENS = ("opens", "opens_at_s", "delay_s", "opens_at_c")
_NONE = N_("None.")
CONCRETE = {"material": "normal_concrete", "thickness_m": 0.2}


def _lining(path: str) -> Rows:
    own = ["name", "conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk", "emissivity"]
    adiabatic = N_("No layers: this surface is adiabatic and takes up no heat.")
    return Rows(path, ["material", "thickness_m", *own], N_("Add a layer"), empty=adiabatic, start=CONCRETE)


COMPARTMENT = [
    Section(N_("Use and size"), ["name", "use", "length_m", "width_m", "height_m", "description"]),
    Section(
        N_("Fuel"),
        [
            "occupancy",
            "fire_load_mj_m2",
            "fire_load_variation",
            "fractile_factor",
            "storage_height_m",
            "fire_type",
            "growth_time_s",
            "hrr_density_kw_m2",
            Rows(
                "inventory",
                [
                    "name",
                    "fuel",
                    "mass_kg",
                    "calorific_value_mj_kg",
                    "combustion_factor",
                    "protection_factor",
                    "is_permanent",
                ],
                N_("Add an item"),
                empty=_NONE,
            ),
        ],
        N_(
            "An occupancy and a type of fire fill in the values from the tables. The inventory adds to the "
            "fire load."
        ),
        importer="read-inventory",
    ),
    Section(
        N_("Occupants and exits"),
        [
            "occupants",
            "pre_movement_s",
            "walking_distance_m",
            "walking_speed_m_s",
            Rows(
                "exits",
                ["name", "count", "width_m", "height_m", "capacity_per_m_min"],
                N_("Add an exit"),
                more=[*_OPENS, "sill_m", "discharge_coefficient"],
                start={"height_m": 2.3},
            ),
        ],
        N_("An exit also lets air and smoke through, by default from the moment of detection."),
    ),
    Section(
        N_("Other openings"),
        [
            Rows(
                "openings",
                ["name", "count", "width_m", "height_m", "sill_m", *_OPENS],
                N_("Add an opening"),
                more=["discharge_coefficient"],
                empty=_NONE,
            ),
            "leak_area_m2",
        ],
    ),
    Section(
        N_("Linings"),
        [_lining("ceiling"), _lining("walls"), _lining("floor"), "adiabatic_radiation"],
        N_("Layers run from the fire side outward."),
    ),
    Section(N_("Detection"), [*fields_of(Compartment, "detection"), "detection_failure", "discovery_s"]),
    Section(
        N_("Sprinklers"),
        [
            Toggle("sprinklers", N_("The compartment has sprinklers")),
            "sprinkler_quality",
            "sprinkler_failure",
        ],
    ),
    Section(
        N_("Smoke control"),
        [
            Rows(
                "roof_vents",
                ["name", "count", "area_m2", *_OPENS],
                N_("Add roof vents"),
                more=["discharge_coefficient"],
                empty=_NONE,
                start={"opens": "detection"},
            ),
            Rows(
                "fans",
                ["name", "count", "direction", "flow_m3_s", "height_m", "starts", "starts_at_s", "delay_s"],
                N_("Add a fan"),
                more=["stops_at_s"],
                empty=_NONE,
                start={"starts": "detection"},
            ),
            "smoke_control_failure",
        ],
    ),
    Section(N_("Ignition and fire brigade"), list(field_specs(FireResponse)), is_folded=True),
    Section(N_("For the check against the Bbl"), list(field_specs(StatutoryFacts)), is_folded=True),
]
