"""Reading and writing the YAML or JSON in which people keep inputs and projects, and writing CSV."""

import codecs
import json
import math
import re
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
# A longer whole number does not fit in a float.
MOST_DIGITS = 308

_INT, _FLOAT, _NULL = (f"tag:yaml.org,2002:{name}" for name in ("int", "float", "null"))
_TOO_LARGE = 10**MOST_DIGITS
_JSON_STRING = r'"(?:[^"\\]++|\\.)*+"'
# A key such as `"name":`, another string, a number, a bracket, a comma or the end of a line.
_JSON_TOKEN = re.compile(rf"(?P<key>{_JSON_STRING})\s*+:|{_JSON_STRING}|(?P<number>\d+)|[][{{}},\n]")
_SLIPS = {
    r" *\t\s*[\w-]+[: ]": N_("Line {line} is indented with a tab. Use spaces."),
    r"[ -]*(\w+:)?\xa0": N_("Line {line} has a no-break space, as in text from a web page. Type a space."),
    r"```|\s*//": N_("Line {line} is no part of YAML or JSON. Remove it."),
}


class _Loader(yaml.CSafeLoader):
    """A YAML loader that refuses a repeated key, and leaves 010, 1:30, no and dates as text."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._checked: set[yaml.Node] = set()

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        # Only the first time does a mapping hold just its own keys, and none that it merges.
        if node not in self._checked:
            self._checked.add(node)
            seen: set[str] = set()
            for key, _ in node.value:
                if not isinstance(key, yaml.ScalarNode):
                    raise _syntax_error(_line_of(key), "found a list or a mapping as a key")
                if key.value != "<<":
                    _add_key(seen, key.value, _line_of(key))
        super().flatten_mapping(node)

    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        try:
            return super().construct_object(node, deep)
        except (ValueError, LookupError, ArithmeticError):
            # Such as `!!int x`, or `0x_`, which only looks like a number.
            raise _unreadable_number(_line_of(node), node.value) from None

    def construct_number(self, node: yaml.ScalarNode) -> Any:
        digits = self.construct_scalar(node).lstrip("+-")
        if ":" in digits or (node.tag == _INT and len(digits) > 1 and digits.startswith("0")):
            return node.value
        if node.tag == _INT:
            return WrittenInt.of(_fitting(self.construct_yaml_int(node)), node.value)
        return WrittenFloat.of(self.construct_yaml_float(node), node.value)

    def construct_switch(self, node: yaml.ScalarNode) -> Any:
        """Read only `true` and `false` as booleans. A boolean field still accepts `yes` and `no` as text."""
        return {"true": True, "false": False}.get(self.construct_scalar(node).lower(), node.value)

    def construct_text(self, node: yaml.ScalarNode) -> Any:
        return self.construct_scalar(node)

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
_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_text)


def read_data(content: bytes) -> Any:
    """Parse the content of a YAML or JSON file into plain data. Raises `InputError`."""
    refuse_larger(content, LARGEST_FILE_BYTES)
    data = _parse(decode(content))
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
        return _parse_json(text)
    except json.JSONDecodeError as error:
        json_line, json_cause = error.lineno, error.msg.removesuffix(" at")
    try:
        _refuse_huge_yaml(text)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line, cause = error.problem_mark.line + 1 if error.problem_mark else 1, str(error.problem)
    except yaml.reader.ReaderError as error:
        line, cause = text.encode()[: error.position].count(b"\n") + 1, error.reason
    except RecursionError:
        raise _too_complex() from None
    # YAML stumbles over some valid JSON, so the reader that got further has found the real mistake.
    if json_line > line and text.lstrip().startswith(("{", "[")):
        line, cause = json_line, json_cause
    raise _slip_near(text, line) or _syntax_error(line, cause)


def _parse_json(text: str) -> Any:
    try:
        data = json.loads(
            text,
            object_pairs_hook=_json_object,
            parse_int=lambda text: _fitting(int(text)),
            parse_float=lambda text: WrittenFloat.of(float(text), text),
        )
        _refuse_huge(data)
    except json.JSONDecodeError:
        raise
    except (InputError, ValueError, RecursionError):
        _refuse_json_by_line(text)
        raise _too_complex() from None
    return data


def _fitting(number: int) -> int:
    if abs(number) >= _TOO_LARGE:
        raise ValueError("too many digits")
    return number


def _json_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(fields := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return fields


def _refuse_json_by_line(text: str) -> None:
    """Raise `InputError` for JSON that is well formed but unusable. Python's reader does not say where."""
    keys: list[set[str]] = []
    line, count = 1, 0
    for token in _JSON_TOKEN.finditer(text):
        line += token[0].count("\n")
        count += token[0] == ","
        if token["key"] and keys:
            with suppress(json.JSONDecodeError):
                _add_key(keys[-1], json.loads(token["key"]), line)
        elif token["number"] and len(token["number"]) > MOST_DIGITS:
            raise _unreadable_number(line, token["number"])
        elif token[0] in ("{", "["):
            keys.append(set())
        elif token[0] in ("}", "]"):
            del keys[-1:]
        if len(keys) > DEEPEST_NESTING or count > MOST_VALUES:
            raise _too_complex(line)


