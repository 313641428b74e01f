"""Ways to an unearned "met" for steel, each beside the nearest sound design."""

import pytest

from firecalc.core.errors import InputError, SimulationError
from firecalc.structure import variant_doubts
from tests.support.scenarios import BEAM, COLUMN, PROTECTED, changed, justified, kinds, result_of, steel

WINDOWS = {"name": "Windows", "count": 8, "width_m": 2, "height_m": 1.5, "sill_m": 0.9}
WIDTHS = [
    {"quantity": "compartment.openings[Windows].width_m", "distribution": "uniform", "low": 0.8, "high": 2}
]
HEAVY = [BEAM | {"protection_mm": 42}]
FIRE = [[0, 0], [600, 3000], [1200, 3000], [1800, 0]]
COAT = {"protection_mm": 2, "conductivity_w_mk": 0.008}


def zone(windows=None, leak_area_m2=0, members=HEAVY, **scenario):
    room = {"openings": [WINDOWS | (windows or {})], "leak_area_m2": leak_area_m2}
    return steel(room, action="zone", members=members, **scenario)


def local(fire=None, **member):
    return steel(action="localised", fire=fire or {"max_area_m2": 9}, members=[BEAM | PROTECTED | member])


def parked(**member):
    room = {"use": "other", "length_m": 40, "width_m": 30, "openings": [WINDOWS | {"count": 30}]}
    fire = {"hrr_kw": [[time_s, 3 * hrr_kw] for time_s, hrr_kw in FIRE]}
    return steel(room, action="localised", fire=fire, members=[BEAM | member | {"distance_m": 12}])


def standard(member):
    return steel(action="standard", members=[member | PROTECTED])


def in_hall(**column):
    return steel({"height_m": 10}, action="standard", members=[COLUMN | PROTECTED | column])


def sampled(width_m, protection_mm):
    members = [BEAM | {"protection_mm": protection_mm}]
    room = {"openings": [WINDOWS | {"width_m": width_m}]}
    return steel(room, use_monte_carlo=True, sampling={"samples": 200}, uncertainties=WIDTHS, members=members)


@pytest.mark.parametrize(
    ("kind", "doubted", "sound"),
    [
        ("suffocated", zone({"opens": "never"}), zone()),
        (
            "starved",
            zone({"opens": "never"}, 1.2, fire={"combustion_model": "external_flaming"}),
            zone({"opens": "glazing"}, 1.2),
        ),
        (
            "starved",
            zone(
                {"opens": "glazing", "count": 3}, 0.05, [BEAM], fire={"combustion_model": "external_flaming"}
            ),
            zone({"opens": "glazing"}),
        ),
        ("member_outside", local(distance_m=22), local(distance_m=10)),
        ("member_outside", local(depth_m=3.1), local(depth_m=0.3)),
        (
            "small_fire",
            local({"hrr_kw": [[time_s, kw / 1000] for time_s, kw in FIRE]}),
            local({"hrr_kw": FIRE}),
        ),
        (
            "short_fire",
            local({"hrr_kw": [[time_s / 60, kw] for time_s, kw in FIRE]}),
            local({"hrr_kw": FIRE}),
        ),
        (
            "short_fire",
            zone(fire={"hrr_kw": FIRE}),
            zone(fire={"hrr_kw": [[3 * time_s, 5 * kw] for time_s, kw in FIRE]}),
        ),
        (
            "implausible",
            in_hall(buckling_length_m=1.5),
            in_hall(buckling_length_m=1.5, strong_buckling_length_m=7),
        ),
        ("idle_member", standard(COLUMN | {"permanent_kn": 6.5, "variable_kn": 3.5}), standard(COLUMN)),
        (
            "implausible",
            standard(COLUMN | {"buckling_length_m": 0.3}),
            standard(COLUMN | {"buckling_length_m": 1.5}),
        ),
        (
            "implausible",
            standard(BEAM | {"conductivity_w_mk": 0.02}),
            standard(BEAM | {"conductivity_w_mk": 0.12}),
        ),
        (
            "implausible",
            steel(action="standard", members=[BEAM | COAT]),
            steel(action="standard", members=[BEAM | COAT | {"cladding": "contour"}]),
        ),
        ("limited_fire", zone(members=[BEAM], fire={"max_area_m2": 6}), zone(fire={"max_area_m2": 6})),
        ("distant_fire", parked(protection_mm=0), parked(protection_mm=30)),
        (
            "implausible",
            steel({"openings": [WINDOWS | {"opens_at_s": 80_000}]}),
            steel({"openings": [WINDOWS | {"opens_at_s": 300}]}),
        ),
        (
            "implausible",
            steel({"detection": {"kind": "smoke", "spacing_m": 80}}),
            steel({"detection": {"kind": "smoke"}}),
        ),
        (
            "implausible",
            steel({"sprinklers": {"activation_c": 400}}),
            steel({"sprinklers": {"activation_c": 141}}),
        ),
        (
            "wide_load",
            steel({"fire_load_variation": 0.6}, members=[BEAM | {"protection_mm": 34}]),
            steel({"fire_load_variation": 0.4}, members=HEAVY),
        ),
        ("external_fire", steel(action="external"), steel(action="standard")),
        ("outside_parametric", steel({"height_m": 4.5}), steel({"height_m": 4})),
        (
            "sprinkler_spacing",
            steel({"sprinklers": {"spacing_m": 6}}),
            steel({"sprinklers": {"spacing_m": 6}}, use_sprinklers=False),
        ),
        (
            "below_table",
            steel({"occupancy": "nieman_office", "fire_load_mj_m2": 400}),
            steel({"occupancy": "nieman_office"}),
        ),
        ("favourable_value", sampled(2, 22), sampled(1.4, 40)),
    ],
)
def test_a_doubt_stands_between_this_and_met(kind, doubted, sound):
    result = result_of(doubted)
    assert kind in kinds(result)
    assert result.verdict == "undecided"
    assert (result_of(sound).verdict, result_of(sound).doubts) == ("met", [])


