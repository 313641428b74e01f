"""The ledger of mass and energy."""

from firecalc.zone.kernel.compiling import kernel
from firecalc.zone.kernel.records import Outcome, State


@kernel
def book_step(state: State, outcome: Outcome) -> None:
    ledger, flows, step = outcome.ledger, state.flows, state.step_s
    upper, lower = state.new_upper, state.new_lower
    ledger.released_j += step * state.burning.inside_w
    ledger.lost_j += step * state.heat.planned_w * state.heat.fire_lost
    ledger.vented_j += step * (
        flows.from_upper * upper.enthalpy_j_kg + flows.from_lower * lower.enthalpy_j_kg
    )
    ledger.stored_j = upper.mass_kg * upper.enthalpy_j_kg + lower.mass_kg * lower.enthalpy_j_kg
    ledger.inflow_kg += step * (flows.into_upper + flows.into_lower)
    ledger.outflow_kg += step * (flows.from_upper + flows.from_lower)
    ledger.fuel_kg += step * state.burning.fuel_kg_s
    ledger.final_kg = upper.mass_kg + lower.mass_kg
    if state.is_sealed:
        outcome.sealed_for_s += step
    else:
        outcome.peak_pressure_pa = max(outcome.peak_pressure_pa, state.pressure.x**2)
