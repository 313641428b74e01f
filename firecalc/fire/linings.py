"""A compartment's openings and linings, reduced to the input of annexes A and F of EN 1991-1-2."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from firecalc.building.enclosure import Enclosure, Layer, Opening, Trigger
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt
from firecalc.fire.parametric import SOURCE, EurocodeCompartment, ParametricInput, peak_time_h

# The limit times of fast, medium and slow growth. A growth time between two classes takes the nearer.
_LIMIT_TIMES_MIN = np.array([15.0, 20.0, 25.0])
_CLASS_BOUNDARIES_S = np.sqrt([150 * 300, 300 * 600])


def limit_time_min(growth_time_s: Any) -> Any:
    """Give annex A's t_lim for a fire with this growth time: 15, 20 or 25 minutes."""
    return _LIMIT_TIMES_MIN[np.searchsorted(_CLASS_BOUNDARIES_S, growth_time_s)]


def openings_in_fire(room: Enclosure) -> list[Opening]:
    """List the wall openings that ever open. The formulas take them as open from the start."""
    return [opening for opening in room.openings if opening.opens != Trigger.NEVER]


def opening_area_m2(room: Enclosure) -> Any:
    """Give the total area A_v of the wall openings that ever open."""
    return sum(opening.count * opening.width_m * opening.height_m for opening in openings_in_fire(room))


def eurocode_compartment(room: Enclosure, fire_load_mj_m2: Any) -> EurocodeCompartment:
    """Reduce a compartment to the areas and the fire load that the formulas use.

    The compartment must have an opening. The result is not validated, since the numbers may be samples.
    """
    area_m2 = opening_area_m2(room)
    moment_m3 = sum(
        opening.count * opening.width_m * opening.height_m**2 for opening in openings_in_fire(room)
    )
    vents = [vent for vent in room.roof_vents if vent.opens != Trigger.NEVER]
    return EurocodeCompartment.model_construct(
        floor_area_m2=room.floor_area_m2,
        enclosure_area_m2=2 * room.floor_area_m2 + room.perimeter_m * room.height_m,
        opening_area_m2=area_m2,
        opening_height_m=moment_m3 / area_m2,
        fire_load_mj_m2=fire_load_mj_m2,
        roof_opening_area_m2=sum(vent.count * vent.area_m2 for vent in vents),
    )


def _absorptivity(layer: Layer) -> Any:
    """Give a layer's thermal absorptivity b = √(λ·ρ·c), from its properties when cold."""
    cold = layer.properties
    return np.sqrt(cold.conductivity_w_mk * cold.density_kg_m3 * cold.specific_heat_j_kgk)


def _heated_depth_m(layer: Layer, time_h: Any) -> Any:
    """Give annex A's s_lim: how deep the heat gets into a layer in this time."""
    cold = layer.properties
    return np.sqrt(3600 * time_h * cold.conductivity_w_mk / (cold.specific_heat_j_kgk * cold.density_kg_m3))


def surface_absorptivity(layers: Sequence[Layer], peak_h: Any) -> Any:
    """Give the thermal absorptivity b of a lining. Annex A looks at its first two layers at most."""
    if len(layers) < 2:
        return _absorptivity(layers[0]) if layers else 0.0
    first, second = _absorptivity(layers[0]), _absorptivity(layers[1])
    share = np.minimum(layers[0].thickness_m / _heated_depth_m(layers[0], peak_h), 1)
    return np.where(first <= second, first, share * first + (1 - share) * second)


@dataclass(frozen=True)
class LinedCompartment:
    """A compartment with its linings and design fire load, from which the parametric fire's input follows."""

    room: Enclosure
    fire_load_mj_m2: Any
    growth_time_s: Any

    def parametric_input(self) -> ParametricInput:
        """Build the parametric fire's input. It is not validated, since the numbers may be samples."""
        return ParametricInput.model_construct(
            **dict(eurocode_compartment(self.room, self.fire_load_mj_m2)),
            thermal_absorptivity=self.absorptivity,
            limit_time_min=limit_time_min(self.growth_time_s),
            height_m=self.room.height_m,
        )

    @property
    def absorptivity(self) -> Any:
        """The thermal absorptivity b of ceiling, walls and floor, weighted by area."""
        surfaces = self._surfaces()
        return sum(b * area_m2 for b, area_m2 in surfaces) / sum(area_m2 for _, area_m2 in surfaces)

    def steps(self) -> Iterator[Step]:
        """Write out the openings and the absorptivity, for the report."""
        room = eurocode_compartment(self.room, self.fire_load_mj_m2)
        formula = "A_v = {} m²; h_eq = Σ A_i·h_i ÷ A_v = {} m"
        yield step(N_("Wall openings"), SOURCE, formula, room.opening_area_m2, room.opening_height_m)
        formula = "b = Σ b_j·A_j ÷ (A_t − A_v) = ({} × {} + {} × {} + {} × {}) ÷ {} = {} J/(m²·s^(½)·K)"
        numbers = [number for surface in self._surfaces() for number in surface]
        yield step(
            N_("Ceiling, walls and floor"), SOURCE, formula, *numbers, sum(numbers[1::2]), self.absorptivity
        )

    def notices(self) -> Iterator[Notice]:
        """Doubt a lining whose first two layers the fire heats through."""
        peak_h = self._peak_h()
        for layers in (self.room.ceiling, self.room.walls, self.room.floor):
            relative_thickness = sum(
                layer.thickness_m / _heated_depth_m(layer, peak_h) for layer in layers[:2]
            )
            if layers and relative_thickness < 1:
                template = N_(
                    "The fire heats through the first two layers of a lining, which the formula takes as "
                    "thick. It may then overrate the heat that the lining takes up. Check it with the zone "
                    "model."
                )
                yield doubt(
                    "outside_thin_lining",
                    template,
                    ["compartment.walls", "compartment.ceiling", "compartment.floor"],
                    N_("Use the zone model."),
                )
                return

    def _peak_h(self) -> Any:
        return peak_time_h(
            eurocode_compartment(self.room, self.fire_load_mj_m2), limit_time_min(self.growth_time_s)
        )

    def _surfaces(self) -> list[tuple[Any, Any]]:
        """Give the absorptivity and the area of the ceiling, the walls and the floor."""
        room, peak_h = self.room, self._peak_h()
        wall_m2 = room.perimeter_m * room.height_m - opening_area_m2(room)
        areas = ((room.ceiling, room.floor_area_m2), (room.walls, wall_m2), (room.floor, room.floor_area_m2))
        return [(surface_absorptivity(layers, peak_h), area_m2) for layers, area_m2 in areas]
