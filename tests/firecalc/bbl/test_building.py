"""Rules that go by the whole building, or by the project's own data. The limits are the Bbl's."""

import pytest

from firecalc import InputError, ProjectResults
from firecalc.project.bbl_check import required_resistance_min
from tests.support.buildings import building, door, objective, room, row, scenario, steel

LOW = {"has_low_permanent_load": True}


@pytest.mark.parametrize("level", ["new", "existing"])
def test_a_sound_building_of_mixed_use_is_met(level):
    rooms = room(), room("B", "residential"), room("C", "detention"), room("D", "lodging")
    assert ProjectResults(building(*rooms, top_m=70, bbl={"level": level}), {}).conclusion().verdict == "met"


@pytest.mark.parametrize(
    ("level", "top_m", "shop", "above", "article", "minutes"),
    [
        ("new", 14, {}, {"use": "residential"}, "4.17(2)", 120),
        ("new", 14, LOW, {"use": "residential"}, "4.17(2)", 120),
        ("new", 7, LOW, {"use": "residential"}, "4.17(4)", 60),
        ("new", 5, LOW, {"use": "residential"}, "4.17(2)", 30),
        ("new", 3, {}, {"use": "lodging"} | LOW, "4.17(5)", 60),
        ("new", 3, LOW, {"use": "lodging"}, "4.17(5)", 30),
        ("new", 3, {}, {"use": "assembly", "has_beds": True}, "4.17(5)", 60),
        ("new", 14, {"has_independent_structure": True}, {"use": "residential"}, "4.17(4)", 90),
        ("new", 14, {}, {"use": "residential", "has_independent_structure": True}, "4.17(2)", 120),
        ("existing", 13, {}, {"use": "residential"}, "3.12(3)", 30),
        ("existing", 13.1, {}, {"use": "residential"}, "3.12(2)", 60),
        ("existing", 13.1, {}, {"use": "healthcare", "has_beds": True}, "3.12(4)", 60),
        ("existing", 13.1, {}, {"use": "assembly", "has_beds": True}, "3.12(3)", 30),
    ],
)
def test_a_structure_takes_the_time_of_what_it_carries(level, top_m, shop, above, article, minutes):
    project = building(room(use="retail", **shop), room("B", **above), top_m=top_m, bbl={"level": level})
    assert (row(project, "structure").article, row(project, "structure").required) == (article, minutes)
    assert required_resistance_min(project, "A") == minutes


def test_the_required_resistance_is_unknown_without_a_height_or_the_bbl():
    for project in (building(room(), top_m=None), building(room(), bbl=False)):
        assert required_resistance_min(project, "A") is None


@pytest.mark.parametrize(
    ("use", "top_m", "occupied_m", "structure", "wbdbo"),
    [
        ("office", 5, 0, 0, 30),
        ("office", 5.1, 0, 60, 60),
        ("residential", 9, 7, 30, 30),
        ("residential", 9, 7.1, 90, 60),
        ("lodging", 8, 5, 30, 60),
        ("lodging", 13.1, 10, 90, 60),
    ],
)
def test_each_paragraph_goes_by_its_own_kind_of_floor(use, top_m, occupied_m, structure, wbdbo):
    law = {"highest_occupied_floor_m": occupied_m, "is_one_plot": True}
    project = building(room(use=use, **LOW), top_m=top_m, bbl=law)
    assert (row(project, "structure").required, row(project, "wbdbo").required) == (structure, wbdbo)


def test_people_cannot_stay_above_the_highest_floor():
    with pytest.raises(InputError, match="highest_occupied_floor_m"):
        building(room(), top_m=3, bbl={"highest_occupied_floor_m": 4})


@pytest.mark.parametrize(
    ("height_m", "occupied_m", "verdict"), [(7.1, None, "met"), (9, None, "undecided"), (9, 0, "met")]
)
def test_a_high_hall_gets_the_lower_wbdbo_only_with_both_heights(height_m, occupied_m, verdict):
    law = {"is_one_plot": True, "highest_occupied_floor_m": occupied_m}
    assert row(building(room(height_m=height_m, wbdbo_min=30), bbl=law), "wbdbo").verdict == verdict


