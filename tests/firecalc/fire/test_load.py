import pytest
from pytest import approx

from firecalc import InputError
from firecalc.building.compartment import Compartment
from firecalc.building.occupancies import occupancies
from tests.support.calculations import calc, codes
from tests.support.projects import KANTOOR


def office(**changes):
    data = KANTOOR.compartments[0].as_data()
    return Compartment.parse(
        {name: data[name] for name in data if name not in changes.get("without", ())} | changes["own"]
    )


@pytest.mark.parametrize(
    ("mean", "printed"), [(780, [948, 1085, 1217]), (1500, [1824, 2087, 2340]), (230, [280, 320, 359])]
)
def test_gumbel_fractiles_of_difiseks_table_4_2(mean, printed):
    found = calc("fire-load", floor_area_m2=1, fire_load_mj_m2=mean)
    assert list(found.gumbel_fractiles_mj_m2.values()) == approx(printed, abs=1)
    assert found.characteristic_mj_m2 == approx(printed[0], abs=1)


@pytest.mark.parametrize(
    ("occupancy", "height_m", "fractile"),
    [
        ("nieman_dwelling", 1, 870),
        ("en_office", 3, 511),
        ("academy", 1, 300 * 1.5),
        ("candle_manufacture", 1, 1300 * 1.75),
        ("candle_manufacture.storage", 2, 22_400 * 2 * 1.75),
    ],
)
def test_an_occupancy_gives_its_printed_or_advised_fractile(occupancy, height_m, fractile):
    found = calc("fire-load", floor_area_m2=1, occupancy=occupancy, storage_height_m=height_m)
    assert found.characteristic_mj_m2 == approx(fractile, abs=0.01)


def test_every_occupancy_can_be_used_and_has_two_names():
    assert len(occupancies()) > 550
    for key, occupancy in occupancies().items():
        assert all(occupancy.names.values())
        assert calc("fire-load", floor_area_m2=1, occupancy=key).characteristic_mj_m2 > occupancy.mean


def test_an_inventory_by_difiseks_equation_4_1():
    inventory = [
        {"fuel": "wood", "mass_kg": 1000},
        {
            "fuel": "pvc",
            "mass_kg": 100,
            "is_permanent": True,
            "protection_factor": 0.5,
            "combustion_factor": 1,
        },
        {"fuel": "own", "mass_kg": 10, "calorific_value_mj_kg": 25},
    ]
    found = calc("fire-load", floor_area_m2=50, fire_load_mj_m2=0, inventory=inventory)
    assert (found.variable_mj_m2, found.permanent_mj_m2) == approx((350 + 5, 20))
    assert found.released_mj_m2 == approx(0.8 * 355 + 20)
    assert found.spruce_kg_m2 == approx(375 / 17.5)


def test_tables_fill_what_a_compartment_leaves_out_and_the_origin_shows_it():
    tabled = ("fire_load_mj_m2", "growth_time_s", "hrr_density_kw_m2", "sprinkler_failure")
    own = {
        "fire_type": "storage_fast",
        "storage_height_m": 4,
        "fire_load_mj_m2": 100,
        "sprinkler_quality": "low",
    }
    room = office(without=tabled, own=own)
    assert [getattr(room, name) for name in tabled] == [100, 150, 4 * 500, 0.05]
    assert [room.origins()[name] for name in tabled[:2]] == [None, "Nieman B.1, C.1"]
    assert codes(calc("fire-load", floor_area_m2=1, occupancy="en_office", fire_load_mj_m2=100)) == [
        "below_table"
    ]


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        ({"occupancy": "ofice"}, "occupancy: The tables have no"),
        (
            {"occupancy": ["x"], "fire_type": {}, "storage_height_m": "high"},
            "storage_height_m: Enter a number",
        ),
        ({"fire_load_mj_m2": 0, "inventory": []}, "fire_load_mj_m2: Enter a fire load"),
        ({"inventory": [{"fuel": "own", "mass_kg": 1}]}, r"inventory\[0\].calorific_value_mj_kg"),
    ],
)
def test_bad_contents_are_refused(own, expected):
    with pytest.raises(InputError, match=expected):
        office(own=own)
