"""The protection factors W, N, S, F, U and Y. Where sources conflict, the lesser credit is taken."""

from bisect import bisect_right

from firecalc.core.messages import N_
from firecalc.core.notices import remark
from firecalc.frame.answers import Answers
from firecalc.frame.potential import CompartmentShape
from firecalc.frame.protection_tables import (
    Detectors,
    PressureSources,
    SprinklerSupply,
    SubCompartments,
    WaterReserve,
    WorksBrigade,
)
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.standing import AUTHOR, THIRD_PARTY, UNCONFIRMED
from firecalc.frame.worksheet import Worksheet

LONGEST_RESISTANCE_MIN = 120
# Past this, S·F falls as S rises.
HIGHEST_USEFUL_S = 20.5


def resistance_gain(minutes: float) -> float:
    """Give the factor Fo for a fire resistance: F before its reduction for special protection."""
    return float(1 + minutes / 100 - minutes**2.5 / 1e6)


def add_protection_factors(answers: Answers, shape: CompartmentShape, sheet: Worksheet) -> None:
    """Put the protection factors on the sheet, which must hold the fire loads already."""

    def power(symbol: str, label: str, base: float, scores: list[float]) -> float:
        return sheet.factor(symbol, label, base ** sum(scores), AUTHOR, "{}^({})", base, sum(scores))

    power("W", N_("Water supply factor"), 0.95, _water_scores(answers, shape, sheet))
    power("N", N_("Normal protection factor"), 0.95, _normal_scores(answers, sheet))
    special = power("S", N_("Special protection factor"), 1.05, _special_scores(answers, sheet))
    minutes = _resistance_min(answers, sheet)
    formula = "(1 + {0} ÷ 100 − {0}^(2.5) ÷ 10^(6))·(1 − ({1} − 1) ÷ 40)"
    resistance = resistance_gain(minutes) * (1 - (special - 1) / 40)
    sheet.factor("F", N_("Fire resistance factor"), resistance, THIRD_PARTY, formula, minutes, special)
    power("U", N_("Escape factor"), 1.05, _escape_scores(answers, sheet))
    power("Y", N_("Salvage factor"), 1.05, _salvage_scores(answers, sheet))
    if special > HIGHEST_USEFUL_S:
        template = N_("With S above {limit}, the formula for F makes more protection count as less.")
        sheet.notices.append(remark("outside_special", template, limit=HIGHEST_USEFUL_S))


def needed_water_m3(sheet: Worksheet) -> float:
    """Give the reserve of water that FRAME asks: 1 m³ for every 4 MJ/m² of fire load."""
    return (sheet.scores[ScoreKey.QI].value + sheet.scores[ScoreKey.QM].value) / 4


def needed_pressure_bar(shape: CompartmentShape) -> float:
    """Give the water pressure that FRAME asks: a head of 35 m above the ceiling, at 10 m to the bar."""
    return (max(shape.above_m, shape.below_m) + shape.height_m + 35) / 10


def _water_scores(answers: Answers, shape: CompartmentShape, sheet: Worksheet) -> list[float]:
    """Score the penalties w1 to w5 of the water supply factor W."""
    needed_m3 = needed_water_m3(sheet)
    water_share = 0 if answers.reserve == WaterReserve.NONE else answers.water_m3 / needed_m3 + 1e-9
    flow_m3_h = answers.main.score * (2 if answers.is_main_looped else 1)
    # Counted in outlets of 70 mm.
    outlets = answers.outlets_70_mm + 2 * answers.outlets_80_mm + 3 * answers.outlets_110_mm
    perimeter_m = 2 * (shape.length_m + shape.breadth_m)
    hydrant_penalty = 0 if perimeter_m <= 50 * outlets else 1 if perimeter_m <= 100 * outlets else 3
    is_too_low = answers.pressure_bar < needed_pressure_bar(shape) - 1e-9
    return [
        sheet.score_choice(ScoreKey.W1, answers.reserve),
        # 4 points below 70 % of the needed water, down to none at 100 %.
        sheet.score(ScoreKey.W2, 4 - bisect_right((0.7, 0.8, 0.9, 1), water_share), AUTHOR),
        # The scores are the author's, but the test between them is inferred from his example.
        sheet.score(
            ScoreKey.W3,
            0 if 2 * flow_m3_h >= needed_m3 else 2 if flow_m3_h else 6,
            UNCONFIRMED,
            answers.main.label,
        ),
        sheet.score(
            ScoreKey.W4, hydrant_penalty, THIRD_PARTY if hydrant_penalty or answers.outlets_80_mm else AUTHOR
        ),
        sheet.score(ScoreKey.W5, 3 * is_too_low, AUTHOR if is_too_low else THIRD_PARTY),
    ]


