"""The result of one run of the zone model."""

from firecalc.core.messages import Message
from firecalc.core.results import Array, Result, ResultWithNotices


class Series(Result):
    """The conditions in the compartment over time, with one value for each of `time_s`."""

    time_s: Array
    upper_temperature_c: Array
    lower_temperature_c: Array
    interface_height_m: Array
    hrr_kw: Array
    """The heat release inside the compartment."""
    offered_hrr_kw: Array
    """The heat release that the fuel would give with enough oxygen."""
    flux_kw_m2: Array
    """The radiant flux from the layers at head height, above its ambient level."""
    visibility_m: Array
    """The visibility at head height, up to 100 m."""
    upper_oxygen_fraction: Array
    """The mass fraction of oxygen in the smoke layer."""
    ceiling_temperature_c: Array
    inlet_speed_m_s: Array | None = None
    """The speed of the air that enters by the wall openings. None in a result of release 0.1.0."""

    def columns(self) -> dict[str, list[float]]:
        """Return each series that is present as a list, by its name."""
        return {name: values for name, values in self.as_data().items() if values is not None}


class Event(Result):
    """Something that happens during the fire, such as detection or flashover."""

    time_s: float
    message: Message


class UntenableTimes(Result):
    """The time at which each tenability criterion is exceeded; None if it is not set or never exceeded."""

    clear_height_s: float | None
    temperature_s: float | None
    flux_s: float | None
    visibility_s: float | None


class Balance(Result):
    """The energy and mass balances, as totals over the whole run. Energy is enthalpy above ambient."""

    released_mj: float
    stored_mj: float
    """The energy in the gas at the end."""
    vented_mj: float
    into_linings_mj: float
    radiated_out_mj: float
    """The radiation that left through the openings."""
    lost_mj: float
    """The flame radiation on adiabatic surfaces, if the input takes that out of the balance."""
    initial_kg: float
    inflow_kg: float
    fuel_kg: float
    outflow_kg: float
    final_kg: float


class ZoneResult(ResultWithNotices):
    """One simulated fire. A time is None if its event does not occur within the simulation."""

    series: Series
    events: list[Event]
    untenable: UntenableTimes
    detection_s: float | None
    sprinkler_s: float | None
    flashover_s: float | None
    one_zone_s: float | None
    """The time at which the two layers merge."""
    one_zone_condition: str | None
    """Why they merge: `hot_layer`, `fuel_in_layer`, `thin_lower_layer` or `large_fire`."""
    peak_temperature_c: float
    peak_hrr_kw: float
    lowest_interface_m: float
    balance: Balance
    steps: int
    """The number of time steps, including those that were rejected."""
