"""FRAME's three risks, from a complete questionnaire.

Each is R = P ÷ (A·D): the potential risk, over the acceptable risk times the protection level.
"""

from bisect import bisect_right
from collections.abc import Iterator
from math import inf, prod
from typing import Any, NamedTuple

from pydantic import field_serializer

from firecalc.core.inputs import Choice, InputRule
from firecalc.core.messages import N_, Message, message, step
from firecalc.core.notices import Notice, remark
from firecalc.core.results import Result, ResultWithNotices, finite_or_none
from firecalc.frame.answers import Answers
from firecalc.frame.exposure import add_exposure_factors
from firecalc.frame.potential import CompartmentShape, add_potential_factors
from firecalc.frame.protection import LONGEST_RESISTANCE_MIN, add_protection_factors, resistance_gain
from firecalc.frame.score_keys import ScoreKey
from firecalc.frame.standing import AUTHOR, THIRD_PARTY, UNCONFIRMED, Standing
from firecalc.frame.worksheet import SheetFactor, Worksheet

HIGHEST_ACCEPTABLE_RISK = 1.6
# Where De Smet's workbook goes from “to be improved” to “unacceptable” is not known; this limit is ours.
UNACCEPTABLE_ABOVE = 1.6
# The values of Ro at which the next advice starts.
_ORIENTATION_LIMITS = (1, 1.6, 2.7, 4.5)
_ORIENTATION_ADVICE = (
    N_("Manual fire fighting is usually enough."),
    N_("Add automatic detection."),
    N_("Sprinklers are probably needed."),
    N_("Sprinklers are needed, with a very reliable water supply."),
    N_("Lower the risk first: by compartments, smoke venting or prevention."),
)


class Stake(Choice):
    """What a risk threatens: property (R), people (R1) or activities (R2)."""

    PROPERTY = "property", N_("Property")
    PEOPLE = "people", N_("People")
    ACTIVITIES = "activities", N_("Activities")


class RiskLevel(Choice):
    """The band in which a risk falls: up to 1, up to 1.6, or above that."""

    ACCEPTABLE = "acceptable", N_("acceptable")
    IMPROVABLE = "improvable", N_("to be improved")
    UNACCEPTABLE = "unacceptable", N_("unacceptable")


class _RiskFormula(NamedTuple):
    """Which factors make up a risk's P, A and D, one letter for each, and the suffix of its symbols."""

    suffix: str
    potential: str
    exposure: str
    protection: str


_RISK_FORMULAS = {
    Stake.PROPERTY: _RiskFormula("", "qigevz", "atc", "WNSF"),
    Stake.PEOPLE: _RiskFormula("1", "qievz", "atr", "NU"),
    Stake.ACTIVITIES: _RiskFormula("2", "igevz", "acd", "WNSY"),
}


class Risk(Result):
    """One of the three risks, with its band."""

    stake: Stake
    symbol: str
    value: float | None
    """The risk; None if it is abnormal (the formulas give no value), which is unacceptable."""
    level: RiskLevel
    cause: Message | None
    """Why the risk is abnormal, if it is."""


class Score(Result):
    """A score that went into a factor."""

    key: ScoreKey
    answer: str
    """The label of the choice that gave the score, if one did."""
    value: float
    """The score in use: the engineer's override, or else `by_table`."""
    by_table: float
    standing: Standing
    reason: str
    """Why the engineer overrode it, if so."""


class Factor(Result):
    """A factor or a risk, with its formula filled in. An infinite value is None."""

    symbol: str
    label: str
    value: float | None
    standing: Standing
    formula: str

    @property
    def is_risk(self) -> bool:
        """Whether it is one of the risks R, R1 and R2, or the orientation value Ro."""
        return self.symbol.startswith("R")


class Risks(ResultWithNotices):
    """The three risks, with all the factors and scores behind them."""

    risks: list[Risk]
    values: dict[str, float | None]
    """Every factor and risk, by its symbol."""
    orientation: Message | None
    """What kind of protection the orientation value Ro suggests."""
    factors: list[Factor]
    scores: list[Score]

    @field_serializer("values")
    def _in_order_of_factors(self, values: dict[str, float | None]) -> dict[str, float | None]:
        # Postgres does not keep the order of a mapping, but does keep that of a list.
        return {factor.symbol: values[factor.symbol] for factor in self.factors} | values

    def of(self, stake: Stake) -> Risk:
        """Give the risk for one stake."""
        return self.risks[list(Stake).index(stake)]

    @property
    def overridden(self) -> list[Score]:
        """The scores that the engineer replaced."""
        return [score for score in self.scores if score.reason]

    @property
    def unconfirmed(self) -> list[Score]:
        """The scores in use that are not known from the method's author."""
        return [
            score
            for score in self.scores
            if score.standing in (THIRD_PARTY, UNCONFIRMED) and not score.reason
        ]


class FrameInput(Answers):
    """A complete questionnaire, which needs no compartment to fill in its answers."""

    @classmethod
    def presets(cls, choices: dict[str, Any]) -> dict[str, Any]:
        """Give the answers that stand in for the compartment's systems and brigade, when left out."""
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


