"""The base of every input type. A field declares its label, unit, range and help once, here."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from itertools import chain
from types import NoneType, UnionType
from typing import Any, NamedTuple, Self, Union, get_args, get_origin

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from firecalc.core.errors import InputError, Location, Problem, problems_in
from firecalc.core.messages import N_, message
from firecalc.core.written_values import WrittenNumber

_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
LONGEST_NAME = 120
LONGEST_PROSE = 20_000


class Choice(StrEnum):
    """An enum of texts that each have a translatable label. Write members as `NAME = "value", "label"`."""

    label: str

    def __new__(cls, value: str, label: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        return member

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        """Find the member that is written with capitals or spaces, or as its English label."""
        wanted = _plain_words(value) if isinstance(value, str) else None
        by_value = [member for member in cls if _plain_words(member.value) == wanted]
        found = by_value or [member for member in cls if wanted and _plain_words(member.label) == wanted]
        return found[0] if len(found) == 1 else None

    @property
    def prefix(self) -> str:
        """Untranslated text that goes before the label."""
        return ""


def _plain_words(text: str) -> str:
    return " ".join(re.split(r"[\s_-]+", text.strip().casefold()))


@dataclass(frozen=True)
class Plausible:
    """The values that a field is likely to have, although its range allows more."""

    low: float = 0.0
    high: float = np.inf
    """Outside `low` and `high`, a value was more likely typed in the wrong unit."""
    highest_as_thousands: float = np.inf
    """A number such as `2.000` is not taken for thousands if these would exceed this."""


def entry(
    label: str,
    default: Any = ...,
    *,
    help: str = "",
    unit: str = "",
    when: str = "",
    plausible: Plausible | None = None,
    **limits: Any,
) -> Any:
    """Declare a field. `when="kind=a|b"` says that it only applies for those values of a sibling."""
    extra: dict[str, Any] = {"unit": unit, "when": when}
    field = Field(default, title=label, description=help, json_schema_extra=extra, **limits)
    if plausible:
        field.metadata.append(plausible)
    return field


def criterion_entry(label: str, default: Any = None, *, help: str = "", unit: str = "", **limits: Any) -> Any:
    """Declare a limit that None switches off. A file must say `null` for that: empty is not enough."""
    extra: dict[str, Any] = {"unit": unit, "when": "", "criterion": True}
    return Field(default, title=label, description=help, json_schema_extra=extra, **limits)


def rare_list_entry(label: str, max_length: int) -> Any:
    """Declare a list that is left out of the data while it is empty, as it mostly is."""
    return entry(label, [], max_length=max_length, exclude_if=lambda rows: not rows)


def name_entry(default: Any = ...) -> Any:
    """Declare a name, which is required unless it has a default."""
    return entry(N_("Name"), default, min_length=int(default is ...), max_length=LONGEST_NAME)


def prose_entry(label: str, help: str = "") -> Any:
    """Declare a long, optional text."""
    return entry(label, "", help=help, max_length=LONGEST_PROSE)


class InputRule(NamedTuple):
    """A condition between fields, with the place and the message of the error if it is broken."""

    broken: Any
    """True if it is broken; an array of booleans where the fields hold samples."""
    location: Location
    template: str
    values: Mapping[str, Any] = {}


@dataclass(frozen=True)
class FieldSpec:
    """What a field declared with `entry`, in the form that pages, errors and reports use."""

    name: str
    label: str
    help: str
    unit: str
    when: str
    kind: Any
    """The type without `| None`; for a list, that of its items."""
    is_list: bool
    is_optional: bool
    is_required: bool
    default: Any
    low: float
    high: float
    max_length: int | None
    is_criterion: bool
    plausible: Plausible | None

    @property
    def is_number(self) -> bool:
        return self.kind in (int, float) and not self.is_list

    @property
    def is_model(self) -> bool:
        return isinstance(self.kind, type) and issubclass(self.kind, Input)

    def choice_for(self, text: str) -> Choice | None:
        """Find the choice that a text means, if the text is not its exact value."""
        is_choice = isinstance(self.kind, type) and issubclass(self.kind, Choice)
        return self.kind._missing_(text) if is_choice and text not in self.kind._value2member_map_ else None

    def applies_to(self, model: "Input") -> bool:
        """Whether the field's `when` condition holds in this input."""
        sibling, _, values = self.when.partition("=")
        if not sibling:
            return True
        value = getattr(model, sibling)
        return ("" if value is None else str(value).lower()) in values.split("|")


@cache
def field_specs(model: type["Input"]) -> dict[str, FieldSpec]:
    """Describe the fields of an input type, by name."""
    specs = {}
    for name, info in model.model_fields.items():
        kind: Any = info.annotation
        is_optional = get_origin(kind) in (Union, UnionType) and NoneType in get_args(kind)
        if is_optional:
            kind = get_args(kind)[0]
        is_list = get_origin(kind) is list
        extra: Any = info.json_schema_extra or {}
        limits = {
            key: getattr(constraint, key)
            for constraint in info.metadata
            for key in ("ge", "le", "max_length")
            if hasattr(constraint, key)
        }
        specs[name] = FieldSpec(
            name=name,
            label=info.title or name,
            help=info.description or "",
            unit=extra.get("unit", ""),
            when=extra.get("when", ""),
            kind=get_args(kind)[0] if is_list else kind,
            is_list=is_list,
            is_optional=is_optional,
            is_required=info.is_required(),
            default=None if info.is_required() else info.default,
            low=limits.get("ge", -np.inf),
            high=limits.get("le", np.inf),
            max_length=limits.get("max_length"),
            is_criterion=extra.get("criterion", False),
            plausible=next((item for item in info.metadata if isinstance(item, Plausible)), None),
        )
    return specs


