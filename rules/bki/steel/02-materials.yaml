# Section 2: the factor for the strength of the steel.
reference: https://github.com/fetza23/ship_structure_calculations

inputs:
  yield_stress:
    type: number
    unit: N/mm2
    at_least: 100
    at_most: 1000
    label: {en: Yield stress of the hull steel, id: Tegangan luluh baja lambung}
    spellings: [ReH]
    default: 235
    favours_ship: relied_on
    assumption: {en: Normal-strength hull steel, id: Baja lambung berkekuatan normal}
  members:
    fields:
      yield_stress:
        type: number
        unit: N/mm2
        at_least: 100
        at_most: 1000
        label: {en: Yield stress, id: Tegangan luluh}
        spellings: [ReH]
        default: yield_stress
        favours_ship: relied_on
        assumption: {en: The same steel as the hull, id: Baja yang sama dengan lambung}

tables:
  k_of_grade:
    type: keyed
    label: {en: Material factor by yield stress, id: Faktor bahan menurut tegangan luluh}
    clause: 2.B.2
    evidence: secondary
    key_unit: N/mm2
    outside: incomplete
    reference: IACS UR S4, https://github.com/jmahiswara1/bki-hull-rag
    rows: {265: 0.91, 315: 0.78, 355: 0.72, 390: 0.68, 460: 0.62}    # 0.66 needs a fatigue study

functions:
  material_factor:
    label: {en: Material factor, id: Faktor bahan}
    clause: 2.B.2
    evidence: secondary
    takes: {R_eH: N/mm2}
    cases:
      - when: R_eH == 265 or R_eH == 315 or R_eH == 355 or R_eH == 460
        then: k_of_grade(R_eH)
      - {when: R_eH <= 235, then: 235 / R_eH}
      # Short of 460, no steel earns more than the grade of 390 does.
      - {when: R_eH < 460, then: "max(295 / (R_eH + 60), k_of_grade(390))"}
      - no_formula:
          en: No material factor is established above 460 N/mm²
          id: Faktor bahan di atas 460 N/mm² belum dipastikan

sections:
  - id: position
    values:
      k:
        label: {en: Material factor, id: Faktor bahan}
        formula: material_factor(item.yield_stress)
