"""Where a structure scenario falls short of proving a Bbl rule on fire resistance."""

from collections.abc import Iterator

from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict
from firecalc.fire.risk_factor import RiskMethod, calculate_risk, safety_level_factor
from firecalc.scenario.favourable_changes import ROOM_AND_FIRE, Directions, Favourable, favourable_changes
from firecalc.scenario.law import ClaimedRule
from firecalc.scenario.objective import ConsequenceClass
from firecalc.structure.inputs import (
    NOMINAL_ACTIONS,
    StructureScenario,
    StructureSituation,
    ThermalAction,
    VerdictBasis,
)
from firecalc.structure.profiles import DIMENSIONS
from firecalc.structure.results import StructureResult

# The protection is a measure, which a scenario may change. The steel and its loads are the design.
_FAVOURABLE_WHEN_LOWER = (
    *(f"{kind}_{unit}" for kind in ("permanent", "variable", "second_variable") for unit in ("kn", "knm")),
    *("buckling_length_m", "strong_buckling_length_m", "section_factor_per_m", "utilisation"),
)
_MEMBER_DIRECTIONS: Directions = {
    **{("members", name): Favourable.LOWER for name in _FAVOURABLE_WHEN_LOWER},
    **{("members", name): Favourable.HIGHER for name in (*DIMENSIONS, "yield_mpa")},
}
_POSITION_DIRECTIONS: Directions = {
    ("members", name): Favourable.HIGHER for name in ("distance_m", "depth_m")
}


def gaps(
    rule: ClaimedRule, situation: StructureSituation, result: StructureResult | None
) -> Iterator[Message]:
    """Say where a situation, as entered, proves less than the rule asks, or proves it of another design."""
    yield from list(rule.unknown_requirement()) or _scenario_gaps(situation, rule.required, result)
    yield from _omitted_members(rule)


def _scenario_gaps(
    situation: StructureSituation, required_min: float, result: StructureResult | None
) -> Iterator[Message]:
    """Find where the objective or the fire is milder than the rule, or a changed value is more favourable."""
    objective, scenario = situation.objective, situation.scenario
    if objective.required_resistance_min < required_min:
        template = N_(
            "The objective “{name}” asks {asked} minutes, and the rule {required}. Raise the objective to "
            "{required} minutes."
        )
        values = {"asked": objective.required_resistance_min, "required": required_min}
        yield message("weaker_objective", template, name=objective.name, **values)
    # The hydrocarbon curve is hotter than the standard one throughout the two hours that a rule can ask.
    if scenario.action == ThermalAction.EXTERNAL:
        template = N_(
            "The scenario “{scenario}” uses the external fire curve, which is milder than the rule's "
            "standard fire."
        )
        yield message("milder_curve", template, scenario=scenario.name)
    yield from favourable_changes(situation, _MEMBER_DIRECTIONS)
    if scenario.action not in NOMINAL_ACTIONS:
        yield from favourable_changes(situation, {**ROOM_AND_FIRE, **_POSITION_DIRECTIONS})
        yield from _natural_fire_gaps(situation.effective(), required_min, result)


def _omitted_members(rule: ClaimedRule) -> Iterator[Message]:
    """Name the compartment's members that break the rule, and that the proving scenarios leave out."""
    tested = {
        name
        for scenario in rule.scenarios
        if isinstance(scenario, StructureScenario)
        for name in scenario.member_names()
    }
    template = N_(
        "“{member}” of the scenario “{scenario}” fails after {minutes} minutes in the standard fire, and is "
        "no part of the proof. Add it there."
    )
    for failure in rule.member_failures:
        if failure.minutes < rule.required and failure.member not in tested:
            yield message("omitted_member", template, **failure._asdict())


def _natural_fire_gaps(
    situation: StructureSituation, required_min: float, result: StructureResult | None
) -> Iterator[Message]:
    """Find where a natural fire is not scaled to the rule's minutes.

    Those minutes act only through the factors on the fire load, which stand for consequence class CC2.
    """
    objective, scenario = situation.objective, situation.scenario
    if objective.consequence_class == ConsequenceClass.CC1:
        template = N_(
            "The objective “{name}” takes consequence class CC1, which lowers the design fire. The rule's "
            "minutes are converted for CC2."
        )
        yield message("lower_class", template, name=objective.name)
    if scenario.risk_method == RiskMethod.ENTERED:
        least = min(method.risk_factor for method in calculate_risk(situation.risk_input()).methods)
        if scenario.risk_factor < round(least, 2) - 1e-9:
            template = N_(
                "The scenario “{scenario}” has an entered risk factor of {entered}, and the compartment's "
                "measures give at least {least}."
            )
            values = {"entered": scenario.risk_factor, "least": round(least, 2)}
            yield message("lower_factor", template, scenario=scenario.name, **values)
    if safety_level_factor(required_min) <= 1:
        return
    if scenario.fire.hrr_kw is not None:
        template = N_(
            "The scenario “{scenario}” has a prescribed curve, which is not scaled to the rule's {required} "
            "minutes. Use the design fire."
        )
        yield message("unscaled_curve", template, scenario=scenario.name, required=required_min)
    by_design = result.design.verdict if result else Verdict.MET
    if objective.decided_by == VerdictBasis.PROBABILITY and by_design != Verdict.MET:
        template = N_(
            "The failure probability does not depend on the rule's {required} minutes, and the design fire "
            "of the scenario “{scenario}”, which does, is not withstood."
        )
        yield message("unscaled_probability", template, scenario=scenario.name, required=required_min)
