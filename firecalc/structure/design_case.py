"""The design case of a structure: from fire load and risk factor to a verdict on every member."""

from collections.abc import Iterator

from firecalc.building.occupancies import USUAL_VARIATION
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, Step, message, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Judgement, Verdict, overall_verdict
from firecalc.fire.load import explain_fire_load
from firecalc.fire.risk_factor import RiskMethod, RiskResult, calculate_risk
from firecalc.scenario.objective import ConsequenceClass
from firecalc.structure import thermal_actions
from firecalc.structure.inputs import (
    NOMINAL_ACTIONS,
    ZONE_ACTIONS,
    FactorOn,
    StructureSituation,
    ThermalAction,
    VerdictBasis,
)
from firecalc.structure.member_check import Exposure, MemberResult, check_member
from firecalc.structure.results import DesignCase

# Up to this time, DIFISEK's event tree and the full method credit the brigade about alike.
PROMPT_BRIGADE_MIN = 20
_OPENING_FIELDS = ["compartment.openings", "compartment.leak_area_m2", "scenario.exits_open"]
_OPENING_ADVICE = N_("Let the windows break or the doors open, as they would in such a fire.")


def design_case(situation: StructureSituation) -> DesignCase:
    """Calculate the design fire of an effective situation, and check every member in it.

    Raises `InputError` where the parametric fire does not exist.
    """
    scenario = situation.scenario
    load = risk = factor = design_load = None
    steps: list[Step] = []
    notices: list[Notice] = []
    if scenario.action in NOMINAL_ACTIONS:
        fire = thermal_actions.nominal_exposures(situation)
    else:
        risk = calculate_risk(situation.risk_input())
        is_entered = scenario.risk_method == RiskMethod.ENTERED
        factor = scenario.risk_factor if is_entered else risk.by(scenario.risk_method).risk_factor
        released_mj_m2 = situation.fire_load().characteristic_released_mj_m2
        if scenario.fire.hrr_kw is None:
            load = explain_fire_load(situation.fire_load())
            load_factor = 1.0 if scenario.factor_on == FactorOn.HEAT_RELEASE else factor or 1.0
            design_load = released_mj_m2 * load_factor * risk.safety_level_factor
            formula = "q_f,d = m·q_f,k·γ_qf·γ_r = {} × {} × {} = {} MJ/m²"
            numbers = released_mj_m2, load_factor, risk.safety_level_factor, design_load
            steps.append(step(N_("Design fire load"), "Nieman (7.2)", formula, *numbers))
            notices += load.notices
        notices += _risk_factor_notices(situation, risk, factor)
        if scenario.action in ZONE_ACTIONS:
            fire = thermal_actions.zone_exposures(
                situation, released_mj_m2 * risk.safety_level_factor, factor or 1.0
            )
            steps += _heat_release_steps(situation, factor or 1.0)
        elif scenario.action == ThermalAction.PARAMETRIC:
            fire = thermal_actions.parametric_exposures(situation, design_load or 0.0)
        else:
            fire = thermal_actions.equivalent_time_exposures(situation, design_load or 0.0)
    members = _check_members(situation, fire.exposures)
    notices += fire.notices
    for index, member in enumerate(members):
        row = f"scenario.members[{index}]"
        notices += [
            notice.about(f"{row}.name", row) if notice.is_doubt else notice for notice in member.notices
        ]
    verdict, conclusion = _judge(members, factor == 0, fire.outgrows_its_area)
    by_numbers = Judgement(verdict=verdict, conclusion=conclusion)
    if fire_doubt := _fire_doubt(situation, fire):
        notices.append(fire_doubt)
        if verdict == Verdict.MET:
            verdict, conclusion = Verdict.UNDECIDED, fire_doubt.as_message()
    return DesignCase(
        verdict=verdict,
        conclusion=conclusion,
        doubt=fire_doubt.as_message() if fire_doubt else None,
        by_numbers=by_numbers,
        lacks_oxygen=fire.lacks_oxygen,
        fire_load=load,
        risk=risk,
        risk_factor=factor,
        design_load_mj_m2=design_load,
        peak_gas_c=max(
            exposure.gas_c[exposure.times_s <= (member.required_s or exposure.times_s[-1])].max()
            for exposure, member in zip(fire.exposures, members, strict=True)
        ),
        steps=steps + fire.steps,
        events=fire.events,
        factored_fires=fire.factored_fires,
        envelope=fire.envelope,
        members=members,
        notices=[notice for index, notice in enumerate(notices) if notice not in notices[:index]],
    )


def _check_members(situation: StructureSituation, exposures: list[Exposure]) -> list[MemberResult]:
    """Check each member in its own exposure."""
    scenario = situation.scenario
    return [
        check_member(member, name, exposure, scenario.leading_factor)
        for member, name, exposure in zip(scenario.members, scenario.member_names(), exposures, strict=True)
    ]


def _fire_doubt(situation: StructureSituation, fire: thermal_actions.FireExposures) -> Notice | None:
    """Find why this fire cannot show that the members hold: it lacks air, or its flame is ignored."""
    if fire.is_suffocated:
        template = N_(
            "The fire suffocates because nothing opens, which does not show that the structure withstands a "
            "fire. Let a window or door open."
        )
        return doubt("suffocated", template, _OPENING_FIELDS, _OPENING_ADVICE)
    if fire.starving_opening_factor is not None:
        template = N_(
            "The fire starves: what is open gives an opening factor of only {factor} m^½. That does not show "
            "that the structure withstands a fire."
        )
        return doubt(
            "starved",
            template,
            _OPENING_FIELDS,
            _OPENING_ADVICE,
            factor=float(f"{fire.starving_opening_factor:.2g}"),
        )
    if fire.flame_exposures and any(
        member.verdict == Verdict.NOT_MET for member in _check_members(situation, fire.flame_exposures)
    ):
        template = N_(
            "There is no flashover, and a member that holds in the smoke layer would fail in the flame. Use "
            "the localised fire."
        )
        return doubt(
            "flame_ignored", template, ["scenario.action", "scenario.members"], N_("Use the localised fire.")
        )
    return None


