"""The limits are those of the Bbl of 1 August 2024, in the articles named."""

import pytest

from firecalc import Project, ProjectResults
from tests.support.projects import MARKTHAL


def checks(building=None, **changes):
    room = MARKTHAL.compartments[0].as_data() | {"is_open_plan": False} | changes
    project = Project.parse(
        {"format_version": 1, "project": {"name": "x"}, "compartments": [room], "bbl": building or {}}
    )
    return {check.topic: check for check in ProjectResults(project, {}).bbl_checks()}


@pytest.mark.parametrize(
    ("use", "level", "limit_m2"),
    [
        ("office", "new", 1000),
        ("industrial", "new", 2500),
        ("lodging", "new", 500),
        ("detention", "new", 500),
        ("office", "existing", 2000),
        ("education", "existing", 3000),
        ("lodging", "existing", 1000),
    ],
)
def test_the_size_of_a_compartment_by_tables_4_49_and_3_36(use, level, limit_m2):
    verdicts = [
        checks(
            {"level": level, "usable_area_m2": 5000}, use=use, length_m=25, width_m=20, usable_area_m2=area
        )["size"].verdict
        for area in (limit_m2, limit_m2 + 1)
    ]
    assert verdicts == ["met", "not_met"]


@pytest.mark.parametrize(
    ("building", "room", "minutes"),
    [
        ({"highest_floor_m": 5}, {}, 60),
        ({"highest_floor_m": 5, "is_one_plot": True}, {}, 30),
        ({"highest_floor_m": 5.1, "is_one_plot": True}, {}, 60),
        ({"is_one_plot": True}, {}, 60),
        ({"highest_floor_m": 0, "is_one_plot": True}, {"use": "industrial"}, 60),
        ({"highest_floor_m": 0, "is_one_plot": True}, {"use": "healthcare", "has_beds": True}, 60),
        ({"highest_floor_m": 7}, {"use": "residential", "has_low_permanent_load": True}, 30),
        ({"level": "existing"}, {}, 20),
    ],
)
def test_the_wbdbo_by_articles_4_53_and_3_40(building, room, minutes):
    assert checks(building, **room)["wbdbo"].required == minutes


@pytest.mark.parametrize(
    ("use", "top_m", "new", "with_low_load", "existing"),
    [
        ("residential", 7, 60, 30, 0),
        ("residential", 13, 90, 90, 30),
        ("residential", 13.1, 120, 120, 60),
        ("lodging", 5, 60, 30, 0),
        ("lodging", 5.1, 90, 60, 30),
        ("lodging", 14, 120, 90, 60),
        ("office", 5, 0, 0, 0),
        ("office", 5.1, 90, 60, 30),
        ("office", 40, 90, 60, 30),
    ],
)
def test_the_fire_resistance_by_articles_4_17_and_3_12(use, top_m, new, with_low_load, existing):
    cases = (("new", False), ("new", True), ("existing", False))
    assert [
        checks({"level": level, "highest_floor_m": top_m}, use=use, has_low_permanent_load=is_low)[
            "structure"
        ].required
        for level, is_low in cases
    ] == [new, with_low_load, existing]


@pytest.mark.parametrize(
    ("level", "room", "limit_m", "walked_m"),
    [
        ("new", {"occupants": 100}, 30, 30),
        ("new", {"occupants": 99}, 45, 30),
        ("new", {"occupants": 39, "is_open_plan": True}, 60, 20),
        ("new", {"occupants": 39, "use": "office"}, 45, 30),
        ("new", {"occupants": 4, "use": "residential", "is_open_plan": True}, 30, 30),
        ("existing", {"use": "education"}, 60, 20),
    ],
)
def test_the_walking_distance_by_articles_4_66_and_3_50(level, room, limit_m, walked_m):
    check = checks({"level": level}, usable_area_m2=1200, nearest_exit_m=20, **room)["distance"]
    assert (check.required, check.provided) == (limit_m, walked_m)


@pytest.mark.parametrize(("level", "most"), [("new", 150), ("existing", 225)])
def test_one_exit_serves_only_so_many(level, most):
    door = [{"width_m": 2, "height_m": 2.3}]
    assert [
        checks({"level": level}, exits=door, occupants=count)["exits"].verdict for count in (most, most + 1)
    ] == ["met", "not_met"]


def doors(**changes):
    return {"exits": [{"count": 2, "width_m": 1.8, "height_m": 2.3} | changes]}


@pytest.mark.parametrize(
    ("topic", "slip", "sound", "code"),
    [
        ("capacity", doors(width_m=18), doors(width_m=6), "wide_exit"),
        ("capacity", doors(count=20), doors(count=4), "many_exits"),
        ("exits", doors(sill_m=3), doors(sill_m=0.02), "raised_exit"),
        # Two circles cover 1,000 m² only from a radius of √(1000 ÷ 2π) = 12.6 m.
        ("distance", {"nearest_exit_m": 12.5}, {"nearest_exit_m": 12.7}, "impossible_distance"),
        ("capacity", {"occupants": 0}, {"occupants": 40}, "few_occupants"),
    ],
)
def test_an_escape_rule_is_not_met_on_a_slip(topic, slip, sound, code):
    hall = {"length_m": 40, "width_m": 25, "usable_area_m2": 1000, "occupants": 400} | doors()
    slipped = checks(**hall | slip)[topic]
    assert (slipped.verdict, slipped.reasons[-1].code) == ("undecided", code)
    assert checks(**hall | sound)[topic].verdict == "met"


def test_a_metre_of_exit_serves_no_more_than_article_4_80_allows():
    doors = [{"count": 2, "width_m": 1, "height_m": 2.3, "capacity_per_m_min": 150}]
    assert checks(exits=doors)["capacity"].provided == 2 * 135


def test_what_is_not_entered_is_not_passed():
    found = checks(wbdbo_min=None, structure_resistance_min=120)
    assert (found["wbdbo"].verdict, found["structure"].verdict) == ("undecided", "undecided")


def test_outside_the_netherlands_nothing_is_checked():
    assert ProjectResults(Project.parse(MARKTHAL.as_data() | {"bbl": None}), {}).bbl_checks() == []
