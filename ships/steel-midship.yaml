# An INVENTED 104 m general cargo ship, with a complete midship section that passes.
# The bottom and deck are framed longitudinally and the sides transversely. Web frames and floors
# are 2.1 m apart, and the hatchway is 11 m wide. Thicknesses and profiles are in mm.
format: 1
name: KM Contoh Baja (invented)
type: cargo
material: steel
hull_form: monohull
keel_laid: 2022-06-01
rules: [bki-steel]

lpp: 104.0
lwl: 107.5
rule_length: 104.0
load_line_length: 104.6
breadth: 17.0
depth: 9.0
draught: 6.6
block_coefficient: 0.74
displacement: 8851
speed: 13 kn
service_range: unrestricted
engine_position: aft
yield_stress: 235
bulb_length: 2.4
equipment_tier_height: 12.5
equipment_side_area: 470

members:
  # Shell and deck
  - {name: Keel, part: keel, x: 52, framing: longitudinal, spacing: 0.7,
     thickness: 14, width: 1500}
  - {name: Bottom, part: bottom_shell, x: 52, framing: longitudinal, spacing: 0.7, thickness: 12}
  - {name: Bilge, part: bilge, x: 52, z: 0.6, framing: transverse, spacing: 0.7,
     thickness: 14.5, width: 2000}
  - {name: "Side, lower", part: side_shell, x: 52, z: 1.55, framing: transverse, spacing: 0.7,
     thickness: 13}
  - {name: "Side, upper", part: side_shell, x: 52, z: 5.2, framing: transverse, spacing: 0.7,
     thickness: 12}
  - {name: Sheer strake, part: sheer_strake, x: 52, z: 7.85, framing: transverse, spacing: 0.7,
     thickness: 18, width: 1500}
  - {name: Upper deck, part: deck, deck_kind: weather, x: 52, z: 9.0, spacing: 0.75, thickness: 25}
  - {name: Deck between hatches, part: deck, deck_kind: weather, between_hatches: true, x: 60,
     z: 9.0, spacing: 0.7, thickness: 8}
  - {name: Tween deck, part: deck, deck_kind: second, x: 52, spacing: 0.7, cargo_load: 25,
     thickness: 8}

  # Double bottom
  - {name: Inner bottom, part: inner_bottom, x: 52, z: 1.2, spacing: 0.7, cargo_mass: 1500,
     hold_volume: 2000, cargo_height: 7.8, tank_pressure: 85, ceiling: false, thickness: 11}
  - {name: Centre girder, part: centre_girder, double_bottom: true, x: 52,
     height: 1200, thickness: 12}
  - {name: Side girder, part: side_girder, double_bottom: true, x: 52, height: 1200, thickness: 9}
  - {name: Plate floor, part: floor, double_bottom: true, x: 52, spacing: 2.1, span: 17,
     height: 1200, thickness: 10}
  - {name: Bottom longitudinal, part: bottom_longitudinal, x: 52, spacing: 0.7, span: 2.1,
     profile: angle, height: 180, flange_width: 90, thickness: 10, plate_thickness: 12}
  - {name: Inner bottom longitudinal, part: inner_bottom_longitudinal, x: 52, z: 1.2, spacing: 0.7,
     span: 2.1, cargo_mass: 1500, hold_volume: 2000, cargo_height: 7.8, tank_pressure: 85,
     profile: angle, height: 180, flange_width: 90, thickness: 10, plate_thickness: 11}

  # Side and deck framing
  - {name: Main frame, part: frame, x: 52, z: 3.6, spacing: 0.7, span: 4.8, lower_bracket: 0.6,
     upper_bracket: 0.4, profile: angle, height: 300, flange_width: 90, thickness: 11,
     plate_thickness: 12}
  - {name: Tween-deck frame, part: tween_deck_frame, x: 52, z: 7.5, spacing: 0.7, span: 3.0,
     profile: angle, height: 150, flange_width: 75, thickness: 9, plate_thickness: 12}
  - {name: Web frame, part: web_frame, x: 52, z: 3.6, spacing: 2.1, span: 4.8, profile: tee,
     height: 450, thickness: 10, flange_width: 150, flange_thickness: 15, plate_thickness: 12}
  - {name: Deck longitudinal, part: deck_longitudinal, deck_kind: weather, x: 52, z: 9.0,
     spacing: 0.75, span: 2.1, profile: flat_bar, height: 220, thickness: 20, plate_thickness: 25}
  - {name: Deck transverse, part: deck_transverse, deck_kind: weather, x: 52, z: 9.0, spacing: 2.1,
     span: 3.0, profile: tee, height: 350, thickness: 9, flange_width: 100, flange_thickness: 12,
     plate_thickness: 25}
  - {name: Hatch side girder, part: deck_girder, deck_kind: weather, x: 52, z: 9.0, spacing: 7.0,
     span: 12.6, end_fixity: fixed, profile: tee, height: 1000, thickness: 14, flange_width: 400,
     flange_thickness: 28, plate_thickness: 25}
  - {name: Tween-deck beam, part: deck_beam, deck_kind: second, x: 52, spacing: 0.7, span: 3.0,
     cargo_load: 25, profile: tee, modulus: 160}

  # Bulkheads
  - {name: Hold bulkhead, part: bulkhead, z: 1.55, deck_height: 9.0, spacing: 0.7, thickness: 8}
  - {name: Hold bulkhead stiffener, part: bulkhead_stiffener, z: 3.6, deck_height: 9.0,
     spacing: 0.7, span: 4.8, end_fixity: fixed, profile: tee, modulus: 300}
  - {name: Collision bulkhead, part: collision_bulkhead, z: 1.5, deck_height: 9.8, spacing: 0.6,
     thickness: 9}
  - {name: Collision bulkhead stiffener, part: collision_bulkhead_stiffener, z: 2.4,
     deck_height: 9.8, spacing: 0.6, span: 2.4, end_fixity: one_fixed, profile: tee, modulus: 150}

# The plating that runs through the midship part. Longitudinals of the bottom are left out.
midship_section:
  - {name: Keel, count: 1, width: 1500, height: 14, z: 0}
  - {name: Bottom, count: 2, width: 6550, height: 12, z: 0}
  - {name: Bilge, count: 2, width: 24, height: 1200, z: 0.44}     # the curved strake, by its area
  - {name: Centre girder, count: 1, width: 12, height: 1200, z: 0.6}
  - {name: Side girders, count: 4, width: 9, height: 1200, z: 0.6}
  - {name: Inner bottom, count: 1, width: 17000, height: 11, z: 1.2}
  - {name: "Side, lower", count: 2, width: 13, height: 3650, z: 3.025}
  - {name: "Side, upper", count: 2, width: 12, height: 2650, z: 6.175}
  - {name: Sheer strake, count: 2, width: 18, height: 1500, z: 8.25}
  - {name: Tween deck, count: 2, width: 3000, height: 8, z: 6.0}
  - {name: Upper deck, count: 2, width: 3000, height: 25, z: 9.0}
  - {name: Deck longitudinals, count: 6, width: 20, height: 220, z: 8.89}

bulkheads:
  - {name: Aft peak, kind: aft_peak, x: 5.4}
  - {name: Engine room, kind: engine_room, x: 20.3}
  - {name: Holds 2 and 3, kind: hold, x: 43.4}
  - {name: Holds 1 and 2, kind: hold, x: 70.7}
  - {name: Collision, kind: collision, x: 98.0}
