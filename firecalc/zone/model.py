"""One run of the zone model, from `ZoneInput` to `ZoneResult`."""

from typing import Any

import numpy as np

from firecalc.core.errors import SimulationError
from firecalc.core.results import Floats, finite_or_none
from firecalc.core.time_series import output_times
from firecalc.zone.events import CONDITION_CODES, list_events
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel_interface import ZERO_CELSIUS_K, Records, run_kernel
from firecalc.zone.results import Balance, Series, UntenableTimes, ZoneResult
from firecalc.zone.validity import input_notices, result_notices


def simulate(zone: ZoneInput) -> ZoneResult:
    """Simulate one fire. Raises `SimulationError` if the model does not converge."""
    times_s = output_times(zone.duration_s, zone.output_interval_s)
    run = run_kernel(zone, times_s)
    outcome = _as_dict(run.outcomes.dtype, run.outcomes.item())
    if not outcome["completed"]:
        raise SimulationError
    series = _series(zone, times_s, run.series[0])
    untenable_s = _as_dict(run.outcomes.dtype["untenable_s"], outcome["untenable_s"])
    ledger = _as_dict(run.outcomes.dtype["ledger"], outcome["ledger"])
    return ZoneResult(
        series=series,
        events=list_events(zone, outcome, untenable_s, run.vents["opened_at_s"][0].tolist()),
        notices=[*input_notices(zone), *result_notices(zone, outcome)],
        untenable=UntenableTimes(
            **{f"{name}_s": finite_or_none(time_s) for name, time_s in untenable_s.items()}
        ),
        detection_s=finite_or_none(outcome["detection_s"]),
        sprinkler_s=finite_or_none(outcome["sprinkler_s"]),
        flashover_s=finite_or_none(outcome["flashover_s"]),
        one_zone_s=finite_or_none(outcome["one_zone_s"]),
        one_zone_condition=CONDITION_CODES.get(outcome["one_zone_condition"]),
        peak_temperature_c=outcome["peak_upper_k"] - ZERO_CELSIUS_K,
        peak_hrr_kw=outcome["peak_hrr_w"] / 1e3,
        lowest_interface_m=outcome["lowest_interface_m"],
        balance=Balance(
            **{name[:-1] + "mj": value / 1e6 for name, value in ledger.items() if name.endswith("_j")},
            **{name: value for name, value in ledger.items() if name.endswith("_kg")},
        ),
        steps=int(outcome["steps"]),
    )


def compile_kernel() -> None:
    """Compile the kernel now, or load it from its cache, so that no later run waits for it."""
    room = {"length_m": 4, "width_m": 4, "height_m": 3, "ceiling": [], "walls": [], "floor": []}
    simulate(ZoneInput.parse({"compartment": room, "fire": {"hrr_kw": [[0, 1], [1, 1]]}, "duration_s": 1}))


def _as_dict(dtype: np.dtype[np.void], values: Any) -> dict[str, Any]:
    """Name the values of one NumPy record by its fields."""
    return dict(zip(dtype.names or (), values, strict=True))


def _series(zone: ZoneInput, times_s: Floats, readings: Records) -> Series:
    """Convert the kernel's readings to the result's series, in °C and kW."""

    def celsius(field: str) -> Floats:
        # The kernel refuses a step that ends below ambient; this only removes its rounding.
        return np.maximum(column(field) - ZERO_CELSIUS_K, zone.ambient_c)

    def column(field: str) -> Floats:
        return np.asarray(readings[field], dtype=np.float64)

    return Series(
        time_s=times_s,
        upper_temperature_c=celsius("upper_k"),
        lower_temperature_c=celsius("lower_k"),
        interface_height_m=column("interface_m"),
        hrr_kw=column("hrr_w") / 1e3,
        offered_hrr_kw=column("offered_w") / 1e3,
        flux_kw_m2=column("flux_w_m2") / 1e3,
        visibility_m=column("visibility_m"),
        upper_oxygen_fraction=column("oxygen"),
        ceiling_temperature_c=celsius("ceiling_k"),
        inlet_speed_m_s=column("inlet_m_s"),
    )
