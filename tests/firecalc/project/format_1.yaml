format_version: 1
project:
  name: Fabriek
  reference: Voorbeeld
  client: Voorbeeldproject, zonder opdrachtgever
  address: ''
  firm: ''
  author: ''
  checker: ''
  description: 'Een fabriek voor kunststof buisfittingen heeft een hal van 2800 m² met een onbeklede staalconstructie.
    De voorschriften vragen een brandwerende draagconstructie; de exploitant wil in plaats daarvan sprinklers.
    Dit rapport toont met FRAME aan dat die keuze gelijkwaardig is.


    De casus volgt het Belgische voorbeeld van E. De Smet. Hij geeft de invoer niet, dus die is hier aangenomen,
    en de uitkomsten wijken van de zijne af.'
objectives:
- name: Gelijkwaardigheid fabriek
  subject: frame
  description: Geen van de drie risico's is hoger dan in het ontwerp dat de voorschriften volgt.
  criterion: equivalence
  limit: 1.0
  tests_property: true
  tests_people: true
  tests_activities: true
- name: Goed beschermd fabriek
  subject: frame
  description: Het kantoor haalt de eigen grens van FRAME.
  criterion: limit
  limit: 1.0
  tests_property: true
  tests_people: true
  tests_activities: true
- name: Draagconstructie kantoor
  subject: structure
  description: De hoofddraagconstructie bezwijkt niet bij brand op de verdieping.
  required_resistance_min: 60.0
  consequence_class: cc2
  decided_by: design_fire
- name: Aanvaardbare schade machinefabriek
  subject: loss
  description: ''
  currency: kkr
  acceptable_annual_loss: null
  acceptable_annual_casualties: null
  acceptance_line:
  - - 1000.0
    - 0.1
  - - 100000.0
    - 0.001
  must_pay: true
  interest_percent: 4.0
  horizon_years: 20
- name: Veilig vluchten markthal
  subject: escape
  description: Alle aanwezigen bereiken de buitenlucht voordat rook of hitte hun gezondheid schaadt.
  criteria:
    clear_height_m: 2.5
    layer_temperature_c: 200.0
    flux_kw_m2: null
    visibility_m: null
    visibility_factor: 3.0
  decided_by: last_occupant
  acceptable_probability: null
  consequence_class: cc2
  fire_probability_per_m2: 2.0e-06
  injury_ratio: 14.5
compartments:
- name: Hal fabriek
  description: ''
  use: industrial
  length_m: 70.0
  width_m: 40.0
  height_m: 8.0
  ceiling:
  - material: steel
    thickness_m: 0.001
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  - material: gypsum_insulation
    thickness_m: 0.1
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  walls:
  - material: steel
    thickness_m: 0.001
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  - material: gypsum_insulation
    thickness_m: 0.1
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  floor:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  adiabatic_radiation: kept
  leak_area_m2: 0.0
  openings: []
  roof_vents: []
  fans: []
  occupancy: plastic_products_fabrication
  storage_height_m: 1.0
  fire_load_mj_m2: 600.0
  fire_load_variation: 0.8
  fractile_factor: 1.75
  inventory: []
  activation: normal
  brigade: professional
  response_min: 10.0
  alarm_transmission: true
  safe_access: true
  firefighting_devices: true
  stair_smoke_exhaust: true
  wbdbo_min: null
  structure_resistance_min: null
  usable_area_m2: null
  nearest_exit_m: null
  is_open_plan: false
  has_beds: false
  has_low_permanent_load: false
  fire_type: storage_medium
  growth_time_s: 300.0
  hrr_density_kw_m2: 500.0
  occupants: 40
  pre_movement_s: 120.0
  walking_distance_m: 30.0
  walking_speed_m_s: 1.0
  exits:
  - name: Buitendeuren
    count: 4
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 0.9
    height_m: 2.3
    sill_m: 0.0
    capacity_per_m_min: 90.0
  detection:
    kind: fixed
    time_s: 120.0
    spacing_m: 8.0
    smoke_rise_k: 13.0
    activation_c: 58.0
    rti: 50.0
    latest_s: null
  detection_failure: 0.0625
  discovery_s: 300.0
  sprinklers:
    spacing_m: 3.0
    activation_c: 68.0
    rti: 50.0
  sprinkler_quality: one_supply
  sprinkler_failure: 0.01
  smoke_control_failure: 0.1
- name: Kantoor fabriek
  description: ''
  use: office
  length_m: 24.0
  width_m: 12.0
  height_m: 3.0
  ceiling:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  walls:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  floor:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  adiabatic_radiation: kept
  leak_area_m2: 0.0
  openings: []
  roof_vents: []
  fans: []
  occupancy: nieman_office
  storage_height_m: 1.0
  fire_load_mj_m2: 420.0
  fire_load_variation: 0.3
  fractile_factor: 1.35714
  inventory: []
  activation: normal
  brigade: professional
  response_min: 10.0
  alarm_transmission: false
  safe_access: true
  firefighting_devices: true
  stair_smoke_exhaust: true
  wbdbo_min: null
  structure_resistance_min: null
  usable_area_m2: null
  nearest_exit_m: null
  is_open_plan: false
  has_beds: false
  has_low_permanent_load: false
  fire_type: office
  growth_time_s: 300.0
  hrr_density_kw_m2: 250.0
  occupants: 20
  pre_movement_s: 120.0
  walking_distance_m: 20.0
  walking_speed_m_s: 1.0
  exits:
  - name: Buitendeuren
    count: 2
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 0.9
    height_m: 2.3
    sill_m: 0.0
    capacity_per_m_min: 90.0
  detection:
    kind: fixed
    time_s: 120.0
    spacing_m: 8.0
    smoke_rise_k: 13.0
    activation_c: 58.0
    rti: 50.0
    latest_s: null
  detection_failure: 0.0625
  discovery_s: 300.0
  sprinklers: null
  sprinkler_quality: normal
  sprinkler_failure: 0.02
  smoke_control_failure: 0.1
