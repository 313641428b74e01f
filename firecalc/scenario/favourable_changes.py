"""Finding where a scenario calculates a more favourable design than the one that is entered."""

from collections.abc import Iterator, Mapping
from enum import Enum, auto

from firecalc.core.messages import N_, Message, Value, message
from firecalc.probability.distributions import BY_MOMENTS
from firecalc.scenario.sampled_inputs import uncertain_inputs
from firecalc.scenario.situation import SampledSituation


class Favourable(Enum):
    """Which change of a value makes a proof easier."""

    LOWER = auto()
    HIGHER = auto()
    EITHER = auto()


# A field of the compartment, or of the rows of a list, and which change would favour the proof.
Directions = Mapping[tuple[str, ...], Favourable]

ROOM_AND_FIRE: Directions = {
    **{(name,): Favourable.EITHER for name in ("length_m", "width_m", "height_m")},
    ("fire_load_mj_m2",): Favourable.LOWER,
    ("fire_load_variation",): Favourable.LOWER,
    ("fractile_factor",): Favourable.LOWER,
    ("growth_time_s",): Favourable.HIGHER,
    ("hrr_density_kw_m2",): Favourable.LOWER,
    **{
        ("inventory", name): Favourable.LOWER
        for name in ("mass_kg", "calorific_value_mj_kg", "combustion_factor", "protection_factor")
    },
}


def favourable_changes(situation: SampledSituation, directions: Directions) -> Iterator[Message]:
    """Give a sentence for each value that the scenario makes more favourable than it is entered.

    A changed value does that, and so does a distribution whose mean lies elsewhere. `situation` is as
    entered.
    """
    effective = situation.effective()
    used = {path: quantity.value for path, quantity in effective.quantities().items()}
    means = {
        item.quantity: variable.mean
        for item, (quantity, variable) in zip(
            effective.scenario.uncertainties, uncertain_inputs(effective), strict=True
        )
        # A range that holds the compartment's value is a spread about it, wherever its middle lies.
        if item.distribution in BY_MOMENTS or not variable.low <= quantity.value <= variable.high
    }
    template = N_(
        "The scenario “{scenario}” takes {value} for “{label}”, where the design has {entered}, so it "
        "is about another design. Make the two agree."
    )
    for path, quantity in situation.quantities().items():
        direction = directions.get(tuple(part for part in quantity.location[1:] if isinstance(part, str)))
        for value in dict.fromkeys((used[path], means.get(path, used[path]))):
            side = Favourable.LOWER if value < quantity.value else Favourable.HIGHER
            is_changed = abs(value - quantity.value) > 1e-6 * abs(quantity.value)
            if is_changed and direction in (side, Favourable.EITHER):
                values: dict[str, Value] = {
                    "label": quantity.label.name,
                    "value": value,
                    "entered": quantity.value,
                }
                yield message("other_design", template, scenario=situation.scenario.name, **values)
