"""What each method of the risk factor credits for the active measures."""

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

# DIFISEK's table 5.3: up to this many minutes, for a professional and a volunteer brigade.
_LATE_BRIGADE = ((10, 0.05, 0.1), (20, 0.1, 0.2), (30, 0.2, 1.0))


class ActiveMeasures(FireResponse):
    sprinklers: SprinklerQuality | None = entry(N_("Sprinklers"), None)
    sprinkler_failure: float = entry(N_("Probability that the sprinklers fail"), 0.0, ge=0, le=1)
    detection: DetectionKind = entry(N_("Detection"), DetectionKind.FIXED)
    detection_failure: float = entry(N_("Probability that detection fails"), 0.0, ge=0, le=1)

    @property
    def raises_alarm(self) -> bool:
        return self.sprinklers is not None or self.detection in DETECTORS


@dataclass(frozen=True)
class Credit:
    label: str
    full: float
    event_tree: float
    partial: float


def credits(measures: ActiveMeasures) -> list[Credit]:
    """A failure probability counts only where it is worse than the table's."""
    found, alarm_failure = [], 1.0

    def add(
        label: str, row: tuple[float, float], own_failure: float, rows: Iterable[tuple[float, float]]
    ) -> None:
        failure = max(row[0], own_failure)
        # The partial factor is that of the best row whose reliability the measure still reaches.
        found.append(
            Credit(
                label, failure, failure, min((delta for most, delta in rows if failure <= most), default=1.0)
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
        late = next((row[column] for row in _LATE_BRIGADE if measures.response_min <= row[0]), 1.0)
        found.append(Credit(N_("Fire brigade"), full, late, partial))
    provisions = {
        N_("No safe access"): measures.safe_access,
        N_("No fire-fighting devices"): measures.firefighting_devices,
        N_("No smoke exhaust in the stairs"): measures.stair_smoke_exhaust,
    }
    return found + [Credit(label, 1, 1, MISSING_PROVISION) for label, has in provisions.items() if not has]
