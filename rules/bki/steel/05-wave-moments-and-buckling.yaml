# Section 5 with 3.F: buckling of the strength deck and shell. BKI's own method was not read, so
# this is IACS's. A plate that buckles under the wave moment alone fails whatever the still-water
# moment; the two together are judged under the subject of longitudinal strength.
reference: IACS UR S11 Rev.10

inputs:
  members:
    fields:
      stiffened_by:
        type: choice
        label: {en: Stiffeners across the plate, id: Penegar melintang pelat}
        help:
          en: For the buckling of transversely framed plating
          id: Untuk tekuk pelat bergading melintang
        default: flat_bar
        assumption:
          en: Flat bars, which restrain the plate least
          id: Bilah rata, yang paling sedikit menahan pelat
        choices:
          floor: {en: Floors or deep girders, id: Wrang atau penumpu tinggi}
          angle: {label: {en: Angles or T bars, id: Profil siku atau T}, spellings: [tee, siku]}
          bulb_flat: {en: Bulb flats, id: Profil bulb}
          flat_bar: {en: Flat bars, id: Bilah rata}

tables:
  c_edge:
    type: keyed
    label: {en: Restraint by the stiffeners, id: Tahanan oleh penegar}
    clause: S11.5.2.1
    evidence: secondary
    outside: incomplete
    rows: {floor: 1.3, angle: 1.21, bulb_flat: 1.10, flat_bar: 1.05}

functions:
  critical_stress:
    label: {en: Critical buckling stress, id: Tegangan tekuk kritis}
    clause: S11.5.3.1
    evidence: secondary
    takes: {sigma_E: N/mm2, R_eH: N/mm2}
    unit: N/mm2
    cases:
      - {when: sigma_E <= R_eH / 2, then: sigma_E}
      - otherwise: R_eH * (1 - R_eH / (4 * sigma_E))
  stress_per_moment:                # beam theory: positive where a sagging moment compresses
    label: {en: Stress for a unit moment, id: Tegangan untuk satu satuan momen}
    takes: {z: m}
    formula: (z / H / W_D - (1 - z / H) / W_B) / 1000

symbols:
  W_D: {field: deck_modulus, unit: m3}
  W_B: {field: bottom_modulus, unit: m3}

