"""The least heat release that gives flashover: by formula for a small room, or by the zone model."""

from collections.abc import Iterator
from math import inf, sqrt

import numpy as np

from firecalc.building.compartment import Compartment
from firecalc.building.enclosure import Enclosure
from firecalc.core.errors import SimulationError
from firecalc.core.inputs import Input, InputRule, entry, field_specs
from firecalc.core.messages import N_, step
from firecalc.core.notices import doubt
from firecalc.core.results import ResultWithSteps
from firecalc.zone.fire import Fire
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel_interface import run_kernel

# The sizes of the rooms that the formula was fitted to.
FITTED_FLOOR_M2, FITTED_HEIGHT_M = (0.14, 12), (0.3, 2.7)
# How long the zone model holds a fire at its peak, waiting for flashover.
HELD_FOR_S = 1800
_SEARCH_RANGE_KW = (10.0, 1e6)


class FlashoverRoom(Input):
    """A small room with one opening, as the flashover formula needs it."""

    length_m: float = entry(N_("Length"), unit="m", ge=0.1, le=2000)
    width_m: float = entry(N_("Width"), unit="m", ge=0.1, le=2000)
    height_m: float = entry(N_("Height"), unit="m", ge=0.1, le=200)
    opening_width_m: float = entry(N_("Width of the opening"), unit="m", ge=0.01, le=2000)
    opening_height_m: float = entry(N_("Height of the opening"), unit="m", ge=0.01, le=200)
    heat_transfer_kw_m2k: float = entry(
        N_("Heat transfer into the linings"), 0.03, unit="kW/m²K", ge=1e-4, le=1
    )

    def rules(self) -> Iterator[InputRule]:
        template = N_("The opening reaches above the ceiling at {height} m.")
        yield InputRule(
            self.opening_height_m > self.height_m, ("opening_height_m",), template, {"height": self.height_m}
        )
        longest_m = max(self.length_m, self.width_m)
        template = N_("The opening is wider than the longest wall of {length} m.")
        yield InputRule(
            self.opening_width_m > longest_m, ("opening_width_m",), template, {"length": longest_m}
        )


class FlashoverResult(ResultWithSteps):
    """The least heat release that gives flashover."""

    hrr_kw: float


def calculate_flashover(room: FlashoverRoom) -> FlashoverResult:
    """Calculate the heat release for flashover by McCaffrey, Quintiere and Harkleroad (Lund 3100, 3.12).

    The formula rests on rooms of 0.14 to 12 m² and 0.3 to 2.7 m high.
    """
    floor_m2, opening_m2 = room.length_m * room.width_m, room.opening_width_m * room.opening_height_m
    lining_m2 = 2 * floor_m2 + 2 * (room.length_m + room.width_m) * room.height_m - opening_m2
    numbers = room.heat_transfer_kw_m2k, lining_m2, opening_m2, room.opening_height_m
    hrr_kw = 610 * sqrt(room.heat_transfer_kw_m2k * lining_m2 * opening_m2 * sqrt(room.opening_height_m))
    formula = "Q = 610·√(h_k·A_T·A_o·√H_o) = 610·√({} × {} × {} × √{}) = {} kW"
    is_fitted = (
        FITTED_FLOOR_M2[0] <= floor_m2 <= FITTED_FLOOR_M2[1]
        and FITTED_HEIGHT_M[0] <= room.height_m <= FITTED_HEIGHT_M[1]
    )
    template = N_(
        "The flashover formula rests on rooms of 0.14 to 12 m² and 0.3 to 2.7 m high. Use the zone model "
        "here."
    )
    return FlashoverResult(
        hrr_kw=hrr_kw,
        steps=[step(N_("Flashover"), "Lund 3100 (3.12)", formula, *numbers, hrr_kw)],
        notices=[]
        if is_fitted
        else [doubt("outside_flashover", template, ["scenario.flashover_room"], N_("Use the zone model."))],
    )


def zone_flashover_kw(compartment: Compartment, growth_kw_s2: float) -> float:
    """Search with the zone model for the least heat release that gives flashover, to within 1 %.

    The fire grows to that heat release and holds it, without sprinklers or smoke control. The result is
    infinite if no fire gives flashover. Raises `SimulationError`.
    """
    room = {name: getattr(compartment, name) for name in field_specs(Enclosure)}
    room |= {"openings": [*compartment.openings, *compartment.exits], "roof_vents": [], "fans": []}

    def flashes_over(peak_kw: float) -> bool:
        grown_s = sqrt(peak_kw / growth_kw_s2)
        curve = [(time_s, growth_kw_s2 * time_s**2) for time_s in np.linspace(0, grown_s, 21)]
        zone = ZoneInput.model_construct(
            compartment=Enclosure.model_construct(**room),
            fire=Fire.model_construct(hrr_kw=curve, hrr_density_kw_m2=compartment.hrr_density_kw_m2),
            detection=compartment.detection,
            duration_s=grown_s + HELD_FOR_S,
        )
        (outcome,) = run_kernel(zone, np.zeros(0)).outcomes
        if not (outcome["completed"] or outcome["flashover_s"] < inf):
            raise SimulationError
        return bool(outcome["flashover_s"] < inf)

    # Search upwards, since a fire far too large for the room may starve before it heats it.
    high = _SEARCH_RANGE_KW[0]
    while not flashes_over(high):
        high *= 2
        if high > _SEARCH_RANGE_KW[1]:
            return inf
    low = high / 2
    while high / low > 1.01:
        middle = sqrt(low * high)
        low, high = (low, middle) if flashes_over(middle) else (middle, high)
    return low
