"""The running totals of mass and energy, by which a user can check the balances."""

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import Outcome, State


@kernel
def record_totals(state: State, outcome: Outcome) -> None:
    """Add an accepted step to the ledger, and to the time spent sealed or else the peak pressure."""
    ledger, flows, step = outcome.ledger, state.flows, state.step_s
    upper, lower = state.new_upper, state.new_lower
    ledger.released_j += step * state.fire_state.inside_w
    ledger.lost_j += step * state.heat.planned_w * state.heat.fire_lost
    ledger.vented_j += step * (
        flows.from_upper * upper.enthalpy_j_kg + flows.from_lower * lower.enthalpy_j_kg
    )
    ledger.stored_j = upper.mass_kg * upper.enthalpy_j_kg + lower.mass_kg * lower.enthalpy_j_kg
    ledger.inflow_kg += step * (flows.into_upper + flows.into_lower)
    ledger.outflow_kg += step * (flows.from_upper + flows.from_lower)
    ledger.fuel_kg += step * state.fire_state.fuel_kg_s
    ledger.final_kg = upper.mass_kg + lower.mass_kg
    if state.is_sealed:
        outcome.sealed_for_s += step
    else:
        outcome.peak_pressure_pa = max(outcome.peak_pressure_pa, state.pressure_search.x**2)