- name: Verdieping kantoor
  description: ''
  use: office
  length_m: 30.0
  width_m: 14.4
  height_m: 3.2
  ceiling:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  walls:
  - material: lightweight_concrete
    thickness_m: 0.15
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  floor:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  adiabatic_radiation: kept
  leak_area_m2: 0.0
  openings:
  - name: Ramen
    count: 16
    opens: time
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 2.4
    height_m: 1.6
    sill_m: 0.9
  roof_vents: []
  fans: []
  occupancy: nieman_office
  storage_height_m: 1.0
  fire_load_mj_m2: 420.0
  fire_load_variation: 0.3
  fractile_factor: 1.35714
  inventory:
  - name: Kabels
    fuel: pvc
    mass_kg: 600.0
    calorific_value_mj_kg: null
    combustion_factor: 0.8
    protection_factor: 1.0
    is_permanent: true
  - name: Houten wandpanelen
    fuel: wood
    mass_kg: 900.0
    calorific_value_mj_kg: null
    combustion_factor: 0.8
    protection_factor: 1.0
    is_permanent: true
  activation: normal
  brigade: not_credited
  response_min: 15.0
  alarm_transmission: false
  safe_access: true
  firefighting_devices: true
  stair_smoke_exhaust: true
  wbdbo_min: 60.0
  structure_resistance_min: 60.0
  usable_area_m2: null
  nearest_exit_m: 18.0
  is_open_plan: false
  has_beds: false
  has_low_permanent_load: true
  fire_type: office
  growth_time_s: 300.0
  hrr_density_kw_m2: 250.0
  occupants: 40
  pre_movement_s: 120.0
  walking_distance_m: 25.0
  walking_speed_m_s: 1.0
  exits:
  - name: Trappenhuizen
    count: 2
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 0.9
    height_m: 2.3
    sill_m: 0.0
    capacity_per_m_min: 90.0
  detection:
    kind: fixed
    time_s: 120.0
    spacing_m: 8.0
    smoke_rise_k: 13.0
    activation_c: 58.0
    rti: 50.0
    latest_s: null
  detection_failure: 0.0625
  discovery_s: 300.0
  sprinklers:
    spacing_m: 3.0
    activation_c: 68.0
    rti: 50.0
  sprinkler_quality: normal
  sprinkler_failure: 0.02
  smoke_control_failure: 0.1
- name: Productiehal machinefabriek
  description: ''
  use: industrial
  length_m: 50.0
  width_m: 50.0
  height_m: 7.0
  ceiling:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  walls:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  floor:
  - material: normal_concrete
    thickness_m: 0.2
    name: ''
    conductivity_w_mk: null
    density_kg_m3: null
    specific_heat_j_kgk: null
    emissivity: null
  adiabatic_radiation: kept
  leak_area_m2: 0.0
  openings: []
  roof_vents: []
  fans: []
  occupancy: machinery_manufacture
  storage_height_m: 1.0
  fire_load_mj_m2: 200.0
  fire_load_variation: 0.8
  fractile_factor: 1.75
  inventory: []
  activation: normal
  brigade: not_credited
  response_min: 15.0
  alarm_transmission: false
  safe_access: true
  firefighting_devices: true
  stair_smoke_exhaust: true
  wbdbo_min: null
  structure_resistance_min: null
  usable_area_m2: null
  nearest_exit_m: null
  is_open_plan: false
  has_beds: false
  has_low_permanent_load: false
  fire_type: storage_fast
  growth_time_s: 150.0
  hrr_density_kw_m2: 500.0
  occupants: 30
  pre_movement_s: 120.0
  walking_distance_m: 35.0
  walking_speed_m_s: 1.0
  exits:
  - name: Deuren
    count: 4
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 0.9
    height_m: 2.3
    sill_m: 0.0
    capacity_per_m_min: 90.0
  detection:
    kind: smoke
    time_s: 120.0
    spacing_m: 8.0
    smoke_rise_k: 13.0
    activation_c: 58.0
    rti: 50.0
    latest_s: null
  detection_failure: 0.0625
  discovery_s: 300.0
  sprinklers:
    spacing_m: 3.0
    activation_c: 68.0
    rti: 50.0
  sprinkler_quality: normal
  sprinkler_failure: 0.02
  smoke_control_failure: 0.1