def _refuse_huge_yaml(text: str) -> None:
    """Raise `InputError` before libyaml builds a deep tree by recursion, or PyYAML merges endless keys."""
    count = 0.0
    sizes: dict[str | None, float] = {}
    unclosed: list[tuple[str | None, float]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, count))
            sizes[event.anchor] = math.inf
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = unclosed.pop()
            sizes[anchor] = count - start
        count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if len(unclosed) > DEEPEST_NESTING or count > 3 * MOST_VALUES:
            raise _too_complex(_line_of(event))


def _line_of(item: Any) -> int:
    return int(item.start_mark.line) + 1


def _add_key(seen: set[str], key: str, line: int) -> None:
    if key in seen:
        template = N_("The field “{name}” is given twice, the second time on line {line}.")
        raise InputError.single("repeated", template, name=key.encode(errors="replace").decode(), line=line)
    seen.add(key)


def _slip_near(text: str, line: int) -> InputError | None:
    """Name a slip of typing or pasting. YAML may notice it only a few lines further on."""
    lines = text.split("\n", line)[:line]
    for number in range(max(len(lines) - 3, 0), len(lines)):
        for pattern, template in _SLIPS.items():
            if re.match(pattern, lines[number]):
                return InputError.single("syntax", template, line=number + 1)
    return None


def _syntax_error(line: int, cause: str) -> InputError:
    template = N_("Line {line} is not valid YAML or JSON: {cause}.")
    return InputError.single("syntax", template, line=line, cause=cause)


def _unreadable_number(line: int, text: str) -> InputError:
    template = N_("Line {line} has a number that cannot be read: “{text}”.")
    return InputError.single("syntax", template, line=line, text=text if len(text) < 30 else f"{text[:30]}…")


def _refuse_huge(data: Any) -> None:
    """Raise `InputError` for too many values. YAML aliases let a small file stand for endless data."""
    waiting, count = [(data, 0)], 0
    while waiting:
        value, depth = waiting.pop()
        children = list(value.values()) if isinstance(value, dict) else value
        if isinstance(children, list | tuple):
            count += len(children)
            if count > MOST_VALUES or depth > DEEPEST_NESTING:
                raise _too_complex()
            waiting += [(child, depth + 1) for child in children]


def _too_complex(line: int | None = None) -> InputError:
    if line is None:
        template = N_("The file holds too many values, or nests them too deeply.")
        return InputError.single("too_complex", template)
    template = N_("At line {line} the file holds too many values, or nests them too deeply.")
    return InputError.single("too_complex", template, line=line)
