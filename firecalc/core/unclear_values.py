"""Values that a file leaves unclear: `2.000`, which may be two thousand, and a criterion left empty.

Release 0.1.0 accepted them, so they are still read as it read them. The part that holds one keeps a note of
it, through import and export, and the note withholds the verdict until the value is written clearly.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any, Self

from pydantic import ModelWrapValidatorHandler, model_validator

from firecalc.core.errors import Location, location_of, path_of
from firecalc.core.inputs import (
    FieldSpec,
    Input,
    LocatedField,
    entry,
    field_specs,
    located_fields,
    rare_list_entry,
    value_at,
)
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, impossible
from firecalc.core.numerals import decimal_marks, is_ambiguous
from firecalc.core.unusual_values import plausible_range
from firecalc.core.written_values import WrittenFloat, WrittenMapping

MOST_NOTED = 100
# A fire has an `area_m2` too, so the plausible range of that name does not tell what a roof vent can be.
_LARGEST_ROOF_VENT_M2 = 100
_VALUES_OF_A_QUANTITY = ("value", "mean", "low", "mode", "high", "outcomes")


class UnclearValue(Input):
    """A note on a field that was written ambiguously, or on a criterion that was left empty (no text)."""

    field: str = entry(N_("Field"), min_length=1, max_length=200)
    text: str = entry(N_("As written"), "", max_length=20)


class ProjectPart(Input):
    """The base of compartments, objectives and scenarios, which each note their own unclear values."""

    unclear_values: list[UnclearValue] = rare_list_entry(N_("Unclear values"), MOST_NOTED)

    @model_validator(mode="wrap")
    @classmethod
    def _note_unclear(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        part = handler(data)
        if not isinstance(data, dict) or not (part.unclear_values or _may_be_unclear(data)):
            return part
        noted = [item for item in part.unclear_values if _still_stands(part, item)]
        noted += [
            item for place in located_fields(part) for item in _unclear(place, data) if item not in noted
        ]
        return part.model_copy(update={"unclear_values": noted[:MOST_NOTED]})


def could_be_thousands(text: str, spec: FieldSpec, path: str) -> bool:
    """Whether the field could hold this number if its point or comma parted thousands."""
    *_, parent, name = ["", *(part for part in location_of(path) if isinstance(part, str))]
    plausible = plausible_range(spec)
    highest = min(spec.high, plausible.high, plausible.highest_as_thousands)
    if (parent, name) == ("roof_vents", "area_m2"):
        highest = min(highest, _LARGEST_ROOF_VENT_M2)
    return is_ambiguous(text) and spec.low <= float(text.replace(".", "").replace(",", "")) <= highest


def with_exported_decimals(data: Any) -> Any:
    """Mark the numbers of an exported file as clear, since a point in an export is a decimal point.

    Only a number that ends in a zero can have been typed in afterwards, so that one stays unclear.
    """
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            data[key] = with_exported_decimals(value)
    is_plain = isinstance(data, WrittenFloat) and is_ambiguous(data.text) and not data.text.endswith("0")
    return float(data) if is_plain else data


def unclear_doubts(situation: Input) -> Iterator[Notice]:
    """Give a doubt for each unclear value. The situation is as entered, with its changed values listed."""
    for name, part in situation:
        # One doubt stands for all points of a curve.
        noted = reversed(part.unclear_values) if isinstance(part, ProjectPart) else ()
        for item in {item.field.rstrip("[]0123456789"): item for item in noted}.values():
            path = f"{name}.{item.field}"
            wording = next(
                place.wording() for place in located_fields(situation) if _holds(place, location_of(path))
            )
            if item.text:
                template = N_("{group}{item} – {label}: “{text}” can be read in two ways.")
                advice = N_("Write thousands without a separator, or add a zero to the decimals.")
                yield impossible("ambiguous_number", template, [path], advice, text=item.text, **wording)
            else:
                template = N_("{group}{item} – {label}: this criterion was left empty, so it is not tested.")
                advice = N_("Enter the limit, or switch the criterion off. In a file, write null for that.")
                yield impossible("empty_criterion", template, [path], advice, **wording)


def _holds(place: LocatedField, location: Location) -> bool:
    return location[: len(place.location)] == place.location


def _text_of(value: Any) -> str:
    return value.text if isinstance(value, WrittenFloat) else value.strip() if isinstance(value, str) else ""


def _may_be_unclear(data: Any) -> bool:
    """Take a quick look for unclear values, since nearly all data has none."""
    if data is None or type(data) in (float, int, bool):
        return False
    if isinstance(data, dict):
        return bool(getattr(data, "left_empty", None)) or any(map(_may_be_unclear, data.values()))
    return any(map(_may_be_unclear, data)) if isinstance(data, list) else is_ambiguous(_text_of(data))


def _still_stands(part: Input, item: UnclearValue) -> bool:
    """Whether the field still holds the value that the note is about."""
    location = location_of(item.field)
    if not any(_holds(place, location) for place in located_fields(part)):
        return False
    with suppress(ValueError):
        return bool(value_at(part, location) == (float(item.text) if item.text else None))
    return False


def _unclear(place: LocatedField, data: Any) -> Iterator[UnclearValue]:
    """Note what is unclear in one field, going by how `data` has it written."""
    spec, path = place.spec, path_of(place.location)
    owner, written = value_at(data, place.location[:-1]), value_at(data, place.location)
    if spec.is_criterion and isinstance(owner, WrittenMapping) and spec.name in owner.left_empty:
        yield UnclearValue(field=path)
    if spec.name in _VALUES_OF_A_QUANTITY and (quantity := getattr(place.owner, "quantity", "")):
        spec = _widest_fields().get(quantity.rpartition(".")[2], spec)
        path = f"{quantity.partition('[')[0]}.{spec.name}"
    if place.spec.is_number and could_be_thousands(_text_of(written), spec, path):
        yield UnclearValue(field=path_of(place.location), text=_text_of(written))
    elif isinstance(written, list) and all(isinstance(pair, list) for pair in written):
        for column in (0, 1):
            yield from _unclear_in_column(place, [_text_of(pair[column]) for pair in written], column, spec)


def _unclear_in_column(
    place: LocatedField, texts: list[str], column: int, spec: FieldSpec
) -> Iterator[UnclearValue]:
    """Note the ambiguous numbers of a curve's column, unless its other numbers show a decimal point."""
    if "." not in decimal_marks(texts):
        for row, text in enumerate(texts):
            if could_be_thousands(text, spec, spec.name):
                yield UnclearValue(field=path_of((*place.location, row, column)), text=text)


@cache
def _widest_fields() -> dict[str, FieldSpec]:
    """Find for each field name the number field with the highest limit.

    A changed or uncertain value names its quantity by a path alone, so its own field is not known.
    """
    specs, waiting = [], [Input]
    while waiting:
        model = waiting.pop()
        waiting += model.__subclasses__()
        specs += [spec for spec in field_specs(model).values() if spec.is_number]
    return {spec.name: spec for spec in sorted(specs, key=lambda spec: spec.high)}
