"""The credit that each method of the risk factor gives for sprinklers, detection, alarm and brigade."""

from collections.abc import Iterable
from dataclasses import dataclass

from firecalc.building.detection import DetectionKind
from firecalc.building.measures import (
    BRIGADES,
    DETECTORS,
    MISSING_PROVISION,
    SPRINKLERS,
    TRANSMISSION,
    Brigade,
    FireResponse,
    SprinklerQuality,
)
from firecalc.core.inputs import entry
from firecalc.core.messages import N_

# DIFISEK's table 5.3. Each row: a response time up to so many minutes, and the failure probability of a
# professional and of a volunteer brigade.
_BRIGADE_FAILURE = ((10, 0.05, 0.1), (20, 0.1, 0.2), (30, 0.2, 1.0))


class ActiveMeasures(FireResponse):
    """The measures that make a severe fire rarer: sprinklers and detection, on top of the fire response."""

    sprinklers: SprinklerQuality | None = entry(N_("Sprinklers"), None)
    sprinkler_failure: float = entry(N_("Probability that the sprinklers fail"), 0.0, ge=0, le=1)
    detection: DetectionKind = entry(N_("Detection"), DetectionKind.FIXED)
    detection_failure: float = entry(N_("Probability that detection fails"), 0.0, ge=0, le=1)

    @property
    def raises_alarm(self) -> bool:
        """Whether a sprinkler or a detector can raise an alarm."""
        return self.sprinklers is not None or self.detection in DETECTORS


@dataclass(frozen=True)
class Credit:
    """What one measure counts for in each `RiskMethod`. Lower is better, and 1 is no credit."""

    label: str
    full: float
    """Its failure probability in Nieman's full method."""
    event_tree: float
    """Its failure probability in DIFISEK's event tree."""
    partial: float
    """Its partial factor δ_n in annex E; above 1 for a usual provision that is missing."""


def measure_credits(measures: ActiveMeasures) -> list[Credit]:
    """List the credit for each measure that is present, and the penalty for each missing provision.

    An entered failure probability counts only where it is worse than the table's.
    """
    credits, alarm_failure = [], 1.0

    def add(
        label: str, row: tuple[float, float], entered_failure: float, rows: Iterable[tuple[float, float]]
    ) -> None:
        """Credit a measure by its `row` among the table's `rows` of failure probability and δ_n."""
        failure = max(row[0], entered_failure)
        # The partial factor is that of the best row whose reliability the measure still reaches.
        credits.append(
            Credit(
                label,
                failure,
                failure,
                min((delta for row_failure, delta in rows if failure <= row_failure), default=1.0),
            )
        )

    if measures.sprinklers:
        add(
            N_("Sprinklers"), SPRINKLERS[measures.sprinklers], measures.sprinkler_failure, SPRINKLERS.values()
        )
        alarm_failure *= measures.sprinkler_failure
    if measures.detection in DETECTORS:
        add(
            measures.detection.label,
            DETECTORS[measures.detection],
            measures.detection_failure,
            DETECTORS.values(),
        )
        alarm_failure *= measures.detection_failure
    if measures.alarm_transmission and measures.raises_alarm:
        add(N_("Automatic alarm transmission"), TRANSMISSION, alarm_failure, [TRANSMISSION])
    if measures.brigade in BRIGADES:
        full, partial = BRIGADES[measures.brigade]
        column = 2 if measures.brigade == Brigade.VOLUNTEER else 1
        by_response_time = next(
            (row[column] for row in _BRIGADE_FAILURE if measures.response_min <= row[0]), 1.0
        )
        credits.append(Credit(N_("Fire brigade"), full, by_response_time, partial))
    provisions = {
        N_("No safe access"): measures.safe_access,
        N_("No fire-fighting devices"): measures.firefighting_devices,
        N_("No smoke exhaust in the stairs"): measures.stair_smoke_exhaust,
    }
    return credits + [
        Credit(label, 1, 1, MISSING_PROVISION) for label, is_present in provisions.items() if not is_present
    ]
