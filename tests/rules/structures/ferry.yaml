# An invented 45 m ro-ro ferry, whose upper deck carries lorries.
format: 1
name: Ferry
type: ro_ro_passenger
material: steel
hull_form: monohull
keel_laid: 2022-02-01
lpp: 40.2
rule_length: 40.5
load_line_length: 41.0
breadth: 12
depth: 3.2
draught: 2.15
block_coefficient: 0.68
speed: 11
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
bulkheads:
  - {name: Aft peak, kind: aft_peak, x: Fr. 5}
  - {name: Engine room, kind: engine_room, x: Fr. 26}
  - {name: Collision, kind: collision, x: Fr. 74}
