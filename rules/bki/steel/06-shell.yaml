# Section 6: bottom and side plating.
reference: https://github.com/fetza23/ship_structure_calculations

inputs:
  members:
    fields:
      y:
        type: number
        unit: m
        default: breadth / 2
        assumption: {en: The member is at the full breadth, id: Elemen berada pada lebar penuh}
      hull_girder_stress:
        type: number
        unit: N/mm2
        at_least: 0
        at_most: 400
        label: {en: Design hull girder bending stress, id: Tegangan lentur rancangan lambung}

tables:
  n_f:
    type: keyed
    label: {en: Framing factor, id: Faktor sistem gading}
    clause: 6.A
    evidence: secondary
    outside: incomplete
    rows: {transverse: 1.0, longitudinal: 0.83}
  region_inner_point:
    type: keyed
    label: {en: x/L of a region nearest to amidships, id: x/L suatu daerah yang terdekat ke tengah}
    outside: incomplete
    rows: {aft: 0.1, aft_body: 0.3, midship: 0.5, fore_body: 0.7, fore: 0.9}

sections:
  - id: stresses
    title: {en: Hull girder stresses, id: Tegangan lambung}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal"]
      or (L >= 90 and item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake"])
    values:
      sigma_perm:
        label: {en: Permissible stress, id: Tegangan izin}
        clause: 6.B.1.2
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: L < 90, then: (0.8 + L / 450) * 230 / k}
          - otherwise: 230 / k
      sigma_LB:
        label: {en: First estimate at the bottom, id: Perkiraan awal di alas}
        clause: 6.B.1.2
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: L < 90, then: 12.6 * sqrt(L) / k}
          - otherwise: 120 / k
      x_inner:
        label: {en: Position for the stress, id: Letak untuk tegangan}
        first_known: [item.x / L, region_inner_point(item.region)]
      # The whole stress acts over the middle 0.4 L. Beyond that it falls to nothing at the ends,
      # but more slowly than the wave moment does, since the section modulus falls too.
      c_end:
        label: {en: Share of the stress amidships, id: Bagian dari tegangan di tengah kapal}
        cases:
          - {when: amidships, then: 1}
          - {otherwise: "max(min(x_inner, 1 - x_inner), 0) / 0.3", evidence: unconfirmed}
        assume: 1
        assumption: {en: The stress amidships, id: Tegangan di tengah kapal}
      sigma_estimate:
        label: {en: Estimate at the member, id: Perkiraan pada elemen}
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: 'item.part in ["side_shell", "sheer_strake"]', then: 0.76 * sigma_LB * c_end}
          # Beam theory: the stress at the deck is greater as its section modulus is less.
          - when: item.part == "deck_longitudinal" and item.deck_kind == "weather"
            then: sigma_LB * max(bottom_modulus / deck_modulus, 1) * c_end
            evidence: unconfirmed
          - otherwise: sigma_LB * c_end
      sigma_L:
        label: {en: Hull girder bending stress, id: Tegangan lentur lambung}
        unit: N/mm2
        cases:
          - {when: item.hull_girder_stress < sigma_perm, then: item.hull_girder_stress}
          - no_formula:
              en: The hull girder stress alone reaches the permissible stress
              id: Tegangan lambung saja sudah mencapai tegangan izin
        assume: sigma_estimate
        favours_ship: relied_on
        assumption:
          en: Estimated from the rule's first approximation
          id: Diperkirakan dari pendekatan awal peraturan

  - id: shell
    title: {en: Least shell thickness, id: Tebal kulit minimum}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake"]
    symbols:
      L_t: {field: L_min, unit: m}
    values:
      in_end_part:
        label: {en: In an end part, id: Di bagian ujung kapal}
        clause: 6.B.1.1
        evidence: secondary
        first_known: [item.x / L <= 0.1 or item.x / L >= 1 - 0.05, item.region == "aft"]
      L_min:                        # so that no longer ship may have a thinner shell
        label: {en: L for the least thickness, id: L untuk tebal minimum}
        unit: m
        cases:
          - {when: L <= 12 * H, then: L}
          - {otherwise: 12 * H, evidence: unconfirmed}
      t_cap:
        label: {en: Cap on the least thickness, id: Batas atas tebal minimum}
        formula: 16
        unit: mm
      t_min:
        label: {en: Least thickness, id: Tebal minimum}
        clause: 6.B.3
        evidence: secondary
        unit: mm
        cases:
          - {when: L_t < 50, then: (1.5 - 0.01 * L_t) * sqrt(L_t * k)}
          - {when: sqrt(L_t * k) <= t_cap, then: sqrt(L_t * k)}
          - {otherwise: t_cap, evidence: unconfirmed}

  # A keel, bilge or sheer strake is given the spacing and framing of the plating beside it.
  - id: bottom-plating
    title: {en: Thickness as bottom plating, id: Tebal sebagai pelat alas}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge"]
    symbols:
      a: {field: item.spacing, unit: m}
      p_B: {field: design_load, unit: kN/m2}
    values:
      t_B1:
        label: &with_hull_girder
          en: Thickness for pressure and hull girder stress
          id: Tebal untuk tekanan dan tegangan lambung
        evidence: secondary
        unit: mm
        cases:
          - when: L < 90
            then: with_tK(1.9 * n_f(item.framing) * a * sqrt(p_B * k), k, tK_min)
            clause: 6.B.1.1
          - otherwise: >-
              with_tK(18.3 * n_f(item.framing) * a * sqrt(p_B / (sigma_perm - 0.89 * sigma_L)),
              k, tK_min)
            clause: 6.B.1.2
      t_B2:
        label: &for_pressure {en: Thickness for pressure, id: Tebal untuk tekanan}
        clause: 6.B.1
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p_B * k), k, tK_min)
        unit: mm
      t_B:
        label: {en: Required bottom thickness, id: Tebal alas yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: L < 90 and in_end_part, then: "max(f_barge * t_B2, t_min)"}
          - otherwise: max(f_barge * max(t_B1, t_B2), t_min)

  - id: bottom-shell
    title: {en: Bottom shell, id: Kulit alas}
    reference: https://text-id.123dok.com/document/7q07d92lz-plat-alas-lajur-bilga-plat-sisi-kapal.html
    for_each: members
    where: item.part == "bottom_shell"
    checks:
      - id: bottom-thickness
        title: {en: Bottom plating thickness, id: Tebal pelat alas}
        clause: 6.B.1
        evidence: secondary
        actual: item.thickness
        at_least: t_B
        unit: mm

  - id: beam-sea-plating
    title: {en: Side plating in beam seas, id: Pelat sisi pada gelombang samping}
    for_each: members
    where: L >= 90 and item.part in ["bilge", "side_shell", "sheer_strake"]
    symbols:
      a: {field: item.spacing, unit: m}
      y: {field: item.y, unit: m}
      z: {field: item.z, unit: m}
    values:
      p_s1:
        label: {en: Side load in beam seas, id: Beban sisi pada gelombang samping}
        clause: 4.B.2.1
        evidence: secondary
        unit: kN/m2
        cases:
          - when: z <= T
            then: 10 * (T - z) + p_01 * (1 + z / T * (2 - z / T)) * 2 * abs(y) / B
          - {otherwise: p_01 * 20 / (5 + z - T) * abs(y) / B, evidence: unconfirmed}
      sigma_Pl:                     # from 90 m up, this is also the rule's sigma_Plmax
        label: {en: Permissible plate stress, id: Tegangan izin pelat}
        clause: 6.C.1.2
        evidence: secondary
        formula: sqrt(sigma_perm^2 - 3 * (55 / k)^2) - 0.89 * sigma_L
        unit: N/mm2
      t_S3:
        label: {en: Thickness for beam seas, id: Tebal untuk gelombang samping}
        clause: 6.C.1.2
        evidence: secondary
        formula: with_tK(18.3 * n_f(item.framing) * a * sqrt(p_s1 / sigma_Pl), k, tK_min)
        unit: mm

  - id: side-plating
    title: {en: Thickness as side plating, id: Tebal sebagai pelat sisi}
    for_each: members
    where: item.part in ["bilge", "side_shell", "sheer_strake"]
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      p_s:
        label: {en: Side load, id: Beban sisi}
        unit: kN/m2
        cases:
          - {when: item.part == "bilge", then: "side_load(item.z, p_0, c_F)"}
          - otherwise: design_load
      t_S1:
        label: *with_hull_girder
        evidence: secondary
        unit: mm
        cases:
          - when: L < 90
            then: with_tK(1.9 * n_f(item.framing) * a * sqrt(p_s * k), k, tK_min)
            clause: 6.C.1.1
          - otherwise: with_tK(18.3 * n_f(item.framing) * a * sqrt(p_s / sigma_Pl), k, tK_min)
            clause: 6.C.1.2
      t_S2:
        label: *for_pressure
        clause: 6.C.1
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p_s * k), k, tK_min)
        unit: mm
      t_S:
        label: {en: Required side thickness, id: Tebal sisi yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: L >= 90, then: "max(f_barge * max(t_S1, t_S2, t_S3), t_min)"}
          - {when: in_end_part, then: "max(f_barge * t_S2, t_min)", evidence: unconfirmed}
          - otherwise: max(f_barge * t_S1, t_min)

  - id: side-shell
    title: {en: Side shell, id: Kulit sisi}
    for_each: members
    where: item.part == "side_shell"
    checks:
      - id: side-thickness
        title: {en: Side plating thickness, id: Tebal pelat sisi}
        clause: 6.C.1
        evidence: secondary
        actual: item.thickness
        at_least: t_S
        unit: mm

  - id: middle-length
    title: {en: Members of the middle 0.7 L, id: "Elemen pada 0,7 L tengah kapal"}
    for_each: members
    where: item.part in ["keel", "centre_girder", "floor"]
    values:
      in_middle:                    # the extent is unconfirmed, and so is each reduction beyond it
        label: {en: Within the middle 0.7 L, id: "Dalam 0,7 L tengah kapal"}
        first_known: [abs(item.x / L - 0.5) <= 0.7 / 2, 'item.region not in ["aft", "fore"]']

  - id: keel
    title: {en: Keel plate, id: Pelat lunas}
    for_each: members
    where: item.part == "keel"
    values:
      under_engine:
        label: {en: Aft and under the engine, id: Di buritan dan di bawah mesin}
        formula: x_L < 0.15 and engine_position == "aft"
      t_FK:
        label: {en: Required keel thickness, id: Tebal lunas yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: in_middle, then: t_B + 2.0}
          - {when: under_engine, then: t_B + 2.0, evidence: unconfirmed}
          - {otherwise: t_B, evidence: unconfirmed}
    checks:
      - id: keel-thickness
        title: {en: Keel plate thickness, id: Tebal pelat lunas}
        clause: 6.B.5.1
        evidence: secondary
        actual: item.thickness
        at_least: t_FK
        unit: mm
      - id: keel-width
        title: {en: Keel plate width, id: Lebar pelat lunas}
        clause: 6.B.5.1
        evidence: unconfirmed           # 800 + 5 L is secondary; the 1800 is not
        actual: item.width
        at_least: min(800 + 5 * L, 1800)
        unit: mm

  - id: bilge
    title: {en: Bilge strake, id: Lajur bilga}
    reference: https://text-id.123dok.com/document/7q07d92lz-plat-alas-lajur-bilga-plat-sisi-kapal.html
    for_each: members
    where: item.part == "bilge"
    checks:
      - id: bilge-thickness
        title: {en: Bilge strake thickness, id: Tebal lajur bilga}
        clause: 6.B.4
        evidence: secondary
        actual: item.thickness
        at_least: max(t_B, t_S)
        unit: mm
      - id: bilge-width
        title: {en: Bilge strake width, id: Lebar lajur bilga}
        clause: 6.B.4
        evidence: secondary
        actual: item.width
        at_least: 800 + 5 * L
        unit: mm

  - id: sheer-strake
    title: {en: Sheer strake, id: Lajur sisi atas}
    for_each: members
    where: item.part == "sheer_strake"
    values:
      t_deck:
        label:
          en: Required thickness of the deck beside it
          id: Tebal yang disyaratkan untuk geladak di sebelahnya
        symbol: t_D
        formula: >-
          max_of(members, row.t_D, row.part == "deck" and row.deck_kind == "weather"
          and not row.between_hatches
          and (abs(row.x_L - x_L) <= 0.1 or (row.amidships and amidships)))
        unit: mm
    checks:
      - id: sheer-strake-thickness
        title: {en: Sheer strake thickness, id: Tebal lajur sisi atas}
        clause: 6.C.3.2
        evidence: secondary
        actual: item.thickness
        at_least: max(0.5 * (t_deck + t_S), t_S)
        unit: mm
      - id: sheer-strake-width
        title: {en: Sheer strake width, id: Lebar lajur sisi atas}
        clause: 6.C.3
        evidence: secondary
        actual: item.width
        at_least: min(800 + 5 * L, 1800)
        unit: mm
