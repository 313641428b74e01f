"""The fire detection and the sprinklers of a compartment."""

from firecalc.building.enclosure import LONGEST_TIME_S
from firecalc.core.inputs import Choice, Input, entry
from firecalc.core.messages import N_


class DetectionKind(Choice):
    FIXED = "fixed", N_("After a fixed time")
    SMOKE = "smoke", N_("Smoke detectors")
    HEAT = "heat", N_("Heat detectors")


class Detection(Input):
    """How a fire is detected: after a fixed time, or by detectors whose response is calculated."""

    kind: DetectionKind = entry(N_("Detection"), DetectionKind.FIXED)
    time_s: float = entry(N_("Detection time"), 120.0, unit="s", ge=0, le=LONGEST_TIME_S, when="kind=fixed")
    spacing_m: float = entry(
        N_("Detector spacing"),
        8.0,
        unit="m",
        ge=0,
        le=100,
        when="kind=smoke|heat",
        help=N_("A square grid, with the fire midway between four."),
    )
    smoke_rise_k: float = entry(
        N_("Temperature rise at alarm"),
        13.0,
        unit="K",
        ge=0.5,
        le=100,
        when="kind=smoke",
        help=N_("A smoke detector counts as a very quick heat detector."),
    )
    activation_c: float = entry(
        N_("Activation temperature"), 58.0, unit="°C", ge=30, le=400, when="kind=heat"
    )
    rti: float = entry(N_("Response time index"), 50.0, unit="√(m·s)", ge=1, le=1000, when="kind=heat")
    latest_s: float | None = entry(
        N_("Detected at the latest after"), None, unit="s", ge=0, le=LONGEST_TIME_S, when="kind=smoke|heat"
    )


class Sprinklers(Input):
    """The sprinkler heads under the ceiling."""

    spacing_m: float = entry(
        N_("Sprinkler spacing"),
        3.0,
        unit="m",
        ge=0,
        le=20,
        help=N_("A square grid, with the fire midway between four."),
    )
    activation_c: float = entry(N_("Activation temperature"), 68.0, unit="°C", ge=30, le=400)
    rti: float = entry(
        N_("Response time index"), 50.0, unit="√(m·s)", ge=1, le=1000, help=N_("Quick response: 50 or less.")
    )
