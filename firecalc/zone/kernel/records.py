"""The kernel's named state. The classes are never instantiated: they describe NumPy records.

Flags, counts, indices and the codes below are floats too. A time of infinity means "never".
"""

# Vent.kind. The order matters: openings come before fans.
WALL_OPENING, ROOF_VENT, EXTRACT_FAN, SUPPLY_FAN = 0.0, 1.0, 2.0, 3.0
# Vent.trigger
AT_TIME, ON_DETECTION, AT_TEMPERATURE, STEPWISE_GLAZING = 0.0, 1.0, 2.0, 3.0
# FireSource.combustion
UNLIMITED_OXYGEN, EXTERNAL_FLAMING, EXTENDED_DURATION = 0.0, 1.0, 2.0
# Transition.mode
AUTOMATIC, TWO_ZONES, ONE_ZONE = 0.0, 1.0, 2.0
# The conditions for one zone, of which the first two are flashover. 0 means none.
HOT_LAYER, FUEL_IN_LAYER, THIN_LOWER_LAYER, LARGE_FIRE = 1.0, 2.0, 3.0, 4.0
# Indices of the surfaces, from the top down.
CEILING, UPPER_WALL, LOWER_WALL, FLOOR = 0, 1, 2, 3


class FireSource:
    """The fire's fixed properties: a design fire, or the factor and area of a prescribed curve."""

    growth_time_s: float
    hrr_density_w_m2: float
    energy_j: float  # all that the fuel can release
    max_area_m2: float
    curve_area_m2: float  # 0 when the area follows from the heat release density
    curve_factor: float
    base_height_m: float
    fuel_height_m: float
    mirror_factor: float  # 1 in the open, 2 at a wall, 4 in a corner
    radiative_fraction: float
    heat_of_combustion_j_kg: float
    heat_release_factor: float  # already in the fields above; it also scales the heat that oxygen gives
    soot_yield: float
    combustion: float


class Transition:
    """The thresholds for flashover and for the change from two zones to one."""

    mode: float
    merges_at_flashover: float
    flashover_k: float
    ignition_k: float  # smoke this hot ignites the fuel that lies in it
    interface_m: float
    fire_area_m2: float


class Device:
    """A detector or a sprinkler: a heat-sensitive element under the ceiling."""

    present: float
    rti: float  # response time index, √(m·s)
    activation_k: float
    radius_m: float  # from the plume's axis


class TenabilityLimits:
    """The tenability criteria. One that is not set is infinite, or 0 for visibility."""

    clear_height_m: float
    temperature_k: float
    flux_w_m2: float
    visibility_m: float
    head_height_m: float
    visibility_factor: float


class Case:
    """One simulation's input."""

    area_m2: float
    perimeter_m: float
    height_m: float
    ambient_k: float
    duration_s: float
    loses_radiation: float  # whether flame radiation on an adiabatic surface leaves the balance
    detection_time_s: float  # the fixed or the latest time of detection
    step_factor: float
    stops_when_untenable: float
    fire: FireSource
    transition: Transition
    detector: Device
    sprinkler: Device
    limits: TenabilityLimits


class Vent:
    """A wall opening, roof vent, fan or leak, with its trigger and its present state."""

    kind: float
    count: float
    size: float  # width in m, area in m² or flow in m³/s, by kind
    bottom_m: float
    top_m: float
    discharge: float  # discharge coefficient
    trigger: float
    trigger_value: float  # a time, a delay after detection or a temperature
    stops_at_s: float
    open_share: float
    opened_at_s: float
    falling_kg_s: float  # cold air that enters above the interface
    falling_from_m: float


class CurvePoint:
    """One point of a prescribed heat release curve."""

    time_s: float
    hrr_w: float


class Layer:
    """One layer of material in a lining, with its properties when cold. Not a layer of gas."""

    surface: float  # CEILING, FLOOR, or UPPER_WALL for both parts of the wall
    thickness_m: float
    conductivity_w_mk: float
    density_kg_m3: float
    specific_heat_j_kgk: float
    emissivity: float
    first_row: float  # its rows in the table of temperature dependence
    row_count: float


class PropertyRow:
    """A material's properties at one temperature, relative to their cold values."""

    temperature_k: float
    conductivity_ratio: float
    specific_heat_ratio: float


class Node:
    """A grid point in a lining, and the cell between it and the next point."""

    temperature_k: float
    layer: float  # index of the cell's Layer
    cell_m: float
    capacity_j_m2k: float
    conductance_w_m2k: float
    offset_k: float  # its new temperature is offset + gain × that of the point before it
    gain: float


class LinearForm:
    """A quantity as a linear function of this step's warming of the two gas layers."""

    constant: float
    per_upper_k: float
    per_lower_k: float


