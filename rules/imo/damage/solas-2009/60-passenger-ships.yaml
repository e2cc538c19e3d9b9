# Regulation 8: damages that a passenger ship must survive, whatever her index.
symbols:
  L: {field: reference_length, unit: m}

sections:
  - id: reference-length
    title: {en: Length for trim and regulation 8, id: Panjang untuk trim dan peraturan 8}
    values:
      reference_length:
        label: {en: Length, id: Panjang}
        unit: m
        formula: subdivision_length
      bears_minor_damage:
        label: {en: Regulation 8 is judged, id: Peraturan 8 dinilai}
        evidence: text
        formula: standard.passenger_ship and has_answer(all_spaces) and persons >= 36
      many_persons:
        label: {en: She carries many persons, id: Kapal mengangkut banyak orang}
        evidence: text
        formula: persons >= 400

  - id: minor-extent
    title: {en: Extent of minor damage, id: Luas kerusakan kecil}
    applies: bears_minor_damage
    values:
      share:
        label: {en: Share of the way from 36 to 400 persons, id: Bagian antara 36 dan 400 orang}
        unit: ""
        formula: min((persons - 36) / (400 - 36), 1)
      minor_length:
        <<: &extent {clause: "8", evidence: text, unit: m}
        label: {en: Length of damage, id: Panjang kerusakan}
        formula: max(0.015 * (1 + share) * L, 3)
      minor_inboard:
        <<: *extent
        label: {en: Penetration from the side, id: Kedalaman kerusakan dari sisi}
        formula: max(0.05 * (1 + share) * B, 0.75)
      minor_top:
        <<: *extent
        label: {en: Top of the damage, id: Puncak kerusakan}
        formula: draught + 12.5
      bow_from:
        <<: *extent
        label: {en: Aft end of the bow damage, id: Ujung belakang kerusakan haluan}
        formula: lpp - 0.08 * L
      minor_cases:                  # untested: between bulkheads is one compartment, by definition
        label: {en: Minor damages, id: Kerusakan kecil}
        cases:
          - when: many_persons
            then: side_damages(all_spaces, draught, minor_length, minor_inboard, -no_limit,
                               minor_top)
          - otherwise: side_damages(all_spaces, draught, minor_length, minor_inboard, -no_limit,
                                    minor_top, main, 1, minor_length)

  - id: minor
    title: {en: Minor side damage, id: Kerusakan sisi kecil}
    applies: bears_minor_damage
    for_each: [subdivision_draughts, damage_cases]
    from: minor_cases
    checks:
      - id: minor-damage
        clause: "8"
        title: {en: s after minor side damage, id: s setelah kerusakan sisi kecil}
        evidence: text
        actual: s
        at_least: 0.9
    plot: &flooded {curve: damage_gz(damage), damage: damage}

  - id: bow
    title: {en: Damage at the bow, id: Kerusakan di haluan}
    applies: bears_minor_damage and many_persons
    for_each: [subdivision_draughts, damage_cases]
    from: bottom_damages(all_spaces, no_limit, no_limit, no_limit, bow_from, no_limit)
    checks:
      - id: bow-damage
        clause: "8.1"
        title: {en: s after damage at the bow, id: s setelah kerusakan di haluan}
        evidence: text
        actual: s
        at_least: 1
    plot: *flooded
