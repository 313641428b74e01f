"""Keeping a scenario's changed and uncertain values in step with its compartment and objective."""

from collections.abc import Iterator
from typing import Any

from apps.compartments.models import Compartment
from apps.projects.models import Objective, Part
from apps.scenarios.models import Scenario
from apps.ui.wording import quantity_name, say
from firecalc import InputError
from firecalc.core.inputs import value_at
from firecalc.core.messages import N_, Message, message
from firecalc.project.subjects import SUBJECTS, parse_scenario
from firecalc.scenario.quantities import Quantity
from firecalc.scenario.situation import Situation

_DROPPED = {
    "overrides": N_("The scenario “{name}” no longer changes “{quantity}”, as that number is gone."),
    "uncertainties": N_(
        "In the scenario “{name}”, “{quantity}” is no longer uncertain, as that number is gone."
    ),
}


def follow_change(sender: type, row: Part, before: dict[str, Any] | None, **_: Any) -> list[Message]:
    """Adapt the scenarios of a compartment or objective that was just stored, and say what they dropped.

    Raises `InputError` for a change that makes a scenario invalid.
    """
    if not isinstance(row, Compartment | Objective) or before is None:
        return []
    notes: list[Message] = []
    # A scenario is checked together with its reference, so that goes first.
    for scenario in sorted(row.scenarios.all(), key=lambda item: not item.data.get("is_reference")):
        try:
            notes += _adapt(scenario, {row._meta.model_name or "": before})
            scenario.situation()
        except InputError as error:
            template = N_("This change does not fit the scenario “{name}”; change that first. {cause}")
            cause = say(error.problems[0].message)
            raise InputError.single("breaks_scenario", template, name=scenario.name, cause=cause) from None
    return notes


def _unchecked(scenario: Scenario, parts: dict[str, Any]) -> Situation:
    """Build the scenario's situation without validating it, with `parts` in the place of the stored data."""
    subject, parts = (
        SUBJECTS[scenario.data["subject"]],
        {"compartment": scenario.compartment.data, "objective": scenario.objective.data} | parts,
    )
    situation_type: type[Situation] = subject.situation_type
    return situation_type.model_construct(
        compartment=Compartment(data=parts["compartment"]).value(),
        objective=subject.objective_type.parse(parts["objective"]),
        scenario=scenario.value(),
    )


def _adapt(scenario: Scenario, before: dict[str, Any]) -> Iterator[Message]:
    """Rename or drop the scenario's changed and uncertain values, and give a message for each dropped one."""
    if not any(scenario.data.get(field) for field in _DROPPED):
        return
    old, new, data = _unchecked(scenario, before), _unchecked(scenario, {}), scenario.plain_data()
    known, present = old.quantities(), new.quantities()
    for field in (field for field in _DROPPED if field in data):
        data[field] = []
        for item in scenario.data[field]:
            quantity = known[item["quantity"]]
            if path := item["quantity"] if item["quantity"] in present else _renamed(quantity, old, new):
                data[field].append(item | {"quantity": path})
            else:
                yield message(
                    "dropped", _DROPPED[field], name=scenario.name, quantity=quantity_name(quantity.label)
                )
    if data != scenario.plain_data():
        scenario.store(parse_scenario(data))


def _renamed(quantity: Quantity, old: Situation, new: Situation) -> str | None:
    """Give the quantity's new path if its row was only renamed: it has the same place in a list as long."""
    rows = quantity.location[:-2]
    if not quantity.label.item or len(value_at(old, rows)) != len(value_at(new, rows)):
        return None
    paths = (path for path, item in new.quantities().items() if item.location == quantity.location)
    return next((path for path in paths if path not in old.quantities()), None)
