# Section 11: watertight bulkheads.
reference: https://text-id.123dok.com/document/wyen45g1y-tebal-plat-sekat-pada-sekat-haluan.html

inputs:
  bulb_length:
    type: number
    unit: m
    at_least: 0
    at_most: 30
    label: {en: Length of the bulb forward of FP, id: Panjang bulbous bow di depan FP}
    default: 0
    favours_ship: relied_on
    assumption: {en: No bulbous bow, id: Tanpa bulbous bow}

tables:
  bulkheads_engine_aft:
    type: banded
    label: {en: "Bulkheads, engine aft", id: "Jumlah sekat, mesin di buritan"}
    clause: &table_11_1 {en: Table 11.1, id: Tabel 11.1}
    evidence: text
    key_unit: m
    outside: incomplete             # above 185 m the Society decides case by case
    rows:
      - {at_most: 65, value: 3}
      - {more_than: 65, at_most: 85, value: 4}
      - {more_than: 85, at_most: 105, value: 4}
      - {more_than: 105, at_most: 125, value: 5}
      - {more_than: 125, at_most: 145, value: 6}
      - {more_than: 145, at_most: 165, value: 7}
      - {more_than: 165, at_most: 185, value: 8}
  bulkheads_engine_elsewhere:
    type: banded
    label: {en: "Bulkheads, engine elsewhere", id: "Jumlah sekat, mesin di tempat lain"}
    clause: *table_11_1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {at_most: 65, value: 4}
      - {more_than: 65, at_most: 85, value: 4}
      - {more_than: 85, at_most: 105, value: 5}
      - {more_than: 105, at_most: 125, value: 6}
      - {more_than: 125, at_most: 145, value: 7}
      - {more_than: 145, at_most: 165, value: 8}
      - {more_than: 165, at_most: 185, value: 9}
  c_s_collision:
    type: keyed
    label: {en: "cs/f, collision bulkhead", id: "cs/f, sekat tubrukan"}
    clause: 11.B.3
    evidence: unconfirmed           # 0.33 is secondary
    outside: incomplete
    rows: {fixed: 0.33, one_fixed: 0.45, simply_supported: 0.66}
  c_s_other:
    type: keyed
    label: {en: "cs/f, other bulkheads", id: "cs/f, sekat lain"}
    clause: 11.B.3
    evidence: unconfirmed
    outside: incomplete
    rows: {fixed: 0.265, one_fixed: 0.36, simply_supported: 0.53}