def _heat_release_steps(situation: StructureSituation, factor: float) -> Iterator[Step]:
    """Write out how the risk factor scales the heat release, if it does."""
    if situation.scenario.factor_on != FactorOn.LOAD:
        yield step(
            N_("Design heat release"), "Nieman (7.1)", "RHR_d(t) = γ_qf·RHR_k(t) = {} × RHR_k(t)", factor
        )


def _judge(
    members: list[MemberResult], is_factor_zero: bool, outgrows_its_area: bool
) -> tuple[Verdict, Message]:
    """Give the verdict on all members together, and the sentence that explains it."""
    verdict = overall_verdict(member.verdict for member in members)
    failing = ", ".join(f"“{member.name}”" for member in members if member.verdict == Verdict.NOT_MET)
    if verdict == Verdict.NOT_MET:
        if is_factor_zero and all(member.critical_temperature_c for member in members):
            template = N_(
                "A severe fire is rare enough for a risk factor of 0, but the structure would not withstand "
                "one. Without the factor, this fails: {names}."
            )
            return Verdict.UNDECIDED, message("rare_but_fails", template, names=failing)
        return verdict, message("fails", N_("This reaches its critical temperature: {names}."), names=failing)
    if outgrows_its_area:
        template = N_(
            "The fire is limited in area, but flashover conditions are reached, so it would spread. Use the "
            "zone model over the whole floor."
        )
        return Verdict.UNDECIDED, message("outgrows", template)
    if verdict == Verdict.UNDECIDED:
        template = N_(
            "The fire does not end within a day, so the highest steel temperature is not known. Check that "
            "the windows open or break."
        )
        return verdict, message("endless", template)
    if is_factor_zero:
        template = N_("The risk factor is 0. Every member also holds in the fire without that factor.")
        return verdict, message("holds_unfactored", template)
    if members[0].required_s is not None:
        return verdict, message(
            "holds", N_("Every member stays below its critical temperature for the required time.")
        )
    return verdict, message(
        "holds", N_("Every member stays below its critical temperature throughout the fire.")
    )


def _risk_method_notices(situation: StructureSituation, risk: RiskResult) -> Iterator[Notice]:
    """Pass on the risk factor's notices, which cover all its methods. Only the method in use gives doubts."""
    method, objective = situation.scenario.risk_method, situation.objective
    is_used = method != RiskMethod.ENTERED or objective.decided_by == VerdictBasis.PROBABILITY
    matters = {
        "slow_brigade": method != RiskMethod.EVENT_TREE
        and situation.compartment.response_min > PROMPT_BRIGADE_MIN,
        "missing_provision": method != RiskMethod.PARTIAL,
        "partial_target": method == RiskMethod.PARTIAL
        and objective.consequence_class == ConsequenceClass.CC3,
    }
    for notice in risk.notices:
        yield notice.doubted_if(notice.is_doubt and is_used and matters.get(notice.code, True))


def _risk_factor_notices(situation: StructureSituation, risk: RiskResult, factor: float) -> Iterator[Notice]:
    """List the remarks and doubts about how the risk factor is derived and applied."""
    scenario = situation.scenario
    if scenario.risk_method != RiskMethod.ENTERED or scenario.is_sampled:
        yield from _risk_method_notices(situation, risk)
    if (
        scenario.risk_method != RiskMethod.ENTERED
        and situation.compartment.fire_load_variation > USUAL_VARIATION
    ):
        template = N_(
            "The risk factor is derived for a fire load with a variation coefficient of 0.3. This load "
            "varies more, so check the failure probability too."
        )
        yield doubt(
            "wide_load",
            template,
            ["compartment.fire_load_variation", "scenario.use_monte_carlo"],
            N_("Compute the failure probability too, in a parametric fire or the zone model."),
        ).doubted_if(factor > 1 and not scenario.is_sampled)
    if factor == 0:
        template = N_(
            "The risk factor is 0: with these measures a severe fire is rarer than the acceptable failure "
            "probability. That does not show that the structure withstands one, so the fire here is without "
            "the factor."
        )
        yield remark("zero_factor", template)
    if scenario.risk_method == RiskMethod.EVENT_TREE and situation.compartment.use not in (
        UseFunction.RESIDENTIAL,
        UseFunction.OFFICE,
        UseFunction.INDUSTRIAL,
    ):
        template = N_(
            "The event tree has no figures for this use. It takes a dwelling's where people sleep, else an "
            "office's."
        )
        yield doubt(
            "outside_tree", template, ["scenario.risk_method", "compartment.use"], N_("Use the full method.")
        )
    if scenario.action not in ZONE_ACTIONS and factor > 1:
        template = N_(
            "This action has no heat release to scale, so the risk factor applies to the fire load only. "
            "Nieman's recommendation, to scale both, would give a hotter fire."
        )
        yield remark("load_only", template)
    if scenario.fire.hrr_kw is not None and risk.safety_level_factor != 1:
        yield doubt(
            "no_safety_level",
            N_("The safety level factor is not applied, as a prescribed curve has no fire load."),
            ["objective.required_resistance_min", "scenario.fire.hrr_kw"],
            N_("Use the design fire, or say how the curve allows for the safety level."),
        ).doubted_if(risk.safety_level_factor > 1)