- name: Hal markthal
  description: De loopafstand, de verdeling van de RWA over 27 luiken en de faalkansen van sprinklers
    en RWA zijn aannames van dit voorbeeld; de publicatie geeft ze niet.
  use: retail
  length_m: 100.0
  width_m: 100.0
  height_m: 7.0
  ceiling: []
  walls: []
  floor: []
  adiabatic_radiation: lost
  leak_area_m2: 0.0
  openings: []
  roof_vents:
  - name: RWA-luiken
    count: 27
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    area_m2: 4.0
  fans: []
  occupancy: ''
  storage_height_m: 1.0
  fire_load_mj_m2: 1200.0
  fire_load_variation: 0.3
  fractile_factor: null
  inventory: []
  activation: normal
  brigade: not_credited
  response_min: 15.0
  alarm_transmission: false
  safe_access: true
  firefighting_devices: true
  stair_smoke_exhaust: true
  wbdbo_min: 60.0
  structure_resistance_min: null
  usable_area_m2: null
  nearest_exit_m: null
  is_open_plan: true
  has_beds: false
  has_low_permanent_load: false
  fire_type: own
  growth_time_s: 150.0
  hrr_density_kw_m2: 500.0
  occupants: 3000
  pre_movement_s: 120.0
  walking_distance_m: 71.0
  walking_speed_m_s: 1.0
  exits:
  - name: Entrees
    count: 4
    opens: detection
    opens_at_s: 0.0
    delay_s: 0.0
    opens_at_c: 300.0
    discharge_coefficient: 0.7
    width_m: 3.0
    height_m: 3.0
    sill_m: 0.0
    capacity_per_m_min: 90.0
  detection:
    kind: fixed
    time_s: 120.0
    spacing_m: 8.0
    smoke_rise_k: 13.0
    activation_c: 58.0
    rti: 50.0
    latest_s: null
  detection_failure: 0.0
  discovery_s: 300.0
  sprinklers:
    spacing_m: 3.0
    activation_c: 79.0
    rti: 50.0
  sprinkler_quality: normal
  sprinkler_failure: 0.02
  smoke_control_failure: 0.1
scenarios:
- name: Brandwerende constructie fabriek
  subject: frame
  description: Het ontwerp volgens de voorschriften, met een draagconstructie van 120 minuten en zonder
    sprinklers.
  compartment: Hal fabriek
  objective: Gelijkwaardigheid fabriek
  counts_for_verdict: true
  overrides: []
  is_reference: true
  construction: b
  permanent_load_mj_m2: null
  contents_class: null
  mobile_load_mj_m2: null
  sprinkler_density_mm_min: 10.0
  sensitivities:
  - kind: plastics
    share: 60.0
  - kind: machines
    share: 40.0
  reactions:
  - kind: c
    share: 50.0
  - kind: d
    share: 50.0
  content_size_m: 0.3
  floor_area_m2: null
  length_m: null
  height_m: null
  level: 0
  floor_height_m: 0.0
  access_sides: 3
  is_narrow: false
  has_unreachable_loft: false
  mezzanine_area_m2: 1200.0
  mezzanine_height_m: 0.0
  mezzanine_load_mj_m2: 0.0
  has_gratings: false
  glazing_m2: 0.0
  vent_area_m2: null
  extract_m3_h: null
  activity: null
  heating: none
  generator: separated
  energy: gas
  electrics: inspected
  explosion: none
  dust: none
  painting: none
  has_welding: false
  has_woodworking: false
  has_special_hazard: false
  density: null
  occupants: null
  exit_units: null
  outside_exits: null
  mobilities:
  - kind: independent
    share: 100.0
  has_limited_perception: false
  lacks_evacuation_plan: false
  may_panic: false
  evacuation_time_s: null
  replacement: easy
  value_eur: 0.0
  business: manufacturing
  added_value_share: 0.3
  reserve: automatic
  water_m3: 300.0
  main: dn150
  is_main_looped: false
  outlets_70_mm: 6
  outlets_80_mm: 0
  outlets_110_mm: 0
  pressure_bar: 5.0
  has_inexhaustible_water: false
  has_reserved_water: false
  controls_water: false
  pressure_sources: single
  has_watch: true
  has_call_points: true
  calls_brigade: true
  warns_occupants: true
  extinguishers: adequate
  hose_reels: adequate
  arrival: null
  training: some
  detectors: null
  is_detection_supervised: false
  is_detection_zoned: false
  sprinklers: none
  has_other_system: false
  public_brigade: null
  works_brigade: null
  structure_min: 120.0
  facade_min: 0.0
  roof_min: 0.0
  inner_walls_min: 0.0
  sectors: none
  stairs: none
  horizontal_exit: none
  has_partial_detection: false
  has_small_alarm_zones: true
  has_voice_alarm: false
  has_signed_routes: true
  has_partial_sprinklers: false
  has_automatic_venting: false
  has_local_detection: false
  has_local_sprinklers: false
  has_local_system: false
  has_safe_data: true
  has_spares: false
  can_repair: false
  can_relocate: false
  can_move: false
  has_other_sites: false
  score_overrides: []
