"""Values that are possible, but more likely typed in the wrong unit.

These wide bounds hold for every method, on both sides. Each subject has narrower ones on its unsafe side.
"""

from collections.abc import Iterator
from math import inf

from firecalc.core.errors import path_of
from firecalc.core.inputs import Input, LocatedField, located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, remark

# By field name. These are our own bounds; zero never warns.
_USUAL = {
    "length_m": (0, 500),
    "width_m": (0, 500),
    "height_m": (0, 60),
    "thickness_m": (0.0002, 1),
    "conductivity_w_mk": (0.004, 450),
    "density_kg_m3": (10, 12_000),
    "specific_heat_j_kgk": (100, 5000),
    "fire_load_mj_m2": (10, 30_000),
    "mobile_load_mj_m2": (10, 30_000),
    "hrr_density_kw_m2": (20, 20_000),
    "growth_time_s": (20, 3000),
    "hrr_kw": (5, 500_000),
    "mass_kg": (0, 1e7),
    "calorific_value_mj_kg": (2, 60),
    "heat_of_combustion_mj_kg": (5, 60),
    "flow_m3_s": (0, 300),
    "pre_movement_s": (10, 3600),
    "walking_distance_m": (0, 500),
    "capacity_per_m_min": (20, 150),
    "protection_mm": (0.2, 200),
    "permanent_kn": (0, 50_000),
    "permanent_knm": (0, 20_000),
}


def unusual_values(given: Input) -> list[Notice]:
    return list(
        {str(notice): notice for place in located_fields(given) for notice in _notices(place)}.values()
    )


def highest_usual(name: str) -> float:
    return _USUAL.get(name, (0, inf))[1]


def _notices(place: LocatedField) -> Iterator[Notice]:
    spec, value, unit = place.spec, place.value, place.spec.unit
    if spec.name in _USUAL and value:
        if spec.is_list:
            value, unit = max(point[1] for point in value), "kW"
        low, high = _USUAL[spec.name]
        if value and not low <= value <= high:
            template = N_("{label}: {value} {unit} is far outside the usual range. Check its unit.")
            notice = remark("unusual", template, label=spec.label, value=value, unit=unit)
            yield notice.about(path_of(place.location))
