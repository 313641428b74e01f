"""Reading YAML and JSON: whatever is wrong with a file, the error is an `InputError` that says where."""

import itertools
from contextlib import suppress

import pytest

from firecalc import InputError
from firecalc.core.files import read_data

TAGS = "null bool int float binary timestamp omap pairs set str seq map merge value python/name:os.path"
VALUES = [
    "",
    "''",
    "x",
    "-",
    "1",
    "0x_",
    "._",
    "é",
    "[]",
    "[x]",
    "[[x]]",
    "{}",
    "{a: 1}",
    "[{a: 1}]",
    "{=: []}",
]


def doubling(template):
    return "l0: &l0 {a: 1}\n" + "".join(
        f"l{n + 1}: &l{n + 1} {template.replace('N', str(n))}\n" for n in range(60)
    )


@pytest.mark.parametrize("place", ["a: {}", "? {}\n: 1", "a: [{} ]", "<<: {}", "a: &x {}\nb: {{<<: *x}}"])
def test_any_tag_on_any_value_is_read_or_refused_with_its_line(place):
    refusals = []
    for tag, value in itertools.product(TAGS.split(), VALUES):
        try:
            read_data(f"first: 1\n{place.format(f'!!{tag} {value}')}\n".encode())
        except InputError as error:
            refusals.append(str(error))
    assert refusals
    assert [text for text in refusals if not text.startswith(("Line 2 ", "Line 3 "))] == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\nb: !!int ''", "Line 2 has a number that cannot be read"),
        ("a: 1\nb: " + "9" * 400, "Line 2 has a number that cannot be read"),
        ('{"a": "1",\n"b": ' + "9" * 400 + "}", "Line 2 has a number that cannot be read"),
        ("a: 1\nb: !!int " + "9" * 5000, "Line 2 has a number that cannot be read"),
        ("a: ééééééé\nb: \x07\nc: 1", "Line 2 is not valid YAML or JSON: control characters"),
        ("a:\n\tb: 1", "Line 2 is indented with a tab"),
        ("a:\xa01\nb: 2", "Line 1 has a no-break space"),
        ("```yaml\na: 1\n```", "Line 1 is no part of YAML or JSON"),
        ('// note\n{\n  "a": 1\n}', "Line 1 is no part of YAML or JSON"),
        ("a: 1\nb: *nowhere", "Line 2 is not valid"),
        ("a: 1\n---\nb: 2", "Line 2 is not valid"),
        ('a: 1\nb: "\\ud800"', "Line 2 is not valid"),
        ("a: 1\n[x]: 2", "Line 2 is not valid"),
        ('{"a": "\\ud83d\\udd25",\n"b": 1\n"c": 2}', "Line 3 is not valid"),
        ("a: 1\nb: 2\na: 3", "“a” is given twice, the second time on line 3"),
        (
            '{"a": {"b": "\\"a\\": {"},\n"b": 2,\n"\\u0061": 3}',
            "“a” is given twice, the second time on line 3",
        ),
        ("a: 1\nb: " + "[" * 100, "At line 2 the file holds too many values"),
        ('{"a":\n' + "[" * 100_000, "At line 2 the file holds too many values"),
        ('{"a":\n' + "[" * 40 + "]" * 40 + "}", "At line 2 the file holds too many values"),
        ("a: 1\nb: &b [*b]", "At line 2 the file holds too many values"),
        (doubling("[*lN, *lN]"), r"At line \d+ the file holds too many values"),
        (doubling("{<<: [*lN, *lN]}"), r"At line \d+ the file holds too many values"),
        (doubling("!!pairs [a: *lN, b: *lN]"), r"At line \d+ the file holds too many values"),
    ],
    ids=lambda text: text[:24],
)
def test_a_mistake_is_named_with_its_line(text, words):
    with pytest.raises(InputError, match=words):
        read_data(text.encode())


def test_a_merged_key_that_is_overridden_is_not_repeated():
    text = "deep: {base: &base {a: 1}, more: &more {<<: *base, a: 2}}\nlast: {<<: *more}"
    assert read_data(text.encode())["last"] == {"a": 2}


@pytest.mark.parametrize(
    "text", ["a: &x {b: [1, 2.5e3, 'c'], <<: {d: ~}}\ne: *x\n", '{"a": [1, {"b": "\\n"}]}']
)
def test_no_slip_of_one_character_gives_another_error(text):
    outcomes = []
    for index, slip in itertools.product(range(len(text)), ["", *"!&*?|>%@`\"'\\[]{}:,-#=\t\n\r\x85\ufeff"]):
        with suppress(InputError):
            outcomes.append(read_data(f"{text[:index]}{slip}{text[index + 1 :]}".encode()))
    assert read_data(text.encode()) in outcomes
