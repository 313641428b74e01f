"""Doubts that show when the design case is run again with a less favourable, but likely, input."""

from collections.abc import Iterator

import numpy as np

from firecalc.building.enclosure import Trigger
from firecalc.building.occupancies import USUAL_VARIATION
from firecalc.core.errors import InputError, Location, SimulationError, path_of
from firecalc.core.inputs import located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Verdict
from firecalc.scenario.quantities import with_value
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.structure.design_case import design_case
from firecalc.structure.inputs import FORMULA_ACTIONS, StructureSituation, ThermalAction
from firecalc.structure.results import DesignCase
from firecalc.structure.thermal_actions import is_area_limited

# A design value closer to the mean than this many standard deviations counts as the mean.
NEAR_MEAN_DEVIATIONS = 0.25
NEGLIGIBLE_MARGIN_K = 1
# Protected steel can be worst off with only part of the glass gone. The first share is all of it.
BROKEN_SHARES = (1.0, 0.5, 0.25)
_ALWAYS_OPEN = {"opens": Trigger.TIME, "opens_at_s": 0.0, "delay_s": 0.0, "opens_at_c": 300.0}


def design_with_variant_doubts(situation: StructureSituation) -> DesignCase:
    """Calculate the design case and, if the steel holds, add the doubts that its variants raise."""
    design = _recheck_starved_fire(situation, design_case(situation))
    if design.verdict != Verdict.MET:
        return design
    notices = [
        *(
            _recheck_fire_load_variation(situation, notice) if notice.code == "wide_load" else notice
            for notice in design.notices
        ),
        *_shut_opening_doubts(situation, design),
        *_limited_fire_doubts(situation),
        *_distant_fire_doubts(situation),
        *_favourable_value_notices(situation, design),
    ]
    return design.model_copy(update={"notices": notices})


def _situation_with(situation: StructureSituation, location: Location, value: object) -> StructureSituation:
    """Give the situation with one value changed. Raises `InputError` if that makes it invalid."""
    return StructureSituation.parse(with_value(situation, location, value).model_dump(warnings=False))


def _variant_design(situation: StructureSituation, location: Location, value: object) -> DesignCase | None:
    """Calculate the design case with one value changed; None where it cannot exist or be calculated."""
    try:
        return design_case(_situation_with(situation, location, value))
    except (InputError, SimulationError):
        return None


def _margin_k(situation: StructureSituation, location: Location, value: object) -> float:
    """The least margin to a critical temperature with one value changed.

    A variant that cannot exist is no threat, and gives infinity. One that cannot be calculated may be a
    threat, and gives minus infinity.
    """
    try:
        return design_case(_situation_with(situation, location, value)).governing.margin_k
    except InputError:
        return np.inf
    except SimulationError:
        return -np.inf


def _holds(situation: StructureSituation, location: Location, value: object) -> bool:
    """Whether every member holds with one value changed. False if that variant cannot be calculated."""
    variant = _variant_design(situation, location, value)
    return variant is not None and variant.governing.margin_k > 0


def _recheck_starved_fire(situation: StructureSituation, design: DesignCase) -> DesignCase:
    """Turn the doubt about a starved fire into a remark, if the steel also holds once the glazing breaks."""
    # `design.doubt` says why this fire proves nothing. All other doubts are in its notices.
    is_starved = design.doubt is not None and design.doubt.code == "starved"
    if not (is_starved and design.by_numbers and design.by_numbers.verdict == Verdict.MET):
        return design
    variants = [_design_with_broken_glazing(situation, share) for share in BROKEN_SHARES]
    holds = all(
        variant and variant.by_numbers and variant.by_numbers.verdict == Verdict.MET for variant in variants
    )
    if not (holds and variants[0] and variants[0].doubt is None):
        return design
    template = N_(
        "The fire starves, as the glazing stays whole. The steel also holds with a quarter, half or all of "
        "the glazing gone from the start."
    )
    notices = [
        remark("glazing_whole", template) if notice.code == "starved" else notice for notice in design.notices
    ]
    return design.model_copy(update=dict(design.by_numbers) | {"doubt": None, "notices": notices})


def _design_with_broken_glazing(situation: StructureSituation, share: float) -> DesignCase | None:
    """Calculate the design case with this share of the glazing gone from the start."""
    openings = [
        opening.model_copy(update=_ALWAYS_OPEN | {"width_m": share * opening.width_m})
        if opening.opens == Trigger.GLAZING
        else opening
        for opening in situation.compartment.openings
    ]
    return _variant_design(situation, ("compartment", "openings"), openings)


