# Section 18: bower anchors and their chain, from the equipment numeral.
reference: IACS Rec. 10 Rev.5 and UR A1, https://www.scribd.com/document/505125071/Anchor

inputs:
  anchors:
    type: list
    label: {en: Anchors, id: Jangkar}
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        default: bower
        favours_ship: relied_on
        assumption: {en: "A bower anchor, ready for use", id: Jangkar haluan yang siap dipakai}
        choices:
          bower: {label: {en: Bower anchor, id: Jangkar haluan}, spellings: [haluan]}
          spare: {label: {en: Spare anchor, id: Jangkar cadangan}, spellings: [cadangan]}
          stream: {label: {en: Stream anchor, id: Jangkar arus}, spellings: [arus]}
      count:
        type: integer
        at_least: 0
        at_most: 10
        label: {en: Number, id: Jumlah}
        default: 1
        assumption: {en: One anchor to a row, id: Satu jangkar per baris}
      mass:
        type: number
        unit: kg
        more_than: 0
        at_most: 60000
        label: {en: Mass of each, id: Massa tiap jangkar}
        spellings: [weight, berat]
      holding_power:
        type: choice
        label: {en: Holding power, id: Daya cengkeram}
        default: ordinary
        assumption: {en: An ordinary stockless anchor, id: Jangkar tanpa tongkat biasa}
        choices:
          ordinary: {label: {en: Ordinary, id: Biasa}, spellings: [stockless]}
          high: {label: {en: High, id: Tinggi}, spellings: [HHP]}
          very_high: {label: {en: Very high, id: Sangat tinggi}, spellings: [VHHP, SHHP]}
      chain_length:
        type: number
        unit: m
        at_least: 0
        at_most: 1000
        label: {en: Length of chain on each, id: Panjang rantai tiap jangkar}
      chain_diameter:
        type: number
        unit: mm
        more_than: 0
        at_most: 200
        label: {en: Diameter of the chain, id: Diameter rantai}
      chain_grade:
        type: choice
        label: {en: Grade of the chain, id: Mutu rantai}
        default: grade_1
        assumption:
          en: Grade 1, which needs the thickest chain
          id: Mutu 1, yang memerlukan rantai paling tebal
        choices:
          grade_1: {label: {en: Grade 1, id: Mutu 1}, spellings: ["1", U1, K1]}
          grade_2: {label: {en: Grade 2, id: Mutu 2}, spellings: ["2", U2, K2]}
          grade_3: {label: {en: Grade 3, id: Mutu 3}, spellings: ["3", U3, K3]}

symbols:
  Z: {field: numeral}

