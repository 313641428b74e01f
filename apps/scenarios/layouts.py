"""The sections that the forms of several subjects share."""

from apps.ui.layout import Rows, Section, fields_of
from firecalc.core.messages import N_
from firecalc.scenario.fire_scenario import FireScenario, FireSituation

_CURVE = ["fire.hrr_kw", "fire.area_m2", "fire.curve_factor"]
FIRE_PLACE = ["fire.position", "fire.base_height_m", "fire.fuel_height_m", "fire.max_area_m2"]

OBJECTIVE = Section(N_("Objective"), ["name", "subject", "description"])
NAMED = Section(
    N_("Scenario"), ["name", "subject", "compartment", "objective", "counts_for_verdict", "description"]
)
COMPARED = Section(NAMED.title, [*NAMED.items[:4], "is_reference", *NAMED.items[4:]])
OVERRIDES = Section(
    N_("Changed values"),
    [Rows("overrides", ["quantity", "value"], N_("Change a value"), empty=N_("None."))],
    N_("These replace the compartment's values, in this scenario only."),
)
FIRE_DETAILS = [
    Section(N_("Prescribed heat release curve"), _CURVE, is_folded=True, importer="read-curve"),
    Section(
        N_("Combustion"),
        [path for path in fields_of(FireScenario, "fire") if path not in _CURVE + FIRE_PLACE],
        is_folded=True,
    ),
    Section(N_("Zone model"), ["ambient_c", *fields_of(FireScenario, "model")], is_folded=True),
]


def uncertainties(empty: str, help: str) -> Section:
    fields = ["quantity", "distribution", "variation", "mean", "low", "mode", "high", "outcomes"]
    return Section(
        N_("Uncertain inputs"),
        [Rows("uncertainties", fields, N_("Add an uncertain input"), empty=empty)],
        help,
    )


def unused_fire_fields(situation: FireSituation) -> set[str]:
    """Name the fields of the fire sections that play no part in this situation."""
    room, has_curve = situation.compartment, situation.scenario.fire.hrr_kw is not None
    is_used = {
        "use_sprinklers": room.sprinklers is not None,
        "use_smoke_control": bool(room.roof_vents or room.fans),
        "fire.curve_factor": has_curve,
        "model.curve_merges_at_flashover": has_curve,
    }
    return {name for name in is_used if not is_used[name]}
