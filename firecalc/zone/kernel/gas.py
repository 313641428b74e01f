"""Air and smoke as one ideal gas at atmospheric pressure."""

from math import sqrt

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import Gas

GRAVITY = 9.80665
STEFAN_BOLTZMANN = 5.670374e-8
# Atmospheric pressure ÷ the gas constant of air.
DENSITY_TIMES_TEMPERATURE = 101_325 / 287.05
OXYGEN_IN_AIR = 0.232  # by mass
# Air's specific heat, linear in the temperature rise: its enthalpy is within 1 % up to 1,300 °C.
SPECIFIC_HEAT = 1000.0
SPECIFIC_HEAT_SLOPE = 0.19
# Each layer keeps this share of the height, so that it always has a temperature.
THINNEST_LAYER = 1e-4


@kernel
def density(temperature_k: float) -> float:
    return DENSITY_TIMES_TEMPERATURE / temperature_k


@kernel
def volume(gas: Gas) -> float:
    return gas.mass_kg * gas.temperature_k * (1 / DENSITY_TIMES_TEMPERATURE)


@kernel
def specific_heat(rise_k: float) -> float:
    """Return the specific heat of air in J/(kg·K), at `rise_k` above ambient."""
    return SPECIFIC_HEAT + SPECIFIC_HEAT_SLOPE * rise_k


@kernel
def temperature_rise(enthalpy_j_kg: float) -> float:
    """Return the rise above ambient in K at this enthalpy: the inverse of the integral of `specific_heat`."""
    root = sqrt(max(SPECIFIC_HEAT**2 + 2 * SPECIFIC_HEAT_SLOPE * enthalpy_j_kg, 0.0))
    return 2 * enthalpy_j_kg / (SPECIFIC_HEAT + root)


@kernel
def black_body_flux(temperature_k: float) -> float:
    """Return the flux that a black body emits, σT⁴, in W/m²."""
    return STEFAN_BOLTZMANN * (temperature_k * temperature_k) ** 2


@kernel
def copy_gas(source: Gas, target: Gas) -> None:
    target.mass_kg = source.mass_kg
    target.enthalpy_j_kg = source.enthalpy_j_kg
    target.temperature_k = source.temperature_k
    target.oxygen = source.oxygen
    target.burnt_fuel = source.burnt_fuel


@kernel
def fill_with_air(gas: Gas, volume_m3: float, ambient_k: float) -> None:
    """Fill a layer whose record is still all zeros with ambient air."""
    gas.mass_kg = volume_m3 * density(ambient_k)
    gas.temperature_k = ambient_k
    gas.oxygen = OXYGEN_IN_AIR


@kernel
def merge_layers(upper: Gas, lower: Gas, ambient_k: float) -> None:
    """Mix the lower layer into the upper, keeping mass, energy and species."""
    share = lower.mass_kg / (upper.mass_kg + lower.mass_kg)
    upper.mass_kg += lower.mass_kg
    upper.enthalpy_j_kg += share * (lower.enthalpy_j_kg - upper.enthalpy_j_kg)
    upper.oxygen += share * (lower.oxygen - upper.oxygen)
    upper.burnt_fuel += share * (lower.burnt_fuel - upper.burnt_fuel)
    upper.temperature_k = ambient_k + temperature_rise(upper.enthalpy_j_kg)
    copy_gas(upper, lower)
    lower.mass_kg = 0.0


@kernel
def share_between(value: float, low: float, high: float) -> float:
    """Return 0 at or below `low`, 1 at or above `high`, and a linear ramp in between."""
    return min(max((value - low) / (high - low), 0.0), 1.0)
