# Regulation 7-2: the factor s, the chance that she survives a flooding.
reference: https://imorules.com/GUID-C550D857-7416-471B-8335-9B57BDECD230.html

functions:
  reserve:
    label: {en: Lever and range against their targets, id: Lengan dan rentang terhadap sasarannya}
    takes: {lever: m, full_lever: m, extent: deg, full_extent: deg}
    unit: ""
    formula: (clamp(lever / full_lever, 0, 1) * min(extent / full_extent, 1))^0.25
  s_stage:
    label: {en: s at a stage of flooding, id: s pada suatu tahap penggenangan}
    clause: 7-2
    evidence: secondary
    takes: {state: damage, case: damage_cases.flooded}
    unit: ""
    cases:
      - when: range_of(state, case) == 0 or damage_heel(state) > stage_heel   # untested: as below
        then: 0                       # untested: no worked case is lost before its final stage
      - otherwise: reserve(largest_lever(state, case), stage_lever, range_of(state, case),
                           stage_range)

sections:
  - id: moments
    title: {en: Heeling moments, id: Momen kemiringan}
    applies: standard.passenger_ship
    for_each: subdivision_draughts
    symbols:
      Np: {field: passengers}
    values:
      crowd_moment:
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}
        clause: 7-2
        evidence: secondary
        unit: t.m
        formula: 0.075 * Np * 0.45 * B
      wind_moment:
        label: {en: "Wind moment, in the worst condition", id: "Momen angin, pada kondisi terburuk"}
        clause: 7-2
        evidence: secondary
        unit: t.m
        formula: 120 * max_of(conditions, row.windage_area * row.windage_lever) / 9806
      heeling_moment:
        label: {en: Greatest heeling moment, id: Momen kemiringan terbesar}
        unit: t.m
        formula: max(crowd_moment, wind_moment, launching_moment)

  - id: targets
    title: {en: Figures for s, id: Angka untuk s}
    values:
      theta_min:
        <<: &angle {clause: 7-2, evidence: secondary, unit: deg}
        label: {en: Heel that costs nothing, id: Sudut kemiringan tanpa pengurangan}
        formula: if(standard.passenger_ship, 7, 25)
      theta_max:
        <<: *angle
        label: {en: Heel at which s is zero, id: Sudut kemiringan saat s menjadi nol}
        formula: if(standard.passenger_ship, 15, 30)
      stage_heel:
        <<: *angle
        label: {en: Greatest heel while flooding, id: Sudut kemiringan terbesar selama penggenangan}
        formula: 15
      stage_range:
        <<: *angle
        label: {en: Range wanted while flooding, id: Rentang sasaran selama penggenangan}
        formula: 7
      stage_lever:
        <<: *angle
        label: {en: GZ wanted while flooding, id: GZ sasaran selama penggenangan}
        unit: m
        formula: 0.05

  - id: survival
    title: {en: The floodings that she bears worst, id: Penggenangan yang paling berat}
    for_each: [subdivision_draughts, damage_cases]
    from: cases_in(damages)
    worst_first: s
    values:
      damage:
        label: {en: The flooded ship, id: Kapal yang tergenang}
        formula: flooded(intact, all_spaces, columns(item.flooded, row.name,
                   max(row.mu, cargo_permeability(row.use, item.kind))), 0)
      theta_e:
        label: {en: Heel at rest, id: Sudut kemiringan seimbang}
        unit: deg
        formula: damage_heel(damage)
      GZ_max:
        label: {en: Largest GZ, id: GZ terbesar}
        unit: m
        formula: largest_lever(damage, item.flooded)
      range:
        label: {en: Range, id: Rentang}
        unit: deg
        formula: range_of(damage, item.flooded)
      s_curve:
        <<: &factor {clause: 7-2, evidence: secondary, unit: ""}
        label: {en: Lever and range, id: Lengan dan rentang}
        formula: reserve(GZ_max, 0.12, range, 16)
      s_final:
        <<: *factor
        label: {en: Final stage, id: Tahap akhir}
        cases:
          - when: damage_outcome(damage) != "floats" or not openings_dry(damage, item.flooded)
            then: 0
          - otherwise: sqrt(clamp((theta_max - theta_e) / (theta_max - theta_min), 0, 1)) * s_curve
      s_mom:
        <<: *factor
        label: {en: Heeling moments, id: Momen kemiringan}
        cases:
          - {when: not standard.passenger_ship, then: 1}
          - otherwise: clamp((GZ_max - 0.04) * Delta / heeling_moment, 0, 1)
      s:
        <<: *factor
        label: {en: Survival, id: Keselamatan}
        cases:
          - {when: not standard.passenger_ship or s_final * s_mom == 0, then: s_final * s_mom}
          - otherwise: min(s_final * s_mom, s_stage(staged(damage, early), item.flooded),
                           s_stage(staged(damage, late), item.flooded))