class Surface:
    """The ceiling, upper wall, lower wall or floor, with the terms of this step's heat exchange."""

    node_count: float  # 0 when adiabatic
    emissivity: float
    gross_area_m2: float  # with its openings
    open_share: float
    under_upper_layer: float
    free_k: float  # its new temperature is free + resistance × the flux into it
    resistance_m2k_w: float
    flame_w_m2: float  # the flames' radiation that reaches it
    convection_w_m2k: float
    jet_w_m2: float  # what the ceiling jet adds to convection
    view_of_interface: float
    upper_gas_share: float  # of the radiation that leaves it, what each layer absorbs
    lower_gas_share: float
    radiosity_gain: float  # per W/m² of irradiation, as is the next
    temperature_gain: float
    radiosity: LinearForm  # the radiation that leaves it
    temperature: LinearForm
    irradiation: LinearForm  # the radiation that falls on it


class Gas:
    """The state of one gas layer."""

    mass_kg: float
    enthalpy_j_kg: float  # above ambient
    temperature_k: float
    oxygen: float  # mass fraction
    burnt_fuel: float  # mass fraction


class Flows:
    """Mass flows in kg/s."""

    plume: float
    mixing: float  # smoke dragged into the lower layer
    into_upper: float
    into_lower: float
    from_upper: float
    from_lower: float
    plugholed: float  # clear air drawn through outlets that lie in the smoke


class RootSearch:
    """The state of a search for the zero of a falling function."""

    x: float  # the present guess
    low: float
    high: float
    slope: float
    last_x: float
    last_value: float
    tries: float


class FireState:
    """What changes about the fire: the fuel consumed, the area, and this step's heat release."""

    consumed_j: float
    cap_w: float  # the heat release at which a sprinkler holds the fire
    decay_from_w: float  # the heat release when the decay began
    curve_row: float
    area_m2: float
    start_w: float  # what the fuel offers at the start and end of the step, and on average
    end_w: float
    mean_w: float
    inside_w: float  # what the oxygen allows
    fuel_kg_s: float
    burning_share: float  # inside ÷ mean: below 1 when oxygen limits the fire


class HeatGains:
    """The heat that each gas layer gains in this step, in W, besides what flows carry."""

    upper: LinearForm
    lower: LinearForm
    fire_to_upper: float  # shares of the heat release
    fire_to_lower: float
    fire_lost: float
    fire_to_surfaces: float
    planned_w: float  # the heat release for which the flames' radiation was divided
    upper_warming_k: float
    lower_warming_k: float


class Reading:
    """One row of the output series."""

    upper_k: float
    lower_k: float
    interface_m: float
    hrr_w: float
    offered_w: float
    flux_w_m2: float
    visibility_m: float
    oxygen: float
    ceiling_k: float
    inlet_m_s: float


class PerCriterion:
    """One number for each tenability criterion: its margin, or the time at which it was exceeded."""

    clear_height: float
    temperature: float
    flux: float
    visibility: float


class State:
    """Everything that changes during a simulation. A `new_` field is for the end of the step being tried."""

    time_s: float
    step_s: float
    interface_m: float
    interface_rate_m_s: float
    warming_rate_k_s: float
    oxygen_fall_per_s: float
    excess_volume_m3: float  # the layers' volume minus the room's
    is_merged: float  # one zone
    is_sealed: float  # no wall opening, roof vent or leak is open
    detector_k: float
    sprinkler_k: float
    device_wait_s: float  # the expected time until a detector or sprinkler activates
    next_output: float  # the first row of the series that is not yet filled
    upper: Gas
    lower: Gas
    new_upper: Gas
    new_lower: Gas
    new_interface_m: float
    flows: Flows
    fire_state: FireState
    heat: HeatGains
    pressure_search: RootSearch  # x is sign(p) √|p| at floor level
    interface_search: RootSearch  # x is the interface height at which the flows are taken
    before: Reading  # at the start and the end of the last step
    after: Reading
    margins: PerCriterion


class Ledger:
    """Running totals of energy and mass, which become the result's `Balance`."""

    released_j: float
    stored_j: float
    vented_j: float
    into_linings_j: float
    radiated_out_j: float
    lost_j: float
    initial_kg: float
    inflow_kg: float
    fuel_kg: float
    outflow_kg: float
    final_kg: float


class Outcome:
    """One simulation's summary. A field in s is the time at which its event first occurs, unless noted."""

    completed: float  # 0 if the model did not converge
    steps: float
    detection_s: float
    sprinkler_s: float
    flashover_s: float
    flashover_condition: float
    one_zone_s: float
    one_zone_condition: float
    ventilation_controlled_s: float
    decay_s: float
    burnt_out_s: float
    plugholing_s: float
    air_into_smoke_s: float
    first_air_through_roof_s: float
    air_through_roof_s: float  # the time above, but only if it still happens a minute later
    fan_stalled_s: float
    fast_inlet_s: float
    high_pressure_s: float
    large_plume_s: float
    poor_air_s: float  # the lower layer is warm, or visibility is poor
    sealed_for_s: float  # a duration
    peak_upper_k: float
    peak_hrr_w: float
    peak_pressure_pa: float
    lowest_interface_m: float
    untenable_s: PerCriterion
    ledger: Ledger
