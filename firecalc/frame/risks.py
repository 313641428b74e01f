"""From complete answers to the three risks."""

from bisect import bisect_right
from collections.abc import Iterator
from math import inf, prod
from typing import Any, NamedTuple

from firecalc.core.inputs import Choice, InputRule
from firecalc.core.messages import N_, Message, message, step
from firecalc.core.notices import Notice, remark
from firecalc.core.results import Result, ResultWithNotices, finite_or_none
from firecalc.frame.answers import Answers
from firecalc.frame.exposure import note_exposure
from firecalc.frame.keys import Key
from firecalc.frame.potential import Shape, note_potential
from firecalc.frame.protection import LONGEST_RESISTANCE_MIN, note_protection, resistance_gain
from firecalc.frame.sheet import Sheet, Worked
from firecalc.frame.standing import AUTHOR, THIRD_PARTY, UNCONFIRMED, Standing

HIGHEST_ACCEPTANCE = 1.6
# The workbook's limit between its blue and red is not known; this is ours.
RED_FROM = 1.6
_ORIENTATION_LIMITS = (1, 1.6, 2.7, 4.5)
_ORIENTATION_ADVICE = (
    N_("Manual fire fighting is usually enough."),
    N_("Add automatic detection."),
    N_("Sprinklers are probably needed."),
    N_("Sprinklers are needed, with a very reliable water supply."),
    N_("Lower the risk first: by compartments, smoke venting or prevention."),
)


class Stake(Choice):
    PROPERTY = "property", N_("Property")
    PEOPLE = "people", N_("People")
    ACTIVITIES = "activities", N_("Activities")


class Level(Choice):
    ACCEPTABLE = "acceptable", N_("acceptable")
    IMPROVABLE = "improvable", N_("to be improved")
    UNACCEPTABLE = "unacceptable", N_("unacceptable")


class _Recipe(NamedTuple):
    suffix: str
    potential: str
    exposure: str
    protection: str


_RECIPES = {
    Stake.PROPERTY: _Recipe("", "qigevz", "atc", "WNSF"),
    Stake.PEOPLE: _Recipe("1", "qievz", "atr", "NU"),
    Stake.ACTIVITIES: _Recipe("2", "igevz", "acd", "WNSY"),
}


class Risk(Result):
    stake: Stake
    symbol: str
    value: float | None
    """None for an abnormal value, which is unacceptable."""
    level: Level
    cause: Message | None


class Score(Result):
    key: Key
    answer: str
    value: float
    by_table: float
    standing: Standing
    reason: str
    """Why the engineer overrode it, if so."""


class Factor(Result):
    symbol: str
    label: str
    value: float | None
    standing: Standing
    formula: str


class Risks(ResultWithNotices):
    risks: list[Risk]
    values: dict[str, float | None]
    """Every factor and risk, by its symbol."""
    orientation: Message | None
    factors: list[Factor]
    scores: list[Score]

    def of(self, stake: Stake) -> Risk:
        return self.risks[list(Stake).index(stake)]

    @property
    def overridden(self) -> list[Score]:
        return [score for score in self.scores if score.reason]

    @property
    def unconfirmed(self) -> list[Score]:
        """The scores in use that are not known from the method's author."""
        return [
            item for item in self.scores if item.standing in (THIRD_PARTY, UNCONFIRMED) and not item.reason
        ]


class FrameInput(Answers):
    """The questionnaire without a compartment behind it."""

    @classmethod
    def presets(cls, choices: dict[str, Any]) -> dict[str, Any]:
        nothing = dict.fromkeys(("detectors", "sprinklers", "works_brigade"), "none")
        return nothing | {"public_brigade": "volunteer"}

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        needed = ["floor_area_m2", "length_m", "height_m", "activity", "arrival", *self.presets({})]
        needed += [] if self.contents_class else ["mobile_load_mj_m2"]
        if not self.evacuation_time_s:
            needed += ["exit_units", "outside_exits", *([] if self.density else ["occupants"])]
        for name in needed:
            yield InputRule(getattr(self, name) is None, (name,), N_("This field is required."))


def fill_sheet(answers: Answers) -> Sheet:
    sheet, shape = Sheet(answers), Shape.of(answers)
    for note in (note_potential, note_exposure, note_protection):
        note(answers, shape, sheet)
    for recipe in _RECIPES.values():
        _note_risk(recipe, sheet)
    return sheet


