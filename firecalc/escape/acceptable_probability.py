"""The acceptable probability that escape fails, given a fire (Van Herpen, section 4)."""

from collections.abc import Iterator

from firecalc.building.compartment import Compartment
from firecalc.core.messages import N_, message
from firecalc.core.notices import Notice, doubt
from firecalc.escape.inputs import EscapeObjective
from firecalc.escape.results import AcceptableProbability
from firecalc.scenario.objective import STRUCTURAL_FAILURE

# With a higher acceptable probability, a design in which escape fails on average would pass.
HIGHEST_MEANINGFUL_PROBABILITY = 0.5
HIGHEST_USUAL_PROBABILITY = 0.25
LARGE_COMPARTMENT_M2 = 2500
# The one value that Van Herpen publishes is that of his market hall.
MARKET_HALL_M2, MARKET_HALL_PROBABILITY = 10_000, 0.0524


def acceptable_probability(objective: EscapeObjective, compartment: Compartment) -> AcceptableProbability:
    """Take the objective's acceptable probability, or else derive it (Van Herpen, section 4).

    He derives it for large compartments where nobody sleeps. A smaller floor gets his market hall's value.
    """
    if objective.acceptable_probability is not None:
        template = N_("The acceptable probability of {probability} is the engineer's entry.")
        step = message("acceptable", template, probability=objective.acceptable_probability)
        return AcceptableProbability(probability=objective.acceptable_probability, step=step, notices=[])

    structural = STRUCTURAL_FAILURE[objective.consequence_class]
    # The derivation allows more as the floor shrinks, until anything passes.
    is_small = compartment.floor_area_m2 < LARGE_COMPARTMENT_M2
    area_m2 = MARKET_HALL_M2 if is_small else compartment.floor_area_m2
    probability = structural / (objective.fire_probability_per_m2 * area_m2) * objective.injury_ratio
    template = N_(
        "Acceptable probability = {structural} ÷ ({rate} × {area} m²) × {ratio} = {probability} (Van "
        "Herpen, section 4)"
    )
    if is_small:
        probability = min(probability, MARKET_HALL_PROBABILITY)
        template = N_(
            "Van Herpen's derivation is no test for a floor under {large} m². The acceptable probability is "
            "therefore that of his market hall of {area} m², and never more than he published: {probability} "
            "(Van Herpen, section 4)."
        )
    step = message(
        "acceptable",
        template,
        structural=structural,
        rate=objective.fire_probability_per_m2,
        area=area_m2,
        large=LARGE_COMPARTMENT_M2,
        ratio=objective.injury_ratio,
        probability=float(f"{probability:.3g}"),
    )
    return AcceptableProbability(
        probability=probability, step=step, notices=list(_derivation_doubts(compartment, probability))
    )


def _derivation_doubts(compartment: Compartment, probability: float) -> Iterator[Notice]:
    """Doubt a derived probability where people sleep, or where it is too high to test much."""
    field, advice = (
        "objective.acceptable_probability",
        N_("Agree on a value with the authority, and enter it."),
    )
    if compartment.has_sleepers:
        template = N_(
            "People sleep here, and Van Herpen derives the acceptable probability for uses where nobody does."
        )
        yield doubt("acceptable_out_of_scope", template, [field, "compartment.use"], advice)
    if probability > HIGHEST_USUAL_PROBABILITY:
        template = N_("The derived acceptable probability of {probability} is so high that it tests little.")
        yield doubt("loose_limit", template, [field], advice, probability=float(f"{probability:.3g}"))
