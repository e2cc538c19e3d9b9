# Section 18: the equipment numeral. The set bki-anchoring holds anchors and chain against it.
reference: https://id.scribd.com/doc/28966219/Anchoring-calculation

inputs:
  equipment_tier_height:
    type: number
    unit: m
    at_least: 0
    at_most: 100
    label:
      en: Summed height of the tiers wider than B/4
      id: Jumlah tinggi tingkat bangunan yang lebih lebar dari B/4
  equipment_side_area:
    type: number
    unit: m2
    more_than: 0
    label:
      en: Side area of the hull and those tiers above the waterline
      id: Luas samping lambung dan tingkat tersebut di atas garis air

sections:
  - id: equipment
    title: {en: Equipment numeral, id: Angka perlengkapan}
    symbols:
      D: {field: displacement, unit: t}
      T_summer: {field: draught, unit: m}
      h_tiers: {field: equipment_tier_height, unit: m}
      A_side: {field: equipment_side_area, unit: m2}
    values:
      equipment_numeral:
        label: {en: Equipment numeral, id: Angka perlengkapan}
        symbol: Z
        clause: 18.B
        evidence: secondary
        formula: D^(2 / 3) + 2 * (H - T_summer + h_tiers) * B + A_side / 10