@pytest.mark.parametrize(
    ("law", "facts", "verdict"),
    [
        ({"highest_floor_m": 3}, {"structure_resistance_min": 30}, "met"),
        ({"highest_floor_m": 3}, {"structure_resistance_min": 29}, "not_met"),
        ({"highest_floor_m": 3}, {"structure_resistance_min": None}, "undecided"),
        ({"highest_floor_m": 3}, {"escape_floor_resistance_min": 20}, "not_met"),
        ({"highest_floor_m": 3}, {"structure_resistance_min": 0, "escape_floor_resistance_min": 30}, "met"),
        ({"highest_floor_m": 3}, {"structure_resistance_min": 0, "carries_no_escape_route": True}, "met"),
        ({"deepest_floor_m": 3}, {"structure_resistance_min": 0}, "not_met"),
        ({}, {"structure_resistance_min": 0}, "met"),
        ({"highest_floor_m": 3, "level": "existing"}, {"structure_resistance_min": 20}, "met"),
        ({"highest_floor_m": 3, "level": "existing"}, {"structure_resistance_min": 19}, "not_met"),
    ],
)
def test_floors_and_stairs_of_escape_routes_by_articles_4_17_1_and_3_12_1(law, facts, verdict):
    assert row(building(room(**facts), bbl=law), "escape_floors").verdict == verdict


@pytest.mark.parametrize("changes", [{}, {"counts_for_verdict": False}, {"action": "external"}])
@pytest.mark.parametrize(("protection_mm", "verdict"), [(0, "not_met"), (60, "met")])
def test_a_member_that_fails_sooner_overrules_the_stated_resistance(changes, protection_mm, verdict):
    parts = {"objectives": [objective("structure")], "scenarios": [steel("S", protection_mm, **changes)]}
    project = building(room(), room("B"), top_m=8, **parts)
    assert [row(project, topic).verdict for topic in ("structure", "escape_floors")] == [verdict] * 2
    assert row(project, "structure", "B").verdict == "met"


def test_a_member_that_lasts_does_not_stand_in_for_the_stated_resistance():
    parts = {"objectives": [objective("structure")], "scenarios": [steel()]}
    check = row(building(room(structure_resistance_min=None), top_m=8, **parts), "structure")
    assert check.verdict == "undecided"
    assert "Enter “Fire resistance of the structure”" in check.explanation


@pytest.mark.parametrize(("mass_kg", "minutes", "wbdbo"), [(10_000, 30, 30), (10_010, 60, 60)])
def test_the_permanent_inventory_overrules_the_tick_for_a_low_load(mass_kg, minutes, wbdbo):
    # 10,000 kg of 20 MJ/kg on 400 m² is the 500 MJ/m² of articles 4.17(3) and 4.53(3).
    item = {"fuel": "own", "calorific_value_mj_kg": 20, "mass_kg": mass_kg}
    project = building(room(use="residential", inventory=[item | {"is_permanent": True}, item], **LOW))
    assert (row(project, "structure").required, row(project, "wbdbo").required) == (minutes, wbdbo)


@pytest.mark.parametrize(
    ("top_m", "answers", "minutes", "verdict"),
    [
        (8, {}, 60, "met"),
        (8, {"permanent_load_mj_m2": 501}, 90, "not_met"),
        (8, {"structure_min": 15}, 60, "undecided"),
        (0, {"level": 2, "floor_height_m": 6}, 60, "met"),
        (0, {"level": -2, "floor_height_m": -6}, 60, "met"),
    ],
)
def test_frames_answers_are_the_projects_own_data_too(top_m, answers, minutes, verdict):
    parts = {"objectives": [objective("frame")], "scenarios": [scenario("frame", **answers)]}
    check = row(building(room(structure_resistance_min=60, **LOW), top_m=top_m, **parts), "structure")
    assert (check.required, check.verdict) == (minutes, verdict)


@pytest.mark.parametrize(("length_m", "verdict"), [(55, "met"), (150, "undecided")])
def test_a_usable_area_far_below_the_floor_is_not_believed(length_m, verdict):
    assert row(building(room(length_m=length_m, usable_area_m2=990)), "size").verdict == verdict


@pytest.mark.parametrize(("count", "verdict"), [(2, "met"), (1, "undecided")])
def test_the_only_exit_is_the_nearest_one(count, verdict):
    facts = {"exits": [door(count=count)], "walking_distance_m": 28, "nearest_exit_m": 10}
    assert row(building(room(**facts)), "distance").verdict == verdict


@pytest.mark.parametrize(
    ("level", "width_m", "height_m", "count"),
    [
        ("new", 0.85, 2.1, 2),
        ("new", 0.84, 2.1, 1),
        ("new", 0.85, 2.09, 1),
        ("existing", 0.5, 1.7, 2),
        ("existing", 0.49, 1.7, 1),
        ("existing", 0.5, 1.69, 1),
    ],
)
def test_an_exit_counts_from_the_passage_of_articles_4_78_and_3_59(level, width_m, height_m, count):
    project = building(room(occupants=226, exits=[door(2), door(width_m, height_m)]), bbl={"level": level})
    assert (row(project, "exits").provided, row(project, "exits").required) == (count, 2)
    if level == "new":
        assert row(project, "capacity").provided == pytest.approx(90 * (2 + width_m * (count - 1)))