- name: Sprinklers fabriek
  subject: frame
  description: Onbekleed staal, met sprinklers op een eigen watervoorraad die hun alarm doormelden.
  compartment: Hal fabriek
  objective: Gelijkwaardigheid fabriek
  counts_for_verdict: true
  overrides: []
  is_reference: false
  construction: b
  permanent_load_mj_m2: null
  contents_class: null
  mobile_load_mj_m2: null
  sprinkler_density_mm_min: 10.0
  sensitivities:
  - kind: plastics
    share: 60.0
  - kind: machines
    share: 40.0
  reactions:
  - kind: c
    share: 50.0
  - kind: d
    share: 50.0
  content_size_m: 0.3
  floor_area_m2: null
  length_m: null
  height_m: null
  level: 0
  floor_height_m: 0.0
  access_sides: 3
  is_narrow: false
  has_unreachable_loft: false
  mezzanine_area_m2: 1200.0
  mezzanine_height_m: 0.0
  mezzanine_load_mj_m2: 0.0
  has_gratings: false
  glazing_m2: 0.0
  vent_area_m2: null
  extract_m3_h: null
  activity: null
  heating: none
  generator: separated
  energy: gas
  electrics: inspected
  explosion: none
  dust: none
  painting: none
  has_welding: false
  has_woodworking: false
  has_special_hazard: false
  density: null
  occupants: null
  exit_units: null
  outside_exits: null
  mobilities:
  - kind: independent
    share: 100.0
  has_limited_perception: false
  lacks_evacuation_plan: false
  may_panic: false
  evacuation_time_s: null
  replacement: easy
  value_eur: 0.0
  business: manufacturing
  added_value_share: 0.3
  reserve: automatic
  water_m3: 300.0
  main: dn150
  is_main_looped: false
  outlets_70_mm: 6
  outlets_80_mm: 0
  outlets_110_mm: 0
  pressure_bar: 5.0
  has_inexhaustible_water: false
  has_reserved_water: false
  controls_water: false
  pressure_sources: single
  has_watch: true
  has_call_points: true
  calls_brigade: true
  warns_occupants: true
  extinguishers: adequate
  hose_reels: adequate
  arrival: null
  training: some
  detectors: sprinkler_switch
  is_detection_supervised: false
  is_detection_zoned: false
  sprinklers: null
  has_other_system: false
  public_brigade: null
  works_brigade: null
  structure_min: 15.0
  facade_min: 0.0
  roof_min: 0.0
  inner_walls_min: 0.0
  sectors: none
  stairs: none
  horizontal_exit: none
  has_partial_detection: false
  has_small_alarm_zones: true
  has_voice_alarm: false
  has_signed_routes: true
  has_partial_sprinklers: false
  has_automatic_venting: false
  has_local_detection: false
  has_local_sprinklers: false
  has_local_system: false
  has_safe_data: true
  has_spares: false
  can_repair: false
  can_relocate: false
  can_move: false
  has_other_sites: false
  score_overrides: []
- name: Parametrische brand kantoor
  subject: structure
  description: Het natuurlijke brandconcept met de risicofactor voor sprinklers. De glasopening is onzeker.
  compartment: Verdieping kantoor
  objective: Draagconstructie kantoor
  counts_for_verdict: true
  overrides: []
  uncertainties:
  - distribution: uniform
    mean: null
    variation: null
    low: 1.2
    mode: null
    high: 2.4
    outcomes: null
    quantity: compartment.openings[Ramen].width_m
  - distribution: lognormal
    mean: null
    variation: 0.07
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: scenario.members[Vloerligger].yield_mpa
  sampling:
    samples: 10240
    seed: 1
  fire:
    position: centre
    base_height_m: 0.0
    fuel_height_m: null
    max_area_m2: null
    hrr_kw: null
    area_m2: null
    curve_factor: 1.0
    combustion_model: null
    radiative_fraction: 0.3
    heat_of_combustion_mj_kg: 17.5
    combustion_efficiency: 0.8
    soot_yield: 0.015
  use_sprinklers: true
  use_smoke_control: false
  ambient_c: 20.0
  model:
    mode: automatic
    flashover_c: 500.0
    ignition_c: 300.0
    interface_share: 0.1
    fire_area_share: 0.5
    curve_merges_at_flashover: false
    time_step_factor: 1.0
  action: parametric
  risk_method: full
  risk_factor: 1.0
  factor_on: both
  exits_open: false
  members:
  - name: Vloerligger
    kind: beam
    profile: IPE 360
    height_mm: null
    width_mm: null
    web_mm: null
    flange_mm: null
    radius_mm: 0.0
    yield_mpa: 355.0
    sides: '3'
    permanent_knm: 115.0
    variable_knm: 70.0
    second_variable_knm: 0.0
    permanent_kn: null
    variable_kn: 0.0
    second_variable_kn: 0.0
    category: b
    second_category: snow
    buckling_length_m: null
    strong_buckling_length_m: null
    section_factor_per_m: null
    utilisation: null
    protection_mm: 11.0
    cladding: box
    conductivity_w_mk: 0.2
    density_kg_m3: 800.0
    specific_heat_j_kgk: 1700.0
    distance_m: 0.0
    depth_m: 0.0
  - name: Kolom
    kind: column
    profile: HEB 240
    height_mm: null
    width_mm: null
    web_mm: null
    flange_mm: null
    radius_mm: 0.0
    yield_mpa: 355.0
    sides: '4'
    permanent_knm: null
    variable_knm: 0.0
    second_variable_knm: 0.0
    permanent_kn: 1150.0
    variable_kn: 600.0
    second_variable_kn: 0.0
    category: b
    second_category: snow
    buckling_length_m: 3.2
    strong_buckling_length_m: null
    section_factor_per_m: null
    utilisation: null
    protection_mm: 11.0
    cladding: box
    conductivity_w_mk: 0.2
    density_kg_m3: 800.0
    specific_heat_j_kgk: 1700.0
    distance_m: 0.0
    depth_m: 0.0
  leading_factor: psi_1
  use_monte_carlo: true