def _normal_scores(answers: Answers, sheet: Worksheet) -> list[float]:
    """Score the penalties n1 to n5 of the normal protection factor N."""
    missing = 4 - sum(
        (answers.has_watch, answers.has_call_points, answers.calls_brigade, answers.warns_occupants)
    )
    return [
        sheet.score(ScoreKey.N1, 2 * missing, THIRD_PARTY if missing else AUTHOR),
        sheet.score_choice(ScoreKey.N2, answers.extinguishers),
        sheet.score_choice(ScoreKey.N3, answers.hose_reels),
        sheet.score_choice(ScoreKey.N4, answers.arrival),
        sheet.score_choice(ScoreKey.N5, answers.training),
    ]


def _claim_holds(sheet: Worksheet, key: ScoreKey, is_claimed: bool, is_possible: object) -> bool:
    """Whether a claimed protection counts. One that other answers contradict earns only a remark."""
    template = N_("Score {key} gets no credit, as other answers contradict it.")
    notice = remark("contradicted", template, key=key.value)
    if is_claimed and not is_possible and notice not in sheet.notices:
        sheet.notices.append(notice)
    return bool(is_claimed and is_possible)


def _detection_credit(answers: Answers, sheet: Worksheet) -> tuple[float, str]:
    """Give the credit for automatic detection, and the label of the kind that counts."""
    kind = answers.detectors or Detectors.NONE
    has_sprinklers = answers.sprinklers != SprinklerSupply.NONE
    if not _claim_holds(
        sheet, ScoreKey.S1, kind != Detectors.NONE, kind != Detectors.SPRINKLER_SWITCH or has_sprinklers
    ):
        kind = Detectors.NONE
    bonus = 2 * (answers.is_detection_supervised + answers.is_detection_zoned)
    return kind.score + (0 if kind == Detectors.NONE else bonus), kind.label


def _special_scores(answers: Answers, sheet: Worksheet) -> list[float]:
    """Score the credits s1 to s9 of the special protection factor S."""
    detection, label = _detection_credit(answers, sheet)
    has_water = answers.reserve != WaterReserve.NONE
    has_pressure = _claim_holds(
        sheet, ScoreKey.S5, answers.pressure_sources != PressureSources.SINGLE, has_water
    )
    is_unheard = bool(detection) and not answers.calls_brigade
    if is_unheard:
        template = N_(
            "Detection does not count as special protection, as its alarm is not sure to reach the brigade."
        )
        sheet.notices.append(remark("detection_unheard", template))
    return [
        sheet.score(
            ScoreKey.S1, 0 if is_unheard else detection, UNCONFIRMED if is_unheard else THIRD_PARTY, label
        ),
        sheet.score_tick(
            ScoreKey.S2, _claim_holds(sheet, ScoreKey.S2, answers.has_inexhaustible_water, has_water), 3
        ),
        sheet.score_tick(
            ScoreKey.S3, _claim_holds(sheet, ScoreKey.S3, answers.has_reserved_water, has_water), 2
        ),
        sheet.score_tick(ScoreKey.S4, _claim_holds(sheet, ScoreKey.S4, answers.controls_water, has_water), 2),
        sheet.score_choice(ScoreKey.S5, answers.pressure_sources if has_pressure else PressureSources.SINGLE),
        sheet.score_choice(ScoreKey.S6, answers.sprinklers),
        sheet.score_tick(ScoreKey.S7, answers.has_other_system, 11),
        sheet.score_choice(ScoreKey.S8, answers.public_brigade),
        sheet.score_choice(ScoreKey.S9, answers.works_brigade),
    ]


