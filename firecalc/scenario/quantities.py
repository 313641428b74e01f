"""Addressing any number in an input by a path such as `compartment.exits[Main].width_m`."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

from firecalc.building.statutory_facts import StatutoryFacts
from firecalc.core.errors import Location
from firecalc.core.inputs import FieldSpec, Input, field_specs
from firecalc.core.results import Result

InputT = TypeVar("InputT", bound=Input)

# Numbers that steer the calculation and do not describe the case.
_SETTINGS = frozenset(
    {"overrides", "uncertainties", "external_aset", "sampling", "duration_s", "time_step_factor"}
)
# These only fill other fields, or serve the building rules.
_UNCALCULATED = frozenset({"storage_height_m", *field_specs(StatutoryFacts)})


class QuantityLabel(Result):
    """How a quantity is named. `group` and `name` are translatable; `item` is the user's name for a row."""

    path: str
    group: str = ""
    item: str = ""
    name: str
    unit: str = ""


class Influence(Result):
    """The share that an input has in the spread of a result."""

    label: QuantityLabel
    share: float


@dataclass(frozen=True)
class Quantity:
    """One number in an input, which a scenario can change or make uncertain."""

    label: QuantityLabel
    location: Location
    spec: FieldSpec
    value: float


def quantities_in(
    model: Input, path: str, location: Location, group: str = "", item: str = ""
) -> Iterator[Quantity]:
    """List the numbers in an input. Rows go by their name, or by their position from 1 if they have none."""
    for name, spec in field_specs(type(model)).items():
        value = getattr(model, name, None)
        if value is None or name in _SETTINGS or name in _UNCALCULATED or not spec.applies_to(model):
            continue
        if spec.is_number:
            label = _label(f"{path}.{name}", group, item, spec.label, spec.unit)
            yield Quantity(label, (*location, name), spec, value)
        elif spec.is_model and spec.is_list:
            names = [getattr(row, "name", "") for row in value]
            for index, row in enumerate(value):
                key = names[index] if names[index] and names.count(names[index]) == 1 else f"#{index + 1}"
                yield from quantities_in(
                    row, f"{path}.{name}[{key}]", (*location, name, index), spec.label, key
                )
        elif spec.is_model:
            yield from quantities_in(value, f"{path}.{name}", (*location, name), spec.label)


@lru_cache(maxsize=4096)
def _label(path: str, group: str, item: str, name: str, unit: str) -> QuantityLabel:
    return QuantityLabel(path=path, group=group, item=item, name=name, unit=unit)


def with_value(model: InputT, location: Location, value: Any) -> InputT:
    """Copy an input with one value changed. It is not validated, so the value may be an array of samples."""
    name, *rest = location
    if rest:
        old = getattr(model, str(name))
        if isinstance(rest[0], int):
            index = rest[0]
            value = [*old[:index], with_value(old[index], tuple(rest[1:]), value), *old[index + 1 :]]
        else:
            value = with_value(old, tuple(rest), value)
    return model.model_copy(update={str(name): value})