def test_a_fire_that_starves_behind_glazing_is_no_doubt_if_the_steel_holds_without_the_glass():
    def behind_glazing(members):
        fire = {"combustion_model": "external_flaming"}
        return result_of(zone({"opens": "glazing", "count": 3}, 0.05, members, fire=fire))

    protected = behind_glazing([BEAM | {"protection_mm": 60}])
    assert (protected.verdict, protected.doubts) == ("met", [])
    assert "glazing_whole" in {notice.code for notice in protected.notices}
    assert kinds(behind_glazing([BEAM])) == {"starved"}


def test_steel_may_not_hold_only_because_glass_stays_whole():
    shut = WINDOWS | {"name": "Fire glass", "opens": "never"}
    data = zone(
        {"count": 2}, members=[BEAM | {"protection_mm": 14}], fire={"combustion_model": "external_flaming"}
    )
    data["compartments"][0]["openings"].append(shut)
    assert kinds(result_of(data)) == {"shut_openings"}
    assert result_of(changed(data, "compartments[0].openings[1].opens", "time")).verdict == "not_met"


@pytest.mark.parametrize(
    "member",
    [
        {"kind": "tie", "profile": "HEA 100", "permanent_kn": 5, "variable_kn": 150, "category": "wind"},
        {"profile": "IPE 300", "permanent_knm": 12, "variable_knm": 75, "category": "e"},
        COLUMN | {"profile": "HEA 300", "permanent_kn": 60, "variable_kn": 70, "category": "snow"},
    ],
)
def test_a_brace_a_storage_floor_and_a_roof_may_carry_little_permanent_load(member):
    result = result_of(standard(member))
    assert (result.verdict, result.doubts) == ("met", [])


def test_the_reason_for_a_member_outside_does_not_cover_another_member():
    data = justified(steel(action="external"))
    assert result_of(data).verdict == "met"
    data["scenarios"][0]["members"].append(COLUMN | PROTECTED)
    assert kinds(result_of(data)) == {"external_fire"}


@pytest.mark.parametrize("reason", [".", "\u200b", "42"])
def test_a_justification_needs_words(reason):
    with pytest.raises(InputError, match="in words"):
        result_of(justified(steel(action="external"), reason))


def test_the_least_protection_that_passes_raises_no_doubt():
    data = steel(action="standard", members=[BEAM])
    least_mm = result_of(data).design.members[0].least_protection_mm
    assert result_of(changed(data, "scenarios[0].members[0].protection_mm", least_mm)).verdict == "met"
    poor = steel(
        objective={"required_resistance_min": 120},
        action="standard",
        members=[BEAM | {"conductivity_w_mk": 2.5, "density_kg_m3": 300}],
    )
    assert result_of(poor).design.members[0].least_protection_mm is None


@pytest.mark.parametrize(
    ("kind", "sound"), [("limited_fire", zone(fire={"max_area_m2": 6})), ("favourable_value", sampled(2, 60))]
)
def test_a_variant_that_cannot_be_calculated_raises_a_doubt(monkeypatch, kind, sound):
    def diverge(*_):
        raise SimulationError

    assert kind not in kinds(result_of(sound))
    monkeypatch.setattr(variant_doubts, "_situation_with", diverge)
    assert kind in kinds(result_of(sound))
