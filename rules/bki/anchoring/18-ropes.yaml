# Section 18: mooring lines and the tow line. The table is remembered, so all of this is advice.

inputs:
  ropes:
    type: list
    reference: true                 # they are judged together
    label: {en: Mooring and tow lines, id: Tali tambat dan tali tunda}
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          mooring: {label: {en: Mooring line, id: Tali tambat}, spellings: [tambat]}
          tow: {label: {en: Tow line, id: Tali tunda}, spellings: [towline, tunda, tarik]}
      count: {type: integer, at_least: 0, at_most: 50, label: {en: Number, id: Jumlah}}
      length:
        type: number
        unit: m
        more_than: 0
        at_most: 2000
        label: {en: Length of each, id: Panjang tiap tali}
      breaking_load:
        type: number
        unit: kN
        more_than: 0
        label: {en: Breaking load, id: Beban putus}

tables:
  # The number of mooring lines, the length of each in m, and breaking loads in kN. Editions before
  # 2020 ask about 8 % less of a mooring line.
  lines:
    type: banded
    label: {en: Mooring and tow lines, id: Tali tambat dan tali tunda}
    clause: &table_18_2 {en: Table 18.2, id: Tabel 18.2}
    evidence: unconfirmed
    outside: incomplete
    columns: [number, length, mooring_load, tow_load]
    total: 4832
    rows:
      - {at_most: 70, value: [3, 80, 37, 98]}
      - {more_than: 70, at_most: 90, value: [3, 100, 40, 98]}
      - {more_than: 90, at_most: 110, value: [3, 110, 42, 98]}
      - {more_than: 110, at_most: 130, value: [3, 110, 48, 98]}
      - {more_than: 130, at_most: 150, value: [3, 120, 53, 98]}
      - {more_than: 150, at_most: 175, value: [3, 120, 59, 98]}
      - {more_than: 175, at_most: 205, value: [3, 120, 64, 112]}
      - {more_than: 205, at_most: 240, value: [4, 120, 69, 129]}
      - {more_than: 240, at_most: 280, value: [4, 120, 75, 150]}
      - {more_than: 280, at_most: 320, value: [4, 140, 80, 174]}
      - {more_than: 320, at_most: 360, value: [4, 140, 85, 207]}
      - {more_than: 360, at_most: 400, value: [4, 140, 96, 224]}
      - {more_than: 400, at_most: 450, value: [4, 140, 107, 250]}
      - {more_than: 450, value: [4, 140, 117, 277]}

sections:
  - id: ropes
    title: {en: Mooring and tow lines, id: Tali tambat dan tali tunda}
    level: advisory
    applies: 50 < Z <= 500
    symbols:
      A: {field: equipment_side_area, unit: m2}
    values:
      extra_lines:
        label: {en: Lines added for a large side area, id: Tambahan tali untuk luas samping besar}
        clause: MSC.1/Circ.1175/Rev.1
        reference: https://imorules.com/GUID-84485AAE-C834-467B-9EC7-A420C0A2413F.html
        evidence: secondary
        cases:
          - {when: A / Z > 1.2, then: 3}
          - {when: A / Z > 1.1, then: 2}
          - {when: A / Z > 0.9, then: 1}
          - otherwise: 0
      mooring_length:
        label: {en: Length of each mooring line, id: Panjang tiap tali tambat}
        formula: lines(Z, "length")
        unit: m
      mooring_load:
        label: {en: Breaking load of a mooring line, id: Beban putus tali tambat}
        formula: lines(Z, "mooring_load")
        unit: kN
      tow_load:
        label: {en: Breaking load of the tow line, id: Beban putus tali tunda}
        formula: lines(Z, "tow_load")
        unit: kN
    checks:
      - id: mooring-lines
        title:
          en: Mooring lines of enough length and strength
          id: Tali tambat yang cukup panjang dan kuat
        clause: *table_18_2
        evidence: unconfirmed
        actual: >-
          sum_of(ropes, row.count, row.kind == "mooring" and row.length >= mooring_length
          and row.breaking_load >= mooring_load)
        at_least: lines(Z, "number") + extra_lines
      - id: tow-line
        title: {en: Breaking load of a tow line of 180 m, id: Beban putus tali tunda 180 m}
        clause: *table_18_2
        evidence: unconfirmed
        actual: max_of(ropes, row.breaking_load, row.kind == "tow" and row.length >= 180)
        at_least: tow_load
        unit: kN
