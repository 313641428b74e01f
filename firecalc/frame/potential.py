"""The factors q, i, g, e, v and z of the potential risks P, P1 and P2: how bad the worst fire would be."""

from math import floor, log10, sqrt
from typing import Any, NamedTuple

from firecalc.core.messages import N_
from firecalc.core.notices import remark
from firecalc.frame.answers import Answers
from firecalc.frame.hazard_tables import ContentsClass
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.standing import AUTHOR, ENTERED, THIRD_PARTY, UNCONFIRMED
from firecalc.frame.worksheet import Worksheet

HIGHEST_ROOM_M = 15
# The share of single glass and plastic lights that counts as vent area.
GLAZING_SHARE = 0.3
# The extraction, in m³/h, that counts as 1 m² of vent. Another source has 3600; this credits the fans less.
EXTRACT_M3_H_PER_M2_VENT = 10_000


class CompartmentShape(NamedTuple):
    """A compartment's dimensions, as FRAME's formulas use them."""

    area_m2: float
    length_m: float
    breadth_m: float
    """The floor area divided by the length."""
    height_m: float
    above_m: float
    """The height of the floor above the brigade's access level (H+), or 0."""
    below_m: float
    """The depth of the floor below the brigade's access level (H−), or 0."""

    @classmethod
    def of(cls, answers: Answers) -> "CompartmentShape":
        """Take the dimensions from complete answers.

        In an atrium the brigade works on, and people escape from, the highest floor without its own exit.
        """
        complete: Any = answers
        area_m2, length_m, floor_m = complete.floor_area_m2, complete.length_m, answers.floor_height_m
        above_m = max(floor_m + answers.mezzanine_height_m, 0)
        return cls(area_m2, length_m, area_m2 / length_m, complete.height_m, above_m, max(-floor_m, 0))


def add_potential_factors(answers: Answers, shape: CompartmentShape, sheet: Worksheet) -> None:
    """Put the factors of the potential risk on the sheet, with the scores behind them."""
    immobile, mobile = _immobile_load(answers, sheet), _mobile_load(answers, sheet)
    q = 2 / 3 * log10(immobile + mobile) - 0.55
    sheet.factor("q", N_("Fire load factor"), q, AUTHOR, "2/3·log({} + {}) − 0.55", immobile, mobile)

    damage_c = sheet.score_shares(ScoreKey.T, answers.sensitivities)
    size_m = sheet.score(ScoreKey.SIZE, answers.content_size_m, ENTERED)
    reaction = sheet.score_shares(ScoreKey.REACTION, answers.reactions)
    i = 1 - damage_c / 1000 - 0.1 * log10(size_m) + reaction / 10
    sheet.factor(
        "i",
        N_("Fire spread factor"),
        i,
        AUTHOR,
        "1 − {} ÷ 1000 − 0.1·log({}) + {} ÷ 10",
        damage_c,
        size_m,
        reaction,
    )

    # Seen from the only side that the brigade can reach, a narrow building is deep.
    front_m, depth_m = (
        (shape.breadth_m, shape.length_m) if answers.is_narrow else (shape.length_m, shape.breadth_m)
    )
    g = (depth_m + 5 * (front_m * depth_m**2) ** (1 / 3)) / 200
    sheet.factor(
        "g", N_("Area factor"), g, AUTHOR, "({} + 5·({} × {}²)^(1/3)) ÷ 200", depth_m, front_m, depth_m
    )

    level = abs(answers.level) + (0 if answers.has_gratings else answers.mezzanine_area_m2 / shape.area_m2)
    e = ((level + 3) / (level + 2)) ** (0.7 * level)
    sheet.factor("e", N_("Level factor"), e, THIRD_PARTY, "(({0} + 3) ÷ ({0} + 2))^(0.7 × {0})", level)

    _add_ventilation_factor(answers, shape, mobile, sheet)

    sides = 1 if answers.has_unreachable_loft else answers.access_sides
    # The 1e-9 keeps 60 m ÷ 20 m from rounding down to 2.
    z = 1 + 0.05 * floor(depth_m / (20 * sides) + max(shape.above_m / 25, shape.below_m / 3) + 1e-9)
    formula = "1 + 0.05·int({} ÷ (20 × {}) + max({} ÷ 25; {} ÷ 3))"
    sheet.factor(
        "z", N_("Access factor"), z, THIRD_PARTY, formula, depth_m, sides, shape.above_m, shape.below_m
    )


def _immobile_load(answers: Answers, sheet: Worksheet) -> float:
    """Score Qi in MJ/m²: the construction's fire load, or the entered permanent load if that is higher."""
    if (answers.permanent_load_mj_m2 or 0) > answers.construction.score:
        return sheet.score(ScoreKey.QI, answers.permanent_load_mj_m2 or 0, ENTERED)
    return sheet.score_choice(ScoreKey.QI, answers.construction)


def _mobile_load(answers: Answers, sheet: Worksheet) -> float:
    """Score Qm, the fire load of the contents in MJ/m².

    Fire passes through gratings, so their loads add up; of closed floors the heaviest counts.
    """
    kind, mezzanine_load = answers.contents_class, answers.mezzanine_load_mj_m2
    main_load = kind.score if kind else answers.mobile_load_mj_m2 or 0.0
    if kind == ContentsClass.OTHER_STORAGE:
        main_load *= answers.sprinkler_density_mm_min
    load = main_load + mezzanine_load if answers.has_gratings else max(main_load, mezzanine_load)
    return sheet.score(
        ScoreKey.QM,
        load,
        kind.standing if kind else ENTERED,
        kind.label if kind and load == main_load else "",
    )


def _add_ventilation_factor(
    answers: Answers, shape: CompartmentShape, mobile_load: float, sheet: Worksheet
) -> None:
    """Put the ventilation coefficient k and the ventilation factor v on the sheet."""
    extract = answers.extract_m3_h or 0
    open_m2 = (
        GLAZING_SHARE * answers.glazing_m2 + (answers.vent_area_m2 or 0) + extract / EXTRACT_M3_H_PER_M2_VENT
    )
    k = sheet.score(ScoreKey.VENTILATION, open_m2 / shape.area_m2, UNCONFIRMED if extract else AUTHOR)
    height_m = shape.height_m - answers.mezzanine_height_m
    if height_m > HIGHEST_ROOM_M:
        template = N_("FRAME counts at most {limit} m of height in the ventilation factor.")
        sheet.notices.append(remark("height_capped", template, limit=HIGHEST_ROOM_M))
        height_m = HIGHEST_ROOM_M
    # De Smet's text prints √(k·h), but his own examples need √(k·√h).
    v = 0.84 + 0.1 * log10(mobile_load) - sqrt(k * sqrt(height_m))
    sheet.factor(
        "v",
        N_("Ventilation factor"),
        v,
        THIRD_PARTY,
        "0.84 + 0.1·log({}) − √({} × √{})",
        mobile_load,
        k,
        height_m,
    )