- name: Zonemodel kantoor
  subject: structure
  description: Dezelfde verdieping in het zonemodel, met de ramen vanaf het begin open.
  compartment: Verdieping kantoor
  objective: Draagconstructie kantoor
  counts_for_verdict: true
  overrides: []
  uncertainties: []
  sampling:
    samples: 1280
    seed: 1
  fire:
    position: centre
    base_height_m: 0.0
    fuel_height_m: null
    max_area_m2: null
    hrr_kw: null
    area_m2: null
    curve_factor: 1.0
    combustion_model: null
    radiative_fraction: 0.3
    heat_of_combustion_mj_kg: 17.5
    combustion_efficiency: 0.8
    soot_yield: 0.015
  use_sprinklers: true
  use_smoke_control: false
  ambient_c: 20.0
  model:
    mode: automatic
    flashover_c: 500.0
    ignition_c: 300.0
    interface_share: 0.1
    fire_area_share: 0.5
    curve_merges_at_flashover: false
    time_step_factor: 1.0
  action: zone
  risk_method: full
  risk_factor: 1.0
  factor_on: both
  exits_open: false
  members:
  - name: Vloerligger
    kind: beam
    profile: IPE 360
    height_mm: null
    width_mm: null
    web_mm: null
    flange_mm: null
    radius_mm: 0.0
    yield_mpa: 355.0
    sides: '3'
    permanent_knm: 115.0
    variable_knm: 70.0
    second_variable_knm: 0.0
    permanent_kn: null
    variable_kn: 0.0
    second_variable_kn: 0.0
    category: b
    second_category: snow
    buckling_length_m: null
    strong_buckling_length_m: null
    section_factor_per_m: null
    utilisation: null
    protection_mm: 11.0
    cladding: box
    conductivity_w_mk: 0.2
    density_kg_m3: 800.0
    specific_heat_j_kgk: 1700.0
    distance_m: 0.0
    depth_m: 0.0
  - name: Kolom
    kind: column
    profile: HEB 240
    height_mm: null
    width_mm: null
    web_mm: null
    flange_mm: null
    radius_mm: 0.0
    yield_mpa: 355.0
    sides: '4'
    permanent_knm: null
    variable_knm: 0.0
    second_variable_knm: 0.0
    permanent_kn: 1150.0
    variable_kn: 600.0
    second_variable_kn: 0.0
    category: b
    second_category: snow
    buckling_length_m: 3.2
    strong_buckling_length_m: null
    section_factor_per_m: null
    utilisation: null
    protection_mm: 11.0
    cladding: box
    conductivity_w_mk: 0.2
    density_kg_m3: 800.0
    specific_heat_j_kgk: 1700.0
    distance_m: 0.0
    depth_m: 0.0
  leading_factor: psi_1
  use_monte_carlo: true
