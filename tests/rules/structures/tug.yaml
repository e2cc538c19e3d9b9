# An invented 28 m harbour and coastal tug, framed transversely on a single bottom.
format: 1
name: Tug
type: tug
material: steel
hull_form: monohull
keel_laid: 2024-03-15
lpp: 25.2
rule_length: 25.6
load_line_length: 26.1
breadth: 8.2
depth: 3.8
draught: 3.0
block_coefficient: 0.58
displacement: 375
speed: 11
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
     tank_top: 3.8, overflow_height: 4.56, tank_contents: fuel}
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
bollard_pull: 245
towing_gear:
  - {kind: hook, test_force: 500, release_time: 2}

equipment_tier_height: 4.6
equipment_side_area: 62
anchors:
  - {name: Bowers, count: 2, mass: 480, chain_length: 137.5, chain_diameter: 19, chain_grade: U2}
rudders:
  - {name: Twins, count: 2, area: 2.2, area_ahead: 0.5, mean_height: 1.8, profile: single_plate,
     position: in_jet, support: spade, lever: 1.05, stock_diameter: 100, neck_diameter: 165,
     yield_stress: 235}
