# An invented 45 m ro-ro ferry for local service. Her vehicle deck is open at the ends, so the hull
# stops there. ro-ro-ferry.decisions.yaml records the reviewer's choice of a damage standard.
format: 1
name: KMP Contoh Selat (invented)
type: ro_ro_passenger
material: steel
hull_form: monohull
voyage: domestic
sailing_area: local
voyage_duration: 3
keel_laid: 2022-02-01
loa: 45
lpp: 40.2
rule_length: 40.5
load_line_length: 41.0
breadth: 12
depth: 3.2
draught: 2.15
block_coefficient: 0.71
speed: 11
installed_power: 1220
crew: 16
passengers: 200

# Stability
hull: ro-ro-ferry-hull.csv
compartments:
  - {name: Steering gear, kind: void, x_fore: 2.5}
  - {name: Shaft space, kind: void, x_aft: 2.5, x_fore: 7}
  - {name: Engine room, kind: machinery, x_aft: 7, x_fore: 13}
  - {name: Fuel, kind: diesel_oil, density: 0.85, x_aft: 13, x_fore: 18, y_starboard: -1.5,
     y_port: 1.5, z_top: 1.5}
  - name: Void 1
    kind: void
    x_aft: 13
    x_fore: 18
    z_bottom: 1.5
    parts:
      - {x_aft: 13, x_fore: 18, y_port: -1.5, z_top: 1.5}
      - {x_aft: 13, x_fore: 18, y_starboard: 1.5, z_top: 1.5}
  - {name: Void 2, kind: void, x_aft: 18, x_fore: 24}
  - {name: Fresh water, kind: fresh_water, density: 1.0, x_aft: 24, x_fore: 30, z_top: 0.4}
  - {name: Void 3, kind: void, x_aft: 24, x_fore: 30, z_bottom: 0.4}
  - {name: Store, kind: stores, x_aft: 30, x_fore: 37}
  - {name: Forepeak, kind: void, x_aft: 37}
openings:
  - {name: Engine room air intake, x: 10, y: 5, z: 6.8, leads_to: Engine room}
  - {name: Its twin, x: 10, y: -5, z: 6.8, leads_to: Engine room}
weathertight_openings:
  - {name: Port door to the engine room, x: 12, y: 5, z: 3.8, leads_to: Engine room}
  - {name: Starboard door to the engine room, x: 12, y: -5, z: 3.8, leads_to: Engine room}
cross_flooding: false
launching_moment: 55
subdivision_draughts:                 # used only if the reviewer chooses an index
  - {kind: deepest, least_gm: 3.2}
  - {kind: partial, least_gm: 3.5}
  - {kind: light, least_gm: 4.2}
crowding_distance: 4.5
wide_ship_criteria: true
bilge: round
bilge_keel_area: 16
conditions:
  - name: "Full load, departure"
    standard_condition: loaded_departure
    windage_area: 225
    windage_lever: 4.1
    items:
      - &lightship {name: Lightship, mass: 530, lcg: 18.0, vcg: 3.3}
      - &people {name: Passengers and crew, mass: 18, lcg: 22, vcg: 8.1}
      - &vehicles {name: Vehicles, mass: 175, lcg: 19.2, vcg: 4.5}
    fillings:
      - {compartment: Fuel, fill: 95 %}
      - {compartment: Fresh water, fill: 95 %}
  - name: "Full load, arrival"
    standard_condition: loaded_arrival
    windage_area: 228
    windage_lever: 4.1
    items:
      - *lightship
      - *people
      - *vehicles
    fillings:
      - {compartment: Fuel, fill: 10 %}
      - {compartment: Fresh water, fill: 10 %}
  - name: "No vehicles, departure"
    standard_condition: ballast_departure
    windage_area: 241
    windage_lever: 4.1
    items:
      - *lightship
      - *people
    fillings:
      - {compartment: Fuel, fill: 95 %}
      - {compartment: Fresh water, fill: 95 %}
  - name: "No vehicles, arrival"
    standard_condition: ballast_arrival
    windage_area: 244
    windage_lever: 4.1
    items:
      - *lightship
      - *people
    fillings:
      - {compartment: Fuel, fill: 10 %}
      - {compartment: Fresh water, fill: 10 %}

# Freeboard and tonnage
freeboard_type: B
freeboard_block_coefficient: 0.73
steel_hatch_covers: false
superstructures: []
sheer_profile: none
cargo_volume: 0
passengers_in_cabins: 0
other_passengers: 200
spaces:
  - {name: Hull, volume: 1210}
  - {name: Side houses, volume: 190}
  - {name: Passenger deck, volume: 480}
  - {name: Wheelhouse, volume: 70}

