import pytest

from firecalc import InputError
from firecalc.building.materials import Material, library_properties
from tests.support.calculations import calc, codes
from tests.support.rooms import DOOR, DWELLING_FIRE, dwelling, run, steady

IMPOSSIBLE = [
    (
        dwelling(openings=[DOOR | {"height_m": 3}]),
        DWELLING_FIRE,
        "compartment.openings[0].height_m",
        "above the ceiling",
    ),
    (
        dwelling(openings=[DOOR | {"width_m": 9}]),
        DWELLING_FIRE,
        "compartment.openings[0].width_m",
        "longest wall",
    ),
    (
        dwelling(openings=[DOOR | {"count": 50}]),
        DWELLING_FIRE,
        "compartment.openings",
        "larger than the walls",
    ),
    (
        dwelling(openings=[DOOR | {"opens_at_c": 200}]),
        DWELLING_FIRE,
        "compartment.openings[0].opens_at_c",
        "ignored",
    ),
    (dwelling(openings=[DOOR | {"opens": "detection"}]), DWELLING_FIRE, "detection", "waits for detection"),
    (dwelling(roof_vents=[{"area_m2": 49}]), DWELLING_FIRE, "compartment.roof_vents", "larger than the roof"),
    (
        dwelling(fans=[{"flow_m3_s": 1, "height_m": 3}]),
        DWELLING_FIRE,
        "compartment.fans[0].height_m",
        "above",
    ),
    (dwelling(height_m=-1), DWELLING_FIRE, "compartment.height_m", "at least 0.1"),
    (dwelling(height_m=float("nan")), DWELLING_FIRE, "compartment.height_m", "number"),
    (dwelling(height_m=True), DWELLING_FIRE, "compartment.height_m", "number"),
    (dwelling(hieght_m=3), DWELLING_FIRE, "compartment.hieght_m", "unknown"),
    (
        dwelling(floor=[{"thickness_m": 0.1}]),
        DWELLING_FIRE,
        "compartment.floor[0].conductivity_w_mk",
        "required",
    ),
    (dwelling(), DWELLING_FIRE | {"base_height_m": 2.6}, "fire.base_height_m", "below the ceiling at 2.6 m"),
    (dwelling(), {"growth_time_s": 300}, "fire.hrr_density_kw_m2", "design fire needs"),
    (dwelling(), steady(100, growth_time_s=300), "fire.growth_time_s", "not both"),
    (dwelling(), steady(100, area_m2=50), "fire.area_m2", "larger than the floor"),
    (dwelling(), {"hrr_kw": [[0, 0], [20, 5], [10, 5]]}, "fire.hrr_kw", "Row 3: the time runs backwards"),
    (dwelling(), {"hrr_kw": [[0, 0], [20, -5]]}, "fire.hrr_kw", "Row 2"),
]


@pytest.mark.parametrize(("compartment", "fire", "path", "cause"), IMPOSSIBLE)
def test_impossible_input_is_refused_with_its_field_and_cause(compartment, fire, path, cause):
    with pytest.raises(InputError) as caught:
        run(compartment, fire, 60)
    problem = caught.value.problems[0]
    assert problem.path == path
    assert cause in str(problem.message)


def test_the_library_has_difiseks_concrete_with_its_temperature_dependence():
    concrete = library_properties(Material.NORMAL_CONCRETE)
    assert (concrete.conductivity_w_mk, concrete.density_kg_m3, concrete.specific_heat_j_kgk) == (
        2,
        2300,
        900,
    )
    assert concrete.ratios[-1] == (1000, 0.83 / 2, 1289 / 900)
    assert all(library_properties(material).source for material in Material if material != Material.OWN)


@pytest.mark.parametrize(("position", "warns"), [("centre", False), ("wall", True), ("corner", True)])
def test_a_shielded_plume_warns_that_the_smoke_comes_down_later(position, warns):
    given = {"compartment": dwelling(), "fire": DWELLING_FIRE | {"position": position}, "duration_s": 60}
    assert ("shielded_plume" in codes(calc("zone", **given))) == warns