class Input(BaseModel):
    """An immutable, validated input. Unknown fields are refused."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        str_strip_whitespace=True,
        coerce_numbers_to_str=True,
    )

    @classmethod
    def parse(cls, data: object) -> Self:
        """Validate plain data, as read from JSON or YAML. Raises `InputError`."""
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise InputError(problems_in(error)) from None

    def as_data(self) -> dict[str, Any]:
        """Give plain data that `parse` turns back into this input."""
        return self.model_dump(mode="json")

    @classmethod
    def presets(cls, choices: dict[str, Any]) -> dict[str, Any]:
        """Give a table's values for the fields that the data leaves out. `choices` is not validated yet."""
        return {}

    def rules(self) -> Iterator[InputRule]:
        """List the conditions between fields that validation checks."""
        yield from ()

    def nested(self) -> Iterator["Input"]:
        """List this input and every input within it."""
        yield self
        for value in self.__dict__.values():
            for item in value if isinstance(value, list) else [value]:
                if isinstance(item, Input):
                    yield from item.nested()

    def _idle_fields(self) -> Iterator[InputRule]:
        """Refuse values in fields that do not apply, since those are more likely a mistake than a wish."""
        for name, spec in field_specs(type(self)).items():
            if spec.when and getattr(self, name) != spec.default and not spec.applies_to(self):
                template = N_("This value would be ignored, because of what “{other}” is set to.")
                yield InputRule(True, (name,), template, {"other": spec.when.partition("=")[0]})

    @model_validator(mode="before")
    @classmethod
    def _prepare(cls, data: Any) -> Any:
        if isinstance(data, dict):
            for name, spec in field_specs(cls).items():
                value = data.get(name, ...)
                if value is None and spec.default == "":
                    # In YAML, an empty text and no value look the same.
                    data = data | {name: ""}
                if spec.kind is str and isinstance(value, WrittenNumber):
                    data = data | {name: value.text}
                if isinstance(value, str) and (choice := spec.choice_for(value)):
                    data = data | {name: choice.value}
                if spec.is_number and isinstance(value, bool):
                    raise InputError.single("float_type", N_("Enter a number."), (name,))
                if isinstance(value, str) and _UNSTORABLE.search(value):
                    raise InputError.single(
                        "control", N_("Contains an invisible control character."), (name,)
                    )
            return cls.presets(data) | data
        return data

    @model_validator(mode="after")
    def _apply_rules(self) -> Self:
        problems = [
            Problem(rule.location, message("conflict", rule.template, **rule.values))
            for rule in chain(self._idle_fields(), self.rules())
            if rule.broken
        ]
        if problems:
            raise InputError(problems)
        return self


class LocatedField(NamedTuple):
    """A field somewhere within an input, with its location and the input that holds it."""

    location: Location
    owner: Input
    spec: FieldSpec
    group: str
    """The label of the field that holds its owner."""

    @property
    def value(self) -> Any:
        return getattr(self.owner, self.spec.name)

    @property
    def pattern(self) -> str:
        """Its path without the numbers of rows, as in `compartment.exits.width_m`."""
        return ".".join(part for part in self.location if isinstance(part, str))

    def wording(self) -> dict[str, str]:
        """Give the values that name this field in a sentence.

        The sentence starts with `{group}{item} – {label}`, and has a number before `{unit}`.
        """
        row, name = self.location[-2:-1], getattr(self.owner, "name", "")
        item = (f" “{name}”" if name else f" {row[0] + 1}") if row and isinstance(row[0], int) else ""
        unit = self.spec.unit and f" {self.spec.unit}"
        return {"group": self.group, "item": item, "label": self.spec.label, "unit": unit}


def located_fields(model: Input, location: Location = (), group: str = "") -> Iterator[LocatedField]:
    """List every plain field that applies, in this input and in all inputs within it."""
    for name, spec in field_specs(type(model)).items():
        value, here = getattr(model, name, None), (*location, name)
        if isinstance(value, Input):
            yield from located_fields(value, here, spec.label)
        elif isinstance(value, list) and value and isinstance(value[0], Input):
            for index, row in enumerate(value):
                yield from located_fields(row, (*here, index), spec.label)
        elif not spec.is_model and spec.applies_to(model):
            yield LocatedField(here, model, spec, group)


def value_at(data: Any, location: Location) -> Any:
    """Look up a location within an input or within plain data. Gives None where there is nothing."""
    for part in location:
        if isinstance(part, int):
            data = data[part] if isinstance(data, list | tuple) and part < len(data) else None
        else:
            data = data.get(part) if isinstance(data, dict) else getattr(data, part, None)
    return data


def required_where_applicable(model: Input, *names: str) -> Iterator[InputRule]:
    """Give the rules that these fields may be left empty only where they do not apply."""
    for name in names:
        is_missing = isinstance(getattr(model, name), str | None) and not getattr(model, name)
        applies = field_specs(type(model))[name].applies_to(model)
        yield InputRule(is_missing and applies, (name,), N_("This field is required."))


def unique_names(field: str, items: list[Any]) -> Iterator[InputRule]:
    """Give the rules that no two rows of a list have the same name."""
    seen = set()
    for index, item in enumerate(items):
        template = N_("The name “{name}” is already in use.")
        yield InputRule(
            item.name and item.name in seen, (field, index, "name"), template, {"name": item.name}
        )
        seen.add(item.name)
