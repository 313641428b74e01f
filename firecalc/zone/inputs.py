"""The input of the zone model: `ZoneInput`, its tenability criteria and its settings."""

from collections.abc import Iterator
from typing import Any

from firecalc.building.detection import Detection, DetectionKind, Sprinklers
from firecalc.building.enclosure import LONGEST_TIME_S, Enclosure, FanTrigger, Trigger
from firecalc.core.inputs import Choice, Input, InputRule, criterion_entry, entry
from firecalc.core.messages import N_
from firecalc.zone.fire import Fire

MOST_OUTPUT_ROWS = 200_000
HEAD_HEIGHT_M = 1.8


class ZoneMode(Choice):
    """Whether the model uses two zones, one, or changes from two to one."""

    AUTOMATIC = "automatic", N_("Two zones, then one")
    TWO_ZONES = "two_zones", N_("Always two zones")
    ONE_ZONE = "one_zone", N_("Always one zone")


class Criteria(Input):
    """The tenability criteria: escape is unsafe once one is exceeded. One that is None is not checked."""

    clear_height_m: float | None = criterion_entry(
        N_("Least smoke-free height"), 2.5, unit="m", ge=0.1, le=200
    )
    layer_temperature_c: float | None = criterion_entry(
        N_("Highest smoke layer temperature"), 200.0, unit="°C", ge=30, le=1500
    )
    flux_kw_m2: float | None = criterion_entry(
        N_("Highest radiant flux at head height"),
        None,
        unit="kW/m²",
        ge=0.1,
        le=200,
        help=N_("From the smoke layer, at 1.8 m. 2.5 is usual."),
    )
    visibility_m: float | None = criterion_entry(
        N_("Least visibility at head height"), None, unit="m", ge=0.5, le=99
    )
    visibility_factor: float = entry(
        N_("Visibility factor"), 3.0, ge=1, le=10, help=N_("3 for reflecting signs, 8 for lit signs.")
    )


class ModelSettings(Input):
    """The zone model's thresholds for flashover and for the change to one zone, and its time step."""

    mode: ZoneMode = entry(N_("Zones"), ZoneMode.AUTOMATIC)
    flashover_c: float = entry(N_("Flashover: smoke layer above"), 500.0, unit="°C", ge=100, le=2000)
    ignition_c: float = entry(N_("Flashover: fuel in smoke above"), 300.0, unit="°C", ge=100, le=2000)
    interface_share: float = entry(
        N_("One zone: smoke-free share of the height below"), 0.1, ge=0, le=0.9, when="mode=automatic"
    )
    fire_area_share: float = entry(
        N_("One zone: burning share of the floor above"), 0.5, ge=0.01, le=1, when="mode=automatic"
    )
    curve_merges_at_flashover: bool = entry(
        N_("A prescribed curve changes to one zone at flashover too"), False, when="mode=automatic"
    )
    time_step_factor: float = entry(
        N_("Time step factor"), 1.0, ge=0.05, le=1, help=N_("0.5 halves every step, to check convergence.")
    )


def ambient_entry() -> Any:
    """Declare the input field for the ambient temperature."""
    return entry(N_("Ambient temperature"), 20.0, unit="°C", ge=-50, le=60)


def duration_entry() -> Any:
    """Declare the input field for the simulated time."""
    return entry(N_("Simulated time"), 1800.0, unit="s", ge=1, le=LONGEST_TIME_S)


class ZoneInput(Input):
    """Everything that one run of the zone model needs: compartment, fire, devices, criteria and settings."""

    ambient_c: float = ambient_entry()
    duration_s: float = duration_entry()
    model: ModelSettings = entry(N_("Zone model"), ModelSettings())
    compartment: Enclosure = entry(N_("Compartment"))
    fire: Fire = entry(N_("Fire"))
    detection: Detection | None = entry(N_("Detection"), None)
    sprinklers: Sprinklers | None = entry(N_("Sprinklers"), None)
    criteria: Criteria = entry(N_("Criteria"), Criteria())
    output_interval_s: float | None = entry(N_("Output interval"), None, unit="s", ge=0.01, le=LONGEST_TIME_S)

    def rules(self) -> Iterator[InputRule]:
        room, fire = self.compartment, self.fire
        ceiling = {"height": room.height_m}
        template = N_("The fire must lie below the ceiling at {height} m.")
        yield InputRule(fire.base_height_m >= room.height_m, ("fire", "base_height_m"), template, ceiling)
        if fire.fuel_height_m is not None:
            yield InputRule(
                (fire.fuel_height_m > room.height_m) | (fire.fuel_height_m < fire.base_height_m),
                ("fire", "fuel_height_m"),
                N_("The top of the fuel must lie between the fire's base and the ceiling at {height} m."),
                ceiling,
            )
        for name, area_m2 in (("area_m2", fire.area_m2), ("max_area_m2", fire.max_area_m2)):
            if area_m2 is not None:
                template = N_("The fire is larger than the floor of {area} m².")
                yield InputRule(
                    area_m2 > room.floor_area_m2 * (1 + 1e-9),
                    ("fire", name),
                    template,
                    {"area": room.floor_area_m2},
                )
        yield from self._device_rules()
        if self.output_interval_s is not None:
            yield InputRule(
                self.duration_s / self.output_interval_s > MOST_OUTPUT_ROWS,
                ("output_interval_s",),
                N_("This would give more than {rows} rows."),
                {"rows": MOST_OUTPUT_ROWS},
            )

    def _device_rules(self) -> Iterator[InputRule]:
        """Check that devices activate above ambient, and that what waits for detection has a detector."""
        room = self.compartment
        too_cold = N_("The activation temperature must lie above the ambient temperature.")
        if self.sprinklers:
            yield InputRule(
                self.sprinklers.activation_c <= self.ambient_c, ("sprinklers", "activation_c"), too_cold
            )
        if self.detection is None:
            waiting_vents = [
                vent for vent in (*room.openings, *room.roof_vents) if vent.opens == Trigger.DETECTION
            ]
            yield InputRule(
                bool(waiting_vents) or any(fan.starts == FanTrigger.DETECTION for fan in room.fans),
                ("detection",),
                N_("An opening, vent or fan waits for detection, but there is none."),
            )
        elif self.detection.kind == DetectionKind.HEAT:
            yield InputRule(
                self.detection.activation_c <= self.ambient_c, ("detection", "activation_c"), too_cold
            )
