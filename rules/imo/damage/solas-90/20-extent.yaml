# Regulation 8: the extent of damage, and the moments that heel her.
tables:
  permeabilities:
    type: keyed
    label: {en: Permeability, id: Permeabilitas}
    clause: "8.3"
    evidence: secondary
    outside: 0.95                   # accommodation, voids and tanks
    rows: {stores: 0.60, dry_cargo: 0.60, machinery: 0.85, ro_ro: 0.90}    # ro-ro as in 2009

sections:
  - id: extent
    title: {en: Extent of damage, id: Luas kerusakan}
    values:
      damage_length:
        label: {en: Length of damage, id: Panjang kerusakan}
        clause: "8.4"
        evidence: secondary
        unit: m
        formula: min(3 + 0.03 * L, 11)
      damage_inboard:
        label: {en: Penetration from the side, id: Kedalaman kerusakan dari sisi}
        clause: "8.4"
        evidence: secondary
        unit: m
        formula: B / 5
      side_cases:                   # untested: for two compartments either length gives the same
        label: {en: Side damages, id: Kerusakan sisi}
        evidence: secondary
        formula: side_damages(all_spaces, draught, if(compartment_standard > 2, L, damage_length),
                   damage_inboard, -no_limit, no_limit, main, compartment_standard, damage_length)
      # A tank's permeability is 0 or 0.95, whichever is worse.
      required_cases:
        label: {en: Cases that the rule asks, id: Kasus yang diminta peraturan}
        formula: cases_of(side_cases, cases_without(side_cases, rows(all_spaces, row.use in
                   ["fuel_oil", "diesel_oil", "lubricating_oil", "fresh_water", "ballast",
                    "liquid_cargo", "other_liquid"])))

  - id: moments
    title: {en: Heeling moments, id: Momen kemiringan}
    for_each: conditions
    symbols:
      A: {field: item.windage_area, unit: m2}
      Z: {field: item.windage_lever, unit: m}
      y_p: {field: crowding_distance, unit: m}
    values:
      is_judged: {label: {en: Every condition counts, id: Semua kondisi dinilai}, formula: "true"}
      crowd_moment:
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}
        evidence: unconfirmed
        unit: t.m
        first_known: [0.075 * item.passengers * y_p, item.crowding_moment]
      wind_moment:
        label: {en: Wind moment, id: Momen angin}
        evidence: secondary
        unit: t.m
        formula: 120 * A * Z / 9806
      heeling_moment:
        label: {en: Greatest heeling moment, id: Momen kemiringan terbesar}
        clause: 8.2.3.3
        evidence: secondary
        unit: t.m
        formula: max(crowd_moment, wind_moment, launching_moment)