tables:
  # The mass of each anchor in kg, the length of both chains together in m, and diameters in mm.
  # One source prints 36 for grade 2 up to 550, and 45 for grade 3 up to 1220: both are taken as
  # misprints.
  equipment:
    type: banded
    label: {en: Anchors and chain, id: Jangkar dan rantai}
    clause: &table_18_2 {en: Table 18.2, id: Tabel 18.2}
    evidence: secondary
    outside: {below: hold, above: incomplete}
    columns: [mass, length, grade_1, grade_2, grade_3]
    total: 165174.5
    rows:
      - {more_than: 50, at_most: 70, value: [180, 220, 14, 12.5, 12.5]}
      - {more_than: 70, at_most: 90, value: [240, 220, 16, 14, 14]}
      - {more_than: 90, at_most: 110, value: [300, 247.5, 17.5, 16, 16]}
      - {more_than: 110, at_most: 130, value: [360, 247.5, 19, 17.5, 17.5]}
      - {more_than: 130, at_most: 150, value: [420, 275, 20.5, 17.5, 17.5]}
      - {more_than: 150, at_most: 175, value: [480, 275, 22, 19, 19]}
      - {more_than: 175, at_most: 205, value: [570, 302.5, 24, 20.5, 20.5]}
      - {more_than: 205, at_most: 240, value: [660, 302.5, 26, 22, 20.5]}
      - {more_than: 240, at_most: 280, value: [780, 330, 28, 24, 22]}
      - {more_than: 280, at_most: 320, value: [900, 357.5, 30, 26, 24]}
      - {more_than: 320, at_most: 360, value: [1020, 357.5, 32, 28, 24]}
      - {more_than: 360, at_most: 400, value: [1140, 385, 34, 30, 26]}
      - {more_than: 400, at_most: 450, value: [1290, 385, 36, 32, 28]}
      - {more_than: 450, at_most: 500, value: [1440, 412.5, 38, 34, 30]}
      - {more_than: 500, at_most: 550, value: [1590, 412.5, 40, 34, 30]}
      - {more_than: 550, at_most: 600, value: [1740, 440, 42, 36, 32]}
      - {more_than: 600, at_most: 660, value: [1920, 440, 44, 38, 34]}
      - {more_than: 660, at_most: 720, value: [2100, 440, 46, 40, 36]}
      - {more_than: 720, at_most: 780, value: [2280, 467.5, 48, 42, 36]}
      - {more_than: 780, at_most: 840, value: [2460, 467.5, 50, 44, 38]}
      - {more_than: 840, at_most: 910, value: [2640, 467.5, 52, 46, 40]}
      - {more_than: 910, at_most: 980, value: [2850, 495, 54, 48, 42]}
      - {more_than: 980, at_most: 1060, value: [3060, 495, 56, 50, 44]}
      - {more_than: 1060, at_most: 1140, value: [3300, 495, 58, 50, 46]}
      - {more_than: 1140, at_most: 1220, value: [3540, 522.5, 60, 52, 46]}
      - {more_than: 1220, at_most: 1300, value: [3780, 522.5, 62, 54, 48]}
      - {more_than: 1300, at_most: 1390, value: [4050, 522.5, 64, 56, 50]}
      - {more_than: 1390, at_most: 1480, value: [4320, 550, 66, 58, 50]}
      - {more_than: 1480, at_most: 1570, value: [4590, 550, 68, 60, 52]}
      - {more_than: 1570, at_most: 1670, value: [4890, 550, 70, 62, 54]}
      - {more_than: 1670, at_most: 1790, value: [5250, 577.5, 73, 64, 56]}
      - {more_than: 1790, at_most: 1930, value: [5610, 577.5, 76, 66, 58]}
      - {more_than: 1930, at_most: 2080, value: [6000, 577.5, 78, 68, 60]}
      - {more_than: 2080, at_most: 2230, value: [6450, 605, 81, 70, 62]}
      - {more_than: 2230, at_most: 2380, value: [6900, 605, 84, 73, 64]}
      - {more_than: 2380, at_most: 2530, value: [7350, 605, 87, 76, 66]}
      - {more_than: 2530, at_most: 2700, value: [7800, 632.5, 90, 78, 68]}
      - {more_than: 2700, at_most: 2870, value: [8300, 632.5, 92, 81, 70]}
      - {more_than: 2870, at_most: 3040, value: [8700, 632.5, 95, 84, 73]}
      - {more_than: 3040, at_most: 3210, value: [9300, 660, 97, 84, 76]}
      - {more_than: 3210, at_most: 3400, value: [9900, 660, 100, 87, 78]}

functions:
  # Whoever meets the table needs no reduction. A ship that may have one is not failed for less.
  reduction:
    label: {en: Reduction from the table, id: Pengurangan dari tabel}
    takes: {share: ""}
    cases:
      - {when: not may_have_less or share >= 1, then: 1}
      - no_formula:
          en: It is less than the table asks. This ship may have less, by a rule that was not read
          id: Kurang dari tabel. Kapal ini boleh kurang, menurut aturan yang belum dibaca