- name: Huidige toestand machinefabriek
  subject: loss
  description: Zonder sprinklers; alleen machine m2 heeft een CO2-blusinstallatie.
  compartment: Productiehal machinefabriek
  objective: Aanvaardbare schade machinefabriek
  counts_for_verdict: true
  overrides: []
  uncertainties:
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: scenario.loss_factor
  sampling:
    samples: 10240
    seed: 1
  is_reference: true
  faults: []
  frequency:
    model: rutstein
    industry: manufacturing
    area_m2: null
    fires_per_year: null
    buildings: null
    fires: null
    years: 1.0
  incidents:
    fires: 3
    years: 5.0
    prior_shape: 3.0
    prior_per_year: 0.2
  sector: metal
  parts: []
  sources:
  - name: m1
    part: ''
    igniter: machine
    share: 14.0
    fire: m1
  - name: m2
    part: ''
    igniter: machine
    share: 28.0
    fire: m2
  - name: m3
    part: ''
    igniter: machine
    share: 14.0
    fire: m3
  - name: m4
    part: ''
    igniter: machine
    share: 14.0
    fire: m4
  - name: Opslag
    part: ''
    igniter: other
    share: 5.0
    fire: Opslag
  - name: Afval
    part: ''
    igniter: waste
    share: 25.0
    fire: Afval
  type_fires:
  - name: m1
    start: Personeel blust m1
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  - name: m2
    start: CO2 blust m2
    item: ''
    amount: 1.0
    growth_kw_s2: 0.046
    peak_kw: null
  - name: m3
    start: Personeel blust m3
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  - name: m4
    start: Personeel blust m4
    item: ''
    amount: 1.0
    growth_kw_s2: 0.046
    peak_kw: null
  - name: Opslag
    start: Personeel blust opslag
    item: ''
    amount: 1.0
    growth_kw_s2: 0.187
    peak_kw: null
  - name: Afval
    start: Personeel blust afval
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  questions:
  - name: Personeel blust m1
    basis: entered
    probability: 0.9
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m1
    if_no: Brandweer redt m1
  - name: Brandweer redt m1
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m1
    if_no: m1 verwoest
  - name: CO2 blust m2
    basis: entered
    probability: 0.98
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Geblust door CO2
    if_no: Personeel blust m2
  - name: Personeel blust m2
    basis: entered
    probability: 0.5
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m2
    if_no: Brandweer redt m2
  - name: Brandweer redt m2
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m2
    if_no: Brandweer stuit brand in m2
  - name: Brandweer stuit brand in m2
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: m2 verwoest
    if_no: Fabriek verwoest
  - name: Personeel blust m3
    basis: entered
    probability: 0.8
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m3
    if_no: Brandweer redt m3
  - name: Brandweer redt m3
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m3
    if_no: m3 verwoest
  - name: Personeel blust m4
    basis: entered
    probability: 0.95
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m4
    if_no: Brandweer redt m4
  - name: Brandweer redt m4
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m4
    if_no: Brandweer stuit brand in m4
  - name: Brandweer stuit brand in m4
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: m4 verwoest
    if_no: Fabriek verwoest
  - name: Personeel blust opslag
    basis: entered
    probability: 0.95
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade opslag
    if_no: Brandweer stuit brand in opslag
  - name: Brandweer stuit brand in opslag
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Deel van de opslag verloren
    if_no: Fabriek verwoest
  - name: Personeel blust afval
    basis: entered
    probability: 0.9
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade afval
    if_no: Brandweer stuit brand in afval
  - name: Brandweer stuit brand in afval
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Afval verbrand
    if_no: Fabriek verwoest
  outcomes:
  - name: Kleine schade m1
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m1
    damage: 2000.0
    stop_days: 7.0
    casualties: 0.0
  - name: m1 verwoest
    damage: 70000.0
    stop_days: 63.0
    casualties: 0.0
  - name: Geblust door CO2
    damage: 5.0
    stop_days: 0.0
    casualties: 0.0
  - name: Kleine schade m2
    damage: 40.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m2
    damage: 3000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m2 verwoest
    damage: 100000.0
    stop_days: 84.0
    casualties: 0.0
  - name: Kleine schade m3
    damage: 30.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m3
    damage: 3000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m3 verwoest
    damage: 50000.0
    stop_days: 105.0
    casualties: 0.0
  - name: Kleine schade m4
    damage: 30.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m4
    damage: 2000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m4 verwoest
    damage: 60000.0
    stop_days: 98.0
    casualties: 0.0
  - name: Kleine schade opslag
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Deel van de opslag verloren
    damage: 200.0
    stop_days: 0.0
    casualties: 0.0
  - name: Kleine schade afval
    damage: 5.0
    stop_days: 0.0
    casualties: 0.0
  - name: Afval verbrand
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Fabriek verwoest
    damage: 286500.0
    stop_days: 175.0
    casualties: 0.0
  stop_cost_per_day: 50.0
  loss_factor: 1.0
  brigade:
    detection_min_s: 0.0
    detection_max_s: 0.0
    alarm_min_s: 30.0
    alarm_max_s: 60.0
    drive_min_s: 200.0
    drive_max_s: 400.0
    attack_min_s: 120.0
    attack_max_s: 180.0
    rule: simple
  flashover_room: null
  loss_law: null
  use_sprinklers: false
  investment: 0.0
  upkeep_per_year: 0.0
