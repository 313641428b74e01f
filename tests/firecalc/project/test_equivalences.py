"""An equivalence counts only when its proof fits the rule (Omgevingswet, article 4.7)."""

import pytest

from firecalc import run_project
from tests.support.buildings import building, claim, door, judged, objective, room, scenario, steel, tie

SHOWN = "met", []
UNIFORM_CROWD = {"quantity": "compartment.occupants", "distribution": "uniform", "low": 200}
WINDOWS = [{"count": 12, "width_m": 2.5, "height_m": 1.6, "sill_m": 1}]
BEAM = {"name": "Beam", "profile": "IPE 330", "permanent_knm": 70, "variable_knm": 40, "protection_mm": 40}
COLUMN = {"name": "Column", "kind": "column", "profile": "HEB 220", "buckling_length_m": 3}
COLUMN |= {"permanent_kn": 400, "variable_kn": 200, "protection_mm": 40}


def override(quantity, value):
    return {"overrides": [{"quantity": quantity, "value": value}]}


def by_steel(*scenarios, topic="structure", top_m=8, bbl=None, **criteria):
    """Article 4.17(4) asks 90 minutes of this office, which states none."""
    return building(
        room(structure_resistance_min=0, openings=WINDOWS),
        room("B"),
        top_m=top_m,
        bbl=bbl,
        objectives=[objective("structure", required_resistance_min=90) | criteria],
        scenarios=list(scenarios) or [steel()],
        equivalences=[claim(topic, rule="Another" if topic == "other" else "")],
    )


def natural(**changes):
    return steel(action="parametric", use_monte_carlo=False) | changes


@pytest.mark.parametrize("proof", [steel(), steel(action="hydrocarbon"), natural()])
def test_a_fitting_proof_replaces_both_paragraphs_of_the_rule(proof):
    results = run_project(by_steel(proof))
    assert [check.topic for check in results.bbl_checks() if check.verdict != "met"] == [
        "structure",
        "escape_floors",
    ]
    assert results.conclusion().verdict == "met"
    assert "article 4.17(4) (required 90 min, provided 0 min)" in " ".join(results.conclusion().sentences)


@pytest.mark.parametrize(
    ("project", "code"),
    [
        (by_steel(required_resistance_min=89), "weaker_objective"),
        (by_steel(top_m=3, required_resistance_min=29), "weaker_objective"),
        (by_steel(steel(action="external")), "milder_curve"),
        (by_steel(steel(compartment="B")), "not_here"),
        (by_steel(steel(counts_for_verdict=False)), "not_here"),
        (by_steel(top_m=None), "unknown_requirement"),
        (by_steel(bbl=False), "unknown_requirement"),
        (by_steel(natural(), consequence_class="cc1"), "lower_class"),
        (by_steel(natural(risk_method="entered", risk_factor=0.3)), "lower_factor"),
        (by_steel(natural(**override("compartment.fire_load_mj_m2", 300))), "other_design"),
        (
            by_steel(steel(members=[BEAM], **override("scenario.members[Beam].permanent_knm", 60))),
            "other_design",
        ),
        *(
            (
                by_steel(steel(members=[COLUMN], **override(f"scenario.members[Column].{name}", value))),
                "other_design",
            )
            for name, value in (("buckling_length_m", 2), ("yield_mpa", 355))
        ),
        (by_steel(steel(**override("scenario.members[Tie].utilisation", 0.3))), "other_design"),
        (by_steel(steel(), steel("T", counts_for_verdict=False, members=[tie("Other")])), "omitted_member"),
        *(
            (by_steel(topic=topic, top_m=80), "other_subject")
            for topic in ("size", "wbdbo", "distance", "exits", "capacity", "height", "other")
        ),
    ],
)
def test_a_steel_calculation_that_is_weaker_or_about_something_else_shows_nothing(project, code):
    verdict, codes = judged(project)
    # The scenario may have a doubt for the same reason.
    assert (verdict, [item for item in codes if item != "objective_undecided"]) == ("undecided", [code])


def test_a_proof_that_fails_is_not_met():
    assert judged(by_steel(steel(protection_mm=0))) == ("not_met", ["objective_not_met"])


def test_a_rejected_variant_of_the_same_member_does_not_spoil_the_proof():
    assert judged(by_steel(steel(), steel("Bare", 0, counts_for_verdict=False))) == SHOWN


