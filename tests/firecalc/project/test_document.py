import json
from pathlib import Path

import pytest

from firecalc import InputError, Project
from firecalc.core.files import read_data
from tests.support.projects import EXAMPLE_FILE, MARKTHAL

TEXT = EXAMPLE_FILE.read_text("utf-8")
ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    "content",
    [
        MARKTHAL.as_yaml().encode(),
        json.dumps(MARKTHAL.as_data(), indent="\t").encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("length_m: 100", "length_m: 0100").replace("width_m: 100", "width_m: 1e2").encode(),
    ],
    ids=["export", "json", "bom", "utf-16", "windows-1252", "crlf", "number notation"],
)
def test_a_file_means_the_same_however_it_is_saved(content):
    assert Project.read(content) == MARKTHAL


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "empty"),
        ("- a list", "Expected fields"),
        ("a: [1,\nb: }", "Line 2"),
        ("\x00\x01", "not a text file"),
        (ALIAS_BOMB, "too many values"),
        ("a: &a [*a]", "too many values"),
        ("[" * 5000, "too many values"),
        (TEXT.replace("format_version: 1", "format_version: 2"), "format_version: The file has format 2"),
        (TEXT.replace("format_version: 1", ""), "format_version: This field is required"),
        (
            TEXT.replace("occupants: 3000", "ocupants: 3000"),
            "compartments[0].ocupants: This field is unknown",
        ),
        (TEXT.replace("occupants: 3000", "occupants: 3000\n    occupants: 30"), "“occupants” is given twice"),
        (TEXT.replace("height_m: 7", "height_m: 7,5"), "compartments[0].height_m: Enter a number"),
        (TEXT.replace("pre_movement_s: 120", "pre_movement_s: 2:00"), "pre_movement_s: Enter a number"),
        (
            TEXT.replace("compartment: Hal", "compartment: Hall"),
            "scenarios[0].compartment: The project has no “Hall”",
        ),
        (
            TEXT.replace("name: RWA\n", "name: Sprinklers\n"),
            "scenarios[2].name: The name “Sprinklers” is already in use",
        ),
        (TEXT.replace("base_height_m: 1}", "base_height_m: 9}"), "scenarios[0].fire.base_height_m"),
    ],
    ids=lambda value: value[:25],
)
def test_a_bad_file_is_refused_with_the_place_and_the_cause(text, expected):
    with pytest.raises(InputError) as caught:
        Project.read(text.encode())
    assert expected in str(caught.value)


def holds(later, stored):
    """A later release may add fields, but changes and drops none."""
    if isinstance(stored, dict):
        return all(key in later and holds(later[key], stored[key]) for key in stored)
    if isinstance(stored, list):
        return len(later) == len(stored) and all(map(holds, later, stored))
    return later == stored


def test_a_file_exported_in_format_1_opens_whole():
    """Never renew that file: it stands for what users have stored."""
    content = (Path(__file__).parent / "format_1.yaml").read_bytes()
    assert holds(Project.read(content).as_data(), read_data(content))


def test_an_optional_text_that_is_left_blank_is_empty():
    project = Project.read(b"format_version: 1\nproject:\n  name: Hall\n  reference:\n")
    assert project.project.reference == ""