def risk_values(sheet: Sheet) -> list[float]:
    """In the order of `Stake`; infinite when abnormal."""
    return [sheet.factors[f"R{recipe.suffix}"].value for recipe in _RECIPES.values()]


def _note_risk(recipe: _Recipe, sheet: Sheet) -> None:
    def note(letter: str, label: str, symbols: str) -> float:
        values = [sheet.factors[symbol].value for symbol in symbols]
        is_sum = letter == "A"
        formula = f"1.6 − {' − '.join(symbols)}" if is_sum else "·".join(symbols)
        return sheet.factor(
            letter + recipe.suffix,
            label,
            HIGHEST_ACCEPTANCE - sum(values) if is_sum else prod(values),
            AUTHOR,
            formula,
        )

    potential = note("P", N_("Potential risk"), recipe.potential)
    acceptable = note("A", N_("Acceptable risk"), recipe.exposure)
    protection = note("D", N_("Protection level"), recipe.protection)
    risk = inf if _abnormal(recipe, sheet) else potential / (acceptable * protection)
    formula = "" if risk == inf else "{} ÷ ({} × {})"
    sheet.factor(f"R{recipe.suffix}", N_("Risk"), risk, AUTHOR, formula, potential, acceptable, protection)


def _abnormal(recipe: _Recipe, sheet: Sheet) -> Message | None:
    if "t" in recipe.exposure and sheet.factors["t"].value == inf:
        return message(
            "exits_too_narrow",
            N_("The exits are too narrow for the occupants: the formula for t has no result."),
        )
    for symbol in (f"A{recipe.suffix}", *recipe.potential, *recipe.protection):
        # 1.6 − 0.8 − 0.8 need not come to exactly zero.
        if (value := sheet.factors[symbol].value) <= 1e-9:
            template = N_("{symbol} is {value}; at or below zero the method gives no risk.")
            if symbol.startswith("A"):
                template = N_(
                    "{symbol} is {value}: the exposure is so high that no protection makes it acceptable."
                )
            return message("abnormal", template, symbol=symbol, value=round(value, 2))
    return None


def _note_orientation(answers: Answers, sheet: Sheet) -> Message | None:
    potential, acceptable = sheet.factors["P"].value, sheet.factors["A"].value
    minutes = min(answers.structure_min or 0.0, LONGEST_RESISTANCE_MIN)
    formula = "1 + {0} ÷ 100 − {0}^(2.5) ÷ 10^(6)"
    gain = sheet.factor("Fo", N_("Structure factor"), resistance_gain(minutes), THIRD_PARTY, formula, minutes)
    is_normal = potential > 0 and acceptable > 1e-9
    value = potential / (acceptable * gain) if is_normal else inf
    sheet.factor("Ro", N_("Orientation value"), value, THIRD_PARTY, "P ÷ (A·Fo)")
    return (
        message("orientation", _ORIENTATION_ADVICE[bisect_right(_ORIENTATION_LIMITS, value)])
        if potential > 0
        else None
    )


def calculate_risks(answers: Answers) -> Risks:
    sheet = fill_sheet(answers)
    orientation = _note_orientation(answers, sheet)
    risks = [
        Risk(
            stake=stake,
            symbol=f"R{recipe.suffix}",
            value=finite_or_none(value),
            level=Level.ACCEPTABLE
            if value <= 1
            else Level.IMPROVABLE
            if value <= RED_FROM
            else Level.UNACCEPTABLE,
            cause=_abnormal(recipe, sheet),
        )
        for (stake, recipe), value in zip(_RECIPES.items(), risk_values(sheet), strict=True)
    ]
    notices = list(sheet.notices)
    for cause in (Notice(**dict(risk.cause)) for risk in risks if risk.cause):
        notices += [] if cause in notices else [cause]
    if idle := [key.value for key in sheet.overrides if key not in sheet.scores]:
        template = N_("These overrides play no part, as the evacuation time is entered: {keys}.")
        notices.append(remark("idle_override", template, keys=", ".join(idle)))
    return Risks(
        risks=risks,
        values={symbol: finite_or_none(item.value) for symbol, item in sheet.factors.items()},
        orientation=orientation,
        factors=[_factor(item) for item in sheet.factors.values()],
        scores=[Score(**item._asdict()) for item in sheet.scores.values()],
        notices=notices,
    )


def _factor(item: Worked) -> Factor:
    formula = step("", "", item.formula, *item.numbers).formula
    return Factor(
        symbol=item.symbol,
        label=item.label,
        value=finite_or_none(item.value),
        standing=item.standing,
        formula=formula,
    )
