"""A form for an input type. It holds what was typed as text, so that an error loses nothing.

Fields are named by their path: `exits.0.width_m`.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar, get_origin

from django.utils.translation import gettext
from pydantic_core import to_jsonable_python

from apps.ui.descriptions import value_text
from apps.ui.layout import Layout, Rows, Section, Toggle, fields_of, spec_at
from apps.ui.numbers import editable
from apps.ui.wording import say, translated
from firecalc.core.errors import InputError, Problem, location_of
from firecalc.core.inputs import LONGEST_PROSE, Choice, FieldSpec, Input, field_specs
from firecalc.core.messages import N_
from firecalc.core.numerals import is_ambiguous, parse_number, parse_pairs
from firecalc.core.unclear_values import could_be_thousands

InputT = TypeVar("InputT", bound=Input)
Options = Sequence[tuple[str, str]]

NEW_ROW = "__row__"
CHECKED = "true"
# A criterion has a checkbox with this after its name, which says that it is left empty on purpose.
OFF = ".off"
SEARCHED_FROM = 300


@dataclass
class Field:
    """One field of a form, with the text that it holds."""

    name: str
    spec: FieldSpec
    text: str
    options: Options | None = None
    errors: list[str] = field(default_factory=list)
    links: str = ""
    """For a field that names a row of a list: the lists to offer names from, parted by spaces."""
    suggestions: Options = ()
    is_off: bool = False
    """Whether "Not tested" is ticked beside a criterion."""
    kind = "field"

    @property
    def label(self) -> str:
        return translated(self.spec.label)

    @property
    def help(self) -> str:
        return translated(self.spec.help)

    @property
    def widget(self) -> str:
        if self.name == "subject":
            return "hidden"
        if self.options is not None:
            return "select"
        if self.spec.kind is bool:
            return "checkbox"
        if get_origin(self.spec.kind) is tuple:
            return "pairs"
        if self.spec.is_number:
            return "number"
        return "prose" if self.spec.max_length == LONGEST_PROSE else "text"

    @property
    def reading(self) -> str:
        """Its text as a person reads it: the label of a choice, or yes or no."""
        return (
            value_text(bool(self.text))
            if self.widget == "checkbox"
            else dict(self.options or ()).get(self.text, self.text)
        )

    @property
    def is_searchable(self) -> bool:
        return len(self.options or ()) >= SEARCHED_FROM

    @property
    def condition(self) -> str:
        """`name=value|value`: the field applies when that other field has one of those values."""
        prefix, dot, _ = self.name.rpartition(".")
        return self.spec.when and f"{prefix}{dot}{self.spec.when}"

    def value(self) -> Any:
        """Parse the text. Raises `InputError`."""
        if self.widget == "checkbox":
            return self.text == CHECKED
        if self.widget in ("text", "prose") or (self.spec.default == "" and not self.text):
            return self.text.replace("\r\n", "\n")
        if not self.text.strip():
            if self.spec.is_criterion and not self.is_off:
                raise InputError.single("missing", N_("Enter a limit, or tick “Not tested”."))
            if self.spec.is_optional:
                return None
            raise InputError.single("missing", "This field is required.")
        if self.widget in ("select", "hidden"):
            return self.text
        return (
            parse_number(self.text, self._decimal_mark())
            if self.widget == "number"
            else parse_pairs(self.text)
        )

    def _decimal_mark(self) -> str:
        """Give the mark in a number such as 2,625 if thousands do not fit this field, and otherwise ""."""
        text = self.text.strip()
        return text[-4] if is_ambiguous(text) and not could_be_thousands(text, self.spec, self.name) else ""


@dataclass
class Row:
    """One row of a list in a form. `marker` names the hidden input that says that the row exists."""

    marker: str
    fields: list[Field]
    more: list[Field]

    @property
    def is_unfolded(self) -> bool:
        return any(item.errors for item in self.more)


@dataclass
class Group:
    """A list of rows, or the fields behind a toggle."""

    kind: str
    name: str
    label: str
    rows: list[Row]
    layout: Rows | None = None
    blank: Row | None = None
    """The empty row that the browser copies when the user adds one."""
    is_on: bool = True
    errors: list[str] = field(default_factory=list)


@dataclass
class BoundSection:
    """A section of the layout, with its fields and their texts."""

    layout: Section
    items: list[Field | Group]

    @property
    def is_open(self) -> bool:
        return not self.layout.is_folded or any(item.errors for item, _ in _with_context(self.items))


def _with_context(items: list[Field | Group]) -> Iterator[tuple[Field | Group, str]]:
    """List everything that can carry an error, with the words that say where it is."""
    for item in items:
        yield item, item.label
        if isinstance(item, Group):
            for number, row in enumerate(item.rows, start=1):
                place = f"{item.label} {number}" if item.kind == "rows" else item.label
                yield from ((inner, f"{place} – {inner.label}") for inner in (*row.fields, *row.more))


class InputForm(Generic[InputT]):
    """The form of one input type, arranged by a layout and filled with texts."""

    def __init__(
        self,
        model: type[InputT],
        layout: Layout,
        texts: Mapping[str, str],
        options: Mapping[str, Options] | None = None,
    ) -> None:
        """`options` has the choices of text fields and the suggestions for numbers, by field name."""
        self.model, self.texts, self.options = model, texts, options or {}
        self.version = texts.get("version", "")
        self.general_errors: list[str] = []
        self.conflicts: list[tuple[str, str, str]] = []
        self.sections = [
            BoundSection(section, [self._bind(item) for item in section.items]) for section in layout
        ]
        self._places = {
            item.name: (item, place)
            for section in self.sections
            for item, place in _with_context(section.items)
        }

    def data(self) -> dict[str, Any]:
        """Give plain data from the fields that can be read. The others get an error."""
        data: dict[str, Any] = {}
        for item in (item for section in self.sections for item in section.items):
            if isinstance(item, Field):
                self._store(data, item, item.name)
            else:
                data[item.name] = self._group_data(item)
        return data

    def read(self) -> InputT | None:
        """Give the validated input, or None with the errors placed at their fields."""
        data = self.data()
        is_readable = not self.errors
        try:
            value = self.model.parse(data)
        except InputError as error:
            for problem in error.problems:
                # A conflict with the default of an unreadable field would only confuse.
                if is_readable or problem.message.code != "conflict":
                    self.add_problem(problem)
            return None
        return value if is_readable else None

    def add_problem(self, problem: Problem) -> None:
        """Show a problem at its field, or above the form if the form has no such field."""
        parts = [str(part) for part in problem.location]
        for name in (".".join(parts), ".".join(part for part in parts if not part.isdigit())):
            if name in self._places:
                item, _ = self._places[name]
                if isinstance(item, Group) or not item.errors:
                    item.errors.append(say(problem.message))
                return
        self.general_errors.append(say(problem.message))

    @property
    def errors(self) -> list[tuple[str, str]]:
        """Every error, as the name of its field (or "") and a sentence."""
        placed = [
            (name, f"{place}: {error}")
            for name, (item, place) in self._places.items()
            for error in item.errors
        ]
        return [("", error) for error in self.general_errors] + placed

    def compare(self, saved: Mapping[str, Any], typed: Mapping[str, Any]) -> None:
        """List the fields in which two versions differ, so that neither is lost."""
        forms = [
            InputForm(self.model, [item.layout for item in self.sections], texts_of(data), self.options)
            for data in (saved, typed)
        ]
        theirs, mine = (
            {name: item.reading for name, (item, _) in form._places.items() if isinstance(item, Field)}
            for form in forms
        )
        places = forms[0]._places | forms[1]._places
        for name, (group, _) in places.items():
            if isinstance(group, Group) and group.kind == "toggle":
                theirs[name], mine[name] = (value_text(bool(data.get(name))) for data in (saved, typed))
        self.conflicts = [
            (places[name][1], theirs.get(name, ""), mine.get(name, ""))
            for name in theirs | mine
            if theirs.get(name, "") != mine.get(name, "")
        ]

    def _group_data(self, group: Group) -> Any:
        rows: list[dict[str, Any]] = []
        for row in group.rows if group.is_on else []:
            rows.append({})
            for item in (*row.fields, *row.more):
                self._store(rows[-1], item, item.spec.name)
        return rows if group.kind == "rows" else next(iter(rows), None)

    def _applies(self, item: Field) -> bool:
        sibling, _, values = item.condition.partition("=")
        other, _ = self._places.get(sibling, (None, ""))
        return not isinstance(other, Field) or (
            other.text.strip() in values.split("|") and self._applies(other)
        )

    def _store(self, data: dict[str, Any], item: Field, path: str) -> None:
        if not self._applies(item):
            return
        *parents, name = path.split(".")
        for parent in parents:
            data = data.setdefault(parent, {})
        try:
            data[name] = item.value()
        except InputError as error:
            item.errors += [say(problem.message) for problem in error.problems]

    def _bind(self, item: str | Rows | Toggle) -> Field | Group:
        if isinstance(item, str):
            return self._field(item, spec_at(self.model, item), self.texts.get(item, ""))
        spec = spec_at(self.model, item.path)
        if isinstance(item, Toggle):
            texts = default_texts(spec.kind, f"{item.path}.") | dict(self.texts.items())
            fields = [
                self._field(path, spec_at(self.model, path), texts.get(path, ""))
                for path in fields_of(self.model, item.path)
            ]
            is_on = self.texts.get(item.path) == CHECKED
            return Group("toggle", item.path, translated(item.label), [Row("", fields, [])], is_on=is_on)
        # Rows are numbered afresh, since the browser leaves gaps where rows were removed.
        prefixes = [
            name.removesuffix("row")
            for name in self.texts
            if name.startswith(f"{item.path}.") and name.endswith(".row")
        ]
        rows = [
            self._row(item, spec, str(index), self.texts, prefix) for index, prefix in enumerate(prefixes)
        ]
        blank = self._row(item, spec, NEW_ROW, default_texts(spec.kind) | texts_of(item.start), "")
        return Group("rows", item.path, translated(spec.label), rows, item, blank)

    def _row(self, rows: Rows, spec: FieldSpec, key: str, texts: Mapping[str, str], prefix: str) -> Row:
        def bind(names: Sequence[str]) -> list[Field]:
            specs = field_specs(spec.kind)
            return [
                replace(
                    self._field(f"{rows.path}.{key}.{name}", specs[name], texts.get(prefix + name, "")),
                    links=rows.links.get(name, ""),
                )
                for name in names
            ]

        return Row(f"{rows.path}.{key}.row", bind(rows.fields), bind(rows.more))

    def _field(self, name: str, spec: FieldSpec, text: str) -> Field:
        options = self.options.get(spec.name)
        if spec.is_criterion:
            return Field(name, spec, text, is_off=self.texts.get(name + OFF) == CHECKED and not text.strip())
        if spec.is_number:
            return Field(name, spec, text, suggestions=options or ())
        if options is not None and text and text not in dict(options):
            options = [*options, (text, text)]
        if isinstance(spec.kind, type) and issubclass(spec.kind, Choice):
            options = [(member.value, value_text(member)) for member in spec.kind]
            if spec.is_optional or spec.is_required:
                options.insert(0, ("", gettext("Automatic") if spec.is_optional else gettext("Choose…")))
        return Field(name, spec, text, options)


def texts_of(data: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """Give the texts that a form shows for this plain data, by field name."""
    texts: dict[str, str] = {}
    for key, value in data.items():
        name = prefix + key
        if isinstance(value, Mapping):
            texts |= {name: CHECKED} | texts_of(value, f"{name}.")
        elif isinstance(value, list) and all(isinstance(row, Mapping) for row in value):
            for index, row in enumerate(value):
                texts |= {f"{name}.{index}.row": ""} | texts_of(row, f"{name}.{index}.")
        elif isinstance(value, list):
            texts[name] = "\n".join("  ".join(map(editable, pair)) for pair in value)
        elif isinstance(value, bool):
            texts[name] = CHECKED if value else ""
        elif value is not None:
            texts[name] = value if isinstance(value, str) else editable(value)
    return texts


def starting_texts(model: type[Input], data: Mapping[str, Any]) -> dict[str, str]:
    """Give the texts that a form opens with. An unclear value stands as written, so it is asked again."""
    texts = texts_of({name: value for name, value in data.items() if name != "unclear_values"})
    texts |= {name + OFF: CHECKED for name in _criteria(model) if name not in texts}
    for item in data.get("unclear_values", []):
        *place, row, column = ("", *location_of(item["field"]))
        if isinstance(row, int) and isinstance(column, int):
            name = ".".join(map(str, place[1:]))
            points = [line.split() for line in texts[name].splitlines()]
            points[row][column] = item["text"]
            texts[name] = "\n".join(map("  ".join, points))
        else:
            name = ".".join(map(str, location_of(item["field"])))
            texts |= {name: item["text"], name + OFF: ""}
    return texts


def _criteria(model: type[Input], prefix: str = "") -> Iterator[str]:
    """List the paths of an input type's criteria."""
    for name, spec in field_specs(model).items():
        if spec.is_criterion:
            yield prefix + name
        elif spec.is_model and not spec.is_list:
            yield from _criteria(spec.kind, f"{prefix}{name}.")


def default_data(model: type[Input]) -> dict[str, Any]:
    """Give every field's default as plain data, with None for a required field."""
    defaults = {name: spec.default for name, spec in field_specs(model).items()}
    return {name: to_jsonable_python(value) for name, value in defaults.items()}


def default_texts(model: type[Input], prefix: str = "") -> dict[str, str]:
    return texts_of(default_data(model), prefix)
