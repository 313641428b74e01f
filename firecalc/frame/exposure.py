"""What lowers the acceptable risks A, A1 and A2: sources of ignition, evacuation, and what is at stake."""

from math import ceil, floor, inf, log10

from firecalc.core.messages import N_
from firecalc.frame.answers import Answers
from firecalc.frame.hazard_tables import Business
from firecalc.frame.keys import Key
from firecalc.frame.potential import Shape
from firecalc.frame.sheet import Sheet
from firecalc.frame.standing import AUTHOR, ENTERED, THIRD_PARTY

ORDINARY_VALUE_EUR = 7.1e6
SECONDS_PER_T = 720


def note_exposure(answers: Answers, shape: Shape, sheet: Sheet) -> None:
    sources = [
        sheet.chosen(Key.A1, answers.activity),
        sheet.chosen(Key.A2, answers.heating),
        sheet.chosen(Key.A3, answers.generator),
        sheet.chosen(Key.A4, answers.energy),
        sheet.chosen(Key.A5, answers.electrics),
        sheet.chosen(Key.A6, answers.explosion),
        sheet.chosen(Key.A7, answers.dust),
        sheet.ticked(Key.A8, answers.has_welding, 0.1),
        sheet.ticked(Key.A9, answers.has_woodworking, 0.1),
        sheet.chosen(Key.A10, answers.painting),
        sheet.ticked(Key.A11, answers.has_special_hazard, 0.1),
    ]
    sheet.factor("a", N_("Activation factor"), sum(sources), AUTHOR, "Σ a_i")
    _note_evacuation(answers, shape, sheet)

    replacing = sheet.chosen(Key.C1, answers.replacement)
    worth = sheet.score(Key.C2, 0.25 * log10(max(answers.value_eur / ORDINARY_VALUE_EUR, 1)), THIRD_PARTY)
    sheet.factor("c", N_("Contents factor"), replacing + worth, AUTHOR, "{} + {}", replacing, worth)

    immobile, reaction = sheet.scores[Key.QI].value, sheet.scores[Key.REACTION].value
    r = 0.1 * log10(immobile + 1) + reaction / 10
    sheet.factor("r", N_("Environment factor"), r, AUTHOR, "0.1·log({} + 1) + {} ÷ 10", immobile, reaction)

    if answers.business == Business.OWN:
        d = sheet.score(Key.D, answers.added_value_share, ENTERED)
    else:
        d = sheet.chosen(Key.D, answers.business)
    sheet.factor("d", N_("Dependency factor"), d, AUTHOR, "")


def _note_evacuation(answers: Answers, shape: Shape, sheet: Sheet) -> None:
    """Infinite where the exits are too narrow for the formula."""
    label = N_("Evacuation time factor")
    if time_s := answers.evacuation_time_s:
        sheet.factor("t", label, time_s / SECONDS_PER_T, THIRD_PARTY, "{} ÷ {}", time_s, SECONDS_PER_T)
        return
    if density := answers.density:
        heads = ceil(round(density.score * (shape.area_m2 + answers.mezzanine_area_m2), 6))
        people = sheet.score(Key.OCCUPANTS, heads, density.standing, density.label)
    else:
        people = sheet.score(Key.OCCUPANTS, answers.occupants or 0, ENTERED)
    units = sheet.score(Key.EXIT_UNITS, answers.exit_units or 0, THIRD_PARTY)
    by_capacity = floor(120 * units / people) if people else 4
    ways = sheet.score(Key.DIRECTIONS, max(min(answers.outside_exits or 0, 4, by_capacity), 1), THIRD_PARTY)
    troubles = answers.has_limited_perception + answers.lacks_evacuation_plan + answers.may_panic
    mobility = sheet.weighted(Key.P, answers.mobilities, 2 * troubles)
    sides_m = shape.length_m + shape.breadth_m
    room = 1.4 * units * sides_m - 0.44 * people
    t = inf
    if room > 0:
        path_m = sides_m + people / units + 1.25 * shape.above_m + 2 * shape.below_m
        t = mobility * units * sides_m * path_m / (800 * ways * room)
    formula = (
        "{0} × {1} × {2}·({2} + {3} ÷ {1} + 1.25 × {4} + 2 × {5}) ÷ (800 × {6}·(1.4 × {1} × {2} − 0.44 × "
        "{3}))"
    )
    sheet.factor(
        "t", label, t, AUTHOR, formula, mobility, units, sides_m, people, shape.above_m, shape.below_m, ways
    )
