"""Doubts about a structural scenario that follow from its input."""

from collections.abc import Iterator
from math import hypot

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, impossible
from firecalc.scenario import compartment_ranges, screening
from firecalc.scenario.usual_ranges import (
    CHECK_THE_VALUE,
    UNCERTAINTY_RANGES,
    UsualRange,
    UsualRanges,
    at_least,
    at_most,
    mean_doubts,
    range_doubts,
)
from firecalc.structure.inputs import (
    FORMULA_ACTIONS,
    NOMINAL_ACTIONS,
    ZONE_ACTIONS,
    StructureSituation,
    ThermalAction,
)
from firecalc.structure.loads import LoadCategory
from firecalc.structure.members import THICKEST_USUAL_MM, Member, MemberKind
from firecalc.structure.resistance import Resistance

# These limits are this project's judgement.
LEAST_USUAL_UTILISATION = 0.08
# Little of the snow or wind counts in a fire, so a member that is sized for those has much to spare.
LEAST_ROOF_UTILISATION, _ROOF_CATEGORIES = 0.02, (LoadCategory.H, LoadCategory.SNOW, LoadCategory.WIND)
LEAST_PERMANENT_SHARE, LEAST_VARIABLE_SHARE = 0.2, 0.03
# Lower shares of permanent load: a light floor carries much storage, and a brace little else than wind.
_PERMANENT_SHARES = {LoadCategory.E: 0.05, LoadCategory.WIND: 0.0}
SMALLEST_FIRE_KW, LEAST_ENERGY_MJ = 500, 500
LEAST_LOAD_SHARE = 0.25


def screen(situation: StructureSituation) -> Iterator[Notice]:
    """Find the doubts that follow from the input of an effective situation."""
    room, scenario, ranges = situation.compartment, situation.scenario, usual_ranges(situation)
    unusual = list(range_doubts(situation, ranges))
    yield from (*unusual, *mean_doubts(situation, ranges))
    for index in range(len(scenario.members)):
        # A slip in one of a member's values explains its low utilisation already.
        if not any(notice.fields[0].startswith(f"scenario.members[{index}]") for notice in unusual):
            yield from _low_utilisation_doubts(situation, index)
    if scenario.action == ThermalAction.EXTERNAL:
        template = N_(
            "The external fire is much cooler than the standard fire, and holds only outside a building."
        )
        advice = N_("Use the standard fire, or say why the members stand outside.")
        yield doubt("external_fire", template, ["scenario.action", "scenario.members"], advice)
    if scenario.action not in NOMINAL_ACTIONS and room.sprinklers and scenario.use_sprinklers:
        yield from screening.sprinkler_doubts(room)
    if scenario.action in ZONE_ACTIONS:
        yield from _position_doubts(situation)
        yield from _fire_doubts(situation)
        if scenario.use_smoke_control:
            yield from screening.inlet_doubts(room, scenario.exits_open)


def usual_ranges(situation: StructureSituation) -> UsualRanges:
    """Give the usual range of each input that counts in this situation. A value outside it raises a doubt."""
    room, scenario = situation.compartment, situation.scenario
    ranges = {**UNCERTAINTY_RANGES}
    ranges |= {f"scenario.members.{name}": usual for name, usual in _member_ranges(situation).items()}
    if scenario.action in NOMINAL_ACTIONS:
        return ranges
    ranges |= {
        **compartment_ranges.fire_ranges(room, scenario.fire),
        **compartment_ranges.size_ranges(room),
        **compartment_ranges.lining_ranges(),
        **compartment_ranges.detector_ranges(room),
        "compartment.fire_load_variation": at_least(0.1),
        "compartment.fractile_factor": at_least(1.05),
        "compartment.response_min": at_least(4),
        "scenario.risk_factor": at_least(0.3),
    }
    if scenario.action in FORMULA_ACTIONS:
        ranges |= {
            **compartment_ranges.opening_ranges("openings"),
            **compartment_ranges.opening_ranges("roof_vents"),
        }
    if scenario.action in ZONE_ACTIONS:
        ranges |= compartment_ranges.zone_ranges(room, scenario.fire, scenario.use_smoke_control)
    return ranges


