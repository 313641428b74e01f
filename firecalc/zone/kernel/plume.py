"""Entrainment by the fire's plume and by cold air that falls through the smoke.

Equations as given in the CFAST technical reference (NIST TN 1889v1).
"""

from collections.abc import Sequence
from math import pi, sqrt

import numpy as np

from firecalc.zone.kernel.gas import GRAVITY, SPECIFIC_HEAT, density
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import WALL_OPENING, FireSource, Gas, Vent

# Heskestad's flame height turns negative for a wide, weak fire; flamelets remain.
SHORTEST_FLAME_PER_DIAMETER = 0.1

# Flame height, virtual origin z₀, and a and b of the flow a (z − z₀)^(5/3) + b above the flame.
Plume = tuple[float, float, float, float]


@kernel
def heskestad_plume(fire: FireSource, hrr_w: float, area_m2: float, air_k: float) -> Plume:
    """Return Heskestad's plume for this fire. EN 1991-1-2, annex C gives it for D ≤ 10 m and Q ≤ 50 MW.

    A fire at a wall or in a corner is half or a quarter of its mirrored whole.
    """
    if hrr_w <= 0:
        return 1.0, 0.0, 0.0, 0.0
    hrr = hrr_w * fire.mirror_factor
    diameter = sqrt(4 / pi * area_m2 * fire.mirror_factor)
    air_density = density(air_k)
    heat_scale = air_density * SPECIFIC_HEAT * air_k * sqrt(GRAVITY)
    length_scale = (hrr / heat_scale) ** 0.4
    flame_height = max(3.7 * length_scale - 1.02 * diameter, SHORTEST_FLAME_PER_DIAMETER * diameter)
    origin = flame_height - (3.7 - 1.4) * length_scale
    convective = (1 - fire.radiative_fraction) * hrr / heat_scale
    scale = 0.196 * air_density * sqrt(GRAVITY) / fire.mirror_factor
    return flame_height, origin, scale * np.cbrt(convective), scale * 2.9 * convective


@kernel
def plume_flow(plume: Plume, height_m: float) -> float:
    """Return the plume's flow in kg/s at a height above the fire's base. In the flame it is linear."""
    flame_height, origin, far_field, near_field = plume
    if height_m <= 0:
        return 0.0
    flow: float = far_field * (max(height_m, flame_height) - origin) ** (5 / 3) + near_field
    return flow * min(height_m / flame_height, 1.0)


@kernel
def entrainment(plume: Plume, height_m: float, hrr_w: float, upper: Gas, lower: Gas) -> float:
    """Return the plume's flow into the upper layer, in kg/s.

    A plume cannot carry more into that layer than the fire can warm to the layer's temperature.
    """
    flow = plume_flow(plume, height_m)
    contrast = upper.enthalpy_j_kg - lower.enthalpy_j_kg
    return hrr_w / contrast if flow * contrast > hrr_w else flow


@kernel
def smoke_dragged_down(vents: Sequence[Vent], upper: Gas, ambient_k: float, interface_m: float) -> float:
    """Return the smoke, in kg/s, that air falling from wall openings drags into the lower layer.

    The falling air is an inverted line plume (Poreh).
    """
    total = 0.0
    for vent in vents:
        drop = vent.falling_from_m - interface_m
        if vent.kind != WALL_OPENING or vent.falling_kg_s <= 0 or drop <= 0:
            continue
        deficit = vent.falling_kg_s / vent.count * (upper.temperature_k - ambient_k) / upper.temperature_k
        buoyancy = GRAVITY * density(upper.temperature_k) ** 2 * max(deficit, 0.0)
        total += vent.count * 0.44 * np.cbrt(buoyancy * (vent.size * vent.open_share) ** 2) * drop
    return total
