# An invented 15 m FRP passenger boat with outboard engines, just short of planing.
format: 1
name: Boat
type: passenger
material: frp
hull_form: monohull
lpp: 13.4
rule_length: 13.4
breadth: 3.4
depth: 1.5
draught: 0.6
speed: 18
engine_position: none
bending_strength: 160
tensile_strength: 100
plies:
  - {name: CSM 450, kind: mat, glass_mass: 450, glass_content: 30}
  - {name: WR 800, kind: roving, glass_mass: 800, glass_content: 50}
members:
  - {name: Keel, part: keel, layup: {CSM 450: 9, WR 800: 6}, width: 700}
  - {name: Bottom, part: bottom_shell, region: midship, spacing: 0.5, layup: {CSM 450: 6,
     WR 800: 4}}
  - {name: Side, part: side_shell, region: midship, spacing: 0.5, layup: {CSM 450: 6, WR 800: 4}}
  - {name: Deck, part: deck, region: midship, spacing: 0.5, layup: {CSM 450: 5, WR 800: 4}}
  - {name: Frame, part: frame, region: midship, z: 0.3, spacing: 0.5, span: 1.2, profile: top_hat,
     height: 70, flange_width: 60, layup: {CSM 450: 3, WR 800: 1}, plate_thickness: 10}
  - {name: Longitudinal, part: bottom_longitudinal, region: midship, z: 0.1, spacing: 0.4, span: 1,
     profile: top_hat, height: 70, flange_width: 60, layup: {CSM 450: 3, WR 800: 1},
     plate_thickness: 10}
bulkheads:
  - {name: Aft peak, kind: aft_peak, x: 1.2}
  - {name: Collision, kind: collision, x: 12.4}