sections:
  - id: bulkheads
    title: {en: Watertight bulkheads, id: Sekat kedap air}
    reference: https://id.scribd.com/document/558618754/18-KONST-SEKAT-KEDAP-BAB-11
    values:
      bulkheads_required:
        label: {en: Bulkheads required, id: Jumlah sekat yang disyaratkan}
        clause: *table_11_1
        evidence: text
        cases:
          - {when: engine_position == "aft", then: bulkheads_engine_aft(L)}
          - {when: engine_position == "elsewhere", then: bulkheads_engine_elsewhere(L)}
          - no_formula:
              en: The table has no column for a ship without an engine room
              id: Tabel tidak memuat kolom untuk kapal tanpa kamar mesin
    checks:
      - id: collision-bulkhead
        title: {en: Collision bulkhead, id: Sekat tubrukan}
        clause: 11.A.1.1
        evidence: text
        actual: count_of(bulkheads, row.kind == "collision")
        at_least: 1
      - id: aft-peak-bulkhead
        title: {en: Stern tube bulkhead, id: Sekat tabung poros}
        clause: 11.A.1.1
        evidence: text
        applies: not is_barge
        actual: count_of(bulkheads, row.kind == "aft_peak")
        at_least: 1
      - id: engine-room-bulkheads
        title: {en: Engine room bulkheads, id: Sekat kamar mesin}
        clause: 11.A.1.1
        evidence: text
        applies: engine_position != "none"
        actual: count_of(bulkheads, row.kind == "engine_room")
        at_least: if(engine_position == "aft", 1, 2)    # aft, the stern tube bulkhead is the other
      - id: bulkhead-count
        title: {en: Number of watertight bulkheads, id: Jumlah sekat kedap air}
        clause: *table_11_1
        evidence: text
        applies: not is_barge
        actual: count_of(bulkheads)
        at_least: bulkheads_required
        comment:
          en: BKI may accept fewer where the transverse strength is adequate (11.A.1.3).
          id: BKI dapat menerima jumlah lebih sedikit jika kekuatan melintang memadai (11.A.1.3).

  - id: collision-bulkhead
    title: {en: Position of the collision bulkhead, id: Letak sekat tubrukan}
    reference: https://id.scribd.com/document/558618754/18-KONST-SEKAT-KEDAP-BAB-11
    for_each: bulkheads
    where: item.kind == "collision"
    values:
      L_c:
        label: {en: Load line length, id: Panjang garis muat}
        formula: load_line_length
        unit: m
        assume: L
        favours_ship: open_point
        assumption: {en: The load line length equals L, id: Panjang garis muat sama dengan L}
      bulb_allowance:
        label: {en: Allowance for the bulb, id: Koreksi untuk bulbous bow}
        clause: 11.A.2.1
        evidence: secondary
        formula: min(bulb_length / 2, 0.015 * L_c, 3)
        unit: m
      furthest_aft:
        label: {en: Greatest distance, id: Jarak maksimum}
        clause: 11.A.2.1
        evidence: secondary
        unit: m
        cases:
          - {when: "keel_laid < date(2009, 1, 1)", then: 0.08 * L_c}
          # The 2026 edition has this limit. It is dated here from SOLAS II-1/12, which has it too.
          - otherwise: max(0.08 * L_c, 0.05 * L_c + 3)
        assume: 0.08 * L_c
        assumption:
          en: With no keel date, the older and narrower limit holds
          id: Tanpa tanggal peletakan lunas, berlaku batas lama yang lebih sempit
    checks:
      - id: collision-bulkhead-position
        title: {en: Distance of the collision bulkhead from FP, id: Jarak sekat tubrukan dari FP}
        clause: 11.A.2.1.1
        evidence: text
        applies: not is_pushed
        actual: from_fp + bulb_allowance
        at_least: min(0.05 * L_c, 10)
        at_most: furthest_aft
        unit: m

  - id: bulkhead-load
    title: {en: Load on bulkheads, id: Beban sekat}
    for_each: members
    where: >-
      item.part in ["bulkhead", "bulkhead_stiffener", "collision_bulkhead",
      "collision_bulkhead_stiffener"]
    symbols:
      R_eH: {field: item.yield_stress, unit: N/mm2}
      z_deck: {field: item.deck_height, unit: m}
      z: {field: item.z, unit: m}
    values:
      f:
        label: {en: Material factor for bulkheads, id: Faktor bahan untuk sekat}
        clause: 11.B
        evidence: secondary
        formula: 235 / R_eH
      design_load:
        label: {en: Design load, id: Beban rancangan}
        clause: 11.B
        evidence: unconfirmed           # 9.81 h is secondary; the 1 m above the deck is not
        unit: kN/m2
        cases:
          - {when: z <= z_deck, then: 9.81 * (z_deck + 1 - z)}
          - no_formula:
              en: The load centre is above the bulkhead deck
              id: Pusat beban berada di atas geladak sekat
    checks:
      - id: bulkhead-deck
        title: {en: The bulkhead deck is above water, id: Geladak sekat berada di atas air}
        level: query
        require: item.deck_height > draught
        comment:
          en: The deck is not above the waterline. Measure the height of the bulkhead
            deck from the base line.
          id: Geladak tidak berada di atas garis air. Ukur tinggi geladak sekat dari
            garis dasar.

  - id: bulkhead-plating
    title: {en: Bulkhead plating, id: Pelat sekat}
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      c_p:
        label: {en: Plating coefficient, id: Koefisien pelat}
        evidence: secondary
        formula: if(item.part == "collision_bulkhead", 1.1, 0.9) * sqrt(f)
      t_W:
        label: {en: Thickness for pressure, id: Tebal untuk tekanan}
        clause: 11.B.2
        evidence: secondary
        formula: with_tK(c_p * a * sqrt(p), k, tK_min)
        unit: mm
      t_min:
        label: {en: Least thickness, id: Tebal minimum}
        clause: 11.B.2
        evidence: secondary
        formula: 6.0 * sqrt(f)
        unit: mm
    checks:
      - id: bulkhead-thickness
        title: {en: Bulkhead plating thickness, id: Tebal pelat sekat}
        clause: 11.B.2
        evidence: secondary
        actual: item.thickness
        at_least: max(t_W, t_min)
        unit: mm

  - id: bulkhead-stiffeners
    title: {en: Bulkhead stiffeners, id: Penegar sekat}
    for_each: members
    where: item.part in ["bulkhead_stiffener", "collision_bulkhead_stiffener"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      c_s:
        label: {en: Stiffener coefficient, id: Koefisien penegar}
        cases:
          - {when: item.part == "bulkhead_stiffener", then: c_s_other(item.end_fixity) * f}
          - otherwise: c_s_collision(item.end_fixity) * f
      required_modulus:
        label:
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: c_s * a * l^2 * p
        unit: cm3
    checks:
      - id: bulkhead-stiffener-modulus
        title: {en: Section modulus of the stiffener, id: Modulus penampang penegar sekat}
        clause: 11.B.3
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
