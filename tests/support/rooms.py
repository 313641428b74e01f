"""Zone-model inputs that many tests start from."""

from firecalc import ZoneInput, simulate


def board(conductivity, density, specific_heat, thickness, emissivity=0.8):
    layer = {
        "conductivity_w_mk": conductivity,
        "density_kg_m3": density,
        "specific_heat_j_kgk": specific_heat,
    }
    return [layer | {"thickness_m": thickness, "emissivity": emissivity}]


CONCRETE = board(1.6, 2300, 1000, 0.2)
DOOR = {"width_m": 0.9, "height_m": 2.0}
WINDOW = {"width_m": 2, "height_m": 1.3, "sill_m": 1}
DWELLING_FIRE = {"growth_time_s": 300, "hrr_density_kw_m2": 250, "fire_load_mj_m2": 870}
HALL_FIRE = {"growth_time_s": 150, "hrr_density_kw_m2": 500, "fire_load_mj_m2": 1200, "base_height_m": 1}


def room(length, width, height, lining=CONCRETE, **more):
    size = {"length_m": length, "width_m": width, "height_m": height}
    return size | {"ceiling": lining, "walls": lining, "floor": lining} | more


def steady(hrr_kw, area_m2=0.25, **more):
    return {"hrr_kw": [[0, hrr_kw], [86400, hrr_kw]], "area_m2": area_m2} | more


def hall(**more):
    doors = [{"width_m": 3, "height_m": 3, "count": 4, "opens_at_s": 120}]
    return room(100, 100, 7, [], openings=doors, adiabatic_radiation="lost") | more


def dwelling(**more):
    return room(8, 6, 2.6, openings=[WINDOW]) | more


def run(compartment, fire, duration_s, **more):
    return simulate(
        ZoneInput.parse({"compartment": compartment, "fire": fire, "duration_s": duration_s} | more)
    )


def codes(result):
    return {notice.code for notice in result.notices}
