"""An input as read-only tables for the report, arranged like its form."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

from django.utils.translation import gettext

from apps.ui.layout import Rows, Section, Toggle, fields_of, spec_at
from apps.ui.numbers import significant
from apps.ui.wording import translated
from firecalc.core.inputs import Choice, FieldSpec, Input, field_specs

Names = Mapping[str, Sequence[tuple[str, str]]]

DEFAULT_MARK = "*"
_LISTED_PAIRS = 12
_MOST_COLUMNS, _SIDE_BY_SIDE = 12, 4


@dataclass(frozen=True)
class Table:
    """A list field of an input, with a row of texts for each item. `empty` is shown if it has none."""

    path: str
    title: str
    header: list[str]
    rows: list[list[str]]
    empty: str


class Fact(NamedTuple):
    """One field of an input, as a label and a text."""

    path: str
    label: str
    text: str


@dataclass(frozen=True)
class Description:
    """One section of a form, for reading."""

    title: str
    facts: list[Fact]
    tables: list[Table]


def describe(
    model: Input, sections: Iterable[Section], without: Collection[str] = (), names: Names | None = None
) -> list[Description]:
    """Describe an input by the sections of its form, leaving out the paths in `without`.

    `names` gives, by field, what to show for each key of a reference table.
    """
    descriptions = []
    for section in sections:
        paths: list[str] = []
        absent: list[Fact] = []
        tables = []
        for item in section.items:
            if isinstance(item, str):
                paths.append(item)
            elif item.path in without:
                continue
            elif isinstance(item, Toggle) and getattr(model, item.path):
                paths += fields_of(type(model), item.path)
            elif isinstance(item, Toggle):
                absent.append(Fact(item.path, translated(item.label), gettext("no")))
            else:
                tables += _tables(model, item, without, names or {})
        facts = [
            fact for path in paths if path not in (*without, "subject") and (fact := _fact(model, path))
        ] + absent
        if facts or tables:
            descriptions.append(Description(translated(section.title), facts, tables))
    return descriptions


def value_text(value: Any, unit: str = "") -> str:
    """Write any field's value for the reader, in their language."""
    if isinstance(value, Choice):
        return f"{value.prefix}{translated(value.label)}"
    if isinstance(value, bool):
        return gettext("yes") if value else gettext("no")
    if isinstance(value, list):
        if len(value) > _LISTED_PAIRS:
            return gettext("{count} points").format(count=len(value))
        return " ".join(f"({significant(first)}; {significant(second)})" for first, second in value)
    return value if isinstance(value, str) else f"{significant(value)}\u00a0{unit}".strip()


def _cell(owner: Input, spec: FieldSpec, names: Names | None = None) -> str:
    """Write one field's value, with a mark if it is the default. Empty if the field does not apply."""
    value = getattr(owner, spec.name)
    if value and names and spec.name in names:
        value = dict(names[spec.name]).get(value, value)
    text = value_text(value, spec.unit) if value is not None and spec.applies_to(owner) else ""
    return text + DEFAULT_MARK * bool(text and value == spec.default)


def _fact(model: Input, path: str) -> Fact | None:
    spec = spec_at(type(model), path)
    text = _cell(reduce(getattr, path.split(".")[:-1], model), spec)
    return Fact(path, translated(spec.label), text) if text else None


def _tables(model: Input, rows: Rows, without: Collection[str], keyed: Names) -> list[Table]:
    spec = spec_at(type(model), rows.path)
    items, title = getattr(model, rows.path), translated(spec.label)
    names = [name for name in (*rows.fields, *rows.more) if f"{rows.path}.{name}" not in without]
    columns = [
        [translated(column.label), *(_cell(item, column, keyed) for item in items)]
        for column in (field_specs(spec.kind)[name] for name in names)
    ]
    used = [column for column in columns if any(column[1:])]
    if len(used) <= _MOST_COLUMNS:
        header, *lines = map(list, zip(*used, strict=True)) if used else [[]]
        return [Table(rows.path, title, header, lines, translated(rows.empty))]
    # Too wide for a page, so the items go side by side.
    tables = []
    for first in range(1, len(items) + 1, _SIDE_BY_SIDE):
        header, *lines = ([column[0], *column[first : first + _SIDE_BY_SIDE]] for column in used)
        tables.append(Table(rows.path, title, header, [line for line in lines if any(line[1:])], ""))
    return tables
