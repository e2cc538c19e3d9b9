# Section 4: the loads of the sea and of cargo.
reference: https://pdfs.asia/excel-konstruksi-kapal.html

inputs:
  members:
    fields:
      z:
        type: number
        unit: m
        default: >-                 # any other part must give its z
          if(item.part == "bilge", 0,
          if(item.part == "sheer_strake", depth - item.width / 1000, submitted(item.z)))
        assumption:
          en: The strake is loaded at its lower edge
          id: Pusat beban lajur berada pada tepi bawahnya
      cargo_mass:
        type: number
        unit: t
        at_least: 0
        label: {en: Mass of cargo in the hold, id: Massa muatan di ruang muat}
      hold_volume:
        type: number
        unit: m3
        more_than: 0
        label: {en: Volume of the hold, id: Volume ruang muat}
      cargo_height:
        type: number
        unit: m
        more_than: 0
        at_most: 60
        label: {en: Height of the cargo space, id: Tinggi ruang muat}

tables:
  c_RW:
    type: keyed
    label: {en: Service range coefficient, id: Koefisien daerah pelayaran}
    clause: 4.A.2.2
    evidence: secondary
    outside: incomplete
    rows: {unrestricted: 1.00, P: 0.90, L: 0.75, T: 0.60}

functions:
  side_load:
    label: {en: Side load, id: Beban sisi}
    evidence: secondary
    takes: {z: m, p_0: kN/m2, c_F: ""}
    unit: kN/m2
    cases:
      - {when: z <= T, then: 10 * (T - z) + p_0 * c_F * (1 + z / T), clause: 4.B.2.1.1}
      - {otherwise: p_0 * c_F * 20 / (10 + z - T), clause: 4.B.2.1.2}

