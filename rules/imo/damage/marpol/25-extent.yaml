# 28.1 and 28.2: where the damage falls, and how large it is.
inputs:
  tanker_cargo:
    type: choice
    label: {en: Tanker's cargo, id: Muatan kapal tangki}
    choices:
      oil: {en: Oil, id: Minyak}
      chemicals: {en: Chemicals, id: Bahan kimia}
      gas: {en: Liquefied gas, id: Gas cair}
    default: oil
    assumption: {en: She carries only oil, id: Kapal hanya mengangkut minyak}
    favours_ship: relied_on

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}

tables:
  permeabilities:
    type: keyed
    label: {en: Permeability, id: Permeabilitas}
    clause: "28.4"
    evidence: unconfirmed
    outside: 0.95                   # accommodation, voids and tanks
    rows: {stores: 0.60, machinery: 0.85}

functions:
  between_bulkheads:
    label: {en: One main compartment holds it, id: Berada dalam satu kompartemen utama}
    takes: {case: damage_cases.flooded}
    formula: any_of(main, row.x_fore > max_of(case, row.aft) and row.x_aft < min_of(case, row.fore))
  is_assumed:
    label: {en: The rule assumes this damage, id: Kerusakan ini diasumsikan peraturan}
    clause: "28.1"
    evidence: text
    takes: {case: damage_cases.flooded}
    cases:
      - {when: "L > 225 or not floods(case, engine_room)", then: "true"}
      - {when: on_bulkheads, then: between_bulkheads(case) or not engines_aft}
      - otherwise: "false"

sections:
  - id: extent
    title: {en: Extent of damage, id: Luas kerusakan}
    values:
      damage_length:
        label: {en: Length of damage, id: Panjang kerusakan}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(L^(2 / 3) / 3, 14.5)
      damage_inboard:
        label: {en: Penetration from the side, id: Kedalaman kerusakan dari sisi}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(B / 5, 11.5)
      bottom_height:
        label: {en: Height of bottom damage, id: Tinggi kerusakan alas}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(B / 15, 6)
      bow_breadth:
        label: {en: Breadth of bottom damage forward, id: Lebar kerusakan alas di depan}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(B / 6, 10)
      bottom_length:
        label: {en: Length of bottom damage elsewhere, id: Panjang kerusakan alas di tempat lain}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(damage_length, 5)
      bottom_breadth:
        label: {en: Breadth of bottom damage elsewhere, id: Lebar kerusakan alas di tempat lain}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: min(bow_breadth, 5)
      bow_from:
        label: {en: Aft end of the forward bottom, id: Ujung belakang alas depan}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: lpp - 0.3 * L
      raking_length:
        label: {en: Length of raking damage, id: Panjang kerusakan goresan}
        clause: "28.2"
        evidence: secondary
        unit: m
        cases:
          - {when: deadweight >= 75000, then: 0.6 * L}
          - {when: deadweight >= 20000, then: 0.4 * L}
          - otherwise: 0
      raking_breadth:
        label: {en: Breadth of raking damage, id: Lebar kerusakan goresan}
        clause: "28.2"
        evidence: secondary
        unit: m
        formula: B / 3
      engines_aft:                  # untested: it only tells the aft half from the forward one
        label: {en: The machinery space is aft, id: Kamar mesin berada di belakang}
        formula: first_of(all_spaces, row.aft, row.name == engine_room) < lpp / 4
      on_bulkheads:
        label: {en: Damage may fall on a bulkhead, id: Kerusakan dapat mengenai sekat}
        clause: "28.1"
        evidence: text
        formula: L > 150
      side_cases:                   # untested: between bulkheads is one compartment, by definition
        label: {en: Side damages, id: Kerusakan sisi}
        cases:
          - when: on_bulkheads
            then: side_damages(all_spaces, draught, damage_length, damage_inboard, -no_limit,
                               no_limit)
          - otherwise: side_damages(all_spaces, draught, damage_length, damage_inboard, -no_limit,
                                    no_limit, main, 1, damage_length)
      bottom_cases:
        label: {en: Bottom damages, id: Kerusakan alas}
        formula: rows(cases_of(
            bottom_damages(all_spaces, damage_length, bow_breadth, bottom_height,
                           bow_from, no_limit),
            bottom_damages(all_spaces, bottom_length, bottom_breadth, bottom_height,
                           -no_limit, no_limit)),
          on_bulkheads or between_bulkheads(row.flooded))
      raking_cases:                 # untested: any height short of the inner bottom will do
        label: {en: Raking of the outer bottom, id: Goresan pada alas luar}
        formula: bottom_damages(all_spaces, no_limit, raking_breadth, 0.01, lpp - raking_length,
                                no_limit)
      holed_cases:
        label: {en: Side and bottom damages, id: Kerusakan sisi dan alas}
        formula: rows(cases_of(side_cases, bottom_cases), is_assumed(row.flooded))
      required_cases:
        label: {en: Cases that the rule asks, id: Kasus yang diminta peraturan}
        formula: if(raking_length > 0, cases_of(holed_cases, raking_cases), holed_cases)

  - id: permeabilities
    values:
      aft:
        label: {en: Aft end, id: Ujung belakang}
        unit: m
        formula: aft_end(all_spaces, itself)
      fore:
        label: {en: Forward end, id: Ujung depan}
        unit: m
        formula: fore_end(all_spaces, itself)

  - id: loaded
    title: {en: Loading conditions, id: Kondisi pemuatan}
    for_each: conditions
    values:
      is_judged:
        label: {en: She is not in ballast, id: Kapal tidak dalam kondisi balas}
        clause: "28.1"
        evidence: text
        formula: not (has_answer(item.standard_condition)
                      and item.standard_condition in ["ballast_departure", "ballast_arrival"])
                 or (has_answer(item.fillings)
                     and any_of(item.fillings, row.contents == "liquid_cargo" and row.mass > 0))

  - id: any-loaded
    title: {en: Conditions with cargo, id: Kondisi bermuatan}
    checks:
      - id: loaded
        clause: "28.1"
        level: open_point
        title: {en: A condition with cargo is given, id: Ada kondisi dengan muatan}
        evidence: text
        require: count_of(listed(conditions, row.is_judged)) > 0
