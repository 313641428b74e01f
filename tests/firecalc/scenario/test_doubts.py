"""What a doubt does to a verdict, and what a justification does to a doubt."""

import ast
from pathlib import Path

import pytest

import firecalc
from firecalc import Project, run_project
from firecalc.core.inputs import field_specs
from firecalc.project.subjects import SUBJECTS
from tests.support.projects import FABRIEK, KANTOOR, MACHINEFABRIEK, MARKTHAL, WONING
from tests.support.scenarios import BEAM, changed, frame, justified, kinds, plant, result_of, shop, steel

WIDTH = "compartments[0].exits[0].width_m"
WIDE = changed(shop(), WIDTH, 9)
DOUBTED = {
    "escape": (WIDE, WIDTH, 10),
    "structure": (steel({"fire_load_variation": 0.03}), "compartments[0].fire_load_variation", 0.04),
    "frame": (frame(pressure_bar=50), "scenarios[0].pressure_bar", 60),
    "loss": (plant({"sprinkler_failure": 0.001}), "compartments[0].sprinkler_failure", 0.002),
}


@pytest.mark.parametrize(("data", "path", "other"), DOUBTED.values(), ids=DOUBTED)
def test_a_doubt_withholds_met_until_it_is_justified_and_again_when_its_value_changes(data, path, other):
    doubted = result_of(data)
    assert (doubted.verdict, doubted.by_numbers.verdict) == ("undecided", "met")
    assert str(doubted.conclusion) == str(doubted.doubts[0])
    assert doubted.doubts[0].fields[0] == path.replace("s[0]", "", 1)
    assert doubted.doubts[0].how_to_mend

    with_reason = justified(data, "Measured on site.")
    met = result_of(with_reason)
    assert (met.verdict, met.by_numbers, met.doubts[0].reason) == ("met", None, "Measured on site.")

    lapsed = result_of(changed(with_reason, path, other))
    assert (lapsed.verdict, lapsed.doubts[0].reason) == ("undecided", "")
    assert lapsed.doubts[0].lapsed_reason == "Measured on site."


def test_a_justification_outlives_a_change_to_anything_else():
    data = changed(justified(WIDE), "compartments[0].occupants", 450)
    data = changed(data, "compartments[0].exits[0].name", "Shutters")
    assert result_of(data).verdict == "met"
    assert result_of(Project.parse(data).as_yaml()).verdict == "met"


def test_a_justification_of_the_kind_alone_counts_for_nothing():
    data = changed(WIDE, "scenarios[0].justifications", [{"code": "implausible", "reason": "Always fine."}])
    assert result_of(data).verdict == "undecided"


def test_each_doubt_needs_its_own_justification():
    data = changed(justified(WIDE), "compartments[0].walking_speed_m_s", 2.5)
    result = result_of(data)
    assert (result.verdict, sorted(item.status for item in result.doubts)) == (
        "undecided",
        ["justified", "open"],
    )


def test_not_met_stays_not_met():
    result = result_of(changed(WIDE, "compartments[0].pre_movement_s", 600))
    assert (result.verdict, result.by_numbers, kinds(result)) == ("not_met", None, {"implausible"})


def test_what_is_impossible_cannot_be_justified():
    data = steel(action="localised", fire={"max_area_m2": 9}, members=[BEAM | {"distance_m": 90}])
    result = result_of(justified(data))
    assert (result.verdict, kinds(result)) == ("undecided", {"member_outside"})


def test_a_changed_value_is_mended_in_the_scenario():
    data = shop(overrides=[{"quantity": "compartment.exits[Doors].width_m", "value": 9}])
    assert result_of(data).doubts[0].fields == ["scenario.overrides[0].value"]


def test_run_prints_the_doubts_and_keeps_the_codes_of_release_0_1():
    data = run_project(Project.parse(changed(WIDE, "compartments[0].length_m", 80))).as_data()
    result = data["scenarios"][0]["escape"]
    wide, large = result["doubts"]
    assert (wide["status"], wide["weight"], wide["can_be_justified"]) == ("open", "doubt", True)
    assert "9 m is unusually high" in wide["text"]
    assert {(item["code"], item["weight"]) for item in result["notices"]} >= {
        (wide["code"], "doubt"),
        ("large_floor", "doubt"),
        ("sealed", "remark"),
    }
    assert large["code"].startswith("large_floor:")
    assert data["objectives"][0]["verdict"] == data["conclusion"]["verdict"] == "undecided"
    assert "doubts_open" in [point["code"] for point in data["conclusion"]["open_points"]]


def test_an_objective_below_the_bbl_is_not_met_without_saying_so():
    # Bbl, table 4.17b: an office above 5 m needs 90 minutes.
    data = steel(action="standard") | {"bbl": {"highest_floor_m": 9}}
    assert kinds(result_of(data)) == {"below_bbl"}
    assert result_of(justified(data)).verdict == "met"
    assert result_of(changed(data, "objectives[0].required_resistance_min", 90)).doubts == []
    assert result_of(justified(data) | {"bbl": {"highest_floor_m": 0}}).doubts == []


@pytest.mark.parametrize(
    "project", [FABRIEK, KANTOOR, MACHINEFABRIEK, MARKTHAL, WONING], ids=lambda p: p.project.name
)
def test_the_examples_leave_no_doubt_open_and_no_justification_idle(project):
    results = run_project(project)
    for scenario in project.scenarios:
        result = results.assessment(scenario)
        assert result.open_doubts == []
        assert {item.code for item in scenario.justifications} == {item.code for item in result.doubts}


def test_every_doubt_names_a_field():
    calls = [
        node
        for path in Path(firecalc.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("doubt", "impossible")
    ]
    listed = [call.args[2] for call in calls if isinstance(call.args[2], ast.List)]
    paths = [item.value for fields in listed for item in fields.elts if isinstance(item, ast.Constant)]
    assert len(paths) > 80
    assert all(fields.elts for fields in listed)
    assert [path for path in paths if not exists(path.split("."))] == []


def exists(names):
    def within(model, names):
        spec = field_specs(model).get(names[0])
        return bool(spec) and (len(names) == 1 or within(spec.kind, names[1:]))

    return any(within(item.situation_type, names) for item in SUBJECTS.values())
