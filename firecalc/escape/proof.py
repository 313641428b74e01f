"""Where an escape scenario falls short of proving a Bbl rule on walking distance, exits or capacity."""

from collections.abc import Iterator

from firecalc.core.messages import N_, Message, message
from firecalc.escape.acceptable_probability import acceptable_probability
from firecalc.escape.inputs import EscapeObjective, EscapeSituation
from firecalc.scenario.favourable_changes import ROOM_AND_FIRE, Directions, Favourable, favourable_changes
from firecalc.zone.inputs import HEAD_HEIGHT_M

# For each quantity that the rules are about, the direction in which a change makes escape easier.
_FAVOURABLE_DIRECTIONS: Directions = {
    **ROOM_AND_FIRE,
    ("occupants",): Favourable.LOWER,
    ("walking_distance_m",): Favourable.LOWER,
    ("walking_speed_m_s",): Favourable.HIGHER,
    **{("exits", name): Favourable.HIGHER for name in ("count", "width_m", "height_m", "capacity_per_m_min")},
}


def gaps(situation: EscapeSituation) -> Iterator[Message]:
    """Say where a situation, as entered, proves less than the rule asks, or proves it of another design."""
    yield from favourable_changes(situation, _FAVOURABLE_DIRECTIONS)
    effective = situation.effective()
    room, objective = effective.compartment, effective.objective
    if room.walking_distance_m < (room.nearest_exit_m or 0):
        template = N_(
            "The calculation walks {walked} m, although the nearest exit lies at {nearest} m. Correct one of "
            "the two distances."
        )
        yield message(
            "shorter_walk", template, walked=room.walking_distance_m, nearest=room.nearest_exit_m or 0
        )
    if (objective.criteria.clear_height_m or 0) < HEAD_HEIGHT_M and objective.criteria.visibility_m is None:
        template = N_(
            "The objective “{name}” lets people walk in smoke. Ask a smoke-free height of at least {height} "
            "m, or a visibility."
        )
        yield message("no_smoke_criterion", template, name=objective.name, height=HEAD_HEIGHT_M)
    # The rule names no probability; Van Herpen derives the one that is as safe as the law intends.
    derived = acceptable_probability(EscapeObjective(name=objective.name), room).probability
    if (accepted := acceptable_probability(objective, room).probability) > derived * 1.01:
        template = N_(
            "The objective “{name}” accepts a failure probability of {accepted}. For this floor area Van "
            "Herpen's method allows {derived}."
        )
        values = {"accepted": float(f"{accepted:.3g}"), "derived": float(f"{derived:.3g}")}
        yield message("lenient_probability", template, name=objective.name, **values)
