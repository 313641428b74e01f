"""The forms of a structure objective and a structure scenario."""

from apps.scenarios import layouts
from apps.ui.layout import Rows, Section, fields_of
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_
from firecalc.structure.inputs import StructureScenario
from firecalc.structure.members import Member

PROTECTION_FIELDS = ["cladding", "conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk"]
SECOND_LOAD_FIELDS = ["second_variable_knm", "second_variable_kn", "second_category"]
PLACE_FIELDS = ["distance_m", "depth_m"]
_MORE = [*PROTECTION_FIELDS, *SECOND_LOAD_FIELDS, "strong_buckling_length_m", *PLACE_FIELDS]

OBJECTIVE = [
    layouts.OBJECTIVE,
    Section(N_("Criteria"), ["required_resistance_min", "consequence_class", "decided_by"]),
]
SCENARIO = [
    layouts.NAMED,
    Section(
        N_("Fire and measures"),
        [
            "action",
            "risk_method",
            "risk_factor",
            "factor_on",
            "use_sprinklers",
            "use_smoke_control",
            "exits_open",
        ],
        N_("Fire load, openings, linings and measures are the compartment's."),
    ),
    Section(
        N_("Steel members"),
        [
            Rows(
                "members",
                [name for name in field_specs(Member) if name not in _MORE],
                N_("Add a member"),
                _MORE,
            ),
            "leading_factor",
        ],
        N_(
            "Enter characteristic loads, without partial factors. Under “More” are the protection's "
            "properties: the defaults are typical of gypsum board, so replace them with those from the "
            "product's fire test."
        ),
    ),
    Section(
        N_("Place and size of the fire"),
        layouts.FIRE_PLACE,
        N_("For the zone model and the localised fire."),
    ),
    layouts.OVERRIDES,
    layouts.uncertainties(
        N_("Only the fire load."),
        N_(
            "The fire load is always sampled. A member's values appear in the list once the scenario is "
            "saved."
        ),
    ),
    Section(
        N_("Monte Carlo"), ["use_monte_carlo", *fields_of(StructureScenario, "sampling")], is_folded=True
    ),
    *layouts.FIRE_DETAILS,
]
