# An invented 300 ft deck barge for coal, unmanned and framed longitudinally.
# deck-barge.decisions.yaml gives her freeboard, whose regulation was not read.
format: 1
name: BG Contoh Samudra (invented)
type: pontoon
material: steel
hull_form: monohull
voyage: domestic
sailing_area: local
keel_laid: 2023-06-01
loa: 87.78
lpp: 87.78
rule_length: 87.78
load_line_length: 87.78
breadth: 24.384
depth: 5.486
draught: 4.2
block_coefficient: 0.9
displacement: 8200
speed: 5
crew: 0
passengers: 0

# Stability
hull: deck-barge-hull.csv
conditions:
  - name: Loaded with coal
    standard_condition: loaded_departure
    flooding_angle: none
    free_surface_moment: 0
    windage_area: 480
    windage_lever: 5.2
    items:
      - {name: Lightship, mass: 1310, lcg: 43.5, vcg: 3.3}
      - {name: Coal, mass: 6890, lcg: 42.6, vcg: 8.0}
  - name: Empty
    standard_condition: ballast_departure
    flooding_angle: none
    free_surface_moment: 0
    windage_area: 640
    windage_lever: 4.2
    items:
      - {name: Lightship, mass: 1310, lcg: 43.5, vcg: 3.3}

# Freeboard and tonnage
freeboard_block_coefficient: 0.9
superstructures: []
cargo_volume: 0
spaces:
  - {name: Hull, volume: 10750}

# Structure
service_range: L
engine_position: none
frame_spacing: 1.83
deck_modulus: 2.1
bottom_modulus: 2.0
midship_inertia: 5.7
members:
  - {name: Bottom, part: bottom_shell, region: midship, framing: longitudinal, spacing: 0.61,
     thickness: 12}
  - {name: Side, part: side_shell, region: midship, z: 0.5, framing: longitudinal, spacing: 0.61,
     thickness: 12}
  - {name: Deck, part: deck, region: midship, framing: longitudinal, spacing: 0.61, cargo_load: 70,
     thickness: 14}
  - {name: Bottom longitudinal, part: bottom_longitudinal, region: midship, spacing: 0.61,
     span: 1.83, profile: L 150x90x9, plate_thickness: 12}
  - {name: Side longitudinal, part: side_longitudinal, region: midship, z: 1.2, spacing: 0.61,
     span: 1.83, profile: L 150x90x9, plate_thickness: 12}
  - {name: Deck longitudinal, part: deck_longitudinal, region: midship, spacing: 0.61, span: 1.83,
     cargo_load: 70, profile: L 150x90x9, plate_thickness: 14}
  - {name: Deck transverse, part: deck_transverse, region: midship, spacing: 1.83, span: 3.05,
     cargo_load: 70, end_fixity: fixed, profile: T 450x10 + 150x12, plate_thickness: 14}
  - {name: Bulkhead, part: bulkhead, x: Fr. 24, z: 0.3, spacing: 0.61, thickness: 8}
  - {name: Stanchion, part: pillar, region: midship, cargo_load: 70, supported_area: 5.6, span: 4.6,
     profile: Ø 219x8}
bulkheads:
  - {name: Aft, kind: hold, x: Fr. 3}
  - {name: Amidships, kind: hold, x: Fr. 24}
  - {name: Collision, kind: collision, x: Fr. 45}
