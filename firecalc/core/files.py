"""Reading and writing the YAML or JSON in which people keep inputs and projects, and writing CSV."""

import codecs
import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

import yaml

from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.core.written_values import WrittenFloat, WrittenInt, WrittenMapping

LARGEST_FILE_BYTES = 60_000_000
MOST_VALUES = 1_000_000
DEEPEST_NESTING = 30

_INT, _FLOAT, _NULL = (f"tag:yaml.org,2002:{name}" for name in ("int", "float", "null"))


class _Loader(yaml.CSafeLoader):
    """A YAML loader that refuses a repeated key, and leaves 010, 1:30, no and dates as text."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        keys = [key.value for key, _ in node.value if isinstance(key, yaml.ScalarNode) and key.value != "<<"]
        _refuse_repeats(keys)
        return super().construct_mapping(node, deep)

    def construct_number(self, node: yaml.ScalarNode) -> Any:
        digits = node.value.lstrip("+-")
        if ":" in digits or (node.tag == _INT and len(digits) > 1 and digits.startswith("0")):
            return node.value
        if node.tag == _INT:
            return WrittenInt.of(self.construct_yaml_int(node), node.value)
        return WrittenFloat.of(self.construct_yaml_float(node), node.value)

    def construct_switch(self, node: yaml.ScalarNode) -> Any:
        """Read only `true` and `false` as booleans. A boolean field still accepts `yes` and `no` as text."""
        return {"true": True, "false": False}.get(node.value.lower(), node.value)

    def construct_fields(self, node: yaml.MappingNode) -> Iterator[WrittenMapping]:
        fields = WrittenMapping()
        yield fields
        fields.update(self.construct_mapping(node))
        # Merged keys come first, so the mapping's own value is the last word.
        is_empty = {str(key.value): value.tag == _NULL and not value.value for key, value in node.value}
        fields.left_empty = frozenset(key for key in is_empty if is_empty[key])


_Loader.add_constructor(_INT, _Loader.construct_number)
_Loader.add_constructor(_FLOAT, _Loader.construct_number)
_Loader.add_constructor("tag:yaml.org,2002:bool", _Loader.construct_switch)
_Loader.add_constructor("tag:yaml.org,2002:map", _Loader.construct_fields)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)


def read_data(content: bytes) -> Any:
    """Parse the content of a YAML or JSON file into plain data. Raises `InputError`."""
    refuse_larger(content, LARGEST_FILE_BYTES)
    try:
        data = _parse(decode(content))
    except RecursionError:
        raise _too_complex() from None
    if data is None:
        raise InputError.single("empty", N_("The file is empty."))
    _refuse_huge(data)
    return data


def write_yaml(data: Any) -> str:
    return yaml.dump(data, Dumper=yaml.CSafeDumper, sort_keys=False, allow_unicode=True, width=100)


def as_csv(columns: Mapping[str, Iterable[float]], decimal_mark: str = ".") -> str:
    """Write columns of numbers as CSV. A decimal comma brings semicolons, as a Dutch spreadsheet expects."""
    separator = ";" if decimal_mark == "," else ","
    rows = (
        separator.join(f"{value:.8g}".replace(".", decimal_mark) for value in row)
        for row in zip(*columns.values(), strict=True)
    )
    return "\n".join([separator.join(columns), *rows, ""])


def decode(content: bytes) -> str:
    """Decode a text file in UTF-8, UTF-16 or Windows-1252. Raises `InputError`."""
    encodings = ["utf-8-sig", "cp1252"]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif content[:40].count(0) > 10:
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in encodings:
        with suppress(UnicodeDecodeError):
            if "\0" not in (text := content.decode(encoding)):
                return text
    raise InputError.single("encoding", N_("The file is not a text file in UTF-8, UTF-16 or Windows-1252."))


def refuse_larger(content: bytes, most_bytes: int) -> None:
    """Raise `InputError` if a file is larger than this."""
    if len(content) > most_bytes:
        raise InputError.single(
            "too_large", N_("The file is larger than {megabytes} MB."), megabytes=most_bytes // 1_000_000
        )


def _parse(text: str) -> Any:
    try:
        try:
            return json.loads(
                text,
                object_pairs_hook=_json_object,
                parse_float=lambda text: WrittenFloat.of(float(text), text),
            )
        except json.JSONDecodeError:
            _refuse_deep_yaml(text)
            return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        template = N_("Line {line} is not valid YAML or JSON: {cause}.")
        raise InputError.single("syntax", template, line=line, cause=str(error.problem)) from None
    except InputError:
        raise
    except (yaml.YAMLError, ValueError):
        raise InputError.single("encoding", N_("The file is not a text file in YAML or JSON.")) from None


def _refuse_deep_yaml(text: str) -> None:
    """Raise `InputError` for deep nesting, before libyaml builds its tree by recursion."""
    depth = 0
    for count, event in enumerate(yaml.parse(text, _Loader)):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST_NESTING or count > 3 * MOST_VALUES:
            raise _too_complex()


def _json_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    _refuse_repeats([key for key, _ in pairs])
    return dict(pairs)


def _refuse_repeats(keys: list[str]) -> None:
    seen = set()
    for key in keys:
        if key in seen:
            raise InputError.single("repeated", N_("The field “{name}” is given twice."), name=key)
        seen.add(key)


def _refuse_huge(data: Any) -> None:
    """Raise `InputError` for too many values. YAML aliases let a small file stand for endless data."""
    waiting, count = [(data, 0)], 0
    while waiting:
        value, depth = waiting.pop()
        children = list(value.values()) if isinstance(value, dict) else value
        if isinstance(children, list):
            count += len(children)
            if count > MOST_VALUES or depth > DEEPEST_NESTING:
                raise _too_complex()
            waiting += [(child, depth + 1) for child in children]


def _too_complex() -> InputError:
    return InputError.single("too_complex", N_("The file holds too many values, or nests them too deeply."))
