"""What the zone model gives back."""

from firecalc.core.messages import Message
from firecalc.core.results import Array, Result, ResultWithNotices


class Series(Result):
    time_s: Array
    upper_temperature_c: Array
    lower_temperature_c: Array
    interface_height_m: Array
    hrr_kw: Array
    """Released inside the compartment."""
    offered_hrr_kw: Array
    """What the fuel would release with enough oxygen."""
    flux_kw_m2: Array
    visibility_m: Array
    upper_oxygen_fraction: Array
    ceiling_temperature_c: Array
    inlet_speed_m_s: Array | None = None
    """Of the air that enters by the wall openings. None in a result of release 0.1.0."""

    def columns(self) -> dict[str, list[float]]:
        return {name: values for name, values in self.as_data().items() if values is not None}


class Event(Result):
    time_s: float
    message: Message


class Untenable(Result):
    """Per criterion, when it is passed. None when it is not set, or not reached within the simulation."""

    clear_height_s: float | None
    temperature_s: float | None
    flux_s: float | None
    visibility_s: float | None


class Balance(Result):
    """Totals over the whole run. Energy is enthalpy above ambient."""

    released_mj: float
    stored_mj: float
    vented_mj: float
    into_linings_mj: float
    radiated_out_mj: float
    lost_mj: float
    initial_kg: float
    inflow_kg: float
    fuel_kg: float
    outflow_kg: float
    final_kg: float


class ZoneResult(ResultWithNotices):
    series: Series
    events: list[Event]
    untenable: Untenable
    detection_s: float | None
    sprinkler_s: float | None
    flashover_s: float | None
    one_zone_s: float | None
    one_zone_condition: str | None
    peak_temperature_c: float
    peak_hrr_kw: float
    lowest_interface_m: float
    balance: Balance
    steps: int
