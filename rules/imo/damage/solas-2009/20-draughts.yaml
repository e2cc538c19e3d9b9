# Regulations 7 and 7-3: the three draughts, and the permeabilities at each.
inputs:
  subdivision_draughts:
    type: list
    reference: true
    label: {en: Draughts for the subdivision index, id: Sarat untuk indeks subdivisi}
    help:
      en: One row of each kind, with the least GM that is to be allowed there
      id: Satu baris untuk tiap jenis, dengan GM terkecil yang akan diizinkan pada sarat itu
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          deepest: {en: Deepest subdivision draught, id: Sarat subdivisi terdalam}
          partial: {en: Partial subdivision draught, id: Sarat subdivisi parsial}
          light: {en: Light service draught, id: Sarat dinas ringan}
      least_gm:
        type: number
        unit: m
        more_than: 0
        less_than: 1000
        label: {en: "Least GM, corrected", id: GM terkoreksi terkecil}

tables:
  permeabilities:
    type: keyed
    label: {en: Permeability at the deepest draught, id: Permeabilitas pada sarat terdalam}
    clause: 7-3
    evidence: secondary
    outside: 0.95                   # accommodation, voids and tanks
    rows: {stores: 0.60, machinery: 0.85, dry_cargo: 0.70, liquid_cargo: 0.70, ro_ro: 0.90}
  draught_weight:
    type: keyed
    label: {en: Weight of the draught, id: Bobot sarat}
    clause: "7.1"
    evidence: secondary
    outside: incomplete
    rows: {deepest: 0.4, partial: 0.4, light: 0.2}

functions:
  cargo_permeability:
    label: {en: Permeability of cargo, id: Permeabilitas muatan}
    clause: 7-3
    evidence: secondary
    takes: {space: text, loading: text}
    unit: ""
    cases:
      - {when: 'space not in ["dry_cargo", "liquid_cargo", "ro_ro"]', then: 0}   # untested: none
      - {when: loading == "light", then: 0.95}
      - {when: loading == "partial" and space != "ro_ro", then: 0.80}
      - otherwise: permeabilities(space)
  trim_of:
    label: {en: Trim by the stern, id: Trim buritan}
    takes: {ship: load}
    unit: m
    formula: load_draught(ship, 0) - load_draught(ship, lpp)

sections:
  - id: service
    title: {en: Draughts in service, id: Sarat dalam dinas}
    values:
      d_l:
        label: {en: Light service draught, id: Sarat dinas ringan}
        unit: m
        formula: min(draught, min_of(conditions, row.draught))
      light_trim:
        label: {en: Trim at that draught, id: Trim pada sarat itu}
        unit: m
        formula: first_of(conditions, trim_of(row.load), row.draught == min_of(conditions,
                          row.draught))

  - id: draughts
    title: {en: The three draughts, id: Ketiga sarat}
    for_each: subdivision_draughts
    values:
      d:
        label: {en: Draught, id: Sarat}
        evidence: secondary
        unit: m
        cases:
          - {when: item.kind == "deepest", then: draught}
          - {when: item.kind == "partial", then: d_l + 0.6 * (draught - d_l)}
          - otherwise: d_l
      t:
        label: {en: Trim, id: Trim}
        unit: m
        formula: if(item.kind == "light", light_trim, 0)
      Delta:
        label: {en: Displacement, id: Displasemen}
        unit: t
        formula: water_density * hull_volume(hull, d, t, lpp)
      LCB:
        label: {en: LCB, id: LCB}
        unit: m
        formula: hull_lcb_at(hull, d, t, lpp)
      KG:
        label: {en: KG, id: KG}
        unit: m
        formula: load_km(load_on(hull, Delta, water_density, LCB, 0, d)) - item.least_gm
      intact:
        label: {en: The intact ship, id: Kapal utuh}
        formula: load_on(hull, Delta, water_density, LCB, 0, KG)

  # The index holds only for conditions that are no worse than those it was worked out for.
  - id: limits
    title: {en: Loading conditions, id: Kondisi pemuatan}
    for_each: conditions
    values:
      within:
        label: {en: "Draught, within the three", id: "Sarat, di antara ketiganya"}
        unit: m
        formula: min(item.draught, draught)
      gm_limit:
        label: {en: Least GM at this draught, id: GM terkecil pada sarat ini}
        unit: m
        cases:
          - {when: d_l == draught, then: "max_of(subdivision_draughts, row.least_gm)"}
          - otherwise: interpolate(subdivision_draughts, row.d, row.least_gm, within)
    checks:
      - id: gm-limit
        clause: 5-1
        title: {en: GM is not below that of the index, id: GM tidak kurang dari GM untuk indeks}
        evidence: unconfirmed
        actual: item.gm
        at_least: gm_limit
        unit: m
      - id: trim
        level: open_point
        title: {en: Trim differs little from that of the index, id: Trim dekat dengan trim indeks}
        evidence: secondary
        applies: has_answer(all_spaces)
        actual: abs(trim_of(item.load) - if(d_l == draught, light_trim,
                    interpolate(subdivision_draughts, row.d, row.t, within)))
        at_most: 0.005 * L
        unit: m
        comment:
          en: The index is to be worked out for this trim too, which was not done
          id: Indeks juga harus dihitung untuk trim ini, dan itu belum dilakukan
