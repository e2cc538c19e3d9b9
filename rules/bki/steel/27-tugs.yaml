# Section 27: the draught for a tug's scantlings, and her towing gear.
reference: https://github.com/jmahiswara1/bki-hull-rag

inputs:
  bollard_pull: {type: number, unit: kN, more_than: 0}
  towing_gear:
    type: list
    label: {en: Towing gear, id: Peralatan tunda}
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          hook: {label: {en: Towing hook, id: Kait tunda}, spellings: [kait]}
          winch: {label: {en: Towing winch, id: Derek tunda}, spellings: [derek]}
      test_force:
        type: number
        unit: kN
        more_than: 0
        label: {en: Test force, id: Gaya uji}
      release_time:
        type: number
        unit: s
        at_least: 0
        label: {en: Time to release in an emergency, id: Waktu pelepasan darurat}
      drum_diameter:
        type: number
        unit: mm
        more_than: 0
        label: {en: Diameter of the drum, id: Diameter tromol}
      holding_force:
        type: number
        unit: kN
        more_than: 0
        label: {en: Holding force of the winch, id: Gaya tahan derek}
      rope_diameter:
        type: number
        unit: mm
        more_than: 0
        label: {en: Diameter of the tow rope, id: Diameter tali tunda}
      rope_strength:
        type: number
        unit: kN
        more_than: 0
        label: {en: Breaking load of the tow rope, id: Beban putus tali tunda}

functions:
  towing_test_force:
    label: {en: Test force for the design pull, id: Gaya uji menurut gaya tarik rancangan}
    clause: &table_27_1 {en: Table 27.1, id: Tabel 27.1}
    evidence: secondary
    takes: {P: kN}
    unit: kN
    cases:
      - {when: P <= 500, then: 2 * P}
      - {when: P <= 1500, then: P + 500}
      - otherwise: 1.33 * P

sections:
  - id: scantling-draught
    title: {en: Draught for scantlings, id: Sarat untuk ukuran konstruksi}
    values:
      T_rule:
        label: {en: Draught for scantlings, id: Sarat untuk ukuran konstruksi}
        unit: m
        cases:
          - when: type == "tug" and draught < 0.85 * depth
            then: 0.85 * depth
            clause: "27"
            evidence: unconfirmed
          - otherwise: draught
        assume: draught
        favours_ship: relied_on
        assumption: {en: The ship is not a tug, id: Kapal bukan kapal tunda}

  - id: towing-gear
    title: {en: Towing gear, id: Peralatan tunda}
    if_missing: open_point
    applies: type == "tug"
    for_each: towing_gear
    symbols:
      T_pull: {field: bollard_pull, unit: kN}
    checks:
      - id: towing-test-force
        title: {en: Test force of the towing gear, id: Gaya uji peralatan tunda}
        clause: *table_27_1
        evidence: secondary
        applies: item.kind == "hook"
        actual: item.test_force
        at_least: towing_test_force(T_pull)
        unit: kN
      - id: winch-test-force
        title: {en: Test force of the winch, id: Gaya uji derek}
        clause: *table_27_1
        evidence: unconfirmed
        level: open_point               # whether the table binds a winch as well was not read
        applies: item.kind == "winch" and given(item.test_force)
        actual: item.test_force
        at_least: towing_test_force(T_pull)
        unit: kN
      - id: towing-release
        title: {en: Emergency release, id: Pelepasan darurat}
        clause: 27.C.6.2.4
        evidence: secondary
        actual: item.release_time
        at_most: 3
        unit: s
      - id: winch-drum
        title: {en: Diameter of the winch drum, id: Diameter tromol derek}
        clause: 27.C.5.2.3
        evidence: secondary
        applies: item.kind == "winch"
        actual: item.drum_diameter
        at_least: 14 * item.rope_diameter
        unit: mm
      - id: winch-holding
        title: {en: Holding force of the winch, id: Gaya tahan derek}
        clause: 27.C.5.3.1
        evidence: secondary
        applies: item.kind == "winch"
        actual: item.holding_force
        at_least: 0.8 * item.rope_strength
        unit: kN
