"""What an escape scenario assumes of the occupants, the alarm and the layout."""

from firecalc.building.detection import DetectionKind
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeSituation
from firecalc.scenario.assumptions import AssumedValue, Assumptions, UpperLimit


def assumptions(situation: EscapeSituation) -> Assumptions:
    """State the assumptions of an effective situation."""
    has_fixed_detection = situation.compartment.detection.kind == DetectionKind.FIXED
    alarm = UpperLimit(
        "alarm",
        AssumedValue.of(situation, "compartment.detection.time_s") if has_fixed_detection else None,
        N_("Detection and alarm take place within {value} s."),
        N_(
            "Detection and alarm take at most {value} s on average; the calculation allows for a standard "
            "deviation of {deviation} s."
        ),
    )
    response = UpperLimit(
        "response",
        AssumedValue.of(situation, "compartment.pre_movement_s"),
        N_("People start to leave within {value} s of the alarm."),
        N_(
            "On average people start to leave within {value} s of the alarm; the calculation allows for a "
            "standard deviation of {deviation} s."
        ),
    )
    walking_distance = UpperLimit(
        "walking_distance",
        AssumedValue.of(situation, "compartment.walking_distance_m"),
        N_("The layout keeps the walking distance to a free exit within {value} m."),
        N_(
            "The layout keeps the longest walking distance at {value} m on average; the calculation allows "
            "for a standard deviation of {deviation} m."
        ),
    )
    return Assumptions(
        occupants=AssumedValue.of(situation, "compartment.occupants"),
        fire=situation,
        upper_limits=[alarm, response, walking_distance],
    )