sections:
  - id: anchors
    title: {en: Anchors and chain, id: Jangkar dan rantai}
    values:
      numeral:
        label: {en: Equipment numeral, id: Angka perlengkapan}
        symbol: Z
        formula: steel.equipment_numeral
        headline: true
      anchor_mass:
        label: {en: Mass of each bower anchor, id: Massa tiap jangkar haluan}
        formula: equipment(Z, "mass")
        unit: kg
        headline: true
      chain_length:
        label: {en: Total length of chain, id: Panjang total rantai}
        formula: equipment(Z, "length")
        unit: m
        headline: true
      d_1:
        label: {en: Chain of grade 1, id: Rantai mutu 1}
        formula: equipment(Z, "grade_1")
        unit: mm
        headline: true
      d_2:
        label: {en: Chain of grade 2, id: Rantai mutu 2}
        formula: equipment(Z, "grade_2")
        unit: mm
        headline: true
      d_3:
        label: {en: Chain of grade 3, id: Rantai mutu 3}
        formula: equipment(Z, "grade_3")
        unit: mm
        headline: true
      may_have_less:
        label: {en: She may have less than the table, id: Kapal boleh kurang dari tabel}
        formula: >-
          service_range in ["L", "T"] or type in ["tug", "fishing"] or steel.is_barge or Z <= 50
        assume: false
        assumption: {en: The table holds in full, id: Tabel berlaku penuh}
      bowers_required:
        label: {en: Bower anchors required, id: Jumlah jangkar haluan yang disyaratkan}
        formula: 2                  # a third anchor, from Z = 205, is a spare
      bowers:
        label: {en: Bower anchors, id: Jumlah jangkar haluan}
        formula: sum_of(anchors, row.count, row.kind == "bower")
      chain_aboard:
        label: {en: Chain on the bower anchors, id: Rantai pada jangkar haluan}
        formula: sum_of(anchors, row.count * row.chain_length, row.kind == "bower")
        unit: m
    checks:
      - id: anchor-count
        title: {en: Number of bower anchors, id: Jumlah jangkar haluan}
        clause: *table_18_2
        evidence: secondary
        actual: bowers
        at_least: bowers_required * reduction(bowers / bowers_required)
      - id: chain-length
        title: {en: Total length of chain, id: Panjang total rantai}
        clause: *table_18_2
        evidence: secondary
        actual: chain_aboard
        at_least: chain_length * reduction(chain_aboard / chain_length)
        unit: m

  - id: bowers
    title: {en: Each bower anchor, id: Setiap jangkar haluan}
    for_each: anchors
    where: item.kind == "bower" and item.count > 0
    values:
      mass_required:
        label: {en: Mass for its holding power, id: Massa menurut daya cengkeramnya}
        unit: kg
        cases:
          - {when: item.holding_power == "ordinary", then: anchor_mass}
          - when: item.holding_power == "high"
            then: 0.75 * anchor_mass
            clause: 18.C.4
            evidence: secondary
          - {otherwise: 0.5 * anchor_mass, clause: 18.C.5, evidence: unconfirmed}
      d_required:
        label: {en: Diameter for its grade, id: Diameter menurut mutunya}
        formula: equipment(Z, item.chain_grade)
        unit: mm
    checks:
      - id: anchor-mass
        title: {en: Mass of the anchor, id: Massa jangkar}
        clause: *table_18_2
        evidence: secondary
        actual: item.mass
        at_least: mass_required * reduction(item.mass / mass_required)
        unit: kg
      - id: very-high-holding-mass
        title:
          en: Greatest mass of a very high holding power anchor
          id: Massa maksimum jangkar berdaya cengkeram sangat tinggi
        clause: 18.C.5
        evidence: secondary
        level: open_point               # the rule says "generally"
        applies: item.holding_power == "very_high"
        actual: item.mass
        at_most: 1500
        unit: kg
      - id: chain-diameter
        title: {en: Diameter of the chain, id: Diameter rantai}
        clause: *table_18_2
        evidence: secondary
        actual: item.chain_diameter
        at_least: d_required * reduction(item.chain_diameter / d_required)
        unit: mm
