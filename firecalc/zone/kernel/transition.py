"""Flashover and the change from two zones to one (DIFISEK part 1, section 6.3)."""

from collections.abc import Sequence
from math import inf

from firecalc.zone.kernel.conduction import absorb_wall_strip
from firecalc.zone.kernel.gas import merge_layers, volume
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import (
    AUTOMATIC,
    FLOOR,
    FUEL_IN_LAYER,
    HOT_LAYER,
    LARGE_FIRE,
    LOWER_WALL,
    THIN_LOWER_LAYER,
    UPPER_WALL,
    Case,
    Node,
    Outcome,
    State,
    Surface,
)


@kernel
def move_interface(
    case: Case, state: State, surfaces: Sequence[Surface], nodes: Sequence[Sequence[Node]], new_m: float
) -> None:
    """Move the interface to `new_m`, handing the strip of wall that it crosses to the other layer."""
    old_m = state.interface_m
    if new_m < old_m:
        share = (old_m - new_m) / (case.height_m - new_m)
        absorb_wall_strip(surfaces[UPPER_WALL], nodes[UPPER_WALL], nodes[LOWER_WALL], share)
    elif new_m > old_m:
        absorb_wall_strip(surfaces[LOWER_WALL], nodes[LOWER_WALL], nodes[UPPER_WALL], (new_m - old_m) / new_m)
    state.interface_m = new_m
    state.excess_volume_m3 = volume(state.upper) + volume(state.lower) - case.area_m2 * case.height_m


@kernel
def merge_zones(
    case: Case, state: State, surfaces: Sequence[Surface], nodes: Sequence[Sequence[Node]]
) -> None:
    """Change to one zone: mix the layers, and put every surface in contact with the upper layer."""
    merge_layers(state.upper, state.lower, case.ambient_k)
    move_interface(case, state, surfaces, nodes, 0.0)
    surfaces[LOWER_WALL].under_upper_layer = surfaces[FLOOR].under_upper_layer = state.is_merged = 1.0
    state.interface_rate_m_s = state.warming_rate_k_s = 0.0


@kernel
def flashover_temperature(case: Case, state: State) -> tuple[float, float]:
    """Return the smoke temperature at which flashover would follow now, and the code of that condition."""
    transition = case.transition
    if state.interface_m < case.fire.fuel_height_m and transition.ignition_k < transition.flashover_k:
        return transition.ignition_k, FUEL_IN_LAYER
    return transition.flashover_k, HOT_LAYER


@kernel
def record_flashover(case: Case, state: State, outcome: Outcome) -> bool:
    """Record flashover if its condition is now met for the first time, and return whether it is."""
    threshold_k, condition = flashover_temperature(case, state)
    if outcome.flashover_s < inf or state.upper.temperature_k < threshold_k:
        return False
    outcome.flashover_s, outcome.flashover_condition = state.time_s, condition
    return True


@kernel
def merging_condition(case: Case, state: State, outcome: Outcome) -> float:
    """Return the code of the condition that ends the two-zone stage now, or 0."""
    if state.is_merged or case.transition.mode != AUTOMATIC:
        return 0.0
    if outcome.flashover_s < inf and case.transition.merges_at_flashover:
        return outcome.flashover_condition
    if state.interface_m < case.transition.interface_m:
        return THIN_LOWER_LAYER
    return LARGE_FIRE if state.fire_state.area_m2 > case.transition.fire_area_m2 else 0.0
