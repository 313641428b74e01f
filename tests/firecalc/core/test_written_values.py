"""Values as people write them in a project file."""

import json

import pytest
import yaml

from firecalc import InputError, Project, run_project
from tests.support.scenarios import (
    COLUMN,
    PROTECTED,
    changed,
    justified,
    kinds,
    plant,
    result_of,
    shop,
    shop_with_curve,
    steel,
)

pytestmark = pytest.mark.usefixtures("quick_verdicts")

COLUMNS = steel(action="standard", members=[COLUMN | PROTECTED])
CROWD = [{"quantity": "compartment.occupants", "value": 300}]
WIDER = [{"quantity": "compartment.exits[Doors].width_m", "value": 2}]


def written(data, path, text, dump=yaml.safe_dump):
    """The file, with exactly this text at that place."""
    return dump(changed(data, path, "HERE")).replace('"HERE"', text).replace("HERE", text)


@pytest.mark.parametrize("dump", [yaml.safe_dump, json.dumps])
@pytest.mark.parametrize(
    ("data", "path", "text"),
    [
        (shop(), "compartments[0].occupants", "2.000"),
        (shop(), "compartments[0].pre_movement_s", "1.200"),
        (shop(), "compartments[0].fire_load_mj_m2", '"1.250"'),
        (shop(overrides=CROWD), "scenarios[0].overrides[0].value", "3.000"),
        (shop_with_curve(), "scenarios[0].fire.hrr_kw[5][1]", "9.000"),
        (COLUMNS, "scenarios[0].members[0].permanent_kn", "1.455"),
        (plant(), "scenarios[0].outcomes[1].damage", "80.000"),
    ],
)
def test_a_number_that_may_be_thousands_gets_a_doubt_that_survives_an_export(data, path, text, dump):
    project = Project.read(written(data, path, text, dump).encode())
    for again in (project.as_yaml(), project.as_data(), justified(project.as_data())):
        result = result_of(again)
        assert (result.verdict, "ambiguous_number" in kinds(result)) == ("undecided", True)
    assert "ambiguous_number" not in kinds(result_of(changed(project.as_data(), path, 150)))


@pytest.mark.parametrize(
    ("data", "path", "text"),
    [
        (COLUMNS, "compartments[0].height_m", "2.625"),
        (shop(), "compartments[0].walls[0].thickness_m", "0.125"),
        (shop(), "compartments[0].exits[0].width_m", "2.125"),
        (shop(overrides=WIDER), "scenarios[0].overrides[0].value", "2.125"),
        (shop(), "compartments[0].fire_load_mj_m2", "700.125"),
        (COLUMNS, "scenarios[0].members[0].permanent_kn", "650.125"),
        (
            shop_with_curve([[0, 0], [5, 1], [10, 4.5], [150, 1000], [450, 9000]]),
            "scenarios[0].fire.hrr_kw[1][1]",
            "1.125",
        ),
    ],
)
def test_a_number_that_cannot_be_thousands_is_plain(data, path, text):
    result = result_of(written(data, path, text))
    assert (result.verdict, result.doubts) == ("met", [])


def test_an_export_means_its_decimals_but_a_slip_typed_into_it_is_still_seen():
    exported = Project.parse(changed(plant(), "scenarios[0].outcomes[0].damage", 1.125)).as_yaml()
    assert result_of(exported).doubts == []
    assert "ambiguous_number" in kinds(result_of(exported.replace("damage: 80000.0", "damage: 80.000")))


def test_the_rules_of_a_compartment_with_an_unclear_number_are_not_shown():
    text = written(shop() | {"bbl": {"highest_floor_m": 0}}, "compartments[0].occupants", "2.000")
    assert "met" not in {check.verdict for check in run_project(Project.read(text.encode())).bbl_checks()}


@pytest.mark.parametrize(
    ("data", "path"),
    [
        (shop(objective={"criteria": {"visibility_m": 30}}), "objectives[0].criteria.clear_height_m"),
        (shop(objective={"criteria": {}}), "objectives[0].criteria.flux_kw_m2"),
        (plant(), "objectives[0].acceptable_annual_casualties"),
    ],
)
def test_a_criterion_is_switched_off_by_null_and_not_by_leaving_it_empty(data, path):
    assert result_of(written(data, path, "null")).verdict == "met"
    empty = Project.read(written(data, path, "").encode())
    result = result_of(justified(empty.as_data()))
    assert (result.verdict, kinds(result)) == ("undecided", {"empty_criterion"})


@pytest.mark.parametrize(
    "text", ["2026.110", "1.50", "1_000", "+31", "0x1F", "007", "no", "12:30", "2026-12-01", "1e3"]
)
def test_a_text_field_keeps_what_was_typed(text):
    assert Project.read(written(shop(), "project.reference", text).encode()).project.reference == text


def test_a_number_in_json_keeps_its_zero_as_text():
    assert (
        Project.read(written(shop(), "project.reference", "2026.110", json.dumps).encode()).project.reference
        == "2026.110"
    )


@pytest.mark.parametrize(("text", "value"), [("yes", True), ("No", False), ("on", True), ("FALSE", False)])
def test_a_switch_reads_as_before(text, value):
    assert (
        Project.read(written(shop(), "scenarios[0].use_sprinklers", text).encode())
        .scenarios[0]
        .use_sprinklers
        is value
    )


@pytest.mark.parametrize(
    ("path", "text", "value"),
    [
        ("compartments[0].use", "Retail", "retail"),
        ("compartments[0].use", "Other use", "other"),
        ("compartments[0].walls[0].material", "Normal Concrete", "normal_concrete"),
        ("compartments[0].sprinkler_quality", "TWO_SUPPLIES", "two_supplies"),
        ("objectives[0].consequence_class", "CC3", "cc3"),
        ("scenarios[0].subject", "Structure", "structure"),
        *(
            ("scenarios[0].members[0].profile", text, "HEB 240")
            for text in ("HEB240", "HE 240 B", "HE240B", "he-b 240")
        ),
        *(
            ("scenarios[0].members[0].profile", text, value)
            for text, value in (("IPE300", "IPE 300"), ("HE 200 A", "HEA 200"), ("HE300M", "HEM 300"))
        ),
    ],
)
def test_a_choice_or_profile_means_the_same_however_it_is_spelt(path, text, value):
    assert Project.parse(changed(COLUMNS, path, text)) == Project.parse(changed(COLUMNS, path, value))


@pytest.mark.parametrize("text", ["IPE 300 A", "HE 240", "HEB 245", "HEAA 200"])
def test_a_profile_is_never_taken_for_a_similar_one(text):
    with pytest.raises(InputError, match="The catalogue has no"):
        Project.parse(changed(COLUMNS, "scenarios[0].members[0].profile", text))
