"""One-dimensional conduction through layered linings, implicit in time."""

from collections.abc import Sequence
from math import ceil, log, sqrt

from firecalc.zone.kernel.gas import STEFAN_BOLTZMANN
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import Layer, Node, PropertyRow, Surface

MOST_CELLS_PER_LAYER = 40
# The first cell is as deep as heat penetrates in this time; each next one is this much thicker.
FIRST_CELL_S = 1.0
CELL_GROWTH = 1.3
# EN 1991-1-2, 3.1: convection on the unexposed side, with radiation taken separately.
OUTER_CONVECTION_W_M2K = 4.0


@kernel
def build_grid(
    surface: Surface, lining: float, layers: Sequence[Layer], nodes: Sequence[Node], ambient_k: float
) -> None:
    """Divide a lining's layers into cells that thicken with depth, and start it at ambient temperature."""
    count = 0
    cell_root_s = sqrt(FIRST_CELL_S)
    for index in range(len(layers)):
        layer = layers[index]
        if layer.surface != lining:
            continue
        if count == 0:
            surface.emissivity = layer.emissivity
        root_diffusivity = sqrt(layer.conductivity_w_mk / (layer.density_kg_m3 * layer.specific_heat_j_kgk))
        span = layer.thickness_m / (root_diffusivity * cell_root_s)
        cells = min(max(ceil(log(1 + span * (CELL_GROWTH - 1)) / log(CELL_GROWTH)), 1), MOST_CELLS_PER_LAYER)
        cell = layer.thickness_m * (CELL_GROWTH - 1) / (CELL_GROWTH**cells - 1)
        for _ in range(cells):
            nodes[count].layer = index
            nodes[count].cell_m = cell
            cell *= CELL_GROWTH
            count += 1
        cell_root_s = max(cell_root_s, cell / root_diffusivity)
    surface.node_count = count + 1 if count else 0
    for index in range(count + 1):
        nodes[index].temperature_k = ambient_k


@kernel
def property_ratios(
    layer: Layer, property_rows: Sequence[PropertyRow], temperature_k: float
) -> tuple[float, float]:
    """Interpolate conductivity and specific heat, relative to their cold values; constant past the table."""
    if layer.row_count == 0:
        return 1.0, 1.0
    row, last = int(layer.first_row), int(layer.first_row + layer.row_count) - 1
    while row + 1 < last and property_rows[row + 1].temperature_k < temperature_k:
        row += 1
    cold, hot = property_rows[row], property_rows[row + 1]
    share = min(
        max((temperature_k - cold.temperature_k) / (hot.temperature_k - cold.temperature_k), 0.0), 1.0
    )
    return (
        cold.conductivity_ratio + share * (hot.conductivity_ratio - cold.conductivity_ratio),
        cold.specific_heat_ratio + share * (hot.specific_heat_ratio - cold.specific_heat_ratio),
    )


@kernel
def refresh_properties(
    surface: Surface, layers: Sequence[Layer], property_rows: Sequence[PropertyRow], nodes: Sequence[Node]
) -> None:
    """Recalculate each node's heat capacity and conductance at the lining's present temperatures."""
    half_cell_before = 0.0
    for index in range(int(surface.node_count) - 1):
        node = nodes[index]
        layer = layers[int(node.layer)]
        mean_k = 0.5 * (node.temperature_k + nodes[index + 1].temperature_k)
        conductivity_ratio, specific_heat_ratio = property_ratios(layer, property_rows, mean_k)
        half_cell = 0.5 * node.cell_m * layer.density_kg_m3 * layer.specific_heat_j_kgk * specific_heat_ratio
        node.conductance_w_m2k = layer.conductivity_w_mk * conductivity_ratio / node.cell_m
        node.capacity_j_m2k = half_cell_before + half_cell
        nodes[index + 1].capacity_j_m2k = half_cell_before = half_cell


@kernel
def predict_surface(
    surface: Surface, layers: Sequence[Layer], nodes: Sequence[Node], ambient_k: float, step_s: float
) -> None:
    """Find how the surface temperature will respond to a heat flux: `free_k` and `resistance_m2k_w`.

    This is the first sweep of the tridiagonal solution, from the outer face inward.
    """
    last = int(surface.node_count) - 1
    outer_k = nodes[last].temperature_k
    emissivity = layers[int(nodes[last - 1].layer)].emissivity
    radiation = emissivity * STEFAN_BOLTZMANN * (outer_k**2 + ambient_k**2) * (outer_k + ambient_k)
    # Everything behind a point acts on it as: source − sink × its temperature.
    sink = OUTER_CONVECTION_W_M2K + radiation
    source = sink * ambient_k
    per_second = 1 / step_s
    for index in range(last, -1, -1):
        node = nodes[index]
        inertia = node.capacity_j_m2k * per_second
        inward = nodes[index - 1].conductance_w_m2k if index else 0.0
        resistance = 1 / (inertia + sink + inward)
        node.offset_k = (inertia * node.temperature_k + source) * resistance
        node.gain = inward * resistance
        source = inward * node.offset_k
        sink = (inertia + sink) * node.gain
        surface.resistance_m2k_w = resistance
    surface.free_k = nodes[0].offset_k


@kernel
def advance_lining(surface: Surface, nodes: Sequence[Node], surface_k: float) -> None:
    """Set all the lining's temperatures from the new surface temperature: the second, outward sweep."""
    nodes[0].temperature_k = temperature = surface_k
    for index in range(1, int(surface.node_count)):
        temperature = nodes[index].offset_k + nodes[index].gain * temperature
        nodes[index].temperature_k = temperature


@kernel
def absorb_wall_strip(
    surface: Surface, growing: Sequence[Node], shrinking: Sequence[Node], share: float
) -> None:
    """Mix the strip of wall that the interface has moved across into the part of the wall that it joins.

    The strip takes its heat along. `share` is its share of the part that has grown.
    """
    for index in range(int(surface.node_count)):
        growing[index].temperature_k += share * (
            shrinking[index].temperature_k - growing[index].temperature_k
        )
