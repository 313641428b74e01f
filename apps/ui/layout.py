"""How the fields of an input type are arranged for people, in a form and in the report."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from firecalc.core.inputs import FieldSpec, Input, field_specs


@dataclass(frozen=True)
class Rows:
    """A list field, shown as rows. `more` are the fields that few people change."""

    path: str
    fields: Sequence[str]
    add: str
    """The label of the button that adds a row."""
    more: Sequence[str] = ()
    empty: str = ""
    """The text to show when there are no rows."""
    start: Mapping[str, Any] = field(default_factory=dict)
    """The values of a new row, where they differ from the defaults."""
    links: Mapping[str, str] = field(default_factory=dict)
    """For a field that names a row: the lists to offer names from, parted by spaces."""


@dataclass(frozen=True)
class Toggle:
    """An input that may be absent, behind a checkbox."""

    path: str
    label: str


@dataclass(frozen=True)
class Section:
    """A titled part of a form. An item that is a text is the path of a field."""

    title: str
    items: Sequence[str | Rows | Toggle]
    help: str = ""
    is_folded: bool = False
    buttons: Sequence[tuple[str, str]] = ()
    """Each an action and its label. The editor changes the form, and does not save it."""
    importer: str = ""
    """The name of the route that reads a spreadsheet for this section."""


Layout = Sequence[Section]


def spec_at(model: type[Input], path: str) -> FieldSpec:
    """Look up a field by its dotted path."""
    name, _, rest = path.partition(".")
    spec = field_specs(model)[name]
    return spec_at(spec.kind, rest) if rest else spec


def fields_of(model: type[Input], path: str) -> list[str]:
    """List the paths of all fields of a nested input."""
    return [f"{path}.{name}" for name in field_specs(spec_at(model, path).kind)]
