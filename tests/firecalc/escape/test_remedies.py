"""What would make it pass."""

import pytest
from scipy.stats import norm

from firecalc import Project
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.levers import Lever, compartment_with_installation, scenario_with_remedy
from firecalc.escape.remedies import find_combinations, find_remedy
from firecalc.project.analyses import ANALYSES
from tests.support.projects import situation
from tests.support.scenarios import GROWTH, justified, shop

pytestmark = pytest.mark.usefixtures("quick_verdicts")

VENTS = [{"name": "Vents", "count": 0, "area_m2": 1, "opens": "detection"}]
DELAY = {"quantity": "compartment.pre_movement_s", "distribution": "lognormal", "variation": 0.2}
ALARM = {"quantity": "compartment.detection.time_s", "distribution": "lognormal", "variation": 0.2}


def first(data):
    project = Project.parse(data)
    return project.situation(project.scenarios[0])


def failing(**compartment):
    """RSET is 120 + 120 + 60 × 700 ÷ 540 = 318 s, about as long as ASET."""
    room = {"occupants": 700, "pre_movement_s": 120, "roof_vents": VENTS, "smoke_control_failure": 0.02}
    return shop(room | compartment, uncertainties=[GROWTH, DELAY, ALARM], sampling={"samples": 640})


def adopted(given, *changes):
    room, scenario = given.compartment, given.scenario
    for change in changes:
        room, scenario = (
            compartment_with_installation(room, change.lever),
            scenario_with_remedy(scenario, change.lever, change.overrides),
        )
    return ANALYSES["escape"].run(
        EscapeSituation.parse(dict(given) | {"compartment": room, "scenario": scenario})
    )


def test_the_number_of_occupants_that_just_passes_is_the_one_calculated_by_hand():
    external = {"aset_s": 600, "deviation_s": 60, "source": "test"}
    given = situation(
        compartment={"occupants": 6000},
        external_aset=external,
        uncertainties=[],
        sampling={"samples": 20_480},
    )
    by_hand = (600 + 60 * norm.ppf(0.0524) - 240) / 60 * 810
    assert 0.98 * by_hand < find_remedy(given, Lever.OCCUPANTS).needed <= by_hand


@pytest.mark.parametrize(
    "lever", [Lever.DETECTION_TIME, Lever.PRE_MOVEMENT, Lever.SMOKE_DETECTORS, Lever.SPRINKLERS]
)
def test_detection_alarm_and_sprinklers_are_tried_and_pass_as_a_scenario(lever):
    given = first(failing())
    remedy = find_remedy(given, lever)
    result = adopted(given, remedy)
    assert (result.verdict, result.doubts) == ("met", [])
    assert result.monte_carlo.last_occupant == remedy.estimate


@pytest.mark.parametrize(
    ("lever", "room"),
    [
        (Lever.EXIT_WIDTH, {"occupants": 1000, "pre_movement_s": 60}),
        (Lever.OCCUPANTS, {"pre_movement_s": 60, "occupants": 1000}),
        (Lever.OCCUPANTS, {"pre_movement_s": 60, "occupants": 100}),
        (Lever.VENT_AREA, {"pre_movement_s": 150}),
    ],
)
def test_a_remedy_only_just_passes(lever, room):
    given = first(failing(**room))
    remedy = find_remedy(given, lever)
    result = adopted(given, remedy)
    assert (result.verdict, result.doubts) == ("met", [])
    assert remedy.estimate.high > 0.8 * result.acceptable.probability


@pytest.mark.parametrize("lever", [Lever.EXIT_WIDTH, Lever.OCCUPANTS, Lever.DETECTION_TIME])
def test_when_no_value_passes_it_gives_the_best_that_the_lever_reaches(lever):
    given = first(failing(pre_movement_s=220))
    remedy, now = find_remedy(given, lever), adopted(given).monte_carlo.last_occupant
    assert (remedy.needed, remedy.note.code) == (None, "no_remedy")
    assert 0.1 < remedy.best.value < now.value


def test_two_measures_pass_together_where_neither_does_alone():
    given = first(failing(occupants=1300, pre_movement_s=150))
    pair = next(pair for pair in find_combinations(given) if pair.is_enough)
    assert adopted(given, *pair.changes).verdict == "met"
    modest = [change for change in pair.changes if not change.is_installation]
    assert modest
    assert all(adopted(given, change).verdict == "not_met" for change in modest)


def test_sprinklers_are_not_proposed_where_they_would_raise_a_doubt():
    remedy = find_remedy(first(failing(height_m=15, pre_movement_s=200)), Lever.SPRINKLERS)
    assert (remedy.needed, remedy.note.code) == (None, "doubted")


def test_no_proposal_leaves_the_usual_range():
    room = find_remedy(first(failing(occupants=30, pre_movement_s=40)), Lever.EXIT_WIDTH)
    assert room.needed == pytest.approx(3 * 0.86)
    ward = find_remedy(first(failing(use="healthcare", occupants=1700)), Lever.PRE_MOVEMENT)
    assert (ward.needed, ward.best_value) == (None, 60)


def test_a_doubt_that_is_justified_does_not_stop_the_search():
    data = failing(walking_speed_m_s=2)
    assert find_remedy(first(data), Lever.PRE_MOVEMENT).note.code == "doubted"
    assert find_remedy(first(justified(data)), Lever.PRE_MOVEMENT).needed < 120


def test_where_no_pair_passes_a_third_change_is_added():
    given = first(failing(occupants=1800, pre_movement_s=300, roof_vents=[], height_m=4.5))
    found = find_combinations(given)[0]
    assert len(found.changes) > 2
    assert adopted(given, *found.changes).verdict == "met"


def test_quicker_discovery_passes_where_failing_detection_alone_exceeds_the_limit():
    given = first(shop(objective={"acceptable_probability": 0.05}, sampling={"samples": 640}))
    assert adopted(given).monte_carlo.last_occupant.value >= 0.0625
    assert adopted(given, find_remedy(given, Lever.DISCOVERY)).verdict == "met"
