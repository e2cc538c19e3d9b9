# 3.2 and 3.4: the damage, which falls between transverse bulkheads, and the permeabilities.
symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}

tables:
  permeabilities:
    type: keyed
    label: {en: Permeability, id: Permeabilitas}
    clause: 3.4.2
    evidence: text
    outside: 0.95                   # accommodation, voids, dry cargo and tanks
    rows: {stores: 0.60, machinery: 0.85}

sections:
  - id: extent
    title: {en: Extent of damage, id: Luas kerusakan}
    values:
      damage_length:
        label: {en: Length of damage, id: Panjang kerusakan}
        clause: "3.2"
        evidence: secondary
        unit: m
        cases:
          - {when: L <= 43, then: 0.1 * L}
          - {when: L < 80, then: 3 + 0.03 * L}
          - otherwise: L^(2 / 3) / 3
      damage_inboard:
        label: {en: Penetration from the side, id: Kedalaman kerusakan dari sisi}
        clause: "3.2"
        evidence: secondary
        unit: m
        formula: if(L < 80, 0.76, max(B / 20, 0.76))
      compartment_standard:
        label: {en: Main compartments opened, id: Kompartemen utama yang terbuka}
        formula: 1
      required_cases:
        label: {en: Cases that the rule asks, id: Kasus yang diminta peraturan}
        evidence: secondary
        formula: side_damages(all_spaces, draught, damage_length, damage_inboard, -no_limit,
                              deck_height, main, compartment_standard, damage_length)
      is_judged: {label: {en: Every condition counts, id: Semua kondisi dinilai}, formula: "true"}
