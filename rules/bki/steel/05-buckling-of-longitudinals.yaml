# The hull girder moments at which the deck and bottom longitudinals buckle, by IACS's method. They
# are judged, against still water and waves together, under the subject of longitudinal strength.
reference: IACS UR S11 Rev.10

functions:
  net_thickness:
    label: {en: Thickness less the deduction, id: Tebal setelah pengurangan}
    clause: S11.5.2.1
    evidence: secondary
    takes: {t: mm, wetted: boolean}
    unit: mm
    cases:
      - {when: wetted, then: "max(t - clamp(0.10 * t, 2, 3), 0)"}
      - {when: type == "bulk_carrier", then: "max(t - clamp(0.05 * t, 0.5, 1), 0)"}
      - otherwise: t

sections:
  - id: longitudinal-buckling
    title: {en: Buckling of longitudinals, id: Tekuk pembujur}
    applies: within_iacs
    for_each: members
    where: is_girder_longitudinal
    symbols:
      s: {field: item.spacing, unit: mm}
      l: {field: item.span, unit: m}
      h: {field: h_w, unit: mm}
      b: {field: b_fl, unit: mm}
      sigma_crit: {field: sigma_longitudinal, unit: N/mm2}
    values:
      is_wetted:
        label: {en: It stands in a tank, id: Berada di dalam tangki}
        formula: bounds_tank or (item.part == "bottom_longitudinal" and has_bottom_tanks)
      t_plate:
        label: {en: Net plating, id: Tebal neto pelat}
        formula: net_thickness(item.plate_thickness, is_wetted)
        unit: mm
      t_web:
        label: {en: Net web, id: Tebal neto bilah}
        formula: net_thickness(item.thickness, is_wetted)
        unit: mm
      t_flange:                     # in a tank it lies flat, and is wet on both sides
        label: {en: Net flange, id: Tebal neto pelat hadap}
        evidence: secondary
        formula: if(is_wetted, max(t_fl - clamp(0.15 * t_fl, 2, 4), 0), net_thickness(t_fl, false))
        unit: mm
      A_column:
        label: {en: Area with one spacing of plating, id: Luas dengan pelat selebar jarak penegar}
        formula: s * t_plate + h * t_web + b * t_flange
        unit: mm2
      e_column:
        label: {en: Its centre from the plating, id: Titik beratnya dari pelat}
        formula: (-s * t_plate^2 + t_web * h^2 + b * ((h + t_flange)^2 - h^2)) / (2 * A_column)
        unit: mm
      I_column:
        label: {en: Its moment of inertia, id: Momen inersianya}
        formula: (s * t_plate^3 + t_web * h^3 + b * ((h + t_flange)^3 - h^3)) / 3
                   - A_column * e_column^2
        unit: mm4
      sigma_column:
        label: {en: Elastic buckling stress as a column, id: Tegangan tekuk elastis sebagai kolom}
        clause: S11.5.2.2
        evidence: secondary
        formula: 0.001 * 206000 * (I_column / 10000) / (A_column / 100 * l^2)
        unit: N/mm2
      sigma_web:
        label: {en: Elastic buckling stress of the web, id: Tegangan tekuk elastis bilah}
        clause: S11.5.2.2
        evidence: secondary
        formula: 3.8 * 206000 * (t_web / h)^2
        unit: N/mm2
      sigma_longitudinal:
        label: {en: Stress that it may take, id: Tegangan yang boleh ditahan}
        clause: S11.5.5.1
        evidence: secondary
        formula: min(critical_stress(sigma_column, item.yield_stress) / 1.1,
                     critical_stress(sigma_web, item.yield_stress))
        unit: N/mm2
      M_longitudinal:
        label: {en: Moment that gives that stress, id: Momen yang menimbulkan tegangan itu}
        formula: sigma_crit / abs(stress_per_moment(if(item.part == "deck_longitudinal", H, 0)))
        unit: kN.m

  - id: girder-longitudinals
    title: {en: Longitudinals of the hull girder, id: Pembujur penahan lentur lambung}
    applies: within_iacs
    for_each: members
    values:
      is_girder_longitudinal:
        label: {en: A deck or bottom longitudinal amidships, id: Pembujur geladak atau alas tengah}
        formula: >-
          (item.part == "bottom_longitudinal"
          or (item.part == "deck_longitudinal" and item.deck_kind == "weather")) and amidships

  - id: longitudinal-buckling-moments
    title: {en: Moments at which the longitudinals buckle, id: Momen yang menekuk pembujur}
    applies: within_iacs
    values:
      deck_longitudinal_capacity:
        label: {en: "Sagging, for the deck", id: "Sagging, untuk geladak"}
        formula: min_of(members, row.M_longitudinal,
                   row.is_girder_longitudinal and row.part == "deck_longitudinal")
        unit: kN.m
      bottom_longitudinal_capacity:
        label: {en: "Hogging, for the bottom", id: "Hogging, untuk alas"}
        formula: min_of(members, row.M_longitudinal,
                   row.is_girder_longitudinal and row.part == "bottom_longitudinal")
        unit: kN.m

  - id: rule-length
    title: {en: Rule length, id: Panjang konstruksi}
    values:
      length: {label: {en: Rule length, id: Panjang konstruksi}, symbol: L, formula: rule_length}
