"""Ways to an unearned "met" for an escape, each beside the nearest sound design."""

import pytest
from pytest import approx

from tests.support.scenarios import CURVE, GROWTH, changed, kinds, result_of, shop, shop_with_curve

pytestmark = pytest.mark.usefixtures("quick_verdicts")

DOOR = {"name": "Doors", "count": 3, "width_m": 2, "height_m": 2.3}
SIGHT = {"clear_height_m": None, "visibility_m": 30}
OTHER_MODEL = {"deviation_s": 200, "source": "FDS"}
SMOULDERING = [[0, 2], *([600 + time_s, max(hrr_kw, 2)] for time_s, hrr_kw in CURVE)]


def fans(flow_m3_s):
    return [{"count": 10, "flow_m3_s": flow_m3_s / 10, "height_m": 6, "starts": "detection"}]


def spread(quantity, **fields):
    return shop(uncertainties=[GROWTH, {"quantity": quantity} | fields])


def warehouse(storage_height_m, **sprinklers):
    return shop({"height_m": 9, "storage_height_m": storage_height_m, "sprinklers": sprinklers})


def scaled(time=1, heat=1, curve=CURVE):
    return [[time * time_s, heat * hrr_kw] for time_s, hrr_kw in curve]


@pytest.mark.parametrize(
    ("kind", "doubted", "sound"),
    [
        # 13.8 m² of door takes 69 m³/s at 5 m/s.
        ("fast_inlet", shop({"fans": fans(85)}), shop({"fans": fans(60)})),
        ("small_fire", shop_with_curve(scaled(heat=0.001)), shop_with_curve()),
        ("small_fire", shop_with_curve(curve_factor=0.03), shop_with_curve(curve_factor=0.8)),
        ("small_fire", shop(fire={"max_area_m2": 0.5}), shop(fire={"max_area_m2": 10})),
        (
            "short_fire",
            shop_with_curve(scaled(1 / 60, curve=[*CURVE, [3000, 0]])),
            shop_with_curve([*CURVE, [3000, 0]]),
        ),
        ("slow_fire", shop_with_curve(scaled(time=5)), shop_with_curve(scaled(time=1.5))),
        ("no_fire", shop_with_curve(scaled(heat=0)), shop_with_curve()),
        ("no_fire", shop_with_curve(curve_factor=0), shop_with_curve()),
        ("early_detection", shop_with_curve([[0, 3], [200, 3], [230, 2000], [300, 9000]]), shop_with_curve()),
        ("implausible", shop({"exits": [DOOR | {"width_m": 6.1}]}), shop({"exits": [DOOR | {"width_m": 6}]})),
        ("many_exits", shop({"exits": [DOOR | {"count": 30}]}), shop({"exits": [DOOR | {"count": 8}]})),
        (
            "small_exit",
            shop({"exits": [DOOR | {"height_m": 2.09}]}),
            shop({"exits": [DOOR | {"height_m": 2.1}]}),
        ),
        ("implausible", shop({"detection": {"time_s": 29}}), shop({"detection": {"time_s": 30}})),
        (
            "implausible",
            shop({"use": "lodging", "pre_movement_s": 59}),
            shop({"use": "lodging", "pre_movement_s": 60}),
        ),
        (
            "implausible",
            shop({"use": "assembly", "has_beds": True, "pre_movement_s": 45}),
            shop({"pre_movement_s": 45}),
        ),
        (
            "high_sprinklers",
            shop({"sprinklers": {}, "height_m": 17}),
            shop({"sprinklers": {}, "height_m": 17}, use_sprinklers=False),
        ),
        (
            "sprinkler_spacing",
            shop({"sprinklers": {"spacing_m": 4.1}}),
            shop({"sprinklers": {"spacing_m": 4}}),
        ),
        (
            "sprinkler_spacing",
            shop({"use": "office", "sprinklers": {"spacing_m": 4.7}}),
            shop({"use": "office", "sprinklers": {"spacing_m": 4.6}}),
        ),
        ("sprinkler_spacing", warehouse(4.1, spacing_m=4), warehouse(4.1, spacing_m=3.7)),
        ("high_storage", warehouse(7.6, spacing_m=3), warehouse(7.5, spacing_m=3)),
        # Nieman, table B.1: 150 s in a shop and 600 s in a museum.
        *(
            (
                "implausible",
                shop({"occupancy": "nieman_shoe_shop", "fire_type": fire_type, "growth_time_s": 600}),
                shop({"occupancy": "nieman_shoe_shop", "fire_type": fire_type, "growth_time_s": 150}),
            )
            for fire_type in ("museum", "own")
        ),
        ("raised_fire", shop(fire={"base_height_m": 2.5}), shop(fire={"base_height_m": 1})),
        (
            "implausible",
            shop(objective={"criteria": SIGHT}, fire={"soot_yield": 0}),
            shop(objective={"criteria": SIGHT}),
        ),
        (
            "smoke_untested",
            shop(objective={"criteria": {"clear_height_m": None}}),
            shop(objective={"criteria": SIGHT}),
        ),
        (
            "heat_untested",
            shop(objective={"criteria": {"layer_temperature_c": None}}),
            shop(objective={"criteria": {"layer_temperature_c": None, "flux_kw_m2": 2.5}}),
        ),
        ("shielded_plume", shop(fire={"position": "corner"}), shop()),
        ("corridor", shop({"length_m": 90, "width_m": 14}), shop({"length_m": 70, "width_m": 17})),
        (
            "certain_fire",
            shop(uncertainties=[{"quantity": "compartment.occupants", "variation": 0.2}]),
            shop(),
        ),
        (
            "kind_samples",
            shop(
                uncertainties=[
                    {"quantity": GROWTH["quantity"], "distribution": "uniform", "low": 140, "high": 900}
                ]
            ),
            shop(
                uncertainties=[
                    {"quantity": GROWTH["quantity"], "distribution": "uniform", "low": 130, "high": 200}
                ]
            ),
        ),
        ("implausible", shop(fire={"max_area_m2": 2}), shop(fire={"max_area_m2": 20})),
        (
            "early_detection",
            shop_with_curve(SMOULDERING, {"detection": {"kind": "smoke", "latest_s": 120}}),
            shop_with_curve(CURVE, {"detection": {"kind": "smoke", "latest_s": 120}}),
        ),
        ("slow_fire", shop_with_curve([[0, 0], [5, 1000], [15, 0], *SMOULDERING[1:]]), shop_with_curve()),
        (
            "small_fire",
            shop_with_curve(scaled(heat=0.1), {"detection": {"kind": "smoke"}}),
            shop_with_curve(CURVE, {"detection": {"kind": "smoke"}}),
        ),
        (
            "small_fire",
            shop(external_aset=OTHER_MODEL | {"aset_s": 6000}, fire={"max_area_m2": 0.01}),
            shop(external_aset=OTHER_MODEL | {"aset_s": 800}),
        ),
        (
            "external_differs",
            shop(
                objective={"criteria": {"clear_height_m": None, "layer_temperature_c": 900}},
                external_aset=OTHER_MODEL | {"aset_s": 6000},
            ),
            shop(external_aset=OTHER_MODEL | {"aset_s": 800}),
        ),
        (
            "kind_samples",
            spread("compartment.occupants", mean=100, variation=0.2),
            spread("compartment.occupants", distribution="uniform", low=100, high=405),
        ),
        (
            "implausible",
            spread("compartment.detection.time_s", distribution="uniform", low=1, high=5),
            spread("compartment.detection.time_s", distribution="uniform", low=60, high=130),
        ),
        (
            "external_differs",
            shop(external_aset=OTHER_MODEL | {"aset_s": 4000}),
            shop(external_aset=OTHER_MODEL | {"aset_s": 700}),
        ),
        (
            "acceptable_out_of_scope",
            shop({"use": "lodging", "sprinklers": {}}, {"acceptable_probability": None}),
            shop({"use": "lodging"}),
        ),
    ],
)
def test_a_doubt_stands_between_this_and_met(kind, doubted, sound):
    if kind == "no_fire":
        doubted["scenarios"][0]["uncertainties"] = [{"quantity": "compartment.occupants", "variation": 0.2}]
    result = result_of(doubted)
    assert kind in kinds(result)
    assert result.verdict == "undecided"
    assert (result_of(sound).verdict, result_of(sound).doubts) == ("met", [])


