# Section 9: frames and longitudinals.
reference: https://github.com/fetza23/ship_structure_calculations

inputs:
  members:
    fields:
      lower_bracket:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Length of the lower bracket, id: Panjang lutut bawah}
        default: 0
        assumption: &no_bracket {en: No bracket, id: Tanpa lutut}
      upper_bracket:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Length of the upper bracket, id: Panjang lutut atas}
        default: 0
        assumption: *no_bracket
      curve_height:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Height of the frame's curve, id: Tinggi lengkungan gading}
        default: 0
        assumption: {en: A straight frame, id: Gading lurus}

sections:
  - id: coefficients
    values:
      n:
        label: {en: Length factor of main frames, id: Faktor panjang untuk gading utama}
        clause: 9.A.2.1.1
        evidence: secondary
        cases:
          - {when: L < 100, then: 0.9 - 0.0035 * L}
          - otherwise: 0.55

  # A tween-deck frame takes the end moment of the beam of the cargo deck below it. That is the most
  # heavily loaded beam listed within 0.1 L of the frame, or amidships with it.
  - id: tween-deck-load
    title: {en: Least load on tween-deck frames, id: Beban minimum gading geladak antara}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    for_each: members
    where: item.part == "tween_deck_frame"
    values:
      p_beam:
        label: {en: Load from the deck beam below, id: Beban dari balok geladak di bawahnya}
        clause: 9.A.3.2
        unit: kN/m2
        cases:
          - when: >-
              any_of(members, row.part == "deck_beam" and row.deck_kind in ["second", "lower"]
              and (abs(row.x_L - x_L) <= 0.1 or (row.amidships and amidships)))
            then: >-
              0.4 * max_of(members, row.design_load * (row.span / frame_span)^2,
              row.part == "deck_beam" and row.deck_kind in ["second", "lower"]
              and (abs(row.x_L - x_L) <= 0.1 or (row.amidships and amidships)))
          - otherwise: 0

  - id: frames
    title: {en: Frames, id: Gading}
    reference: https://text-id.123dok.com/document/ozll47p6z-perhitungan-gading-gading-perencanaan-kapal-tunda-tug-boat-tb-a-leviathana-2-x-1600-bhp-diponegoro-university-institutional-repository-undip-ir.html
    for_each: members
    where: item.part in ["frame", "tween_deck_frame"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: frame_span, unit: m}
      l_Ku: {field: item.lower_bracket, unit: m}
      l_Ko: {field: item.upper_bracket, unit: m}
      s: {field: item.curve_height, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      frame_span:
        label: {en: Span for the formula, id: Panjang tak ditumpu untuk rumus}
        unit: m
        cases:
          - {when: item.span >= 2.0, then: item.span}
          - {otherwise: 2.0, evidence: unconfirmed}
      c:
        label: {en: Bracket factor of main frames, id: Faktor lutut gading utama}
        evidence: secondary
        formula: max(1 - (l_Ku + 0.4 * l_Ko) / l, 0.6)
      c_r:
        label: {en: Curvature factor, id: Faktor kelengkungan}
        evidence: secondary
        formula: max(1 - 2 * s / l, 0.75)
      required_modulus:
        label: &required_modulus
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        unit: cm3
        cases:
          - {when: item.part == "frame", then: n * c * a * l^2 * p * c_r * k, clause: 9.A.2.1.1}
          - {when: p >= p_beam, then: 0.55 * a * l^2 * p * c_r * k, clause: 9.A.3.2}
          - otherwise: 0.55 * a * l^2 * p_beam * c_r * k
            clause: 9.A.3.2
            evidence: unconfirmed       # which span and which deck are meant is remembered
    checks:
      - id: frame-modulus
        title: {en: Section modulus of the frame, id: Modulus penampang gading}
        clause: 9.A
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: web-frames
    title: {en: Web frames and side stringers, id: Gading besar dan senta sisi}
    for_each: members
    where: item.part in ["web_frame", "side_stringer"]
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: 0.55 * e * l^2 * p * k
        unit: cm3
    checks:
      - id: web-frame-modulus
        title: {en: "Section modulus, without cross ties", id: Modulus penampang tanpa pengikat}
        clause: 9.A.5.3
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: stiffener-load
    title: {en: Governing load, id: Beban yang menentukan}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal", "deck_beam", "deck_transverse", "deck_girder", "pillar"]
    values:
      p_max:
        label: {en: Greater of sea and cargo load, id: Yang terbesar dari beban laut dan muatan}
        symbol: p
        unit: kN/m2
        cases:
          - when: >-
              item.part in ["deck_longitudinal", "deck_beam", "deck_transverse", "deck_girder",
              "pillar"] and item.deck_kind in ["weather", "forecastle", "superstructure"]
            then: max(design_load, p_L)
          - otherwise: design_load

  - id: longitudinals
    title: {en: Longitudinals, id: Pembujur}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      sigma_pr:
        label: {en: Stress left for local bending, id: Tegangan yang tersisa untuk lentur setempat}
        clause: 9.B.3.1
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: sigma_perm - sigma_L > 150 / k, then: 150 / k, evidence: unconfirmed}
          - {when: sigma_perm > sigma_L, then: sigma_perm - sigma_L}
          - no_formula:
              en: The hull girder stress alone reaches the permissible stress
              id: Tegangan lambung saja sudah mencapai tegangan izin
      m_a:
        label: {en: Aspect ratio factor, id: Faktor rasio panel}
        evidence: secondary
        formula: 0.204 * min(a / l, 1) * (4 - min(a / l, 1)^2)
      f_long:
        label: {en: Factor for a barge, id: Faktor untuk tongkang}
        formula: if(item.part == "inner_bottom_longitudinal", 1, f_barge)
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: >-                 # mK = 1: no credit for brackets
          83.3 / sigma_pr * (1 - m_a^2) * a * l^2 * p * f_long
        unit: cm3
    checks:
      - id: longitudinal-modulus
        title: {en: Section modulus of the longitudinal, id: Modulus penampang pembujur}
        clause: 9.B.3.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
