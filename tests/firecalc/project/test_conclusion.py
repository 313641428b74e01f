"""The conclusion, and the measures and conditions that go with it."""

from firecalc import ProjectResults, run_project
from tests.support.buildings import building, door, objective, room, scenario, steel
from tests.support.projects import FABRIEK, KANTOOR, MACHINEFABRIEK, MARKTHAL, WONING

STEEL = {"objectives": [objective("structure")], "scenarios": [steel()]}


def test_each_failed_rule_is_named_with_its_article_and_numbers():
    hall = room(length_m=60, occupants=300, exits=[door(1)])
    conclusion = run_project(building(hall, **STEEL)).as_data()["conclusion"]
    assert conclusion["verdict"] == "not_met"
    assert conclusion["sentences"][1:4] == [
        "In “A”, the size is 1200 m²; article 4.51(1) allows at most 1000 m².",
        "In “A”, the number of usable exits is 1; article 4.66(7) asks at least 2.",
        "In “A”, the exits have a capacity of 90 people; article 4.80(1) asks it for all 300 occupants.",
    ]


def test_the_compartments_without_a_scenario_that_counts_are_named():
    scenarios = [steel(), steel("T", compartment="B", counts_for_verdict=False)]
    results = run_project(building(room(), room("B"), room("C"), **STEEL | {"scenarios": scenarios}))
    assert (results.conclusion().verdict, results.conclusion().uncovered_compartments) == ("met", ["B", "C"])
    assert "covers “B”, “C”" in " ".join(results.conclusion().sentences)
    assert results.coverage(results.project.objectives[0]) == (1, 3)


def test_without_the_bbl_the_first_sentence_says_so():
    assert (
        "The Bbl is not checked"
        in run_project(building(room(), bbl=False, **STEEL)).conclusion().sentences[0]
    )


def test_restored_results_keep_what_was_concluded():
    stored = run_project(building(room(wbdbo_min=30))).as_data()
    assert ProjectResults.restore(building(room()), stored).as_data() == stored


def told(project):
    """The first compartment's measures and its conditions."""
    first = ProjectResults(project, {}).reliance()[0]
    return " | ".join(str(text) for _, text in first.measures), " | ".join(map(str, first.conditions))


def test_an_escape_verdict_needs_an_alarm_and_the_means_of_its_input_are_no_maxima():
    measures, conditions = told(MARKTHAL)
    assert "A fire alarm system" in measures
    assert "Roof vents" not in measures
    assert "On average at most 3000 people are present" in conditions
    assert "At most" not in conditions
    assert "within 120 s." not in conditions


def test_a_sampled_occupancy_stays_a_maximum_where_a_rule_is_met_by_it():
    sampled = scenario("escape", uncertainties=[{"quantity": "compartment.occupants", "variation": 0.2}])
    _, conditions = told(building(room(), objectives=[objective("escape")], scenarios=[sampled]))
    assert "At most 40 people are present." in conditions


def test_a_natural_fire_needs_its_windows_and_a_standard_fire_does_not():
    assert "61.4 m² in all, which are open from the start" in told(KANTOOR)[0]
    windows = [{"width_m": 2, "height_m": 1}]
    measures, conditions = told(building(room(openings=windows), **STEEL))
    assert "Windows" not in measures
    assert "fire load" not in conditions


def test_nobody_counts_the_people_in_a_dwelling_for_its_steel():
    assert "people" not in told(WONING)[1]


def test_frame_needs_all_that_it_scores_and_bare_steel_has_no_protection_to_keep():
    measures, conditions = told(FABRIEK)
    for expected in ("independent water supply", "300 m³", "call points", "Hose reels", "on watch"):
        assert expected in measures
    assert "fire protection" not in conditions


def test_an_event_tree_needs_what_its_forks_count_on():
    measures, _ = told(MACHINEFABRIEK)
    assert "“CO2 blust m2” has a probability of at least 0.98" in measures
    assert "“Personeel blust m1” has a probability of at least 0.9" in measures


def test_an_allowance_of_the_bbl_becomes_a_condition():
    _, conditions = told(building(room(has_low_permanent_load=True, is_open_plan=True), top_m=8))
    assert "permanent fire load stays at most 500" in conditions
    assert "not subdivided" in conditions