def fill_sheet(answers: Answers) -> Worksheet:
    """Calculate every score, factor and risk from complete answers."""
    sheet, shape = Worksheet(answers), CompartmentShape.of(answers)
    for add_factors in (add_potential_factors, add_exposure_factors, add_protection_factors):
        add_factors(answers, shape, sheet)
    for risk_formula in _RISK_FORMULAS.values():
        _add_risk(risk_formula, sheet)
    return sheet


def risk_values(sheet: Worksheet) -> list[float]:
    """Read the three risks from a filled sheet, in the order of `Stake`. An abnormal one is infinite."""
    return [sheet.factors[f"R{risk_formula.suffix}"].value for risk_formula in _RISK_FORMULAS.values()]


def _add_risk(risk_formula: _RiskFormula, sheet: Worksheet) -> None:
    """Put one risk on the sheet, with its P, A and D."""

    def add(letter: str, label: str, symbols: str) -> float:
        values = [sheet.factors[symbol].value for symbol in symbols]
        is_sum = letter == "A"
        formula = f"1.6 − {' − '.join(symbols)}" if is_sum else "·".join(symbols)
        return sheet.factor(
            letter + risk_formula.suffix,
            label,
            HIGHEST_ACCEPTABLE_RISK - sum(values) if is_sum else prod(values),
            AUTHOR,
            formula,
        )

    potential = add("P", N_("Potential risk"), risk_formula.potential)
    acceptable = add("A", N_("Acceptable risk"), risk_formula.exposure)
    protection = add("D", N_("Protection level"), risk_formula.protection)
    risk = inf if _abnormal_cause(risk_formula, sheet) else potential / (acceptable * protection)
    formula = "" if risk == inf else "{} ÷ ({} × {})"
    sheet.factor(
        f"R{risk_formula.suffix}", N_("Risk"), risk, AUTHOR, formula, potential, acceptable, protection
    )


def _abnormal_cause(risk_formula: _RiskFormula, sheet: Worksheet) -> Message | None:
    """Say why the formulas give this risk no value, or give None if they do give one."""
    if "t" in risk_formula.exposure and sheet.factors["t"].value == inf:
        return message(
            "exits_too_narrow",
            N_("The exits are too narrow for the occupants: the formula for t has no result."),
        )
    for symbol in (f"A{risk_formula.suffix}", *risk_formula.potential, *risk_formula.protection):
        # 1.6 − 0.8 − 0.8 need not come to exactly zero.
        if (value := sheet.factors[symbol].value) <= 1e-9:
            template = N_("{symbol} is {value}; at or below zero the method gives no risk.")
            if symbol.startswith("A"):
                template = N_(
                    "{symbol} is {value}: the exposure is so high that no protection makes it acceptable."
                )
            return message("abnormal", template, symbol=symbol, value=round(value, 2))
    return None


def _add_orientation(answers: Answers, sheet: Worksheet) -> Message | None:
    """Put the orientation value Ro on the sheet, and say what kind of protection it suggests."""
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
    """Calculate the three risks from complete answers, with everything that explains them."""
    sheet = fill_sheet(answers)
    orientation = _add_orientation(answers, sheet)
    risks = [
        Risk(
            stake=stake,
            symbol=f"R{risk_formula.suffix}",
            value=finite_or_none(value),
            level=_level(value),
            cause=_abnormal_cause(risk_formula, sheet),
        )
        for (stake, risk_formula), value in zip(_RISK_FORMULAS.items(), risk_values(sheet), strict=True)
    ]
    notices = list(sheet.notices)
    for cause in (Notice(**dict(risk.cause)) for risk in risks if risk.cause):
        notices += [] if cause in notices else [cause]
    if unused_overrides := [key.value for key in sheet.overrides if key not in sheet.scores]:
        template = N_("These overrides play no part, as the evacuation time is entered: {keys}.")
        notices.append(remark("idle_override", template, keys=", ".join(unused_overrides)))
    return Risks(
        risks=risks,
        values={symbol: finite_or_none(item.value) for symbol, item in sheet.factors.items()},
        orientation=orientation,
        factors=[_factor_result(item) for item in sheet.factors.values()],
        scores=[Score(**item._asdict()) for item in sheet.scores.values()],
        notices=notices,
    )


def _level(risk: float) -> RiskLevel:
    if risk <= 1:
        return RiskLevel.ACCEPTABLE
    return RiskLevel.IMPROVABLE if risk <= UNACCEPTABLE_ABOVE else RiskLevel.UNACCEPTABLE


def _factor_result(factor: SheetFactor) -> Factor:
    """Turn a factor on the sheet into a result, filling the numbers into its formula."""
    formula = step("", "", factor.formula, *factor.numbers).formula
    return Factor(
        symbol=factor.symbol,
        label=factor.label,
        value=finite_or_none(factor.value),
        standing=factor.standing,
        formula=formula,
    )
