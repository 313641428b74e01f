"""The steel temperature by EN 1993-1-2, 4.2.5, compiled with Numba.

`parameters` is a row of the five numbers of `heating.HeatingParameters`: the section factor, times the shadow
factor if bare; the coefficient of convection; the emissivity; and the protection's conductance (0 if bare)
and heat capacity per m².
"""

from collections.abc import Callable
from math import ceil, expm1
from typing import Any, TypeVar, cast

import numba

from firecalc.core.kernel_cache import cached_on_disk
from firecalc.fire.parametric import heating_c

FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])

# The positions in a row of parameters.
_SECTION, _CONVECTION, _EMISSIVITY, _CONDUCTANCE, _CAPACITY = range(5)

_STEFAN_BOLTZMANN_W_M2K4 = 5.67e-8
DENSITY_KG_M3 = 7850.0
LONGEST_STEP_S = 5.0
# The standard allows protected steel steps of 30 s; samples take this many short steps at once.
_PROTECTED_STRIDE = 3
# More heat transfer than bare steel can get at 1400 °C. With the least specific heat it bounds a stable step.
_MOST_TRANSFER_W_M2K, _LEAST_SPECIFIC_HEAT = 1200.0, 400.0


def _compiled(function: FunctionT) -> FunctionT:
    return cast(FunctionT, cached_on_disk(numba.njit(nogil=True, error_model="numpy")(function)))


_heating_c = _compiled(heating_c)


@_compiled
def specific_heat(steel_c: float) -> float:
    """The specific heat of steel in J/(kg·K), by EN 1993-1-2, which gives it up to 1200 °C."""
    if steel_c < 600:
        return 425 + steel_c * (0.773 + steel_c * (-1.69e-3 + 2.22e-6 * steel_c))
    if steel_c < 735:
        return 666 + 13002 / (738 - steel_c)
    return 545 + 17820 / (steel_c - 731) if steel_c < 900 else 650.0


@_compiled
def _temperature_rise(parameters: Any, steel_c: float, gas_c: float, gas_rise: float, step_s: float) -> float:
    """The rise of the steel temperature in one time step, in K, for bare or protected steel."""
    section_per_m, convection = parameters[_SECTION], parameters[_CONVECTION]
    emissivity = parameters[_EMISSIVITY]
    conductance, capacity = parameters[_CONDUCTANCE], parameters[_CAPACITY]
    per_capacity = section_per_m / (specific_heat(steel_c) * DENSITY_KG_M3)
    if conductance == 0:
        radiation = emissivity * _STEFAN_BOLTZMANN_W_M2K4 * ((gas_c + 273) ** 4 - (steel_c + 273) ** 4)
        return float(per_capacity * (convection * (gas_c - steel_c) + radiation) * step_s)
    phi = capacity * per_capacity
    rise = (
        conductance * per_capacity * (gas_c - steel_c) / (1 + phi / 3) * step_s - expm1(phi / 10) * gas_rise
    )
    return float(max(rise, 0.0) if gas_rise > 0 else rise)


@_compiled
def heat_steel(gas_c: Any, interval_s: float, parameters: Any, steel_c: Any, cooling_from: int) -> float:
    """Fill `steel_c` with the steel temperature at each gas temperature, and give its peak.

    It stops when the steel cools after row `cooling_from`. Each step is taken at its midpoint, found from the
    step before.
    """
    is_protected = parameters[_CONDUCTANCE] > 0
    transfer = parameters[_CONDUCTANCE] if is_protected else _MOST_TRANSFER_W_M2K
    stable_s = 0.5 * DENSITY_KG_M3 * _LEAST_SPECIFIC_HEAT / (parameters[_SECTION] * transfer)
    allowed_s = LONGEST_STEP_S * (_PROTECTED_STRIDE if is_protected else 1)
    substeps = ceil(interval_s / min(stable_s, allowed_s) - 1e-9)
    now_c = peak_c = steel_c[0] = gas_c[0]
    rise = 0.0
    for row in range(1, len(gas_c)):
        gas_rise = (gas_c[row] - gas_c[row - 1]) / substeps
        for substep in range(substeps):
            middle_c = gas_c[row - 1] + (substep + 0.5) * gas_rise
            rise = _temperature_rise(parameters, now_c + rise / 2, middle_c, gas_rise, interval_s / substeps)
            now_c += rise
        steel_c[row], peak_c = now_c, max(peak_c, now_c)
        if row > cooling_from and rise < 0:
            break
    return float(peak_c)


@_compiled
def peaks_in_fires(gas_c: Any, interval_s: float, parameter_rows: Any, peaks_c: Any, ends_c: Any) -> None:
    """Fill `peaks_c` and `ends_c` with the highest and the last steel temperatures in the given fires.

    `parameter_rows`, `peaks_c` and `ends_c` go by sample and member; `gas_c` by sample and time.
    """
    steel_c = gas_c[0].copy()
    for sample in range(len(gas_c)):
        for member in range(parameter_rows.shape[1]):
            peaks_c[sample, member] = heat_steel(
                gas_c[sample], interval_s, parameter_rows[sample, member], steel_c, len(steel_c)
            )
            ends_c[sample, member] = steel_c[-1]


@_compiled
def peaks_in_parametric_fires(fires: Any, parameter_rows: Any, gas_c: Any, peaks_c: Any) -> None:
    """Fill `peaks_c`, by sample and member, with the highest steel temperatures in parametric fires.

    A fire is a row: Γ while heating, the peak's time in h and its °C, and the cooling in K/h. `gas_c` is a
    work array, whose length limits the time.
    """
    steel_c, step_h = gas_c.copy(), LONGEST_STEP_S / 3600
    for sample in range(len(fires)):
        gamma, peak_h, peak_c, cooling = fires[sample]
        rows = int(min((peak_h + (peak_c - 20) / cooling) / step_h + 2, len(gas_c)))
        for row in range(rows):
            hours = row * step_h
            is_heating = hours <= peak_h
            gas_c[row] = (
                _heating_c(gamma * hours) if is_heating else max(peak_c - cooling * (hours - peak_h), 20.0)
            )
        for member in range(parameter_rows.shape[1]):
            parameters = parameter_rows[sample, member]
            stride = _PROTECTED_STRIDE if parameters[_CONDUCTANCE] > 0 else 1
            cooling_from = int(peak_h / step_h / stride) + 1
            peaks_c[sample, member] = heat_steel(
                gas_c[:rows:stride], stride * LONGEST_STEP_S, parameters, steel_c, cooling_from
            )
