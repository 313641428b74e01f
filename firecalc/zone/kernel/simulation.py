"""The time loop: one fire from ignition to the end of the simulated time."""

from collections.abc import Sequence
from math import inf

from firecalc.zone.kernel import time_step
from firecalc.zone.kernel.balance import balance_one_zone, balance_two_zones
from firecalc.zone.kernel.conduction import build_grid, predict_surface, refresh_properties
from firecalc.zone.kernel.convection import set_convection
from firecalc.zone.kernel.devices import heat_devices, operate_vents, set_open_shares
from firecalc.zone.kernel.fire import consume_fuel, fire_area, offer_heat
from firecalc.zone.kernel.gas import THINNEST_LAYER, copy_gas, fill_with_air
from firecalc.zone.kernel.heat_exchange import Matrix, advance_surfaces, exchange_heat
from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.ledger import record_totals
from firecalc.zone.kernel.plume import heskestad_plume
from firecalc.zone.kernel.radiation import set_geometry, spread_flame_radiation, transmissivity
from firecalc.zone.kernel.readings import (
    check_criteria,
    interpolate_reading,
    is_untenable,
    take_reading,
    write_series,
)
from firecalc.zone.kernel.records import (
    CEILING,
    LOWER_WALL,
    ONE_ZONE,
    UPPER_WALL,
    Case,
    CurvePoint,
    Layer,
    Node,
    Outcome,
    PropertyRow,
    Reading,
    State,
    Surface,
    Vent,
)
from firecalc.zone.kernel.transition import merge_zones, merging_condition, move_interface, record_flashover
from firecalc.zone.kernel.validity import check_fire_and_air, check_flows

MOST_STEPS = 400_000
SMALLEST_RETRY_S = 1e-7
# A step that ends further below ambient than this has overshot, and is retried.
ROUNDING_K = 1e-6

# The nodes of each of the four surfaces.
Grid = Sequence[Sequence[Node]]


@kernel
def set_initial_state(
    case: Case,
    state: State,
    outcome: Outcome,
    surfaces: Sequence[Surface],
    layers: Sequence[Layer],
    property_rows: Sequence[PropertyRow],
    nodes: Grid,
) -> None:
    """Set the state at ignition: ambient air, cold linings, and the thinnest possible upper layer."""
    state.interface_m = (1 - THINNEST_LAYER) * case.height_m
    fill_with_air(state.upper, case.area_m2 * (case.height_m - state.interface_m), case.ambient_k)
    fill_with_air(state.lower, case.area_m2 * state.interface_m, case.ambient_k)
    state.detector_k = state.sprinkler_k = outcome.peak_upper_k = case.ambient_k
    state.fire_state.cap_w = state.device_wait_s = inf
    state.fire_state.burning_share = state.step_s = 1.0
    state.pressure_search.slope = -1.0
    outcome.ledger.initial_kg = state.upper.mass_kg + state.lower.mass_kg
    outcome.detection_s = case.detection_time_s
    for index in range(4):
        lining = UPPER_WALL if index == LOWER_WALL else index
        build_grid(surfaces[index], lining, layers, nodes[index], case.ambient_k)
        refresh_properties(surfaces[index], layers, property_rows, nodes[index])
        surfaces[index].under_upper_layer = index <= UPPER_WALL
    if case.transition.mode == ONE_ZONE:
        merge_zones(case, state, surfaces, nodes)


@kernel
def try_step(
    case: Case,
    vents: Sequence[Vent],
    state: State,
    surfaces: Sequence[Surface],
    layers: Sequence[Layer],
    nodes: Grid,
    matrix: Matrix,
) -> bool:
    """Calculate the state at the end of the step, without moving there. False when the step is too long."""
    fire, fire_state, heat = case.fire, state.fire_state, state.heat
    heat.planned_w = fire_state.mean_w
    if fire_state.burning_share < 1:
        heat.planned_w = min(fire_state.mean_w, state.after.hrr_w)
    area_m2 = fire_area(fire, fire_state, fire_state.mean_w)
    plume = heskestad_plume(fire, heat.planned_w, area_m2, state.lower.temperature_k)
    upper_transmissivity = transmissivity(case, state.upper, case.height_m - state.interface_m)
    lower_transmissivity = transmissivity(case, state.lower, state.interface_m)
    # The flames radiate from a third of their height.
    source_m = fire.base_height_m + min(plume[0], case.height_m - fire.base_height_m) / 3
    spread_flame_radiation(case, state, surfaces, source_m, upper_transmissivity, lower_transmissivity)
    for index in range(4):
        if surfaces[index].node_count:
            predict_surface(surfaces[index], layers, nodes[index], case.ambient_k, state.step_s)
    set_convection(case, state, surfaces, nodes)
    exchange_heat(case, state, surfaces, nodes, matrix, upper_transmissivity, lower_transmissivity)
    if state.is_merged:
        balanced = balance_one_zone(case, vents, state)
    else:
        balanced = balance_two_zones(case, vents, state, plume)
    coldest_k = min(state.new_upper.temperature_k, state.new_lower.temperature_k)
    return balanced and coldest_k >= case.ambient_k - ROUNDING_K


