format: 1
name: SB Uji 13
type: passenger
material: frp
voyage: domestic
sailing_area: restricted
keel_laid: 2025-01-20
lpp: 11.8
rule_length: 11.8
load_line_length: 12.2
breadth: 3.2
depth: 1.4
draught: 0.55
speed: 24
gross_tonnage: 15
crew: 3
passengers: 30
engine_position: none
enclosed_volume: 62
conditions:
  - {name: Penuh, displacement: 9.8, draught: 0.55, trim: 0.1, kg: 1.8, gm: 0.08}
plies:
  - {name: CSM 450, kind: mat, glass_mass: 450, glass_content: 30}
  - {name: WR 600, kind: roving, glass_mass: 600, glass_content: 50}
members:
  - {name: Alas, part: bottom_shell, region: midship, spacing: 0.45, layup: {CSM 450: 6, WR 600: 4}}
  - {name: Sisi, part: side_shell, region: midship, spacing: 0.45, layup: {CSM 450: 5, WR 600: 3}}
bulkheads:
  - {name: Buritan, kind: aft_peak, x: 1.1}
  - {name: Tubrukan, kind: collision, x: 10.9}