sections:
  - id: wave-moments
    title: {en: Wave bending moments amidships, id: Momen lentur gelombang di tengah kapal}
    values:
      C_wave:
        label: {en: Wave coefficient for bending, id: Koefisien gelombang untuk lentur}
        symbol: C
        clause: S11.2.2.1
        evidence: secondary
        cases:
          - {when: within_iacs and service_range == "unrestricted", then: c_0}
          - {otherwise: c_0 * c_L * c_RW(service_range), evidence: unconfirmed}
      M_hog:
        label: {en: Hogging wave moment, id: Momen gelombang hogging}
        clause: S11.2.2.1
        evidence: secondary
        formula: 0.19 * C_wave * L^2 * B * C_B
        unit: kN.m
      M_sag:
        label: {en: Sagging wave moment, id: Momen gelombang sagging}
        clause: S11.2.2.1
        evidence: secondary
        formula: 0.11 * C_wave * L^2 * B * (C_B + 0.7)
        unit: kN.m
      may_buckle:                   # a shorter ship is believed to need only the least modulus
        label: {en: Long enough for buckling to be checked, id: Cukup panjang untuk diperiksa tekuk}
        formula: L > 65

  - id: hull-girder-plating
    title: {en: Plating of the hull girder, id: Pelat penahan lentur lambung}
    applies: may_buckle
    for_each: members
    values:
      in_hull_girder:
        label: {en: Shell or strength deck amidships, id: Kulit atau geladak kekuatan di tengah}
        formula: >-
          (item.part in ["keel", "bottom_shell", "side_shell", "sheer_strake"]
          or (item.part == "deck" and item.deck_kind == "weather" and not item.between_hatches))
          and amidships

  - id: buckling
    title: {en: Buckling of the deck and shell, id: Tekuk geladak dan kulit}
    if_missing: open_point
    applies: may_buckle
    for_each: members
    where: in_hull_girder
    symbols:
      M_H: {field: M_hog, unit: kN.m}
      M_S: {field: M_sag, unit: kN.m}
      s: {field: item.spacing, unit: m}
      t: {field: item.thickness, unit: mm}
      sigma_crit: {field: sigma_c, unit: N/mm2}
    values:
      sigma_unit:
        label: {en: Stress for a sagging moment of 1 kN.m, id: Tegangan untuk momen sagging 1 kN.m}
        cases:
          - {when: 'item.part in ["deck", "sheer_strake"]', then: stress_per_moment(H)}
          - {when: item.part == "side_shell", then: stress_per_moment(item.z)}
          - otherwise: stress_per_moment(0)
      sigma_a:
        label: {en: Compressive stress from waves, id: Tegangan tekan akibat gelombang}
        clause: S11.5.4.1
        evidence: secondary
        formula: max(M_S * sigma_unit, -M_H * sigma_unit, 30 / k)
        unit: N/mm2
      psi:
        label: {en: Ratio of the stresses at its edges, id: Rasio tegangan di kedua tepinya}
        cases:
          - when: item.part == "sheer_strake"
            then: max(stress_per_moment(H - item.width / 1000) / sigma_unit, 0)
          - otherwise: 1
      t_b:
        label: {en: Thickness less the deduction, id: Tebal setelah pengurangan}
        clause: S11.5.2.1
        evidence: secondary
        unit: mm
        cases:
          - when: >-
              (bounds_tank and item.part not in ["side_shell", "sheer_strake"])
              or (item.part in ["keel", "bottom_shell"] and has_bottom_tanks)
            then: max(t - clamp(0.10 * t, 2, 3), 0)
          - when: bounds_tank or type == "bulk_carrier"
            then: max(t - clamp(0.05 * t, 0.5, 1), 0)
          - otherwise: t
      panel_ratio:
        label: {en: Short side of the panel over its long side, id: Rasio sisi pendek panel}
        formula: min(item.spacing / item.span, 1)
        assume: 0
        assumption:
          en: A long panel, which buckles soonest
          id: Panel panjang, yang paling cepat menekuk
      m_b:
        label: {en: Buckling factor, id: Faktor tekuk}
        symbol: m
        clause: S11.5.2.1
        evidence: secondary
        cases:
          - when: >-
              item.framing == "longitudinal" or (item.part == "deck" and not given(item.framing)
              and any_of(members, row.part == "deck_longitudinal" and row.deck_kind == "weather"))
            then: 8.4 / (psi + 1.1)
          - otherwise: c_edge(item.stiffened_by) * (1 + panel_ratio^2)^2 * 2.1 / (psi + 1.1)
      sigma_E:
        label: {en: Elastic buckling stress, id: Tegangan tekuk elastis}
        clause: S11.5.2.1
        evidence: secondary
        formula: 0.9 * m_b * 206000 * (t_b / (1000 * s))^2
        unit: N/mm2
      sigma_c:
        label: {en: Critical buckling stress, id: Tegangan tekuk kritis}
        formula: critical_stress(sigma_E, item.yield_stress)
        unit: N/mm2
      M_c:
        label: {en: Moment at which it buckles, id: Momen yang menekuknya}
        unit: kN.m
        cases:
          - {when: sigma_unit != 0, then: sigma_crit / abs(sigma_unit)}
          - no_formula: {en: It lies on the neutral axis, id: Pelat berada pada sumbu netral}
    checks:
      - id: plate-buckling
        title: &buckling {en: Buckling under the wave moment, id: Tekuk akibat momen gelombang}
        clause: S11.5.5.1
        evidence: secondary
        applies: within_iacs
        actual: sigma_c
        at_least: sigma_a
        unit: N/mm2
        comment: &stiffen
          en: Thicken the plate, close up its stiffeners, or frame it longitudinally.
          id: Tebalkan pelat, rapatkan penegarnya, atau pakai sistem gading memanjang.
      - id: plate-buckling-under-90
        title: *buckling
        clause: S11.5.5.1
        evidence: unconfirmed
        level: open_point               # IACS's text begins at 90 m
        applies: not within_iacs
        actual: sigma_c
        at_least: sigma_a
        unit: N/mm2
        comment: *stiffen

  - id: buckling-moments
    title: {en: Moments at which the plating buckles, id: Momen yang menekuk pelat}
    applies: may_buckle
    values:
      sagging_capacity:
        label: {en: Sagging moment that buckles a plate, id: Momen sagging yang menekuk pelat}
        formula: min_of(members, row.M_c, row.in_hull_girder and row.sigma_unit > 0)
        unit: kN.m
      hogging_capacity:
        label: {en: Hogging moment that buckles a plate, id: Momen hogging yang menekuk pelat}
        formula: min_of(members, row.M_c, row.in_hull_girder and row.sigma_unit < 0)
        unit: kN.m
