"""Linking a doubt to the form field that mends it."""

from apps.scenarios.models import Scenario
from firecalc.core.errors import location_of
from firecalc.core.results import Doubt


def field_url(doubt: Doubt, scenario: Scenario) -> str:
    """Give the address of the form that holds the doubt's field, at that field. Empty if it is gone."""
    part, *place = location_of(doubt.fields[0])
    row = {"compartment": scenario.compartment, "objective": scenario.objective, "scenario": scenario}.get(
        str(part)
    )
    if part == "reference":
        references = scenario.compartment.scenarios.filter(
            objective=scenario.objective, data__is_reference=True
        )
        row = references.first()
    # A point of a curve has no field of its own.
    while place and isinstance(place[-1], int):
        place.pop()
    return f"{row.url('edit')}#field-{'.'.join(map(str, place))}" if row else ""
