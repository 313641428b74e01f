"""Warning of values that are possible, but more likely typed in the wrong unit.

These wide bounds hold for every method. Each subject, such as escape, adds narrower ones on the side that
flatters its result: see `scenario/usual_ranges.py`.
"""

from collections.abc import Iterator

from firecalc.core.errors import path_of
from firecalc.core.inputs import FieldSpec, Input, LocatedField, Plausible, located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, remark

# The quantities of the building and its fire, by field name. A field that only one subject has declares its
# range in its `entry`. These are our own bounds, and zero never warns.
_SHARED_QUANTITIES = {
    "length_m": Plausible(0, 500),
    "width_m": Plausible(0, 500),
    "height_m": Plausible(0, 60),
    "thickness_m": Plausible(0.0002, 1),
    "conductivity_w_mk": Plausible(0.004, 450),
    "density_kg_m3": Plausible(10, 12_000),
    "specific_heat_j_kgk": Plausible(100, 5000),
    "fire_load_mj_m2": Plausible(10, 30_000),
    "hrr_density_kw_m2": Plausible(20, 20_000),
    "growth_time_s": Plausible(20, 3000),
    "hrr_kw": Plausible(5, 500_000),
    "mass_kg": Plausible(0, 1e7),
    "calorific_value_mj_kg": Plausible(2, 60),
    "heat_of_combustion_mj_kg": Plausible(5, 60),
    "flow_m3_s": Plausible(0, 300),
    # This one never warns: it only keeps "1.500" from being taken for thousands.
    "leak_area_m2": Plausible(highest_as_thousands=100),
    "pre_movement_s": Plausible(10, 3600),
    "walking_distance_m": Plausible(0, 500),
    "capacity_per_m_min": Plausible(20, 150),
}


def unusual_values(inputs: Input) -> list[Notice]:
    """Give a remark for each value in the input that lies outside its plausible range."""
    return list(
        {str(notice): notice for place in located_fields(inputs) for notice in _notices(place)}.values()
    )


def plausible_range(spec: FieldSpec) -> Plausible:
    """Give the field's own plausible range, or else that of the shared quantity with its name."""
    return spec.plausible or _SHARED_QUANTITIES.get(spec.name, Plausible())


def _notices(place: LocatedField) -> Iterator[Notice]:
    spec, value, unit = place.spec, place.value, place.spec.unit
    if value and (spec.plausible or spec.name in _SHARED_QUANTITIES):
        if spec.is_list:
            # The only list among these is a heat release curve, which is judged by its peak.
            value, unit = max(point[1] for point in value), "kW"
        plausible = plausible_range(spec)
        if value and not plausible.low <= value <= plausible.high:
            template = N_("{label}: {value} {unit} is far outside the usual range. Check its unit.")
            notice = remark("unusual", template, label=spec.label, value=value, unit=unit)
            yield notice.about(path_of(place.location))
