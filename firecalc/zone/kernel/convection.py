"""Convection to the linings (CFAST technical reference, NIST TN 1889v1)."""

from collections.abc import Sequence
from math import pi

import numpy as np

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import CEILING, LOWER_WALL, UPPER_WALL, Case, Node, State, Surface

# Turbulent natural convection, h = C ΔT^(1/3).
HORIZONTAL_CONVECTION = 1.52
VERTICAL_CONVECTION = 1.31
# The jet counts up to this many ceiling heights from the plume: as far as the validation tests go.
# CFAST takes 4, and so gives cooler smoke in wide, low rooms.
JET_REACH = 2.0


@kernel
def add_ceiling_jet(case: Case, state: State, ceiling: Surface, ceiling_k: float) -> None:
    """Raise the ceiling's convection to Alpert's mean flux from the ceiling jet, where that is higher.

    His flux is for a cool ceiling; here it falls to nothing at the jet's own temperature.
    """
    height, mirror_factor, hrr_w = (
        case.height_m - case.fire.base_height_m,
        case.fire.mirror_factor,
        state.heat.planned_w,
    )
    area_m2 = min(case.area_m2, pi * (JET_REACH * height) ** 2 / mirror_factor)
    convective_w = (1 - case.fire.radiative_fraction) * hrr_w
    cool_w_m2 = 0.27 * convective_w / area_m2 * (area_m2 / height**2) ** 0.32
    # Alpert's temperature rise, averaged over that area.
    rise_k = 1.5 * 5.38 * np.cbrt((hrr_w / 1000) ** 2 * mirror_factor * pi / area_m2) / height
    jet_k = state.upper.temperature_k + rise_k
    coefficient = cool_w_m2 / (jet_k - case.ambient_k)
    contrast_k = state.upper.temperature_k - ceiling_k
    surplus_w_m2 = coefficient * (jet_k - ceiling_k) - ceiling.convection_w_m2k * contrast_k
    if surplus_w_m2 > 0:
        share = area_m2 / case.area_m2
        ceiling.convection_w_m2k += share * coefficient
        ceiling.jet_w_m2 = share * (surplus_w_m2 - coefficient * contrast_k)


@kernel
def set_convection(
    case: Case, state: State, surfaces: Sequence[Surface], nodes: Sequence[Sequence[Node]]
) -> None:
    """Set the convection coefficient of each surface that has a lining, and add the ceiling jet."""
    for index in range(4):
        surface = surfaces[index]
        if surface.node_count:
            gas = state.upper if surface.under_upper_layer else state.lower
            coefficient = VERTICAL_CONVECTION if index in (UPPER_WALL, LOWER_WALL) else HORIZONTAL_CONVECTION
            surface.convection_w_m2k = coefficient * np.cbrt(
                abs(gas.temperature_k - nodes[index][0].temperature_k)
            )
            surface.jet_w_m2 = 0.0
    if surfaces[CEILING].node_count and state.heat.planned_w > 0:
        add_ceiling_jet(case, state, surfaces[CEILING], nodes[CEILING][0].temperature_k)