@pytest.mark.parametrize(("delay_s", "is_doubted"), [(30, False), (600, True)])
def test_inlets_may_open_a_little_later_than_the_roof_vents(delay_s, is_doubted):
    room = {
        "roof_vents": [{"count": 8, "area_m2": 2, "opens": "detection"}],
        "exits": [DOOR | {"opens": "detection", "delay_s": delay_s}],
    }
    assert any(kind.startswith("air_through_roof") for kind in kinds(result_of(shop(room)))) == is_doubted


def test_fans_in_a_closed_room_gain_next_to_nothing_and_cannot_be_justified():
    closed = {"exits": [DOOR | {"opens": "never"}]}
    without, fanned = (result_of(shop(closed | more)) for more in ({}, {"fans": fans(60)}))
    # They remove only what the fire's heat expands, but take that from the smoke.
    assert without.design.aset_s < fanned.design.aset_s < 1.1 * without.design.aset_s
    assert [(item.kind, item.can_be_justified) for item in fanned.doubts] == [("no_inlet", False)]


def test_the_inlet_speed_is_the_flow_over_the_area_of_the_doors():
    result = result_of(shop({"fans": fans(60), "growth_time_s": 600}))
    assert result.design.inlet_speed_m_s == approx(60 / (3 * 2 * 2.3), rel=0.03)


