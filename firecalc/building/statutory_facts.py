"""The facts about a compartment that only the check against the Bbl asks for."""

from typing import Any

from firecalc.core.inputs import Input, entry
from firecalc.core.messages import N_


def _minutes(label: str, help: str) -> Any:
    return entry(label, None, unit="min", ge=0, le=360, help=help)


class StatutoryFacts(Input):
    """The compartment's fields for the Bbl. WBDBO is the resistance to fire spread between compartments."""

    wbdbo_min: float | None = _minutes(
        N_("WBDBO provided"), N_("The least, to any other compartment (NEN 6068).")
    )
    structure_resistance_min: float | None = _minutes(
        N_("Fire resistance of the structure"), N_("As provided.")
    )
    escape_floor_resistance_min: float | None = _minutes(
        N_("Fire resistance of floors and stairs"),
        N_("Those that an escape route runs over or under. Empty: that of the structure."),
    )
    usable_area_m2: float | None = entry(
        N_("Usable area"),
        None,
        unit="m²",
        ge=0.01,
        le=4e6,
        help=N_("Of all its floors (NEN 2580). Empty: length × width."),
    )
    storey_area_m2: float | None = entry(
        N_("Usable area of its storey"),
        None,
        unit="m²",
        ge=0.01,
        le=4e6,
        help=N_("Needed only for healthcare with beds."),
    )
    nearest_exit_m: float | None = entry(
        N_("Walking distance to the nearest exit"),
        None,
        unit="m",
        ge=0,
        le=5000,
        help=N_("Empty: the longest walking distance."),
    )
    is_open_plan: bool = entry(
        N_("It will not be subdivided, so the walking distance needs no correction"), False
    )
    has_beds: bool = entry(N_("Childcare or healthcare with beds"), False)
    has_no_bedridden_patients: bool = entry(N_("No patient is bedridden"), False)
    has_low_permanent_load: bool = entry(N_("The permanent fire load is at most 500 MJ/m² (NEN 6090)"), False)
    has_independent_structure: bool = entry(N_("Its structure carries no other compartment"), False)
    carries_no_escape_route: bool = entry(
        N_("No escape route from another sub-compartment runs over or under its floors and stairs"), False
    )
