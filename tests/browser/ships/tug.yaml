format: 1
name: TB Uji 26
type: tug
material: steel
voyage: domestic
sailing_area: local
keel_laid: 2024-05-02
lpp: 24.4
rule_length: 24.8
load_line_length: 25.1
breadth: 8
depth: 3.7
draught: 2.9
block_coefficient: 0.57
gross_tonnage: 190
crew: 10
passengers: 0
engine_position: elsewhere
bollard_pull: 220
enclosed_volume: 740
cargo_volume: 0
conditions:
  - {name: Berangkat, displacement: 331, draught: 2.9, trim: 0.2, kg: 3, gm: 1.1, flooding_angle: 55,
     deck_edge_angle: 11.3, windage_area: 72, windage_lever: 3.5,
     gz: {heel: [0, 10, 20, 30, 40, 50, 60], lever: [0, 0.19, 0.32, 0.36, 0.35, 0.29, 0.19]}}
members:
  - {name: Alas, part: bottom_shell, x: 12, spacing: 0.5, thickness: 10}
  - {name: Gading, part: frame, x: 12, z: 2.2, spacing: 0.5, span: 2.5, modulus: 110}
bulkheads:
  - {name: Ceruk, kind: aft_peak, x: 2.5}
  - {name: Tubrukan, kind: collision, x: 22.6}
lifesaving:
  - {kind: lifebuoy, count: 4}
  - {kind: liferaft, count: 2, capacity: 10}
