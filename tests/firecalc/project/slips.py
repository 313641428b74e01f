"""Projects that are just not met, and every slip in one of their numbers."""

from functools import cache

from firecalc import InputError, Project, SimulationError
from firecalc.core.errors import path_of
from firecalc.core.inputs import located_fields
from tests.support.scenarios import (
    BEAM,
    COLUMN,
    CURVE,
    GROWTH,
    changed,
    frame,
    plant,
    result_of,
    shop,
    shop_with_curve,
    steel,
)

FACTORS = (10, 60, 1000, 1 / 10, 1 / 60, 1 / 1000, 0, None)
OWN_WALL = {"thickness_m": 0.15, "conductivity_w_mk": 0.8, "density_kg_m3": 1600, "specific_heat_j_kgk": 900}
VENTS = [{"name": "Vents", "count": 4, "area_m2": 1.5, "opens": "detection", "delay_s": 20}]
FANS = [{"name": "Fans", "count": 4, "flow_m3_s": 3, "height_m": 6, "starts": "detection"}]
SIGHT = {"clear_height_m": None, "layer_temperature_c": None, "visibility_m": 30, "flux_kw_m2": 2.5}
CROWD = {"quantity": "compartment.occupants", "distribution": "lognormal", "mean": 400, "variation": 0.3}
DELAY, PROTECTION = "compartments[0].pre_movement_s", "scenarios[0].members[0].protection_mm"
LOAD = "scenarios[0].members[0].permanent_knm"
OWN_BEAM = BEAM | {"profile": "own", "height_mm": 330, "width_mm": 160, "web_mm": 8, "flange_mm": 12}
OTHER = {"kind": "other", "section_factor_per_m": 150, "utilisation": 0.5}
STOCK = [{"mass_kg": 3000, "fuel": "own", "calorific_value_mj_kg": 25}]
LOCAL_FIRE = {"max_area_m2": 20}

# Each is met at the first value and not met at the second. The search between them finds where it turns.
TURNING = {
    "escape": (
        shop({"walls": [OWN_WALL], "leak_area_m2": 0.3}, uncertainties=[GROWTH, CROWD]),
        DELAY,
        40,
        600,
    ),
    "escape, vents and heat detectors": (
        shop({"roof_vents": VENTS, "detection": {"kind": "heat"}}),
        DELAY,
        30,
        900,
    ),
    "escape, fans and smoke detectors": (
        shop({"fans": FANS, "detection": {"kind": "smoke"}}),
        DELAY,
        30,
        900,
    ),
    "escape, sprinklers": (shop({"sprinklers": {}}, fire={"base_height_m": 0.5}), DELAY, 60, 1500),
    "escape, visibility": (shop(objective={"criteria": SIGHT}), DELAY, 60, 900),
    "escape, curve": (shop_with_curve(CURVE, area_m2=16), DELAY, 40, 600),
    "escape, other model": (
        shop(external_aset={"aset_s": 400, "deviation_s": 60, "source": "FDS"}),
        DELAY,
        40,
        600,
    ),
    "steel, standard fire": (
        steel(action="standard", members=[COLUMN | {"protection_mm": 1}]),
        PROTECTION,
        40,
        1,
    ),
    "steel, own section": (steel(action="standard", members=[OWN_BEAM]), PROTECTION, 40, 1),
    "steel, equivalent time": (steel(action="equivalent_time", members=[OTHER]), PROTECTION, 60, 1),
    "steel, parametric": (steel({"walls": [OWN_WALL], "inventory": STOCK}), PROTECTION, 60, 1),
    "steel, zone model": (steel(action="zone", risk_method="entered"), PROTECTION, 60, 1),
    "steel, localised": (
        steel({"height_m": 4}, action="localised", fire=LOCAL_FIRE, members=[BEAM | {"distance_m": 0.5}]),
        LOAD,
        20,
        270,
    ),
    "frame": (
        frame({"length_m": 30, "width_m": 20, "occupants": 60}),
        "compartments[0].fire_load_mj_m2",
        200,
        30_000,
    ),
    "loss": (plant(), "objectives[0].acceptable_annual_loss", 50_000, 10),
}


@cache
def just_not_met(name):
    """With every default written out."""
    data, path, met, failed = TURNING[name]
    assert result_of(changed(data, path, met)).verdict == "met"
    while abs(failed - met) > 0.04 * max(failed, met):
        middle = round((met + failed) / 2, 2)
        result = result_of(changed(data, path, middle))
        is_failed = result.verdict == "not_met"
        met, failed = (met, middle) if is_failed else (middle, failed)
    return Project.parse(changed(data, path, failed)).as_data()


def slips(data):
    """Each as the field's path, the factor, and the project."""
    for place in located_fields(Project.parse(data)):
        path, value = path_of(place.location), place.value
        if (
            place.location[0] not in ("objectives", "compartments", "scenarios")
            or "sampling" in place.location
        ):
            continue
        for factor in FACTORS if value else ():
            if place.spec.is_number:
                slipped = factor and (round(value * factor) if place.spec.kind is int else value * factor)
                yield path, factor, changed(data, path, slipped)
            elif place.spec.is_list and factor is not None:
                yield f"{path} (first)", factor, changed(data, path, [[a * factor, b] for a, b in value])
                yield f"{path} (second)", factor, changed(data, path, [[a, b * factor] for a, b in value])


def is_met(data):
    """A refusal is no verdict."""
    try:
        return result_of(data).verdict == "met"
    except (InputError, SimulationError):
        return False