# Equipment
watch_lifejackets_needed: 4
lifesaving:
  - {name: Port lifeboat, kind: lifeboat, count: 1, capacity: 70, side: port, ncvs_category: B}
  - {name: Starboard lifeboat, kind: lifeboat, count: 1, capacity: 70, side: starboard,
     ncvs_category: B}
  - {kind: liferaft, count: 10, capacity: 25, transferable: true, ncvs_category: A}
  - {kind: rescue_boat, count: 1}
  - {name: Lifebuoys with light and smoke, kind: lifebuoy, count: 2, with: [light, smoke]}
  - {name: Lit lifebuoys, kind: lifebuoy, count: 2, with: [light]}
  - {name: Lifebuoys with a line, kind: lifebuoy, count: 4, with: [line]}
  - {name: Adults, kind: lifejacket, size: adult, count: 240, with: [light], ncvs_category: A}
  - {name: Children, kind: lifejacket, size: child, count: 22, with: [light], ncvs_category: A}
  - {kind: line_thrower, count: 1, shots: 4}
  - {kind: rocket_flare, count: 8}
  - {kind: hand_flare, count: 6}
  - {kind: smoke_signal, count: 2}
  - {kind: two_way_vhf, count: 3}
  - {kind: sart, count: 2}
  - {kind: epirb, count: 1}
accommodation_spaces: 3
galleys: 1
has_cargo_spaces: false
fire_equipment:
  - {kind: fire_pump, count: 2, hydrant_pressure: 0.3}
  - {kind: emergency_fire_pump, count: 1}
  - {kind: hydrant, count: 6}
  - {name: Deck hoses, kind: hose, count: 5, location: open_deck}
  - {name: Engine room hose, kind: hose, count: 1, location: machinery}
  - {kind: shore_connection, count: 1}
  - {kind: sprinkler_system, count: 1}
  - {kind: detection_system, count: 1}
  - {kind: fire_alarm, count: 1}
  - {kind: call_point, count: 6}
  - {kind: fixed_system, count: 1, location: machinery}
  - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
  - {name: Saloons, kind: portable_extinguisher, count: 6, location: accommodation, medium: powder,
     charge: 6}
  - {name: Galley, kind: portable_extinguisher, count: 2, location: service, medium: powder,
     charge: 6}
  - {name: Engine room foam, kind: portable_extinguisher, count: 2, location: machinery,
     medium: foam, volume: 9}
  - {name: Engine room CO2, kind: portable_extinguisher, count: 2, location: machinery, medium: co2,
     charge: 6.8}
  - {kind: sand_box, count: 1}
  - {kind: fire_blanket, count: 1}
  - {kind: firefighter_outfit, count: 2}
  - {kind: spare_air_charge, count: 4}
  - {kind: eebd, count: 6}
  - {kind: fire_control_plan, count: 1}
  - {kind: muster_list, count: 4}

# Structure
service_range: L
engine_position: aft
frame_spacing: 0.5
deck_modulus: 0.42
bottom_modulus: 0.45
midship_inertia: 0.7
members:
  - {name: Bottom, part: bottom_shell, x: Fr. 40, spacing: 0.5, thickness: 8}
  - {name: Side, part: side_shell, x: Fr. 40, z: 1.2, spacing: 0.5, thickness: 8}
  - {name: Vehicle deck, part: deck, x: Fr. 40, framing: longitudinal, spacing: 0.5, span: 1.5,
     cargo_load: 12, axle_load: 10, tyre_print: 900, thickness: 12}
  - {name: Deck longitudinal, part: deck_longitudinal, x: Fr. 40, spacing: 0.5, span: 1.5,
     cargo_load: 12, axle_load: 10, end_fixity: fixed, profile: L 125x75x7, plate_thickness: 12}
  - {name: Passenger deck, part: deck, deck_kind: accommodation, x: Fr. 40, spacing: 0.5,
     thickness: 6}
  - {name: Tank top, part: inner_bottom, x: Fr. 40, z: 0.9, spacing: 0.5, cargo_load: 0,
     overflow_height: 3.96, thickness: 8}
  - {name: Floor, part: floor, double_bottom: true, x: Fr. 40, spacing: 1.5, span: 12, height: 900,
     thickness: 8}
  - {name: Frame, part: frame, x: Fr. 40, z: 2.05, spacing: 0.5, span: 2.3, profile: L 75x75x7,
     plate_thickness: 8}
  - {name: Bulkhead, part: bulkhead, x: Fr. 26, z: 1.2, spacing: 0.5, thickness: 6}
bulkheads:
  - {name: Aft peak, kind: aft_peak, x: Fr. 5}
  - {name: Engine room aft, kind: engine_room, x: Fr. 14}
  - {name: Engine room forward, kind: engine_room, x: Fr. 26}
  - {name: Frame 36, kind: other, x: Fr. 36}
  - {name: Frame 48, kind: other, x: Fr. 48}
  - {name: Frame 60, kind: other, x: Fr. 60}
  - {name: Collision, kind: collision, x: Fr. 74}