def _member_ranges(situation: StructureSituation) -> UsualRanges:
    room = situation.compartment

    def permanent(member: Member) -> UsualRange:
        """The usual permanent load: at least a share of the variable loads."""
        return at_least(
            sum(_PERMANENT_SHARES.get(kind, LEAST_PERMANENT_SHARE) * load for load, kind in member.loads()[1])
        )

    def variable(member: Member) -> UsualRange | None:
        """The usual variable load. It may be 0, as on a roof in fire, but is never next to nothing."""
        permanent_load, ((load, _), *_) = member.loads()
        return at_least(LEAST_VARIABLE_SHARE * permanent_load) if load else None

    def if_protected(usual: UsualRange, member: Member) -> UsualRange | None:
        return usual if member.protection_mm else None

    def if_inside(value: float, highest: float) -> UsualRange | None:
        """The usual distance or depth: up to half the room's. Beyond the room there is another doubt."""
        return (
            at_most(highest / 2) if situation.scenario.action in ZONE_ACTIONS and value <= highest else None
        )

    # Half a storey is the shortest that EN 1993-1-2 gives a column in fire.
    buckling_m = min(0.45 * room.height_m, 1.5)
    # In a high hall, side rails can hold a column about its weak axis only.
    strong_buckling_m = max(buckling_m, min(room.height_m / 5, 3))
    return {
        "height_mm": at_most(2000),
        "width_mm": at_most(600),
        "web_mm": at_most(50),
        "flange_mm": at_most(80),
        "radius_mm": at_most(40),
        "yield_mpa": at_most(460),
        "permanent_kn": permanent,
        "permanent_knm": permanent,
        "variable_kn": variable,
        "variable_knm": variable,
        "buckling_length_m": lambda member: at_least(
            buckling_m if member.strong_buckling_length_m else strong_buckling_m
        ),
        "strong_buckling_length_m": at_least(strong_buckling_m),
        "section_factor_per_m": at_least(30),
        "utilisation": at_least(LEAST_USUAL_UTILISATION),
        "protection_mm": at_most(THICKEST_USUAL_MM),
        "conductivity_w_mk": lambda member: at_least(member.least_conductivity_w_mk),
        "density_kg_m3": lambda member: if_protected(at_most(2500), member),
        "specific_heat_j_kgk": lambda member: if_protected(at_most(2500), member),
        "distance_m": lambda member: if_inside(member.distance_m, hypot(room.length_m, room.width_m)),
        "depth_m": lambda member: if_inside(member.depth_m, room.height_m),
    }


def _low_utilisation_doubts(situation: StructureSituation, index: int) -> Iterator[Notice]:
    """Doubt a member that carries so little that its load may be in the wrong unit."""
    scenario, member = situation.scenario, situation.scenario.members[index]
    utilisation = float(Resistance(member, scenario.leading_factor).utilisation)
    least = LEAST_ROOF_UTILISATION if member.category in _ROOF_CATEGORIES else LEAST_USUAL_UTILISATION
    if member.kind != MemberKind.OTHER and utilisation < least:
        template = N_(
            "In fire, “{name}” carries only {percent} % of what it can. Its load may be in the wrong unit."
        )
        field = f"scenario.members[{index}].permanent_{member.load_unit.lower()}"
        name, percent = scenario.member_names()[index], float(f"{100 * utilisation:.2g}")
        yield doubt("idle_member", template, [field], CHECK_THE_VALUE, name=name, percent=percent)


def _position_doubts(situation: StructureSituation) -> Iterator[Notice]:
    """Report members whose distance or depth puts them outside the compartment."""
    room, scenario = situation.compartment, situation.scenario
    limits_m = {"distance_m": hypot(room.length_m, room.width_m), "depth_m": room.height_m}
    template = N_(
        "“{name}” lies outside the compartment: {value} m is more than the {limit} m that it measures."
    )
    for index, (member, name) in enumerate(zip(scenario.members, scenario.member_names(), strict=True)):
        for field, limit_m in limits_m.items():
            if (value := getattr(member, field)) > limit_m:
                path, advice = (
                    f"scenario.members[{index}].{field}",
                    N_("Enter a place within the compartment."),
                )
                yield impossible(
                    "member_outside",
                    template,
                    [path],
                    advice,
                    name=name,
                    value=value,
                    limit=round(limit_m, 1),
                )


def _fire_doubts(situation: StructureSituation) -> Iterator[Notice]:
    """Doubt a zone-model fire that is too small, or a curve that releases too little of the fire load."""
    room, fire = situation.compartment, situation.scenario.fire
    yield from screening.curve_notices(fire)
    if (peak_kw := compartment_ranges.peak_kw(room, fire)) < SMALLEST_FIRE_KW:
        yield from screening.small_fire(fire, peak_kw, SMALLEST_FIRE_KW)
    elif fire.hrr_kw:
        load_mj = situation.fire_load().characteristic_released_mj_m2 * room.floor_area_m2
        # A localised fire is meant to burn only part of the load.
        least_mj = (
            LEAST_ENERGY_MJ
            if situation.scenario.action == ThermalAction.LOCALISED
            else LEAST_LOAD_SHARE * load_mj
        )
        if (energy_mj := screening.curve_energy_mj(fire)) < least_mj:
            template = N_("The curve releases {energy} MJ, which is {percent} % of the fire load.")
            advice = N_("Check that the curve is in seconds and kW, or say why the rest does not burn.")
            values = {"energy": round(energy_mj), "percent": float(f"{100 * energy_mj / load_mj:.2g}")}
            yield doubt("short_fire", template, ["scenario.fire.hrr_kw"], advice, **values)