def by_escape(topic="capacity", facts=None, criteria=None, **changes):
    hall = {"length_m": 100, "width_m": 50, "height_m": 8, "occupants": 400, "walking_distance_m": 50}
    external = {"aset_s": 3000, "deviation_s": 100, "source": "CFD"}
    return building(
        room(**hall | (facts or {})),
        objectives=[objective("escape", **criteria or {})],
        scenarios=[scenario("escape", external_aset=external, sampling={"samples": 400}) | changes],
        equivalences=[claim(topic)],
    )


def gaps(project):
    """Apart from whether the objective itself is met."""
    return [code for code in judged(project)[1] if not code.startswith("objective_")]


@pytest.mark.parametrize(
    ("project", "codes"),
    [
        (by_escape(), []),
        (by_escape("distance", **override("compartment.occupants", 500)), []),
        (by_escape(**override("compartment.occupants", 399)), ["other_design"]),
        (by_escape(**override("compartment.exits[#1].width_m", 3)), ["other_design"]),
        (by_escape("distance", **override("compartment.walking_distance_m", 20)), ["other_design"]),
        (
            by_escape(uncertainties=[{"quantity": "compartment.occupants", "mean": 100, "variation": 0.1}]),
            ["other_design"],
        ),
        (by_escape(uncertainties=[UNIFORM_CROWD | {"high": 400}]), []),
        (by_escape(uncertainties=[UNIFORM_CROWD | {"high": 399}]), ["other_design"]),
        (by_escape(**override("compartment.walking_speed_m_s", 1.6)), ["other_design"]),
        (by_escape("distance", {"nearest_exit_m": 70}), ["shorter_walk"]),
        (by_escape(criteria={"criteria": {"clear_height_m": None}}), ["no_smoke_criterion"]),
        # Van Herpen, section 4: 7.23e-5 ÷ (2e-6 × 5000 m²) × 14.5 = 0.105.
        (by_escape(criteria={"acceptable_probability": 0.1}), []),
        (by_escape(criteria={"acceptable_probability": 0.11}), ["lenient_probability"]),
        (by_escape("exits", {"exits": [door(4)]}), ["only_exit_free"]),
        (by_escape("size"), ["other_subject"]),
        (by_escape("structure"), ["other_subject"]),
    ],
)
def test_an_escape_calculation_must_be_of_the_design_as_entered(project, codes):
    assert gaps(project) == codes


def by_frame(topic, reference, design=None, **criteria):
    """The hall has 2,000 m², no fire resistance at a height of 8 m, and one exit for 200 people."""
    facts = {"length_m": 50, "width_m": 40, "structure_resistance_min": 0, "wbdbo_min": 0}
    protected = {"sprinklers": "two_supplies", "detectors": "smoke", "works_brigade": "always"}
    return building(
        room(occupants=200, exits=[door(2)], **facts),
        top_m=8,
        objectives=[objective("frame", criterion="equivalence") | criteria],
        scenarios=[
            scenario("frame", "Reference", is_reference=True, **reference),
            scenario("frame", **protected | (design or {})),
        ],
        equivalences=[claim(topic, rule="Another" if topic == "other" else "")],
    )


@pytest.mark.parametrize(
    ("project", "codes"),
    [
        (by_frame("structure", {"structure_min": 90}), []),
        (by_frame("structure", {"structure_min": 89}), ["reference_deviates"]),
        (by_frame("size", {"floor_area_m2": 1000}), []),
        (by_frame("size", {"floor_area_m2": 1001}), ["reference_deviates"]),
        (by_frame("wbdbo", {"facade_min": 60}), []),
        (by_frame("wbdbo", {}), ["reference_deviates"]),
        (by_frame("exits", {"outside_exits": 2}), []),
        (by_frame("exits", {"outside_exits": 2}, {"occupants": 100}), ["other_design"]),
        (by_frame("capacity", {"exit_units": 4}), []),
        (by_frame("capacity", {"exit_units": 3}), ["reference_deviates"]),
        (by_frame("size", {"floor_area_m2": 1000}, {"floor_area_m2": 1000}), ["other_design"]),
        (by_frame("structure", {"structure_min": 90}, {"structure_min": 60}), ["other_design"]),
        (by_frame("structure", {"structure_min": 90}, tests_people=False), ["untested_risk"]),
        (by_frame("structure", {"structure_min": 90}, criterion="limit", limit=5), ["no_reference"]),
        (by_frame("distance", {}), ["other_subject"]),
        (by_frame("other", {}), ["reference_stated"]),
    ],
)
def test_frame_fits_only_against_a_reference_that_follows_the_rule(project, codes):
    assert gaps(project) == codes


def test_frame_shows_a_larger_compartment_to_be_equivalent():
    assert judged(by_frame("size", {"floor_area_m2": 1000})) == SHOWN