@pytest.mark.parametrize(
    "before",
    [[[0, 0], [400, 0]], [[400, 0]], [[0, 0], [100, 12], [200, 0], [300, 25], [400, 0]]],
    ids=["zeros", "late", "noise"],
)
def test_time_counts_from_ignition_whenever_the_logger_started(before):
    late = result_of(shop_with_curve([*before, *([time_s + 400, kw] for time_s, kw in CURVE[1:])]))
    assert late.design.aset_s == approx(result_of(shop_with_curve()).design.aset_s)
    assert "ignition_moved" in {notice.code for notice in late.remarks}


@pytest.mark.parametrize("size", [{"width_m": 0}, {"width_m": 0.49}, {"width_m": 2.3, "height_m": 0.9}])
def test_what_is_too_small_for_an_exit_lets_nobody_out(size):
    exits = [DOOR | {"count": 1}, DOOR | {"name": "Hatch", "count": 1} | size]
    beside = result_of(shop({"exits": exits}))
    assert beside.design.queueing_s == approx(60 * 400 / (2 * 90))
    assert [(item.kind, item.can_be_justified) for item in beside.doubts] == [("unusable_exit", False)]
    alone = result_of(shop({"exits": exits}, blocked_exits=1))
    assert (alone.verdict, alone.conclusion.code, alone.design.rset_s) == ("not_met", "no_free_exit", None)


def test_an_existing_building_may_have_lower_doors():
    data = shop({"exits": [DOOR | {"height_m": 1.7}]}) | {"bbl": {"level": "existing"}}
    assert result_of(data).doubts == []


def test_a_limit_that_is_passed_after_everyone_is_out_is_a_remark():
    early, late = (
        result_of(shop({"height_m": 18, "length_m": 60, "pre_movement_s": delay_s, "hrr_density_kw_m2": 100}))
        for delay_s in (90, 300)
    )
    assert "large_plume" in {notice.code for notice in early.remarks}
    assert (early.verdict, "large_plume" in kinds(late)) == ("met", True)


def test_a_limit_that_only_samples_pass_counts_when_they_could_turn_the_verdict():
    def with_raised_share(share):
        return spread(
            "scenario.fire.base_height_m", distribution="discrete", outcomes=[[0, 1 - share], [3, share]]
        )

    few, many = (
        result_of(changed(with_raised_share(share), "compartments[0].pre_movement_s", 40))
        for share in (0.04, 0.3)
    )
    assert (few.verdict, "raised_fire_in_samples" in {notice.code for notice in few.remarks}) == ("met", True)
    assert (many.verdict, kinds(many)) == ("undecided", {"raised_fire_in_samples"})


@pytest.mark.parametrize(
    ("length_m", "expected"), [(10, 0.0524), (78, 0.0524), (79, 7.23e-5 / (2e-6 * 79 * 32) * 14.5)]
)
def test_an_ordinary_room_gets_the_acceptable_probability_that_van_herpen_published(length_m, expected):
    result = result_of(shop({"length_m": length_m}, {"acceptable_probability": None}))
    assert result.acceptable.probability == approx(expected)
    assert "Van Herpen" in str(result.acceptable.step)
    assert result.conclusion.code != "no_standard"
