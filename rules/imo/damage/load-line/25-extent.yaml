# 27(3), (8) and (9), (11) and (12): the initial condition and the damage.
inputs:
  conditions:
    fields:
      load_line_flooding:
        type: boolean
        label:
          en: Initial condition of Load Line regulation 27
          id: Kondisi awal menurut Garis Muat peraturan 27
        help:
          en: Level at the summer line, with homogeneous cargo, half the consumables and no ballast
          id: Rata pada garis musim panas, muatan homogen, separuh bahan habis pakai, tanpa balas

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}

tables:
  permeabilities:
    type: keyed
    label: {en: Permeability, id: Permeabilitas}
    clause: 27(3)
    evidence: text
    outside: 0.95                   # every other space
    rows: {machinery: 0.85}

sections:
  - id: extent
    title: {en: Extent of damage, id: Luas kerusakan}
    values:
      damage_length:
        label: {en: Length of damage, id: Panjang kerusakan}
        clause: 27(12)
        evidence: text
        unit: m
        formula: min(L^(2 / 3) / 3, 14.5)
      damage_inboard:
        label: {en: Penetration from the side, id: Kedalaman kerusakan dari sisi}
        clause: 27(12)
        evidence: text
        unit: m
        formula: min(B / 5, 11.5)
      compartment_standard:
        label: {en: Main compartments opened, id: Kompartemen utama yang terbuka}
        formula: if(freeboard_type == "B-100", 2, 1)
      spacing:
        label:
          en: Bulkheads closer than this count as one
          id: Sekat yang lebih rapat dihitung satu
        unit: m
        formula: if(freeboard_type == "B-100", damage_length, 0)
      whole_compartments:
        label:
          en: One compartment, or two for B-100
          id: Satu kompartemen, atau dua untuk B-100
        formula: side_damages(all_spaces, draught, no_limit, damage_inboard, -no_limit, no_limit,
                   main, compartment_standard, spacing)
      required_cases:
        label: {en: Cases that the rule asks, id: Kasus yang diminta peraturan}
        evidence: text
        formula: rows(whole_compartments, not floods(row.flooded, engine_room)
                                          or (L > 150 and row.compartments_opened == 1))
    checks:
      - id: initial-condition
        clause: 27(11)
        title: {en: Draught of the initial condition, id: Sarat pada kondisi awal}
        evidence: text
        actual: min_of(conditions, row.draught, if(any_of(conditions, row.is_judged), row.is_judged,
                                                   row.load_line_flooding))
        at_least: draught - 0.02                        # untested: it only allows for rounding
        unit: m

  - id: initial
    title: {en: Loading conditions, id: Kondisi pemuatan}
    for_each: conditions
    values:
      is_judged:
        label: {en: It is the initial condition, id: Merupakan kondisi awal}
        formula: has_answer(item.load_line_flooding) and item.load_line_flooding
