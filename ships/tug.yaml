# An invented 28 m tug for local service, framed transversely on a single bottom.
# tug.decisions.yaml settles what the unread text of NCVS leaves to the reviewer.
format: 1
name: TB Contoh Mahakam (invented)
type: tug
material: steel
hull_form: monohull
voyage: domestic
sailing_area: local
keel_laid: 2024-03-15
loa: 28
lpp: 25.2
rule_length: 25.6
load_line_length: 26.1
breadth: 8.2
depth: 3.8
draught: 3.0
block_coefficient: 0.59
displacement: 381
speed: 11
installed_power: 1520
crew: 10
passengers: 0

# Stability
hull: tug-hull.csv
openings:
  - {name: Engine room air intake, x: 9, y: 1.2, z: 6.2}
  - {name: Its twin, x: 9, y: -1.2, z: 6.2}
bilge: round
bilge_keel_area: 4
bollard_pull: 196
towing_arrangement: conventional
tow_point_x: 8.5
tow_point_z: 4.7
propeller_z: 1.2
conditions:
  - name: Departure
    standard_condition: loaded_departure
    windage_area: 78
    windage_lever: 3.7
    underwater_lateral_area: 72
    items:
      - {name: Lightship, mass: 268, lcg: 11.5, vcg: 3.1}
      - {name: Crew and stores, mass: 4, lcg: 16, vcg: 4.6}
      - {name: Fuel, mass: 85, lcg: 11.2, vcg: 1.7, free_surface_moment: 12}
      - {name: Fresh water, mass: 24, lcg: 14, vcg: 2.0, free_surface_moment: 5}
  - name: Arrival
    standard_condition: loaded_arrival
    windage_area: 96
    windage_lever: 3.6
    underwater_lateral_area: 55
    items:
      - {name: Lightship, mass: 268, lcg: 11.5, vcg: 3.1}
      - {name: Crew and stores, mass: 2, lcg: 16, vcg: 4.6}
      - {name: Fuel, mass: 8.5, lcg: 11.2, vcg: 0.5, free_surface_moment: 12}
      - {name: Fresh water, mass: 2.4, lcg: 14, vcg: 0.7, free_surface_moment: 5}

# Freeboard and tonnage
freeboard_type: B
freeboard_block_coefficient: 0.6
steel_hatch_covers: false
superstructures:
  - {name: Forecastle, kind: forecastle, length: 9.6, height: 2.3, enclosed: true}
sheer_profile: none
cargo_volume: 0
spaces:
  - {name: Hull, volume: 520}
  - {name: Forecastle, volume: 130}
  - {name: Deckhouse, volume: 75}
  - {name: Wheelhouse, volume: 45}

# Equipment
watch_lifejackets_needed: 2
lifesaving:
  - {kind: liferaft, count: 2, capacity: 10, transferable: true, ncvs_category: C}
  - {name: Lit lifebuoys, kind: lifebuoy, count: 2, with: [light]}
  - {name: Lifebuoys with a line, kind: lifebuoy, count: 2, with: [line]}
  - {kind: lifejacket, size: adult, count: 12, with: [light], ncvs_category: B}
  - {kind: line_thrower, count: 1, shots: 2}
  - {kind: rocket_flare, count: 4}
  - {kind: hand_flare, count: 4}
  - {kind: smoke_signal, count: 2}
  - {kind: sart, count: 1}
  - {kind: epirb, count: 1}