def _shut_opening_doubts(situation: StructureSituation, design: DesignCase) -> Iterator[Notice]:
    """Doubt steel that holds only because openings stay shut, which keeps a fire small."""
    openings, is_formula = situation.compartment.openings, situation.scenario.action in FORMULA_ACTIONS
    is_shut = [
        opening.opens == Trigger.NEVER
        if is_formula
        else (opening.opens, opening.opens_at_s) != (Trigger.TIME, 0)
        for opening in openings
    ]
    if not any(is_shut) or not (is_formula or design.lacks_oxygen):
        return
    # After flashover all glazing is open already, so opening it shows nothing new.
    has_broken = any(event.message.code == "flashover" for event in design.events)
    if has_broken and all(
        opening.opens == Trigger.GLAZING for opening, shut in zip(openings, is_shut, strict=True) if shut
    ):
        return
    opened = [opening.model_copy(update=_ALWAYS_OPEN) for opening in openings]
    if _margin_k(situation, ("compartment", "openings"), opened) <= 0:
        template = N_(
            "The steel holds only because openings stay shut. With all of them open, a member fails."
        )
        advice = N_("Let them break as glazing does, or say why they withstand the fire.")
        fields = [f"compartment.openings[{is_shut.index(True)}].opens", "compartment.openings"]
        yield doubt("shut_openings", template, fields, advice)


def _recheck_fire_load_variation(situation: StructureSituation, notice: Notice) -> Notice:
    """Keep the doubt about a widely varying fire load only if the steel fails with a load that much higher.

    Scaling the load by variation ÷ `USUAL_VARIATION` overestimates its fractile, which is the safe side.
    """
    if not notice.is_doubt:
        return notice
    room = situation.compartment
    load_mj_m2 = room.fire_load_mj_m2 * room.fire_load_variation / USUAL_VARIATION
    return notice.doubted_if(not _holds(situation, ("compartment", "fire_load_mj_m2"), load_mj_m2))


def _limited_fire_doubts(situation: StructureSituation) -> Iterator[Notice]:
    """Doubt steel that holds only while the zone model's fire stays within its greatest area.

    A localised fire is exempt: it is limited by its nature, and the report makes that a condition of use.
    """
    scenario = situation.scenario
    if scenario.action != ThermalAction.ZONE or not is_area_limited(situation.zone_input()):
        return
    if not _holds(situation, ("scenario", "fire", "max_area_m2"), None):
        template = N_(
            "The steel is shown to hold only while the fire stays within {area} m², and not when it spreads "
            "over the whole floor."
        )
        advice = N_("Let the fire spread, or say what keeps it within this area.")
        area_m2 = scenario.fire.max_area_m2 or 0
        yield doubt("limited_fire", template, ["scenario.fire.max_area_m2"], advice, area=area_m2)


def _distant_fire_doubts(situation: StructureSituation) -> Iterator[Notice]:
    """Doubt steel that holds only because a localised fire is at a distance.

    Such a fire can be anywhere, unless nothing can burn under a member.
    """
    members = situation.scenario.members
    distant = [index for index, member in enumerate(members) if member.distance_m]
    if situation.scenario.action != ThermalAction.LOCALISED or not distant:
        return
    overhead = [member.model_copy(update={"distance_m": 0.0}) for member in members]
    if not _holds(situation, ("scenario", "members"), overhead):
        template = N_(
            "The steel holds only because the fire is at a distance. Right above it, a member fails."
        )
        advice = N_("Place the fire under each member, or say why nothing can burn there.")
        fields = [f"scenario.members[{index}].distance_m" for index in distant]
        yield doubt("distant_fire", template, fields, advice)


def _favourable_value_notices(situation: StructureSituation, design: DesignCase) -> Iterator[Notice]:
    """Report each uncertain input whose design value is more favourable than its mean.

    It is a doubt if a member fails at the mean, or at the 20 % or 80 % fractile beyond it.
    """
    places = {place.location: place for place in located_fields(situation)}
    for index, (quantity, variable) in enumerate(uncertain_inputs(situation)):
        if abs(quantity.value - variable.mean) <= NEAR_MEAN_DEVIATIONS * variable.deviation:
            continue
        likely = variable.quantiles(np.array([0.2 if quantity.value > variable.mean else 0.8]))[0]
        at_mean_k, at_likely_k = (
            _margin_k(situation, quantity.location, variable.admissible(np.array(value)).item())
            for value in (variable.mean, likely)
        )
        if min(at_mean_k, at_likely_k) < design.governing.margin_k - NEGLIGIBLE_MARGIN_K:
            template = N_(
                "{group}{item} – {label}: the design fire takes {value}{unit}, on the favourable side of a "
                "distribution whose mean is {mean}{unit}."
            )
            fields = [path_of(quantity.location), f"scenario.uncertainties[{index}]"]
            advice = N_("Take the mean, or a less favourable value, as the design value.")
            values = {"value": quantity.value, "mean": float(f"{variable.mean:.4g}")}
            notice = doubt(
                "favourable_value", template, fields, advice, **values, **places[quantity.location].wording()
            )
            yield notice.doubted_if(min(at_mean_k, at_likely_k) <= 0)