sections:
  - id: coefficients
    title: {en: Coefficients of the ship, id: Koefisien kapal}
    values:
      C_B:
        label: {en: Block coefficient for loads, id: Koefisien blok untuk beban}
        evidence: secondary
        cases:
          - {when: block_coefficient >= 0.60, then: block_coefficient}
          - {otherwise: 0.60, evidence: unconfirmed}
      c_0:
        label: {en: Wave coefficient, id: Koefisien gelombang}
        clause: 4.A.2.2
        evidence: secondary
        cases:
          - {when: L < 90, then: L / 25 + 4.1}
          - {when: L <= 300, then: 10.75 - ((300 - L) / 100)^1.5}
          - {when: L <= 350, then: 10.75}
          - {when: L <= 500, then: 10.75 - ((L - 350) / 150)^1.5}
          - no_formula:
              en: No wave coefficient is established above 500 m
              id: Koefisien gelombang di atas 500 m belum dipastikan
      c_L:
        label: {en: Length coefficient, id: Koefisien panjang}
        clause: 4.A.2.2
        evidence: secondary
        formula: sqrt(min(L, 90) / 90)
      p_01:
        label: {en: Basic load in beam seas, id: Beban dasar pada gelombang samping}
        clause: 4.A.2.2
        evidence: secondary
        formula: 2.6 * (C_B + 0.7) * c_0 * c_L * c_RW(service_range)
        unit: kN/m2
      F:
        label: {en: Acceleration amidships, id: Percepatan di tengah kapal}
        clause: 4.C.1
        evidence: secondary
        cases:
          - {when: v_0 >= sqrt(L), then: 0.11 * v_0 / sqrt(L)}
          - {otherwise: 0.11, evidence: unconfirmed}    # v0 is not taken below sqrt(L)

  - id: basic-load
    title: {en: Basic load, id: Beban dasar}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal", "side_shell",
      "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal", "web_frame",
      "side_stringer", "deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar"]
    values:
      f:
        label: {en: Probability factor, id: Faktor peluang}
        clause: 4.A.2.2
        evidence: secondary
        cases:
          - when: >-
              item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck"]
            then: 1.0
          - when: >-
              item.part in ["web_frame", "side_stringer", "deck_transverse", "deck_girder",
              "pillar"]
            then: 0.60
          - otherwise: 0.75
      p_0:
        label: {en: Basic external dynamic load, id: Beban dinamis luar dasar}
        clause: 4.A.2.2
        evidence: secondary
        formula: 2.1 * (C_B + 0.7) * c_0 * c_L * f * c_RW(service_range)
        unit: kN/m2

  - id: shell-distribution
    title: {en: Distribution of the shell load, id: Distribusi beban kulit}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal", "side_shell",
      "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal", "web_frame",
      "side_stringer"]
    values:
      c_F:
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: &table_4_1 {en: Table 4.1, id: Tabel 4.1}
        evidence: secondary
        cases:
          - {when: x_L < 0.2, then: "1 + 5 / C_B * (0.2 - max(x_L, 0.1))"}
          - {when: x_L < 0.7, then: 1.0}
          - otherwise: 1 + 20 / C_B * (min(x_L, 0.93) - 0.7)^2

  - id: bottom-load
    title: {en: Load on the bottom, id: Beban alas}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal"]
    values:
      design_load:
        label: &design_load {en: Design load, id: Beban rancangan}
        symbol: p_B
        clause: 4.B.3
        evidence: secondary
        formula: 10 * T + p_0 * c_F
        unit: kN/m2

  - id: side-load
    title: {en: Load on the side, id: Beban sisi}
    for_each: members
    where: >-
      item.part in ["side_shell", "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal",
      "web_frame", "side_stringer"]
    values:
      design_load:
        label: *design_load
        symbol: p_s
        formula: side_load(item.z, p_0, c_F)
        unit: kN/m2

  - id: acceleration
    title: {en: Vertical acceleration, id: Percepatan vertikal}
    for_each: members
    where: >-
      item.part in ["inner_bottom", "inner_bottom_longitudinal"] or bounds_tank
      or (item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar"] and (item.deck_kind in ["second", "lower", "accommodation", "machinery"]
      or item.cargo_load > 0 or under_wheels))
    values:
      m_0: {label: {en: Factor at the aft end, id: Faktor di ujung belakang}, formula: 1.5 + F}
      m:
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: 4.C.1
        evidence: unconfirmed
        cases:
          - {when: x_L < 0.2, then: m_0 - 5 * (m_0 - 1) * x_L}
          - {when: x_L < 0.7, then: 1.0, evidence: secondary}
          - otherwise: 1 + (m_0 + 1) / 0.3 * (x_L - 0.7)
      a_v:
        label: {en: Acceleration factor, id: Faktor percepatan}
        clause: 4.C.1
        evidence: secondary
        formula: F * m

  - id: exposed-deck-load
    title: {en: Load on exposed decks, id: Beban geladak terbuka}
    reference: https://www.scribd.com/document/384097844/Profile-Construction-Fv-Astrofengia
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar"] and item.deck_kind in ["weather", "forecastle", "superstructure"]
    values:
      c_D:                          # x/L is not limited to 0.1 and 0.93 here: the safe reading
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: *table_4_1
        evidence: secondary
        cases:
          - {when: x_L < 0.2, then: 1.2 - x_L}
          - {when: x_L < 0.7, then: 1.0}
          - otherwise: 1 + (0.15 * clamp(L, 100, 250) - 10) / 3 * (x_L - 0.7)
      z_D:
        label: {en: Height of the weather deck, id: Tinggi geladak cuaca}
        unit: m
        cases:
          - {when: item.deck_kind == "weather" and item.part != "pillar", then: item.z}
          - otherwise: H
        assume: H
        favours_ship: relied_on
        assumption: {en: The deck is at the ship's depth, id: Geladak berada pada tinggi kapal}
      p_D:
        label: {en: Weather deck load, id: Beban geladak cuaca}
        clause: 4.B.1.1
        evidence: secondary
        formula: p_0 * 20 * T / ((10 + z_D - T) * H) * c_D
        unit: kN/m2
      p_Dmin:
        label: {en: Least weather deck load, id: Beban geladak cuaca minimum}
        clause: 4.B.1.2
        evidence: secondary
        formula: max(16 * f, 0.7 * p_0)
        unit: kN/m2
      design_load:
        label: *design_load
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind == "superstructure"      # always above a wheelhouse top's 2.5
            then: max(1 - (item.z - H) / 10, 0.5) * max(p_D, p_Dmin)
            clause: 4.B.5
          - {otherwise: "max(p_D, p_Dmin)", clause: 4.B.1}
      p_L:
        label: &cargo_load {en: Cargo load, id: Beban muatan}
        clause: 4.C.1
        evidence: secondary
        unit: kN/m2
        cases:
          - {when: item.cargo_load > 0, then: item.cargo_load * (1 + a_v)}
          - otherwise: 0

  - id: inner-deck-load
    title: {en: Load on enclosed decks, id: Beban geladak tertutup}
    reference: https://github.com/fetza23/ship_structure_calculations
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar"] and item.deck_kind in ["second", "lower", "accommodation", "machinery"]
    symbols:
      h_cargo: {field: item.cargo_height, unit: m}
    values:
      p_static:
        label: &static_load {en: Static load, id: Beban statis}
        clause: 4.C
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind == "accommodation"
            then: max(item.cargo_load, 3.5)
            evidence: unconfirmed
          - when: item.deck_kind == "machinery"
            then: max(item.cargo_load, 8)
            evidence: unconfirmed
          - {when: item.cargo_load > 0, then: item.cargo_load}
          - otherwise: max(7 * h_cargo, 15)
      design_load:
        label: *design_load
        symbol: p_L
        clause: 4.C
        evidence: secondary
        formula: p_static * (1 + a_v)
        unit: kN/m2

  # No cargo is assumed, unless the ship's type or her other members show that the deck has some.
  - id: deck-cargo
    title: {en: Cargo on the upper deck, id: Muatan di geladak utama}
    level: open_point
    applies: >-
      is_pontoon
      or any_of(members, row.part == "deck" and row.deck_kind == "weather" and row.cargo_load > 0)
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar"] and item.deck_kind == "weather" and amidships
    checks:
      - id: deck-cargo-stated
        title:
          en: The cargo load is stated, as 0 if there is none
          id: Beban muatan dinyatakan, dengan 0 jika tidak ada
        clause: 4.C.1
        evidence: secondary
        require: submitted(item.cargo_load) >= 0

  - id: inner-bottom-load
    title: {en: Load on the inner bottom, id: Beban alas dalam}
    for_each: members
    where: item.part in ["inner_bottom", "inner_bottom_longitudinal"]
    symbols:
      G: {field: item.cargo_mass, unit: t}
      V: {field: item.hold_volume, unit: m3}
      h_cargo: {field: item.cargo_height, unit: m}
      h_DB: {field: double_bottom_height, unit: m}
    values:
      double_bottom_height:
        label: {en: Height of the double bottom, id: Tinggi alas ganda}
        formula: item.z
        unit: m
        assume: h_rule
        favours_ship: open_point
        assumption:
          en: The double bottom has the rule's height
          id: Tinggi alas ganda sesuai peraturan
      p_static:
        label: *static_load
        clause: 4.C.2.1
        evidence: secondary
        first_known:
          - max(9.81 * G / V * h_cargo, submitted(item.cargo_load))
          - 9.81 * G / V * h_cargo
          - submitted(item.cargo_load)
        unit: kN/m2
      p_i:
        label: *cargo_load
        clause: 4.C.2.1
        evidence: secondary
        formula: p_static * (1 + a_v)
        unit: kN/m2
      p_flooded:
        label: {en: Load from a holed bottom, id: Beban akibat alas bocor}
        clause: 8.B.4.1
        evidence: secondary
        formula: 10 * (T - h_DB)
        unit: kN/m2
      design_load:
        label: *design_load
        clause: 8.B.4.1
        evidence: secondary
        formula: max(p_i, p_flooded, item.tank_pressure)
        unit: kN/m2
