# Section 10: what carries the decks.
reference: https://id.scribd.com/document/496367167/BAB-IV-5-DCK-BEAM-STRG-BEAM-Rektor

inputs:
  members:
    fields:
      supported_area:
        type: number
        unit: m2
        more_than: 0
        at_most: 1000
        label: {en: Deck area that the pillar carries, id: Luas geladak yang ditumpu pilar}
      load_from_above:
        type: number
        unit: kN
        at_least: 0
        label: {en: Load from pillars above, id: Beban dari pilar di atasnya}
        default: 0
        favours_ship: relied_on
        assumption: {en: No pillar stands on it, id: Tidak ada pilar di atasnya}
      area:
        type: number
        unit: cm2
        more_than: 0
        label: {en: Sectional area of the pillar, id: Luas penampang pilar}
      least_inertia:
        type: number
        unit: cm4
        more_than: 0
        label: {en: Least moment of inertia of the pillar, id: Momen inersia terkecil pilar}

tables:
  c_beam:
    type: keyed
    label: {en: End fixity factor, id: Faktor tumpuan ujung}
    clause: 10.A
    evidence: secondary
    outside: incomplete
    rows: {fixed: 0.55, one_fixed: 0.75, simply_supported: 0.75}

sections:
  - id: deck-beams
    title: {en: Deck beams, id: Balok geladak}
    for_each: members
    where: item.part == "deck_beam"
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: &required_modulus
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: c_beam(item.end_fixity) * a * p * l^2 * k
        unit: cm3
    checks:
      - id: beam-modulus
        title: {en: Section modulus of the beam, id: Modulus penampang balok geladak}
        clause: 10.B.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: deck-girders
    title: {en: Deck girders and transverses, id: Penumpu dan balok besar geladak}
    reference: https://text-id.123dok.com/document/7qv1wo51q-penumpu-geladak-deck-girder.html
    for_each: members
    where: item.part in ["deck_girder", "deck_transverse"]
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: c_beam(item.end_fixity) * e * l^2 * p * k
        unit: cm3
    checks:
      - id: girder-modulus
        title: {en: Section modulus of the girder, id: Modulus penampang penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
      - id: girder-height
        title: {en: Girder height, id: Tinggi penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: item.height
        at_least: 1000 * l / 25
        unit: mm
      - id: girder-web-area
        title: {en: Web area of the girder, id: Luas bilah penumpu}
        clause: 10.B.4.1
        evidence: unconfirmed
        actual: item.height * item.thickness / 100
        at_least: 0.05 * p * e * l * k
        unit: cm2

  # A pillar gives the kind and the cargo of the deck that it carries, and its length as its span.
  - id: pillars
    title: {en: Pillars, id: Pilar}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    for_each: members
    where: item.part == "pillar"
    symbols:
      p: {field: p_max, unit: kN/m2}
      A_deck: {field: item.supported_area, unit: m2}
      D: {field: item.diameter, unit: cm}
      t: {field: item.thickness, unit: cm}
      l: {field: item.span, unit: cm}
      R_eH: {field: item.yield_stress, unit: N/mm2}
      P_s: {field: pillar_load, unit: kN}
      A_p: {field: pillar_area, unit: cm2}
      I_p: {field: pillar_inertia, unit: cm4}
    values:
      pillar_load:
        label: {en: Load on the pillar, id: Beban pilar}
        formula: p * A_deck + item.load_from_above
        unit: kN
      bore:
        label: {en: Inside diameter, id: Diameter dalam}
        formula: max(D - 2 * t, 0)
        unit: cm
      pillar_area:
        label: {en: Sectional area, id: Luas penampang}
        formula: pi / 4 * (D^2 - bore^2)
        unit: cm2
        submitted_as: item.area
        tolerance: 5 %
      pillar_inertia:
        label: {en: Least moment of inertia, id: Momen inersia terkecil}
        formula: pi / 64 * (D^4 - bore^4)
        unit: cm4
        submitted_as: item.least_inertia
        tolerance: 5 %
      lambda_s:
        label: {en: Slenderness, id: Kelangsingan}
        evidence: unconfirmed
        formula: max(l / (pi * sqrt(I_p / A_p)) * sqrt(R_eH / 206000), 0.2)
      n_p:
        label: {en: Imperfection factor, id: Faktor ketidaksempurnaan}
        evidence: unconfirmed
        formula: if(item.profile == "tube", 0.34, 0.49)
        assume: 0.49
        assumption:
          en: An open section, which buckles sooner than a tube
          id: Profil terbuka, yang lebih cepat menekuk daripada pipa
      Phi:
        label: {en: Term of the buckling curve, id: Suku kurva tekuk}
        evidence: unconfirmed
        formula: 0.5 * (1 + n_p * (lambda_s - 0.2) + lambda_s^2)
      kappa:
        label: {en: Reduction for buckling, id: Faktor reduksi tekuk}
        evidence: unconfirmed
        formula: 1 / (Phi + sqrt(Phi^2 - lambda_s^2))
      S:
        label: {en: Safety factor, id: Faktor keamanan}
        evidence: secondary
        formula: if(item.deck_kind == "accommodation", 1.66, 2.0)
    checks:
      - id: pillar-area
        title: {en: Sectional area of the pillar, id: Luas penampang pilar}
        clause: "10"
        evidence: unconfirmed
        actual: pillar_area
        at_least: 10 * P_s * S / (kappa * R_eH)
        unit: cm2

  # Section 3.L, for the stiffeners of every chapter. It stands here to follow them in the report.
  - id: asymmetric-profiles
    title: {en: Asymmetric profiles, id: Profil tak simetris}
    for_each: members
    where: >-
      item.part in ["frame", "tween_deck_frame", "web_frame", "side_stringer",
      "bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal", "deck_longitudinal",
      "deck_beam", "deck_transverse", "deck_girder", "bulkhead_stiffener",
      "collision_bulkhead_stiffener", "deckhouse_stiffener"] and is_asymmetric
    values:
      k_sp:
        label: {en: Factor for an asymmetric profile, id: Faktor profil tak simetris}
        formula: k_sp_of_profile(item.profile)
    checks:
      - id: asymmetric-modulus
        title: {en: Section modulus of an asymmetric profile, id: Modulus profil tak simetris}
        clause: 3.L
        evidence: unconfirmed
        actual: modulus
        at_least: k_sp * required_modulus
        unit: cm3
        comment:
          en: This profile needs {k_sp} times the modulus. Confirm the factor in the rules.
          id: Profil ini memerlukan {k_sp} kali modulusnya. Pastikan faktornya pada peraturan.