- name: Sprinklers machinefabriek
  subject: loss
  description: Sprinklers beperken een brand die het personeel niet blust tot de machine of de stelling
    waar hij begon.
  compartment: Productiehal machinefabriek
  objective: Aanvaardbare schade machinefabriek
  counts_for_verdict: true
  overrides: []
  uncertainties:
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: scenario.loss_factor
  sampling:
    samples: 10240
    seed: 1
  is_reference: false
  faults: []
  frequency:
    model: rutstein
    industry: manufacturing
    area_m2: null
    fires_per_year: null
    buildings: null
    fires: null
    years: 1.0
  incidents:
    fires: 3
    years: 5.0
    prior_shape: 3.0
    prior_per_year: 0.2
  sector: metal
  parts: []
  sources:
  - name: m1
    part: ''
    igniter: machine
    share: 14.0
    fire: m1
  - name: m2
    part: ''
    igniter: machine
    share: 28.0
    fire: m2
  - name: m3
    part: ''
    igniter: machine
    share: 14.0
    fire: m3
  - name: m4
    part: ''
    igniter: machine
    share: 14.0
    fire: m4
  - name: Opslag
    part: ''
    igniter: other
    share: 5.0
    fire: Opslag
  - name: Afval
    part: ''
    igniter: waste
    share: 25.0
    fire: Afval
  type_fires:
  - name: m1
    start: Personeel blust m1
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  - name: m2
    start: CO2 blust m2
    item: ''
    amount: 1.0
    growth_kw_s2: 0.046
    peak_kw: null
  - name: m3
    start: Personeel blust m3
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  - name: m4
    start: Personeel blust m4
    item: ''
    amount: 1.0
    growth_kw_s2: 0.046
    peak_kw: null
  - name: Opslag
    start: Personeel blust opslag
    item: ''
    amount: 1.0
    growth_kw_s2: 0.187
    peak_kw: null
  - name: Afval
    start: Personeel blust afval
    item: ''
    amount: 1.0
    growth_kw_s2: 0.0117
    peak_kw: null
  questions:
  - name: Personeel blust m1
    basis: entered
    probability: 0.9
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m1
    if_no: Sprinklers redden m1
  - name: Brandweer redt m1
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m1
    if_no: m1 verwoest
  - name: CO2 blust m2
    basis: entered
    probability: 0.98
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Geblust door CO2
    if_no: Personeel blust m2
  - name: Personeel blust m2
    basis: entered
    probability: 0.5
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m2
    if_no: Sprinklers redden m2
  - name: Brandweer redt m2
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m2
    if_no: Brandweer stuit brand in m2
  - name: Brandweer stuit brand in m2
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: m2 verwoest
    if_no: Fabriek verwoest
  - name: Personeel blust m3
    basis: entered
    probability: 0.8
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m3
    if_no: Sprinklers redden m3
  - name: Brandweer redt m3
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m3
    if_no: m3 verwoest
  - name: Personeel blust m4
    basis: entered
    probability: 0.95
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade m4
    if_no: Sprinklers redden m4
  - name: Brandweer redt m4
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 3000.0
    if_yes: Sanering m4
    if_no: Brandweer stuit brand in m4
  - name: Brandweer stuit brand in m4
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: m4 verwoest
    if_no: Fabriek verwoest
  - name: Personeel blust opslag
    basis: entered
    probability: 0.95
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade opslag
    if_no: Sprinklers beheersen opslag
  - name: Brandweer stuit brand in opslag
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Deel van de opslag verloren
    if_no: Fabriek verwoest
  - name: Personeel blust afval
    basis: entered
    probability: 0.9
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Kleine schade afval
    if_no: Brandweer stuit brand in afval
  - name: Brandweer stuit brand in afval
    basis: brigade
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Afval verbrand
    if_no: Fabriek verwoest
  - name: Sprinklers redden m1
    basis: sprinklers
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Sanering m1
    if_no: Brandweer redt m1
  - name: Sprinklers redden m2
    basis: sprinklers
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Sanering m2
    if_no: Brandweer redt m2
  - name: Sprinklers redden m3
    basis: sprinklers
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Sanering m3
    if_no: Brandweer redt m3
  - name: Sprinklers redden m4
    basis: sprinklers
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Sanering m4
    if_no: Brandweer redt m4
  - name: Sprinklers beheersen opslag
    basis: sprinklers
    probability: null
    statistic: ''
    system: ''
    hrr_kw: 11000.0
    if_yes: Deel van de opslag verloren
    if_no: Brandweer stuit brand in opslag
  outcomes:
  - name: Kleine schade m1
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m1
    damage: 2000.0
    stop_days: 7.0
    casualties: 0.0
  - name: m1 verwoest
    damage: 70000.0
    stop_days: 63.0
    casualties: 0.0
  - name: Geblust door CO2
    damage: 5.0
    stop_days: 0.0
    casualties: 0.0
  - name: Kleine schade m2
    damage: 40.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m2
    damage: 3000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m2 verwoest
    damage: 100000.0
    stop_days: 84.0
    casualties: 0.0
  - name: Kleine schade m3
    damage: 30.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m3
    damage: 3000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m3 verwoest
    damage: 50000.0
    stop_days: 105.0
    casualties: 0.0
  - name: Kleine schade m4
    damage: 30.0
    stop_days: 0.0
    casualties: 0.0
  - name: Sanering m4
    damage: 2000.0
    stop_days: 14.0
    casualties: 0.0
  - name: m4 verwoest
    damage: 60000.0
    stop_days: 98.0
    casualties: 0.0
  - name: Kleine schade opslag
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Deel van de opslag verloren
    damage: 200.0
    stop_days: 0.0
    casualties: 0.0
  - name: Kleine schade afval
    damage: 5.0
    stop_days: 0.0
    casualties: 0.0
  - name: Afval verbrand
    damage: 20.0
    stop_days: 0.0
    casualties: 0.0
  - name: Fabriek verwoest
    damage: 286500.0
    stop_days: 175.0
    casualties: 0.0
  stop_cost_per_day: 50.0
  loss_factor: 1.0
  brigade:
    detection_min_s: 0.0
    detection_max_s: 0.0
    alarm_min_s: 30.0
    alarm_max_s: 60.0
    drive_min_s: 200.0
    drive_max_s: 400.0
    attack_min_s: 120.0
    attack_max_s: 180.0
    rule: simple
  flashover_room: null
  loss_law: null
  use_sprinklers: true
  investment: 2500.0
  upkeep_per_year: 60.0
