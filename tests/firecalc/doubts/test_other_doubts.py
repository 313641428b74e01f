"""Ways to an unearned "met" for steel, FRAME and the expected loss, each beside the nearest sound design."""

import pytest

from firecalc.core.errors import InputError, SimulationError
from firecalc.structure import variants
from tests.scenarios import (
    ANSWERS,
    BEAM,
    COLUMN,
    PROTECTED,
    changed,
    frame,
    justified,
    kinds,
    plant,
    result_of,
    steel,
)

WINDOWS = {"name": "Windows", "count": 8, "width_m": 2, "height_m": 1.5, "sill_m": 0.9}
WIDTHS = [
    {"quantity": "compartment.openings[Windows].width_m", "distribution": "uniform", "low": 0.8, "high": 2}
]
HEAVY = [BEAM | {"protection_mm": 42}]
FIRE = [[0, 0], [600, 3000], [1200, 3000], [1800, 0]]
COAT = {"protection_mm": 2, "conductivity_w_mk": 0.008}
FAN = {"flow_m3_s": 3, "height_m": 3}
HAZARDS = {"electrics": "not_compliant", "explosion": "zone_1", "has_welding": True}
HEAVIER = {"score": "Qm", "value": 25_000, "reason": "As it might be."}
SWAPPED = {"name": "Sprinklers", "basis": "sprinklers", "if_yes": "Brigade", "if_no": "Machine lost"}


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


def against(reference, **design):
    data = frame(objective={"criterion": "equivalence"}, **design)
    named = {name: data["scenarios"][0][name] for name in ("subject", "compartment", "objective")}
    return data | {
        "scenarios": [*data["scenarios"], named | {"name": "Rules", "is_reference": True} | reference]
    }


def paying(reference=None, **alternative):
    data = plant(objective={"must_pay": True}, **{"investment": 40_000} | alternative)
    present = data["scenarios"][0] | {
        "name": "Now",
        "is_reference": True,
        "use_sprinklers": False,
        "investment": 0,
    }
    return data | {"scenarios": [*data["scenarios"], present | (reference or {})]}


OUTCOMES = plant()["scenarios"][0]["outcomes"]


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
        (
            "small_losses",
            plant(outcomes=[item | {"damage": item["damage"] / 1000} for item in OUTCOMES]),
            plant(),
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
        (
            "implausible",
            frame({"roof_vents": [{"area_m2": 2, "opens_at_s": 36_000}]}),
            frame({"roof_vents": [{"area_m2": 2, "opens_at_s": 120}]}),
        ),
        ("implausible", frame({"fans": [FAN | {"stops_at_s": 5}]}), frame({"fans": [FAN]})),
        (
            "worse_reference",
            against(ANSWERS | HAZARDS, structure_min=15),
            against(ANSWERS | HAZARDS, has_spares=True),
        ),
        (
            "worse_reference",
            against(ANSWERS | {"score_overrides": [HEAVIER]}, structure_min=15),
            against(ANSWERS),
        ),
        (
            "swapped_answers",
            changed(
                plant(objective={"acceptable_annual_loss": 100_000}), "scenarios[0].questions[1]", SWAPPED
            ),
            plant(),
        ),
        (
            "small_peaks",
            changed(plant(), "scenarios[0].type_fires[0].peak_kw", 60),
            changed(plant(), "scenarios[0].type_fires[0].peak_kw", 60_000),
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
        ("differs_from_compartment", frame(floor_area_m2=100), frame(floor_area_m2=210)),
        (
            "differs_from_compartment",
            frame({"structure_resistance_min": 30}),
            frame({"structure_resistance_min": 60}),
        ),
        ("lower_load", frame(mobile_load_mj_m2=300), frame(mobile_load_mj_m2=600)),
        ("implausible", frame(objective={"limit": 1.6}), frame(objective={"limit": 0.95})),
        (
            "high_sprinklers",
            frame({"height_m": 18}, sprinklers="one_supply"),
            frame({"height_m": 9}, sprinklers="one_supply"),
        ),
        ("reference_unanswered", against({}), against(ANSWERS)),
        (
            "other_reference",
            against(ANSWERS | {"mobile_load_mj_m2": 5500}),
            against(ANSWERS | {"mobile_load_mj_m2": 600}),
        ),
        (
            "small_losses",
            plant(
                outcomes=[item | {"damage": item["damage"] / 1000, "stop_days": 0} for item in OUTCOMES],
                objective={"acceptable_annual_loss": 100},
            ),
            plant(),
        ),
        ("odd_outcome", changed(plant(), "scenarios[0].outcomes[2].damage", 4000), plant()),
        ("free_stop", plant(stop_cost_per_day=0), plant()),
        ("share_total", changed(plant(), "scenarios[0].sources[0].share", 7), plant()),
        ("unused_rows", changed(plant(), "scenarios[0].questions[2].if_no", "Machine lost"), plant()),
        ("quick_payback", paying(investment=40), paying()),
        ("other_reference", paying({"loss_factor": 3}), paying()),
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


def test_an_untouched_frame_form_gives_no_verdict_either_way():
    data = frame()
    data["scenarios"] = [{name: value for name, value in data["scenarios"][0].items() if name not in ANSWERS}]
    result = result_of(data)
    assert (result.verdict, result.by_numbers.verdict, kinds(result)) == (
        "undecided",
        "not_met",
        {"unanswered"},
    )
    assert result_of(justified(data, "The barn has none of these.")).verdict == "not_met"


def test_frame_does_not_advise_sprinklers_that_would_raise_a_doubt():
    def advises_sprinklers(height_m):
        advice = result_of(frame({"height_m": height_m, "fire_load_mj_m2": 9000})).advice
        return any("prinkler" in item.measures[0].label for item in advice.singles)

    assert (advises_sprinklers(9), advises_sprinklers(18)) == (True, False)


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
    monkeypatch.setattr(variants, "_changed", diverge)
    assert kind in kinds(result_of(sound))
