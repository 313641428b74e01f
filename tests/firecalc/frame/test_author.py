"""De Smet's worked examples. "Fitted" marks an input that he does not print, chosen to match his result."""

import pytest
from pytest import approx

from firecalc.frame.risks import _RISK_FORMULAS, FrameInput, Stake, _add_risk
from firecalc.frame.standing import AUTHOR
from firecalc.frame.worksheet import Worksheet
from tests.firecalc.frame.cases import WORKBOOK, frame, overrides


def printed(result, tolerance=0.005, **values):
    assert {symbol: result.values[symbol] for symbol in values} == approx(values, abs=tolerance)


def test_the_potential_risks_of_the_hotel_in_zurich():
    """Nothing is fitted. He prints q = 1.01, but his P ÷ P2 is 1.10."""
    hotel = {"floor_area_m2": 26 * 19, "length_m": 26, "height_m": 3, "level": 24, "floor_height_m": 72}
    contents = {
        "mobile_load_mj_m2": 200,
        "sensitivities": [{"kind": "plastics"}],
        "reactions": [{"kind": "d"}],
    }
    found = frame(**hotel, **contents, glazing_m2=0, vent_area_m2=0.02 * 26 * 19)
    printed(found, 0.01, q=1.10, i=1.25, g=0.62, e=1.89, v=0.88, z=1.15, P=1.64, P1=2.64, P2=1.49)


def test_the_printed_inputs_of_the_2011_workbook():
    printed(frame(), q=1.30, i=0.80, g=3.89, W=0.86, A=1.42, A1=0.97)


@pytest.mark.parametrize(
    ("fitted", "expected"),
    [
        ({}, (0.95, 1.33, 1.25, 2.57, 0.70, 1.77)),
        (
            {
                "detectors": "smoke",
                "is_detection_supervised": True,
                "is_detection_zoned": True,
                "score_overrides": overrides(f=90),
            },
            (2.70, 2.38, 2.25, 0.91, 0.39, 0.99),
        ),
        # His sprinklers get none of the 10 escape points that the third-party table gives.
        (
            {
                "sprinklers": "one_supply",
                "detectors": "sprinkler_switch",
                "has_reserved_water": True,
                "controls_water": True,
                "score_overrides": overrides(u8=0),
            },
            (2.63, 1.61, 3.67, 0.93, 0.57, 0.61),
        ),
    ],
    ids=["reference", "detection and fireproofing", "sprinklers"],
)
def test_the_three_cases_of_the_2011_workbook_with_fitted_protection(fitted, expected):
    found = frame(**fitted)
    printed(found, 0.006, **dict(zip(("D", "D1", "D2", "R", "R1", "R2"), expected, strict=True)))
    printed(found, 0.006, P=3.47, P1=0.89, P2=2.67, A2=1.20, Fo=1.15, Ro=2.13)
    assert str(found.orientation) == "Sprinklers are probably needed."


def test_the_protection_of_the_nursing_home():
    """Fitted: his part-time brigade scores 6, which the third-party table gives to one staffed by day."""
    walls = dict.fromkeys(("structure_min", "facade_min", "roof_min", "inner_walls_min"), 30)
    plain = dict.fromkeys(("has_small_alarm_zones", "has_spares", "can_move"), False)
    found = frame(
        **walls, **plain, sectors="ei30", public_brigade="daytime", hose_reels="adequate", pressure_bar=5
    )
    printed(found, W=1, N=0.90, S=1.34, F=1.28, U=1.80, Y=1.10)


def test_the_2008_workbook():
    small = {"floor_area_m2": 2000, "length_m": 50, "content_size_m": 1, "sensitivities": [{"kind": "home"}]}
    found = frame(
        **small, mobile_load_mj_m2=600, generator="inside", occupants=100, exit_units=2, outside_exits=2
    )
    printed(found, q=1.35, i=1.00, g=1.28, a=0.2)
    assert {score.key: score.value for score in found.scores}["K"] == 2


@pytest.mark.parametrize(
    ("stake", "potential", "acceptable", "protection", "risk"),
    [
        ("property", 3.05, 1.27, 3.43, 0.70),
        ("property", 3.05, 1.27, 2.24, 1.07),
        ("people", 2.57, 1.07, 4.71, 0.51),
        ("people", 2.57, 1.07, 2.38, 1.01),
    ],
)
def test_the_four_risks_of_the_belgian_plant(stake, potential, acceptable, protection, risk):
    """He prints no inputs, so this tests the top formulas only."""
    recipe, sheet = _RISK_FORMULAS[Stake(stake)], Worksheet(FrameInput.parse(WORKBOOK))
    factors = dict.fromkeys("qigevzWNSFU", 1.0) | dict.fromkeys("tcr", 0.0)
    for symbol, value in (factors | {"q": potential, "a": 1.6 - acceptable, "N": protection}).items():
        sheet.factor(symbol, "", value, AUTHOR, "")
    _add_risk(recipe, sheet)
    assert sheet.factors[f"R{recipe.suffix}"].value == approx(risk, abs=0.005)


def test_the_statements_in_his_text():
    printed(frame(mezzanine_area_m2=1.8 * 25_000), e=1.34)
    small, large = (frame(floor_area_m2=side**2, length_m=side).values["g"] for side in (50, 100))
    assert large == approx(2 * small)