- name: RWA markthal
  subject: escape
  description: Bij detectie gaat 108 m² aan dakluiken open; de entrees voeren de lucht toe.
  compartment: Hal markthal
  objective: Veilig vluchten markthal
  counts_for_verdict: false
  overrides: []
  uncertainties:
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.growth_time_s
  - distribution: normal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.occupants
  - distribution: discrete
    mean: null
    variation: null
    low: null
    mode: null
    high: null
    outcomes:
    - - 0.0
      - 0.405
    - - 1.0
      - 0.19
    - - 2.0
      - 0.405
    quantity: scenario.blocked_exits
  - distribution: lognormal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.hrr_density_kw_m2
  - distribution: lognormal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.pre_movement_s
  - distribution: normal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: scenario.fire.base_height_m
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.detection.time_s
  - distribution: gumbel
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.fire_load_mj_m2
  sampling:
    samples: 5120
    seed: 1
    precision: null
    duration_s: 10800.0
  fire:
    position: centre
    base_height_m: 1.0
    fuel_height_m: null
    max_area_m2: null
    hrr_kw: null
    area_m2: null
    curve_factor: 1.0
    combustion_model: null
    radiative_fraction: 0.3
    heat_of_combustion_mj_kg: 17.5
    combustion_efficiency: 0.8
    soot_yield: 0.015
  use_sprinklers: false
  use_smoke_control: true
  ambient_c: 20.0
  model:
    mode: automatic
    flashover_c: 500.0
    ignition_c: 300.0
    interface_share: 0.1
    fire_area_share: 0.5
    curve_merges_at_flashover: false
    time_step_factor: 1.0
  duration_s: 1080.0
  blocked_exits: 1
  external_aset: null
  find_remedies: false
- name: Sprinklers markthal
  subject: escape
  description: Sprinklers houden de brand op de omvang die hij bij hun activering heeft.
  compartment: Hal markthal
  objective: Veilig vluchten markthal
  counts_for_verdict: true
  overrides: []
  uncertainties:
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.growth_time_s
  - distribution: normal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.occupants
  - distribution: discrete
    mean: null
    variation: null
    low: null
    mode: null
    high: null
    outcomes:
    - - 0.0
      - 0.405
    - - 1.0
      - 0.19
    - - 2.0
      - 0.405
    quantity: scenario.blocked_exits
  - distribution: lognormal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.hrr_density_kw_m2
  - distribution: lognormal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.pre_movement_s
  - distribution: normal
    mean: null
    variation: 0.5
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: scenario.fire.base_height_m
  - distribution: lognormal
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.detection.time_s
  - distribution: gumbel
    mean: null
    variation: 0.3
    low: null
    mode: null
    high: null
    outcomes: null
    quantity: compartment.fire_load_mj_m2
  sampling:
    samples: 5120
    seed: 1
    precision: null
    duration_s: 10800.0
  fire:
    position: centre
    base_height_m: 1.0
    fuel_height_m: null
    max_area_m2: null
    hrr_kw: null
    area_m2: null
    curve_factor: 1.0
    combustion_model: null
    radiative_fraction: 0.3
    heat_of_combustion_mj_kg: 17.5
    combustion_efficiency: 0.8
    soot_yield: 0.015
  use_sprinklers: true
  use_smoke_control: false
  ambient_c: 20.0
  model:
    mode: automatic
    flashover_c: 500.0
    ignition_c: 300.0
    interface_share: 0.1
    fire_area_share: 0.5
    curve_merges_at_flashover: false
    time_step_factor: 1.0
  duration_s: 6000.0
  blocked_exits: 1
  external_aset: null
  find_remedies: false
hazards:
- name: Oververhitting van een spuitgietmachine
  probability: unusual
  exposure: continuous
  severity: lesser
  measure: Temperatuurbewaking met automatische uitschakeling.
- name: Laswerk bij onderhoud
  probability: possible
  exposure: monthly
  severity: lesser
  measure: Werkvergunning en brandwacht.
- name: Stofexplosie in de menginstallatie
  probability: unlikely
  exposure: daily
  severity: fatal
  measure: Aarding en stofafzuiging.
narrative:
  building: De hal staat vrij, heeft één bouwlaag en wordt niet ingedeeld. De kramen zijn laag, zodat
    bezoekers de vier entrees overal kunnen zien.
  risks: 'De meest waarschijnlijke brand begint in een kraam en groeit snel. Twee dingen bepalen het gevaar:


    - de rooklaag, die onder het dak opwarmt en daalt;

    - de wachtrij bij de entrees, vooral als de brand er één verspert.'
  objectives: ''
  measures: ''
  conditions: ''
  conclusion: Rookbuffering en RWA halen de doelstelling niet. Het bevoegd gezag beoordeelt daarnaast
    of de brandweer een brand in een hal van deze omvang kan beheersen; dat toont dit rapport niet aan.
stakeholders:
- name: Bezoekers en marktlieden
  interest: Op tijd en ongedeerd buiten staan.
- name: Exploitant
  interest: Eén open hal zonder scheidingswanden.
- name: Bevoegd gezag en brandweer
  interest: Een veiligheid die gelijkwaardig is aan de voorschriften.
measures:
- measure: Een ontruimingsalarm dat in de hele hal verstaanbaar is
  discipline: installations
- measure: Een ontruimingsplan met een jaarlijkse oefening
  discipline: organisation
bbl:
  level: new
  highest_floor_m: 9.6
  deepest_floor_m: 0.0
  is_one_plot: false
equivalences:
- topic: other
  rule: De Belgische eis aan de brandwerendheid van de draagconstructie
  compartment: Hal fabriek
  deviation: Het staal blijft onbekleed.
  measure: Sprinklers met een eigen watervoorraad en doormelding.
  objective: Gelijkwaardigheid fabriek
  proof: ''
logo:
  caption: Plan
  image_base64: iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAC0lEQVR4nGNgQAYAAA4AAamRc7EAAAAASUVORK5CYII=
plans:
- caption: Plan
  image_base64: iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAC0lEQVR4nGNgQAYAAA4AAamRc7EAAAAASUVORK5CYII=
