"""Small, sound projects of each subject, as plain data for tests to vary."""

import copy
from functools import reduce
from operator import getitem

from firecalc import Project, run_project
from firecalc.core.errors import location_of

CONCRETE = [{"material": "normal_concrete", "thickness_m": 0.2}]
GROWTH = {"quantity": "compartment.growth_time_s", "distribution": "lognormal", "variation": 0.15}
CURVE_FACTOR = {"quantity": "scenario.fire.curve_factor", "distribution": "lognormal", "variation": 0.15}
# A fast fire: 1 MW × (t ÷ 150 s)², up to 9 MW.
CURVE = [[0, 0], [75, 250], [150, 1000], [300, 4000], [450, 9000], [2400, 9000]]
BEAM = {"name": "Beam", "profile": "IPE 330", "yield_mpa": 355, "permanent_knm": 95, "variable_knm": 55}
COLUMN = {"name": "Column", "kind": "column", "profile": "HEB 220", "permanent_kn": 650, "variable_kn": 350}
COLUMN |= {"buckling_length_m": 3}
PROTECTED = {"protection_mm": 30}
ANSWERS = {
    "reserve": "automatic",
    "water_m3": 250,
    "main": "dn150",
    "outlets_70_mm": 4,
    "pressure_bar": 5,
    "extinguishers": "adequate",
    "hose_reels": "adequate",
    "training": "some",
    "has_call_points": True,
    "calls_brigade": True,
    "warns_occupants": True,
    "access_sides": 3,
    "structure_min": 60,
    "business": "administration",
    "has_watch": True,
    "detectors": "smoke",
    "has_voice_alarm": True,
    "has_signed_routes": True,
    "has_safe_data": True,
}


def _project(subject, objective, compartment, scenario):
    room = {"name": "Room", "ceiling": CONCRETE, "walls": CONCRETE, "floor": CONCRETE} | compartment
    named = {"name": "Fire", "subject": subject, "compartment": "Room", "objective": "Goal"}
    return copy.deepcopy(
        {
            "format_version": 1,
            "project": {"name": "Test"},
            "objectives": [{"name": "Goal", "subject": subject} | objective],
            "compartments": [copy.deepcopy(room)],
            "scenarios": [named | scenario],
        }
    )


def shop(compartment=None, objective=None, **scenario):
    """Escape. RSET is 120 + 90 + 60 × 400 ÷ 540 = 254 s, and ASET about 320 s."""
    room = {"use": "retail", "length_m": 36, "width_m": 32, "height_m": 6, "fire_load_mj_m2": 700}
    room |= {"growth_time_s": 150, "hrr_density_kw_m2": 500, "occupants": 400, "walking_distance_m": 30}
    room |= {"pre_movement_s": 90, "exits": [{"name": "Doors", "count": 3, "width_m": 2, "height_m": 2.3}]}
    sampled = {"uncertainties": [GROWTH], "sampling": {"samples": 200, "duration_s": 1800}}
    return _project(
        "escape",
        {"acceptable_probability": 0.15} | (objective or {}),
        room | (compartment or {}),
        sampled | scenario,
    )


def shop_with_curve(curve=CURVE, compartment=None, **fire):
    return shop(compartment, fire={"hrr_kw": curve} | fire, uncertainties=[CURVE_FACTOR])


def _office(compartment):
    room = {"use": "office", "length_m": 18, "width_m": 12, "height_m": 3, "fire_load_mj_m2": 550}
    room |= {"growth_time_s": 300, "hrr_density_kw_m2": 250, "occupants": 20, "walking_distance_m": 15}
    room |= {"exits": [{"name": "Doors", "count": 2, "width_m": 0.9, "height_m": 2.3}]}
    room |= {"openings": [{"name": "Windows", "count": 8, "width_m": 2, "height_m": 1.5, "sill_m": 0.9}]}
    return room | (compartment or {})


def steel(compartment=None, objective=None, **scenario):
    """An office floor with a well protected beam."""
    plain = {"action": "parametric", "use_monte_carlo": False, "members": [BEAM | PROTECTED]}
    return _project("structure", objective or {}, _office(compartment), plain | scenario)


def frame(compartment=None, objective=None, **scenario):
    return _project("frame", objective or {}, _office(compartment), ANSWERS | scenario)


def plant(compartment=None, objective=None, **scenario):
    """Expected loss: 0.05 fires a year, of which the staff miss a fifth."""
    room = {"use": "industrial", "length_m": 40, "width_m": 25, "height_m": 6, "sprinklers": {}}
    trees = {
        "frequency": {"model": "entered", "fires_per_year": 0.05},
        "sources": [{"name": "Machines", "share": 70, "fire": "Machine"}, {"name": "Waste", "share": 30}],
        "type_fires": [{"name": "Machine", "growth_kw_s2": 0.046, "start": "Staff"}],
        "questions": [
            {"name": "Staff", "probability": 0.8, "if_yes": "Small", "if_no": "Sprinklers"},
            {"name": "Sprinklers", "basis": "sprinklers", "if_yes": "Machine lost", "if_no": "Brigade"},
            {"name": "Brigade", "basis": "brigade", "if_yes": "Machine lost", "if_no": "Hall lost"},
        ],
        "outcomes": [
            {"name": "Small", "damage": 2000},
            {"name": "Machine lost", "damage": 80_000, "stop_days": 5},
            {"name": "Hall lost", "damage": 4_000_000, "stop_days": 200},
        ],
        "stop_cost_per_day": 10_000,
    }
    limit = {"acceptable_annual_loss": 5000} | (objective or {})
    return _project("loss", limit, _office(room | (compartment or {})), trees | scenario)


def changed(data, path, value):
    """A copy with one value set, by a path such as `compartments[0].occupants`."""
    data, (*place, name) = copy.deepcopy(data), location_of(path)
    reduce(getitem, place, data)[name] = value
    return data


def result_of(data):
    """Of the first scenario."""
    project = Project.read(data.encode()) if isinstance(data, str) else Project.parse(data)
    return run_project(project).assessment(project.scenarios[0])


def kinds(result):
    return {item.kind for item in result.open_doubts}


def justified(data, reason="Agreed with the authority."):
    """With a justification for each doubt that the first scenario has now."""
    rows = [{"code": item.code, "reason": reason} for item in result_of(data).doubts]
    return changed(data, "scenarios[0].justifications", rows)