def _resistance_min(answers: Answers, sheet: Worksheet) -> float:
    """Score f: the weighted mean fire resistance of structure, outer walls, roof and inner walls."""
    stated = [answers.structure_min or 0.0, answers.facade_min, answers.roof_min, answers.inner_walls_min]
    counted = [min(minutes, stated[0], LONGEST_RESISTANCE_MIN) for minutes in stated]
    structure, facade, roof, inner_walls = counted
    if answers.sectors == SubCompartments.NONE:
        inner_walls = 0
    if [structure, facade, roof, inner_walls] != stated:
        template = N_(
            "A fire resistance counts for at most {limit} minutes and at most the structure's, and that of "
            "inner walls only with sub-compartments."
        )
        sheet.notices.append(remark("resistance_capped", template, limit=LONGEST_RESISTANCE_MIN))
    return sheet.score(ScoreKey.F, structure / 2 + facade / 4 + (roof + inner_walls) / 8, THIRD_PARTY)


def _escape_scores(answers: Answers, sheet: Worksheet) -> list[float]:
    """Score the credits u1 to u12 of the escape factor U."""
    detection, label = _detection_credit(answers, sheet)
    sprinklers = 5 * answers.has_partial_sprinklers if answers.sprinklers == SprinklerSupply.NONE else 10
    return [
        sheet.score(
            ScoreKey.U1,
            detection or 2 * answers.has_partial_detection,
            THIRD_PARTY,
            label if detection else "",
        ),
        sheet.score_tick(ScoreKey.U2, answers.has_small_alarm_zones, 2),
        sheet.score_tick(ScoreKey.U3, answers.has_voice_alarm, 6),
        sheet.score_choice(ScoreKey.U4, answers.sectors),
        sheet.score_choice(ScoreKey.U5, answers.stairs),
        sheet.score_choice(ScoreKey.U6, answers.horizontal_exit),
        sheet.score_tick(ScoreKey.U7, answers.has_signed_routes, 4),
        sheet.score_tick(ScoreKey.U8, bool(sprinklers), sprinklers),
        sheet.score_tick(
            ScoreKey.U9,
            _claim_holds(
                sheet,
                ScoreKey.U9,
                answers.has_automatic_venting,
                answers.vent_area_m2 or answers.extract_m3_h,
            ),
            3,
        ),
        sheet.score_choice(ScoreKey.U10, answers.public_brigade),
        sheet.score_tick(ScoreKey.U11, answers.has_other_system, 4, UNCONFIRMED),
        sheet.score_tick(ScoreKey.U12, answers.works_brigade != WorksBrigade.NONE, 4, UNCONFIRMED),
    ]


def _salvage_scores(answers: Answers, sheet: Worksheet) -> list[float]:
    """Score the credits y1 to y10 of the salvage factor Y.

    A local system counts only where the compartment as a whole has none.
    """
    is_sprinklered = answers.sprinklers != SprinklerSupply.NONE
    return [
        sheet.score_choice(ScoreKey.Y1, answers.sectors),
        sheet.score_tick(ScoreKey.Y2, answers.has_local_detection, 2),
        sheet.score_tick(ScoreKey.Y3, answers.has_local_sprinklers and not is_sprinklered, 5),
        sheet.score_tick(
            ScoreKey.Y4, answers.has_local_system and not (is_sprinklered or answers.has_other_system), 4
        ),
        sheet.score_tick(ScoreKey.Y5, answers.has_safe_data, 2),
        sheet.score_tick(ScoreKey.Y6, answers.has_spares, 4),
        sheet.score_tick(ScoreKey.Y7, answers.can_repair, 2),
        sheet.score_tick(ScoreKey.Y8, answers.can_relocate, 3),
        sheet.score_tick(ScoreKey.Y9, answers.can_move, 4),
        sheet.score_tick(ScoreKey.Y10, answers.has_other_sites, 4),
    ]