accommodation_spaces: 2
galleys: 1
fire_equipment:
  - {kind: fire_pump, count: 1, hydrant_pressure: 0.25}
  - {kind: hand_fire_pump, count: 1}
  - {kind: hydrant, count: 3}
  - {name: Deck hoses, kind: hose, count: 2, location: open_deck}
  - {name: Engine room hose, kind: hose, count: 1, location: machinery}
  - {kind: shore_connection, count: 1}
  - {kind: sprinkler_system, count: 0}
  - {kind: battery_detector, count: 5}
  - {kind: fire_alarm, count: 1}
  - {kind: call_point, count: 3}
  - {kind: fixed_system, count: 1, location: machinery}
  - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
  - {name: Cabins, kind: portable_extinguisher, count: 3, location: accommodation, medium: powder,
     charge: 6}
  - {name: Galley, kind: portable_extinguisher, count: 1, location: service, medium: powder,
     charge: 6}
  - {name: Engine room foam, kind: portable_extinguisher, count: 1, location: machinery,
     medium: foam, volume: 9}
  - {name: Engine room CO2, kind: portable_extinguisher, count: 1, location: machinery, medium: co2,
     charge: 6.8}
  - {kind: sand_box, count: 1}
  - {kind: fire_blanket, count: 1}
  - {kind: firefighter_outfit, count: 1}
  - {kind: eebd, count: 1}
  - {kind: fire_control_plan, count: 1}
  - {kind: muster_list, count: 2}

# Structure, anchors and rudders
service_range: P
engine_position: elsewhere
frame_spacing: 0.5
deck_modulus: 0.22
bottom_modulus: 0.25
midship_inertia: 0.45
members:
  - {name: Keel, part: keel, x: Fr. 26, spacing: 0.5, thickness: 12, width: 1200}
  - {name: Bottom, part: bottom_shell, x: Fr. 26, spacing: 0.5, thickness: 10}
  - {name: Side, part: side_shell, x: Fr. 26, z: 1.2, spacing: 0.5, thickness: 8}
  - {name: Deck, part: deck, x: Fr. 26, spacing: 0.5, thickness: 8}
  - {name: Frame, part: frame, x: Fr. 26, z: 2.3, spacing: 0.5, span: 2.6, profile: L 100x75x7,
     plate_thickness: 8}
  - {name: Floor, part: floor, x: Fr. 26, spacing: 0.5, span: 4.1, profile: T 450x8 + 100x10,
     plate_thickness: 10}
  - {name: Beam, part: deck_beam, x: Fr. 26, spacing: 0.5, span: 2, profile: L 75x75x7,
     plate_thickness: 8}
  - {name: Pillar, part: pillar, x: Fr. 26, supported_area: 6, span: 3.2, profile: Ø 89x5.5}
  - {name: Fuel tank bulkhead, part: bulkhead, x: Fr. 34, z: 0.7, spacing: 0.5, thickness: 8,
     tank_top: 3.8, overflow_height: 4.56, tank_contents: oil}
  - {name: Its stiffener, part: bulkhead_stiffener, x: Fr. 34, z: 2.1, spacing: 0.5, span: 2.4,
     end_fixity: fixed, profile: L 100x75x8, plate_thickness: 8, tank_top: 3.8,
     overflow_height: 4.56}
  - {name: House front, part: deckhouse_wall, x: Fr. 38, z: 5, spacing: 0.5, thickness: 6}
  - {name: House stiffener, part: deckhouse_stiffener, x: Fr. 38, z: 5, spacing: 0.5, span: 2.3,
     profile: L 75x75x6, plate_thickness: 6}
bulkheads:
  - {name: Aft peak, kind: aft_peak, x: Fr. 5}
  - {name: Engine room aft, kind: engine_room, x: Fr. 13}
  - {name: Engine room forward, kind: engine_room, x: Fr. 34}
  - {name: Collision, kind: collision, x: Fr. 47}
towing_gear:
  - {kind: hook, test_force: 500, release_time: 2}

equipment_tier_height: 4.6
equipment_side_area: 62
anchors:
  - {count: 2, mass: 480, chain_length: 137.5, chain_diameter: 19, chain_grade: grade_2}
rudders:
  - {name: Twins, count: 2, area: 2.2, area_ahead: 0.5, mean_height: 1.8, profile: single_plate,
     position: in_jet, support: spade, lever: 1.05, stock_diameter: 100, neck_diameter: 165,
     yield_stress: 235}
