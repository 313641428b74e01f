"""The exposure factors a, t, c, r and d, which lower the acceptable risks A, A1 and A2."""

from math import ceil, floor, inf, log10

from firecalc.core.messages import N_
from firecalc.frame.answers import Answers
from firecalc.frame.hazard_tables import Business
from firecalc.frame.potential import CompartmentShape
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.standing import AUTHOR, ENTERED, THIRD_PARTY
from firecalc.frame.worksheet import Worksheet

# Building and contents add to c only above this value, at the prices of 2000.
ORDINARY_VALUE_EUR = 7.1e6
# The evacuation time that makes the factor t equal to 1.
SECONDS_PER_T = 720


def add_exposure_factors(answers: Answers, shape: CompartmentShape, sheet: Worksheet) -> None:
    """Put the exposure factors on the sheet, which must hold the scores of the potential risk already."""
    ignition_scores = [
        sheet.score_choice(ScoreKey.A1, answers.activity),
        sheet.score_choice(ScoreKey.A2, answers.heating),
        sheet.score_choice(ScoreKey.A3, answers.generator),
        sheet.score_choice(ScoreKey.A4, answers.energy),
        sheet.score_choice(ScoreKey.A5, answers.electrics),
        sheet.score_choice(ScoreKey.A6, answers.explosion),
        sheet.score_choice(ScoreKey.A7, answers.dust),
        sheet.score_tick(ScoreKey.A8, answers.has_welding, 0.1),
        sheet.score_tick(ScoreKey.A9, answers.has_woodworking, 0.1),
        sheet.score_choice(ScoreKey.A10, answers.painting),
        sheet.score_tick(ScoreKey.A11, answers.has_special_hazard, 0.1),
    ]
    sheet.factor("a", N_("Activation factor"), sum(ignition_scores), AUTHOR, "Σ a_i")
    _add_evacuation_factor(answers, shape, sheet)

    replacement_score = sheet.score_choice(ScoreKey.C1, answers.replacement)
    value_score = sheet.score(
        ScoreKey.C2, 0.25 * log10(max(answers.value_eur / ORDINARY_VALUE_EUR, 1)), THIRD_PARTY
    )
    sheet.factor(
        "c",
        N_("Contents factor"),
        replacement_score + value_score,
        AUTHOR,
        "{} + {}",
        replacement_score,
        value_score,
    )

    immobile, reaction = sheet.scores[ScoreKey.QI].value, sheet.scores[ScoreKey.REACTION].value
    r = 0.1 * log10(immobile + 1) + reaction / 10
    sheet.factor("r", N_("Environment factor"), r, AUTHOR, "0.1·log({} + 1) + {} ÷ 10", immobile, reaction)

    if answers.business == Business.OWN:
        d = sheet.score(ScoreKey.D, answers.added_value_share, ENTERED)
    else:
        d = sheet.score_choice(ScoreKey.D, answers.business)
    sheet.factor("d", N_("Dependency factor"), d, AUTHOR, "")


def _add_evacuation_factor(answers: Answers, shape: CompartmentShape, sheet: Worksheet) -> None:
    """Put the evacuation time factor t on the sheet.

    It is infinite where the exits are too narrow for the formula.
    """
    label = N_("Evacuation time factor")
    if time_s := answers.evacuation_time_s:
        sheet.factor("t", label, time_s / SECONDS_PER_T, THIRD_PARTY, "{} ÷ {}", time_s, SECONDS_PER_T)
        return
    if density := answers.density:
        head_count = ceil(round(density.score * (shape.area_m2 + answers.mezzanine_area_m2), 6))
        people = sheet.score(ScoreKey.OCCUPANTS, head_count, density.standing, density.label)
    else:
        people = sheet.score(ScoreKey.OCCUPANTS, answers.occupants or 0, ENTERED)
    units = sheet.score(ScoreKey.EXIT_UNITS, answers.exit_units or 0, THIRD_PARTY)
    # K is at most the number of times that the exits can take everyone, at 120 persons per exit unit.
    by_capacity = floor(120 * units / people) if people else 4
    directions = sheet.score(
        ScoreKey.DIRECTIONS, max(min(answers.outside_exits or 0, 4, by_capacity), 1), THIRD_PARTY
    )
    hindrances = answers.has_limited_perception + answers.lacks_evacuation_plan + answers.may_panic
    mobility = sheet.score_shares(ScoreKey.P, answers.mobilities, 2 * hindrances)
    sides_m = shape.length_m + shape.breadth_m
    spare_capacity = 1.4 * units * sides_m - 0.44 * people
    t = inf
    if spare_capacity > 0:
        path_m = sides_m + people / units + 1.25 * shape.above_m + 2 * shape.below_m
        t = mobility * units * sides_m * path_m / (800 * directions * spare_capacity)
    formula = (
        "{0} × {1} × {2}·({2} + {3} ÷ {1} + 1.25 × {4} + 2 × {5}) ÷ (800 × {6}·(1.4 × {1} × {2} − 0.44 × "
        "{3}))"
    )
    sheet.factor(
        "t",
        label,
        t,
        AUTHOR,
        formula,
        mobility,
        units,
        sides_m,
        people,
        shape.above_m,
        shape.below_m,
        directions,
    )