@kernel
def accept_step(
    case: Case, state: State, outcome: Outcome, surfaces: Sequence[Surface], nodes: Grid, end_s: float
) -> None:
    """Move the linings, devices, fire and gas layers to the end of the step that was tried."""
    fire_state, step = state.fire_state, state.step_s
    advance_surfaces(state, surfaces, nodes, outcome.ledger)
    heat_devices(case, state, outcome)
    state.time_s = end_s
    consume_fuel(case.fire, fire_state, outcome, end_s, step)
    state.interface_rate_m_s = (state.new_interface_m - state.interface_m) / step
    state.warming_rate_k_s = (state.new_upper.temperature_k - state.upper.temperature_k) / step
    state.oxygen_fall_per_s = (state.upper.oxygen - state.new_upper.oxygen) / step
    copy_gas(state.new_upper, state.upper)
    copy_gas(state.new_lower, state.lower)
    move_interface(case, state, surfaces, nodes, state.new_interface_m)

    state.before.offered_w, state.after.offered_w = fire_state.start_w, fire_state.end_w
    lacks_oxygen = fire_state.burning_share < 1
    state.before.hrr_w = min(fire_state.start_w, fire_state.inside_w) if lacks_oxygen else fire_state.start_w
    state.after.hrr_w = min(fire_state.end_w, fire_state.inside_w) if lacks_oxygen else fire_state.end_w
    outcome.peak_hrr_w = max(outcome.peak_hrr_w, state.before.hrr_w, state.after.hrr_w)
    outcome.peak_upper_k = max(outcome.peak_upper_k, state.upper.temperature_k)


@kernel
def observe(
    case: Case, state: State, outcome: Outcome, surfaces: Sequence[Surface], nodes: Grid, step_s: float
) -> None:
    """Read the present state into `state.after`, and check it against the tenability criteria."""
    ceiling_k = nodes[CEILING][0].temperature_k if surfaces[CEILING].node_count else state.upper.temperature_k
    take_reading(case, state, ceiling_k, state.after)
    check_criteria(case, state, outcome, state.after, step_s)
    outcome.lowest_interface_m = min(outcome.lowest_interface_m, state.interface_m)


@kernel
def simulate(  # noqa: C901 (the time loop reads best in one piece)
    case: Case,
    vents: Sequence[Vent],
    curve: Sequence[CurvePoint],
    layers: Sequence[Layer],
    property_rows: Sequence[PropertyRow],
    times: Sequence[float],
    series: Sequence[Reading],
    outcome: Outcome,
    state: State,
    surfaces: Sequence[Surface],
    nodes: Grid,
    matrix: Matrix,
) -> None:
    """Simulate one fire, filling `series` at `times` and `outcome`.

    It expects a state and surfaces of zeros, and an outcome whose times are "never". If the model does not
    converge, `outcome.completed` stays 0.
    """
    set_initial_state(case, state, outcome, surfaces, layers, property_rows, nodes)
    wanted_s = time_step.FIRST_STEP_S * case.step_factor
    # The state changes at an instant at ignition, at flashover and when the zones merge.
    has_jumped = True
    while state.time_s < case.duration_s:
        if has_jumped:
            observe(case, state, outcome, surfaces, nodes, 0.0)
        outcome.steps += 1
        if outcome.steps > MOST_STEPS or wanted_s < SMALLEST_RETRY_S:
            return
        vent_s, vent_k = operate_vents(vents, state, outcome)
        event_s = min(vent_s, time_step.next_kink_time(case, curve, state), case.duration_s)
        step_s = min(wanted_s, time_step.step_to_next_threshold(case, state, outcome, vent_k))
        # Stretch the step by up to a tenth, so that no sliver remains before the event.
        end_s = event_s if state.time_s + 1.1 * step_s >= event_s else state.time_s + step_s
        state.step_s = max(end_s - state.time_s, SMALLEST_RETRY_S)
        offer_heat(case.fire, curve, state.fire_state, outcome, state.time_s, state.step_s)
        set_geometry(case, surfaces, state.interface_m)
        set_open_shares(vents, surfaces, state.interface_m)
        if not try_step(case, vents, state, surfaces, layers, nodes, matrix):
            wanted_s = 0.25 * state.step_s
            state.pressure_search.x, state.pressure_search.slope = 0.0, -1.0
            continue
        change = time_step.relative_change(case, state)
        if (
            change > time_step.REJECTED_CHANGE
            and state.step_s > 2 * time_step.SHORTEST_STEP_S * case.step_factor
        ):
            wanted_s = time_step.next_step_length(case, state, state.step_s, change)
            continue

        interpolate_reading(state.after, state.after, 0.0, state.before)  # a copy
        record_totals(state, outcome)
        check_flows(case, vents, state, outcome)
        accept_step(case, state, outcome, surfaces, nodes, end_s)
        observe(case, state, outcome, surfaces, nodes, state.step_s)
        check_fire_and_air(case, state, outcome)
        write_series(state, times, series)
        wanted_s = time_step.next_step_length(case, state, wanted_s, change)
        has_jumped = record_flashover(case, state, outcome)
        if has_jumped:
            wanted_s = min(wanted_s, time_step.FIRST_STEP_S * case.step_factor)
        condition = merging_condition(case, state, outcome)
        if condition:
            outcome.one_zone_s, outcome.one_zone_condition = state.time_s, condition
            merge_zones(case, state, surfaces, nodes)
            has_jumped = True
        if len(property_rows):
            for index in range(4):
                refresh_properties(surfaces[index], layers, property_rows, nodes[index])
        if case.stops_when_untenable and is_untenable(outcome) and outcome.detection_s <= state.time_s:
            break
    outcome.completed = 1.0
