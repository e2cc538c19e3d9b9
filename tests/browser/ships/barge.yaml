format: 1
name: BG Uji 230
type: pontoon
material: steel
voyage: domestic
sailing_area: local
keel_laid: 2023-09-11
lpp: 67.3
rule_length: 67.3
load_line_length: 67.3
breadth: 19.5
depth: 4.3
draught: 3.3
block_coefficient: 0.88
speed: 0
crew: 0
passengers: 0
engine_position: none
deck_modulus: 1.1
bottom_modulus: 1.05
conditions:
  - {name: Muatan penuh, displacement: 3906, draught: 3.3, trim: 0, kg: 5.4, gm: 6.3,
     flooding_angle: none, windage_area: 360, windage_lever: 4.3,
     gz: {heel: [0, 5, 10, 15, 20, 25, 30], lever: [0, 0.55, 0.92, 0.82, 0.55, 0.22, -0.13]}}
members:
  - {name: Geladak, part: deck, region: midship, framing: longitudinal, spacing: 0.61,
     cargo_load: 50, thickness: 12}
  - {name: Pembujur, part: deck_longitudinal, region: midship, spacing: 0.61, span: 1.83,
     cargo_load: 50, modulus: 140}
bulkheads:
  - {name: Fr 3, kind: aft_peak, x: 5.5}
  - {name: Fr 34, kind: collision, x: 62.5}
spaces:
  - {name: Lambung, volume: 5300}