def test_a_dwelling_with_only_a_hatch_has_no_exit():
    check = row(building(room(use="residential", occupants=2, exits=[door(0.6, 1)])), "exits")
    assert (check.article, check.verdict) == ("4.78(1)", "not_met")


@pytest.mark.parametrize("level", ["new", "existing"])
@pytest.mark.parametrize(
    ("building_m2", "other_m2", "verdict"),
    [(500, 50, "met"), (499, 50, "not_met"), (None, 115, "met"), (None, 114, "undecided")],
)
def test_cells_take_at_most_77_percent_of_the_building(level, building_m2, other_m2, verdict):
    rooms = room(use="detention", usable_area_m2=385), room("B", length_m=other_m2 / 10, width_m=10)
    project = building(*rooms, bbl={"level": level, "usable_area_m2": building_m2})
    assert row(project, "size").verdict == verdict


@pytest.mark.parametrize(
    ("top_m", "facts", "verdict"),
    [
        (4, {"storey_area_m2": 500}, "met"),
        (4, {"storey_area_m2": 499}, "not_met"),
        (4, {}, "undecided"),
        (0, {}, "met"),
        (4, {"has_no_bedridden_patients": True}, None),
    ],
)
def test_a_ward_takes_at_most_77_percent_of_its_storey(top_m, facts, verdict):
    ward = room(use="healthcare", has_beds=True, usable_area_m2=385, **facts)
    check = row(building(ward, room("B"), top_m=top_m), "storey_share")
    assert (check and check.verdict) == verdict


def ward(**changes):
    return (
        room(use="healthcare", occupancy="en_hospital_room", wbdbo_min=30, structure_resistance_min=30)
        | changes
    )


def hotel(**changes):
    return room(use="lodging") | changes


def occupied(height_m):
    return {"highest_occupied_floor_m": height_m}


@pytest.mark.parametrize(
    ("topic", "slipped", "sound", "code"),
    [
        # With beds, articles 4.53(1) and 4.17(5) ask 60 minutes.
        *(
            (
                topic,
                building(ward(), top_m=3, bbl={"is_one_plot": True}),
                building(ward(occupancy="nieman_healthcare"), top_m=3, bbl={"is_one_plot": True}),
                "beds_contradicted",
            )
            for topic in ("wbdbo", "structure")
        ),
        (
            "structure",
            building(room(structure_resistance_min=30), ward(name="B"), top_m=3),
            building(room(structure_resistance_min=60), ward(name="B"), top_m=3),
            "beds_contradicted",
        ),
        (
            "storey_share",
            building(ward(), top_m=3),
            building(ward(has_beds=True), room("B")),
            "beds_contradicted",
        ),
        # Table 4.17b asks 120 minutes above 13 m, and 60 up to 5 m.
        *(
            (
                "structure",
                building(hotel(structure_resistance_min=90), top_m=21, bbl=occupied(height_m)),
                building(hotel(), top_m=21, bbl=occupied(height_m)),
                "low_occupied_floor",
            )
            for height_m in (2.1, -21)
        ),
        (
            "structure",
            building(hotel(structure_resistance_min=60), top_m=6, bbl=occupied(-0.6)),
            building(hotel(structure_resistance_min=60), top_m=6, bbl=occupied(3)),
            "low_occupied_floor",
        ),
        # Four floors reach above the 5 m of article 4.17(4), and two need not.
        (
            "structure",
            building(room(usable_area_m2=1560, structure_resistance_min=0)),
            building(room(usable_area_m2=780, structure_resistance_min=0)),
            "more_floors",
        ),
        ("wbdbo", building(room(wbdbo_min=300)), building(room(wbdbo_min=240)), "long_rating"),
        (
            "structure",
            building(hotel(structure_resistance_min=300)),
            building(hotel(structure_resistance_min=240)),
            "long_rating",
        ),
    ],
)
def test_a_rule_is_not_met_on_a_likely_slip_in_the_building(topic, slipped, sound, code):
    check = row(slipped, topic)
    assert (check.verdict, check.reasons[-1].code) == ("undecided", code)
    assert row(sound, topic).verdict == "met"


@pytest.mark.parametrize(
    ("law", "articles"),
    [
        ({"highest_floor_m": 70, "deepest_floor_m": 8}, []),
        ({"highest_floor_m": 70.1}, ["4.89(1)"]),
        ({"deepest_floor_m": 8.1}, ["4.89(2)"]),
        ({"highest_floor_m": -9}, ["4.89(2)"]),
        ({"highest_floor_m": 100, "deepest_floor_m": 20, "level": "existing"}, []),
    ],
)
def test_the_rules_do_not_suffice_above_70_m_or_below_8_m(law, articles):
    checks = ProjectResults(building(room(), bbl=law), {}).bbl_checks()
    assert [(item.article, item.verdict) for item in checks if item.verdict != "met"] == [
        (article, "undecided") for article in articles
    ]
